"""Conditions in plain words: what an entry asks for, and the question that would settle an open criterion."""

from collections.abc import Iterable
from fractions import Fraction

from ontology.language import capital, tr
from ontology.quantities import PRESSURE, TEMPERATURE
from reasoner.chemistry.interactions import effect_label
from reasoner.suggestions.conditions import Condition, Criterion
from reasoner.suggestions.knowledge import Knowledge

_STATES = {"solid": "solide", "liquid": "liquide", "gas": "gazeux"}


def both(items: Iterable[str]) -> str:
    return _listed(items, tr(" and ", " et "))


def either(items: Iterable[str]) -> str:
    return _listed(items, tr(" or ", " ou "))


def quoted(text: str) -> str:
    return f"'{text}'"


def in_a_sentence(name: str) -> str:
    """'Toluene' loses its capital; 'LPG' and 'Reagent A' keep theirs."""
    return name[:1].lower() + name[1:] if name[1:].islower() else name


def in_state(states: Iterable[str]) -> str:
    named = either(tr(state, _STATES[state]) for state in states)
    return tr(f"as a {named}", f"à l'état {named}")


def measured(key: str, value: Fraction) -> str:
    return (TEMPERATURE if key == "temperature" else PRESSURE).write(value)


def the_quantity(key: str) -> str:
    return tr("the temperature", "la température") if key == "temperature" else tr("the pressure", "la pression")


def within(criterion: Criterion) -> str:
    least, most = (
        None if bound is None else measured(criterion.key, bound) for bound in (criterion.least, criterion.most)
    )
    if least and most:
        return tr(f"between {least} and {most}", f"entre {least} et {most}")
    return tr(f"at least {least}", f"d'au moins {least}") if least else tr(f"at most {most}", f"d'au plus {most}")


def equipment_is(labels: Iterable[str]) -> str:
    named = either(labels)
    return tr(f"it is {_a(named)}", f"l'équipement est de type {named}")


def made_of(labels: Iterable[str]) -> str:
    named = either(labels)
    return tr(f"it is made of {named}", f"il est en {named}")


def has_feature(label: str) -> str:
    return tr(f"it has the feature {quoted(label)}", f"il a la particularité {quoted(label)}")


def rule(knowledge: Knowledge, condition: Condition, nested: bool = False) -> str:
    """The whole condition as one clause. Empty for what applies everywhere."""
    if isinstance(condition, Criterion):
        return clause(knowledge, condition)
    parts = [rule(knowledge, part, nested or len(condition.parts) > 1) for part in condition.parts]
    joined = (tr(", and ", ", et ") if condition.kind == "all" else tr("; or ", " ; ou ")).join(filter(None, parts))
    return f"({joined})" if nested and condition.kind == "any" and len(parts) > 1 else joined


def clause(knowledge: Knowledge, criterion: Criterion) -> str:
    labels = _labels(knowledge, criterion)
    named = either(labels)
    match criterion.key:
        case "equipment":
            return equipment_is(labels)
        case "not_equipment":
            return tr(f"it is not {_a(named)}", f"l'équipement n'est pas de type {named}")
        case "material":
            return made_of(labels)
        case "features":
            return has_feature(named)
        case "without_features":
            return tr(f"{quoted(named)} is not among its features", f"il n'a pas la particularité {quoted(named)}")
        case "substance":
            return tr("it holds ", "il contient ") + _content(labels, criterion)
        case "reaction":
            return tr(f"its contents can react to give {named}", f"ses contenus peuvent réagir en donnant : {named}")
        case "tie":
            return tr("one of its substances or reactions names it", "une de ses substances ou réactions la désigne")
        case "temperature" | "pressure":
            return f"{the_quantity(criterion.key)} {tr('is', 'est')} {within(criterion)}"


def question(knowledge: Knowledge, criterion: Criterion) -> str:
    labels = _labels(knowledge, criterion)
    named = either(labels)
    match criterion.key:
        case "equipment" if len(labels) < 4:
            return tr(f"Is it {_a(named)}?", f"L'équipement est-il de type {named} ?")
        case "equipment" | "not_equipment":
            return tr("What kind of equipment is it?", "De quel type d'équipement s'agit-il ?")
        case "material":
            return tr(f"Is it made of {named}?", f"Est-il en {named} ?")
        case "features" | "without_features":
            return tr(f"Does it have the feature {quoted(named)}?", f"A-t-il la particularité {quoted(named)} ?")
        case "substance" | "tie":
            return tr(f"Does it hold {_content(labels, criterion)}?", f"Contient-il {_content(labels, criterion)} ?")
        case "reaction":
            return tr(f"Can its contents react to give {named}?", f"Ses contenus peuvent-ils donner : {named} ?")
        case "temperature" | "pressure":
            what, span = the_quantity(criterion.key), within(criterion)
            return tr(f"Is {what} {span}?", f"{capital(what)} est-elle {span} ?")


def _labels(knowledge: Knowledge, criterion: Criterion) -> list[str]:
    if criterion.key == "reaction":
        return list(map(effect_label, criterion.words))
    if criterion.key == "substance":
        kinds = ((word, knowledge.kinds(word)) for word in criterion.words)
        return [in_a_sentence(knowledge.label(its[0].scheme, its[0].id)) if its else word for word, its in kinds]
    scheme = "feature" if "features" in criterion.key else "equipment"
    if criterion.key == "material":
        scheme = "material"
    return [] if criterion.key == "tie" else [knowledge.label(scheme, word) for word in criterion.words]


def _content(labels: list[str], criterion: Criterion) -> str:
    kinds = either(map(quoted, labels))
    what = tr(f"something that counts as {kinds}", f"un produit qui relève de {kinds}")
    if not labels:
        what = tr("something", "un produit")
    return f"{what} {in_state(criterion.states)}" if criterion.states else what


def _a(noun: str) -> str:
    return f"{'an' if noun[:1].lower() in 'aeiou' else 'a'} {noun}"


def _listed(items: Iterable[str], last: str) -> str:
    *first, final = list(dict.fromkeys(items)) or [""]
    return f"{', '.join(first)}{last}{final}" if first else final
