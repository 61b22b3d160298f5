"""Which way is worse, for each key of the format. A key that is in no list here is worse for any change."""

from collections.abc import Collection
from fractions import Fraction

from ontology.model.reasons import is_placeholder
from reasoner.changes.results import Effect

HIGHER_IS_WORSE = frozenset(
    {"pfd", "failure_rate", "unavailability", "restore_time", "test_interval", "frequency", "fraction", "probability"}
    | {"quantity", "abnormal_quantity", "volume", "capacity", "flow", "radius", "reach", "domino_reach"}
    | {"deaths", "injured", "water_area", "water_volume", "groundwater", "soil", "sels", "sel", "sei"}
    | {"release_duration"}
)
LOWER_IS_WORSE = frozenset({"public_distance", "boundary_distance", "distances"})

WAIVERS = frozenset(
    {"independent_of", "fail_safe", "self_testing", "dismissed", "impossible", "slow", "justification", "unwanted"}
    | {"ruled_out", "no_accident", "examines"}
)
"""Each sets a check of the method aside, so gaining one is worse."""

GROUPS = frozenset({"feared_event", "segment", "compartment"})
"""Free words that put things together. Taking two apart lowers their sum."""

ANY_CHANGE_IS_WORSE = frozenset({"hazards", "classes", "seveso", "seveso_categories", "wells", "isolated_by"})
"""Lists in which a gain is a greater hazard, and a loss hides one."""

TYING = frozenset({"uses", "needs", "fails"})
"""Lists of components. One can take the place of another, but just to drop one hides a dependence."""

IN_ORDER = frozenset({"position", "segments"})

WITHOUT_BEARING = frozenset(
    {"installations", "sections", "section", "options", "reviews", "actions", "weak_points", "attention_points"}
    | {"hazard_domains", "status"}
)
"""Nothing in these, or beneath them, bears on a verdict about the plant as it is."""

WORDS = frozenset(
    {"name", "fr", "description", "description_fr", "event", "condition", "effect", "effect_fr", "comment", "basis"}
    | {"effectiveness", "independence", "reliability", "impossible", "slow", "justification", "links", "illustration"}
    | {"format", "company", "logo", "include", "substance_files", "expertise_files", "shapes"}
    | {"period", "technique", "reason", "at", "owner", "participants", "scope", "decisions"}
    | {"id", "origin", "category", "step", "formula", "synonyms", "cas", "no_accident"}
    | GROUPS
)
"""Text that can be rewritten freely. Where it names something, what it leads to is compared instead."""

Value = Fraction | int | str | bool | None


def value_effect(key: str, before: Value, after: Value) -> Effect:
    """For one value that has changed. Stating a value for the first time is no worse; losing one is."""
    if key in WAIVERS or key == "suggested":
        return "worse" if after else "neutral"
    if key in ("lopa", "met"):
        return "better" if after else "worse"
    if before is None:
        return "neutral"
    if isinstance(before, Fraction) and isinstance(after, Fraction) and key in HIGHER_IS_WORSE | LOWER_IS_WORSE:
        return "worse" if (after > before) == (key in HIGHER_IS_WORSE) else "better"
    return "worse"


def gain_effect(key: str, had_any: bool) -> Effect:
    """For items put into a list or a mapping."""
    if key in WAIVERS or (key in ANY_CHANGE_IS_WORSE and (had_any or key == "isolated_by")):
        return "worse"
    return "neutral"


def loss_effect(key: str, lost: Collection[object], gained: Collection[object]) -> Effect:
    """For items taken out of a list or a mapping."""
    in_their_place = [tag for tag in gained if not is_placeholder(str(tag))]
    return "neutral" if key in WAIVERS or (key in TYING and len(in_their_place) >= len(lost)) else "worse"
