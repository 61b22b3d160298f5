"""The shipped rules in a few plain words."""

from ontology.field_names import file_or_form
from ontology.language import tr

_LABELS = {
    "and-two-events": ("AND of events", "ET d'événements"),
    "consecutive-rates": ("two rates", "deux taux"),
    "contradictory-dependence": ("contradiction", "contradiction"),
    "basis-mismatch": ("not as cited", "autre que citée"),
    "cycle": ("loop", "boucle"),
    "dependent-measures": ("dependent", "dépendante"),
    "duplicate-measure": ("duplicate", "doublon"),
    "high-demand": ("high demand", "très sollicitée"),
    "implausible-target": ("odd target", "cible douteuse"),
    "independence-unchecked": ("independent?", "indépendante ?"),
    "ineffective-measure": ("ineffective", "sans effet"),
    "kind-mismatch": ("wrong kind", "nature erronée"),
    "missing-value": ("no number", "sans valeur"),
    "near-tag": ("near tag", "repère voisin"),
    "no-release": ("no release", "sans libération"),
    "no-target": ("no target", "sans cible"),
    "optimistic-pfd": ("optimistic", "optimiste"),
    "or-mixed": ("mixed OR", "OU mixte"),
    "out-of-range": ("out of range", "hors limites"),
    "pfd-after-condition": ("misplaced PFD", "PFD mal placée"),
    "rare-test": ("tested too rarely", "tests trop rares"),
    "rate-exceeds-demand": ("rate too high", "taux trop élevé"),
    "stacked-conditions": ("stacked conditions", "conditions cumulées"),
    "step-order": ("order of steps", "ordre des étapes"),
    "sum-over-target": ("sum over target", "cumul hors cible"),
    "too-large": ("too large", "trop grand"),
    "unavailability-after-event": ("misplaced", "mal placée"),
    "unknown-reference": ("unknown name", "nom inconnu"),
    "unreviewed": ("unreviewed", "non revue"),
    "untested": ("untested", "non testée"),
}


def rule_label(rule: str) -> str:
    """A site's own rule goes by its name."""
    return tr(*_LABELS[rule]) if rule in _LABELS else rule


def rule_name(rule: str) -> str:
    """Its name on the command line, by which the manual lists it; its label in the app and in reports."""
    return file_or_form(rule, rule_label(rule))
