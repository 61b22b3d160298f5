"""`causetree kb promote`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from causetree.commands.arguments import add_study, site_files
from causetree.commands.kb.site_file import Written, add_file, destination, line_of, report
from causetree.knowledge import NO_SITE_FILES, SiteFiles, knowledge_for
from knowledge_base.editing import RecordEditor
from knowledge_base.files.studies import load_study
from ontology.faults import Fault, InputError
from ontology.language import did_you_mean, tr
from ontology.model.expertise import EXPERTISE_FORMAT, Expertise
from reasoner.suggestions.naming import place_named
from reasoner.suggestions.promotion import promote


def promote_tree(
    study: Path,
    subsystem: str,
    tree: str,
    file: Path | None = None,
    id: str | None = None,
    site: SiteFiles = NO_SITE_FILES,
) -> Written:
    """`tree` is a cause source or a release of the subsystem. The study itself is not changed."""
    files = load_study(study)
    path = destination(file, [*files.expertise_files, *site.expertise_files])
    knowledge = knowledge_for(files, site.including(expertise=path))
    place, holder = place_named(files.study, subsystem, ("subsystems",)), files.study.subsystems[subsystem]
    trees = [(key, own) for key in ("cause_sources", "releases") for own in getattr(holder, key)]
    if (found := next((entry for entry in trees if tree in (entry[1], "/".join(entry))), None)) is None:
        known = [own for _, own in trees]
        remedy = did_you_mean(tree, known) or tr("Its trees are: ", "Ses arbres sont : ") + ", ".join(known) + "."
        raise InputError(
            Fault(tr(f"{subsystem} has no tree '{tree}'.", f"{subsystem} n'a pas d'arbre '{tree}'."), remedy)
        )
    editor = RecordEditor.open(path, Expertise, EXPERTISE_FORMAT, knowledge.vocabulary, create=True)
    edited, address = promote(knowledge, editor.record, files.study, (*place, *found), id or found[1])
    editor.apply(edited, tr("Promote a tree", "Promouvoir un arbre"))
    return Written(found[0], str(address[1]), path, line_of(editor, address))


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument("subsystem", help=tr("a subsystem of the study", "un sous-système de l'étude"))
    parser.add_argument(
        "tree", help=tr("one of its cause sources or releases", "une source de causes ou une libération")
    )
    parser.add_argument("--id", help=tr("the id of the new entry", "l'id de la nouvelle entrée"))
    add_file(parser)


def run(arguments: Namespace) -> int:
    site = SiteFiles(**site_files(arguments))
    written = promote_tree(arguments.study, arguments.subsystem, arguments.tree, arguments.file, arguments.id, site)
    report(written, arguments.json)
    return 0
