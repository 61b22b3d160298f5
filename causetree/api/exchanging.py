"""A study to and from other programs' files."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from pathlib import Path

from causetree.api.studies import FilePath, Study, files_to_read, loaded
from causetree.exchange.drafting.results import Imported
from causetree.exchange.exporting import Exported, export_study
from causetree.exchange.importing import import_study
from ontology.faults import Fault, InputError
from ontology.quantities import DURATION, FREQUENCY, Dimension


def export(
    study: FilePath | Study,
    file: FilePath,
    *,
    release: str | None = None,
    table: str | None = None,
    force: bool = False,
) -> Exported:
    """Write a workbook, CSV, Turtle, JSON-LD or Open-PSA, as the file's extension says."""
    return export_study(loaded(study), Path(file), release=release, table=table, force=force)


def import_files(
    files: FilePath | Sequence[FilePath],
    output: FilePath,
    *,
    columns: Mapping[str, str] | None = None,
    test_interval: str | Fraction | None = None,
    target: str | Fraction | None = None,
    force: bool = False,
) -> Imported:
    """Write a study from worksheets, lists, an Open-PHA file or a graph. It is `.clean` if nothing is in doubt.

    `columns` gives a role to a heading or a column letter. `test_interval` and `target` are for the measures and the
    rows that have none: text with its unit, or a fraction of years and per year.
    """
    return import_study(
        files_to_read(files),
        Path(output),
        columns=columns,
        test_interval=_read(test_interval, DURATION),
        target=_read(target, FREQUENCY),
        force=force,
    )


def _read(given: str | Fraction | None, dimension: Dimension) -> Fraction | None:
    if given is None or isinstance(given, Fraction):
        return given
    try:
        return dimension.read(str(given))
    except ValueError as error:
        raise InputError(Fault(str(error))) from None
