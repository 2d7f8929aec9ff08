"""A stepped shaft on its supports: the beam, then DIN 743 at each notch and ISO 281 at each bearing."""

import numpy as np

from designer.calculators.shaft_hub.shaft import diagrams, drawing, statics, stiffness, strength, supports, tables
from designer.calculators.shaft_hub.shaft import formulas as f
from designer.calculators.shaft_hub.shaft.feeds import FEEDS
from designer.calculators.shaft_hub.shaft.inputs import ShaftInputs
from designer.calculators.shaft_hub.shaft.layout import Layout, lay_out, rows
from designer.core.analysis import Analysis
from designer.core.sheet import Sheet
from designer.core.units import FORCE, LENGTH, NUMBER, TORQUE


def _publish_loads(sheet: Sheet, inputs: ShaftInputs, solved: statics.Statics) -> None:
    layout, case = solved.layout, solved.cases[0]
    K_A, moments = case.factor, solved.worst(solved.moment)
    sheet.result("application_factor", "Application factor", K_A, NUMBER, symbol="K_A")
    sheet.result("peak_factor", "Peak over nominal load", solved.cases[solved.peak[0]].factor, NUMBER)
    for index, (place, row) in enumerate(rows(inputs, "loads")):
        load, node = case.loads[index], layout.node(row.position)
        moment = moments[layout.ends(node, node)].max()
        # A joint applies the application factor itself, so it follows the nominal values.
        for name, label, value, kind in (
            ("axial_force", "Axial force", K_A * load.axial, FORCE),
            ("force_y", "Force along y", K_A * load.force.real, FORCE),
            ("force_z", "Force along z", K_A * load.force.imag, FORCE),
            ("bending_moment", "Bending moment", moment, TORQUE),
            ("nominal_bending_moment", "Bending moment, nominal", moment / K_A, TORQUE),
            ("nominal_tilting_moment", "Tilting moment, nominal", abs(load.couple), TORQUE),
            ("nominal_torque", "Torque, nominal", abs(load.torque), TORQUE),
            ("nominal_radial_force", "Radial force, nominal", abs(load.force), FORCE),
            ("nominal_axial_force", "Axial force, nominal", abs(load.axial), FORCE),
            ("seat_diameter", "Seat diameter", layout.beside(row.position)[0].diameter, LENGTH),
            ("seat_bore", "Bore under the seat", layout.beside(row.position)[0].inner_diameter, LENGTH),
        ):
            sheet.result(place.prefix + name, place.told(label), value + 0.0, kind)
    sheet.section("Largest moments, with the application factor")
    how = "From the equilibrium of all that lies to the left"
    sheet.found(
        moments.max(), "M_b", "Largest bending moment", TORQUE, f.BEAM, how, result="largest_bending_moment", key=True
    )
    sheet.found(
        solved.worst(solved.torque).max(), "T", "Largest torque", TORQUE, f.STATICS, how, result="largest_torque"
    )


def _publish_keyways(sheet: Sheet, inputs: ShaftInputs, layout: Layout) -> None:
    """The keyway under each load, for the key that follows it."""
    keyways = [row for row in inputs.notches or () if row.notch == "keyway"]
    for place, load in rows(inputs, "loads") if keyways else ():
        keyway = min(keyways, key=lambda row: abs(float(row.position - load.position)))
        if np.abs(keyway.position - load.position) <= keyway.length / 2 + layout.beside(load.position)[0].diameter:
            sheet.result(place.prefix + "key_count", place.told("Number of keys"), keyway.key_count, NUMBER)
            if keyway.length:
                sheet.result(place.prefix + "key_length", place.told("Keyway length"), keyway.length, LENGTH)


def calculate(sheet: Sheet, inputs: ShaftInputs) -> None:
    solved = statics.solve(sheet, inputs, lay_out(sheet, inputs))
    inputs.material.withhold_for_creep(sheet)
    held = supports.react(sheet, inputs, solved)
    normal = supports.normal_force(solved, held)
    _publish_loads(sheet, inputs, solved)
    _publish_keyways(sheet, inputs, solved.layout)
    rated = strength.verify(sheet, inputs, solved, normal)
    supports.rate_bearings(sheet, inputs, solved, held)
    stiffness.deformation(sheet, inputs, solved, held)
    stiffness.examine_buckling(sheet, solved, normal)
    stiffness.vibration(sheet, inputs, solved)
    sheet.assume("Supports are hinges with no clearance, and hubs do not stiffen the shaft.")
    if len(solved.running) > 1:
        sheet.assume("Both senses of the torque are solved, and each result is that of the worse. Typed forces stay.")

    picture = drawing.Drawing(inputs, solved, held, rated, sheet.record.system)
    sheet.sketch("Shaft", picture.sketch, of_row=picture.sketch)
    diagrams.add(sheet, inputs, solved, normal, rated)
    tables.add(sheet, inputs, held, rated)


ANALYSIS = Analysis(
    "shaft_hub.shaft",
    "A stepped shaft with its gears and pulleys: reactions, deflection, critical speeds, DIN 743 and bearing life.",
    ShaftInputs,
    calculate,
    {
        "sections": [
            {"length": "60 mm", "diameter": "35 mm", "fillet_radius": "1.6 mm"},
            {"length": "50 mm", "diameter": "40 mm", "fillet_radius": "1 mm"},
            {"length": "60 mm", "diameter": "52 mm", "fillet_radius": "1.6 mm"},
            {"length": "70 mm", "diameter": "46 mm", "fillet_radius": "1 mm"},
            {"length": "40 mm", "diameter": "40 mm"},
        ],
        "supports": [
            {"position": "98.5 mm", "holds": "both", "bearing": "6308"},
            {"position": "249 mm", "bearing": "NU208"},
        ],
        "notches": [
            {"position": "28 mm", "notch": "keyway", "length": "45 mm"},
            {"position": "200 mm", "notch": "keyway", "length": "45 mm"},
        ],
        "loads": [
            {"position": "28 mm", "balances_torque": True},
            {
                "kind": "gear",
                "position": "200 mm",
                "torque": "320 N·m",
                "pitch_diameter": "140 mm",
                "mesh_angle": "0°",
                "helix_angle": "15°",
                "hand": "left",
            },
        ],
        "speed": "480 rpm",
        "application_factor": 1.25,
        "material": "42CrMo4 +QT",
        "life": "20000 h",
    },
    arrays=False,
    feeds=FEEDS,
)
