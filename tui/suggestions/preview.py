"""What is shown of a suggestion before it is adopted: why, what to ask, and its tree."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from rich.console import Console, ConsoleOptions, RenderableType, RenderResult
from rich.text import Text

from ontology.language import tr
from ontology.model.expertise import Suggestible
from ontology.model.trees import CauseSource, Release
from ontology.places import Address
from ontology.vocabulary import Vocabulary
from reasoner.edits.addresses import found_at
from reasoner.explanations.suggestions import suggestions_page
from reasoner.suggestions.results import Notice, Suggestions
from tui.forms.wording import description, fact_table, facts
from tui.suggestions.rows import Row
from tui.trees.rows import TreeRows
from tui.widgets.looks import DOUBTFUL, QUIET, STRONG, Span, apart, text
from tui.widgets.outline import rows_under
from tui.widgets.pages import drawn
from tui.workspace.record import Workspace
from tui.workspace.study import StudyWorkspace


def preview(workspace: StudyWorkspace, place: Address, row: Row) -> Iterator[RenderableType]:
    """The tree is the study's own copy where there is one, since that is what a review vouches for."""
    suggestion, knowledge = row.suggestion, workspace.library.expertise
    entry = found_at(knowledge.record, row.entry)
    yield text((suggestion.name, STRONG))
    if suggestion.standing == "dismissed":
        yield text((tr("Dismissed: ", "Écartée : "), STRONG), suggestion.remark)
    yield text(suggestion.because, (suggestion.question and f" {suggestion.question}", DOUBTFUL))
    if entry is None:
        return
    yield from questions_of(entry)
    if row.copies and not row.lacks_steps:
        for copy in row.copies:
            yield from tree_preview(workspace, (*place, *copy), tr("In the study", "Dans l'étude"))
    else:
        yield from tree_preview(knowledge, row.entry)
    if words := description(entry):
        yield text("\n", words)
    told = "applies questions questions_fr causes steps releases measures gate effect"
    yield fact_table(facts(knowledge, entry, told))


def questions_of(entry: object) -> Iterator[RenderableType]:
    if isinstance(entry, Suggestible) and entry.asked:
        yield text((tr("\nQuestions for the team", "\nQuestions à l'équipe"), STRONG))
        yield from (Hanging("- ", question) for question in entry.asked)


def tree_preview(workspace: Workspace[Any], address: Address, heading: str = "") -> Iterator[RenderableType]:
    tree, rows = found_at(workspace.record, address), TreeRows(workspace, True, lambda _: [])
    if isinstance(tree, CauseSource | Release):
        root = rows.source(address, tree) if isinstance(tree, CauseSource) else rows.release(address, tree)
        yield text("\n", (heading or tr("Typical tree", "Arbre type"), STRONG))
        for row in rows_under(root, lambda _: False):
            yield Hanging(row.branches, apart(row.node.text, row.node.note))


def notices(warnings: Iterable[Notice]) -> list[Text]:
    return [text((f"! {_worded(warning)}", DOUBTFUL)) for warning in warnings]


def _worded(warning: Notice) -> str:
    """The reasoner's remedy for an unknown substance is a command; the app has a screen for it."""
    if warning.rule != "unknown-substance":
        return warning.message
    name, near = warning.at, tr(" or ", " ou ").join(warning.near)
    return tr(
        f"'{name}' is unknown, so what follows from it is missing here. Add it in Knowledge, under Substances.",
        f"« {name} » est inconnue : ce qui en découle manque ici. Ajoutez-la dans Connaissances, Substances.",
    ) + (near and tr(f" Or is it {near}?", f" Ou est-ce {near} ?"))


def all_suggestions(offered: Suggestions, vocabulary: Vocabulary) -> list[RenderableType]:
    return [*notices(offered.warnings), *drawn(suggestions_page(offered, vocabulary))]


@dataclass(frozen=True)
class Hanging:
    """Words that wrap clear of their lead. Where that is a tree's branches, they run on down the wrapped lines."""

    lead: str
    words: Span

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        below = "".join("│" if sign in "│├" else " " for sign in self.lead)
        for at, part in enumerate(text(self.words).wrap(console, max(10, options.max_width - len(self.lead)))):
            part.rstrip()
            yield text((below if at else self.lead, QUIET), part)
