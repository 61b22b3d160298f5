"""The account of an import, as text for the terminal: the audit first, then all that was decided."""

from collections import defaultdict
from collections.abc import Sequence

from causetree.commands.arguments import command_line
from causetree.exchange.drafting.results import AuditedRow, Imported, Location, Remark, TableRead, quoted
from causetree.rendering.console import BAD, DOUBTFUL, GOOD, HEADING, QUIET, Span, say, say_command
from ontology.language import counted, tr
from reasoner.lopa.wording import per_year, verdict_label

_REFUSALS = ("limited", "dependent", "other-value", "not-in-place")
_VERDICTS = {
    "seveso": {"substance", "cas"},
    "france": {"sels", "sel", "sei"},
    "switzerland": {"deaths", "injured", "water-area", "water-volume", "groundwater", "soil"},
}


def print_import(result: Imported) -> None:
    counts = [
        _counted(result.subsystems, tr("subsystem|subsystems", "sous-système|sous-systèmes")),
        _counted(result.measures, tr("measure|measures", "mesure|mesures")),
        _counted(result.accidents, "accident|accidents"),
        _counted(result.scenarios, tr("LOPA scenario|LOPA scenarios", "scénario LOPA|scénarios LOPA")),
    ]
    verdicts = [
        _counted(result.gaps, tr("gap|gaps", "écart|écarts")),
        _counted(result.incomplete, tr("incomplete|incomplete", "incomplet|incomplets")),
    ]
    say((tr(f"Wrote {result.study}", f"{result.study} a été écrit"), HEADING))
    say(_joined(counts), f" ({_joined(verdicts)})" if any(verdicts) else "")
    if result.audit:
        _print_audit(result.audit)
    _print_remarks(tr("In doubt", "En doute"), DOUBTFUL, result.doubts)
    _heading(tr("Understood", "Compris"), HEADING)
    for table in result.tables:
        _print_table(table)
    _print_remarks(tr("Decided", "Décidé"), HEADING, result.notes)
    _print_remarks(tr("Left out", "Laissé de côté"), HEADING, result.left_out)
    roles = {column.role for table in result.tables for column in table.columns}
    if regimes := [regime for regime, its_data in _VERDICTS.items() if roles & its_data]:
        say()
    for regime in regimes:
        say_command(tr("Verdict:", "Verdict :"), command_line("verdict", regime, result.study))


def _print_audit(rows: Sequence[AuditedRow]) -> None:
    def having(*kinds: str) -> int:
        return sum(any(found.kind in kinds for found in row.disagreements) for row in rows)

    compared = sum(row.stated is not None and row.recomputed is not None for row in rows)
    counts = [
        (having("arithmetic", "verdict"), tr("with a slip", "avec une erreur"), BAD),
        (having(*_REFUSALS), tr("with credit refused", "avec un crédit refusé"), BAD),
        (having("untested"), tr("with an untested measure", "avec une mesure non testée"), DOUBTFUL),
    ]
    spans: list[Span] = [tr("Audit of ", "Audit de ") + _counted(len(rows), tr("row|rows", "ligne|lignes"))]
    for count, words, style in counts:
        spans += [tr(": ", " : ") if len(spans) == 1 else ", ", (f"{count} {words}", style)] if count else []
    if len(spans) == 1:
        judged = all(row.verdict != "incomplete" for row in rows)
        spans += [tr(": ", " : "), (tr("no disagreement", "aucun désaccord"), GOOD if judged else DOUBTFUL)]
    say(*spans)
    if compared < len(rows):
        others = len(rows) - compared
        say((tr(f"Rows with no result to compare: {others}.", f"Lignes sans résultat à comparer : {others}."), QUIET))
    _print_rows(tr("Slips in the sheet", "Erreurs du tableau"), rows, ("arithmetic", "verdict"))
    _print_rows(tr("Credit that Causetree refuses", "Crédit que Causetree refuse"), rows, _REFUSALS)
    untested: dict[str, list[AuditedRow]] = defaultdict(list)
    for row in rows:
        for found in row.disagreements:
            if found.kind == "untested":
                untested[found.measure or ""].append(row)
    if untested:
        _heading(
            tr(
                "Credit refused until a test interval is given (untested)",
                "Crédit refusé faute d'intervalle de test (non testée)",
            ),
            DOUBTFUL,
        )
        for measure, its_rows in untested.items():
            say((measure, HEADING), tr(": ", " : "), _places([row.at for row in its_rows]), indent=2)
        advice = tr(
            'Add a column of test intervals, or if all are tested, --test-interval "1 yr".',
            'Ajoutez une colonne d\'intervalles de test, ou, si toutes sont testées, --test-interval "1 an".',
        )
        say((advice, QUIET), indent=2)


def _print_rows(title: str, rows: Sequence[AuditedRow], kinds: Sequence[str]) -> None:
    chosen = [row for row in rows if any(found.kind in kinds for found in row.disagreements)]
    if chosen:
        _heading(title, BAD)
    labels = {
        "arithmetic": tr("arithmetic", "calcul"),
        "verdict": "verdict",
        "dependent": tr("dependent", "dépendante"),
        "limited": tr("too optimistic", "trop optimiste"),
        "other-value": tr("two values", "deux valeurs"),
        "not-in-place": tr("not in place", "pas en place"),
    }
    for row in chosen:
        say((str(row.at), HEADING), f" ({row.reference})" if row.reference else "", " ", quoted(row.name, 90), indent=2)
        for found in row.disagreements:
            if found.kind in kinds:
                say(f"[{labels[found.kind]}] ", found.because, indent=4)
        figures = [
            tr("sheet ", "tableau ") + per_year(row.recomputed if row.stated is None else row.stated),
            f"Causetree {per_year(row.frequency)}",
        ]
        if row.frequency_if_tested != row.frequency:
            figures[-1] += tr(
                f" ({per_year(row.frequency_if_tested)} once tested)",
                f" ({per_year(row.frequency_if_tested)} avec tests)",
            )
        figures.append(tr("target ", "cible ") + per_year(row.target))
        style = {"met": GOOD, "gap": BAD, "incomplete": DOUBTFUL}[row.verdict]
        say((verdict_label(row.verdict).upper(), style), tr(": ", " : "), ", ".join(figures), indent=4)


def _print_table(table: TableRead) -> None:
    kinds = {
        "lopa": tr("LOPA worksheet", "tableau LOPA"),
        "hazop": tr("HAZOP worksheet, kept qualitative", "tableau HAZOP, gardé qualitatif"),
        "measures": tr("list of measures", "liste de mesures"),
        "equipment": tr("equipment and inventory", "équipements et inventaire"),
        "accidents": tr("accident scenarios", "scénarios d'accident"),
        "actions": tr("list of actions", "liste d'actions"),
        "targets": tr("targets by severity", "cibles par gravité"),
        "graph": tr("RDF graph", "graphe RDF"),
    }
    unit = tr("triple|triples", "triplet|triplets") if table.kind == "graph" else tr("row|rows", "ligne|lignes")
    size = _counted(table.rows, unit) or tr("empty", "vide")
    say((str(table.at), HEADING), tr(": ", " : "), f"{kinds[table.kind]}, {size}", indent=2)
    for column in table.columns if table.rows else ():
        say((f"{column.column:<3}{column.role:<17}", QUIET), " ".join(column.heading.split()), indent=4)


def _print_remarks(title: str, style: str, remarks: Sequence[Remark]) -> None:
    """A message that holds for many places is printed once, with them all."""
    places = defaultdict(list)
    for remark in remarks:
        places[remark.message].append(remark.at)
    if places:
        _heading(title, style)
    for message, locations in places.items():
        say((_places(locations), HEADING), tr(": ", " : "), message, indent=2)


def _places(locations: Sequence[Location]) -> str:
    """`LOPA, row 4, 7, 9`: the sheet and the word are not said again."""
    texts, lead = [], None
    for location in dict.fromkeys(locations):
        text = str(location)
        before, _, last = text.rpartition(" ")
        texts.append(last if before == lead and (location.row or location.column) else text)
        lead = before
    return ", ".join(texts)


def _heading(title: str, style: str) -> None:
    say()
    say((title, style))


def _counted(count: int, words: str) -> str:
    return counted(count, words) if count else ""


def _joined(parts: Sequence[str]) -> str:
    return ", ".join(filter(None, parts))
