"""Reads a pack's drawings back and lists their faults. Any machine's tests can call `faults`."""

import math
import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import ezdxf
import numpy as np
import shapely
from readers.assembly_sheets import assembly_faults
from readers.feature_checks import feature_faults
from readers.weldment_sheets import weldment_faults

from cadparts.parts.kinds.after_welding import before_welding
from cadparts.parts.kinds.part import Made

# Of DejaVu Sans Mono, over the height of its capitals.
ADVANCE, ASCENT, DESCENT = 1233 / 1493, 1.05, 0.28
CLOSE = 0.006  # figures are printed to a hundredth


@dataclass
class Size:
    """A DIMENSION: what CAD measures between its points, and the words that the sheet shows."""

    kind: str
    value: float
    words: str
    chain: tuple = ()  # of a running dimension: its figures' line, its distance, its origin

    @property
    def count(self):
        counted = re.match(r"(\d+)× ", self.words)
        return int(counted[1]) if counted else 1


class Drawn:
    """One drawing's DXF."""

    def __init__(self, folder, number):
        self.number = number
        self.document = ezdxf.readfile(Path(folder) / "drawings" / f"{number}.dxf")
        self.space = self.document.modelspace()

    @cached_property
    def entities(self):
        blocks = (each.get_geometry_block() for each in self.space.query("DIMENSION"))
        return [*self.space, *(entity for block in blocks for entity in block)]

    @cached_property
    def texts(self):
        return [each for each in self.entities if each.dxftype() == "TEXT"]

    def words(self, layer=None):
        return [each.dxf.text for each in self.texts if layer in (None, each.dxf.layer)]

    @cached_property
    def sizes(self):
        found = []
        for each in self.space.query("DIMENSION"):
            kind = {0: "linear", 3: "diameter", 4: "radius", 6: "ordinate"}[each.dimtype]
            value = each.get_measurement()
            chain = ()
            if kind == "ordinate":
                axis = 0 if each.dxf.dimtype & 64 else 1
                chain = (
                    (axis, round(each.dxf.defpoint3[1 - axis], 2)),
                    value[axis],
                    round(each.dxf.defpoint[axis], 2),
                )
                value = abs(value[axis])
            words = " ".join(text.dxf.text for text in each.get_geometry_block().query("TEXT"))
            found.append(Size(kind, value * each.override().get("dimlfac"), words, chain))
        return found

    def has(self, value, *kinds):
        sizes = (each for each in self.sizes if not kinds or each.kind in kinds)
        return any(abs(each.value - value) < CLOSE for each in sizes)

    @cached_property
    def frames(self):
        """Of each sheet: its frame in model space, and the length there of 1 mm of paper."""
        found = []
        for layout in (each for each in self.document.layouts if each.name != "Model"):
            port = layout.viewports()[-1].dxf
            factor, (x, y, *_) = port.view_height / port.height, port.view_center_point
            right, top = (port.width / 2 - 10) * factor, (port.height / 2 - 10) * factor
            found.append(
                (shapely.box(x - right + 10 * factor, y - top, x + right, y + top), factor)
            )
        return found


def text_box(text):
    height, start = text.dxf.height, complex(*text.dxf.insert.vec2)
    length = len(text.dxf.text) * ADVANCE * height * text.dxf.width
    run = complex(
        math.cos(math.radians(text.dxf.rotation)), math.sin(math.radians(text.dxf.rotation))
    )
    a, b = start - DESCENT * height * 1j * run, start + (length + ASCENT * height * 1j) * run
    return shapely.box(a.real, a.imag, b.real, b.imag)


def faults(pack, folder):
    """Everything wrong with the drawings that were written into `folder`."""
    model, found = pack.model, []

    def read(number, *checks):
        drawn = Drawn(folder, number)
        for check in (lettering_faults, figure_faults, *checks):
            found.extend(f"{number}: {fault}" for fault in check(drawn))

    read(pack.number, lambda drawn: assembly_faults(drawn, model))
    found += pack.undrawn.get(pack.number, [])
    for welded in model.weldments:
        read(welded.number, lambda drawn, w=welded: weldment_faults(drawn, pack, w.weldments[0]))
        found += pack.undrawn.get(welded.number, [])
    for item in model.items:
        if isinstance(item.part, Made):
            read(item.number, lambda drawn, part=item.part: part_faults(drawn, part))
        elif getattr(item.part, "data", None):
            read(item.number)
    return found


def lettering_faults(drawn):
    """Text over text, text that is too small, and anything off the sheet."""
    boxes = [text_box(text) for text in drawn.texts]
    for first, second in shapely.STRtree(boxes).query(boxes, "intersects").T:
        if first < second:
            yield f"{drawn.words()[first]!r} overlaps {drawn.words()[second]!r}"
    for text, box in zip(drawn.texts, boxes, strict=True):
        factor = next((factor for frame, factor in drawn.frames if frame.contains(box)), None)
        if factor is None:
            yield f"{text.dxf.text!r} is off the sheet"
        elif text.dxf.height < 2.499 * factor:
            yield f"{text.dxf.text!r} is too small"
    points = []
    for entity in drawn.entities:
        if entity.dxftype() == "LINE":
            points += [tuple(entity.dxf.start.vec2), tuple(entity.dxf.end.vec2)]
        elif entity.dxftype() == "LWPOLYLINE":
            points += entity.get_points("xy")
    sheets = shapely.union_all([frame for frame, _ in drawn.frames]).buffer(0.01)
    if not shapely.contains_xy(sheets, np.array(points)).all():
        yield "a line is off the sheet"


def figure_faults(drawn):
    """Dimensions that show one value and measure another."""
    for size in drawn.sizes:
        shown = re.findall(r"\d+(?:\.\d+)?", size.words)
        if not any(_stands_for(each, size.value) for each in shown) and "UN" not in size.words:
            yield f"{size.words!r} measures {size.value:.3f}"


def _stands_for(figure, value):
    """Whether it is the value, rounded to a step that it could have been written to."""
    steps = (s for s in (1, 0.5, 0.1, 0.05) if abs(math.remainder(float(figure), s)) < 1e-9)
    step = next((s for s in steps if value >= 20 * s), 0.01)
    return abs(float(figure) - value) < step / 2 + 1e-3


def part_faults(drawn, part):
    """Features that the sheet does not size or locate, and holes whose making it does not give."""
    part = before_welding(part)
    yield from feature_faults(drawn, part)
    for hole in part.holes:
        words = [hole.process, hole.fit, hole.thread.replace("x", "×"), "deep" * (not hole.through)]
        if not any(all(word in size.words for word in words) for size in drawn.sizes):
            yield f"no call-out says {' '.join(filter(None, words))}"
