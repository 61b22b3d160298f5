"""The shipped rules in a few plain words, and how each is mended in the app rather than in a file."""

from ontology.language import tr

_LABELS = {
    "and-two-events": ("AND of events", "ET d'événements"),
    "consecutive-rates": ("two rates", "deux taux"),
    "contradictory-dependence": ("contradiction", "contradiction"),
    "cycle": ("loop", "boucle"),
    "dependent-measures": ("dependent", "dépendante"),
    "duplicate-measure": ("duplicate", "doublon"),
    "high-demand": ("high demand", "très sollicitée"),
    "kind-mismatch": ("wrong kind", "nature erronée"),
    "missing-value": ("no number", "sans valeur"),
    "no-release": ("no release", "sans libération"),
    "no-target": ("no target", "sans cible"),
    "optimistic-pfd": ("optimistic", "optimiste"),
    "or-mixed": ("mixed OR", "OU mixte"),
    "out-of-range": ("out of range", "hors limites"),
    "pfd-after-condition": ("misplaced PFD", "PFD mal placée"),
    "rate-exceeds-demand": ("rate too high", "taux trop élevé"),
    "step-order": ("order of steps", "ordre des étapes"),
    "too-large": ("too large", "trop grand"),
    "unavailability-after-event": ("misplaced", "mal placée"),
    "unknown-reference": ("unknown name", "nom inconnu"),
    "unreviewed": ("unreviewed", "non revue"),
    "untested": ("untested", "non testée"),
}
_WAYS = {
    "missing-value": (
        "In Trees, Enter on the cause gives it a number, and Enter on its cause source can switch LOPA off.",
        "Dans Arbres, Entrée sur la cause lui donne une valeur, et Entrée sur sa source de causes peut ôter la LOPA.",
    ),
    "no-release": ("In Trees, press r on the cause source.", "Dans Arbres, tapez r sur la source de causes."),
    "no-target": ("In Trees, press Enter on the release.", "Dans Arbres, tapez Entrée sur la libération."),
    "unreviewed": (
        "In Trees, press k on what is [to review], once it fits the plant.",
        "Dans Arbres, tapez k sur ce qui est [à revoir], une fois adapté.",
    ),
}


def rule_label(rule: str) -> str:
    """A site's own rule goes by its name."""
    return tr(*_LABELS[rule]) if rule in _LABELS else rule


def way_to_mend(rule: str) -> str:
    return tr(*_WAYS[rule]) if rule in _WAYS else ""
