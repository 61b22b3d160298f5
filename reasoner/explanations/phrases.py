"""Small pieces of wording that several pages and the drawings share."""

import re
from collections import Counter
from collections.abc import Iterable
from fractions import Fraction

from ontology.language import counted, tr
from ontology.model.expertise import Expertise
from ontology.model.fields import Adoptable, Described
from ontology.numbers import show
from ontology.quantities import DURATION, Dimension
from reasoner.explanations.page import Span
from reasoner.lopa.results import Verdict
from reasoner.lopa.wording import per_year
from reasoner.values import TYPICAL_ID, MeasureValue


def colon(lead: str, rest: str) -> str:
    return lead + tr(": ", "\u00a0: ") + rest


def semicolons(pieces: Iterable[str]) -> str:
    return tr("; ", "\u00a0; ").join(pieces)


def number(value: Fraction | None) -> str:
    return "?" if value is None else show(value)


def percent(share: Fraction) -> str:
    return f"{show(100 * share)} %" if share >= Fraction(1, 1000) or not share else "< 0.1 %"


def tally(verdicts: Iterable[Verdict]) -> str:
    counts = Counter(verdicts)
    return ", ".join(counted(counts[verdict], noun) for verdict, noun in verdict_nouns().items() if counts[verdict])


def verdict_nouns() -> dict[Verdict, str]:
    """Worst first, each as `counted` takes it."""
    return {
        "gap": tr("gap|gaps", "écart|écarts"),
        "incomplete": tr("incomplete|incomplete", "incomplet|incomplets"),
        "met": tr("met|met", "atteint|atteints"),
    }


def id_and_name(id: str, name: str) -> str:
    return id if name in ("", id) else f"{id} – {name}"


def titled(id: str, record: Described) -> str:
    return id_and_name(id, record.label)


def named(id: str, name: str) -> tuple[Span, str]:
    """A cell with an id above its name."""
    return Span(id, "strong"), "" if name == id else name


def description(record: Described) -> str:
    return tr(record.description or record.description_fr, record.description_fr)


def amount(value: Fraction | None, dimension: Dimension) -> str:
    """As the study gives it."""
    return "" if value is None else dimension.write(value)


def duration(years: Fraction) -> str:
    """In the largest unit that gives a whole number."""
    units = [(1, "yr|yr", "an|ans"), (12, "month|months", "mois|mois"), (365, "day|days", "jour|jours")]
    for size, english, french in [*units, (8760, "h|h", "h|h")]:
        if (years * size).denominator == 1:
            return counted(int(years * size), tr(english, french))
    return DURATION.write(years)


def measure_value(measure: MeasureValue) -> str:
    """Its stated number, and the one that counts if that is another."""
    if measure.stated is None or measure.counted is None:
        return ""
    shown = per_year if measure.kind == "failure-rate" else show
    number = shown(measure.stated)
    if measure.because:
        number += tr(", counts as ", ", compte pour ") + shown(measure.counted)
    if measure.kind != "failure-rate":
        return ("PFD " if measure.kind == "pfd" else tr("unavailability ", "indisponibilité ")) + number
    restored = (
        "" if measure.restore_time is None else tr(", restored in ", ", rétablie en ") + duration(measure.restore_time)
    )
    return tr("fails ", "défaillance ") + number + restored


def unreviewed(record: Adoptable) -> Span:
    return Span(tr("suggested, not reviewed", "suggestion non revue") if record.suggested else "", "doubtful")


def basis_label(expertise: Expertise, basis: str) -> str:
    """The authority for a number, with each typical value that it names spelt out."""

    def spelt(id: re.Match[str]) -> str:
        typical = expertise.typical_values.get(id[0])
        return colon(tr("typical value", "valeur type"), typical.label) if typical else id[0]

    return TYPICAL_ID.sub(spelt, basis)
