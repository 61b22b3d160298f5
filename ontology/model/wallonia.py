"""What the Seveso and Walloon verdicts need to know about a study."""

from ontology.model.fields import Length, Record


class Siting(Record):
    """Where a subsystem stands."""

    public_distance: Length | None = None


class FearedRelease(Record):
    """A release as the Walloon guide sees it."""

    impossible: str | None = None


class Phenomenon(Record):
    """An accident as the Walloon guide sees it."""

    reach: Length | None = None


class WalloonRegime(Record):
    """A study's settings for the Walloon verdict."""
