"""What the Swiss, French and low-wind commands share: pictures and closing notes."""

from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from causetree.rendering import console
from ontology.language import tr
from ontology.model.criteria import UsedCriterion, caveats
from reasoner.explanations.pictures import Picture

if TYPE_CHECKING:
    from reasoner.values import Waiver


def add_svg(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--svg", type=_svg_path, metavar="FILE", help=tr("save the pictures as SVG", "enregistrer les figures en SVG")
    )
    parser.add_argument(
        "--force", action="store_true", help=tr("replace that file if it exists", "remplacer ce fichier s'il existe")
    )


def save_pictures(pictures: Sequence[Picture], path: Path, overwrite: bool = False) -> None:
    from causetree.rendering.chart_files import to_svg
    from knowledge_base.editing import write_file

    if not pictures:
        console.note(
            tr(f"There is nothing to draw, so {path} is not written.", f"Rien à tracer : {path} n'est pas écrit.")
        )
        return
    write_file(path, to_svg(*pictures), overwrite)
    console.note(tr(f"Pictures saved in {path}.", f"Figures enregistrées dans {path}."))


def print_list(heading: str, lines: Iterable[str], style: str = console.HEADING) -> None:
    """A heading and its lines, or nothing if there are none."""
    for number, line in enumerate(lines):
        if number == 0:
            console.say()
            console.say((heading, style))
        console.say(f"- {line}", indent=2)


def print_lead(missing: Sequence[str], warnings: Sequence[str]) -> None:
    """What stands right under a verdict: the one thing to enter next, and that there are notes to read."""
    if missing:
        console.say((tr("Enter next: ", "À saisir d'abord : "), console.DOUBTFUL), missing[0])
    if warnings:
        console.say((tr("Read it with the notes below.", "À lire avec les remarques ci-dessous."), console.DOUBTFUL))


def print_ruled_out(waivers: Iterable["Waiver"]) -> None:
    print_list(tr("Ruled out", "Écarté de l'étude"), (waiver.briefly for waiver in waivers))


def print_closing(missing: Iterable[str], warnings: Iterable[str], criteria: Iterable[UsedCriterion]) -> None:
    print_list(tr("Missing", "Données manquantes"), missing, console.DOUBTFUL)
    print_list(tr("Notes", "Remarques"), warnings)
    print_list(tr("Caveats on the criteria", "Réserves sur les critères"), caveats(criteria))


def titled(id: str, name: str) -> str:
    """Tables give the id, so a reason gives it too, with the name if there is one."""
    return id if name == id else f"{id}, {name}"


def style_of(verdict: str) -> str:
    if verdict == "acceptable":
        return console.GOOD
    return console.BAD if verdict in ("unacceptable", "no", "partial-no") else console.DOUBTFUL


def _svg_path(text: str) -> Path:
    if Path(text).suffix.lower() != ".svg":
        raise ArgumentTypeError(tr(f"'{text}' must end in .svg.", f"'{text}' doit finir par .svg."))
    return Path(text)
