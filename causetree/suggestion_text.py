"""Suggestions as text for a terminal."""

from argparse import ArgumentParser
from collections import Counter
from collections.abc import Sequence

from causetree.rendering import console
from ontology.language import tr
from ontology.vocabulary import Vocabulary
from reasoner.chemistry.interactions import verdict_label
from reasoner.suggestions.results import AttentionPoints, Notice, SuggestedReaction, Suggestion, Suggestions

_FIRST_CAUSE_SOURCES = 40
_FIRST_OTHERS = 8


def add_all(parser: ArgumentParser) -> None:
    english, french = "list every suggestion, not only the first", "tout lister, et pas seulement les premières"
    parser.add_argument("--all", action="store_true", help=tr(english, french))


def note_warnings(warnings: Sequence[Notice]) -> None:
    for warning in warnings:
        console.note(tr("Warning: ", "Attention : ") + warning.message)


def print_suggestions(result: Suggestions, vocabulary: Vocabulary, everything: bool, in_study: bool = False) -> None:
    sources = result.cause_sources
    applying = sum(source.certainty == "applies" for source in sources)
    possible = len(sources) - applying
    console.say(
        (
            tr(
                f"Cause sources: {applying} apply, {possible} more are possible.",
                f"Sources de causes : {applying} s'appliquent, {possible} autres sont possibles.",
            ),
            console.HEADING,
        )
    )
    if in_study:
        n = Counter(source.standing for source in sources)
        console.say(
            tr(
                f"In the study: {n['adopted']}. Dismissed: {n['dismissed']}. Still open: {n['open']}.",
                f"Dans l'étude : {n['adopted']}. Écartées : {n['dismissed']}. À examiner : {n['open']}.",
            )
        )
    for fact in result.facts:
        console.say((fact, console.QUIET), indent=2)
    _settled(tr("Already in the study", "Déjà dans l'étude"), [s for s in sources if s.standing == "adopted"])
    _settled(tr("Dismissed", "Écartées"), [s for s in sources if s.standing == "dismissed"])
    heading = tr("Open, best first", "À examiner, par pertinence") if in_study else tr("Best first", "Par pertinence")
    still_open = [source for source in sources if source.standing == "open"]
    _ranked(heading, still_open, None if everything else _FIRST_CAUSE_SOURCES, vocabulary)
    most = None if everything else _FIRST_OTHERS
    _ranked(tr("Releases and what follows", "Libérations et leurs suites"), result.release_steps, most)
    _reactions(result.reactions, everything)
    _ranked(tr("Unwanted substances", "Substances non désirées"), result.unwanted_substances, most)
    console.say()
    if any(source.status == "draft" for source in sources):
        english = "Shipped entries are model-written drafts. No list is complete: ask what else can happen."
        french = "Les entrées fournies sont des brouillons rédigés par un modèle. Aucune liste n'est complète."
        console.say((tr(english, french), console.QUIET))


def print_points(result: AttentionPoints) -> None:
    console.say((tr("Attention points", "Points d'attention"), console.HEADING))
    for point in result.attention_points:
        standing = f" [{point.standing_label}]" if point.standing != "open" else ""
        console.say(point.name, standing, " ", (f"({point.id})", console.QUIET), indent=2)


def _settled(heading: str, suggestions: Sequence[Suggestion]) -> None:
    if suggestions:
        _heading(heading)
    for suggestion in suggestions:
        console.say(
            suggestion.name, (f" ({suggestion.id})", console.QUIET), tr(": ", " : "), suggestion.remark, indent=2
        )


def _ranked(
    heading: str, suggestions: Sequence[Suggestion], most: int | None, vocabulary: Vocabulary | None = None
) -> None:
    if suggestions:
        _heading(heading)
    for rank, suggestion in enumerate(suggestions[:most], 1):
        kind = [vocabulary.label("cause-type", suggestion.type)] if vocabulary and suggestion.type else []
        standing = (
            [suggestion.standing_label + tr(": ", " : ") + suggestion.remark] if suggestion.standing != "open" else []
        )
        console.say((f"{rank:>3}. {suggestion.name}", console.HEADING))
        console.say((", ".join([suggestion.id, *kind, *standing]), console.QUIET), indent=5)
        console.say(suggestion.because, indent=5)
    _more(len(suggestions) - len(suggestions[:most]))


def _reactions(reactions: Sequence[SuggestedReaction], everything: bool) -> None:
    shown = [r for at, r in enumerate(reactions) if everything or at < _FIRST_OTHERS or r.verdict == "incompatible"]
    if reactions:
        _heading(tr("Reactions", "Réactions"))
    for reaction in shown:
        outsider = tr(", if it gets in", ", en cas d'entrée") if reaction.frequent else ""
        style = console.BAD if reaction.verdict == "incompatible" else console.DOUBTFUL
        verdict: list[console.Span] = (
            [] if reaction.named else [tr(": ", " : "), (verdict_label(reaction.verdict), style)]
        )
        console.say(reaction.name, outsider, *verdict, indent=2)
        if everything or not reaction.frequent:
            console.say(reaction.because, indent=5)
    _more(len(reactions) - len(shown))


def _heading(text: str) -> None:
    console.say()
    console.say((text, console.HEADING))


def _more(count: int) -> None:
    if count:
        console.say(
            (tr(f"… and {count} more with --all.", f"… et {count} de plus avec --all."), console.QUIET), indent=2
        )
