"""The command line: find the command, load only its module, and turn what goes wrong into an exit status."""

import argparse
import atexit
import gc
import locale
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Any

from causetree.rendering import console
from causetree.version import VERSION
from ontology.faults import Fault, InputError
from ontology.language import Language, did_you_mean, nearest, speaking, tr
from reasoner.regimes.registry import REGIMES

UNUSABLE = 2
INTERRUPTED = 130

COMMANDS = {
    "review": ("open a study in the terminal app", "ouvrir une étude dans l'application"),
    "demo": ("check the example plant, and suggest next steps", "vérifier une usine d'exemple"),
    "new": ("start a study", "commencer une étude"),
    "check": ("rules, independence and LOPA", "règles, indépendance et LOPA"),
    "explain": ("one scenario's worksheet", "la feuille de calcul d'un scénario"),
    "suggest": ("which cause sources apply here, and why", "les sources de causes applicables, et pourquoi"),
    "adopt": ("copy a suggestion into a study", "copier une suggestion dans une étude"),
    "dismiss": ("set a suggestion aside, with a reason", "écarter une suggestion, avec un motif"),
    "ask": ("suggestions from a plain phrase", "des suggestions à partir d'une phrase"),
    "interactions": ("which substances react together", "les substances qui réagissent entre elles"),
    "query": ("a named or SPARQL question to a study", "une question nommée ou SPARQL"),
    **{f"verdict {name}": title for name, title in REGIMES.items()},
    "frequencies": ("exact release and accident frequencies", "fréquences exactes des libérations"),
    "fta": ("an Open-PSA fault tree", "un arbre de défaillances Open-PSA"),
    "calc toxic": ("a toxic threshold for a duration", "un seuil toxique pour une durée"),
    "calc thermal": ("the heat threshold for a short exposure", "le seuil thermique d'une exposition brève"),
    "calc bayes": ("update a frequency with site experience", "actualiser une fréquence par l'expérience"),
    "calc confidence": ("the confidence level of a safety chain", "le niveau de confiance d'une chaîne"),
    "calc low-wind": ("toxic distances in low wind", "les distances toxiques par vent faible"),
    "report": ("write a report in HTML or Word", "écrire un rapport HTML ou Word"),
    "export": ("write a workbook, CSV, RDF or Open-PSA", "écrire un classeur, du CSV, du RDF ou de l'Open-PSA"),
    "import": ("make a study from a worksheet", "créer une étude à partir d'un tableau"),
    "diff": ("what a change does to safety", "l'effet d'une modification sur la sécurité"),
    "kb": ("browse, extend and check the knowledge base", "parcourir, étendre et vérifier les connaissances"),
    "schema": ("the JSON Schema of a file format, for editors", "le schéma JSON d'un format, pour les éditeurs"),
}


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    console.prepare_streams()
    # A large study is millions of small objects that all stay alive; searching them for garbage, often or on
    # the way out, is wasted time.
    gc.set_threshold(100_000, 20, 100)
    atexit.unregister(gc.freeze)
    atexit.register(gc.freeze)
    early = argparse.ArgumentParser(prog="causetree", add_help=False, allow_abbrev=False)
    early.add_argument("--lang", type=str.lower, choices=("en", "fr"), default=_locale_language())
    chosen, words = early.parse_known_args(words)
    with speaking(chosen.lang):
        try:
            status = _dispatch(words)
            sys.stdout.flush()
        except InputError as error:
            console.report_faults(error.faults, as_json="--json" in words)
            return UNUSABLE
        except KeyboardInterrupt:
            console.note(tr("Interrupted.", "Interrompu."))
            return INTERRUPTED
        except BrokenPipeError:
            # The reader left before the verdict, so the status must not say that all is well.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return UNUSABLE
        return status


def entry() -> int:
    """The program. Python's own status for a crash is 1, which would read as a verdict."""
    try:
        return main()
    except Exception as error:
        if os.environ.get("CAUSETREE_TRACEBACK"):
            raise
        with speaking(_locale_language()):
            cause = f"{type(error).__name__}: {error}"
            console.note(
                tr(
                    f"Causetree could not finish, and gives no answer ({cause}). If the machine has enough disk and "
                    "memory, this is a defect: set CAUSETREE_TRACEBACK=1 and report what it prints.",
                    f"Causetree n'a pas pu terminer et ne donne aucune réponse ({cause}). Si disque et mémoire "
                    "suffisent, c'est un défaut : définissez CAUSETREE_TRACEBACK=1 et signalez ce qui s'affiche.",
                )
            )
        return UNUSABLE


def _dispatch(words: list[str]) -> int:
    first = words[0] if words else "review"
    if first == "--version":
        print(f"causetree {VERSION}")
        return 0
    if first in ("-h", "--help", "help"):
        print(_overview(""))
        return 0
    name = next((name for name in (" ".join(words[:2]), first) if name in COMMANDS), None)
    if name:
        return _run(name, words[len(name.split()) :])
    group = [name for name in COMMANDS if name.startswith(f"{first} ")]
    if group and {"-h", "--help"} & set(words):
        print(_overview(f"{first} "))
        return 0
    if not group and (os.path.lexists(first) or ("." in first and not nearest(first, COMMANDS))):
        return _run("review", words)
    asked = " ".join(words[:2]) if group else first
    remedy = tr("Use one of: ", "Choisissez parmi : ") + ", ".join(group) + "." if group else ""
    raise InputError(
        Fault(
            tr(f"'{asked}' is neither a command nor a file.", f"'{asked}' n'est ni une commande ni un fichier."),
            remedy or did_you_mean(asked, COMMANDS) or tr("See causetree --help.", "Voir causetree --help."),
        )
    )


def command_named(name: str) -> Any:
    """It has `add_arguments(parser)`, and `run(arguments)`, which gives the exit status."""
    if name.startswith("verdict "):
        from causetree.commands.verdict import VerdictCommand

        return VerdictCommand(name.removeprefix("verdict "))
    module = "import_" if name == "import" else name.replace(" ", ".").replace("-", "_")
    return import_module(f"causetree.commands.{module}")


def _run(name: str, words: list[str]) -> int:
    command = command_named(name)
    parser = argparse.ArgumentParser(
        prog=f"causetree {name}",
        description=tr(*COMMANDS[name]),
        epilog=tr("--lang en|fr chooses the language.", "--lang en|fr choisit la langue."),
        allow_abbrev=False,
    )
    command.add_arguments(parser)
    return int(command.run(parser.parse_args(words)))


def _overview(prefix: str) -> str:
    rows = [f"  {name:<21}{tr(*jobs)}" for name, jobs in COMMANDS.items() if name.startswith(prefix)]
    heading = tr(
        "usage: causetree COMMAND [--lang en|fr] …, or causetree STUDY for the app",
        "usage : causetree COMMANDE [--lang en|fr] …, ou causetree ÉTUDE pour l'application",
    )
    statuses = tr(
        "Exit status: 0 all is well; 1 a gap, an incomplete or adverse verdict, or a rule\nerror; 2 unusable input. "
        "Each command has its own --help.",
        "Code de sortie : 0 tout va bien ; 1 écart, verdict incomplet ou défavorable, ou\nrègle enfreinte ; "
        "2 entrée inutilisable. Chaque commande a son --help.",
    )
    return "\n".join([heading, "", *rows, "", statuses])


def _locale_language() -> Language:
    stated = next((name for key in ("LC_ALL", "LC_MESSAGES", "LANG") if (name := os.environ.get(key))), None)
    try:
        name = stated or locale.getlocale()[0] or ""
    except ValueError:
        name = ""
    return "fr" if name.lower().startswith("fr") else "en"
