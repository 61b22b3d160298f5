"""What the pages of all the verdicts share: badges, the cautions under a headline, and the closing notes."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from ontology.language import tr
from ontology.missing import Missing
from ontology.model.criteria import UsedCriterion, caveats, rests_on_reconstruction
from ontology.places import Address
from reasoner.explanations.page import Headline, Item, Page, Section, Span
from reasoner.explanations.phrases import colon
from reasoner.values import Waiver

MOST_LISTED = 30
OCCURRENCE = ("name", "release", "phenomenon", "probability", "step", "frequency", "basis")
"""The keys of an accident that every regime reads."""
COSTS = ("name", "regime", "investment", "running_cost", "lifetime", "after", "adds", "pfd")
"""And those of an option."""


def badge(label: str, verdict: str, bad: Collection[str] = ()) -> Span:
    """`bad` are a regime's own words for a failure. A verdict that is in no list here calls for attention."""
    if verdict in ("acceptable", "met", "green"):
        return Span(label, "good")
    if verdict in ("unacceptable", "gap", "red") or verdict in bad:
        return Span(label, "bad")
    return Span(label, "unknown" if verdict in ("incomplete", "undecided", "grey") else "doubtful")


def enter_next(missing: Sequence[str]) -> str:
    return colon(tr("Enter next", "À saisir d'abord"), missing[0]) if missing else ""


def cautions(headline: Headline) -> Iterator[str]:
    """What keeps a verdict from being read by itself."""
    if headline.missing:
        yield enter_next(headline.missing)
    if headline.warnings:
        count = len(headline.warnings)
        yield tr(f"Read it with its notes ({count}).", f"À lire avec ses remarques ({count}).")
    if rests_on_reconstruction(headline.criteria):
        yield tr(
            "Rests on reconstructed criteria, to be checked against the publication.",
            "Repose sur des critères reconstitués, à contrôler dans la publication.",
        )


def sentences(heading: str, lines: Iterable[str], *, folded: bool = False, most: int | None = None) -> Section:
    return Section(heading, [Item("", line) for line in lines], folded=folded, most=most)


def closing(
    missing: Iterable[str],
    warnings: Iterable[str],
    criteria: Iterable[UsedCriterion],
    ruled_out: Iterable[Waiver] = (),
) -> Page:
    """What ends every verdict."""
    needs = [Item("", words, missing=[words] if isinstance(words, Missing) else []) for words in missing]
    yield Section(tr("Missing", "Données manquantes"), needs, tone="unknown", most=MOST_LISTED)
    waivers = [Item("", waiver.briefly, address=_record_of(waiver)) for waiver in ruled_out]
    yield Section(tr("Ruled out", "Écarté de l'étude"), waivers, folded=True)
    yield sentences(tr("Notes", "Remarques"), warnings, folded=True, most=MOST_LISTED)
    yield sentences(tr("Caveats on the criteria", "Réserves sur les critères"), caveats(criteria), folded=True)


def criteria_section(heading: str, criteria: Iterable[UsedCriterion], settings: Address = ()) -> Section:
    """Each criterion with its source. `settings` is where a study can set its own."""
    flags = {
        None: Span(tr("as published", "tel que publié"), "quiet"),
        "reconstructed": Span(tr("reconstructed, unverified", "reconstitué, non vérifié"), "doubtful"),
        "read-as": Span(tr("our reading", "notre lecture"), "neutral"),
        "ours": Span(tr("our choice", "notre choix"), "neutral"),
        "study": Span(tr("set by this study", "fixé par l'étude"), "doubtful"),
    }
    items = [
        Item("", used.name, flags[used.flag], reasons=[used.note, colon("Source", used.source)], address=settings)
        for used in {used.id: used for used in criteria}.values()
    ]
    return Section(heading, items, tr("Criterion", "Critère"), verdict_heading=tr("Status", "Statut"), folded=True)


def _record_of(waiver: Waiver) -> Address:
    return waiver.address[:2] if "ruled_out" in waiver.address else waiver.address
