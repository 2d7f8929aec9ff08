"""The forces as they are typed, and the rating of one bearing or of an opposed pair under them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from designer.calculators.shaft_hub.bearing import formulas as f
from designer.calculators.shaft_hub.bearing import loads, rating
from designer.calculators.shaft_hub.bearing.data import Bearing
from designer.calculators.shaft_hub.bearing.inputs import BearingInputs, DutyRow
from designer.calculators.shaft_hub.place import Place
from designer.core.formula import term
from designer.core.sheet import Sheet
from designer.core.units import FRACTION, NUMBER, SPEED, Num

_SHARES_WITHIN = 0.5  # % of the time: three thirds may be typed as 33.3 %


class Forces(NamedTuple):
    radial: tuple[Num, ...]  # on each bearing
    thrust: Num
    speed: Num = 0.0
    share: Num = 1.0


class Cycle(NamedTuple):
    """With the application factor."""

    steps: Sequence[Forces]
    peaks: Sequence[Forces]  # where some are typed
    induced_factor: Num


def _forces(sheet: Sheet, inputs: BearingInputs, row: BearingInputs | DutyRow, place: Place) -> Forces:
    def needed(name: str, words: str) -> Num:
        value: Num | None = getattr(row, name)
        if value is None:
            raise place.error(name, f"{words} is needed{'' if place.rows else ', or a duty cycle'}.")
        return value

    def factored(force: Num, symbol: str, label: str) -> Num:
        label = place.told(f"{label} with the application factor")
        nominal = term(force, f"{symbol},N", f.factored.kind)
        return sheet.step(f.factored, inputs.application_factor, nominal, symbol=symbol, label=label)

    radial = [factored(needed("radial_force", "The radial force"), "F_r", "Radial force")]
    if inputs.arrangement == "opposed":
        second = needed("second_radial_force", "The radial force on the second bearing")
        radial.append(factored(second, "F_r2", "Second radial force"))
    return Forces(tuple(radial), factored(row.axial_force, "F_ae", "Axial force"), needed("speed", "The speed"))


def read(sheet: Sheet, inputs: BearingInputs) -> Cycle:
    if rows := inputs.duty:
        total = term(sum(row.share for row in rows), "", FRACTION)
        sheet.require(
            np.abs(total - 100) <= _SHARES_WITHIN, "duty", "The shares of time add up to {}, not 100 %.", total
        )
        steps = [
            _forces(sheet, inputs, row, Place(f"Step {n}", "", "duty", n))._replace(
                share=term(row.share / total, f"q_{n}", NUMBER), speed=term(row.speed, f"n_{n}", SPEED)
            )
            for n, row in enumerate(rows, 1)
        ]
    else:
        steps = [_forces(sheet, inputs, inputs, Place())]
    opposed = inputs.arrangement == "opposed"
    radial, thrust = (
        [inputs.peak_radial_force, *([inputs.second_peak_radial_force] if opposed else [])],
        inputs.peak_axial_force,
    )
    typed = [force is not None for force in (*radial, thrust)]
    peaks = [
        Forces(
            tuple(usual if peak is None else peak for usual, peak in zip(step.radial, radial, strict=True)),
            step.thrust if thrust is None else thrust,
        )
        for step in (steps[:1] if all(typed) else steps if any(typed) else [])
    ]
    loaded = sum(sum(step.radial) + np.abs(step.thrust) for step in (*steps, *peaks)) > 0
    sheet.require(loaded, "duty" if rows else "radial_force", "The bearing carries no load.")
    return Cycle(steps, peaks, inputs.induced_factor if opposed else 0.0)


def rate(sheet: Sheet, bearings: Sequence[Bearing], cycle: Cycle, given: rating.Service) -> list[rating.Rating]:
    def axial(forces: Forces) -> tuple[Num, ...]:
        if len(bearings) == 1:
            return (sheet.step(f.magnitude, forces.thrust),)
        pair, radial = (bearings[0], bearings[1]), (forces.radial[0], forces.radial[1])
        return loads.opposed(sheet, pair, radial, forces.thrust, cycle.induced_factor)

    # The running loads stay among the peaks, so that a peak that is typed too low cannot raise the safety.
    cases = [(forces, axial(forces)) for forces in (*cycle.steps, *cycle.peaks)]
    return [
        rating.rate(
            sheet,
            bearing,
            [
                rating.Duty(case.radial[side], F_a[side], case.speed, case.share)
                for case, F_a in cases[: len(cycle.steps)]
            ],
            [(case.radial[side], F_a[side]) for case, F_a in cases],
            given,
        )
        for side, bearing in enumerate(bearings)
    ]
