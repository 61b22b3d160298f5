"""`causetree kb check`."""

import sys
from argparse import ArgumentParser, Namespace
from dataclasses import dataclass, replace
from pathlib import Path

from causetree.commands.arguments import answer, site_files
from causetree.knowledge import NO_SITE_FILES, SiteFiles, expertise_for, knowledge_for, study_at
from causetree.rendering import console
from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.files.substances import SHIPPED
from knowledge_base.files.text import read_text
from knowledge_base.files.yaml_documents import parse_yaml
from knowledge_base.hermit import Consistency, consistency
from ontology.language import tr
from ontology.model.expertise import LISTS
from ontology.places import Places
from reasoner.explanations.findings import findings_section, knowledge_verdict
from reasoner.explanations.page import Paragraph
from reasoner.results import Finding
from reasoner.suggestions.knowledge import Knowledge
from reasoner.suggestions.knowledge_axioms import satisfiability_axioms
from reasoner.suggestions.knowledge_checks import empty_class_findings, knowledge_findings
from reasoner.suggestions.passing import passes
from reasoner.suggestions.suggester import Suggester


@dataclass(frozen=True)
class KnowledgeCheck:
    """`findings` come errors first. `consistency` is None if HermiT was not asked."""

    entries: int
    findings: tuple[Finding, ...]
    consistency: Consistency | None

    @property
    def passed(self) -> bool:
        return passes(self.findings, self.consistency.verdict if self.consistency else None)


def check_knowledge(study: Path | None = None, site: SiteFiles = NO_SITE_FILES, hermit: bool = True) -> KnowledgeCheck:
    files = study_at(study)
    expertise = expertise_for(files, site)
    knowledge = knowledge_for(files, site, expertise)
    findings = knowledge_findings(Suggester(knowledge), rulebook_of())
    logic = consistency(satisfiability_axioms(knowledge)) if hermit else None
    findings += empty_class_findings(knowledge, logic.unsatisfiable if logic else (), findings)
    places = expertise.places
    if any(finding.address[0] not in LISTS for finding in findings):
        paths = [*reversed([*(files.substance_files if files else ()), *site.substance_files]), *SHIPPED.glob("*.yaml")]
        catalogue = {str(path): parse_yaml(read_text(path).text, str(path)).lines for path in paths}
        places = Places({**places.lines, **(files.places.lines if files else {}), **catalogue})
    placed = [replace(f, file=(at := places.find(f.address)).file, line=at.line) for f in findings]
    placed.sort(key=lambda finding: (finding.severity != "error", finding.file or "", finding.line or 0))
    return KnowledgeCheck(_count(knowledge), tuple(placed), logic)


def add_arguments(parser: ArgumentParser) -> None:
    english, french = "leave out HermiT, which is slow and needs Java", "omettre HermiT, qui est lent et exige Java"
    parser.add_argument("--no-hermit", action="store_true", help=tr(english, french))


def run(arguments: Namespace) -> int:
    if not arguments.no_hermit and sys.stderr.isatty():
        console.note(tr("Checking; HermiT takes a while.", "Vérification en cours ; HermiT prend du temps."))
    result = check_knowledge(arguments.study, SiteFiles(**site_files(arguments)), not arguments.no_hermit)
    consistency = result.consistency.message if result.consistency else None
    verdict = knowledge_verdict(result.passed, result.findings, consistency)
    entries = tr(f"Entries: {result.entries}.", f"Entrées : {result.entries}.")
    sections = [findings_section(result.findings, severity) for severity in ("error", "warning")]
    answer(arguments, result, [Paragraph((verdict, entries)), *sections])
    return 0 if result.passed else 1


def _count(knowledge: Knowledge) -> int:
    return sum(entry.status != "retired" for key in LISTS for entry in getattr(knowledge.expertise, key).values())
