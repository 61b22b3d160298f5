"""Low-wind results as text."""

from collections.abc import Sequence
from fractions import Fraction

from causetree.rendering import console
from causetree.societal import print_closing, print_list
from ontology.language import tr
from ontology.numbers import show
from reasoner.regimes.low_wind.results import Likelihood, LowWindCalculation, Plume, Scaling, Sensitivity, ToxicAccident
from reasoner.regimes.low_wind.wording import metres


def print_calculation(result: LowWindCalculation) -> None:
    if result.plumes:
        _print_plumes(result.plumes, result.concentration_ratio)
    if not result.plumes or result.weathers[0].reach is not None:
        console.say((tr("Against stability F and 3 m/s", "Par rapport aux conditions F3"), console.HEADING))
        _print_weathers(result.weathers)
        console.say()
    console.say(result.note)
    _print_likelihood(result.likelihood)
    print_closing((), result.warnings, result.criteria)


def print_sensitivity(result: Sensitivity) -> None:
    reaching = ", ".join(each.id for each in result.accidents if each.newly_reaches_public)
    count = len({(change.regime, change.subject) for change in result.changes})
    if count or reaching:
        outcome = tr("verdicts could change", "des verdicts pourraient changer")
    elif result.missing:
        outcome = tr("incomplete", "incomplet")
    elif result.accidents:
        outcome = tr("no verdict would change", "aucun verdict ne changerait")
    else:
        outcome = tr("the study has no toxic cloud", "l'étude n'a pas de nuage toxique")
    console.say((tr("Low wind: ", "Vent faible : ") + outcome, console.HEADING))
    if reaching:
        console.say(tr(f"Would then reach the public: {reaching}.", f"Atteindraient alors le public : {reaching}."))
    console.say(result.note)
    if result.accidents:
        _print_reaches(result.accidents)
    first: dict[tuple[str, str, str], str] = {}
    for change in result.changes:
        first.setdefault((change.regime, change.subject, change.after), change.because)
    heading = tr(
        "Verdicts that could change, each with the first weather that does it",
        "Verdicts qui pourraient changer, avec les premières conditions qui le font",
    )
    print_list(heading, (first[key] for key in sorted(first, key=lambda key: key[:2])))
    _print_likelihood(result.likelihood)
    print_closing(result.missing, result.warnings, result.criteria)


def _print_reaches(accidents: Sequence[ToxicAccident]) -> None:
    console.say()
    console.say(
        (tr("Reach in each weather", "Portée selon les conditions"), console.HEADING),
        tr(" (* reaches the public)", " (* atteint le public)"),
    )
    weathers = accidents[0].weathers
    console.table(
        ["Accident", "Public", "3 m/s", *(f"({number})" for number, _ in enumerate(weathers, 1))],
        (
            [
                each.id,
                metres(each.public_distance),
                *(_starred(reach, each.public_distance) for reach in (each.reach, *(w.reach for w in each.weathers))),
            ]
            for each in accidents
        ),
    )
    for position, weather in enumerate(weathers):
        factors = sorted(each.weathers[position].distance_factor for each in accidents)
        span = tr(" to ", " à ").join(dict.fromkeys(show(factor, 2) for factor in (factors[0], factors[-1])))
        console.say(f"({position + 1}) {weather.label}{tr(':', ' :')} distance × {span}", indent=2)


def _starred(reach: Fraction | None, public: Fraction | None) -> str:
    return metres(reach) + " *" * (reach is not None and public is not None and reach >= public)


def _print_weathers(weathers: Sequence[Scaling]) -> None:
    headings = [tr("Weather", "Conditions"), "Dose", "Distance"]
    rows = [[each.label, f"× {show(each.dose_factor)}", f"× {show(each.distance_factor, 2)}"] for each in weathers]
    for row, each in zip(rows, weathers, strict=True):
        row += [] if each.reach is None else [metres(each.reach)]
    headings.append(tr("Reach", "Portée"))
    console.table(headings[: len(rows[0])], rows)


def _print_plumes(plumes: Sequence[Plume], ratio: Fraction) -> None:
    rows = [
        [tr("Distance, ", "Distance, ") + reach.label, *(metres(each.distances[n].distance) for each in plumes)]
        for n, reach in enumerate(plumes[0].distances)
    ]
    figures: dict[str, list[Fraction | None]] = {
        tr("Mean concentration, mg/m³", "Concentration moyenne, mg/m³"): [each.mean_concentration for each in plumes],
        tr("On the axis, mg/m³", "Dans l'axe, mg/m³"): [each.axis_concentration for each in plumes],
        tr("On the axis, ppm", "Dans l'axe, ppm"): [each.ppm for each in plumes],
        "Dose, ppm·min": [each.dose for each in plumes],
        tr("Exposure, min", "Exposition, min"): [each.exposure for each in plumes],
    }
    rows += [[name, *(show(value or 0) for value in values)] for name, values in figures.items() if None not in values]
    console.say(
        (tr("Under an inversion", "Sous une inversion"), console.HEADING),
        tr(
            f", low wind gives {show(ratio)} times the concentration at 3 m/s.",
            f", le vent faible donne {show(ratio)} fois la concentration à 3 m/s.",
        ),
    )
    console.table(["", *(each.label for each in plumes)], rows)
    console.say()


def _print_likelihood(likelihood: Likelihood | None) -> None:
    print_list(tr("Likelihood", "Probabilité"), [likelihood.because] if likelihood else [])
