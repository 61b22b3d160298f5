"""Turn plain values into a typed record, or into faults that an engineer can act on."""

from typing import Any, TypeVar

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from ontology.faults import Fault, InputError
from ontology.field_names import field_name, field_word, file_or_form
from ontology.language import did_you_mean, tr
from ontology.model.fields import Record
from ontology.model.layout import ListOf, Nested, Scalar, holding_at, keys_of
from ontology.places import Address
from ontology.vocabulary import Vocabulary

R = TypeVar("R", bound=Record)


def validate(record: type[R], plain: Any, vocabulary: Vocabulary | None = None) -> R:
    """The typed record. Each fault of the InputError has its `address`, and no file or line yet."""
    try:
        return record.model_validate(plain, context={"vocabulary": vocabulary})
    except ValidationError as error:
        raise InputError(*(_fault(record, detail) for detail in error.errors(include_url=False))) from None


def _fault(record: type[Record], detail: ErrorDetails) -> Fault:
    address = tuple(step for step in detail["loc"] if step != "[key]")
    key = next((step for step in reversed(address) if isinstance(step, str)), "")
    name = field_name(key) if _ends_in_field(record, address) else f"'{key}'"
    if detail["type"] == "extra_forbidden":
        message = tr(f"'{key}' is not a known key here.", f"'{key}' n'est pas une clé connue ici.")
        remedy = _remedy_for_unknown_key(record, address, blank=detail["input"] is None)
    elif detail["type"] == "missing":
        message = tr(f"{name} is missing.", f"Il manque {name}.")
        remedy = file_or_form(tr(f"Add '{key}: …'.", f"Ajoutez '{key}: …'."), tr("Fill it in.", "Renseignez ce champ."))
    elif detail["type"] == "value_error":
        message, _, remedy = str(detail["ctx"]["error"]).rpartition(". ")
        message, remedy = (f"{message}.", remedy) if message else (remedy, "")
        if key:
            message = f"{field_word(key) if _ends_in_field(record, address) else key}: {message}"
    else:
        what = name if key else tr("The file", "Le fichier")
        message = tr(f"{what} does not hold what is expected.", f"{what} ne contient pas ce qui est attendu.")
        remedy = _expected(record, address, detail)
    return Fault(message, remedy, address=address)


def _ends_in_field(record: type[Record], address: Address) -> bool:
    """Whether its last word is a key of the format. An id may be spelt like one."""
    while address and isinstance(address[-1], int):
        address = address[:-1]
    return isinstance(holding_at(record, address[:-1]), Nested)


def _remedy_for_unknown_key(record: type[Record], address: Address, blank: bool) -> str:
    holder = holding_at(record, address[:-1])
    known = list(keys_of(holder.record)) if isinstance(holder, Nested) else []
    near = did_you_mean(str(address[-1]), known)
    if blank and not near:
        return tr(
            "Inside braces, quote any text that holds a comma, and put a space after each colon.",
            "Entre accolades, mettez entre guillemets tout texte à virgule, et une espace après chaque deux-points.",
        )
    return near or tr("Check its indentation, or use one of: ", "Vérifiez l'indentation, ou choisissez parmi : ") + (
        ", ".join(known) + "."
    )


def _expected(record: type[Record], address: Address, detail: ErrorDetails) -> str:
    holding = holding_at(record, address)
    if isinstance(holding, ListOf):
        if detail["type"] in ("too_long", "too_short"):
            return tr("Check the number of items in the list.", "Vérifiez le nombre d'éléments de la liste.")
        return tr("Write a list: [a, b], or one '- item' a line.", "Écrivez une liste : [a, b], ou un '- …' par ligne.")
    if not isinstance(holding, Scalar):
        return tr("Write 'key: value' entries.", "Écrivez des entrées 'clé: valeur'.")
    if holding.choices:
        return tr("Use one of: ", "Choisissez parmi : ") + ", ".join(holding.choices) + "."
    if holding.type is int:
        return tr("Write a whole number in its range.", "Écrivez un nombre entier dans son domaine.")
    return tr(
        "Write one value, in quotes if it holds [ ], { } or ': '.",
        "Écrivez une seule valeur, entre guillemets si elle contient [ ], { } ou ': '.",
    )
