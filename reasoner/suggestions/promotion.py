"""Make a typical entry of a study's tree. What is true of one plant only stays behind: tags, targets, waivers."""

from ontology.language import tr
from ontology.model.expertise import Applicability, Expertise, TypicalCauseSource, TypicalMeasure, TypicalRelease
from ontology.model.layout import value_at
from ontology.model.measures import FAILURE_KEYS, Measure
from ontology.model.plant import Subsystem
from ontology.model.study import Study
from ontology.model.trees import Cause, CauseSource, Release, free_id
from ontology.places import Address
from reasoner.edits.addresses import Placed, add_entry, refusal
from reasoner.edits.cause_ids import Scope
from reasoner.edits.clipboard import Clip, paste
from reasoner.suggestions.knowledge import Knowledge
from reasoner.suggestions.typical_trees import N, Node, measures_in, recast, reworked, trimmed, with_measures

_KEPT_OF_A_MEASURE = ("name", "fr", "description", "description_fr", "type", "basis", "effectiveness")


def promote(knowledge: Knowledge, site: Expertise, study: Study, address: Address, id: str) -> Placed[Expertise]:
    """The site's file with the cause source or release at `address` as a draft entry, and the measures that it needs.

    It applies to the subsystem's equipment and substances until the expert widens that.
    """
    key, subsystem = str(address[2]), value_at(study, address[:2])
    if id in getattr(knowledge.expertise, key) or id in getattr(site, key):
        raise refusal(
            f"The knowledge already has '{id}'. Choose another id with --id.",
            f"Les connaissances ont déjà '{id}'. Choisissez un autre id avec --id.",
        )
    promotion = _Promotion(knowledge, site, study, subsystem)
    if key == "releases":
        entry: TypicalRelease | TypicalCauseSource = promotion.release(value_at(study, address), str(address[3]))
    else:
        entry = promotion.cause_source(address, id)
    return Placed(add_entry(promotion.site, (key, id), trimmed(entry)), (key, id))


class _Promotion:
    def __init__(self, knowledge: Knowledge, site: Expertise, study: Study, subsystem: Subsystem) -> None:
        self.knowledge, self.site, self.study, self.subsystem = knowledge, site, study, subsystem

    def cause_source(self, address: Address, id: str) -> TypicalCauseSource:
        original: CauseSource = value_at(self.study, address)
        # Pasting into an empty subsystem writes out the causes that the tree only repeats from its neighbours.
        empty = ("subsystems", free_id("typical", self.study.subsystems))
        pasted, at = paste(add_entry(self.study, empty, Subsystem()), Clip(self.study, address), empty)
        own_key = Scope(empty).ids(pasted).get(str(at[-1])) == at

        def following(node: Node) -> Node:
            return node.but(same_as=id) if own_key and isinstance(node, Cause) and node.same_as == at[-1] else node

        releases = {self._typical_release(key): measures for key, measures in original.releases.items()}
        tree = reworked(original.but(causes=value_at(pasted, at).causes, releases=releases), following)
        return recast(self._general(tree), TypicalCauseSource).but(**self._curated(tree, str(address[3])))

    def release(self, release: Release, key: str) -> TypicalRelease:
        general = Release(type=release.type).but(
            **{
                name: getattr(release, name)
                for name in ("name", "fr", "description", "description_fr", "measures", "steps")
            }
        )
        return recast(self._general(general), TypicalRelease).but(**self._curated(general, key))

    def _typical_release(self, key: str) -> str:
        release, known = self.subsystem.releases.get(key, Release()), self.knowledge.expertise.releases
        id = release.origin or key
        if id in known and known[id].status != "retired":
            return id
        twin = (id for id, entry in (known | self.site.releases).items() if entry.name == (release.name or key))
        if (found := next(twin, None)) is None:
            found, entry = free_id(key, known | self.site.releases), self.release(release, key)
            self.site = add_entry(self.site, ("releases", found), trimmed(entry))
        return found

    def _general(self, tree: N) -> N:
        ids = {
            id: self._typical_measure(self.study.measures[id], id)
            for id in measures_in(tree)
            if id in self.study.measures
        }
        local = {"suggested": False, "origin": None, "links": (), "fails": ()}
        return reworked(
            with_measures(tree, ids.get),
            lambda node: node.but(**{key: value for key, value in local.items() if key in type(node).model_fields}),
        )

    def _typical_measure(self, measure: Measure, tag: str) -> str:
        """The typical measure that it came from or is named as, if its numbers are the same; or else a new one."""
        known = self.knowledge.expertise.measures | self.site.measures
        for id, typical in known.items():
            same = id == measure.origin or typical.name == (measure.name or tag)
            if (
                same
                and typical.status != "retired"
                and all(getattr(typical, k) == getattr(measure, k) for k in FAILURE_KEYS)
            ):
                return id
        id, kept = (
            free_id(measure.name or tag, known),
            {k: getattr(measure, k) for k in (*_KEPT_OF_A_MEASURE, *FAILURE_KEYS)},
        )
        self.site = add_entry(
            self.site, ("measures", id), recast(Measure().but(**kept | {"name": measure.name or tag}), TypicalMeasure)
        )
        return id

    def _curated(self, tree: CauseSource | Release, key: str) -> dict[str, object]:
        found = (self.knowledge.catalogue.find(c.substance) for c in self.subsystem.contents if not c.unwanted)
        applies = Applicability().but(
            equipment=tuple(filter(None, [self.subsystem.equipment])),
            substance=tuple(dict.fromkeys(id for id in found if id and id not in self._only_in_the_study())),
        )
        source = self.study.label or tr("a study", "une étude")
        basis = tr(f"Promoted from {source}.", f"Repris de : {source}.")
        return {
            "name": tree.name or key,
            "applies": recast(applies, Applicability),
            "basis": f"{tree.basis} {basis}".strip(),
        }

    def _only_in_the_study(self) -> set[str]:
        depth = self.knowledge.catalogue.depth
        return {id for id in self.study.substances if depth.get(id, 0) == max(depth.values()) > 0}
