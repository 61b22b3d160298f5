"""What the views of the Verdicts screen share: the work in the background, and the keys that lead to the inputs."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import ClassVar, Generic, TypeVar

from rich.console import RenderableType
from textual.binding import BindingType

from knowledge_base.files.criteria import load_criteria
from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.files.substances import load_catalogue
from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.missing import Missing
from ontology.model.criteria import UsedCriterion
from ontology.model.layout import Nested, holding_at
from ontology.model.references import References
from ontology.model.study import Study
from ontology.places import Address
from reasoner.assessment import Verdicts
from reasoner.checker import Checker
from reasoner.edits.addresses import found_at
from reasoner.explanations.pictures import Chart, Picture
from tui.dialogs.flows import GoTo, Say, flow
from tui.forms.editing import add_to, edit_at
from tui.panels.outline import OutlinePanel, inviting
from tui.verdicts.inputs import add_accident, edit_keys, invitation, settle, usual_keys
from tui.verdicts.pictures import Drawing, Gallery
from tui.verdicts.rows import Told, group
from tui.widgets.keys import key
from tui.widgets.looks import ACCENT, BAD, DOUBTFUL, QUIET, STRONG, line, text
from tui.widgets.outline import Node
from tui.workspace.study import StudyWorkspace

R = TypeVar("R")

WORKERS = "verdicts"
PICTURE_HEIGHT = 32
MOST_MISSING = 20
MOST_WARNINGS = 5
GRID_WIDTH = 76
_ADDED_HERE = ("accidents", "options")


def verdicts_of(workspace: StudyWorkspace) -> Verdicts:
    """Those of the present state, which must have been checked. The views share what each has worked out."""
    files, status = workspace.files, workspace.status
    knowledge = files.vocabulary, files.shapes, files.typical_values

    def make() -> Verdicts:
        checker = workspace.remembered("option checker", knowledge, lambda: Checker(rulebook_of(files)))
        catalogue = partial(load_catalogue, files)
        return Verdicts(files.study, files.vocabulary, load_criteria, catalogue, lambda: status.result, checker.check)

    return workspace.remembered("verdicts", (files.study, status), make)


class VerdictPanel(OutlinePanel[StudyWorkspace], Generic[R]):
    """One verdict as an outline. It has no rows while the verdict of the present state is being worked out."""

    SCOPED_CSS = False
    DEFAULT_CSS = """
    .-narrow VerdictPanel .split > Detail { min-height: 45%; }
    """
    SETTINGS: ClassVar[Address] = ()
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "open", "Open|Supply what is missing, or edit", "Ouvrir|Compléter ce qui manque, ou modifier"),
        key("e", "edit", "Edit|Edit all the inputs of this row", "Modifier|Modifier toutes les données de la ligne"),
        key("n,plus", "new", "New|Add an accident or an option", "Nouveau|Ajouter un accident ou une option"),
        key("p", "pictures", "Picture|See the pictures, and save them", "Figure|Voir les figures, et les enregistrer"),
        key("c", "settings", "Criteria|The study's settings and criteria", "Critères|Réglages et critères de l'étude"),
        key("g", "go", "Go to|Go to its subsystem or its tree", "Voir|Aller à son sous-système ou à son arbre"),
    ]

    def __init__(self, workspace: StudyWorkspace) -> None:
        super().__init__(workspace)
        self._judged: Verdicts | None = None
        self._rows: Sequence[Node] = ()
        self._pictures: Sequence[Picture] = ()
        self._caveat = ""
        self._wanted: Address | None = None
        self._cursor: tuple[object, int] = None, 0

    def judge(self, verdicts: Verdicts) -> R:
        """Runs in the background."""
        raise NotImplementedError

    def rows(self, result: R) -> Iterable[Node]:
        raise NotImplementedError

    def pictures(self, result: R) -> tuple[Sequence[Picture], Sequence[UsedCriterion]]:
        """With the criteria behind them."""
        return (), ()

    def nodes(self) -> Sequence[Node]:
        return self._rows

    def empty(self) -> str:
        return self.workspace.status.why_unknown or tr("Working out the verdict…", "Calcul du verdict…")

    def show(self) -> None:
        verdicts = verdicts_of(self.workspace) if self.workspace.status.is_known else None
        if verdicts is None or verdicts is not self._judged:
            if node := self.outline.node:
                self._cursor = node.identity, self.outline.cursor
            self._judged, self._rows, self._pictures = None, (), ()
            self.detail.show(())
            if verdicts:
                # One worker for all the views: a view that is only passed through gives up its turn.
                self.app.run_worker(partial(self._work_out, verdicts), group=WORKERS, exclusive=True)  # type: ignore[arg-type]
        super().show()

    def go_to(self, address: Address | None) -> None:
        if self._judged:
            super().go_to(address)
        else:
            self._wanted = address

    def details(self) -> Iterable[RenderableType]:
        if not (node := self.outline.node):
            return
        if isinstance(node, Told):
            told = list(node.tells())
            yield from told[:1]
            yield from (text((tr("Next: ", "À faire : "), STRONG), words) for words in node.missing[:1])
            yield from (text(("? ", DOUBTFUL), words) for words in node.missing[1:MOST_MISSING])
            if more := len(node.missing[MOST_MISSING:]):
                yield text(tr(f"… and {more} more.", f"… et {more} de plus."))
            if node.missing:
                yield text((tr("Enter leads to what is missing.", "Entrée mène à ce qui manque."), ACCENT))
            yield from (text(("! ", DOUBTFUL), words) for words in node.warnings[:MOST_WARNINGS])
            if more := len(node.warnings[MOST_WARNINGS:]):
                yield text(tr(f"… and {more} more under Notes.", f"… et {more} de plus sous Remarques."))
            yield from told[1:]
            picture = next((each for each in self._pictures if each.id == node.picture), None)
            has_room = isinstance(picture, Chart) or self.detail.size.width >= GRID_WIDTH
            if picture and has_room and self.screen.has_class("-wide"):
                yield from (text(("\n" + picture.title, STRONG)), Drawing(picture, PICTURE_HEIGHT))
        is_bare = isinstance(node, Told) and node.tells is tuple and not node.missing
        yield text((node.hint or (self.help() if is_bare else ""), QUIET))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        place, node = self.place, self.outline.node
        possible = {
            "open": bool(node and (node.on_enter or getattr(node, "missing", ()) or self._is_record(place))),
            "edit": self._is_record(place),
            "new": node is not None and (place[:1] in (("accidents",), ("options",)) or "releases" in place[2:3]),
            "delete": len(place) == 2 and place[0] in _ADDED_HERE,
            "shift": False,
            "pictures": bool(self._pictures),
            "settings": bool(self.SETTINGS),
            "go": self._origin() is not None,
        }
        return possible.get(action, True)

    @flow
    async def action_open(self) -> None:
        node = self.outline.node
        if isinstance(node, Told) and node.missing:
            await self._supply(node.missing[:MOST_MISSING])
        elif node and node.on_enter:
            await self.follow(node.on_enter)
        elif isinstance(node, Told) and self._is_record(node.address):
            await edit_keys(self.workspace, node.address, node.keys or usual_keys(node.address))

    @flow
    async def action_edit(self) -> None:
        if len(self.place) == 2 and self.place[0] in _ADDED_HERE:
            self.go_to(await edit_at(self.workspace, self.place))
        elif self._is_record(self.place):
            await edit_keys(self.workspace, self.place, usual_keys(self.place))

    @flow
    async def action_new(self) -> None:
        if self.place[:1] == ("options",):
            self.go_to(await add_to(self.workspace, ("options",)))
        else:
            self.go_to(await add_accident(self.workspace, self._origin()))

    @flow
    async def action_settings(self) -> None:
        await edit_keys(self.workspace, self.SETTINGS)

    @flow
    async def action_pictures(self) -> None:
        await self.open_pictures(getattr(self.outline.node, "picture", ""))

    def action_go(self) -> None:
        if origin := self._origin():
            self.post_message(GoTo(origin))

    async def open_pictures(self, first: str) -> None:
        if ids := [picture.id for picture in self._pictures]:
            await Gallery(self.workspace, self._pictures, ids.index(first) if first in ids else 0, self._caveat).ask()

    def adding(self, kind: str) -> Node:
        return inviting((kind,), invitation(kind), partial(add_to, self.workspace, (kind,)))

    def picture_rows(self) -> list[Node]:
        rows = [
            Told(
                (),
                line(("▦ ", ACCENT), picture.title),
                role=picture.id,
                hint=tr("Enter shows it large; s then saves it.", "Entrée l'agrandit ; s l'enregistre ensuite."),
                on_enter=partial(self.open_pictures, picture.id),
                picture=picture.id,
            )
            for picture in self._pictures
        ]
        return group(tr("Pictures", "Figures"), rows)

    async def _work_out(self, verdicts: Verdicts) -> None:
        try:
            result = await self.workspace.in_background(partial(self.judge, verdicts))
        except InputError as error:
            if self._is_present(verdicts):
                self._take(verdicts, self._fault_rows(error.faults))
            return
        if self._is_present(verdicts):
            self._pictures, criteria = self.pictures(result)
            self._caveat = next((each.caveat for each in criteria if each.flag == "reconstructed"), "")
            self._take(verdicts, self.rows(result))

    def _is_present(self, verdicts: Verdicts) -> bool:
        return self.is_attached and self.workspace.status.is_known and verdicts is verdicts_of(self.workspace)

    def _take(self, verdicts: Verdicts, rows: Iterable[Node]) -> None:
        self._judged, self._rows = verdicts, list(rows)
        self.show()
        identity, position = self._cursor
        if not self.outline.select(identity):
            self.outline.move_to(position)
        self.go_to(self._wanted)
        self._wanted = None

    def _fault_rows(self, faults: Sequence[Fault]) -> Iterator[Node]:
        heading = tr("✗ No verdict: the study must be mended first", "✗ Pas de verdict : il faut corriger l'étude")
        yield Told((), line((heading, BAD)), role="verdict", tells=lambda: [text(str(fault)) for fault in faults])
        for fault in faults:
            words = text(str(fault))
            mend = partial(self._mend, fault.address) if fault.address else None
            yield Told((), line("  ", words), role=words.plain, on_enter=mend, tells=partial(list, [words]))

    async def _mend(self, address: Address) -> None:
        """A fault's address may go deeper than what the study holds."""
        length = next(n for n in range(len(address), -1, -1) if n == 0 or found_at(self.workspace.study, address[:n]))
        length = next((n for n in range(min(length, len(address) - 1), 0, -1) if self._is_record(address[:n])), 0)
        if length:
            await edit_keys(self.workspace, address[:length], usual_keys(address[:length]), str(address[length]))
        else:
            self.post_message(GoTo(address))

    async def _supply(self, missing: Sequence[Missing]) -> None:
        if not (unsettled := await settle(self.workspace, missing)):
            return
        place = unsettled.address
        if len(place) > 2 and place[0] == "subsystems":
            self.post_message(GoTo(place))
            self.post_message(Say(unsettled.words))
        elif self._is_record(place):
            await edit_keys(self.workspace, place, usual_keys(place))

    def _is_record(self, address: Address) -> bool:
        return len(address) > 1 and isinstance(holding_at(Study, address), Nested)

    def _origin(self) -> Address | None:
        """The place on another screen that the row comes from."""
        place = self.place
        if place[:1] == ("accidents",) and (release := found_at(self.workspace.study, (*place[:2], "release"))):
            origin = References(self.workspace.study).address("subsystem/release", release)
            return origin if origin[0] == "subsystems" else None
        return place if len(place) > 1 and place[0] in ("subsystems", "measures") else None
