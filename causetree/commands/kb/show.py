"""`causetree kb show`."""

from argparse import ArgumentParser, Namespace
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from causetree.commands.arguments import site_files
from causetree.knowledge import NO_SITE_FILES, SiteFiles, expertise_for, knowledge_for, study_at
from causetree.rendering import console
from knowledge_base.editing import dump_record
from ontology.language import capital, slug, tr
from ontology.model.expertise import LISTS, Expertise, Suggestible
from ontology.model.fields import Described
from ontology.model.trees import Cause, CauseSource, Release, ReleaseStep
from ontology.numbers import show as number
from reasoner.suggestions.browsing import find_entry, inferred_terms
from reasoner.suggestions.conditions import condition_of
from reasoner.suggestions.knowledge import Knowledge
from reasoner.suggestions.results import Suggestion
from reasoner.suggestions.suggester import Suggester, try_out
from reasoner.suggestions.typical_trees import Node, below
from reasoner.suggestions.wording import rule

_SAID_IN_WORDS = {
    *("name", "fr", "description", "description_fr", "questions", "questions_fr", "applies", "effect", "effect_fr"),
    *("causes", "gate", "steps", "measures", "releases", "basis", "status"),
}


@dataclass(frozen=True)
class Shown:
    """`entry` is as its file holds it. `subsystems` are those of the study to which it is suggested."""

    list: str
    id: str
    entry: Mapping[str, Any]
    file: str | None
    line: int | None
    rule: str
    traits: tuple[str, ...]
    hazard_domains: tuple[str, ...]
    subsystems: Mapping[str, Suggestion]
    record: Described = field(repr=False)
    knowledge: Knowledge = field(repr=False)


def show_entry(id: str, study: Path | None = None, site: SiteFiles = NO_SITE_FILES) -> Shown:
    files = study_at(study)
    expertise = expertise_for(files, site)
    knowledge = knowledge_for(files, site, expertise)
    key, entry = find_entry(knowledge, id)
    place = expertise.places.find(key) if key[0] in LISTS else None
    applies, tried = "", {}
    if isinstance(entry, Suggestible):
        everywhere = tr("always", "toujours")
        applies = rule(knowledge, condition_of(*key, entry.applies)) or everywhere
        tried = try_out(knowledge, key, entry, files.study.subsystems) if files else {}
    suggester = Suggester(knowledge)
    traits, domains = (
        inferred_terms(suggester, key[1], scheme) if key[0] == "substances" else ()
        for scheme in ("trait", "hazard-domain")
    )
    suggested = {subsystem: suggestion for subsystem, suggestion in tried.items() if suggestion}
    file, line = (place.file, place.line) if place else (None, None)
    return Shown(*key, entry.plain(), file, line, applies, traits, domains, suggested, entry, knowledge)


def add_arguments(parser: ArgumentParser) -> None:
    english, french = "an id, LIST/ID, or the name of a substance", "un id, LISTE/ID, ou le nom d'une substance"
    parser.add_argument("id", nargs="+", help=tr(english, french))


def run(arguments: Namespace) -> int:
    shown = show_entry(" ".join(arguments.id), arguments.study, SiteFiles(**site_files(arguments)))
    if arguments.json:
        console.print_json(shown)
        return 0
    entry, knowledge = shown.record, shown.knowledge
    console.say((entry.label or shown.id, console.HEADING))
    console.say(
        (f"{slug(shown.list)}/{shown.id}" + (f", {shown.file}:{shown.line}" if shown.file else ""), console.QUIET)
    )
    _paragraph("", tr(entry.description, entry.description_fr))
    _paragraph(tr("When it applies", "Quand elle s'applique"), shown.rule and f"{capital(shown.rule)}.")
    _paragraph(
        tr("Questions for the team", "Questions à l'équipe"), *(entry.asked if isinstance(entry, Suggestible) else ())
    )
    _paragraph(tr("Traits", "Caractères"), ", ".join(knowledge.label("trait", id) for id in shown.traits))
    domains = (knowledge.label("hazard-domain", id) for id in shown.hazard_domains)
    _paragraph(tr("Hazard domains", "Domaines de dangers"), ", ".join(domains))
    if isinstance(entry, CauseSource | Release) and (below(entry) or entry.measures):
        _paragraph(tr("Typical tree", "Arbre type"), " ")
        _tree(knowledge.expertise, entry, 2)
    rest = type(entry).model_construct(**{key: getattr(entry, key) for key in entry.model_fields_set - _SAID_IN_WORDS})
    _paragraph(tr("Other keys", "Autres clés"), *(dump_record(rest).splitlines() if rest.plain() else ()))
    _paragraph(tr("Basis", "Justification"), getattr(entry, "basis", ""))
    _paragraph(tr("Status", "Statut"), getattr(entry, "status", ""))
    if arguments.study and shown.rule:
        lines = [f"{id}: {suggestion.because}" for id, suggestion in shown.subsystems.items()]
        _paragraph(tr("In the study", "Dans l'étude"), *lines or [tr("It fits no subsystem.", "Aucun sous-système.")])
    return 0


def _paragraph(heading: str, *lines: str) -> None:
    if any(lines):
        console.say()
        if heading:
            console.say((heading, console.HEADING))
        for line in filter(str.strip, lines):
            console.say(line, indent=2 if heading else 0)


def _tree(expertise: Expertise, node: Node, indent: int) -> None:
    """Each node, then the measures that follow it, then what stands beneath it."""

    def say_measures(ids: tuple[str, ...], depth: int) -> None:
        for id in ids:
            measure = expertise.measures.get(id)
            if measure is None or measure.status != "retired":
                value = f", PFD {number(measure.pfd)}" if measure and measure.pfd else ""
                console.say((f"[{measure.label if measure else id}{value}]", console.GOOD), indent=depth)

    notes = [tr("condition", "condition")] if isinstance(node, Cause) and node.condition else []
    if isinstance(node, Cause | CauseSource):
        notes += [f"{number(node.frequency)}{tr('/yr', '/an')}"] if node.frequency else []
        notes += [tr("needs all of", "exige à la fois")] if node.gate == "and" else []
    say_measures(node.branch_measures if isinstance(node, ReleaseStep) else (), indent)
    console.say(f"- {node.label}", (f" ({', '.join(notes)})" if notes else "", console.QUIET), indent=indent)
    say_measures(node.measures, indent + 2)
    for child in below(node):
        _tree(expertise, child, indent + 4)
    if isinstance(node, CauseSource):
        console.say(tr("Effect: ", "Effet : ") + tr(node.effect, node.effect_fr), indent=indent)
        for id, measures in node.releases.items():
            release = expertise.releases.get(id)
            console.say(tr("Leads to: ", "Mène à : ") + (release.label if release else id), indent=indent)
            say_measures(measures, indent + 2)
