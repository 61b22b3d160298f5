"""Which equipment is sure to be dangerous, and which may be, once each selection has brought in its neighbours."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import cached_property

from ontology.field_names import field_name
from ontology.missing import Missing
from ontology.model.wallonia_criteria import Proximity
from reasoner.regimes.wallonia import formulas
from reasoner.regimes.wallonia.equipment import Equipment
from reasoner.regimes.wallonia.layout import Layout
from reasoner.regimes.wallonia.wording import some

ALONE = Fraction(1)


class Selector:
    """`sure` is selected whatever the missing data turns out to be; `possible` adds what that data could select."""

    def __init__(self, equipment: Mapping[str, Equipment], layout: Layout, proximity: Proximity) -> None:
        self.equipment = equipment
        self.layout = layout
        self._proximity = proximity

    @cached_property
    def sure(self) -> set[str]:
        seeds = {
            key
            for key, each in self.equipment.items()
            if each.named or each.off_site or (each.most is not None and each.passes(each.most))
        }
        return self._spread(seeds, self._sure_triggers)

    @cached_property
    def possible(self) -> set[str]:
        seeds = {key for key, each in self.equipment.items() if key in self.sure or self._own_doubts(each)}
        return self._spread(seeds, self._possible_triggers)

    def touched(self, key: str, reach: Fraction) -> tuple[list[str], list[Missing]]:
        """The selected equipment within a reach, and what must be known to tell whether there is more."""
        near = set(self.layout.reached(key, reach))
        return self.layout.in_order(near & self.sure), self._needs(key, near, self.layout.unmeasured(key))

    def doubts(self, key: str) -> tuple[Missing, ...]:
        """What must be known to settle an equipment that is possible but not sure."""
        each = self.equipment[key]
        unmeasured = self.layout.unmeasured(key) if self._heeds_neighbours(each) else set()
        near = self._near_enough(each, each.least) | self._in_domino_reach(each)
        beside_danger = each.flammable and not self.possible.isdisjoint(near | unmeasured)
        own = each.doubts(self._proximity.least if beside_danger else ALONE)
        found = (*own, *each.unknown_reaches, *self._needs(key, near, unmeasured))
        if found:
            return found
        members = [member for member in self.layout.groups[key] if member != key]
        others = some(members)
        return (
            Missing(
                ("subsystems", next(iter(members), key)),
                "",
                f"{key} is summed with {others}, whose selection is incomplete.",
                f"{key} s'additionne à {others}, dont la sélection est incomplète.",
            ),
        )

    def _needs(self, key: str, near: set[str], unmeasured: set[str]) -> list[Missing]:
        needs = []
        if far := self.layout.in_order(unmeasured & self.possible):
            unknown = some(far)
            needs.append(
                Missing(
                    ("subsystems", far[0] if self.equipment[key].subsystem.position else key),
                    "position",
                    f"The distance from {key} to {unknown} is unknown. Give each a {field_name('position')}, or state "
                    f"{field_name('distances')}.",
                    f"La distance de {key} à {unknown} est inconnue. Donnez leur {field_name('position')}, ou indiquez "
                    f"les {field_name('distances')}.",
                )
            )
        if close := self.layout.in_order((near & self.possible) - self.sure):
            undecided = some(close)
            needs.append(
                Missing(
                    ("subsystems", close[0]),
                    "",
                    f"{key} is near {undecided}, whose selection is incomplete.",
                    f"{key} est proche de {undecided}, dont la sélection est incomplète.",
                )
            )
        return needs

    def _spread(self, seeds: set[str], triggers: Callable[[Equipment], set[str]]) -> set[str]:
        """The seeds, and each equipment one of whose triggers comes to be selected."""
        waiting = {
            key: triggers(each).union(self.layout.groups[key])
            for key, each in self.equipment.items()
            if key not in seeds
        }
        selected, newly = set(seeds), seeds
        while newly:
            newly = {key for key, others in waiting.items() if not others.isdisjoint(newly)}
            selected |= newly
            for key in newly:
                del waiting[key]
        return selected

    def _own_doubts(self, each: Equipment) -> bool:
        return bool(each.unknown_reaches or each.doubts(ALONE))

    def _sure_triggers(self, each: Equipment) -> set[str]:
        return self._near_enough(each, each.most) | self._in_domino_reach(each)

    def _possible_triggers(self, each: Equipment) -> set[str]:
        unmeasured = self.layout.unmeasured(each.key) if self._heeds_neighbours(each) else set()
        return self._near_enough(each, each.least) | self._in_domino_reach(each) | unmeasured

    def _heeds_neighbours(self, each: Equipment) -> bool:
        return each.domino_reach is not None or self._s3_can_select(each, each.least)

    def _s3_can_select(self, each: Equipment, mb: Fraction | None) -> bool:
        return each.flammable and mb is not None and each.passes(mb * self._proximity.least)

    def _near_enough(self, each: Equipment, mb: Fraction | None) -> set[str]:
        """The equipment so near that, were it dangerous, S3 would bring this one's threshold under its mass."""
        if not mb or not self._s3_can_select(each, mb):
            return set()
        rule = self._proximity
        ratio = min(ALONE, max(each.load.mass, each.flow_mass or 0) / mb)
        limit = float(rule.within) * float(ratio) ** (1 / 3)
        return set(self.layout.closer(each.key, limit, lambda distance: each.passes(mb * formulas.s3(distance, rule))))

    def _in_domino_reach(self, each: Equipment) -> set[str]:
        return set() if each.domino_reach is None else set(self.layout.reached(each.key, each.domino_reach))
