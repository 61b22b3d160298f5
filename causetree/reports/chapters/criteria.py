"""The criteria behind each verdict, with their sources and flags, and the files that the report was made from."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from causetree.loaded_study import LoadedStudy
from causetree.rendering.sections import on_paper
from causetree.reports.chapters.summary import Outcome
from causetree.reports.inputs import Inputs
from ontology.language import tr
from ontology.model.study import TargetBand
from ontology.model.trees import placed_causes
from ontology.numbers import show
from ontology.quantities import MASS
from reasoner.explanations.page import Heading, Page, Paragraph, Row, Span, Table, tabled
from reasoner.explanations.phrases import amount, colon, semicolons
from reasoner.explanations.verdicts import criteria_section
from reasoner.lopa.wording import per_year
from reasoner.values import cited_values


def criteria(assessed: LoadedStudy, outcomes: Sequence[Outcome]) -> Page:
    yield Heading("LOPA")
    yield Paragraph(
        tr(
            "Cause trees, credit and verdicts follow PLANOP, Méthodologie pour l'exécution d'analyses des libérations "
            "(SPF Emploi, Belgium, 2005). A measure is credited only if it has a value, has been reviewed, is tested "
            "(unless it is a procedure or passive), and is independent of the causes and of the other credited "
            "measures. Inferring dependence from shared components and refusing unreviewed suggestions are "
            "Causetree's additions. The targets are the site's own.",
            "Arbres des causes, crédit et verdicts suivent PLANOP, Méthodologie pour l'exécution d'analyses des "
            "libérations (SPF Emploi, Belgique, 2005). Une mesure n'est créditée que si elle a une valeur, a été "
            "revue, est testée (sauf procédure ou mesure passive), et est indépendante des causes et des autres "
            "mesures créditées. Déduire la dépendance des composants partagés et refuser les suggestions non revues "
            "sont des ajouts de Causetree. Les cibles sont celles du site.",
        )
    )
    yield from tabled(
        tr("The site's targets", "Fréquences cibles du site"),
        [tr("Category", "Catégorie"), tr("Target, by the size of the release", "Cible, selon la taille du rejet")],
        (Row([category, semicolons(map(_band, bands))]) for category, bands in assessed.study.target_matrix.items()),
        level=4,
    )
    heading = tr("Typical values that the study cites", "Valeurs types citées par l'étude")
    yield from tabled(heading, [tr("Typical values", "Valeurs types"), "Source"], _typical_values(assessed), level=4)
    if any(outcome.headline.criteria for outcome in outcomes):
        lead = tr("Criteria used as published are in the annex.", "Les critères pris tels que publiés sont en annexe.")
        yield Paragraph(lead + tr(" Any others follow.", " Les autres suivent, s'il y en a."))
    for outcome in outcomes:
        yield from on_paper([criteria_section(outcome.title, (c for c in outcome.headline.criteria if c.flag))])


def published_criteria(outcomes: Sequence[Outcome]) -> Page:
    for outcome in outcomes:
        yield from on_paper([criteria_section(outcome.title, (c for c in outcome.headline.criteria if not c.flag))])


def _band(band: TargetBand) -> str:
    size = tr("no limit", "sans limite") if band.up_to is None else tr("up to ", "jusqu'à ") + amount(band.up_to, MASS)
    return colon(size, per_year(band.target))


def _typical_values(assessed: LoadedStudy) -> Iterator[Row]:
    bases = [measure.basis for measure in assessed.study.measures.values()]
    for subsystem in assessed.study.subsystems.values():
        bases += [source.basis for source in subsystem.cause_sources.values()]
        bases += [release.basis for release in subsystem.releases.values()]
        bases += [placed.cause.basis for placed in placed_causes(subsystem.cause_sources)]
    cited = {id for basis in bases for id in cited_values(basis, assessed.expertise.typical_values)}
    by_source = defaultdict(list)
    for id, typical in assessed.expertise.typical_values.items():
        if id in cited:
            frequency = per_year(typical.frequency) if typical.frequency else "–"
            value = f"PFD {show(typical.pfd)}" if typical.pfd else frequency
            by_source[typical.basis].append(colon(typical.label or id, value))
    return (Row([tuple(values), source]) for source, values in by_source.items())


def input_files(inputs: Inputs) -> Page:
    yield Paragraph(
        tr(
            "The hash on the cover is the SHA-256 of this list, as the command sha256sum prints it for these files in "
            "this order. The knowledge that ships with Causetree is fixed by its version.",
            "L'empreinte en couverture est le SHA-256 de cette liste, telle que la commande sha256sum l'écrit pour ces "
            "fichiers dans cet ordre. Les connaissances livrées avec Causetree sont fixées par sa version.",
        )
    )
    rows = [Row([name, Span(digest, "code")]) for name, digest in inputs.fingerprints]
    yield Table([tr("File", "Fichier"), "SHA-256"], rows)
    yield Paragraph(tuple(inputs.warnings), "doubtful")
