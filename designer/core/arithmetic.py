"""Numbers and arithmetic as people type them: `1,5`, `12 000`, `1 1/2`, `(80 - 50)/2`, `2*pi`."""

import ast
import math
import operator
import re
import unicodedata
from collections.abc import Callable

from designer.core.errors import InputError, quoted

LONGEST_TEXT = 200
NUMERAL = r"(?:[0-9][0-9.,]*|[.,][0-9][0-9.,]*)(?:[eE][-+]?[0-9]+)?"

_OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("\u00a0\u202f\u2009\t\n\r", " ")
    | {"×": "*", "⁄": "/", "…": "...", "′": "'", "’": "'", "″": '"', "”": '"', "º": "°", "˚": "°"}
    | {sign: " " + unicodedata.normalize("NFKC", sign).replace("⁄", "/") for sign in "¼½¾⅛⅜⅝⅞⅓⅔"}
)
_PI = r"(?:π|(?i:pi)(?![A-Za-z]))"
_UNIT_WITH_A_DIGIT = r"\s(1\s*/\s*(?!" + _PI + r")[^\d\s(.,].*|10⁻.*)$"


def tidied(text: str) -> str:
    """In plain characters, and without the sign for a diameter."""
    if len(text) > LONGEST_TEXT:
        raise InputError(f"The value is longer than the limit of {LONGEST_TEXT} characters.")
    text = re.sub(r"(?<=\d)-(?=[¼-¾⅓-⅞])", "", text).translate(_TYPOGRAPHY)
    text = re.sub(r"^ *([-+]?[\d.,]+) ?[*x·] ?10(⁻?[⁰¹²³⁴-⁹]+)", _as_exponent, text)
    return re.sub(r" +", " ", text).strip().lstrip("Øø⌀∅φϕΦФ").lstrip()


def _as_exponent(found: re.Match[str]) -> str:
    return found[1] + "e" + unicodedata.normalize("NFKC", found[2]).replace("−", "-")


def split_unit(text: str) -> tuple[str, str]:
    """The arithmetic at the start of the text, and the unit after it."""
    text = tidied(text)
    if unit := re.search(_UNIT_WITH_A_DIGIT, text):  # 1500 1/min
        return text[: unit.start()].strip(), unit[1]
    arithmetic = re.match(rf"(?:[-+*/^(\s]*(?>{NUMERAL}|{_PI})[\s)]*)*", text)
    end = arithmetic.end() if arithmetic else 0
    return text[:end].strip(), text[end:].strip()


def _numeral(text: str) -> str:
    """One number in Python's spelling. A comma is a decimal mark unless it can only be a separator."""
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", text):
        whole, decimal = text.replace(",", ""), text.replace(",", ".")
        raise InputError(f"{text} could mean {whole} or {decimal}. Write one of those.")
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", text):
        text = text.replace(",", "")
    elif re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+,\d*", text):
        text = text.replace(".", "")
    value = float(text.replace(",", "."))
    if math.isinf(value):
        raise OverflowError
    return repr(value)


def _evaluate(node: ast.expr) -> float:
    match node:
        case ast.Constant(value=float() as number):
            return number
        case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
            return _OPERATORS[type(op)](_evaluate(left), _evaluate(right))
        case ast.UnaryOp(op, operand) if type(op) in _OPERATORS:
            return _OPERATORS[type(op)](_evaluate(operand))
    raise ValueError


def parse_number(text: str) -> float:
    """The value of a number, or of arithmetic with + - * / ^, brackets and pi."""
    source = re.sub(r"(?<![\d.,/])(\d+) (\d+/\d+)", r"(\1+\2)", text)
    source = re.sub(r"(?<=\d) (?=\d{3}(?!\d))", "", source)  # 12 000
    source = re.sub(rf"({NUMERAL}) ?({_PI})", r"(\1*\2)", source)
    try:
        source = re.sub(NUMERAL, lambda found: _numeral(found[0]), source).replace("^", "**")
        value = _evaluate(ast.parse(re.sub(_PI, f" {math.pi!r} ", source).strip(), mode="eval").body)
    except ZeroDivisionError:
        raise InputError(f"{quoted(text)} divides by zero.") from None
    except OverflowError:
        raise InputError(f"{quoted(text)} is too large a number.") from None
    except (SyntaxError, ValueError, RecursionError):
        raise InputError(f"{quoted(text)} is not a number.") from None
    return value
