"""`causetree fta`: the exact probability of an Open-PSA fault tree's top event."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from fractions import Fraction
from pathlib import Path

from causetree.api.fault_trees import MEMORY_LIMIT, TIME_LIMIT, FaultTreeResult, fta
from causetree.commands.arguments import add_json, answer, quantity
from causetree.exchange.open_psa.reader import YEAR_IN_HOURS
from ontology.language import tr
from ontology.numbers import show
from ontology.quantities import DURATION, Dimension, unit_table
from reasoner.explanations.page import Heading, Page, Paragraph, Row, Span, Table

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
    result = fta(
        arguments.files,
        top=arguments.top,
        mission_time=float(arguments.mission_time),
        cut_sets=arguments.cut_sets,
        time_limit=float(arguments.time_limit),
        memory_limit=float(arguments.memory_limit),
    )
    answer(arguments, result, _page(result))
    return 0


def _count(text: str) -> int:
    if not text.isdecimal():
        raise ArgumentTypeError(tr(f"'{text}' is not a whole number.", f"'{text}' n'est pas un nombre entier."))
    return int(text)


def _page(result: FaultTreeResult) -> Page:
    heading = tr(f"Probability of {result.top}: ", f"Probabilité de {result.top} : ")
    hours = show(result.mission_time, 6)
    method = tr(
        f"Exact for independent basic events. Mission time {hours} h. Engine: {result.engine}.",
        f"Exacte si les événements de base sont indépendants. Temps de mission {hours} h. Moteur : {result.engine}.",
    )
    yield Paragraph((Span(heading + show(result.probability, 6), "strong"), result.name, Span(method, "quiet")))
    if result.cut_set_count is not None:
        shown, count = len(result.cut_sets), result.cut_set_count
        yield Heading(
            tr(f"Minimal cut sets, likeliest first: {shown} of {count}", f"Coupes minimales : {shown} sur {count}")
        )
        nothing = tr("(no event is needed)", "(aucun événement n'est nécessaire)")
        rows = [Row([show(each.probability), ", ".join(each.events) or nothing]) for each in result.cut_sets]
        yield Table([tr("probability", "probabilité"), tr("events", "événements")], rows)
