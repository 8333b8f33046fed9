"""A drawing as DXF. The part is full size and the frame is scaled, so CAD measures true values."""

import cmath
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import cast

import ezdxf
from ezdxf.document import Drawing as Document
from ezdxf.entities.dimension import Dimension
from ezdxf.entities.dimstyleoverride import DimStyleOverride
from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.layouts import BlockLayout, Modelspace
from ezdxf.lldxf.tagwriter import AbstractTagWriter

from cadparts.export.drawing.layout import Sheet
from cadparts.export.drawing.marks import (
    NARROWING,
    PENS,
    TEXT_HEIGHT,
    Circle,
    Measure,
    Plain,
    Text,
    along,
    mm,
)
from cadparts.export.dxf_file import dxf_bytes

_STYLE = "CADPARTS"
_DIMENSION_TYPES = {"linear": 0, "diameter": 3, "radius": 4, "ordinate": 6}
_OWN_BLOCK, _MEASURES_X = 32, 64
_AUTOMATIC_SIGN = {"diameter": "Ø", "radius": "R"}
_RED, _BLACK = 1, 7
_FROZEN, _FIGURES = "MEASURES", "FIGURES"
# LibreCAD knows a line type by its name alone, and draws any other as a full line.
_LINE_TYPES = {"HIDDEN": "DASHEDTINY", "CENTRE": "CENTERTINY", "HIDDEN_RUNS": "DOT2"}


@dataclass(frozen=True)
class _Placing:
    """From a figure's paper coordinates to model space."""

    origin: complex
    factor: float

    def __call__(self, point: complex) -> tuple[float, float]:
        placed = self.origin + point * self.factor
        return round(float(placed.real), 6), round(float(placed.imag), 6)


def write_dxf(sheets: Sequence[Sheet], path: Path) -> None:
    """The sheets lie side by side in model space, and each has a layout that prints it."""
    document, left = _document(1 / sheets[0].scale), 0.0
    loose: list[tuple[Plain, _Placing]] = []
    figures: list[tuple[Plain, _Placing]] = []
    for count, sheet in enumerate(sheets, 1):
        factor, (_, width, height) = 1 / sheet.scale, sheet.paper
        for figure, offset in sheet.figures:
            place = _Placing(left + offset * factor, factor)
            for mark in figure.marks:
                if not isinstance(mark, Measure):
                    loose.append((mark, place))
                elif sheet.scale == sheets[0].scale and _any_program_draws(mark, place):
                    _add_dimension(document, mark, place, "DIMENSIONS")
                else:
                    _add_dimension(document, mark, place, _FROZEN)
                    figures += [(each, place) for each in mark.marks]
        middle = left + width * factor / 2, height * factor / 2
        layout = document.layouts.new(f"Sheet {count}")
        layout.page_setup(size=(round(width), round(height)), margins=(0, 0, 0, 0), units="mm")
        layout.add_viewport((width / 2, height / 2), (width, height), middle, height * factor)
        if count == 1:
            document.set_modelspace_vport(height * factor, middle)
        left += (width + 20) * factor
    _add(document.modelspace(), loose)
    if figures:
        _add(document.blocks.new(_FIGURES), figures)
        document.modelspace().add_blockref(_FIGURES, (0, 0), {"layer": "DIMENSIONS"})
    document.layouts.delete("Layout1")
    path.write_bytes(dxf_bytes(document))


def _document(factor: float) -> Document:
    document = ezdxf.new("R2010", units=4)
    document.header["$LTSCALE"], document.header["$PSLTSCALE"] = factor, 0
    document.header["$LWDISPLAY"] = 1
    document.ezdxf_metadata().discard("CREATED_BY_EZDXF")  # it holds the time of day
    document.styles.add(_STYLE, font="DejaVuSansMono.ttf").dxf.width = NARROWING
    for name, (width, dashes) in PENS.items():
        if dashes:
            signed = [length * (-1) ** index for index, length in enumerate(dashes)]
            document.linetypes.add(_LINE_TYPES[name], [sum(dashes), *signed])
        document.layers.add(
            name,
            color=_RED if name == "WARNING" else _BLACK,
            linetype=_LINE_TYPES.get(name, "Continuous"),
            lineweight=round(width * 100),
        )
    document.layers.add(_FROZEN).freeze()
    style = {"dimscale": factor, "dimlfac": 1, "dimtxt": TEXT_HEIGHT, "dimasz": 2.5, "dimtad": 1}
    figures = {"dimdec": 2, "dimzin": 8, "dimdsep": ord("."), "dimtxsty": _STYLE}
    # LibreCAD draws each dimension anew, by the header and not by the style.
    document.dimstyles.add(_STYLE, dxfattribs=style | figures).copy_to_header(document)
    return document


def _literal(words: str) -> str:
    """So that nothing in users' words is read as one of DXF's codes."""
    words = re.sub(r"[\r\n]", " ", words)
    words = re.sub(r"%{2,}|%(?=<)", lambda signs: "%%%" * len(signs[0]), words)
    return re.sub(r"\\(?=[UM]\+)", r"\\U+005C", words).replace("^", "^ ")


class _Written(DXFGraphic):
    """Marks that are already DXF text. An ezdxf entity for each took a third of all the time."""

    DXFTYPE = "LINE"
    text = ""

    def export_dxf(self, tagwriter: AbstractTagWriter) -> None:
        tagwriter.write_str(self.text)


def _add(space: Modelspace | BlockLayout, marks: Iterable[tuple[Plain, _Placing]]) -> None:
    handles, owner, entities = space.entitydb.handles, space.block_record_handle, []
    for mark, place in marks:
        kind, tags = _entity(mark, place)
        head = f"0\n{kind}\n5\n{handles.next()}\n330\n{owner}\n"
        entities.append(f"{head}100\nAcDbEntity\n8\n{mark.layer}\n100\n{tags}\n")
    written = _Written.new(doc=space.doc)
    written.text = "".join(entities)
    space.entitydb.add(written)
    space.add_entity(written)


def _point(code: int, point: tuple[float, float]) -> str:
    return f"{code}\n{point[0]}\n{code + 10}\n{point[1]}\n{code + 20}\n0.0"


def _entity(mark: Plain, place: _Placing) -> tuple[str, str]:
    """Its type, and its tags from its own subclass on."""
    if isinstance(mark, Text):
        return "TEXT", (
            f"AcDbText\n{_point(10, place(mark.start))}\n40\n{mark.height * place.factor}\n"
            f"1\n{_literal(mark.words)}\n50\n{90.0 * mark.run.imag}\n"
            f"41\n{NARROWING}\n7\n{_STYLE}\n100\nAcDbText"
        )
    if isinstance(mark, Circle):
        radius = mark.radius * place.factor
        return "CIRCLE", f"AcDbCircle\n{_point(10, place(mark.centre))}\n40\n{radius}"
    points = [place(point) for point in mark.points]
    if mark.filled:
        corners = enumerate([*points[:2], points[-1], points[2]], 10)
        return "SOLID", "\n".join(["AcDbTrace", *(_point(*each) for each in corners)])
    if len(points) == 2 and not mark.bulges:
        return "LINE", f"AcDbLine\n{_point(10, points[0])}\n{_point(11, points[1])}"
    bulges = [f"\n42\n{bulge}" if bulge else "" for bulge in mark.bulges]
    bulges += [""] * (len(points) - len(bulges))
    vertices = "".join(f"\n10\n{x}\n20\n{y}{b}" for (x, y), b in zip(points, bulges, strict=True))
    return "LWPOLYLINE", f"AcDbPolyline\n90\n{len(points)}\n70\n0{vertices}"


def _is_true_size(measure: Measure, place: _Placing) -> bool:
    """Not if it spans a break, or its view is enlarged."""
    drawn = along(measure.end - measure.start, measure.run) * place.factor
    return abs(abs(drawn) - measure.value) < 1e-4


def _any_program_draws(measure: Measure, place: _Placing) -> bool:
    """LibreCAD leaves out running dimensions and leaders, Ø and R, and a dimension's own scale."""
    has_leader = measure.label == measure.end
    return measure.kind == "linear" and not has_leader and _is_true_size(measure, place)


def _add_dimension(document: Document, measure: Measure, place: _Placing, layer: str) -> None:
    """A real DIMENSION, whose block holds the very marks that the PDF shows."""
    block = document.blocks.new_anonymous_block("D")
    _add(block, ((mark, place) for mark in measure.marks))
    start, end, label = place(measure.start), place(measure.end), place(measure.label)
    on_paper = along(measure.end - measure.start, measure.run)
    kind, drawn = _DIMENSION_TYPES[measure.kind] | _OWN_BLOCK, on_paper * place.factor
    points: dict[str, object] = {"defpoint": start, "defpoint4": end}
    if measure.kind == "linear":
        angle = math.degrees(cmath.phase(measure.run))
        points = {"defpoint": label, "defpoint2": start, "defpoint3": end, "angle": angle}
    elif measure.kind == "ordinate":
        # Its own origin, at the true distance even across a break or in an enlarged view.
        drawn = math.copysign(measure.value, drawn)
        origin = measure.end - measure.run * drawn / place.factor
        points = {"defpoint": place(origin), "defpoint2": end, "defpoint3": label}
        kind |= _MEASURES_X if measure.run == 1 else 0
    wording = measure.wording.replace(_AUTOMATIC_SIGN.get(measure.kind, "") + "<>", "<>")
    is_scaled = measure.kind != "ordinate" and not _is_true_size(measure, place)
    if is_scaled:
        wording = measure.wording.replace("<>", mm(measure.value))
    words = next(mark for mark in measure.marks if isinstance(mark, Text)).box
    attributes = {
        "layer": layer,
        "dimstyle": _STYLE,
        "dimtype": kind,
        "geometry": block.name,
        "text": "\\P".join(map(_literal, re.sub(r"[\\{}]", r"\\\g<0>", wording).split("\n"))),
        "text_midpoint": place((words.low + words.high) / 2),
        "actual_measurement": measure.value,
    }
    dimension = cast(Dimension, document.modelspace().new_entity("DIMENSION", attributes | points))
    if is_scaled:
        DimStyleOverride(dimension, {"dimlfac": measure.value / abs(drawn)}).commit()
