"""The questions asked before a report is written."""

from pathlib import Path

from ontology.language import tr
from tui.dialogs.choices import Choice
from tui.dialogs.dialog import Menu
from tui.forms.form import Form
from tui.forms.questions import Answers, Question
from tui.frame.saving import free_path, typed_path


async def ask_report(study: Path) -> tuple[Path, bool] | None:
    """The file, whose extension says the format, and whether to add the annex."""
    heading = tr("Write a report", "Écrire un rapport")
    formats = [Choice(".html", tr("HTML page", "Page HTML")), Choice(".docx", tr("Word file", "Fichier Word"))]
    suffix = await Menu(heading, formats).ask()
    if suffix is None:
        return None
    questions = [
        Question("file", tr("file", "fichier"), str(free_path(study.with_suffix(suffix))), required=True),
        Question("annex", tr("add the annex", "ajouter l'annexe"), False, "flag"),
    ]

    def accept(answers: Answers) -> tuple[Path, bool]:
        path = typed_path(answers["file"])
        if path.name and not path.suffix:
            path = path.with_suffix(suffix)
        return path, answers["annex"]

    return await Form(heading, questions, accept).ask()
