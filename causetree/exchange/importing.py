"""One import from end to end: read the files, build the study, check it, audit the sheet, and only then write."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from tempfile import TemporaryDirectory

from causetree.exchange.drafting.audit import Audit
from causetree.exchange.drafting.draft import Draft
from causetree.exchange.drafting.figures import interval_text
from causetree.exchange.drafting.results import AuditedRow, Imported, Log, quoted
from causetree.exchange.drafting.targets import settle_targets
from causetree.exchange.drafting.trees import Placed, plant_trees
from causetree.exchange.exporting import refuse_to_replace
from causetree.exchange.json_text import parse_json
from causetree.exchange.open_pha.reader import open_pha_rows
from causetree.exchange.sheets.columns.headers import ColumnMap
from causetree.exchange.sheets.grids.csv_grid import csv_grid
from causetree.exchange.sheets.reader import ROLES, Sheets
from knowledge_base.editing import dump_record, write_file
from knowledge_base.editing.writing import saving
from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.files.studies import StudyFiles, load_study
from knowledge_base.files.text import read_bytes, read_text
from ontology.faults import Fault, InputError
from ontology.language import slug, tr
from ontology.model.study import Study
from reasoner.checker import Checker
from reasoner.results import CheckResult

_GRAPHS = (".ttl", ".nt", ".jsonld")
_NOT_STUDIES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".opha", *_GRAPHS)


def import_study(
    sources: Sequence[Path],
    output: Path,
    *,
    columns: Mapping[str, str] | None = None,
    test_interval: Fraction | None = None,
    target: Fraction | None = None,
    force: bool = False,
) -> Imported:
    """Make a study from worksheets, lists, an Open-PHA file or an exported graph.

    `columns` gives a role to a heading or a column letter. `test_interval` (years) and `target` (per year) are for
    the measures and rows that have none.
    """
    _refuse_unusable(output, test_interval, target)
    refuse_to_replace(output, force, *sources)
    log = Log()
    if graphs := [path for path in sources if _is_graph(path)]:
        if len(sources) > 1 or columns or test_interval or target:
            message = tr("A graph is a whole study.", "Un graphe est une étude entière.")
            raise InputError(
                Fault(message, tr("Import it alone, with no option.", "Importez-le seul, sans option."), str(graphs[0]))
            )
        return _import_graph(graphs[0], output, force, log)
    draft, column_map = Draft(log), ColumnMap(dict(columns or {}), ROLES)
    sheets = Sheets(draft, column_map)
    for path in sources:
        _read(path, sheets, draft)
    column_map.refuse_unused(sheets.headings)
    if not any(table.rows for table in log.tables if table.kind != "targets") and not draft.register.entries:
        raise _nothing_found(sources[0], sheets, log)
    _name_nodes(sheets)
    settle_targets(sheets.rows, sheets.targets, target, log)
    placed = plant_trees(sheets.rows, draft)
    draft.register.close()
    draft.name = draft.name or output.stem
    try:
        if test_interval:
            for id in _untested(Checker(rulebook_of()).check(draft.study().but(subsystems={}))):
                draft.register.entries[id].intervals.append(interval_text(test_interval))
        text = dump_record(draft.study())
    except InputError as error:  # a cell that reads well alone can still give a number that no study may hold
        raise InputError(*(replace(fault, file=str(sources[0])) for fault in error.faults)) from None
    with _opened(text, {}, sources[0]) as files:
        result, audit = _audited(files, placed, sheets, draft)
    write_file(output, text, force)
    return _imported(output, files.study, result, audit, log)


def _import_graph(path: Path, output: Path, force: bool, log: Log) -> Imported:
    from causetree.exchange.rdf.reader import graph_study

    source = read_text(path).text
    study, site = graph_study(
        source, str(path), path.suffix.lower() not in (".ttl", ".nt"), f"{slug(output.stem)}-site", log
    )
    text = dump_record(study)
    with _opened(text, site, path) as files:
        result = Checker(rulebook_of(files)).check(files.study)
    for name in site:
        refuse_to_replace(output.parent / name, force, path)
    for name, content in site.items():
        with saving(output):
            (output.parent / name).parent.mkdir(exist_ok=True)
        write_file(output.parent / name, content, force)
    write_file(output, text, force)
    return _imported(output, study, result, (), log)


def _read(path: Path, sheets: Sheets, draft: Draft) -> None:
    content, file = read_bytes(path), str(path)
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF")) or path.suffix.lower() in (".xlsx", ".xlsm"):
        from causetree.exchange.sheets.grids.workbook_grids import workbook_grids

        for grid in workbook_grids(content, file, draft.log):
            sheets.read(grid)
    elif path.suffix.lower() in (".opha", ".json"):
        sheets.rows += open_pha_rows(parse_json(read_text(path).text, file), file, draft)
    else:
        sheets.read(csv_grid(read_text(path).text, file))


def _is_graph(path: Path) -> bool:
    return path.suffix.lower() in _GRAPHS or (path.suffix.lower() == ".json" and '"@id"' in read_text(path).text)


def _name_nodes(sheets: Sheets) -> None:
    """Where several sheets name no node, each sheet is one."""
    nameless = [row for row in sheets.rows if not row.node]
    if len({(row.at.file, row.at.sheet) for row in nameless}) > 1:
        for row in nameless:
            row.node = row.at.sheet or Path(row.at.file).stem


@contextmanager
def _opened(text: str, site: Mapping[str, str], source: Path) -> Iterator[StudyFiles]:
    """The study as it will be read from disk, so that one that would not open is never written."""
    with TemporaryDirectory() as scratch:
        for name, content in {**site, "study.yaml": text}.items():
            Path(scratch, name).parent.mkdir(exist_ok=True)
            write_file(Path(scratch, name), content)
        try:
            yield load_study(Path(scratch, "study.yaml"))
        except InputError as error:
            raise InputError(*(Fault(fault.message, fault.remedy, str(source)) for fault in error.faults)) from None


def _audited(
    files: StudyFiles, placed: Sequence[Placed], sheets: Sheets, draft: Draft
) -> tuple[CheckResult, tuple[AuditedRow, ...]]:
    checker, study, entries = Checker(rulebook_of(files)), files.study, draft.register.entries
    result = if_tested = checker.check(study)
    # A missing test interval is the first reason for a refusal, and would hide every dependence behind it.
    if untested := {id: study.measures[id].but(self_testing=True) for id in _untested(result)}:
        if_tested = checker.check(study.but(measures=study.measures | untested))
    credited = {id for scenario in result.scenarios for id in scenario.credited}
    for entry in (entries[id] for id in entries if id in credited):
        if entry.type_inferred and not entry.intervals and not entry.self_testing:
            kind = files.vocabulary.label("measure-type", entry.type)
            draft.log.note(
                entry.at,
                tr(
                    f"{quoted(entry.name)} was taken for a {kind}, which is credited without a test.",
                    f"{quoted(entry.name)} est prise pour une {kind}, créditée sans test.",
                ),
            )
    found, tested = ({scenario.id: scenario for scenario in checked.scenarios} for checked in (result, if_tested))
    audit = Audit(placed, found, tested, draft.log)
    for total in sheets.totals:
        audit.check_total(total)
    return result, audit.rows()


def _untested(result: CheckResult) -> list[str]:
    return [measure.id for measure in result.measures if measure.is_refused_as("untested")]


def _imported(output: Path, study: Study, result: CheckResult, audit: tuple[AuditedRow, ...], log: Log) -> Imported:
    verdicts = Counter(scenario.verdict for scenario in result.scenarios)
    return Imported(
        study=output,
        subsystems=len(study.subsystems),
        measures=len(study.measures),
        accidents=len(study.accidents),
        scenarios=len(result.scenarios),
        gaps=verdicts["gap"],
        incomplete=verdicts["incomplete"],
        tables=tuple(log.tables),
        audit=audit,
        doubts=tuple(log.doubts),
        notes=tuple(log.notes),
        left_out=tuple(log.left_out),
    )


def _refuse_unusable(output: Path, *values: Fraction | None) -> None:
    if output.suffix.lower() in _NOT_STUDIES:
        message = tr("The study is written in YAML.", "L'étude est écrite en YAML.")
        raise InputError(Fault(message, tr("End its name in .yaml.", "Nommez-la en .yaml."), str(output)))
    if any(value is not None and value <= 0 for value in values):
        message = tr(
            "A test interval or a target must be above 0.", "Un intervalle de test ou une cible doit dépasser 0."
        )
        raise InputError(Fault(message, tr("Write it like '1 yr' or 1e-4.", "Écrivez par exemple '1 an' ou 1e-4.")))


def _nothing_found(source: Path, sheets: Sheets, log: Log) -> InputError:
    if log.tables:
        message = tr("There is a header, but no row to import.", "Il y a un en-tête, mais aucune ligne à importer.")
        return InputError(Fault(message, tr("Fill it in first.", "Remplissez d'abord le tableau."), str(source)))
    seen = ", ".join(quoted(heading, 25) for heading in sheets.headings[:12])
    message = tr("No worksheet or list was recognised.", "Aucun tableau ni aucune liste n'a été reconnu.")
    message += tr(f" The fullest row holds {seen}.", f" La ligne la plus remplie contient {seen}.") if seen else ""
    remedy = tr(
        "Name the columns, like --map B=cause --map C=consequence, or start from "
        "'causetree import --template FILE.xlsx'.",
        "Nommez les colonnes (--map B=cause --map C=consequence), ou partez de "
        "'causetree import --template FICHIER.xlsx'.",
    )
    return InputError(Fault(message, remedy, str(source)))
