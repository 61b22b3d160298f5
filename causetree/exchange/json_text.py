"""JSON from a user's file, with a limit on its depth."""

import json
import re
from itertools import accumulate
from typing import Any

from ontology.faults import Fault, InputError
from ontology.language import tr

DEEPEST_JSON = 100

_TEXTS = re.compile(r'"(?:[^"\\]++|\\.)*+"?', re.DOTALL)


def parse_json(text: str, file: str) -> Any:
    brackets = re.sub(r"[^][{}]+", "", _TEXTS.sub("", text))
    if any(depth > DEEPEST_JSON for depth in accumulate(1 if sign in "[{" else -1 for sign in brackets)):
        message = tr(f"The JSON is nested more than {DEEPEST_JSON} deep.", f"Le JSON dépasse {DEEPEST_JSON} niveaux.")
        raise InputError(Fault(message, export_again(), file))
    try:
        return json.loads(text, parse_float=str, parse_int=str, parse_constant=str, strict=False)
    except json.JSONDecodeError as error:
        message = tr(f"The JSON is broken ({error.msg}).", f"Le JSON est incorrect ({error.msg}).")
        raise InputError(Fault(message, export_again(), file, error.lineno)) from None


def export_again() -> str:
    return tr("Save it again from the program that made it.", "Enregistrez-le de nouveau depuis son logiciel.")
