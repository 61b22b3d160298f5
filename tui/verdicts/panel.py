"""One view of the Verdicts screen: its page, worked out in the background, and the keys that lead to the inputs."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import ClassVar

from rich.console import RenderableType
from textual.binding import BindingType

from knowledge_base.files.criteria import load_criteria
from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.files.substances import load_catalogue
from ontology.faults import Fault, InputError
from ontology.language import capital, tr
from ontology.missing import Missing
from ontology.model.layout import Nested, holding_at
from ontology.model.references import References
from ontology.model.study import Study
from ontology.places import Address
from reasoner.assessment import Assessment
from reasoner.checker import Checker
from reasoner.edits.addresses import found_at
from reasoner.explanations.page import Item, Page, headline_of, pictures_of
from reasoner.explanations.pictures import Chart, Picture
from tui.dialogs.flows import GoTo, Say, flow
from tui.forms.editing import add_to, edit_at
from tui.panels.outline import OutlinePanel, inviting
from tui.verdicts.inputs import add_accident, edit_keys, invitation, settle, usual_keys
from tui.verdicts.pictures import Drawing, Gallery
from tui.verdicts.rows import MOST_MISSING, ItemRow, page_rows, row_details
from tui.widgets.keys import key
from tui.widgets.looks import BAD, DOUBTFUL, QUIET, STRONG, line, text
from tui.widgets.outline import Node
from tui.workspace.study import StudyWorkspace

WORKERS = "verdicts"
PICTURE_HEIGHT = 32
GRID_WIDTH = 76
_ADDED_HERE = ("accidents", "options")


def assessment_of(workspace: StudyWorkspace) -> Assessment:
    """That of the present state, which must have been checked. The views share what each has worked out."""
    files, status = workspace.files, workspace.status
    knowledge = files.vocabulary, files.shapes, files.typical_values

    def make() -> Assessment:
        checker = workspace.remembered("option checker", knowledge, lambda: Checker(rulebook_of(files)))
        catalogue = partial(load_catalogue, files)
        return Assessment(files.study, files.vocabulary, load_criteria, catalogue, lambda: status.result, checker.check)

    return workspace.remembered("verdicts", (files.study, status), make)


class VerdictPanel(OutlinePanel[StudyWorkspace]):
    """One verdict as an outline. It has no rows while the verdict of the present state is being worked out."""

    SCOPED_CSS = False
    DEFAULT_CSS = """
    .-narrow VerdictPanel .split > Detail { min-height: 45%; }
    """
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "open", "Open|Supply what is missing, or edit", "Ouvrir|Compléter ce qui manque, ou modifier"),
        key("e", "edit", "Edit|Edit all the inputs of this row", "Modifier|Modifier toutes les données de la ligne"),
        key("n,plus", "new", "New|Add an accident or an option", "Nouveau|Ajouter un accident ou une option"),
        key("p", "pictures", "Picture|See the pictures, and save them", "Figure|Voir les figures, et les enregistrer"),
        key("c", "settings", "Criteria|The study's settings and criteria", "Critères|Réglages et critères de l'étude"),
        key("g", "go", "Go to|Go to its subsystem or its tree", "Voir|Aller à son sous-système ou à son arbre"),
    ]

    def __init__(
        self, workspace: StudyWorkspace, page: Callable[[Assessment], Page], help: str, settings: Address = ()
    ) -> None:
        """`page` is called in the background. `settings` is where the study sets the verdict's criteria."""
        super().__init__(workspace)
        self._page, self._help, self._settings = page, help, settings
        self._judged: Assessment | None = None
        self._rows: Sequence[Node] = ()
        self._pictures: Sequence[Picture] = ()
        self._caveat = ""
        self._wanted: Address | None = None
        self._cursor: tuple[object, int] = None, 0

    @property
    def item(self) -> Item:
        """That of the row under the cursor; a heading has a blank one."""
        return self.outline.node.item if isinstance(self.outline.node, ItemRow) else Item("")

    def help(self) -> str:
        return self._help

    def nodes(self) -> Sequence[Node]:
        return self._rows

    def empty(self) -> str:
        return self.workspace.status.why_unknown or tr("Working out the verdict…", "Calcul du verdict…")

    def show(self) -> None:
        assessment = assessment_of(self.workspace) if self.workspace.status.is_known else None
        if assessment is None or assessment is not self._judged:
            if node := self.outline.node:
                self._cursor = node.identity, self.outline.cursor
            self._judged, self._rows, self._pictures = None, (), ()
            self.detail.show(())
            if assessment:
                # One worker for all the views: a view that is only passed through gives up its turn.
                self.app.run_worker(partial(self._work_out, assessment), group=WORKERS, exclusive=True)  # type: ignore[arg-type]
        super().show()

    def go_to(self, address: Address | None) -> None:
        if self._judged:
            super().go_to(address)
        else:
            self._wanted = address

    def details(self) -> Iterable[RenderableType]:
        if not (node := self.outline.node):
            return
        if isinstance(node, ItemRow):
            yield from row_details(node.item)
        picture = next((each for each in self._pictures if each.id == self.item.picture), None)
        has_room = isinstance(picture, Chart) or self.detail.size.width >= GRID_WIDTH
        if picture and self._caveat and node.role != "verdict":
            yield text((f"! {capital(self._caveat)}.", DOUBTFUL))
        if picture and has_room and self.screen.has_class("-wide"):
            yield from (text(("\n" + picture.title, STRONG)), Drawing(picture, PICTURE_HEIGHT))
        yield text((node.hint if isinstance(node, ItemRow) else node.hint or self.help(), QUIET))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        place, node, item = self.place, self.outline.node, self.item
        possible = {
            "open": bool(
                node and (node.on_enter or item.missing or item.adds or item.picture or self._is_record(place))
            ),
            "edit": self._is_record(place),
            "new": node is not None and (place[:1] in (("accidents",), ("options",)) or "releases" in place[2:3]),
            "delete": len(place) == 2 and place[0] in _ADDED_HERE,
            "shift": False,
            "pictures": bool(self._pictures),
            "settings": bool(self._settings),
            "go": self._origin() is not None,
        }
        return possible.get(action, True)

    @flow
    async def action_open(self) -> None:
        node, item = self.outline.node, self.item
        if item.missing:
            await self._supply(item.missing[:MOST_MISSING])
        elif node and node.on_enter:
            await self.follow(node.on_enter)
        elif item.adds:
            holding = holding_at(Study, (*item.address, ""))
            assert isinstance(holding, Nested)
            self.go_to(await add_to(self.workspace, item.address, holding.record().but(**item.adds)))
        elif self._is_record(item.address):
            await edit_keys(self.workspace, item.address, item.keys or usual_keys(item.address))
        elif item.picture:
            await self._open_pictures()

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
        await edit_keys(self.workspace, self._settings)

    @flow
    async def action_pictures(self) -> None:
        await self._open_pictures()

    def action_go(self) -> None:
        if origin := self._origin():
            self.post_message(GoTo(origin))

    async def _open_pictures(self) -> None:
        if ids := [picture.id for picture in self._pictures]:
            first = ids.index(self.item.picture) if self.item.picture in ids else 0
            await Gallery(self.workspace, self._pictures, first, self._caveat).ask()

    def _invitation(self, holder: Address) -> list[Node]:
        if not holder:
            return []
        return [inviting(holder, invitation(str(holder[0])), partial(add_to, self.workspace, holder))]

    async def _work_out(self, assessment: Assessment) -> None:
        try:
            page = await self.workspace.in_background(lambda: list(self._page(assessment)))
        except InputError as error:
            if self._is_present(assessment):
                self._take(assessment, self._fault_rows(error.faults))
            return
        if self._is_present(assessment):
            self._pictures = pictures_of(page)
            criteria = headline_of(page).criteria
            self._caveat = next((each.caveat for each in criteria if each.flag == "reconstructed"), "")
            self._take(assessment, page_rows(page, self._settings, self._invitation))

    def _is_present(self, assessment: Assessment) -> bool:
        return self.is_attached and self.workspace.status.is_known and assessment is assessment_of(self.workspace)

    def _take(self, assessment: Assessment, rows: Iterable[Node]) -> None:
        self._judged, self._rows = assessment, list(rows)
        self.show()
        identity, position = self._cursor
        if not self.outline.select(identity):
            self.outline.move_to(position)
        self.go_to(self._wanted)
        self._wanted = None

    def _fault_rows(self, faults: Sequence[Fault]) -> Iterator[Node]:
        heading = tr("✗ No verdict: the study must be mended first", "✗ Pas de verdict : il faut corriger l'étude")
        yield Node((), line((heading, BAD)), role="verdict", hint="\n".join(map(str, faults)))
        for fault in faults:
            mend = partial(self._mend, fault.address) if fault.address else None
            yield Node((), line("  ", str(fault)), role=str(fault), hint=str(fault), on_enter=mend)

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
