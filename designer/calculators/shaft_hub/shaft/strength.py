"""DIN 743 along the shaft: at each notch, each shoulder and, as plain, each node."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np

from designer.calculators.shaft_hub.notch import rating
from designer.calculators.shaft_hub.notch.factors import AXIAL, BENDING, LOADS, TORSION, ByLoad
from designer.calculators.shaft_hub.notch.inputs import NOTCHES, STEPPED
from designer.calculators.shaft_hub.notch.section import CHECKS, SWINGS, Section, Steel, examine, section_of, steel_of
from designer.calculators.shaft_hub.place import Place
from designer.calculators.shaft_hub.shaft.inputs import NotchRow, ShaftInputs
from designer.calculators.shaft_hub.shaft.layout import Layout, rows, stretch
from designer.calculators.shaft_hub.shaft.statics import Statics
from designer.core.formula import term
from designer.core.sheet import Sheet
from designer.core.units import FORCE, LENGTH, NUMBER, ROUGHNESS, TORQUE, Array, Num

_SYMBOLS = {AXIAL: "F_", BENDING: "M_b", TORSION: "T_"}
_UNDER_A_HUB = ("keyway", "press_seat", "spline", "cross_hole")


class Site(NamedTuple):
    """A notch on one section, and the element ends that it covers."""

    place: Place
    section: Section
    ends: Array


class Finding(NamedTuple):
    """The safeties are by sense and end, and infinite where there is none."""

    site: Site
    x: Array
    fatigue: Array
    yielding: Array

    def least(self, safeties: Array) -> tuple[float, int, int]:
        """The value, its sense and the index of its end."""
        sense, end = np.unravel_index(safeties.argmin(), safeties.shape)
        return float(safeties[sense, end]), int(sense), int(end)

    @property
    def position(self) -> float:
        return float(self.x[self.least(self.fatigue if np.isfinite(self.fatigue).any() else self.yielding)[2]])


class Strength(NamedTuple):
    findings: Sequence[Finding] = ()  # the plain shaft's comes last
    critical: Finding | None = None


def _notch_sites(layout: Layout, place: Place, row: NotchRow) -> Iterator[Site]:
    ends = layout.ends(*map(layout.node, stretch(row)))
    under = layout.section[ends // 2]
    beside = layout.beside(row.position)
    if row.notch == "shoulder" and row.diameter is None:
        thin, thick = beside[0], beside[-1]
        if thin.diameter == thick.diameter:
            raise place.error("position", "The shaft has no step here. Move the shoulder to one, or give its diameter.")
        yield Site(place, section_of(row, thin.diameter, thin.inner_diameter, thin.roughness, thick.diameter), ends)
        return
    rooted = row.notch in (*STEPPED, "spline")
    if rooted and row.diameter is None:
        raise place.error("diameter", "The root diameter is needed.")
    for index in np.unique(under):
        base = layout.sections[index]
        if row.notch == "shoulder" and len(beside) > 1 and base is not beside[-1]:
            continue  # its large diameter is the thicker side's
        d = row.diameter if rooted and row.diameter is not None else base.diameter
        if d > base.diameter:
            raise place.error("diameter", "The root diameter must not exceed the section's diameter.")
        section = section_of(row, d, base.inner_diameter, base.roughness, term(base.diameter, "D", LENGTH))
        yield Site(place, section, ends if row.notch == "shoulder" else ends[under == index])


def _shoulders(sheet: Sheet, layout: Layout, notches: Sequence[Site]) -> Iterator[Site]:
    typed = {int(end + 1) // 2 for site in notches if site.section.notch == "shoulder" for end in site.ends}
    sharp = []
    for number, (left, right) in enumerate(pairwise(layout.sections), 1):
        node = layout.node(layout.steps[number])
        message = "The step in the bore after section {} is a notch that DIN 743 does not cover."
        sheet.warn(left.inner_diameter != right.inner_diameter, message, number)
        if np.abs(left.diameter - right.diameter) < 1e-9:
            continue
        if left.fillet_radius:
            thin, thick = sorted((left, right), key=lambda row: float(row.diameter))
            D = term(thick.diameter, "D", LENGTH)
            section = Section("shoulder", thin.diameter, thin.inner_diameter, thin.roughness, D, left.fillet_radius)
            yield Site(
                Place(f"Shoulder {number}", f"shoulder_{number}_", "sections", number), section, layout.ends(node, node)
            )
        elif node not in typed:
            sharp.append(str(number))
    message = "The step after section {} has no fillet radius, so its fatigue safety is not evaluated."
    sheet.withhold(bool(sharp), ["fatigue"], message, ", ".join(sharp))


def _plain(layout: Layout) -> Site:
    ends = np.arange(2 * len(layout.section))
    sizes = (layout.by_element(cell)[ends // 2] for cell in ("diameter", "inner_diameter", "roughness"))
    return Site(Place("Plain shaft"), Section("plain", *sizes), ends)  # type: ignore[arg-type]


def _warn_of_places(sheet: Sheet, inputs: ShaftInputs, statics: Statics, sites: Sequence[Site]) -> None:
    spans = [(site, int(site.ends[0] + 1) // 2, int(site.ends[-1] + 1) // 2) for site in sites]
    for (one, start, end), (other, first, last) in combinations(spans, 2):
        if start <= last and first <= end and one.place != other.place:
            message = "{} and {} are at one place. Each is rated alone, and together they are worse."
            sheet.warn(True, message, one.place.title, other.place.title.lower())
    for place, row in rows(inputs, "loads"):
        reach = statics.layout.beside(row.position)[0].diameter
        if row.kind != "force":
            message = place.told(
                "Its pitch diameter of {} is less than the shaft's {}. Give the section its root diameter."
            )
            sheet.withhold(row.pitch_diameter < reach, CHECKS, message, row.pitch_diameter, reach)


def _unlisted_keyways(sheet: Sheet, inputs: ShaftInputs, statics: Statics, sites: Sequence[Site]) -> Iterator[Site]:
    """A keyway under each part that passes torque, where the notches do not tell how it is joined."""
    layout = statics.layout
    for (place, row), load in zip(rows(inputs, "loads"), statics.cases[0].loads, strict=True):
        seat, node = layout.beside(row.position)[0], layout.node(row.position)
        near = {
            site.section.notch
            for site in sites
            if np.abs(layout.end_positions[site.ends] - row.position).min() <= seat.diameter
        }
        if not load.torque or row.kind == "worm" or near.intersection(_UNDER_A_HUB):
            continue
        if "plain" in near:
            sheet.assume(place.told("It is in one piece with the shaft, as the plain notch there says."))
        else:
            yield Site(
                place, Section("keyway", seat.diameter, seat.inner_diameter, seat.roughness), layout.ends(node, node)
            )


def _doubt_the_joint(sheet: Sheet, inputs: ShaftInputs, keyed: Finding) -> None:
    """A shaft that holds only because its joint was left out has not earned a pass."""
    safety = keyed.fatigue.min()
    told = keyed.site.place.told(
        "It passes torque, but no keyway, press seat or spline is listed there, so the shaft is rated as plain."
    )
    if np.isfinite(safety):
        told += sheet.say(" A keyway would leave a fatigue safety of {}.", term(safety, "", NUMBER.with_digits(3)))
    told += " Add it under Notches; for a part in one piece with the shaft, add a plain one."
    sheet.warn(True, told)
    sheet.withhold(safety < inputs.required_fatigue_safety, ["fatigue"], told)


def _loads(statics: Statics, normal: Array, swing: float, ends: Array) -> rating.Loads:
    """By sense and end. The shaft turns, so its bending is all amplitude."""

    def acting(cases: list[int]) -> tuple[Array, Array, Array]:
        sizes = normal[cases][:, ends // 2], statics.moment[cases][:, ends], statics.torque[cases][:, ends // 2]
        return np.abs(sizes[0]), np.abs(sizes[1]), np.abs(sizes[2])

    F, M, T = acting(statics.running)
    peak: ByLoad = dict(zip(LOADS, acting(statics.peak), strict=True))
    return rating.Loads({AXIAL: F, TORSION: (1 - swing) * T}, {BENDING: M, TORSION: swing * T}, peak)


def _find(sheet: Sheet, layout: Layout, site: Site, steel: Steel, loads: rating.Loads, case: str) -> Finding:
    trial = sheet.scratch()
    kinds = [load for load in LOADS if np.any(loads.peak[load]) or np.any(loads.amplitude.get(load, 0))]
    rated = rating.rate(trial, site.section, steel, loads, case, kinds)
    sheet.require(
        not np.any(trial.record.impossible), site.place.rows or "sections", "{} cannot be rated.", site.place.title
    )
    shape = np.shape(loads.peak[BENDING])
    fatigue, yielding = (np.broadcast_to(np.where(np.isnan(S), np.inf, S), shape) for S in rated[:2])
    return Finding(site, layout.end_positions[site.ends], fatigue, yielding)


def _write_out(
    sheet: Sheet, finding: Finding, sense: int, end: int, steel: Steel, loads: rating.Loads, case: str, title: str
) -> None:
    """The steps of one section, for a checker. Its results have been published already."""

    def single(values: ByLoad, index: str) -> ByLoad:
        return {
            load: term(np.asarray(value)[sense, end], _SYMBOLS[load] + index, FORCE if load is AXIAL else TORQUE)
            for load, value in values.items()
        }

    def size(value: Num, symbol: str) -> Num:
        return term(np.asarray(value)[end], symbol, ROUGHNESS if symbol == "Rz" else LENGTH)

    section = finding.site.section
    if np.ndim(section.d):
        section = Section("plain", size(section.d, "d"), size(section.d_i, "d_i"), size(section.Rz, "Rz"))
    here = rating.Loads(single(loads.mean, "m"), single(loads.amplitude, "a"), single(loads.peak, "max"))
    sheet.section(f"{title}: {describe(sheet, finding, finding.x[end])}")
    results = dict(sheet.record.results)
    kinds = [load for load in LOADS if here.peak[load] or here.amplitude.get(load)]
    rating.rate(sheet, section, steel, here, case, kinds)
    sheet.record.results = results


def describe(sheet: Sheet, finding: Finding, x: float) -> str:
    place, notch = finding.site.place, NOTCHES[finding.site.section.notch].lower()
    kind = f" ({notch})" if place.rows == "notches" else ""
    return sheet.say("{}{} at {}", place.title.lower(), kind, term(x, "", LENGTH))


def _publish(sheet: Sheet, findings: Sequence[Finding]) -> None:
    """A notch that lies on several sections has the least of their safeties."""
    for finding in findings:
        place = finding.site.place
        for what, safeties in (("fatigue", finding.fatigue), ("yield", finding.yielding)):
            earlier = sheet.record.results.get(name := f"{place.prefix}{what}_safety")
            if safeties.min() < (np.inf if earlier is None else earlier.value):
                sheet.result(name, place.told(f"{what.capitalize()} safety"), safeties.min(), NUMBER)


def verify(sheet: Sheet, inputs: ShaftInputs, statics: Statics, normal: Array) -> Strength:
    layout = statics.layout
    sites = [site for place, row in rows(inputs, "notches") for site in _notch_sites(layout, place, row)]
    sites += list(_shoulders(sheet, layout, sites))
    for site in sites:
        examine(sheet, site.section, site.place)
    if not (normal.any() or statics.moment.any() or statics.torque.any()):
        sheet.unchecked("yield", "Yield safety", "The shaft carries no load.")
        return Strength()
    if missing := inputs.material.lacks("yield_strength"):
        sheet.unchecked("fatigue", "Fatigue safety", missing)
        sheet.unchecked("yield", "Yield safety", missing)
        return Strength()
    _warn_of_places(sheet, inputs, statics, sites)
    sheet.section("Strength of the material")
    steel = steel_of(sheet, inputs, statics.beam.outer.max())
    sheet.assume("Bending alternates as the shaft turns, and the axial force is steady.")
    swing, case = SWINGS[inputs.torque_cycle], inputs.overload_case
    acting = [(site, _loads(statics, normal, swing, site.ends)) for site in (*sites, _plain(layout))]
    findings = [_find(sheet, layout, site, steel, loads, case) for site, loads in acting]
    _publish(sheet, findings[:-1])
    for site in _unlisted_keyways(sheet, inputs, statics, sites):
        _doubt_the_joint(
            sheet, inputs, _find(sheet, layout, site, steel, _loads(statics, normal, swing, site.ends), case)
        )

    least: list[float] = []
    advice, written, critical = [], set(), None
    for what, symbol, field in (("fatigue", "S_D", "fatigue"), ("yield", "S_F", "yielding")):
        index = int(np.argmin([getattr(finding, field).min() for finding in findings]))
        finding = findings[index]
        safety, sense, end = finding.least(getattr(finding, field))
        least.append(safety if np.isfinite(safety) else np.nan)
        advice.append(f"It is least at {describe(sheet, finding, finding.x[end])}. {rating.ADVICE}")
        if not np.isfinite(safety):
            continue
        if sheet.recording and (index, sense, end) not in written:
            written.add((index, sense, end))
            _write_out(sheet, finding, sense, end, steel, acting[index][1], case, f"Least {what} safety")
        sheet.result(f"{what}_safety", f"Least {what} safety", safety, NUMBER, symbol=symbol, key=True)
        if what == "fatigue":
            sheet.result("critical_position", "Critical section at", finding.x[end], LENGTH, symbol="x", key=True)
        critical = critical or finding
    alternates = bool(statics.moment.any() or (swing and statics.torque.any()))
    rating.check(sheet, inputs, least[0], least[1], alternates, advice)
    return Strength(findings, critical)
