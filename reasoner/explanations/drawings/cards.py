"""A subsystem's trees as cards, with the standing that the calculation gave each measure at each place."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction

from ontology.language import tr
from ontology.model.layout import value_at
from ontology.model.references import References
from ontology.model.trees import Cause, CauseSource, ReleaseStep
from ontology.numbers import show
from ontology.places import Address
from reasoner.explanations.drawings.layout import bow_tie_drawings, tree_drawings
from reasoner.explanations.drawings.shapes import Branch, Card, Drawing
from reasoner.explanations.phrases import measure_value, tally, unreviewed
from reasoner.frequencies.results import ReleaseFrequency, StepFrequency
from reasoner.lopa.results import Scenario
from reasoner.lopa.wording import per_year, reason_label
from reasoner.values import Values

Outcome = str | None
"""Why a measure was refused in one case, or None where it counted."""


class Cards:
    def __init__(self, values: Values) -> None:
        self._values, self._study, self._vocabulary = values, values.study, values.rulebook.vocabulary
        self._references = References(values.study)

    def cause_tree(self, subsystem: str, id: str, scenarios: Sequence[Scenario]) -> list[Drawing]:
        source, outcomes = self._study.subsystems[subsystem].cause_sources[id], _outcomes(scenarios)
        address = ("subsystems", subsystem, "cause_sources", id)
        effect = Card("effect", tr(source.effect, source.effect_fr) or tr("Effect", "Effet"))
        branch = self._branch(source, self._source(id, source), address, outcomes)
        return tree_drawings(Branch((effect, *branch.chain), branch.gate, branch.below))

    def bow_tie(self, subsystem: str, id: str, known: ReleaseFrequency, scenarios: Sequence[Scenario]) -> list[Drawing]:
        """`scenarios` are those that end in this release."""
        holder, outcomes = self._study.subsystems[subsystem], _outcomes(scenarios)
        release = holder.releases[id]
        lanes = []
        for key, source in holder.cause_sources.items():
            if id in source.releases:
                address = ("subsystems", subsystem, "cause_sources", key)
                ours = [scenario for scenario in scenarios if scenario.cause_source == key]
                before = self._measures(source.measures, (*address, "measures"), outcomes)
                after = self._measures(source.releases[id], (*address, "releases", id), outcomes)
                lanes.append([self._source(key, source, ours), *before, *after])
        notes = _notes(
            _frequency(self._study.target_of(release), tr("target for each scenario ", "cible par scénario ")),
            _frequency(known.frequency, tr("overall: ", "au total\u00a0: ")),
        )
        impossible = tr("declared impossible", "déclarée impossible") if known.impossible else ""
        steps = {step.address: step for step in known.steps}
        following = [steps[*known.address, "steps", position] for position in range(len(release.steps))]
        card = Card("release", release.label or id, notes, unreviewed(release).text, impossible)
        branches = [self._step(step, each, steps) for step, each in zip(release.steps, following, strict=True)]
        return bow_tie_drawings(
            lanes or [[Card("transfer", "", (tr("No cause source", "Aucune source de causes"),))]],
            [card, *self._mitigating(release.measures, following)],
            branches or [Branch((Card("transfer", "", (tr("No step is described", "Aucune étape n'est décrite"),)),))],
        )

    def _source(self, id: str, source: CauseSource, scenarios: Sequence[Scenario] = ()) -> Card:
        kind = self._vocabulary.label("cause-type", source.type or "")
        qualitative = "" if source.lopa else tr("qualitative: not judged", "qualitative : non jugée")
        notes = _notes(kind, _frequency(source.frequency), _failing(source.fails), qualitative)
        return Card("source", source.label or id, notes, unreviewed(source).text, tally(s.verdict for s in scenarios))

    def _branch(
        self, node: Cause | CauseSource, card: Card, address: Address, outcomes: dict[Address, list[Outcome]]
    ) -> Branch:
        measures = self._measures(node.measures, (*address, "measures"), outcomes)
        below = []
        for position, cause in enumerate(node.causes):
            at = (*address, "causes", position)
            below.append(self._branch(cause, self._cause(cause, at), at, outcomes))
        return Branch((*reversed(measures), card), node.gate, tuple(below))

    def _cause(self, cause: Cause, address: Address) -> Card:
        shown: Cause | CauseSource = cause
        notes, seen = [], set()
        while isinstance(shown, Cause) and shown.same_as:
            original = self._references.address("cause", shown.same_as, address)
            if original[0] == "unknown" or original in seen:
                return Card("event", cause.label, alert=tr("repeats nothing known", "ne répète rien de connu"))
            seen.add(original)
            shown = value_at(self._study, original)
        is_condition = isinstance(shown, Cause) and shown.condition is not None
        if isinstance(shown, Cause) and shown.fraction is not None:
            notes.append(tr("fraction of time ", "fraction du temps ") + show(shown.fraction))
        notes.append(_frequency(shown.frequency))
        if any(notes) and cause.causes:
            notes.append(tr("causes beneath are not computed", "causes en dessous non calculées"))
        notes += [_failing(shown.fails), tr("(repeated cause)", "(cause répétée)") if seen else ""]
        alert = unreviewed(cause).text or unreviewed(shown).text
        return Card("condition" if is_condition else "event", shown.label or cause.label, _notes(*notes), alert)

    def _step(self, step: ReleaseStep, known: StepFrequency, steps: dict[Address, StepFrequency]) -> Branch:
        probability = "" if step.probability is None else tr("probability ", "probabilité ") + show(step.probability)
        notes = _notes(self._vocabulary.label("step-type", step.type), probability, _frequency(known.frequency))
        card = Card("step", known.name, (", ".join(notes),), unreviewed(step).text)
        following = [steps[*known.address, "steps", position] for position in range(len(step.steps))]
        chain = (*self._mitigating(step.branch_measures, [known]), card, *self._mitigating(step.measures, following))
        below = (self._step(each, found, steps) for each, found in zip(step.steps, following, strict=True))
        return Branch(chain, None, tuple(below))

    def _mitigating(self, ids: Sequence[str], steps: Sequence[StepFrequency]) -> list[Card]:
        cards = []
        for id in ids:
            outcomes: list[Outcome] = [None for step in steps if id in step.credited]
            outcomes += [refusal.reason for step in steps for refusal in step.not_credited if refusal.id == id]
            cards.append(self._measure(id, outcomes))
        return cards

    def _measures(self, ids: Sequence[str], address: Address, outcomes: dict[Address, list[Outcome]]) -> list[Card]:
        return [self._measure(id, outcomes.get((*address, position), [])) for position, id in enumerate(ids)]

    def _measure(self, id: str, outcomes: Sequence[Outcome]) -> Card:
        measure = self._study.measures.get(id)
        if measure is None:
            return Card("refused", id, alert=tr("NO CREDIT: unknown measure", "AUCUN CRÉDIT : mesure inconnue"))
        value = measure_value(self._values.measure(id))
        notes = _notes(measure.label, value)
        if not value:
            return Card("idle", id, (*notes, tr("(no value, no credit)", "(sans valeur ni crédit)")))
        if not outcomes:
            return Card("idle", id, (*notes, tr("(not counted here)", "(non comptée ici)")))
        refusals = [outcome for outcome in outcomes if outcome]
        if not refusals:
            return Card("measure", id, notes, unreviewed(measure).text)
        reasons = ", ".join(map(reason_label, dict.fromkeys(refusals)))
        count, total = len(refusals), len(outcomes)
        where = tr(f" in {count} of {total} cases", f" dans {count} cas sur {total}") if count < total else ""
        return Card("refused", id, notes, tr(f"NO CREDIT{where}: {reasons}", f"AUCUN CRÉDIT{where} : {reasons}"))


def key_drawing() -> Drawing:
    """One card of each kind, saying what it stands for."""
    cards = [
        Card("event", tr("Event", "Événement"), (tr("has a frequency", "a une fréquence"),)),
        Card("condition", "Condition", (tr("holds part of the time", "vraie une part du temps"),)),
        Card("source", tr("Cause source", "Source de causes"), (tr("tops a cause tree", "sommet d'un arbre"),)),
        Card("release", tr("Release", "Libération"), (tr("loss of containment", "perte de confinement"),)),
        Card("step", tr("Release step", "Étape"), (tr("follows a release", "suit une libération"),)),
        Card("measure", tr("Measure", "Mesure"), (tr("counts in the result", "compte dans le résultat"),)),
        Card("refused", tr("Measure", "Mesure"), alert=tr("NO CREDIT", "AUCUN CRÉDIT")),
        Card("idle", tr("Measure", "Mesure"), (tr("(documented only)", "(documentée seulement)"),)),
    ]
    drawing = Drawing()
    for position, card in enumerate(cards):
        drawing.place(card, 5 + 170 * (position % 4), 44 * (position // 4), 160)
    return drawing


def _outcomes(scenarios: Iterable[Scenario]) -> dict[Address, list[Outcome]]:
    found: dict[Address, list[Outcome]] = defaultdict(list)
    for scenario in scenarios:
        reasons = {refusal.id: refusal.reason for refusal in scenario.not_credited}
        for line in scenario.factors:
            if line.is_measure and line.standing == "refused":
                found[line.address].append(reasons.get(line.id, "dependent"))
            elif line.is_measure and line.standing == "counted":
                found[line.address].append(None)
    return found


def _notes(*texts: str) -> tuple[str, ...]:
    return tuple(filter(None, texts))


def _frequency(value: Fraction | None, lead: str = "") -> str:
    return "" if value is None else lead + per_year(value)


def _failing(components: Sequence[str]) -> str:
    return tr("fails ", "met hors service ") + ", ".join(components) if components else ""
