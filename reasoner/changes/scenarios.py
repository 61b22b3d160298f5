"""What became of each LOPA scenario: its verdict, its frequency, and the credit of its measures."""

from collections.abc import Callable, Hashable, Iterator
from fractions import Fraction

from ontology.language import tr
from ontology.places import Address
from reasoner.changes.pairing import Pairing, match
from reasoner.changes.results import Change, Effect, from_to
from reasoner.lopa.results import Refusal, Scenario, Verdict
from reasoner.lopa.wording import frequency_and_target, per_year, reason_label, verdict_label


def scenario_changes(pairing: Pairing) -> Iterator[Change]:
    pairs, removed, added = match(pairing.old.check.scenarios, pairing.new.check.scenarios, _keys(pairing))
    for old in removed:
        was = f"{verdict_label(old.verdict)}, {per_year(old.frequency)}"
        message = tr(f"the scenario is no longer judged (was: {was})", f"le scénario n'est plus jugé (avant : {was})")
        yield Change("removed", "worse", old.id, message, old.verdict)
    for new in added:
        message = tr("new scenario: ", "nouveau scénario : ") + f"{verdict_label(new.verdict)} ({_why(new)})"
        if new.verdict == "met":
            yield Change("added", "neutral", new.id, message, None, new.verdict)
        else:
            yield Change("verdict", "worse", new.id, message, None, new.verdict)
    for old, new in pairs:
        if old.verdict != new.verdict:
            message = from_to("verdict", verdict_label(old.verdict), verdict_label(new.verdict)) + f" ({_why(new)})"
            yield Change("verdict", _verdict_effect(old, new.verdict), new.id, message, old.verdict, new.verdict)
        yield from frequency_change(new.id, tr("frequency", "fréquence"), old.frequency, new.frequency)
        yield from _credit(pairing, old, new)


def frequency_change(at: str, subject: str, old: Fraction | None, new: Fraction | None) -> Iterator[Change]:
    """A frequency that rises is worse, however far it stays from any target; so is one that is no longer known."""
    if old != new:
        effect: Effect = "neutral"
        if old is not None:
            effect = "worse" if new is None or new > old else "better"
        yield Change("frequency", effect, at, from_to(subject, *told_apart(old, new)), old, new)


def told_apart(old: Fraction | None, new: Fraction | None) -> tuple[str, str]:
    """Two frequencies, with as many digits as it takes for them to differ."""
    digits = next((n for n in (3, 6, 12) if per_year(old, n) != per_year(new, n)), 18)
    return per_year(old, digits), per_year(new, digits)


def _keys(pairing: Pairing) -> list[Callable[[Scenario, bool], Hashable]]:
    def now(address: Address, is_old: bool) -> Address:
        return (pairing.counterpart(address) or ("removed", *address)) if is_old else address

    def ends(scenario: Scenario, is_old: bool) -> Hashable:
        here = ("subsystems", scenario.subsystem)
        release = (*here, "releases", scenario.release)
        tree = now((*here, "cause_sources", scenario.cause_source), is_old)
        return tree, now(scenario.address, is_old), pairing.carried(release) if is_old else release

    def path(scenario: Scenario, is_old: bool) -> Hashable:
        passed = (line.address for line in scenario.factors if line.standing == "passed" and not line.is_measure)
        return ends(scenario, is_old), tuple(now(address, is_old) for address in passed)

    def outcome(scenario: Scenario, is_old: bool) -> Hashable:
        measures = (now(("measures", line.id), is_old) for line in scenario.factors if line.is_measure)
        return frozenset(measures), scenario.frequency, scenario.verdict

    return [
        lambda scenario, is_old: (path(scenario, is_old), outcome(scenario, is_old)),
        lambda scenario, is_old: (ends(scenario, is_old), outcome(scenario, is_old)),
        path,
        ends,
    ]


def _why(scenario: Scenario) -> str:
    if scenario.missing:
        return "; ".join(scenario.missing)
    frequency, target = frequency_and_target(scenario)
    return tr(f"{frequency} for a target of {target}", f"{frequency} pour une cible de {target}")


def _verdict_effect(old: Scenario, verdict: Verdict) -> Effect:
    """A gap that turns incomplete is hidden, not closed. An incomplete scenario that turns out a gap is worse too."""
    if verdict != "met":
        return "worse"
    return "better" if old.verdict == "gap" else "neutral"


def _credit(pairing: Pairing, old: Scenario, new: Scenario) -> Iterator[Change]:
    counted, counts = _counted(old), _counted(new)
    kept = {pairing.measure(id) for id in counted}
    gained = [id for id in counts if id not in kept]
    refusals = {refusal.id: refusal for refusal in new.not_credited}
    no_higher = old.frequency is not None and new.frequency is not None and new.frequency <= old.frequency
    for id in counted:
        now = pairing.measure(id)
        if now not in counts:
            refusal = refusals.get(now or "")
            effect: Effect = "neutral" if no_higher and _displaced(refusal, gained) else "worse"
            name, why = now or id, _why_lost(now, refusal, new)
            message = tr(f"{name} loses its credit: {why}", f"{name} perd son crédit : {why}")
            yield Change("credit", effect, new.id, message, "credited", refusal.reason if refusal else None, name)
    lower = no_higher and new.frequency != old.frequency
    for id in gained:
        message = tr(f"{id} is now credited", f"{id} est désormais créditée")
        yield Change("credit", "better" if lower else "neutral", new.id, message, None, "credited", id)


def _counted(scenario: Scenario) -> list[str]:
    outages = (line.id for line in scenario.factors if line.kind == "unavailability" and line.standing == "counted")
    return list(dict.fromkeys((*scenario.credited, *outages)))


def _displaced(refusal: Refusal | None, gained: list[str]) -> bool:
    """Of two measures that depend on each other, either may be the one that counts."""
    return refusal is not None and any(dependence.other in gained for dependence in refusal.dependences)


def _why_lost(id: str | None, refusal: Refusal | None, scenario: Scenario) -> str:
    if refusal:
        return f"{reason_label(refusal.reason)} ({refusal.because})"
    if id is None:
        return tr("it was removed from the study", "elle a été supprimée de l'étude")
    if any(line.is_measure and line.id == id for line in scenario.factors):
        return tr("it no longer counts on this path", "elle ne compte plus sur ce chemin")
    return tr("it is no longer on this path", "elle n'est plus sur ce chemin")
