"""Tables B and D of the Walloon verdict, for a terminal."""

from collections.abc import Sequence
from fractions import Fraction
from typing import TypeVar

from causetree.rendering import console
from causetree.rendering.console import Span
from causetree.societal import print_closing, print_lead, print_ruled_out
from ontology.language import tr
from ontology.numbers import show
from reasoner.regimes.wallonia.results import (
    AccidentLine,
    FearedEvent,
    HazardThreshold,
    Light,
    Selection,
    SubstanceLine,
    WalloonVerdict,
)
from reasoner.regimes.wallonia.wording import colour_label, kg, label, metres, some, yearly

T = TypeVar("T")

MOST_LISTED = 30
STYLES = {"green": console.GOOD, "orange": console.DOUBTFUL, "red": console.BAD, "grey": console.DOUBTFUL}


def print_wallonia(result: WalloonVerdict, everything: bool) -> None:
    style = {"acceptable": console.GOOD, "unacceptable": console.BAD}.get(result.verdict, console.DOUBTFUL)
    console.say(
        (tr("Walloon safety report: ", "Rapport de sécurité wallon : "), console.HEADING), (result.label, style)
    )
    console.say(result.because)
    print_lead(result.missing, result.warnings)
    if result.feared_events:
        _heading(tr("Feared events (table D)", "Événements redoutés (tableau D)"))
        for event in _first(result.feared_events, everything):
            _print_event(event, result.frequency_limit, everything)
        _more(result.feared_events, everything)
    if result.selection:
        _heading(tr("Dangerous equipment (table B)", "Équipements dangereux (tableau B)"))
        console.say((_key_to_table_b(), console.QUIET))
        lines = sorted(
            result.selection, key=lambda line: ("selected", "incomplete", "not-selected").index(line.verdict)
        )
        for line in _first(lines, everything):
            _print_selection(line, everything)
        _more(lines, everything)
    print_ruled_out(waiver for waiver in result.ruled_out if "ruled_out" in waiver.address)  # table D has the releases
    print_closing(_shortened(result.missing, everything), _shortened(result.warnings, everything), result.criteria)


def _print_event(event: FearedEvent, limit: Fraction, everything: bool) -> None:
    console.say()
    console.say(_title(event.id, event.name), (event.label, STYLES[event.light.colour]), f" (§{event.section})")
    console.say(event.because, indent=2)
    if everything or event.verdict in ("unacceptable", "justified"):
        for release in event.releases:
            state = (
                tr("impossible", "impossible") if release.dropped == "impossible" else yearly(release.frequency, limit)
            )
            dropped = tr(", dropped", ", écartée") if release.dropped in ("distance", "slow") else ""
            console.say(f"{release.id}{_colon()}{state}{dropped}", indent=2)
            for accident in release.accidents if release.dropped != "impossible" else ():
                console.say(*_accident(accident, limit), indent=4)
                if accident.domino is not False:
                    console.say(_domino(accident), indent=6)
        if event.frequency_light:
            lead = tr("Sum of the remaining releases: ", "Somme des libérations restantes : ")
            console.say(lead, yearly(event.frequency, limit), *_light(event.frequency_light), indent=2)
        for summed in event.phenomena:
            lead = tr(f"Sum, {summed.name}: ", f"Somme, {summed.name} : ")
            console.say(lead, yearly(summed.frequency, limit), *_light(summed.light), indent=2)
    for remark in event.remarks:
        console.say(tr("Stated: ", "Déclaré : "), remark, indent=2)
    if everything and event.measures:
        console.say(tr("Measures: ", "Mesures : "), ", ".join(measure.id for measure in event.measures), indent=2)


def _accident(line: AccidentLine, limit: Fraction) -> list[Span]:
    kind = f"{line.phenomenon.name}, " if line.phenomenon else ""
    spans: list[Span] = [f"{line.id}{_colon()}{kind}{yearly(line.frequency, limit)}"]
    if line.light:
        spans += [", ", "? m" if line.reach is None else metres(line.reach), *_light(line.light)]
    return [*spans, tr(", slow", ", lent")] if line.dropped == "slow" else spans


def _domino(line: AccidentLine) -> str:
    if not line.domino:
        return tr("Domino effect: unknown", "Effet domino : inconnu")
    return tr("Domino effect on ", "Effet domino sur ") + some(line.touches)


def _light(light: Light) -> list[Span]:
    return [" ", (f"[{colour_label(light.colour)}{_colon()}{light.word}]", STYLES[light.colour])]


def _key_to_table_b() -> str:
    return tr(
        "Ma is a hazard's reference mass. S1 and S2 correct it for the temperature, giving Mb; S3 corrects Mb for "
        "neighbours, giving Mc. ≤ marks a mass that missing data, such as an LC50, could lower.",
        "Ma est la masse de référence d'un danger. S1 et S2 la corrigent de la température, d'où Mb ; S3 corrige Mb du "
        "voisinage, d'où Mc. ≤ signale une masse qu'une donnée manquante, telle une CL50, pourrait abaisser.",
    )


def _print_selection(line: Selection, everything: bool) -> None:
    style = {"selected": console.HEADING, "incomplete": console.DOUBTFUL}.get(line.verdict, "")
    console.say()
    console.say(_title(line.id, line.name), (line.label, style), f" (§{line.section})")
    console.say(line.because, indent=2)
    if line.verdict == "incomplete" and line.threshold is not None:
        mass, threshold = "?" if line.mass is None else kg(line.mass), _mass(line.threshold, line.upper_bound)
        console.say(tr(f"Mass {mass}, threshold {threshold}.", f"Masse {mass}, seuil {threshold}."), indent=2)
    for content in line.contents:
        for position, hazard in enumerate(content.hazards):
            if everything or position == 0 or hazard.upper_bound:
                _print_working(content, hazard)
    if line.distance is not None and line.s3 is not None and line.threshold is not None:
        near = tr(f"{metres(line.distance)} from {line.neighbour}", f"À {metres(line.distance)} de {line.neighbour}")
        console.say(f"{near}{_colon()}S3 {show(line.s3)}, Mc {_mass(line.threshold, line.upper_bound)}", indent=2)
    if line.to_examine:
        events = ", ".join(event.name for event in line.to_examine)
        console.say(tr("Still to examine (§4): ", "Reste à examiner (§4) : "), events, indent=2)


def _print_working(content: SubstanceLine, hazard: HazardThreshold) -> None:
    figures = [f"Ma {kg(hazard.ma)}"]
    if content.state == "liquid":
        figures.append(f"Tp−Teb {_number(content.above_boiling)} °C")
        figures += [f"{name} {_number(value)}" for name, value in (("S1", hazard.s1), ("S2", hazard.s2))]
    state = label(content.state) if content.state else "?"
    figures.append(f"Mb {_mass(hazard.mb, hazard.upper_bound)}")
    kind = hazard.id if hazard.id[0].isupper() else hazard.name[0].lower() + hazard.name[1:]
    console.say(f"{content.name} ({state}, {kind})", indent=2)
    console.say(", ".join(figures), indent=4)


def _number(value: Fraction | None) -> str:
    return "?" if value is None else show(value)


def _mass(mass: Fraction, upper_bound: bool) -> str:
    return "≤ " * upper_bound + kg(mass)


def _title(id: str, name: str) -> Span:
    return (id if name == id else f"{id} {name}") + _colon(), console.HEADING


def _heading(title: str) -> None:
    console.say()
    console.say((title, console.HEADING))
    console.say("─" * len(title))


def _colon() -> str:
    return tr(": ", " : ")


def _first(items: Sequence[T], everything: bool) -> Sequence[T]:
    return items if everything else items[:MOST_LISTED]


def _rest(items: Sequence[object], everything: bool) -> list[str]:
    more = len(items) - len(_first(items, everything))
    return [tr(f"… and {more} more; --all lists them.", f"… et {more} autres ; --all les donne.")] if more else []


def _more(items: Sequence[object], everything: bool) -> None:
    for line in _rest(items, everything):
        console.say(line)


def _shortened(lines: Sequence[str], everything: bool) -> list[str]:
    return [*_first(lines, everything), *_rest(lines, everything)]
