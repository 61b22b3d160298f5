"""The full report: a cover with the verdicts, then the chosen chapters."""

from collections.abc import Iterable, Sequence

from causetree.assessment import Assessment
from causetree.reports.chapters import (
    blackout,
    criteria,
    plant,
    registers,
    seveso,
    societal,
    substances,
    trees,
    wallonia,
    worksheets,
)
from causetree.reports.chapters.summary import Standing, summary, verdict_table
from causetree.reports.chapters.titles import PARTS, REGIMES, Part, title
from causetree.reports.inputs import Inputs
from causetree.reports.origin import origin_facts, stamp
from ontology.language import tr
from reasoner.explanations.page import Block, Chapter, Document, Facts, Heading, Paragraph, link
from reasoner.explanations.phrases import description

_WIDE = ("measures", "wallonia")
_SHORT = ("suggestions", "actions")


def full_report(assessed: Assessment, inputs: Inputs, parts: Sequence[Part], standings: Sequence[Standing]) -> Document:
    study = assessed.study
    unassessed = {each.part for each in standings if each.passed is None and each.part in REGIMES}
    shown = [part for part in parts if part not in unassessed]
    chapters: list[Chapter] = []
    for part in shown:
        blocks = list(_blocks(part, assessed, inputs, parts, standings))
        is_brief = all(isinstance(block, Paragraph) for block in blocks)
        follows = (is_brief or part in _SHORT) and not (chapters and chapters[-1].wide)
        chapters.append(Chapter(part, title(part), blocks, part in _WIDE and not is_brief, follows))
    files = list(criteria.input_files(inputs))
    chapters.append(Chapter("inputs", tr("Input files", "Fichiers d'entrée"), files, follows=not chapters[-1].wide))
    left_out = tr("; ", "\u00a0; ").join(title(part) for part in PARTS if part not in parts and part not in unassessed)
    cover: list[Block] = [
        Paragraph((description(study), *map(link, study.links))),
        Facts([*origin_facts(inputs.digest), (tr("Parts left out", "Parties omises"), left_out)]),
        Heading("Verdicts"),
        verdict_table(standings),
    ]
    return Document(
        kind=tr("Process safety study · not public", "Étude de sécurité des procédés · non publique"),
        title=study.label or assessed.files.path.stem,
        company=study.company,
        logo=inputs.picture(study.logo),
        stamp=stamp(inputs.digest),
        cover=cover,
        chapters=chapters,
    )


def _blocks(
    part: Part, assessed: Assessment, inputs: Inputs, parts: Sequence[Part], standings: Sequence[Standing]
) -> Iterable[Block]:
    match part:
        case "summary":
            return summary(assessed, inputs, "worksheets" in parts)
        case "plant":
            return plant.plant(assessed, inputs)
        case "substances":
            return substances.substances(assessed, inputs)
        case "drawings":
            return trees.drawings(assessed)
        case "worksheets":
            return worksheets.worksheets(assessed)
        case "frequencies":
            return worksheets.frequencies(assessed)
        case "measures":
            return registers.measures(assessed)
        case "waivers":
            return registers.waivers(assessed)
        case "suggestions":
            return registers.suggestions(assessed)
        case "actions":
            return registers.actions(assessed)
        case "seveso":
            return seveso.seveso(assessed.seveso) if assessed.seveso else ()
        case "wallonia":
            return wallonia.wallonia(assessed.wallonia) if assessed.wallonia else ()
        case "blackout":
            return blackout.blackout(assessed.blackout) if assessed.blackout else ()
        case "switzerland":
            return societal.switzerland(assessed.switzerland) if assessed.switzerland else ()
        case "france":
            return societal.france(assessed.france) if assessed.france else ()
        case "criteria":
            return criteria.criteria(assessed, standings)
