"""How a report says what made it, when, and from what."""

from datetime import date

from causetree.version import VERSION
from ontology.language import tr
from reasoner.explanations.page import Content, Span


def origin_facts(digest: str) -> list[tuple[str, Content]]:
    return [
        ("Date", date.today().isoformat()),
        (tr("Made with", "Établi avec"), f"Causetree {VERSION}"),
        (tr("Hash of the inputs", "Empreinte des entrées"), Span(digest, "code")),
    ]


def stamp(digest: str) -> str:
    return f"Causetree {VERSION} · {date.today().isoformat()} · {tr('inputs', 'entrées')} {digest[:16]}"
