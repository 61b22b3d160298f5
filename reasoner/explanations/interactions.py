"""The page of an interaction matrix: each pair, worst first, and the named reactions."""

from collections import Counter, defaultdict

from ontology.field_names import field_name
from ontology.language import tr
from ontology.model.catalogue import Catalogue
from reasoner.chemistry.interactions import WORST_FIRST, Interaction, Verdict, effect_label, verdict_label
from reasoner.chemistry.matrices import InteractionMatrix, MatrixReaction
from reasoner.explanations.page import Item, Line, Page, Paragraph, Row, Section, Span, Table, Tone
from reasoner.explanations.phrases import colon, semicolons

MOST_PAIRS_IN_FULL = 120
MOST_PAIRS_BY_NAME = 5000
MOST_REASONS = 3
_TONES: dict[Verdict, Tone] = {
    "incompatible": "bad",
    "caution": "doubtful",
    "unknown": "unknown",
    "no-known-reaction": "neutral",
}


def interaction_badge(verdict: Verdict) -> Span:
    return Span(verdict_label(verdict), _TONES[verdict])


def pair_item(pair: Interaction, catalogue: Catalogue) -> Item:
    """Of many reasons why a pair is incompatible, the first few are enough; the others are its working."""
    shown = MOST_REASONS if pair.verdict == "incompatible" else len(pair.because)
    reasons, others = list(pair.because[:shown]), pair.because[shown:]
    if others:
        reasons.append(tr(f"… and {len(others)} more.", f"… et {len(others)} de plus."))
    if pair.effects:
        reasons.append(colon(tr("Can give", "Peut donner"), ", ".join(map(effect_label, pair.effects))))
    if pair.gases:
        reasons.append(colon(tr("Possible gases", "Gaz possibles"), ", ".join(map(catalogue.label, pair.gases))))
    name = f"{catalogue.label(pair.a)} + {catalogue.label(pair.b)}"
    return Item(name, "", interaction_badge(pair.verdict), reasons=reasons, working=lambda: [Paragraph(others)])


def matrix_page(matrix: InteractionMatrix, catalogue: Catalogue, subsystem: str | None = None) -> Page:
    """The larger the matrix, the less is said of each pair."""
    counts = Counter(pair.verdict for pair in matrix.pairs)
    tally = ", ".join(f"{verdict_label(verdict)} {counts[verdict]}" for verdict in WORST_FIRST if counts[verdict])
    heading = colon(tr("Pairs", "Paires"), tally or tr("none", "aucune"))
    if len(matrix.pairs) > MOST_PAIRS_BY_NAME:
        yield Paragraph(Span(heading, "strong"))
        yield from _tallies(matrix)
        return
    if len(matrix.pairs) > MOST_PAIRS_IN_FULL:
        key = tr("Name two substances to see why.", "Nommez deux substances pour en voir la raison.")
        yield Section(heading, _partners(matrix, catalogue), "Substance", key=key)
    elif matrix.pairs:
        pairs = sorted(matrix.pairs, key=lambda pair: WORST_FIRST.index(pair.verdict))
        yield Section(heading, [pair_item(pair, catalogue) for pair in pairs], tr("Pair", "Couple"))
    else:
        yield Paragraph(Span(heading, "strong"))
    key = ""
    if subsystem and not all(reaction.chosen for reaction in matrix.reactions):
        key = tr(
            f"List those that can really occur under {field_name('reactions')} in {subsystem}.",
            f"Inscrivez celles qui peuvent vraiment se produire sous {field_name('reactions')} dans {subsystem}.",
        )
    reactions = [_reaction(reaction) for reaction in matrix.reactions]
    yield Section(tr("Named reactions", "Réactions nommées"), reactions, tr("Reaction", "Réaction"), key=key)
    if counts["no-known-reaction"]:
        caveat = tr(
            "'No known reaction' is a screening at room temperature, not a test.",
            "« Aucune réaction connue » est un tri à température ambiante, pas un essai.",
        )
        yield Paragraph(Span(caveat, "quiet"))


def _partners(matrix: InteractionMatrix, catalogue: Catalogue) -> list[Item]:
    partners: dict[str, dict[Verdict, list[str]]] = defaultdict(lambda: defaultdict(list))
    for pair in matrix.pairs:
        partners[pair.a][pair.verdict].append(catalogue.label(pair.b))
    items = []
    for id, names in partners.items():
        lines = [Line(interaction_badge(each), "  ", semicolons(names[each])) for each in WORST_FIRST if names[each]]
        items.append(Item(catalogue.label(id), reasons=lines))
    return items


def _tallies(matrix: InteractionMatrix) -> Page:
    counts = Counter((id, pair.verdict) for pair in matrix.pairs for id in (pair.a, pair.b))
    yield Paragraph(
        tr("Name a substance with --all to see its row.", "Nommez une substance avec --all pour voir sa ligne.")
    )
    rows = [Row([each.id, *(str(counts[each.id, verdict]) for verdict in WORST_FIRST)]) for each in matrix.substances]
    yield Table(["substance", *map(verdict_label, WORST_FIRST)], rows)


def _reaction(reaction: MatrixReaction) -> Item:
    brought = {
        tr("Cause sources", "Sources de causes"): reaction.cause_sources,
        tr("Release steps", "Étapes de libération"): reaction.release_steps,
    }
    lines = [Span(colon(heading, ", ".join(ids)), "quiet") for heading, ids in brought.items() if ids]
    chosen = Span(tr("chosen", "retenue") if reaction.chosen else "", "strong")
    return Item("", f"{reaction.name} ({reaction.id})", chosen, reasons=[reaction.description, *lines])
