"""Checks a study: LOPA, then the shapes over its graph, then the verdicts that the rule errors leave standing."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from operator import itemgetter

from ontology.faults import Fault, InputError
from ontology.graph import StudyGraph, class_hierarchy
from ontology.language import did_you_mean, language, tr
from ontology.model.references import References
from ontology.model.study import SHARED_KEYS, STUDY_FORMAT, Study
from ontology.places import Address, Places
from ontology.shacl import Engine, ShapesFile, default_engine, shipped_shapes
from ontology.triples import Triple, ct, node, ntriples
from ontology.vocabulary import Vocabulary
from reasoner.analysis import SubsystemAnalysis
from reasoner.independence import Independence, component_key
from reasoner.lopa.remedies import remedies
from reasoner.lopa.results import Scenario
from reasoner.results import CheckResult, Explanation, Finding
from reasoner.rules.facts import Fact, as_triple, register_facts
from reasoner.rules.findings import Wording
from reasoner.rules.validator import Part, Validator, refers

MOST_SCENARIOS = 300_000

Progress = Callable[[int, int], None]


@dataclass(frozen=True, slots=True)
class _Validated:
    """A part that is not a subsystem. Its `triples` are kept only if it refers to others, to notice their changes."""

    part: Part
    triples: list[Triple] | None
    findings: Sequence[Finding]


class Checker:
    """Check a study, and again after each edit: only the records that are new objects are redone.

    `shapes` are a site's own, always run by pyshacl on the whole graph. `rules` replaces the shipped shapes.
    """

    def __init__(
        self,
        vocabulary: Vocabulary,
        shapes: Sequence[ShapesFile] = (),
        engine: Engine | None = None,
        rules: ShapesFile | None = None,
    ) -> None:
        self._vocabulary = vocabulary
        self._site_shapes = shapes
        self._engine = engine or default_engine()
        self._rules = rules or shipped_shapes()
        self._language = language()
        self._study = Study(format=STUDY_FORMAT)
        self._analyses: dict[str, SubsystemAnalysis] = {}
        self._validated: dict[Address, _Validated] = {}
        self._result = CheckResult("", self._engine, (), (), ())
        self.independence = Independence(self._study)

    def check(self, study: Study, places: Places | None = None, progress: Progress | None = None) -> CheckResult:
        if language() != self._language:
            self._language, self._analyses, self._validated = language(), {}, {}
        references = References(study)
        independence = Independence(study, references)
        validator = Validator(StudyGraph(study, self._vocabulary, references), self._rules, self._engine)
        analyses = self._analyse(study, independence, validator, progress)
        validated = self._validate_registers(study, references, validator)
        self._study, self._analyses, self._validated, self.independence = study, analyses, validated, independence

        findings = [finding for entry in validated.values() for finding in entry.findings]
        findings += [finding for analysis in analyses.values() for finding in analysis.findings]
        findings += self._site_findings(references)
        errors: dict[Address, list[str]] = defaultdict(list)
        for finding in findings:
            if finding.severity == "error":
                in_measure = finding.address[:1] == ("measures",)
                errors[finding.address[:2] if in_measure else finding.address].append(finding.rule)
        judged = [analysis.judge(errors) for analysis in analyses.values()]
        ranked = sorted((entry for _, entries in judged for entry in entries), key=itemgetter(0))
        self._result = CheckResult(
            study=study.name,
            engine=self._engine,
            trees=tuple(tree for trees, _ in judged for tree in trees),
            scenarios=tuple(scenario for _, scenario in ranked),
            findings=_located(findings, places or Places()),
        )
        return self._result

    def explain(self, scenario_id: str) -> Explanation:
        """A scenario of the study last checked, by its id or by any part of it that only it has."""
        scenario = _find(self._result.scenarios, scenario_id)
        drawn_on = self._analyses[scenario.subsystem].draws_on(scenario.cause_source)
        on_path = {line.address for line in scenario.factors}
        on_path |= {("measures", line.id) for line in scenario.factors if line.is_measure}
        findings = [f for f in self._result.findings if f.address in (drawn_on if f.severity == "error" else on_path)]
        return Explanation(scenario, remedies(self._study, scenario), tuple(findings))

    def graph(self) -> list[Triple]:
        """The whole graph of the study last checked, with the derived facts."""
        study = self._study
        facts = [fact for analysis in self._analyses.values() for fact in analysis.facts]
        facts += [fact for entry in self._validated.values() for fact in entry.part.facts]
        triples = StudyGraph(study, self._vocabulary).whole() + [as_triple(fact) for fact in facts]
        for id in study.measures:
            chains = self.independence.relies_on(id).values()
            triples += [(node(("measures", id)), ct("reliesOn"), node(("components", chain[-1]))) for chain in chains]
        return list(dict.fromkeys(triples))

    def _analyse(
        self, study: Study, independence: Independence, validator: Validator, progress: Progress | None
    ) -> dict[str, SubsystemAnalysis]:
        rewired = _rewired(self._study, study) if self._analyses else set()
        kept = {k: old for k, old in self._analyses.items() if k in study.subsystems and old.holds_for(study, rewired)}
        analyses = {key: kept.get(key) or SubsystemAnalysis(study, key) for key in study.subsystems}
        _refuse_too_many(list(analyses.values()))
        stale = [analysis for key, analysis in analyses.items() if key not in kept]

        def parts() -> Iterator[tuple[Address, list[Triple]]]:
            for done, analysis in enumerate(stale):
                if progress:
                    progress(done, len(stale))
                analysis.work(study, independence)
                address = ("subsystems", analysis.key)
                yield address, validator.triples(Part(address, analysis.subsystem, analysis.facts))

        found = validator.findings(parts())
        for analysis in stale:
            analysis.findings = found.get(("subsystems", analysis.key), ())
        return analyses

    def _validate_registers(
        self, study: Study, references: References, validator: Validator
    ) -> dict[Address, _Validated]:
        facts: dict[Address, list[Fact]] = defaultdict(list)
        for fact in register_facts(study, references):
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

    def _site_findings(self, references: References) -> Iterator[Finding]:
        if self._site_shapes:
            graph = self.graph() + class_hierarchy(self._vocabulary)
            text, wording = ntriples(graph), Wording(self._study, references)
            for shapes in self._site_shapes:
                yield from wording.findings(shapes.validate(text, "pyshacl"), shapes.rules, graph)


def _rewired(old: Study, new: Study) -> set[str]:
    if old.components is new.components:
        return set()
    before, after = ({(tag, entry.needs) for tag, entry in study.components.items()} for study in (old, new))
    return {component_key(tag) for tag, _ in before ^ after}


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
    return tuple(Finding(f.rule, f.severity, f.at, f.message, f.address, at.file, at.line) for f, at in placed)


def _find(scenarios: Sequence[Scenario], wanted: str) -> Scenario:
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
