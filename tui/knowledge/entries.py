"""Every list of the knowledge as an outline: browse, add, override, retire, copy, promote and try out."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import Any, ClassVar, TypeVar

from rich.console import RenderableType

from ontology.language import capital, slug, tr
from ontology.lineage import term_named
from ontology.model.expertise import LISTS, SiteTerm, Suggestible
from ontology.model.layout import Nested, holding_at, value_at
from ontology.model.trees import CauseSource, Release, free_id
from ontology.places import Address
from reasoner.edits.addresses import put, refusal
from reasoner.suggestions.conditions import condition_of
from reasoner.suggestions.promotion import promote
from reasoner.suggestions.wording import rule
from tui.dialogs.choices import Choice
from tui.dialogs.dialog import confirm
from tui.dialogs.flows import GoTo, Say, flow
from tui.dialogs.picker import Picker
from tui.forms.editing import add_to, delete_at, edit_at
from tui.forms.wording import description, fact_table, facts, key_help, option_label
from tui.knowledge.expertise_workspace import ExpertiseWorkspace
from tui.knowledge.library import Library
from tui.knowledge.site_workspace import SiteWorkspace
from tui.knowledge.substance_workspace import SubstanceWorkspace
from tui.knowledge.trial import TRIED_LISTS, try_entry
from tui.knowledge.wording import list_label, provenance_mark, provenance_text
from tui.panels.outline import OutlinePanel, inviting
from tui.suggestions.preview import questions_of, tree_preview
from tui.widgets import looks
from tui.widgets.keys import Bindings, key
from tui.widgets.looks import DOUBTFUL, QUIET, STRONG, apart, line, shortened, text
from tui.widgets.outline import Node

S = TypeVar("S", bound=SiteWorkspace[Any])

_GROUPED_BY = {
    "cause_sources": ("type", "cause-type"),
    "measure_points": ("category", "measure-type"),
    "measures": ("type", "measure-type"),
}
_SHOWN_SEPARATELY = "applies questions questions_fr causes steps releases measures gate toxic_thresholds"
_OF_ONE_ENTRY_ONLY = ("fr", "cas", "formula", "synonyms", "seveso", "status")


class EntriesPanel(OutlinePanel[S]):
    BINDINGS: ClassVar[Bindings] = [
        key("enter", "open", "Open|Open a list, or edit an entry", "Ouvrir|Ouvrir une liste, ou modifier une entrée"),
        key("f,slash", "find", "Find|Find an entry", "Trouver|Trouver une entrée"),
        key("n,plus", "new", "New|New entry in this list", "Nouvelle|Nouvelle entrée dans cette liste"),
        key("i", "try", "Try|Try it out on the study", "Essayer|L'essayer sur l'étude"),
        key("x", "retire", "Retire|Retire it, or bring it back", "Retirer|La retirer, ou la remettre en service"),
        key("c", "copy", "Copy|Start an entry from this one", "Copier|Créer une entrée à partir de celle-ci"),
        key("o", "only_site", "Site only|Only the site's entries, or all", "Du site|Les entrées du site, ou toutes"),
        key("delete,d", "delete", "Delete it, or the site's changes", "La supprimer, ou ses modifications", show=False),
    ]

    def __init__(self, workspace: S, library: Library) -> None:
        super().__init__(workspace)
        self.library = library
        self._only_site = False

    def help(self) -> str:
        return tr(
            "The knowledge from which suggestions are drawn. The shipped entries are model-written drafts and are "
            "never written to: what you add, change or retire goes into the site's own file, which is made beside "
            "the study at your first edit.\n\n[site] added by the site   [changed] changed by the site",
            "Les connaissances d'où viennent les suggestions. Les entrées fournies sont des brouillons rédigés par un "
            "modèle et restent intactes : ce que vous ajoutez, modifiez ou retirez va dans le fichier du site, créé "
            "à côté de l'étude au premier changement.\n\n[site] ajoutée par le site   [modifiée] modifiée par le site",
        )

    def empty(self) -> str:
        return self.library.why_unavailable

    def nodes(self) -> Sequence[Node]:
        return (
            [] if self.library.why_unavailable else [self.list_node(h) for h in self.workspace.holders() if len(h) == 1]
        )

    def show(self) -> None:
        only = tr("Only the site's entries; o shows all.", "Seulement les entrées du site ; o les montre toutes.")
        self.set_heading(line((only if self._only_site else "", DOUBTFUL)))
        super().show()

    def list_node(self, holder: Address) -> Node:
        vocabulary = self.workspace.vocabulary
        entries = value_at(self.workspace.record, holder)
        own = [id for id in entries if self.workspace.provenance((*holder, id)) != "shipped"]
        shown = {id: entries[id] for id in own} if self._only_site else entries
        of_the_site = tr(f"{len(own)} of the site", f"{len(own)} du site") if own else ""
        count = apart((of_the_site, looks.ACCENT), f"{len(entries):>3}")
        add = partial(self._add, holder)

        def children() -> list[Node]:
            return [
                inviting(holder, tr("Add an entry", "Ajouter une entrée"), add),
                *self._grouped_by_type(holder, shown),
            ]

        heading = line((list_label(vocabulary, holder), STRONG))
        # The help of these two keys speaks of a study.
        hint = "" if holder[0] in ("substances", "reactions") else key_help(vocabulary, str(holder[0]))
        role = "own list" if self._only_site else "list"
        is_folded = not (self._only_site and own)
        return Node(holder, heading, count, children, role=role, folded=is_folded, hint=hint, on_new=add)

    def details(self) -> Iterable[RenderableType]:
        entry, workspace = self.thing, self.workspace
        knowledge = self.library.knowledge
        if entry is None or knowledge is None:
            yield from super().details()
            return
        yield text((entry.label or entry.fr or str(self.place[-1]), STRONG), (f"  {self.place[-1]}", QUIET))
        if isinstance(entry, Suggestible):
            when = rule(knowledge, condition_of(str(self.place[0]), str(self.place[1]), entry.applies))
            yield text((tr("Applies if: ", "S'applique si : "), QUIET), when or tr("always", "toujours"))
        if words := description(entry):
            yield text(words)
        yield from questions_of(entry)
        if isinstance(entry, CauseSource | Release):
            yield from (*tree_preview(workspace, self.place), text())
        is_term = isinstance(entry, SiteTerm)
        term = term_named(workspace.vocabulary, *map(str, self.place[1:])) if is_term else None
        if term:
            terms = workspace.vocabulary.by_iri
            wider = [terms[iri].label for iri in term.parents if iri in terms]
            known = [(tr("kind of", "sorte de"), wider), (tr("also called", "aussi appelé"), list(term.synonyms))]
            yield fact_table([(label, ", ".join(names)) for label, names in known if names])
        yield fact_table(
            facts(workspace, entry, f"{_SHOWN_SEPARATELY} is_a synonyms" if is_term else _SHOWN_SEPARATELY)
        )
        yield text((provenance_text(workspace.provenance(self.place), workspace.editor.path.name), QUIET))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if self.library.why_unavailable or action == "shift":
            return False
        if action in ("try", "retire", "copy") and self.thing is None:
            return False
        if action == "retire":  # only an entry of the expertise can be retired by the file that adds it
            return self.place[0] in LISTS or self.workspace.provenance(self.place) != "site"
        return self.place[0] in TRIED_LISTS if action == "try" else super().check_action(action, parameters)

    @flow
    async def action_open(self) -> None:
        node = self.outline.node
        if node and node.on_enter:
            await self.follow(node.on_enter)
        elif self.thing is not None:
            self.go_to(await edit_at(self.workspace, self.place))
        else:
            self.outline.switch_fold()

    @flow
    async def action_find(self) -> None:
        choices = []
        for workspace in (self.library.expertise, self.library.substances):
            for holder in workspace.holders():
                label = list_label(workspace.vocabulary, holder)
                for id, entry in value_at(workspace.record, holder).items():
                    words = (id, entry.name, entry.fr, *getattr(entry, "synonyms", ()), getattr(entry, "cas", ""))
                    searchable = " ".join(filter(None, (*words, description(entry))))
                    choices.append(Choice((*holder, id), entry.label or entry.fr or id, label, searchable))
        if found := await Picker(tr("Find in the knowledge", "Trouver dans les connaissances"), choices).ask():
            self.post_message(GoTo(found.value, "knowledge"))

    async def reveal(self, address: Address) -> None:
        entry = address[: 3 if address[0] == "vocabulary" else 2]
        if self._only_site and self.workspace.provenance(entry) == "shipped":
            self.action_only_site()
        self.go_to(entry)

    def action_only_site(self) -> None:
        self._only_site = not self._only_site
        self.show()

    @flow
    async def action_try(self) -> None:
        await try_entry(self.library, self.place, self.thing)

    @flow
    async def action_retire(self) -> None:
        entry, place = self.thing, self.place
        name = shortened(entry.label)
        if entry.status == "retired":
            original = getattr(value_at(self.workspace.below, place[:-1]).get(place[-1]), "status", "draft")
            restored = entry.but(status="draft" if original == "retired" else original)
            restored = restored.but(replaced_by=None) if isinstance(entry, SiteTerm) else restored
            label = tr(f"Brought back '{name}'", f"Remise en service : « {name} »")
            self.workspace.apply(put(self.workspace.record, place, restored), label)
            return
        retired = entry.but(status="retired")
        if isinstance(entry, SiteTerm):
            terms = (term for term in self.workspace.vocabulary.terms(str(place[1])) if term.id != place[-1])
            heirs = [Choice("", tr("Nothing", "Rien")), *(Choice(term.id, term.label) for term in terms)]
            heir = await Picker(tr("What replaces it?", "Qu'est-ce qui le remplace ?"), heirs).ask()
            if heir is None:
                return
            retired = retired.but(replaced_by=heir.value or None)
        label = tr(f"Retired '{name}'", f"Retirée : « {name} »")
        self.workspace.apply(put(self.workspace.record, place, retired), label)

    @flow
    async def action_copy(self) -> None:
        start = self.thing.but(name=self.thing.label + tr(" [copy]", " [copie]"))
        # The authority for one substance's figures says nothing of another's.
        cleared = (*_OF_ONE_ENTRY_ONLY, "basis") if self.place[0] == "substances" else _OF_ONE_ENTRY_ONLY
        for name in cleared:
            if hasattr(start, name):
                start = put(start, (name,), None)
        self.go_to(await add_to(self.workspace, self.place[:-1], start))

    @flow
    async def action_delete(self) -> None:
        place = self.place
        provenance = self.workspace.provenance(place)
        name = shortened(self.thing.label)
        heading = tr("Drop the site's changes?", "Abandonner les modifications du site ?")
        if provenance == "site":
            await delete_at(self.workspace, place)
        elif provenance != "overridden":
            raise refusal(
                "Only the site's own entries can be deleted. Press x to retire this one.",
                "Seules les entrées du site se suppriment. Tapez x pour retirer celle-ci.",
            )
        elif await confirm(heading, [name], tr("Bring back the original", "Rétablir l'original")):
            self.workspace.revert(place, tr(f"Brought back the original of '{name}'", f"Original rétabli : « {name} »"))

    async def _add(self, holder: Address, **known: str) -> Address | None:
        holding = holding_at(type(self.workspace.record), (*holder, ""))
        assert isinstance(holding, Nested)
        return await add_to(self.workspace, holder, holding.record.model_construct().but(**known))

    def _grouped_by_type(self, holder: Address, entries: Mapping[str, Any]) -> list[Node]:
        """A long list is divided by type."""
        if holder[0] not in _GROUPED_BY or self._only_site:
            return self._rows(holder, entries)
        name, scheme = _GROUPED_BY[str(holder[0])]
        groups: dict[str, dict[str, Any]] = defaultdict(dict)
        for id, entry in entries.items():
            groups[getattr(entry, name) or ""][id] = entry
        found = []
        untyped = tr("Of no one type", "Sans type particulier")
        for type, held in groups.items():
            label = capital(self.workspace.vocabulary.label(scheme, type)) or untyped
            add = partial(self._add, holder, **({name: type} if type else {}))
            rows = partial(self._rows, holder, held)
            count = line((str(len(held)), QUIET))
            found.append(Node(holder, line(label), count, rows, role=f"type {type}", folded=True, on_new=add))
        return sorted(found, key=_alphabetical)

    def _rows(self, holder: Address, entries: Mapping[str, Any]) -> list[Node]:
        rows = []
        for id, entry in entries.items():
            is_retired = entry.status == "retired"
            status = (option_label(entry.status) if entry.status != "draft" else "", DOUBTFUL if is_retired else QUIET)
            note = apart(status, provenance_mark(self.workspace.provenance((*holder, id))))
            name = line((entry.label or entry.fr or id, QUIET if is_retired else ""))
            rows.append(Node((*holder, id), name, note))
        return sorted(rows, key=_alphabetical)


class ExpertisePanel(EntriesPanel[ExpertiseWorkspace]):
    BINDINGS: ClassVar[Bindings] = [
        key("g", "tree", "Tree|Edit its tree", "Arbre|Modifier son arbre"),
        key(
            "p", "promote", "Promote|Make an entry of a study's tree", "Promouvoir|Faire une entrée d'un arbre d'étude"
        ),
    ]

    def __init__(self, library: Library) -> None:
        super().__init__(library.expertise, library)

    def nodes(self) -> Sequence[Node]:
        if self.library.why_unavailable:
            return []
        terms = sorted((self.list_node(h) for h in self.workspace.holders() if len(h) == 2), key=_alphabetical)
        heading = line((tr("Vocabulary", "Vocabulaire"), STRONG))
        hint = key_help(self.workspace.vocabulary, "vocabulary")
        is_folded = all(node.folded for node in terms)
        group = Node(("vocabulary",), heading, children=terms, role=terms[0].role, folded=is_folded, hint=hint)
        return [*super().nodes(), group]

    def on_listing_moved(self) -> None:  # type: ignore[override]
        if isinstance(self.thing, CauseSource | Release):
            self.workspace.tree = self.place

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action == "tree":
            return isinstance(self.thing, CauseSource | Release)
        return super().check_action(action, parameters)

    def action_tree(self) -> None:
        self.post_message(GoTo((*self.place, "name"), "knowledge"))

    @flow
    async def action_promote(self) -> None:
        knowledge = await self.library.loaded()
        study = self.library.study.study
        choices = [
            Choice(("subsystems", id, name, own), f"{sign} {tree.label or own}", id)
            for id, subsystem in study.subsystems.items()
            for name, sign in (("cause_sources", looks.SOURCE), ("releases", looks.RELEASE))
            for own, tree in getattr(subsystem, name).items()
        ]
        if not choices:
            raise refusal("The study has no tree yet.", "L'étude n'a pas encore d'arbre.")
        if chosen := await Picker(tr("Promote which tree?", "Promouvoir quel arbre ?"), choices).ask():
            id = free_id(chosen.value[3], getattr(self.workspace.record, chosen.value[2]))
            placed = promote(knowledge, self.workspace.record, study, chosen.value, id)
            self.apply(placed, tr(f"Promoted {shortened(chosen.label)}", f"Arbre promu : {shortened(chosen.label)}"))
            advice = tr(
                "Promoted. It applies only to that equipment and those substances: Enter lets you widen that.",
                "Arbre promu. Il ne vaut que pour cet équipement et ces substances : Entrée permet d'élargir.",
            )
            self.post_message(Say(advice))


class SubstancesPanel(EntriesPanel[SubstanceWorkspace]):
    def __init__(self, library: Library) -> None:
        super().__init__(library.substances, library)

    def nodes(self) -> Sequence[Node]:
        if self.library.why_unavailable:
            return []
        holder = ("frequent",)
        heading = line("  ", (list_label(self.workspace.vocabulary, holder), STRONG))
        names = ", ".join(map(self.workspace.catalogue.label, self.workspace.record.frequent))
        hint = f"{key_help(self.workspace.vocabulary, 'frequent')}\n{names}"
        edit = partial(edit_at, self.workspace, (), holder)
        return [*super().nodes(), Node(holder, heading, line((names, QUIET)), role="key", hint=hint, on_enter=edit)]


def _alphabetical(node: Node) -> str:
    return slug(node.text.plain)
