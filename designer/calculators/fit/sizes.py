"""The hole and the shaft as a drawing gives them: by an ISO fit, or each by a class or limits of its own."""

from typing import Any, NamedTuple, Protocol

import numpy as np

from designer.calculators.fit import zones
from designer.calculators.fit.zones import AnyFit, Zone
from designer.core.arithmetic import split_unit, tidied
from designer.core.errors import InputError, quoted
from designer.core.formula import DEFINITION, term
from designer.core.inputs import Text
from designer.core.parsing import rounded
from designer.core.sheet import Names, Sheet
from designer.core.tolerances import Toleranced, read_toleranced
from designer.core.units import DEVIATION, LENGTH, LIMIT_SIZE, Num, System, with_unit
from designer.standards import iso286
from designer.standards.iso286 import Fit

_AT_THE_DIAMETER = 0.01  # limits lie this near to the diameter that they belong to, give or take 0.05 mm
_SAME_DEVIATION = 1.3  # µm: half the last figure of a size in inches
_FURTHEST_APART = 0.25  # a hole and a shaft that differ by more are no pair


class PartSize(NamedTuple):
    """In mm. With a `fit` of one class the deviations come from ISO 286; limits count from zero."""

    text: str
    nominal: float | None
    lower: float = 0.0
    upper: float = 0.0
    fit: Fit | None = None
    is_limits: bool = False

    def __str__(self) -> str:
        return self.text

    @property
    def place(self) -> float | None:
        """About how large the part is, if this says so."""
        return self.lower if self.is_limits else self.nominal


class SizeField(Text):
    is_long = True  # a deviation that is cut short reads as another

    def __init__(self, part: str) -> None:
        super().__init__(f"{part.capitalize()} size", optional=True, blank="from the fit")
        self.part = part

    def read(self, given: object, sheet: Sheet) -> PartSize:
        if not isinstance(given, str):
            raise InputError(f"Must be text such as 25 +0.021/0 mm, not {quoted(given)}.")
        text = tidied(super().read(given, sheet))
        found = read_toleranced(text, LIMIT_SIZE)
        if found is None:
            one = "H7" if self.part == "hole" else "k6"
            raise InputError(
                f"{quoted(text)} has no tolerance. Write it like 25 {one}, 25 +0.021/0 mm or 25.000/25.021 mm; "
                "for one part as measured, like 25.012 ±0 mm."
            )
        if found.fit:
            fit = iso286.parse_fit(found.fit)._replace(size=found.nominal)
            if fit.classes != str(fit.hole if self.part == "hole" else fit.shaft):
                letters = "capitals, like H7" if self.part == "hole" else "small letters, like k6"
                raise InputError(f"{fit.classes} is not the class of a {self.part}, which is in {letters}.")
            stated = {} if found.lower is None or found.upper is None else {fit.classes: (found.lower, found.upper)}
            return PartSize(text, found.nominal, fit=fit._replace(stated=stated))
        assert found.lower is not None and found.upper is not None
        nominal = None if found.nominal is None else rounded(found.nominal)
        size = PartSize(text, nominal, found.lower, found.upper, is_limits=found.is_limits)
        if size.place is not None and size.place <= 0:
            raise InputError(f"{quoted(text)} is no size above 0. Give the nominal size before the deviations.")
        if size.is_limits and size.upper > (1 + _FURTHEST_APART) * size.lower:
            raise InputError(f"The limits in {quoted(text)} are too far apart for one size.")
        return size

    def completed(self, typed: str, system: System) -> str:
        """Bare numbers are in the window's unit of length."""
        with_length = with_unit(typed, LENGTH.unit(system))
        for candidate in (typed, with_length):
            try:
                self.read(candidate, Sheet())
            except InputError:
                continue
            return candidate
        return typed if split_unit(typed[:200])[1].isalpha() else with_length


def size_field(part: str, group: str) -> Any:
    forms = f"25 {'H7' if part == 'hole' else 'k6'}, 25 +0.021/0 mm, 25 ±0.01 mm, or the limits 25.000/25.021 mm"
    return SizeField(part).under(group, f"In place of its class in the ISO fit: {forms}.")


class SizedInputs(Protocol):
    @property
    def diameter(self) -> Num | None: ...
    @property
    def fit(self) -> AnyFit | None: ...
    @property
    def hole_size(self) -> PartSize | None: ...
    @property
    def shaft_size(self) -> PartSize | None: ...


def nominal_size(sheet: Sheet, inputs: SizedInputs) -> Num:
    """The diameter, which may also stand in the fit or in a part's size."""
    parts = {"hole_size": inputs.hole_size, "shaft_size": inputs.shaft_size}
    placed = {name: size for name, size in parts.items() if size and size.place is not None}
    if inputs.diameter is not None or not placed or (inputs.fit and inputs.fit.size):
        diameter = zones.nominal_size(sheet, inputs.diameter, inputs.fit)
        belongs: Any = not placed or (len(placed) == 1 and inputs.fit is not None)
        for size in placed.values():
            leeway = 0.05 + _AT_THE_DIAMETER * diameter if size.is_limits or not size.fit else 1e-9
            belongs = belongs | (np.abs(diameter - (size.place or 0)) <= leeway)
        message = "{} does not belong to the diameter {}. Clear the diameter, or correct one of them."
        sheet.require(belongs, next(iter(placed), None), message, next(iter(placed.values()), ""), diameter)
    else:
        name, size = min(placed.items(), key=lambda item: item[1].is_limits)
        diameter = term(rounded(size.place or 0), "D", LENGTH)
        whose = f"the {name.removesuffix('_size')}'s {'lower limit' if size.is_limits else 'nominal size'}"
        sheet.assume("The diameter, from which deviations count, is {}: {}.", whose, diameter)
    for name, size in placed.items():
        near = np.abs(diameter - (size.place or 0)) <= _FURTHEST_APART * diameter
        sheet.require(near, name, "{} is far from the diameter, {}. Is its unit right?", size, diameter)
    if typed := sheet.record.typed_tolerances.get("diameter"):
        _compare_with_the_parts(sheet, inputs, diameter, typed)
    return diameter


def _compare_with_the_parts(sheet: Sheet, inputs: SizedInputs, diameter: Num, typed: Toleranced) -> None:
    """A tolerance beside the diameter is not calculated with, so it must not differ from those that are."""
    parts = [zone(sheet.scratch(), inputs, part, diameter) for part in ("hole", "shaft") if has_zone(inputs, part)]
    advice = "Give it as the fit, or as the hole's or the shaft's size."
    if typed.fit:
        if not set(iso286.parse_fit(typed.fit).classes.split("/")) <= {part.name for part in parts}:
            raise InputError(f"{typed.fit} beside the diameter is not what is calculated. {advice}", "diameter")
    elif typed.lower is not None and typed.upper is not None:
        lower, upper = 1000 * typed.lower, 1000 * typed.upper
        agrees = any(np.maximum(np.abs(p.lower - lower), np.abs(p.upper - upper)) <= _SAME_DEVIATION for p in parts)
        sheet.withhold(not agrees, (), f"The deviations beside the diameter are not what is calculated. {advice}")


def has_zone(inputs: SizedInputs, part: str) -> bool:
    return bool(getattr(inputs, f"{part}_size") or (inputs.fit and getattr(inputs.fit, part)))


def zone(sheet: Sheet, inputs: SizedInputs, part: str, diameter: Num) -> Zone:
    """Of the "hole" or the "shaft", as deviations from the diameter."""
    name = f"{part}_size"
    size: PartSize | None = getattr(inputs, name)
    if size is None:
        if not (inputs.fit and has_zone(inputs, part)):
            problem = f"{inputs.fit} has no class for the {part}." if inputs.fit else f"The {part} has no size."
            raise InputError(
                f"{problem} Give a fit like H7/s6, or the {part}'s own size.", "fit" if inputs.fit else name
            )
        return zones.zone(sheet, diameter, getattr(inputs.fit, part), inputs.fit.stated)
    if inputs.fit and getattr(inputs.fit, part):
        raise InputError(f"The {part} is given twice: by {inputs.fit}, and as {size}. Clear one of them.", name)
    own = diameter if size.nominal is None else term(size.nominal, "D", LENGTH)
    lower: Num = 1000 * size.lower
    upper: Num = 1000 * size.upper
    if size.fit:
        by_class = zones.zone(sheet, own, getattr(size.fit, part), size.fit.stated, name)
        if np.all(own == diameter):
            return by_class
        lower, upper = by_class.lower, by_class.upper
    offset = 1000 * ((0 if size.is_limits else own) - diameter)
    symbols = ("ES", "EI") if part == "hole" else ("es", "ei")
    how = sheet.say("From {}, counted from {}", size, diameter)
    upper, lower = (
        sheet.found(
            np.round(offset + deviation, 6) + 0.0,
            symbol,
            f"{end.capitalize()} deviation of the {part}",
            DEVIATION,
            DEFINITION,
            how,
            result=f"{part}_{end}",
        )
        for deviation, symbol, end in zip((upper, lower), symbols, ("upper", "lower"), strict=True)
    )
    return Zone(str(size), upper, lower)


def limits(sheet: Sheet, part: str, diameter: Num, of: Zone) -> None:
    """The sizes between which the "hole" or the "shaft" is machined."""
    for end, word, deviation in (("max", "Maximum", of.upper), ("min", "Minimum", of.lower)):
        names: Names = {"symbol": f"{'D' if part == 'hole' else 'd'}_{end}", "label": f"{word} {part} size"}
        sheet.step(zones.limit_of_size, diameter, deviation, result=f"{part}_{end}", key=True, **names)
