"""What one equipment holds, can release and can do off site: all that its selection needs, but for its neighbours."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ontology.field_names import field_name, key_aside
from ontology.missing import Missing
from ontology.model.plant import Subsystem
from reasoner.regimes.completeness import accident_needed, lacks_accident
from reasoner.regimes.seveso.categories import Products, contents_needed, lacks_contents, needed
from reasoner.regimes.wallonia.formulas import SECOND
from reasoner.regimes.wallonia.layout import Layout
from reasoner.regimes.wallonia.masses import ContentThreshold, MassTable
from reasoner.regimes.wallonia.site import Site

OPEN_SYSTEMS = ("pipe", "pipeline", "pump", "compressor", "loading-station")


@dataclass(frozen=True)
class Load:
    """At least this `mass`; exactly that unless something is `missing`."""

    mass: Fraction
    missing: tuple[Missing, ...]


@dataclass(frozen=True)
class Equipment:
    """Mb is at `most` and at `least` so much; both are None if nothing in it is dangerous.

    `load` is that of its whole group. `off_site` is an accident that leaves the site, and `domino_reach` the longest.
    """

    key: str
    subsystem: Subsystem
    contents: tuple[ContentThreshold, ...]
    most: Fraction | None
    least: Fraction | None
    load: Load
    flow_mass: Fraction | None
    lacks_flow: bool
    off_site: str | None
    unknown_reaches: tuple[Missing, ...]
    domino_reach: Fraction | None

    @property
    def flammable(self) -> bool:
        return any(content.flammable for content in self.contents)

    @property
    def named(self) -> str | None:
        return next((content.line.name for content in self.contents if content.named), None)

    def passes(self, threshold: Fraction) -> bool:
        """A mass must be above the threshold; ten minutes of flow need only reach it."""
        return self.load.mass > threshold or bool(self.flow_mass and self.flow_mass >= threshold)

    def doubts(self, s3: Fraction) -> tuple[Missing, ...]:
        """What is unknown about its mass and its Mb, and could take it past S3 × Mb."""
        if self.least is None:
            return ()
        unbounded = bool(self.load.missing) or self.lacks_flow
        lowering = [
            need
            for content in self.contents
            if content.least is not None and (unbounded or self.passes(content.least * s3))
            for need in content.line.missing
        ]
        flow = Missing(
            ("subsystems", self.key),
            "flow",
            f"{self.key} is an open system, and needs the {field_name('flow')} that a break would release.",
            f"{self.key} est un système ouvert : il faut le débit{key_aside('flow')} que libérerait une brèche.",
        )
        return tuple(dict.fromkeys((*lowering, *self.load.missing, *([flow] if self.lacks_flow else []))))


def equipment_of(site: Site, layout: Layout, products: Products, table: MassTable) -> dict[str, Equipment]:
    subsystems = site.study.subsystems
    contents = {
        key: tuple(table.weigh(key, subsystem, each, products.named(each.substance)) for each in subsystem.contents)
        for key, subsystem in subsystems.items()
    }
    loads = {key: _load(key, subsystem, contents[key], products) for key, subsystem in subsystems.items()}
    summed = {group[0]: _summed(group, loads) for key, group in layout.groups.items() if key == group[0]}
    return {key: _equipment(site, key, contents[key], summed[layout.groups[key][0]]) for key in subsystems}


def _equipment(site: Site, key: str, contents: tuple[ContentThreshold, ...], load: Load) -> Equipment:
    subsystem = site.study.subsystems[key]
    least = min((content.least for content in contents if content.least is not None), default=None)
    flow_mass = None
    if subsystem.flow is not None:
        flow_mass = subsystem.flow * site.log.value("flow_time", site.criteria.flow_time) / SECOND
    accidents = {id: site.study.accidents[id] for id in site.possible_accidents(key)}
    fences = [each for each in (subsystem.boundary_distance, subsystem.public_distance) if each is not None]
    leaving = [id for id, each in accidents.items() if fences and each.reach is not None and each.reach >= min(fences)]
    polluting = [id for id, accident in accidents.items() if site.pollutes(accident)]
    if polluting and not leaving:
        site.log.note("pollution_leaves_site", site.criteria.pollution_leaves_site)
    unknown = [reach_needed(id) for id, accident in accidents.items() if accident.reach is None]
    if least is not None:
        releases = subsystem.releases.items()
        unknown += [
            accident_needed(key, id) for id, each in releases if lacks_accident(each, site.accidents_of(key, id))
        ]
    return Equipment(
        key=key,
        subsystem=subsystem,
        contents=contents,
        most=min((content.most for content in contents if content.most is not None), default=None),
        least=Fraction(0) if lacks_contents(subsystem) else least,
        load=load,
        flow_mass=flow_mass,
        lacks_flow=flow_mass is None and site.is_one_of("equipment", subsystem.equipment, OPEN_SYSTEMS),
        off_site=next(iter((*leaving, *polluting)), None),
        unknown_reaches=(*unknown, *([public_distance_needed(key)] if accidents and not fences else [])),
        domino_reach=max((a.domino_reach for a in accidents.values() if a.domino_reach is not None), default=None),
    )


def _load(key: str, subsystem: Subsystem, contents: Sequence[ContentThreshold], products: Products) -> Load:
    """Each substance is taken to fill the whole equipment, so all of them add up, harmless ones too."""
    mass = sum(filter(None, (content.line.quantity for content in contents)), Fraction(0))
    if lacks_contents(subsystem):
        return Load(subsystem.capacity or mass, (contents_needed(key),))
    if subsystem.capacity is not None:
        return Load(max(mass, subsystem.capacity), ())
    return Load(mass, tuple(_quantities_needed(key, subsystem, contents, products)))


def _quantities_needed(
    key: str, subsystem: Subsystem, contents: Sequence[ContentThreshold], products: Products
) -> Iterator[Missing]:
    condensed = any(each.line.quantity and each.line.state in ("liquid", "solid") for each in contents)
    for position, (content, weighed) in enumerate(zip(subsystem.contents, contents, strict=True)):
        negligible = weighed.least is None and (content.unwanted or (content.state == "gas" and condensed))
        if weighed.line.quantity is None and not negligible:
            yield needed("quantity", key, position, products.named(content.substance))


def _summed(group: Sequence[str], loads: Mapping[str, Load]) -> Load:
    mass = sum((loads[key].mass for key in group), Fraction(0))
    return Load(mass, tuple(need for key in group for need in loads[key].missing))


def reach_needed(id: str) -> Missing:
    return Missing(
        ("accidents", id),
        "reach",
        f"The accident {id} needs its {field_name('reach')}.",
        f"Il faut la portée{key_aside('reach')} de l'accident {id}.",
    )


def public_distance_needed(key: str) -> Missing:
    return Missing(
        ("subsystems", key),
        "public_distance",
        f"{key} needs its {field_name('public_distance')}.",
        f"Il faut la distance de {key} à la zone fréquentée{key_aside('public_distance')}.",
    )
