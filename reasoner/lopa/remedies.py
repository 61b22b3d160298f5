"""What would close a gap (PLANOP 6.9). Each change is tried on a copy of the study, so its effect is computed."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from ontology.language import tr
from ontology.model.measures import Measure
from ontology.model.study import Study
from ontology.numbers import show
from reasoner.independence import Independence
from reasoner.lopa.results import Dependence, Remedy, RemedyKind, Scenario
from reasoner.lopa.scenarios import required_sil, work_tree
from reasoner.lopa.structure import build_forest
from reasoner.lopa.wording import pfd_with_sil

Change = tuple[RemedyKind, str, str, Mapping[str, Measure]]

# No better PFD is proposed than these: the end of SIL 4, the optimistic-pfd rule, and the best CCPS generic value.
_BEST_PFD = {"sif": Fraction(1, 10**5), "control-loop": Fraction(1, 10), "alarm": Fraction(1, 10)}
_BEST_OTHER_PFD = Fraction(1, 1000)


def remedies(study: Study, scenario: Scenario) -> tuple[Remedy, ...]:
    """The changes that lower the frequency of a gap, those that close it first."""
    frequency, target, required = scenario.frequency, scenario.target, scenario.required_pfd
    if frequency is None or target is None or required is None:
        return ()
    found = []
    for kind, measure, advice, changed in (*_regained(study, scenario), *_improved(study, scenario, required)):
        after = _frequency_with(study.but(measures={**study.measures, **changed}), scenario)
        if after is not None and after < frequency:
            found.append(Remedy(kind, measure, advice, after, after <= target))
    layer = pfd_with_sil(required, required_sil(required))
    advice = tr(f"Add one independent layer with {layer}", f"Ajouter une couche indépendante avec {layer}")
    found.append(Remedy("add-layer", None, advice, frequency * _rounded_down(required), True))
    return tuple(sorted(found, key=lambda remedy: not remedy.closes))


def _regained(study: Study, scenario: Scenario) -> Iterator[Change]:
    for refusal in scenario.not_credited:
        id, measure = refusal.id, study.measures[refusal.id]
        if refusal.reason == "dependent":
            yield _separated(study, id, refusal.dependences)
        elif refusal.reason == "untested":
            advice = tr(f"Test {id} and state its interval", f"Tester {id} et indiquer son intervalle de test")
            yield "test", id, advice, {id: measure.but(self_testing=True)}
        elif refusal.reason == "unreviewed":
            advice = tr(
                f"Review {id}: confirm that it exists, its number and its tests",
                f"Revoir {id} : confirmer son existence, sa valeur et ses tests",
            )
            yield "review", id, advice, {id: measure.but(suggested=False, self_testing=True)}
    for id in dict.fromkeys(dependence.measure for dependence in scenario.defeats):
        yield _separated(study, id, [dependence for dependence in scenario.defeats if dependence.measure == id])


def _separated(study: Study, id: str, dependences: Sequence[Dependence]) -> Change:
    independence = Independence(study)
    others = [dependence.other for dependence in dependences]
    shared = list(dict.fromkeys(tag for other in others for tag in independence.shared(id, other)))
    changed = {
        key: study.measures[key].but(depends_on=tuple(d for d in study.measures[key].depends_on if d not in dropped))
        for key, dropped in [*((other, [id]) for other in others if other in study.measures), (id, others)]
    }
    changed[id] = changed[id].but(fail_safe=(*changed[id].fail_safe, *shared))
    named, tags = ", ".join(others), ", ".join(shared)
    advice = tr(f"Make {id} independent of {named}", f"Rendre {id} indépendante de {named}")
    if shared:
        advice += tr(f", so that it no longer relies on {tags}", f", pour qu'elle ne dépende plus de {tags}")
    return "separate", id, advice, changed


def _improved(study: Study, scenario: Scenario, required: Fraction) -> Iterator[Change]:
    for id in scenario.credited:
        measure = study.measures[id]
        assert measure.pfd is not None
        pfd = _rounded_down(measure.pfd * required)
        if pfd >= _BEST_PFD.get(measure.type, _BEST_OTHER_PFD):
            now, wanted = show(measure.pfd), pfd_with_sil(pfd, required_sil(pfd) if measure.type == "sif" else None)
            advice = tr(f"Improve {id} from {now} to {wanted}", f"Améliorer {id} de {now} à {wanted}")
            yield "better-pfd", id, advice, {id: measure.but(pfd=pfd)}


def _rounded_down(pfd: Fraction) -> Fraction:
    return Fraction(show(pfd, rounding="down"))


def _frequency_with(study: Study, scenario: Scenario) -> Fraction | None:
    forest = build_forest(scenario.subsystem, study.subsystems[scenario.subsystem], study.measures)
    worked = work_tree(study, forest.trees[scenario.cause_source], Independence(study))
    return next(found.frequency for found, _ in worked if found.id == scenario.id)
