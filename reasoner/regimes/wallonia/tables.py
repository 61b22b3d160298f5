"""Tables B and D of the Walloon guide as plain headings and rows, for the report and the workbook.

Numbers stay numbers. Beside each coloured number stands a cell that says its colour in words.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import inf

from ontology.language import tr
from ontology.numbers import show
from reasoner.explanations.phrases import id_and_name, semicolons
from reasoner.explanations.sheets import AMBER, GREEN, GREY, RED, Coloured, Sheet, Value
from reasoner.regimes.wallonia.results import AccidentLine, FearedEvent, Light, Selection, SubstanceLine, WalloonVerdict
from reasoner.regimes.wallonia.wording import label, yearly

Cells = Sequence[Value | Coloured]

UNKNOWN = "?"

_FILLS = {"green": GREEN, "orange": AMBER, "red": RED, "grey": GREY}


def table_b(verdict: WalloonVerdict) -> Sheet:
    """A row for each substance of each equipment. The one that decides comes first, with the verdict."""
    headings = tr(
        "Equipment|Substance|Classes and statements|Pressure (barg)|Ma (kg)|Tp − Teb (°C)|S1|S2|S3|Threshold Mc (kg)|"
        "Releasable mass (kg)|X; Y (m)|Selection|Why",
        "Équipement|Substance|Classes et mentions|Pression (barg)|Ma (kg)|Tp − Teb (°C)|S1|S2|S3|Seuil Mc (kg)|"
        "Masse libérable (kg)|X ; Y (m)|Sélection|Pourquoi",
    )
    note = tr(
        "Ma is the reference mass of the hazard that gives the lowest threshold. For a liquid, Mb = Ma / (S1 + S2), "
        "with the sum held within 0.1 to 10. Mc = S3 × the lowest Mb of the equipment.",
        "Ma est la masse de référence du danger qui donne le seuil le plus bas. Pour un liquide, Mb = Ma / (S1 + S2), "
        "la somme restant entre 0,1 et 10. Mc = S3 × le plus petit Mb de l'équipement.",
    )
    rows = [row for equipment in verdict.selection for row in _equipment_rows(equipment)]
    return Sheet(tr("Table B", "Tableau B"), headings.split("|"), rows, [note])


def _equipment_rows(equipment: Selection) -> Iterator[Cells]:
    verdict = Coloured(equipment.label, GREY) if equipment.verdict == "incomplete" else equipment.label
    position = semicolons(show(coordinate, 6) for coordinate in equipment.position)
    whole: Cells = [*map(_number, (equipment.s3, equipment.threshold, equipment.mass)), position, verdict]
    whole = [*whole, equipment.because]
    lines = sorted(equipment.contents, key=lambda line: line.hazards[0].mb if line.hazards else inf)
    for line in lines or (None,):
        substance, classes, coefficients = _substance(line)
        yield [
            id_and_name(equipment.id, equipment.name),
            substance,
            classes,
            _number(equipment.pressure),
            *coefficients,
            *whole,
        ]
        whole = [None] * len(whole)


def _substance(line: SubstanceLine | None) -> tuple[str, str, Cells]:
    if line is None:
        return "", "", [None] * 4
    deciding = line.hazards[0] if line.hazards else None
    ma, s1, s2 = (deciding.ma, deciding.s1, deciding.s2) if deciding else (None, None, None)
    classes = "\n".join(filter(None, (semicolons(line.classes), ", ".join(line.statements))))
    name = f"{line.name} ({label(line.state)})" if line.state else line.name
    return name, classes, [_number(value) for value in (ma, line.above_boiling, s1, s2)]


def table_d(verdict: WalloonVerdict) -> Sheet:
    """For each feared event: its verdict, its releases with their accidents, then the sums that were judged."""
    headings = tr(
        "Equipment|Feared event|Line|Phenomenon|Reach (m)|Public at (m)|Domino|Frequency (/yr)|Finding|"
        "Remarks, and measures that let the risk be accepted",
        "Équipement|Événement redouté|Ligne|Phénomène|Portée (m)|Public à (m)|Domino|Fréquence (/an)|Constat|"
        "Remarques, et mesures qui permettent d'accepter le risque",
    )
    limit = yearly(verdict.frequency_limit, verdict.frequency_limit)
    note = tr(
        f"Green: short of the public, or under {limit}. Red: reaches the public, or not under that limit. Orange: "
        "accepted on a written justification. Grey: unknown. X: a domino effect on selected equipment.",
        f"Vert : n'atteint pas le public, ou sous {limit}. Rouge : atteint le public, ou limite atteinte. Orange : "
        "accepté sur motivation écrite. Gris : inconnu. X : effet domino sur un équipement sélectionné.",
    )
    rows = [[", ".join(event.subsystems), event.name, *row] for event in verdict.feared_events for row in _rows(event)]
    return Sheet(tr("Table D", "Tableau D"), headings.split("|"), rows, [note])


def _rows(event: FearedEvent) -> Iterator[Cells]:
    measures = semicolons(id_and_name(measure.id, measure.name) for measure in event.measures)
    remarks = [event.because, *event.remarks, tr("Measures: ", "Mesures : ") + measures if measures else ""]
    blank = [None] * 4
    heading = tr(f"Verdict (section {event.section} of the guide)", f"Verdict (section {event.section} du guide)")
    yield [heading, *blank, None, _lit(event.label, event.light), "\n".join(filter(None, remarks))]
    for release in event.releases:
        name = tr("Release: ", "Libération : ") + release.name
        yield [name, *blank, _frequency(release.frequency, release.dropped), _dropped(release.dropped), release.because]
        yield from map(_accident, release.accidents)
    if light := event.frequency_light:
        total = tr("Sum of the remaining releases", "Somme des libérations restantes")
        yield [total, *blank, _lit(_frequency(event.frequency), light), _lit(light.word, light), None]
    for each in event.phenomena:
        total = tr("Sum for the phenomenon", "Somme du phénomène")
        summed = [_lit(_frequency(each.frequency), each.light), _lit(each.light.word, each.light)]
        yield [total, each.name, None, None, None, *summed, ", ".join(each.accidents)]


def _accident(line: AccidentLine) -> Cells:
    light = line.light
    return [
        tr("Accident: ", "Accident : ") + line.name,
        line.phenomenon.name if line.phenomenon else UNKNOWN,
        _lit(UNKNOWN if line.reach is None else float(line.reach), light) if light else None,
        _number(line.public_distance) if light else None,
        {True: "X", False: None, None: UNKNOWN}[line.domino],
        _frequency(line.frequency, line.dropped),
        _lit(light.word, light) if light else _dropped(line.dropped),
        line.because,
    ]


def _lit(value: Value, light: Light) -> Coloured:
    return Coloured(value, _FILLS[light.colour])


def _dropped(reason: str | None) -> str | None:
    return label(reason) if reason else None


def _frequency(value: Fraction | None, dropped: str | None = None) -> Value:
    """What was dropped needs no frequency; for anything else, a missing one shows."""
    return UNKNOWN if value is None and not dropped else _number(value)


def _number(value: Fraction | None) -> float | None:
    return None if value is None else float(value)
