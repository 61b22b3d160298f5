import random
from collections import Counter
from itertools import combinations, count

import pytest

from causetree.loaded_study import LoadedStudy
from knowledge_base.files.studies import load_study
from reasoner.explanations.drawings.cards import Cards
from reasoner.explanations.drawings.layout import bow_tie_drawings, tree_drawings
from reasoner.explanations.drawings.lettering import text_width, wrap
from reasoner.explanations.drawings.shapes import HEIGHT, WIDTH, Branch, Card

WORDS = ["pump", "W" * 40, "l'électricité", "反応器の温度", "a", "of the high-pressure line", "\t\n", "e\u0301"]


def cards_from(rng):
    numbers = count()
    return lambda: Card("event", f"#{next(numbers)}", (" ".join(rng.choices(WORDS, k=rng.randint(0, 7))),))


def branch(rng, card, depth):
    width = rng.choice([0, 1, 1, 2, 3, 12 if depth > 3 else 2]) if depth else 0
    below = tuple(branch(rng, card, depth - 1) for _ in range(width))
    return Branch(tuple(card() for _ in range(rng.randint(1, 3))), "or", below)


def assert_sound(drawings, last_card):
    """No box overlaps another or leaves the page, no text leaves its box, and each card is drawn once."""
    for drawing in drawings:
        assert drawing.height <= HEIGHT
        for box in drawing.boxes:
            assert box.x >= 0 and box.x + box.width <= WIDTH + 1e-6 and box.y > -1e-6
            assert all(line.width <= box.width - 8 and line.y < box.height for line in box.lines)
        for a, b in combinations(drawing.boxes, 2):
            assert a.x + a.width < b.x or b.x + b.width < a.x or a.bottom < b.y or b.bottom < a.y
    titles = Counter(box.lines[0].text for each in drawings for box in each.boxes if box.card.kind == "event")
    assert titles == Counter(f"#{n}" for n in range(int(last_card.title[1:])))
    leads = sorted(box.lines[0].text for each in drawings for box in each.boxes if box.lines[0].text.startswith("See"))
    starts = [each.part for each in drawings if each.boxes[0].card.kind == "transfer"]
    assert leads == sorted(f"See part {part}" for part in starts)


@pytest.mark.parametrize("seed", range(12))
def test_any_tree_is_drawn_whole_on_pages(seed):
    rng = random.Random(seed)
    card = cards_from(rng)
    root = Branch((card(),), "and", tuple(branch(rng, card, 4) for _ in range(rng.choice([1, 3, 9]))))
    assert_sound(tree_drawings(root), card())


def test_a_deep_tree_goes_on_in_parts():
    card = cards_from(random.Random(0))
    root = Branch((card(),))
    for _ in range(100):
        root = Branch((card(),), "or", (root,))
    drawings = tree_drawings(root)
    assert len(drawings) > 4
    assert_sound(drawings, card())


@pytest.mark.parametrize("seed", range(8))
def test_any_bow_tie_is_drawn_whole_on_pages(seed):
    rng = random.Random(seed)
    card = cards_from(rng)
    causes = [[card() for _ in range(rng.randint(1, 4))] for _ in range(rng.choice([1, 4, 25]))]
    steps = [branch(rng, card, 3) for _ in range(rng.choice([1, 6]))]
    assert_sound(bow_tie_drawings(causes, [Card("release", "Rupture")], steps), card())


def test_wrapping_drops_nothing():
    text = " ".join(WORDS * 3)
    lines = wrap(text, 60, 10)
    assert "".join("".join(lines).split()) == "".join(text.split())
    assert max(text_width(line, 10) for line in lines) <= 60


def test_a_measure_shows_its_standing_at_each_place(write):
    files = load_study(
        write("""
        measures:
          trip: {pfd: 0.01, test_interval: 1 yr, uses: [T]}
          alarm: {pfd: 0.1}
          valve: {pfd: 0.01, test_interval: 1 yr}
          sign: {}
        subsystems:
          S:
            releases: {r: {target: 1e-3}}
            cause_sources:
              x:
                causes: [{event: A, frequency: 1, fails: [T]}, {event: B, frequency: 1}]
                measures: [trip, alarm, sign]
                releases: {r: [valve]}
        """)
    )
    assessed = LoadedStudy(files)
    known, scenarios = assessed.frequencies.release("S/r"), assessed.check.scenarios
    (drawing,) = Cards(assessed.check.values).bow_tie("S", "r", known, scenarios)
    boxes = {box.lines[0].text: (box.card.kind, " ".join(line.text for line in box.lines[1:])) for box in drawing.boxes}
    assert boxes["trip"] == ("refused", "PFD 0.01 NO CREDIT in 1 of 2 cases: dependent")
    assert boxes["alarm"] == ("refused", "PFD 0.1 NO CREDIT: untested")
    assert boxes["valve"] == ("measure", "PFD 0.01")
    assert boxes["sign"] == ("idle", "(no value, no credit)")
    assert boxes["x"] == ("source", "1 gap, 1 met")
