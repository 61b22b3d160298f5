"""The opening: the verdicts, the gaps and findings, and what the study covers."""

from dataclasses import dataclass

from causetree.loaded_study import LoadedStudy
from causetree.rendering.sections import on_paper
from causetree.reports.inputs import Inputs
from ontology.language import tr
from reasoner.explanations.lopa import check_page, lopa_headline
from reasoner.explanations.page import (
    Block,
    Content,
    Heading,
    Headline,
    Page,
    Paragraph,
    Row,
    Section,
    Span,
    Table,
    headline_of,
    pieces_of,
)
from reasoner.explanations.phrases import tally, titled
from reasoner.explanations.verdicts import cautions
from reasoner.regimes.registry import REGIMES, regime_named, regime_title


@dataclass(frozen=True)
class Outcome:
    """Where the study stands under LOPA or one regime. One that was not assessed has no `passed`, and no `page`."""

    part: str
    title: str
    headline: Headline
    passed: bool | None
    page: tuple[Block, ...] = ()
    is_classification: bool = False


def outcomes(assessed: LoadedStudy) -> list[Outcome]:
    check, headline = assessed.check, lopa_headline(assessed.check)
    is_unjudged = check.passed and not check.scenarios
    lopa = Outcome("worksheets", headline.title, headline, None if is_unjudged else check.passed)
    return [lopa, *(_regime_outcome(assessed, name) for name in REGIMES)]


def verdict_table(found: list[Outcome]) -> Table:
    rows = []
    for outcome in found:
        headline = outcome.headline
        why: Content = (*pieces_of(headline.because), *(Span(words, "strong") for words in cautions(headline)))
        name = Span(outcome.title, href=f"#{outcome.part}")
        rows.append(Row([name, headline.verdict, why], "muted" if outcome.passed is None else None))
    return Table([tr("Assessment", "Évaluation"), "Verdict", tr("Why", "Pourquoi")], rows)


def summary(assessed: LoadedStudy, inputs: Inputs) -> Page:
    check = assessed.check
    if not check.scenarios:
        yield Paragraph(tr("No scenario was judged.", "Aucun scénario n'a été jugé."), "unknown")
    elif all(scenario.verdict != "gap" for scenario in check.scenarios):
        yield Paragraph(tr("No scenario that could be judged has a gap.", "Aucun scénario jugé ne présente d'écart."))
    yield from on_paper(block for block in check_page(check, inputs.name_of) if isinstance(block, Section))
    if assessed.study.subsystems:
        yield from _coverage(assessed)


def _regime_outcome(assessed: LoadedStudy, name: str) -> Outcome:
    regime, title = regime_named(name), regime_title(name)
    if not regime.is_asked_for(assessed.study):
        unassessed = Span(tr("not assessed", "non évalué"), "neutral")
        return Outcome(name, title, Headline(title, unassessed, tr(*regime.why_not_asked)), None)
    verdict = assessed.verdict(name)
    page = tuple(regime.page(verdict, assessed.study))
    return Outcome(name, title, headline_of(page), verdict.passed, page, regime.is_classification)


def _coverage(assessed: LoadedStudy) -> Page:
    yield Heading(tr("What the study covers", "Ce que l'étude couvre"))
    caution = tr(
        "A scenario that is met says nothing of the causes that the study leaves out.",
        "Un scénario qui atteint sa cible ne dit rien des causes que l'étude ne traite pas.",
    )
    yield Paragraph(caution)
    rows = []
    for key, subsystem in assessed.study.subsystems.items():
        trees = [tree for tree in assessed.check.trees if tree.subsystem == key]
        verdicts = tally(scenario.verdict for tree in trees for scenario in tree.scenarios)
        counts = len(trees), sum(not tree.lopa for tree in trees), len(assessed.open_suggestions(key))
        rows.append(Row([titled(key, subsystem), verdicts or tr("none", "aucun"), *map(str, counts)]))
    columns = [
        tr("Subsystem", "Sous-système"),
        tr("Scenarios", "Scénarios"),
        tr("Cause trees", "Arbres des causes"),
        tr("Of which qualitative", "Dont qualitatifs"),
        tr("Typical cause sources still open", "Sources de causes types à examiner"),
    ]
    yield Table(columns, rows)
