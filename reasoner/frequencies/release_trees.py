"""A release as one fault tree, whose top event's probability is the release's frequency.

A fault tree knows only probabilities, and a plain OR of initiators would give less than their sum. So the initiators
are made to exclude each other, as shares of one year: the first occurs with its frequency, the next with its frequency
over what the first has left, and so on. The OR of exclusive cases is their sum, exactly.

Frequencies that add up to more than 1 do not fit in a year. The heaviest case is then split on one of its measures or
conditions (it fails, it holds), and a half with no open path is dropped, until they fit. Where the release itself
comes more than once a year, the tree counts over a tenth of a year, or a hundredth, and its label says so.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.model.fault_trees import BasicEvent, FaultTree, Gate, constant
from ontology.numbers import show
from reasoner.frequencies.openings import EVENT, Opening
from reasoner.frequencies.releases import ReleaseSolver
from reasoner.frequencies.results import unknown_release
from reasoner.results import CheckResult

MOST_SPLITS = 1000


@dataclass(frozen=True)
class _Case:
    """An initiator's occurrences in which some variables are known to be true or false."""

    opening: Opening
    rate: Fraction
    settled: Mapping[int, bool]

    @property
    def chances(self) -> dict[int, Fraction]:
        return {**self.opening.chances, **{variable: Fraction(holds) for variable, holds in self.settled.items()}}

    @property
    def frequency(self) -> Fraction:
        return self.rate * self.opening.diagram.probability(self.chances)

    def halves(self) -> Iterator["_Case"]:
        """Split on the variable that matters most."""
        chances = self.chances
        slopes = self.opening.diagram.sensitivities(chances)
        free = [variable for variable in slopes if 0 < chances[variable] < 1]
        chosen = max(free, key=lambda variable: (slopes[variable] * chances[variable], -chances[variable]))
        for holds, share in ((True, chances[chosen]), (False, 1 - chances[chosen])):
            half = _Case(self.opening, self.rate * share, {**self.settled, chosen: holds})
            if half.frequency:
                yield half


def release_fault_tree(checked: CheckResult, id: str) -> FaultTree:
    """The fault tree of SUBSYSTEM/RELEASE. Raises InputError if there is no such release, or it is incomplete."""
    solver = ReleaseSolver(checked)
    if id not in solver.keys:
        raise InputError(unknown_release(id, list(solver.keys)))
    solved = solver.solved(id)
    result = solved.result
    if result.frequency is None:
        message = tr(f"The frequency of {id} is incomplete.", f"La fréquence de {id} est incomplète.")
        raise InputError(*(Fault(message, missing, address=result.address) for missing in result.missing))
    period = Fraction(1)
    if not result.is_as_stated:
        cases = _fitting_cases(solved.openings, result.frequency)
        while period * sum(case.rate for case in cases) > 1:
            period /= 10
        gates, events = _exclusive_cases(cases, period, solver.name)
    else:
        while period * result.frequency > 1:
            period /= 10
        gates, events = {"cases": Gate("or", ("stated",))}, {"stated": BasicEvent(period * result.frequency)}
    top = f"release {id}"
    gates[top] = gates.pop("cases")._replace(label=result.name)
    return FaultTree(top, gates, events, f"{id}. {_reading(period, result.frequency)} {result.because}")


def _fitting_cases(openings: tuple[Opening, ...], frequency: Fraction) -> list[_Case]:
    whole = [_Case(opening, opening.rate, {}) for opening in openings]
    if frequency > 1:
        return whole
    slack = [(case.rate - case.frequency, case) for case in whole]
    for _ in range(MOST_SPLITS):
        if sum(case.rate for _, case in slack) <= 1:
            return [case for _, case in slack]
        _, heaviest = slack.pop(max(range(len(slack)), key=lambda position: slack[position][0]))
        slack += [(half.rate - half.frequency, half) for half in heaviest.halves()]
    return whole


def _exclusive_cases(
    cases: list[_Case], period: Fraction, name_of: Callable[[str], str]
) -> tuple[dict[str, Gate], dict[str, BasicEvent]]:
    gates: dict[str, Gate] = {}
    events: dict[str, BasicEvent] = {}
    left, none_before, tops = Fraction(1), list[str](), []
    for number, case in enumerate(sorted(cases, key=lambda case: case.rate), start=1):
        opening, prefix = case.opening, f"case {number} "
        settled = {EVENT + opening.variables[variable]: holds for variable, holds in case.settled.items()}
        start = prefix + opening.initiator
        events[start] = BasicEvent(period * case.rate / left, _described(case, name_of))
        left -= period * case.rate
        names = {}
        for name, event in opening.tree.events.items():
            label = name_of(name.removeprefix(EVENT))
            if name in settled:
                names[name] = prefix + name
                gates[names[name]] = constant(settled[name], label)
            else:
                shared = events.get(name, event).probability == event.probability
                names[name] = name if shared else prefix + name
                events[names[name]] = BasicEvent(event.probability, label)
        for name, gate in opening.tree.gates.items():
            names[name] = prefix + name
            gates[names[name]] = gate._replace(inputs=tuple(names[used] for used in gate.inputs))
        tops.append(prefix.strip())
        gates[tops[-1]] = Gate("and", (*none_before, start, names[opening.tree.top]), label=events[start].label)
        if number < len(cases):
            gates[f"not case {number}"] = Gate("not", (start,))
            gates[f"none up to case {number}"] = Gate("and", (*none_before, f"not case {number}"))
            none_before = [f"none up to case {number}"]
    gates["cases"] = Gate("or", tuple(tops))
    return gates, events


def _described(case: _Case, name_of: Callable[[str], str]) -> str:
    opening = case.opening
    words = {True: tr("with", "avec"), False: tr("without", "sans")}
    known = "".join(f", {words[holds]} [{opening.variables[variable]}]" for variable, holds in case.settled.items())
    own = f"{name_of(opening.initiator)} ({show(opening.rate, 6)}{tr('/yr', '/an')})"
    return f"{own}{known}{tr(': ', ' : ')}{show(case.rate, 6)}{tr('/yr', '/an')}" if known else own


def _reading(period: Fraction, frequency: Fraction) -> str:
    shown = show(frequency, 6)
    if period == 1:
        return tr(
            f"The probability of the top event is the release's frequency per year, {shown}.",
            f"La probabilité de l'événement sommet est la fréquence annuelle de la libération, {shown}.",
        )
    return tr(
        f"Multiply the probability of the top event by {1 / period} to get the release's frequency per year, {shown}.",
        f"Multipliez la probabilité de l'événement sommet par {1 / period} pour obtenir la fréquence annuelle de la "
        f"libération, {shown}.",
    )
