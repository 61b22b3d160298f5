"""What the ontology's annotations say is usual where nobody has said. It ranks entries; it never makes one apply."""

from collections.abc import Collection, Iterable
from functools import cached_property

from ontology.lineage import ancestors
from ontology.model.plant import Subsystem
from ontology.rdf.axioms import by_predicate, text_of
from ontology.rdf.triples import Triple, ct
from ontology.vocabulary import Term, Vocabulary

USUAL = 0.65
UNCOMMON = 0.1
_RARE_MATERIAL = 0.02
_UNLISTED = 0.6
"""Whoever lists some features has probably listed the important ones."""

Guesses = dict[str, float]
"""The likelihood of each term, by id, that may hold though nobody has said so."""


class UsualFacts:
    def __init__(self, axioms: Iterable[Triple], vocabulary: Vocabulary) -> None:
        self._said = by_predicate(axioms)
        self._vocabulary = vocabulary
        self._lines = {term.iri: {f"<{iri}>" for iri in ancestors(vocabulary, term.iri)} for term in self._terms()}

    def share(self, iri: str, default: float) -> float:
        return next((float(text_of(share)) for share in self._said[ct("share")].get(iri, ())), default)

    def common_hazards(self) -> list[Term]:
        named = self._said[ct("usuallyHas")].get(ct("UndescribedSubstance"), ())
        return [self._vocabulary.by_iri[text_of(iri)] for iri in named]

    def trait_share(self, iri: str, equipment: str | None, default: float) -> float:
        """A silo of something undescribed is likelier than a pump to hold a dust."""
        term = self._vocabulary.find("equipment", equipment or "")
        usual = self._about("usuallyHas", self._lines[term.iri]) if term else ()
        return max(USUAL if iri in usual else 0, self.share(iri, default))

    def material_share(self, words: Iterable[str]) -> float:
        """How much of all equipment is made of one of these materials."""
        terms = (self._vocabulary.find("material", word) for word in words)
        wanted = frozenset(f"<{term.iri}>" for term in terms if term)
        weights = self._material_weights
        return sum(weight for line, weight in weights if not wanted.isdisjoint(line)) / sum(w for _, w in weights)

    def is_usual(self, iri: str, classes: Collection[str]) -> bool:
        return iri in self._about("usuallyHas", classes)

    def states(self, classes: Collection[str]) -> list[str]:
        return self._narrowest("usualState", classes)

    def values(self, key: str, classes: Collection[str]) -> list[float]:
        """A few equally common temperatures or pressures."""
        return [float(value) for value in self._narrowest(f"usual{key.capitalize()}", classes)]

    def equipment(self, subsystem: Subsystem, classes: Collection[str]) -> Guesses:
        """A pipe may be a pipeline, and equipment that is not named may be anything."""
        terms, usual = self._vocabulary.terms("equipment"), self._about("usuallyHas", classes)
        stated = self._vocabulary.find("equipment", subsystem.equipment or "")
        if stated is None:
            return {term.id: 1.5 / len(terms) for term in terms}
        iris = {term: f"<{term.iri}>" for term in terms}
        return {
            term.id: USUAL if iri in usual else self.share(iri, UNCOMMON)
            for term, iri in iris.items()
            if iri not in classes and (iri in usual or f"<{stated.iri}>" in self._lines[term.iri])
        }

    def materials(self, subsystem: Subsystem, classes: Collection[str]) -> Guesses:
        """The shares of the materials that are still open; they add up to 1."""
        usual, excluded = self._about("usuallyHas", classes), self._about("rulesOut", classes)
        stated = self._vocabulary.find("material", subsystem.material or "")
        iris = {term: f"<{term.iri}>" for term in self._vocabulary.terms("material")}
        weights = {
            term.id: self.share(iri, _RARE_MATERIAL) + (USUAL / 2 if iri in usual else 0)
            for term, iri in iris.items()
            if iri not in excluded
            and (stated is None or (term != stated and f"<{stated.iri}>" in self._lines[term.iri]))
        }
        if stated and not any(self.share(f"<{term.iri}>", 0) for term in self._named("material", weights)):
            weights[stated.id] = 5 * _RARE_MATERIAL  # a site's own grade is not all there is of the wider material
        return {id: weight / sum(weights.values()) for id, weight in weights.items()}

    def features(self, subsystem: Subsystem, classes: Collection[str]) -> Guesses:
        """`classes` holds those of the subsystem and of the features that it has."""
        usual, excluded = self._about("usuallyHas", classes), self._about("rulesOut", classes)
        guesses = {}
        for term in self._vocabulary.terms("feature"):
            iri = f"<{term.iri}>"
            hosts = self._said[ct("onlyOn")].get(iri)
            misplaced = hosts and subsystem.equipment and not any(host in classes for host in hosts)
            if iri not in classes and not misplaced and not excluded & self._lines[term.iri]:
                likelihood = USUAL if iri in usual else self.share(iri, UNCOMMON)
                guesses[term.id] = likelihood * (_UNLISTED if subsystem.features else 1)
        return guesses

    def is_kind_of(self, scheme: str, id: str, wider: Collection[str]) -> bool:
        term = self._vocabulary.find(scheme, id)
        return term is not None and not self._lines[term.iri].isdisjoint(wider)

    @cached_property
    def _material_weights(self) -> list[tuple[set[str], float]]:
        terms = self._vocabulary.terms("material")
        return [(self._lines[term.iri], self.share(f"<{term.iri}>", _RARE_MATERIAL)) for term in terms]

    def _terms(self) -> list[Term]:
        return [term for scheme in ("equipment", "material", "feature") for term in self._vocabulary.terms(scheme)]

    def _named(self, scheme: str, ids: Collection[str]) -> list[Term]:
        return [term for term in self._vocabulary.terms(scheme) if term.id in ids]

    def _about(self, annotation: str, classes: Collection[str]) -> set[str]:
        return {value for iri, values in self._said[ct(annotation)].items() if iri in classes for value in values}

    def _narrowest(self, annotation: str, classes: Collection[str]) -> list[str]:
        """A feature speaks before the equipment, and a kind of equipment before a wider one."""

        def narrowness(iri: str) -> tuple[bool, int, bool, str]:
            line = ancestors(self._vocabulary, text_of(iri))
            return text_of(ct("Feature")) in line, len(line), text_of(iri) in self._lines, iri

        said = self._said[ct(annotation)]
        speaker = max((iri for iri in said if iri in classes), key=narrowness, default=ct("Subsystem"))
        return [text_of(value) for value in said[speaker]]
