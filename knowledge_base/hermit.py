"""HermiT, the complete OWL 2 DL reasoner, through owlready2. Nothing else in Causetree needs Java."""

import os
import shutil
from collections.abc import Iterable
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from typing import Any, Literal

from ontology.language import tr
from ontology.rdf.triples import Triple, ntriples

_ONTOLOGY = "urn:causetree:ontology"
_LONGEST_REASON = 300


@dataclass(frozen=True)
class Consistency:
    """`unsatisfiable` are the IRIs of the classes that can have no member."""

    verdict: Literal["consistent", "inconsistent", "not-checked"]
    message: str
    unsatisfiable: tuple[str, ...] = ()


def java() -> str | None:
    home = os.environ.get("JAVA_HOME")
    return shutil.which("java") or (shutil.which("java", path=Path(home, "bin")) if home else None)


def consistency(triples: Iterable[Triple]) -> Consistency:
    if not java():
        return Consistency(
            "not-checked",
            tr(
                "Java was not found, so HermiT has not checked the logic. Install Java, or pass --no-hermit.",
                "Java est introuvable : HermiT n'a pas vérifié la logique. Installez Java, ou ajoutez --no-hermit.",
            ),
        )
    from owlready2 import OwlReadyInconsistentOntologyError, OwlReadyJavaError

    try:
        world = classified(triples)
    except OwlReadyInconsistentOntologyError:
        message = tr(
            "HermiT finds that the knowledge contradicts itself.", "Selon HermiT, les connaissances se contredisent."
        )
        return Consistency("inconsistent", message)
    except (OwlReadyJavaError, OSError) as error:
        reason = " ".join(str(error).split())[:_LONGEST_REASON]
        message = tr("Java could not run HermiT, so the logic is not checked: ", "Java n'a pas pu lancer HermiT : ")
        return Consistency("not-checked", message + reason)
    empty = tuple(sorted(found.iri for found in world.inconsistent_classes() if not found.iri.endswith("#Nothing")))
    return Consistency(
        "consistent", tr("HermiT finds no contradiction.", "HermiT ne trouve aucune contradiction."), empty
    )


def classified(triples: Iterable[Triple]) -> Any:
    """An owlready2 world that holds the triples and what HermiT infers. They import nothing, so nothing is fetched."""
    import owlready2

    owlready2.JAVA_EXE = java()
    world = owlready2.World()
    world.get_ontology(_ONTOLOGY).load(fileobj=BytesIO(ntriples(triples).encode()), format="ntriples", only_local=True)
    owlready2.sync_reasoner_hermit(world, debug=0)
    return world
