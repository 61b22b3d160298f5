"""Every check of the knowledge that needs no Java."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from ontology.language import did_you_mean, tr
from ontology.lineage import term_named
from ontology.model.rulebook import Rulebook
from ontology.places import Address
from reasoner.results import Finding
from reasoner.suggestions.entry_checks import entry_findings, finding
from reasoner.suggestions.knowledge import Knowledge, tied_entries
from reasoner.suggestions.reach import reach_findings
from reasoner.suggestions.suggester import Suggester
from reasoner.suggestions.typical_trees import tree_findings


def knowledge_findings(suggester: Suggester, rulebook: Rulebook) -> list[Finding]:
    """Each has its address in the expertise or the catalogue, and no file or line yet."""
    knowledge = suggester.knowledge
    return [
        *tree_findings(knowledge.expertise, replace(rulebook, vocabulary=knowledge.vocabulary)),
        *entry_findings(knowledge.expertise),
        *reach_findings(suggester),
        *_between_files(knowledge),
    ]


def empty_class_findings(knowledge: Knowledge, classes: Collection[str], known: Iterable[Finding]) -> list[Finding]:
    """What it means that HermiT found these classes empty, unless a finding already says so."""
    said = {found.address[:2] for found in known if found.rule == "never-applies"}
    findings = []
    for entry, condition in knowledge.conditions.items():
        if condition.iri[1:-1] in classes and entry not in said:
            message = tr("HermiT proves that it can never apply.", "HermiT prouve qu'elle ne peut jamais s'appliquer.")
            findings.append(finding("never-applies", "error", (*entry, "applies"), message))
    for term in (knowledge.vocabulary.by_iri[iri] for iri in classes if iri in knowledge.vocabulary.by_iri):
        message = tr(
            "Nothing can be of this kind: the terms above it exclude one another.",
            "Rien ne peut être de ce genre : les termes dont il relève s'excluent.",
        )
        findings.append(Finding("empty-term", "error", term.id, message, ("vocabulary", term.scheme, term.id)))
    return findings


def _between_files(knowledge: Knowledge) -> Iterator[Finding]:
    """What the catalogue names in the expertise, and the reverse."""
    catalogue, expertise = knowledge.catalogue, knowledge.expertise
    for name in ("substances", "reactions"):
        for id, entry in getattr(catalogue, name).items():
            for key, tied in tied_entries(entry.cause_sources, entry.release_steps):
                if tied not in getattr(expertise, key):
                    yield _unknown((name, id), tied, list(getattr(expertise, key)))
    traits = [term.id for term in knowledge.vocabulary.terms("trait")]
    for id, substance in catalogue.substances.items():
        unknown = (trait for trait in substance.traits if not term_named(knowledge.vocabulary, "trait", trait))
        yield from (_unknown(("substances", id), trait, traits) for trait in unknown)
    for id, unwanted in expertise.unwanted_substances.items():
        if unwanted.substance and unwanted.status != "retired" and not catalogue.find(unwanted.substance):
            yield _unknown(("unwanted_substances", id, "substance"), unwanted.substance, list(catalogue.substances))


def _unknown(address: Address, word: str, known: list[str]) -> Finding:
    message = tr(f"'{word}' names nothing in the knowledge. ", f"'{word}' ne désigne rien dans les connaissances. ")
    return finding("unknown-reference", "error", address, (message + did_you_mean(word, known)).rstrip())
