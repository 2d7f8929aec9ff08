"""The search for gear pairs: candidates as arrays, rated by the same code as a single pair."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from designer.calculators.gear.formulas import geometry as f
from designer.calculators.gear.inputs import INDEX
from designer.calculators.gear.rating import capacity
from designer.calculators.gear.rating.inputs import pair_inputs
from designer.calculators.gear.sizing.inputs import SizingInputs
from designer.core.maths import cos
from designer.core.parsing import rounded
from designer.core.sheet import Sheet
from designer.core.units import INCH, Array, Num
from designer.standards.gear_modules import modules

HELIX_ANGLES = (0.0, 8.0, 12.0, 16.0, 20.0)
SHIFT_SUMS = (-0.5, 1.2)
LEAST_CONTACT_RATIO = 1.1  # leaves room for tip chamfers and a centre distance at its upper limit
_SHIFT_OFFSETS = (-0.15, 0.0, 0.15)  # from the balanced split
_BLOCK = 5  # centre distances that are rated in one call, which costs little more than one of them alone
_KEPT = (
    *(
        f"{role}_{name}"
        for role in INDEX
        for name in ("contact_stress", "root_stress", "pitting_safety", "root_safety")
    ),
    *("wheel_shift", "ratio"),
)
CENTRE_DISTANCES = (  # the preferred numbers R20, in mm
    *(10, 11.2, 12.5, 14, 16, 18, 20, 22.4, 25, 28, 31.5, 35.5, 40, 45, 50, 56, 63, 71, 80, 90),
    *(100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900),
    *(1000, 1120, 1250, 1400, 1600, 1800, 2000, 2240, 2500, 2800, 3150),
)
_IN_INCHES = (  # round sizes in steps like those of R20
    *(0.375, 0.5, 0.625, 0.75, 0.875, 1, 1.125, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5),
    *(7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 24, 27, 30, 34, 38, 42, 48, 54, 60, 68, 76, 84, 96, 108, 120),
)


def centre_distances(inputs: SizingInputs) -> Sequence[float]:
    return [rounded(INCH * size) for size in _IN_INCHES] if inputs.in_inches else CENTRE_DISTANCES


class Candidates(NamedTuple):
    """Arrays of one length, named as the inputs of a rating."""

    module: Array
    pinion_teeth: Array
    wheel_teeth: Array
    helix_angle: Array
    pinion_shift: Array


class Search(NamedTuple):
    """The candidates for one centre distance, and how each fared."""

    in_inches: bool
    centre_distance: float
    face_width: float
    candidates: Candidates
    results: dict[str, Array]
    sound: Array  # meshes, with no undercut, thin tips or interference
    passes: Array
    holds: Array  # fails no check, though some may not be evaluated
    pitting: Array  # the utilisation of the worse gear
    root: Array

    @property
    def listed(self) -> Array:
        """Those that pass; failing that, those that the method cannot rate in full."""
        return self.passes if self.passes.any() else self.holds

    @property
    def used(self) -> Array:
        return np.asarray(np.maximum(self.pitting, self.root))

    def values(self, index: int) -> dict[str, float]:
        """One candidate, as the inputs of a rating in metric units."""
        sizes = {"centre_distance": self.centre_distance, "pinion_face_width": self.face_width}
        return {name: float(values[index]) for name, values in self.candidates._asdict().items()} | sizes

    def best(self, among: Array, *by: Array, helix_angle: float = np.nan) -> list[int]:
        """The best candidate of each group that has the same values of `by`, by rising module.

        Those that pass come first, then those with this helix angle, then the least used.
        """
        indices = np.flatnonzero(among)
        leaders: dict[tuple[float, ...], int] = {}
        keys = (self.used, self.candidates.helix_angle != helix_angle, ~self.listed, self.candidates.module)
        ranked = indices[np.lexsort([key[indices] for key in keys])]
        for index, *group in zip(ranked.tolist(), *(values[ranked].tolist() for values in by), strict=True):
            leaders.setdefault(tuple(group), index)
        return list(leaders.values())


def candidates(inputs: SizingInputs, a: float) -> Candidates:
    """Each module and helix angle, with the tooth counts that reach the centre distance by a usual shift."""
    sizes = [m for m in modules(inputs.module_series) if m >= inputs.smallest_module]
    angles = HELIX_ANGLES if inputs.helix_angle is None else [inputs.helix_angle]
    axes = (np.array(values) for values in (sizes, angles, (-1, 0, 1, 2), (0, 1)))
    m_n, beta, fewer, rounding = (grid.ravel() for grid in np.meshgrid(*axes))
    z_sum = np.floor(2 * a * cos(beta) / m_n + 1e-9) - fewer
    z_1 = np.floor(z_sum / (1 + inputs.ratio)) + rounding
    z_2 = z_sum - z_1
    alpha_t = f.transverse_angle(inputs.pressure_angle, beta)
    alpha_wt = f.working_angle(f.reference_centre_distance(m_n, z_1, z_2, beta), alpha_t, a)
    x_sum = f.shift_sum(z_1, z_2, alpha_wt, f.involute(alpha_t), inputs.pressure_angle)
    kept = (
        (z_1 >= inputs.fewest_teeth)
        & (z_1 <= inputs.most_teeth)
        & (z_2 >= z_1)
        & (100 * abs(z_2 / z_1 / inputs.ratio - 1) <= inputs.ratio_tolerance + 1e-9)
        & (x_sum >= SHIFT_SUMS[0])
        & (x_sum <= SHIFT_SUMS[1])
    )
    beta_b = f.base_helix_angle(beta, inputs.pressure_angle)
    balanced = f.balanced_shift(x_sum, z_2 / z_1, *(f.virtual_teeth(z, beta_b, beta) for z in (z_1, z_2)))
    shifts = np.round(np.asarray(balanced)[kept, None] + _SHIFT_OFFSETS, 2).ravel() + 0.0
    module, pinion, wheel, helix = (np.repeat(values[kept], len(_SHIFT_OFFSETS)) for values in (m_n, z_1, z_2, beta))
    return Candidates(module, pinion, wheel, helix, shifts)


def face_width(inputs: SizingInputs, a: float) -> float:
    if inputs.face_width is not None:
        return float(inputs.face_width)
    step = INCH / 16 if inputs.in_inches else 1
    return rounded(step * float(np.ceil(inputs.width_ratio * 2 * a / (1 + inputs.ratio) / step - 1e-9)))


def at(sheet: Sheet, inputs: SizingInputs, distances: Sequence[float]) -> list[Search]:
    """Rate the candidates of all these centre distances in one call. One that no tooth counts fit has none."""
    offered = [candidates(inputs, a) for a in distances]
    widths = [face_width(inputs, a) for a in distances]
    counts = [len(each.module) for each in offered]
    everything = dict(zip(Candidates._fields, map(np.concatenate, zip(*offered, strict=True)), strict=True))
    sizes = {"centre_distance": np.repeat(distances, counts), "pinion_face_width": np.repeat(widths, counts)}
    record = capacity.trial(sheet, pair_inputs(inputs, **everything, **sizes), sum(counts))
    checks = {check.name: check for check in record.checks}
    sound = np.logical_not(record.impossible) & (record["contact_ratio"] >= LEAST_CONTACT_RATIO)
    for name in ("undercut", "interference", "tip_thickness"):
        sound &= np.logical_not(checks[name].failed)
    used = [
        np.maximum(checks[f"pinion_{name}"].utilisation, checks[f"wheel_{name}"].utilisation)
        for name in ("pitting", "root")
    ]
    outcomes = (sound, sound & (record.ranks == 0), sound & (record.ranks <= 1), *used)
    parts = (slice(end - count, end) for end, count in zip(np.cumsum(counts), counts, strict=True))
    return [
        Search(
            inputs.in_inches,
            a,
            b,
            each,
            {name: record[name][part] for name in _KEPT},
            *(values[part] for values in outcomes),
        )
        for a, b, each, part in zip(distances, widths, offered, parts, strict=True)
    ]


def smallest(sheet: Sheet, inputs: SizingInputs, estimate: Num) -> Search:
    """The search at the smallest centre distance that passes, or else at the one that comes nearest.

    Contact stress falls steadily with the centre distance, so nothing below one at which all flanks pit is tried.
    """
    distances = centre_distances(inputs)
    start = min(int(np.searchsorted(distances, estimate)), len(distances) - 1)
    offset = start - _BLOCK // 2

    @cache
    def block(first: int) -> list[Search]:
        return at(sheet, inputs, distances[max(first, 0) : first + _BLOCK])

    def rung(index: int) -> Search:
        first = index - (index - offset) % _BLOCK
        return block(first)[index - max(first, 0)]

    def all_pit(search: Search) -> bool:
        return bool(search.sound.any() and not (search.pitting[search.sound] <= 1).any())

    while start > 0 and not all_pit(rung(start)):
        start -= 1
    failed = []
    for search in map(rung, range(start, len(distances))):
        if search.passes.any():
            return search
        failed.append(search)
    if unrated := [search for search in failed if search.holds.any()]:
        return unrated[0]
    return min(failed, key=lambda search: (search.used[search.sound].min(initial=np.inf), -search.sound.size))
