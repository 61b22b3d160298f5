"""The page of the blackout review: the guide's checks, and what the loss of each utility affects."""

from ontology.language import tr
from ontology.model.study import Study
from reasoner.explanations.page import Headline, Item, Page, Section
from reasoner.explanations.phrases import colon
from reasoner.explanations.verdicts import MOST_LISTED, badge, closing
from reasoner.regimes.blackout.outages import AffectedScenario, LostMeasure, Outage
from reasoner.regimes.blackout.review import BlackoutCheck, BlackoutReview


def blackout_page(review: BlackoutReview, study: Study) -> Page:
    checks = (*review.checks, review.restart)
    met = sum(check.verdict == "met" for check in checks)
    yield Headline(
        tr("Blackout review", "Revue de black-out"),
        badge(review.label, review.verdict),
        tr(f"Checks met: {met} of {len(checks)}.", f"Points satisfaits : {met} sur {len(checks)}."),
        review.missing,
        review.warnings,
        review.criteria,
    )
    heading = tr("Checks (§5.5)", "Points à vérifier (§5.5)")
    yield Section(heading, [_check(check) for check in checks], tr("Check", "Point vérifié"))
    outages = [_outage(outage) for outage in review.outages]
    yield Section(tr("Losses of utility", "Pertes d'utilité"), outages, tr("Loss of", "Perte de"), most=MOST_LISTED)
    yield from closing(review.missing, review.warnings, review.criteria)


def _check(check: BlackoutCheck) -> Item:
    reasons = [] if check.verdict == "met" else [check.because, *check.against]
    if check.basis:
        reasons.insert(0, colon(tr("Stated", "Déclaré"), check.basis))
    return Item("", check.name, badge(check.label, check.verdict), reasons=reasons, address=check.address)


def _outage(outage: Outage) -> Item:
    affected = {
        tr("Components that stop", "Composants arrêtés"): outage.components,
        tr("Measures lost", "Mesures perdues"): [measure.id for measure in outage.measures],
        tr("Measures that go to their safe state", "Mesures à sécurité positive"): outage.fail_safe,
        tr("Cause sources with no scenario", "Sources de causes sans scénario"): outage.cause_sources,
    }
    reasons = [colon(heading, ", ".join(names)) for heading, names in affected.items() if names]
    if not reasons and not outage.scenarios:
        reasons = [tr("Nothing in the study says that it needs it.", "Rien dans l'étude n'en dépend.")]
    measures, scenarios = len(outage.measures), len(outage.scenarios)
    return Item(
        outage.id,
        outage.name,
        note=tr(f"measures {measures}, scenarios {scenarios}", f"mesures {measures}, scénarios {scenarios}"),
        reasons=reasons,
        children=[
            *map(_lost_measure, outage.measures),
            *map(_scenario, outage.scenarios),
        ],
        folded=True,
    )


def _lost_measure(measure: LostMeasure) -> Item:
    return Item(
        measure.id,
        measure.name,
        tr("lost", "perdue"),
        reasons=[" → ".join((measure.id, *measure.chain))],
        minor=True,
        address=measure.address,
        keys=("uses", "fail_safe"),
    )


def _scenario(scenario: AffectedScenario) -> Item:
    measures = {tr("Lost", "Perdues"): scenario.lost, tr("Left", "Restantes"): scenario.remaining}
    return Item(
        scenario.id,
        "",
        badge(scenario.label, scenario.effect, bad=["unprotected"]),
        reasons=[". ".join(colon(heading, ", ".join(ids)) for heading, ids in measures.items() if ids)],
        address=scenario.address,
    )
