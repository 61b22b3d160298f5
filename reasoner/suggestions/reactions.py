"""What a subsystem's contents can do to one another, and with the substances that are found everywhere."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations

from ontology.language import did_you_mean, tr
from ontology.model.catalogue import Catalogue
from ontology.model.plant import Subsystem
from reasoner.chemistry.interactions import WORST_FIRST, Interaction, interaction, own_reactions
from reasoner.suggestions.holdings import Holding
from reasoner.suggestions.knowledge import EntryKey, tied_entries
from reasoner.suggestions.results import Notice, SuggestedReaction
from reasoner.suggestions.wording import in_a_sentence, quoted


@dataclass
class Chemistry:
    """`effects` and `ties` each name, in words, the reaction that they come from."""

    effects: dict[str, str] = field(default_factory=dict)
    ties: dict[EntryKey, str] = field(default_factory=dict)
    possible_ties: dict[EntryKey, str] = field(default_factory=dict)
    """Those that need a frequent substance, such as water, to get in; each names that substance."""
    unknown: bool = False
    """Whether some reaction among the contents cannot be ruled out."""
    reactions: list[SuggestedReaction] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)


def chemistry_of(catalogue: Catalogue, subsystem: Subsystem, holdings: Sequence[Holding]) -> Chemistry:
    chemistry = Chemistry(unknown=not subsystem.contents)
    known = list(dict.fromkeys(holding.id for holding in holdings if holding.id and holding.likelihood == 1))
    names = list(
        dict.fromkeys(catalogue.find(content.substance) or content.substance for content in subsystem.contents)
    )
    for id in subsystem.reactions:
        if id in catalogue.reactions:
            _take_named(chemistry, catalogue, id, tr("Stated for this subsystem.", "Déclarée pour ce sous-système."))
            chemistry.effects |= dict.fromkeys(catalogue.reactions[id].effects, _the_reaction(catalogue, id))
            chemistry.unknown |= not catalogue.reactions[id].effects
        else:
            message = tr(f"'{id}' is not a known reaction. ", f"'{id}' n'est pas une réaction connue. ")
            chemistry.notices.append(
                Notice("unknown-reaction", id, (message + did_you_mean(id, catalogue.reactions)).strip())
            )
            chemistry.unknown = True
    for pair in (interaction(catalogue, a, b) for a, b in combinations(names, 2)):
        chemistry.unknown |= pair.verdict == "unknown"
        chemistry.effects = dict.fromkeys(pair.effects, _meeting(catalogue, pair)) | chemistry.effects
        chemistry.ties = dict(_ties(catalogue, pair.reactions)) | chemistry.ties
        if pair.verdict != "no-known-reaction":
            chemistry.reactions.append(_suggested(catalogue, pair, False))
    for substance in known:
        alone = tr(
            f"{catalogue.label(substance)} needs nothing else.",
            f"{catalogue.label(substance)} : aucun autre produit n'est nécessaire.",
        )
        for id in own_reactions(catalogue, substance):
            if id not in subsystem.reactions:
                _take_named(chemistry, catalogue, id, alone)
        for pair in (interaction(catalogue, substance, other) for other in catalogue.frequent if other not in names):
            chemistry.possible_ties |= {entry: catalogue.label(pair.b) for entry, _ in _ties(catalogue, pair.reactions)}
            if pair.verdict != "no-known-reaction":
                chemistry.reactions.append(_suggested(catalogue, pair, True))
    chemistry.reactions.sort(key=lambda reaction: (reaction.frequent, WORST_FIRST.index(reaction.verdict)))
    return chemistry


def _take_named(chemistry: Chemistry, catalogue: Catalogue, id: str, because: str) -> None:
    reaction = catalogue.reactions[id]
    chemistry.ties = dict(_ties(catalogue, [id])) | chemistry.ties
    chemistry.reactions.append(
        SuggestedReaction(
            id, reaction.label or id, reaction.substances, reaction.verdict, reaction.effects, because, named=True
        )
    )


def _ties(catalogue: Catalogue, reactions: Sequence[str]) -> Iterator[tuple[EntryKey, str]]:
    for id in reactions:
        entries = tied_entries(catalogue.reactions[id].cause_sources, catalogue.reactions[id].release_steps)
        yield from ((entry, _the_reaction(catalogue, id)) for entry in entries)


def _the_reaction(catalogue: Catalogue, id: str) -> str:
    return tr("the reaction ", "la réaction ") + quoted(catalogue.reactions[id].label or id)


def _meeting(catalogue: Catalogue, pair: Interaction) -> str:
    a, b = (in_a_sentence(catalogue.label(id)) for id in (pair.a, pair.b))
    return tr(f"{a} with {b}", f"le mélange {a} + {b}")


def _suggested(catalogue: Catalogue, pair: Interaction, frequent: bool) -> SuggestedReaction:
    id = pair.reactions[0] if pair.reactions else f"{pair.a}+{pair.b}"
    name = f"{catalogue.label(pair.a)} + {in_a_sentence(catalogue.label(pair.b))}"
    return SuggestedReaction(id, name, (pair.a, pair.b), pair.verdict, pair.effects, " ".join(pair.because), frequent)
