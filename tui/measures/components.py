"""Every component, whether it has an entry or is only named, with what fails if it does."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import partial

from rich.console import RenderableType

from ontology.language import tr
from ontology.model.measures import Component
from ontology.model.references import References
from ontology.model.study import Study
from ontology.places import Address
from reasoner.edits.addresses import refusal
from reasoner.edits.mentions import Mention, mentions
from reasoner.lopa.tags import component_key
from tui.dialogs.flows import flow
from tui.forms.editing import delete_at
from tui.panels.table import TablePanel
from tui.widgets.listing import Column
from tui.widgets.looks import QUIET, STRONG, Span, apart, text
from tui.workspace.study import StudyWorkspace

_MOST_LISTED = 40


@dataclass
class _Usage:
    tag: str = ""
    places: list[Address] = field(default_factory=list)

    def within(self, key: str) -> list[Address]:
        return [place for place in self.places if place[-2] == key]


class ComponentPanel(TablePanel):
    def __init__(self, workspace: StudyWorkspace) -> None:
        columns = [
            Column(tr("Tag", "Repère"), 16),
            Column(tr("Name", "Nom"), share=3),
            Column(tr("Needs", "A besoin de"), share=2),
            Column(tr("Part of", "Dans"), 10),
            Column(tr("Users", "Usages"), 7),
        ]
        super().__init__(workspace, ("components",), columns)
        self._named: dict[str, _Usage] = {}

    def help(self) -> str:
        return tr(
            "Transmitters, valves, control systems, utilities, people. Say what each needs: two measures that meet "
            "anywhere along these chains are dependent. Changing a tag here changes it everywhere.",
            "Transmetteurs, vannes, automates, utilités, personnes. Indiquez ce dont chacun a besoin : deux mesures "
            "dont les chaînes se rejoignent sont dépendantes. Un repère modifié ici l'est partout.",
        )

    def empty(self) -> str:
        return tr(
            "No component yet. They appear here as you name them in a measure or a subsystem.",
            "Aucun composant. Ils apparaissent ici dès qu'une mesure ou un sous-système les cite.",
        )

    def addresses(self) -> list[Address]:
        self._named = defaultdict(_Usage)
        for mention in self._mentions(self.workspace.study):
            named = self._named[component_key(mention.id)]
            if mention.is_key or not named.tag:
                named.tag = mention.id
            if not mention.is_key:
                named.places.append(mention.address)
        return [("components", tag) for tag in sorted((n.tag for n in self._named.values()), key=str.casefold)]

    def cells(self, address: Address) -> list[Span]:
        tag = str(address[1])
        entry = self.workspace.study.components.get(tag, Component())
        named = self._named[component_key(tag)]
        subsystems = ", ".join(str(place[1]) for place in named.within("components"))
        users = len(named.within("uses") + named.within("needs"))
        return [tag, entry.label, ", ".join(entry.needs), subsystems, str(users or "")]

    def details(self) -> Iterable[RenderableType]:
        if not self.place:
            return
        tag = str(self.place[1])
        if tag in self.workspace.study.components:
            yield from self.about(self.place)
        else:
            yield text((tag, STRONG))
        if failing := self.workspace.independence.failing_with(tag):
            heading = tr("Measures that fail with it", "Mesures qui défaillent avec lui")
            yield text((f"{heading} ({len(failing)})", STRONG))
            yield from (apart(id, (" → ".join(chain), QUIET)) for id, chain in list(failing.items())[:_MOST_LISTED])
        if causes := self._named[component_key(tag)].within("fails"):
            yield text((tr("Causes that fail it", "Causes qui le mettent hors service"), STRONG))
            references = References(self.workspace.study)
            yield from (text(references.name(place)) for place in causes[:_MOST_LISTED])

    @flow
    async def action_delete(self) -> None:
        if self.place[1] not in self.workspace.study.components:
            raise refusal(
                "It is only named. Take it out of the measures, causes or subsystems that name it.",
                "Il est seulement cité. Retirez-le des mesures, causes ou sous-systèmes qui le citent.",
            )
        await delete_at(self.workspace, self.place)

    def _mentions(self, study: Study) -> Iterable[Mention]:
        yield from mentions(study.but(subsystems={}), ["components"])
        for id, subsystem in study.subsystems.items():
            found = mentions(subsystem, ["components"], ("subsystems", id))
            yield from self.workspace.remembered(("components", id), (subsystem,), partial(list, found))
