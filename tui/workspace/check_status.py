"""A check's results, looked up by the thing that they are about."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence, Set
from functools import cache, cached_property

from rich.text import Text

from knowledge_base.files.rulebooks import rulebook_of
from ontology.language import counted, tr
from ontology.model.study import STUDY_FORMAT, Study
from ontology.numbers import show
from ontology.places import Address
from reasoner.explanations.phrases import verdict_nouns
from reasoner.lopa.independence import Independence
from reasoner.lopa.results import Scenario
from reasoner.results import CheckResult, Finding, TreeResult
from reasoner.values import Values
from tui.widgets.looks import BAD, DOUBTFUL, QUIET, apart, finding_mark, line, verdict_mark


def warning_mark(scenarios: Iterable[Scenario]) -> Text:
    """The "!" that follows a verdict where a scenario is met, but with a warning."""
    return line((" !", DOUBTFUL)) if any(s.warnings and s.verdict == "met" for s in scenarios) else Text()


def _grouped(findings: Iterable[Finding], depth: int | None) -> dict[Address, list[Finding]]:
    found = defaultdict(list)
    for finding in findings:
        found[finding.address[:depth]].append(finding)
    return found


@cache
def _nothing() -> CheckResult:
    study = Study(format=STUDY_FORMAT)
    rulebook = rulebook_of()
    return CheckResult("", "", (), (), (), (), (), Values(study, rulebook, Independence(study, rulebook.vocabulary)))


class CheckStatus:
    """Without a result nothing is known, and `why_unknown` says so where a verdict would stand.

    The `treeless` subsystems are counted beside the verdicts, so that a plant half studied does not look all met.
    """

    def __init__(
        self, result: CheckResult | None = None, why_unknown: str = "", treeless: Set[str] = frozenset()
    ) -> None:
        self.result = result or _nothing()
        self.is_known = result is not None
        self.why_unknown = why_unknown
        self._treeless = treeless

    def findings_at(self, address: Address) -> Sequence[Finding]:
        return self._findings.get(address, ())

    def findings_in(self, entry: Address) -> list[Finding]:
        """Those about an entry of the study, such as a measure, or about anything in it."""
        held = self._findings_by_entry.get(entry[:2], ())
        return [finding for finding in held if finding.address[: len(entry)] == entry]

    def first_mark_in(self, entry: Address) -> Text:
        findings = self.findings_in(entry)
        return finding_mark(findings[0]) if findings else Text()

    def counts_as(self, measure: str) -> str:
        """What to write after a measure's number, if another one counts."""
        values = self.result.values
        value = values.measure(measure) if measure in values.study.measures else None
        return f" → {show(value.counted)}" if value and value.counted and value.because else ""

    def trees(self, subsystem: str) -> dict[str, TreeResult]:
        return self._trees.get(subsystem, {})

    def of_study(self, brief: bool = False) -> Text:
        return self._tally(self.result.scenarios, self.result.findings, brief, len(self._treeless))

    def of_subsystems(self, ids: Iterable[str], brief: bool = False) -> Text:
        ids = list(ids)
        trees = [tree for id in ids for tree in self.trees(id).values()]
        findings = [finding for id in ids for finding in self.findings_in(("subsystems", id))]
        treeless = sum(id in self._treeless for id in ids)
        if treeless == len(ids) == 1 and not findings:
            return line((tr("? no tree", "? sans arbre"), DOUBTFUL))
        return self._tally([scenario for tree in trees for scenario in tree.scenarios], findings, brief, treeless)

    def of_tree(self, address: Address) -> Text:
        tree = self.trees(str(address[1])).get(str(address[-1]))
        if tree and not tree.lopa and not tree.errors:
            return line((tr("no LOPA", "sans LOPA"), QUIET))
        return self._tally(tree.scenarios if tree else (), self.findings_in(address), brief=False)

    def _tally(
        self, scenarios: Sequence[Scenario], findings: Sequence[Finding], brief: bool, treeless: int = 0
    ) -> Text:
        if not self.is_known:
            return line((self.why_unknown, QUIET))
        counts = Counter(scenario.verdict for scenario in scenarios)
        errors = sum(finding.severity == "error" for finding in findings)

        def count(number: int, noun: str) -> str:
            return str(number) if brief else counted(number, noun)

        marks = [verdict_mark(v, count(counts[v], noun)) for v, noun in verdict_nouns().items() if counts[v]]
        if counts["met"]:
            marks[-1] = line(marks[-1], warning_mark(scenarios))
        if errors:
            marks.insert(0, line(("! " + count(errors, tr("error|errors", "erreur|erreurs")), BAD)))
        if treeless:
            marks.append(line((tr(f"? {treeless} with no tree", f"? {treeless} sans arbre"), DOUBTFUL)))
        return apart(*marks) if marks else line((tr("no scenario", "aucun scénario"), QUIET))

    @cached_property
    def _findings(self) -> dict[Address, list[Finding]]:
        return _grouped(self.result.findings, depth=None)

    @cached_property
    def _findings_by_entry(self) -> dict[Address, list[Finding]]:
        return _grouped(self.result.findings, depth=2)

    @cached_property
    def _trees(self) -> dict[str, dict[str, TreeResult]]:
        found: dict[str, dict[str, TreeResult]] = defaultdict(dict)
        for tree in self.result.trees:
            found[tree.subsystem][tree.cause_source] = tree
        return found
