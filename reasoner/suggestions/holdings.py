"""From the names of a subsystem's contents to what it holds, or may hold. An unknown name is never guessed at."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace

from ontology.language import slug, tr
from ontology.model.plant import Subsystem
from ontology.model.substances import Substance
from reasoner.suggestions.conditions import criteria_of, kb
from reasoner.suggestions.knowledge import Kind, Knowledge, substance_iri
from reasoner.suggestions.results import Notice
from reasoner.suggestions.usual_facts import UsualFacts

_NAMED_WITHIN = 0.6
_ANY_CLASS, _ANY_SUBSTANCE = 0.06, 0.02
_LONGEST_NAME = 5

COMPOUND_WORD = re.compile(r"[a-z]{2,}(?:ide|ate|ite|ure|yl|yle)s?")
"""Beside such a word, the name of a substance is only part of the name of a compound."""


@dataclass(frozen=True)
class Holding:
    """A substance that is there, or with a `likelihood` under 1, one that the content `name` may turn out to be."""

    node: str
    name: str
    substance: Substance
    id: str | None = None
    """Its id in the catalogue."""
    state: str | None = None
    likelihood: float = 1


def holdings_of(knowledge: Knowledge, usual: UsualFacts, subsystem: Subsystem) -> tuple[list[Holding], list[Notice]]:
    def share(iri: str) -> float:
        return usual.trait_share(iri, subsystem.equipment, _ANY_CLASS)

    if not subsystem.contents:
        return list(_anything(knowledge, share)), []
    common = [Kind(f"<{term.iri}>", term.id, term.scheme) for term in usual.common_hazards()]
    hazards = {kind: share(kind.iri) for kind in common}
    holdings, notices = [], []
    for content in subsystem.contents:
        found, notice = _read(knowledge, hazards, content.substance)
        holdings += [replace(holding, state=content.state) for holding in found]
        notices += [notice] if notice else []
    return holdings, list(dict.fromkeys(notices))


def _read(knowledge: Knowledge, hazards: Mapping[Kind, float], name: str) -> tuple[list[Holding], Notice | None]:
    catalogue = knowledge.catalogue
    if id := catalogue.find(name):
        substance, label = catalogue.substances[id], catalogue.label(id)
        held = [Holding(substance_iri(id), label, substance, id)]
        missing = substance.classification.missing
        if not missing or substance.generic:
            return held, None
        return [*held, *_common_hazards(hazards, label, 1)], Notice(
            "undescribed-substance", name, f"{label}: {missing}"
        )
    if kinds := knowledge.kinds(name):
        label = knowledge.label(kinds[0].scheme, kinds[0].id)
        message = tr(
            f"'{name}' is a class, not a substance. Only what holds for the class '{label}' is suggested.",
            f"'{name}' est une classe, non une substance. Seul ce qui vaut pour la classe '{label}' est suggéré.",
        )
        return [_member(kinds[0], name, 1)], Notice("substance-class", name, message)
    within = list(_named_within(knowledge, name))
    near = tuple(catalogue.near(name))
    offered = tr(" or ", " ou ").join(f"'{catalogue.label(id)}'" for id in near)
    message = tr(
        f"'{name}' is not a known substance, so no suggestion rests on it and those for its chemistry are missing. ",
        f"'{name}' n'est pas une substance connue : aucune suggestion ne repose sur elle, et celles propres à sa "
        "chimie manquent. ",
    )
    message += tr(f"Did you mean {offered}? ", f"Vouliez-vous dire {offered} ? ") if near else ""
    message += tr(
        "Add it from its safety data sheet with 'causetree kb new substance'.",
        "Ajoutez-la d'après sa fiche de sécurité avec 'causetree kb new substance'.",
    )
    guesses = [*within, *_common_hazards(hazards, name, 0.5 if within else 1)]
    return guesses, Notice("unknown-substance", name, message, near)


def _common_hazards(hazards: Mapping[Kind, float], name: str, weight: float) -> Iterator[Holding]:
    return (_member(kind, name, weight * share) for kind, share in hazards.items())


def _named_within(knowledge: Knowledge, name: str) -> Iterator[Holding]:
    """'Spent sulphuric acid 70 %' may behave as sulphuric acid. 'Sodium benzoate' is a compound, and not sodium."""
    words, start = slug(name[:200]).split("-"), 0
    spans = range(_LONGEST_NAME, 1 if any(map(COMPOUND_WORD.fullmatch, words)) else 0, -1)
    while start < len(words):
        phrases = (
            (length, " ".join(words[start : start + length])) for length in spans if start + length <= len(words)
        )
        found = ((length, knowledge.kinds(phrase)) for length, phrase in phrases if len(phrase) > 2)
        length, kinds = next(((length, kinds) for length, kinds in found if kinds), (1, ()))
        for kind in kinds[-1:]:
            if kind.scheme == "substance":
                yield Holding(kind.iri, name, knowledge.catalogue.substances[kind.id], kind.id, None, _NAMED_WITHIN)
            else:
                yield _member(kind, name, _NAMED_WITHIN)
        start += length


def _anything(knowledge: Knowledge, share: Callable[[str], float]) -> Iterator[Holding]:
    """With no contents given, everything that an entry asks for is open."""
    criteria = (criterion for condition in knowledge.conditions.values() for criterion in criteria_of(condition))
    words = dict.fromkeys(word for criterion in criteria if criterion.key == "substance" for word in criterion.words)
    yield Holding(kb("any", "substance"), "", Substance(), likelihood=0.99)
    for kind in dict.fromkeys(kind for word in words for kind in knowledge.kinds(word)):
        if kind.scheme == "substance":
            yield Holding(kind.iri, "", Substance(), likelihood=_ANY_SUBSTANCE)
        else:
            yield _member(kind, "", share(kind.iri))


def _member(kind: Kind, name: str, likelihood: float) -> Holding:
    """Some substance of a class, of which nothing else is known."""
    stated = {
        "trait": {"traits": (kind.id,)},
        "reactive-group": {"groups": (kind.id,)},
        "hazard-domain": {"hazard_domains": {kind.id: None}},
    }[kind.scheme]
    return Holding(kb("any", kind.scheme, kind.id), name, Substance().but(**stated), likelihood=likelihood)  # type: ignore[arg-type]
