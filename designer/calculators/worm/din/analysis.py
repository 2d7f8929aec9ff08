"""`worm.din`: the losses, temperature and safeties of a worm gearbox."""

from designer.calculators.worm import figures, pair
from designer.calculators.worm.din import mesh, safeties, variants
from designer.calculators.worm.din.inputs import Gearbox
from designer.calculators.worm.formulas import friction
from designer.calculators.worm.inputs import FEEDS, LOADS, OIL_EXAMPLE, PAIR_EXAMPLE, PITCHES
from designer.core.analysis import Analysis
from designer.core.sheet import Sheet


def _without_load(sheet: Sheet, inputs: Gearbox) -> None:
    sizes = mesh.at_rest(sheet, inputs) if inputs.speed is None else mesh.describe(sheet, inputs).pair
    safeties.leave_unchecked(sheet)
    pair.feature_geometry(sheet)
    span = inputs.bearing_span
    sheet.sketch("Section", lambda: figures.section(sizes, span))


def calculate(sheet: Sheet, inputs: Gearbox) -> None:
    if not pair.is_loaded(inputs):
        return _without_load(sheet, inputs)
    running = safeties.rate(sheet, inputs)
    sheet.feature("centre_distance", "output_speed", "output_torque", "efficiency", "total_loss", "sump_temperature")
    sheet.feature("self_locking_at_rest")

    sizes, ρ, torque = running.mesh.pair, running.mesh.ρ, running.load.torque
    both_ways = (lambda γ: friction.mesh_efficiency(γ, ρ), lambda γ: friction.reverse_mesh_efficiency(γ, ρ))
    sheet.sketch("Section", lambda: figures.section(sizes, inputs.bearing_span, inputs.mesh_position))
    sheet.plot("Power losses", lambda: figures.losses(sheet))
    sheet.plot("Efficiency map", lambda: variants.efficiency_map(inputs, torque))
    sheet.plot("Efficiency against lead angle", lambda: figures.lead_angle(sizes.γ, *both_ways))
    sheet.plot("Efficiency by oil type", lambda: variants.oil_curves(inputs, torque, sheet.record["efficiency"]))
    sheet.table("Oils and wheel materials", lambda: variants.comparison(inputs))


ANALYSIS = Analysis(
    "worm.din",
    "The geometry, losses, temperature, self-locking and load capacity of a worm gearbox.",
    Gearbox,
    calculate,
    PAIR_EXAMPLE
    | {"speed": "1500 rpm", "output_power": "4.5 kW"}
    | OIL_EXAMPLE
    | {"life": "25000 h", "bearing_span": "150 mm", "yearly_hours": "4000 h", "energy_price": 0.2},
    feeds=FEEDS,
    alternatives=(LOADS, PITCHES),
)
