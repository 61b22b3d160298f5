"""The drawings: a bow tie for each release, and a cause tree for each cause source."""

from collections.abc import Iterator, Sequence

from causetree.loaded_study import LoadedStudy
from ontology.language import tr
from ontology.model.fields import Described
from reasoner.explanations.drawings.cards import Cards, key_drawing
from reasoner.explanations.drawings.shapes import Card, Drawing
from reasoner.explanations.page import Figure, Heading, Page, Paragraph, Together
from reasoner.explanations.phrases import colon, description, titled


def main_drawings(assessed: LoadedStudy) -> Page:
    if not any(subsystem.releases or subsystem.cause_sources for subsystem in assessed.study.subsystems.values()):
        yield Paragraph(tr("The study has no tree.", "L'étude n'a aucun arbre."))
        return
    yield Paragraph(
        tr(
            "A bow tie reads from left to right: the cause sources, the measures that follow them, the release, and "
            "what it can lead to. A cause tree reads upward, and also shows the measures that act before its cause "
            "source. Drawn here are the bow tie of each subsystem's strictest LOPA target, the trees that have no "
            "worksheet, and whatever shows a gap, an incomplete scenario, a refused credit or an unreviewed cause.",
            "Un nœud papillon se lit de gauche à droite : les sources de causes, les mesures qui les suivent, la "
            "libération et ses suites. Un arbre des causes se lit de bas en haut, et montre aussi les mesures qui "
            "agissent avant sa source de causes. Figurent ici le nœud papillon de la cible LOPA la plus stricte de "
            "chaque sous-système, les arbres sans feuille de calcul, et ce qui montre un écart, un scénario incomplet, "
            "un crédit refusé ou une cause non revue.",
        )
    )
    yield Figure(tr("Key", "Légende"), key_drawing())
    yield from drawings(assessed, main=True)


def drawings(assessed: LoadedStudy, main: bool) -> Page:
    cards = Cards(assessed.check.values)
    for key, subsystem in assessed.study.subsystems.items():
        blocks = [block for is_main, page in _of_subsystem(assessed, cards, key) if is_main == main for block in page]
        if blocks:
            yield Together([Heading(titled(key, subsystem)), blocks[0]])
            yield from blocks[1:]


def _of_subsystem(assessed: LoadedStudy, cards: Cards, key: str) -> Iterator[tuple[bool, Page]]:
    """Each drawing, and whether it is a main one. A cause tree is, if no worksheet or bow tie says as much."""
    subsystem = assessed.study.subsystems[key]
    scenarios = [each for tree in assessed.check.trees if tree.subsystem == key for each in tree.scenarios]
    strictest = min(scenarios, key=lambda each: (each.target or 1, -(each.frequency or 0)), default=None)
    shown: set[Card] = set()
    for id, release in subsystem.releases.items():
        ours = [scenario for scenario in scenarios if scenario.release == id]
        drawn = cards.bow_tie(key, id, assessed.frequencies.release(f"{key}/{id}"), ours)
        shown |= _alarms(drawn)
        is_main = strictest in ours or any(each.verdict != "met" for each in ours) or bool(_alarms(drawn))
        yield is_main, _figures(tr("Bow tie", "Nœud papillon"), f"{key}/{id}", release, drawn)
    for id, source in subsystem.cause_sources.items():
        ours = [scenario for scenario in scenarios if scenario.cause_source == id]
        drawn = cards.cause_tree(key, id, ours)
        is_main = not ours or not _alarms(drawn) <= shown
        yield is_main, _figures(tr("Cause tree", "Arbre des causes"), f"{key}/{id}", source, drawn)


def _alarms(parts: Sequence[Drawing]) -> set[Card]:
    return {box.card for part in parts for box in part.boxes if box.card.alert}


def _figures(kind: str, id: str, record: Described, parts: Sequence[Drawing]) -> Page:
    for each in parts:
        number = tr(f" (part {each.part} of {len(parts)})", f" (partie {each.part} sur {len(parts)})")
        yield Figure(colon(kind, titled(id, record)) + (number if each.part else ""), each)
    yield Paragraph(description(record))
