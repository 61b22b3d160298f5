"""Suggestions as rows of a list, and those that one substance or one reaction brings."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from rich.text import Text

from ontology.language import tr
from ontology.model.layout import value_at
from ontology.model.plant import Subsystem
from ontology.places import Address
from reasoner.edits.addresses import put, records_in, remove
from reasoner.suggestions.conditions import SUGGESTED_LISTS
from reasoner.suggestions.decisions import copies_of
from reasoner.suggestions.knowledge import EntryKey, Knowledge
from reasoner.suggestions.results import Suggestion, Suggestions
from reasoner.suggestions.suggester import Suggester
from tui.widgets.looks import DOUBTFUL, GOOD, QUIET, line


@dataclass(frozen=True)
class Row:
    """`copies` are where the subsystem holds it. A release that `lacks_steps` can still gain the typical ones."""

    list: str
    suggestion: Suggestion
    copies: tuple[Address, ...] = ()
    is_unreviewed: bool = False
    lacks_steps: bool = False

    @property
    def entry(self) -> EntryKey:
        return self.list, self.suggestion.id

    @property
    def can_be_adopted(self) -> bool:
        return self.suggestion.standing != "adopted" or self.lacks_steps

    @property
    def mark(self) -> Text:
        standing, label = self.suggestion.standing, self.suggestion.standing_label
        if self.lacks_steps:
            return line((tr("! no steps", "! sans étapes"), DOUBTFUL))
        if self.is_unreviewed:
            return line((tr("! to review", "! à revoir"), DOUBTFUL))
        if standing != "open":
            return line((f"✓ {label}", GOOD) if standing == "adopted" else (f"– {label}", QUIET))
        return line(("? possible", DOUBTFUL) if self.suggestion.certainty == "possible" else f"· {label}")


def lists_of(offered: Suggestions) -> dict[str, tuple[Suggestion, ...]]:
    lists = (offered.cause_sources, offered.release_steps, offered.unwanted_substances)
    return dict(zip(SUGGESTED_LISTS, lists, strict=True))


def rows_of(knowledge: Knowledge, subsystem: Subsystem, offered: Suggestions, lists: Iterable[str]) -> list[Row]:
    """The addresses of copies start at the subsystem."""
    return [_row(knowledge, subsystem, name, suggestion) for name in lists for suggestion in lists_of(offered)[name]]


def brought_by(suggester: Suggester, subsystem: Subsystem, item: Address) -> Suggestions:
    """The subsystem's suggestions in whose reason one content or reaction plays a part, or would if it were alone."""
    alone = put(subsystem, item[:1], (value_at(subsystem, item),))
    variants = [remove(subsystem, item), alone, remove(subsystem, item[:1])]
    offered = suggester.suggest(subsystem)
    others, only, neither = (_reasons(suggester.suggest(variant)) for variant in variants)
    brought = {entry for entry, _ in (_reasons(offered) - others) | (only - neither)}
    sources, releases, unwanted = (
        tuple(suggestion for suggestion in suggestions if (name, suggestion.id) in brought)
        for name, suggestions in lists_of(offered).items()
    )
    return replace(offered, cause_sources=sources, release_steps=releases, unwanted_substances=unwanted)


def _reasons(offered: Suggestions) -> set[tuple[EntryKey, str]]:
    return {((name, one.id), one.because) for name, suggestions in lists_of(offered).items() for one in suggestions}


def _row(knowledge: Knowledge, subsystem: Subsystem, name: str, suggestion: Suggestion) -> Row:
    ids = copies_of(knowledge, subsystem, (name, suggestion.id)) if suggestion.standing == "adopted" else []
    if name == "unwanted_substances":
        held = enumerate(subsystem.contents)
        return Row(name, suggestion, tuple(("contents", at) for at, content in held if content.substance in ids))
    trees = [getattr(subsystem, name)[id] for id in ids]
    is_unreviewed = any(getattr(node, "suggested", False) for tree in trees for _, node in records_in(tree))
    has_steps = name == "releases" and bool(knowledge.expertise.releases[suggestion.id].steps)
    lacks_steps = has_steps and bool(trees) and not trees[0].steps
    return Row(name, suggestion, tuple((name, id) for id in ids), is_unreviewed, lacks_steps)
