"""Changes to try on a study before making them (PLANOP 6.9)."""

from fractions import Fraction

from ontology.field_names import field_word
from ontology.language import tr
from ontology.model.layout import value_at
from ontology.model.measures import FAILURE_KEYS, Component
from ontology.model.study import Study
from ontology.numbers import show
from ontology.places import Address
from reasoner.edits.addresses import add_entry, put, refusal
from reasoner.edits.bases import without_stale_basis
from reasoner.edits.mentions import mentions
from reasoner.lopa.tags import component_key


def out_of_service(study: Study, id: str) -> Study:
    """The measure stays in its trees with no number, so it does nothing. Its description records what it had."""
    measure = study.measures[id]
    had = ", ".join(f"{field_word(key)} {text}" for key, text in measure.plain().items() if key in FAILURE_KEYS)
    if not had:
        raise refusal(f"{id} has no number, so it earns no credit.", f"{id} n'a pas de valeur, donc aucun crédit.")
    note = tr(f"Out of service; it had {had}.", f"Hors service ; elle avait {had}.")
    idle = measure.but(description=f"{measure.description}\n{note}".strip(), **dict.fromkeys(FAILURE_KEYS))
    return put(study, ("measures", id), without_stale_basis(measure, idle))


def with_pfd(study: Study, id: str, pfd: Fraction) -> Study:
    """The measure with another PFD. Its `basis` goes, since that was the authority for the old number."""
    measure = study.measures[id]
    if measure.failure_rate is not None or measure.unavailability is not None:
        raise refusal(f"{id} does not work on demand, so it has no PFD.", f"{id} n'agit pas à la demande : pas de PFD.")
    if not 0 < pfd <= 1:
        raise refusal(
            f"A PFD is above 0 and at most 1, not {show(pfd)}.", f"Une PFD est entre 0 (exclu) et 1, pas {show(pfd)}."
        )
    return (
        study
        if pfd == measure.pfd
        else put(study, ("measures", id), without_stale_basis(measure, measure.but(pfd=pfd)))
    )


def separate(study: Study, user: Address, component: str, tag: str) -> Study:
    """Give a measure, or a component, its own `tag` in place of a component that it shares.

    The new one needs all that the old one needed, so a dependence through a common supply remains.
    """
    key, tag = component_key(component), tag.strip()
    if not tag or any(component_key(found.id) == component_key(tag) for found in mentions(study, ["components"])):
        raise refusal("Give a tag that no component has yet.", "Donnez un repère qu'aucun composant ne porte encore.")
    listed = (*user, "uses" if user[0] == "measures" else "needs")
    tags = value_at(study, listed)
    if key not in map(component_key, tags):
        raise refusal(f"{user[1]} does not use {component}.", f"{user[1]} n'utilise pas {component}.")
    study = put(study, listed, tuple(dict.fromkeys(tag if component_key(old) == key else old for old in tags)))
    entries = [entry for old, entry in study.components.items() if component_key(old) == key]
    needs = tuple(dict.fromkeys(need for entry in entries for need in entry.needs))
    return add_entry(study, ("components", tag), Component().but(needs=needs)) if needs else study
