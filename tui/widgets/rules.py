"""The shipped rules in a few plain words, and how each is mended in the app rather than in a file."""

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
_GATE = ("In Trees, g switches between AND and OR.", "Dans Arbres, g bascule entre ET et OU.")
_WAYS = {
    "and-two-events": _GATE,
    "contradictory-dependence": (
        "In Measures, w leads to the dependences, where Enter withdraws one of the two.",
        "Dans Mesures, w mène aux dépendances, où Entrée retire l'une des deux.",
    ),
    "cycle": (
        "In Trees, Del removes a repeat (=); in Plant, m moves a section.",
        "Dans Arbres, Suppr retire une répétition (=) ; dans Site, m déplace une section.",
    ),
    "duplicate-measure": ("In Measures, m merges them.", "Dans Mesures, m les fusionne."),
    "missing-value": (
        "In Trees, Enter on the cause gives it a number, and Enter on its cause source can switch LOPA off.",
        "Dans Arbres, Entrée sur la cause lui donne une valeur, et Entrée sur sa source de causes peut ôter la LOPA.",
    ),
    "no-release": ("In Trees, press r on the cause source.", "Dans Arbres, tapez r sur la source de causes."),
    "no-target": ("In Trees, press Enter on the release.", "Dans Arbres, tapez Entrée sur la libération."),
    "or-mixed": _GATE,
    "step-order": (
        "In Trees, Enter on a step changes its type, and n adds what follows it.",
        "Dans Arbres, Entrée sur une étape change son type, et n ajoute ce qui la suit.",
    ),
    "untested": (
        "In Measures, Enter on the measure gives it a test interval.",
        "Dans Mesures, Entrée sur la mesure lui donne un intervalle de test.",
    ),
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
