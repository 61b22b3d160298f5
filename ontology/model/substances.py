"""Substances and reactions, in a study or in a substances file."""

import re
from dataclasses import dataclass
from fractions import Fraction
from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, Field, ValidationInfo

from ontology.field_names import (
    field_name,
    listed,
    set_field,
)
from ontology.language import bad_value, slug, tr
from ontology.model import clp
from ontology.model.bounds import ShareRange
from ontology.model.clp_codes import NOT_CLASSIFIED, read_class, read_statements
from ontology.model.directions import ChangeIsWorse, FreeText, Hazards, NoBearing
from ontology.model.expertise import Curated, ReactionEffect
from ontology.model.fields import (
    Described,
    Duration,
    Flag,
    Id,
    Many,
    Measured,
    Number,
    Record,
    RefersTo,
    SubstanceId,
    Temperature,
    TermOf,
    one_of,
)
from ontology.quantities import Dimension, unit_table

SUBSTANCES_FORMAT = "causetree-substances/1"
ROOM_TEMPERATURE = 20
LAST_SEVESO_ENTRY = 48

MOLAR_MASS = Dimension("a molar mass", "une masse molaire", "g/mol", "17 g/mol", unit_table({"g/mol|kg/kmol": 1}))
CONCENTRATION_IN_WATER = Dimension(
    "a concentration in water",
    "une concentration dans l'eau",
    "mg/l",
    "0.5 mg/l",
    unit_table({"mg/l|ppm|g/m3": 1, "µg/l|ug/l|ppb": "0.001", "g/l": 1000}),
)


@dataclass(frozen=True)
class _TermOrSiteGroup(TermOf):
    """A site's substances file can add groups, so it is the catalogue that refuses a word that the ontology lacks."""

    def _read(self, word: str, info: ValidationInfo) -> str:
        try:
            return super()._read(word, info)
        except ValueError:
            return word.strip()


def _above_zero(value: Fraction) -> Fraction:
    if value <= 0:
        raise bad_value(
            "The value must be above 0. Leave it out if unknown.",
            "La valeur doit dépasser 0. Omettez-la au besoin.",
        )
    return value


def _read_cas(text: str) -> str:
    parts = re.fullmatch(r"(?:cas-)?0*([1-9]\d{1,6})-?(\d\d)-?(\d)", slug(text), re.ASCII)
    digits = parts[1] + parts[2] if parts else ""
    if not parts or sum(place * int(digit) for place, digit in enumerate(digits[::-1], 1)) % 10 != int(parts[3]):
        raise bad_value(
            f"'{text}' is not a valid CAS number. Check it against the safety data sheet, or leave it out.",
            f"'{text}' n'est pas un numéro CAS valide. Vérifiez-le sur la fiche de sécurité, ou omettez-le.",
        )
    return "-".join(parts.groups())


def _read_seveso_entry(entry: int) -> int:
    if not 1 <= entry <= LAST_SEVESO_ENTRY:
        raise bad_value(
            f"Annex I part 2 has no entry {entry}. Give a number from 1 to {LAST_SEVESO_ENTRY}.",
            f"L'annexe I, partie 2, n'a pas de rubrique {entry}. Donnez un numéro de 1 à {LAST_SEVESO_ENTRY}.",
        )
    return entry


def _read_unit(given: object) -> object:
    return {"ppm": "ppm", "ppmv": "ppm", "mg-m3": "mg/m3"}.get(slug(given), given) if isinstance(given, str) else given


def _one_by_one(joined: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(statement for item in joined for statement in item.split("+")))


_POSITIVE = AfterValidator(_above_zero)
Statements = Annotated[
    Many[Annotated[str, AfterValidator(lambda text: "+".join(read_statements(text)))]], AfterValidator(_one_by_one)
]
Group = Annotated[str, _TermOrSiteGroup("reactive-group")]
TypicalCauseSourceId = Annotated[Id, RefersTo("cause_sources")]
TypicalReleaseId = Annotated[Id, RefersTo("releases")]
_VERDICT_WORDS = one_of(caution="prudence", no_known_reaction="aucune réaction connue")


class ToxicThreshold(Record):
    """The airborne concentrations above which an exposure of this duration does lasting harm (2) or can kill (3)."""

    duration: ChangeIsWorse[Annotated[Duration, _POSITIVE]]
    aegl_2: ChangeIsWorse[Annotated[Number, _POSITIVE]] | None = None
    aegl_3: ChangeIsWorse[Annotated[Number, _POSITIVE]] | None = None
    unit: ChangeIsWorse[Annotated[Literal["ppm", "mg/m3"], BeforeValidator(_read_unit)]]


class Substance(Curated, Described):
    """`hazards` are H-statements; `classes` are CLP classes as a safety data sheet prints them (`Acute Tox. 2`).

    A `generic` entry stands for a family. `seveso` holds its entries in Annex I part 2; entries 16 and 18 are for the
    liquefied gas (and 18 for natural gas in any state), which the verdict must check against the contents.

    `strength` is the range for which the entry holds. A name with a strength is looked up among the entries that are
    a `solution_of` the same substance.
    """

    cas: FreeText[Annotated[str, AfterValidator(_read_cas)]] | None = None
    formula: str = ""
    synonyms: Many[str] = ()
    generic: ChangeIsWorse[Flag] = False
    strength: ChangeIsWorse[ShareRange] | None = None
    solution_of: ChangeIsWorse[SubstanceId] | None = None
    hazards: Hazards[Statements] = ()
    classes: Hazards[Many[Annotated[str, AfterValidator(read_class)]]] = ()
    seveso: Hazards[Many[Annotated[int, AfterValidator(_read_seveso_entry)]]] = ()
    molar_mass: ChangeIsWorse[Annotated[Fraction, Measured(MOLAR_MASS), _POSITIVE]] | None = None
    boiling_point: ChangeIsWorse[Temperature] | None = None
    flash_point: ChangeIsWorse[Temperature] | None = None
    melting_point: ChangeIsWorse[Temperature] | None = None
    autoignition_temperature: ChangeIsWorse[Temperature] | None = None
    decomposition_temperature: ChangeIsWorse[Temperature] | None = None
    toxic_thresholds: Many[ToxicThreshold] = ()
    lc50: ChangeIsWorse[Annotated[Fraction, Measured(CONCENTRATION_IN_WATER), _POSITIVE]] | None = None
    groups: ChangeIsWorse[Many[Group]] = ()
    traits: ChangeIsWorse[Many[Annotated[str, TermOf("trait")]]] = ()
    hazard_domains: NoBearing[dict[Annotated[str, TermOf("hazard-domain")], Described]] = Field(default_factory=dict)
    cause_sources: ChangeIsWorse[Many[TypicalCauseSourceId]] = ()
    release_steps: ChangeIsWorse[Many[TypicalReleaseId]] = ()
    illustration: str = ""

    @property
    def classification(self) -> clp.Classification:
        """Its CLP classes, with what had to be assumed and what may be missing."""
        hazards = clp.classify(self.hazards, self.classes)
        burns = any(hazard.hazard_class.startswith(("Flam.", "Pyr.", "Org.", "Aerosol")) for hazard in hazards)
        solid = self.melting_point is not None and self.melting_point > ROOM_TEMPERATURE
        if self.flash_point is not None and not burns and not solid:
            hazards += tuple(filter(None, [clp.flammable_liquid(self.flash_point, self.boiling_point)]))
        statements = frozenset((*self.hazards, *(hazard.statement for hazard in hazards)))
        return clp.Classification(hazards, statements, self._missing_hazards())

    def _missing_hazards(self) -> str:
        if self.generic:
            return tr(
                f"It stands for a family of products. Give the {field_name('hazards')} of yours from its safety data "
                "sheet.",
                f"C'est une famille de produits. Donnez les {field_name('hazards')} du vôtre d'après sa fiche de "
                "sécurité.",
            )
        if self.classes or self.hazards or "hazards" in self.model_fields_set:
            return ""
        return tr(
            f"Its hazards are not given. Add {field_name('hazards')} from its safety data sheet, or "
            f"{set_field('classes', listed(NOT_CLASSIFIED))}.",
            f"Ses dangers ne sont pas donnés. Ajoutez ses {field_name('hazards')} d'après sa fiche, ou "
            f"{set_field('classes', listed('Non classé'))}.",
        )


class Reaction(Curated, Described):
    """Its `substances` react together, or one reacts alone. With `partners`, each of them reacts with any partner.

    A partner is a substance, a reactive group or an H-statement. `gases` are ids of substances, or plain names.
    """

    substances: ChangeIsWorse[Many[SubstanceId]] = ()
    partners: ChangeIsWorse[Many[Id]] = ()
    verdict: ChangeIsWorse[Annotated[Literal["incompatible", "caution"], _VERDICT_WORDS]] = "incompatible"
    effects: ChangeIsWorse[Many[ReactionEffect]] = ()
    gases: ChangeIsWorse[Many[str]] = ()
    cause_sources: ChangeIsWorse[Many[TypicalCauseSourceId]] = ()
    release_steps: ChangeIsWorse[Many[TypicalReleaseId]] = ()
    illustration: str = ""


class ReactiveGroup(Described):
    """A family of substances that react alike."""


class GroupReaction(Curated, Described):
    """What any of the `reactants` does with any of the `partners`; each is a group, an H-statement or a trait.

    Its name is the rule in one sentence. Without partners, it holds among the reactants.
    """

    reactants: Many[Id] = ()
    partners: Many[Id] = ()
    verdict: Annotated[Literal["incompatible", "caution", "no-known-reaction"], _VERDICT_WORDS] = "incompatible"
    effects: Many[ReactionEffect] = ()
    gases: Many[str] = ()


class SubstanceFile(Described):
    """One substances file. `frequent`, where given, replaces the list of frequent substances."""

    format: str
    frequent: Many[SubstanceId] = ()
    reactive_groups: dict[Id, ReactiveGroup] = Field(default_factory=dict)
    substances: dict[Id, Substance] = Field(default_factory=dict)
    reactions: dict[Id, Reaction] = Field(default_factory=dict)
    group_reactions: dict[Id, GroupReaction] = Field(default_factory=dict)
