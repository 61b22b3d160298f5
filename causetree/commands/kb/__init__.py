"""`causetree kb`: browse, extend and check the knowledge base. Each action is a module of this package."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from causetree.commands.arguments import add_json, add_site_files
from causetree.commands.kb import check, export, listing, new, promote, show
from ontology.language import tr

_ACTIONS = {
    "list": (listing, "the lists, or the entries of one", "les listes, ou les entrées de l'une"),
    "show": (show, "one entry in full", "une entrée en entier"),
    "new": (new, "start an entry in a site's file", "commencer une entrée dans un fichier du site"),
    "promote": (promote, "make a typical entry of a study's tree", "faire d'un arbre d'étude une entrée type"),
    "check": (check, "trees, duplicates, reach and consistency", "arbres, doublons, portée et cohérence"),
    "export": (export, "write the whole knowledge as OWL", "écrire toutes les connaissances en OWL"),
}


def add_arguments(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True, metavar="ACTION")
    for name, (module, english, french) in _ACTIONS.items():
        action = actions.add_parser(name, help=tr(english, french), description=tr(english, french), allow_abbrev=False)
        module.add_arguments(action)
        if module is not promote:
            with_files = tr("also read this study's own files", "lire aussi les fichiers propres à cette étude")
            action.add_argument("--study", type=Path, metavar="FILE", help=with_files)
        add_site_files(action)
        add_json(action)


def run(arguments: Namespace) -> int:
    return int(_ACTIONS[arguments.action][0].run(arguments))
