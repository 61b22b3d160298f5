"""The blackout review: the checks, and what the loss of each utility affects."""

from collections.abc import Iterator

from ontology.language import tr
from reasoner.assessment import Verdicts
from reasoner.regimes.blackout.outages import AffectedScenario, LostMeasure, Outage
from reasoner.regimes.blackout.review import BlackoutCheck, BlackoutReview
from tui.verdicts.panel import VerdictPanel
from tui.verdicts.rows import Told, criterion_rows, group, listed, mark, missing_rows, note_rows, said, titled
from tui.widgets.looks import QUIET, STRONG, apart, line, text
from tui.widgets.outline import Node


class BlackoutPanel(VerdictPanel[BlackoutReview]):
    SETTINGS = ("regimes", "wallonia")

    def help(self) -> str:
        return tr(
            "Answer each check of section 5.5 of the Walloon guide with Enter. An answer fails if the components show "
            "otherwise. A component with backup power is one that does not list mains power among its needs.",
            "Répondez par Entrée à chaque point de la section 5.5 du guide wallon. Une réponse échoue si les "
            "composants la contredisent. Un composant secouru est celui qui ne cite pas le réseau parmi ses besoins.",
        )

    def judge(self, verdicts: Verdicts) -> BlackoutReview:
        return verdicts.blackout

    def rows(self, result: BlackoutReview) -> Iterator[Node]:
        heading = line((tr("Blackout review: ", "Revue de black-out : "), STRONG), mark(result.verdict, result.label))
        checks = (*result.checks, result.restart)
        told = [line(mark(each.verdict, each.label), f"  {each.name}") for each in checks if each.verdict != "met"]
        told = told or [text(tr("Every check is met.", "Chaque point est satisfait."))]
        missing = result.missing if result.verdict == "incomplete" else ()
        yield Told((), heading, role="verdict", missing=missing, warnings=result.warnings, tells=lambda: told)
        yield from group(tr("Checks (§5.5)", "Points à vérifier (§5.5)"), list(map(_check, checks)))
        yield from group(tr("Losses of utility", "Pertes d'utilité"), list(map(_outage, result.outages)))
        yield from missing_rows(result.missing)
        yield from note_rows(result.warnings)
        yield from criterion_rows(result.criteria, self.SETTINGS)


def _check(check: BlackoutCheck) -> Told:
    verdict = mark(check.verdict, check.label)
    told = [text((check.name, STRONG), "  ", verdict), *said(check.because)]
    told += said(check.basis and tr("Stated: ", "Déclaré : ") + check.basis)
    told += listed(tr("Against it", "À l'encontre"), check.against)
    return Told(check.address, line(check.name), verdict, tells=lambda: told)


def _outage(outage: Outage) -> Told:
    name = tr("Lost: ", "Perte : ") + (outage.name or outage.id)
    parts = {
        tr("Components that stop: ", "Composants arrêtés : "): outage.components,
        tr("Measures lost: ", "Mesures perdues : "): [measure.id for measure in outage.measures],
        tr("Go to their safe state: ", "Se mettent en sécurité : "): outage.fail_safe,
        tr("Cause sources with no scenario: ", "Sources de causes sans scénario : "): outage.cause_sources,
    }
    told = [text((heading, QUIET), ", ".join(names)) for heading, names in parts.items() if names]
    told = told or [text(tr("Nothing in the study says that it needs it.", "Rien dans l'étude n'en dépend."))]
    measures, scenarios = len(outage.measures), len(outage.scenarios)
    count = tr(f"measures {measures}, scenarios {scenarios}", f"mesures {measures}, scénarios {scenarios}")
    rows = [*(_lost(each, outage) for each in outage.measures), *(_scenario(each, outage) for each in outage.scenarios)]
    told.insert(0, apart((name, STRONG), outage.name if outage.name != outage.id else ""))
    return Told((), line(name), line((count, QUIET)), rows, role=f"loss {outage.id}", folded=True, tells=lambda: told)


def _lost(measure: LostMeasure, outage: Outage) -> Told:
    told = [apart((measure.id, STRONG), measure.name), text(" → ".join((measure.id, *measure.chain)))]
    name, note = titled(measure.id, measure.name), line(tr("lost", "perdue"))
    return Told(measure.address, name, note, role=outage.id, keys=("uses", "fail_safe"), tells=lambda: told)


def _scenario(scenario: AffectedScenario, outage: Outage) -> Told:
    told = [text((scenario.id, STRONG)), *said(scenario.name), text(mark(scenario.effect, scenario.label))]
    told += listed(tr("Lost", "Perdues"), [", ".join(scenario.lost)])
    told += listed(tr("Left", "Restantes"), [", ".join(scenario.remaining)])
    note = mark(scenario.effect, scenario.label)
    return Told(scenario.address, line(scenario.id), note, role=f"{outage.id} {scenario.id}", tells=lambda: told)
