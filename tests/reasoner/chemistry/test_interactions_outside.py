"""Our verdicts against two outside tables. Run with -s to see the counts."""

import csv
import re
from collections import Counter

from knowledge_base.files.substances import load_catalogue
from ontology.model.substances import Substance
from reasoner.chemistry.interactions import interaction

CAMEO_GROUPS = dict(
    pair.split(":")
    for pair in """
    1:strong-acid 2:oxidising-acid 3:carboxylic-acid 4:alcohol 5:aldehyde 6:amide 7:amine 8:azo-hydrazine
    10:strong-base 11:cyanide 13:ester 14:ether 16:aromatic-hydrocarbon 17:halogenated-organic 18:isocyanate 19:ketone
    20:organic-sulphide 21:alkali-metal 22:active-metal 23:less-reactive-metal 26:nitrile 27:nitro-compound
    28:unsaturated-hydrocarbon 29:saturated-hydrocarbon 30:peroxide 31:phenol 33:inorganic-sulphide 34:epoxide
    35:hydride 37:anhydride 38:acidic-salt 39:basic-salt 40:acyl-halide 42:organometallic 44:strong-oxidiser
    45:strong-reducer 47:fluorinated-organic 48:fluoride-salt 49:weak-oxidiser 50:weak-reducer 51:phosphide-carbide
    55:chlorosilane 59:halogenating-agent 60:weak-acid 61:weak-base 62:carbonate 63:terminal-alkyne
    65:conjugated-diene 66:aryl-halide 68:aromatic-amine 69:nitrate-nitrite 71:acrylate 74:sulphite 75:oxime
    76:polymerisable 98:inert 100:water
    """.split()  # noqa: SIM905
)


def rows(shared, name):
    with (shared / "data" / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def test_no_pair_of_groups_that_cameo_calls_incompatible_is_cleared(shared):
    assert load_catalogue().groups.keys() - set(CAMEO_GROUPS.values()) == {"air", "oxygen"}
    members = {f"{side} {number}": Substance(groups=[group]) for number, group in CAMEO_GROUPS.items() for side in "ab"}
    catalogue = load_catalogue().overlaid(members, {})
    counts = Counter(
        (row["compatibility"], interaction(catalogue, f"a {row['group_a']}", f"b {row['group_b']}").verdict)
        for row in rows(shared, "cameo_group_pairs.csv")
        if row["group_a"] in CAMEO_GROUPS and row["group_b"] in CAMEO_GROUPS
    )
    print(*sorted(counts.items()), sep="\n")
    compatible = sum(count for (theirs, _), count in counts.items() if theirs == "Compatible")
    assert counts.total() == 57 * 58 // 2
    assert counts["Incompatible", "no-known-reaction"] == 0
    assert counts["Compatible", "incompatible"] < 0.06 * compatible
    assert sum(count for (_, ours), count in counts.items() if ours == "unknown") < 0.15 * counts.total()


def test_what_the_coast_guard_says_reacts_violently_with_water_is_incompatible_with_it(shared):
    catalogue = load_catalogue()
    violent = {
        id
        for row in rows(shared, "uscg_chris_reactivity.csv")
        if (id := catalogue.find(row["cas"])) and re.match(r"Reacts (violently|vigorously)", row["water_reactivity"])
    }
    assert len(violent) > 15
    assert {id for id in violent if interaction(catalogue, id, "water").verdict != "incompatible"} == set()
