"""The attention points of a measure or an installation."""

from ontology.language import tr
from ontology.places import Address
from tui.dialogs.choices import Choice
from tui.dialogs.dialog import Menu
from tui.forms.editing import edit_collection
from tui.workspace.study import StudyWorkspace


async def edit_attention_points(workspace: StudyWorkspace, address: Address) -> None:
    ways = [
        Choice("own", tr("Answer, add or remove points", "Répondre aux points, en ajouter ou en retirer")),
        Choice("typical", tr("Choose among the typical points", "Choisir parmi les points types")),
    ]
    way = await Menu(tr("Attention points", "Points d'attention"), ways).ask()
    if way == "typical":
        from tui.suggestions.checklist import offer_attention_points  # the first screen does not wait for the knowledge

        await offer_attention_points(workspace, address)
    elif way:
        await edit_collection(workspace, (*address, "attention_points"))
