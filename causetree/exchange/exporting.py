"""Choose the format by the file's extension, and write it."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from causetree.exchange.sheets.writing.lopa_table import lopa_table
from causetree.exchange.sheets.writing.spreadsheets import csv_bytes, workbook_bytes
from causetree.exchange.sheets.writing.tables import action_table, finding_table, measure_table
from causetree.loaded_study import LoadedStudy
from knowledge_base.editing import write_file
from knowledge_base.files.studies import StudyFiles, load_study
from ontology.faults import Fault, InputError
from ontology.language import tr
from reasoner.explanations.sheets import Sheet
from reasoner.regimes.wallonia.tables import table_b, table_d
from reasoner.results import CheckResult

Format = Literal["xlsx", "csv", "turtle", "json-ld", "open-psa", "shapes"]

TABLES = ("lopa", "measures", "actions", "findings", "b", "d")

_FORMATS: dict[str, Format] = {
    ".xlsx": "xlsx",
    ".csv": "csv",
    ".ttl": "turtle",
    ".jsonld": "json-ld",
    ".json": "json-ld",
    ".xml": "open-psa",
    ".opsa": "open-psa",
}


@dataclass(frozen=True)
class Exported:
    """`sheets` are the tables of a workbook or a CSV file."""

    file: Path
    format: Format
    sheets: tuple[str, ...] = ()


def export_study(
    assessed: LoadedStudy, output: Path, *, release: str | None = None, table: str | None = None, force: bool = False
) -> Exported:
    """Write a study in the format that the extension names. `release` is for Open-PSA; `table` is one of TABLES."""
    format = _format(output, release, table)
    files = assessed.files
    refuse_to_replace(output, force, *_sources(files))
    result = assessed.check
    tables: list[Sheet] = []
    content: str | bytes
    if format in ("xlsx", "csv"):
        makers = _tables(assessed)
        names = TABLES if format == "xlsx" and not table else [table or "lopa"]
        tables = [makers[name]() for name in names]
        content = workbook_bytes(tables, files.study.label) if format == "xlsx" else csv_bytes(tables[0])
    elif format == "open-psa":
        content = _open_psa(files, result, release)
    else:
        from causetree.exchange.rdf import writer as rdf

        content = (rdf.turtle_text if format == "turtle" else rdf.json_ld_text)(
            rdf.exported_graph(files, assessed.checker)
        )
    write_file(output, content, force)
    return Exported(output, format, tuple(made.title for made in tables))


def export_shapes(output: Path, study: Path | None = None, *, force: bool = False) -> Exported:
    """Write the shipped SHACL shapes as one Turtle file, with those of a study's site if a study is given."""
    from causetree.exchange.rdf.writer import shapes_text

    files = load_study(study) if study else None
    refuse_to_replace(output, force, *(_sources(files) if files else ()))
    write_file(output, shapes_text(files), force)
    return Exported(output, "shapes")


def refuse_to_replace(output: Path, force: bool, *inputs: Path) -> None:
    """Stop before any work if the file exists. Even `force` does not replace a file that is being read."""
    try:
        if not output.is_file():
            return
    except OSError:
        return  # writing it will say why
    if any(path.exists() and output.samefile(path) for path in inputs):
        message = tr("This file is one of those being read.", "Ce fichier est l'un de ceux à lire.")
        raise InputError(Fault(message, tr("Choose another name.", "Choisissez un autre nom."), str(output)))
    if not force:
        message = tr("The file exists, and was left as it is.", "Le fichier existe, et n'a pas été modifié.")
        remedy = tr("Choose another name, or add --force.", "Choisissez un autre nom, ou ajoutez --force.")
        raise InputError(Fault(message, remedy, str(output)))


def _sources(files: StudyFiles) -> list[Path]:
    own = [part.source.path for part in files.parts]
    return [*own, *files.substance_files, *files.expertise_files, *(Path(shapes.file) for shapes in files.shapes)]


def _format(output: Path, release: str | None, table: str | None) -> Format:
    format = _FORMATS.get(output.suffix.lower())
    if format is None:
        message = tr("The extension names no format that can be written.", "L'extension ne désigne aucun format connu.")
        known = ".xlsx, .csv, .ttl (Turtle), .jsonld (JSON-LD), .xml (Open-PSA)."
        raise InputError(Fault(message, tr("Use one of: ", "Choisissez parmi : ") + known, str(output)))
    if release and format != "open-psa":
        message = tr("--release is for an Open-PSA tree.", "--release ne vaut que pour un arbre Open-PSA.")
        raise InputError(Fault(message, tr("End the file's name in .xml.", "Nommez le fichier en .xml."), str(output)))
    if table and (table not in TABLES or format not in ("xlsx", "csv")):
        message = tr("--table is for .xlsx and .csv files.", "--table ne vaut que pour les fichiers .xlsx et .csv.")
        raise InputError(Fault(message, tr("Use one of: ", "Choisissez parmi : ") + ", ".join(TABLES) + "."))
    return format


def _tables(assessed: LoadedStudy) -> dict[str, Callable[[], Sheet]]:
    return {
        "lopa": lambda: lopa_table(assessed.check),
        "measures": lambda: measure_table(assessed.check),
        "actions": lambda: action_table(assessed.study),
        "findings": lambda: finding_table(assessed.check),
        "b": lambda: table_b(assessed.verdict("wallonia")),
        "d": lambda: table_d(assessed.verdict("wallonia")),
    }


def _open_psa(files: StudyFiles, result: CheckResult, release: str | None) -> str:
    from causetree.exchange.open_psa.writer import open_psa_text
    from reasoner.frequencies import release_fault_tree

    releases = [f"{key}/{id}" for key, subsystem in files.study.subsystems.items() for id in subsystem.releases]
    if release is None and len(releases) != 1:
        choices = ", ".join(releases[:20]) + (", …" if len(releases) > 20 else ".")
        message = tr("An Open-PSA file holds the tree of one release.", "Un fichier Open-PSA décrit une libération.")
        remedy = tr(f"Choose it with --release: {choices}", f"Choisissez-la avec --release : {choices}")
        raise InputError(Fault(message, remedy if releases else tr("The study has none.", "L'étude n'en a aucune.")))
    with files.locating_faults():
        return open_psa_text(release_fault_tree(result, release or releases[0]))
