"""What checking a study finds. The command line, the app and the reports all show these objects."""

from collections.abc import Set
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from ontology.language import tr
from ontology.model.reasons import gives_reason
from ontology.places import Address
from reasoner.lopa.results import Remedy, Scenario
from reasoner.values import MeasureValue, Values, Waiver


@dataclass(frozen=True, slots=True)
class Finding:
    """A rule that the study breaks. `rule` names the SHACL shape, and `at` the thing concerned."""

    rule: str
    severity: Literal["error", "warning"]
    at: str
    message: str
    address: Address
    file: str | None = None
    line: int | None = None
    withholds: str = field(default="", repr=False)
    """Why a measure loses its credit, if the rule takes it away."""
    bears_on: tuple[Address, ...] = field(default=(), repr=False)
    """What else it puts in doubt."""

    def concerns(self, addresses: Set[Address]) -> bool:
        return not addresses.isdisjoint((self.address, *self.bears_on))


@dataclass(frozen=True, slots=True)
class TreeResult:
    """The scenarios of one cause source. `errors` are the rules broken in it, or in anything that it draws on."""

    subsystem: str
    cause_source: str
    lopa: bool
    errors: tuple[str, ...]
    scenarios: tuple[Scenario, ...] = field(repr=False)


@dataclass(frozen=True)
class CheckResult:
    """`scenarios` come worst first, `findings` errors first. `engine` names the SHACL engine that ran the rules.

    `measures` gives the number that each counts for, and `waivers` the claims that stand on a written reason.
    """

    study: str
    engine: str
    trees: tuple[TreeResult, ...]
    scenarios: tuple[Scenario, ...]
    findings: tuple[Finding, ...]
    measures: tuple[MeasureValue, ...]
    waivers: tuple[Waiver, ...]
    values: Values = field(repr=False, compare=False)

    @cached_property
    def waived_dependences(self) -> tuple[Waiver, ...]:
        """Each measure that the study holds independent of something, on a written reason."""
        return tuple(
            Waiver(
                id, tr(f"Held independent of {other}.", f"Tenue pour indépendante de {other}."), why, ("measures", id)
            )
            for id, measure in self.values.study.measures.items()
            for other, why in measure.independent_of.items()
            if gives_reason(why)
        )

    @property
    def passed(self) -> bool:
        """No gap, no incomplete scenario and no rule error. It is not a claim that the study is complete."""
        return all(scenario.verdict == "met" for scenario in self.scenarios) and all(
            finding.severity != "error" for finding in self.findings
        )


@dataclass(frozen=True)
class Explanation:
    """One scenario's worksheet, what would close its gap, and the findings and the waivers on its path."""

    scenario: Scenario
    remedies: tuple[Remedy, ...]
    findings: tuple[Finding, ...]
    waivers: tuple[Waiver, ...] = ()
