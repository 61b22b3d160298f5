"""The study as it would be with an option's measures put into its trees."""

from collections.abc import Iterator
from typing import Any

from ontology.faults import Fault, InputError
from ontology.field_names import field_name
from ontology.language import did_you_mean, slug, tr
from ontology.model.fields import Record
from ontology.model.options import Addition
from ontology.model.references import References
from ontology.model.study import Study
from ontology.model.trees import Release, ReleaseStep
from ontology.places import Address
from reasoner.frequencies.results import unknown_release


def with_additions(study: Study, option: str) -> Study:
    """Each measure goes last at its place. Untouched records stay the same objects, so a checker can skip them."""
    changed = study
    for position, addition in enumerate(study.options[option].adds):
        here = ("options", option, "adds", position)
        if addition.measure not in study.measures:
            raise _refusal(
                tr(
                    f"The study has no measure '{addition.measure}'.",
                    f"L'étude n'a pas de mesure '{addition.measure}'.",
                ),
                did_you_mean(addition.measure, study.measures)
                or tr(f"Describe it under {field_name('measures')}.", f"Décrivez-la sous {field_name('measures')}."),
                (*here, "measure"),
            )
        changed = _appended(changed, _place(study, addition, here), addition.measure)
    return changed


def _place(study: Study, addition: Addition, here: Address) -> Address:
    """The address of the list of measures that the addition joins."""
    releases = {f"{key}/{id}": (key, id) for key, subsystem in study.subsystems.items() for id in subsystem.releases}
    if addition.release and addition.release not in releases:
        raise InputError(unknown_release(addition.release, list(releases), (*here, "release")))
    cause = _cause(study, addition.cause, here) if addition.cause else ()
    if not addition.release:
        return (*cause, "measures")
    key, id = releases[addition.release]
    subsystem = study.subsystems[key]
    if not cause:
        release = ("subsystems", key, "releases", id)
        if not addition.step:
            return (*release, "measures")
        return (*_step(subsystem.releases[id], release, addition.step, here), "branch_measures")
    if len(cause) > 4 or cause[1] != key or id not in subsystem.cause_sources[str(cause[3])].releases:
        raise _refusal(
            tr(
                f"{addition.cause} is not a cause source that leads to {addition.release}.",
                f"{addition.cause} n'est pas une source de causes qui mène à {addition.release}.",
            ),
            tr(
                f"Name one that does, or remove {field_name('release')}.",
                f"Citez-en une qui y mène, ou retirez {field_name('release')}.",
            ),
            (*here, "cause"),
        )
    return (*cause, "releases", id)


def _cause(study: Study, id: str, here: Address) -> Address:
    references = References(study)
    address = references.address("dependence", id)
    if address[0] == "subsystems":
        return address
    known = [f"{key}/{cause}" for key in study.subsystems for cause in references.causes(key)]
    raise _refusal(
        tr(f"The study has no cause '{id}'.", f"L'étude n'a pas de cause '{id}'."),
        did_you_mean(id, known) or tr("Write it as SUBSYSTEM/CAUSE.", "Écrivez-la sous la forme SOUS-SYSTÈME/CAUSE."),
        (*here, "cause"),
    )


def _step(release: Release, address: Address, id: str, here: Address) -> Address:
    steps = list(_steps(release, address))
    found = [place for name, place in steps if name == id]
    if len(found) == 1:
        return found[0]
    raise _refusal(
        tr(f"'{id}' does not name one step of this release.", f"'{id}' ne désigne pas une étape de cette libération."),
        did_you_mean(id, [name for name, _ in steps if name != id])
        or tr(
            f"Give that {field_name('id')} to one of its steps.",
            f"Donnez cet {field_name('id')} à une seule de ses étapes.",
        ),
        (*here, "step"),
    )


def _steps(above: Release | ReleaseStep, address: Address) -> Iterator[tuple[str, Address]]:
    for position, step in enumerate(above.steps):
        yield step.id or slug(step.name), (*address, "steps", position)
        yield from _steps(step, (*address, "steps", position))


def _appended(holder: Any, address: Address, measure: str) -> Any:
    if not address:
        return (*holder, measure)
    step, rest = address[0], address[1:]
    if isinstance(step, int):
        return (*holder[:step], _appended(holder[step], rest, measure), *holder[step + 1 :])
    if isinstance(holder, Record):
        return holder.but(**{step: _appended(getattr(holder, step), rest, measure)})
    return {**holder, step: _appended(holder[step], rest, measure)}


def _refusal(message: str, remedy: str, address: Address) -> InputError:
    return InputError(Fault(message, remedy, address=address))
