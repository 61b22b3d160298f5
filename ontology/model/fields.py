"""The kinds of field that the model is made of.

Files hold only text, and each field types its own. The markers `Measured`, `TermOf` and `RefersTo` also tell the RDF
graph, the JSON Schema, forms and edits what a field is, so a new field needs no code in any of them. Those of
`directions` do the same for comparing two versions of a study.
"""

import re
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from typing import Annotated, Any, Self, TypeVar

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, ValidationInfo, model_validator
from pydantic_core import CoreSchema, core_schema

from ontology import quantities
from ontology.field_names import listed
from ontology.language import bad_value, did_you_mean, slug, tr
from ontology.model.directions import TrueIsWorse
from ontology.vocabulary import Vocabulary, shipped_vocabulary

T = TypeVar("T")


class Record(BaseModel):
    """A frozen part of a file. Validate with `context={"vocabulary": …}` to admit a site's own terms."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _blank_is_unset(cls, given: Any) -> Any:
        if given is None:
            return {}
        if isinstance(given, dict) and None in given.values():
            keys = {field.alias or name for name, field in cls.model_fields.items()}
            return {key: value for key, value in given.items() if value is not None or key not in keys}
        return given

    def but(self, **changes: Any) -> Self:
        """A copy with some fields replaced by values that are already typed."""
        return self.model_copy(update=changes)

    def plain(self) -> dict[str, Any]:
        """The record as its file holds it, defaults left out."""
        return self.model_dump(mode="json", by_alias=True, exclude_defaults=True)


@dataclass(frozen=True)
class Measured:
    """Marks a field as a quantity of this dimension."""

    dimension: quantities.Dimension

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(
            self._read,
            json_schema_input_schema=core_schema.union_schema([core_schema.str_schema(), core_schema.float_schema()]),
            serialization=core_schema.plain_serializer_function_ser_schema(self.dimension.write),
        )

    def _read(self, given: object) -> Fraction:
        if isinstance(given, Fraction):
            return given
        if not isinstance(given, str | int | float):
            example = self.dimension.example
            raise bad_value(f"One value is expected, like {example}.", f"Une valeur est attendue : {example}.")
        return self.dimension.read(str(given))


@dataclass(frozen=True)
class TermOf:
    """Marks a field as a term of the ontology. Any label or synonym is read, and the term's id is kept."""

    scheme: str

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.with_info_after_validator_function(self._read, core_schema.str_schema())

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: Any) -> dict[str, Any]:
        known = [term.id for term in shipped_vocabulary().terms(self.scheme)]
        return {"anyOf": [{"enum": known}, {"type": "string"}]}

    def _read(self, word: str, info: ValidationInfo) -> str:
        vocabulary: Vocabulary = (info.context or {}).get("vocabulary") or shipped_vocabulary()
        if term := vocabulary.find(self.scheme, word):
            return term.id
        known = [term.id for term in vocabulary.terms(self.scheme)]
        remedy = did_you_mean(word, known) or tr("Use one of: ", "Choisissez parmi : ") + ", ".join(known) + "."
        raise bad_value(f"'{word}' is not a known term. {remedy}", f"'{word}' n'est pas un terme connu. {remedy}")


@dataclass(frozen=True)
class RefersTo:
    """Marks a text as the id of something else.

    `kind` is a top-level key of the study, or one of: `place` (a section or an installation), `cause` and `release`
    (in the same subsystem), `subsystem/release`, and `dependence` (a measure, or SUBSYSTEM/CAUSE).
    """

    kind: str


def _as_list(given: object) -> object:
    if given is None:
        return ()
    return [given] if isinstance(given, str) else given


def _read_id(text: str) -> str:
    if not text.strip():
        raise bad_value("An id cannot be blank.", "Un identifiant ne peut pas être vide.")
    return text.strip()


def _read_tag(text: str) -> str:
    # Two tags taken for one would hide a shared component.
    if re.search("[,;]", text):
        raise bad_value(
            f"'{text}' looks like several tags. Write a list: {listed('FT-101, FV-101')}.",
            f"'{text}' ressemble à plusieurs repères. Écrivez une liste : {listed('FT-101, FV-101')}.",
        )
    return text


def _read_flag(given: object) -> object:
    if not isinstance(given, str):
        return given
    if slug(given) in ("true", "yes", "oui", "vrai"):
        return True
    if slug(given) in ("false", "no", "non", "faux"):
        return False
    raise bad_value(f"'{given}' is neither true nor false.", f"'{given}' n'est ni true (vrai) ni false (faux).")


def _read_date(given: object) -> object:
    if not isinstance(given, str):
        return given
    year_first = re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[ T]00:00(?::00)?)?", given.strip())
    year_last = re.fullmatch(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4})", given.strip())
    orders = [(year_first, (1, 2, 3)), (year_last, (3, 2, 1)), (year_last, (3, 1, 2))]
    readings = set()
    for match, order in orders:
        try:
            readings |= {date(*(int(match[part]) for part in order))} if match else set()
        except ValueError:
            continue
    if len(readings) == 1:
        return readings.pop()
    if readings:
        one, other = sorted(readings)
        raise bad_value(
            f"'{given}' can be read as {one} or as {other}. Write the one you mean.",
            f"'{given}' peut se lire {one} ou {other}. Écrivez la date voulue sous cette forme.",
        )
    raise bad_value(
        f"'{given}' is not a date. Write it like 2027-03-31.", f"'{given}' n'est pas une date. Écrivez 2027-03-31."
    )


def one_of(**spellings: str) -> BeforeValidator:
    """Read a `Literal` in any letter case, or by the other words given for each value (apart by `|`)."""
    values = {slug(word): slug(value) for value, words in spellings.items() for word in words.split("|")}
    return BeforeValidator(lambda given: values.get(slug(given), slug(given)) if isinstance(given, str) else given)


Many = Annotated[tuple[T, ...], BeforeValidator(_as_list)]
Id = Annotated[str, AfterValidator(_read_id)]
Flag = Annotated[bool, BeforeValidator(_read_flag)]
Date = Annotated[date, BeforeValidator(_read_date)]

Number = Annotated[Fraction, Measured(quantities.NUMBER)]
Probability = Annotated[Fraction, Measured(quantities.PROBABILITY)]
Frequency = Annotated[Fraction, Measured(quantities.FREQUENCY)]
Duration = Annotated[Fraction, Measured(quantities.DURATION)]
Mass = Annotated[Fraction, Measured(quantities.MASS)]
Length = Annotated[Fraction, Measured(quantities.LENGTH)]
Volume = Annotated[Fraction, Measured(quantities.VOLUME)]
Temperature = Annotated[Fraction, Measured(quantities.TEMPERATURE)]
Pressure = Annotated[Fraction, Measured(quantities.PRESSURE)]

MeasureId = Annotated[Id, RefersTo("measures")]
ComponentId = Annotated[Id, AfterValidator(_read_tag), RefersTo("components")]
SubsystemId = Annotated[Id, RefersTo("subsystems")]
SubstanceId = Annotated[Id, RefersTo("substances")]


class Described(Record):
    """Anything that people name, describe and link to their documents. `fr` is its name in French."""

    name: str = ""
    fr: str = ""
    description: str = ""
    description_fr: str = ""
    links: Many[str] = ()

    @property
    def label(self) -> str:
        return tr(self.name, self.fr)


class Adoptable(Described):
    """Anything that can be copied from a suggestion list: `origin` is the entry, `suggested` holds until review."""

    suggested: TrueIsWorse[Flag] = False
    origin: str | None = None
