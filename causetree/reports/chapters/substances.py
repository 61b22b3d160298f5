"""The substances of the study, and each subsystem's interaction matrix."""

from collections.abc import Sequence

from causetree.loaded_study import LoadedStudy
from causetree.reports.inputs import Inputs
from ontology.language import tr
from ontology.model.catalogue import Catalogue
from ontology.numbers import show
from reasoner.chemistry.interactions import WORST_FIRST, Verdict, verdict_label
from reasoner.chemistry.matrices import Matrix, MatrixSubstance, subsystem_matrix
from reasoner.explanations.page import Content, Heading, Image, Page, Paragraph, Row, Span, Table, Together, Tone
from reasoner.explanations.phrases import colon, titled

COLUMNS_ACROSS = 6

_TONES: dict[Verdict, Tone | None] = {
    "incompatible": "bad",
    "caution": "doubtful",
    "unknown": "doubtful",
    "no-known-reaction": None,
}


def substances(assessed: LoadedStudy, inputs: Inputs) -> Page:
    catalogue, holders = assessed.catalogue, assessed.holders
    if not holders:
        yield Paragraph(tr("No subsystem lists its contents.", "Aucun sous-système n'indique son contenu."), "doubtful")
        return
    yield Table(
        [
            "Substance",
            "Classification (CLP)",
            tr("Properties", "Propriétés"),
            tr("Held in", "Présente dans"),
        ],
        [Row([*_described(catalogue, id), tuple(places)]) for id, places in holders.items()],
    )
    for id in holders:
        if id in catalogue.substances and (source := inputs.picture(catalogue.substances[id].illustration)):
            yield Together([Heading(catalogue.label(id), 4), Image(catalogue.label(id), source)])
    yield Paragraph(
        tr(
            "Each matrix below sets a subsystem's contents against each other, and against the substances that can "
            "get in almost anywhere (*). 'No known reaction' is not a proof of compatibility.",
            "Chaque matrice ci-dessous croise le contenu d'un sous-système avec lui-même, et avec les substances qui "
            "peuvent entrer presque partout (*). « Aucune réaction connue » ne prouve pas la compatibilité.",
        )
    )
    for id, subsystem in assessed.study.subsystems.items():
        if subsystem.contents:
            heading = Heading(colon("Interactions", titled(id, subsystem)))
            yield from _matrix(heading, subsystem_matrix(catalogue, subsystem))


def _described(catalogue: Catalogue, id: str) -> list[Content]:
    substance = catalogue.substances.get(id)
    if substance is None:
        return [Span(id, "strong"), Span(tr("unknown substance", "substance inconnue"), "doubtful"), ""]
    known = substance.classification
    classes = tr("; ", "\u00a0; ").join(dict.fromkeys(hazard.label for hazard in known.hazards))
    unclassified = "" if known.missing or known.statements else tr("not classified", "non classée")
    temperatures = {
        tr("boiling point", "ébullition"): substance.boiling_point,
        tr("flash point", "point d'éclair"): substance.flash_point,
        tr("autoignition", "auto-inflammation"): substance.autoignition_temperature,
        tr("decomposition", "décomposition"): substance.decomposition_temperature,
    }
    return [
        (Span(catalogue.label(id), "strong"), Span(f"CAS {substance.cas}" if substance.cas else "", "quiet")),
        (
            classes or unclassified,
            Span(", ".join(sorted(filter(None, known.statements))), "quiet"),
            Span(tr("hazards incomplete", "dangers incomplets") if known.missing else "", "doubtful"),
        ),
        tuple(f"{name} {show(value, 4)}\u00a0°C" for name, value in temperatures.items() if value is not None),
    ]


def _matrix(heading: Heading, matrix: Matrix) -> Page:
    names = {each.id: each.name for each in matrix.substances}
    held = [each for each in matrix.substances if not each.frequent]
    grids = [_grid(matrix, held[start : start + COLUMNS_ACROSS]) for start in range(0, len(held), COLUMNS_ACROSS)]
    yield Together([heading, grids[0]])
    yield from grids[1:]
    pairs = sorted((pair for pair in matrix.pairs if _TONES[pair.verdict]), key=lambda p: WORST_FIRST.index(p.verdict))
    if pairs:
        yield Table(
            [tr("Pair", "Couple"), "Verdict", tr("Why", "Pourquoi")],
            [
                Row(
                    [
                        f"{names[pair.a]} + {names[pair.b]}",
                        Span(verdict_label(pair.verdict), _TONES[pair.verdict]),
                        " ".join(pair.because),
                    ]
                )
                for pair in pairs
            ],
        )
    if chosen := tr("; ", "\u00a0; ").join(reaction.name for reaction in matrix.reactions if reaction.chosen):
        yield Paragraph(colon(tr("Reactions that can occur here", "Réactions possibles ici"), chosen))
    if matrix.warnings:
        yield Paragraph(matrix.warnings, "doubtful")


def _grid(matrix: Matrix, across: Sequence[MatrixSubstance]) -> Table:
    verdicts = {frozenset((pair.a, pair.b)): pair.verdict for pair in matrix.pairs}
    rows = []
    for down in matrix.substances:
        found = [verdicts.get(frozenset((down.id, each.id))) for each in across]
        cells = [verdict_label(verdict) if verdict else "–" for verdict in found]
        shades = [_TONES[verdict] if verdict else "neutral" for verdict in found]
        rows.append(Row([Span(down.name + " *" * down.frequent, "strong"), *cells], shades=[None, *shades]))
    return Table(["", *(each.name for each in across)], rows, "grid")
