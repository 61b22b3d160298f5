"""Fresh YAML for a value: one line for a thing with nothing beneath it, blocks for the rest, quotes only if needed."""

import re
from typing import Any

from knowledge_base.editing.values import Spelt, holds_records, is_collection, members_of
from ontology.model.fields import Record

WIDTH = 120

_UNPRINTABLE = "\x00-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff\ud800-\udfff"
_NOT_PLAIN = re.compile(rf"""^$|^[\s?:,\[\]{{}}#&*!|>'"%@`]|^-(?![\d.])|^\.\.\.|[\s:]$|:\s|\s#|[{_UNPRINTABLE}]""")
_NOT_PLAIN_IN_FLOW = re.compile(r"[,\[\]{}?:]")
# Causetree reads every scalar as text, but editors and other programs would take these for something else.
_LOOKS_TYPED = re.compile(
    r"~|null|true|false|yes|no|on|off|<<|=|[-+]?(\.inf|\.nan|0x[\da-f_]+|[\d_]*[\d.][\d_.:]*(e[-+]?\d+)?)"
    r"|\d{4}-\d\d?-\d\d?([t ].*)?",
    re.IGNORECASE,
)
_ESCAPES = {"\n": "\\n", "\t": "\\t", '"': '\\"', "\\": "\\\\"}


def dump_record(record: Record) -> str:
    """A whole file for a record, with its defaults left out."""
    return Writer().block(record, 0) or "{}\n"


def scalar_text(value: Any, in_flow: bool = False, quote: str = "") -> str:
    """One value on one line. `quote` is the kind of quote to keep, where it can hold the text."""
    if value is None or isinstance(value, bool):
        return {None: "null", True: "true", False: "false"}[value]
    text = str(value)
    if quote == "'" and not re.search(f"[{_UNPRINTABLE}]", text):
        return "'" + text.replace("'", "''") + "'"
    mistakable = isinstance(value, str) and not isinstance(value, Spelt) and _LOOKS_TYPED.fullmatch(text)
    if not (quote or mistakable or _NOT_PLAIN.search(text) or (in_flow and _NOT_PLAIN_IN_FLOW.search(text))):
        return text
    return '"' + re.sub(rf'["\\{_UNPRINTABLE}]', lambda sign: _ESCAPES.get(sign[0], _coded(sign[0])), text) + '"'


def flow_text(value: Any, in_flow: bool = True) -> str:
    if not is_collection(value):
        return scalar_text(value, in_flow)
    inside = ", ".join(flow_member(key, item) for key, item in members_of(value))
    return f"[{inside}]" if isinstance(value, tuple | list) else f"{{{inside}}}"


def flow_member(key: str | None, value: Any) -> str:
    return flow_text(value) if key is None else f"{scalar_text(key, True)}: {flow_text(value)}"


def with_dash(body: str, indent: int) -> str:
    """Make an item of a list from a block that is indented to stand behind the dash."""
    return re.sub(rf"(?m)^ {{{indent + 1}}}(?= +[^ #\r\n])", " " * indent + "-", body, count=1)


class Writer:
    """Writes whole lines. `step` is the indentation of one level."""

    def __init__(self, step: int = 2) -> None:
        self.step = step

    def block(self, value: Any, indent: int) -> str:
        written = [self.entry(key, item, indent) for key, item in members_of(value)]
        if indent:
            return "".join(written)
        tall = [text.count("\n") > 1 for text in written]
        return "".join(("\n" if at and (tall[at] or tall[at - 1]) else "") + text for at, text in enumerate(written))

    def entry(self, key: str | None, value: Any, indent: int, as_block: bool = False) -> str:
        """`key: value`, or `- value` where there is no key."""
        head = " " * indent + ("-" if key is None else f"{scalar_text(key)}:")
        if not members_of(value):
            return f"{head} {_literal(value, indent + self.step) or flow_text(value, in_flow=False)}\n"
        if not as_block and self.suits_one_line(value) and len(line := f"{head} {flow_text(value)}") <= WIDTH:
            return line + "\n"
        if key is None:
            return with_dash(self.block(value, indent + 2), indent)
        return f"{head}\n{self.block(value, indent + self.step)}"

    @staticmethod
    def suits_one_line(value: Any) -> bool:
        return not holds_records(value) and not any(isinstance(x, str) and "\n" in x for _, x in members_of(value))


def _coded(sign: str) -> str:
    return f"\\u{ord(sign):04x}"


def _literal(value: Any, indent: int) -> str:
    """Text of several lines as a `|` block, where such a block reads back exactly."""
    if not isinstance(value, str) or "\n" not in value.strip() or value[0].isspace():
        return ""
    lines = value.removesuffix("\n").split("\n")
    if not lines[-1] or any(line != line.rstrip() or re.search(f"[{_UNPRINTABLE}]", line) for line in lines):
        return ""
    body = "\n".join(" " * indent + line if line else "" for line in lines)
    return f"|{'' if value.endswith(chr(10)) else '-'}\n{body}"
