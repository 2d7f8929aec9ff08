"""The properties that any calculator may use."""

from typing import Any

from designer.core import units
from designer.core.inputs import Choice, Flag, Inputs, Number, Rows
from designer.core.units import Num

FAMILIES = (
    "structural steel",
    "cast steel",
    "carbon steel",
    "free-cutting steel",
    "low-alloy steel",
    "normalised steel",
    "quenched and tempered steel",
    "nitriding steel",
    "surface-hardened steel",
    "case-hardening steel",
    "spring steel",
    "bearing steel",
    "stainless steel",
    "grey iron",
    "nodular iron",
    "bronze",
    "brass",
    "aluminium",
    "titanium",
    "carbon",
    "ceramic",
    "polymer",
    "friction material",
)


def numeric(symbol: str, label: str, kind: units.Kind, *, help: str, group: str = "", **limits: Any) -> Any:
    return Number(symbol, label, kind, optional=True, **limits or {"above": 0}).under(group, help)


class SectionRow(Inputs):
    up_to: Num = Number("d", "Up to", units.LENGTH, above=0).explained("The largest section of this row.")
    yield_strength = numeric("R_e", "Yield strength", units.STRESS, help="For this section.")
    tensile_strength = numeric("R_m", "Tensile strength", units.STRESS, help="For this section.")


class GeneralProperties(Inputs):
    family: str | None = Choice(
        "Family", {family: family.capitalize() for family in FAMILIES}, optional=True
    ).explained("Sets how strength falls with size, and how hot a part may get.")
    brittle: bool | None = Flag("Brittle", optional=True).explained("Breaks without yielding.")
    E = numeric("E", "Young's modulus", units.MODULUS, help="At room temperature.")
    creep_modulus = numeric(
        "E_c",
        "Creep modulus",
        units.MODULUS,
        help="After 1000 h under load at 23 °C, or for the service.",
    )
    nu = numeric("ν", "Poisson's ratio", units.NUMBER, help="0.3 for steel.", least=0, most=0.5)
    density = numeric("ρ", "Density", units.DENSITY, help="Mass per volume.")
    yield_strength = numeric("R_e", "Yield strength", units.STRESS, help="Or the 0.2 % proof stress.")
    tensile_strength = numeric("R_m", "Tensile strength", units.STRESS, help="The least guaranteed value.")
    hardness = numeric("HB", "Hardness", units.HARDNESS, help="Brinell.")
    expansion = numeric("α", "Thermal expansion", units.EXPANSION, help="Mean above 20 °C.", above=0, most=1000)
    expansion_cooling = numeric(
        "α_c", "Thermal expansion when cooled", units.EXPANSION, help="Mean below 20 °C.", above=0, most=1000
    )
    conductivity = numeric("λ", "Thermal conductivity", units.CONDUCTIVITY, help="At room temperature.")
    specific_heat = numeric("c", "Specific heat", units.SPECIFIC_HEAT, help="At room temperature.")
    sections: tuple[SectionRow, ...] | None = Rows("Strength by section", SectionRow, most=20, optional=True).explained(
        "Thicker parts are weaker."
    )
