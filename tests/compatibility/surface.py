"""What programs can rely on: functions, the attributes of their results, flags, typed JSON fields and IRIs.

`python -m tests.compatibility.surface` adds what is new to surface.json. Nothing is ever taken out of that file.
"""

import argparse
import contextlib
import dataclasses
import inspect
import io
import json
import shlex
import shutil
import tempfile
import types
import typing
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path

import causetree
from causetree.cli import COMMANDS, command_named, main
from ontology.rdf.shacl import shipped_shapes
from ontology.vocabulary import shipped_vocabulary

PINNED = Path(__file__).with_name("surface.json")
FROZEN = PINNED.with_name("format-1")
JSON_TYPES = {bool: "flag", int: "number", float: "number", str: "text", list: "list", dict: "map"}
CALLS = [
    "check plant.yaml",
    "check missing.yaml",
    "explain plant.yaml early-delivery/relief",
    "new started.yaml",
    "suggest plant.yaml T-201",
    "ask 'ammonia tank'",
    "adopt plant.yaml T-201 earthquake",
    "dismiss plant.yaml T-201 vehicle-impact --reason Fenced",
    "interactions sodium water",
    "query plant.yaml fails-with LT-301",
    "verdict seveso plant.yaml",
    "verdict wallonia plant.yaml",
    "verdict blackout plant.yaml",
    "verdict switzerland plant.yaml",
    "verdict switzerland lake-road.yaml",
    "verdict france plant.yaml",
    "frequencies plant.yaml",
    "fta tree.xml --cut-sets 2",
    "calc toxic chlorine --duration 45min",
    "calc thermal --duration 10s",
    "calc bayes --generic 0.1/yr --failures 1 --duration 12yr",
    "calc confidence sensor=2 valve=1",
    "calc low-wind --reach 500m --duration 3min --stagnation 30min",
    "report lake-road.yaml -o report.html --public",
    "export lake-road.yaml -o road.ttl",
    "import worksheet.csv -o imported.yaml",
    "diff lake-road.yaml ../other/lake-road.yaml",
    "kb list cause-sources",
    "kb show earthquake",
]


def signatures():
    for name in causetree.__all__:
        yield name
        if inspect.isfunction(function := getattr(causetree, name)):
            for position, (key, parameter) in enumerate(inspect.signature(function).parameters.items()):
                where = "keyword" if parameter.kind is parameter.KEYWORD_ONLY else position
                yield f"{name}({key}: {where}{'' if parameter.default is parameter.empty else ', optional'})"


def results():
    """Each attribute of what the public functions return, with its type."""
    plant = FROZEN / "plant.yaml"
    returned = {
        "check()": causetree.check(plant),
        "explain()": causetree.explain(plant, "early-delivery/relief"),
        "suggest()": causetree.suggest(plant, "T-201"),
        "Fault": causetree.Fault("message"),
    }
    for regime in ("seveso", "wallonia", "blackout", "switzerland", "france"):
        returned[f"verdict({regime})"] = causetree.verdict(regime, plant)
    return [line for name, result in returned.items() for line in attributes(name, type(result), ())]


def attributes(path, hint, within):
    origin, arguments = typing.get_origin(hint), typing.get_args(hint)
    yield f"{path}: {type_name(hint)}"
    if origin in (typing.Union, types.UnionType):
        for member in arguments:
            yield from list(attributes(path, member, within))[1:]
    elif origin in (tuple, list, frozenset, dict, Mapping):
        item = next(argument for argument in reversed(arguments) if argument is not ...)
        yield from attributes(f"{path}[]", item, within)
    elif dataclasses.is_dataclass(hint) and hint not in within:
        hints = typing.get_type_hints(hint)
        members = {field.name: hints[field.name] for field in dataclasses.fields(hint) if field.repr}
        for name, member in inspect.getmembers(hint):
            if isinstance(member, property | cached_property):
                members[name] = typing.get_type_hints(getattr(member, "fget", None) or member.func)["return"]
            elif inspect.isfunction(member) and not name.startswith("_"):
                yield f"{path}.{name}()"
        for name, inner in members.items():
            if not name.startswith("_"):
                yield from attributes(f"{path}.{name}", inner, (*within, hint))


def type_name(hint):
    """What a program can tell of a type. Classes may be renamed, and a kind of text is still text."""
    origin, arguments = typing.get_origin(hint), typing.get_args(hint)
    if origin is typing.Annotated:
        return type_name(arguments[0])
    if origin is typing.Literal:
        return type(arguments[0]).__name__
    if origin in (typing.Union, types.UnionType):
        return " | ".join(sorted({type_name(member) for member in arguments}))
    kind = origin or hint
    if not isinstance(kind, type) or kind.__module__.startswith(("reasoner", "ontology")):
        return "str" if isinstance(kind, type) and issubclass(kind, str) else "object"
    return "Mapping" if issubclass(kind, Mapping) else kind.__name__


def flags():
    def of(parser, name):
        yield name
        for action in parser._actions:
            yield from (f"{name} {flag}" for flag in action.option_strings if flag not in ("-h", "--help"))
            if isinstance(action, argparse._SubParsersAction):
                yield from (flag for word, inner in action.choices.items() for flag in of(inner, f"{name} {word}"))

    for name in COMMANDS:
        parser = argparse.ArgumentParser()
        command_named(name).add_arguments(parser)
        yield from of(parser, name)


def iris():
    return [*shipped_vocabulary().by_iri, *(iri for iri in shipped_shapes().rules if iri.startswith("urn:"))]


def json_fields(call):
    """The path and the type of each value that a call prints, run on a copy of the frozen files."""

    def fields(value, path):
        if isinstance(value, dict):
            yield from (field for key, inner in value.items() for field in fields(inner, f"{path}.{key}"))
        elif isinstance(value, list) and value:
            yield from (field for inner in value for field in fields(inner, f"{path}[]"))
        if path:
            yield path
            if value is not None:
                yield f"{path}: {JSON_TYPES[type(value)]}"

    with tempfile.TemporaryDirectory() as scratch:
        here, other = (shutil.copytree(FROZEN, Path(scratch, name)) for name in ("here", "other"))
        road = other / "lake-road.yaml"
        road.write_text(road.read_text(encoding="utf-8").replace("e-5/yr", "e-3/yr"), encoding="utf-8")
        with contextlib.chdir(here), contextlib.redirect_stdout(io.StringIO()) as printed:
            main([*shlex.split(call), "--json", "--lang", "en"])
    return set(fields(json.loads(printed.getvalue()), ""))


PARTS = {"python": signatures, "results": results, "flags": flags, "iris": iris}


def current(part):
    return set(PARTS[part]() if part in PARTS else json_fields(part))


def broken(pinned, now):
    """What is gone, and each JSON field that has a type which it did not have."""
    typed = {line.partition(": ")[0] for line in pinned if ": " in line}
    retyped = {line for line in now - pinned if ": " in line and line.partition(": ")[0] in typed}
    return (pinned - now) | retyped


if __name__ == "__main__":
    pinned = json.loads(PINNED.read_text(encoding="utf-8")) if PINNED.exists() else {}
    for part in (*PARTS, *CALLS):
        pinned[part] = sorted(current(part) | set(pinned.get(part, ())))
    PINNED.write_text(json.dumps(pinned, indent=0) + "\n", encoding="utf-8")
