"""PLANOP's interaction matrices: of some substances or the whole catalogue, of a subsystem, and of one substance."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, product

from ontology.field_names import field_name
from ontology.language import tr
from ontology.model.catalogue import Catalogue
from ontology.model.plant import Subsystem
from reasoner.chemistry.interactions import WORST_FIRST, Interaction, Verdict, interaction, own_reactions


@dataclass(frozen=True, slots=True)
class MatrixSubstance:
    """`frequent` is true if it stands in the matrix only because it can get in almost anywhere."""

    id: str
    name: str
    known: bool
    frequent: bool


@dataclass(frozen=True, slots=True)
class MatrixReaction:
    """A named reaction. `chosen` is true if the subsystem lists it among those that can really occur there."""

    id: str
    name: str
    description: str
    chosen: bool
    cause_sources: tuple[str, ...]
    release_steps: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class InteractionMatrix:
    """`verdict` is that of the worst pair. `reactions` also holds those that one substance undergoes alone."""

    verdict: Verdict
    substances: tuple[MatrixSubstance, ...]
    pairs: tuple[Interaction, ...]
    reactions: tuple[MatrixReaction, ...]
    warnings: tuple[str, ...]


def matrix(
    catalogue: Catalogue, names: Sequence[str], *, frequent: bool = False, chosen: Sequence[str] = ()
) -> InteractionMatrix:
    """Every two of these substances; and each with the frequent ones, which are not paired among themselves."""
    ids = _ids(catalogue, names)
    added = [id for id in catalogue.frequent if id not in ids] if frequent else []
    return _matrix(catalogue, ids, added, (*combinations(ids, 2), *product(ids, added)), chosen, frequent=True)


def subsystem_matrix(catalogue: Catalogue, subsystem: Subsystem, also: Sequence[str] = ()) -> InteractionMatrix:
    """Its contents, wanted or not, with the frequent substances; its own `reactions` are marked as chosen."""
    names = [*(content.substance for content in subsystem.contents), *also]
    return matrix(catalogue, names, frequent=True, chosen=subsystem.reactions)


def substance_matrix(catalogue: Catalogue, *names: str) -> InteractionMatrix:
    """A substance, or each of several, against every other in the catalogue."""
    ids = _ids(catalogue, names)
    others = [id for id in catalogue.substances if id not in ids]
    return _matrix(catalogue, ids, others, (*combinations(ids, 2), *product(ids, others)), (), frequent=False)


def catalogue_matrix(catalogue: Catalogue) -> InteractionMatrix:
    return matrix(catalogue, list(catalogue.substances))


def _ids(catalogue: Catalogue, names: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(catalogue.find(name) or name for name in names))


def _matrix(
    catalogue: Catalogue,
    ids: Sequence[str],
    added: Sequence[str],
    couples: Iterable[tuple[str, str]],
    chosen: Sequence[str],
    frequent: bool,
) -> InteractionMatrix:
    pairs = tuple(interaction(catalogue, a, b) for a, b in couples)
    met = (*(id for pair in pairs for id in pair.reactions), *(id for a in ids for id in own_reactions(catalogue, a)))
    known = {id: catalogue.reactions[id] for id in (*chosen, *met) if id in catalogue.reactions}
    reactions = tuple(
        MatrixReaction(
            id,
            reaction.label or reaction.fr or id,
            tr(reaction.description, reaction.description_fr),
            id in chosen,
            reaction.cause_sources,
            reaction.release_steps,
        )
        for id, reaction in known.items()
    )
    members = tuple(
        MatrixSubstance(id, catalogue.label(id), id in catalogue.substances, frequent and id in added)
        for id in (*ids, *added)
    )
    warnings = tuple(_warnings(catalogue, ids, chosen))
    verdicts: set[Verdict] = {pair.verdict for pair in pairs}
    if warnings or not pairs:
        verdicts.add("unknown")
    return InteractionMatrix(min(verdicts, key=WORST_FIRST.index), members, pairs, reactions, warnings)


def _warnings(catalogue: Catalogue, ids: Sequence[str], chosen: Sequence[str]) -> Iterator[str]:
    if not ids:
        yield tr(
            f"No substance is listed: add its {field_name('contents')}.",
            f"Aucune substance n'est indiquée : ajoutez son {field_name('contents')}.",
        )
    yield from (catalogue.why_unknown(id) for id in ids if id not in catalogue.substances)
    for id in chosen:
        if id not in catalogue.reactions:
            yield tr(f"The reaction '{id}' is not defined.", f"La réaction '{id}' n'est pas définie.")
    for id, reaction in catalogue.reactions.items():
        # A misspelt substance would keep the reaction out of the very cell that it was written for.
        if id in chosen or any(name in ids for name in reaction.substances):
            for name in reaction.substances:
                if name not in catalogue.substances and name not in ids:
                    yield tr(f"Reaction '{id}': ", f"Réaction '{id}' : ") + catalogue.why_unknown(name)
