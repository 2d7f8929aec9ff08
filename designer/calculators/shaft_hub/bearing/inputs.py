"""The inputs of a bearing. A shaft shares a bearing's data, for each support, and the settings."""

from typing import Any

from designer.calculators.shaft_hub.rows import NumberedRows
from designer.core.inputs import Choice, Field, Flag, Inputs, Number, Options, Text
from designer.core.sheet import Sheet
from designer.core.units import (
    ANGLE,
    FORCE,
    FRACTION,
    HOURS,
    KINEMATIC_VISCOSITY,
    LENGTH,
    NUMBER,
    PERCENT,
    SPEED,
    TEMPERATURE,
    VISCOSITY_AT_40,
    Kind,
    Num,
)
from designer.measurements.field import Channel, Measurement, MeasurementField
from designer.standards.oils import OILS
from designer.standards.rolling_bearings import TYPES

BEARING, SECOND, LOADS, LIFE, LUBRICANT = "Bearing", "Second bearing", "Loads", "Bearing life", "Bearing lubricant"
RATING = FORCE.shown_in("kN")
SETS = {"single": "Single", "paired": "Paired, X or O", "tandem": "Tandem"}
LUBRICATIONS = {"grease": "Grease", "bath": "Oil bath", "filtered": "Filtered oil"}
CLEANLINESS = {
    "high": "High",
    "normal": "Normal",
    "typical": "Typical",
    "severe": "Severe",
    "very_severe": "Very severe",
}
MOST_STEPS = 20

# By name: symbol, label, kind and help.
DATA: dict[str, tuple[str, str, Kind, str]] = {
    "bore": ("d", "Bore", LENGTH, "With no designation and no rating, it narrows the choice from the catalogue."),
    "outer_diameter": ("D", "Outer diameter", LENGTH, "Needed for the modified life."),
    "width": ("B", "Width", LENGTH, "Of one bearing, for the drawing."),
    "dynamic_rating": ("C", "Dynamic load rating", RATING, "Of one bearing."),
    "static_rating": ("C_0", "Static load rating", RATING, "Of one bearing."),
    "fatigue_limit": ("C_u", "Fatigue load limit", RATING, "Also called P_u. If unknown, it is estimated from C_0."),
    "geometry_factor": ("f_0", "Calculation factor", NUMBER, "Of a deep groove bearing under thrust."),
    "contact_angle": ("α", "Contact angle", ANGLE, "Of an angular contact bearing, 25° to 40°. If unknown, 40°."),
    "limit_ratio": ("e", "Limit of Fa/Fr", NUMBER, "Of a tapered or spherical bearing under thrust."),
    "axial_factor": ("Y", "Axial factor", NUMBER, "Above e: Y of one tapered bearing, or Y2 of a spherical one."),
    "low_axial_factor": ("Y_1", "Axial factor up to e", NUMBER, "Of a spherical bearing or a pair."),
    "static_axial_factor": ("Y_0", "Static axial factor", NUMBER, "Of one bearing."),
}
_USUAL = ("bore", "dynamic_rating", "static_rating")
_HEADINGS = {
    "bore": ("d", "inner diameter"),
    "outer_diameter": ("D", "outside"),
    "width": ("B", "T"),
    "dynamic_rating": ("C", "Cr", "dynamic"),
    "static_rating": ("C0", "C0r", "static"),
    "fatigue_limit": ("Cu", "Pu"),
    "geometry_factor": ("f0",),
    "contact_angle": ("angle",),
    "limit_ratio": ("e",),
    "axial_factor": ("Y", "Y2"),
    "low_axial_factor": ("Y1",),
    "static_axial_factor": ("Y0",),
}
CATALOGUE = [
    Channel("name", "Designation", None, names=("designation", "bearing", "bezeichnung")),
    Channel("type", "Bearing type", None, names=("type", "kind", "bauart")),
    *(
        Channel(
            name, label, FORCE if kind is RATING else kind, _HEADINGS[name], optional=rare, gaps=rare, assorted=True
        )
        for name, (_, label, kind, _) in DATA.items()
        for rare in [name not in (*_USUAL, "outer_diameter")]
    ),
]


class Designation(Text):
    def read(self, given: object, sheet: Sheet) -> Any:
        return super().read(str(given) if type(given) is int else given, sheet)  # 6208 needs no quotes


def _data_fields(prefix: str, group: str, options: Options) -> dict[str, Field]:
    fields: dict[str, Field] = {
        "bearing": Designation("Designation", **options).under(
            group, "From the catalogue or your own, such as 6208, 7208B, NU208, 30208 or 22208."
        ),
        "bearing_type": Choice("Bearing type", TYPES, **options).under(group, "Needed with ratings of your own."),
    }
    for name, (symbol, label, kind, help) in DATA.items():
        folded: Options = {**options, "advanced": name not in _USUAL or bool(prefix), "blank": "as listed"}
        if prefix:
            folded["blank"] = "as the first"
        fields[name] = Number(symbol, label, kind, above=0, **folded).under(group, help)
    return {prefix + name: field for name, field in fields.items()}


_OPPOSED = ("arrangement", ("opposed",))
BearingData: Any = type("BearingData", (Inputs,), _data_fields("", BEARING, {"optional": True}))
_SecondData: Any = type("SecondData", (Inputs,), _data_fields("second_", SECOND, {"optional": True, "when": _OPPOSED}))


def _optional(symbol: str, label: str, kind: Kind, blank: str = "", **more: Any) -> Number:
    return Number(symbol, label, kind, optional=True, blank=blank, **more)


class BearingSettings(Inputs):
    life: Num | None = _optional("L_req", "Required life", HOURS, above=0).under(LIFE, "In hours of the whole duty.")
    reliability: Num = Number("R", "Reliability", PERCENT, least=90, most=99.95, default="90 %").under(
        LIFE, "The share of bearings that reach the life."
    )
    required_static_safety: Num | None = _optional("S_0,req", "Min. static safety", NUMBER, "by type", above=0).under(
        LIFE, "Left out, 1 for balls and 1.5 for rollers. With shocks take 1.5 and 3, for quiet running 2 and 3."
    )
    induced_factor: Num = Number(
        "k_i", "Induced force factor", NUMBER, least=0.4, most=1, default=0.5, advanced=True
    ).under(LIFE, "Of opposed bearings, times F_r/Y. SKF and NTN take 0.5, NSK 0.6.")
    catalogue: Measurement | None = MeasurementField("Own catalogue", CATALOGUE, optional=True).under(
        LIFE, "A sheet with a row for each bearing: designation, type, bore, outer diameter, C and C0."
    )
    oil_viscosity: Num | None = _optional("ν_40", "Viscosity at 40 °C", VISCOSITY_AT_40, least=2, most=5000).under(
        LUBRICANT, "Of the oil, or a grease's base oil. With no viscosity, the basic life is checked."
    )
    oil_temperature: Num | None = _optional("θ", "Operating temperature", TEMPERATURE, least=-40, most=200).under(
        LUBRICANT, "Of the lubricant in the bearing."
    )
    lubrication: str = Choice("Lubrication", LUBRICATIONS, default="grease").under(LUBRICANT, "For the contamination.")
    cleanliness: str = Choice("Cleanliness", CLEANLINESS, default="typical").under(
        LUBRICANT, "For oil, ISO 4406 codes 13/10, 15/12, 17/14, 19/16 and 21/18."
    )
    oil_type: str = Choice(
        "Base oil", {name: oil.label for name, oil in OILS.items()}, default="mineral", advanced=True
    ).under(LUBRICANT, "Sets how the viscosity falls with temperature.")
    oil_viscosity_100: Num | None = _optional(
        "ν_100", "Viscosity at 100 °C", KINEMATIC_VISCOSITY, "by base oil", least=2, advanced=True
    ).under(LUBRICANT, "From the data sheet.")
    operating_viscosity: Num | None = _optional(
        "ν", "Operating viscosity", KINEMATIC_VISCOSITY, "from the oil", above=0, advanced=True
    ).under(LUBRICANT, "In place of the oil and its temperature.")
    contamination_factor: Num | None = _optional(
        "e_C", "Contamination factor", NUMBER, "by cleanliness", least=0, most=1, advanced=True
    ).under(LUBRICANT, "In place of the lubrication and the cleanliness.")
    extreme_pressure_additives: bool = Flag("EP additives", default=False, advanced=True).under(
        LUBRICANT, "Of proven effect. They help below a viscosity ratio of 1."
    )


class DutyRow(Inputs):
    share: Num = Number("q", "Share of time", FRACTION, above=0, most=100).explained("All rows add up to 100 %.")
    radial_force: Num = Number("F_r", "Radial force", FORCE, least=0).explained("Nominal.")
    axial_force: Num = Number("F_ae", "Axial force", FORCE, default="0 N").explained("Nominal.")
    speed: Num = Number("n", "Speed", SPEED, least=0).explained("At rest, the step counts only statically.")
    second_radial_force: Num | None = _optional("F_r2", "Second radial force", FORCE, least=0).explained(
        "On the second of two opposed bearings."
    )


class _Duty(BearingData):  # type: ignore[misc]
    arrangement: str = Choice(
        "Arrangement", SETS | {"opposed": "Opposed"}, default="single", after="bearing_type"
    ).under(BEARING, "Two side by side are paired or in tandem, and share the forces. Opposed ones stand apart.")
    radial_force: Num | None = _optional("F_r", "Radial force", FORCE, least=0, after="static_axial_factor").under(
        LOADS, "Nominal, on the bearing or the set."
    )
    second_radial_force: Num | None = _optional("F_r2", "Second radial force", FORCE, least=0, when=_OPPOSED).under(
        LOADS, "Nominal, on the second bearing."
    )
    axial_force: Num = Number("F_ae", "Axial force", FORCE, default="0 N").under(
        LOADS, "Nominal. With opposed bearings it is positive in the direction that the first one stops."
    )
    speed: Num | None = _optional("n", "Speed", SPEED, least=0).under(LOADS, "Of one ring against the other.")
    application_factor: Num = Number("K_A", "Application factor", NUMBER, least=1, default=1).under(
        LOADS, "Multiplies the nominal forces."
    )
    duty: tuple[DutyRow, ...] | None = NumberedRows("Duty cycle", DutyRow, most=MOST_STEPS, optional=True).under(
        LOADS, f"Up to {MOST_STEPS} steps, in place of one set of forces and one speed."
    )
    peak_radial_force: Num | None = _optional(
        "F_r,max", "Peak radial force", FORCE, "as running", least=0, advanced=True
    ).under(LOADS, "For the static safety. It takes no factor.")
    second_peak_radial_force: Num | None = _optional(
        "F_r2,max", "Second peak radial force", FORCE, "as running", least=0, advanced=True, when=_OPPOSED
    ).under(LOADS, "On the second bearing. It takes no factor.")
    peak_axial_force: Num | None = _optional("F_ae,max", "Peak axial force", FORCE, "as running", advanced=True).under(
        LOADS, "For the static safety. It takes no factor."
    )


class BearingInputs(BearingSettings, _SecondData, _Duty):  # type: ignore[misc]
    pass
