"""The Walloon selection and acceptance as a regime."""

from collections.abc import Iterator
from typing import get_args

from ontology.language import tr
from ontology.model.study import Study
from ontology.places import Address
from reasoner.changes.judgements import Judgement
from reasoner.regimes.france import regime as france
from reasoner.regimes.regime import Regime
from reasoner.regimes.wallonia.assessing import assess_wallonia
from reasoner.regimes.wallonia.page import walloon_page
from reasoner.regimes.wallonia.results import EventVerdict, Verdict, WalloonVerdict

_SELECTIONS = ("not-selected", "incomplete", "selected")


def is_asked_for(study: Study) -> bool:
    return study.regimes.wallonia is not None or any(_walloon_data(study))


def judgements(verdict: WalloonVerdict) -> Iterator[Judgement]:
    subject, rank = tr("Walloon verdict", "verdict wallon"), get_args(Verdict).index(verdict.verdict)
    yield Judgement("wallonia", subject, verdict.verdict, verdict.label, rank, verdict.passed)
    for line in verdict.selection:
        subject, rank = tr("Walloon selection", "sélection wallonne"), _SELECTIONS.index(line.verdict)
        yield Judgement("wallonia/selection", subject, line.verdict, line.label, rank, rank == 0, (line.address,))
    for event in verdict.feared_events:
        subject = tr(f"feared event '{event.name}'", f"événement redouté '{event.name}'")
        rank = get_args(EventVerdict).index(event.verdict)
        releases: tuple[Address, ...] = tuple(release.address for release in event.releases) or (event.address,)
        passed = event.light.colour == "green"
        yield Judgement("wallonia/event", subject, event.verdict, event.label, rank, passed, releases)


def _walloon_data(study: Study) -> Iterator[object]:
    # The low-wind sensitivity of a French study also reads `reach` and `public_distance`.
    is_french = france.is_asked_for(study)
    for subsystem in study.subsystems.values():
        yield from (subsystem.position, subsystem.distances, subsystem.compartment, subsystem.communicates_with)
        yield subsystem.boundary_distance is not None or (subsystem.public_distance is not None and not is_french)
        yield from (release.feared_event or release.examines for release in subsystem.releases.values())
    for accident in study.accidents.values():
        yield accident.slow or accident.domino_reach is not None or (accident.reach is not None and not is_french)


REGIME = Regime(
    judge=assess_wallonia,
    is_asked_for=is_asked_for,
    page=walloon_page,
    judgements=judgements,
    tab=("Wallonia", "Wallonie"),
    help=(
        "Table B selects the dangerous equipment, and table D judges each feared event, worst first. → unfolds an "
        "event into its releases and accidents. Each colour of the guide is written out: ✓ green, ! orange, ✗ red, "
        "? grey.",
        "Le tableau B sélectionne les équipements dangereux, et le tableau D juge chaque événement redouté, le "
        "pire d'abord. → déplie un événement en libérations et accidents. Chaque couleur du guide est écrite : "
        "✓ vert, ! orange, ✗ rouge, ? gris.",
    ),
    settings=("regimes", "wallonia"),
)
