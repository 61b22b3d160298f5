"""The study itself: its name and files, the matrix of targets, its own substances, and what the verdicts need."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from ontology.language import capital, tr
from ontology.model.layout import MapOf, Nested, keys_of
from ontology.model.study import Study, TargetBand
from ontology.places import Address
from ontology.quantities import FREQUENCY, MASS
from reasoner.edits.addresses import add_entry
from reasoner.edits.renaming import rename
from tui.forms.editing import edit_at
from tui.forms.form import ask_text
from tui.forms.questions import Question
from tui.forms.wording import facts, key_help, key_label, record_label, value_text
from tui.panels.outline import OutlinePanel
from tui.widgets.looks import QUIET, STRONG, line
from tui.widgets.outline import Node
from tui.workspace.study import StudyWorkspace

_MOST_UNFOLDED = 8
_ABOUT = ("name", "company", "description", "logo", "fr", "description_fr", "links")
_FILES = ("include", "substance_files", "expertise_files", "shapes")
_ON_OTHER_SCREENS = ("installations", "sections", "components", "measures", "subsystems", "actions", "target_matrix")


class SettingsPanel(OutlinePanel[StudyWorkspace]):
    def help(self) -> str:
        return tr(
            "What holds for the whole study. A release with a category and a quantity takes the target of the "
            "narrowest band that holds it; the categories and figures are for each site to set.",
            "Ce qui vaut pour toute l'étude. Une libération qui a une catégorie et une quantité prend la cible de la "
            "plus étroite tranche qui la contient ; catégories et chiffres sont à fixer par chaque site.",
        )

    def nodes(self) -> Sequence[Node]:
        study, vocabulary = self.workspace.study, self.workspace.vocabulary
        categories = [self._category(id, bands) for id, bands in study.target_matrix.items()]
        add_category = tr("Add a category of hazard", "Ajouter une catégorie de danger")
        found = [
            self._keys(tr("Study", "Étude"), _ABOUT, _ABOUT[:3]),
            self.group(("target_matrix",), add_category, partial(self._name_category, None), categories),
            self._keys(tr("Files", "Fichiers"), _FILES, _FILES),
        ]
        for name, key in keys_of(Study).items():
            if isinstance(key.holds, Nested):
                stated = [label for label, _ in facts(self.workspace, getattr(study, key.attribute))]
                heading = line((capital(key_label(vocabulary, name)), STRONG))
                found.append(Node((name,), heading, line(", ".join(stated)), hint=key_help(vocabulary, name)))
            elif isinstance(key.holds, MapOf) and isinstance(key.holds.item, Nested) and name not in _ON_OTHER_SCREENS:
                kind = record_label(vocabulary, key.holds.item.record)
                group = self.group((name,), tr(f"Add: {kind}", f"Ajouter : {kind}"))
                count = len(getattr(study, key.attribute))
                group.folded = count > _MOST_UNFOLDED
                group.note = line((str(count), QUIET))
                found.append(group)
        return found

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action in ("delete", "shift") and len(self.place) < 2:
            return False
        return super().check_action(action, parameters)

    def _keys(self, heading: str, names: Sequence[str], shown: Sequence[str]) -> Node:
        vocabulary = self.workspace.vocabulary
        rows = []
        for name in shown:
            key = keys_of(Study)[name]
            value = value_text(self.workspace, getattr(self.workspace.study, key.attribute), key.holds)
            words = line((f"{capital(key_label(vocabulary, name)):<24} ", QUIET), value or "–")
            edit = partial(edit_at, self.workspace, (), names, focus=name)
            rows.append(Node((name,), words, role="key", hint=key_help(vocabulary, name), on_enter=edit))
        edit = partial(edit_at, self.workspace, (), names)
        return Node((names[0],), line((heading, STRONG)), children=rows, role="group", on_enter=edit, on_new=edit)

    def _category(self, id: str, bands: Sequence[TargetBand]) -> Node:
        address = ("target_matrix", id)
        rows = [
            Node((*address, at), line(f"{_band_label(band):<24} {FREQUENCY.write(band.target)}"))
            for at, band in enumerate(bands)
        ]
        group = self.group(address, tr("Add a band", "Ajouter une tranche"), rows=rows)
        return replace(group, text=line(id), role="", on_enter=partial(self._name_category, id))

    async def _name_category(self, old: str | None) -> Address | None:
        def accept(id: str) -> Address:
            study = self.workspace.study
            address = ("target_matrix", id)
            edited = rename(study, ("target_matrix", old), id).record if old else add_entry(study, address, ())
            self.workspace.apply(edited, tr(f"Category {id}", f"Catégorie {id}"))
            return address

        example = tr("like toxic gas", "comme gaz toxique")
        question = Question("name", tr("name", "nom"), old, example=example, required=True)
        return await ask_text(tr("Category of hazard", "Catégorie de danger"), question, accept)


def _band_label(band: TargetBand) -> str:
    if band.up_to is None:
        return tr("any larger quantity", "au-delà")
    return tr("up to ", "jusqu'à ") + MASS.write(band.up_to)
