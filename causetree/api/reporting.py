"""A report in HTML or Word."""

from collections.abc import Sequence
from pathlib import Path

from causetree.api.studies import FilePath, Study, files_of, several
from causetree.reports.writing import Report, write_report


def report(
    study: FilePath | Study,
    file: FilePath,
    *,
    parts: Sequence[str] | None = None,
    public: bool = False,
    annex: bool = False,
    force: bool = False,
) -> Report:
    """Write a report: a Word file if its name ends in .docx, and else an HTML page."""
    chosen = None if parts is None else several(parts)
    return write_report(files_of(study), Path(file), chosen, public, annex=annex, overwrite=force)
