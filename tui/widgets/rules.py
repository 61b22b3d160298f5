"""How each shipped rule is mended in the app rather than in a file."""

from ontology.language import tr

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


def way_to_mend(rule: str) -> str:
    return tr(*_WAYS[rule]) if rule in _WAYS else ""
