"""The first screen when no study is named: start one, try the example, or open one."""

from collections.abc import Callable
from pathlib import Path

from knowledge_base.editing import StudyEditor
from knowledge_base.files.studies import studies_in
from ontology.faults import InputError
from ontology.language import tr
from tui.dialogs.choices import Choice
from tui.dialogs.dialog import Menu, TextDialog
from tui.forms.form import ask_text
from tui.forms.questions import Question
from tui.frame.saving import free_path, typed_path
from tui.services import Services
from tui.widgets.looks import text


async def choose_study(services: Services, folder: Path) -> StudyEditor | None:
    """None if the user leaves."""
    file, directory = tr("file", "fichier"), tr("folder", "dossier")
    new = tr("Start a new study", "Commencer une étude")
    example = tr("Try a copy of the example plant", "Essayer une copie de l'usine d'exemple")
    ways: dict[str, tuple[str, str, Callable[[Path], Path]]] = {
        new: (file, tr("study.yaml", "etude.yaml"), services.new_study),
        example: (directory, tr("example", "exemple"), services.copy_example),
        tr("Open a study elsewhere", "Ouvrir une étude située ailleurs"): (file, "", _study_at),
    }
    choices: list[Choice[Path | str]] = [Choice(p, tr("Open ", "Ouvrir ") + str(p)) for p in studies_in(folder)]
    choices += [Choice(words, words) for words in ways]
    introduction = tr(
        "Find how each piece of equipment can lose containment, which measures really count, and whether they are "
        "enough. Use the arrows and Enter, or the mouse.",
        "Trouvez comment chaque équipement peut perdre son confinement, quelles mesures comptent vraiment, et si "
        "elles suffisent. Utilisez les flèches et Entrée, ou la souris.",
    )
    while (way := await Menu("Causetree", choices, [introduction]).ask()) is not None:
        try:
            editor = StudyEditor.open(way) if isinstance(way, Path) else await _at_a_path(way, folder, *ways[way])
        except InputError as error:
            await TextDialog(tr("This study cannot be opened", "Cette étude ne s'ouvre pas"), [text(str(error))]).ask()
        else:
            if editor:
                return editor
    return None


async def _at_a_path(
    heading: str, folder: Path, label: str, proposed: str, prepare: Callable[[Path], Path]
) -> StudyEditor | None:
    help = tr("The present folder is ", "Le dossier actuel est ") + str(folder.absolute())
    name = free_path(folder / proposed).name if proposed else ""
    question = Question("path", label, name, help=help, required=True)
    return await ask_text(heading, question, lambda typed: StudyEditor.open(prepare(folder / typed_path(typed))))


def _study_at(path: Path) -> Path:
    """A folder stands for the one study that it holds."""
    inside = studies_in(path)
    return inside[0] if len(inside) == 1 else path
