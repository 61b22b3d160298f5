"""The Verdicts screen: a view for each verdict, and one for all that they read."""

from collections.abc import Sequence
from functools import partial
from typing import ClassVar

from rich.text import Text
from textual.binding import BindingType

from ontology.language import capital, tr
from ontology.model.accidents import Regimes
from ontology.model.fields import Record
from ontology.model.layout import keys_of
from ontology.places import Address
from reasoner.assessment import Assessment
from reasoner.edits.addresses import found_at
from reasoner.explanations.frequencies import frequencies_page
from reasoner.explanations.page import Item, Page
from reasoner.regimes.low_wind.judges import sensitivity
from reasoner.regimes.low_wind.page import sensitivity_page
from reasoner.regimes.registry import REGIMES, regime_named
from tui.forms.wording import facts, key_help, key_label
from tui.panels.outline import OutlinePanel
from tui.panels.panel import Views
from tui.verdicts.inputs import edit_keys, invitation, usual_keys
from tui.verdicts.panel import VerdictPanel
from tui.widgets.keys import key
from tui.widgets.looks import QUIET, STRONG, line
from tui.widgets.outline import Node
from tui.widgets.pages import item_title
from tui.workspace.study import StudyWorkspace


class InputPanel(OutlinePanel[StudyWorkspace]):
    """It needs no verdict, so a study can be mended here whatever is wrong with it."""

    def help(self) -> str:
        return tr(
            "All that the verdicts read. An accident is one outcome of a release; an option is a further measure to "
            "weigh against its cost. Siting says where each subsystem stands; → unfolds it into its releases.",
            "Tout ce que lisent les verdicts. Un accident est une suite d'une libération ; une option est une mesure "
            "de plus, à peser contre son coût. L'implantation situe chaque sous-système ; → le déplie en libérations.",
        )

    def nodes(self) -> Sequence[Node]:
        study, vocabulary = self.workspace.study, self.workspace.vocabulary
        regimes = [self._some_of(("regimes", id), line(capital(key_label(vocabulary, id)))) for id in keys_of(Regimes)]
        siting = [
            self._some_of(("subsystems", id), item_title(Item(id, each.label))) for id, each in study.subsystems.items()
        ]
        for row in siting:
            row.folded, row.children = True, partial(self._releases, row.address)
            row.children = row.children if study.subsystems[str(row.address[1])].releases else ()
        settings = line((tr("Settings and criteria", "Réglages et critères"), STRONG))
        return [
            *(self.group((kind,), invitation(kind)) for kind in ("accidents", "options")),
            Node(("regimes",), settings, children=regimes, role="group", hint=key_help(vocabulary, "regimes")),
            Node(("subsystems",), line((tr("Siting", "Implantation"), STRONG)), children=siting, role="group"),
        ]

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action in ("new", "delete", "shift") and self.place[:1] not in (("accidents",), ("options",)):
            return False
        return super().check_action(action, parameters)

    def _releases(self, subsystem: Address) -> list[Node]:
        releases = self.workspace.study.subsystems[str(subsystem[1])].releases
        return [
            self._some_of((*subsystem, "releases", id), item_title(Item(id, each.label)))
            for id, each in releases.items()
        ]

    def _some_of(self, address: Address, name: Text) -> Node:
        """A record of which only the keys that the verdicts read are shown and edited."""
        record, keys = found_at(self.workspace.study, address), usual_keys(address)
        stated = []
        if isinstance(record, Record):
            stated = facts(self.workspace, record, " ".join(keys_of(type(record)).keys() - keys) if keys else "")
        hint = "\n".join(f"{capital(label)}{tr(':', ' :')} {value}" for label, value in stated)
        note = line((", ".join(label for label, _ in stated), QUIET))
        hint = hint or tr("Nothing is set. Enter opens its form.", "Rien n'est indiqué. Entrée ouvre son formulaire.")
        return Node(
            address, name, note, role="keys", hint=hint, on_enter=partial(edit_keys, self.workspace, address, keys)
        )


def _regime_panel(name: str, workspace: StudyWorkspace) -> VerdictPanel:
    regime = regime_named(name)

    def page(assessment: Assessment) -> Page:
        return regime.page(assessment.verdict(regime.judge), assessment.study)

    return VerdictPanel(workspace, page, tr(*regime.help), regime.settings)


def _frequency_panel(workspace: StudyWorkspace) -> VerdictPanel:
    help = tr(
        "A release's frequency is stated, or is worked out exactly from all its cause trees. → unfolds it into its "
        "steps (») and accidents.",
        "La fréquence d'une libération est indiquée, ou calculée exactement d'après tous ses arbres des causes. → "
        "la déplie en étapes (») et accidents.",
    )
    return VerdictPanel(workspace, lambda assessment: frequencies_page(assessment.frequencies), help)


def _low_wind_panel(workspace: StudyWorkspace) -> VerdictPanel:
    def page(assessment: Assessment) -> Page:
        return sensitivity_page(assessment.verdict(sensitivity))

    help = tr(
        "Toxic distances are usually computed for stability F and 3 m/s. This shows how they would grow in low "
        "wind. It is a sensitivity, and changes no verdict. c sets the site's winds.",
        "Les distances toxiques sont d'ordinaire calculées en conditions F3. Voici comment elles grandiraient par "
        "vent faible. C'est une étude de sensibilité, qui ne change aucun verdict. c règle les vents du site.",
    )
    return VerdictPanel(workspace, page, help, ("regimes", "france", "low_wind"))


class VerdictViews(Views[StudyWorkspace]):
    VIEWS = (
        *((*regime_named(name).tab, partial(_regime_panel, name)) for name in REGIMES),
        ("Frequencies", "Fréquences", _frequency_panel),
        ("Wind", "Vent", _low_wind_panel),
        ("Inputs", "Données", InputPanel),
    )
    BINDINGS: ClassVar[list[BindingType]] = [
        key("W", "previous_view", "Previous view of this screen", "Vue précédente de cet écran", show=False)
    ]

    def view_of(self, address: Address) -> int:
        return len(self.VIEWS) - 1

    async def action_previous_view(self) -> None:
        await self.open((self.bar.position - 1) % len(self.VIEWS))
