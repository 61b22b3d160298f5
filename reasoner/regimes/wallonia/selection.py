"""Table B: each equipment's threshold, and why it is or is not dangerous (2.1)."""

from fractions import Fraction

from ontology.language import tr
from ontology.missing import first_of
from ontology.numbers import show
from reasoner.regimes.seveso.categories import lacks_contents
from reasoner.regimes.wallonia import formulas
from reasoner.regimes.wallonia.equipment import Equipment
from reasoner.regimes.wallonia.examination import events_examined, events_to_examine
from reasoner.regimes.wallonia.results import Ground, Selected, Selection
from reasoner.regimes.wallonia.selector import ALONE, Selector
from reasoner.regimes.wallonia.site import Site
from reasoner.regimes.wallonia.wording import kg, label, metres, some

SECTIONS: dict[Ground | None, str] = {"named": "2.1.1", "flow": "2", "proximity": "2.1.3", "communication": "2"}
GRID = 10


def table_b(site: Site, selector: Selector) -> tuple[Selection, ...]:
    groups = selector.layout.groups
    examined = {key: events_examined(site, group) for key, group in groups.items() if key == group[0]}
    return tuple(
        _Line(site, selector, each).selection(examined[groups[key][0]]) for key, each in selector.equipment.items()
    )


class _Line:
    def __init__(self, site: Site, selector: Selector, each: Equipment) -> None:
        self._site, self._selector, self._each = site, selector, each
        self._others = tuple(member for member in selector.layout.groups[each.key] if member != each.key)
        self._distance: Fraction | None = None
        self._neighbour: str | None = None
        self._s3 = ALONE
        self._s3_is_known = True
        if each.flammable:
            self._find_s3()
        self._threshold = None if each.most is None else each.most * self._s3

    def selection(self, examined: set[str]) -> Selection:
        each, selector, key = self._each, self._selector, self._each.key
        verdict: Selected = "incomplete" if key in selector.possible else "not-selected"
        if key in selector.sure:
            verdict = "selected"
        missing = selector.doubts(key) if verdict == "incomplete" else ()
        ground, because = self._ground() if verdict == "selected" else (None, first_of(missing) or self._why_not())
        in_doubt = verdict == "incomplete" and bool(each.doubts(self._s3))
        studied = bool(each.subsystem.releases)
        moot = studied and (lacks_contents(each.subsystem) or missing == each.unknown_reaches)
        is_judged = verdict == "selected" or (verdict == "incomplete" and moot)
        return Selection(
            id=key,
            name=each.subsystem.label or key,
            verdict=verdict,
            label=label(verdict),
            selected=None if in_doubt else verdict == "selected",
            ground=ground,
            because=because,
            section=SECTIONS.get(ground, "2.1.4"),
            pressure=each.subsystem.pressure,
            position=tuple(Fraction(round(coordinate / GRID) * GRID) for coordinate in each.subsystem.position),
            contents=tuple(content.line for content in each.contents),
            mass=each.load.mass if each.load.mass or not each.load.missing else None,
            summed_with=self._others,
            flow_mass=each.flow_mass,
            mb=each.most,
            neighbour=self._neighbour,
            distance=self._distance,
            s3=self._s3 if each.flammable and (self._s3_is_known or self._neighbour) else None,
            threshold=self._threshold,
            upper_bound=each.most is not None and (each.least != each.most or not self._s3_is_known),
            to_examine=events_to_examine(self._site, key, examined) if is_judged else (),
            missing=missing,
            address=("subsystems", key),
            holds_back=verdict == "incomplete" and not moot,
        )

    def _find_s3(self) -> None:
        selector, key, criteria = self._selector, self._each.key, self._site.criteria
        layout, rule = selector.layout, criteria.proximity
        self._site.log.note("proximity", rule)
        if nearest := layout.nearest(key, selector.sure, rule.within):
            self._site.log.note("proximity_repeats", criteria.proximity_repeats)
            self._distance, self._neighbour = nearest
            self._s3 = formulas.s3(self._distance, rule)
        if self._s3 > rule.least:
            undecided = selector.possible - selector.sure
            nearer = undecided and layout.nearest(key, undecided, self._distance or rule.within)
            self._s3_is_known = not nearer and selector.possible.isdisjoint(layout.unmeasured(key))

    def _ground(self) -> tuple[Ground, str]:
        each = self._each
        if each.named:
            return "named", tr(
                f"{each.named} is a named substance with so low a Seveso threshold that any mass selects it.",
                f"{each.named} est une substance désignée au seuil Seveso si bas que toute masse le sélectionne.",
            )
        if each.most is not None and each.passes(each.most):
            return "mass" if each.load.mass > each.most else "flow", self._passing(each.most)
        if self._threshold is not None and self._distance is not None and each.passes(self._threshold):
            away, s3 = metres(self._distance), show(self._s3)
            return "proximity", self._passing(self._threshold) + tr(
                f" It holds a flammable substance {away} from {self._neighbour}, so S3 = {s3}.",
                f" Il contient une substance inflammable à {away} de {self._neighbour}, d'où S3 = {s3}.",
            )
        if each.off_site:
            return "off-site", tr(
                f"The accident {each.off_site} can have effects outside the site.",
                f"L'accident {each.off_site} peut avoir des effets hors du site.",
            )
        touched = "" if each.domino_reach is None else some(self._selector.touched(each.key, each.domino_reach)[0])
        if touched:
            return "domino", tr(
                f"It can have a domino effect on {touched}.", f"Il peut avoir un effet domino sur {touched}."
            )
        others = some(self._others)
        return "communication", tr(
            f"It counts as one equipment with {others}, and that is selected.",
            f"Il forme un seul équipement avec {others}, et celui-ci est sélectionné.",
        )

    def _passing(self, threshold: Fraction) -> str:
        each, limit = self._each, kg(threshold)
        if each.load.mass > threshold:
            return tr(f"{self._mass()} is above {limit}.", f"{self._mass()} dépasse {limit}.")
        released = kg(each.flow_mass or Fraction(0))
        return tr(
            f"Ten minutes of flow release {released}, which reaches {limit}.",
            f"Dix minutes de débit libèrent {released}, ce qui atteint {limit}.",
        )

    def _why_not(self) -> str:
        if self._threshold is None:
            return tr("It holds nothing that the guide counts.", "Il ne contient rien que le guide retienne.")
        limit = kg(self._threshold)
        because = tr(f"{self._mass()} is not above {limit}.", f"{self._mass()} ne dépasse pas {limit}.")
        if self._each.least != self._each.most or not self._s3_is_known:
            because += tr(" What is unknown cannot change that.", " Ce qui est inconnu n'y peut rien changer.")
        return because

    def _mass(self) -> str:
        mass, others = kg(self._each.load.mass), some(self._others)
        if others:
            return tr(f"Its mass, {mass} with {others},", f"Sa masse, {mass} avec {others},")
        return tr(f"Its mass, {mass},", f"Sa masse, {mass},")
