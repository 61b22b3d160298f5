"""The full report: a cover with the verdicts, then the chosen chapters, and the annex if it is asked for."""

from collections.abc import Sequence

from causetree.loaded_study import LoadedStudy
from causetree.rendering.document import Chapter, Document
from causetree.rendering.sections import in_annex
from causetree.reports.chapters import criteria, measures, plant, registers, substances, trees, worksheets
from causetree.reports.chapters.summary import Outcome, summary, verdict_table
from causetree.reports.chapters.titles import PARTS, annex_contents, title
from causetree.reports.inputs import Inputs
from causetree.reports.origin import origin_facts, stamp
from ontology.language import capital, tr
from reasoner.explanations.frequencies import frequencies_page
from reasoner.explanations.page import Facts, Heading, Page, Paragraph, link
from reasoner.explanations.phrases import colon, description, semicolons


def full_report(
    assessed: LoadedStudy, inputs: Inputs, parts: Sequence[str], outcomes: list[Outcome], annex: bool
) -> Document:
    study, pages = assessed.study, _pages(assessed, inputs, outcomes, "waivers" in parts)
    present = [part for part in parts if part in pages]
    chapters = [Chapter(part, title(part), list(pages[part][0]), starts_page=part == "summary") for part in present]
    chapters.append(Chapter("inputs", tr("Input files", "Fichiers d'entrée"), list(criteria.input_files(inputs))))
    annexed: dict[str, None] = {}
    for part in present:
        blocks = iter(pages[part][1])
        if first := next(blocks, None):
            if annex:
                heading = colon(tr("Annex", "Annexe"), title(part))
                chapters.append(Chapter(f"annex-{part}", heading, [first, *blocks], starts_page=not annexed))
            annexed[annex_contents(part)] = None
    left_out = semicolons(title(part) for part in PARTS if part in pages and part not in parts)
    in_the_annex = tr("In the annex", "En annexe") if annex else tr("The annex would add", "L'annexe ajouterait")
    facts = {tr("Parts left out", "Parties omises"): left_out, in_the_annex: capital(semicolons(annexed))}
    about = Paragraph((description(study), *map(link, study.links)))
    origin = Facts([*origin_facts(inputs.digest), *facts.items()])
    return Document(
        kind=tr("Process safety study · not public", "Étude de sécurité des procédés · non publique"),
        title=study.label or assessed.files.path.stem,
        company=study.company,
        logo=inputs.pictures.get(study.logo, ""),
        stamp=stamp(inputs.digest),
        cover=Chapter("cover", "", [about, origin, Heading("Verdicts"), verdict_table(outcomes)]),
        chapters=chapters,
    )


def _pages(
    assessed: LoadedStudy, inputs: Inputs, outcomes: list[Outcome], lists_waivers: bool
) -> dict[str, tuple[Page, Page]]:
    """Each part's chapter and its annex. They are generators, so a page is laid out only if it is read."""
    pages: dict[str, tuple[Page, Page]] = {
        "summary": (summary(assessed, inputs), ()),
        "plant": (plant.plant(assessed, inputs), plant.subsystem_sheets(assessed)),
        "substances": (substances.substances(assessed, inputs), substances.matrices(assessed)),
        "drawings": (trees.main_drawings(assessed), trees.drawings(assessed, main=False)),
        "worksheets": (worksheets.worksheets(assessed), worksheets.scenario_worksheets(assessed)),
        "frequencies": (worksheets.frequencies(assessed), in_annex(frequencies_page(assessed.frequencies))),
        "measures": (measures.register(assessed), measures.components(assessed)),
        "waivers": (registers.waivers(assessed), ()),
        "suggestions": (registers.suggestions(assessed), ()),
        "actions": (registers.actions(assessed), ()),
        "criteria": (criteria.criteria(assessed, outcomes), criteria.published_criteria(outcomes)),
    }
    for outcome in outcomes:
        if outcome.page:
            pages[outcome.part] = registers.regime(assessed, outcome.page, lists_waivers), in_annex(outcome.page)
    return pages
