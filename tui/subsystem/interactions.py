"""A subsystem's interaction matrix, and the choice of the reactions that can occur in it (PLANOP 7.2)."""

from collections.abc import Iterable, Mapping
from typing import ClassVar

from rich.console import RenderableType

from ontology.language import tr
from ontology.model.catalogue import Catalogue
from ontology.model.layout import value_at
from ontology.model.plant import Subsystem
from ontology.model.study import Study
from ontology.model.substances import Reaction
from ontology.places import Address
from reasoner.chemistry.interactions import WORST_FIRST, interaction, verdict_label
from reasoner.edits.addresses import Placed, append, put
from reasoner.explanations.interactions import pair_item
from tui.dialogs.choices import Choice
from tui.dialogs.flows import flow
from tui.dialogs.picker import Checklist
from tui.forms.editing import add_to
from tui.panels.panel import ListPanel
from tui.panels.subsystem_views import no_subsystem
from tui.suggestions.checklist import offer_for_reaction
from tui.widgets.keys import Bindings, key
from tui.widgets.looks import BAD, DOUBTFUL, QUIET, STRONG, Span, apart, line, text
from tui.widgets.matrix import Matrix
from tui.widgets.pages import item_details, styled
from tui.workspace.study import StudyWorkspace

_SIGNS = {
    "incompatible": ("✗", BAD),
    "caution": ("!", DOUBTFUL),
    "unknown": ("?", DOUBTFUL),
    "no-known-reaction": ("·", QUIET),
}


class InteractionPanel(ListPanel[StudyWorkspace]):
    BINDINGS: ClassVar[Bindings] = [
        key("enter", "open", "Choose reactions", "Choisir les réactions"),
        key("n,plus", "new", "New reaction", "Nouvelle réaction"),
    ]

    def __init__(self, workspace: StudyWorkspace) -> None:
        self.matrix = Matrix()
        super().__init__(workspace, self.matrix)

    @property
    def place(self) -> Address:
        return self.workspace.subsystem_address

    def help(self) -> str:
        return tr(
            "What each substance of the subsystem does with each other, and with those that are found nearly "
            "everywhere. The matrix ignores the conditions here: it is for you to tick the reactions that can occur.",
            "Ce que chaque substance du sous-système fait avec les autres, et avec celles qu'on trouve presque "
            "partout. La matrice ignore les conditions locales : à vous de cocher les réactions possibles.",
        )

    def show(self) -> None:
        catalogue = self.workspace.catalogue
        own = _substances(catalogue, value_at(self.workspace.study, self.place)) if self.place else []
        rows = list(dict.fromkeys([*own, *catalogue.frequent])) if own else []

        def label(id: str) -> Span:
            return line(catalogue.label(id), ("" if id in own else tr(" (frequent)", " (fréquente)"), QUIET))

        def sign(one: str, other: str) -> Span:
            return _SIGNS[interaction(catalogue, one, other).verdict]

        empty = tr("Add substances first, in the description.", "Ajoutez d'abord des substances, dans la description.")
        legend = apart(*(line(_SIGNS[v], (f" {verdict_label(v)}", QUIET)) for v in WORST_FIRST if own))
        fault = self.workspace.catalogue_fault
        self.set_heading(text((f"! {fault}", BAD)) if fault else legend)
        self.matrix.show_signs(rows, len(own), label, sign, empty if self.place else no_subsystem())

    def details(self) -> Iterable[RenderableType]:
        pair = self.matrix.pair
        if pair is None:
            return
        catalogue = self.workspace.catalogue
        chosen = value_at(self.workspace.study, (*self.place, "reactions"))
        found = interaction(catalogue, *pair)
        item = pair_item(found, catalogue)
        yield apart((item.id, STRONG), styled(item.verdict))
        for id in found.reactions:
            yield text("[x] " if id in chosen else "[ ] ", catalogue.reactions[id].label)
        yield from item_details(item)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return self.matrix.pair is not None

    @flow
    async def action_open(self) -> None:
        catalogue = self.workspace.catalogue
        pair = self.matrix.pair
        ids = interaction(catalogue, *pair).reactions if pair else ()
        if not ids:
            await new_reaction(self.workspace, self.place, pair or ())
            return
        chosen = [id for id in value_at(self.workspace.study, (*self.place, "reactions")) if id in ids]
        choices = [Choice(id, catalogue.reactions[id].label or id) for id in ids]
        ticked = await Checklist(tr("Which can occur here?", "Lesquelles sont possibles ici ?"), choices, chosen).ask()
        await set_reactions(self.workspace, self.place, {id: id in (ticked or ()) for id in ids})

    @flow
    async def action_new(self) -> None:
        await new_reaction(self.workspace, self.place, self.matrix.pair or ())


def possible_reactions(catalogue: Catalogue, subsystem: Subsystem) -> list[str]:
    """The named reactions among its contents and with the frequent substances, then any others that were chosen."""
    own = _substances(catalogue, subsystem)
    pairs = (interaction(catalogue, one, other) for one in own for other in (*own, *catalogue.frequent))
    return list(dict.fromkeys([*(id for pair in pairs for id in pair.reactions), *subsystem.reactions]))


async def set_reactions(workspace: StudyWorkspace, subsystem: Address, wanted: Mapping[str, bool]) -> None:
    holder = (*subsystem, "reactions")
    kept = [id for id in value_at(workspace.study, holder) if wanted.get(id, True)]
    added = [id for id, is_wanted in wanted.items() if is_wanted and id not in kept]
    workspace.apply(put(workspace.study, holder, (*kept, *added)), tr("Changed the reactions", "Réactions modifiées"))
    for at in range(len(kept), len(kept) + len(added)):
        await offer_for_reaction(workspace, (*holder, at))


async def new_reaction(workspace: StudyWorkspace, subsystem: Address, substances: Iterable[str] = ()) -> None:
    def chosen(placed: Placed[Study]) -> Placed[Study]:
        return append(placed.record, (*subsystem, "reactions"), placed.address[-1])

    start = put(Reaction(), ("substances",), tuple(dict.fromkeys(substances)))
    if address := await add_to(workspace, ("reactions",), start, finish=chosen):
        await offer_for_reaction(workspace, address)


def _substances(catalogue: Catalogue, subsystem: Subsystem) -> list[str]:
    return list(dict.fromkeys(catalogue.find(held.substance) or held.substance for held in subsystem.contents))
