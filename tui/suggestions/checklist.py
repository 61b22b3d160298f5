"""The lists that other screens offer at the moment of need: tick what belongs, and it is adopted."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import ClassVar

from textual.app import ComposeResult

from ontology.faults import InputError
from ontology.language import tr
from ontology.model.layout import value_at
from ontology.places import Address
from reasoner.suggestions.attention import attention_points
from reasoner.suggestions.knowledge import Knowledge
from reasoner.suggestions.naming import LISTS_FOR
from reasoner.suggestions.results import Suggestions
from tui.dialogs.awaited import working
from tui.dialogs.dialog import Dialog
from tui.suggestions.adopting import adopt_rows
from tui.suggestions.preview import notices, preview
from tui.suggestions.rows import Row, brought_by, rows_of
from tui.widgets import looks
from tui.widgets.detail import Detail
from tui.widgets.keys import Bindings, key
from tui.widgets.listing import Column, Listing
from tui.widgets.looks import QUIET, Span, line, text
from tui.widgets.words import Words
from tui.workspace.study import StudyWorkspace

_SIGNS = {"cause_sources": f"{looks.SOURCE} ", "releases": f"{looks.RELEASE} "}


@dataclass(frozen=True)
class _ChecklistContent:
    """`offered` is all that is suggested to the subsystem, where the place is one."""

    rows: Sequence[Row] = ()
    offered: Suggestions | None = None


class SuggestionChecklist(Dialog[list[Row]]):
    """It opens at once, and fills when the reasoner has answered."""

    BINDINGS: ClassVar[Bindings] = [
        key("enter,space", "choose", "Tick or untick", "Cocher ou décocher"),
        key("escape,f2", "cancel", "Done: adopt those ticked", "Terminé : reprendre les cochées"),
    ]

    def __init__(
        self, heading: str, workspace: StudyWorkspace, place: Address, find: Callable[[Knowledge], _ChecklistContent]
    ) -> None:
        super().__init__(heading)
        self._workspace, self._place, self._find = workspace, place, find
        self.found = _ChecklistContent()
        self.listing = Listing[Row]([Column(), Column(width=14)], chosen_by_one_click=True)
        self._ticked: set[Row] = set()
        self._detail, self._warnings = Detail(), Words()

    def contents(self) -> ComposeResult:
        self._warnings.display = False
        yield from (self._warnings, self.listing, self._detail)

    def on_mount(self) -> None:
        self.listing.show((), self._cells, empty=working())
        self.run_worker(self._fill(), group="awaited")

    def on_listing_moved(self) -> None:
        row = self.listing.current
        self._detail.show(preview(self._workspace, self._place, row) if row else ())

    def action_choose(self) -> None:
        row = self.listing.current
        if row and row.can_be_adopted:
            self._ticked ^= {row}
            self.listing.refresh()

    def action_cancel(self) -> None:
        self.answer([row for row in self.found.rows if row in self._ticked])

    async def _fill(self) -> None:
        empty = tr(
            "The knowledge has nothing for this, which does not make it safe.",
            "Les connaissances n'ont rien à ce sujet, ce qui ne veut pas dire qu'il n'y a pas de danger.",
        )
        try:
            knowledge = await self._workspace.library.loaded()
            self.found = await self._workspace.in_background(partial(self._find, knowledge))
        except InputError as error:
            empty = str(error)
        warnings = notices(self.found.offered.warnings if self.found.offered else ())
        self._warnings.show(text("\n").join(warnings[:2]))
        self._warnings.display = bool(warnings)
        self.listing.show(self.found.rows, self._cells, empty=empty)

    def _cells(self, row: Row) -> list[Span]:
        box = "[x] " if row in self._ticked else "[ ] "
        sign = (_SIGNS.get(row.list, ""), looks.ACCENT)
        words = row.suggestion.name
        name = line(box, sign, words) if row.can_be_adopted else line("    ", sign, (words, QUIET))
        is_plain = row.suggestion.standing == "open" and row.suggestion.certainty == "applies"
        return [name, "" if is_plain else row.mark]


async def offer_for_substance(workspace: StudyWorkspace, address: Address) -> None:
    await _offer_brought_by(workspace, address, workspace.substance_label(value_at(workspace.study, address).substance))


async def offer_for_reaction(workspace: StudyWorkspace, address: Address) -> None:
    id = value_at(workspace.study, address)
    await _offer_brought_by(workspace, address, getattr(workspace.catalogue.reactions.get(id), "label", "") or id)


async def offer_attention_points(workspace: StudyWorkspace, place: Address) -> None:
    study = workspace.study
    [name] = LISTS_FOR[str(place[0])]

    def find(knowledge: Knowledge) -> _ChecklistContent:
        return _ChecklistContent(
            [Row(name, point) for point in attention_points(knowledge, study, place).attention_points]
        )

    await _offer(workspace, place, tr("Typical attention points", "Points d'attention types"), find)


async def offer_list(workspace: StudyWorkspace, place: Address, name: str) -> None:
    """One of the lists that are suggested to the subsystem at `place`."""
    subsystem = value_at(workspace.study, place)
    heading = {
        "cause_sources": tr("Typical cause sources", "Sources de causes types"),
        "releases": tr("Typical releases and their steps", "Libérations types et leurs étapes"),
        "unwanted_substances": tr("What could get in", "Ce qui pourrait entrer"),
    }[name]

    def find(knowledge: Knowledge) -> _ChecklistContent:
        offered = workspace.library.suggester(knowledge).suggest(subsystem)
        return _ChecklistContent(rows_of(knowledge, subsystem, offered, [name]), offered)

    await _offer(workspace, place, heading, find)


async def _offer_brought_by(workspace: StudyWorkspace, address: Address, name: str) -> None:
    subsystem = value_at(workspace.study, address[:2])

    def find(knowledge: Knowledge) -> _ChecklistContent:
        suggester = workspace.library.suggester(knowledge)
        brought = brought_by(suggester, subsystem, address[2:])
        return _ChecklistContent(rows_of(knowledge, subsystem, brought, _SIGNS), suggester.suggest(subsystem))

    await _offer(workspace, address[:2], tr(f"What comes with: {name}", f"Ce qu'apporte : {name}"), find)


async def _offer(
    workspace: StudyWorkspace, place: Address, heading: str, find: Callable[[Knowledge], _ChecklistContent]
) -> None:
    offering = SuggestionChecklist(f"{heading} ({place[1]})", workspace, place, find)
    if ticked := await offering.ask():
        await adopt_rows(workspace, place, ticked, offering.found.offered)
