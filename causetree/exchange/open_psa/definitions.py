"""What a set of Open-PSA files defines, and what each name refers to."""

from collections.abc import Iterable, Mapping
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from causetree.exchange.open_psa.elements import Element
from ontology.faults import Fault, InputError
from ontology.language import did_you_mean, tr

EVENT_KINDS = ("gate", "basic-event", "house-event")
MOST_SUGGESTIONS = 10

_DEFINING = {f"define-{kind}": kind for kind in (*EVENT_KINDS, "parameter")}


class Definition(NamedTuple):
    """`id` is the name of a public thing and the whole path of a private one. `scope` is its container's path."""

    id: str
    kind: str
    scope: str
    element: Element


class Names:
    """One name space: events have one, parameters another."""

    def __init__(self) -> None:
        self.by_id: dict[str, Definition] = {}
        self._by_path: dict[str, Definition] = {}
        self._unknown = 0

    def add(self, element: Element, scope: str, private: bool) -> None:
        name = element.required("name")
        path = f"{scope}.{name}" if scope else name
        definition = Definition(path if private else name, _DEFINING[element.tag], scope, element)
        if earlier := self.by_id.get(definition.id) or self._by_path.get(path):
            place = f"{earlier.element.file}:{earlier.element.line}"
            raise element.refusal(
                tr(f"'{name}' is already defined at {place}.", f"'{name}' est déjà défini à {place}."),
                tr("Keep one definition, or rename one.", "Gardez une seule définition, ou renommez-en une."),
            )
        self.by_id[definition.id] = self._by_path[path] = definition

    def named(self, name: str, scope: str = "") -> Definition | None:
        """What is defined in the same container comes first, then what is public, then a whole path."""
        return self._by_path.get(f"{scope}.{name}") or self.by_id.get(name) or self._by_path.get(name)

    def referred_to(self, reference: Element, scope: str) -> Definition:
        name = reference.required("name")
        kind = reference.attributes.get("type", reference.tag)
        found = self.named(name, scope)
        if found and kind not in (found.kind, "event") and name in self.by_id:
            found = self.by_id[name]
        if found is None:
            self._unknown += 1
            near = did_you_mean(name, self.by_id) if self._unknown <= MOST_SUGGESTIONS else ""
            raise reference.refusal(
                tr(f"'{name}' is not defined.", f"'{name}' n'est pas défini."),
                tr(
                    f"Define it, or add the file that does to the command. {near}",
                    f"Définissez-le, ou ajoutez à la commande le fichier qui le définit. {near}",
                ).strip(),
            )
        if kind not in (found.kind, "event"):
            raise reference.refusal(
                tr(
                    f"'{name}' is a <{found.kind}>, not a <{kind}>.",
                    f"'{name}' est un <{found.kind}>, pas un <{kind}>.",
                ),
                tr("Correct the tag or the name.", "Corrigez la balise ou le nom."),
            )
        return found

    def in_order(self, uses: Mapping[str, Iterable[str]]) -> list[str]:
        """The ids, each after those that it uses. A cycle is refused."""
        try:
            return list(TopologicalSorter(uses).static_order())
        except CycleError as error:
            loop = [id for id in reversed(error.args[1][1:]) if id in self.by_id]
            shown = " → ".join([*(loop if len(loop) < 12 else [*loop[:10], "…"]), loop[0]])
            raise self.by_id[loop[0]].element.refusal(
                tr(f"These definitions form a cycle: {shown}.", f"Ces définitions forment un cycle : {shown}."),
                tr("Remove one of the links.", "Retirez l'un des liens."),
            ) from None


class Definitions:
    """`faults` gathers what cannot be used, so that all of it is reported at once."""

    def __init__(self) -> None:
        self.events = Names()
        self.parameters = Names()
        self.faults: list[Fault] = []

    def add_file(self, root: Element) -> None:
        if root.tag != "opsa-mef":
            raise root.refusal(
                tr(
                    f"This is not an Open-PSA file: it starts with <{root.tag}>.",
                    f"Ce n'est pas un fichier Open-PSA : il commence par <{root.tag}>.",
                ),
                tr("It must start with <opsa-mef>.", "Il doit commencer par <opsa-mef>."),
            )
        self._add_content(root, "", False)

    def _add_content(self, container: Element, scope: str, private: bool) -> None:
        for element in container.content:
            try:
                if element.tag in _DEFINING:
                    names = self.parameters if element.tag == "define-parameter" else self.events
                    names.add(element, scope, _is_private(element, private))
                elif element.tag in ("define-fault-tree", "define-component"):
                    name = element.required("name")
                    self._add_content(element, f"{scope}.{name}" if scope else name, _is_private(element, private))
                elif element.tag == "model-data":
                    self._add_content(element, scope, private)
                else:
                    raise element.unsupported(_instead_of(element.tag))
            except InputError as error:
                self.faults += error.faults


def _is_private(element: Element, inherited: bool) -> bool:
    role = element.attributes.get("role")
    if role not in (None, "public", "private"):
        raise element.refusal(
            tr(f"'{role}' is not a role.", f"'{role}' n'est pas un rôle."),
            tr("Write 'public' or 'private'.", "Écrivez 'public' ou 'private'."),
        )
    return inherited if role is None else role == "private"


def _instead_of(tag: str) -> str:
    if tag == "define-CCF-group":
        return tr(
            "Write each common-cause failure as a basic event that stands under every member.",
            "Écrivez chaque défaillance de cause commune comme un événement de base placé sous chaque membre.",
        )
    if tag.endswith("include"):
        return tr("Name every file on the command line instead.", "Nommez plutôt chaque fichier dans la commande.")
    return tr(
        "Only fault trees, components, events and parameters are read. Write its effect in gates, or remove it.",
        "Seuls les arbres de défaillances, composants, événements et paramètres sont lus. Traduisez son effet en "
        "portes, ou retirez-le.",
    )
