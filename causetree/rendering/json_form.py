"""Results as JSON values."""

from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from datetime import date
from fractions import Fraction
from functools import cache
from pathlib import PurePath
from typing import Any

from ontology.missing import Missing

_LARGEST = Fraction(10) ** 308


def to_json(result: object) -> Any:
    """A result as `--json` prints it: plain dictionaries, lists, text and numbers.

    Beside each `missing` stand its `needs`: the same sentences, each with the address and the key to fill in.
    """
    if isinstance(result, Missing):
        return result.words
    if result is None or isinstance(result, str | bool | int | float):
        return result
    if isinstance(result, tuple | list):
        return [to_json(item) for item in result]
    if is_dataclass(result):
        form = {key: to_json(getattr(result, name)) for key, name in _public_fields(type(result))}  # type: ignore[arg-type]
        if "missing" in form:
            form["needs"] = [_need(each) for each in result.missing if isinstance(each, Missing)]  # type: ignore[union-attr]
        return form
    if isinstance(result, Fraction):
        return float(max(-_LARGEST, min(result, _LARGEST)))
    if isinstance(result, Mapping):
        return {str(key): to_json(value) for key, value in result.items()}
    if isinstance(result, date | PurePath):
        return str(result)
    raise TypeError(f"{type(result).__name__} has no JSON form")


def _need(missing: Missing) -> dict[str, Any]:
    return {"address": list(missing.address), "key": missing.key or None, "words": missing.words}


@cache
def _public_fields(kind: type) -> list[tuple[str, str]]:
    """`address` and any field with `repr=False` are internal; `class_` is written `class`."""
    return [(field.name.rstrip("_"), field.name) for field in fields(kind) if field.repr and field.name != "address"]
