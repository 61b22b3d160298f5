"""`causetree fta`: the exact probability of an Open-PSA fault tree's top event."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import isfinite
from pathlib import Path

from causetree.commands.arguments import add_json, quantity
from causetree.exchange.open_psa.reader import YEAR_IN_HOURS, read_fault_tree
from causetree.limits.process import StoppedError, call_within
from causetree.rendering import console
from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.numbers import show
from ontology.quantities import DURATION, Dimension, unit_table
from reasoner.fault_trees.analysis import solve

TIME_LIMIT = 60.0
MEMORY_LIMIT = 4096.0

_IN_HOURS = {unit: years * 8760 for unit, years in DURATION.units.items()}
_IN_SECONDS = {unit: hours * 3600 for unit, hours in _IN_HOURS.items()}
_HOURS = Dimension("a duration", "une durée", "h", "8760, 24 h, 1 yr", _IN_HOURS | {"": Fraction(1)}, large=True)
_SECONDS = Dimension("a duration", "une durée", "s", "20, 20 s, 5 min", _IN_SECONDS | {"": Fraction(1)})
_MEGABYTES = Dimension(
    "an amount of memory",
    "une quantité de mémoire",
    "MB",
    "500, 500 MB, 8 GB",
    unit_table({"|m|mb|mib|mo": 1, "g|gb|gib|go": 1024}),
)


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


def analyse_files(
    paths: Sequence[Path],
    *,
    top: str | None = None,
    mission_time: float = YEAR_IN_HOURS,
    cut_sets: int = 0,
    time_limit: float = TIME_LIMIT,
    memory_limit: float = MEMORY_LIMIT,
) -> FaultTreeResult:
    """The mission time is in hours, the limits in seconds and MB. Reaching a limit raises InputError."""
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


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("files", nargs="+", type=Path, metavar="FILE", help=tr("the files of one model", "les fichiers d'un modèle"))
    add("--top", metavar="GATE", help=tr("the gate to compute", "la porte à calculer"))
    add(
        "--mission-time",
        type=quantity(_HOURS),
        default=YEAR_IN_HOURS,
        metavar="HOURS",
        help=tr("in hours, or with its unit (default: 8760)", "en heures, ou avec son unité (par défaut : 8760)"),
    )
    add(
        "--cut-sets",
        type=_count,
        default=0,
        metavar="N",
        help=tr("list the N likeliest minimal cut sets", "lister les N coupes minimales les plus probables"),
    )
    add(
        "--time-limit",
        type=quantity(_SECONDS),
        default=TIME_LIMIT,
        metavar="SECONDS",
        help=tr("stop after this long (default: 60)", "s'arrêter après cette durée (par défaut : 60)"),
    )
    add(
        "--memory-limit",
        type=quantity(_MEGABYTES),
        default=MEMORY_LIMIT,
        metavar="MB",
        help=tr(
            "stop above this much memory (default: 4 GB)", "s'arrêter au-delà de cette mémoire (par défaut : 4 Go)"
        ),
    )
    add_json(parser)


def run(arguments: Namespace) -> int:
    result = analyse_files(
        arguments.files,
        top=arguments.top,
        mission_time=float(arguments.mission_time),
        cut_sets=arguments.cut_sets,
        time_limit=float(arguments.time_limit),
        memory_limit=float(arguments.memory_limit),
    )
    if arguments.json:
        console.print_json(result)
    else:
        _print(result)
    return 0


def _count(text: str) -> int:
    if not text.isdecimal():
        raise ArgumentTypeError(tr(f"'{text}' is not a whole number.", f"'{text}' n'est pas un nombre entier."))
    return int(text)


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


def _print(result: FaultTreeResult) -> None:
    heading = tr(f"Probability of {result.top}: ", f"Probabilité de {result.top} : ")
    console.say((heading + show(result.probability, 6), console.HEADING))
    if result.name:
        console.say(result.name)
    hours = show(result.mission_time, 6)
    method = tr(
        f"Exact for independent basic events. Mission time {hours} h. Engine: {result.engine}.",
        f"Exacte si les événements de base sont indépendants. Temps de mission {hours} h. Moteur : {result.engine}.",
    )
    console.say((method, console.QUIET))
    if result.cut_set_count is None:
        return
    shown, count = len(result.cut_sets), result.cut_set_count
    console.say()
    console.say(tr(f"Minimal cut sets, likeliest first: {shown} of {count}", f"Coupes minimales : {shown} sur {count}"))
    nothing = tr("(no event is needed)", "(aucun événement n'est nécessaire)")
    console.table(
        [tr("probability", "probabilité"), tr("events", "événements")],
        [[show(cut_set.probability), ", ".join(cut_set.events) or nothing] for cut_set in result.cut_sets],
    )
