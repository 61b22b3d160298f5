"""The knowledge in OWL: a defined class for each condition, the site's terms, and the facts about a substance."""

from collections.abc import Iterable, Iterator

from ontology.language import slug
from ontology.lineage import RETIRED
from ontology.model.clp_codes import NOT_CLASSIFIED, stated_class
from ontology.model.substances import Substance
from ontology.rdf.axioms import Axioms, owl, shipped_triples
from ontology.rdf.triples import SUBCLASS, TYPE, Triple, ct, literal
from ontology.vocabulary import CT, property_iri
from reasoner.chemistry.interactions import EFFECTS
from reasoner.suggestions.conditions import CompoundCondition, Condition, Criterion, kb, parts_of
from reasoner.suggestions.knowledge import Knowledge, tied_entries

CLP = "urn:causetree:clp#"

PROPERTIES = (
    "boiling_point",
    "melting_point",
    "flash_point",
    "autoignition_temperature",
    "decomposition_temperature",
    "molar_mass",
)


def clp(mark: str) -> str:
    """The class of the substances that bear a hazard statement, or are stated to be in a hazard class."""
    return f"<{CLP}{mark}>"


def vocabulary_axioms(knowledge: Knowledge) -> list[Triple]:
    return [*shipped_triples(), *site_axioms(knowledge)]


def site_axioms(knowledge: Knowledge) -> list[Triple]:
    """What the site's terms and reactive groups add to the ontology."""
    axioms = Axioms("site")
    for term in knowledge.vocabulary.by_iri.values():
        stated = term.id in knowledge.expertise.vocabulary.get(term.scheme.removeprefix(RETIRED), ())
        if stated or not term.iri.startswith(CT):
            axioms.triples.append((f"<{term.iri}>", TYPE, owl("Class")))
            for parent in term.parents:
                axioms.subclass(f"<{term.iri}>", f"<{parent}>")
    for id in knowledge.catalogue.groups:
        if (group := knowledge.term("reactive-group", id)) == kb("reactive-group", id):
            axioms.triples.append((group, TYPE, owl("Class")))
            axioms.subclass(group, ct("Substance"))
    for scheme, terms in knowledge.expertise.vocabulary.items():
        for id, said in terms.items():
            named = knowledge.term(scheme, id)
            for statement in (code for joined in said.hazards for code in joined.split("+")):
                axioms.triples.append((clp(statement), TYPE, owl("Class")))
                axioms.subclass(clp(statement), named)
            for word in said.features:
                feature = knowledge.vocabulary.find("feature", word)
                axioms.subclass(
                    named, axioms.some(ct("features"), knowledge.term("feature", feature.id if feature else word))
                )
    return axioms.triples


def condition_axioms(knowledge: Knowledge, conditions: Iterable[Condition]) -> list[Triple]:
    axioms = Axioms("when")
    # Each text is tested in one axiom only, since every such test is a guess for HermiT to take back.
    for key, values in (("state", ("solid", "liquid", "gas")), ("reaction", EFFECTS)):
        for value in values:
            axioms.define(kb(key, value), axioms.value(ct(key), literal(value)))
    for part in {part.iri: part for condition in conditions for part in parts_of(condition)}.values():
        if isinstance(part, Criterion):
            axioms.define(part.iri, _criterion(knowledge, axioms, part))
        else:
            axioms.define(part.iri, _junction(axioms, part))
    return axioms.triples


def sufficient_half(axioms: Iterable[Triple]) -> list[Triple]:
    """Where a condition is only another name for a class, finding its members needs one of the two inclusions."""
    alias = owl("equivalentClass")
    return [(o, SUBCLASS, s) if p == alias and o.startswith("<") else (s, p, o) for s, p, o in axioms]


def satisfiability_axioms(knowledge: Knowledge) -> list[Triple]:
    """The ontology with one class for each entry, which is empty exactly when the entry can never apply.

    HermiT compares every two named classes, so the conditions lose their names, and only their necessary half is kept.
    """
    axioms = condition_axioms(knowledge, knowledge.conditions.values())
    meanings = {name: meaning for name, predicate, meaning in axioms if predicate == owl("equivalentClass")}

    def spelt_out(term: str) -> str:
        return spelt_out(meanings[term]) if term in meanings else term

    kept = [(subject, predicate, spelt_out(value)) for subject, predicate, value in axioms if subject not in meanings]
    for condition in knowledge.conditions.values():
        kept += ((condition.iri, TYPE, owl("Class")), (condition.iri, SUBCLASS, spelt_out(condition.iri)))
    return [*vocabulary_axioms(knowledge), *kept]


def substance_facts(knowledge: Knowledge, subject: str, substance: Substance) -> Iterator[Triple]:
    """What its entry states. Its other traits and its hazard domains are for the axioms to infer."""
    yield subject, TYPE, ct("Substance")
    stated = (slug(stated_class(text).hazard_class) for text in substance.classes if text != NOT_CLASSIFIED)
    yield from ((subject, TYPE, clp(mark)) for mark in sorted({*substance.classification.statements, *stated}))
    for key in PROPERTIES:
        if (value := getattr(substance, key)) is not None:
            yield subject, f"<{property_iri(key)}>", literal(value)
    for scheme, ids in (
        ("reactive-group", substance.groups),
        ("trait", substance.traits),
        ("hazard-domain", substance.hazard_domains),
    ):
        yield from ((subject, TYPE, knowledge.term(scheme, id)) for id in ids)
    for entry in tied_entries(substance.cause_sources, substance.release_steps):
        yield subject, ct("bringsAbout"), kb(*entry)


def _junction(axioms: Axioms, junction: CompoundCondition) -> str:
    parts = list(dict.fromkeys(part.iri for part in junction.parts))
    return axioms.any_of(parts) if junction.kind == "any" else axioms.all_of(parts or [ct("Subsystem")])


def _criterion(knowledge: Knowledge, axioms: Axioms, criterion: Criterion) -> str:
    def terms(scheme: str) -> str:
        return axioms.any_of([knowledge.term(scheme, word) for word in criterion.words])

    match criterion.key:
        case "equipment":
            return terms("equipment")
        case "not_equipment":
            return axioms.complement(terms("equipment"))
        case "material":
            return axioms.some(ct("material"), terms("material"))
        case "features":
            return axioms.some(ct("features"), terms("feature"))
        case "without_features":
            return axioms.complement(axioms.some(ct("features"), terms("feature")))
        case "reaction":
            return axioms.any_of([kb("reaction", effect) for effect in criterion.words])
        case "temperature" | "pressure":
            return axioms.between(ct(criterion.key), criterion.least, criterion.most)
        case "substance":
            return _holding(axioms, criterion, _substances(knowledge, axioms, criterion.words))
        case "tie":
            bringing = axioms.value(ct("bringsAbout"), kb(*criterion.words))
            by_substance = _holding(axioms, criterion, axioms.some(ct("substance"), bringing))
            return axioms.any_of([by_substance, axioms.value(ct("bringsAbout"), kb(*criterion.words))])


def _substances(knowledge: Knowledge, axioms: Axioms, words: tuple[str, ...]) -> str:
    """The class of the contents whose substance is one that the words name."""
    if not words:
        return ct("Content")
    kinds = dict.fromkeys(kind for word in words for kind in knowledge.kinds(word))
    classes = [kind.iri for kind in kinds if kind.scheme != "substance"]
    named = [axioms.value(ct("substance"), kind.iri) for kind in kinds if kind.scheme == "substance"]
    return axioms.any_of([*([axioms.some(ct("substance"), axioms.any_of(classes))] if classes else ()), *named])


def _holding(axioms: Axioms, criterion: Criterion, contents: str) -> str:
    if criterion.states:
        in_state = axioms.any_of([kb("state", state) for state in criterion.states])
        contents = axioms.all_of([contents, in_state])
    axioms.define(criterion.content_iri, contents)
    return axioms.some(ct("contents"), criterion.content_iri)
