"""`circlip.standard`: a ring of DIN 471 or DIN 472, an inch ring or an E-clip in its groove."""

from functools import cache

import numpy as np

from designer.calculators.circlip import bending, e_clip, figures, inch, tables
from designer.calculators.circlip import formulas as f
from designer.calculators.circlip import inputs as shared
from designer.calculators.circlip.capacity import Cap, Rating, doubt, rate
from designer.calculators.circlip.ring import Ring
from designer.core.analysis import Analysis, Feed
from designer.core.formula import term
from designer.core.inputs import Choice, Inputs, Number
from designer.core.record import Adoption, Column, Table, any_of
from designer.core.sheet import Sheet
from designer.core.units import FORCE, LARGE_FORCE, LENGTH, MODULE, PERCENT, Array, Num
from designer.materials.material import Material
from designer.standards import circlips, inch_rings
from designer.standards.sizes import row_of

_NEIGHBOURS = 5
_WORTH_A_WARNING = 1.03  # the formula over the catalogue
_E_CLIPS = "DIN 6799"
_STANDARDS = {
    "DIN 471": "DIN 471, on a shaft",
    "DIN 472": "DIN 472, in a bore",
    "5100": "5100 (SH), inch shaft",
    "N5000": "N5000 (HO), inch bore",
    _E_CLIPS: "DIN 6799, E-clip",
}


class _RingInputs(Inputs):
    standard: str = Choice("Standard", _STANDARDS, default="DIN 471").under(
        shared.RING,
        "DIN 471 is for shafts of 3 to 300 mm and DIN 472 for bores of 8 to 300 mm, both in the normal type. "
        "The inch rings run from 1/4 to 2 in, and the E-clips fit shafts of 1.4 to 42 mm.",
    )
    diameter: Num = shared.diameter()
    groove_diameter: Num | None = Number(
        "d_2",
        "Clip size (groove)",
        MODULE,
        above=0,
        optional=True,
        blank="to suit the shaft",
        when=("standard", (_E_CLIPS,)),
    ).under(shared.RING, "An E-clip is named for its groove's diameter in mm. Up to three sizes fit one shaft.")
    ring_material: Material | None = shared.ring_material(advanced=True)


class StandardInputs(shared.DutyInputs, _RingInputs):
    pass


@cache
def _designations(standard: str) -> Array:
    table = circlips.table(circlips.SERIES[standard])
    return np.array([f"{standard} – {d:g} × {s:g}" for d, s in zip(table["d1"], table["s"], strict=True)], object)


def _cap(sheet: Sheet, series: circlips.Series, row: Array) -> Cap | None:
    table = circlips.table(series)
    size, rated = table["d1"][row], np.isfinite(table["F_R"])
    if not any_of(small := size < series.formula_from):
        return None
    how = "From the table" if np.all(rated[row]) else "Interpolated between the table's neighbouring sizes"
    loads = (
        sheet.found(np.interp(size, table["d1"][rated], table[name][rated]), symbol, label, kind, series.source, how)
        for name, symbol, label, kind in (
            ("F_R", "F_R,tab", "Catalogue load against a sharp edge", FORCE),
            ("F_Rg", "F_Rg,tab", "Catalogue load against a chamfer", FORCE),
            ("g", "g_tab", "Catalogue chamfer", LENGTH),
        )
    )
    return Cap(small, *loads)


def _compare(sheet: Sheet, series: circlips.Series, row: Array, rating: Rating) -> None:
    """Say where the catalogue gives no load, or a lower one than the formula."""
    table, dishing = circlips.table(series), rating.dishing
    message = "This size has no catalogue load and its dimensions rest on one source. Confirm them with the supplier."
    sheet.warn(np.isnan(table["F_R"][row]), message)
    sharp = f.ring_capacity(dishing.angle, dishing.stiffness, f.lever_arm(dishing.ring.diameter, 0.0))
    ratio = sharp * circlips.SPRING_STEEL_MODULUS / dishing.E / table["F_R"][row]
    above = (dishing.ring.diameter >= series.formula_from) & (ratio > _WORTH_A_WARNING)
    message = "For this size the ring formula lies {} above the catalogue's load."
    doubt(sheet, rating, above, ratio, message, term(np.round(100 * (ratio - 1)), "", PERCENT))


def _catalogue(series: circlips.Series, row: int) -> Table:
    table = circlips.table(series)
    first = max(row - _NEIGHBOURS, 0)
    shown = range(first, min(row + _NEIGHBOURS + 1, len(table["d1"])))
    columns = {"d1": "Size", "d2": "Groove", "s": "Thickness", "F_N": "Groove load", "F_R": "Ring load"}
    columns |= {"g": "Chamfer", "F_Rg": "With chamfer"}

    def cell(name: str, i: int) -> float | None:
        return None if np.isnan(value := table[name][i]) else value / 1000 if name.startswith("F") else value

    return Table(
        [Column(label, LARGE_FORCE if name.startswith("F") else LENGTH) for name, label in columns.items()],
        [[cell(name, i) for name in columns] for i in shown],
        "The standard's loads, with no safety. The groove's holds for a yield strength of 200 MPa.",
        [Adoption("circlip.standard", {"diameter": f"{table['d1'][i]:g} mm"}) for i in shown],
        row - first,
    )


def calculate(sheet: Sheet, inputs: StandardInputs) -> None:
    if inputs.standard == _E_CLIPS:
        e_clip.calculate(sheet, inputs, inputs.diameter, inputs.groove_diameter, inputs.ring_material)
    elif inputs.standard in inch_rings.SERIES:
        inch.calculate(sheet, inputs, inch_rings.SERIES[inputs.standard], inputs.diameter, inputs.ring_material)
    else:
        _metric_ring(sheet, inputs)


def _metric_ring(sheet: Sheet, inputs: StandardInputs) -> None:
    series = circlips.SERIES[inputs.standard]
    table = circlips.table(series)
    lacking = f"{inputs.standard} has no ring for {{}}."
    if sheet.record.system == "US":
        lacking += f" For inch sizes, choose the standard {'5100' if series.on_shaft else 'N5000'}."
    row = row_of(sheet, table["d1"], inputs.diameter, "diameter", lacking)
    sheet.result("designation", "Designation", _designations(inputs.standard)[row], None, key=True)
    sheet.result("side", "Mounting", "shaft" if series.on_shaft else "bore", None)
    sheet.result("shape", "Shape", "tapered", None)
    sheet.section(f"Sizes to {inputs.standard}")

    def tabled(name: str, symbol: str, label: str, result: str = "") -> Num:
        return sheet.found(table[name][row], symbol, label, LENGTH, series.source, "From the table", result=result)

    ring = Ring(
        series.on_shaft,
        "tapered",
        term(table["d1"][row], "d_1", LENGTH),
        tabled("d2", "d_2", "Groove diameter"),
        tabled("s", "s", "Ring thickness", "ring_thickness"),
        tabled("b", "b", "Largest ring width", "ring_width"),
        inputs.ring_material,
        stock=True,
    )
    free, lug = tabled("d3", "d_3", "Free diameter", "free_diameter"), tabled("a", "a", "Lug height", "lug_height")
    groove_width = tabled("m", "m", "Groove width", "groove_width")
    collar = tabled("n", "n", "Minimum edge margin") if inputs.collar_length is None else None
    rating = rate(sheet, inputs, ring, _cap(sheet, series, row), collar, np.nan_to_num(table["g"][row]))
    bending.assembly(sheet, rating, free, lug, proven=True)
    bending.loosening(sheet, rating, free)
    _compare(sheet, series, row, rating)
    if sheet.recording:
        classes = circlips.groove_class(float(ring.diameter), ring.on_shaft), circlips.GROOVE_WIDTH_CLASS
        figures.show(sheet, rating, figures.Drawing(free, lug, groove_width, *map(str, classes)))
        sheet.table("For the drawing", lambda: tables.groove_limits(rating, groove_width, float(table["d4"][row])))
        sheet.table("Catalogue", lambda: _catalogue(series, int(row)))
        tables.offer_finite_elements(sheet, rating, typed=False)


_RING = {name: name for name in ("side", "shape", "groove_diameter")} | {
    "thickness": "ring_thickness",
    "width": "ring_width",
}
_TO_CUSTOM = _RING | {name: name for name in ("free_diameter", "groove_width", "lug_height")}
_DUTY = {name: name for name in ("diameter", "ring_material", *shared.DutyInputs.fields)}

ANALYSIS = Analysis(
    "circlip.standard",
    "What a circlip of DIN 471 or DIN 472, an inch ring or an E-clip carries, which part gives way, and its groove.",
    StandardInputs,
    calculate,
    {
        "standard": "DIN 471",
        "diameter": "40 mm",
        "groove_material": "C45 +N",
        "axial_force": "8 kN",
        "chamfer": "1 mm",
        "speed": "3000 rpm",
    },
    feeds=(
        Feed("circlip.custom", _TO_CUSTOM, inputs=_DUTY),
        Feed(
            "circlip.fem",
            _RING,
            inputs={name: name for name in ("diameter", "ring_material", "axial_force", "chamfer")},
        ),
    ),
    inch_example={
        "standard": "5100",
        "diameter": "1.5 in",
        "groove_material": "AISI 4140 QT",
        "axial_force": "1000 lbf",
        "chamfer": "0.03 in",
    },
)
