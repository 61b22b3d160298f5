"""Ask what to try on a scenario. Nothing here saves."""

from collections.abc import Awaitable, Callable
from functools import partial

from ontology.language import tr
from ontology.model.study import Study
from ontology.places import Address
from ontology.quantities import PROBABILITY
from ontology.vocabulary import Vocabulary
from reasoner.edits import what_if
from reasoner.edits.addresses import refusal
from reasoner.lopa.independence import Independence
from reasoner.lopa.results import Scenario
from reasoner.lopa.tags import component_key
from tui.dialogs.choices import Choice
from tui.dialogs.dialog import Menu
from tui.dialogs.picker import Picker
from tui.forms.form import ask_text
from tui.forms.questions import Question
from tui.trees.rows import measure_number
from tui.workspace.what_ifs import WhatIf

Ask = Callable[[Study, Scenario, list[str]], Awaitable[WhatIf | None]]


async def ask_what_if(study: Study, scenario: Scenario, vocabulary: Vocabulary) -> WhatIf | None:
    """The measures on the scenario's path are offered first. What is returned has been tried on `study`."""
    separate = partial(_separate, Independence(study, vocabulary))
    kinds: list[Choice[Ask]] = [
        Choice(_out_of_service, tr("A measure is out of service", "Une mesure est hors service")),
        Choice(_other_pfd, tr("A measure has another PFD", "Une mesure a une autre PFD")),
        Choice(separate, tr("A shared component is doubled", "Un composant commun est dédoublé")),
    ]
    ask = await Menu(tr("What if…", "Et si…"), kinds).ask()
    on_path = [factor.id for factor in scenario.factors if factor.is_measure and factor.id in study.measures]
    return await ask(study, scenario, list(dict.fromkeys(on_path))) if ask else None


async def _out_of_service(study: Study, scenario: Scenario, on_path: list[str]) -> WhatIf | None:
    ids = [id for id in (*on_path, *study.measures) if measure_number(study.measures[id])]
    if id := await _which_measure(study, ids):
        return _tried(study, tr(f"{id} out of service", f"{id} hors service"), partial(what_if.out_of_service, id=id))
    return None


async def _other_pfd(study: Study, scenario: Scenario, on_path: list[str]) -> WhatIf | None:
    known = study.measures
    ids = [id for id in (*on_path, *known) if known[id].failure_rate is None and known[id].unavailability is None]
    id = await _which_measure(study, ids)
    if not id:
        return None

    def accept(typed: str) -> WhatIf:
        return _tried(study, f"{id} PFD {typed}", partial(what_if.with_pfd, id=id, pfd=PROBABILITY.read(typed)))

    pfd = known[id].pfd
    present = None if pfd is None else PROBABILITY.write(pfd)
    return await ask_text(id, Question("pfd", "PFD", present, required=True), accept)


async def _separate(independence: Independence, study: Study, scenario: Scenario, on_path: list[str]) -> WhatIf | None:
    dependences = [*(found for refused in scenario.not_credited for found in refused.dependences), *scenario.defeats]
    shared = {component_key(tag) for found in dependences for tag in independence.shared(found.measure, found.other)}
    entries = {component_key(tag): tag for tag in reversed(study.components)}
    links: dict[tuple[Address, str], bool] = {}
    for id in dict.fromkeys([*(found.measure for found in dependences), *on_path]):
        for key, chain in independence.relies_on(id).items():
            needed_by = entries.get(component_key(chain[-2])) if len(chain) > 1 else None
            links[("components", needed_by) if needed_by else ("measures", id), chain[-1]] = key in shared
    if not links:
        raise refusal(
            "No measure of this scenario lists its components.", "Aucune mesure du scénario n'a de composants."
        )
    choices = []
    for user, tag in sorted(links, key=lambda link: not links[link]):
        note = tr("shared in this scenario", "commun dans ce scénario") if links[user, tag] else ""
        choices.append(Choice((user, tag), tr(f"{user[1]} gets its own {tag}", f"{user[1]} a son propre {tag}"), note))
    chosen = await Picker(tr("Which component?", "Quel composant ?"), choices).ask()
    if chosen is None:
        return None
    user, component = chosen.value

    def accept(tag: str) -> WhatIf:
        label = tr(f"{user[1]} uses {tag}, not {component}", f"{user[1]} utilise {tag}, et non {component}")
        return _tried(study, label, partial(what_if.separate, user=user, component=component, tag=tag))

    question = Question("tag", tr("tag of the new one", "repère du nouveau"), f"{component}B", required=True)
    return await ask_text(chosen.label, question, accept)


async def _which_measure(study: Study, ids: list[str]) -> str | None:
    known = study.measures
    choices = [Choice(id, id, f"{measure_number(known[id])}  {known[id].label}") for id in dict.fromkeys(ids)]
    chosen = await Picker(tr("Which measure?", "Quelle mesure ?"), choices).ask()
    return chosen.value if chosen else None


def _tried(study: Study, label: str, change: Callable[[Study], Study]) -> WhatIf:
    change(study)  # so that a refusal comes now, in the form
    return WhatIf(label, change)
