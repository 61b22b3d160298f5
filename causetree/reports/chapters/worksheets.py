"""A LOPA worksheet for each scenario, and the frequencies that the scenarios add up to."""

from collections.abc import Iterator

from causetree.assessment import Assessment
from ontology.language import tr
from ontology.model.layout import value_at
from reasoner.explanations.page import Block, Bullets, Heading, Paragraph, Row, Span, Table, Together, anchor, tabled
from reasoner.explanations.phrases import basis_label, colon, named, titled, verdict_badge
from reasoner.frequencies.results import AccidentFrequency, ReleaseFrequency
from reasoner.lopa import wording
from reasoner.lopa.analysis import on_path
from reasoner.lopa.remedies import remedies
from reasoner.lopa.results import Factor, Scenario


def worksheets(assessed: Assessment) -> Iterator[Block]:
    if not assessed.check.scenarios:
        yield Paragraph(tr("The study has no LOPA scenario.", "L'étude n'a aucun scénario LOPA."), "doubtful")
        return
    yield Paragraph(
        tr(
            "A scenario is one path from a starting cause to one release. It is met if its frequency is no more than "
            "the target of that release. A value in brackets does not count.",
            "Un scénario est un chemin d'une cause initiale à une libération. L'objectif est atteint si sa fréquence "
            "ne dépasse pas la fréquence cible de cette libération. Une valeur entre parenthèses ne compte pas.",
        )
    )
    current = None
    for tree in assessed.check.trees:
        for scenario in tree.scenarios:
            subsystem = assessed.study.subsystems[tree.subsystem]
            heading = [Heading(titled(tree.subsystem, subsystem))] if tree.subsystem != current else []
            current = tree.subsystem
            yield Together([*heading, *_worksheet(assessed, scenario)])


def _worksheet(assessed: Assessment, scenario: Scenario) -> Iterator[Block]:
    frequency, target = wording.frequency_and_target(scenario)
    needed = wording.pfd_with_sil(scenario.required_pfd, scenario.required_sil) if scenario.required_pfd else ""
    outcome = colon(tr("Target", "Cible"), target), colon(tr("Still needed", "Il manque"), needed) if needed else ""
    yield Heading(scenario.name, 4, anchor("scenario", scenario.id), verdict_badge(scenario.verdict))
    yield Paragraph(Span(scenario.id, "quiet"))
    yield Table(
        [
            (tr("From the start to the release", "Du départ à la libération"), 4.3),
            (tr("Kind", "Nature"), 1.6),
            (tr("Value", "Valeur"), 1.2),
            (tr("Frequency", "Fréquence"), 1.4),
            (tr("Basis and remarks", "Source et remarques"), 4),
        ],
        [
            *(_line(assessed, line) for line in scenario.factors),
            Row([tr("Frequency of the scenario", "Fréquence du scénario"), "", "", frequency, outcome], "total"),
        ],
    )
    if scenario.missing:
        yield Paragraph(colon(tr("No verdict", "Pas de verdict"), "; ".join(scenario.missing)), "doubtful")
    if scenario.warnings:
        path = on_path(scenario)
        bearing = (f for f in assessed.check.findings if f.rule in scenario.warnings and f.concerns(path))
        yield from (Paragraph(colon(finding.rule, finding.message), "doubtful") for finding in bearing)
    advice = []
    for remedy in remedies(assessed.check.values, scenario):
        enough = (
            tr("closes the gap", "comble l'écart") if remedy.closes else tr("not enough alone", "ne suffit pas seul")
        )
        advice.append(colon(remedy.advice, f"{wording.per_year(remedy.frequency)}, {enough}."))
    if advice:
        yield Paragraph(Span(tr("What would close the gap", "Ce qui comblerait l'écart"), "strong"))
        yield Bullets(advice)


def _line(assessed: Assessment, line: Factor) -> Row:
    study = assessed.study
    record = study.measures.get(line.id) if line.is_measure else value_at(study, line.address)
    basis = basis_label(assessed.expertise, record.basis) if record and line.value is not None else ""
    refused = line.standing == "refused"
    remark = wording.standing_label(line) if line.note or refused or line.value is not None else ""
    return Row(
        [
            named(line.id, line.name) if line.is_measure and not line.depth else wording.factor_label(line),
            wording.kind_label(line),
            wording.value_label(line),
            wording.per_year(line.frequency) if line.frequency is not None else "",
            (Span(remark, "strong" if refused else None), Span(basis if line.standing == "counted" else "", "quiet")),
        ],
        "refused" if refused else None if line.standing == "counted" else "muted",
        depth=line.depth,
    )


def frequencies(assessed: Assessment) -> Iterator[Block]:
    found = assessed.frequencies
    yield Paragraph(
        tr(
            "LOPA judges each path by itself. Here all the paths to a release are taken together, and a cause or a "
            "measure that several of them share counts once.",
            "La LOPA juge chaque chemin séparément. Ici, tous les chemins vers une libération sont pris ensemble, et "
            "une cause ou une mesure commune à plusieurs ne compte qu'une fois.",
        )
    )
    columns = [(tr("Frequency", "Fréquence"), 1.7), (tr("How it is obtained", "Origine"), 5.5)]
    release = tr("Release", "Libération")
    yield from tabled(tr("Releases", "Libérations"), [(release, 3.4), *columns], map(_frequency, found.releases))
    yield from tabled("Accidents", [("Accident", 3.4), *columns], map(_frequency, found.accidents))


def _frequency(each: ReleaseFrequency | AccidentFrequency) -> Row:
    name = named(each.id, each.name)
    if isinstance(each, ReleaseFrequency) and each.impossible:
        return Row([name, Span(tr("declared impossible", "déclarée impossible"), "neutral"), each.impossible])
    if each.frequency is None:
        return Row([name, verdict_badge("incomplete"), " ".join(each.missing)])
    return Row([name, wording.per_year(each.frequency), each.because])
