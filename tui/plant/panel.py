"""The plant: installations, sections and subsystems, each with its verdict."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import partial
from typing import ClassVar

from rich.console import RenderableType

from ontology.language import tr
from ontology.model.plant import Installation, Section, Subsystem
from ontology.places import Address
from reasoner.edits import clipboard, plant
from reasoner.edits.addresses import Placed, refusal
from reasoner.edits.measures import id_for_copy
from tui.dialogs.choices import Choice
from tui.dialogs.dialog import Menu
from tui.dialogs.flows import GoTo, flow
from tui.dialogs.picker import Picker
from tui.forms.editing import add_to, edit_at
from tui.forms.form import ask_text
from tui.forms.questions import Question
from tui.measures.attention_points import edit_attention_points
from tui.panels.outline import OutlinePanel, inviting
from tui.trees.placing import measures_of_copy
from tui.widgets.keys import Bindings, key
from tui.widgets.looks import QUIET, STRONG, apart, line, text
from tui.widgets.outline import Node
from tui.workspace.study import StudyWorkspace

_MOST_TREES_LISTED = 40


class PlantPanel(OutlinePanel[StudyWorkspace]):
    BINDINGS: ClassVar[Bindings] = [
        key("enter", "open", "Open", "Ouvrir"),
        key("n,plus", "new", "New", "Nouveau"),
        key("e", "edit", "Edit or rename", "Modifier"),
        key("m", "move", "Move", "Déplacer"),
        key("c", "copy", "Copy", "Copier"),
        key("p", "points", "Attention points", "Points d'attention"),
    ]

    def help(self) -> str:
        return tr(
            "Divide the site into installations, sections and subsystems. A subsystem is a vessel, a line or a machine "
            "with what belongs to it: it holds the analysis. Go through the screens from left to right: describe a "
            "subsystem, build its trees, then see in LOPA whether its measures are enough.\n\n"
            "✗ gap: too frequent for its target   ? incomplete: something is missing   ✓ met   ! a rule is broken",
            "Divisez le site en installations, sections et sous-systèmes. Un sous-système est un appareil, une ligne "
            "ou une machine avec ses accessoires : c'est lui qu'on analyse. Parcourez les écrans de gauche à droite : "
            "décrivez un sous-système, construisez ses arbres, puis voyez dans LOPA si ses mesures suffisent.\n\n"
            "✗ écart : trop fréquent pour sa cible   ? incomplet : donnée manquante   ✓ atteint   ! règle enfreinte",
        )

    def nodes(self) -> Sequence[Node]:
        study = self.workspace.study
        inside = defaultdict(list)
        for kind in ("sections", "subsystems"):
            for id in getattr(study, kind):
                inside[plant.place_above(study, (kind, id))].append((kind, id))
        shown: set[Address] = set()

        def node(address: Address) -> tuple[Node, list[str]]:
            kind, id = map(str, address)
            shown.add(address)
            name = getattr(study, kind)[id].label
            if kind == "subsystems":
                self.workspace.prefer_subsystem(id)
                return Node(address, apart((id, STRONG), name), self.workspace.status.of_subsystems([id])), [id]
            below = [node(member) for member in inside[id] if member not in shown]
            ids = [subsystem for _, held in below for subsystem in held]
            words = line((name or id, STRONG if kind == "installations" else ""))
            note = self.workspace.status.of_subsystems(ids, brief=True) if ids else line()
            return Node(address, words, note, [child for child, _ in below]), ids

        places = {*study.installations, *study.sections}
        tops: list[Address] = [("installations", id) for id in study.installations]
        tops += [member for place, members in list(inside.items()) if place not in places for member in members]
        tops += [("sections", id) for id in study.sections]  # those that lie inside each other
        roots = [node(address)[0] for address in tops if address not in shown]
        hint = tr(
            "Start with one vessel, line or machine. Sections and installations, to group them, can come later.",
            "Commencez par un appareil, une ligne ou une machine. Sections et installations peuvent venir ensuite.",
        )
        add = partial(add_to, self.workspace, ("subsystems",))
        return [*roots, inviting(("subsystems",), tr("Add a subsystem", "Ajouter un sous-système"), add, hint)]

    def details(self) -> Iterable[RenderableType]:
        if not isinstance(self.thing, Subsystem):
            yield from super().details()
            return
        self.workspace.subsystem = str(self.place[1])
        heading, *rest = super().details()
        yield heading
        for id, source in list(self.thing.cause_sources.items())[:_MOST_TREES_LISTED]:
            yield apart(f"◆ {source.label or id}", self.workspace.status.of_tree((*self.place, "cause_sources", id)))
        if not self.thing.cause_sources:
            yield text((tr("No cause source yet. Enter opens it.", "Aucune source de causes. Entrée l'ouvre."), QUIET))
        yield from (text(), *rest)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        kinds: dict[str, tuple[type, ...]] = {
            "edit": (Installation, Section, Subsystem),
            "move": (Section, Subsystem),
            "copy": (Subsystem,),
            "points": (Installation,),
        }
        return isinstance(self.thing, kinds[action]) if action in kinds else super().check_action(action, parameters)

    def action_open(self) -> None:
        if isinstance(self.thing, Subsystem):
            self.post_message(GoTo(self.place))
        else:
            super().action_open()

    @flow
    async def action_edit(self) -> None:
        self.go_to(await edit_at(self.workspace, self.place))

    @flow
    async def action_new(self) -> None:
        thing = self.thing
        place = str(self.place[1]) if thing else None
        if isinstance(thing, Subsystem):
            place = thing.section
        kinds = [
            Choice("subsystems", tr("Subsystem", "Sous-système"), tr("a vessel, a line", "un appareil, une ligne")),
            Choice("sections", "Section", tr("a group of subsystems", "un groupe de sous-systèmes")),
            Choice("installations", "Installation", tr("a production unit", "une unité de production")),
        ]
        if kind := await Menu(tr("Add what?", "Ajouter quoi ?"), kinds).ask():
            starts = {"subsystems": Subsystem().but(section=place), "sections": Section().but(within=place)}
            self.go_to(await add_to(self.workspace, (kind,), starts.get(kind)))

    @flow
    async def action_move(self) -> None:
        address = self.place
        places = [*self.workspace.choices("place"), Choice("", tr("(the top level)", "(premier niveau)"))]
        if chosen := await Picker(tr("Move it into…", "Le déplacer dans…"), places).ask():
            moved = plant.move_into(self.workspace.study, address, chosen.value or None)
            self.apply(Placed(moved, address), tr(f"Moved {address[1]}", f"Déplacé : {address[1]}"))

    @flow
    async def action_shift(self, by: int) -> None:
        study = self.workspace.study
        placed = plant.shift_place(study, self.place, by)
        self.apply(placed, tr("Changed the order", "Ordre modifié"))
        if placed.record is not study and self.workspace.study is study:
            raise refusal(
                "They stand in different files, so they are in the order of the files' names.",
                "Ils sont dans des fichiers différents : leur ordre est celui des noms de fichiers.",
            )

    @flow
    async def action_copy(self) -> None:
        study = self.workspace.study
        id = str(self.place[1])
        clip = clipboard.Clip(study, self.place)
        measures = await measures_of_copy(clip)
        if measures is None:
            return

        def copy(tag: str) -> None:
            placed = clipboard.paste_subsystem(study, clip, tag, clip.thing.section, measures)
            self.apply(placed, tr(f"Copied {id} as {tag}", f"{id} copié sous le nom {tag}"))

        question = Question("id", tr("tag of the copy", "repère de la copie"), id_for_copy(id, study.subsystems))
        await ask_text(tr(f"Copy {id}", f"Copier {id}"), question, copy)

    @flow
    async def action_points(self) -> None:
        await edit_attention_points(self.workspace, self.place)
