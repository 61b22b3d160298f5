"""The French verdict: each accident's cell, and the ALARP argument for each option."""

from collections.abc import Iterator, Sequence
from typing import get_args

from rich.text import Text

from ontology.language import tr
from ontology.model.criteria import UsedCriterion
from ontology.model.money import show_money
from reasoner.assessment import Verdicts
from reasoner.explanations.pictures import Picture
from reasoner.lopa.wording import per_year
from reasoner.regimes.france.pictures import french_pictures
from reasoner.regimes.france.results import CellVerdict, FrenchAccident, FrenchOption, FrenchVerdict
from reasoner.regimes.france.wording import label, meaning
from tui.verdicts.inputs import COSTS, OCCURRENCE
from tui.verdicts.panel import VerdictPanel
from tui.verdicts.rows import (
    MOST_UNFOLDED,
    Parts,
    Told,
    cautions,
    criterion_rows,
    group,
    mark,
    missing_rows,
    note_rows,
    reconstruction,
    ruled_out_rows,
    said,
    table,
    titled,
)
from tui.widgets.looks import DOUBTFUL, QUIET, STRONG, apart, line, text
from tui.widgets.outline import Node

_ACCIDENT_KEYS = (*OCCURRENCE, "exposed", "lethal_offsite")
_OPTION_KEYS = (*COSTS, "cost_flows", "cost_level", "waive_filter")
_GRID = "france-grid"


class FrenchPanel(VerdictPanel[FrenchVerdict]):
    SETTINGS = ("regimes", "france")

    def help(self) -> str:
        return tr(
            "Each accident has a class, from E to A, a severity and a cell. SELS, SEL and SEI count the people off the "
            "site within significant lethal, lethal and irreversible effects, in discs. Each option is argued by the "
            "four steps of ALARP: a justified one must be put in place. F5-/9 is a half decade of frequency and a "
            "severity level from 1 to 10.",
            "Chaque accident a une classe, de E à A, une gravité et une case. SELS, SEL et SEI comptent par disques "
            "les personnes hors du site exposées aux effets létaux significatifs, létaux et irréversibles. Chaque "
            "option suit les quatre étapes ALARP : si elle est justifiée, il faut la réaliser. F5-/9 désigne une "
            "demi-décade de fréquence et un niveau de gravité de 1 à 10.",
        )

    def judge(self, verdicts: Verdicts) -> FrenchVerdict:
        return verdicts.france

    def pictures(self, result: FrenchVerdict) -> tuple[Sequence[Picture], Sequence[UsedCriterion]]:
        return french_pictures(result), result.criteria

    def rows(self, result: FrenchVerdict) -> Iterator[Node]:
        caution = tr("on reconstructed criteria", "critères reconstitués") if result.reconstructed else ""
        told = [*said(result.because), *cautions(result.criteria)]
        yield Told(
            (),
            line((tr("French risk grid: ", "Grille MMR : "), STRONG), mark(result.verdict, result.label)),
            line((caution, DOUBTFUL)),
            role="verdict",
            missing=result.missing if result.verdict == "incomplete" else (),
            warnings=result.warnings,
            picture=_GRID,
            tells=lambda: told,
        )
        worst_first = sorted(result.accidents, key=lambda each: get_args(CellVerdict).index(each.cell), reverse=True)
        apart_from = "acceptable" if len(worst_first) > MOST_UNFOLDED else ""
        accidents = [_accident(each, result) for each in worst_first if each.cell != apart_from]
        yield from group("Accidents", [*accidents, self.adding("accidents")], ("accidents",))
        acceptable = [_accident(each, result) for each in worst_first if each.cell == apart_from]
        yield from group(tr("Acceptable accidents", "Accidents acceptables"), acceptable, ("accidents",), folded=True)
        options = [*(_option(each, result) for each in result.options), self.adding("options")]
        yield from group("Options (ALARP)", options, ("options",))
        yield from self.picture_rows()
        yield from missing_rows(result.missing)
        yield from ruled_out_rows(result.ruled_out)
        yield from note_rows(result.warnings)
        yield from criterion_rows(result.criteria, self.SETTINGS)


def _accident(accident: FrenchAccident, result: FrenchVerdict) -> Told:
    cell, place = mark(accident.cell, accident.label), f"{label(accident.severity)} {accident.class_ or '?'}"
    told = [apart((accident.name, STRONG), cell, per_year(accident.frequency))]
    told += [*said(accident.because, meaning(accident.cell)), *reconstruction(result.criteria)]
    return Told(
        accident.address,
        titled(accident.id, accident.name),
        line((place, QUIET), "  ", cell, " " * (14 - cell.cell_len)),
        missing=accident.missing,
        keys=_ACCIDENT_KEYS,
        picture=_GRID,
        tells=lambda: told,
    )


def _verdict(verdict: str) -> Text:
    """A justified option calls for action; the others call for none."""
    return mark(verdict, label(verdict)) if verdict in ("justified", "incomplete") else line(label(verdict))


def _option(option: FrenchOption, result: FrenchVerdict) -> Told:
    cost = "" if option.annual_cost is None else show_money(option.annual_cost) + tr(" EUR/yr", " EUR/an")

    def tells() -> Parts:
        yield apart((option.name, STRONG), _verdict(option.verdict))
        within = {words for each in option.accidents for words in each.argument}
        yield from (text("- " * (words in within), words) for words in option.argument if words not in option.missing)
        yield from table(
            ["Accident", "Gain", tr("Benefit", "Bénéfice"), tr("Cell after", "Case après"), "Verdict"],
            (
                [
                    each.id,
                    tr("removed", "supprimé") if each.removes else "?" if each.gain is None else str(each.gain),
                    "?" if each.benefit_level is None else str(each.benefit_level),
                    "–" if each.removes else label(each.cell_after),
                    _verdict(each.verdict),
                ]
                for each in option.accidents
            ),
        )
        yield from said(*option.warnings)
        yield from reconstruction(result.criteria)

    ids = [accident.id for accident in result.accidents]
    return Told(
        option.address,
        titled(option.id, option.name),
        apart((cost, QUIET), _verdict(option.verdict)),
        missing=option.missing,
        keys=_OPTION_KEYS,
        picture=f"france-refined-{ids.index(option.accidents[0].id) + 1}" if option.accidents else "",
        tells=tells,
    )
