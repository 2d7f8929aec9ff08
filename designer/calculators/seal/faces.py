"""What all three analyses ask about the faces: their size and load, their materials and their limits."""

from functools import cache
from typing import Any, NamedTuple

from designer.calculators.seal import formulas as f
from designer.calculators.seal.inputs import ELASTOMERS, SealInputs
from designer.calculators.seal.kinds import PV
from designer.core.errors import InputError
from designer.core.files import resource_rows
from designer.core.formula import term
from designer.core.maths import minimum
from designer.core.sheet import Sheet
from designer.core.units import FORCE, LENGTH, NUMBER, STRESS, TEMPERATURE, Num
from designer.materials.material import Material
from designer.standards.fluids import FLUIDS, MineralOil

NO_MATERIALS = "Needs the materials of both rings."
OPEN = "The faces open."
BALANCE, SPRING = ("balance_diameter", "balance_ratio"), ("spring_force", "spring_pressure")
THERMAL_CHECKS = ("boiling", "elastomer", "face_temperature", "crazing")


class Band(NamedTuple):
    """The band in which the faces meet."""

    area: Num
    mean_diameter: Num
    sliding_speed: Num


def band(sheet: Sheet, inputs: SealInputs) -> Band:
    outer, inner = inputs.outer_diameter, inputs.inner_diameter
    sheet.require(inner < outer, "inner_diameter", "Must be less than the outer diameter, {}, not {}.", outer, inner)
    sheet.section("Faces and load")
    area = sheet.step(f.face_area, outer, inner, result="face_area")
    mean = sheet.step(f.mean_diameter, outer, inner, result="mean_diameter")
    return Band(area, mean, sheet.step(f.sliding_speed, mean, inputs.speed, result="sliding_speed"))


class Closing(NamedTuple):
    """What presses the faces together, in a drawing's terms and in a catalogue's."""

    balance_diameter: Num
    balance_ratio: Num
    spring_force: Num
    force: Num


def _one_of(inputs: SealInputs, first: str, second: str) -> Num:
    """The value of whichever is given."""
    given: list[Num] = [value for name in (first, second) if (value := getattr(inputs, name)) is not None]
    either = "Give the {} or the {}".format(*(inputs.fields[name].label.lower() for name in (first, second)))
    if len(given) != 1:
        raise InputError(f"{either}, not both: clear one." if given else f"{either}.", second if given else first)
    return given[0]


def balance(sheet: Sheet, inputs: SealInputs) -> tuple[Num, Num]:
    """The balance diameter and the balance ratio."""
    given, outer, inner = _one_of(inputs, *BALANCE), inputs.outer_diameter, inputs.inner_diameter
    if inputs.balance_ratio is None:
        sheet.result("balance_diameter", "Balance diameter", given, LENGTH)
        ratio = f.balance_outside if inputs.outside else f.balance_inside
        return given, sheet.step(ratio, outer, inner, given, result="balance_ratio")
    if inputs.outside:
        message = "No balance diameter gives so high a ratio with these faces."
        sheet.require(given * (outer**2 - inner**2) < outer**2, "balance_ratio", message)
    sheet.result("balance_ratio", "Balance ratio", given, NUMBER)
    diameter = f.balance_diameter_outside if inputs.outside else f.balance_diameter_inside
    return sheet.step(diameter, outer, inner, given, result="balance_diameter"), given


def _spring_force(sheet: Sheet, inputs: SealInputs, area: Num) -> Num:
    given = _one_of(inputs, *SPRING)
    if inputs.spring_pressure is None:
        sheet.result("spring_force", "Spring force", given, FORCE)
        sheet.step(f.spring_pressure, given, area, result="spring_pressure")
        return given
    sheet.result("spring_pressure", "Spring pressure", given, STRESS)
    return sheet.step(f.spring_force, given, area, result="spring_force")


def closing(sheet: Sheet, inputs: SealInputs, area: Num) -> Closing:
    (diameter, ratio), spring = balance(sheet, inputs), _spring_force(sheet, inputs, area)
    force = sheet.step(f.closing_force, ratio, inputs.pressure, area, spring, result="closing_force")
    return Closing(diameter, ratio, spring, force)


def parallel_force(sheet: Sheet, inputs: SealInputs, area: Num) -> tuple[Num, Num]:
    """The force of a parallel film, which any gap tends to as it widens, and the logarithm of D_o/D_i."""
    log = sheet.step(f.log_ratio, inputs.outer_diameter, inputs.inner_diameter)
    if inputs.outside:
        return sheet.step(f.parallel_force_outside, inputs.pressure, inputs.outer_diameter, area, log), log
    return sheet.step(f.parallel_force_inside, inputs.pressure, inputs.inner_diameter, area, log), log


def check_closed(sheet: Sheet, opening: Num, closing: Num) -> None:
    advice = "The faces open. Raise the balance ratio or the spring force."
    sheet.check("faces_closed", "Hydrostatic opening force", opening, "below", closing, FORCE, advice)


class Pair(NamedTuple):
    ring: Material
    seat: Material

    def lacks(self, *keys: str) -> str:
        return self.ring.lacks(*keys) or self.seat.lacks(*keys)


def pair(inputs: SealInputs) -> Pair | None:
    return Pair(inputs.ring_material, inputs.seat_material) if inputs.ring_material and inputs.seat_material else None


@cache
def _limits() -> dict[frozenset[str], dict[str, str]]:
    return {frozenset((row["first"], row["second"])): row for row in resource_rows("tables", "seal_limits.csv")}


def _tabulated(materials: Pair | None, key: str) -> tuple[float, str] | None:
    classes = [material.values.get("face_class", "") for material in materials or ()]
    cell = _limits().get(frozenset(classes), {}).get(key)
    return (float(cell), " on ".join(classes)) if cell else None


def pair_friction(sheet: Sheet, materials: Pair | None) -> Num | None:
    if not (row := _tabulated(materials, "friction")):
        return None
    sheet.assume("The friction is that of {} in water.", row[1])
    return sheet.found(row[0], "μ", "Friction coefficient", NUMBER, f.LOBANOFF.at("table 17-1"), f"{row[1]}, in water")


def pv_limit(sheet: Sheet, materials: Pair | None, typed: Num | None) -> Num | None:
    if typed is not None or not (row := _tabulated(materials, "pv_limit")):
        return typed
    return sheet.found(row[0], "pv_zul", "PV limit", PV, f.PRACTICE, f"{row[1]}; the low end where there is a range")


def check_pv(sheet: Sheet, value: Num, limit: Num | None) -> None:
    if limit is None:
        sheet.unchecked("pv", "PV value", "Needs a PV limit, or a pair that has one.")
    else:
        advice = "The faces wear fast. Lower the balance ratio or the spring force, or use a better pair."
        sheet.check("pv", "PV value", value, "at most", limit, PV, advice, missing=OPEN)


def tensile_strength(sheet: Sheet, material: Material, index: int) -> Num | None:
    if "tensile_strength" in material.values:
        return material.use(sheet, "tensile_strength", f"σ_z{index}")
    if "flexural_strength" not in material.values:
        return None
    flexural = material.use(sheet, "flexural_strength", f"σ_bB{index}")
    return sheet.step(f.tensile_from_flexural, flexural, symbol=f"σ_z{index}")


def contact_strength(sheet: Sheet, materials: Pair | None, typed: Num | None) -> Num:
    """The compressive strength of the softer face; a metal's is its yield strength."""
    if typed is not None:
        return typed
    if materials is None:
        raise InputError("The contact needs this, or the materials of both rings.", "compressive_strength")

    def key(material: Material) -> str:
        yields = "compressive_strength" not in material.values and "yield_strength" in material.values
        return "yield_strength" if yields else "compressive_strength"

    softer = min(materials, key=lambda material: material.values.get(key(material), 0))
    return softer.use(sheet, key(softer), "S_c")


def check_elastomer(sheet: Sheet, inputs: Any, temperature: Num | None, missing: str) -> None:
    limit = inputs.elastomer_limit
    in_oil = isinstance(FLUIDS.get(inputs.fluid or ""), MineralOil)
    message = "EPDM swells in mineral oil at any temperature. Use NBR or FKM."
    sheet.withhold(inputs.elastomer == "EPDM" and in_oil, ["elastomer"], message)
    if limit is None and inputs.elastomer:
        limit = term(ELASTOMERS[inputs.elastomer], "θ_O", TEMPERATURE)
        sheet.assume(
            "{} is taken to be rated for {}, which is typical. Its chemical compatibility is not checked.",
            inputs.elastomer,
            limit,
        )
    if limit is None or temperature is None:
        sheet.unchecked("elastomer", "O-ring temperature", "Needs the O-ring elastomer." if limit is None else missing)
    else:
        advice, origin = "Cool the flush, or use an elastomer with a higher rating.", inputs.fluid_temperature
        sheet.check(
            "elastomer",
            "O-ring temperature",
            temperature,
            "at most",
            limit,
            TEMPERATURE,
            advice,
            origin=origin,
            missing=OPEN,
        )


def check_face_materials(sheet: Sheet, materials: Pair, temperature: Num, origin: Num) -> None:
    """Carbons and polymers have a limit; ceramics and metals have none that a liquid film could reach."""
    key = "face_temperature_limit"
    if limits := [material.use(sheet, key) for material in materials if key in material.values]:
        advice = "Too hot for a face. Cool the flush, or use another material."
        limit = minimum(*limits)
        sheet.check(
            "face_temperature",
            "Face temperature",
            temperature,
            "at most",
            limit,
            TEMPERATURE,
            advice,
            origin=origin,
            missing=OPEN,
        )
