"""A project as a workbook: summary, inputs, results, checks, materials, notes, and each table and plot."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from designer.core import catalogue
from designer.core.arithmetic import split_unit
from designer.core.errors import InputError
from designer.core.record import NOT_EVALUATED, Record
from designer.core.sheet import Progress
from designer.core.units import Kind, System
from designer.project import reading
from designer.project.model import TITLE_BLOCK, Project
from designer.project.sources import exported, refuse_replacing_a_source
from designer.project.writing import dumps
from designer.studies import running
from designer.version import VERSION
from designer.workbook.book import Book, Cell, Page, refuse_other_suffix, rounded
from designer.workbook.cells import number_in
from designer.workbook.exhibits import gather_exhibits
from designer.workbook.project.inputs import add_inputs
from designer.workbook.project.reading import PROJECT_SHEET, packed
from designer.workbook.studies import add_studies

Records = Mapping[str, Record]


def write_workbook(
    project: Project,
    path: Path,
    records: Records | None = None,
    progress: Progress | None = None,
    formulas: bool = False,
) -> None:
    """With `formulas`, each calculation also gets a sheet that recalculates."""
    refuse_other_suffix(path)
    refuse_replacing_a_source(project, path)
    tell = progress or (lambda fraction: None)
    records = running.run(project, lambda fraction: tell(0), records)
    text = dumps(exported(project, path))
    # The inputs sheet shows the project as it will be read, so that an edit can be told from what was written.
    carried = reading.loads(text, name=f"Cannot write {path}, since its project")
    calculations = {calculation.id: records[calculation.id] for calculation in project.calculations}
    book = Book(project.info.get("title", ""), project.paper)
    summary = _add_summary(book, project, calculations)
    inputs = add_inputs(book, carried, calculations, formulas)
    _add_results(book, calculations, project.system)
    _add_checks(book, calculations, project.system)
    _add_materials(book, calculations)
    _add_notes(book, calculations)
    hidden = book.page(PROJECT_SHEET)
    hidden.hidden, hidden.rows = True, [[cell] for cell in packed(text)]
    if formulas:
        from designer.workbook.live.writing import add_live_sheets

        add_live_sheets(book, project, calculations, summary, inputs, lambda fraction: tell(0))
    drawn = len(book.pages)
    for id, record in calculations.items():
        tell(0)
        gather_exhibits(book, [*filter(None, [record.sketch]), *record.plots], record.tables, project.system, id)
    add_studies(book, project.studies, records)
    for page in book.pages[drawn:] if formulas else ():
        page.rows[0] = [Cell(f"{page.title}, as exported", "title")]
    book.pages.sort(key=lambda page: page.hidden)
    _add_contents(summary, book)
    book.save(path, progress)


def _verdict(verdict: str, words: str = "") -> Cell:
    return Cell(words or verdict, {"pass": "good", "fail": "bad", "error": "bad"}.get(verdict, "warning"))


def _quantity(value: Any, kind: Kind | None, system: System, style: str = "") -> Cell:
    if kind is None:
        return Cell(value, style, right=True)
    return rounded(kind.shown(value, system), kind.digits, style)


def _utilisation(value: Any) -> Cell:
    return Cell(value, format="0.0%")


def _add_summary(book: Book, project: Project, records: Records) -> Page:
    page = book.page("Summary", project.info.get("title") or "Summary")
    page.caption(f"Calculated with Shaftwright {VERSION}, in {project.system} units.")
    for key, label in (TITLE_BLOCK | {"notes": "Notes"}).items():
        if key != "title" and project.info.get(key):
            page.add(Cell(label, "muted"), project.info[key])
    page.add()
    headings = ("Calculation", "Analysis", "Verdict", "Governing check", "Utilisation", "Warnings")
    page.headings(*headings, right=headings[-2:], freeze=False)
    for id, record in records.items():
        check = record.governing
        page.add(
            id,
            catalogue.TITLES.get(record.type, record.type),
            _verdict("warning" if record.verdict == "pass" and record.warnings else record.verdict, record.headline),
            f"Error: {record.errors[0]}" if record.errors else check.label if check else "",
            _utilisation(check.utilisation) if check else None,
            len(record.warnings) or None,
        )
    return page


def _add_contents(summary: Page, book: Book) -> None:
    summary.add()
    summary.headings("Sheet", "Holds", freeze=False)
    for page in book.pages[1:]:
        if not page.hidden:
            summary.add(Cell(page.name, "link"), Cell(page.title, "caption"))


def _add_results(book: Book, records: Records, system: System) -> None:
    page = book.page("Results", "Results")
    page.headings("Calculation", "Result", "Description", "Symbol", "Value", "Unit", right=["Value"])
    for id, record in records.items():
        if record.errors:
            page.add(id, None, _verdict("error", "Cannot be calculated: see the sheet Notes."))
        for name, result in record.results.items():
            style = "strong" if result.key else ""
            value = _quantity(result.value, result.kind, system, style)
            unit = result.kind.unit(system) if result.kind else ""
            page.add(id, Cell(name, "muted"), Cell(result.label, style), result.symbol, value, unit)


def _add_checks(book: Book, records: Records, system: System) -> None:
    page = book.page("Checks", "Checks")
    headings = ("Calculation", "Check", "Description", "Value", "Must be", "Limit", "Unit", "Utilisation", "Verdict")
    page.headings(*headings, "Note", right=("Value", "Limit", "Utilisation"))
    for id, record in records.items():
        if record.errors:
            page.add(id, *[None] * 7, _verdict("error"), str(record.errors[0]))
        for check in record.checks:
            numbers: list[object] = [None] * 4
            if check.kind and check.verdict != NOT_EVALUATED:
                value, limit = (_quantity(number, check.kind, system) for number in (check.value, check.limit))
                numbers = [value, check.relation, limit, check.kind.unit(system)]
            named = id, Cell(check.name, "muted"), check.label
            page.add(*named, *numbers, _utilisation(check.utilisation), _verdict(check.verdict), check.message)


def _add_materials(book: Book, records: Records) -> None:
    if not any(record.material_values for record in records.values()):
        return
    page = book.page("Materials", "Material values in use. Changes here are not imported: make them under Inputs.")
    page.headings("Calculation", "Material", "Description", "Symbol", "Value", "Unit", "Source", right=["Value"])
    for id, record in records.items():
        for material, label, symbol, text, source in record.material_values:
            value, unit = _split(text)
            page.add(id, material, label, symbol, Cell(value, right=True), unit, Cell(source, "muted"))


def _split(text: str) -> tuple[object, str]:
    try:
        arithmetic, unit = split_unit(text)
    except InputError:
        return text, ""
    number = number_in(arithmetic)
    return (text, "") if number is None else (number, unit)


def _add_notes(book: Book, records: Records) -> None:
    page = book.page("Notes", "Errors, warnings and assumptions")
    page.headings("Calculation", "Kind", "Text")
    page.widths = {2: 110}
    for id, record in records.items():
        page.rows += [(id, _verdict("error"), str(error)) for error in record.errors]
        page.rows += [(id, _verdict("warning"), text) for text in record.warnings]
        page.rows += [(id, "assumption", text) for text in record.assumptions]
    if len(page.rows) == page.frozen:
        page.caption("There are none.")
