"""The value of a formula that was saved without one, as programs other than Excel save them.

Only arithmetic, comparisons, references and a few functions are known. Anything else stays unreadable.
"""

import math
import operator
from collections.abc import Callable, Iterator
from typing import Any

from openpyxl.formula.tokenizer import Token, Tokenizer, TokenizerError
from openpyxl.utils import range_boundaries

MOST_READS = 2_000_000

_OPERATORS: dict[str, tuple[int, Callable[[Any, Any], Any]]] = {
    "=": (1, operator.eq),
    "<>": (1, operator.ne),
    "<": (1, operator.lt),
    "<=": (1, operator.le),
    ">": (1, operator.gt),
    ">=": (1, operator.ge),
    "+": (2, operator.add),
    "-": (2, operator.sub),
    "*": (3, operator.mul),
    "/": (3, operator.truediv),
    "^": (4, math.pow),
}
_OVER_RANGES: dict[str, Callable[[list[float]], float]] = {
    "PRODUCT": lambda numbers: math.prod(numbers) if numbers else 0.0,
    "SUM": math.fsum,
    "MIN": lambda numbers: min(numbers, default=0.0),
    "MAX": lambda numbers: max(numbers, default=0.0),
}
_OF_NUMBERS: dict[str, Callable[..., float]] = {
    "POWER": math.pow,
    "LOG10": math.log10,
    "LOG": lambda number, base=10.0: math.log10(number) / math.log10(base),
    "ABS": abs,
}
_UNKNOWN = object()
_ERRORS = (ValueError, TypeError, ArithmeticError, LookupError, RecursionError, TokenizerError)


class Calculator:
    """`stored(sheet, row, column)` gives a cell's saved value, and `formula(…)` its formula if it has no value."""

    def __init__(self, stored: Callable[[str, int, int], Any], formula: Callable[[str, int, int], str | None]) -> None:
        self._stored = stored
        self._formula = formula
        self._values: dict[tuple[str, int, int], Any] = {}
        self._reads = 0

    def value(self, sheet: str, row: int, column: int) -> Any:
        """The cell's value, or else the text of its formula."""
        value = self._cell(sheet, row, column)
        return self._formula(sheet, row, column) if value is _UNKNOWN else value

    def _cell(self, sheet: str, row: int, column: int) -> Any:
        here, formula = (sheet, row, column), self._formula(sheet, row, column)
        if formula is None:
            return self._stored(*here)
        if here not in self._values:
            self._values[here] = _UNKNOWN  # which is what a circular reference finds
            try:
                tokens = [token for token in reversed(Tokenizer(formula).items) if token.type != Token.WSPACE]
                value = _single(self._expression(sheet, tokens, 0))
                value = 0.0 if value is None else value
                self._values[here] = _UNKNOWN if tokens else value
            except _ERRORS:
                pass
        return self._values[here]

    def _expression(self, sheet: str, tokens: list[Any], above: int) -> Any:
        value = self._operand(sheet, tokens)
        while tokens and tokens[-1].type == Token.OP_IN and _OPERATORS[tokens[-1].value][0] > above:
            rank, apply = _OPERATORS[tokens.pop().value]
            pair = _single(value), _single(self._expression(sheet, tokens, rank))
            try:
                if rank == 1 and apply in (operator.eq, operator.ne) and any(isinstance(side, str) for side in pair):
                    value = (
                        _UNKNOWN if _UNKNOWN in pair else apply(*("" if s is None else str(s).lower() for s in pair))
                    )
                else:
                    value = apply(*(float(f"{_number(side):.15g}") for side in pair))
            except _ERRORS:
                value = _UNKNOWN  # it may be in the branch of an IF that is not taken
        return value

    def _operand(self, sheet: str, tokens: list[Any]) -> Any:
        token = tokens.pop()
        value: Any
        if token.type == Token.OP_PRE:
            return _number(_single(self._operand(sheet, tokens))) * (-1 if token.value == "-" else 1)
        if token.type in (Token.FUNC, Token.PAREN):
            arguments = [self._expression(sheet, tokens, 0)]
            while tokens.pop().type == Token.SEP:
                arguments.append(self._expression(sheet, tokens, 0))
            value = _call(token.value[:-1].upper(), arguments)
        elif token.subtype == Token.RANGE:
            value = list(self._range(sheet, token.value))
        else:
            value = token.value[1:-1].replace('""', '"') if token.subtype == Token.TEXT else float(token.value)
        if tokens and tokens[-1].type == Token.OP_POST:
            tokens.pop()
            return _number(_single(value)) / 100
        return value

    def _range(self, sheet: str, reference: str) -> Iterator[Any]:
        named, _, cells = reference.rpartition("!")
        left, top, right, bottom = range_boundaries(cells.replace("$", ""))
        size = (right - left + 1) * (bottom - top + 1)
        if self._reads + size > MOST_READS:
            raise ValueError(reference)
        self._reads += size
        for row in range(top, bottom + 1):
            for column in range(left, right + 1):
                yield self._cell(named.strip("'").replace("''", "'") or sheet, row, column)


def _call(name: str, arguments: list[Any]) -> Any:
    if not name:
        return arguments[0]
    if name == "IF":
        return arguments[1] if _number(_single(arguments[0])) else [*arguments, False][2]
    if name == "ISNUMBER" and _single(arguments[0]) is not _UNKNOWN:
        return type(_single(arguments[0])) in (int, float)
    if name in _OVER_RANGES:
        values = [value for given in arguments for value in (given if isinstance(given, list) else [given])]
        return _OVER_RANGES[name]([_number(value) for value in values if not isinstance(value, str | None)])
    return _OF_NUMBERS[name](*(_number(_single(argument)) for argument in arguments))


def _single(value: Any) -> Any:
    if isinstance(value, list):
        (value,) = value
    return value


def _number(value: Any) -> float:
    return 0.0 if value is None else float(value)
