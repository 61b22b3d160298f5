"""causetree kb: browse, extend and check the knowledge base."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from causetree import console
from knowledge_base.expertise_files import load_expertise
from reasoner.suggestions.entry_checks import entry_findings
from reasoner.suggestions.typical_trees import tree_findings


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("action", choices=["check"])
    parser.add_argument("--expertise", type=Path, action="append", default=[])


def run(arguments: Namespace) -> int:
    files = load_expertise(arguments.expertise)
    findings = [*entry_findings(files.expertise), *tree_findings(files.expertise, files.vocabulary)]
    for finding in findings:
        place = files.places.find(finding.address)
        console.say(f"{place}: {finding.severity} {finding.rule} at {finding.at}: {finding.message}")
    console.say(f"{len(files.expertise.cause_sources)} cause sources, {len(findings)} findings")
    return int(any(finding.severity == "error" for finding in findings))
