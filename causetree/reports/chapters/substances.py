"""The substances of the study, and how they react with each other."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from causetree.loaded_study import LoadedStudy
from causetree.rendering.sections import in_annex, on_paper
from causetree.reports.inputs import Inputs
from ontology.language import tr
from ontology.model.catalogue import Catalogue
from ontology.numbers import show
from reasoner.chemistry.interactions import WORST_FIRST, Interaction
from reasoner.chemistry.matrices import InteractionMatrix, MatrixSubstance
from reasoner.explanations.interactions import interaction_badge, pair_item
from reasoner.explanations.page import Content, Heading, Image, Page, Paragraph, Row, Section, Span, Table, Together
from reasoner.explanations.phrases import colon, semicolons, titled

COLUMNS_ACROSS = 6


def substances(assessed: LoadedStudy, inputs: Inputs) -> Page:
    catalogue, holders = assessed.catalogue, assessed.holders
    if not holders:
        yield Paragraph(tr("No subsystem lists its contents.", "Aucun sous-système n'indique son contenu."), "doubtful")
        return
    yield Table(
        ["Substance", "Classification (CLP)", tr("Properties", "Propriétés"), tr("Held in", "Présente dans")],
        [Row([*_described(catalogue, id), ", ".join(places)]) for id, places in holders.items()],
    )
    for id in holders:
        if id in catalogue.substances and catalogue.substances[id].illustration in inputs.pictures:
            yield Image(catalogue.label(id), inputs.pictures[catalogue.substances[id].illustration])
    found = assessed.matrices
    yield from on_paper([_pairs(catalogue, found)])
    yield Paragraph(_screening())
    for key, matrix in found.items():
        if chosen := semicolons(reaction.name for reaction in matrix.reactions if reaction.chosen):
            yield Paragraph(colon(tr(f"Reactions that can occur in {key}", f"Réactions possibles dans {key}"), chosen))
    yield Paragraph(tuple(colon(key, words) for key in found for words in found[key].warnings), "doubtful")


def matrices(assessed: LoadedStudy) -> Page:
    """For the annex: each subsystem's matrix, and the reasons that the list of pairs only counts."""
    found = assessed.matrices
    if found:
        yield Paragraph(_screening())
    for key, matrix in found.items():
        held = [each for each in matrix.substances if not each.frequent]
        grids = [_grid(matrix, held[start : start + COLUMNS_ACROSS]) for start in range(0, len(held), COLUMNS_ACROSS)]
        yield Together([Heading(titled(key, assessed.study.subsystems[key])), grids[0]])
        yield from grids[1:]
    if reasons := list(in_annex([_pairs(assessed.catalogue, found)])):
        yield from (Heading(tr("Further reasons", "Autres raisons")), *reasons)


def _screening() -> str:
    return tr(
        "A subsystem's contents are set against each other, and against the substances that it does not hold but that "
        "can get in almost anywhere (*). That a pair has no known reaction is not a proof of compatibility.",
        "Le contenu d'un sous-système est croisé avec lui-même, et avec les substances qu'il ne contient pas mais qui "
        "peuvent entrer presque partout (*). L'absence de réaction connue ne prouve pas la compatibilité.",
    )


def _pairs(catalogue: Catalogue, found: dict[str, InteractionMatrix]) -> Section:
    """Each pair that is not cleared, once, with where it occurs. Reasons that pairs share are given for the first."""
    pairs: dict[frozenset[str], Interaction] = {}
    places = defaultdict(list)
    for key, matrix in found.items():
        intruders = {each.id for each in matrix.substances if each.frequent}
        for pair in matrix.pairs:
            both = frozenset((pair.a, pair.b))
            if pair.verdict != "no-known-reaction":
                pairs.setdefault(both, pair)
                places[both].append(f"{key}*" if both & intruders else key)
    items, first_with = [], dict[Interaction, str]()
    for both, pair in sorted(pairs.items(), key=lambda entry: WORST_FIRST.index(entry[1].verdict)):
        item = replace(pair_item(pair, catalogue), figures={tr("Where", "Où"): ", ".join(places[both])})
        first = first_with.setdefault(replace(pair, a="", b=""), item.id)
        if first != item.id:
            item = replace(item, reasons=[tr(f"As for {first}.", f"Comme pour {first}.")], working=tuple)
        items.append(item)
    return Section(tr("Reactive or unknown pairs", "Couples réactifs ou inconnus"), items, tr("Pair", "Couple"))


def _described(catalogue: Catalogue, id: str) -> list[Content]:
    substance = catalogue.substances.get(id)
    if substance is None:
        return [Span(id, "strong"), Span(tr("unknown substance", "substance inconnue"), "doubtful"), ""]
    known = substance.classification
    classes = semicolons(dict.fromkeys(hazard.label for hazard in known.hazards))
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
        ", ".join(f"{name} {show(value, 4)}\u00a0°C" for name, value in temperatures.items() if value is not None),
    ]


def _grid(matrix: InteractionMatrix, across: Sequence[MatrixSubstance]) -> Table:
    verdicts = {frozenset((pair.a, pair.b)): pair.verdict for pair in matrix.pairs}
    rows = []
    for down in matrix.substances:
        found = [verdicts.get(frozenset((down.id, each.id))) for each in across]
        cells = [interaction_badge(verdict) if verdict else "–" for verdict in found]
        rows.append(Row([Span(f"{down.name}*" if down.frequent else down.name, "strong"), *cells]))
    return Table(["", *(each.name for each in across)], rows, "grid")
