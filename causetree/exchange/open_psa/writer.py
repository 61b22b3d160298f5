"""Write a fault tree in the Open-PSA Model Exchange Format, within what strict readers such as SCRAM accept."""

import re
import unicodedata
from collections.abc import Iterable
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ontology.language import printable
from ontology.model.fault_trees import FaultTree, Gate


def open_psa_text(tree: FaultTree) -> str:
    """The file's text, to be saved in UTF-8. Names become ASCII identifiers; labels keep the users' words."""
    ids = _identifiers([tree.top, *tree.events, *tree.gates])
    tags = dict.fromkeys(tree.events, "basic-event")
    tags |= {name: "gate" if gate.inputs or name == tree.top else "house-event" for name, gate in tree.gates.items()}
    root = Element("opsa-mef")
    fault_tree = _define(root, "fault-tree", f"{ids[tree.top]}-tree", tree.label)
    for name, gate in reversed(list(tree.gates.items())):
        holder = _formula(_define(fault_tree, tags[name], ids[name], gate.label), gate)
        inputs = dict.fromkeys(gate.inputs) if gate.connective in ("and", "or") else gate.inputs
        for used in inputs:
            SubElement(holder, tags[used], name=ids[used])
    data = SubElement(root, "model-data")
    for name, event in tree.events.items():
        SubElement(_define(data, "basic-event", ids[name], event.label), "float", value=repr(float(event.probability)))
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _formula(definition: Element, gate: Gate) -> Element:
    """Add the gate's connective, and return the element that its inputs go in."""
    if not gate.inputs:
        return SubElement(definition, "constant", value="true" if gate.connective == "and" else "false")
    if gate.connective == "atleast" and gate.least not in (1, len(gate.inputs)):
        return SubElement(definition, "atleast", min=str(gate.least))
    connective = gate.connective
    if connective == "atleast":
        connective = "or" if gate.least == 1 else "and"
    lone = len(set(gate.inputs)) == 1 if connective in ("and", "or") else len(gate.inputs) == 1
    return definition if lone and connective != "not" else SubElement(definition, connective)


def _define(parent: Element, kind: str, id: str, label: str) -> Element:
    element = SubElement(parent, f"define-{kind}", name=id)
    if text := re.sub("[\ufffe\uffff]", "\ufffd", printable(" ".join(label.split()))):
        SubElement(element, "label").text = text
    return element


def _identifiers(names: Iterable[str]) -> dict[str, str]:
    """Distinct in any letter case, since some readers ignore it."""
    ids: dict[str, str] = {}
    taken: set[str] = set()
    for name in dict.fromkeys(names):
        plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
        stem = "-".join(re.findall(r"\w+", plain))
        id = stem if stem[:1].isalpha() else f"e{stem}"
        while id.lower() in taken:
            id += f"-{len(taken)}"
        ids[name] = id
        taken.add(id.lower())
    return ids
