"""A study's results as plain tables, which the workbook and CSV both write."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction

from ontology.language import tr
from ontology.model.study import Study
from ontology.quantities import DURATION
from reasoner.explanations.sheets import AMBER, RED, Coloured, Sheet, Value
from reasoner.results import CheckResult
from reasoner.values import Values


def own_id() -> str:
    """The heading by which an import knows that a row's ids and dependences are stated, and need not be inferred."""
    return tr("Causetree id", "Id Causetree")


def yes_or_no(flag: bool) -> str:
    return tr("yes", "oui") if flag else tr("no", "non")


def tests_text(values: Values, id: str) -> str:
    """Nothing for a measure that has no number, or that needs a test and has none."""
    measure, value = values.study.measures[id], values.measure(id)
    if measure.test_interval is not None:
        return DURATION.write(measure.test_interval)
    if measure.self_testing:
        return tr("self-testing", "autotest")
    if value.kind == "pfd" and not value.is_refused_as("untested"):
        return tr("exempt: ", "dispense : ") + values.rulebook.vocabulary.label("measure-type", measure.type)
    return ""


def measure_table(result: CheckResult) -> Sheet:
    values = result.values
    credited: dict[str, int] = defaultdict(int)
    refused: dict[str, int] = defaultdict(int)
    for scenario in result.scenarios:
        for id in scenario.credited:
            credited[id] += 1
        for refusal in scenario.not_credited:
            refused[refusal.id] += 1

    def rows() -> Iterator[Sequence[Value | Coloured]]:
        for id, measure in values.study.measures.items():
            value = values.measure(id)
            yield (
                id,
                measure.label,
                values.rulebook.vocabulary.label("measure-type", measure.type),
                measure.pfd,
                measure.failure_rate,
                None if measure.restore_time is None else DURATION.write(measure.restore_time),
                measure.unavailability,
                Coloured(tr("not tested", "non testée"), AMBER)
                if value.is_refused_as("untested")
                else tests_text(values, id),
                ", ".join(chain[-1] for chain in values.independence.relies_on(id).values()),
                "\n".join(measure.depends_on),
                "\n".join(f"{other} — {' '.join(why.split())}" for other, why in measure.independent_of.items()),
                yes_or_no(not measure.suggested),
                measure.basis,
                Fraction(credited[id]),
                Fraction(refused[id]),
                None if value.refusals else value.counted,
                "\n".join(filter(None, (value.because, *(refusal.because for refusal in value.refusals)))),
            )

    headings = tr(
        "Name|Type|PFD|Failure rate (/yr)|Restore time|Unavailability|Test interval|Relies on|Depends on|"
        "Independent of|Reviewed|Basis|Scenarios with credit|Scenarios without credit|Counts as|Why",
        "Nom|Type|PFD|Taux de défaillance (/an)|Durée de remise en état|Indisponibilité|Intervalle de test|Composants|"
        "Dépend de|Indépendante de|Revue|Source|Scénarios avec crédit|Scénarios sans crédit|Compte pour|Pourquoi",
    )
    return Sheet(tr("Measures", "Mesures"), [own_id(), *headings.split("|")], list(rows()))


def action_table(study: Study) -> Sheet:
    statuses = {"open": "ouverte", "in-progress": "en cours", "done": "faite", "dropped": "abandonnée"}
    headings = tr(
        "Action|Description|Concerns|Owner|Due|Done on|Status",
        "Action|Description|Concerne|Responsable|Échéance|Faite le|Statut",
    )
    rows = [
        (
            id,
            action.label,
            tr(action.description, action.description_fr),
            action.at,
            action.owner,
            action.due,
            action.done,
            tr(action.status.replace("-", " "), statuses[action.status]),
        )
        for id, action in study.actions.items()
    ]
    return Sheet("Actions", [own_id(), *headings.split("|")], rows)


def finding_table(result: CheckResult) -> Sheet:
    """A tree with a rule error may have no scenario at all, so the LOPA sheet alone could look better than it is."""
    severities = {"error": Coloured(tr("error", "erreur"), RED), "warning": Coloured(tr("warning", "alerte"), AMBER)}
    rows = [(severities[found.severity], found.rule, found.at, found.message) for found in result.findings]
    return Sheet(tr("Findings", "Constats"), tr("Level|Rule|At|Message", "Niveau|Règle|Lieu|Message").split("|"), rows)
