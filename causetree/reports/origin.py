"""How a report says what made it, when, and from what."""

from datetime import date

from causetree import __version__
from ontology.language import tr
from reasoner.explanations.page import Content, Span


def origin_facts(digest: str) -> list[tuple[str, Content]]:
    return [
        ("Date", date.today().isoformat()),
        (tr("Made with", "Établi avec"), f"Causetree {__version__}"),
        (tr("Hash of the inputs", "Empreinte des entrées"), Span(digest, "code")),
    ]


def stamp(digest: str) -> str:
    return f"Causetree {__version__} · {date.today().isoformat()} · {tr('inputs', 'entrées')} {digest[:16]}"
