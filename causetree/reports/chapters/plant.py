"""The plant: its installations, and what each subsystem is and holds."""

from causetree.loaded_study import LoadedStudy
from causetree.reports.inputs import Inputs
from ontology.language import capital, tr
from ontology.model.plant import Content, Installation, Subsystem
from ontology.model.study import Study
from ontology.quantities import MASS, PRESSURE, TEMPERATURE, VOLUME
from reasoner.explanations.page import Facts, Heading, Image, Page, Paragraph, Row, Span, Table, Together, link
from reasoner.explanations.phrases import amount, colon, description, named, semicolons, titled, unreviewed


def plant(assessed: LoadedStudy, inputs: Inputs) -> Page:
    study = assessed.study
    if not study.subsystems:
        yield Paragraph(tr("The study has no subsystem.", "L'étude n'a aucun sous-système."))
    headings = [tr("Subsystem", "Sous-système"), "Description", tr("Contents", "Contenu")]
    yield Table(headings, [_overview(assessed, id, subsystem) for id, subsystem in study.subsystems.items()])
    for id, subsystem in study.subsystems.items():
        if subsystem.illustration in inputs.pictures:
            yield Image(titled(id, subsystem), inputs.pictures[subsystem.illustration])
    for id, installation in study.installations.items():
        yield from _installation(id, installation)


def _overview(assessed: LoadedStudy, id: str, subsystem: Subsystem) -> Row:
    name = (*named(id, subsystem.label), Span(_location(assessed.study, subsystem), "quiet"))
    equipment = assessed.files.vocabulary.label("equipment", subsystem.equipment or "")
    service = equipment, amount(subsystem.temperature, TEMPERATURE), amount(subsystem.pressure, PRESSURE)
    weak_points = semicolons(each.label for each in subsystem.weak_points)
    weak_points = weak_points and colon(tr("Weak points", "Points faibles"), weak_points)
    contents = (f"{_substance(assessed, each)} {amount(each.quantity, MASS)}".strip() for each in subsystem.contents)
    described = capital(", ".join(filter(None, service))), description(subsystem), weak_points
    return Row([name, described, tuple(contents)])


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
    yield Heading(colon("Installation", installation.label or id))
    yield Paragraph((description(installation), *map(link, installation.links)))
    yield Table(
        [tr("Earlier analysis", "Analyse antérieure"), tr("Period", "Période"), "Technique", tr("Reason", "Motif")],
        [Row([each.label, each.period, each.technique, each.reason]) for each in installation.analyses],
    )
    yield Table(
        [tr("Attention point", "Point d'attention"), tr("Answer", "Réponse")],
        [Row([(each.label, unreviewed(each)), description(each)]) for each in installation.attention_points],
    )


def subsystem_sheets(assessed: LoadedStudy) -> Page:
    """For the annex: what the overview leaves out."""
    label = assessed.files.vocabulary.label
    quantities = tr("Quantity", "Quantité"), tr("If abnormal", "Si anomalie")
    headings = ["Substance", tr("State", "État"), *quantities, tr("Remark", "Remarque")]
    for id, subsystem in assessed.study.subsystems.items():
        facts: list[tuple[str, str | tuple[Span, ...]]] = [
            (tr("Material", "Matériau"), label("material", subsystem.material or "")),
            (tr("Features", "Particularités"), ", ".join(label("feature", each) for each in subsystem.features)),
            ("Volume", amount(subsystem.volume, VOLUME)),
            (tr("Components", "Composants"), ", ".join(subsystem.components)),
            ("Documents", tuple(map(link, subsystem.links))),
        ]
        contents = Table(headings, [_content(assessed, content) for content in subsystem.contents])
        yield Together([Heading(titled(id, subsystem)), Facts(facts), contents])


def _content(assessed: LoadedStudy, content: Content) -> Row:
    states = {"solid": tr("solid", "solide"), "liquid": tr("liquid", "liquide"), "gas": tr("gas", "gaz"), None: ""}
    quantities = amount(content.quantity, MASS), amount(content.abnormal_quantity, MASS)
    return Row([_substance(assessed, content), states[content.state], *quantities, content.comment])


def _substance(assessed: LoadedStudy, content: Content) -> str:
    name = assessed.catalogue.label(assessed.catalogue.find(content.substance) or content.substance)
    return name + tr(" (unwanted)", " (indésirable)") if content.unwanted else name
