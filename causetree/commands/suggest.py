"""`causetree suggest`: what applies to a subsystem, and why."""

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from pathlib import Path

from causetree.commands.arguments import add_json, command_line
from causetree.commands.subsystem_options import add_subsystem_options, subsystem_options
from causetree.knowledge import (
    NO_SITE_FILES,
    SiteFiles,
    add_site_files,
    expertise_for,
    knowledge_for,
    study_at,
    suggester_for,
)
from causetree.rendering import console
from causetree.suggestion_text import add_all, note_warnings, print_points, print_suggestions
from knowledge_base.files.studies import StudyFiles, load_study
from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.model.plant import Subsystem
from ontology.model.validation import validate
from ontology.vocabulary import Vocabulary
from reasoner.suggestions.attention import attention_points
from reasoner.suggestions.naming import place_named
from reasoner.suggestions.results import AttentionPoints, Suggestions


def suggest(
    study: Path | None = None,
    subsystem: str | None = None,
    *,
    equipment: str | None = None,
    substances: Sequence[str] = (),
    material: str | None = None,
    features: Sequence[str] = (),
    temperature: str | None = None,
    pressure: str | None = None,
    site: SiteFiles = NO_SITE_FILES,
) -> Suggestions:
    """For a study's subsystem, or from facts alone. Facts given with a subsystem replace or add to its own."""
    facts = {"equipment": equipment, "material": material, "temperature": temperature, "pressure": pressure}
    return _suggest(study_at(study), subsystem, site, features, substances, **facts)


def suggest_points(study: Path, id: str, site: SiteFiles = NO_SITE_FILES) -> AttentionPoints:
    """The typical attention points for a measure or an installation of a study."""
    files = load_study(study)
    place = place_named(files.study, id, ("measures", "installations"))
    return attention_points(knowledge_for(files, site), files.study, place)


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("study", type=Path, nargs="?", help=tr("a study's main file", "le fichier d'une étude"))
    parser.add_argument(
        "subsystem",
        nargs="?",
        help=tr(
            "a subsystem; or a measure or an installation, for its attention points",
            "un sous-système ; ou une mesure ou une installation, pour ses points d'attention",
        ),
    )
    add_subsystem_options(parser)
    add_site_files(parser)
    add_all(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    site, path, id = SiteFiles.given(arguments), arguments.study, arguments.subsystem
    files = study_at(path)
    if files and id and place_named(files.study, id)[0] != "subsystems":
        points = suggest_points(path, id, site)
        (console.print_json if arguments.json else print_points)(points)
        return 0
    result = _suggest(files, id, site, **subsystem_options(arguments))
    if arguments.json:
        console.print_json(result)
    else:
        print_suggestions(result, expertise_for(files, site).vocabulary, arguments.all, in_study=bool(id))
        if first := next((source for source in result.cause_sources if source.standing == "open"), None):
            words = ("adopt", path, id, first.id) if id else ("kb", "show", first.id)
            console.say_command(tr("Next:", "Ensuite :"), command_line(*words))
    note_warnings(result.warnings)
    return 0


def _suggest(
    files: StudyFiles | None,
    subsystem: str | None,
    site: SiteFiles,
    features: Sequence[str] = (),
    substances: Sequence[str] = (),
    **facts: str | None,
) -> Suggestions:
    suggester = suggester_for(files, site)
    given = _typed(facts, features, substances, suggester.knowledge.vocabulary)
    if files is None or subsystem is None:
        if given == Subsystem():
            raise InputError(_nothing_asked(files))
        return suggester.suggest(given)
    own = files.study.subsystems[str(place_named(files.study, subsystem, ("subsystems",))[1])]
    changed = {key: getattr(given, key) for key, value in facts.items() if value}
    added = {"features": (*own.features, *given.features), "contents": (*own.contents, *given.contents)}
    return suggester.suggest(own.but(**changed, **added))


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
