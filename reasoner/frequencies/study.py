"""The frequencies of a whole study: its releases, their steps, and its accidents."""

from dataclasses import replace
from fractions import Fraction

from ontology.faults import Fault, InputError
from ontology.language import did_you_mean, tr
from ontology.model.accidents import Accident
from ontology.model.study import Study
from ontology.numbers import show
from reasoner.fault_trees.engines import best_engine
from reasoner.frequencies.event_trees import EventTrees, improbable
from reasoner.frequencies.releases import Knots
from reasoner.frequencies.results import (
    AccidentFrequency,
    Frequencies,
    ReleaseFrequency,
    StepFrequency,
    unknown_release,
)
from reasoner.results import CheckResult


def study_frequencies(study: Study, checked: CheckResult) -> Frequencies:
    """Raises InputError, with addresses, for an unknown release or step of an accident, or a number out of range."""
    knots, event_trees = Knots(study, checked), EventTrees(study)
    releases: dict[str, ReleaseFrequency] = {}
    for id in knots.keys:
        knot = knots.knot(id)
        releases[id] = replace(knot.result, steps=event_trees.steps(knot))
    faults = list(event_trees.faults)
    accidents = []
    for id, accident in study.accidents.items():
        try:
            accidents.append(_accident(id, accident, releases))
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(*faults)
    return Frequencies(best_engine(), tuple(releases.values()), tuple(accidents))


def _accident(id: str, accident: Accident, releases: dict[str, ReleaseFrequency]) -> AccidentFrequency:
    _check_numbers(id, accident)
    if accident.release is not None and accident.release not in releases:
        raise InputError(unknown_release(accident.release, list(releases), ("accidents", id, "release")))
    release = releases[accident.release] if accident.release else None
    step = _step(id, accident.step, release) if accident.step else None
    derived, missing, because = _derived(id, accident.probability, release, step)
    frequency = derived
    if accident.frequency is not None:
        frequency, missing, because = accident.frequency, (), tr("Stated in the study.", "Indiquée dans l'étude.")
        because += _higher(derived, frequency, tr("Its release", "Sa libération"))
    elif frequency is not None and step:
        because += _higher(step.frequency, frequency, tr("Its step", "Son étape"))
    name = accident.label or id
    return AccidentFrequency(id, name, accident.release, frequency, missing, because, ("accidents", id))


def _derived(
    id: str, probability: Fraction | None, release: ReleaseFrequency | None, step: StepFrequency | None
) -> tuple[Fraction | None, tuple[str, ...], str]:
    """What the release gives the accident: the frequency, what is missing, and the reason."""
    missing: tuple[str, ...]
    if release is None:
        missing = (
            tr(
                f"The accident {id} has no frequency. State its 'frequency', or its 'release' and 'probability'.",
                f"L'accident {id} n'a pas de fréquence. Indiquez sa 'frequency', ou sa 'release' et sa 'probability'.",
            ),
        )
    elif probability is None and step:
        return step.frequency, step.missing, step.because
    elif probability is None:
        missing = (
            *release.missing,
            tr(
                f"The accident {id} needs a 'probability' (1 if it always follows its release) or a 'step'.",
                f"Il faut à l'accident {id} une 'probability' (1 s'il suit toujours sa libération) ou un 'step'.",
            ),
        )
    elif release.frequency is None:
        missing = release.missing
    else:
        because = tr(
            f"{show(release.frequency)}/yr for {release.id} × probability {show(probability)}.",
            f"{show(release.frequency)}/an pour {release.id} × probabilité {show(probability)}.",
        )
        return release.frequency * probability, (), because
    return None, missing, " ".join(missing)


def _higher(other: Fraction | None, frequency: Fraction, source: str) -> str:
    if other is None or other <= frequency:
        return ""
    shown = show(other, rounding="up")
    return tr(
        f" {source} gives a higher frequency, {shown}/yr: check which is right.",
        f" {source} donne une fréquence plus élevée, {shown}/an : vérifiez laquelle est juste.",
    )


def _check_numbers(id: str, accident: Accident) -> None:
    if accident.probability is not None and not 0 < accident.probability <= 1:
        holder = tr(f"The accident {id}", f"L'accident {id}")
        raise InputError(improbable(holder, accident.probability, ("accidents", id)))
    if accident.frequency is not None and accident.frequency <= 0:
        shown = show(accident.frequency)
        raise InputError(
            Fault(
                tr(f"The accident {id} has the frequency {shown}/yr.", f"L'accident {id} a la fréquence {shown}/an."),
                tr("Give one above 0.", "Donnez une valeur supérieure à 0."),
                address=("accidents", id, "frequency"),
            )
        )


def _step(id: str, named: str, release: ReleaseFrequency | None) -> StepFrequency:
    found = [step for step in release.steps if step.id == named] if release else []
    if len(found) == 1:
        return found[0]
    if release is None:
        message = tr(
            f"The accident {id} names the step '{named}' but no release.",
            f"L'accident {id} cite l'étape '{named}' mais aucune libération.",
        )
        remedy = tr("Add release: SUBSYSTEM/RELEASE.", "Ajoutez release: SOUS-SYSTÈME/LIBÉRATION.")
    elif found:
        message = tr(
            f"Several steps of {release.id} answer to '{named}'.",
            f"Plusieurs étapes de {release.id} répondent à '{named}'.",
        )
        remedy = tr("Give each its own 'id'.", "Donnez à chacune son propre 'id'.")
    else:
        known = [step.id for step in release.steps]
        message = tr(f"{release.id} has no step '{named}'.", f"{release.id} n'a pas d'étape '{named}'.")
        remedy = did_you_mean(named, known) or tr(
            "Give that 'id' to one of the release's 'steps'.", "Donnez cet 'id' à l'une des 'steps' de la libération."
        )
    raise InputError(Fault(message, remedy, address=("accidents", id, "step")))
