"""The first three reasons to accept a risk: what is impossible, falls short of the public, or is slow (5.1 to 5.3)."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from ontology.faults import Fault, InputError
from ontology.field_names import field_name
from ontology.language import did_you_mean, tr
from ontology.missing import Missing
from ontology.model.accidents import Accident
from ontology.model.plant import Subsystem
from ontology.model.trees import Release
from ontology.numbers import show
from reasoner.frequencies import Frequencies
from reasoner.regimes.wallonia.equipment import public_distance_needed, reach_needed
from reasoner.regimes.wallonia.formulas import SECOND
from reasoner.regimes.wallonia.results import AccidentLine, Dropped, ReleaseLine
from reasoner.regimes.wallonia.selector import Selector
from reasoner.regimes.wallonia.site import Site
from reasoner.regimes.wallonia.slowness import is_slow
from reasoner.regimes.wallonia.wording import metres, reach_light, some

STEPS: tuple[Dropped, ...] = ("impossible", "distance", "slow")


@dataclass(frozen=True)
class Outcome:
    """An accident after the screening.

    Known data might drop one that has `doubts`. `flaws` stop its frequency from proving anything; `lacks` are all that
    it needs.
    """

    line: AccidentLine
    doubts: tuple[Missing, ...]
    domino_doubts: tuple[Missing, ...]
    flaws: tuple[Missing, ...]
    lacks: tuple[Missing, ...]
    justification: str | None
    remark: str | None


@dataclass(frozen=True)
class ScreenedRelease:
    line: ReleaseLine
    release: Release
    outcomes: tuple[Outcome, ...]
    lacks: tuple[Missing, ...]


class Screening:
    """Raises InputError, with addresses, if `isolated_by` names no measure."""

    def __init__(self, site: Site, selector: Selector, frequencies: Frequencies) -> None:
        self._site = site
        self._study = site.study
        self._selector = selector
        self._frequencies = frequencies
        if faults := list(self._unknown_measures()):
            raise InputError(*faults)

    def screen(self, key: str, id: str) -> ScreenedRelease:
        """A release goes with the last of its accidents."""
        release, found = self._study.subsystems[key].releases[id], self._frequencies.release(f"{key}/{id}")
        accidents = self._site.accidents_of(key, id)
        outcomes = tuple(self._outcome(key, release, accident, accidents) for accident in accidents)
        steps = [outcome.line.dropped for outcome in outcomes]
        dropped = "impossible" if release.impossible else last_step(steps)
        lines = tuple(outcome.line for outcome in outcomes)
        because = release.impossible or found.because
        line = ReleaseLine(found.id, found.name, key, found.frequency, dropped, because, lines, found.address)
        return ScreenedRelease(line, release, outcomes, found.missing)

    def _outcome(self, key: str, release: Release, id: str, siblings: list[str]) -> Outcome:
        subsystem, accident, found = (
            self._study.subsystems[key],
            self._study.accidents[id],
            self._frequencies.accident(id),
        )
        pollutes, public = self._site.pollutes(accident), subsystem.public_distance
        touches: list[str] = []
        domino_doubts: list[Missing] = []
        if accident.domino_reach is not None and not release.impossible:
            touches, domino_doubts = self._selector.touched(key, accident.domino_reach)
            domino_doubts = [] if touches else domino_doubts
        flaws = tuple(self._isolation_flaws(key, id, siblings)) if accident.isolated_by and not pollutes else ()

        dropped, because = self._by_reach_or_speed(accident, public)
        doubts = [public_distance_needed(key)] if public is None and accident.reach is not None and not dropped else []
        if release.impossible:
            dropped, because = "impossible", release.impossible
        elif pollutes:
            dropped, doubts = None, []
            because = tr("Pollution is judged by its frequency alone.", "Une pollution se juge sur sa seule fréquence.")
        elif touches:
            dropped, doubts = None, []
            because += tr(f" Domino effect on {some(touches)}.", f" Effet domino sur {some(touches)}.")
        elif dropped:
            doubts = [*_against_dropping(id, accident, subsystem), *domino_doubts, *flaws]
            if doubts:
                dropped = None
                because += tr(
                    " It is kept until what is missing is known.", " Il est conservé tant qu'il manque des données."
                )
        line = AccidentLine(
            id=id,
            name=found.name,
            phenomenon=self._site.phenomenon(accident),
            reach=accident.reach,
            public_distance=public,
            light=None if pollutes or release.impossible else reach_light(accident.reach, public),
            domino=None if domino_doubts else bool(touches),
            touches=tuple(touches),
            frequency=found.frequency,
            dropped=dropped,
            because=because,
            address=found.address,
        )
        no_reach = [reach_needed(id)] if accident.reach is None and not pollutes else []
        return Outcome(
            line=line,
            doubts=tuple(doubts),
            domino_doubts=tuple(domino_doubts),
            flaws=flaws,
            lacks=(*found.missing, *no_reach, *doubts, *domino_doubts, *flaws),
            justification=accident.justification or release.justification or subsystem.justification,
            remark=accident.slow if dropped == "slow" else None,
        )

    def _by_reach_or_speed(self, accident: Accident, public: Fraction | None) -> tuple[Dropped | None, str]:
        if accident.reach is None:
            return None, tr("It has no reach, so it is kept.", "Sans portée, il est conservé.")
        reach = metres(accident.reach)
        if public is not None and accident.reach < public:
            return "distance", tr(
                f"It reaches {reach}, and the public is at {metres(public)}.",
                f"Il porte à {reach}, et le public est à {metres(public)}.",
            )
        if self._is_slow(accident):
            return "slow", tr(
                "It is slow enough to shelter the public.", "Il est assez lent pour abriter la population."
            )
        if public is None:
            return None, tr("The distance to the public is unknown.", "La distance à la zone fréquentée est inconnue.")
        because = tr(
            f"It reaches {reach}, and so the public at {metres(public)}.",
            f"Il porte à {reach}, donc jusqu'au public à {metres(public)}.",
        )
        if accident.slow:
            because += tr(
                f" '{accident.slow}' is not slow: sheltering takes hours.",
                f" '{accident.slow}' n'est pas lent : la mise à l'abri prend des heures.",
            )
        return None, because

    def _is_slow(self, accident: Accident) -> bool:
        if not accident.slow:
            return False
        least = self._site.log.value("slow_from", self._site.criteria.slow_from)
        return is_slow(accident.slow, least / (3600 * SECOND))

    def _isolation_flaws(self, key: str, id: str, siblings: list[str]) -> Iterator[Missing]:
        """The uninterrupted leak must be there, and as frequent as the isolation's failure makes it (6.4.3)."""
        accident, public = self._study.accidents[id], self._study.subsystems[key].public_distance
        measures = ", ".join(accident.isolated_by)
        twins = [other for other in siblings if self._is_less_isolated(self._study.accidents[other], accident)]
        if not twins:
            yield Missing(
                (),
                "accidents",
                f"The reach of {id} counts on {measures}. Add the uninterrupted leak as an accident of the same "
                "release and phenomenon, with its longer reach and the isolation's failure in its frequency.",
                f"La portée de {id} compte sur {measures}. Ajoutez la fuite ininterruptible comme accident de même "
                "libération et de même phénomène, avec sa portée et l'échec de l'isolement dans sa fréquence.",
            )
            return
        if all(self._by_reach_or_speed(self._study.accidents[other], public)[0] for other in twins):
            return
        kept = set.intersection(*(set(self._study.accidents[other].isolated_by) for other in twins))
        failing = [measure for measure in accident.isolated_by if measure not in kept]
        pfd, refusals = self._frequencies.joint_pfd(accident.release or "", failing)
        isolated = self._frequencies.accident(id).frequency
        frequencies = [self._frequencies.accident(other).frequency for other in twins]
        if isolated is not None and None not in frequencies and sum(filter(None, frequencies)) < isolated * pfd:
            why = "".join(tr(" No credit: ", " Aucun crédit : ") + f"{refusal.because}." for refusal in refusals)
            yield Missing(
                ("measures", refusals[0].id) if refusals else ("accidents", twins[0]),
                refusals[0].key if refusals else "probability",
                f"{some(twins)} is rarer than the failure of {measures} allows.{why} The uninterrupted leak must be at "
                f"least {show(pfd)} times as frequent as {id}.",
                f"{some(twins)} est plus rare que ne le permet l'échec de {measures}.{why} La fuite ininterruptible "
                f"doit valoir au moins {show(pfd)} fois la fréquence de {id}.",
            )

    def _is_less_isolated(self, other: Accident, accident: Accident) -> bool:
        return (
            set(other.isolated_by) < set(accident.isolated_by)
            and self._site.phenomenon(other) == self._site.phenomenon(accident)
            and (other.reach is None or other.reach >= (accident.reach or 0))
        )

    def _unknown_measures(self) -> Iterator[Fault]:
        for id, accident in self._study.accidents.items():
            for measure in accident.isolated_by:
                if measure not in self._study.measures:
                    yield Fault(
                        tr(
                            f"'{measure}' is not a measure of the study.",
                            f"'{measure}' n'est pas une mesure de l'étude.",
                        ),
                        did_you_mean(measure, self._study.measures)
                        or tr(f"Add it under {field_name('measures')}.", f"Ajoutez-la sous {field_name('measures')}."),
                        address=("accidents", id, "isolated_by"),
                    )


def last_step(steps: list[Dropped | None]) -> Dropped | None:
    """The step after which nothing was left; None if something is, or if there never was anything."""
    taken = [step for step in steps if step]
    return max(taken, key=STEPS.index) if taken and len(taken) == len(steps) else None


def _against_dropping(id: str, accident: Accident, subsystem: Subsystem) -> Iterator[Missing]:
    if accident.phenomenon is None:
        yield phenomenon_needed(id)
    fence = min(
        (each for each in (subsystem.boundary_distance, subsystem.public_distance) if each is not None), default=0
    )
    harms_outside = accident.lethal_offsite or any(count for _, count in accident.exposed or ())
    if harms_outside and accident.reach is not None and accident.reach < fence:
        reach = metres(accident.reach)
        yield Missing(
            ("accidents", id),
            "reach",
            f"The accident {id} harms people outside the site, yet reaches only {reach}. Correct its "
            f"{field_name('reach')}, or give its subsystem's {field_name('boundary_distance')}.",
            f"L'accident {id} touche des personnes hors du site, mais ne porte qu'à {reach}. Corrigez sa "
            f"{field_name('reach')}, ou donnez la {field_name('boundary_distance')} de son sous-système.",
        )


def phenomenon_needed(id: str) -> Missing:
    return Missing(
        ("accidents", id),
        "phenomenon",
        f"The accident {id} needs its {field_name('phenomenon')}. It may be a pollution, which no distance excuses.",
        f"Il faut le {field_name('phenomenon')} de l'accident {id}. C'est peut-être une pollution, qu'aucune distance "
        "n'excuse.",
    )
