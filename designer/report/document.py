"""The PDF report: title block, verdicts, a chapter for each calculation, sources, and the project as an attachment."""

import gc
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from reportlab.lib.pagesizes import A4, LETTER

from designer.core.errors import FileError
from designer.core.record import Record
from designer.core.saving import write_atomically
from designer.core.sheet import Progress
from designer.project.model import WHOLE, Project
from designer.project.reading import PROJECT_SUFFIXES
from designer.project.sources import exported, refuse_replacing_a_source
from designer.project.writing import dumps
from designer.report import chapters, overview, parts
from designer.report.contents import chosen
from designer.report.pages import MARGIN, build
from designer.report.sources import Sources
from designer.report.title_block import title_block
from designer.studies import running

_KINDS = {
    "summary": "Design report: summary",
    "standard": "Design report, without the steps of the calculation",
    "full": "Design report, with the steps of the calculation",
}


def write_report(
    project: Project,
    path: Path,
    records: Mapping[str, Record] | None = None,
    progress: Progress | None = None,
    only: str | Iterable[str] | None = None,
    detail: str = "full",
) -> None:
    """`records` are those that are at hand already. With `only`, those calculations alone are reported."""
    if path.suffix.lower() in PROJECT_SUFFIXES:
        raise FileError(f"Cannot write the report to {path}: that is the name of a project file.")
    refuse_replacing_a_source(project, path)
    ids = chosen(project, detail, only)
    tell = progress or (lambda fraction: None)
    records = running.run(project, lambda fraction: tell(0), records)
    write_atomically(path, report(project, ids, detail, records, tell, dumps(exported(project, path))))


@contextmanager
def _seldom_collecting() -> Iterator[None]:
    """A report makes many small objects that stay. Searching them for garbage took a seventh of its time."""
    usual = gc.get_threshold()
    gc.set_threshold(100_000, *usual[1:])
    try:
        yield
    finally:
        gc.set_threshold(*usual)


@_seldom_collecting()
def report(
    project: Project,
    ids: list[str],
    detail: str,
    records: Mapping[str, Record],
    tell: Progress,
    attachment: str = "",
) -> bytes:
    """The PDF for these calculations and their studies. `records` are those of the whole project."""
    page = LETTER if project.paper == "Letter" else A4
    width = page[0] - 2 * MARGIN
    setting = chapters.Setting(records, detail == "full", len(ids) > 1, width, Sources())
    brief = detail == "summary"
    kind = _KINDS[detail] + " (extract)" * (len(ids) < len(project.calculations))
    story = [*title_block(project, kind, width), *overview.overview(project, ids, records, brief, width)]
    story += parts.heading("Key results and origins of the inputs", 1, 80) if brief and ids else []
    for number, id in enumerate(ids):
        tell(0.3 * number / len(ids))
        write = chapters.digest if brief else chapters.chapter
        story += write(project.calculation(id), parts.Landmark(overview.landmark_name(number)), setting)
        for study in (study for study in project.studies if study.calculation == id):
            story += (chapters.study_digest if brief else chapters.study_chapter)(study, setting)
    for study in (study for study in project.studies if study.calculation == WHOLE):
        story += (chapters.study_digest if brief else chapters.study_chapter)(study, setting)
    story += setting.sources.listed(setting.full, width)
    return build(story, page, project.info, attachment, lambda done: tell(0.3 + 0.7 * done))
