"""The register of measures, and what the study states in their support."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from causetree.loaded_study import LoadedStudy
from ontology.language import tr
from ontology.model.measures import Measure
from reasoner.explanations.page import Content, Page, Paragraph, Row, Span, Table, link, tabled
from reasoner.explanations.phrases import basis_label, colon, description, duration, measure_value, named, unreviewed
from reasoner.lopa.wording import reason_label


def register(assessed: LoadedStudy) -> Page:
    study, values = assessed.study, assessed.check.values
    if not study.measures:
        yield Paragraph(tr("The study has no measure.", "L'étude n'a aucune mesure."))
    used = {key: set(subsystem.measure_ids()) for key, subsystem in study.subsystems.items()}
    credits, rows = _credits(assessed), []
    for id, measure in study.measures.items():
        basis = Span(basis_label(assessed.expertise, measure.basis), "quiet")
        cells: list[Content] = [
            (*named(id, measure.label), unreviewed(measure)),
            assessed.files.vocabulary.label("measure-type", measure.type),
            (measure_value(values.measure(id)) or "–", basis),
            _testing(measure, values.measure(id).is_refused_as("untested")),
            ", ".join(measure.uses),
            ", ".join(key for key, ids in used.items() if id in ids) or tr("no tree", "aucun arbre"),
            tuple(_credit(reason, count) for reason, count in credits[id].items()) or "–",
        ]
        rows.append(Row(cells))
    headings = [
        tr("Measure", "Mesure"),
        "Type",
        tr("Value and basis", "Valeur et source"),
        tr("Test interval", "Intervalle de test"),
        tr("Uses", "Utilise"),
        tr("Stands in", "Figure dans"),
        tr("Credit in LOPA scenarios", "Crédit dans les scénarios LOPA"),
    ]
    yield Table(headings, rows)
    evidence = (Row([named(id, measure.label), tuple(_evidence(measure))]) for id, measure in study.measures.items())
    yield from tabled(
        tr("Why the measures can be relied on", "Justification des mesures"),
        [tr("Measure", "Mesure"), tr("What the study states", "Ce que l'étude indique")],
        (row for row in evidence if row.cells[1]),
    )


def components(assessed: LoadedStudy) -> Page:
    study = assessed.study
    yield from tabled(
        tr("Components and utilities", "Composants et utilités"),
        [tr("Component", "Composant"), tr("Name", "Nom"), tr("Needs", "A besoin de")],
        (Row([Span(tag, "strong"), each.label, ", ".join(each.needs)]) for tag, each in study.components.items()),
    )


def _credits(assessed: LoadedStudy) -> dict[str, Counter[str | None]]:
    """For each measure, the scenarios in which it counts (None) and those in which it is refused, by reason."""
    counts: dict[str, Counter[str | None]] = defaultdict(Counter)
    for scenario in assessed.check.scenarios:
        for id in {line.id for line in scenario.factors if line.is_measure and line.standing == "counted"}:
            counts[id][None] += 1
        for refusal in scenario.not_credited:
            counts[refusal.id][refusal.reason] += 1
    return counts


def _credit(reason: str | None, count: int) -> Span:
    if reason is None:
        return Span(tr(f"counts in {count}", f"compte dans {count}"))
    text = tr(f"none in {count}: {reason_label(reason)}", f"aucun dans {count} : {reason_label(reason)}")
    return Span(text, None if reason == "no-value" else "bad")


def _testing(measure: Measure, refused: bool) -> Content:
    interval = "" if measure.test_interval is None else duration(measure.test_interval)
    if measure.self_testing:
        return interval, tr("self-testing", "autotest")
    return interval or (Span(tr("none", "aucun"), "bad") if refused else "–")


def _evidence(measure: Measure) -> Iterator[str | Span]:
    texts = {
        tr("Effectiveness", "Efficacité"): measure.effectiveness,
        tr("Independence", "Indépendance"): measure.independence,
        tr("Declared dependent on", "Déclarée dépendante de"): ", ".join(measure.depends_on),
        tr("Reliability", "Fiabilité"): measure.reliability,
    }
    yield from filter(None, [description(measure)])
    yield from (colon(name, text) for name, text in texts.items() if text)
    for point in measure.attention_points:
        yield f"{point.label} {description(point) or tr('(not answered)', '(sans réponse)')}"
    yield from map(link, measure.links)
