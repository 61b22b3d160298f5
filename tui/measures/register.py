"""The register of measures: what each is, where it is used, and the merging of duplicates."""

from collections.abc import Iterable
from typing import ClassVar

from rich.console import RenderableType

from ontology.language import slug, tr
from ontology.model.layout import value_at
from ontology.model.references import References
from ontology.places import Address
from reasoner.edits import measures, trees
from reasoner.edits.addresses import refusal
from tui.dialogs.choices import Choice
from tui.dialogs.dialog import confirm
from tui.dialogs.flows import GoTo, flow
from tui.dialogs.picker import Picker
from tui.forms.wording import description
from tui.measures.attention_points import edit_attention_points
from tui.measures.components import ComponentPanel
from tui.measures.dependences import DependencePanel
from tui.panels.panel import Views
from tui.panels.table import TablePanel
from tui.trees.placing import add_copy_of_measure
from tui.trees.rows import measure_number
from tui.widgets.keys import Bindings, key
from tui.widgets.listing import Column
from tui.widgets.looks import QUIET, STRONG, Span, apart, review_mark, text
from tui.workspace.study import StudyWorkspace

_MOST_PLACES_LISTED = 12
_NUMBER_COLUMN = 3


class MeasurePanel(TablePanel):
    BINDINGS: ClassVar[Bindings] = [
        key("g", "where_used", "Where used", "Utilisations"),
        key("p", "points", "Points|Attention points", "Points|Points d'attention"),
        key("k", "reviewed", "Reviewed", "Revue"),
        key("m", "merge", "Merge|Merge it into its duplicate", "Fusionner|La fusionner avec son double"),
        key("c", "copy", "Copy", "Copier"),
    ]

    def __init__(self, workspace: StudyWorkspace) -> None:
        columns = [
            Column(tr("Tag", "Repère"), 15),
            Column(tr("Name", "Nom")),
            Column("Type", 16, needs=88),
            Column(tr("Number", "Valeur"), 16),
            Column(tr("Note", "Remarque"), 13),
        ]
        super().__init__(workspace, ("measures",), columns)

    def help(self) -> str:
        return tr(
            "One entry for each real measure, however many trees use it. List the components that it uses: that is "
            "how two measures are found to fail together. A PFD earns credit only if the measure is reviewed, tested "
            "and independent.",
            "Une fiche par mesure réelle, quel que soit le nombre d'arbres qui l'utilisent. Indiquez ses composants : "
            "c'est ainsi qu'on trouve les mesures qui défaillent ensemble. Une PFD n'est créditée que si la mesure est "
            "revue, testée et indépendante.",
        )

    def empty(self) -> str:
        return tr(
            "No measure yet. Add them where they act: in Trees, press m on a cause.",
            "Aucune mesure. Ajoutez-les là où elles agissent : dans Arbres, tapez m sur une cause.",
        )

    def cells(self, address: Address) -> list[Span]:
        measure = value_at(self.workspace.study, address)
        note = review_mark(measure) or self.workspace.status.first_mark_in(address)
        unused = "" if self._subsystems_using(str(address[1])) else tr("in no tree", "hors arbres")
        kind = self.workspace.vocabulary.label("measure-type", measure.type)
        number = measure_number(measure) + self.workspace.status.counts_as(str(address[1]))
        return [str(address[1]), measure.label, kind, number, note or (unused, QUIET)]

    def sort_value(self, address: Address, column: int) -> object:
        if column != _NUMBER_COLUMN:
            return super().sort_value(address, column)
        measure = value_at(self.workspace.study, address)
        return measure.pfd is None, measure.pfd or measure.failure_rate or 0

    def details(self) -> Iterable[RenderableType]:
        if not self.place:
            return
        yield from self.about(self.place, "attention_points")
        if places := self._places(_MOST_PLACES_LISTED + 1):
            yield text((tr("\nUsed in", "\nUtilisée dans"), STRONG))
            yield from (apart(choice.label, (choice.note, QUIET)) for choice in places[:_MOST_PLACES_LISTED])
            if len(places) > _MOST_PLACES_LISTED:
                yield text("…")
        if points := self.thing.attention_points:
            yield text((tr("\nAttention points", "\nPoints d'attention"), STRONG))
            yield from (text(f"{point.label} ", review_mark(point), (description(point), QUIET)) for point in points)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action == "reviewed":
            return bool(self.place and self.thing.suggested)
        return super().check_action(action, parameters)

    @flow
    async def action_where_used(self) -> None:
        id = self.place[1]
        places = self._places()
        if not places:
            raise refusal(f"{id} is in no tree.", f"{id} ne figure dans aucun arbre.")
        if chosen := await Picker(tr(f"Where {id} is used", f"Utilisations de {id}"), places).ask():
            self.post_message(GoTo(chosen.value))

    @flow
    async def action_points(self) -> None:
        await edit_attention_points(self.workspace, self.place)

    @flow
    async def action_reviewed(self) -> None:
        reviewed = trees.mark_reviewed(self.workspace.study, self.place)
        self.workspace.apply(reviewed, tr("Marked as reviewed", "Marquée revue"))

    @flow
    async def action_copy(self) -> None:
        self.go_to(await add_copy_of_measure(self.workspace, str(self.place[1])))

    @flow
    async def action_merge(self) -> None:
        id = str(self.place[1])
        known = self.workspace.measures
        others = [choice for choice in self.workspace.choices("measures") if choice.value != id]
        others.sort(key=lambda choice: slug(choice.note) != slug(known[id].label))
        chosen = await Picker(tr(f"{id} is really the same as…", f"{id} est en fait la même que…"), others).ask()
        if chosen is None:
            return
        kept = chosen.value
        number = measure_number(known[kept]) or tr("no number", "sans valeur")
        explanation = tr(
            f"{kept} ({number}) takes the place of {id} everywhere. It keeps its own name, number and test "
            "interval, and gains the components, dependences and attention points of the other.",
            f"{kept} ({number}) remplace {id} partout. Elle garde son nom, sa valeur et son intervalle de test, et "
            "reprend les composants, dépendances et points d'attention de l'autre.",
        )
        if await confirm(tr("Merge them?", "Les fusionner ?"), [explanation], tr("Merge", "Fusionner")):
            merged = measures.merge_measures(self.workspace.study, id, kept, self.workspace.vocabulary)
            self.workspace.apply(merged, tr(f"Merged {id} into {kept}", f"{id} fusionnée dans {kept}"))
            self.go_to(("measures", kept))

    def _subsystems_using(self, id: str) -> list[str]:
        return [key for key in self.workspace.study.subsystems if id in self.workspace.measures_in(key)]

    def _places(self, most_subsystems: int | None = None) -> list[Choice[Address]]:
        study = self.workspace.study
        id = str(self.place[1])
        using = {key: study.subsystems[key] for key in self._subsystems_using(id)[:most_subsystems]}
        references = References(study)
        return [
            Choice(at, references.name(at), value_at(study, at[:4] if at[0] == "subsystems" else at[:2]).label)
            for at in measures.where_used(study.but(subsystems=using), id)
        ]


class MeasureViews(Views[StudyWorkspace]):
    VIEWS = (
        ("Measures", "Mesures", MeasurePanel),
        ("Components", "Composants", ComponentPanel),
        ("Dependences", "Dépendances", DependencePanel),
    )

    def view_of(self, address: Address) -> int:
        return 1 if address[0] == "components" else 0
