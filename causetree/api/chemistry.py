"""Which substances react together."""

from collections.abc import Sequence

from causetree.api.studies import FilePath, Study, files_of, paths_of, several
from knowledge_base.files.studies import StudyFiles
from knowledge_base.files.substances import load_catalogue
from ontology.faults import Fault, InputError
from ontology.language import did_you_mean, tr
from reasoner.chemistry.matrices import InteractionMatrix, catalogue_matrix, matrix, substance_matrix, subsystem_matrix


def interactions(
    substances: Sequence[str] = (),
    *,
    frequent: bool = False,
    study: FilePath | Study | None = None,
    subsystem: str | None = None,
    whole_catalogue: bool = False,
    substance_files: Sequence[FilePath] = (),
) -> InteractionMatrix:
    """The `.pairs` among the substances named, or those of a study or a subsystem, and the worst `.verdict`."""
    names = several(substances)
    if not all(name.strip() for name in names):
        message = tr("A substance's name is blank.", "Le nom d'une substance est vide.")
        raise InputError(Fault(message, tr("Name it, or leave it out.", "Nommez-la, ou omettez-la.")))
    files = None if study is None else files_of(study)
    catalogue = load_catalogue(files, paths_of(substance_files))
    if subsystem is not None:
        _check_subsystem(files, subsystem, whole_catalogue)
    if files and subsystem is not None:
        return subsystem_matrix(catalogue, files.study.subsystems[subsystem], names)
    if whole_catalogue:
        return substance_matrix(catalogue, *names) if names else catalogue_matrix(catalogue)
    if files and not names:
        held = [content.substance for entry in files.study.subsystems.values() for content in entry.contents]
        own = [id for id in files.study.substances if id in catalogue.substances]
        return matrix(catalogue, [*held, *own], frequent=frequent)
    result = matrix(catalogue, names, frequent=frequent)
    if not result.pairs:
        raise InputError(
            Fault(
                tr("Two different substances are needed.", "Il faut deux substances différentes."),
                tr(
                    "Name another, or add --frequent (water, air…) or --all (the whole catalogue).",
                    "Nommez-en une autre, ou ajoutez --frequent (eau, air…) ou --all (tout le catalogue).",
                ),
            )
        )
    return result


def _check_subsystem(files: StudyFiles | None, subsystem: str, whole_catalogue: bool) -> None:
    if files is None or whole_catalogue:
        raise InputError(
            Fault(
                tr("--subsystem goes with --study, and not with --all.", "--subsystem va avec --study, et sans --all."),
                tr("Write --study FILE --subsystem ID.", "Écrivez --study FICHIER --subsystem ID."),
            )
        )
    study = files.study
    if subsystem not in study.subsystems:
        listed = tr("It has: ", "Elle contient : ") + (", ".join(list(study.subsystems)[:20]) or "–") + "."
        message = tr(f"The study has no subsystem '{subsystem}'.", f"L'étude n'a pas de sous-système '{subsystem}'.")
        raise InputError(Fault(message, did_you_mean(subsystem, study.subsystems) or listed))
