"""The page of suggestions: cause sources, releases, reactions and unwanted substances, best first."""

from collections import Counter
from collections.abc import Sequence

from ontology.language import tr
from ontology.vocabulary import Vocabulary
from reasoner.explanations.interactions import interaction_badge
from reasoner.explanations.page import Item, Page, Paragraph, Row, Section, Span, Table
from reasoner.explanations.phrases import colon
from reasoner.suggestions.results import Answer, AttentionPoints, SuggestedReaction, Suggestion, Suggestions

FIRST_CAUSE_SOURCES = 40
FIRST_OTHERS = 8


def suggestions_page(result: Suggestions, vocabulary: Vocabulary, in_study: bool = False) -> Page:
    sources = result.cause_sources
    applying = sum(source.certainty == "applies" for source in sources)
    possible = len(sources) - applying
    tally = tr(
        f"Cause sources: {applying} apply, {possible} more are possible.",
        f"Sources de causes : {applying} s'appliquent, {possible} autres sont possibles.",
    )
    yield Paragraph(Span(tally, "strong"))
    if in_study:
        count = Counter(source.standing for source in sources)
        yield Paragraph(
            tr(
                f"In the study: {count['adopted']}. Dismissed: {count['dismissed']}. Still open: {count['open']}.",
                f"Dans l'étude : {count['adopted']}. Écartées : {count['dismissed']}. À examiner : {count['open']}.",
            )
        )
    yield Paragraph(tuple(Span(fact, "quiet") for fact in result.facts))
    for heading, standing in (
        (tr("Already in the study", "Déjà dans l'étude"), "adopted"),
        (tr("Dismissed", "Écartées"), "dismissed"),
    ):
        settled = [Item("", f"{each.name} ({each.id})", each.remark) for each in sources if each.standing == standing]
        yield Section(heading, settled, "Suggestion")
    heading = tr("Open, best first", "À examiner, par pertinence") if in_study else tr("Best first", "Par pertinence")
    yield _ranked(heading, [each for each in sources if each.standing == "open"], FIRST_CAUSE_SOURCES, vocabulary)
    yield _ranked(tr("Releases and what follows", "Libérations et leurs suites"), result.release_steps, FIRST_OTHERS)
    incompatible = [at for at, reaction in enumerate(result.reactions, 1) if reaction.verdict == "incompatible"]
    most = max([FIRST_OTHERS, *incompatible])
    yield Section(
        tr("Reactions", "Réactions"), [*map(_reaction, result.reactions)], tr("Reaction", "Réaction"), most=most
    )
    yield _ranked(tr("Unwanted substances", "Substances non désirées"), result.unwanted_substances, FIRST_OTHERS)
    if any(source.status == "draft" for source in sources):
        caveat = tr(
            "Shipped entries are model-written drafts. No list is complete: ask what else can happen.",
            "Les entrées fournies sont des brouillons rédigés par un modèle. Aucune liste n'est complète.",
        )
        yield Paragraph(Span(caveat, "quiet"))


def answer_page(answer: Answer, vocabulary: Vocabulary) -> Page:
    """How a phrase was read, then its suggestions."""
    rows = []
    for reading in answer.understood:
        key = vocabulary.key("features" if reading.key == "feature" else reading.key)
        rows.append(Row([reading.words, key.label if key else reading.key, reading.label]))
    yield Table([tr("Words", "Mots"), tr("Read as", "Lus comme"), ""], rows)
    if answer.not_understood:
        yield Paragraph(colon(tr("Not understood", "Non compris"), ", ".join(answer.not_understood)), "doubtful")
    yield from suggestions_page(answer, vocabulary)


def points_page(result: AttentionPoints) -> Page:
    items = [
        Item("", f"{point.name} ({point.id})", "" if point.standing == "open" else point.standing_label)
        for point in result.attention_points
    ]
    heading = tr("Attention points", "Points d'attention")
    yield Section(heading, items, heading) if items else Paragraph(colon(heading, tr("none", "aucun")))


def _ranked(
    heading: str, suggestions: Sequence[Suggestion], most: int, vocabulary: Vocabulary | None = None
) -> Section:
    items = []
    for rank, suggestion in enumerate(suggestions, 1):
        about = [suggestion.id]
        if vocabulary and suggestion.type:
            about.append(vocabulary.label("cause-type", suggestion.type))
        if suggestion.standing != "open":
            about.append(colon(suggestion.standing_label, suggestion.remark))
        reasons: list[str | Span] = [Span(", ".join(about), "quiet"), suggestion.because]
        items.append(Item(f"{rank}. {suggestion.name}", reasons=reasons))
    return Section(heading, items, "Suggestion", most=most)


def _reaction(reaction: SuggestedReaction) -> Item:
    verdict = "" if reaction.named else interaction_badge(reaction.verdict)
    if reaction.frequent:
        name = reaction.name + tr(", if it gets in", ", en cas d'entrée")
        return Item("", name, verdict, working=lambda: [Paragraph(reaction.because)])
    return Item("", reaction.name, verdict, reasons=[reaction.because])
