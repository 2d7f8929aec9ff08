"""`friction.profile`: the roughness parameters of a stylus trace, and those that the estimate of friction needs."""

import math
from typing import NamedTuple

import numpy as np

from designer.calculators.friction import conditions
from designer.calculators.friction import formulas as f
from designer.calculators.friction.profile import figures, traces
from designer.calculators.friction.profile.inputs import ProfileInputs
from designer.core.analysis import Analysis, Feed
from designer.core.errors import InputError
from designer.core.formula import Source, term
from designer.core.record import Column, Table
from designer.core.sheet import Sheet
from designer.core.units import ANGLE, LENGTH, NUMBER, ROUGHNESS, Array, Num
from designer.measurements import sensors
from designer.measurements.field import Measurement

ISO_4287 = Source("ISO 4287", "ISO 4287:1997, Surface texture, profile method: terms and parameters; at second hand")
TIPS = Source("Tip radius", "")
FEWEST_POINTS = 10  # in a sampling length
LARGEST_GAP = 10  # steps
LARGEST_EXPONENT = 50
SMOOTHEST, ROUGHEST = 0.003, 100  # µm of Ra; a unit that is a thousand times off leads outside them


class Trace(NamedTuple):
    x: Array
    z: Array

    @property
    def step(self) -> float:
        return float(self.x[-1] - self.x[0]) / (len(self.x) - 1)


def _even(sheet: Sheet, data: Measurement) -> Trace:
    """The trace at even steps. Positions that were merely rounded when they were saved count as even."""
    if len(data) < FEWEST_POINTS:
        raise InputError(f"{data.name} has {len(data)} points; at least {FEWEST_POINTS} are needed.", "profile")
    sensors.doubt_if_clipped(sheet, data, "z", "the height")
    order = slice(None, None, 1 if data["x"][-1] >= data["x"][0] else -1)
    x, z, rows = data["x"][order], data["z"][order], data.rows[order]
    gaps, step = np.diff(x), Trace(x, z).step
    if gaps.min() < 0 or step == 0:
        message = f"{data.name}, row {rows[np.argmin(gaps) + 1]}: the position must keep moving in one direction."
        raise InputError(message, "profile")
    even, finest = np.linspace(x[0], x[-1], len(x)), gaps[gaps > 0].min()
    if np.abs(x - even).max() <= max(step, finest):
        return Trace(even, z)
    if gaps.max() > LARGEST_GAP * max(np.median(gaps), finest):
        where = f"{data.name}, row {rows[np.argmax(gaps) + 1]}"
        raise InputError(sheet.say("{}: the trace has a gap of {}.", where, term(gaps.max(), "", LENGTH)), "profile")
    sheet.warn(True, "The positions are uneven, so the trace was interpolated at even steps.")
    return Trace(even, np.interp(even, x, z))


def _cropped(sheet: Sheet, inputs: ProfileInputs, trace: Trace) -> Trace:
    first, last = (term(x, "", LENGTH) for x in trace.x[[0, -1]])
    start, end = first if inputs.start is None else inputs.start, last if inputs.end is None else inputs.end
    sheet.require(start < last, "start", "Lies beyond the trace, which runs from {} to {}.", first, last)
    inside = (trace.x >= start - 1e-6 * trace.step) & (trace.x <= end + 1e-6 * trace.step)
    message = "Leaves fewer than {} points of the trace, which runs from {} to {}."
    sheet.require(
        inside.sum() >= FEWEST_POINTS, "start" if inputs.end is None else "end", message, FEWEST_POINTS, first, last
    )
    return Trace(trace.x[inside], trace.z[inside])


def _sampling(sheet: Sheet, inputs: ProfileInputs, trace: Trace) -> tuple[slice, int]:
    """The points that are evaluated, and into how many sampling lengths they divide."""
    cutoff, points = inputs.cutoff, len(trace.x)
    if cutoff is None:
        return slice(0, points), 1
    message = "A cut-off of {} holds fewer than {} points of this trace."
    sheet.require(cutoff >= FEWEST_POINTS * trace.step, "cutoff", message, cutoff, FEWEST_POINTS)
    # The filter is unsure for half a cut-off at each end. Instruments stop a few points short of a whole length.
    lost, length = 0 if inputs.filtered else 1, term(points * trace.step, "", LENGTH)
    count = math.floor(length / cutoff + 0.02) - lost
    message = "The trace is {} long, and this cut-off needs {}. Choose a shorter one, or leave it empty."
    sheet.require(count >= 1, "cutoff", message, length, term((1 + lost) * cutoff, "", LENGTH))
    used = min(round(count * float(cutoff) / trace.step), points)
    first = lost * (points - used) // 2
    sheet.warn(count < 5, "The trace gives {} of the usual five sampling lengths, so its values scatter more.", count)
    return slice(first, first + used), count


def _filter(sheet: Sheet, inputs: ProfileInputs, trace: Trace) -> tuple[Array, Array]:
    """The primary profile and its mean line."""
    z, short, cutoff = trace.z, inputs.short_cutoff, inputs.cutoff
    if not inputs.filtered:
        z, slope = traces.levelled(*trace)
        how = "A least-squares line, which is taken off"
        sheet.found(math.degrees(math.atan(slope / 1000)), "γ", "Tilt of the trace", ANGLE, ISO_4287, how)
    if short is not None:
        longest = term(1000 * (np.ptp(trace.x) if cutoff is None else cutoff) / 10, "", ROUGHNESS)
        sheet.require(short <= longest, "short_cutoff", "Must be at most a tenth of the sampling length, {}.", longest)
        z = traces.low_pass(z, trace.step, float(short) / 1000)
    if inputs.filtered:
        sheet.assume("The trace is the roughness profile, and its zero is the mean line.")
        message = "The trace lies well off its zero line. Is it really filtered?"
        sheet.beyond_method(abs(z.mean()) > 0.25 * np.abs(z).mean(), message)
        sheet.warn(cutoff is None, "With no cut-off the trace is one sampling length, so Rz equals Rt.")
    elif cutoff is None:
        sheet.warn(True, "With no cut-off the trace is only levelled: the values include waviness, and Rz equals Rt.")
    else:
        sheet.assume(
            "The mean line is that of the Gaussian filter of ISO 16610-21. The ends of the trace are left out."
        )
        return z, traces.low_pass(z, trace.step, float(cutoff))
    return z, np.zeros(len(z))


def _lengths(z: Array, count: int) -> Array:
    """For each sampling length, a row of Ra, Rq, Rp, Rv and the third and fourth moment."""
    starts = np.round(np.arange(count) * len(z) / count).astype(int)
    sizes, squares = np.diff(starts, append=len(z)), z * z
    ra, second, third, fourth = (
        np.add.reduceat(v, starts) / sizes for v in (np.abs(z), squares, squares * z, squares**2)
    )
    peaks, valleys = np.maximum.reduceat(z, starts), -np.minimum.reduceat(z, starts)
    return np.column_stack([ra, np.sqrt(second), peaks, valleys, third / second**1.5, fourth / second**2])


def _parameters(sheet: Sheet, z: Array, lengths: Array) -> dict[str, Num]:
    ra, rq, rp, rv, skewness, kurtosis = lengths.mean(axis=0)
    found = {}
    each = "in each sampling length, averaged"
    for name, value, label, kind, how in (
        ("Ra", ra, "Mean roughness", ROUGHNESS, f"The mean of |z| {each}"),
        ("Rq", rq, "R.m.s. roughness", ROUGHNESS, f"The root of the mean of z² {each}"),
        ("Rp", rp, "Peak height", ROUGHNESS, f"The highest point {each}"),
        ("Rv", rv, "Valley depth", ROUGHNESS, f"The deepest point {each}"),
        ("Rmax", (lengths[:, 2] + lengths[:, 3]).max(), "Maximum height", ROUGHNESS, "Within one sampling length"),
        ("Rt", np.ptp(z), "Total height", ROUGHNESS, "From the highest to the deepest point of all"),
        ("Rsk", skewness, "Skewness", NUMBER, f"The mean of z³ over Rq³ {each}"),
        ("Rku", kurtosis, "Kurtosis", NUMBER, f"The mean of z⁴ over Rq⁴ {each}"),
    ):
        if np.isfinite(value):
            found[name] = sheet.found(value, name, f"{label} {name}", kind, ISO_4287, how, result=name.lower())
    found["Rz"] = sheet.step(f.total_height, found["Rp"], found["Rv"], result="rz")
    how = "The share of the profile above the mean line"
    found["t_m"] = sheet.found(
        traces.material_ratio(z), "t_m", "Material ratio", NUMBER, ISO_4287, how, result="material_ratio"
    )
    return found


def _tips(sheet: Sheet, inputs: ProfileInputs, rough: Trace, values: dict[str, Num]) -> list[traces.Tip]:
    sheet.section("For the estimate of friction")
    ra, rp, radius = values["Ra"], values["Rp"], inputs.tip_radius
    tips = traces.tips(rough.z, rough.step, traces.TIP_DEPTH * float(ra), float(rp) / 2)
    if radius is None and tips:
        how = (
            f"The median over {len(tips)} peaks higher than Rp/2. Each tip is the crest of a cosine that is as high "
            f"as the peak, and as wide at {traces.TIP_DEPTH} Ra below the summit"
        )
        radius = sheet.found(np.median([tip.radius for tip in tips]), "r_across", "Tip radius", ROUGHNESS, TIPS, how)
        message = "The tips are under five points wide, so their radius shows the step more than the surface."
        sheet.warn(np.median([tip.width for tip in tips]) < 5, message)
        sheet.assume("The tip radius depends on the step, the stylus and the short cut-off. Compare like with like.")
    if radius is None:
        sheet.warn(True, "The trace has no whole peak, so it gives no tip radius. Type one.")
        return tips
    sheet.result("tip_radius", "Tip radius", radius, ROUGHNESS, key=True)
    along = radius if inputs.tip_radius_along is None else inputs.tip_radius_along
    sheet.result("tip_radius_along", "Tip radius along", along, ROUGHNESS, symbol="r_along")
    if inputs.tip_radius_along is None:
        sheet.assume(conditions.ROUND_TIPS)
    if not 0 < (v := float(f.bearing_exponent(values["t_m"], rp, ra))) < LARGEST_EXPONENT:
        sheet.warn(
            True, "The bearing-area exponent is {}, not between 0 and {}, so there is no Δ.", v, LARGEST_EXPONENT
        )
    else:
        conditions.surface(sheet, ra, rp, values["Rmax"], values["t_m"], radius, inputs.tip_radius_along, key=True)
    return tips


def _table(lengths: Array) -> Table:
    return Table(
        [Column("Sampling length"), *(Column(name, ROUGHNESS) for name in ("Ra", "Rq", "Rp", "Rv", "Rz"))],
        [(str(number), *row[:4], row[2] + row[3]) for number, row in enumerate(lengths[:1000], 1)],
        "The first 1000 are listed." if len(lengths) > 1000 else "",
    )


def calculate(sheet: Sheet, inputs: ProfileInputs) -> None:
    trace = _cropped(sheet, inputs, _even(sheet, inputs.profile))
    sheet.section("Trace")
    how = f"{len(trace.x)} points"
    sheet.found(1000 * trace.step, "Δx", "Sampling step", ROUGHNESS, ISO_4287, how, result="sampling_step")
    used, count = _sampling(sheet, inputs, trace)
    primary, mean_line = _filter(sheet, inputs, trace)
    rough = Trace(trace.x[used], (primary - mean_line)[used])
    sheet.require(np.ptp(rough.z) > 1e-9 * np.abs(trace.z).max(), "profile", "The trace is a straight line.")
    how = "The whole cut-offs that fit the trace" + ("" if inputs.filtered else ", less one for the filter's ends")
    how = "The whole trace, since there is no cut-off" if inputs.cutoff is None else how
    sheet.found(count, "n", "Sampling lengths", NUMBER, ISO_4287, how, result="sampling_lengths")
    sheet.result("evaluation_length", "Evaluation length", len(rough.x) * trace.step, LENGTH, symbol="l_n")

    sheet.section("Roughness")
    lengths = _lengths(rough.z, count)
    values = _parameters(sheet, rough.z, lengths)
    sheet.feature("ra", "rz", "rp", "rmax", "material_ratio")
    message = "Ra is {}, which no machined surface has. Is the heights' unit right?"
    sheet.beyond_method(not SMOOTHEST <= values["Ra"] <= ROUGHEST, message, values["Ra"])
    for name, limit in (("Ra", inputs.ra_limit), ("Rz", inputs.rz_limit)):
        if limit is not None:
            advice = "The surface is too rough. Finish it more finely."
            sheet.check(name.lower(), f"Roughness {name}", values[name], "at most", limit, ROUGHNESS, advice)
    tips = [tip.summit for tip in _tips(sheet, inputs, rough, values)]

    sheet.sketch("Roughness profile", lambda: figures.roughness(*rough, tips))
    if inputs.cutoff is not None and not inputs.filtered:
        sheet.plot("Levelled trace", lambda: figures.waviness(trace.x, primary, mean_line, rough.x))
    sheet.plot("Bearing-area curve", lambda: figures.bearing_area(rough.z))
    sheet.table("Sampling lengths", lambda: _table(lengths))


_SURFACE = ("ra", "rp", "rmax", "material_ratio", "tip_radius", "tip_radius_along", "roughness_parameter")

ANALYSIS = Analysis(
    "friction.profile",
    "Ra, Rz, the bearing-area curve and the tip radius of a stylus trace, as the estimate of friction needs them.",
    ProfileInputs,
    calculate,
    {"profile": {"example": "shaft_profile.csv"}, "cutoff": "0.8 mm", "tip_radius_along": "100 µm"},
    arrays=False,
    feeds=(
        Feed("friction.estimate", {name: name for name in _SURFACE}),
        Feed("friction.calibrate", {name: name for name in ("ra", "roughness_parameter")}),
    ),
)
