"""A release's frequency: stated, or the sum over its initiators (Walloon guide, 5.4.1, rules 9 and 10)."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from heapq import nlargest
from itertools import islice
from typing import Literal

from ontology.field_names import field_name
from ontology.language import counted, tr
from ontology.missing import Missing
from ontology.model.references import References
from ontology.model.trees import Cause, CauseSource, Release
from ontology.numbers import show
from ontology.places import Address
from reasoner.fault_trees.building import TooLargeError
from reasoner.frequencies.openings import Opening, openings
from reasoner.frequencies.results import Contributor, CutSet, ReleaseFrequency
from reasoner.lopa.results import Scenario
from reasoner.results import CheckResult, TreeResult
from reasoner.values import Waiver

MOST_CUT_SETS = 50


@dataclass(frozen=True)
class SolvedRelease:
    """A release, with what its cause trees give. `openings` come from the sound trees alone."""

    subsystem: str
    release: Release
    openings: tuple[Opening, ...]
    result: ReleaseFrequency


class ReleaseSolver:
    """The releases of a checked study. `waivers` gathers the stated frequencies that stand against their trees."""

    def __init__(self, checked: CheckResult) -> None:
        self._values = checked.values
        self._study = study = checked.values.study
        self.waivers: list[Waiver] = []
        self._trees = {(tree.subsystem, tree.cause_source): tree for tree in checked.trees}
        self._references = References(study)
        self.keys = {
            f"{key}/{release}": (key, release)
            for key, subsystem in study.subsystems.items()
            for release in subsystem.releases
        }

    def solved(self, id: str) -> SolvedRelease:
        subsystem, key = self.keys[id]
        release = self._study.subsystems[subsystem].releases[key]
        address: Address = ("subsystems", subsystem, "releases", key)
        scenarios, missing = self._paths(subsystem, key)
        try:
            found = openings(self._values, scenarios)
        except TooLargeError:
            found = []
            missing.append(
                Missing(
                    address,
                    "",
                    f"The cause trees of {id} are too entangled to be computed exactly. Simplify them.",
                    f"Les arbres des causes de {id} sont trop imbriqués pour un calcul exact. Simplifiez-les.",
                )
            )
        computed = sum((opening.frequency for opening in found), Fraction(0)) if found else None
        frequency, missing, because = self._settle(id, address, release, computed, len(found), missing)
        cut_sets, count = _cut_sets(found)
        result = ReleaseFrequency(
            id=id,
            name=release.label or key,
            frequency=frequency,
            missing=tuple(missing),
            because=because,
            stated=release.frequency,
            computed=computed,
            impossible=release.impossible,
            contributors=self._contributors(found, computed) if computed else (),
            cut_sets=cut_sets,
            cut_set_count=count,
            steps=(),
            address=address,
        )
        return SolvedRelease(subsystem, release, tuple(found), result)

    def name(self, id: str) -> str:
        """What people call a measure or SUBSYSTEM/CAUSE."""
        if id in self._study.measures:
            return self._study.measures[id].label or id
        address = self._references.address("dependence", id)
        if address[0] != "subsystems":
            return id
        node: Cause | CauseSource = self._study.subsystems[str(address[1])].cause_sources[str(address[3])]
        for position in address[5::2]:
            node = node.causes[int(position)]
        return node.label or id

    def _paths(self, subsystem: str, release: str) -> tuple[list[Scenario], list[Missing]]:
        """The scenarios that can be summed, and why the others cannot. A stated frequency covers a qualitative tree."""
        holder = self._study.subsystems[subsystem]
        scenarios: list[Scenario] = []
        missing: list[Missing] = []
        for key, source in holder.cause_sources.items():
            name, here = f"{subsystem}/{key}", ("subsystems", subsystem, "cause_sources", key)
            tree = self._trees[subsystem, key]
            paths = [scenario for scenario in tree.scenarios if scenario.release == release]
            if release not in source.releases:
                missing += _stray(name, here, source, [id for id in source.releases if id not in holder.releases])
            elif not source.lopa:
                missing += [_qualitative(name, here)] if holder.releases[release].frequency is None else []
            elif unsound := _unsound(name, here, tree, paths):
                missing.append(unsound)
            else:
                scenarios += paths
                doubts = dict.fromkeys(doubt for path in paths for doubt in path.unconfirmed)
                missing += (Missing(each.address, each.key, f"{name}{tr(':', ' :')} {each}.") for each in doubts)
        return scenarios, missing

    def _settle(
        self, id: str, at: Address, release: Release, computed: Fraction | None, initiators: int, missing: list[Missing]
    ) -> tuple[Fraction | None, list[Missing], str]:
        """The frequency, what is missing, and the reason."""
        figure = self._values.frequency(release.frequency, release.basis)
        stated = figure.counted
        because = tr("Stated in the study.", "Indiquée dans l'étude.")
        if figure.because:
            because += f" {id} {figure.because}."
        if stated is not None and stated <= 0:
            words = f"The frequency of {id} must be above 0.", f"La fréquence de {id} doit être supérieure à 0."
            missing = [Missing(at, "frequency", *words)]
        elif stated is None and computed is None and not missing:
            missing = [_no_frequency(id, at, release)]
        elif stated is not None and not missing and stated >= (computed or 0):
            return stated, [], because
        elif stated is not None and self._values.justifies(release.basis):
            self.waivers.append(stated_against(id, at, stated, None if missing else computed, release.basis))
            return stated, [], f"{because} {self.waivers[-1]}"
        if missing:
            return None, missing, " ".join(missing)
        counts = counted(initiators, tr("initiator|initiators", "initiateur|initiateurs"))
        because = tr(f"From its cause trees ({counts}).", f"D'après ses arbres des causes ({counts}).")
        return computed, [], because + (overruled(stated) if stated else "")

    def _contributors(self, found: list[Opening], total: Fraction) -> tuple[Contributor, ...]:
        parts: dict[tuple[str, Literal["initiator", "measure", "condition"]], Fraction] = {}
        for opening in found:
            parts[opening.initiator, "initiator"] = parts.get((opening.initiator, "initiator"), 0) + opening.frequency
            for variable, slope in opening.diagram.sensitivities(opening.chances).items():
                id = opening.variables[variable]
                kind: Literal["measure", "condition"] = "measure" if id in self._study.measures else "condition"
                parts[id, kind] = parts.get((id, kind), 0) + opening.rate * opening.chances[variable] * slope
        ranked = sorted(parts.items(), key=lambda part: (-part[1], part[0]))
        return tuple(Contributor(id, self.name(id), kind, part, part / total) for (id, kind), part in ranked)


def stated_against(id: str, address: Address, stated: Fraction, computed: Fraction | None, basis: str) -> Waiver:
    what = tr(
        f"the stated {show(stated)}/yr counts, although the calculation is incomplete.",
        f"la fréquence indiquée, {show(stated)}/an, compte, bien que le calcul soit incomplet.",
    )
    if computed is not None:
        higher = show(computed, rounding="up")
        what = tr(
            f"the stated {show(stated)}/yr counts, although the calculation gives {higher}/yr.",
            f"la fréquence indiquée, {show(stated)}/an, compte, bien que le calcul donne {higher}/an.",
        )
    return Waiver(id, what, basis, address, stated, computed)


def overruled(stated: Fraction) -> str:
    return tr(
        f" The stated {show(stated)}/yr is lower, and counts only with its reason in {field_name('basis')}.",
        f" La fréquence indiquée, {show(stated)}/an, est plus basse, et ne compte qu'avec sa raison dans "
        f"{field_name('basis')}.",
    )


def _stray(name: str, address: Address, source: CauseSource, unknown: list[str]) -> Iterator[Missing]:
    """A cause source that has lost its release may belong to any release of its subsystem."""
    if unknown:
        yield Missing(
            address,
            "",
            f"{name} leads to '{unknown[0]}', which is not a release; it may mean this one. Correct the name.",
            f"{name} mène à '{unknown[0]}', qui n'est pas une libération ; c'est peut-être celle-ci. Corrigez le nom.",
        )
    elif source.lopa and not source.releases:
        yield Missing(
            address,
            "",
            f"{name} names no release; it may lead to this one. Give it its releases.",
            f"{name} ne cite aucune libération ; elle mène peut-être à celle-ci. Indiquez ses libérations.",
        )


def _qualitative(name: str, address: Address) -> Missing:
    return Missing(
        address,
        "",
        f"{name} is qualitative. Give its tree numbers, or state the release's frequency.",
        f"{name} est qualitative. Chiffrez son arbre, ou indiquez la fréquence de la libération.",
    )


def _unsound(name: str, address: Address, tree: TreeResult, paths: list[Scenario]) -> Missing | None:
    blanks = (each for path in paths for each in path.missing if each.key in ("frequency", "fraction"))
    if blank := next(blanks, None):
        return Missing(blank.address, blank.key, f"{name}{tr(':', ' :')} {blank}.")
    if errors := ", ".join(rule for rule in tree.errors if rule != "no-target"):
        return Missing(
            address,
            "",
            f"The tree of {name} is broken ({errors}). 'causetree check' says where.",
            f"L'arbre de {name} est en erreur ({errors}). 'causetree check' indique où.",
        )
    if not paths or any(path.frequency is None or not path.initiators for path in paths):
        return Missing(
            address,
            "",
            f"The tree of {name} gives no frequency. 'causetree check' says why.",
            f"L'arbre de {name} ne donne pas de fréquence. 'causetree check' indique pourquoi.",
        )
    return None


def _no_frequency(id: str, address: Address, release: Release) -> Missing:
    if release.impossible:
        return Missing(
            address,
            "frequency",
            f"{id} has no frequency. It is declared impossible: {release.impossible}",
            f"{id} n'a pas de fréquence. Elle est déclarée impossible : {release.impossible}",
        )
    return Missing(
        address,
        "frequency",
        f"{id} has no frequency. State its {field_name('frequency')}, or give it a cause tree.",
        f"{id} n'a pas de fréquence. Indiquez sa {field_name('frequency')}, ou donnez-lui un arbre des causes.",
    )


def _cut_sets(found: list[Opening]) -> tuple[tuple[CutSet, ...], int]:
    listed: list[CutSet] = []
    count = 0
    for opening in found:
        sets = opening.cut_sets()
        count += sets.count()
        for chance, variables in islice(sets.likeliest(opening.chances), MOST_CUT_SETS):
            events = tuple(sorted(opening.variables[variable] for variable in variables))
            listed.append(CutSet(opening.initiator, events, opening.rate * Fraction(chance)))
    return tuple(nlargest(MOST_CUT_SETS, listed, key=lambda cut_set: cut_set.frequency)), count
