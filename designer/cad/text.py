"""The note under a drawing, and text that a CAD program shows as it was typed."""

import re
import unicodedata
from datetime import date

from designer.core.catalogue import TITLES
from designer.core.record import Record
from designer.version import VERSION

# An empty group after a backslash or a per cent sign breaks up \U+0041, %%c and %<fields>%.
_ESCAPES = str.maketrans({"\\": r"\\{}", "%": "%{}", "{": r"\{", "}": r"\}", "^": "^ "})


def literal(text: str) -> str:
    """As one line of MTEXT, with no control codes."""
    printable = (" " if unicodedata.category(letter) in ("Cc", "Cs", "Zl", "Zp") else letter for letter in text)
    return "".join(printable).translate(_ESCAPES)


def of_figure(text: str) -> str:
    """A figure's text as MTEXT, without the marks around its symbols."""
    text = re.sub(r"\$([^\W\d_]{1,3})(?:_([\w,]+))?\$", r"\1\2", text)
    return r"\P".join(map(literal, text.split("\n"))).replace("⌀", "%%c").replace("Ø", "%%c")


def cautions(record: Record, is_example: bool = False) -> list[str]:
    """Why no part should be made from this calculation yet."""
    found = []
    if record.verdict != "pass":
        state = "FAILS" if record.verdict == "fail" else "IS INCOMPLETE"
        found.append(f"DO NOT MANUFACTURE: THE CALCULATION {state}. {record.reason}")
    if record.from_example or is_example:
        found.append("DO NOT MANUFACTURE: THE CALCULATION RESTS ON EXAMPLE VALUES.")
    if record.simulated:
        found.append("DO NOT MANUFACTURE: THE CALCULATION RESTS ON SIMULATED MEASUREMENTS.")
    return found


def origin(record: Record) -> list[str]:
    unit = "inches" if record.system == "US" else "millimetres"
    designation = record.results.get("designation")
    return [
        f"Scale 1:1, in {unit}. Shaftwright {VERSION}, {date.today()}.",
        f"{TITLES[record.type]}{f', {designation.value}' if designation else ''}: {record.headline}.",
        *(f"Warning: {warning}" for warning in record.warnings),
    ]
