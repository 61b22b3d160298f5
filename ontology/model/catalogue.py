"""The substances and reactions that a study can name: the shipped ones, under the site's, under the study's own."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import TypeVar

from ontology.faults import Fault, InputError
from ontology.field_names import field_name, field_word
from ontology.language import did_you_mean, nearest, slug, tr
from ontology.model.clp_codes import read_statements
from ontology.model.strengths import read_grade
from ontology.model.substances import GroupReaction, Reaction, ReactiveGroup, Substance, SubstanceFile
from ontology.places import Address
from ontology.vocabulary import shipped_vocabulary

E = TypeVar("E", Substance, Reaction, GroupReaction)

_SPELLINGS = (("sulph", "sulf"), ("aluminum", "aluminium"), ("oxidiz", "oxidis"), ("fertiliz", "fertilis"), ("-", ""))
_SHORTEST_PART = 4
_PURE = (Fraction("0.95"), Fraction(1))


@dataclass(frozen=True, eq=False)
class Catalogue:
    """Retired entries are gone from it. `depth` counts the files under the one that added each substance."""

    substances: Mapping[str, Substance] = field(default_factory=dict)
    reactions: Mapping[str, Reaction] = field(default_factory=dict)
    frequent: tuple[str, ...] = ()
    groups: Mapping[str, ReactiveGroup] = field(default_factory=dict)
    group_reactions: Mapping[str, GroupReaction] = field(default_factory=dict)
    depth: Mapping[str, int] = field(default_factory=dict)

    def find(self, name: str) -> str | None:
        """The one substance with this id, name, synonym, CAS number or formula, and any strength. Never a guess."""
        if name in self.substances:
            return name
        meant = self._meanings(name) or self._of_that_strength(name)
        return meant[0] if len(meant) == 1 else None

    def solute(self, id: str) -> str:
        """The substance of which this one is a solution, or itself."""
        return self.substances[id].solution_of or id

    def near(self, name: str, most: int = 3) -> list[str]:
        """The ids of the substances that an unknown or ambiguous name may stand for, the likeliest first."""
        spelling, words = _spelling(name), f"-{slug(name)}-"
        if not spelling:
            return []
        within = [known for known in self._names if len(known) >= _SHORTEST_PART and f"-{known}-" in words]
        around = [known for known in self._names if len(spelling) >= _SHORTEST_PART and words in f"-{known}-"]
        close = nearest(name, self._names, most * 2)
        ordered = (*sorted(within, key=len, reverse=True)[:1], *close, *sorted(around, key=len))
        return list(dict.fromkeys((*self._meanings(name), *(self._names[known] for known in ordered))))[:most]

    def why_unknown(self, name: str) -> str:
        """The warning for a name that `find` refuses, with the near names."""
        near = tr(" or ", " ou ").join(f"'{id}'" for id in self.near(name))
        offer = tr(f" Did you mean {near}?", f" Vouliez-vous dire {near} ?") if near else ""
        if len(self._meanings(name)) > 1:
            return tr(f"'{name}' names several substances.", f"'{name}' désigne plusieurs substances.") + offer
        add = tr(
            f" To add it, give its {field_name('hazards')} and {field_name('groups')} under {field_name('substances')} "
            "in the study.",
            f" Pour l'ajouter, donnez ses {field_name('hazards')} et {field_name('groups')} sous "
            f"{field_name('substances')} dans l'étude.",
        )
        return tr(f"'{name}' is not in the catalogue.", f"'{name}' n'est pas au catalogue.") + (offer or add)

    def label(self, id: str) -> str:
        """A substance's name in the current language; any other text as it is."""
        substance = self.substances.get(id)
        return (substance.label or substance.fr or id) if substance else id

    def overlaid(self, substances: Mapping[str, Substance], reactions: Mapping[str, Reaction]) -> "Catalogue":
        """With these entries added. One whose id is known changes only the keys that it gives.

        InputError, with addresses, if an entry names a group or a partner that does not exist.
        """
        if not substances and not reactions:
            return self
        return self.under(SubstanceFile(format="").but(substances=substances, reactions=reactions), strict=False)

    def under(self, file: SubstanceFile, *, strict: bool = True) -> "Catalogue":
        """With a substances file laid over it. A `strict` one may name no substance that is not in the catalogue."""
        substances = _laid_over(self.substances, file.substances)
        deepest = max(self.depth.values(), default=-1) + 1
        groups = {id: _changed_group(self.groups.get(id), group) for id, group in file.reactive_groups.items()}
        named = replace(
            self,
            substances=substances,
            groups={**self.groups, **groups},
            depth={id: self.depth.get(id, deepest) for id in substances},
        )
        names = _Names(named, strict)
        names.faults += _changing_nothing(self, file, strict)
        reactions = {id: names.reaction(("reactions", id), entry) for id, entry in file.reactions.items()}
        rules = {id: names.rule(("group_reactions", id), entry) for id, entry in file.group_reactions.items()}
        for id, entry in file.substances.items():
            if entry.groups and id in substances:
                substances[id] = substances[id].but(groups=names.groups(("substances", id, "groups"), entry.groups))
            if entry.solution_of and id in substances:
                (solute,) = names.substances(("substances", id, "solution_of"), [entry.solution_of])
                substances[id] = substances[id].but(solution_of=solute)
        stated = "frequent" in file.model_fields_set
        frequent = names.substances(("frequent",), file.frequent) if stated else self.frequent
        if names.faults:
            raise InputError(*names.faults)
        return replace(
            named,
            reactions=_laid_over(self.reactions, reactions),
            group_reactions=_laid_over(self.group_reactions, rules),
            frequent=tuple(id for id in frequent if id in substances),
        )

    def _meanings(self, name: str) -> list[str]:
        """The best claims on a name: the user's own entries before the shipped ones, then ids before synonyms."""
        claims = list(self._claims.get(_spelling(name), ()))
        typed = unicodedata.normalize("NFKC", name).strip()
        # CO and co are carbon monoxide, but Co is not.
        claims += [
            (-self.depth.get(id, 0), 3, id)
            for formula, id in self._formulas.get(typed.lower(), ())
            if typed == formula or typed.islower() or typed.isupper() or any(map(str.isdigit, typed))
        ]
        best = min((claim[:2] for claim in claims), default=None)
        return list(dict.fromkeys(claim[2] for claim in claims if claim[:2] == best))

    def _of_that_strength(self, name: str) -> list[str]:
        """The entries that hold for the strength in a name such as 'HCl 33 %': the user's own before the shipped."""
        grade = read_grade(name)
        named = self._meanings(grade.name) if grade else []
        if not grade or len(named) != 1:
            return []
        solute, plain = self.solute(named[0]), self.substances[named[0]]
        fitting = [
            id
            for id, substance in self.substances.items()
            if substance.strength and self.solute(id) == solute and grade.is_within(*substance.strength)
        ]
        if fitting:
            deepest = max(self.depth.get(id, 0) for id in fitting)
            return [id for id in fitting if self.depth.get(id, 0) == deepest]
        is_pure = not (plain.strength or plain.solution_of or plain.generic or "water" in plain.groups)
        return named if is_pure and grade.is_within(*_PURE) else []

    @cached_property
    def _claims(self) -> Mapping[str, list[tuple[int, int, str]]]:
        claims = defaultdict(list)
        for id, substance in self.substances.items():
            tiers = ((id,), (substance.name, substance.fr), (*substance.synonyms, substance.cas or ""))
            for tier, words in enumerate(tiers):
                for spelling in filter(None, map(_spelling, words)):
                    claims[spelling].append((-self.depth.get(id, 0), tier, id))
        return claims

    @cached_property
    def _formulas(self) -> Mapping[str, list[tuple[str, str]]]:
        formulas = defaultdict(list)
        for id, substance in self.substances.items():
            if formula := unicodedata.normalize("NFKC", substance.formula).strip():
                formulas[formula.lower()].append((formula, id))
        return formulas

    @cached_property
    def _names(self) -> Mapping[str, str]:
        return {
            slug(word): id
            for id, substance in self.substances.items()
            for word in (*substance.synonyms, substance.formula, substance.fr, substance.name, id)
            if word
        }


def _spelling(name: str) -> str:
    # Punctuation is dropped, but 3.5 % is not 35 %.
    spelling = slug(re.sub(r"(?<=\d)[.,](?=\d{1,3}\s?%)", "point", name) if "%" in name else name)
    for variant, standard in _SPELLINGS:
        spelling = spelling.replace(variant, standard)
    return spelling


def _laid_over(below: Mapping[str, E], above: Mapping[str, E]) -> dict[str, E]:
    entries = {**below, **{id: _changed(below[id], entry) if id in below else entry for id, entry in above.items()}}
    return {id: entry for id, entry in entries.items() if entry.status != "retired"}


def _changed(entry: E, change: E) -> E:
    given = {key: getattr(change, key) for key in change.model_fields_set}
    if isinstance(entry, Substance) and given.keys() & {"hazards", "classes"}:
        # The old classes settled the old statements, and a family with its own label is now one product, of a
        # strength that only the user knows.
        given = {"classes": (), "generic": False, "strength": None} | given
    for english, french in (("name", "fr"), ("description", "description_fr")):
        if english in given and given[english] != getattr(entry, english):
            given.setdefault(french, "")
    if isinstance(entry, Substance) and "name" in given:
        given.setdefault("synonyms", (*entry.synonyms, *filter(None, (entry.name, entry.fr))))
    facts = sorted(change.model_fields_set - {"name", "fr", "synonyms", "basis", "status", "links"})
    if facts and entry.basis:
        local = change.basis or tr("set locally.", "valeur locale.")
        given["basis"] = (
            f"{', '.join(map(field_word, facts))}: {local} " + tr("The rest: ", "Le reste : ") + entry.basis
        )
    return entry.but(**given)


def _changed_group(group: ReactiveGroup | None, change: ReactiveGroup) -> ReactiveGroup:
    return group.but(**{key: getattr(change, key) for key in change.model_fields_set}) if group else change


def _changing_nothing(below: Catalogue, file: SubstanceFile, strict: bool) -> Iterator[Fault]:
    """An entry that retires, or has no name, was meant for another: a misspelt id must not pass for a new entry."""
    for key in ("substances", "reactions", "group_reactions"):
        known = getattr(below, key)
        for id, entry in getattr(file, key).items():
            if id not in known and strict and (entry.status == "retired" or not (entry.name or entry.fr)):
                message = tr(f"'{id}' changes no known entry.", f"'{id}' ne modifie aucune entrée connue.")
                if_new = tr(
                    f"If it is new, give it a {field_name('name')}.",
                    f"Si elle est nouvelle, donnez-lui un {field_name('name')}.",
                )
                remedies = (did_you_mean(id, known), "" if entry.status == "retired" else if_new)
                yield Fault(message, " ".join(filter(None, remedies)), address=(key, id))


class _Names:
    """Turns the words by which a file's entries name things into ids, and gathers the faults."""

    def __init__(self, catalogue: Catalogue, strict: bool) -> None:
        self.catalogue = catalogue
        self.strict = strict
        self.faults: list[Fault] = []

    def reaction(self, address: Address, reaction: Reaction) -> Reaction:
        if not reaction.substances and reaction.status != "retired" and self.strict:
            self._require(address, "substances", self.catalogue.reactions)
        ids = {
            "substances": self.substances((*address, "substances"), reaction.substances),
            "partners": self._side((*address, "partners"), reaction.partners, or_substance=True),
        }
        return reaction.but(**{key: value for key, value in ids.items() if value})

    def rule(self, address: Address, rule: GroupReaction) -> GroupReaction:
        if not rule.reactants and rule.status != "retired":
            self._require(address, "reactants", self.catalogue.group_reactions)
        sides = {key: self._side((*address, key), getattr(rule, key)) for key in ("reactants", "partners")}
        return rule.but(**{key: side for key, side in sides.items() if side})

    def substances(self, address: Address, words: Iterable[str]) -> tuple[str, ...]:
        found = {word: self.catalogue.find(word) for word in words}
        for word, id in found.items():
            if id is None and self.strict:
                message = tr(f"'{word}' is not a known substance.", f"'{word}' n'est pas une substance connue.")
                self._refuse(address, message, did_you_mean(word, self.catalogue.substances), "substances")
        return tuple(dict.fromkeys(id or word for word, id in found.items()))

    def groups(self, address: Address, words: Iterable[str]) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self._group(word) or self._unknown_group(address, word) for word in words))

    def _side(self, address: Address, words: Iterable[str], or_substance: bool = False) -> tuple[str, ...]:
        ids: list[str] = []
        for word in words:
            trait = shipped_vocabulary().find("trait", word)
            if id := self._group(word) or (or_substance and self.catalogue.find(word)) or (trait and trait.id):
                ids.append(id)
                continue
            try:
                ids += read_statements(word)
            except ValueError:
                self._unknown_group(address, word, self.catalogue.substances if or_substance else ())
        return tuple(dict.fromkeys(ids))

    def _group(self, word: str) -> str | None:
        return word if word in self.catalogue.groups else self._group_names.get(_spelling(word))

    @cached_property
    def _group_names(self) -> Mapping[str, str]:
        groups = self.catalogue.groups.items()
        return {_spelling(word): id for id, group in groups for word in (group.fr, group.name, id) if word}

    def _unknown_group(self, address: Address, word: str, others: Iterable[str] = ()) -> str:
        message = tr(f"'{word}' is not a known reactive group.", f"'{word}' n'est pas un groupe réactif connu.")
        if others:
            message = tr(f"'{word}' is no known substance or group.", f"'{word}' n'est ni une substance ni un groupe.")
        self._refuse(address, message, did_you_mean(word, [*self.catalogue.groups, *others]), "reactive_groups")
        return word

    def _refuse(self, address: Address, message: str, remedy: str, key: str) -> None:
        add = tr(
            f"Add it under {field_name(key)} in a substances file.",
            f"Ajoutez-le sous {field_name(key)} dans un fichier substances.",
        )
        self.faults.append(Fault(message, remedy or add, address=address))

    def _require(self, address: Address, key: str, known: Mapping[str, object]) -> None:
        if address[-1] not in known:
            message = tr(f"{field_name(key)} is missing.", f"Il manque {field_name(key)}.")
            self.faults.append(Fault(message, tr("Give at least one.", "Donnez-en au moins un."), address=address))
