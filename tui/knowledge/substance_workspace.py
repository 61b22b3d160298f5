"""The catalogue of substances and reactions, with the site's substances file open over it."""

from collections.abc import Sequence
from pathlib import Path

from knowledge_base.files.substances import load_catalogue
from ontology.model.catalogue import Catalogue
from ontology.model.substances import SUBSTANCES_FORMAT, SubstanceFile
from ontology.places import Address
from reasoner.edits.addresses import put
from reasoner.suggestions.browsing import CATALOGUE_LISTS
from tui.dialogs.choices import Choice
from tui.knowledge.expertise_workspace import ExpertiseWorkspace
from tui.knowledge.site_workspace import SiteWorkspace


class SubstanceWorkspace(SiteWorkspace[SubstanceFile]):
    """Its record keeps the entries that the file retires, so that they can be brought back."""

    KEY, FORMAT, STEM = "substance_files", SUBSTANCES_FORMAT, "site-substances"

    def __init__(self, expertise: ExpertiseWorkspace) -> None:
        super().__init__(expertise.study, SubstanceFile)
        self._expertise = expertise
        self._catalogue_below = self._catalogue = Catalogue()

    @property
    def catalogue(self) -> Catalogue:
        return self._catalogue

    def holders(self) -> list[Address]:
        return [(key,) for key in CATALOGUE_LISTS]

    def read_below(self, paths: Sequence[Path]) -> None:
        self.editor.vocabulary = self.study.vocabulary
        self._catalogue_below = load_catalogue(None, paths, self.vocabulary)
        shipped = load_catalogue()
        self.below = self.below.but(**{key: getattr(self._catalogue_below, key) for key in CATALOGUE_LISTS})
        entries = ((key, id, entry) for key in CATALOGUE_LISTS for id, entry in getattr(self.below, key).items())
        self.earlier = frozenset((key, id) for key, id, entry in entries if entry is not getattr(shipped, key).get(id))

    def use_layer(self, layer: SubstanceFile) -> None:
        catalogue = self._catalogue_below.under(layer)
        study = self.study.study
        catalogue.overlaid(study.substances, study.reactions)  # refuses to take away a partner that the study names
        lists = {}
        for key in CATALOGUE_LISTS:
            known, left = getattr(self.below, key), getattr(catalogue, key)
            lists[key] = {id: left.get(id) or entry.but(status="retired") for id, entry in known.items()} | left
        self._catalogue = catalogue
        self._whole = layer.but(frequent=catalogue.frequent, **lists)

    def layer_of(self, record: SubstanceFile) -> SubstanceFile:
        layer = super().layer_of(record)
        return layer if record.frequent == self.record.frequent else put(layer, ("frequent",), record.frequent)

    def update_study(self) -> None:
        self.study.cache.clear()  # so that the site's files are read again
        self.study.changed()

    def choices(self, kind: str, origin: Address = ()) -> list[Choice[str]]:
        return self._expertise.choices(kind) if kind in ("cause_sources", "releases") else super().choices(kind, origin)
