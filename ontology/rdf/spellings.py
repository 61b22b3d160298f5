"""What a study's graph forgets: the order and repeats of plain values, and how each quantity was typed."""

import json
from collections import defaultdict
from collections.abc import Collection
from fractions import Fraction
from typing import Any

from ontology.model.expertise import Curated
from ontology.model.fields import Measured, Record
from ontology.model.layout import Holding, Scalar, keys_of
from ontology.model.study import Study
from ontology.places import Address
from ontology.rdf.graph import StudyGraph
from ontology.rdf.triples import Triple, ct, literal, term_text
from ontology.vocabulary import Vocabulary

AS_WRITTEN = ct("asWritten")


class Spellings(StudyGraph):
    """Walks a study as its graph does, and notes `[key, value, …]` wherever the plain triples would not do."""

    def __init__(self, study: Study, vocabulary: Vocabulary) -> None:
        super().__init__(study, vocabulary)
        self._written: dict[tuple[str, str], list[str]] = defaultdict(list)
        self._needed: dict[tuple[str, str], None] = {}

    def notes(self) -> list[Triple]:
        self._written.clear()
        self.whole()
        return [
            (subject, AS_WRITTEN, literal(json.dumps([key, *self._written[subject, key]], ensure_ascii=False)))
            for subject, key in self._needed
        ]

    def term(self, address: Address, holds: Scalar, value: Any) -> str:
        """The RDF term that stands for a value written at an address."""
        return self._term([], address, holds, value)

    def _record(
        self, out: list[Triple], address: Address, subject: str, record: Record, without: Collection[str] = ()
    ) -> None:
        super()._record(out, address, subject, record, without)
        # A curated entry is laid over another key by key, so that stating a default means something.
        stated = record.model_fields_set if isinstance(record, Curated) else ()
        for key in keys_of(type(record)).values():
            value = getattr(record, key.attribute)
            stated_default = key.attribute in stated and value is not None and value == key.default
            if stated_default or (value in ((), {}) and value != key.default):
                self._needed[subject, key.name] = None

    def _hold(
        self, out: list[Triple], address: Address, subject: str, predicate: str, key: str, holds: Holding, value: Any
    ) -> None:
        super()._hold(out, address, subject, predicate, key, holds, value)
        if isinstance(holds, Scalar):
            here, text = (subject, key or "value"), str(value)
            if isinstance(holds.marker, Measured):
                text = holds.marker.dimension.write(value)
                if text != holds.marker.dimension.write(Fraction(term_text(literal(value)))):
                    self._needed[here] = None
            self._written[here].append(text)
            if len(self._written[here]) > 1:
                self._needed[here] = None
