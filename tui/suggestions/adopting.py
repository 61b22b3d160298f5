"""The questions asked when suggestions are adopted, and the one edit that copies them."""

from collections.abc import Sequence

from ontology.language import tr
from ontology.model.layout import value_at
from ontology.model.plant import Content
from ontology.places import Address
from reasoner.edits.addresses import append, put, refusal
from reasoner.suggestions.adoption import Depth, adopt
from reasoner.suggestions.results import Suggestions
from tui.dialogs.choices import Choice
from tui.dialogs.dialog import Menu
from tui.dialogs.picker import Picker
from tui.suggestions.rows import Row
from tui.widgets.looks import shortened
from tui.workspace.study import StudyWorkspace


async def adopt_rows(
    workspace: StudyWorkspace, place: Address, rows: Sequence[Row], offered: Suggestions | None
) -> None:
    """All of them or none, so that one undo takes them back."""
    knowledge = await workspace.library.loaded()
    has_trees = any(row.list in ("cause_sources", "releases") for row in rows)
    depth = await _depth(rows) if has_trees else "name"
    if depth is None:
        return
    study = workspace.study
    # Releases go first: a cause source would bring its own, without their steps.
    for row in sorted(rows, key=lambda row: row.list != "releases"):
        if row.list == "unwanted_substances" and not knowledge.expertise.unwanted_substances[row.entry[1]].substance:
            heading = tr("Which substance? ", "Quelle substance ? ") + row.suggestion.name
            chosen = await Picker(heading, workspace.choices("substances")).ask()
            if chosen is None:
                return
            content = Content(substance=chosen.value, unwanted=True, comment=row.suggestion.name)
            study = append(study, (*place, "contents"), content).record
        elif not (row.lacks_steps and depth == "name"):
            study = adopt(knowledge, study, place, row.entry, depth, offered).record
    name = shortened(rows[0].suggestion.name)
    one = tr(f"Adopted '{name}'", f"Reprise : « {name} »")
    several = tr(f"Adopted {len(rows)} suggestions", f"{len(rows)} suggestions reprises")
    workspace.apply(study, one if len(rows) == 1 else several)


async def mark_covered(workspace: StudyWorkspace, place: Address, row: Row) -> None:
    """Settle a suggestion by a tree that the team wrote itself: the entry becomes that tree's `origin`."""
    trees = value_at(workspace.study, (*place, row.list))
    choices = [Choice(id, tree.label or id, id) for id, tree in trees.items() if not tree.origin]
    if not choices:
        raise refusal(
            "There is no tree of your own here to cover it. Adopt it, or dismiss it with a reason.",
            "Aucun arbre de votre main ne peut la couvrir ici. Reprenez-la, ou écartez-la avec un motif.",
        )
    if chosen := await Picker(tr("Which tree covers it?", "Quel arbre la couvre ?"), choices).ask():
        study = put(workspace.study, (*place, row.list, chosen.value, "origin"), row.entry[1])
        name = shortened(chosen.label)
        workspace.apply(study, tr(f"Covered by '{name}'", f"Couverte par « {name} »"))


async def _depth(rows: Sequence[Row]) -> Depth | None:
    depths: list[Choice[Depth]] = [
        Choice("measures", tr("The tree and its typical measures", "L'arbre et ses mesures types")),
        Choice("tree", tr("The tree, without measures", "L'arbre, sans mesures")),
        Choice("name", tr("Only the name, description and effect", "Seulement le nom, la description et l'effet")),
    ]
    caution = tr(
        "A copy is marked [to review]. Its measures earn no credit until you have fitted each to the plant, "
        "and a new release needs a target.",
        "Une copie est marquée [à revoir]. Ses mesures ne sont pas créditées avant d'être adaptées à l'installation, "
        "et une nouvelle libération demande une cible.",
    )
    offered = depths[:2] if all(row.lacks_steps for row in rows) else depths
    return await Menu(tr("Adopt how much?", "Que reprendre ?"), offered, [caution]).ask()
