"""What a review leaves behind: its actions, and the record of each meeting."""

from collections.abc import Iterable
from datetime import date
from typing import ClassVar

from rich.console import RenderableType

from ontology.language import tr
from ontology.model.follow_up import Action, Review
from ontology.model.layout import value_at
from ontology.model.references import References
from ontology.model.study import Study
from ontology.places import Address
from reasoner.edits.addresses import Placed, put, refusal
from reasoner.edits.mentions import place_of
from reasoner.edits.plant import next_action_id
from tui.dialogs.flows import GoTo, flow
from tui.forms.editing import add_to, edit_at
from tui.forms.wording import option_label
from tui.panels.panel import Views
from tui.panels.table import TablePanel
from tui.widgets.keys import Bindings, key
from tui.widgets.listing import Column
from tui.widgets.looks import BAD, GOOD, QUIET, STRONG, Span, text
from tui.workspace.study import StudyWorkspace

_OPEN = ("open", "in-progress")


async def add_action(workspace: StudyWorkspace, place: Address) -> Address | None:
    """A new action, tied to the nearest thing that an action can name."""
    study = workspace.study
    at = References(study).name(place) if len(place) > 1 and place[0] not in ("actions", "reviews") else ""
    return await add_to(
        workspace, ("actions",), put(Action(), ("at",), at or None), next_action_id(study), _with_done_date
    )


def _with_done_date(placed: Placed[Study]) -> Placed[Study]:
    """An action that is done has a date: today, unless another is given."""
    action: Action = value_at(*placed)
    if action.status == "done" and action.done is None:
        return Placed(put(placed.record, (*placed.address, "done"), date.today()), placed.address)
    return placed


class ActionPanel(TablePanel):
    BINDINGS: ClassVar[Bindings] = [
        key("k", "done", "Done", "Faite"),
        key("g", "go", "Go to its place", "Voir l'endroit"),
    ]

    def __init__(self, workspace: StudyWorkspace) -> None:
        columns = [
            Column(tr("No.", "N°"), 5),
            Column("Action"),
            Column(tr("Where", "Où"), 18, needs=110),
            Column(tr("Owner", "Responsable"), 14),
            Column(tr("Due", "Échéance"), 10),
            Column(tr("Done", "Faite le"), 10, needs=90),
            Column(tr("Status", "Statut"), 11),
        ]
        super().__init__(workspace, ("actions",), columns)

    def help(self) -> str:
        return tr(
            "Press a on any screen to record an action: it is tied to the thing under the cursor. Click a heading to "
            "sort by it, and again to reverse the order.",
            "Tapez a sur n'importe quel écran pour noter une action : elle est liée à l'élément sous le curseur. "
            "Cliquez sur un en-tête pour trier, et une seconde fois pour inverser l'ordre.",
        )

    def empty(self) -> str:
        return tr(
            "No action yet. Press a, here or on any other screen, to record one.",
            "Aucune action. Tapez a, ici ou sur tout autre écran, pour en noter une.",
        )

    def cells(self, address: Address) -> list[Span]:
        action: Action = value_at(self.workspace.study, address)
        status: Span = (option_label(action.status), {"done": GOOD, "dropped": QUIET}.get(action.status, ""))
        if action.status in _OPEN and action.due and action.due < date.today():
            status = (tr("! overdue", "! en retard"), BAD)
        name = action.label or action.description.partition("\n")[0]
        return [str(address[1]), name, action.at, action.owner, str(action.due or ""), str(action.done or ""), status]

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action == "done":
            return bool(self.place) and self.thing.status in _OPEN
        return super().check_action(action, parameters)

    @flow
    async def action_new(self) -> None:
        self.go_to(await add_action(self.workspace, ()))

    @flow
    async def action_open(self) -> None:
        self.go_to(await edit_at(self.workspace, self.place, finish=_with_done_date))

    @flow
    async def action_done(self) -> None:
        done = _with_done_date(Placed(put(self.workspace.study, (*self.place, "status"), "done"), self.place))
        self.workspace.apply(done.record, tr(f"{self.place[1]} is done", f"{self.place[1]} est faite"))

    @flow
    async def action_go(self) -> None:
        place = place_of(self.workspace.study, self.thing.at)
        if place is None:
            raise refusal("It is tied to nothing that the study has.", "Elle n'est liée à aucun élément de l'étude.")
        self.post_message(GoTo(place))


class ReviewPanel(TablePanel):
    def __init__(self, workspace: StudyWorkspace) -> None:
        columns = [
            Column("Date", 10),
            Column(tr("Scope", "Portée")),
            Column("Participants"),
            Column(tr("Decisions", "Décisions"), 11),
        ]
        super().__init__(workspace, ("reviews",), columns)

    def help(self) -> str:
        return tr(
            "Record each meeting: its date, who was there, and what was decided.",
            "Consignez chaque réunion : sa date, ses participants et ses décisions.",
        )

    def empty(self) -> str:
        return tr("No review yet. Press n to record today's.", "Aucune revue. Tapez n pour consigner celle du jour.")

    def cells(self, address: Address) -> list[Span]:
        review: Review = value_at(self.workspace.study, address)
        return [str(review.date), review.scope, ", ".join(review.participants), str(len(review.decisions))]

    def details(self) -> Iterable[RenderableType]:
        if self.place:
            review: Review = self.thing
            yield text((f"{review.date}  {review.scope}", STRONG))
            yield text((", ".join(review.participants), QUIET))
            yield from (text(f"- {decision}") for decision in review.decisions)

    @flow
    async def action_new(self) -> None:
        self.go_to(await add_to(self.workspace, self.holder, Review(date=date.today()), focus="scope"))


class FollowUpViews(Views[StudyWorkspace]):
    VIEWS = (("Actions", "Actions", ActionPanel), ("Reviews", "Revues", ReviewPanel))

    def view_of(self, address: Address) -> int:
        return 1 if address[0] == "reviews" else 0
