"""The page of the Walloon verdict: table D, table B, and the feared events still to examine."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial

from ontology.language import capital, tr
from ontology.missing import Missing
from ontology.model.study import Study
from ontology.model.wallonia import Phenomenon
from ontology.numbers import show
from reasoner.explanations.page import Headline, Item, Line, Page, Paragraph, Row, Section, Span, Table, listed
from reasoner.explanations.phrases import colon, number
from reasoner.explanations.sheets import sheet_page
from reasoner.explanations.verdicts import MOST_LISTED, OCCURRENCE, badge, closing
from reasoner.regimes.wallonia.results import AccidentLine, FearedEvent, Light, ReleaseLine, Selection, WalloonVerdict
from reasoner.regimes.wallonia.tables import table_b, table_d
from reasoner.regimes.wallonia.wording import colour_label, kg, label, metres, some, yearly


def walloon_page(verdict: WalloonVerdict, study: Study) -> Page:
    title = tr("Walloon safety report", "Rapport de sécurité wallon")
    label = badge(verdict.label, verdict.verdict)
    yield Headline(title, label, verdict.because, verdict.missing, verdict.warnings, verdict.criteria)
    yield Section(
        tr("Table D: feared events", "Tableau D : événements redoutés"),
        [_event(event, verdict.frequency_limit) for event in verdict.feared_events],
        tr("Feared event", "Événement redouté"),
        most=MOST_LISTED,
        form=lambda: sheet_page(table_d(verdict), tr("feared events", "événements redoutés"), 2),
    )
    order = ("selected", "incomplete", "not-selected")
    yield Section(
        tr("Table B: dangerous equipment", "Tableau B : équipements dangereux"),
        [_equipment(each) for each in sorted(verdict.selection, key=lambda each: order.index(each.verdict))],
        tr("Equipment", "Équipement"),
        key=tr(
            "Ma is a hazard's reference mass. S1 and S2 correct it for the temperature, giving Mb; S3 corrects Mb for "
            "neighbours, giving Mc. ≤ marks a mass that missing data, such as an LC50, could lower.",
            "Ma est la masse de référence d'un danger. S1 et S2 la corrigent de la température, d'où Mb ; S3 corrige "
            "Mb du voisinage, d'où Mc. ≤ signale une masse qu'une donnée manquante, telle une CL50, pourrait abaisser.",
        ),
        most=MOST_LISTED,
        form=lambda: sheet_page(table_b(verdict), tr("dangerous equipment", "équipements dangereux"), 1),
    )
    heading = tr("Feared events still to examine (§4)", "Événements redoutés restant à examiner (§4)")
    due = [_to_examine(each) for each in verdict.selection if each.to_examine]
    yield Section(heading, due, tr("Equipment", "Équipement"), most=MOST_LISTED)
    yield from closing(verdict.missing, verdict.warnings, verdict.criteria, verdict.ruled_out)


def _lit(light: Light) -> Span:
    return badge(colon(colour_label(light.colour), light.word), light.colour)


def _frequency(frequency: Fraction | None, limit: Fraction) -> dict[str, str]:
    return {tr("Frequency", "Fréquence"): yearly(frequency, limit)}


def _event(event: FearedEvent, limit: Fraction) -> Item:
    is_minor = event.verdict not in ("unacceptable", "justified")
    sums = [(each.name, each.frequency, each.light) for each in event.phenomena]
    if event.frequency_light:
        sums.insert(0, (tr("remaining releases", "libérations restantes"), event.frequency, event.frequency_light))
    children = [_release(release, limit, event.missing, is_minor) for release in event.releases]
    for name, frequency, light in sums:
        title = colon(tr("Sum", "Somme"), name)
        children.append(Item("", title, _lit(light), figures=_frequency(frequency, limit), minor=is_minor))
    reasons = [colon(tr("Stated", "Déclaré"), remark) for remark in event.remarks]
    if not (event.verdict == "incomplete" and event.missing):
        reasons.insert(0, event.because)
    return Item(
        event.id,
        event.name,
        badge(event.label, event.light.colour),
        figures={"Guide": f"§{event.section}"},
        note=colour_label(event.light.colour),
        reasons=reasons,
        working=partial(listed, tr("Measures", "Mesures"), [f"{each.id} {each.name}" for each in event.measures], 4),
        children=children,
        folded=event.light.colour != "red",
        missing=event.missing,
        address=event.address,
    )


def _release(release: ReleaseLine, limit: Fraction, missing: Sequence[Missing], minor: bool) -> Item:
    own = [each for each in missing if release.frequency is None and each.address[:2] == release.address[:2]]
    dropped = label(release.dropped) if release.dropped else ""
    return Item(
        release.id,
        release.name,
        Span(tr("dropped", "écartée") if dropped else "", "quiet"),
        figures={} if release.dropped == "impossible" else _frequency(release.frequency, limit),
        working=lambda: [Paragraph((capital(dropped), "" if own else release.because))],
        children=[_accident(accident, limit, missing) for accident in release.accidents],
        minor=minor,
        missing=own,
        address=release.address,
    )


def _accident(accident: AccidentLine, limit: Fraction, missing: Sequence[Missing]) -> Item:
    figures = {
        tr("Phenomenon", "Phénomène"): accident.phenomenon.name if accident.phenomenon else "?",
        **_frequency(accident.frequency, limit),
    }
    if accident.light:
        figures[tr("Reach", "Portée")] = _distance(accident.reach)
        figures[tr("Public at", "Public à")] = _distance(accident.public_distance)
    notes = [yearly(accident.frequency, limit)]
    if accident.dropped == "slow":
        figures[tr("Kinetics", "Cinétique")] = tr("slow", "lent")
        notes.insert(0, tr("slow", "lent"))
    if accident.domino is None:
        figures["Domino"] = tr("unknown", "inconnu")
    elif accident.domino:
        figures["Domino"] = some(accident.touches)
        notes.insert(0, "domino")
    return Item(
        accident.id,
        accident.name,
        _lit(accident.light) if accident.light else "",
        figures=figures,
        note="  ".join(notes),
        working=lambda: [Paragraph(accident.because)],
        missing=[each for each in missing if each.address == accident.address],
        address=accident.address,
        keys=(*OCCURRENCE, *Phenomenon.model_fields),
    )


def _distance(distance: Fraction | None) -> str:
    return "? m" if distance is None else metres(distance)


def _equipment(equipment: Selection) -> Item:
    verdicts = {
        "selected": Span(equipment.label, "strong"),
        "incomplete": Span(equipment.label, "unknown"),
        "not-selected": Span(equipment.label, "quiet"),
    }
    figures, note = {}, ""
    if equipment.threshold is not None:
        mass = "?" if equipment.mass is None else kg(equipment.mass)
        threshold = _mass(equipment.threshold, equipment.upper_bound)
        figures = {tr("Releasable mass", "Masse libérable"): mass, "Mc": threshold}
        note = f"{mass}, Mc {threshold}"
    return Item(
        equipment.id,
        equipment.name,
        verdicts[equipment.verdict],
        figures={**figures, "Guide": f"§{equipment.section}"},
        note=note,
        reasons=[] if equipment.verdict == "incomplete" and equipment.missing else [equipment.because],
        working=partial(_thresholds, equipment),
        missing=equipment.missing,
        address=equipment.address,
    )


def _thresholds(equipment: Selection) -> Page:
    for content in equipment.contents:
        state = label(content.state) if content.state else "?"
        quantity = kg(content.quantity) if content.quantity else ""
        statements = Span(" ".join(content.statements), "quiet")
        yield Paragraph(Line(Span(content.name, "strong"), f" ({state}) {quantity}  ", statements))
        rows = []
        for hazard in content.hazards:
            corrections = [number(value) for value in (content.above_boiling, hazard.s1, hazard.s2)]
            if content.state in ("solid", "gas"):
                corrections = ["–", "–", "–"]
            name = hazard.id if hazard.id[0].isupper() else hazard.name
            rows.append(Row([name, kg(hazard.ma), *corrections, _mass(hazard.mb, hazard.upper_bound)]))
        yield Table([tr("Hazard", "Danger"), "Ma", "Tp−Teb", "S1", "S2", "Mb"], rows)
    yield Paragraph(tuple(_circumstances(equipment)))


def _circumstances(equipment: Selection) -> Iterator[str]:
    if equipment.pressure is not None:
        yield tr("Pressure ", "Pression ") + f"{show(equipment.pressure)} barg"
    if equipment.position:
        yield "Position " + "; ".join(map(metres, equipment.position))
    if equipment.summed_with:
        yield tr("Summed with ", "S'additionne à ") + ", ".join(equipment.summed_with)
    if equipment.flow_mass is not None:
        yield tr("Released by its flow: ", "Libéré par son débit : ") + kg(equipment.flow_mass)
    if equipment.distance is not None:
        distance, neighbour = metres(equipment.distance), equipment.neighbour
        yield tr(f"{distance} from {neighbour}: ", f"À {distance} de {neighbour} : ") + f"S3 {number(equipment.s3)}"


def _mass(mass: Fraction, is_upper_bound: bool) -> str:
    return f"≤ {kg(mass)}" if is_upper_bound else kg(mass)


def _to_examine(equipment: Selection) -> Item:
    advice = tr(
        f"No release of {equipment.id} stands for this event. Add one: give its frequency, or say why it is "
        "impossible. If a release already covers it, name the event among those that it examines instead.",
        f"Aucune libération de {equipment.id} ne représente cet événement. Ajoutez-en une : donnez sa fréquence, ou "
        "dites pourquoi elle est impossible. Si une libération le couvre déjà, citez-le plutôt parmi ceux qu'elle "
        "examine.",
    )
    events = [
        Item(
            "",
            event.name,
            reasons=[advice],
            minor=True,
            address=(*equipment.address, "releases"),
            adds={"name": capital(event.name), "examines": (event.id,)},
        )
        for event in equipment.to_examine
    ]
    names = capital(", ".join(event.name for event in equipment.to_examine))
    return Item(equipment.id, equipment.name, note=str(len(events)), reasons=[names], children=events, folded=True)
