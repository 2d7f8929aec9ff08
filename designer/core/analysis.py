"""An analysis: declared inputs, and a pure function from them to a record."""

import builtins
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from designer.core.context import Context
from designer.core.errors import InputError, ShaftwrightError
from designer.core.inputs import Inputs
from designer.core.origins import account_for_inputs
from designer.core.record import Record
from designer.core.sheet import Progress, Sheet
from designer.core.units import System


class Feed(NamedTuple):
    """An analysis whose inputs can follow this one's results, which the window offers in one step."""

    type: str
    results: Mapping[str, str]  # by the input that follows each
    clears: tuple[str, ...] = ()  # inputs that would contradict them
    inputs: Mapping[str, str] = {}  # this one's inputs, by the input that follows each
    row: str = ""  # an input of rows: the names above are then the cells of a new row, where it has such cells
    values: Mapping[str, object] = {}  # that are set, and follow nothing
    rows_beside: tuple[Mapping[str, object], ...] = ()  # further rows that a new calculation begins with
    title: str = ""  # tells it from another feed to the same analysis
    extras: Mapping[str, str] = {}  # as `results`, for those that only some cases give, such as a keyway's length
    asks: tuple[str, ...] = ()  # loads that this one cannot know and that are seldom nil: they stay the example's


class Analysis(NamedTuple):
    type: str
    summary: str  # the question that it answers, in a sentence
    inputs: builtins.type[Inputs]
    calculate: Callable[[Sheet, Any], None]
    example: Mapping[str, object]  # realistic inputs, written as in a project file
    arrays: bool = True  # whether numeric inputs may be arrays
    slow: bool = False  # whether the window must run it in the background
    table_first: bool = False  # whether its first table, and not its figures, is the main answer
    caveat: str = ""  # shown beside each verdict
    feeds: tuple[Feed, ...] = ()
    inch_example: Mapping[str, object] = {}  # where the window starts otherwise in US units; None leaves one out
    alternatives: tuple[tuple[str, ...], ...] = ()  # of each, one input at most: an example's gives way to a typed one

    def run(
        self,
        given: Mapping[str, object],
        context: Context | None = None,
        system: System = "metric",
        *,
        progress: Progress | None = None,
        steps: bool = True,
    ) -> Record:
        """Calculate. Bad input gives a record that holds its errors and no numbers.

        `steps=False` skips the steps, figures and tables, for when many cases are run one by one.
        """
        sheet = Sheet(self.type, context, system, progress)
        sheet.recording = steps
        try:
            with np.errstate(all="ignore"):
                inputs, errors = self.inputs.read(given, sheet)
                if errors:
                    return Record.refused(self.type, errors, system)
                if sheet.record.shape and not self.arrays:
                    raise InputError(f"{self.type} takes single values, not arrays.")
                sheet.record.inputs = inputs
                self.calculate(sheet, inputs)
                account_for_inputs(sheet, inputs, given, self.example)
        except InputError as error:
            return Record.refused(self.type, [error], system)
        except ShaftwrightError as error:
            return Record.refused(self.type, [InputError(str(error))], system)
        except ArithmeticError:
            return Record.refused(self.type, [InputError("These inputs give no finite number.")], system)
        if sheet.record.shape:
            _spread(sheet.record)
        return sheet.record


def _spread(record: Record) -> None:
    """Give every result the shape of the variants, and take the numbers away from the impossible ones."""
    some_impossible = bool(np.any(record.impossible))

    def spread(value: Any, blank: object = np.nan) -> Any:
        return np.broadcast_to(np.where(record.impossible, blank, value) if some_impossible else value, record.shape)  # type: ignore[call-overload]

    for name, result in record.results.items():
        record.results[name] = result._replace(value=spread(result.value, np.nan if result.kind else ""))
    record.checks = [
        check._replace(
            value=spread(check.value),
            limit=spread(check.limit),
            utilisation=spread(check.utilisation),
            failed=spread(check.failed, False),
        )
        for check in record.checks
    ]
    record.impossible = np.broadcast_to(record.impossible, record.shape)
