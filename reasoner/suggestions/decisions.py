"""What a study has already done with an entry: adopted it, dismissed it, or nothing yet."""

from ontology.language import slug
from ontology.model.plant import Subsystem
from reasoner.suggestions.knowledge import EntryKey, Knowledge
from reasoner.suggestions.results import Decision


def dismissal_key(entry: EntryKey) -> str:
    """A cause source is dismissed by its id, and any other entry by LIST/ID, since two lists may share an id."""
    return entry[1] if entry[0] == "cause_sources" else "/".join(entry)


def dismissal_of(knowledge: Knowledge, subsystem: Subsystem, entry: EntryKey) -> str | None:
    """The key under which the subsystem dismisses the entry. A bare id that names no cause source is also read."""
    bare = entry[1] if entry[1] not in knowledge.expertise.cause_sources else None
    return next((key for key in (dismissal_key(entry), "/".join(entry), bare) if key in subsystem.dismissed), None)


def copies_of(knowledge: Knowledge, subsystem: Subsystem, entry: EntryKey) -> list[str]:
    """The trees that come from the entry, or have its id or its very name; or the contents that are its substance."""
    key, id = entry
    if key != "unwanted_substances":
        typical = getattr(knowledge.expertise, key).get(id)
        names = {slug(name) for name in (typical.name, typical.fr) if name} if typical else set()
        trees = getattr(subsystem, key).items()
        return [own for own, tree in trees if id == (tree.origin or own) or slug(tree.name) in names]
    find, wanted = knowledge.catalogue.find, knowledge.expertise.unwanted_substances[id].substance or id
    held = (content.substance for content in subsystem.contents)
    return [name for name in held if (find(name) or name) == (find(wanted) or wanted)]


def standing_of(knowledge: Knowledge, subsystem: Subsystem, entry: EntryKey) -> tuple[Decision, str]:
    if copies := copies_of(knowledge, subsystem, entry):
        return "adopted", ", ".join(copies)
    if key := dismissal_of(knowledge, subsystem, entry):
        return "dismissed", subsystem.dismissed[key]
    return "open", ""
