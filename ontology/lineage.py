"""Which terms are kinds of which."""

from ontology.vocabulary import Term, Vocabulary

RETIRED = "retired "
"""Stands before the scheme of a term that a site has withdrawn. Files cannot use it; older entries still name it."""


def ancestors(vocabulary: Vocabulary, iri: str) -> set[str]:
    """A class and all the named classes above it."""
    found, waiting = {iri}, [iri]
    while waiting:
        term = vocabulary.by_iri.get(waiting.pop())
        wider = set(term.parents if term else ()) - found
        found |= wider
        waiting += wider
    return found


def is_kind_of(vocabulary: Vocabulary, narrow: Term, wide: Term) -> bool:
    return wide.iri in ancestors(vocabulary, narrow.iri)


def lineage(vocabulary: Vocabulary, scheme: str, id: str) -> list[str]:
    """The ids of a term and of those of its list above it, the widest first. An unknown term has none."""
    term, known = vocabulary.find(scheme, id), vocabulary.by_iri
    above = ancestors(vocabulary, term.iri) if term else set()
    listed = [iri for iri in above if iri in known and known[iri].scheme == scheme]
    listed.sort(key=lambda iri: (len(ancestors(vocabulary, iri)), iri))
    return [known[iri].id for iri in listed]


def kinds_of(vocabulary: Vocabulary, scheme: str, id: str) -> frozenset[str]:
    return frozenset((id, *lineage(vocabulary, scheme, id)))


def scheme_root(vocabulary: Vocabulary, scheme: str) -> tuple[str, ...]:
    """The narrowest class above every term of a list, if there is one."""
    lines = [ancestors(vocabulary, term.iri) - {term.iri} for term in vocabulary.terms(scheme)]
    shared = sorted(set.intersection(*lines), key=lambda iri: (len(ancestors(vocabulary, iri)), iri)) if lines else []
    return tuple(shared[-1:])


def term_named(vocabulary: Vocabulary, scheme: str, id: str) -> Term | None:
    """The term with exactly this id, even if the site has retired it."""
    found = (vocabulary.find(listed, id) for listed in (scheme, RETIRED + scheme))
    return next((term for term in found if term and term.id == id), None)
