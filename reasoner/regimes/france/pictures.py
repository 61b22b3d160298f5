"""The French pictures: the risk grid, and the refined grid of each accident that has options."""

from collections import defaultdict

from ontology.language import tr
from ontology.model.criteria import caveats
from ontology.model.france import Cell
from ontology.numbers import show
from reasoner.explanations.pictures import Box, Matrix, Picture, Shade
from reasoner.regimes.france.grid import CLASSES, SEVERITIES, band_name
from reasoner.regimes.france.results import FrenchAccident, FrenchVerdict, RefinedCell
from reasoner.regimes.france.wording import label

MOST_BANDS = 10
LEVELS = range(10, 0, -1)

_SHADES: dict[Cell, Shade] = {
    "acceptable": "none",
    "mmr-1": "light",
    "mmr-2": "medium",
    "partial-no": "dark",
    "no": "dark",
}
_GRID_CRITERIA = ("class_limits", "severity", "grid", "grid_rows", "new_site", "most_in_mmr_2")


def french_pictures(verdict: FrenchVerdict) -> tuple[Picture, ...]:
    refined = (refined_grid(accident, verdict) for accident in verdict.accidents)
    return (risk_grid(verdict), *filter(None, refined))


def risk_grid(verdict: FrenchVerdict) -> Matrix:
    entries: dict[tuple[str | None, str | None], list[str]] = defaultdict(list)
    for accident in verdict.accidents:
        raised = accident.grid_cell not in (None, accident.cell)
        entries[accident.severity, accident.class_].append(accident.id + ("*" if raised else ""))
    notes = [verdict.because]
    if any(accident.grid_cell not in (None, accident.cell) for accident in verdict.accidents):
        notes.append(
            tr(
                "* Counts as NO: too many accidents are in MMR rank 2 by their lethal effects.",
                "* Vaut NON : trop d'accidents sont en MMR rang 2 par leurs effets létaux.",
            )
        )
    if unplaced := ", ".join(accident.id for accident in verdict.accidents if accident.grid_cell is None):
        notes.append(tr(f"Incomplete, so not shown: {unplaced}.", f"Incomplets, donc absents : {unplaced}."))
    limits = [show(limit) for limit in verdict.class_limits]
    ranges = [*(f"< {limit}" for limit in limits), f"≥ {limits[-1]}"]
    severities = SEVERITIES[::-1]
    return Matrix(
        id="france-grid",
        title=tr("Risk grid: ", "Grille MMR : ") + verdict.label,
        x_label=tr("Probability class, per year", "Classe de probabilité, par an"),
        y_label=tr("Severity", "Gravité"),
        columns=tuple(f"{class_} ({limit})" for class_, limit in zip(CLASSES, ranges, strict=True)),
        rows=tuple(map(label, severities)),
        boxes=tuple(
            tuple(
                Box(label(cell), _SHADES[cell], tuple(entries[severity, class_]))
                for class_, cell in zip(CLASSES, verdict.grid[severity], strict=True)
            )
            for severity in severities
        ),
        notes=(*notes, *caveats(each for each in verdict.criteria if each.id in _GRID_CRITERIA)),
    )


def refined_grid(accident: FrenchAccident, verdict: FrenchVerdict) -> Matrix | None:
    """Table 4 of the guide: the accident, and where each option leaves it. None without an option to show."""
    assessed = {option.id: each for option in verdict.options for each in option.accidents if each.id == accident.id}
    moved = {f"{id} ({each.gain})": each.residual for id, each in assessed.items() if each.residual}
    if accident.refined is None or not moved:
        return None
    places: dict[str, RefinedCell] = {accident.id: accident.refined} | moved
    taken = sorted({place.half_decade for place in places.values()})
    bands = list(range(min(taken[0] - 1, taken[-1] - 4), taken[-1] + 2))
    bands = bands if len(bands) <= MOST_BANDS else taken

    def box(level: int, band: int) -> Box:
        here = tuple(name for name, place in places.items() if (place.level, place.half_decade) == (level, band))
        if accident.id in here:
            return Box("", "medium", here)
        return Box("", "light" if here else "none", here)

    notes = [
        tr(
            "Each option stands where its least-moved residual scenario is, with its gain in cells. F4- starts at 1e-5 "
            "a year and F4+ at 3.16e-5.",
            "Chaque option figure là où est son scénario résiduel le moins déplacé, avec son gain en cases. F4- "
            "commence à 1e-5 par an et F4+ à 3,16e-5.",
        )
    ]
    if removing := ", ".join(id for id, each in assessed.items() if each.removes):
        notes.append(tr(f"The accident is removed by {removing}.", f"L'accident est supprimé par {removing}."))
    return Matrix(
        id=f"france-refined-{verdict.accidents.index(accident) + 1}",
        title=tr("Refined grid: ", "Grille affinée : ") + accident.name,
        x_label=tr("Frequency, in half decades", "Fréquence, en demi-décades"),
        y_label=tr("Severity level", "Niveau de gravité"),
        columns=tuple(map(band_name, bands)),
        rows=tuple(map(str, LEVELS)),
        boxes=tuple(tuple(box(level, band) for band in bands) for level in LEVELS),
        notes=(*notes, *caveats(each for each in verdict.criteria if each.id == "refined_grid")),
    )
