"""The inputs of the search for a gear pair."""

from typing import Any

from designer.calculators.gear.inputs import GEOMETRY, DutyInputs
from designer.core.inputs import Choice, Number
from designer.core.units import ANGLE, LENGTH, MODULE, NUMBER, PERCENT, Kind, Num


def _free(symbol: str, label: str, kind: Kind, *, blank: str, **limits: Any) -> Number:
    return Number(symbol, label, kind, optional=True, blank=blank, **limits)


def _bound(symbol: str, label: str, kind: Kind, *, default: object, **limits: Any) -> Number:
    return Number(symbol, label, kind, default=default, advanced=True, **limits)


class SizingInputs(DutyInputs):
    ratio: Num = Number("i", "Ratio", NUMBER, least=1, most=20, after="wheel_reversed").under(
        GEOMETRY, "Pinion speed over wheel speed."
    )
    centre_distance: Num | None = _free("a", "Centre distance", LENGTH, blank="smallest", above=0).under(
        GEOMETRY, "Left out, the smallest preferred number that passes."
    )
    face_width: Num | None = _free("b", "Face width", LENGTH, blank="by width ratio", above=0).under(
        GEOMETRY, "Of both gears."
    )
    helix_angle: Num | None = _free("β", "Helix angle", ANGLE, blank="search", least=0, most=45).under(
        GEOMETRY, "0 for spur gears. Left out, 0° to 20° are tried."
    )
    width_ratio: Num = _bound("ψ_d", "Face width ratio", NUMBER, default=0.8, least=0.05, most=2).under(
        GEOMETRY, "Face width over pinion diameter, if no width is typed."
    )
    ratio_tolerance: Num = _bound("Δi", "Ratio tolerance", PERCENT, default="2 %", least=0, most=20).under(
        GEOMETRY, "The permissible deviation of the actual ratio."
    )
    module_series: str = Choice(
        "Module series",
        {"preferred": "ISO 54 series I", "both": "Series I and II", "diametral": "Diametral pitches"},
        default="preferred",
        advanced=True,
    ).under(GEOMETRY, "Tools for series I are the easiest to get. Diametral pitches bring centres and faces in inches.")
    smallest_module: Num = _bound("m_min", "Min. module", MODULE, default="1 mm", above=0, most=50).under(
        GEOMETRY, "Below 1 mm, DIN 780 applies."
    )
    fewest_teeth: Num = _bound("z_min", "Min. pinion teeth", NUMBER, default=12, least=7, most=200, whole=True).under(
        GEOMETRY, "Pinions with fewer teeth are not tried."
    )
    most_teeth: Num = _bound("z_max", "Max. pinion teeth", NUMBER, default=150, least=7, most=200, whole=True).under(
        GEOMETRY, "Pinions with more teeth are not tried."
    )

    @property
    def in_inches(self) -> bool:
        return self.module_series == "diametral"
