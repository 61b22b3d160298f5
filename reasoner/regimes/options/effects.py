"""Accidents as they are, and as each option would leave them."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from ontology.faults import Fault, InputError
from ontology.field_names import field_name
from ontology.language import did_you_mean, tr
from ontology.missing import Missing
from ontology.model.accidents import Accident
from ontology.model.harm import Damage, Exposed
from ontology.model.options import Residual, ResidualScenario
from ontology.model.study import Study
from reasoner.frequencies import AccidentFrequency, Frequencies, study_frequencies
from reasoner.lopa.results import Refusal
from reasoner.lopa.wording import per_year
from reasoner.regimes.options.additions import with_additions
from reasoner.results import CheckResult


@dataclass(frozen=True)
class Change:
    """What an option leaves of one accident, with all that it does not state carried over.

    `keys` are those that the option states or computes. `notes` say how a computed frequency came about.
    """

    accident: str
    scenarios: tuple[ResidualScenario, ...]
    keys: frozenset[str]
    notes: tuple[str, ...]
    missing: tuple[Missing, ...]


@dataclass(frozen=True)
class _Recomputed:
    accident: AccidentFrequency
    refusals: tuple[Refusal, ...]


class OptionEffects:
    """The frequencies of a study's accidents, with and without each option.

    `check` is also called on the changed study of each option that adds a measure, so give it a checker of its own.
    """

    def __init__(self, study: Study, check: Callable[[Study], CheckResult]) -> None:
        self._study = study
        self._check = check
        self._changes: dict[str, tuple[Change, ...]] = {}

    @cached_property
    def frequencies(self) -> Frequencies:
        return study_frequencies(self._check(self._study))

    def changes(self, option: str) -> tuple[Change, ...]:
        """Raises InputError for an accident, a measure or a place in a tree that the study does not have."""
        if option not in self._changes:
            after, accidents = self._study.options[option].after, self._study.accidents
            if unknown := [self._unknown(option, id) for id in after if id not in accidents]:
                raise InputError(*unknown)
            computed = dict(self._recomputed(option))
            self._changes[option] = tuple(
                self._change(option, id, after.get(id, Residual()), computed.get(id))
                for id in accidents
                if id in after or id in computed
            )
        return self._changes[option]

    def _unknown(self, option: str, id: str) -> Fault:
        return Fault(
            tr(
                f"The option {option} acts on the unknown accident '{id}'.",
                f"L'option {option} agit sur l'accident inconnu '{id}'.",
            ),
            did_you_mean(id, self._study.accidents)
            or tr(f"Add it under {field_name('accidents')}.", f"Ajoutez-le sous {field_name('accidents')}."),
            address=("options", option, "after", id),
        )

    def _recomputed(self, option: str) -> Iterator[tuple[str, _Recomputed]]:
        """The accidents that the added measures act on, or would act on if they earned credit."""
        added = {addition.measure for addition in self._study.options[option].adds}
        if not added:
            return
        changed = with_additions(self._study, option)
        checked = self._check(changed)
        frequencies = study_frequencies(checked)
        for id, accident in changed.accidents.items():
            before, after = self.frequencies.accident(id), frequencies.accident(id)
            refusals = {r.because: r for r in _refusals(accident, checked, frequencies) if r.id in added}
            if refusals or after.frequency != before.frequency:
                yield id, _Recomputed(after, tuple(refusals.values()))

    def _change(self, option: str, id: str, residual: Residual, computed: _Recomputed | None) -> Change:
        accident, before = self._study.accidents[id], self.frequencies.accident(id)
        keys = {key for scenario in residual.scenarios for key, value in scenario if value not in (None, ())}
        frequency, notes, missing = before.frequency, [], list(before.missing)
        if computed:
            keys.add("frequency")
            frequency = computed.accident.frequency
            missing += computed.accident.missing
            if frequency is not None and frequency == before.frequency:
                notes.append(tr("The added measure leaves the frequency as it is.", "La fréquence reste la même."))
            elif frequency is not None and before.frequency is not None:
                old, new = per_year(before.frequency), per_year(frequency)
                notes.append(
                    tr(
                        f"With the added measure, the trees give {new} instead of {old}.",
                        f"Avec la mesure ajoutée, les arbres donnent {new} au lieu de {old}.",
                    )
                )
            if residual.frequency is not None:
                notes.append(
                    tr(
                        f"Of that and the frequency stated in {field_name('after')}, the higher counts.",
                        f"De celle-ci et de la fréquence indiquée dans {field_name('after')}, la plus élevée compte.",
                    )
                )
                residual = residual.but(frequency=max(residual.frequency, frequency or 0))
            for refusal in computed.refusals:
                # A dependence is a finding about the option; any other refusal is a gap in its description.
                words = tr(f"No credit: {refusal.because}.", f"Aucun crédit : {refusal.because}.")
                if refusal.reason == "dependent":
                    notes.append(words)
                else:
                    missing.append(Missing(("measures", refusal.id), refusal.key, words))
        elif not keys:
            missing.append(
                Missing(
                    ("options", option),
                    "after",
                    f"Nothing is said of {id} afterwards. Give its new {field_name('frequency')}, "
                    f"{field_name('exposed')} or {field_name('damage')}.",
                    f"Rien n'est dit de {id} ensuite. Donnez ses nouvelles valeurs : {field_name('frequency')}, "
                    f"{field_name('exposed')} ou {field_name('damage')}.",
                )
            )
        scenarios = tuple(_completed(scenario, accident, frequency) for scenario in residual.scenarios)
        return Change(id, scenarios, frozenset(keys), tuple(notes), tuple(dict.fromkeys(missing)))


def no_accidents() -> Missing:
    return Missing(
        (),
        "accidents",
        f"The study has no accidents. Describe them under {field_name('accidents')}.",
        f"L'étude n'a aucun accident. Décrivez-les sous {field_name('accidents')}.",
    )


def no_effect(option: str) -> Missing:
    return Missing(
        ("options", option),
        "after",
        f"The option {option} changes no accident. State its effect in {field_name('after')}, or let it add a measure "
        "to a tree from which an accident takes its frequency.",
        f"L'option {option} ne change aucun accident. Donnez son effet dans {field_name('after')}, ou faites-lui "
        "ajouter une mesure à un arbre dont un accident tire sa fréquence.",
    )


def _refusals(accident: Accident, checked: CheckResult, frequencies: Frequencies) -> Iterator[Refusal]:
    """The measures without credit on the way to an accident whose frequency is computed."""
    if accident.release is None or accident.frequency is not None:
        return
    release = frequencies.release(accident.release)
    if not release.is_as_stated:
        for scenario in checked.scenarios:
            if f"{scenario.subsystem}/{scenario.release}" == release.id:
                yield from scenario.not_credited
    if accident.probability is None:
        yield from (refusal for step in release.steps if step.id == accident.step for refusal in step.not_credited)


def _completed(scenario: ResidualScenario, accident: Accident, frequency: Fraction | None) -> ResidualScenario:
    return ResidualScenario().but(
        frequency=frequency if scenario.frequency is None else scenario.frequency,
        damage=(accident.damage or Damage()).changed_by(scenario.damage or Damage()),
        exposed=(accident.exposed or Exposed()).changed_by(scenario.exposed or Exposed()),
        lethal_offsite=accident.lethal_offsite if scenario.lethal_offsite is None else scenario.lethal_offsite,
    )
