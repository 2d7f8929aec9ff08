"""ISO 281 and ISO 76 for radial bearings. Forces are in N, sizes in mm, speeds in rpm and viscosities in mm²/s."""

from functools import reduce
from operator import add

from designer.core.formula import DEFINITION, Source, formula
from designer.core.maths import absolute, ln, maximum, minimum, sqrt, where
from designer.core.units import FORCE, HOURS, KINEMATIC_VISCOSITY, LENGTH, NUMBER, Num
from designer.standards.rolling_bearings import ISO_76, ISO_281

NSK = Source("NSK catalogue", "NSK, Rolling Bearings, catalogue E1102e")
ESTIMATE = Source("Estimate", "")
_NTN = "NTN catalogue 2203/E, section 4, example 2"
_KRW = "KRW Delivery Programme 2006, pages 112 and 113"
_OPPOSED = NSK.at("section 5", "its example 5")


@formula("F", "With the application factor", FORCE, DEFINITION)
def factored(K_A: Num, F: Num) -> Num:
    return K_A * F


@formula("F_a", "Axial load", FORCE, DEFINITION)
def magnitude(F: Num) -> Num:
    return absolute(F)


@formula("C_set", "Dynamic load rating of the set", FORCE, ISO_281.at("bearings side by side"))
def ball_set(C: Num) -> Num:
    return 2**0.7 * C


@formula("C_set", "Dynamic load rating of the set", FORCE, ISO_281.at("bearings side by side"))
def roller_set(C: Num) -> Num:
    return 2 ** (7 / 9) * C


@formula("C_0,set", "Static load rating of the set", FORCE, ISO_76.at("bearings side by side"))
def doubled(C: Num) -> Num:
    return 2 * C


@formula("f_a", "Relative axial load", NUMBER, ISO_281.at("ball bearings", _NTN))
def relative_thrust(f_0: Num, F_a: Num, C_0: Num) -> Num:
    return f_0 * F_a / C_0


@formula("Y", "Axial load factor", NUMBER, ISO_281.at("roller bearings"))
def roller_factor(k: Num, e: Num) -> Num:
    """k·cot α, where cot α = 1.5/e. It also gives e from Y."""
    return k * 1.5 / e


@formula("F_i", "Induced axial force", FORCE, _OPPOSED)
def induced_force(k_i: Num, F_r: Num, Y: Num) -> Num:
    return k_i * F_r / Y


@formula("F_a", "Axial load", FORCE, _OPPOSED)
def first_axial_load(F_i1: Num, F_i2: Num, F_ae: Num) -> Num:
    return maximum(F_i1, F_i2 + F_ae)


@formula("F_a", "Axial load", FORCE, _OPPOSED)
def second_axial_load(F_i1: Num, F_i2: Num, F_ae: Num) -> Num:
    return maximum(F_i2, F_i1 - F_ae)


@formula("P", "Equivalent dynamic load", FORCE, ISO_281.at("equivalent load", _NTN))
def equivalent_load(F_r: Num, F_a: Num, e: Num, X: Num, Y: Num, *Y_1: Num) -> Num:
    return where(F_a <= e * F_r, F_r + Y_1[0] * F_a if Y_1 else F_r, maximum(F_r, X * F_r + Y * F_a))


@formula("P", "Equivalent dynamic load", FORCE, ISO_281.at("equivalent load"))
def radial_only(F_r: Num) -> Num:
    return F_r


@formula("P_0", "Equivalent static load", FORCE, ISO_76.at("equivalent load"))
def static_load(F_r: Num, F_a: Num, X_0: Num, Y_0: Num) -> Num:
    return maximum(F_r, X_0 * F_r + Y_0 * F_a)


@formula("P_0", "Largest equivalent static load", FORCE, DEFINITION)
def largest(*loads: Num) -> Num:
    return maximum(*loads)


@formula("S_0", "Static safety", NUMBER, ISO_76.at("static safety"))
def static_safety(C_0: Num, P_0: Num) -> Num:
    return C_0 / P_0


@formula("L_10h", "Basic rating life", HOURS, ISO_281.at("basic rating life", _NTN))
def basic_life(C: Num, P: Num, p: Num, n: Num) -> Num:
    return (C / P) ** p * 1000000 / (60 * n)


@formula("a_1", "Reliability factor", NUMBER, ISO_281.at("fitted to table 12"))
def reliability_factor(R: Num) -> Num:
    return 0.05 + 0.95 * (ln(R / 100) / ln(0.9)) ** (2 / 3)


@formula("d_m", "Mean diameter", LENGTH, DEFINITION)
def mean_diameter(d: Num, D: Num) -> Num:
    return (d + D) / 2


@formula("ν_1", "Reference viscosity", KINEMATIC_VISCOSITY, ISO_281.at("viscosity ratio", _KRW))
def reference_viscosity(n: Num, d_m: Num) -> Num:
    return where(n < 1000, 45000 / (n**0.83 * sqrt(d_m)), 4500 / sqrt(n * d_m))


@formula("κ", "Viscosity ratio", NUMBER, ISO_281.at("viscosity ratio", _KRW))
def viscosity_ratio(nu: Num, nu_1: Num) -> Num:
    return nu / nu_1


@formula("e_C", "Contamination factor", NUMBER, ISO_281.at("annex A"))
def contamination(c_1: Num, c_2: Num, kappa: Num, d_m: Num) -> Num:
    return maximum(0, minimum(1, c_1 * minimum(kappa, 4) ** 0.68 * d_m**0.55) * (1 - c_2 / d_m ** (1 / 3)))


@formula("C_u", "Fatigue load limit, estimated", FORCE, ESTIMATE)
def fatigue_limit(C_0: Num, k: Num, d_m: Num, z: Num) -> Num:
    return C_0 / k * minimum(1, 100 / d_m) ** z


@formula("x", "Fatigue load ratio", NUMBER, ISO_281.at("life modification factor"))
def load_ratio(e_C: Num, C_u: Num, P: Num) -> Num:
    return minimum(5, e_C * C_u / P)


# A bracket of 0.5 gives more than 50 already, so holding it there only keeps the power real.
@formula("a_ISO", "Life modification factor", NUMBER, ISO_281.at("radial ball bearings"))
def ball_life_factor(kappa: Num, x: Num, b: Num, k: Num) -> Num:
    return minimum(50, 0.1 / maximum(0.5, 1 - (2.5671 - b / minimum(kappa, 4) ** k) ** 0.83 * x ** (1 / 3)) ** 9.3)


@formula("a_ISO", "Life modification factor", NUMBER, ISO_281.at("radial roller bearings", _KRW))
def roller_life_factor(kappa: Num, x: Num, b: Num, k: Num) -> Num:
    return minimum(50, 0.1 / maximum(0.5, 1 - (1.5859 - b / minimum(kappa, 4) ** k) * x**0.4) ** 9.185)


@formula("a_ISO,EP", "Life modification factor with additives", NUMBER, ISO_281.at("EP additives"))
def with_additives(a: Num, a_at_1: Num) -> Num:
    return maximum(a, minimum(3, a_at_1))


@formula("L_nmh", "Modified rating life", HOURS, ISO_281.at("modified rating life", _KRW))
def modified_life(a_1: Num, a_ISO: Num, L: Num) -> Num:
    return a_1 * a_ISO * L


@formula("L_nh", "Rating life at the reliability", HOURS, ISO_281.at("modified rating life"))
def reliable_life(a_1: Num, L: Num) -> Num:
    return a_1 * L


@formula("L", "Life over the duty cycle", HOURS, DEFINITION)
def combined_life(*steps: Num) -> Num:
    """Each step gives its share of the time and its life."""
    return 1 / reduce(add, (q / L for q, L in zip(steps[::2], steps[1::2], strict=True)))


@formula("P_m", "Mean equivalent load", FORCE, DEFINITION)
def mean_load(p: Num, *steps: Num) -> Num:
    """Each step gives its share of the time, its speed and its load."""
    rows = list(zip(steps[::3], steps[1::3], steps[2::3], strict=True))
    return (reduce(add, (q * n * P**p for q, n, P in rows)) / reduce(add, (q * n for q, n, _ in rows))) ** (1 / p)
