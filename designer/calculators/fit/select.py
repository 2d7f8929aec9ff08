"""`fit.select`: the ISO or inch fits that work for a joint, best first."""

from designer.calculators.fit.inputs import EXAMPLE, FIT, INCH_EXAMPLE, JointInputs
from designer.calculators.fit.interference import figures, joining, permitted
from designer.calculators.fit.interference.joint import describe
from designer.core.analysis import Analysis
from designer.core.inputs import Choice
from designer.core.sheet import Sheet
from designer.core.units import DEVIATION, INCH, NUMBER
from designer.standards import inch_fits
from designer.standards.iso286 import LARGEST_SIZE

_FITS_DRAWN = 8


class SelectInputs(JointInputs):
    basis: str = Choice(
        "Fit system",
        {
            "both": "Hole or shaft basis",
            "hole": "Hole basis (H)",
            "shaft": "Shaft basis (h)",
            "inch": "Inch classes (ANSI B4.1)",
        },
        default="both",
        after="hub_steps",
    ).under(
        FIT,
        "On the hole basis the bore is always H; on the shaft basis the shaft is always h. Inch: LN1 to FN5.",
    )


def calculate(sheet: Sheet, inputs: SelectInputs) -> None:
    if inch := inputs.basis == "inch":
        message = "The table of ANSI B4.1 ends at 19.69 in; the diameter is {}."
        sheet.require(
            round(float(inputs.diameter) / INCH, 6) <= inch_fits.LARGEST_SIZE, "diameter", message, inputs.diameter
        )
    else:
        message = "ISO 286 ends at 3150 mm; the diameter is {}."
        sheet.require(inputs.diameter <= LARGEST_SIZE, "diameter", message, inputs.diameter)
    sheet.sized("fit")
    joint = describe(sheet, inputs)
    shrinking = joining.shrinking(sheet, inputs)
    bounds = permitted.interferences(sheet, joint, shrinking)
    sheet.feature("pressure_required", "interference_required", "interference_allowed")

    found = permitted.options(sheet, joint, shrinking, inputs.basis)
    label = "Suitable inch classes" if inch else "Suitable ISO fits"
    proven = [option for option in found if option.complete]
    if found and not proven:
        label = f"{'Inch classes' if inch else 'ISO fits'} that fail no check"
    sheet.check("fit_found", label, len(found), "at least", 1, NUMBER, permitted.WIDER, yes_or_no=True)
    unknown = permitted.unevaluated(sheet, joint, shrinking, found)
    for check in unknown:
        sheet.unchecked(check.name, check.label, check.missing)
    if found and not unknown:
        best = found[0]
        sheet.result("best_fit", "Best fit", str(best.fit), None, key=True)
        sheet.result("interference_min", "Minimum interference", best.least, DEVIATION, symbol="U_min", key=True)
        sheet.result("interference_max", "Maximum interference", best.largest, DEVIATION, symbol="U_max", key=True)
    sheet.result("fit_count", "Number of fits that work", len(proven), NUMBER)

    drawn = [(str(option.fit), option.least, option.largest) for option in proven[:_FITS_DRAWN]]
    sheet.sketch("Section", lambda: figures.section(joint, ""))
    sheet.plot("Permitted interference", lambda: figures.permitted(bounds, drawn))
    sheet.table("Fits that work", lambda: permitted.table(found, inch=inch))


ANALYSIS = Analysis(
    "fit.select",
    "The permitted interference of a joint, and the ISO or inch fits that lie within it, best first.",
    SelectInputs,
    calculate,
    EXAMPLE,
    arrays=False,
    table_first=True,
    alternatives=(("friction_table", "friction"),),
    inch_example=INCH_EXAMPLE | {"basis": "inch"},
)
