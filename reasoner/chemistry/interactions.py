"""What two substances do when they meet: their named reactions, and the rules for their groups and labels."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, get_args

from ontology.field_names import field_name
from ontology.language import tr
from ontology.model.catalogue import Catalogue
from ontology.model.substances import GroupReaction, Reaction

Verdict = Literal["incompatible", "caution", "unknown", "no-known-reaction"]
WORST_FIRST: tuple[Verdict, ...] = get_args(Verdict)
EFFECTS = ("heat", "gas", "toxic-gas", "flammable-gas", "explosive", "polymerisation")


@dataclass(frozen=True, slots=True)
class Interaction:
    """`a` and `b` are catalogue ids, or the name as typed if unknown. `reactions` are the ids of named reactions.

    `because` has the gravest reason first. `gases` are catalogue ids where the catalogue has the gas.
    """

    a: str
    b: str
    verdict: Verdict
    because: tuple[str, ...]
    effects: tuple[str, ...] = ()
    gases: tuple[str, ...] = ()
    reactions: tuple[str, ...] = ()


def verdict_label(verdict: Verdict) -> str:
    return {
        "incompatible": tr("incompatible", "incompatible"),
        "caution": tr("caution", "prudence"),
        "unknown": tr("unknown", "inconnu"),
        "no-known-reaction": tr("no known reaction", "aucune réaction connue"),
    }[verdict]


def effect_label(effect: str) -> str:
    return {
        "heat": tr("heat", "chaleur"),
        "gas": tr("gas and pressure", "gaz et pression"),
        "toxic-gas": tr("toxic gas", "gaz toxique"),
        "flammable-gas": tr("flammable gas", "gaz inflammable"),
        "explosive": tr("an explosive mixture or product", "mélange ou produit explosif"),
        "polymerisation": tr("polymerisation", "polymérisation"),
    }[effect]


def interaction(catalogue: Catalogue, a: str, b: str) -> Interaction:
    """The verdict on two substances, each given by any of its names.

    It is `no-known-reaction` only if a rule says so of every pair of their groups and nothing says otherwise.
    """
    chemistry = _chemistry(catalogue)
    one, other = chemistry.profile(a), chemistry.profile(b)
    if one.id == other.id:
        named, rules = list(own_reactions(catalogue, one.id)), []
    else:
        named = chemistry.in_order(one.reactions.meeting(other.reactions))
        rules = chemistry.in_order(one.rules.meeting(other.rules))
    found: list[tuple[str, Reaction | GroupReaction]] = [(id, catalogue.reactions[id]) for id in named]
    found += [(id, catalogue.group_reactions[id]) for id in rules]
    reactive = [(id, entry) for id, entry in found if entry.verdict != "no-known-reaction"]
    reactive.sort(key=lambda pair: WORST_FIRST.index(pair[1].verdict))
    gaps = tuple(dict.fromkeys(chemistry.gaps(one, other)))
    if not reactive:
        if gaps:
            return Interaction(one.id, other.id, "unknown", gaps)
        same = tr("It is one and the same substance.", "C'est une seule et même substance.")
        because = [*(_sentence(id, entry) for id, entry in found), *chemistry.family_notes(one, other)]
        return Interaction(one.id, other.id, "no-known-reaction", tuple(because) or (same,))
    verdict = reactive[0][1].verdict
    effects = {effect for _, entry in reactive for effect in entry.effects}
    return Interaction(
        one.id,
        other.id,
        verdict,
        # A gap could hide something worse than a mild reaction, but adds nothing to an incompatibility.
        (*(_sentence(id, entry) for id, entry in reactive), *(gaps if verdict == "caution" else ())),
        tuple(effect for effect in EFFECTS if effect in effects),
        tuple(dict.fromkeys(catalogue.find(gas) or gas for _, entry in reactive for gas in entry.gases)),
        tuple(named),
    )


def own_reactions(catalogue: Catalogue, name: str) -> tuple[str, ...]:
    """The named reactions that need nothing but this substance: its decompositions and polymerisations."""
    alone = (catalogue.find(name) or name,)
    return tuple(id for id, entry in catalogue.reactions.items() if entry.substances == alone and not entry.partners)


def _sentence(id: str, entry: Reaction | GroupReaction) -> str:
    text = entry.label or entry.fr or id
    return text if text.endswith((".", "!", "?")) else f"{text}."


@dataclass(frozen=True, slots=True)
class _ReactionRoles:
    """The reactions in which something stands on the first side, and those in which it stands on the second."""

    first: frozenset[str]
    second: frozenset[str]

    def meeting(self, other: "_ReactionRoles") -> frozenset[str]:
        return (self.first & other.second) | (self.second & other.first)


@dataclass(frozen=True, slots=True)
class _Profile:
    id: str
    groups: tuple[str, ...]
    rules: _ReactionRoles
    reactions: _ReactionRoles


class _Chemistry:
    """A catalogue's reactions, indexed as substances are asked about. It keeps no wording, so it suits any language."""

    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self._profiles: dict[str, _Profile] = {}
        self._groups: dict[str, _ReactionRoles] = {}
        self._places = {id: place for place, id in enumerate((*catalogue.reactions, *catalogue.group_reactions))}

    def profile(self, name: str) -> _Profile:
        if name not in self._profiles:
            id = self.catalogue.find(name) or name
            substance = self.catalogue.substances.get(id)
            groups = substance.groups if substance else ()
            marks = {*groups, *substance.traits, *substance.classification.statements} if substance else set()
            reactions = self.catalogue.reactions.items()
            first = frozenset(key for key, reaction in reactions if id in reaction.substances)
            second = frozenset(
                key
                for key, reaction in reactions
                if (key in first and not reaction.partners)
                or (substance is not None and id in reaction.partners)
                or not marks.isdisjoint(reaction.partners)
            )
            self._profiles[name] = _Profile(id, groups, self._rules_for(marks), _ReactionRoles(first, second))
        return self._profiles[name]

    def in_order(self, ids: Iterable[str]) -> list[str]:
        return sorted(ids, key=self._places.__getitem__)

    def gaps(self, one: _Profile, other: _Profile) -> Iterator[str]:
        """What we would need to know to say that nothing more can happen."""
        catalogue = self.catalogue
        for profile in (one, other):
            name = catalogue.label(profile.id)
            if profile.id not in catalogue.substances:
                yield tr(f"'{name}' is not in the catalogue.", f"'{name}' n'est pas au catalogue.")
            elif not profile.groups:
                yield tr(
                    f"{name} has no reactive groups: give its {field_name('groups')} in the study or a substances "
                    "file.",
                    f"{name} n'a pas de groupes réactifs : donnez ses {field_name('groups')} dans l'étude ou un "
                    "fichier substances.",
                )
        if one.id != other.id:
            for group, partner in ((group, partner) for group in one.groups for partner in other.groups):
                if not self._group(group).meeting(self._group(partner)):
                    first, second = sorted(catalogue.groups[id].label or id for id in (group, partner))
                    yield tr(
                        f"There are no data on '{first}' with '{second}'.",
                        f"Aucune donnée sur '{first}' avec '{second}'.",
                    )

    def family_notes(self, *profiles: _Profile) -> Iterator[str]:
        for id in dict.fromkeys(profile.id for profile in profiles):
            if self.catalogue.substances[id].generic:
                yield tr(
                    f"{self.catalogue.label(id)} is a family: your product may differ.",
                    f"{self.catalogue.label(id)} est une famille : votre produit peut en différer.",
                )

    def _group(self, group: str) -> _ReactionRoles:
        if group not in self._groups:
            self._groups[group] = self._rules_for({group})
        return self._groups[group]

    def _rules_for(self, marks: set[str]) -> _ReactionRoles:
        rules = self.catalogue.group_reactions.items()
        return _ReactionRoles(
            frozenset(id for id, rule in rules if not marks.isdisjoint(rule.reactants)),
            frozenset(id for id, rule in rules if not marks.isdisjoint(rule.partners or rule.reactants)),
        )


@lru_cache(maxsize=4)
def _chemistry(catalogue: Catalogue) -> _Chemistry:
    return _Chemistry(catalogue)
