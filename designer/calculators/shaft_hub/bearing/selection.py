"""The listed bearings that meet the duty, the smallest first."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from designer.calculators.shaft_hub.bearing import duty, rating
from designer.calculators.shaft_hub.bearing.data import Bearing, from_catalogue
from designer.calculators.shaft_hub.bearing.inputs import DATA, RATING
from designer.calculators.shaft_hub.place import Place
from designer.core.errors import InputError
from designer.core.record import Adoption, Column, Table
from designer.core.sheet import Sheet
from designer.core.units import HOURS, LENGTH, NUMBER, Num
from designer.standards.rolling_bearings import TYPES, Listed, catalogue

_MOST_SHOWN = 30
_SAME_BORE = 0.01  # mm


class Search(NamedTuple):
    own: Sequence[Listed]  # searched in place of the built-in catalogue
    bore: Num | None
    type: str | None
    arrangement: str
    cycle: duty.Cycle
    service: rating.Service


class Candidate(NamedTuple):
    listed: Listed
    life: float
    static_safety: float
    suits: bool


def _size(row: Listed) -> tuple[float, ...]:
    return row.values["outer_diameter"], row.values.get("width", np.inf), -row.values["dynamic_rating"]


def _try(search: Search, row: Listed) -> Candidate | None:
    """None if it cannot be rated, as a cylindrical bearing under thrust. Opposed bearings are tried as two alike."""
    opposed, given, sheet = search.arrangement == "opposed", search.service, Sheet()
    bearing = from_catalogue(row, Place(), "single" if opposed else search.arrangement)
    if search.arrangement == "single" and bearing.one_way and search.type is None:
        return None  # it cannot stand alone
    sheet.recording = False
    try:
        ratings = duty.rate(sheet, [bearing] * (1 + opposed), search.cycle, given)
    except InputError:
        return None
    for rated in ratings:
        rating.report(sheet, bearing, rated, given if given.life is not None else given._replace(life=0.0))
    safety = np.nanmin([np.inf, *(rated.values["static_safety"] for rated in ratings)])
    return Candidate(row, min(float(rated.life) for rated in ratings), safety, sheet.record.verdict == "pass")


def candidates(search: Search) -> Iterator[Candidate]:
    for row in sorted(search.own or catalogue(), key=_size):
        fits = search.bore is None or np.abs(row.values["bore"] - search.bore) < _SAME_BORE
        if fits and search.type in (None, row.type) and (candidate := _try(search, row)):
            yield candidate


def _require_listed(wanted: float, search: Search) -> None:
    bores = sorted({row.values["bore"] for row in search.own or catalogue()}, key=lambda bore: abs(bore - wanted))
    if abs(bores[0] - wanted) >= _SAME_BORE:
        raise InputError(
            f"The catalogue has no bearing with a bore of {wanted:.5g} mm; the nearest is "
            f"{' or '.join(f'{bore:g}' for bore in sorted(bores[:2]))} mm. For another bearing, type its load ratings.",
            "bore",
        )


def best(search: Search) -> Listed:
    """The smallest that suits. If none does, the one that lasts longest, so that its checks show what is lacking."""
    tried = []
    for candidate in candidates(search):
        if candidate.suits:
            return candidate.listed
        tried.append(candidate)
    if search.bore is not None:
        _require_listed(float(search.bore), search)
    if not tried:
        message = "The catalogue has no bearing of this bore and type that takes these loads."
        raise InputError(message, "bearing_type" if search.bore is None else "bore")
    return max(tried, key=lambda candidate: (candidate.life, candidate.static_safety)).listed


def table(search: Search, chosen: Bearing) -> Table:
    found = list(islice((candidate for candidate in candidates(search) if candidate.suits), _MOST_SHOWN))
    columns = [Column("Bearing"), Column("Type"), *(Column(symbol, LENGTH) for symbol in "dDB")]
    columns += [Column("C", RATING), Column("Life", HOURS), Column("Static safety", NUMBER)]
    rows = [
        [
            row.name,
            TYPES[row.type],
            *(row.values.get(name) for name in ("bore", "outer_diameter", "width", "dynamic_rating")),
            *(value if value < np.inf else None for value in (life, safety)),
        ]
        for row, life, safety, _ in found
    ]
    prefixes = ("", "second_") if search.arrangement == "opposed" else ("",)
    cleared = {prefix + name: None for prefix in prefixes for name in ("bearing", "bearing_type", *DATA)}
    names = [candidate.listed.name for candidate in found]
    whose = f"from {search.own[0].source.reference}" if search.own else "SKF's, of about 2006: confirm your maker's"
    notes = [
        "The smallest outer diameter comes first." if found else "No listed bearing of this bore and type suits.",
        "With no required life, only the static safety decides." * (search.service.life is None),
        f"The ratings are {whose}. Speed limits are not checked.",
    ]
    return Table(
        columns,
        rows,
        " ".join(filter(None, notes)),
        [Adoption("shaft_hub.bearing", cleared | {"bearing": name}) for name in names],
        names.index(chosen.name) if chosen.name in names else None,
        printed_rows=12,
    )
