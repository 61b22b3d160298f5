"""Write a study's report."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from causetree.exchange.exporting import refuse_to_replace
from causetree.loaded_study import LoadedStudy
from causetree.rendering import html
from causetree.rendering.document import Document
from causetree.reports.chapters.summary import outcomes
from causetree.reports.chapters.titles import chosen_parts
from causetree.reports.full import full_report
from causetree.reports.inputs import Conversion, Inputs
from causetree.reports.public import disclosure, public_report
from knowledge_base.editing import write_file
from knowledge_base.files.studies import StudyFiles
from ontology.faults import Fault, InputError
from ontology.language import naming_fields_by_label, tr

_OTHER_DOCUMENTS = (".pdf", ".doc", ".docm", ".dot", ".dotx", ".odt", ".rtf", ".pages")
_DATA_FILES = (".xls", ".xlsx", ".ods", ".csv", ".yaml", ".yml", ".ttl", ".json")


@dataclass(frozen=True)
class Report:
    """A report that was written. `passed` is true if something was judged, and no verdict is adverse or incomplete.

    A public report has no `parts`, and judges nothing.
    """

    file: Path
    hash: str
    parts: tuple[str, ...]
    not_assessed: tuple[str, ...]
    passed: bool | None
    warnings: tuple[str, ...]


def write_report(
    files: StudyFiles,
    path: Path,
    parts: Iterable[str] | None = None,
    public: bool = False,
    *,
    annex: bool = False,
    overwrite: bool = False,
) -> Report:
    """Write it in the current language. Raises InputError, and then nothing is written."""
    if public and (annex or parts is not None):
        message = tr("The public report has fixed contents.", "Le rapport public a un contenu fixe.")
        raise InputError(Fault(message, tr("Ask for no parts and no annex.", "Ne demandez ni parties ni annexe.")))
    render, convert = _format_of(path)
    chosen, assessed = chosen_parts(parts), LoadedStudy(files)
    with files.locating_faults(), naming_fields_by_label():
        inputs = _inputs(assessed, convert)
        refuse_to_replace(path, overwrite, *inputs.contents)
        if public:
            document = public_report(disclosure(files.study, files.vocabulary, assessed.catalogue), inputs.digest)
            report = Report(path, inputs.digest, (), (), None, ())
        else:
            found = outcomes(assessed)
            document = full_report(assessed, inputs, chosen, found, annex)
            judged = any(each.passed for each in found if not each.is_classification)
            report = Report(
                file=path,
                hash=inputs.digest,
                parts=tuple(chapter.id for chapter in document.chapters if chapter.id in chosen),
                not_assessed=tuple(each.part for each in found[1:] if each.passed is None),
                passed=judged and all(each.passed is not False for each in found),
                warnings=tuple(inputs.warnings),
            )
    write_file(path, render(document), overwrite)
    return report


def _inputs(assessed: LoadedStudy, convert: Conversion) -> Inputs:
    """Every picture is read whichever parts are chosen, so that all reports of one study have one hash."""
    study, known = assessed.study, assessed.catalogue.substances
    pictures = [study.logo, *(subsystem.illustration for subsystem in study.subsystems.values())]
    pictures += [known[id].illustration for id in assessed.holders if id in known]
    return Inputs(assessed.files, pictures, convert)


def _format_of(path: Path) -> tuple[Callable[[Document], str | bytes], Conversion]:
    suffix = path.suffix.lower()
    if suffix in _OTHER_DOCUMENTS + _DATA_FILES:
        message = tr("A report is a Word file or an HTML page.", "Un rapport est un fichier Word ou une page HTML.")
        remedy = tr(
            "End the name with .docx or .html. Word and LibreOffice can save a .docx as PDF, .odt or .doc; for data, "
            "use 'export'.",
            "Terminez le nom par .docx ou .html. Word et LibreOffice enregistrent un .docx en PDF, .odt ou .doc ; pour "
            "des données, utilisez 'export'.",
        )
        raise InputError(Fault(message, remedy, str(path)))
    if suffix != ".docx":
        return html.render, lambda media, content: (media, content)
    from causetree.rendering.word import file, pictures

    return file.render, pictures.for_word
