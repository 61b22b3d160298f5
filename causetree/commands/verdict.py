"""`causetree verdict REGIME`: the same command for every regime."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Sequence
from pathlib import Path

from causetree.api.studies import Study, files_of
from causetree.api.verdicts import verdict
from causetree.commands.arguments import add_all, add_force, add_json, add_study, answer
from causetree.rendering import console
from ontology.language import tr
from reasoner.explanations.page import pictures_of
from reasoner.explanations.pictures import Picture
from reasoner.regimes.registry import regime_named


class VerdictCommand:
    def __init__(self, name: str) -> None:
        self._name, self._regime = name, regime_named(name)

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_study(parser)
        for option, purpose in self._regime.options.items():
            parser.add_argument(f"--{option}", action="append", default=[], metavar="TAG", help=tr(*purpose))
        add_all(parser)
        parser.set_defaults(svg=None)
        if self._regime.has_pictures:
            purpose_of_svg = tr("save the pictures as SVG", "enregistrer les figures en SVG")
            parser.add_argument("--svg", type=_svg_path, metavar="FILE", help=purpose_of_svg)
            add_force(parser)
        add_json(parser)

    def run(self, arguments: Namespace) -> int:
        study = Study(arguments.study)
        result = verdict(self._name, study, **{option: getattr(arguments, option) for option in self._regime.options})
        page = self._regime.page(result, files_of(study).study)
        if arguments.svg:
            page = list(page)
            _save(pictures_of(page), arguments.svg, arguments.force)
        answer(arguments, result, page)
        return 0 if result.passed else 1


def _svg_path(text: str) -> Path:
    if Path(text).suffix.lower() != ".svg":
        raise ArgumentTypeError(tr(f"'{text}' must end in .svg.", f"'{text}' doit finir par .svg."))
    return Path(text)


def _save(pictures: Sequence[Picture], path: Path, overwrite: bool) -> None:
    from causetree.rendering.chart_files import to_svg
    from knowledge_base.editing import write_file

    if pictures:
        write_file(path, to_svg(*pictures), overwrite)
        console.note(tr(f"Pictures saved in {path}.", f"Figures enregistrées dans {path}."))
    else:
        console.note(
            tr(f"There is nothing to draw, so {path} is not written.", f"Rien à tracer : {path} n'est pas écrit.")
        )
