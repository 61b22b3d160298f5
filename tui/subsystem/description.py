"""A subsystem's description: equipment and conditions, contents, reactions, components and weak points."""

from collections.abc import Iterable, Sequence
from functools import partial

from rich.console import RenderableType

from ontology.language import capital, tr
from ontology.model.layout import value_at
from ontology.model.plant import Content, Subsystem
from ontology.model.substances import Substance
from ontology.places import Address
from tui.dialogs.choices import Choice
from tui.dialogs.picker import Picker
from tui.forms.editing import add_to, edit_at
from tui.forms.layouts import layout_of
from tui.forms.wording import description, fact_table, facts
from tui.panels.outline import OutlinePanel, inviting
from tui.panels.subsystem_views import SubsystemViews, no_subsystem
from tui.subsystem.interactions import InteractionPanel, new_reaction, possible_reactions, set_reactions
from tui.suggestions.checklist import offer_for_substance, offer_list
from tui.widgets.looks import BAD, DOUBTFUL, QUIET, STRONG, apart, line, text
from tui.widgets.outline import Node
from tui.workspace.study import StudyWorkspace

_SUBSTANCE_NOTES = "synonyms basis status cause_sources release_steps toxic_thresholds traits"


class DescriptionPanel(OutlinePanel[StudyWorkspace]):
    def help(self) -> str:
        return tr(
            "Describe the subsystem: what it is, what it holds, and what could get into it by mistake. Tick the "
            "reactions that can really occur under its conditions. The suggestions are drawn from all this.",
            "Décrivez le sous-système : ce qu'il est, ce qu'il contient, et ce qui pourrait y entrer par erreur. "
            "Cochez les réactions réellement possibles dans ses conditions. Les suggestions en découlent.",
        )

    def empty(self) -> str:
        return no_subsystem()

    def nodes(self) -> Sequence[Node]:
        here = self.workspace.subsystem_address
        if not here:
            return []
        fault = self.workspace.catalogue_fault
        self.set_heading(text((f"! {fault}" if fault else "", BAD)))
        subsystem = value_at(self.workspace.study, here)
        components = (*here, "components")
        edit_tags = partial(edit_at, self.workspace, here, ["components"])
        tags = self.members(components)
        for tag in tags:
            tag.on_enter = partial(self._edit_component, tag.text.plain)
        return [
            self._equipment(here, subsystem),
            self._contents(here, subsystem),
            self._reactions(here, subsystem),
            self.group(components, tr("Add components", "Ajouter des composants"), edit_tags, tags),
            self.group((*here, "weak_points"), tr("Add a weak point or an opening", "Ajouter un point faible")),
        ]

    def details(self) -> Iterable[RenderableType]:
        node, thing = self.outline.node, self.thing
        catalogue = self.workspace.catalogue
        reaction = catalogue.reactions.get(node.role.removeprefix("reaction ")) if node else None
        if isinstance(thing, Content):
            id = catalogue.find(thing.substance)
            yield text((self.workspace.substance_label(thing.substance), STRONG))
            if id is None:
                unknown = tr(
                    "The catalogue does not have it, so nothing is known of its hazards. Describe it under Study.",
                    "Le catalogue ne l'a pas : ses dangers sont inconnus. Décrivez-la dans l'écran Étude.",
                )
                yield text((f"? {unknown}", DOUBTFUL))
            known = facts(self.workspace, catalogue.substances[id], _SUBSTANCE_NOTES) if id else []
            yield fact_table([*facts(self.workspace, thing, "substance"), *known])
        elif reaction:
            yield text((reaction.label, STRONG))
            yield text(description(reaction))
            yield fact_table(facts(self.workspace, reaction, "status cause_sources release_steps"))
        elif isinstance(thing, str):
            yield from self.about(("components", thing))
        elif len(self.place) == 2:
            yield text(description(self.workspace.study.subsystems[str(self.place[1])]))
            yield text((tr("Enter edits the equipment and its conditions.", "Entrée modifie l'équipement."), QUIET))
        else:
            yield from super().details()

    def _equipment(self, here: Address, subsystem: Subsystem) -> Node:
        edit = partial(edit_at, self.workspace, here, focus="equipment")
        stated = facts(self.workspace, subsystem, f"{layout_of(Subsystem).hidden} components")
        width = max((len(label) for label, _ in stated), default=0)
        rows = [
            Node(here, line((f"{capital(label):<{width}} ", QUIET), value), role=label, on_enter=edit)
            for label, value in stated
        ]
        if subsystem.equipment is None:
            words = tr("Say what equipment it is", "Indiquer de quel équipement il s'agit")
            rows.append(inviting(here, words, edit))
        heading = line((tr("Equipment and conditions", "Équipement et conditions"), STRONG))
        return Node(here, heading, children=rows, role="equipment and conditions", on_enter=edit, on_new=edit)

    def _contents(self, here: Address, subsystem: Subsystem) -> Node:
        holder = (*here, "contents")
        rows = []
        for at, content in enumerate(subsystem.contents):
            unwanted = tr("[unwanted]", "[non désirée]") if content.unwanted else ""
            name = apart(self.workspace.substance_label(content.substance), (unwanted, QUIET))
            amounts = facts(self.workspace, content, "substance unwanted comment abnormal_quantity")
            unknown = "" if self.workspace.catalogue.find(content.substance) else tr("? unknown", "? inconnue")
            rows.append(Node((*holder, at), name, apart(*(value for _, value in amounts), (unknown, DOUBTFUL))))
        group = self.group(holder, tr("Add a substance", "Ajouter une substance"), partial(self._add, holder), rows)
        words = tr("What could get in by mistake?", "Qu'est-ce qui pourrait y entrer par erreur ?")
        offer = partial(offer_list, self.workspace, here, "unwanted_substances")
        group.children = [*group.beneath(), inviting(holder, words, offer)]
        return group

    def _reactions(self, here: Address, subsystem: Subsystem) -> Node:
        holder = (*here, "reactions")
        rows = []
        for id in possible_reactions(self.workspace.catalogue, subsystem):
            is_chosen = id in subsystem.reactions
            reaction = self.workspace.catalogue.reactions.get(id)
            name = reaction.label if reaction and reaction.label else id
            words = line((f"[x] {name}", STRONG) if is_chosen else f"[ ] {name}")
            switch = partial(set_reactions, self.workspace, here, {id: not is_chosen})
            note = line() if reaction else line((tr("? unknown", "? inconnue"), DOUBTFUL))
            rows.append(Node(holder, words, note, role=f"reaction {id}", on_enter=switch))
        invitation = tr("Describe another reaction", "Décrire une autre réaction")
        group = self.group(holder, invitation, partial(new_reaction, self.workspace, here), rows)
        group.note = line((tr("Enter ticks those that can occur", "Entrée coche celles qui sont possibles"), QUIET))
        return group

    async def _add(self, holder: Address) -> Address | None:
        def own(name: str) -> Choice[str]:
            if known := self.workspace.catalogue.find(name):
                return Choice(name, name, tr("read as ", "lu comme ") + self.workspace.catalogue.label(known))
            note = tr("describe it as a new substance", "la décrire comme nouvelle substance")
            return Choice(name, f"+ {name}", note)

        heading = tr("Which substance? Name or CAS number", "Quelle substance ? Nom ou numéro CAS")
        chosen = await Picker(heading, self.workspace.choices("substances"), other=own).ask()
        if chosen is None:
            return None
        id = self.workspace.catalogue.find(chosen.value)
        if id is None:
            described = await add_to(self.workspace, ("substances",), Substance().but(name=chosen.value))
            if described is None:
                return None
            id = str(described[-1])
        content = Content(substance=id, comment=chosen.value if "%" in chosen.value else "")
        if address := await add_to(self.workspace, holder, content, focus="state"):
            await offer_for_substance(self.workspace, address)
        return address

    async def _edit_component(self, tag: str) -> None:
        await edit_at(self.workspace, ("components", tag))


class DescriptionViews(SubsystemViews):
    VIEWS = (("Description", "Description", DescriptionPanel), ("Interactions", "Interactions", InteractionPanel))
