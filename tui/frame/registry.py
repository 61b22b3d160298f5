"""The screens of the app, in the order of their tabs. To add one, add its line; it is imported when first opened."""

from dataclasses import dataclass

from ontology.language import tr
from ontology.places import Address


@dataclass(frozen=True)
class Tab:
    """`panel` is `module:Class`. `homes` are the starts of the addresses that it can reveal; `*` is any id."""

    name: str
    english: str
    french: str
    panel: str
    homes: str = ""

    @property
    def label(self) -> str:
        return tr(self.english, self.french)


TABS = [
    Tab("plant", "Plant", "Site", "tui.plant.panel:PlantPanel", "installations sections"),
    Tab("subsystem", "Subsystem", "Sous-système", "tui.subsystem.description:DescriptionViews", "subsystems"),
    Tab("suggestions", "Suggestions", "Suggestions", "tui.suggestions.views:SuggestionViews"),
    Tab("trees", "Trees", "Arbres", "tui.trees.views:TreeViews", "subsystems/*/cause_sources subsystems/*/releases"),
    Tab("measures", "Measures", "Mesures", "tui.measures.register:MeasureViews", "measures components"),
    Tab("lopa", "LOPA", "LOPA", "tui.lopa.views:LopaViews"),
    Tab("verdicts", "Verdicts", "Verdicts", "tui.verdicts.views:VerdictViews", "accidents options regimes"),
    Tab("actions", "Actions", "Actions", "tui.actions.views:FollowUpViews", "actions reviews"),
    Tab("knowledge", "Knowledge", "Connaissances", "tui.knowledge.views:KnowledgeViews"),
    Tab("study", "Study", "Étude", "tui.settings.panel:SettingsPanel"),
]


def home_of(address: Address) -> str:
    """The tab with the longest home that starts this address; the study's own settings hold the rest."""
    homes = [(home.split("/"), tab.name) for tab in TABS for home in tab.homes.split()]
    fitting = [
        (len(home), name)
        for home, name in homes
        if len(home) <= len(address) and all(part in ("*", step) for part, step in zip(home, address, strict=False))
    ]
    return max(fitting)[1] if fitting else "study"
