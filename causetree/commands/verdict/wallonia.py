"""`causetree verdict wallonia`: the selection of dangerous equipment, and the acceptance of each feared event."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from causetree import console
from causetree.arguments import add_json, add_study
from causetree.checking import check_files
from causetree.wallonia_text import print_wallonia
from knowledge_base.criteria_files import load_criteria
from knowledge_base.study_files import load_study
from knowledge_base.substance_files import load_catalogue
from ontology.language import tr
from ontology.model.seveso import SevesoCriteria
from ontology.model.wallonia_criteria import WalloonCriteria
from reasoner.frequencies import study_frequencies
from reasoner.wallonia.results import WalloonVerdict
from reasoner.wallonia.verdict import judge_wallonia


def verdict_wallonia(path: Path) -> WalloonVerdict:
    files = load_study(path)
    catalogue, checked = load_catalogue(files), check_files(files)
    criteria = load_criteria("wallonia", WalloonCriteria), load_criteria("seveso", SevesoCriteria)
    with files.locating_faults():
        frequencies = study_frequencies(files.study, checked)
        return judge_wallonia(files.study, frequencies, catalogue, files.vocabulary, *criteria)


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument(
        "--all",
        action="store_true",
        help=tr("show every line of tables B and D", "montrer toutes les lignes des tableaux B et D"),
    )
    add_json(parser)


def run(arguments: Namespace) -> int:
    result = verdict_wallonia(arguments.study)
    if arguments.json:
        console.print_json(result)
    else:
        print_wallonia(result, arguments.all)
    return 0 if result.passed else 1
