"""What each row of loads and discs puts on the shaft."""

from typing import NamedTuple

import numpy as np

from designer.calculators.shaft_hub.place import Place
from designer.calculators.shaft_hub.shaft import formulas as f
from designer.calculators.shaft_hub.shaft.inputs import WORMS, DiscRow, LoadRow, ShaftInputs
from designer.calculators.shaft_hub.shaft.layout import Layout, rows
from designer.core.errors import InputError
from designer.core.formula import term
from designer.core.maths import atan, cos, sin
from designer.core.sheet import Sheet
from designer.core.units import ANGLE, NUMBER, TORQUE, Num

_IMBALANCE = 0.01  # of the largest torque


class Load(NamedTuple):
    """Nominal, in N and N·m, with the planes joined as in `beam`."""

    torque: float
    axial: float
    force: complex
    couple: complex


class Disc(NamedTuple):
    """In kg and kg·m²."""

    node: int
    mass: float
    polar: float
    diametral: float


def torques(sheet: Sheet, inputs: ShaftInputs) -> list[Num]:
    found: list[Num] = []
    balancing: Place | None = None
    for place, row in rows(inputs, "loads"):
        if row.balances_torque and balancing:
            raise place.error("balances_torque", f"Row {balancing.number} balances the torque already.")
        if row.balances_torque and row.torque is not None:
            raise place.error("torque", "Give a torque or let the row balance the others, not both.")
        if row.torque is None and not row.balances_torque and row.kind != "force":
            raise place.error("torque", "Give its torque, or let it balance the others.")
        balancing = place if row.balances_torque else balancing
        found.append(0.0 if row.torque is None else -row.torque if row.torque_sign == "opposite" else row.torque)
    if balancing:
        found[balancing.number - 1] = 0.0 - sum(found)
    elif np.abs(sum(found)) > _IMBALANCE * np.abs(np.array(found)).max(initial=0):
        listed = ", ".join(sheet.say("row {} has {}", n, term(T, "", TORQUE)) for n, T in enumerate(found, 1) if T)
        advice = "What goes in and what comes out have opposite signs. Or let one row balance the torque."
        raise InputError(f"The torques do not balance: {listed}. {advice}", "loads")
    return [term(torque, "T", TORQUE) for torque in found]


def _force_angle(sheet: Sheet, place: Place, row: LoadRow) -> Num:
    if row.kind not in WORMS:
        return row.helix_angle
    rho = term(atan(row.friction), "ρ", ANGLE)
    message = "The wheel cannot drive: the lead angle of {} is not above the friction angle of {}."
    place.require(sheet, not row.wheel_drives or row.lead_angle > rho, "wheel_drives", message, row.lead_angle, rho)
    sense = term(-1.0 if row.wheel_drives else 1.0, "s", NUMBER)
    return sheet.step(f.worm_angle if row.kind == "worm" else f.wheel_angle, row.lead_angle, row.friction, sense)


def load_of(sheet: Sheet, place: Place, row: LoadRow, torque: Num) -> Load:
    if row.kind == "force":
        force, couple = complex(row.force_y, row.force_z), complex(row.moment_z, -row.moment_y)
        return Load(float(torque), float(row.axial_force), force, couple)
    phi = row.mesh_angle
    towards = complex(np.round(cos(phi), 15), np.round(sin(phi), 15))
    if "mesh_angle" in row.assumed:
        sheet.assume(place.told(f"The {'other pulley' if row.kind == 'pulley' else 'mesh'} is above the shaft, at 0°."))
    F_t = sheet.step(f.tangential_force, torque, row.pitch_diameter)
    if row.kind == "pulley":
        return Load(float(torque), 0.0, float(sheet.step(f.belt_pull, row.belt_factor, F_t)) * towards, 0j)
    beta = _force_angle(sheet, place, row)
    ring = row.kind == "gear" and row.internal
    F_r = sheet.step(f.ring_radial_force if ring else f.radial_force, F_t, row.pressure_angle, beta)
    force = complex(sheet.step(f.force_y, F_r, F_t, phi), sheet.step(f.force_z, F_r, F_t, phi))
    if not beta:
        return Load(float(torque), 0.0, force, 0j)
    if "hand" in row.assumed:
        message = "No hand is given, so the teeth count as right-handed. The other hand loads the bearings otherwise."
        sheet.warn(True, place.told(message))
    F_x = sheet.step(f.axial_force, term(1.0 if row.hand == "right" else -1.0, "h", NUMBER), F_t, beta)
    return Load(
        float(torque), float(F_x), force, -float(sheet.step(f.tilting_moment, F_x, row.pitch_diameter)) * towards
    )


def disc_of(sheet: Sheet, place: Place, row: DiscRow, layout: Layout, density: Num) -> Disc:
    node = layout.node(row.position)
    if row.mass is not None:
        if row.outer_diameter is not None or row.width is not None:
            raise place.error("mass", "Give the mass, or the outer diameter and the width, not both.")
        polar, diametral = float(row.polar_inertia or 0), float(row.diametral_inertia or 0)
        message = "No body's diametral inertia is below half its polar one, so the critical speeds come out too high."
        sheet.withhold(diametral < 0.49 * polar, ["critical_speed"], place.told(message))
        return Disc(node, float(row.mass), polar, diametral)
    if row.outer_diameter is None or row.width is None:
        cell = "outer_diameter" if row.outer_diameter is None else "width"
        raise place.error(cell, "Give the outer diameter and the width, or the mass.")
    if row.polar_inertia is not None or row.diametral_inertia is not None:
        raise place.error("mass", "Give the mass with the inertias, and leave out the sizes.")
    D, d = row.outer_diameter, layout.beside(row.position)[0].diameter
    place.require(sheet, d < D, "outer_diameter", "Must exceed the shaft's {}.", d)
    m = sheet.step(f.disc_mass, density, row.width, D, d)
    J_p = sheet.step(f.polar_inertia, m, D, d)
    return Disc(node, float(m), float(J_p), float(sheet.step(f.diametral_inertia, J_p, m, row.width)))
