from fractions import Fraction


def test_a_cause_with_the_id_of_a_cause_source_is_another_initiator(frequencies):
    sources = """fire: {frequency: 6e-7, releases: {leak: []}},
                 heat: {causes: [{event: Fire, frequency: 5e-7}], releases: {leak: []}}"""
    leak = frequencies(sources).release("R/leak")
    assert leak.frequency == Fraction("1.1e-6")
    assert sum(part.share for part in leak.contributors) == 1


def test_a_cause_source_repeated_in_another_tree_is_one_initiator(frequencies):
    sources = """fire: {frequency: 6e-7, releases: {leak: []}},
                 heat: {causes: [{same_as: fire}], releases: {leak: []}}"""
    assert frequencies(sources).release("R/leak").frequency == Fraction("6e-7")
