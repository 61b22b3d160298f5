"""The pages of low wind: for a study's toxic clouds, and for one release."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial

from ontology.language import tr
from ontology.numbers import show
from reasoner.explanations.page import Heading, Headline, Item, Page, Paragraph, Row, Section, Span, Table, listed
from reasoner.explanations.phrases import colon
from reasoner.explanations.verdicts import OCCURRENCE, closing
from reasoner.regimes.low_wind.results import LowWindCalculation, Plume, Sensitivity, ToxicAccident, VerdictChange
from reasoner.regimes.low_wind.wording import metres


def sensitivity_page(result: Sensitivity) -> Page:
    because = (_reaching(result), result.likelihood.because if result.likelihood else "", result.note)
    title = tr("Low wind", "Vent faible")
    yield Headline(title, _outcome(result), because, result.missing, result.warnings, result.criteria)
    yield Section(tr("Toxic clouds", "Nuages toxiques"), [_cloud(each) for each in result.accidents], "Accident")
    changes: dict[tuple[str, str], list[VerdictChange]] = defaultdict(list)
    for change in result.changes:
        changes[change.regime, change.subject].append(change)
    items = [_change(changes[subject]) for subject in sorted(changes)]
    yield Section(tr("Verdicts that could change", "Verdicts qui pourraient changer"), items, "Verdict")
    yield from closing(result.missing, result.warnings, result.criteria)


def sensitivity_in_brief(result: Sensitivity) -> Iterator[str]:
    """For the foot of the French verdict."""
    yield result.note
    if reaching := _reaching(result):
        yield reaching
    yield from _first_weathers(result.changes)
    if not (result.changes or reaching or result.missing):
        yield tr("No cell would change.", "Aucune case ne changerait.")
    yield from result.missing
    yield from result.warnings


def calculation_page(result: LowWindCalculation) -> Page:
    if result.plumes:
        yield from _plumes(result.plumes, result.concentration_ratio)
    has_reach = result.weathers[0].reach is not None
    if has_reach or not result.plumes:
        headings = [tr("Weather", "Conditions"), "Dose", "Distance"]
        if has_reach:
            headings.append(tr("Reach", "Portée"))
        rows = []
        for each in result.weathers:
            cells = [
                each.label,
                f"× {show(each.dose_factor)}",
                f"× {show(each.distance_factor, 2)}",
                metres(each.reach),
            ]
            rows.append(Row(cells[: len(headings)]))
        yield Heading(tr("Against stability F and 3 m/s", "Par rapport aux conditions F3"))
        yield Table(headings, rows)
    yield Paragraph(result.note)
    if result.likelihood:
        yield from listed(tr("Likelihood", "Probabilité"), [result.likelihood.because])
    yield from closing((), result.warnings, result.criteria)


def _reaching(result: Sensitivity) -> str:
    ids = ", ".join(each.id for each in result.accidents if each.newly_reaches_public)
    return colon(tr("Would then reach the public", "Atteindraient alors le public"), f"{ids}.") if ids else ""


def _outcome(result: Sensitivity) -> Span:
    if result.changes or _reaching(result):
        return Span(tr("verdicts could change", "des verdicts pourraient changer"), "doubtful")
    if result.missing:
        return Span(tr("incomplete", "incomplet"), "unknown")
    if result.accidents:
        return Span(tr("no verdict would change", "aucun verdict ne changerait"), "neutral")
    return Span(tr("the study has no toxic cloud", "l'étude n'a pas de nuage toxique"), "neutral")


def _first_weathers(changes: Sequence[VerdictChange]) -> list[str]:
    """Each change of a verdict, in the first weather that brings it about."""
    first: dict[tuple[str, str], str] = {}
    for change in changes:
        first.setdefault((change.subject, change.after), change.because)
    return list(first.values())


def _change(changes: Sequence[VerdictChange]) -> Item:
    first, *worse = _first_weathers(changes)
    others = tuple(change.because for change in changes[1:] if change.because not in worse)
    return Item("", first, reasons=worse, working=lambda: [Paragraph(others)])


def _cloud(cloud: ToxicAccident) -> Item:
    farthest = max((weather.reach for weather in cloud.weathers if weather.reach is not None), default=None)
    verdict: str | Span = ""
    if cloud.missing:
        verdict = Span(tr("incomplete", "incomplet"), "unknown")
    elif cloud.newly_reaches_public:
        verdict = Span(tr("would reach the public", "atteindrait le public"), "doubtful")
    return Item(
        cloud.id,
        cloud.name,
        verdict,
        figures={
            tr("Public at", "Public à"): metres(cloud.public_distance),
            tr("Reach at 3 m/s", "Portée à 3 m/s"): metres(cloud.reach),
            tr("In the worst weather", "Au pire"): metres(farthest),
        },
        note=f"{metres(cloud.reach)} → {metres(farthest)}",
        working=partial(_reaches, cloud),
        missing=cloud.missing,
        address=cloud.address,
        keys=("reach", "release_duration", *OCCURRENCE),
    )


def _reaches(cloud: ToxicAccident) -> Page:
    weathers = [("F3, 3 m/s", Fraction(1), cloud.reach)]
    weathers += [(weather.label, weather.distance_factor, weather.reach) for weather in cloud.weathers]
    rows = []
    for name, factor, reach in weathers:
        public: str | Span = tr("not reached", "non atteint")
        if reach is None or cloud.public_distance is None:
            public = "?"
        elif reach >= cloud.public_distance:
            public = Span(tr("reached", "atteint"), "bad")
        rows.append(Row([name, show(factor, 2), metres(reach), public]))
    yield Table([tr("Weather", "Conditions"), "×", tr("Reach", "Portée"), "Public"], rows)


def _plumes(plumes: Sequence[Plume], ratio: Fraction) -> Page:
    rows = [
        Row([f"Distance, {reach.label}", *(metres(each.distances[position].distance) for each in plumes)])
        for position, reach in enumerate(plumes[0].distances)
    ]
    figures: dict[str, list[Fraction | None]] = {
        tr("Mean concentration, mg/m³", "Concentration moyenne, mg/m³"): [each.mean_concentration for each in plumes],
        tr("On the axis, mg/m³", "Dans l'axe, mg/m³"): [each.axis_concentration for each in plumes],
        tr("On the axis, ppm", "Dans l'axe, ppm"): [each.ppm for each in plumes],
        "Dose, ppm·min": [each.dose for each in plumes],
        tr("Exposure, min", "Exposition, min"): [each.exposure for each in plumes],
    }
    for name, values in figures.items():
        if None not in values:
            rows.append(Row([name, *(show(value or 0) for value in values)]))
    yield Paragraph(
        tr(
            f"Under an inversion, low wind gives {show(ratio)} times the concentration at 3 m/s.",
            f"Sous une inversion, le vent faible donne {show(ratio)} fois la concentration à 3 m/s.",
        )
    )
    yield Table(["", *(each.label for each in plumes)], rows)
