"""The drawings: a bow tie for each release, and a cause tree for each cause source."""

from collections.abc import Iterator, Sequence

from causetree.loaded_study import LoadedStudy
from ontology.language import tr
from reasoner.explanations.drawings.cards import Cards, key_drawing
from reasoner.explanations.drawings.shapes import Drawing
from reasoner.explanations.page import Block, Figure, Heading, Page, Paragraph, Together
from reasoner.explanations.phrases import colon, description, titled


def drawings(assessed: LoadedStudy) -> Page:
    if not any(subsystem.releases or subsystem.cause_sources for subsystem in assessed.study.subsystems.values()):
        yield Paragraph(tr("The study has no tree.", "L'étude n'a aucun arbre."))
        return
    yield Paragraph(
        tr(
            "A bow tie reads from left to right: the cause sources, the measures that follow them, the release, and "
            "what it can lead to. A cause tree reads upward, and also shows the measures that act before its cause "
            "source. A drawing too large for a page goes on in numbered parts.",
            "Un nœud papillon se lit de gauche à droite : les sources de causes, les mesures qui les suivent, la "
            "libération et ses suites. Un arbre des causes se lit de bas en haut, et montre aussi les mesures qui "
            "agissent avant sa source de causes. Un schéma trop grand pour une page continue en parties numérotées.",
        )
    )
    yield Figure(tr("Key", "Légende"), key_drawing())
    cards = Cards(assessed.check.values)
    trees = {(tree.subsystem, tree.cause_source): tree.scenarios for tree in assessed.check.trees}
    for key, subsystem in assessed.study.subsystems.items():
        blocks: list[Block] = []
        scenarios = [scenario for id in subsystem.cause_sources for scenario in trees[key, id]]
        for id, release in subsystem.releases.items():
            ours = [scenario for scenario in scenarios if scenario.release == id]
            drawn = cards.bow_tie(key, id, assessed.frequencies.release(f"{key}/{id}"), ours)
            caption = colon(tr("Bow tie", "Nœud papillon"), titled(f"{key}/{id}", release))
            blocks += [*_figures(caption, drawn), Paragraph(description(release))]
        for id, source in subsystem.cause_sources.items():
            caption = colon(tr("Cause tree", "Arbre des causes"), titled(f"{key}/{id}", source))
            blocks += [*_figures(caption, cards.cause_tree(key, id, trees[key, id])), Paragraph(description(source))]
        blocks = blocks or [Paragraph(tr("It has no tree yet.", "Il n'a pas encore d'arbre."))]
        yield Together([Heading(titled(key, subsystem)), blocks[0]])
        yield from blocks[1:]


def _figures(caption: str, parts: Sequence[Drawing]) -> Iterator[Figure]:
    for each in parts:
        number = tr(f" (part {each.part} of {len(parts)})", f" (partie {each.part} sur {len(parts)})")
        yield Figure(caption + (number if each.part else ""), each)
