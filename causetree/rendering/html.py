"""A document as one HTML page that runs nothing and fetches nothing."""

import re
from base64 import b64encode
from functools import cache
from hashlib import sha256

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from causetree.rendering.document import Document
from ontology.language import language, printable, tr
from reasoner.explanations.drawings.shapes import WIDTH
from reasoner.explanations.page import lines_of
from reasoner.explanations.pictures import Picture


def render(document: Document) -> str:
    style = templates().get_template("report.css").render(stamp=_css_text(document.stamp))
    digest = b64encode(sha256(style.encode()).digest()).decode()
    policy = f"default-src 'none'; img-src data:; style-src 'sha256-{digest}'; base-uri 'none'; form-action 'none'"
    page = templates().get_template("report.html")
    return page.render(document=document, style=Markup(style), policy=Markup(policy), language=language())


@cache
def templates() -> Environment:
    found = Environment(
        loader=PackageLoader("causetree.rendering"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_finished,
    )
    found.globals |= {"tr": tr, "drawing_width": WIDTH}
    found.filters |= {"lines": lines_of, "tuple": tuple, "chart": _chart, "kind": lambda block: type(block).__name__}
    return found


def _finished(value: object) -> object:
    if isinstance(value, float):
        return f"{round(value, 1):g}"
    if isinstance(value, str) and not isinstance(value, Markup):
        return printable(value.replace("\r\n", "\n"))
    return value


def _chart(picture: Picture) -> str:
    from causetree.rendering.chart_files import to_svg

    return "data:image/svg+xml;base64," + b64encode(to_svg(picture).encode()).decode()


def _css_text(text: str) -> str:
    return re.sub("[^0-9A-Za-z ]", lambda sign: f"\\{ord(sign[0]):06x} ", text)
