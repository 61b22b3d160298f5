"""The blackout review (5.5): the operator's answers, set against what the component graph shows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, get_args

from ontology.faults import Fault, InputError
from ontology.field_names import field_name, field_path, file_or_form
from ontology.language import did_you_mean, slug, tr
from ontology.missing import Missing
from ontology.model.criteria import UsedCriterion
from ontology.model.study import Study
from ontology.model.wallonia import BlackoutAnswer, BlackoutTopic, WalloonRegime
from ontology.model.wallonia_criteria import WalloonCriteria
from ontology.places import Address
from ontology.vocabulary import Vocabulary
from reasoner.lopa.tags import component_key
from reasoner.regimes.blackout.outages import Outage, beneath, outage
from reasoner.regimes.wallonia.site import Site
from reasoner.regimes.wallonia.wording import label, some
from reasoner.results import CheckResult

CheckVerdict = Literal["met", "incomplete", "gap"]

POWER_NAMES = (
    *("power", "site-power", "mains", "mains-power", "grid", "power-supply", "electric-power", "electrical-power"),
    *("electricity", "electricite", "alimentation-electrique", "reseau-electrique", "courant", "secteur"),
)
POWERED_TYPES = ("control-loop", "alarm", "sif", "mitigation")

_QUESTIONS: dict[BlackoutTopic, tuple[str, str]] = {
    "runaway": (
        "Reactions that can run away are made safe",
        "Les réactions qui peuvent s'emballer sont mises en sécurité",
    ),
    "safety-systems": (
        "Alarms, sprinklers and fire pumps have backup power",
        "Alarmes, sprinklers et pompes incendie sont secourus",
    ),
    "communications": (
        "Communications have batteries or backup power",
        "Les moyens de communication ont des batteries ou sont secourus",
    ),
    "safe-state": ("Equipment goes to a safe state by itself", "Les équipements se mettent seuls en sécurité"),
    "transfers": ("Loading and unloading stay safe", "Les chargements et déchargements restent sûrs"),
    "restart": ("The restart is controlled when power returns", "Le redémarrage est maîtrisé au retour du courant"),
}


@dataclass(frozen=True, slots=True)
class BlackoutCheck:
    """`basis` is the study's answer. `against` is what the graph shows that contradicts a pass."""

    id: BlackoutTopic
    name: str
    verdict: CheckVerdict
    label: str
    because: str
    basis: str | None
    against: tuple[str, ...]
    address: Address


@dataclass(frozen=True)
class BlackoutReview:
    """`checks` are the guide's five, and `restart` its closing demand. `outages` begin with that of power.

    The `untraced` measures name no component, so the graph cannot tell whether they survive.
    """

    study: str
    verdict: CheckVerdict
    label: str
    checks: tuple[BlackoutCheck, ...]
    restart: BlackoutCheck
    outages: tuple[Outage, ...]
    untraced: tuple[str, ...]
    missing: tuple[Missing, ...]
    criteria: tuple[UsedCriterion, ...]
    warnings: tuple[str, ...]

    @property
    def passed(self) -> bool:
        return self.verdict == "met"


def review_blackout(
    study: Study, checked: CheckResult, vocabulary: Vocabulary, criteria: WalloonCriteria, also: Sequence[str] = ()
) -> BlackoutReview:
    """Power, each utility, and the components of `also`. Raises InputError for one that the study never names."""
    site, regime = Site(study, vocabulary, criteria), study.regimes.wallonia or WalloonRegime()
    site.log.note("blackout", criteria.blackout)
    known = _components(study)
    stated = [(tag, ("regimes", "wallonia", "power")) for tag in regime.power]
    if faults := list(_unknown([*stated, *((tag, ()) for tag in also)], known)):
        raise InputError(*faults)
    power = regime.power or tuple(tag for tag in known.values() if _is_power(study, tag))
    utilities = [tag for tag, component in study.components.items() if component.utility]
    others = {component_key(tag): known[component_key(tag)] for tag in (*also, *utilities)}
    if len(power) == 1:
        others.pop(component_key(power[0]), None)
    losses = [*([power] if power else []), *((tag,) for tag in others.values())]
    outages = tuple(outage(checked, tags) for tags in losses)

    against = list(_contradictions(site, outages[0])) if power else []
    *checks, restart = (
        _check(topic, regime.blackout.get(topic), tuple(text for at, text in against if at == topic))
        for topic in get_args(BlackoutTopic)
    )
    untraced = tuple(
        id
        for id, measure in study.measures.items()
        if not measure.uses and not measure.fail_safe and site.is_one_of("measure-type", measure.type, POWERED_TYPES)
    )
    missing = tuple(_missing([*checks, restart], bool(power), untraced))
    verdict: CheckVerdict = "incomplete" if missing else "met"
    if any(check.verdict == "gap" for check in (*checks, restart)):
        verdict = "gap"
    doubts = tuple(finding.message for finding in checked.findings if finding.rule == "near-tag")
    return BlackoutReview(
        study.name, verdict, label(verdict), tuple(checks), restart, outages, untraced, missing, site.log.used, doubts
    )


def _components(study: Study) -> dict[str, str]:
    """Every component that the study names, by key."""
    tags = [*study.components, *(tag for component in study.components.values() for tag in component.needs)]
    tags += [tag for measure in study.measures.values() for tag in (*measure.uses, *measure.fail_safe)]
    for subsystem in study.subsystems.values():
        tags += subsystem.components
        tags += [tag for source in subsystem.cause_sources.values() for node in beneath(source) for tag in node.fails]
    known: dict[str, str] = {}
    for tag in tags:
        known.setdefault(component_key(tag), tag)
    return known


def _is_power(study: Study, tag: str) -> bool:
    component = study.components.get(tag)
    return any(slug(word) in POWER_NAMES for word in ((tag, component.name, component.fr) if component else (tag,)))


def _unknown(named: Sequence[tuple[str, Address]], known: dict[str, str]) -> Iterator[Fault]:
    for tag, address in named:
        if component_key(tag) not in known:
            yield Fault(
                tr(f"The study has no component '{tag}'.", f"L'étude n'a pas de composant '{tag}'."),
                did_you_mean(tag, known.values())
                or tr(f"Add it under {field_name('components')}.", f"Ajoutez-le sous {field_name('components')}."),
                address=address,
            )


def _contradictions(site: Site, blackout: Outage) -> Iterator[tuple[BlackoutTopic, str]]:
    for measure in blackout.measures:
        chain = " → ".join(measure.chain)
        if site.is_one_of("measure-type", measure.type, ("alarm", "mitigation")):
            yield "safety-systems", tr(f"{measure.id} is lost ({chain}).", f"{measure.id} est perdue ({chain}).")
        elif site.is_one_of("measure-type", measure.type, ("sif",)):
            yield (
                "safe-state",
                tr(
                    f"{measure.id} is lost, and is not fail-safe ({chain}).",
                    f"{measure.id} est perdue, et n'est pas à sécurité positive ({chain}).",
                ),
            )
    for scenario in blackout.scenarios:
        if scenario.effect == "unprotected":
            subsystem = site.study.subsystems[scenario.subsystem]
            topic: BlackoutTopic = "safe-state"
            if subsystem.reactions or site.is_one_of("equipment", subsystem.equipment, ("reactor",)):
                topic = "runaway"
            elif site.is_one_of("equipment", subsystem.equipment, ("loading-station",)):
                topic = "transfers"
            yield topic, f"{scenario.id}{tr(':', ' :')} {scenario.label}."


def _check(topic: BlackoutTopic, answer: BlackoutAnswer | None, against: tuple[str, ...]) -> BlackoutCheck:
    verdict: CheckVerdict
    if answer and not answer.met:
        verdict, because = "gap", tr("The study says that it is not met.", "L'étude indique que ce n'est pas le cas.")
    elif against:
        verdict, because = "gap", tr("The component graph shows otherwise.", "Le graphe des composants le contredit.")
    elif answer is None:
        verdict, because = "incomplete", tr("The study gives no answer.", "L'étude ne donne pas de réponse.")
    elif not answer.basis:
        verdict, because = (
            "incomplete",
            tr(f"The answer has no {field_name('basis')}.", f"La réponse n'a pas de {field_name('basis')}."),
        )
    else:
        verdict, because = "met", tr("Stated in the study.", "Indiqué dans l'étude.")
    address = ("regimes", "wallonia", "blackout", topic)
    basis = answer.basis if answer else None
    return BlackoutCheck(topic, tr(*_QUESTIONS[topic]), verdict, label(verdict), because, basis, against, address)


def _missing(checks: Sequence[BlackoutCheck], has_power: bool, untraced: Sequence[str]) -> Iterator[Missing]:
    if unanswered := [check.id for check in checks if check.verdict == "incomplete"]:
        topics, where = ", ".join(unanswered), field_path("regimes", "wallonia", "blackout")
        questions = tr("; ", " ; ").join(tr(*_QUESTIONS[topic]) for topic in unanswered)
        yield Missing(
            ("regimes", "wallonia", "blackout", unanswered[0]),
            "basis",
            file_or_form(
                f"Answer {topics} under {where}, like '{unanswered[0]}: {{met: true, basis: …}}'.",
                f"Under {where}, say whether each of these holds, and why: {questions}.",
            ),
            file_or_form(
                f"Répondez à {topics} sous {where}, par exemple '{unanswered[0]}: {{met: true, basis: …}}'.",
                f"Sous {where}, dites si chacun de ces points est satisfait, et pourquoi : {questions}.",
            ),
        )
    if not has_power:
        where = field_path("regimes", "wallonia", "power")
        tag = file_or_form("'power'", tr("“power”", "« power »"))
        yield Missing(
            ("regimes", "wallonia"),
            "power",
            f"No component stands for mains power. Name one {tag}, or name it under {where}, and say "
            "which components need it.",
            f"Aucun composant ne représente le réseau électrique. Appelez-en un {tag}, ou citez-le sous "
            f"{where}, et indiquez les composants qui en ont besoin.",
        )
    if untraced:
        yield Missing(
            ("measures", untraced[0]),
            "uses",
            f"Nothing says whether these measures need power: {some(untraced)}. Give each its {field_name('uses')}.",
            f"Rien ne dit si ces mesures ont besoin de courant : {some(untraced)}. Donnez à chacune ses "
            f"{field_name('uses')}.",
        )
