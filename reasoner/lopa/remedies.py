"""What would close a gap (PLANOP 6.9). Each change is tried on a copy of the study, so its effect is computed."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from ontology.language import tr
from ontology.numbers import show
from reasoner.lopa.results import Dependence, Remedy, RemedyKind, Scenario
from reasoner.lopa.scenarios import required_sil, work_tree
from reasoner.lopa.structure import build_forest
from reasoner.lopa.wording import pfd_with_sil
from reasoner.values import Values

Change = tuple[RemedyKind, str, str, Values]

# Only a safety instrumented function is asked to be better than the best CCPS generic value.
_BEST_GENERIC_PFD = Fraction(1, 1000)


def remedies(values: Values, scenario: Scenario) -> tuple[Remedy, ...]:
    """The changes that lower the frequency of a gap, those that close it first."""
    frequency, target, required = scenario.frequency, scenario.target, scenario.required_pfd
    if frequency is None or target is None or required is None:
        return ()
    found = []
    for kind, measure, advice, changed in (*_regained(values, scenario), *_improved(values, scenario, required)):
        after = _frequency_with(changed, scenario)
        if after is not None and after < frequency:
            found.append(Remedy(kind, measure, advice, after, after <= target))
    layer = pfd_with_sil(required, required_sil(required))
    advice = tr(f"Add one independent layer with {layer}", f"Ajouter une couche indépendante avec {layer}")
    found.append(Remedy("add-layer", None, advice, frequency * _rounded_down(required), True))
    return tuple(sorted(found, key=lambda remedy: not remedy.closes))


def _regained(values: Values, scenario: Scenario) -> Iterator[Change]:
    for refusal in scenario.not_credited:
        id = refusal.id
        if refusal.reason == "dependent":
            yield _separated(values, id, refusal.dependences)
        elif refusal.reason == "untested":
            advice = tr(f"Test {id} and state its interval", f"Tester {id} et indiquer son intervalle de test")
            yield "test", id, advice, _meeting(values, id, "untested")
        elif refusal.reason == "unreviewed":
            advice = tr(
                f"Review {id}: confirm that it exists, its number and its tests",
                f"Revoir {id} : confirmer son existence, sa valeur et ses tests",
            )
            yield "review", id, advice, _meeting(values, id, "unreviewed", "untested")
        elif refusal.reason != "no-value":
            advice = tr(
                f"Make {id} meet the rule {refusal.reason}", f"Rendre {id} conforme à la règle {refusal.reason}"
            )
            yield "meet-rule", id, advice, _meeting(values, id, refusal.reason)
    for id in dict.fromkeys(dependence.measure for dependence in scenario.defeats):
        yield _separated(values, id, [dependence for dependence in scenario.defeats if dependence.measure == id])


def _meeting(values: Values, id: str, *rules: str) -> Values:
    left = [refusal for refusal in values.withheld.get(id, ()) if refusal.reason not in rules]
    return values.withholding({**values.withheld, id: left})


def _separated(values: Values, id: str, dependences: Sequence[Dependence]) -> Change:
    measures, others = values.study.measures, [dependence.other for dependence in dependences]
    shared = list(dict.fromkeys(tag for other in others for tag in values.independence.shared(id, other)))
    changed = {
        key: measures[key].but(depends_on=tuple(d for d in measures[key].depends_on if d not in dropped))
        for key, dropped in [*((other, [id]) for other in others if other in measures), (id, others)]
    }
    named, tags = ", ".join(others), ", ".join(shared)
    advice = tr(f"Make {id} independent of {named}", f"Rendre {id} indépendante de {named}")
    waived = measures[id].independent_of | dict.fromkeys(others, advice)
    changed[id] = changed[id].but(fail_safe=(*changed[id].fail_safe, *shared), independent_of=waived)
    if shared:
        advice += tr(f", so that it no longer relies on {tags}", f", pour qu'elle ne dépende plus de {tags}")
    return "separate", id, advice, values.if_changed(changed)


def _improved(values: Values, scenario: Scenario, required: Fraction) -> Iterator[Change]:
    for id in scenario.credited:
        measure, value = values.study.measures[id], values.measure(id)
        pfd = _rounded_down(value.pfd * required)
        is_sif = measure.type == "sif"
        best = (value.limit or 0) if is_sif else max(value.limit or 0, _BEST_GENERIC_PFD)
        if pfd >= best:
            now, wanted = show(value.pfd), pfd_with_sil(pfd, required_sil(pfd) if is_sif else None)
            advice = tr(f"Improve {id} from {now} to {wanted}", f"Améliorer {id} de {now} à {wanted}")
            yield "better-pfd", id, advice, values.if_changed({id: measure.but(pfd=pfd, basis="")})


def _rounded_down(pfd: Fraction) -> Fraction:
    return Fraction(show(pfd, rounding="down"))


def _frequency_with(values: Values, scenario: Scenario) -> Fraction | None:
    forest = build_forest(scenario.subsystem, values.study.subsystems[scenario.subsystem], values)
    worked = work_tree(values, forest.trees[scenario.cause_source])
    return next(found.frequency for found, _ in worked if found.id == scenario.id)
