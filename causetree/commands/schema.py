"""`causetree schema`: the JSON Schema of a file format, which editors use to complete and check YAML."""

import json
from argparse import ArgumentParser, Namespace
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue

from ontology.language import tr
from ontology.model.expertise import EXPERTISE_FORMAT, Expertise
from ontology.model.fields import Record
from ontology.model.study import STUDY_FORMAT, Study
from ontology.model.substances import SUBSTANCES_FORMAT, SubstanceFile
from ontology.vocabulary import shipped_vocabulary

FORMATS: dict[str, tuple[type[Record], str]] = {
    "study": (Study, STUDY_FORMAT),
    "substances": (SubstanceFile, SUBSTANCES_FORMAT),
    "expertise": (Expertise, EXPERTISE_FORMAT),
}


class _AnyScalarIsText(GenerateJsonSchema):
    """An editor takes `period: 2014` for a number, where Causetree reads it as text."""

    def str_schema(self, schema: Any) -> JsonSchemaValue:
        return {"type": ["string", "number"]}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "kind", nargs="?", default="study", choices=tuple(FORMATS), help=tr("the kind of file", "le type de fichier")
    )


def run(arguments: Namespace) -> int:
    print(json.dumps(json_schema(*FORMATS[arguments.kind]), indent=1))
    return 0


def json_schema(record: type[Record], format: str) -> dict[str, Any]:
    """The model's schema, with each key's label and definition from the ontology."""
    schema = record.model_json_schema(schema_generator=_AnyScalarIsText)
    for definition in (schema, *schema["$defs"].values()):
        definition.pop("description", None)
        for key, described in definition.get("properties", {}).items():
            described.pop("default", None)
            if term := shipped_vocabulary().key(key):
                described |= {"title": term.label, "description": term.definition}
    schema["properties"]["format"]["const"] = format
    # An included file may leave its format out.
    schema.pop("required", None)
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}
