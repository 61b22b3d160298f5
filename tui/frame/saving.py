"""What to do when the disk refuses a save, or someone else has changed a file."""

from itertools import chain, count
from pathlib import Path
from typing import Any

from knowledge_base.editing import ChangedOnDisk
from ontology.language import tr
from tui.dialogs.choices import Choice
from tui.dialogs.dialog import Menu
from tui.forms.form import ask_text
from tui.forms.questions import Question
from tui.workspace.record import Workspace


def disk_problem(workspace: Workspace[Any], changed: list[Path]) -> str:
    """One line on why the workspace and the disk differ, or nothing."""
    if problem := workspace.editor.problem:
        fault = problem.faults[0]
        return tr("NOT SAVED. ", "NON ENREGISTRÉ. ") + f"{Path(fault.file or '').name}{tr(':', ' :')} {fault.message}"
    names = ", ".join(path.name for path in changed[:3])
    return tr(f"Someone else has changed {names}.", f"Quelqu'un d'autre a modifié {names}.") if changed else ""


async def resolve_disk_problem(workspace: Workspace[Any], changed: list[Path], leaving: bool = False) -> bool:
    """Offer the ways out. True if the user's work is then on disk, or the user has chosen to do without it."""
    problem = workspace.editor.problem
    if not problem:
        first = Choice("reload", tr("Reload", "Recharger"))
    elif changed or isinstance(problem, ChangedOnDisk):
        first = Choice("merge", tr("Reload, and keep my edits too", "Recharger, en gardant mes modifications"))
    else:
        first = Choice("retry", tr("Try again", "Réessayer"))
    ways = [first, Choice("copy", tr("Save a copy of what I have…", "Enregistrer une copie de ma version…"))]
    if leaving:
        ways.append(Choice("leave", tr("Quit, and lose my unsaved edits", "Quitter, et perdre mes modifications")))
    elif problem:
        ways.append(Choice("reload", tr("Reload, and drop my edits", "Recharger, et perdre mes modifications")))
    heading = tr("Not saved", "Non enregistré") if problem else tr("Changed on disk", "Modifié sur le disque")
    way = await Menu(heading, ways, [str(problem) if problem else disk_problem(workspace, changed)]).ask()
    if way == "copy":
        return await _save_copy(workspace)
    if way not in (None, "leave"):
        try:
            if way == "retry":
                workspace.editor.save()
            else:
                workspace.editor.reload(keep_edits=way == "merge")
        finally:
            workspace.changed()
        workspace.notify(tr("Saved.", "Enregistré.") if way != "reload" else tr("Reloaded.", "Rechargé."))
    return way is not None


def free_path(path: Path, mark: str = "") -> Path:
    first = path.with_stem(path.stem + mark)
    numbered = (first.with_stem(f"{first.stem}-{number}") for number in count(2))
    return next(candidate for candidate in chain([first], numbered) if not candidate.exists())


def typed_path(text: str) -> Path:
    """Windows puts quotes around a path that is copied from its file explorer."""
    try:
        return Path(text.strip('"')).expanduser()
    except RuntimeError:
        return Path(text)


async def _save_copy(workspace: Workspace[Any]) -> bool:
    def save(text: str) -> Path:
        workspace.editor.save_copy(typed_path(text))
        return typed_path(text)

    proposed = str(free_path(workspace.editor.path, tr("-copy", "-copie")))
    question = Question("file", tr("file", "fichier"), proposed, required=True)
    if path := await ask_text(tr("Save a copy", "Enregistrer une copie"), question, save):
        workspace.notify(tr(f"A copy is saved as {path}.", f"Une copie est enregistrée sous {path}."))
    return path is not None
