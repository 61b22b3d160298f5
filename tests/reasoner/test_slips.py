"""A slip never makes a verdict favourable, unless a warning that is shown with the verdict names it.

SITE_CASES=20000 tries that many slips.
"""

import os
import random
from collections import Counter

import pytest

from ontology.faults import InputError
from ontology.model.study import Study
from ontology.model.validation import validate
from reasoner.lopa.analysis import on_path
from reasoner.regimes.registry import regime_named
from tests.judging import assessment_of
from tests.random_sites import random_site, slipped

SLIPS_A_SITE, BATCHES = 20, 10
SITES = int(os.environ.get("SITE_CASES", "400")) // SLIPS_A_SITE


def judged(site):
    """Each verdict: whether it is favourable, and the warnings shown with it."""
    found = assessment_of(validate(Study, site))
    names = "seveso", "wallonia", "blackout", "switzerland", "france"
    check, (seveso, walloon, blackout, swiss, french) = (
        found.check(),
        (regime_named(name).judge(found) for name in names),
    )
    verdicts = {
        "check": (check.passed, [each.message for each in check.findings]),
        "seveso": (seveso.tier == "none", seveso.warnings),
        "wallonia": (walloon.passed, walloon.warnings),
        "blackout": (blackout.passed, blackout.warnings),
        "switzerland": (swiss.passed, swiss.warnings),
        "risk study": (swiss.risk_study == "not-required", swiss.warnings),
        "france": (french.verdict == "acceptable", french.warnings),
    }
    for each in check.scenarios:
        shown = (finding for finding in check.findings if finding.rule in each.warnings)
        verdicts["scenario", each.id] = each.verdict == "met", [f.message for f in shown if f.concerns(on_path(each))]
    for event in walloon.feared_events:
        verdicts["feared event", event.id] = (
            event.light.colour in ("green", "orange"),
            (*walloon.warnings, *walloon.missing),
        )
    return verdicts


@pytest.mark.parametrize("batch", range(BATCHES))
def test_no_slip_turns_a_verdict_favourable_unseen(batch):
    wrong = []
    for seed in range(batch, SITES, BATCHES):
        rng = random.Random(seed)
        site = random_site(rng)
        before = judged(site)
        for _ in range(SLIPS_A_SITE):
            changed, kind, word = slipped(site, rng)
            try:
                after = judged(changed)
            except InputError:
                continue
            for subject, (is_favourable, warnings) in after.items():
                turned = is_favourable and subject in before and not before[subject][0]
                if turned and not any(word in warning for warning in warnings):
                    wrong.append((seed, kind, word, subject))
    assert wrong == []


def test_the_sites_are_judged_both_ways_by_every_regime():
    seen = Counter()
    for seed in range(40):
        for subject, (is_favourable, _) in judged(random_site(random.Random(seed))).items():
            seen[subject if isinstance(subject, str) else subject[0], is_favourable] += 1
    assert len(seen) == 2 * 9, seen
