"""The registers: waivers, dismissed suggestions, actions and reviews."""

from collections.abc import Iterator

from causetree.loaded_study import LoadedStudy
from causetree.rendering.sections import on_paper
from ontology.language import capital, tr
from ontology.model.follow_up import Action
from reasoner.explanations.page import Content, Heading, Page, Paragraph, Row, Section, Span, Table, link, tabled
from reasoner.explanations.phrases import description, named
from reasoner.regimes.completeness import ruled_out
from reasoner.suggestions.conditions import SUGGESTED_LISTS


def waivers(assessed: LoadedStudy) -> Page:
    study = assessed.study
    fail_safe = {id: measure for id, measure in study.measures.items() if measure.fail_safe}
    headings = [
        tr("Measure", "Mesure"),
        tr("Held independent of", "Tenue pour indépendante de"),
        tr("Dependence set aside", "Dépendance écartée"),
        "Justification",
    ]
    nothing = tr("No dependence is waived.", "Aucune dépendance n'est levée par dérogation.")
    yield _table_or(nothing, headings, list(_waived_dependences(assessed)))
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
    reasoned = tr("Figures that stand on a written reason", "Valeurs admises sur un motif écrit")
    excluded = ruled_out(study, assessed.files.vocabulary)
    for heading, listed in ((reasoned, assessed.frequencies.waivers), (tr("Ruled out", "Écarté de l'étude"), excluded)):
        yield from tabled(heading, columns, (Row([Span(w.at, "strong"), capital(w.what), w.reason]) for w in listed))


def _waived_dependences(assessed: LoadedStudy) -> Iterator[Row]:
    measures = assessed.study.measures
    unwaived = assessed.check.values.if_changed({id: each.but(independent_of={}) for id, each in measures.items()})
    for id, measure in measures.items():
        for other, why in measure.independent_of.items():
            found = unwaived.independence.between(id, other)
            dependence = found.because if found else tr("none is found", "aucune n'est trouvée")
            yield Row([Span(id, "strong"), other, dependence, why])


def regime(assessed: LoadedStudy, page: Page, lists_waivers: bool) -> Page:
    """A regime's page. Where it would repeat the register of waivers, it counts them and points there."""
    registered = {waiver.briefly for waiver in ruled_out(assessed.study, assessed.files.vocabulary) if lists_waivers}
    for block in page:
        if isinstance(block, Section) and block.items and all(item.name in registered for item in block.items):
            where = tr("The chapter on waivers gives each reason.", "Le chapitre des dérogations donne chaque motif.")
            yield Heading(f"{block.heading} ({len(block.items)})")
            yield Paragraph(Span(where, href="#waivers"))
        else:
            yield from on_paper([block])


def suggestions(assessed: LoadedStudy) -> Page:
    subsystems, subsystem = assessed.study.subsystems, tr("Subsystem", "Sous-système")
    dismissed = [
        Row([Span(key, "strong"), _suggestion_name(assessed, id), why])
        for key, each in subsystems.items()
        for id, why in each.dismissed.items()
    ]
    nothing = tr("No suggestion has been dismissed.", "Aucune suggestion n'a été écartée.")
    yield _table_or(nothing, [subsystem, "Suggestion", tr("Reason", "Motif")], dismissed)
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
    yield _table_or(
        tr("The study records no action.", "L'étude ne consigne aucune action."),
        ["Action", tr("Concerns", "Concerne"), tr("Owner", "Responsable"), tr("Due", "Échéance"), tr("Status", "État")],
        [_action(id, action) for id, action in study.actions.items()],
    )
    yield from tabled(
        tr("Reviews", "Revues"),
        ["Date", "Participants", tr("Scope", "Objet"), tr("Decisions", "Décisions")],
        (Row([str(each.date), ", ".join(each.participants), each.scope, each.decisions]) for each in study.reviews),
    )


def _action(id: str, action: Action) -> Row:
    status = {
        "open": Span(tr("open", "ouverte"), "doubtful"),
        "in-progress": Span(tr("in progress", "en cours"), "doubtful"),
        "done": Span(tr("done", "faite"), "good"),
        "dropped": Span(tr("dropped", "abandonnée"), "neutral"),
    }[action.status]
    name: Content = (*named(id, action.label), Span(description(action), "quiet"), *map(link, action.links))
    return Row([name, action.at, action.owner, str(action.due or ""), (status, str(action.done or ""))])


def _table_or(nothing: str, headings: list[str], rows: list[Row]) -> Table | Paragraph:
    return Table(headings, rows) if rows else Paragraph(nothing)
