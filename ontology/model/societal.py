"""What the Swiss and French verdicts need to know about a study."""

from ontology.model.fields import Described, Record


class Harm(Record):
    """What an accident does to people and the environment."""


class Option(Described):
    """A further measure under consideration, with its cost and what it would change."""


class SwissRegime(Record):
    """A study's settings for the Swiss verdict."""


class FrenchRegime(Record):
    """A study's settings for the French verdict."""
