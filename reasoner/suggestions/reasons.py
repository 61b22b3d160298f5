"""Why an entry is suggested here: each fact beside the part of the rule that it meets."""

from collections.abc import Iterable
from dataclasses import replace

from ontology.language import capital, tr
from ontology.lineage import ancestors
from ontology.quantities import TEMPERATURE
from ontology.rdf.axioms import by_predicate, owl, text_of
from ontology.rdf.triples import SUBCLASS, Triple
from ontology.vocabulary import Vocabulary, property_iri
from reasoner.chemistry.interactions import effect_label
from reasoner.suggestions import wording
from reasoner.suggestions.appraisal import Appraisal, Match, Route
from reasoner.suggestions.conditions import Criterion
from reasoner.suggestions.holdings import Holding
from reasoner.suggestions.knowledge import Kind
from reasoner.suggestions.knowledge_axioms import CLP, PROPERTIES, clp
from reasoner.suggestions.situation import HoldingInStates
from reasoner.suggestions.wording import both, in_a_sentence, quoted

_TEMPERATURES = {f"<{property_iri(key)}>": key for key in PROPERTIES if key != "molar_mass"}


class ClassificationGrounds:
    """Which statement, property or group makes a substance a member of a class, by the ontology's own axioms."""

    def __init__(self, axioms: Iterable[Triple], vocabulary: Vocabulary) -> None:
        said = by_predicate(axioms)
        self._vocabulary = vocabulary
        self._statements = {iri: self._above(wider) for iri, wider in said[SUBCLASS].items() if CLP in iri}
        self._bounds = [
            (restriction, _TEMPERATURES[property], self._above(said[SUBCLASS][restriction]))
            for restriction, (property, *_) in said[owl("onProperty")].items()
            if restriction in said[SUBCLASS] and property in _TEMPERATURES
        ]

    def of(self, holding: Holding, classes: frozenset[str], kind: Kind) -> str:
        substance, wanted = holding.substance, text_of(kind.iri)
        if statements := [
            code for code in substance.classification.statements if wanted in self._statements.get(clp(code), ())
        ]:
            return ", ".join(sorted(statements))
        for restriction, key, above in self._bounds:
            term = self._vocabulary.key(key)
            if term and restriction in classes and wanted in above:
                return f"{term.label} {TEMPERATURE.write(getattr(substance, key))}"
        groups = filter(None, (self._vocabulary.find("reactive-group", id) for id in substance.groups))
        return next((g.label for g in groups if g.iri != wanted and wanted in ancestors(self._vocabulary, g.iri)), "")

    def _above(self, classes: list[str]) -> set[str]:
        return {iri for name in classes if name[0] == "<" for iri in ancestors(self._vocabulary, text_of(name))}


class Reasons:
    def __init__(self, appraisal: Appraisal, grounds: ClassificationGrounds) -> None:
        self._appraisal, self._grounds = appraisal, grounds
        self._situation, self._knowledge = appraisal.situation, appraisal.situation.knowledge

    def because(self, route: Route) -> str:
        certain = _worth_saying([match for match in route if match.likelihood == 1])
        facts = both(self._fact(match, certain) for match in certain)
        if doubts := both(self._doubt(match) for match in route if match.likelihood < 1):
            rest = tr(f" The rest holds: {facts}.", f" Le reste est acquis : {facts}.") if facts else ""
            return tr(f"Possible, if {doubts}.", f"Possible, si {doubts}.".replace("si il", "s'il")) + rest
        if not facts:
            return tr("Applies to all equipment, whatever it holds.", "S'applique à tout équipement et à tout contenu.")
        return tr(f"Applies because {facts}.", f"S'applique car {facts}.")

    def question(self, route: Route) -> str:
        return " ".join(dict.fromkeys(self._question(match) for match in route if match.likelihood < 1))

    def facts(self) -> tuple[str, ...]:
        """What was given, and what the ontology infers from it."""
        knowledge, subsystem = self._knowledge, self._situation.subsystem
        terms = {"equipment": subsystem.equipment, "material": subsystem.material}
        conditions = {"temperature": subsystem.temperature, "pressure": subsystem.pressure}
        given = [knowledge.label(key, id) for key, id in terms.items() if id]
        given += [knowledge.label("feature", id) + self._if_inferred(id) for id in self._situation.features]
        given += [wording.measured(key, value) for key, value in conditions.items() if value is not None]
        lines = [capital(", ".join(given))] if given else []
        for portion in self._situation.portions:
            if portion.holding.likelihood == 1:
                classes = self._appraisal.types[portion.holding.node]
                domains = [t.label for t in knowledge.vocabulary.terms("hazard-domain") if f"<{t.iri}>" in classes]
                states = [wording.in_state([state]) for state, likelihood in portion.states.items() if likelihood == 1]
                hazards = tr(": ", " : ") + ", ".join(domains) if domains else ""
                lines.append(f"{portion.holding.name} {both(states)}".rstrip() + hazards)
        return tuple(dict.fromkeys(lines))

    def _fact(self, match: Match, met: list[Match]) -> str:
        criterion, knowledge, subsystem = match.criterion, self._knowledge, self._situation.subsystem
        if match.portion:
            return self._content(match.portion, [other for other in met if other.portion == match.portion])
        stated = {"equipment": subsystem.equipment, "material": subsystem.material}.get(criterion.key)
        if stated:
            label = knowledge.label(criterion.key, stated)
            usual = self._situation.usual
            wider = (
                w
                for w in criterion.words
                if usual.is_kind_of(criterion.key, stated, [knowledge.term(criterion.key, w)])
            )
            word = None if stated in criterion.words else next(wider, None)
            if word:
                label += f" ({knowledge.label(criterion.key, word)})"
            return wording.equipment_is([label]) if criterion.key == "equipment" else wording.made_of([label])
        if criterion.key == "not_equipment" and subsystem.equipment:
            excepted = wording.either(knowledge.label("equipment", word) for word in criterion.words)
            return wording.equipment_is([knowledge.label("equipment", subsystem.equipment)]) + tr(
                f" (the entry is for all equipment but {excepted})", f" (l'entrée vaut pour tous, sauf {excepted})"
            )
        if criterion.key == "features":
            return wording.clause(knowledge, criterion) + self._if_inferred(criterion.words[0])
        if criterion.key in ("temperature", "pressure"):
            value = wording.measured(criterion.key, getattr(subsystem, criterion.key))
            return f"{wording.the_quantity(criterion.key)} ({value}) {tr('is', 'est')} {wording.within(criterion)}"
        if criterion.key == "reaction":
            effect = next(word for word in criterion.words if word in self._situation.chemistry.effects)
            source, given = self._situation.chemistry.effects[effect], effect_label(effect)
            return tr(f"{source} can give {given}", f"{source} peut donner : {given}")
        if criterion.key == "tie":
            source = self._situation.chemistry.ties[criterion.words[0], criterion.words[1]]
            return tr(f"{source} is tied to it", f"{source} lui est liée")
        return wording.clause(knowledge, criterion)

    def _content(self, portion: HoldingInStates, matches: list[Match]) -> str:
        """One clause for a content, however many conditions it meets."""
        name = in_a_sentence(portion.holding.name)
        states = [state for match in matches for state in match.criterion.states if portion.states.get(state) == 1]
        held = tr(f"it holds {name}", f"il contient {quoted(name)}") + (
            f" {wording.in_state(states[:1])}" if states else ""
        )
        grounds = dict.fromkeys(filter(None, (self._ground(match, portion.holding) for match in matches)))
        return f"{held} ({tr('; ', ' ; ').join(grounds)})" if grounds else held

    def _ground(self, match: Match, holding: Holding) -> str:
        kind = match.kind
        if match.criterion.key == "tie":
            return tr("the catalogue ties it to this entry", "que le catalogue lie à cette entrée")
        if kind is None or kind.scheme == "substance":
            return ""
        if (label := self._knowledge.label(kind.scheme, kind.id)) == in_a_sentence(holding.name):
            return ""
        premise = self._grounds.of(holding, self._appraisal.types[holding.node], kind)
        return label + (tr(": ", " : ") + premise if premise else "")

    def _doubt(self, match: Match) -> str:
        return self._about_content(match)[0] or wording.clause(self._knowledge, self._narrowed(match.criterion))

    def _question(self, match: Match) -> str:
        return self._about_content(match)[1] or wording.question(self._knowledge, self._narrowed(match.criterion))

    def _narrowed(self, criterion: Criterion) -> Criterion:
        """With only the equipment or the materials that the subsystem may still turn out to have."""
        if criterion.key not in ("equipment", "material"):
            return criterion
        situation, scheme = self._situation, criterion.key

        def is_open(word: str) -> bool:
            wanted = [self._knowledge.term(scheme, word)]
            return any(situation.usual.is_kind_of(scheme, id, wanted) for id in situation.guesses[scheme])

        return replace(criterion, words=tuple(filter(is_open, criterion.words)) or criterion.words)

    def _about_content(self, match: Match) -> tuple[str, str]:
        """An open criterion that turns on one named content, as a clause and as a question."""
        if match.criterion.key == "tie" and not match.portion:
            intruder = in_a_sentence(
                self._situation.chemistry.possible_ties[match.criterion.words[0], match.criterion.words[1]]
            )
            return (
                tr(f"{intruder} gets in", f"le produit {quoted(intruder)} y entre"),
                tr(f"Can {intruder} get in?", f"Le produit {quoted(intruder)} peut-il y entrer ?"),
            )
        if not match.portion or not match.portion.holding.name:
            return "", ""
        holding = match.portion.holding
        name, kind = quoted(in_a_sentence(holding.name)), match.kind
        states = [state for state in match.criterion.states if state in match.portion.states]
        state = wording.in_state(states) if states else ""
        if holding.likelihood == 1 or not (kind or holding.id):
            detail = f" ({self._knowledge.label(kind.scheme, kind.id)})" if kind and kind.scheme != "substance" else ""
            return (
                tr(f"{name}{detail} is there {state}", f"le produit {name}{detail} s'y trouve {state}").rstrip(),
                tr(f"Is {name} there {state}?", f"Le produit {name} s'y trouve-t-il {state} ?"),
            )
        if holding.id:
            like = f"{quoted(in_a_sentence(self._knowledge.catalogue.label(holding.id)))} {state}".rstrip()
            return (
                tr(f"{name} behaves like {like}", f"le produit {name} se comporte comme {like}"),
                tr(f"Does {name} behave like {like}?", f"Le produit {name} se comporte-t-il comme {like} ?"),
            )
        assert kind
        wanted = f"{quoted(self._knowledge.label(kind.scheme, kind.id))} {state}".rstrip()
        return (
            tr(f"{name} counts as {wanted}", f"le produit {name} relève de {wanted}"),
            tr(f"Does {name} count as {wanted}?", f"Le produit {name} relève-t-il de {wanted} ?"),
        )

    def _if_inferred(self, feature: str) -> str:
        return "" if feature in self._situation.subsystem.features else tr(" (inferred)", " (déduit)")


def _worth_saying(met: list[Match]) -> list[Match]:
    """What the subsystem is not matters only when nothing else does, and a tie only if it is the sole link."""
    positive = [match for match in met if match.criterion.key not in ("not_equipment", "without_features")]
    stated = {match.portion.node for match in positive if match.portion and match.kind}
    repeated = [m for m in positive if m.portion and m.portion.node in stated and m.criterion.key == "tie"]
    return [match for match in positive if match not in repeated] or met
