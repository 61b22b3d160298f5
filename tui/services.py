"""What the app needs from the layer above it, which it may not import."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from knowledge_base.files.studies import StudyFiles
from reasoner.explanations.pictures import Picture

if TYPE_CHECKING:
    from pyoxigraph import Store

    from reasoner.queries.results import QueryResult


@dataclass(frozen=True)
class Services:
    """Each raises InputError if it cannot do its job."""

    new_study: Callable[[Path], Path]
    copy_example: Callable[[Path], Path]
    run_query: Callable[["Store", str], "QueryResult"]
    make_report: Callable[[StudyFiles, Path, bool], object]
    """Takes the study's files, the path to write, and whether to add the annex."""
    draw_svg: Callable[[Picture], str]
