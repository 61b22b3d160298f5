"""The questions asked when a measure, a release or a copy is put into a tree."""

from typing import Any

from ontology.language import tr
from ontology.model.trees import CauseSource, Release, ReleaseStep
from ontology.places import Address
from reasoner.edits import measures, trees
from reasoner.edits.addresses import Placed, found_at, records_in
from reasoner.edits.cause_ids import Scope
from reasoner.edits.clipboard import Clip, Measures
from tui.dialogs.choices import Choice
from tui.dialogs.dialog import Menu
from tui.dialogs.picker import Picker
from tui.forms.editing import Finish, add_to, unchanged
from tui.workspace.record import Workspace


async def add_measure(workspace: Workspace[Any], slot: Address) -> Address | None:
    """PLANOP's three choices (5.1). `slot` is the list of measures that is to hold it."""
    the_same = tr("the same real one also acts here", "la même agit aussi ici")
    another = tr("another one, much like it", "une autre, très semblable")
    ways = [
        Choice("new", tr("New measure", "Nouvelle mesure"), tr("not in the study yet", "pas encore dans l'étude")),
        Choice("link", tr("Link an existing measure", "Lier une mesure existante"), the_same),
        Choice("copy", tr("Copy an existing measure", "Copier une mesure existante"), another),
    ]
    way = await Menu(tr("Add a measure", "Ajouter une mesure"), ways).ask() if workspace.measures else "new"

    def link(placed: Placed[Any]) -> Placed[Any]:
        return measures.link_measure(placed.record, slot, str(placed.address[-1]))

    if way is None:
        return None
    if way == "new":
        return await add_to(workspace, ("measures",), finish=link)
    chosen = await Picker(tr("Which measure?", "Quelle mesure ?"), workspace.choices("measures")).ask()
    if chosen is None:
        return None
    if way == "copy":
        return await add_copy_of_measure(workspace, chosen.value, link)
    placed = measures.link_measure(workspace.record, slot, chosen.value)
    workspace.apply(placed.record, tr(f"Linked {chosen.value}", f"Mesure liée : {chosen.value}"))
    return placed.address


async def add_copy_of_measure(workspace: Workspace[Any], id: str, finish: Finish = unchanged) -> Address | None:
    copy = measures.copied_measure(workspace.measures, id)
    return await add_to(workspace, ("measures",), copy, measures.id_for_copy(id, workspace.measures), finish)


async def measure_slot(workspace: Workspace[Any], address: Address) -> Address | None:
    """The list in which a measure goes when it is added at this row."""
    thing = found_at(workspace.record, address)
    if isinstance(thing, str):
        return address[:-1]
    if isinstance(thing, tuple):
        return address
    if not isinstance(thing, ReleaseStep):
        return (*address, "measures")
    before, after = tr("Before this step", "Avant cette étape"), tr("After this step", "Après cette étape")
    places = [
        Choice("branch_measures", before, tr("to prevent it", "pour l'éviter")),
        Choice("measures", after, tr("to limit what follows", "pour en limiter la suite")),
    ]
    key = await Menu(tr("Where does it act?", "Où agit-elle ?"), places).ask() if thing.steps else "branch_measures"
    return (*address, key) if key else None


async def add_release_link(workspace: Workspace[Any], source: Address) -> Address | None:
    linked: CauseSource = found_at(workspace.record, source)
    others = [choice for choice in workspace.choices("release", source) if choice.value not in linked.releases]
    choices = [*others, Choice("", tr("+ A new release", "+ Une nouvelle libération"))]
    heading = tr("Which release can it lead to?", "À quelle libération peut-elle mener ?")
    chosen = await Picker(heading, choices).ask() if others else choices[0]
    if chosen is None:
        return None
    if chosen.value:
        placed = trees.link_release(workspace.record, source, chosen.value)
        workspace.apply(placed.record, tr(f"Linked '{chosen.label}'", f"Libération liée : « {chosen.label} »"))
        return placed.address

    def link(placed: Placed[Any]) -> Placed[Any]:
        return trees.link_release(placed.record, source, str(placed.address[-1]))

    return await add_to(workspace, (*Scope.of(source).holder, "releases"), Release(), finish=link)


async def measures_of_copy(clip: Clip[Any]) -> Measures | None:
    """Ask what a copy that goes elsewhere does about its measures, since another vessel has other valves."""
    if not clip.measures:
        return "link"
    others = tr("others like them, to review", "d'autres, semblables, à revoir")
    ways: list[Choice[Measures]] = [
        Choice("copy", tr("Copy them", "Les copier"), others),
        Choice("link", tr("Link them", "Les lier"), tr("the same real ones act here", "les mêmes agissent ici")),
        Choice("leave", tr("Leave them out", "Ne pas les reprendre")),
    ]
    return await Menu(tr("What about its measures?", "Et ses mesures ?"), ways, [", ".join(clip.measures[:20])]).ask()


def unreviewed(workspace: Workspace[Any], address: Address) -> list[Address]:
    found = records_in(found_at(workspace.record, address), address)
    return [at for at, record in found if getattr(record, "suggested", False)]


async def mark_reviewed(workspace: Workspace[Any], address: Address) -> None:
    everything: bool | None = False
    if unreviewed(workspace, address) not in ([], [address]):
        ways = [
            Choice(False, tr("This one alone", "Celui-ci seulement")),
            Choice(True, tr("This one and all beneath it, except measures", "Avec tout ce qui suit, sauf les mesures")),
        ]
        everything = await Menu(tr("Mark as reviewed", "Marquer comme revu"), ways).ask()
    if everything is not None:
        reviewed = trees.mark_reviewed(workspace.record, address, everything)
        workspace.apply(reviewed, tr("Marked as reviewed", "Marqué comme revu"))
