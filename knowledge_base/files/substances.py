"""Read the shipped substances, and lay a site's files and a study's own entries over them."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from knowledge_base.files.records import locate, read_record
from knowledge_base.files.studies import StudyFiles
from ontology.faults import Fault, InputError
from ontology.model.catalogue import Catalogue
from ontology.model.substances import SUBSTANCES_FORMAT, ReactiveGroup, SubstanceFile
from ontology.places import Places
from ontology.vocabulary import Vocabulary, shipped_vocabulary

SHIPPED = Path(__file__).parents[1] / "data" / "substances"


def load_catalogue(
    files: StudyFiles | None = None, site_files: Sequence[Path] = (), vocabulary: Vocabulary | None = None
) -> Catalogue:
    """The shipped entries; then the study's `substance_files` and the `site_files`; then the study's own entries.

    `vocabulary` is for a site's own terms where there is no study to bring them.
    """
    vocabulary = vocabulary or (files.vocabulary if files else shipped_vocabulary())
    catalogue = _shipped()
    if vocabulary is not shipped_vocabulary():
        catalogue = replace(catalogue, groups={**catalogue.groups, **_groups(vocabulary)})
    paths = {path.resolve(): path for path in (*(files.substance_files if files else ()), *site_files)}
    layers, faults = [], list[Fault]()
    for path in paths.values():
        try:
            layers.append(read_record(path, SubstanceFile, SUBSTANCES_FORMAT, vocabulary))
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(*faults)
    for layer in layers:
        try:
            catalogue = catalogue.under(layer.record)
        except InputError as error:
            raise InputError(*locate(error.faults, Places({str(layer.source.path): layer.lines}))) from None
    if files is None:
        return catalogue
    with files.locating_faults():
        return catalogue.overlaid(files.study.substances, files.study.reactions)


@cache
def _shipped() -> Catalogue:
    """The shipped files are one layer whose ids a test has checked, so they are only put together."""
    parts = [read_record(path, SubstanceFile, SUBSTANCES_FORMAT).record for path in sorted(SHIPPED.glob("*.yaml"))]
    substances = {id: entry for part in parts for id, entry in part.substances.items()}
    return Catalogue(
        substances=substances,
        reactions={id: entry for part in parts for id, entry in part.reactions.items()},
        frequent=tuple(id for part in parts for id in part.frequent),
        groups=_groups(shipped_vocabulary()),
        group_reactions={id: entry for part in parts for id, entry in part.group_reactions.items()},
        depth=dict.fromkeys(substances, 0),
    )


def _groups(vocabulary: Vocabulary) -> dict[str, ReactiveGroup]:
    return {
        term.id: ReactiveGroup(
            name=term.english,
            fr=term.french,
            description=term.definition_english,
            description_fr=term.definition_french,
        )
        for term in vocabulary.terms("reactive-group")
    }
