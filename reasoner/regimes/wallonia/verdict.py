"""The Walloon verdict on a study: tables B and D, and what they come to."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ontology.field_names import field_name
from ontology.language import counted, tr
from ontology.missing import Missing
from ontology.model.catalogue import Catalogue
from ontology.model.seveso import SevesoCriteria
from ontology.model.study import Study
from ontology.model.wallonia_criteria import WalloonCriteria
from ontology.vocabulary import Vocabulary
from reasoner.frequencies import Frequencies
from reasoner.regimes.completeness import Completeness
from reasoner.regimes.seveso.categories import Products
from reasoner.regimes.seveso.verdict import no_subsystems
from reasoner.regimes.wallonia.acceptance import screened_events, table_d
from reasoner.regimes.wallonia.cautions import near_compartments, split_events
from reasoner.regimes.wallonia.equipment import equipment_of
from reasoner.regimes.wallonia.examination import unexamined
from reasoner.regimes.wallonia.layout import Layout
from reasoner.regimes.wallonia.masses import MassTable
from reasoner.regimes.wallonia.results import FearedEvent, Selection, Verdict, WalloonVerdict
from reasoner.regimes.wallonia.screening import Screening
from reasoner.regimes.wallonia.selection import table_b
from reasoner.regimes.wallonia.selector import Selector
from reasoner.regimes.wallonia.site import Site
from reasoner.regimes.wallonia.wording import label


def judge_wallonia(
    study: Study,
    frequencies: Frequencies,
    catalogue: Catalogue,
    vocabulary: Vocabulary,
    criteria: WalloonCriteria,
    seveso: SevesoCriteria,
    completeness: Completeness,
) -> WalloonVerdict:
    """Raises InputError, with addresses, where the study names a subsystem, a measure or a row that does not exist."""
    site, layout = Site(study, vocabulary, criteria), Layout(study)
    equipment = equipment_of(site, layout, Products(catalogue, seveso), MassTable(study, criteria, seveso, site.log))
    selector = Selector(equipment, layout, criteria.proximity)
    selection = table_b(site, selector)

    regime = study.regimes.wallonia
    limit = site.log.value("frequency_limit", criteria.frequency_limit, regime.frequency_limit if regime else None)
    screened = screened_events(site, Screening(site, selector, frequencies))
    events = tuple(table_d(site, selector, screened, limit))

    omitted = (*_unplaced(study), *unexamined(site, selector, selection, completeness))
    verdict = _overall(selection, events, bool(omitted))
    warnings = (
        *split_events(screened, limit),
        *near_compartments(study),
        *frequencies.warnings,
        *(warning for each in equipment.values() for content in each.contents for warning in content.warnings),
    )
    needs = (*(event.missing for event in events), *(line.missing for line in selection), omitted)
    return WalloonVerdict(
        study=study.name,
        verdict=verdict,
        label=label(verdict),
        because=_summary(selection, events),
        frequency_limit=limit,
        selection=selection,
        feared_events=events,
        missing=tuple(dict.fromkeys(need for part in needs for need in part)),
        warnings=tuple(dict.fromkeys(warnings)),
        criteria=site.log.used,
        ruled_out=completeness.ruled_out,
    )


def _unplaced(study: Study) -> Iterator[Missing]:
    """What belongs to no feared event, and so was not judged."""
    if not study.subsystems:
        yield no_subsystems()
    for id, accident in study.accidents.items():
        if accident.release is None:
            yield Missing(
                ("accidents", id),
                "release",
                f"The accident {id} belongs to no feared event. Give its {field_name('release')}.",
                f"L'accident {id} ne relève d'aucun événement redouté. Indiquez sa {field_name('release')}.",
            )


def _overall(selection: Sequence[Selection], events: Sequence[FearedEvent], omits: bool) -> Verdict:
    verdicts = {event.verdict for event in events}
    if "unacceptable" in verdicts:
        return "unacceptable"
    if omits or "incomplete" in verdicts or any(line.holds_back for line in selection):
        return "incomplete"
    return "justified" if "justified" in verdicts else "acceptable"


def _summary(selection: Sequence[Selection], events: Sequence[FearedEvent]) -> str:
    equipment = Counter(line.verdict for line in selection)
    colours = Counter(event.light.colour for event in events)
    because = tr("Equipment: ", "Équipements : ") + _counts(
        (equipment["selected"], tr("selected|selected", "sélectionné|sélectionnés")),
        (equipment["not-selected"], tr("not selected|not selected", "non sélectionné|non sélectionnés")),
        (equipment["incomplete"], tr("incomplete|incomplete", "incomplet|incomplets")),
    )
    because += tr(" Feared events: ", " Événements redoutés : ") + _counts(
        (colours["red"], tr("unacceptable|unacceptable", "inacceptable|inacceptables")),
        (colours["grey"], tr("incomplete|incomplete", "incomplet|incomplets")),
        (colours["orange"], tr("justified|justified", "motivé|motivés")),
        (colours["green"], tr("accepted|accepted", "accepté|acceptés")),
    )
    if equipment["incomplete"] and not any(line.holds_back for line in selection):
        because += tr(
            " The equipment whose selection is incomplete was judged as if it were selected.",
            " Les équipements dont la sélection est incomplète ont été jugés comme s'ils étaient sélectionnés.",
        )
    if examining := sum(bool(line.to_examine) for line in selection):
        because += tr(
            f" Equipment with feared events still to examine: {examining}.",
            f" Équipements ayant encore des événements redoutés à examiner : {examining}.",
        )
    return because


def _counts(*counts: tuple[int, str]) -> str:
    return (", ".join(counted(count, words) for count, words in counts if count) or tr("none", "aucun")) + "."
