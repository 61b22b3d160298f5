"""The target of a row that gives none itself."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from fractions import Fraction

from causetree.exchange.drafting.results import Location, Log
from causetree.exchange.drafting.rows import Row
from ontology.language import slug, tr
from reasoner.lopa.wording import per_year


def settle_targets(
    rows: Sequence[Row], by_severity: Mapping[str, Fraction], default: Fraction | None, log: Log
) -> None:
    """Take it from the workbook's table of severities, else from `default`. Otherwise the row stays incomplete."""
    lacking: dict[Location, list[Row]] = defaultdict(list)
    judged: dict[Location, int] = defaultdict(int)
    for row in (row for row in rows if row.quantitative and not row.own_id):
        sheet = Location(row.at.file, row.at.sheet)
        judged[sheet] += 1
        if row.target is not None or row.target_unreadable:
            continue
        severity = slug(row.severity)
        if listed := by_severity.get(severity) or by_severity.get(severity.partition("-")[0]):
            message = tr(
                f"Severity {row.severity} takes the target {per_year(listed)}.",
                f"La gravité {row.severity} prend la cible de {per_year(listed)}.",
            )
            log.note(sheet, message)
        row.target = listed or default
        lacking[sheet] += [row] if row.target is None else []
    for sheet, its_rows in lacking.items():
        remedy = tr(
            "Add a column for it, or give --target 1e-4 with your own figure.",
            "Ajoutez-en une colonne, ou donnez --target 1e-4 avec votre valeur.",
        )
        if len(its_rows) == judged[sheet]:
            log.doubt(
                sheet,
                tr(
                    "No row has a target, so all stay incomplete. ",
                    "Aucune ligne n'a de cible : toutes restent incomplètes. ",
                )
                + remedy,
            )
            continue
        for row in its_rows:
            log.doubt(
                row.at,
                tr("The row has no target, and stays incomplete.", "La ligne n'a pas de cible, et reste incomplète."),
            )
