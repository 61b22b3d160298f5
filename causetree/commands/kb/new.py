"""`causetree kb new`."""

from argparse import ArgumentParser, Namespace
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from causetree.commands.arguments import site_files
from causetree.commands.kb.site_file import Written, add_file, destination, line_of, report
from causetree.commands.subsystem_options import add_words, admit_negative_values
from causetree.knowledge import NO_SITE_FILES, SiteFiles, knowledge_for, study_at
from knowledge_base.editing import RecordEditor
from ontology.faults import Fault, InputError
from ontology.language import slug, tr
from ontology.model.expertise import EXPERTISE_FORMAT, LISTS, Expertise
from ontology.model.layout import value_at
from ontology.model.substances import SUBSTANCES_FORMAT, SubstanceFile
from ontology.model.validation import validate
from reasoner.edits.addresses import add_entry, refusal
from reasoner.suggestions.browsing import entries_of, find_entry, list_named
from reasoner.suggestions.conditions import SUGGESTED_LISTS
from reasoner.suggestions.suggester import unknown_word_message

_TEXTS = {
    "fr": ("its name in French", "son nom en français"),
    "description": ("what it is, in a few sentences", "ce dont il s'agit, en quelques phrases"),
    "basis": ("what it rests on", "ce sur quoi elle repose"),
    "type": ("such as corrosion, or relief-valve", "par exemple corrosion, ou soupape"),
    "cas": ("a substance's CAS number", "le numéro CAS d'une substance"),
    "boiling_point": ("with its unit", "avec son unité"),
    "flash_point": ("with its unit", "avec son unité"),
    "melting_point": ("with its unit", "avec son unité"),
}
_WORDS = {
    "hazards": ("a substance's H-statements", "les mentions H d'une substance"),
    "groups": ("its reactive groups", "ses groupes réactifs"),
    "traits": ("what its statements do not tell", "ce que ses mentions ne disent pas"),
}
_APPLIES = {"equipment": "equipment", "material": "material", "feature": "features", "substance": "substance"}


def new_entry(
    kind: str,
    name: str,
    keys: Mapping[str, Any],
    *,
    file: Path | None = None,
    id: str | None = None,
    like: str | None = None,
    study: Path | None = None,
    site: SiteFiles = NO_SITE_FILES,
) -> Written:
    """Add a draft to a site's file. `keys` are as the file holds them; the entry `like` gives the others."""
    files, id = study_at(study), id or slug(name)
    key = list_named(knowledge_for(files, site), kind)
    if key not in (*LISTS, "substances"):
        raise refusal(
            f"Write entries of '{kind}' in the site's file.", f"Écrivez les entrées '{kind}' dans le fichier du site."
        )
    record: type[Expertise] | type[SubstanceFile]
    if key == "substances":
        path = destination(file, [*(files.substance_files if files else ()), *site.substance_files])
        record, format, site = SubstanceFile, SUBSTANCES_FORMAT, site.including(substances=path)
    else:
        path = destination(file, [*(files.expertise_files if files else ()), *site.expertise_files])
        record, format, site = Expertise, EXPERTISE_FORMAT, site.including(expertise=path)
    knowledge = knowledge_for(files, site)
    if id in entries_of(knowledge, key):
        raise refusal(
            f"The knowledge already has '{id}'. Choose another --id.", f"'{id}' existe déjà. Choisissez un autre --id."
        )
    model = find_entry(knowledge, f"{key}/{like}")[1].plain() if like else {}
    own = ("fr", "cas", "formula", "synonyms", "status", *(("description_fr",) if "description" in keys else ()))
    plain = {name: value for name, value in model.items() if name not in own} | {"name": name, **keys}
    if "applies" in model and "applies" in keys:
        plain["applies"] = {**model["applies"], **keys["applies"]}
    layer = validate(record, {"format": format, key: {id: plain}}, knowledge.vocabulary)
    if isinstance(layer, SubstanceFile):
        knowledge.catalogue.under(layer)  # refuses a group or a trait that does not exist
    elif key in SUGGESTED_LISTS:
        unknown = [word for word in value_at(layer, (key, id)).applies.substance if not knowledge.kinds(word)]
        if unknown:
            raise InputError(*(Fault(unknown_word_message(knowledge, word)) for word in unknown))
    editor = RecordEditor[Any].open(path, record, format, knowledge.vocabulary, create=True)
    editor.apply(
        add_entry(editor.record, (key, id), value_at(layer, (key, id))), tr("Add an entry", "Ajouter une entrée")
    )
    return Written(key, id, path, line_of(editor, (key, id)))


def add_arguments(parser: ArgumentParser) -> None:
    admit_negative_values(parser)
    parser.add_argument(
        "kind", help=tr("cause-source, release, measure, substance…", "cause-source, release, substance…")
    )
    parser.add_argument("name", help=tr("its name, in quotes", "son nom, entre guillemets"))
    add_file(parser)
    parser.add_argument("--id", help=tr("its id; by default made from the name", "son id ; par défaut tiré du nom"))
    parser.add_argument(
        "--like", metavar="ID", help=tr("start from a copy of this entry", "partir d'une copie de cette entrée")
    )
    for key, said in _TEXTS.items():
        parser.add_argument(f"--{slug(key)}", nargs="+", help=tr(*said))
    for key, said in _WORDS.items():
        add_words(parser, f"--{key}", *said)
    for flag in _APPLIES:
        add_words(parser, f"--{flag}", "where the entry applies", "où l'entrée s'applique")


def run(arguments: Namespace) -> int:
    given = vars(arguments)
    keys: dict[str, Any] = {key: " ".join(given[key]) for key in _TEXTS if given[key]}
    keys |= {key: given[key] for key in _WORDS if given[key]}
    if applies := {key: given[flag] for flag, key in _APPLIES.items() if given[flag]}:
        keys["applies"] = applies
    where = {key: given[key] for key in ("file", "id", "like", "study")}
    report(
        new_entry(arguments.kind, arguments.name, keys, site=SiteFiles(**site_files(arguments)), **where),
        arguments.json,
    )
    return 0
