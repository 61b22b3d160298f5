"""Table D: each feared event, judged by the four reasons in their order (1, 5 and 6)."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property
from typing import get_args

from ontology.field_names import field_name, key_aside
from ontology.language import tr
from ontology.missing import Missing, first_of
from reasoner.lopa.tags import loose_key
from reasoner.regimes.completeness import accident_needed, lacks_accident
from reasoner.regimes.wallonia.results import Colour, Dropped, EventVerdict, FearedEvent, Named, PhenomenonSum
from reasoner.regimes.wallonia.screening import ScreenedRelease, Screening, last_step, phenomenon_needed
from reasoner.regimes.wallonia.selector import Selector
from reasoner.regimes.wallonia.site import Site
from reasoner.regimes.wallonia.sums import known_part, phenomenon_sums, total
from reasoner.regimes.wallonia.wording import frequency_light, label, verdict_light, yearly

SECTIONS: dict[EventVerdict, str] = {
    "impossible": "1.1, 5.1",
    "distance": "1.2, 5.2",
    "slow": "1.3, 5.3",
    "event-frequency": "1.4, 5.4.1",
    "phenomenon-frequency": "1.4, 6.4.2",
    "justified": "6",
    "incomplete": "5",
    "unacceptable": "1, 6.4.2",
}
_WORST_FIRST: tuple[EventVerdict, ...] = get_args(EventVerdict)[::-1]


def screened_events(site: Site, screening: Screening) -> dict[str, list[ScreenedRelease]]:
    """The releases of each feared event. Two spellings of its name must not split its sum."""
    events = defaultdict(list)
    spellings = {loose_key(key): key for key in site.study.subsystems}
    for key, subsystem in site.study.subsystems.items():
        for id, release in subsystem.releases.items():
            named = release.feared_event or key
            if named not in site.study.subsystems:
                named = spellings.setdefault(loose_key(named), named)
            events[named].append(screening.screen(key, id))
    return events


def table_d(
    site: Site, selector: Selector, events: dict[str, list[ScreenedRelease]], limit: Fraction
) -> list[FearedEvent]:
    judged = [_Event(site, id, releases, limit).judged() for id, releases in events.items()]
    subsystems = site.study.subsystems
    judged += [
        _unexamined(site, key, f"{key}/?" if key in events else key)
        for key, group in selector.layout.groups.items()
        if key in selector.sure and not any(subsystems[member].releases for member in group)
    ]
    return sorted(judged, key=lambda event: _WORST_FIRST.index(event.verdict))


class _Event:
    def __init__(self, site: Site, id: str, releases: Sequence[ScreenedRelease], limit: Fraction) -> None:
        self._site, self._id, self._releases, self._limit = site, id, releases, limit
        self._left = [each for each in releases if not each.line.dropped]
        self._outcomes = [outcome for each in self._left for outcome in each.outcomes if not outcome.line.dropped]
        self._frequency = total(each.line.frequency for each in self._left) if self._left else None
        self._sums = phenomenon_sums(self._outcomes, limit)
        self._without_accident = [each for each in self._left if lacks_accident(each.release, each.outcomes)]
        self._under = yearly(limit, limit)

    def judged(self) -> FearedEvent:
        study = self._site.study
        verdict, because = self._verdict()
        keys = tuple(dict.fromkeys(each.line.subsystem for each in self._releases))
        measures = dict.fromkeys(id for key in keys for id in study.subsystems[key].measure_ids())
        measures |= {
            id: None for each in self._releases for o in each.outcomes for id in study.accidents[o.line.id].isolated_by
        }
        return FearedEvent(
            id=self._id,
            name=(study.subsystems[self._id].label if self._id in keys else "") or self._id,
            subsystems=keys,
            verdict=verdict,
            label=label(verdict),
            light=verdict_light(verdict),
            because=because,
            section=SECTIONS[verdict],
            frequency=self._frequency,
            frequency_light=frequency_light(self._colour()) if self._left else None,
            phenomena=self._sums,
            releases=tuple(each.line for each in self._releases),
            remarks=tuple(dict.fromkeys(self._remarks(verdict))),
            measures=tuple(Named(id, study.measures[id].label or id) for id in measures if id in study.measures),
            missing=self._missing if verdict in ("incomplete", "unacceptable") else (),
            address=("subsystems", keys[0]),
        )

    def _verdict(self) -> tuple[EventVerdict, str]:
        if step := last_step([each.line.dropped for each in self._releases]):
            return step, _all_dropped(step)
        incomplete = first_of(self._missing)
        if list(self._contradictions()):
            return "incomplete", incomplete
        if self._colour() == "green":
            frequency = yearly(self._frequency, self._limit)
            return "event-frequency", tr(
                f"The remaining releases sum to {frequency}, under {self._under}.",
                f"Les libérations restantes totalisent {frequency}, sous {self._under}.",
            )
        colours = {each.light.colour for each in self._sums}
        above = self._listed("red")
        not_under = tr(f"Not under {self._under}: {above}.", f"La limite de {self._under} est atteinte : {above}.")
        if self._without_accident:
            return "incomplete", f"{incomplete} {not_under}" if above else incomplete
        if above:
            return "unacceptable", not_under + tr(" An action plan is needed.", " Un plan d'action est nécessaire.")
        if "grey" in colours or any(outcome.flaws for outcome in self._outcomes):
            return "incomplete", incomplete
        if not colours:
            return "phenomenon-frequency", tr(
                "No remaining release has an accident, each for a written reason.",
                "Aucune libération restante n'a d'accident, chacune pour une raison écrite.",
            )
        if "orange" not in colours:
            return "phenomenon-frequency", tr(
                f"Each sum is under {self._under}: {self._listed('green')}.",
                f"Chaque somme est sous {self._under} : {self._listed('green')}.",
            )
        if any(each.line.frequency is None or each.doubts or not each.line.phenomenon for each in self._outcomes):
            return "incomplete", incomplete
        return "justified", tr(
            f"Not under {self._under}, but justified in writing: {self._listed('orange')}.",
            f"La limite de {self._under} est atteinte, mais le risque est motivé par écrit : {self._listed('orange')}.",
        )

    def _colour(self) -> Colour:
        if self._frequency is not None and self._frequency < self._limit:
            return "green"
        return "red" if known_part(each.line.frequency for each in self._left) >= self._limit else "grey"

    def _listed(self, colour: Colour) -> str:
        return ", ".join(self._shown(each) for each in self._sums if each.light.colour == colour)

    def _shown(self, summed: PhenomenonSum) -> str:
        if summed.light.colour == "green" or summed.frequency == summed.at_least:
            return f"{summed.name} {yearly(summed.frequency, self._limit)}"
        return f"{summed.name} ≥ {yearly(summed.at_least, self._limit)}"

    def _contradictions(self) -> Iterator[Missing]:
        """A rare release proves nothing while one of its accidents is said to be more frequent than it."""
        if self._colour() != "green" or all(each.at_least < self._limit for each in self._sums):
            return
        for each in self._left:
            for line in each.line.accidents:
                if not line.dropped and (line.frequency or 0) > (each.line.frequency or 0):
                    yield Missing(
                        line.address,
                        "frequency",
                        f"The accident {line.id} is more frequent than its release {each.line.id}. Correct either.",
                        f"L'accident {line.id} est plus fréquent que sa libération {each.line.id}. Corrigez-les.",
                    )

    @cached_property
    def _missing(self) -> tuple[Missing, ...]:
        return tuple(dict.fromkeys(self._needs()))

    def _needs(self) -> Iterator[Missing]:
        yield from self._contradictions()
        for each in self._left:
            yield from each.lacks
            if each in self._without_accident:
                yield accident_needed(each.line.subsystem, str(each.line.address[-1]))
        for outcome in self._outcomes:
            yield from outcome.lacks
            if not outcome.line.phenomenon:
                yield phenomenon_needed(outcome.line.id)

    def _remarks(self, verdict: EventVerdict) -> Iterator[str]:
        colon = tr(": ", " : ")
        for each in self._releases:
            if reason := each.release.impossible or (None if each.outcomes else each.release.no_accident):
                yield f"{each.line.name}{colon}{reason}"
            yield from (f"{outcome.line.name}{colon}{outcome.remark}" for outcome in each.outcomes if outcome.remark)
        if verdict in ("justified", "incomplete", "unacceptable"):
            yield from (outcome.justification for outcome in self._outcomes if outcome.justification)


def _all_dropped(step: Dropped) -> str:
    return {
        "impossible": tr("Each release is physically impossible.", "Chaque libération est physiquement impossible."),
        "distance": tr("No possible accident reaches the public.", "Aucun accident possible n'atteint le public."),
        "slow": tr(
            "Each accident that reaches the public leaves time to shelter. The emergency plans must cover it.",
            "Chaque accident qui atteint le public laisse le temps de s'abriter. Le plan d'urgence doit le prévoir.",
        ),
    }[step]


def _unexamined(site: Site, key: str, id: str) -> FearedEvent:
    return FearedEvent(
        id=id,
        name=site.study.subsystems[key].label or key,
        subsystems=(key,),
        verdict="incomplete",
        label=label("incomplete"),
        light=verdict_light("incomplete"),
        because=tr("It is selected, and has no release.", "Il est sélectionné, et n'a aucune libération."),
        section="4",
        frequency=None,
        frequency_light=None,
        phenomena=(),
        releases=(),
        remarks=(),
        measures=(),
        missing=(
            Missing(
                ("subsystems", key),
                "releases",
                f"{key} is dangerous equipment, and needs its {field_name('releases')}.",
                f"{key} est un équipement dangereux : il faut ses libérations{key_aside('releases')}.",
            ),
        ),
        address=("subsystems", key),
    )
