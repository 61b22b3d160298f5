"""`causetree kb list`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from causetree.commands.arguments import command_line, site_files
from causetree.knowledge import NO_SITE_FILES, SiteFiles, knowledge_for, study_at
from causetree.rendering import console, terminal
from ontology.language import slug, tr
from reasoner.explanations.page import Row, Table
from reasoner.suggestions.browsing import Listed, list_named, list_names, listed


def list_entries(
    name: str | None = None, search: str = "", study: Path | None = None, site: SiteFiles = NO_SITE_FILES
) -> dict[str, tuple[Listed, ...]]:
    """One list, or all, by name."""
    knowledge = knowledge_for(study_at(study), site)
    names = [list_named(knowledge, name)] if name else list_names(knowledge)
    return {key.replace("-", "_"): tuple(listed(knowledge, key, search)) for key in names}


def add_arguments(parser: ArgumentParser) -> None:
    english, french = "such as cause-sources, substances or equipment", "par exemple cause-sources ou substances"
    parser.add_argument("list", nargs="?", help=tr(english, french))
    english, french = "only the entries that hold these words", "seulement les entrées qui contiennent ces mots"
    parser.add_argument("--search", nargs="+", default=[], metavar="WORD", help=tr(english, french))


def run(arguments: Namespace) -> int:
    lists = list_entries(
        arguments.list, " ".join(arguments.search), arguments.study, SiteFiles(**site_files(arguments))
    )
    if arguments.json:
        console.print_json(lists)
    elif not (arguments.list or arguments.search):
        rows = ((slug(name), str(len(entries))) for name, entries in lists.items())
        terminal.show([Table((tr("List", "Liste"), tr("Entries", "Entrées")), [Row(cells) for cells in rows])])
        console.say_command(tr("Next:", "Ensuite :"), command_line("kb", "list", "cause-sources"))
    elif not any(lists.values()):
        console.say(tr("Nothing matches.", "Aucun résultat."))
    else:
        for name, entries in lists.items():
            if entries:
                console.say((f"{slug(name)} ({len(entries)})", console.HEADING))
                lines = ((entry.id, entry.name, entry.type or "", entry.status or "") for entry in entries)
                terminal.show(
                    [Table(("Id", tr("Name", "Nom"), "Type", tr("Status", "Statut")), [Row(cells) for cells in lines])]
                )
                console.say()
    return 0
