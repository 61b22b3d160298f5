"""How a regulatory criterion carries its authority, and how a verdict records the criteria that it used."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Generic, Literal, TypeVar

from ontology.language import capital, tr
from ontology.model.fields import Described, Record

CRITERIA_FORMAT = "causetree-criteria/1"

T = TypeVar("T")
R = TypeVar("R", bound=Record)
Provenance = Literal["reconstructed", "read-as", "ours"]


class Criterion(Described):
    """A rule and its `source`. Without a `flag` it stands as printed there; `description` says what was done to it."""

    source: str
    flag: Provenance | None = None


class Valued(Criterion, Generic[T]):
    """A criterion that is one value, list or record, such as `Valued[Frequency]`."""

    value: T


class Criteria(Record):
    """A regime's criteria file. Each regime adds its own criteria as fields."""

    format: str


@dataclass(frozen=True, slots=True)
class UsedCriterion:
    """A criterion that a verdict rests on. The flag `study` means that the study set it; `caveat` words the flag."""

    id: str
    name: str
    source: str
    flag: Provenance | Literal["study"] | None
    caveat: str
    note: str


class CriteriaLog:
    """Hands out criteria during one verdict, the study's own first, and remembers which were used."""

    def __init__(self) -> None:
        self._used: dict[str, UsedCriterion] = {}

    def value(self, id: str, criterion: Valued[T], override: T | None = None) -> T:
        self.note(id, criterion, overridden=override is not None)
        return criterion.value if override is None else override

    def table(self, id: str, criterion: Criterion, shipped: R, override: Record | None) -> R:
        """A criterion of several figures, of which the study may set only some."""
        stated = {key: value for key, value in override or () if value is not None}
        self.note(id, criterion, overridden=bool(stated))
        return shipped.but(**stated)

    def note(self, id: str, criterion: Criterion, *, overridden: bool = False) -> None:
        if id not in self._used:
            flag: Provenance | Literal["study"] | None = "study" if overridden else criterion.flag
            source = tr("this study", "cette étude") if overridden else criterion.source
            note = "" if overridden else tr(criterion.description, criterion.description_fr)
            self._used[id] = UsedCriterion(id, criterion.label or id, source, flag, _caveat(flag), note)

    def include(self, used: Iterable[UsedCriterion]) -> None:
        """Take in what a part of the verdict logged for itself."""
        self._used |= {criterion.id: criterion for criterion in used}

    @property
    def used(self) -> tuple[UsedCriterion, ...]:
        return tuple(self._used.values())


def rests_on_reconstruction(used: Iterable[UsedCriterion]) -> bool:
    return any(criterion.flag == "reconstructed" for criterion in used)


def caveats(used: Iterable[UsedCriterion]) -> tuple[str, ...]:
    """One sentence for each flag in use, naming its criteria."""
    names: dict[str, dict[str, None]] = {}
    for criterion in used:
        if criterion.caveat:
            names.setdefault(criterion.caveat, {})[criterion.name] = None
    colon, between = tr(": ", " : "), tr("; ", " ; ")
    return tuple(f"{capital(caveat)}{colon}{between.join(named)}." for caveat, named in names.items())


def _caveat(flag: str | None) -> str:
    return {
        "reconstructed": tr(
            "reconstructed and unverified, to be checked against the publication",
            "valeur reconstituée, non vérifiée, à contrôler dans la publication",
        ),
        "read-as": tr("our reading of the publication", "notre lecture de la publication"),
        "ours": tr("our choice, where the publication is silent", "notre choix, là où la publication se tait"),
        "study": tr("set by this study", "valeur fixée par cette étude"),
    }.get(flag or "", "")
