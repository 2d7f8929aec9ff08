"""The supports: who takes the thrust, the reactions, and the rating of each bearing."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from designer.calculators.shaft_hub.bearing import data, loads, rating
from designer.calculators.shaft_hub.bearing.data import Bearing
from designer.calculators.shaft_hub.bearing.inputs import DATA, SETS
from designer.calculators.shaft_hub.place import Place
from designer.calculators.shaft_hub.shaft import formulas as f
from designer.calculators.shaft_hub.shaft.inputs import ShaftInputs, SupportRow
from designer.calculators.shaft_hub.shaft.layout import Layout, rows
from designer.calculators.shaft_hub.shaft.statics import Statics
from designer.core.errors import InputError
from designer.core.formula import term
from designer.core.sheet import Sheet
from designer.core.units import FORCE, LENGTH, SPEED, Array, Num

_SAME_SIZE = 0.05  # mm, of a bore and its seat
_ABUTS = 1.0  # mm, from a bearing's face to a shoulder


class Support(NamedTuple):
    place: Place
    row: SupportRow
    bearing: Bearing | None
    radial: Array  # on the shaft, by case, complex
    axial: Array


def _opposed(inputs: ShaftInputs) -> tuple[int, int] | None:
    """The supports that stop leftward and rightward thrust, if they alone stop any."""
    holds = [row.holds for row in inputs.supports]
    if sorted(way for way in holds if way != "none") != ["leftward", "rightward"]:
        return None
    return holds.index("leftward"), holds.index("rightward")


def _axial_reactions(sheet: Sheet, inputs: ShaftInputs, statics: Statics, bearings: Sequence[Bearing | None]) -> Array:
    thrust = statics.axial.sum(axis=1)
    thrust[np.abs(thrust) < 1e-9 * np.abs(statics.axial).sum(axis=1)] = 0
    reactions = np.zeros((len(thrust), len(bearings)))
    holding = {index: row.holds for index, row in enumerate(inputs.supports) if row.holds != "none"}
    if pair := _opposed(inputs):
        first, second = (bearings[index] for index in pair)
        reactions[:, pair] = np.column_stack([np.maximum(-thrust, 0), np.minimum(-thrust, 0)])
        for index, case in enumerate(statics.cases if first and second else ()):
            assert first and second
            sheet.section(f"Axial loads of the opposed bearings, {case.title}")
            one, other = (
                term(abs(statics.bending.reactions[index, side]), f"F_r{n}", FORCE) for n, side in enumerate(pair, 1)
            )
            K_a = term(0.0 - thrust[index], "K_a", FORCE)
            pushed = loads.opposed(sheet, (first, second), (one, other), K_a, inputs.induced_factor)
            reactions[index, pair] = pushed[0], -pushed[1]
    elif list(holding.values()) == ["both"]:
        reactions[:, next(iter(holding))] = -thrust
    elif thrust.any():
        found = ", ".join(f"row {index + 1} holds {way}" for index, way in holding.items()) or "no row holds it"
        message = "The thrust of {} needs one support that holds both, or one leftward and one rightward, but {}."
        raise InputError(sheet.say(message, term(np.abs(thrust[statics.running]).max(), "", FORCE), found), "supports")
    return reactions + 0.0


def react(sheet: Sheet, inputs: ShaftInputs, statics: Statics) -> list[Support]:
    typed = list(rows(inputs, "supports"))
    own = data.own_catalogue(inputs.catalogue) if any(row.bearing for _, row in typed) else []
    bearings = [data.read(sheet, row, own, place, row.arrangement) for place, row in typed]
    axial = _axial_reactions(sheet, inputs, statics, bearings)
    supports = [
        Support(place, row, bearings[index], statics.bending.reactions[:, index], axial[:, index])
        for index, (place, row) in enumerate(typed)
    ]
    sheet.section("Reactions, with the application factor")
    for place, row, bearing, radial, thrust in supports:
        # Rounded, so that two senses that are alike give the one that was typed.
        force, along = (each[np.abs(each[statics.running]).round(6).argmax()] for each in (radial, thrust))
        how = f"Solved with {len(statics.layout.section)} beam elements"
        for name, symbol, label, value in (
            ("force_y", "R_y", "Reaction along y", force.real),
            ("force_z", "R_z", "Reaction along z", force.imag),
        ):
            sheet.found(
                value, f"{symbol}{place.number}", place.told(label), FORCE, f.BEAM, how, result=place.prefix + name
            )
        sheet.result(place.prefix + "radial_force", place.told("Radial force"), abs(force), FORCE)
        sheet.result(place.prefix + "axial_force", place.told("Axial force"), along, FORCE)
        sheet.result(place.prefix + "peak_thrust", place.told("Peak thrust"), np.abs(thrust).max(), FORCE)
        sheet.result(place.prefix + "peak_radial_force", place.told("Peak radial force"), np.abs(radial).max(), FORCE)
        seat = statics.layout.beside(row.position)[0].diameter
        if bearing and "bore" in bearing.values and _has_a_seat(statics.layout, row.position, bearing):
            seat = bearing.values["bore"]
        sheet.result(place.prefix + "seat_diameter", place.told("Seat diameter"), seat, LENGTH)
        bore = statics.layout.beside(row.position)[0].inner_diameter
        sheet.result(place.prefix + "seat_bore", place.told("Bore under the seat"), bore, LENGTH)
    return supports


def normal_force(statics: Statics, supports: Sequence[Support]) -> Array:
    """By case and element; tension is positive."""
    acting = statics.axial.copy()
    for support, node in zip(supports, statics.beam.supports, strict=True):
        acting[:, node] += support.axial
    force = -np.cumsum(acting[:, :-1], axis=1)
    return np.where(np.abs(force) > 1e-9 * np.abs(acting).max(), force, 0.0)


def _has_a_seat(layout: Layout, x: Num, bearing: Bearing) -> bool:
    bore = bearing.values["bore"]
    # A pressure centre may lie well outside its bearing.
    reach = bearing.values.get("pressure_centre", 2 * bore) if bearing.one_way else layout.length / 5000
    near = np.flatnonzero((layout.steps[:-1] <= x + reach) & (layout.steps[1:] >= x - reach)).tolist()
    return any(np.abs(layout.sections[index].diameter - bore) <= _SAME_SIZE for index in near)


def _examine_seat(sheet: Sheet, layout: Layout, support: Support, bearing: Bearing, checks: Sequence[str]) -> None:
    told, x, sizes = support.place.told, support.row.position, bearing.values
    if (bore := bearing.get("bore")) is not None:
        message = told("The bearing's bore is {}, but the shaft there is {}.")
        sheet.withhold(not _has_a_seat(layout, x, bearing), checks, message, bore, layout.beside(x)[0].diameter)
    if "chamfer" in sizes and not bearing.one_way:
        half = sizes["width"] * (0.5 if bearing.arrangement == "single" else 1)
        under = np.flatnonzero((layout.steps[:-1] < x + half - _ABUTS) & (layout.steps[1:] > x - half + _ABUTS))
        thickest = max((layout.sections[index].diameter for index in under.tolist()), default=0.0)
        message = told(
            "The bearing, which is {} wide, reaches into a section of {}. Its position is that of its middle."
        )
        room = sizes["bore"] + _SAME_SIZE
        sheet.warn(layout.beside(x)[0].diameter <= room < thickest, message, term(2 * half, "", LENGTH), thickest)
        for index in np.flatnonzero(np.abs(np.abs(layout.steps[1:-1] - x) - half) <= _ABUTS).tolist():
            left, right = layout.sections[index : index + 2]
            rises = right.diameter > left.diameter if layout.steps[index + 1] > x else left.diameter > right.diameter
            message = told("The fillet of {} after section {} is larger than the bearing's chamfer of {}.")
            too_large = rises and left.fillet_radius is not None and left.fillet_radius > sizes["chamfer"] + 1e-9
            sheet.warn(too_large, message, left.fillet_radius, index + 1, term(sizes["chamfer"], "", LENGTH))


def _examine_partner(
    sheet: Sheet, inputs: ShaftInputs, supports: Sequence[Support], bearing: Bearing, checks: Sequence[str]
) -> None:
    pair, told = _opposed(inputs) or (), bearing.place.told
    if bearing.place.number - 1 not in pair:
        message = "A single-row tapered or angular contact bearing needs an opposite one: let one support hold"
        sheet.withhold(bearing.one_way, checks, told(f"{message} leftward and the other rightward, or pair it."))
    elif not all(supports[index].bearing for index in pair):
        sheet.withhold(
            True, checks, told("The opposite bearing is not given, so the thrust that it induces is unknown.")
        )
    elif bearing.one_way:
        sheet.assume("Opposed bearings stand at their pressure centres, with no clearance and no preload.")


def _rate(
    sheet: Sheet, statics: Statics, support: Support, bearing: Bearing, speed: float, given: rating.Service
) -> None:
    forces = [
        (term(abs(radial), "F_r", FORCE), term(abs(axial), "F_a", FORCE))
        for radial, axial in zip(support.radial, support.axial, strict=True)
    ]
    duties = [rating.Duty(*forces[case], term(speed, "n", SPEED)) for case in statics.running]
    peaks = [forces[case] for case in statics.peak]
    if len(duties) > 1:
        duties.sort(key=lambda duty: float(rating.rate(sheet.scratch(), bearing, [duty], peaks, given).life))
    rating.report(sheet, bearing, rating.rate(sheet, bearing, duties[:1], peaks, given), given)


def _publish(sheet: Sheet, row: SupportRow, bearing: Bearing) -> None:
    """With all that was typed of it, so that a calculation that follows rates the same bearing."""
    prefix, told = bearing.place.prefix, bearing.place.told
    data.publish(sheet, bearing)
    for name, value in data.typed_values(row).items():
        sheet.result(prefix + name, told(DATA[name][1]), value, DATA[name][2])
    if bearing.arrangement != "single":
        sheet.result(prefix + "arrangement", told("Arrangement"), SETS[bearing.arrangement], None)


def rate_bearings(sheet: Sheet, inputs: ShaftInputs, statics: Statics, supports: Sequence[Support]) -> None:
    if bare := [str(support.place.number) for support in supports if support.bearing is None]:
        sheet.assume("No bearing is given at support {}, so none is rated there.", ", ".join(bare))
    if len(bare) == len(supports):
        return
    sheet.section("Reliability and lubricant")
    given, lives = rating.service(sheet, inputs), []
    sheet.assume("The bearings' speed limits are not checked.")
    for support in supports:
        if (bearing := support.bearing) is None:
            continue
        prefix, told = support.place.prefix, support.place.told
        checks = [prefix + "life", prefix + "static"]
        _examine_seat(sheet, statics.layout, support, bearing, checks)
        _examine_partner(sheet, inputs, supports, bearing, checks)
        _rate(sheet, statics, support, bearing, float(inputs.speed or 0), given)
        if inputs.speed is None:
            sheet.unchecked(prefix + "life", told("Rating life"), "Needs the speed.")
        _publish(sheet, support.row, bearing)
        lives += [name for name in (prefix + "modified_life", prefix + "basic_life") if name in sheet.record.results][
            :1
        ]
    sheet.feature(*lives)
