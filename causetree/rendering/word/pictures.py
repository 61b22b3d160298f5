"""Drawings, charts and users' pictures as the PNG or JPEG that every version of Word shows."""

import io
import re
import subprocess
import sys
import warnings
from pathlib import Path
from xml.etree import ElementTree

import matplotlib
import resvg_py
from docx.shared import Pt
from docx.text.paragraph import Paragraph
from PIL import Image, ImageOps

from causetree.rendering.chart_files import to_svg
from causetree.rendering.html import templates
from causetree.rendering.word.text import storable
from reasoner.explanations.page import Figure
from reasoner.explanations.pictures import Picture

PIXELS_ACROSS = 2100
"""About 300 dots an inch, across a page."""
MOST_SECONDS = 20

_FONTS = str(Path(matplotlib.get_data_path(), "fonts", "ttf"))
_HELD_WITHIN = re.compile(r"#[\w.:-]+|data:image/(png|jpe?g|gif|webp);base64,[A-Za-z0-9+/=\s]*")
_DRAW_SVG = f"""
import sys, resvg_py
sys.stdout.buffer.write(resvg_py.svg_to_bytes(
    sys.stdin.buffer.read().decode(), width={PIXELS_ACROSS}, height={PIXELS_ACROSS}, dpi=96, font_dirs=sys.argv[1:],
    font_family="DejaVu Sans", sans_serif_family="DejaVu Sans", serif_family="DejaVu Serif"))
"""


def add_picture(paragraph: Paragraph, content: bytes, description: str, width: float, height: float) -> None:
    """As large as fits in so many points. `description` is for those who cannot see it."""
    with Image.open(io.BytesIO(content)) as image:
        scale = min(width / image.width, height / image.height)
        size = Pt(max(scale * image.width, 1)), Pt(max(scale * image.height, 1))
    shape = paragraph.add_run().add_picture(io.BytesIO(content), *size)
    shape._inline.docPr.set("descr", storable(description))
    shape._inline.attrib.update({"distL": "0", "distR": "0"})  # Else LibreOffice pushes it into the margin.


def drawing_png(figure: Figure) -> bytes:
    svg = templates().from_string('{% from "drawing.svg" import svg %}{{ svg(drawing, "") }}')
    fonts = 'text { font-family: Arial, "Liberation Sans", Helvetica, "DejaVu Sans"; }'
    style = templates().get_template("drawing.css").render() + fonts
    return _png(storable(svg.render(drawing=figure.drawing)), style)


def chart_png(picture: Picture) -> bytes:
    return _png(to_svg(picture))


def for_word(media: str, content: bytes) -> tuple[str, bytes] | None:
    """A user's picture with its new media type, or nothing if it cannot be converted."""
    converted = io.BytesIO()
    try:
        if media == "image/svg+xml":
            return "image/png", _users_svg(content)
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(content)) as image:
            upright = ImageOps.exif_transpose(image)
            if media == "image/jpeg":
                upright.convert("RGB").save(converted, "JPEG", quality=92)
                return media, converted.getvalue()
            upright.save(converted, "PNG")
            return "image/png", converted.getvalue()
    except (OSError, ValueError, SyntaxError, RecursionError, subprocess.SubprocessError):
        return None


def _png(svg: str, style: str | None = None) -> bytes:
    return resvg_py.svg_to_bytes(
        svg, background="white", width=PIXELS_ACROSS, dpi=96, style_sheet=style, font_dirs=[_FONTS]
    )


def _users_svg(content: bytes) -> bytes:
    """resvg would open any file that the picture names, so only references within it are kept, as in a browser.

    It runs apart from Causetree, because a picture can take it without end or make it crash.
    """
    root = ElementTree.fromstring(content)
    for node in root.iter():
        for name, value in list(node.attrib.items()):
            is_reference = name.rpartition("}")[2] == "href"
            names_a_file = value.startswith("#") and node.tag.lower().endswith("image")
            if is_reference and (names_a_file or not _HELD_WITHIN.fullmatch(value)):
                del node.attrib[name]
    command, svg = [sys.executable, "-P", "-c", _DRAW_SVG, _FONTS], ElementTree.tostring(root, "utf-8")
    return bytes(subprocess.run(command, input=svg, capture_output=True, check=True, timeout=MOST_SECONDS).stdout)
