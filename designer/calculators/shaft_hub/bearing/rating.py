"""A bearing's life over its duty and its static safety, with their checks. Numbers may be arrays."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from designer.calculators.shaft_hub.bearing import formulas as f
from designer.calculators.shaft_hub.bearing import loads, lubricant
from designer.calculators.shaft_hub.bearing.data import Bearing, Ratings, ratings
from designer.calculators.shaft_hub.bearing.inputs import BearingSettings
from designer.core.formula import term
from designer.core.maths import where
from designer.core.record import any_of
from designer.core.sheet import Sheet
from designer.core.units import FORCE, HOURS, KINEMATIC_VISCOSITY, NUMBER, SPEED, Kind, Mask, Num

_USUAL_SPEED_FACTORS = {  # speed times mean diameter, in mm/min: our own round figures for standard bearings in oil
    "deep_groove": 600_000,
    "angular_contact": 600_000,
    "cylindrical": 600_000,
    "tapered": 400_000,
    "spherical": 400_000,
}
RESULTS: dict[str, tuple[str, Kind]] = {
    "dynamic_rating": ("Dynamic load rating", FORCE),
    "axial_load": ("Axial load", FORCE),
    "limit_ratio": ("Limit of Fa/Fr", NUMBER),
    "axial_factor": ("Axial factor", NUMBER),
    "equivalent_load": ("Equivalent dynamic load", FORCE),
    "basic_life": ("Basic rating life", HOURS),
    "reference_viscosity": ("Reference viscosity", KINEMATIC_VISCOSITY),
    "viscosity_ratio": ("Viscosity ratio", NUMBER),
    "contamination_factor": ("Contamination factor", NUMBER),
    "life_factor": ("Life modification factor", NUMBER),
    "reliability_factor": ("Reliability factor", NUMBER),
    "modified_life": ("Modified rating life", HOURS),
    "static_load": ("Equivalent static load", FORCE),
    "static_safety": ("Static safety", NUMBER),
}
Values = dict[str, Num]  # by the names of the results; NaN or left out where there is none


class Duty(NamedTuple):
    """One step. The forces are those on the bearing, with all factors and any induced force."""

    radial: Num
    axial: Num
    speed: Num
    share: Num = 1.0


class Service(NamedTuple):
    life: Num | None
    a_1: Num
    static_safety: Num | None
    lubricant: lubricant.Lubricant | None


class Rating(NamedTuple):
    values: Values
    steps: list[Values]
    life: Num  # the one that is checked; infinite where nothing turns under load


def service(sheet: Sheet, inputs: BearingSettings) -> Service:
    a_1 = sheet.step(f.reliability_factor, inputs.reliability)
    return Service(inputs.life, a_1, inputs.required_static_safety, lubricant.read(sheet, inputs))


def _exponent(bearing: Bearing) -> Num:
    return term(3.0 if bearing.balls else 10 / 3, "p", NUMBER)


def _finite(life: Num) -> Num:
    return where(life >= 0, life, np.inf)


def _warn_of_loads(sheet: Sheet, bearing: Bearing, rated: Ratings, P: Num, duty: Duty) -> None:
    told, turns, C = bearing.place.told, duty.speed > 0, rated.C
    checks = [bearing.place.prefix + "life"]
    message = told("The load of {} is above {}, where the life formula of ISO 281 ends: ask the maker.")
    sheet.withhold(turns & (P > C / 2), checks, message, P, "0.5 C")
    if bearing.balls and rated.C_0 is not None:
        sheet.withhold(turns & (P > rated.C_0) & (P <= C / 2), checks, message, P, "C_0")
    least = 0.01 if bearing.balls else 0.02
    message = told("The load of {} is below the minimum load of {} C, so the rolling elements may skid.")
    sheet.warn(turns & (least * C > P), message, P, least)


def _warn_of_thrust(sheet: Sheet, bearing: Bearing, F_a: Num) -> None:
    if bearing.type == "deep_groove" and (C_0 := bearing.get("static_rating")) is not None:
        light = bearing.name.startswith(("60", "160", "618", "619")) | (bearing.values.get("bore", np.inf) <= 12)
        most = where(light, 0.25, 0.5)
        message = "The thrust of {} is above {} C_0, which makers advise against for this bearing."
        sheet.warn(F_a > most * C_0, bearing.place.told(message), F_a, most)


def _step(
    sheet: Sheet, bearing: Bearing, rated: Ratings, duty: Duty, given: Service, size: tuple[Num, Num] | None
) -> Values:
    values = {"axial_load": duty.axial} | loads.dynamic(sheet, bearing, duty.radial, duty.axial, rated.C_0)
    P, n = values["equivalent_load"], duty.speed
    _warn_of_loads(sheet, bearing, rated, P, duty)
    wears: Mask = (n > 0) & (P > 0)
    film: Values = {}

    def life() -> Num:
        basic = sheet.step(f.basic_life, rated.C, P, _exponent(bearing), n)
        if given.lubricant and size:
            film.update(lubricant.life_factor(sheet, bearing.balls, given.lubricant, *size, P, n))
            a = film["life_factor"]
            film["modified_life"] = sheet.only(a > 0, lambda: sheet.step(f.modified_life, given.a_1, a, basic))
        return basic

    values["basic_life"] = sheet.only(wears, life)
    return values | {name: where(wears, value, np.nan) for name, value in film.items()}


def _over_duty(sheet: Sheet, bearing: Bearing, duties: Sequence[Duty], steps: Sequence[Values]) -> Values:
    """Each step has its own life factor, so the modified life never comes from the mean load."""
    wearing = [(duty, step) for duty, step in zip(duties, steps, strict=True) if any_of(step["basic_life"] > 0)]
    if not wearing:
        return {}
    turning = [
        number
        for duty, step in zip(duties, steps, strict=True)
        for number in (duty.share, duty.speed, step["equivalent_load"])
    ]
    values = {"equivalent_load": sheet.step(f.mean_load, _exponent(bearing), *turning)}

    def combined(name: str, symbol: str) -> Num:
        pairs = []
        for number, (duty, step) in enumerate(zip(duties, steps, strict=True), 1):
            if any_of(step["basic_life"] > 0):
                pairs += [duty.share, term(_finite(step[name]), f"{symbol},{number}", HOURS)]
        return sheet.step(f.combined_life, *pairs, symbol=symbol, label=f"{RESULTS[name][0]} over the duty cycle")

    values["basic_life"] = combined("basic_life", "L_10h")
    if "modified_life" in wearing[0][1]:
        values["modified_life"] = sheet.only(
            np.logical_not(_starved(steps)), lambda: combined("modified_life", "L_nmh")
        )
    return values


def _starved(steps: Sequence[Values]) -> Mask:
    starved: Mask = False
    for step in steps:
        starved = starved | (step.get("viscosity_ratio", np.nan) < lubricant.THINNEST_FILM)
    return starved


def _question_speed(sheet: Sheet, bearing: Bearing, speed: Num) -> None:
    """No limiting speed is listed, so only one that is far beyond the usual is caught."""
    if (d := bearing.get("bore")) is None or (D := bearing.get("outer_diameter")) is None:
        return
    usual = term(_USUAL_SPEED_FACTORS[bearing.type] / ((d + D) / 2), "", SPEED.with_digits(2))
    message = bearing.place.told(
        "{} is above the {} or so that is usual for this type and size. Ask for its limiting speed."
    )
    sheet.warn(speed > usual, message, term(speed, "", SPEED), usual)
    sheet.withhold(speed > 2 * usual, [bearing.place.prefix + "life"], message, term(speed, "", SPEED), usual)


def rate(
    sheet: Sheet,
    bearing: Bearing,
    duties: Sequence[Duty],
    peaks: Sequence[tuple[Num, Num]],
    given: Service,
) -> Rating:
    """`peaks` are the pairs of radial and axial load among which the static safety takes the worst."""
    told = bearing.place.told
    sheet.section(told("Load ratings"))
    rated = ratings(sheet, bearing)
    size = lubricant.size(sheet, bearing, rated) if given.lubricant else None
    steps = []
    for number, duty in enumerate(duties, 1):
        sheet.section(told(f"Life in step {number}" if len(duties) > 1 else "Life"))
        steps.append(_step(sheet, bearing, rated, duty, given, size))
        _question_speed(sheet, bearing, duty.speed)
    if len(steps) > 1:
        sheet.section(told("Life over the duty cycle"))
    values = dict(steps[0]) if len(steps) == 1 else _over_duty(sheet, bearing, duties, steps)
    values |= {"dynamic_rating": rated.C, "reliability_factor": given.a_1}
    basic, modified = values.get("basic_life", np.nan), values.get("modified_life", np.nan)
    life = sheet.pick(
        modified > 0,
        lambda: modified,
        lambda: sheet.only(basic > 0, lambda: sheet.step(f.reliable_life, given.a_1, basic)),
    )
    message = "The viscosity ratio is below 0.1, where ISO 281 gives no life. Use a thicker lubricant."
    sheet.withhold(_starved(steps), [bearing.place.prefix + "life"], told(message))

    sheet.section(told("Static safety"))
    statics = [loads.static(sheet, bearing, *peak) for peak in peaks]
    for _, axial in peaks:
        _warn_of_thrust(sheet, bearing, axial)
    if len(statics) > 1:
        statics = [sheet.step(f.largest, *(term(P, f"P_0,{n}", FORCE) for n, P in enumerate(statics, 1)))]
    values["static_load"] = P_0 = statics[0]
    if (C_0 := rated.C_0) is not None:
        values["static_safety"] = sheet.only(P_0 > 0, lambda: sheet.step(f.static_safety, C_0, P_0))
    return Rating(values, steps, _finite(life))


def least_static_safety(bearing: Bearing, given: Service) -> Num:
    return (1.0 if bearing.balls else 1.5) if given.static_safety is None else given.static_safety


def _publish(sheet: Sheet, bearing: Bearing, values: Mapping[str, Num], prefix: str = "", suffix: str = "") -> None:
    for name, (label, kind) in RESULTS.items():
        if any_of((value := values.get(name, np.nan)) >= 0):
            sheet.result(bearing.place.prefix + prefix + name, bearing.place.told(label + suffix), value, kind)


def report(sheet: Sheet, bearing: Bearing, rating: Rating, given: Service, by_step: bool = False) -> None:
    """Publish the results and make the checks."""
    prefix, told = bearing.place.prefix, bearing.place.told
    _publish(sheet, bearing, rating.values)
    for number, step in enumerate(rating.steps if by_step else (), 1):
        lives = {name: value for name, value in step.items() if name.endswith("_life")}
        _publish(sheet, bearing, lives, f"step_{number}_", f" in step {number}")
    label = told("Modified rating life" if given.lubricant else "Rating life")
    if any_of(rating.life < np.inf):
        if given.life is None:
            sheet.unchecked(prefix + "life", label, "Needs the required life.")
        else:
            advice = "Use a bearing with a higher load rating" + ", or a thicker or cleaner lubricant" * bool(
                given.lubricant
            )
            sheet.check(prefix + "life", label, rating.life, "at least", given.life, HOURS, f"{advice}.")
    label = told("Static safety")
    if "static_safety" not in rating.values:
        sheet.unchecked(prefix + "static", label, "Needs the static load rating.")
    elif any_of((safety := rating.values["static_safety"]) > 0):
        advice = "Use a bearing with a higher static load rating."
        least = least_static_safety(bearing, given)
        sheet.check(prefix + "static", label, _finite(safety), "at least", least, NUMBER, advice)
