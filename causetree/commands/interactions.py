"""`causetree interactions`: which substances react together."""

from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from causetree.commands.arguments import add_json
from causetree.rendering import console
from knowledge_base.files.studies import load_study
from knowledge_base.files.substances import load_catalogue
from ontology.faults import Fault, InputError
from ontology.language import did_you_mean, tr
from ontology.model.catalogue import Catalogue
from ontology.model.study import Study
from reasoner.chemistry.interactions import WORST_FIRST, Interaction, effect_label, verdict_label
from reasoner.chemistry.matrices import Matrix, catalogue_matrix, matrix, substance_matrix, subsystem_matrix

MOST_PAIRS_IN_FULL = 120
MOST_PAIRS_BY_NAME = 5000
MOST_REASONS = 3

_STYLES = {"incompatible": console.BAD, "caution": console.DOUBTFUL, "unknown": console.DOUBTFUL}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "names",
        nargs="*",
        metavar="SUBSTANCE",
        help=tr("a name in English or French, a CAS number or a formula", "un nom, un numéro CAS ou une formule"),
    )
    parser.add_argument(
        "--frequent",
        action="store_true",
        help=tr("add what gets in almost anywhere: water, air…", "ajouter ce qui entre presque partout : eau, air…"),
    )
    parser.add_argument(
        "--study",
        type=Path,
        metavar=tr("FILE", "FICHIER"),
        help=tr(
            "know this study's substances; with none named, pair all that it holds",
            "connaître les substances de cette étude ; si aucune n'est nommée, les croiser toutes",
        ),
    )
    parser.add_argument(
        "--subsystem",
        metavar="ID",
        help=tr(
            "pair this subsystem's contents, the frequent substances and any that are named",
            "croiser le contenu de ce sous-système, les substances fréquentes et celles qui sont nommées",
        ),
    )
    parser.add_argument(
        "--all",
        action="store_true",
        help=tr(
            "pair the substances named with the whole catalogue; with none, the catalogue with itself",
            "croiser les substances nommées avec tout le catalogue ; sans nom, le catalogue avec lui-même",
        ),
    )
    parser.add_argument(
        "--substances",
        type=Path,
        action="append",
        default=[],
        metavar=tr("SITE_FILE", "FICHIER"),
        help=tr("a substances file of the site; may be repeated", "un fichier substances du site ; peut être répété"),
    )
    add_json(parser)


def run(arguments: Namespace) -> int:
    result, catalogue = _answer(
        arguments.names, arguments.frequent, arguments.study, arguments.subsystem, arguments.all, arguments.substances
    )
    for warning in result.warnings:
        console.note(warning)
    if arguments.json:
        console.print_json(result)
    else:
        _print(result, catalogue, arguments.subsystem)
    return 0 if result.verdict == "no-known-reaction" else 1


def _answer(
    names: Sequence[str],
    frequent: bool,
    study: Path | None,
    subsystem: str | None,
    whole_catalogue: bool,
    substance_files: Sequence[Path],
) -> tuple[Matrix, Catalogue]:
    if not all(name.strip() for name in names):
        message = tr("A substance's name is blank.", "Le nom d'une substance est vide.")
        raise InputError(Fault(message, tr("Name it, or leave it out.", "Nommez-la, ou omettez-la.")))
    files = load_study(study) if study else None
    catalogue = load_catalogue(files, substance_files)
    if subsystem is not None:
        _check_subsystem(files.study if files else None, subsystem, whole_catalogue)
    if files and subsystem is not None:
        return subsystem_matrix(catalogue, files.study.subsystems[subsystem], names), catalogue
    if whole_catalogue:
        return substance_matrix(catalogue, *names) if names else catalogue_matrix(catalogue), catalogue
    if files and not names:
        held = [content.substance for entry in files.study.subsystems.values() for content in entry.contents]
        own = [id for id in files.study.substances if id in catalogue.substances]
        return matrix(catalogue, [*held, *own], frequent=frequent), catalogue
    result = matrix(catalogue, names, frequent=frequent)
    if not result.pairs:
        raise InputError(
            Fault(
                tr("Two different substances are needed.", "Il faut deux substances différentes."),
                tr(
                    "Name another, or add --frequent (water, air…) or --all (the whole catalogue).",
                    "Nommez-en une autre, ou ajoutez --frequent (eau, air…) ou --all (tout le catalogue).",
                ),
            )
        )
    return result, catalogue


def _check_subsystem(study: Study | None, subsystem: str, whole_catalogue: bool) -> None:
    if study is None or whole_catalogue:
        raise InputError(
            Fault(
                tr("--subsystem goes with --study, and not with --all.", "--subsystem va avec --study, et sans --all."),
                tr("Write --study FILE --subsystem ID.", "Écrivez --study FICHIER --subsystem ID."),
            )
        )
    if subsystem not in study.subsystems:
        listed = tr("It has: ", "Elle contient : ") + (", ".join(list(study.subsystems)[:20]) or "–") + "."
        message = tr(f"The study has no subsystem '{subsystem}'.", f"L'étude n'a pas de sous-système '{subsystem}'.")
        raise InputError(Fault(message, did_you_mean(subsystem, study.subsystems) or listed))


def _print(result: Matrix, catalogue: Catalogue, subsystem: str | None) -> None:
    counts = Counter(pair.verdict for pair in result.pairs)
    tally = ", ".join(f"{verdict_label(verdict)} {counts[verdict]}" for verdict in WORST_FIRST if counts[verdict])
    if len(result.pairs) != 1:
        console.say((tr("Pairs: ", "Paires : ") + (tally or tr("none", "aucune")), console.HEADING))
    if len(result.pairs) > MOST_PAIRS_BY_NAME:
        _print_tallies(result)
        return
    if len(result.pairs) > MOST_PAIRS_IN_FULL:
        _print_names(result, catalogue)
    else:
        for pair in sorted(result.pairs, key=lambda pair: WORST_FIRST.index(pair.verdict)):
            if len(result.pairs) > 1:
                console.say()
            _print_pair(pair, catalogue)
    _print_reactions(result, subsystem)
    if counts["no-known-reaction"]:
        console.say()
        caveat = tr(
            "'No known reaction' is a screening at room temperature, not a test.",
            "« Aucune réaction connue » est un tri à température ambiante, pas un essai.",
        )
        console.say((caveat, console.QUIET))


def _print_pair(pair: Interaction, catalogue: Catalogue) -> None:
    verdict = verdict_label(pair.verdict).upper(), _STYLES.get(pair.verdict, console.GOOD)
    console.say(verdict, f"  {catalogue.label(pair.a)} + {catalogue.label(pair.b)}")
    shown = pair.because[:MOST_REASONS] if pair.verdict == "incompatible" else pair.because
    for reason in shown:
        console.say(reason, indent=2)
    if more := len(pair.because) - len(shown):
        console.say(
            (tr(f"… and {more} more with --json.", f"… et {more} de plus avec --json."), console.QUIET), indent=2
        )
    if pair.effects:
        console.say(tr("Can give: ", "Peut donner : "), ", ".join(map(effect_label, pair.effects)), indent=2)
    if pair.gases:
        console.say(tr("Possible gases: ", "Gaz possibles : "), ", ".join(map(catalogue.label, pair.gases)), indent=2)


def _print_names(result: Matrix, catalogue: Catalogue) -> None:
    for a in dict.fromkeys(pair.a for pair in result.pairs):
        console.say()
        console.say((catalogue.label(a), console.HEADING))
        for verdict in WORST_FIRST:
            if partners := [catalogue.label(pair.b) for pair in result.pairs if (pair.a, pair.verdict) == (a, verdict)]:
                label = verdict_label(verdict).upper(), _STYLES.get(verdict, console.GOOD)
                console.say(label, "  ", "; ".join(partners), indent=2)
    console.say()
    console.say(tr("Name two substances to see why.", "Nommez deux substances pour en voir la raison."))


def _print_tallies(result: Matrix) -> None:
    counts = Counter((id, pair.verdict) for pair in result.pairs for id in (pair.a, pair.b))
    console.say(
        tr("Name a substance with --all to see its row.", "Nommez une substance avec --all pour voir sa ligne.")
    )
    console.say()
    console.table(
        ["substance", *map(verdict_label, WORST_FIRST)],
        ([member.id, *(str(counts[member.id, verdict]) for verdict in WORST_FIRST)] for member in result.substances),
    )


def _print_reactions(result: Matrix, subsystem: str | None) -> None:
    if not result.reactions:
        return
    console.say()
    console.say((tr("Named reactions", "Réactions nommées"), console.HEADING))
    for reaction in result.reactions:
        mark = tr(" [chosen]", " [retenue]") if reaction.chosen else ""
        console.say((reaction.name + mark, console.HEADING if mark else ""), f" ({reaction.id})", indent=2)
        if reaction.description:
            console.say(reaction.description, indent=4)
        for label, ids in (
            (tr("Cause sources: ", "Sources de causes : "), reaction.cause_sources),
            (tr("Release steps: ", "Étapes de libération : "), reaction.release_steps),
        ):
            if ids:
                console.say((label + ", ".join(ids), console.QUIET), indent=4)
    if subsystem and not all(reaction.chosen for reaction in result.reactions):
        console.say()
        console.say(
            tr(
                f"List those that can really occur under 'reactions' in {subsystem}.",
                f"Inscrivez celles qui peuvent vraiment se produire sous 'reactions' dans {subsystem}.",
            )
        )
