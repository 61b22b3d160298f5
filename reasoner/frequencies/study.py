"""The frequencies of a whole study: its releases, their steps, and its accidents."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from ontology.faults import Fault, InputError
from ontology.field_names import field_name
from ontology.language import did_you_mean, tr
from ontology.missing import Missing
from ontology.model.accidents import Accident
from ontology.numbers import show
from reasoner.fault_trees.engines import best_engine
from reasoner.frequencies.event_trees import EventTrees, improbable
from reasoner.frequencies.releases import ReleaseSolver, overruled, stated_against
from reasoner.frequencies.results import (
    AccidentFrequency,
    Frequencies,
    ReleaseFrequency,
    StepFrequency,
    unknown_release,
)
from reasoner.results import CheckResult
from reasoner.values import Values, Waiver

_NOT_ABOUT_CLAIMS = ("dependent-measures", "no-target", "sum-over-target", "implausible-target")
_RARELY = Fraction(1, 1000)
"""As for a scenario's conditions, a smaller share of a release needs a basis."""

Derived = tuple[Fraction | None, tuple[Missing, ...], str]
"""A frequency, what is missing for it, and its reason."""


def study_frequencies(checked: CheckResult) -> Frequencies:
    """Raises InputError, with addresses, for an unknown release or step of an accident, or a number out of range."""
    solver, event_trees = ReleaseSolver(checked), EventTrees(checked)
    worked = {id: solver.solved(id) for id in solver.keys}
    releases = {id: replace(solved.result, steps=event_trees.steps(solved)) for id, solved in worked.items()}
    faults, waivers = list(event_trees.faults), [*checked.waivers, *solver.waivers]
    accidents = []
    for id in checked.values.study.accidents:
        try:
            accidents.append(_accident(id, checked.values, releases, waivers))
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(*faults)
    return Frequencies(
        engine=best_engine(),
        releases=tuple(releases.values()),
        accidents=tuple(accidents),
        waivers=tuple(waivers),
        warnings=(*_unusual_claims(checked), *_unusual_figures(checked.values, releases), *map(str, waivers)),
        joint_pfd=lambda release, measures: event_trees.mitigation.joint_pfd(worked[release], measures),
    )


def _unusual_figures(values: Values, releases: dict[str, ReleaseFrequency]) -> Iterator[str]:
    for id, release in releases.items():
        if release.impossible and (release.stated or release.computed):
            yield tr(
                f"{id} is dropped as impossible, yet it has a frequency. Check which is right.",
                f"{id} est écartée comme impossible, mais a une fréquence. Vérifiez ce qui est juste.",
            )
        elif release.stated and release.frequency and not release.is_as_stated:
            higher = show(release.frequency, rounding="up")
            lead = tr(
                f"{id} counts for {higher}/yr, by its trees.", f"{id} compte pour {higher}/an, d'après ses arbres."
            )
            yield lead + overruled(release.stated)
    for id, accident in values.study.accidents.items():
        whole = releases[accident.release].frequency if accident.release else None
        if accident.frequency is None or not whole or accident.probability or accident.step:
            continue
        if accident.frequency / whole < _RARELY and not values.justifies(accident.basis):
            share = show(accident.frequency / whole)
            yield tr(
                f"The frequency stated for {id} is only {share} of that of {accident.release}. Give its "
                f"{field_name('basis')}.",
                f"La fréquence de {id} ne vaut que {share} de celle de {accident.release}. Donnez sa "
                f"{field_name('basis')}.",
            )


def _unusual_claims(checked: CheckResult) -> Iterator[str]:
    """The findings that a verdict must be read with. An error in a tree is there already, as what is missing."""
    in_trees = {rule for tree in checked.trees for rule in tree.errors}
    for finding in checked.findings:
        if finding.rule not in in_trees and finding.rule not in _NOT_ABOUT_CLAIMS:
            yield f"{finding.at} ({finding.rule}){tr(':', ' :')} {finding.message}"


def _accident(
    id: str, values: Values, releases: dict[str, ReleaseFrequency], waivers: list[Waiver]
) -> AccidentFrequency:
    accident, here = values.study.accidents[id], ("accidents", id)
    _check_numbers(id, accident)
    if accident.release is not None and accident.release not in releases:
        raise InputError(unknown_release(accident.release, list(releases), (*here, "release")))
    release = releases[accident.release] if accident.release else None
    step = _step(id, accident.step, release) if accident.step else None

    stated = values.frequency(accident.frequency, accident.basis).counted
    figures: list[Derived] = (
        [] if stated is None else [(stated, (), tr("Stated in the study.", "Indiquée dans l'étude."))]
    )
    if release and accident.probability is not None:
        figures.append(_by_probability(release, accident.probability))
    if step:
        figures.append((step.frequency, step.missing, step.because))
    frequency, missing, because = _least_favourable(figures) if figures else _no_frequency(id, release)

    own = figures[0][0] if figures else None
    if own is not None and frequency != own:
        if values.justifies(accident.basis):
            waivers.append(stated_against(id, here, own, frequency, accident.basis))
            frequency, missing, because = own, (), f"{figures[0][2]} {waivers[-1]}"
        elif frequency is not None:
            because += overruled(own)
    return AccidentFrequency(id, accident.label or id, accident.release, frequency, missing, because, here)


def _least_favourable(figures: list[Derived]) -> Derived:
    """A figure that is unknown may be the highest."""
    if missing := tuple(dict.fromkeys(need for _, needs, _ in figures for need in needs)):
        return None, missing, " ".join(missing)
    return max(figures, key=lambda figure: figure[0] or 0)


def _by_probability(release: ReleaseFrequency, probability: Fraction) -> Derived:
    if release.frequency is None:
        return None, release.missing, ""
    because = tr(
        f"{show(release.frequency)}/yr for {release.id} × probability {show(probability)}.",
        f"{show(release.frequency)}/an pour {release.id} × probabilité {show(probability)}.",
    )
    return release.frequency * probability, (), because


def _no_frequency(id: str, release: ReleaseFrequency | None) -> Derived:
    if release is None:
        need = Missing(
            ("accidents", id),
            "frequency",
            f"The accident {id} has no frequency. State its {field_name('frequency')}, or its {field_name('release')} "
            f"and {field_name('probability')}.",
            f"L'accident {id} n'a pas de fréquence. Indiquez sa {field_name('frequency')}, ou sa "
            f"{field_name('release')} et sa {field_name('probability')}.",
        )
        return None, (need,), need.words
    need = Missing(
        ("accidents", id),
        "probability",
        f"The accident {id} needs a {field_name('probability')} (1 if it always follows its release) or a "
        f"{field_name('step')}.",
        f"Il faut à l'accident {id} une {field_name('probability')} (1 s'il suit toujours sa libération) ou une "
        f"{field_name('step')}.",
    )
    return None, (*release.missing, need), " ".join((*release.missing, need))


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
        remedy = tr(
            f"Give its {field_name('release')}, as SUBSYSTEM/RELEASE.",
            f"Indiquez sa {field_name('release')} : SOUS-SYSTÈME/LIBÉRATION.",
        )
    elif found:
        message = tr(
            f"Several steps of {release.id} answer to '{named}'.",
            f"Plusieurs étapes de {release.id} répondent à '{named}'.",
        )
        remedy = tr(f"Give each its own {field_name('id')}.", f"Donnez à chacune son propre {field_name('id')}.")
    else:
        known = [step.id for step in release.steps]
        message = tr(f"{release.id} has no step '{named}'.", f"{release.id} n'a pas d'étape '{named}'.")
        remedy = did_you_mean(named, known) or tr(
            f"Give that {field_name('id')} to one of the release's {field_name('steps')}.",
            f"Donnez cet {field_name('id')} à l'une des {field_name('steps')} de la libération.",
        )
    raise InputError(Fault(message, remedy, address=("accidents", id, "step")))
