"""Writes the start page's index and its small pictures from the analyses: `python docs/make_start_page.py`."""

import json
import re
from typing import Any

from PIL import Image

from designer.core import catalogue
from designer.core.figures import Axis, Dimension, Figure, Label, Plot, Sketch
from designer.core.files import resource
from designer.figures.drawing import drawn
from designer.figures.theme import DARK, LIGHT, Theme
from designer.project.examples import example_projects

SIZE, SCALE = (112, 84), 2

# What people call a thing, where its analysis does not.
ALSO_KNOWN_AS = {
    "fit.interference": "press shrink force drive fit hub sprocket bush Pressverband DIN 7190",
    "fit.select": "press shrink fit selection sizing DIN 7190",
    "fit.limits": "tolerance clearance transition H7 hole shaft ANSI B4.1 RC LC LT LN FN inch",
    "fit.measured": "Cpk Cp capability SPC",
    "fit.bearing": "C3 internal clearance",
    "circlip.standard": "retaining snap ring groove DIN 471 472 6799 Seeger 5100 N5000 E-clip inch",
    "circlip.custom": "retaining snap ring groove",
    "circlip.wire": "retaining snap ring groove",
    "gear.sizing": "spur helical module diametral pitch size sizing selection gearbox reducer ISO 6336",
    "gear.rating": "spur helical module backlash internal ring rack spectrum scuffing diametral pitch gearbox ISO 6336",
    "shaft_hub.key": "keyway keyseat square feather key sprocket pulley DIN 6885 6892 ANSI B17.1 inch",
    "shaft_hub.compare": "key press fit locking assembly clamping",
    "shaft_hub.spline": "splined serration involute straight-sided",
    "shaft_hub.shaft": "axle beam deflection whirl fatigue",
    "shaft_hub.notch": "fatigue shoulder fillet stress concentration",
    "shaft_hub.bearing": "ball roller rolling L10 life ISO 281 76",
    "fit.taper": "cone conical press fit DIN 7190",
    "gear.planetary": "epicyclic sun planet ring carrier gearbox reducer ISO 6336",
    "seal.balance": "mechanical face seal PV pump",
    "seat.exposure": "whole-body vibration A(8) VDV ISO 2631",
    "seat.ride": "ISO 2631",
    "friction.profile": "ISO 4287",
    "seal.film": "Stribeck",
    "worm.sizing": "size sizing gearbox reducer",
    "clutch.capacity": "size sizing brake",
    "clutch.engagement": "brake slip time heat",
}


def index() -> dict[str, Any]:
    analyses = []
    for type, title in catalogue.TITLES.items():
        analysis, tab = catalogue.find(type), catalogue.CALCULATORS[catalogue.calculator_of(type)]
        text = " ".join((tab, title, analysis.summary, ALSO_KNOWN_AS.get(type, "")))
        words = " ".join(sorted(set(re.findall(r"[^\W\d_]+|\d+", text.casefold()))))
        analyses.append({"type": type, "tab": tab, "title": title, "summary": analysis.summary, "words": words})
    return {"examples": example_projects(), "analyses": analyses}


def _wordless(figure: Figure) -> Figure:
    if isinstance(figure, Sketch):
        return Sketch([item for item in figure.items if not isinstance(item, Dimension | Label)])

    def bare(axis: Axis) -> Axis:
        return axis._replace(label="")

    series = [each._replace(label="") for each in figure.series]
    bands = [each._replace(label="") for each in figure.bands]
    return Plot(bare(figure.x), bare(figure.y), series, bands, (), figure.right, figure.shading, figure.regions)


def _picture(figure: Figure, theme: Theme) -> Image.Image:
    """Drawn at twice the size, so that its lines come out fine."""
    with drawn(_wordless(figure), (2 * SIZE[0], 2 * SIZE[1]), "metric", theme, dpi=72 * SCALE) as drawing:
        for axes in drawing.axes:
            axes.set_axis_off()
        for colour_bar in drawing.axes[1:]:
            colour_bar.set_visible(False)
        drawing.set_layout_engine("none")
        drawing.axes[0].set_position((0.02, 0.02, 0.96, 0.96))
        canvas: Any = drawing.canvas
        canvas.draw()
        image = Image.frombuffer("RGBA", canvas.get_width_height(), bytes(canvas.buffer_rgba())).convert("RGB")
    return image.resize((SCALE * SIZE[0], SCALE * SIZE[1]), Image.Resampling.LANCZOS).quantize(48)


if __name__ == "__main__":
    folder = resource("start")
    folder.mkdir(exist_ok=True)
    (folder / "index.json").write_text(json.dumps(index(), ensure_ascii=False, indent=1) + "\n", "utf-8", newline="\n")
    for type in catalogue.TITLES:
        analysis = catalogue.find(type)
        sketch = analysis.run(analysis.example).sketch
        assert sketch is not None
        for suffix, theme in (("", LIGHT), (".dark", DARK)):
            _picture(sketch.content, theme).save(folder / f"{type}{suffix}.png", optimize=True)
