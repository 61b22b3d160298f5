"""Changes that are tried on the study without being saved."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass

from ontology.faults import InputError
from ontology.model.study import Study


@dataclass(frozen=True)
class WhatIf:
    label: str
    change: Callable[[Study], Study]


def with_what_ifs(study: Study, what_ifs: Iterable[WhatIf]) -> tuple[Study, list[WhatIf]]:
    """The changed study, and the what-ifs that still apply: an edit may have taken away what one was about."""
    applied = []
    for what_if in what_ifs:
        with suppress(InputError, LookupError):
            study = what_if.change(study)
            applied.append(what_if)
    return study, applied
