"""The LOPA worksheets, and the frequencies that the scenarios add up to."""

from functools import partial

from causetree.loaded_study import LoadedStudy
from causetree.rendering.sections import on_paper
from ontology.language import tr
from ontology.model.layout import value_at
from reasoner.explanations.frequencies import frequencies_page
from reasoner.explanations.lopa import cause_source_anchor, cause_source_page, worksheet_page
from reasoner.explanations.page import Heading, Page, Paragraph, Together
from reasoner.explanations.phrases import basis_label, titled
from reasoner.lopa.results import Factor


def worksheets(assessed: LoadedStudy) -> Page:
    """One table for each cause source."""
    if not assessed.check.scenarios:
        yield Paragraph(tr("The study has no LOPA scenario.", "L'étude n'a aucun scénario LOPA."), "doubtful")
        return
    yield Paragraph(
        tr(
            "A scenario is one path from a starting cause to one release. It is met if its frequency is no more than "
            "the target of that release. A value in brackets does not count. Lines that start with a dot make "
            "up the figure beneath them.",
            "Un scénario est un chemin d'une cause initiale à une libération. L'objectif est atteint si sa fréquence "
            "ne dépasse pas la fréquence cible de cette libération. Une valeur entre parenthèses ne compte pas. Les "
            "lignes précédées d'un point composent la valeur qui les suit.",
        )
    )
    for tree in assessed.check.trees:
        if tree.scenarios:
            source = assessed.study.subsystems[tree.subsystem].cause_sources[tree.cause_source]
            name = titled(f"{tree.subsystem}/{tree.cause_source}", source)
            yield Heading(name, anchor=cause_source_anchor(tree.scenarios[0]))
            yield from cause_source_page([assessed.checker.explain(scenario) for scenario in tree.scenarios])


def scenario_worksheets(assessed: LoadedStudy) -> Page:
    """For the annex: each scenario, line by line, with the basis of each number."""
    for tree in assessed.check.trees:
        for scenario in tree.scenarios:
            page = worksheet_page(assessed.checker.explain(scenario), basis=partial(_basis, assessed))
            yield Together([Heading(scenario.id), *page])


def frequencies(assessed: LoadedStudy) -> Page:
    yield Paragraph(
        tr(
            "LOPA judges each path by itself. Here all the paths to a release are taken together, and a cause or a "
            "measure that several of them share counts once.",
            "La LOPA juge chaque chemin séparément. Ici, tous les chemins vers une libération sont pris ensemble, et "
            "une cause ou une mesure commune à plusieurs ne compte qu'une fois.",
        )
    )
    yield from on_paper(frequencies_page(assessed.frequencies))


def _basis(assessed: LoadedStudy, factor: Factor) -> str:
    if factor.standing != "counted" or factor.value is None:
        return ""
    study = assessed.study
    record = study.measures[factor.id] if factor.is_measure else value_at(study, factor.address)
    return basis_label(assessed.expertise, record.basis)
