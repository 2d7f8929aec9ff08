"""What the rating needs to know of a gear's material."""

from functools import partial
from typing import NamedTuple

import numpy as np

from designer.calculators.gear.classes import CLASSES, GearClass
from designer.calculators.gear.formulas.pitting import endurance_limit
from designer.calculators.gear.inputs import indexed
from designer.calculators.gear.rating.scope import Scope
from designer.core.formula import term
from designer.core.units import DENSITY, STRESS, Num
from designer.materials.material import PROPERTIES, TYPED, Material
from designer.materials.properties.gear import CORES, GEAR_CLASSES
from designer.standards.gear_strength import StrengthLine, strength_lines

STEEL_DENSITY = 7830  # kg/m³


class GearMaterial(NamedTuple):
    material: Material
    E: Num
    nu: Num
    density: Num
    gear_class: GearClass | None
    pitting_limit: Num | None
    root_limit: Num | None

    def lacks(self, limit: str) -> str:
        """Why the strength that rests on `sigma_Hlim` or `sigma_Flim` is unknown; empty if it is known."""
        known = self.pitting_limit if limit == "sigma_Hlim" else self.root_limit
        missing = self.material.lacks("gear_class", *([limit] if known is None else []))
        return missing and f'{missing} Type "gear" in its field for the materials that have them.'


def class_of(material: Material | None) -> GearClass | None:
    return CLASSES.get(material.values.get("gear_class", "")) if material else None


def describe(own: Scope) -> GearMaterial:
    sheet, material = own.sheet, own.given("material")

    def use(key: str, symbol: str) -> Num:
        value: Num = material.use(sheet, key, indexed(symbol, own.role))
        return value

    if material.lacks("density"):
        density = term(STEEL_DENSITY, indexed("ρ", own.role), DENSITY)
        sheet.assume("The {} has the density of steel, {}, for the resonance speed.", own.role, density)
    else:
        density = use("density", "ρ")
    if gear_class := class_of(material):
        material.word(sheet, "gear_class")
    limits = (_limit(own, material, key) for key in ("sigma_Hlim", "sigma_Flim"))
    return GearMaterial(material, use("E", "E"), use("nu", "ν"), density, gear_class, *limits)


def hardness(own: Scope, material: Material, scale: str = "HV") -> Num | None:
    """A Brinell number may stand for the Vickers number, which is a little higher."""
    keys = ("surface_hardness", "hardness") if scale == "HV" else ("hardness",)
    key = next((key for key in keys if key in material.values), None)
    return None if key is None else material.use(own.sheet, key, indexed("HB" if key == "hardness" else "HV", own.role))


def _limit(own: Scope, material: Material, key: str) -> Num | None:
    """An endurance limit: the material's own, or else that of its class, quality and hardness."""
    sheet, values, field = own.sheet, material.values, PROPERTIES[key]
    if key in values:
        return material.use(sheet, key, indexed(field.symbol, own.role))
    name, quality = values.get("gear_class", ""), values.get("gear_quality", "MQ")
    core = values.get("gear_core", next(iter(CORES)))
    if not (lines := strength_lines(name.removesuffix(" ferritic"), key, quality, core)):
        return None
    H = hardness(own, material, lines[0].scale)
    if H is None and lines[0].slope:
        return None
    for word in ("gear_quality", "gear_core"):
        if word in values:
            material.word(sheet, word)
    sheet.assume("The {} is made and inspected to quality {} of ISO 6336-5: {}.", own.role, quality, GEAR_CLASSES[name])
    about = endurance_limit._replace(symbol=field.symbol, label=field.label)
    low, high, scale = lines[0].low, lines[-1].high, lines[0].scale
    if H is not None and (lines[0].slope or "surface_hardness" in values):
        message = "ISO 6336-5 covers class {} from {} to {} {}, but the {} has {}."
        sheet.require(
            low <= H, material.input, f"{message} Type its endurance limits.", name, low, high, scale, own.role, H
        )
        sheet.warn(high < H, f"{message} It counts as {{}}.", name, low, high, scale, own.role, H, high)
        message = "The {} is rated at {} {}, the low end of its class. If it is specified harder, type its hardness."
        assumed = lines[0].slope and material.sources.get("surface_hardness", TYPED) != TYPED
        sheet.warn(bool(assumed) and np.all(low == H), message, own.role, low, scale)

    def on(line: StrengthLine) -> Num:
        if H is None or not line.slope:
            return own.found(line.intercept, about, f"Table 1 for class {name}, quality {quality}")
        counted = H if np.all(line.high >= H) else np.minimum(H, line.high)
        return own.step(about, line.slope, counted, line.intercept)

    first, last = partial(on, lines[0]), partial(on, lines[-1])
    limit = first() if H is None or len(lines) == 1 else sheet.pick(lines[0].high >= H, first, last)
    return term(limit, indexed(field.symbol, own.role), STRESS)
