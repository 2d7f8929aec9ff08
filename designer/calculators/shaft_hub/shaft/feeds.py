"""What can follow a shaft. Joints get nominal loads, and as their own factor the peak's, at which they must hold."""

from collections.abc import Iterator

from designer.calculators.shaft_hub.bearing.inputs import DATA, BearingSettings
from designer.core.analysis import Feed

_ROWS = range(1, 7)  # the results of further rows are linked field by field
_KEYWAY = ("key_length", "key_count")
_STEEL = {"shaft_material": "material"}


def _of_load(n: int) -> Iterator[Feed]:
    def following(**names: str) -> dict[str, str]:
        names |= {"diameter": "seat_diameter", "torque": "nominal_torque", "axial_force": "nominal_axial_force"}
        return {name: f"load_{n}_{each}" for name, each in names.items()} | {"application_factor": "peak_factor"}

    # The comparison rates the shaft under its own bending moment; a fit opens under the moment that its hub passes on.
    shaft = following(bending_moment="nominal_bending_moment", shaft_bore="seat_bore")
    hub = following(
        bending_moment="nominal_tilting_moment", radial_force="nominal_radial_force", shaft_bore="seat_bore"
    )
    yield Feed("shaft_hub.compare", shaft, inputs=_STEEL | {"torque_cycle": "torque_cycle"}, title=f"Load {n}")
    yield Feed("fit.interference", hub, inputs=_STEEL, title=f"Load {n}")
    turning = {"torque": f"load_{n}_nominal_torque", "application_factor": "peak_factor"}
    cycle = _STEEL | {"torque_cycle": "torque_cycle"}
    seat, keyway = {"diameter": f"load_{n}_seat_diameter"}, {name: f"load_{n}_{name}" for name in _KEYWAY}
    yield Feed("shaft_hub.key", turning | seat, inputs=cycle, title=f"Load {n}", extras=keyway)
    yield Feed("shaft_hub.spline", turning, inputs=cycle, title=f"Load {n}")


def _of_support(n: int) -> Iterator[Feed]:
    def following(**names: str) -> dict[str, str]:
        return {name: f"support_{n}_{each}" for name, each in names.items()}

    title, speed = f"Support {n}", {"speed": "speed"}
    forces = following(radial_force="radial_force", axial_force="axial_force", bore="seat_diameter")
    forces |= following(peak_radial_force="peak_radial_force", peak_axial_force="peak_thrust")
    factored = {"application_factor": 1, "arrangement": "single"}  # the forces hold the factor, and any induced thrust
    service = {name: name for name in BearingSettings.fields}
    itself = following(**{name: name for name in ("bearing", "bearing_type", "arrangement", *DATA) if name != "bore"})
    cleared = ("bearing", "duty", *service)
    yield Feed("shaft_hub.bearing", forces, cleared, speed | service, values=factored, title=title, extras=itself)
    sizes = following(bearing_type="bearing_type", bearing_bore="bore", bearing_outer_diameter="outer_diameter")
    sizes |= following(shaft_bore="seat_bore")
    yield Feed("fit.bearing", sizes, inputs=_STEEL, values={"arrangement": "bearing"}, title=title)
    ring, shaft = (
        following(axial_force="peak_thrust", diameter="seat_diameter"),
        speed | {"groove_material": "material"},
    )
    yield Feed("circlip.standard", ring, inputs=shaft, values={"standard": "DIN 471"}, title=title, asks=("chamfer",))


FEEDS = tuple(feed for of in (_of_load, _of_support) for n in _ROWS for feed in of(n))
