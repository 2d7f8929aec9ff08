"""`seal.fem`: both rings as finite elements, coupled with the film and the contact between them."""

from itertools import count

from designer.calculators.seal import faces, liquid, lubrication, sketches
from designer.calculators.seal import formulas as f
from designer.calculators.seal.faces import Pair
from designer.calculators.seal.fem.inputs import EXAMPLE, FemInputs, sections
from designer.calculators.seal.film import figures as film_figures
from designer.calculators.seal.lubrication import Load
from designer.calculators.seal.rings import Ring
from designer.core.analysis import Analysis
from designer.core.errors import InputError
from designer.core.formula import term
from designer.core.sheet import Sheet
from designer.core.units import HEAT_TRANSFER, LENGTH, Num

_ASSUMPTIONS = (
    "Both rings are free to twist. The springs and the seat's support push evenly; O-rings have no friction.",
    "The fluid cools the wetted front and rim of each ring. Other surfaces and the leakage carry no heat.",
    "The faces are as lapped, with no wear and no waves. Material values are those at room temperature.",
)


def _cooling(sheet: Sheet, inputs: FemInputs, turning: Ring, viscosity: liquid.Curve, ω: Num) -> tuple[float, float]:
    """The heat transfer coefficients of the primary ring and the seat."""
    coefficient = inputs.heat_transfer
    if coefficient is None:
        sheet.section("Cooling")
        known = []
        for key, name in (("density",) * 2, ("specific_heat",) * 2, ("conductivity", "fluid_conductivity")):
            if (value := liquid.value(sheet, inputs, key, getattr(inputs, name))) is None:
                raise InputError("The cooling of the rings needs this, or else a typed coefficient.", name)
            known.append(value)
        density, specific_heat, conductivity = known
        η, diameter = liquid.viscosity_step(sheet, inputs, viscosity, 0), term(2 * turning.cooled[-1][0], "D", LENGTH)
        reynolds = sheet.step(f.ring_reynolds, ω, diameter, density, η)
        prandtl = sheet.step(f.prandtl, η, specific_heat, conductivity)
        coefficient = sheet.step(f.convection, reynolds, prandtl, conductivity, diameter)
        message = "The heat transfer correlation holds for fluid outside the rings. Inside it is lower: enter it."
        sheet.withhold(not inputs.outside, ["leakage", *faces.THERMAL_CHECKS], message)
    sheet.result("heat_transfer", "Heat transfer coefficient", coefficient, HEAT_TRANSFER)
    standing = inputs.stationary_heat_transfer
    if standing is None:
        sheet.assume("The stationary ring has the rotating ring's heat transfer coefficient.")
    both = float(coefficient), float(coefficient if standing is None else standing)
    return both if inputs.rotating == "ring" else both[::-1]


def calculate(sheet: Sheet, inputs: FemInputs) -> None:
    band = faces.band(sheet, inputs)
    closing = faces.closing(sheet, inputs, band.area)
    rings = sections(sheet, inputs)
    liquid.check_not_frozen(sheet, inputs)
    load = Load(closing.force, faces.parallel_force(sheet, inputs, band.area)[0])
    ω, viscosity = sheet.step(f.angular_speed, inputs.speed), liquid.viscosity_curve(sheet, inputs)
    sheet.sketch("Section", lambda: sketches.section(*rings))
    faces.check_closed(sheet, load.parallel, load.closing)
    if load.closing <= load.parallel:
        return lubrication.report_no_film(sheet, inputs, "faces open")
    cooling = _cooling(sheet, inputs, rings[inputs.rotating == "seat"], viscosity, ω)
    for assumption in _ASSUMPTIONS:
        sheet.assume(assumption)

    # These load SciPy and scikit-fem, which the form does not need.
    from designer.calculators.seal.fem import assessment, figures, ranking
    from designer.calculators.seal.fem.coupling import NoAgreement
    from designer.calculators.seal.fem.model import COARSE, FINE, Solution

    ranks = inputs.rank_pairs and sheet.recording
    share, calls = 0.3 if ranks else 1.0, count()

    def tick() -> None:
        sheet.progress(share * (1 - 0.98 ** next(calls)))

    setting = assessment.Setting(inputs, band, load, closing.spring_force, ω, rings, cooling, viscosity)
    duty = sheet.scratch(same_case=True)  # with what is withheld whatever the pair
    materials = Pair(inputs.ring_material, inputs.seat_material)
    seal = assessment.seal_of(sheet, setting, materials, inputs.compressive_strength)
    try:
        coarse = Solution(seal, COARSE, tick=tick)
        fine = Solution(seal, FINE, coarse.state, tick)
    except NoAgreement:
        raise InputError(
            "The solution did not converge: no stable, steady state was found, so there is no result. Faces do this "
            "when heat distorts them in shifting bands. Lower the speed or the load, or use other materials."
        ) from None
    if assessment.has_film(sheet, inputs, fine):
        assessment.report(sheet, setting, materials, fine, inputs.pv_limit)
        assessment.report_accuracy(sheet, setting, coarse, fine)
        sheet.feature("film_thickness_min", "running_coning", "leakage", "face_temperature", "contact_pressure_max")
        start = float(inputs.fluid_temperature)
        sheet.plot("Isotherms", lambda: figures.isotherms(fine, start))
        sheet.plot("Gap and temperature", lambda: figures.along_face(fine, start))
        sheet.plot("Pressure across the face", lambda: film_figures.pressures(fine.film))
        sheet.plot("Von Mises stress", lambda: figures.stress(fine))
        sheet.plot("Mesh and deformed shape", lambda: figures.deformed(fine))
    if ranks:
        ranked = ranking.entries(
            duty, setting, materials, sheet.record, lambda done: sheet.progress(share + (1 - share) * done)
        )
        sheet.table("Ranking of pairs", lambda: ranking.table(ranked))


ANALYSIS = Analysis(
    "seal.fem",
    "How pressure and heat shape both rings, and what film, contact and temperature that leaves between the faces.",
    FemInputs,
    calculate,
    EXAMPLE,
    arrays=False,
    slow=True,
    alternatives=(faces.BALANCE, faces.SPRING),
)
