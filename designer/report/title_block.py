"""The head of the first page."""

import datetime
import io
from collections.abc import Iterator
from pathlib import Path

from reportlab.platypus import Flowable, Image, Spacer

from designer.core.errors import FileError
from designer.core.files import read_bytes
from designer.core.places import readable
from designer.figures.theme import LIGHT
from designer.project.model import TITLE_BLOCK, Project
from designer.report import parts
from designer.report.text import Text

MOST_LOGO_MEGABYTES = 10
MOST_LOGO_PIXELS = 25_000_000
_LOGO_WIDTH, _LOGO_HEIGHT = 130, 36
_ROWS = (("company", "document_number", "revision", "date"), ("part", "author", "checked_by", ""))


def _logo(path: Path) -> Flowable:
    from PIL import Image as Pillow

    data, small = read_bytes(path, MOST_LOGO_MEGABYTES), io.BytesIO()
    try:
        with Pillow.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image:
            if image.width * image.height > MOST_LOGO_PIXELS:
                raise ValueError
            image.thumbnail((1200, 1200))
            image.convert("RGBA").save(small, "PNG")
            scale = min(_LOGO_WIDTH / image.width, _LOGO_HEIGHT / image.height)
            size = (scale * image.width, scale * image.height)
    except (OSError, ValueError, SyntaxError, Pillow.DecompressionBombError):
        raise FileError(f"The logo {path} is not a PNG or JPEG picture of at most 25 million pixels.") from None
    small.seek(0)
    return Image(small, *size)


def title_block(project: Project, kind: str, width: float) -> Iterator[Flowable]:
    """`kind` says what sort of report this is."""
    typed = {key: " ".join(value.split()) for key, value in project.info.items()}
    info = {"date": datetime.date.today().isoformat()} | {key: value for key, value in typed.items() if value}
    yield parts.Bookmark("Summary", 0)
    title = parts.Stack(Text(kind, "small"), Text(info.get("title") or info.get("part", "Design calculation"), "title"))
    if project.info.get("logo"):
        logo = _logo(readable(project.info["logo"], project.folder))
        yield parts.Beside(title, logo, width - logo.wrap(0, 0)[0] - parts.GUTTER, width)
    else:
        yield title
    yield Spacer(0, 5)
    cells = [
        [[Text(TITLE_BLOCK[key], "small"), Text(info.get(key, "\u00a0"))] if key else "" for key in row]
        for row in _ROWS
    ]
    block = parts.table((), cells, (46, 26, 13, 15), width)
    block.setStyle([("SPAN", (2, 1), (3, 1)), ("GRID", (0, 0), (-1, -1), 0.5, LIGHT.muted)])
    yield block
