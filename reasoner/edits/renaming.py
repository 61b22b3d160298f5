"""Give anything another id, with every reference to it."""

from ontology.model.fields import Record
from ontology.model.layout import value_at
from ontology.model.references import References
from ontology.model.study import Study
from ontology.model.trees import Cause, CauseSource, Release
from ontology.places import Address
from reasoner.edits.addresses import Placed, R, found_at, is_within, put, refusal, rekey, require_free
from reasoner.edits.cause_ids import Scope, keeping_ids
from reasoner.edits.mentions import Mention, mentions, place_of, respell
from reasoner.lopa.tags import component_key, tags_within
from reasoner.lopa.wiring import Wiring

_ALSO_NAMED_AS = {
    "measures": ("dependence",),
    "installations": ("place",),
    "sections": ("place",),
    "subsystems": ("dependence", "subsystem/release"),
}
_SHARING_IDS = ("installations", "sections")


def rename(record: R, address: Address, id: str) -> Placed[R]:
    """Rename the entry of a mapping, or the cause, at an address. A component needs no entry to be renamed."""
    id, thing = id.strip(), found_at(record, address)
    if isinstance(thing, Cause):
        scope = Scope.of(address)
        return keeping_ids(record, scope, lambda pinned: Placed(_rename_cause(pinned, scope, address, id), address))
    renamed = (*address[:-1], id)
    if renamed == address:
        return Placed(record, address)
    if address[:-1] == ("components",):
        return Placed(_rename_component(record, str(address[1]), id), renamed)
    if isinstance(record, Study) and len(address) == 2 and address[0] in _SHARING_IDS:
        require_free(id, {*record.installations, *record.sections})
    if isinstance(thing, CauseSource) and Scope.of(address).subsystem:
        require_free(id, Scope.of(address).ids(record))
    require_free(id, value_at(record, address[:-1]))
    found = mentions_of(record, address)
    old = str(address[-1])

    def spelling(mention: Mention) -> str:
        return id + mention.id[len(old) :] if address[:-1] == ("subsystems",) else mention.id[: -len(old)] + id

    edited = rekey(_follow_category(respell(record, found, spelling), address, id), address, id)
    return Placed(_follow_actions(record, edited, address, renamed), renamed)


def mentions_of(record: Record, address: Address) -> list[Mention]:
    """Every reference to the thing at an address, or to something in it, other than from a subsystem to itself."""
    kind, id = str(address[0]), str(address[-1])
    if address[:-1] == ("components",):
        found = (mention for mention in mentions(record, [kind]) if mention.address != address)
        return [mention for mention in found if component_key(mention.id) == component_key(id)]
    if not isinstance(record, Study):
        kinds = {"releases": ["release", kind], "measures": ["dependence", kind]}.get(kind, [kind])
        return [mention for mention in mentions(record, kinds) if mention.id == id] if len(address) == 2 else []
    references = References(record)
    if len(address) == 2:
        candidates = [*mentions(record, [kind, *_ALSO_NAMED_AS.get(kind, ())])]
    else:
        candidates = [*mentions(record, ["dependence", "subsystem/release"])]
        if kind == "subsystems":
            candidates += mentions(record.subsystems[str(address[1])], ["cause", "release"], address[:2])
    is_whole = address[:-1] == ("subsystems",)
    aims = ((mention, references.address(mention.kind, mention.id, mention.address)) for mention in candidates)
    return [mention for mention, aim in aims if aim == address or (is_whole and is_within(aim, address))]


def _rename_cause(record: R, scope: Scope, address: Address, id: str) -> R:
    ids = scope.ids(record)
    old = next((key for key, at in ids.items() if at == address), None)
    if id != old:
        require_free(id, ids)
    found = [m for m in mentions(value_at(record, scope.address), ["cause"], scope.address) if m.id == old]
    found += [mention for mention, named in scope.dependences(record).items() if named == old]
    actions = [key for key, named in scope.actions(record).items() if named == old]
    record = respell(record, found, lambda mention: id if mention.kind == "cause" else scope.qualified(id))
    for key in actions:
        record = put(record, ("actions", key, "at"), scope.qualified(f"{address[3]}/{id}"))
    return put(record, (*address, "id"), id)


def _rename_component(record: R, old: str, tag: str) -> R:
    everywhere = list(mentions(record, ["components"]))
    if component_key(tag) != component_key(old):
        require_free(tag, set())
        if any(component_key(mention.id) == component_key(tag) for mention in everywhere):
            raise refusal(f"{tag} is already another component.", f"{tag} est déjà un autre composant.")
    ours = [mention for mention in everywhere if component_key(mention.id) == component_key(old)]
    if sum(mention.is_key for mention in ours) > 1:
        raise refusal(f"{old} has two entries. Delete one first.", f"{old} a deux fiches. Supprimez-en une d'abord.")
    edited = respell(record, ours, lambda _: tag)
    if isinstance(record, Study) and isinstance(edited, Study):
        _require_same_wiring(record, edited, old, tag)
    return _follow_actions(record, edited, ("components", old), ("components", tag))


def _require_same_wiring(before: Study, after: Study, old: str, tag: str) -> None:
    """An entry such as `LT-1 SIS-1` or `LT-1A/B` names several components, and a rename must not cut it from any."""
    was, now = Wiring(before), Wiring(after)
    renamed = {component_key(old): component_key(tag)}
    for entry in dict.fromkeys(mention.id for mention in mentions(before, ["components"])):
        needed = {renamed.get(key, key) for key in was.needed_by([entry])}
        kept = now.needed_by([tag if component_key(entry) in renamed else entry])
        if not needed.issubset(kept) and tags_within(entry, was.needed_by([entry])):
            raise refusal(
                f"'{entry}' names several components, and this would hide a dependence. Write its tags apart first.",
                f"'{entry}' désigne plusieurs composants : une dépendance serait masquée. Séparez d'abord ses repères.",
            )


def _follow_category(record: R, address: Address, id: str) -> R:
    if not isinstance(record, Study) or address[:-1] != ("target_matrix",):
        return record
    releases: list[tuple[Address, Release]] = [
        (("subsystems", key, "releases", name), release)
        for key, subsystem in record.subsystems.items()
        for name, release in subsystem.releases.items()
    ]
    for at, release in releases:
        record = put(record, (*at, "category"), id) if release.category == address[1] else record
    return record


def _follow_actions(before: R, record: R, address: Address, renamed: Address) -> R:
    if not isinstance(before, Study) or not isinstance(record, Study):
        return record
    references = References(before)
    old, new = references.name(address), References(record).name(renamed)
    for key, action in before.actions.items():
        is_ours = action.at.startswith(old) and is_within(place_of(before, action.at, references) or (), address)
        if is_ours and old != new and found_at(record, ("actions", key)):
            record = put(record, ("actions", key, "at"), new + action.at[len(old) :])
    return record
