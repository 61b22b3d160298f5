"""The plant: its installations, and what each subsystem is and holds."""

from causetree.loaded_study import LoadedStudy
from causetree.reports.inputs import Inputs
from ontology.language import tr
from ontology.model.plant import Content, Installation, Subsystem
from ontology.model.study import Study
from ontology.quantities import MASS, PRESSURE, TEMPERATURE, VOLUME
from reasoner.explanations.page import (
    Facts,
    Heading,
    Image,
    Page,
    Paragraph,
    Row,
    Span,
    Table,
    Together,
    link,
    tabled,
)
from reasoner.explanations.phrases import amount, description, named, titled, unreviewed


def plant(assessed: LoadedStudy, inputs: Inputs) -> Page:
    study, vocabulary = assessed.study, assessed.files.vocabulary
    if not study.subsystems:
        yield Paragraph(tr("The study has no subsystem.", "L'étude n'a aucun sous-système."))
    yield from tabled(
        tr("Subsystems", "Sous-systèmes"),
        [tr("Subsystem", "Sous-système"), tr("Equipment", "Équipement"), tr("Location", "Emplacement")],
        (
            Row([named(id, each.label), vocabulary.label("equipment", each.equipment or ""), _location(study, each)])
            for id, each in study.subsystems.items()
        ),
    )
    for id, installation in study.installations.items():
        yield from _installation(id, installation)
    for id, subsystem in study.subsystems.items():
        yield Together(list(_subsystem(assessed, id, subsystem)))
        if source := inputs.picture(subsystem.illustration):
            yield Image(titled(id, subsystem), source)


def _location(study: Study, subsystem: Subsystem) -> str:
    names: dict[str, str] = {}
    place = subsystem.section
    while place and place not in names:
        section = study.sections.get(place)
        record = section or study.installations.get(place)
        names[place] = (record.label if record else "") or place
        place = section.within if section else None
    return " › ".join(reversed(names.values()))


def _installation(id: str, installation: Installation) -> Page:
    yield Heading(tr("Installation: ", "Installation : ") + (installation.label or id))
    yield Paragraph((description(installation), *map(link, installation.links)))
    if installation.analyses:
        yield Table(
            [
                tr("Earlier analysis", "Analyse antérieure"),
                tr("Period", "Période"),
                "Technique",
                tr("Reason", "Motif"),
            ],
            [Row([each.label, each.period, each.technique, each.reason]) for each in installation.analyses],
        )
    if installation.attention_points:
        yield Table(
            [tr("Attention point", "Point d'attention"), tr("Answer", "Réponse")],
            [Row([(each.label, unreviewed(each)), description(each)]) for each in installation.attention_points],
        )


def _subsystem(assessed: LoadedStudy, id: str, subsystem: Subsystem) -> Page:
    label = assessed.files.vocabulary.label
    yield Heading(titled(id, subsystem))
    yield Paragraph(description(subsystem))
    conditions = (amount(subsystem.temperature, TEMPERATURE), amount(subsystem.pressure, PRESSURE))
    yield Facts(
        [
            (tr("Equipment", "Équipement"), label("equipment", subsystem.equipment or "")),
            (tr("Material", "Matériau"), label("material", subsystem.material or "")),
            (tr("Features", "Particularités"), ", ".join(label("feature", each) for each in subsystem.features)),
            (tr("Operating conditions", "Conditions de service"), ", ".join(filter(None, conditions))),
            ("Volume", amount(subsystem.volume, VOLUME)),
            (tr("Components", "Composants"), ", ".join(subsystem.components)),
            (
                tr("Weak points", "Points faibles"),
                tr("; ", "\u00a0; ").join(each.label for each in subsystem.weak_points),
            ),
            ("Documents", tuple(map(link, subsystem.links))),
        ]
    )
    if subsystem.contents:
        yield Table(
            [
                "Substance",
                tr("State", "État"),
                tr("Quantity", "Quantité"),
                tr("If abnormal", "Si anomalie"),
                tr("Remark", "Remarque"),
            ],
            [_content(assessed, content) for content in subsystem.contents],
        )


def _content(assessed: LoadedStudy, content: Content) -> Row:
    catalogue = assessed.catalogue
    unwanted = tr("unwanted: only in abnormal circumstances", "indésirable : en situation anormale seulement")
    states = {"solid": tr("solid", "solide"), "liquid": tr("liquid", "liquide"), "gas": tr("gas", "gaz"), None: ""}
    name = catalogue.label(catalogue.find(content.substance) or content.substance)
    return Row(
        [
            (name, Span(unwanted if content.unwanted else "", "quiet")),
            states[content.state],
            amount(content.quantity, MASS),
            amount(content.abnormal_quantity, MASS),
            content.comment,
        ]
    )
