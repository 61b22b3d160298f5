"""Checks a study: the shapes on what it states, the values that count, LOPA, and the shapes on what LOPA derived."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from operator import itemgetter

from ontology.faults import Fault, InputError
from ontology.language import did_you_mean, tr, wording_in_use
from ontology.model.references import References
from ontology.model.rulebook import Rulebook
from ontology.model.study import SHARED_KEYS, Study
from ontology.places import Address, Places
from ontology.rdf.graph import StudyGraph
from ontology.rdf.shacl import Engine, ShapesFile, default_engine, shipped_shapes
from ontology.rdf.triples import Triple, ct, node
from reasoner.lopa.analysis import Broken, SubsystemAnalysis, on_path
from reasoner.lopa.independence import Independence
from reasoner.lopa.remedies import remedies
from reasoner.lopa.results import Refusal, Scenario
from reasoner.lopa.wiring import Wiring
from reasoner.results import CheckResult, Explanation, Finding
from reasoner.rules.facts import Fact, as_triple, register_facts
from reasoner.rules.site_rules import SiteRules
from reasoner.rules.spelling import NearTags
from reasoner.rules.validator import Part, Validator, refers
from reasoner.values import Values

MOST_SCENARIOS = 300_000
_FIRST_REASONS = ("unreviewed", "untested")

Progress = Callable[[int, int], None]


@dataclass(frozen=True, slots=True)
class _Validated:
    """A part that is not a subsystem. Its `triples` are kept only if it refers to others, to notice their changes."""

    part: Part
    triples: list[Triple] | None
    findings: Sequence[Finding]


class Checker:
    """Check a study, and again after each edit: only the records that are new objects are redone.

    `rules` replaces the shipped shapes.
    """

    def __init__(self, rulebook: Rulebook, engine: Engine | None = None, rules: ShapesFile | None = None) -> None:
        self.rulebook = rulebook
        self._engine = engine or default_engine()
        self._rules = rules or shipped_shapes()
        self._wording = wording_in_use()
        self._analyses: dict[str, SubsystemAnalysis] = {}
        self._validated: dict[Address, _Validated] = {}
        self._near_tags: NearTags | None = None
        self._result: CheckResult | None = None

    def check(self, study: Study, places: Places | None = None, progress: Progress | None = None) -> CheckResult:
        if wording_in_use() != self._wording:
            self._wording, self._analyses, self._validated, self._result = wording_in_use(), {}, {}, None
        vocabulary, references = self.rulebook.vocabulary, References(study)
        earlier = self._result.values if self._result else None
        wiring = earlier.independence.wiring.after_edit(study) if earlier else Wiring(study)
        claims = Values(study, self.rulebook, Independence(study, vocabulary, references, wiring), earlier)
        validator = Validator(StudyGraph(study, vocabulary, references), self._rules, self._engine)
        site_rules = SiteRules(claims, references)

        validated = self._validate_registers(claims, references, validator)
        findings = [finding for entry in validated.values() for finding in entry.findings]
        findings += site_rules.on_stated(lambda: self._stated_graph(claims))
        values = claims.withholding(_withheld(findings))

        analyses = self._analyse(values, validator, progress)
        self._analyses, self._validated = analyses, validated
        if not (self._near_tags and self._near_tags.wiring is wiring):
            self._near_tags = NearTags(study, wiring, validator)
        findings += [finding for analysis in analyses.values() for finding in analysis.findings]
        findings += self._near_tags.findings
        findings += site_rules.on_derived(lambda: self._whole_graph(values))

        errors, warnings = _broken(findings)
        judged = [analysis.judge(errors, warnings) for analysis in analyses.values()]
        ranked = sorted((entry for _, entries in judged for entry in entries), key=itemgetter(0))
        self._result = CheckResult(
            study=study.name,
            engine=self._engine,
            trees=tuple(tree for trees, _ in judged for tree in trees),
            scenarios=tuple(scenario for _, scenario in ranked),
            findings=_located(findings, places or Places()),
            measures=tuple(map(values.measure, study.measures)),
            waivers=tuple(values.waivers()),
            values=values,
        )
        return self._result

    def explain(self, scenario: Scenario | str) -> Explanation:
        """A scenario of the study last checked."""
        assert self._result
        if isinstance(scenario, str):
            scenario = find_scenario(self._result.scenarios, scenario)
        drawn_on, path = self._analyses[scenario.subsystem].draws_on(scenario.cause_source), on_path(scenario)
        findings = [
            finding
            for finding in self._result.findings
            if finding.concerns(drawn_on if finding.severity == "error" else path)
        ]
        waivers = (*self._result.waivers, *self._result.waived_dependences)
        bearing = tuple(waiver for waiver in waivers if waiver.address[:2] in path)
        return Explanation(scenario, remedies(self._result.values, scenario), tuple(findings), bearing)

    def graph(self) -> list[Triple]:
        """The whole graph of the study last checked, with the derived facts."""
        assert self._result
        return self._whole_graph(self._result.values)

    def _stated_graph(self, values: Values) -> list[Triple]:
        triples = StudyGraph(values.study, self.rulebook.vocabulary).whole()
        for id in values.study.measures:
            chains = values.independence.relies_on(id).values()
            triples += [(node(("measures", id)), ct("reliesOn"), node(("components", chain[-1]))) for chain in chains]
        return triples

    def _whole_graph(self, values: Values) -> list[Triple]:
        facts = [fact for analysis in self._analyses.values() for fact in analysis.facts]
        facts += [fact for entry in self._validated.values() for fact in entry.part.facts]
        facts += self._near_tags.facts if self._near_tags else ()
        return list(dict.fromkeys([*self._stated_graph(values), *map(as_triple, facts)]))

    def _analyse(self, values: Values, validator: Validator, progress: Progress | None) -> dict[str, SubsystemAnalysis]:
        subsystems = values.study.subsystems
        kept = {key: old for key, old in self._analyses.items() if key in subsystems and old.holds_for(values)}
        analyses = {key: kept.get(key) or SubsystemAnalysis(values, key) for key in subsystems}
        _refuse_too_many(list(analyses.values()))
        stale = [analysis for key, analysis in analyses.items() if key not in kept]

        def parts() -> Iterator[tuple[Address, list[Triple]]]:
            for done, analysis in enumerate(stale):
                if progress:
                    progress(done, len(stale))
                analysis.work(values)
                address = ("subsystems", analysis.key)
                yield address, validator.triples(Part(address, analysis.subsystem, analysis.facts))

        found = validator.findings(parts())
        for analysis in stale:
            analysis.findings = found.get(("subsystems", analysis.key), ())
        return analyses

    def _validate_registers(
        self, values: Values, references: References, validator: Validator
    ) -> dict[Address, _Validated]:
        study = values.study
        facts: dict[Address, list[Fact]] = defaultdict(list)
        for fact in register_facts(values, references):
            facts[fact[0]].append(fact)
        entries = [
            ((key, id), r) for key in SHARED_KEYS if key != "subsystems" for id, r in getattr(study, key).items()
        ]
        validated: dict[Address, _Validated] = {}

        def parts() -> Iterator[tuple[Address, list[Triple]]]:
            for address, record in [((), study), *entries]:
                old, derived = self._validated.get(address), facts.get(address, ())
                if old and old.part.record is record and old.triples is None and old.part.facts == derived:
                    validated[address] = old
                    continue
                part = Part(address, record, derived)
                triples = validator.triples(part)
                unchanged = old if old and old.triples == triples else None
                kept = triples if refers(triples) or not address else None
                validated[address] = _Validated(part, kept, unchanged.findings if unchanged else ())
                if not unchanged:
                    yield address, triples

        found = validator.findings(parts())
        return validated | {address: replace(validated[address], findings=found[address]) for address in found}


def _withheld(findings: Iterable[Finding]) -> dict[str, list[Refusal]]:
    """Each measure's refusals, in the order in which the method gives its reasons."""
    found: dict[str, list[Refusal]] = defaultdict(list)
    withholding = [finding for finding in findings if finding.withholds]
    withholding.sort(key=lambda finding: [finding.rule != reason for reason in _FIRST_REASONS])
    for finding in withholding:
        for address in dict.fromkeys((finding.address, *finding.bears_on)):
            if len(address) == 2 and address[0] == "measures":
                found[str(address[1])].append(Refusal(str(address[1]), finding.rule, finding.withholds))
    return dict(found)


def _broken(findings: Iterable[Finding]) -> tuple[Broken, Broken]:
    """The errors and the warnings. A dependence is left out: each scenario says for itself whether it has one."""
    errors: dict[Address, list[str]] = defaultdict(list)
    warnings: dict[Address, list[str]] = defaultdict(list)
    for finding in findings:
        if finding.severity == "error":
            in_measure = finding.address[:1] == ("measures",)
            errors[finding.address[:2] if in_measure else finding.address].append(finding.rule)
        elif finding.rule != "dependent-measures":
            for address in (finding.address, *finding.bears_on):
                warnings[address].append(finding.rule)
    return errors, warnings


def _refuse_too_many(analyses: list[SubsystemAnalysis]) -> None:
    if (total := sum(analysis.size for analysis in analyses)) > MOST_SCENARIOS:
        raise InputError(
            Fault(
                tr(
                    f"The study has {total} scenarios, and the limit is {MOST_SCENARIOS}.",
                    f"L'étude compte {total} scénarios, et la limite est de {MOST_SCENARIOS}.",
                ),
                tr("Give repeated causes their own frequency.", "Donnez aux causes répétées leur propre fréquence."),
                address=("subsystems", max(analyses, key=lambda analysis: analysis.size).key),
            )
        )


def _located(findings: list[Finding], places: Places) -> tuple[Finding, ...]:
    placed = [(finding, places.find(finding.address)) for finding in findings]
    placed.sort(key=lambda entry: (entry[0].severity != "error", entry[1].file or "", entry[1].line or 0))
    return tuple(replace(finding, file=at.file, line=at.line) if at.file else finding for finding, at in placed)


def find_scenario(scenarios: Sequence[Scenario], wanted: str) -> Scenario:
    """By its id, or by any part of it that only it has."""
    matching = [scenario for scenario in scenarios if scenario.id == wanted]
    matching = matching or [scenario for scenario in scenarios if wanted.casefold() in scenario.id.casefold()]
    if len(matching) == 1:
        return matching[0]
    if matching:
        ids = ", ".join(scenario.id for scenario in matching[:8]) + (", …" if len(matching) > 8 else ".")
        message = tr(
            f"{len(matching)} scenarios match '{wanted}'.", f"{len(matching)} scénarios contiennent '{wanted}'."
        )
        raise InputError(Fault(message, tr(f"Choose one: {ids}", f"Choisissez : {ids}")))
    remedy = did_you_mean(wanted, [scenario.id for scenario in scenarios[:20_000]])
    raise InputError(
        Fault(
            tr(f"There is no scenario '{wanted}'.", f"Il n'y a pas de scénario '{wanted}'."),
            remedy or tr("'causetree check --all' lists them.", "'causetree check --all' les énumère."),
        )
    )
