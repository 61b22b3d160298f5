"""The attention points of a measure or an installation."""

from ontology.language import tr
from ontology.places import Address
from tui.dialogs.choices import Choice
from tui.dialogs.dialog import Menu
from tui.forms.editing import edit_collection
from tui.suggestions.offers import OFFERS, Occasion, offer
from tui.workspace.study import StudyWorkspace


async def edit_attention_points(workspace: StudyWorkspace, address: Address) -> None:
    occasion: Occasion = "measure-points" if address[0] == "measures" else "installation-points"
    ways = [
        Choice("own", tr("Answer, add or remove points", "Répondre aux points, en ajouter ou en retirer")),
        Choice("typical", tr("Choose among the typical points", "Choisir parmi les points types")),
    ]
    way = await Menu(tr("Attention points", "Points d'attention"), ways).ask() if occasion in OFFERS else "own"
    if way == "typical":
        await offer(occasion, workspace, address)
    elif way:
        await edit_collection(workspace, (*address, "attention_points"))
