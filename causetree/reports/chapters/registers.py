"""The registers: measures, waivers, dismissed suggestions, actions and reviews."""

from collections import defaultdict
from collections.abc import Iterator

from causetree.loaded_study import LoadedStudy
from ontology.language import capital, tr
from ontology.model.follow_up import Action
from ontology.model.measures import Measure
from reasoner.explanations.page import Content, Heading, Page, Paragraph, Row, Span, Table, link, tabled
from reasoner.explanations.phrases import basis_label, colon, description, duration, measure_value, named, unreviewed
from reasoner.lopa.wording import reason_label
from reasoner.regimes.completeness import ruled_out
from reasoner.suggestions.conditions import SUGGESTED_LISTS


def measures(assessed: LoadedStudy) -> Page:
    study = assessed.study
    if not study.measures:
        yield Paragraph(tr("The study has no measure.", "L'étude n'a aucune mesure."))
        return
    places: dict[str, dict[str, None]] = defaultdict(dict)
    for key, subsystem in study.subsystems.items():
        for id in subsystem.measure_ids():
            places[id][key] = None
    credits = _credits(assessed)
    yield Table(
        [
            tr("Measure", "Mesure"),
            "Type",
            tr("Value and basis", "Valeur et source"),
            tr("Test interval", "Intervalle de test"),
            tr("Uses", "Utilise"),
            tr("Stands in", "Figure dans"),
            tr("Credit in LOPA scenarios", "Crédit dans les scénarios LOPA"),
        ],
        [
            Row(
                [
                    (*named(id, measure.label), unreviewed(measure)),
                    assessed.files.vocabulary.label("measure-type", measure.type),
                    (
                        measure_value(assessed.check.values.measure(id)) or "–",
                        Span(basis_label(assessed.expertise, measure.basis), "quiet"),
                    ),
                    _testing(measure, assessed.check.values.measure(id).is_refused_as("untested")),
                    ", ".join(measure.uses),
                    ", ".join(places[id]) or tr("no tree", "aucun arbre"),
                    tuple(_credit(reason, count) for reason, count in credits[id].items()) or "–",
                ]
            )
            for id, measure in study.measures.items()
        ],
    )
    evidence = ((id, measure, tuple(_evidence(measure))) for id, measure in study.measures.items())
    yield from tabled(
        tr("Why the measures can be relied on", "Justification des mesures"),
        [tr("Measure", "Mesure"), tr("What the study states", "Ce que l'étude indique")],
        (Row([named(id, measure.label), lines]) for id, measure, lines in evidence if lines),
    )
    yield from tabled(
        tr("Components and utilities", "Composants et utilités"),
        [tr("Component", "Composant"), tr("Name", "Nom"), tr("Needs", "A besoin de")],
        (Row([Span(tag, "strong"), each.label, ", ".join(each.needs)]) for tag, each in study.components.items()),
    )


def _credits(assessed: LoadedStudy) -> dict[str, dict[str | None, int]]:
    """For each measure, the scenarios in which it counts (None) and those in which it is refused, by reason."""
    counts: dict[str, dict[str | None, int]] = defaultdict(lambda: defaultdict(int))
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
    stated = [duration(measure.test_interval)] if measure.test_interval is not None else []
    stated += [tr("self-testing", "autotest")] if measure.self_testing else []
    return tuple(stated) or (Span(tr("none", "aucun"), "bad") if refused else "–")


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


def waivers(assessed: LoadedStudy) -> Page:
    study = assessed.study
    waived = [(id, other, why) for id, each in study.measures.items() for other, why in each.independent_of.items()]
    fail_safe = {id: measure for id, measure in study.measures.items() if measure.fail_safe}
    unwaived = assessed.check.values.if_changed(
        {id: m.but(independent_of={}) for id, m in study.measures.items()}
    ).independence
    nothing = tr("none is found", "aucune n'est trouvée")
    if waived:
        yield Table(
            [
                tr("Measure", "Mesure"),
                tr("Held independent of", "Tenue pour indépendante de"),
                tr("Dependence set aside", "Dépendance écartée"),
                "Justification",
            ],
            [
                Row(
                    [
                        Span(id, "strong"),
                        other,
                        found.because if (found := unwaived.between(id, other)) else nothing,
                        why,
                    ]
                )
                for id, other, why in waived
            ],
        )
    else:
        yield Paragraph(tr("No dependence is waived.", "Aucune dépendance n'est levée par dérogation."))
    if fail_safe:
        yield Heading(tr("Measures declared fail-safe", "Mesures déclarées à sécurité positive"))
        yield Paragraph(
            tr(
                "The study states that these measures reach their safe state when the component is lost, so sharing "
                "it is not counted as a dependence.",
                "Selon l'étude, ces mesures se mettent en sécurité à la perte du composant : le partager ne compte "
                "donc pas comme une dépendance.",
            )
        )
        yield Table(
            [tr("Measure", "Mesure"), tr("Name", "Nom"), tr("Safe on loss of", "Sûre à la perte de")],
            [Row([Span(id, "strong"), each.label, ", ".join(each.fail_safe)]) for id, each in fail_safe.items()],
        )
    columns = [tr("Where", "Où"), tr("What stands", "Ce qui est admis"), tr("Reason", "Motif")]
    for heading, listed in (
        (
            tr("Figures that stand on a written reason", "Valeurs admises sur un motif écrit"),
            assessed.frequencies.waivers,
        ),
        (tr("Ruled out", "Écarté de l'étude"), ruled_out(study, assessed.files.vocabulary)),
    ):
        yield from tabled(heading, columns, (Row([Span(w.at, "strong"), capital(w.what), w.reason]) for w in listed))


def suggestions(assessed: LoadedStudy) -> Page:
    subsystems, subsystem = assessed.study.subsystems, tr("Subsystem", "Sous-système")
    dismissed = [
        Row([Span(key, "strong"), _suggestion_name(assessed, id), why])
        for key, each in subsystems.items()
        for id, why in each.dismissed.items()
    ]
    if dismissed:
        yield Table([subsystem, "Suggestion", tr("Reason", "Motif")], dismissed)
    else:
        yield Paragraph(tr("No suggestion has been dismissed.", "Aucune suggestion n'a été écartée."))
    if waiting := sum(len(assessed.open_suggestions(key)) for key in subsystems):
        yield Paragraph(
            tr(
                f"Typical cause sources that apply, and are neither adopted nor dismissed: {waiting}. Chapter 1 counts "
                "them for each subsystem.",
                f"Sources de causes types applicables, ni adoptées ni écartées : {waiting}. Le chapitre 1 les compte "
                "par sous-système.",
            )
        )


def _suggestion_name(assessed: LoadedStudy, key: str) -> str:
    listed, _, id = key.rpartition("/")
    lists = (getattr(assessed.expertise, name) for name in SUGGESTED_LISTS if listed in ("", name))
    return next((entries[id].label for entries in lists if id in entries), "") or key


def actions(assessed: LoadedStudy) -> Page:
    study = assessed.study
    if study.actions:
        yield Table(
            [
                "Action",
                tr("Concerns", "Concerne"),
                tr("Owner", "Responsable"),
                tr("Due", "Échéance"),
                tr("Status", "État"),
            ],
            [
                Row(
                    [
                        (*named(id, each.label), Span(description(each), "quiet"), *map(link, each.links)),
                        each.at,
                        each.owner,
                        str(each.due or ""),
                        (_status(each), str(each.done or "")),
                    ]
                )
                for id, each in study.actions.items()
            ],
        )
    else:
        yield Paragraph(tr("The study records no action.", "L'étude ne consigne aucune action."))
    yield from tabled(
        tr("Reviews", "Revues"),
        ["Date", "Participants", tr("Scope", "Objet"), tr("Decisions", "Décisions")],
        (Row([str(each.date), ", ".join(each.participants), each.scope, each.decisions]) for each in study.reviews),
    )


def _status(action: Action) -> Span:
    return {
        "open": Span(tr("open", "ouverte"), "doubtful"),
        "in-progress": Span(tr("in progress", "en cours"), "doubtful"),
        "done": Span(tr("done", "faite"), "good"),
        "dropped": Span(tr("dropped", "abandonnée"), "neutral"),
    }[action.status]
