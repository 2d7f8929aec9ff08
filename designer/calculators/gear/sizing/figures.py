"""The outcome of a search, as a table and as plots over the module."""

import numpy as np

from designer.calculators.gear.sizing.search import Search
from designer.core.figures import Axis, Band, Plot, Series
from designer.core.record import Adoption, Column, Table
from designer.core.units import ANGLE, INCH, MODULE, NUMBER, PERCENT, STRESS, Array, significant

_UNITS = {"module": "mm", "centre_distance": "mm", "pinion_face_width": "mm", "helix_angle": "deg"}


def _adoption(search: Search, index: int) -> Adoption:
    inputs: dict[str, object] = {
        name: f"{value:.12g} {_UNITS[name]}" if name in _UNITS else int(value) if "teeth" in name else value
        for name, value in search.values(index).items()
    }
    if search.in_inches:
        inputs["module"] = f"{INCH / search.candidates.module[index]:.10g} DP"
    return Adoption("gear.rating", inputs)


def _pitches(search: Search) -> Array:
    """Modules, or diametral pitches."""
    return (INCH / search.candidates.module).round(9) if search.in_inches else search.candidates.module


def _lower(search: Search, name: str) -> Array:
    return np.asarray(np.minimum(search.results[f"pinion_{name}"], search.results[f"wheel_{name}"]))


def _higher(search: Search, name: str) -> Array:
    return np.asarray(np.maximum(search.results[f"pinion_{name}"], search.results[f"wheel_{name}"]))


def table(search: Search, is_smallest: bool) -> Table:
    """The best pair of each module and helix angle that passes; if none does, the best of each module."""
    offered, found = search.candidates, bool(search.listed.any())
    if found:
        ranked = search.best(search.listed, offered.module, offered.helix_angle)
        note = "The smallest module comes first, then the pair with the largest reserve."
        note += " For more pairs, type a larger centre distance." * is_smallest
        if not search.passes.any():
            note = f"None of these can be rated in full: see the warnings. {note}"
    else:
        ranked = search.best(search.sound, offered.module)
        note = "None of these passes. They are the best pair of each module."
    pitch = Column("Diametral pitch", NUMBER) if search.in_inches else Column("Module", MODULE)
    cells = {
        pitch: _pitches(search),
        Column("Pinion teeth", NUMBER): offered.pinion_teeth,
        Column("Wheel teeth", NUMBER): offered.wheel_teeth,
        Column("Helix angle", ANGLE): offered.helix_angle,
        Column("Pitting safety", NUMBER): _lower(search, "pitting_safety"),
        Column("Root safety", NUMBER): _lower(search, "root_safety"),
        Column("Ratio", NUMBER): search.results["ratio"],
        Column("Pinion shift", NUMBER): offered.pinion_shift,
        Column("Wheel shift", NUMBER): search.results["wheel_shift"].round(4) + 0.0,
    }
    rows = [[values[index] for values in cells.values()] for index in ranked]
    adoptions = [_adoption(search, index) for index in ranked]
    note += " Each safety is that of the weaker gear."
    return Table(list(cells), rows, note, adoptions, 0 if found else None, printed_rows=15)


def _over_module(search: Search) -> tuple[list[int], range, Axis]:
    """One pair of each module; for a fair comparison, with the helix angle of the first row where one passes."""
    offered = search.candidates
    leader = search.best(search.listed if search.listed.any() else search.sound)[0]
    best = search.best(search.sound, offered.module, helix_angle=offered.helix_angle[leader])
    names = [significant(module) for module in _pitches(search)[best]]
    return best, range(len(best)), Axis("Diametral pitch (1/in)" if search.in_inches else "Module (mm)", names=names)


def stresses(search: Search) -> Plot:
    """Both stresses of the best pair of each module, as in figure 2.16 of Argeșanu (2016)."""
    best, places, axis = _over_module(search)
    series = [
        Series("Contact", places, _higher(search, "contact_stress")[best], "marked", "c"),
        Series("Root", places, _higher(search, "root_stress")[best], "marked", "d"),
    ]
    return Plot(axis, Axis("Stress", STRESS, limits=(0, 1.1 * max(max(each.y) for each in series))), series)


def utilisations(search: Search) -> Plot:
    best, places, axis = _over_module(search)
    series = [
        Series("Pitting", places, 100 * search.pitting[best], "marked", "c"),
        Series("Root", places, 100 * search.root[best], "marked", "d"),
    ]
    return Plot(axis, Axis("Utilisation", PERCENT, limits=(0, None)), series, [Band("Limit", "y", 100, colour="bad")])
