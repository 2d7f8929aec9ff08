"""`worm.sizing`: the worm gear pairs that carry a duty at a ratio, to DIN 3996, best first."""

import numpy as np

from designer.calculators.worm import figures, pair
from designer.calculators.worm.din import safeties, variants
from designer.calculators.worm.din.inputs import Gearbox, gearbox
from designer.calculators.worm.inputs import (
    FEEDS,
    LOADS,
    OIL_EXAMPLE,
)
from designer.calculators.worm.pair import Pair
from designer.calculators.worm.sizing import candidates
from designer.calculators.worm.sizing.candidates import Candidates
from designer.calculators.worm.sizing.inputs import SizingInputs
from designer.core.analysis import Analysis
from designer.core.figures import Axis, Band, Plot, Series
from designer.core.formula import term
from designer.core.inputs import Number
from designer.core.record import VERDICTS, Adoption, Column, Record, Table
from designer.core.sheet import Sheet
from designer.core.units import LENGTH, MODULE, NUMBER, PERCENT, TEMPERATURE, Array

_POINTS_DRAWN = 5  # of efficiency below the best; the rest are merely oversized
_COUNTS = ("worm_starts", "wheel_teeth")
_INCOMPLETE = VERDICTS.index("incomplete")


def _utilisations(rated: Record) -> Array:
    """A row for each check and a column for each candidate."""
    return np.array([np.broadcast_to(check.utilisation, rated.shape) for check in rated.checks])


def _ranked(inputs: SizingInputs, rated: Record) -> Array:
    """The candidates that fail no check, best first. Those that were checked in full come before the others."""
    ranks, a, η = rated.ranks, variants.values(rated, "centre_distance"), variants.values(rated, "efficiency")
    room = np.inf if inputs.largest_centre_distance is None else inputs.largest_centre_distance
    found = np.flatnonzero((ranks <= _INCOMPLETE) & (a <= room + 1e-9))
    unchecked = np.isnan(_utilisations(rated)[:, found]).sum(axis=0)
    keys = (a[found], -η[found]) if inputs.rank_by == "efficiency" else (-η[found], a[found])
    return found[np.lexsort((*keys, unchecked))]


def _remark(rated: Record, used: Array, index: int) -> str:
    unchecked = [check.name for check, value in zip(rated.checks, used[:, index], strict=True) if np.isnan(value)]
    if unchecked:
        return "not evaluated: " + ", ".join(unchecked)
    most = int(np.argmax(used[:, index]))
    return f"{rated.checks[most].name}, {np.ceil(100 * used[most, index]):.0f} %"


def _table(tried: Candidates, rated: Record, order: Array) -> Table:
    used = _utilisations(rated)
    names = ("centre_distance", "profile_shift", "efficiency", "sump_temperature")
    a, x, η, θ = (np.broadcast_to(variants.values(rated, name), rated.shape) for name in names)
    cells = {
        Column("Starts", NUMBER): tried.worm_starts,
        Column("Teeth", NUMBER): tried.wheel_teeth,
        Column("Module", MODULE): tried.axial_module,
        Column("Worm ⌀", LENGTH): tried.worm_diameter,
        Column("Centres", LENGTH): a,
        **({} if tried.centre_distance is None else {Column("Shift", NUMBER): x.round(4) + 0.0}),
        Column("Efficiency", PERCENT): 100 * η,
        Column("Sump", TEMPERATURE): θ,
    }
    rows, adoptions = [], []
    for i in order:
        rows.append([*(None if np.isnan(each[i]) else each[i] for each in cells.values()), _remark(rated, used, i)])
        sizes = {name: int(x) if name in _COUNTS else f"{x:.9g} mm" for name, x in tried.at(i).items()}
        adoptions.append(Adoption("worm.din", sizes))
    passing = int(np.sum(rated.ranks[order] == 0))
    note = f"{passing} of {len(tried.worm_starts)} pairs pass every check."
    if passing < len(order):
        note += f" {len(order) - passing} more fail none, but are not evaluated in full."
    return Table([*cells, Column("Governing check")], rows, note, adoptions, None, 20)


def _designation(inputs: SizingInputs, best: Pair) -> str:
    """What a gear maker needs to quote for the set, in millimetres."""
    sizes = f"m={best.m_x:g}, ⌀{best.d_m1:g}, a={best.a:g}, x={round(float(best.x_2), 4) + 0.0:g}"
    return f"Z{inputs.flank_form} {best.z_1:.0f}/{best.z_2:.0f}, {sizes}"


def _best_pairs(tried: Candidates, rated: Record, order: Array) -> Plot:
    a, η = variants.values(rated, "centre_distance"), 100 * variants.values(rated, "efficiency")
    order = order[η[order] >= η[order[0]] - _POINTS_DRAWN]
    series = []
    for starts in np.unique(tried.worm_starts[order]):
        these = order[tried.worm_starts[order] == starts]
        series.append(Series(f"$z_1$ = {starts:.0f}", a[these], η[these], "points"))
    return Plot(Axis("Centre distance", LENGTH), Axis("Efficiency", PERCENT), series)


def _shortfall(rated: Record) -> Plot:
    a = variants.values(rated, "centre_distance")
    used = Series("", a, 100 * np.fmax.reduce(_utilisations(rated), axis=0), "points")
    limit = Band("Limit", "y", 100, colour="bad")
    return Plot(Axis("Centre distance", LENGTH), Axis("Highest utilisation", PERCENT, log=True), [used], [limit])


def _advice(inputs: SizingInputs, rated: Record) -> str:
    working = variants.values(rated, "centre_distance")[rated.ranks <= _INCOMPLETE]
    if working.size and inputs.largest_centre_distance is not None:
        return f"The smallest suitable pair has a centre distance of {LENGTH.text(working.min(), rated.system)}."
    return "Use a synthetic oil, a fan, a stronger bronze or a shorter life, or split the ratio into two stages."


def calculate(sheet: Sheet, inputs: SizingInputs) -> None:
    pair.require_one_load(inputs)
    sheet.sized("worm and wheel")
    search = candidates.preferred if inputs.centre_distances == "preferred" else candidates.listed
    tried = search(float(inputs.ratio), float(inputs.ratio_tolerance) / 100, float(inputs.span_factor))
    message = "No pair with 1 to 6 starts and 24 to 120 teeth comes this near to the ratio {}"
    message += " at a preferred centre distance." if search is candidates.preferred else "."
    sheet.require(tried.worm_starts.size > 0, "ratio_tolerance", message, inputs.ratio)
    rated = candidates.rate(inputs, tried)
    rated.system = sheet.record.system
    if np.all(rated.impossible):  # an input is to blame, which a single run names
        safeties.rate(sheet, gearbox(inputs, **tried.at(0)))
    order = _ranked(inputs, rated)
    sheet.check(
        "pair_found", "Worm gear pairs found", len(order), "at least", 1, NUMBER, _advice(inputs, rated), yes_or_no=True
    )
    sheet.result("pair_count", "Worm gear pairs found", len(order), NUMBER, key=True)
    sheet.table("Alternatives", lambda: _table(tried, rated, order))
    if not len(order):
        sheet.plot("Utilisation against centre distance", lambda: _shortfall(rated))
        return

    best = {}
    for name, value in tried.at(order[0]).items():
        field = Gearbox.fields[name]
        assert isinstance(field, Number)
        best[name] = term(value, field.symbol, field.kind)
        sheet.result(name, field.label, best[name], field.kind)
    sheet.assume("The steps and checks are those of the first pair in the list.")
    running = safeties.rate(sheet, gearbox(inputs, **best))
    smallest = variants.values(rated, "centre_distance")[order].min()
    sheet.result("smallest_centre_distance", "Smallest centre distance", smallest, LENGTH)
    sheet.result("designation", "Worm gear set", _designation(inputs, running.mesh.pair), None)
    sheet.feature("designation", "ratio", "centre_distance", "efficiency", "smallest_centre_distance")
    sheet.sketch("Section", lambda: figures.section(running.mesh.pair, best["bearing_span"]))
    sheet.plot("Efficiency against centre distance", lambda: _best_pairs(tried, rated, order))
    sheet.plot("Power losses", lambda: figures.losses(sheet))


ANALYSIS = Analysis(
    "worm.sizing",
    "Which starts, modules and worm diameters carry a duty at a ratio, the most efficient first.",
    SizingInputs,
    calculate,
    {"ratio": 20, "speed": "1500 rpm", "output_power": "4.5 kW"} | OIL_EXAMPLE | {"life": "25000 h"},
    arrays=False,
    table_first=True,
    feeds=tuple(
        feed._replace(inputs={k: v for k, v in feed.inputs.items() if v != "wheel_face_width"}) for feed in FEEDS
    ),
    alternatives=(LOADS,),
)
