"""What programs can rely on: functions, flags, JSON fields and IRIs.

`python -m tests.compatibility.surface` adds what is new to surface.json. Nothing is ever taken out of that file.
"""

import argparse
import contextlib
import inspect
import io
import json
import shlex
import shutil
import tempfile
from importlib import import_module
from pathlib import Path

import causetree
from causetree.cli import COMMANDS, main, module_of
from ontology.shacl import shipped_shapes
from ontology.vocabulary import shipped_vocabulary

PINNED = Path(__file__).with_name("surface.json")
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


def flags():
    def of(parser, name):
        yield name
        for action in parser._actions:
            yield from (f"{name} {flag}" for flag in action.option_strings if flag not in ("-h", "--help"))
            if isinstance(action, argparse._SubParsersAction):
                yield from (flag for word, inner in action.choices.items() for flag in of(inner, f"{name} {word}"))

    for name in COMMANDS:
        parser = argparse.ArgumentParser()
        import_module(module_of(name)).add_arguments(parser)
        yield from of(parser, name)


def iris():
    return [*shipped_vocabulary().by_iri, *(iri for iri in shipped_shapes().rules if iri.startswith("urn:"))]


def json_fields(call):
    """The path of each value that a call prints, run on a copy of the frozen files."""

    def fields(value, path):
        if isinstance(value, dict):
            yield from (field for key, inner in value.items() for field in fields(inner, f"{path}.{key}"))
        elif isinstance(value, list) and value:
            yield from (field for inner in value for field in fields(inner, f"{path}[]"))
        yield path

    with tempfile.TemporaryDirectory() as scratch:
        here, other = (shutil.copytree(PINNED.with_name("format-1"), Path(scratch, name)) for name in ("here", "other"))
        road = other / "lake-road.yaml"
        road.write_text(road.read_text(encoding="utf-8").replace("e-5/yr", "e-3/yr"), encoding="utf-8")
        with contextlib.chdir(here), contextlib.redirect_stdout(io.StringIO()) as printed:
            main([*shlex.split(call), "--json", "--lang", "en"])
    return set(fields(json.loads(printed.getvalue()), "")) - {""}


def current(part):
    return set({"python": signatures, "flags": flags, "iris": iris}[part]() if part not in CALLS else json_fields(part))


if __name__ == "__main__":
    pinned = json.loads(PINNED.read_text(encoding="utf-8")) if PINNED.exists() else {}
    for part in ("python", "flags", "iris", *CALLS):
        pinned[part] = sorted(current(part) | set(pinned.get(part, ())))
    PINNED.write_text(json.dumps(pinned, indent=0) + "\n", encoding="utf-8")
