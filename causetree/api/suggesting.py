"""What applies to a subsystem, to facts, or to a plain phrase."""

from collections.abc import Sequence

from causetree.api.studies import FilePath, Study, files_of, paths_of, several
from causetree.knowledge import SiteFiles, knowledge_for, suggester_for
from knowledge_base.files.studies import StudyFiles
from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.model.plant import Subsystem
from ontology.model.validation import validate
from ontology.vocabulary import Vocabulary
from reasoner.suggestions.attention import attention_points
from reasoner.suggestions.naming import place_named
from reasoner.suggestions.phrases import answer_phrase
from reasoner.suggestions.results import Answer, AttentionPoints, Suggestions


def suggest(
    study: FilePath | Study | None = None,
    subsystem: str | None = None,
    *,
    equipment: str | None = None,
    substances: Sequence[str] = (),
    material: str | None = None,
    features: Sequence[str] = (),
    temperature: str | None = None,
    pressure: str | None = None,
    expertise_files: Sequence[FilePath] = (),
    substance_files: Sequence[FilePath] = (),
) -> Suggestions:
    """What applies to a study's subsystem, or to the facts given: `.cause_sources`, best first, with `.because`.

    Facts that are given with a subsystem replace its own, or add to them.
    """
    files = None if study is None else files_of(study)
    suggester = suggester_for(files, site_files_of(expertise_files, substance_files))
    facts = {"equipment": equipment, "material": material, "temperature": temperature, "pressure": pressure}
    given = _typed(facts, several(features), several(substances), suggester.knowledge.vocabulary)
    if files is None or subsystem is None:
        if given == Subsystem():
            raise InputError(_nothing_asked(files))
        return suggester.suggest(given)
    own = files.study.subsystems[str(place_named(files.study, subsystem, ("subsystems",))[1])]
    changed = {key: getattr(given, key) for key, value in facts.items() if value}
    added = {"features": (*own.features, *given.features), "contents": (*own.contents, *given.contents)}
    return suggester.suggest(own.but(**changed, **added))


def ask(phrase: str, *, expertise_files: Sequence[FilePath] = (), substance_files: Sequence[FilePath] = ()) -> Answer:
    """As `suggest`, from a plain phrase. See what was `.understood`, and what was `.not_understood`."""
    return answer_phrase(suggester_for(None, site_files_of(expertise_files, substance_files)), phrase)


def suggest_points(study: FilePath | Study, id: str, site: SiteFiles) -> AttentionPoints:
    """The typical attention points for a measure or an installation of a study."""
    files = files_of(study)
    place = place_named(files.study, id, ("measures", "installations"))
    return attention_points(knowledge_for(files, site), files.study, place)


def site_files_of(expertise_files: Sequence[FilePath], substance_files: Sequence[FilePath]) -> SiteFiles:
    return SiteFiles(paths_of(expertise_files), paths_of(substance_files))


def _typed(
    facts: dict[str, str | None], features: Sequence[str], substances: Sequence[str], vocabulary: Vocabulary
) -> Subsystem:
    listed = [word.strip() for given in features for word in given.split(",") if word.strip()]
    plain = facts | {"features": listed, "contents": [{"substance": name} for name in substances]}
    return validate(Subsystem, plain, vocabulary)


def _nothing_asked(files: StudyFiles | None) -> Fault:
    if files and files.study.subsystems:
        remedy = tr("Name one of: ", "Nommez l'un de : ") + ", ".join([*files.study.subsystems][:30]) + "."
    else:
        remedy = tr(
            "Give a study and a subsystem, or facts: --equipment storage-tank --substance ammonia.",
            "Donnez une étude et un sous-système, ou des faits : --equipment bac --substance ammoniac.",
        )
    return Fault(tr("There is no subsystem to suggest for.", "Aucun sous-système n'est indiqué."), remedy)
