"""From a cause tree to its scenarios and their verdicts (PLANOP 6.1 and 6.4)."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from ontology.missing import Missing
from ontology.places import Address
from reasoner.lopa.paths import Path, paths_through
from reasoner.lopa.results import Scenario, Verdict
from reasoner.lopa.structure import Tree
from reasoner.lopa.worksheet import Worksheet
from reasoner.values import Values

_HARMLESS_TO_FREQUENCY = {"no-target", "missing-value"}


def work_tree(values: Values, tree: Tree) -> Iterator[tuple[Scenario, Worksheet]]:
    """Each scenario as the calculation alone finds it. Rule errors are applied afterwards, by `spoil`."""
    study, subsystem = values.study, str(tree.node.address[1])
    releases = study.subsystems[subsystem].releases
    seen: Counter[str] = Counter()
    for path in paths_through(tree.top):
        for release, outcome in tree.outcomes.items():
            id = f"{subsystem}/{tree.node.id}/{path.start.id}/{release}"
            seen[id] += 1
            sheet = Worksheet((*path.steps, *outcome.slots), values.independence)
            stated = releases.get(release)
            sound = path.sound and outcome.yields == "event" and not sheet.entangled
            frequency = sheet.frequency if sound else None
            target = study.target_of(stated) if stated else None
            unconfirmed = tuple(_unconfirmed(path, sheet))
            verdict = _verdict(frequency, target, bool(unconfirmed))
            missing = (*_missing(sheet, tree, release, target), *unconfirmed) if verdict == "incomplete" else ()
            required = target / frequency if verdict == "gap" and target and frequency else None
            scenario = Scenario(
                id=id if seen[id] == 1 else f"{id}#{seen[id]}",
                name=f"{path.start.name} → {stated.label if stated and stated.label else release}",
                subsystem=subsystem,
                cause_source=tree.node.id,
                start=path.start.id,
                release=release,
                verdict=verdict,
                frequency=frequency,
                target=target,
                required_pfd=required,
                required_sil=required_sil(required) if required else None,
                credited=sheet.credit.credited,
                not_credited=(*sheet.credit.refused.values(), *sheet.conditions.refused.values()),
                missing=missing,
                unreviewed=any(each.key == "suggested" for each in unconfirmed),
                factors=tuple(sheet.factors),
                initiators=sheet.origin.initiators or (),
                enablers=tuple(sheet.enablers),
                address=path.start.address,
                defeats=tuple(found for defeats in sheet.origin.defeats.values() for found in defeats),
                unconfirmed=unconfirmed,
            )
            yield scenario, sheet


def spoil(scenario: Scenario, errors: Sequence[str], first_at: Address) -> Scenario:
    """The scenario of a tree that breaks these rules. It has no verdict, and no frequency that could mislead."""
    rules = ", ".join(errors)
    reason = Missing(first_at, "", f"the tree has a rule error ({rules})", f"l'arbre enfreint une règle ({rules})")
    spoilt = replace(
        scenario, verdict="incomplete", required_pfd=None, required_sil=None, missing=(*scenario.missing, reason)
    )
    if _HARMLESS_TO_FREQUENCY.issuperset(errors):
        return spoilt
    return replace(spoilt, frequency=None, factors=tuple(replace(line, frequency=None) for line in spoilt.factors))


def required_sil(pfd: Fraction) -> str:
    """The band that holds a PFD. The band alone does not close a gap: always show the PFD beside it.

    >>> [required_sil(Fraction(1, 10**n)) for n in (1, 2, 5, 6)]
    ['none', 'SIL 1', 'SIL 4', 'beyond SIL 4']
    """
    band = next((n for n in range(5) if pfd * 10 ** (n + 1) >= 1), None)
    return "beyond SIL 4" if band is None else f"SIL {band}" if band else "none"


def severity(scenario: Scenario) -> tuple[int, float]:
    """Sorts the widest gap first, then what is incomplete, then the narrowest margin."""
    if scenario.verdict == "incomplete" or not scenario.frequency or not scenario.target:
        return 1, 0.0
    return 0 if scenario.verdict == "gap" else 2, float(min(scenario.target / scenario.frequency, Fraction(10**99)))


def _verdict(frequency: Fraction | None, target: Fraction | None, unconfirmed: bool) -> Verdict:
    if frequency is None or target is None or frequency <= 0 or target <= 0:
        return "incomplete"
    if frequency > target:
        return "gap"
    return "incomplete" if unconfirmed else "met"


def _unconfirmed(path: Path, sheet: Worksheet) -> Iterator[Missing]:
    """A failure rate cannot count as 1, so one that loses its credit leaves the frequency unknown."""
    for address in (*path.suggested, *sheet.conditions.suggested)[:1]:
        yield Missing(
            address, "suggested", "a suggested cause has not been reviewed", "une cause suggérée n'a pas été revue"
        )
    for slot in sheet.origin.counting:
        for refusal in slot.measure.refusals[:1] if slot.measure else ():
            yield Missing(
                ("measures", slot.id),
                refusal.key,
                f"the failure rate of {slot.id} cannot be relied on: {refusal.because}",
                f"le taux de défaillance de {slot.id} ne peut pas être retenu : {refusal.because}",
            )


def _missing(sheet: Worksheet, tree: Tree, release: str, target: Fraction | None) -> Iterator[Missing]:
    for node in sheet.origin.lacking:
        name = node.name
        yield Missing(node.address, "frequency", f"'{name}' has no frequency", f"'{name}' n'a pas de fréquence")
    for node in sheet.conditions.lacking:
        name = node.name
        yield Missing(
            node.address, "fraction", f"'{name}' has no fraction of time", f"'{name}' n'a pas de fraction de temps"
        )
    if target is None:
        yield Missing(
            (*tree.node.address[:2], "releases", release),
            "target",
            f"the release '{release}' has no target",
            f"la libération '{release}' n'a pas de fréquence cible",
        )
    if sheet.entangled:
        yield Missing(
            tree.node.address,
            "",
            "the path has too many measures, or too many that depend on each other; merge those that act as one",
            "le chemin a trop de mesures, ou trop de mesures dépendantes ; fusionnez celles qui agissent ensemble",
        )
