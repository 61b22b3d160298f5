"""The sheet against Causetree: slips of its own arithmetic, apart from credit that the method refuses."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import accumulate, groupby
from math import prod

from causetree.exchange.drafting.results import AuditedRow, Disagreement, Location, Log, quoted
from causetree.exchange.drafting.rows import Row, Stated, Total
from causetree.exchange.drafting.trees import Placed, claims
from ontology.language import tr
from ontology.numbers import show
from reasoner.lopa.results import Scenario
from reasoner.lopa.scenarios import required_sil
from reasoner.lopa.wording import per_year, pfd_with_sil

_CLOSE = Fraction(1, 100)

Factor = tuple[str, Fraction, int]
"""A name, a probability, and the column that it stands in."""


class Audit:
    """`found` are the study's scenarios by id, and `if_tested` the same with every measure taken as tested."""

    def __init__(
        self, placed: Sequence[Placed], found: Mapping[str, Scenario], if_tested: Mapping[str, Scenario], log: Log
    ) -> None:
        self._placed = {entry.row: entry for entry in placed if entry.scenario in found}
        self._found, self._if_tested, self._log = found, if_tested, log
        self._sharing: dict[Location, list[Row]] = defaultdict(list)
        for row in self._placed:
            for stated in row.stated:
                self._sharing[stated.at].append(row)
        # CSV keeps a merged result on its first row alone.
        for _, group in groupby(self._placed, key=lambda row: (row.at.sheet, row.node, row.consequence)):
            rows = list(group)
            results = [stated for row in rows for stated in row.stated if stated.kind == "result"]
            if len(results) == 1 and _agree(results[0], sum(filter(None, map(self._own, rows)), Fraction(0))):
                self._sharing[results[0].at] = rows

    def rows(self) -> tuple[AuditedRow, ...]:
        return tuple(self._row(placed) for placed in self._placed.values())

    def check_total(self, total: Total) -> None:
        """A total may be of all the rows above it, or of the last few."""
        rows = [row for row in reversed(total.rows) if row in self._placed]
        for values in ([self._own(row) for row in rows], [_result(row) for row in rows]):
            sums = list(accumulate(value or Fraction(0) for value in values))
            if count := next((n + 1 for n, value in reversed(list(enumerate(sums))) if _agree(total.stated, value)), 0):
                self._check_sum(total.stated.at, rows[:count])
                return
        if rows:
            shown = per_year(total.stated.value)
            self._log.doubt(
                total.stated.at,
                tr(
                    f"The total {shown} is not the sum of the rows above it.",
                    f"Le total de {shown} n'est pas la somme des lignes qui le précèdent.",
                ),
            )

    def _check_sum(self, at: Location, rows: Sequence[Row]) -> None:
        """Causetree judges each scenario alone, so a sheet that adds them up may be stricter."""
        scenarios = [self._if_tested[self._placed[row].scenario] for row in rows]
        if len({(s.subsystem, s.release) for s in scenarios}) == 1 and all(s.verdict == "met" for s in scenarios):
            together, target = sum(s.frequency or Fraction(0) for s in scenarios), scenarios[0].target
            if target and together > target:
                figures = per_year(Fraction(together)), per_year(target)
                self._log.doubt(
                    at,
                    tr(
                        "The sheet adds these rows up: {} against a target of {}. Causetree judges each scenario "
                        "alone, and finds each one met.",
                        "Le tableau additionne ces lignes : {} pour une cible de {}. Causetree juge chaque "
                        "scénario seul, et chacun atteint la cible.",
                    ).format(*figures),
                )

    def _row(self, placed: Placed) -> AuditedRow:
        row, scenario, tested = placed.row, self._found[placed.scenario], self._if_tested[placed.scenario]
        own = self._own(row)
        slips = list(self._slips(row, own)) if own is not None else []
        return AuditedRow(
            at=row.at,
            reference=row.reference,
            scenario=scenario.id,
            name=scenario.name,
            stated=_result(row),
            recomputed=own,
            frequency=scenario.frequency,
            frequency_if_tested=tested.frequency,
            target=scenario.target,
            verdict=scenario.verdict,
            disagreements=(*slips, *_refused(placed, scenario, scenario if row.own_id else tested)),
        )

    def _factors(self, row: Row) -> tuple[list[Factor], list[Factor]] | None:
        """The conditions and the layers that the sheet counts; None if one of its numbers could not be read."""
        if any(c.fraction is None for c in row.conditions) or any(layer.claim == "unreadable" for layer in row.layers):
            return None
        conditions = [(quoted(c.name, 40), c.fraction or Fraction(1), c.column) for c in row.conditions]
        layers = [
            (entry.id, layer.pfd or entry.listed_pfd or Fraction(1), layer.column)
            for layer, entry in self._placed[row].layers
            if claims(layer, entry) and not layer.refusal
        ]
        return conditions, layers

    def _absent(self, row: Row) -> list[Factor]:
        ids = {entry.id for _, entry in self._placed[row].layers if entry.absent}
        return [factor for factor in (self._factors(row) or ([], []))[1] if factor[0] in ids]

    def _own(self, row: Row, before: int | None = None) -> Fraction | None:
        factors = self._factors(row)
        if factors is None or row.frequency is None:
            return None
        counted = (value for _, value, column in (*factors[0], *factors[1]) if before is None or column < before)
        return prod(counted, start=row.frequency)

    def _slips(self, row: Row, own: Fraction) -> Iterator[Disagreement]:
        conditions, layers = self._factors(row) or ([], [])
        wrong = [stated for stated in row.stated if stated.kind != "required" and not self._holds(stated, row, own)]
        # One slip runs on into the columns after it, and is told once.
        for stated in sorted(wrong, key=lambda stated: stated.kind != "result")[:1]:
            yield Disagreement("arithmetic", self._slip(stated, row, own, conditions, layers))
        result = _result(row)
        if result is None or result < own * 2:
            for id, _, _ in self._absent(row):
                because = tr(
                    f"The sheet counts {id}, which is not in place.", f"Le tableau compte {id}, qui n'est pas en place."
                )
                yield Disagreement("not-in-place", because, id)
        if row.target is None or own <= row.target or len(self._sharing[row.stated[0].at] if row.stated else ()) > 1:
            return
        needed, figures = row.target / own, (per_year(own), per_year(row.target))
        planned = [stated for stated in row.stated if stated.kind == "required"]
        if (row.said_met or (row.said_met is None and result is not None and result <= row.target)) and not wrong:
            counts_on_more = any(stated.value < 1 for stated in planned)
            more = tr(" It counts on a measure that is still to come.", " Il compte sur une mesure encore à venir.")
            because = tr(
                "The sheet has the target met, but its own numbers give {} against {}.",
                "Le tableau tient la cible pour atteinte, or ses propres chiffres donnent {} pour {}.",
            )
            yield Disagreement("verdict", because.format(*figures) + more * counts_on_more)
        elif not wrong and (short := next((s for s in planned if _asks_too_little(s, needed)), None)):
            need = pfd_with_sil(needed, required_sil(needed))
            because = tr(
                f"The sheet asks for less ({short.at}) than its own numbers need: a further {need}.",
                f"Le tableau demande moins ({short.at}) que ses propres chiffres n'exigent : une {need} de plus.",
            )
            yield Disagreement("arithmetic", because)

    def _holds(self, stated: Stated, row: Row, own: Fraction) -> bool:
        conditions, layers = self._factors(row) or ([], [])
        if stated.kind == "total":
            left = [factor for factor in layers if factor[2] < stated.column]
            return any(_agree(stated, _product(some)) for some in (layers, left, layers + conditions))
        sharing, last = self._sharing[stated.at], stated is [s for s in row.stated if s.kind != "required"][-1]
        readings = [own, *(own * s.value for s in row.stated if s.kind == "required")]
        if stated.kind == "intermediate" or not last or not any(f[2] > stated.column for f in conditions):
            readings.append(self._own(row, stated.column) or own)
        readings.append(own / _product(self._absent(row)))
        if stated.kind == "intermediate" and row.frequency:
            readings += [row.frequency, row.frequency * _product(conditions)]
        if len(sharing) > 1:
            parts = [self._own(other, stated.column) for other in sharing]
            if None in parts or _agree(stated, sum(filter(None, parts), Fraction(0))):
                self._check_sum(stated.at, sharing)
                return True
        return any(_agree(stated, value) for value in readings)

    def _slip(self, stated: Stated, row: Row, own: Fraction, conditions: list[Factor], layers: list[Factor]) -> str:
        factors = layers if stated.kind == "total" else sorted(conditions + layers, key=lambda factor: factor[2])
        if stated.kind == "intermediate":
            factors = [factor for factor in factors if factor[2] < stated.column]
        start = [] if stated.kind == "total" else [row.frequency or Fraction(1)]
        values = [*start, *(value for _, value, _ in factors)] or [Fraction(1)]
        right = prod(values, start=Fraction(1))
        sum_ = (" × ".join(map(show, values)) + " = " if len(values) > 1 else "") + show(right)
        text = tr(
            f"{stated.at} has {show(stated.value)}, but {sum_}.", f"{stated.at} donne {show(stated.value)}, or {sum_}."
        )
        ratio = stated.value / right
        if ratio < 1:
            return text + tr(f" It is {show(1 / ratio)} times too low.", f" C'est {show(1 / ratio)} fois trop bas.")
        missed = [name for name, value, _ in factors if _agree(stated, right / value)]
        if len(missed) == 1:
            return text + tr(f" It seems to leave out {missed[0]}.", f" Il semble omettre {missed[0]}.")
        return text + tr(f" It is {show(ratio)} times too high.", f" C'est {show(ratio)} fois trop haut.")


def _refused(placed: Placed, scenario: Scenario, tested: Scenario) -> Iterator[Disagreement]:
    claimed = [(layer, entry) for layer, entry in placed.layers if claims(layer, entry) and not layer.refusal]
    counts = Counter(entry.id for _, entry in claimed)
    dependent = {refusal.id: refusal for refusal in tested.not_credited if refusal.reason == "dependent"}
    for refusal in {**{r.id: r for r in scenario.not_credited if r.reason == "untested"}, **dependent}.values():
        if refusal.id in counts:
            because = refusal.because
            if any(dependence.component == refusal.id for dependence in refusal.dependences[:1]):
                # It is known only by the part that it shares, and "LT-3 uses LT-3" says nothing.
                name = next(entry.name for _, entry in claimed if entry.id == refusal.id)
                because = because.replace(refusal.id, quoted(name or refusal.id), 1)
            yield Disagreement("dependent" if refusal.id in dependent else "untested", f"{because}.", refusal.id)
    for id in (id for id, count in counts.items() if count > 1):
        yield Disagreement(
            "dependent",
            tr(f"{id} is counted more than once in the row.", f"{id} est comptée plusieurs fois sur la ligne."),
            id,
        )
    for line in tested.factors:
        if line.kind == "pfd" and line.standing == "counted" and line.note and line.id in counts:
            yield Disagreement("limited", f"{line.id} {line.note}.", line.id)
    for layer, entry in claimed:
        if layer.pfd and entry.pfd and entry.pfd > layer.pfd:
            ours, worst, at = show(layer.pfd), show(entry.pfd), entry.pfds[entry.pfd]
            because = tr(
                f"{entry.id} has {ours} here, but {worst} at {at}.",
                f"{entry.id} vaut {ours} ici, mais {worst} en {at}.",
            )
            yield Disagreement("other-value", because, entry.id)


def _result(row: Row) -> Fraction | None:
    results = [stated for stated in row.stated if stated.kind == "result"]
    last_layer = max((layer.column for layer in row.layers), default=0)
    results = results or [s for s in row.stated if s.kind == "intermediate" and s.column > last_layer]
    return results[-1].value if results else None


def _product(factors: Sequence[Factor]) -> Fraction:
    return prod((value for _, value, _ in factors), start=Fraction(1))


def _agree(stated: Stated, value: Fraction) -> bool:
    """Within 1 %, or the same once rounded to the digits that the sheet shows."""
    digits = max(stated.digits, 1)
    rounded = (Fraction(show(value * nudge, digits)) for nudge in (1, Fraction(10**9 + 1, 10**9)))
    return abs(stated.value - value) <= value * _CLOSE or stated.value in rounded


def _asks_too_little(stated: Stated, needed: Fraction) -> bool:
    if not stated.digits:  # a SIL, which stands for its whole band
        return stated.value / 10 > needed
    return stated.value > needed * Fraction(3, 2)
