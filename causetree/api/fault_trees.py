"""The exact probability of an Open-PSA fault tree's top event."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import isfinite

from causetree.api.studies import FilePath, files_to_read
from causetree.exchange.open_psa.reader import YEAR_IN_HOURS, read_fault_tree
from causetree.limits.process import StoppedError, call_within
from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.numbers import show
from reasoner.fault_trees.analysis import solve

TIME_LIMIT = 60.0
MEMORY_LIMIT = 4096.0


@dataclass(frozen=True)
class CutSet:
    events: tuple[str, ...]
    probability: float


@dataclass(frozen=True)
class FaultTreeResult:
    """`mission_time` is in hours. `cut_sets` are the likeliest minimal ones; all are counted if any are asked for."""

    top: str
    name: str
    probability: float
    mission_time: float
    engine: str
    cut_sets: tuple[CutSet, ...]
    cut_set_count: int | None


def fta(
    files: FilePath | Sequence[FilePath],
    *,
    top: str | None = None,
    mission_time: float = YEAR_IN_HOURS,
    cut_sets: int = 0,
    time_limit: float = TIME_LIMIT,
    memory_limit: float = MEMORY_LIMIT,
) -> FaultTreeResult:
    """The `.probability` of the top event. The mission time is in hours, and the limits are in seconds and MB."""
    if not (isfinite(mission_time) and mission_time > 0 and time_limit > 0 and memory_limit > 0 and cut_sets >= 0):
        raise InputError(
            Fault(
                tr("A setting is out of range.", "Un réglage est hors limites."),
                tr(
                    "The mission time and the limits must be above 0, and the number of cut sets at least 0.",
                    "Le temps de mission et les limites doivent dépasser 0, et le nombre de coupes valoir au moins 0.",
                ),
            )
        )
    paths = files_to_read(files)
    tree = read_fault_tree(paths, top, mission_time)
    try:
        solution = call_within(time_limit, memory_limit * 2**20, solve, tree, min(cut_sets, 2**31 - 1))
    except StoppedError as stop:
        message, remedy = _why_stopped(stop, tree.top, time_limit, memory_limit)
        if cut_sets:
            remedy += tr(" Without --cut-sets, less is needed.", " Sans --cut-sets, il en faut moins.")
        raise InputError(Fault(message, remedy, str(paths[0]))) from None
    listed = tuple(CutSet(events, probability) for probability, events in solution.cut_sets)
    return FaultTreeResult(
        tree.top, tree.label, solution.probability, mission_time, solution.engine, listed, solution.cut_set_count
    )


def _why_stopped(stop: StoppedError, top: str, seconds: float, megabytes: float) -> tuple[str, str]:
    lead = tr(f"No probability for '{top}': ", f"Pas de probabilité pour '{top}' : ")
    smaller = tr(", or compute a smaller gate with --top.", ", ou calculez une porte plus petite avec --top.")
    if stop.reason == "time":
        limit = show(seconds, 6)
        reason = tr(f"the time limit of {limit} s was reached.", f"la limite de temps de {limit} s est atteinte.")
        return lead + reason, tr("Raise --time-limit", "Augmentez --time-limit") + smaller
    if stop.reason == "memory":
        limit = show(megabytes, 6)
        reason = tr(f"the memory limit of {limit} MB was reached.", f"la limite de mémoire de {limit} Mo est atteinte.")
        return lead + reason, tr("Raise --memory-limit", "Augmentez --memory-limit") + smaller
    reason = tr(f"the calculation ended early ({stop.detail}).", f"le calcul s'est arrêté trop tôt ({stop.detail}).")
    return lead + reason, tr("Memory may have run out: free some", "La mémoire a pu manquer : libérez-en") + smaller
