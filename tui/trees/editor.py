"""The tree editor. It works on any workspace whose record has `cause_sources`, `releases` and `measures` somewhere."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any, ClassVar

from rich.console import RenderableType

from ontology.language import tr
from ontology.model.trees import Cause, CauseSource, Release, ReleaseStep
from ontology.places import Address
from reasoner.edits import addresses, clipboard, trees
from reasoner.edits.addresses import Placed, found_at, refusal
from reasoner.edits.cause_ids import Scope
from tui.dialogs.flows import Say, flow
from tui.dialogs.picker import Picker
from tui.forms.editing import add_to, edit_at
from tui.panels.outline import OutlinePanel, inviting
from tui.panels.panel import W
from tui.trees.placing import add_measure, add_release_link, mark_reviewed, measure_slot, measures_of_copy, unreviewed
from tui.trees.rows import TreeRows
from tui.widgets import looks
from tui.widgets.keys import Bindings, key
from tui.widgets.looks import finding_text
from tui.widgets.outline import Node

MOST_UNFOLDED = 20

_NODES = (Cause, CauseSource, Release, ReleaseStep)
_APPLIES_TO: dict[str, tuple[type, ...]] = {
    "beside": (Cause, ReleaseStep),
    "indent": (Cause, ReleaseStep),
    "outdent": (Cause, ReleaseStep),
    "gate": (Cause, CauseSource),
    "repeat": (Cause, CauseSource),
    "copy": _NODES,
    "cut": (Cause, CauseSource, ReleaseStep),
    "measure": (*_NODES, str, tuple),
}


class TreeEditor(OutlinePanel[W]):
    """Set `holder` to the record that has the trees, and `only` to the address of one tree to show it alone."""

    BINDINGS: ClassVar[Bindings] = [
        key("enter", "open", "Edit", "Modifier"),
        key("n,plus", "new", "Add|Add a cause or a step beneath", "Ajouter|Ajouter dessous une cause ou une étape"),
        key("b", "beside", "Beside|Add another at the same level", "À côté|Ajouter au même niveau"),
        key("m", "measure", "Measure|Add a measure against it", "Mesure|Ajouter une mesure qui s'y oppose"),
        key(
            "r", "release", "Release|Say which release it leads to", "Libération|Indiquer la libération qui en résulte"
        ),
        key("g", "gate", "AND/OR|Switch the gate: AND, OR", "ET/OU|Changer la porte : ET, OU"),
        key("k", "reviewed", "Reviewed|Mark as reviewed", "Revu|Marquer comme revu"),
        key("v,ctrl+v", "paste", "Paste", "Coller"),
        key("c,ctrl+c", "copy", "Copy", "Copier", show=False),
        key("x,ctrl+x", "cut", "Cut, to move it", "Couper, pour déplacer", show=False),
        key(
            "shift+right,greater_than_sign", "indent", "Put under the one above", "Placer sous le précédent", show=False
        ),
        key("shift+left,less_than_sign", "outdent", "Move up a level", "Remonter d'un niveau", show=False),
        key("e", "repeat", "Repeat an existing cause beneath", "Répéter dessous une cause existante", show=False),
        key("h", "hide", "Show or hide the measures", "Afficher ou masquer les mesures", show=False),
    ]

    def __init__(self, workspace: W) -> None:
        super().__init__(workspace)
        self.holder: Address = ()
        self.only: Address | None = None
        self._with_measures = True

    def help(self) -> str:
        return tr(
            "Read a tree from the bottom up: each cause leads to the one above it, and the measures that hang under a "
            "row act against it, in order. Each path from a cause to a release is a scenario.\n\n"
            f"{looks.SOURCE} cause source   {looks.EVENT} event   {looks.CONDITION} condition   "
            f"{looks.REPEAT} repeat\n{looks.RELEASE} release   {looks.STEP} step\n"
            f"{looks.MEASURE} measure with a number   {looks.IDLE_MEASURE} measure with no credit in some scenario",
            "Un arbre se lit de bas en haut : chaque cause mène à celle du dessus, et les mesures accrochées sous une "
            "ligne s'y opposent, dans l'ordre. Chaque chemin d'une cause à une libération est un scénario.\n\n"
            f"{looks.SOURCE} source de causes   {looks.EVENT} événement   {looks.CONDITION} condition   "
            f"{looks.REPEAT} répétition\n{looks.RELEASE} libération   {looks.STEP} étape\n"
            f"{looks.MEASURE} mesure chiffrée   {looks.IDLE_MEASURE} mesure sans crédit dans un scénario",
        )

    def nodes(self) -> Sequence[Node]:
        record = self.workspace.record
        rows = TreeRows(self.workspace, self._with_measures, self._invitations)
        if self.only is not None:
            tree = found_at(record, self.only)
            make: Any = rows.source if isinstance(tree, CauseSource) else rows.release
            return [make(self.only, tree)] if tree else []
        holder = found_at(record, self.holder)
        if holder is None:
            return []
        sources, releases = (*self.holder, "cause_sources"), (*self.holder, "releases")
        many = len(holder.cause_sources) > MOST_UNFOLDED
        hint = tr(
            "A cause source is a phenomenon that can end in a release: the heat of a reaction, filling, corrosion.",
            "Une source de causes est un phénomène qui peut finir en libération : réaction, remplissage, corrosion.",
        )
        add_source, add_release = (partial(add_to, self.workspace, at) for at in (sources, releases))
        return [
            *(rows.source((*sources, id), source, many) for id, source in holder.cause_sources.items()),
            inviting(sources, tr("Add a cause source", "Ajouter une source de causes"), add_source, hint),
            *self.offers(sources),
            *(rows.release((*releases, id), release, many) for id, release in holder.releases.items()),
            inviting(releases, tr("Add a release", "Ajouter une libération"), add_release),
            *self.offers(releases),
        ]

    def offers(self, holder: Address) -> list[Node]:
        """More rows for the end of the cause sources, or of the releases."""
        return []

    @property
    def subject(self) -> Address:
        """The record that the row stands for: a measure and a release are named in a tree, and kept elsewhere."""
        if isinstance(self.thing, str):
            return "measures", self.thing
        if isinstance(self.thing, tuple):
            return (*Scope.of(self.place).holder, "releases", self.place[-1])
        return self.place

    def details(self) -> Iterable[RenderableType]:
        if self.subject == self.place:
            yield from super().details()
        else:
            yield from map(finding_text, self.workspace.status.findings_at(self.place))
            yield from self.about(self.subject)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action in _APPLIES_TO:
            return isinstance(self.thing, _APPLIES_TO[action])
        if action == "release":
            return isinstance(self.thing, CauseSource | tuple)
        if action == "reviewed":
            return self.thing is not None and bool(unreviewed(self.workspace, self.subject))
        if action == "paste":
            return self.workspace.clip is not None and isinstance(self.workspace.clip.thing, _NODES)
        return super().check_action(action, parameters)

    @flow
    async def action_open(self) -> None:
        node, thing, place = self.outline.node, self.thing, self.place
        if node and node.on_enter:
            await self.follow(node.on_enter)
        elif isinstance(thing, Cause) and thing.same_as:
            self.go_to(Scope.of(place).ids(self.workspace.record).get(thing.same_as))
        elif self.subject != place:
            await self.edit_named(self.subject)
        elif thing is not None:
            self.go_to(await edit_at(self.workspace, place))

    async def edit_named(self, address: Address) -> None:
        """Edit a measure or a release that a tree names, or add it if it does not exist."""
        if found_at(self.workspace.record, address) is None:
            await add_to(self.workspace, address[:-1], id=str(address[-1]))
        else:
            await edit_at(self.workspace, address)

    @flow
    async def action_new(self) -> None:
        node = self.outline.node
        if node and node.on_new:
            await self.follow(node.on_new)
        elif node:
            self.go_to(await self._add_beneath(self._owner()))

    @flow
    async def action_beside(self) -> None:
        self.go_to(await self._add_beneath(self.place[:-2]))

    @flow
    async def action_measure(self) -> None:
        if slot := await measure_slot(self.workspace, self.place):
            self._with_measures = True
            self.go_to(await add_measure(self.workspace, slot))

    @flow
    async def action_release(self) -> None:
        self.go_to(await add_release_link(self.workspace, self._owner()))

    @flow
    async def action_repeat(self) -> None:
        parent = self.place
        ids = Scope.of(parent).ids(self.workspace.record)
        choices = [c for c in self.workspace.choices("cause", parent) if not addresses.is_within(parent, ids[c.value])]
        if chosen := await Picker(tr("Repeat which cause?", "Répéter quelle cause ?"), choices).ask():
            placed = trees.add_beneath(self.workspace.record, parent, Cause(same_as=chosen.value))
            self.apply(placed, tr(f"Repeated '{chosen.label}'", f"Cause répétée : « {chosen.label} »"))

    @flow
    async def action_gate(self) -> None:
        switched = trees.switch_gate(self.workspace.record, self.place)
        self.workspace.apply(switched, tr("Switched the gate", "Porte changée"))

    @flow
    async def action_indent(self) -> None:
        self.apply(trees.indent(self.workspace.record, self.place), tr("Moved down a level", "Descendu d'un niveau"))

    @flow
    async def action_outdent(self) -> None:
        self.apply(trees.outdent(self.workspace.record, self.place), tr("Moved up a level", "Remonté d'un niveau"))

    @flow
    async def action_reviewed(self) -> None:
        await mark_reviewed(self.workspace, self.subject)

    def action_hide(self) -> None:
        self._with_measures = not self._with_measures
        self.show()
        hidden = tr("The measures are hidden; h shows them.", "Les mesures sont masquées ; h les affiche.")
        self.post_message(Say("" if self._with_measures else hidden))

    def action_copy(self) -> None:
        self._take(is_cut=False)

    def action_cut(self) -> None:
        self._take(is_cut=True)

    @flow
    async def action_paste(self) -> None:
        clip, record = self.workspace.clip, self.workspace.record
        target = self._owner()
        if clip is None:
            return
        if self.workspace.clip_is_cut:
            if found_at(record, clip.address) != clip.thing:
                raise refusal("It has changed since it was cut. Cut it again.", "Il a changé depuis. Recoupez-le.")
            self.apply(clipboard.move(record, clip.address, target), tr("Moved", "Déplacé"))
            self.workspace.clip = None
            return
        placed: Placed[Any] = clipboard.paste(record, clip, target)
        if Scope.of(target).holder != Scope.of(clip.address).holder:
            measures = await measures_of_copy(clip)
            if measures is None:
                return
            placed = clipboard.paste(record, clip, target, measures)
        self.apply(placed, tr("Pasted a copy", "Copie collée"))

    def _take(self, is_cut: bool) -> None:
        self.workspace.clip = clipboard.Clip(self.workspace.record, self.place)
        self.workspace.clip_is_cut = is_cut
        self.refresh_bindings()
        advice = tr(
            "Go to where it belongs, in this subsystem or another, and press v.",
            "Allez à sa destination, dans ce sous-système ou un autre, et tapez v.",
        )
        self.post_message(Say(advice))

    def _owner(self) -> Address:
        """The nearest node at or above the cursor; on a row outside any tree, the list that it belongs to."""
        holders = (self.place[:length] for length in range(len(self.place), 0, -1))
        return next((at for at in holders if isinstance(found_at(self.workspace.record, at), _NODES)), self.place)

    async def _add_beneath(self, parent: Address) -> Address | None:
        is_step = isinstance(found_at(self.workspace.record, parent), Release | ReleaseStep)
        holder = trees.beneath(self.workspace.record, parent, ReleaseStep() if is_step else Cause(event=""))
        return await add_to(self.workspace, holder)

    def _invitations(self, address: Address) -> list[Node]:
        source: CauseSource = found_at(self.workspace.record, address)
        rows = []
        if not source.causes:
            add = partial(self._add_beneath, address)
            rows.append(inviting((*address, "causes"), tr("Add a cause", "Ajouter une cause"), add))
        if not source.releases:
            link = partial(add_release_link, self.workspace, address)
            words = tr("Say which release it leads to", "Indiquer la libération qui en résulte")
            rows.append(inviting((*address, "releases"), words, link))
        return rows
