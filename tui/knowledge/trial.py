"""Try an entry out: where the study would be offered it, or what a substance or a reaction brings."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from rich.console import RenderableType

from ontology.language import tr
from ontology.model.expertise import Suggestible
from ontology.model.plant import Content, Subsystem
from ontology.model.study import Study
from ontology.places import Address
from reasoner.suggestions.browsing import entries_of, inferred_terms
from reasoner.suggestions.conditions import SUGGESTED_LISTS
from reasoner.suggestions.knowledge import EntryKey, Knowledge
from reasoner.suggestions.suggester import Suggester, try_out
from tui.dialogs.awaited import AwaitedTextDialog
from tui.knowledge.library import Library
from tui.suggestions.preview import Hanging, all_suggestions
from tui.suggestions.rows import brought_by
from tui.widgets.looks import DOUBTFUL, GOOD, QUIET, STRONG, text

TRIED_LISTS = (*SUGGESTED_LISTS, "substances", "reactions")


async def try_entry(library: Library, address: Address, entry: Any) -> None:
    knowledge = await library.loaded()
    key = str(address[0]), str(address[1])
    study = library.study.study

    def work() -> list[RenderableType]:
        if entry.status == "retired":
            return [text(tr("It is retired, so it is never used.", "Elle est retirée, et ne sert donc jamais."))]
        if isinstance(entry, Suggestible):
            return list(_in_the_study(knowledge, key, entry, study))
        if key[1] not in entries_of(knowledge, key[0]):
            unused = tr(
                "The study retires it, or it is not saved yet.", "L'étude la retire, ou elle n'est pas enregistrée."
            )
            return [text(unused)]
        return list(_what_it_brings(library.suggester(knowledge), key))

    await AwaitedTextDialog(tr("Try out: ", "Essai : ") + entry.label, partial(library.study.in_background, work)).ask()


def _in_the_study(knowledge: Knowledge, key: EntryKey, entry: Suggestible, study: Study) -> Iterator[RenderableType]:
    tried = try_out(knowledge, key, entry, study.subsystems)
    found = {id: suggestion for id, suggestion in tried.items() if suggestion}
    count = f"{len(found)}/{len(tried)}"
    heading = tr(f"Subsystems that are offered it: {count}", f"Sous-systèmes où elle est suggérée : {count}")
    yield text((heading, STRONG))
    for id, suggestion in sorted(found.items(), key=lambda item: item[1].certainty):
        sign = ("✓ ", GOOD) if suggestion.certainty == "applies" else ("? ", DOUBTFUL)
        yield text(sign, (id, STRONG), f"  {study.subsystems[id].label}")
        yield Hanging("  ", (suggestion.because, QUIET))
    if others := ", ".join(id for id in tried if id not in found):
        yield text(tr("Not offered to: ", "Non suggérée pour : "), others)


def _what_it_brings(suggester: Suggester, key: EntryKey) -> Iterator[RenderableType]:
    knowledge = suggester.knowledge
    name, id = key
    if name == "substances":
        labels = {"trait": tr("Traits: ", "Caractères : "), "hazard-domain": tr("Hazards: ", "Dangers : ")}
        for scheme, label in labels.items():
            terms = (knowledge.label(scheme, term) for term in inferred_terms(suggester, id, scheme))
            yield text((label, STRONG), ", ".join(terms) or tr("none known", "aucun n'est connu"))
        subsystem = Subsystem().but(contents=(Content(substance=id),))
        yield from all_suggestions(brought_by(suggester, subsystem, ("contents", 0)), knowledge.vocabulary)
    else:
        contents = tuple(Content(substance=held) for held in knowledge.catalogue.reactions[id].substances)
        subsystem = Subsystem().but(contents=contents, reactions=(id,))
        brought = brought_by(suggester, subsystem, ("reactions", 0))
        yield from all_suggestions(replace(brought, reactions=()), knowledge.vocabulary)
