"""The verdicts of every regime in one form, so that they can be compared."""

from collections.abc import Iterator
from typing import get_args

from ontology.language import tr
from ontology.places import Address
from reasoner.changes.version import Judgement
from reasoner.regimes.blackout.review import BlackoutReview, CheckVerdict
from reasoner.regimes.france import results as french
from reasoner.regimes.seveso.results import SevesoVerdict
from reasoner.regimes.switzerland import results as swiss
from reasoner.regimes.switzerland.wording import label as swiss_label
from reasoner.regimes.wallonia import results as walloon

_TIERS = ("none", "lower", "incomplete", "upper")
_SELECTIONS = ("not-selected", "incomplete", "selected")


def judgements(
    seveso: SevesoVerdict | None,
    wallonia: walloon.WalloonVerdict | None,
    blackout: BlackoutReview | None,
    switzerland: swiss.SwissVerdict | None,
    france: french.FrenchVerdict | None,
) -> tuple[Judgement, ...]:
    found: list[Judgement] = []
    if seveso:
        subject = tr("Seveso tier", "seuil Seveso")
        found.append(Judgement("seveso", subject, seveso.tier, seveso.label, _TIERS.index(seveso.tier), seveso.passed))
    found += _walloon(wallonia) if wallonia else ()
    for check in (*blackout.checks, blackout.restart) if blackout else ():
        rank = get_args(CheckVerdict).index(check.verdict)
        found.append(Judgement(f"blackout/{check.id}", check.name, check.verdict, check.label, rank, rank == 0))
    found += _swiss(switzerland) if switzerland else ()
    found += _french(france) if france else ()
    return tuple(found)


def _walloon(verdict: walloon.WalloonVerdict) -> Iterator[Judgement]:
    rank = get_args(walloon.Verdict).index(verdict.verdict)
    subject = tr("Walloon verdict", "verdict wallon")
    yield Judgement("wallonia", subject, verdict.verdict, verdict.label, rank, verdict.passed)
    for line in verdict.selection:
        rank, subject = _SELECTIONS.index(line.verdict), tr("Walloon selection", "sélection wallonne")
        yield Judgement("wallonia/selection", subject, line.verdict, line.label, rank, rank == 0, (line.address,))
    for event in verdict.feared_events:
        rank = get_args(walloon.EventVerdict).index(event.verdict)
        subject = tr(f"feared event '{event.name}'", f"événement redouté '{event.name}'")
        releases: tuple[Address, ...] = tuple(release.address for release in event.releases) or (event.address,)
        passed = event.light.colour == "green"
        yield Judgement("wallonia/event", subject, event.verdict, event.label, rank, passed, releases)


def _swiss(verdict: swiss.SwissVerdict) -> Iterator[Judgement]:
    verdicts, subject = get_args(swiss.Verdict), tr("Swiss verdict", "verdict suisse")
    yield Judgement(
        "switzerland", subject, verdict.verdict, verdict.label, verdicts.index(verdict.verdict), verdict.passed
    )
    study, subject = verdict.risk_study, tr("risk study", "étude de risque")
    rank = get_args(swiss.RiskStudy).index(study)
    yield Judgement("switzerland/risk-study", subject, study, swiss_label(study), rank, rank == 0)
    for indicator in verdict.indicators:
        for curve in indicator.curves:
            rank, subject = verdicts.index(curve.verdict), ", ".join(filter(None, (indicator.name, curve.segment)))
            accidents = tuple(
                ("accidents", id) for id in dict.fromkeys(id for c in curve.corners for id in c.accidents)
            )
            label = swiss_label(curve.verdict)
            yield Judgement(f"switzerland/{indicator.id}", subject, curve.verdict, label, rank, rank == 0, accidents)


def _french(verdict: french.FrenchVerdict) -> Iterator[Judgement]:
    cells, subject = get_args(french.CellVerdict), tr("French verdict", "verdict français")
    yield Judgement("france", subject, verdict.verdict, verdict.label, cells.index(verdict.verdict), verdict.passed)
    for accident in verdict.accidents:
        rank, subject = cells.index(accident.cell), tr("cell of the French grid", "case de la grille MMR")
        yield Judgement("france/cell", subject, accident.cell, accident.label, rank, rank == 0, (accident.address,))
