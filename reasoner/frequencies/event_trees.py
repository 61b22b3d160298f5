"""Event trees: a release step's frequency is its release's, times the branch probabilities and credited PFDs."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from math import prod

from ontology.faults import Fault
from ontology.field_names import field_name
from ontology.language import slug, tr
from ontology.missing import Missing
from ontology.model.trees import Release, ReleaseStep
from ontology.numbers import show
from ontology.places import Address
from reasoner.frequencies.mitigation import Mitigation
from reasoner.frequencies.releases import SolvedRelease
from reasoner.frequencies.results import StepFrequency
from reasoner.lopa.credit import TooEntangledError
from reasoner.lopa.wording import per_year
from reasoner.results import CheckResult


@dataclass(frozen=True)
class _PathToStep:
    """What lies between the release and a step."""

    probabilities: tuple[Fraction, ...] = ()
    measures: tuple[str, ...] = ()
    missing: tuple[Missing, ...] = ()


class EventTrees:
    """`faults` gathers the branch probabilities that are out of range."""

    def __init__(self, checked: CheckResult) -> None:
        self._values = checked.values
        self._errors = {found.address[:2]: found for found in checked.findings if found.severity == "error"}
        self.mitigation = Mitigation(checked.values)
        self.faults: list[Fault] = []

    def steps(self, solved: SolvedRelease) -> tuple[StepFrequency, ...]:
        """Every step of a release, each before those that follow it."""
        return tuple(self._following(solved, solved.release, solved.result.address, _PathToStep(), 0))

    def _following(
        self, solved: SolvedRelease, above: Release | ReleaseStep, address: Address, way: _PathToStep, depth: int
    ) -> Iterator[StepFrequency]:
        for position, step in enumerate(above.steps):
            here = (*address, "steps", position)
            id = step.id or slug(step.name) or "unnamed"
            name = step.label or id
            measures = (*above.measures, *step.branch_measures)
            onward = _PathToStep(
                (*way.probabilities, step.probability or Fraction(1)),
                tuple(dict.fromkeys((*way.measures, *measures))),
                (*way.missing, *self._lacks(step, f"'{name}' ({solved.result.id})", measures, here)),
            )
            yield self._quantified(solved, onward, StepFrequency(id, name, depth, None, (), "", (), (), here))
            yield from self._following(solved, step, here, onward, depth + 1)

    def _lacks(self, step: ReleaseStep, name: str, measures: tuple[str, ...], address: Address) -> Iterator[Missing]:
        if step.probability is None:
            yield Missing(
                address,
                "probability",
                f"The step {name} needs a {field_name('probability')} (1 if it always follows).",
                f"Il faut une {field_name('probability')} à l'étape {name} (1 si elle suit toujours).",
            )
        elif not 0 < step.probability <= 1:
            fault = improbable(tr(f"The step {name}", f"L'étape {name}"), step.probability, address)
            self.faults.append(fault)
            yield Missing(address, "probability", fault.message)
        elif step.suggested:
            yield Missing(
                address,
                "suggested",
                f"The step {name} is a suggestion that nobody has reviewed. Review it.",
                f"L'étape {name} est une suggestion que personne n'a revue. Passez-la en revue.",
            )
        for id in measures:
            if id not in self._values.study.measures:
                yield Missing(
                    address,
                    "",
                    f"'{id}', before the step {name}, is not a measure of the study. Correct the name.",
                    f"'{id}', avant l'étape {name}, n'est pas une mesure de l'étude. Corrigez le nom.",
                )
            elif error := self._errors.get(("measures", id)):
                yield Missing(("measures", id), "pfd" if error.rule == "out-of-range" else "", error.message)

    def _quantified(self, solved: SolvedRelease, way: _PathToStep, step: StepFrequency) -> StepFrequency:
        release = solved.result
        if missing := tuple(dict.fromkeys((*release.missing, *way.missing))):
            return replace(step, missing=missing, because=" ".join(missing))
        try:
            passed = self.mitigation.passing(solved, way.measures)
        except TooEntangledError:
            reason = Missing(
                step.address,
                "",
                f"Too many measures before the step '{step.name}' depend on each other. Merge those that act as one.",
                f"Trop de mesures dépendantes avant l'étape '{step.name}'. Fusionnez celles qui agissent ensemble.",
            )
            return replace(step, missing=(reason,), because=reason)
        refused = {refusal.id for refusal in passed.not_credited}
        factors = [f"{per_year(release.frequency)} {tr('for', 'pour')} {release.id}", *map(show, way.probabilities)]
        for id in passed.credited:
            partly = (
                tr(" (for some initiators only)", " (pour certains initiateurs seulement)") if id in refused else ""
            )
            factors.append(f"PFD {show(self._values.measure(id).pfd)} {tr('of', 'de')} {id}{partly}")
        refusals = [tr(" No credit: ", " Aucun crédit : ") + f"{refusal.because}." for refusal in passed.not_credited]
        return replace(
            step,
            frequency=passed.frequency * prod(way.probabilities),
            because=" × ".join(factors) + "." + "".join(refusals),
            credited=passed.credited,
            not_credited=passed.not_credited,
        )


def improbable(holder: str, probability: Fraction, address: Address) -> Fault:
    shown = show(probability, 6)
    return Fault(
        tr(f"{holder} has the probability {shown}.", f"{holder} a la probabilité {shown}."),
        tr("Give one above 0 and at most 1.", "Donnez une valeur supérieure à 0 et au plus égale à 1."),
        address=(*address, "probability"),
    )
