"""`causetree kb list`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from causetree.commands.arguments import answer, site_files
from causetree.knowledge import NO_SITE_FILES, SiteFiles, knowledge_for, study_at
from ontology.language import slug, tr
from reasoner.explanations.page import Page, Paragraph, Row, Table, tabled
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
    if arguments.list or arguments.search:
        answer(arguments, lists, _entries(lists))
    else:
        rows = [Row([slug(name), str(len(entries))]) for name, entries in lists.items()]
        page = [Table([tr("List", "Liste"), tr("Entries", "Entrées")], rows)]
        answer(arguments, lists, page, then=("kb", "list", "cause-sources"))
    return 0


def _entries(lists: dict[str, tuple[Listed, ...]]) -> Page:
    if not any(lists.values()):
        yield Paragraph(tr("Nothing matches.", "Aucun résultat."))
    for name, entries in lists.items():
        rows = (Row([entry.id, entry.name, entry.type or "", entry.status or ""]) for entry in entries)
        yield from tabled(
            f"{slug(name)} ({len(entries)})", ["Id", tr("Name", "Nom"), "Type", tr("Status", "Statut")], rows
        )
