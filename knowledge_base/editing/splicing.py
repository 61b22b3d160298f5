"""Change a YAML text from one value to another, rewriting only the entries that differ."""

import re
from dataclasses import replace
from typing import Any

from knowledge_base.editing.flow_splicing import in_file_order, is_written_out, spliced_flow
from knowledge_base.editing.pairing import is_namesake, origins
from knowledge_base.editing.pieces import Piece, cut
from knowledge_base.editing.spans import Span, node_events, spans_of
from knowledge_base.editing.values import holds_records, is_collection, members_of, records_beneath, same
from knowledge_base.editing.yaml_text import Writer, scalar_text, with_dash
from ontology.model.fields import Record

Departed = list[tuple[Record, Piece]]
"""Records that an edit took out of their place, with their text, in case it puts them back elsewhere."""


class Splicer(Writer):
    """One pass over one text. A record that is in `moved` arrives with its own text and comments."""

    def __init__(self, text: str, moved: Departed) -> None:
        margin = re.search(r"(?m)^( {2,8})[^\s#-]", text)
        super().__init__(len(margin[1]) if margin else 2)
        self.text = text
        self.moved = list(moved)
        self.departed: Departed = []
        self.wrote_a_record = False

    def spliced(self, old: Record, new: Record) -> str:
        if getattr(next(node_events(self.text), None), "flow_style", False):
            span = spans_of(self.text)
            return self.text[: span.start] + spliced_flow(self.text, span, old, new) + self.text[span.end :]
        return self._block(self.text, old, new, is_root=True)

    def entry(self, key: str | None, value: Any, indent: int, as_block: bool = False) -> str:
        if not isinstance(value, Record):
            return super().entry(key, value, indent, as_block)
        self.wrote_a_record = True
        found = self._moved_one(value)
        if found is None or (self.moved[found][1].key is None) != (key is None):
            return super().entry(key, value, indent, as_block)
        old, piece = self.moved.pop(found)
        piece = piece.indented(indent).renamed(key)
        return piece.comments + self._changed(piece, old, value)

    def _moved_one(self, record: Record) -> int | None:
        identical = next((at for at, (old, _) in enumerate(self.moved) if old is record), None)
        if identical is not None:
            return identical
        return next((at for at, (old, _) in enumerate(self.moved) if is_namesake(old, record)), None)

    def _block(self, text: str, old: Any, new: Any, is_root: bool = False) -> str:
        block, before, after = cut(text), members_of(old), members_of(new)
        pieces = list(block.pieces)
        if not pieces:
            unstated = dict(before)
            return text + self.block({key: value for key, value in after if not same(unstated.get(key), value)}, 0)
        if is_root:
            pieces[0] = replace(pieces[0], gap=pieces[0].gap + pieces[0].comments, comments="")
        slots = {piece.key: at for at, piece in enumerate(pieces)}
        is_list, indent = pieces[0].key is None, pieces[0].indent
        if is_list != isinstance(new, tuple | list) or (is_list and len(pieces) != len(before)):
            return self.block(new, indent)

        written: list[tuple[int | None, str]] = []
        for (key, value), origin in zip(after, origins(old, new), strict=True):
            old_key, old_value = before[origin] if origin is not None else (key, None)
            slot = origin if is_list else slots.get(old_key)
            if slot is not None:
                piece = pieces[slot].renamed(key)
                written.append((slot, piece.comments + self._changed(piece, old_value, value)))
            elif origin is None or key != old_key or not same(old_value, value):
                written.append((None, self.entry(key, value, indent, self._prefers_blocks(pieces, old, value))))

        kept, values = {slot for slot, _ in written}, dict(before)
        stated: list[tuple[int, str]] = []
        for at, piece in enumerate(pieces):
            if at in kept:
                continue
            if not is_list and piece.key not in values:  # a default that the user spelt out, or a merge
                stated.append((at, piece.comments + piece.text))
                continue
            value = before[at][1] if is_list else values[piece.key]
            self._depart(value, piece)
            if isinstance(new, Record) and (remarks := _remarks(piece)):
                stated.append((at, remarks))
        if "<<" in slots:  # a blank hides the merged value
            gone = [key for key, _ in before if key and key not in dict(after)]
            written += [(None, f"{' ' * indent}{scalar_text(key)}:\n") for key in gone]
        written = in_file_order(written, stated) if isinstance(new, Record) else [*stated, *written]
        return _with_gaps(pieces, written, is_root) + block.tail

    def _changed(self, piece: Piece, old: Any, new: Any) -> str:
        if same(old, new):
            return piece.text
        if opened := piece.opened():
            line, body = opened
            if members_of(new) and is_collection(old):
                body = self._block(body, old, new)
                return line + body if line else with_dash(body, piece.indent)
            self._depart(old, piece, itself=False)
            remark = re.search(r"\s+#.*", line.rstrip())
            return _remarked(self.entry(piece.key, new, piece.indent), remark[0] if remark else "")
        text = piece.text
        span = spans_of(text).members[0]
        if is_written_out(span, old) and self._outgrows_its_line(old, new) and "#" not in text[span.start : span.end]:
            return self._changed(_unfolded(piece, span, self.step), old, new)
        in_place = span.kind == "scalar" and span.end > span.start and span.style not in ("|", ">")
        if (in_place and not is_collection(new) and "\n" not in str(new)) or (span.members and is_collection(new)):
            self.wrote_a_record |= holds_records(new)
            return text[: span.start] + spliced_flow(text, span, old, new, in_flow=False) + text[span.end :]
        remark = re.search(r"\s+#.*", text[span.start :].partition("\n")[0]) if span.style in ("|", ">") else None
        line_end, _, below = (
            ("", "", text[span.end :]) if span.style in ("|", ">") else text[span.end :].partition("\n")
        )
        fresh = Writer.entry(self, piece.key, new, piece.indent)
        below = Piece(None, text, below).indented(0).comments if "\n" in str(new) else below
        return _remarked(fresh, remark[0] if remark else line_end.rstrip()) + below

    def _outgrows_its_line(self, old: Any, new: Any) -> bool:
        """A one-line thing becomes a block when it gains things beneath it, or one that brings comments along."""
        if holds_records(new) and not holds_records(old):
            return True
        arrivals = (self._moved_one(record) for record in records_beneath(new)) if self.moved else ()
        pieces = (self.moved[at][1] for at in arrivals if at is not None)
        return any("#" in piece.comments + piece.text for piece in pieces)

    def _prefers_blocks(self, pieces: list[Piece], old: Any, value: Any) -> bool:
        """Whether the last neighbour is a block although it could have stood on one line."""
        if isinstance(old, Record) or not isinstance(value, Record) or not members_of(old):
            return False
        key, neighbour = members_of(old)[-1]
        could_be_one_line = Writer(self.step).entry(key, neighbour, pieces[-1].indent).count("\n") == 1
        return could_be_one_line and pieces[-1].opened() is not None

    def _depart(self, value: Any, piece: Piece, itself: bool = True) -> None:
        if isinstance(value, Record) and itself:
            self.departed.append((value, piece))
        elif holds_records(value) and (opened := piece.opened()):
            members, inner = members_of(value), cut(opened[1]).pieces
            by_key = dict(members)
            for at, part in enumerate(inner[: len(members)] if inner[0].key is None else inner):
                self._depart(members[at][1] if part.key is None else by_key.get(part.key), part)


def _with_gaps(pieces: list[Piece], written: list[tuple[int | None, str]], is_root: bool) -> str:
    """Blank lines and free-standing comments stay where they are while entries come, go and trade places."""
    positions = sorted(slot for slot, _ in written if slot is not None)
    spaced = len(pieces) > 1 and all(piece.gap for piece in pieces[1:])
    parts, passed, remaining = [pieces[0].gap], 0, iter(positions)
    for slot, text in written:
        gap = "\n" if spaced or (is_root and text.count("\n") > 1) else ""
        if slot is not None and (position := next(remaining)) > 0:
            orphans = "".join(piece.gap for piece in pieces[passed + 1 : position] if "#" in piece.gap)
            gap, passed = orphans + pieces[position].gap, position
        parts += [gap if len(parts) > 1 or "#" in gap else "", text]
    return "".join(parts) + "".join(piece.gap for piece in pieces[passed + 1 :] if "#" in piece.gap)


def _remarks(piece: Piece) -> str:
    """The comments on a key that is being removed, as lines of their own: they are about the thing that stays."""
    if "#" not in piece.text or piece.opened():
        return piece.comments
    after = piece.text[spans_of(piece.text).end :]
    return piece.comments + "".join(f"{' ' * piece.indent}{remark}\n" for remark in re.findall("#.*", after))


def _remarked(text: str, remark: str) -> str:
    line, _, rest = text.partition("\n")
    return f"{line}{remark}\n{rest}"


def _unfolded(piece: Piece, span: Span, step: int) -> Piece:
    """The same entry with its outer brackets turned into a block, each member spelt as it was."""
    text, margin = piece.text, " " * (piece.indent + (2 if piece.key is None else step))
    heads = [f"{text[key.start : key.end]}:" for key in span.keys] or ["-"] * len(span.members)
    values = (text[member.start : member.end].replace("\n", "\n" + margin) for member in span.members)
    body = "".join(f"{margin}{head} {value}".rstrip() + "\n" for head, value in zip(heads, values, strict=True))
    remark, _, below = text[span.end :].partition("\n")
    line = text[: span.start].rstrip() + (f" &{span.anchor}" if span.anchor else "")
    if line.strip() == "-":
        return replace(piece, text=_remarked(with_dash(body, piece.indent), remark) + below)
    return replace(piece, text=f"{line}{remark}\n{body}{below}")
