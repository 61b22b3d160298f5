"""The full report: a cover with the verdicts, then the chosen chapters, and the annex if it is asked for."""

from collections.abc import Callable, Sequence

from causetree.loaded_study import LoadedStudy
from causetree.rendering.document import Chapter, Document
from causetree.rendering.sections import in_annex, on_paper
from causetree.reports.chapters import criteria, plant, registers, substances, trees, worksheets
from causetree.reports.chapters.summary import Outcome, summary, verdict_table
from causetree.reports.chapters.titles import PARTS, title
from causetree.reports.inputs import Inputs
from causetree.reports.origin import origin_facts, stamp
from ontology.language import tr
from reasoner.explanations.frequencies import frequencies_page
from reasoner.explanations.page import Block, Facts, Heading, Page, Paragraph, Table, link
from reasoner.explanations.phrases import colon, description, semicolons

MOST_UPRIGHT_COLUMNS = 9
_SHORT = ("suggestions", "actions")


def full_report(
    assessed: LoadedStudy, inputs: Inputs, parts: Sequence[str], outcomes: list[Outcome], annex: bool
) -> Document:
    study = assessed.study
    regimes = {outcome.part: outcome.page for outcome in outcomes[1:]}
    makers: dict[str, Callable[[], Page]] = {
        "summary": lambda: summary(assessed, inputs),
        "plant": lambda: plant.plant(assessed, inputs),
        "substances": lambda: substances.substances(assessed, inputs),
        "drawings": lambda: trees.drawings(assessed),
        "worksheets": lambda: worksheets.worksheets(assessed),
        "frequencies": lambda: worksheets.frequencies(assessed),
        "measures": lambda: registers.measures(assessed),
        "waivers": lambda: registers.waivers(assessed),
        "suggestions": lambda: registers.suggestions(assessed),
        "actions": lambda: registers.actions(assessed),
        "criteria": lambda: criteria.criteria(assessed, outcomes),
    }
    annex_makers: dict[str, Callable[[], Page]] = {
        "worksheets": lambda: worksheets.scenario_worksheets(assessed),
        "frequencies": lambda: in_annex(frequencies_page(assessed.frequencies)),
    }
    chapters: list[Chapter] = []

    def add(id: str, heading: str, page: Page, is_short: bool = False) -> None:
        if blocks := list(page):
            wide = id == "measures" or any(
                isinstance(b, Table) and len(b.headings) > MOST_UPRIGHT_COLUMNS for b in blocks
            )
            is_brief = all(isinstance(block, Paragraph) for block in blocks)
            follows = (is_brief or is_short) and not (chapters and chapters[-1].wide)
            chapters.append(Chapter(id, heading, blocks, wide and not is_brief, follows))

    for part in parts:
        add(part, title(part), on_paper(regimes[part]) if part in regimes else makers[part](), part in _SHORT)
    add("inputs", tr("Input files", "Fichiers d'entrée"), criteria.input_files(inputs), is_short=True)
    for part in parts if annex else ():
        page = in_annex(regimes[part]) if part in regimes else annex_makers.get(part, tuple)()
        add(f"annex-{part}", colon(tr("Annex", "Annexe"), title(part)), page)
    left_out = semicolons(title(part) for part in PARTS if part not in parts and regimes.get(part, True))
    cover: list[Block] = [
        Paragraph((description(study), *map(link, study.links))),
        Facts([*origin_facts(inputs.digest), (tr("Parts left out", "Parties omises"), left_out)]),
        Heading("Verdicts"),
        verdict_table(outcomes),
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
