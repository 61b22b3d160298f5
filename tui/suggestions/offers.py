"""The moments at which a suggestion list can be offered. To offer one, add its line to OFFERS."""

from collections.abc import Awaitable, Callable
from pkgutil import resolve_name
from typing import Literal

from ontology.places import Address
from tui.workspace.study import StudyWorkspace

Occasion = Literal[
    "substance-added",  # at the new content
    "reaction-chosen",  # at the new item of the subsystem's `reactions`
    "unwanted-substances",  # at the subsystem
    "cause-sources",  # at the subsystem
    "release-steps",  # at the subsystem
    "measure-points",  # at the measure
    "installation-points",  # at the installation
]
Offer = Callable[[StudyWorkspace, Address], Awaitable[None]]
"""Runs inside a flow, so it can ask through dialogs and save with `workspace.apply`."""

OFFERS: dict[Occasion, str] = {
    "substance-added": "tui.suggestions.offering:for_substance",
    "reaction-chosen": "tui.suggestions.offering:for_reaction",
    "unwanted-substances": "tui.suggestions.offering:unwanted_substances",
    "cause-sources": "tui.suggestions.offering:cause_sources",
    "release-steps": "tui.suggestions.offering:release_steps",
    "measure-points": "tui.suggestions.offering:points",
    "installation-points": "tui.suggestions.offering:points",
}
"""The `module:function` of each offer. It is imported when first used; a screen shows a row only for those listed."""


async def offer(occasion: Occasion, workspace: StudyWorkspace, address: Address) -> None:
    if occasion in OFFERS:
        steps: Offer = resolve_name(OFFERS[occasion])
        await steps(workspace, address)
