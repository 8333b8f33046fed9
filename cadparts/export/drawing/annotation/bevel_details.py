"""On a part's sheet: the edges that are bevelled for welding, and the section of each bevel."""

from collections.abc import Iterator, Sequence
from itertools import groupby

import numpy as np

from cadparts.export.drawing.annotation.leaders import Target, callout, pointer
from cadparts.export.drawing.marks import (
    LINE_PITCH,
    Figure,
    Plain,
    Stroke,
    Text,
    arrowhead,
    centred,
    times,
    width_of,
)
from cadparts.export.drawing.projection.clipped import (
    OUTWARDS,
    Clipped,
    mark_stretches,
    scale_to_fill,
    stretches_of,
)
from cadparts.export.drawing.projection.view import View
from cadparts.export.drawing.tables import numbered
from cadparts.export.pack import Pack
from cadparts.fabrication.bevels import Bevel, bevels_of
from cadparts.fabrication.precision import DRILLED, WELDED, Precision, works_in_inches
from cadparts.machine.body import Piece
from cadparts.machine.numbering import Item
from cadparts.parts.kinds.after_welding import before_welding
from cadparts.parts.kinds.profiles import Profile
from cadparts.parts.shapes.arrays import Floats, unit
from cadparts.parts.shapes.frames import PLAN
from cadparts.structure.solids.runs import Runs
from cadparts.structure.solids.solid import Shape

_PICTURE = 50 + 38j
_LONG = 300  # mm; a part that reaches further than this past its bevels is shown in part
_SKETCH = 16.0  # mm of paper across the thickness


def bevel_details(pack: Pack, item: Item) -> list[Figure]:
    """One for each way in which its pieces are bevelled."""
    every = bevels_of(pack.model, pack.weld_runs, item)
    if not every:
        return []
    piece, precision = item.pieces[0], Precision(DRILLED, works_in_inches(pack.model.shop))
    shape = Shape(Piece(piece.part, PLAN, piece.body), pack.model.parts[piece])
    figures: list[Figure] = []
    for _, same in groupby(every, lambda each: each.pattern):
        bevels = list(same)
        share = f", ON {bevels[0].count} OF {item.quantity}" * (bevels[0].count < item.quantity)
        if drawn := [each for each in bevels if each.seams]:
            figures.append(_detail(shape, drawn, precision, f"BEVELS{share}"))
        words = (
            f"{_size(each, precision)}, {each.length:.0f} long, where {each.weld} shows."
            for each in bevels
            if not each.seams
        )
        figures += numbered(f"Bevels{share.lower()}", words)
    return figures


def _size(bevel: Bevel, precision: Precision) -> str:
    return f"{precision.figure(bevel.depth)} × {bevel.angle:g}°"


def _detail(shape: Shape, bevels: Sequence[Bevel], precision: Precision, title: str) -> Figure:
    seams = [(bevel, seam) for bevel in bevels for seam in bevel.seams]
    marked = [stretches_of(seam) for _, seam in seams]
    ends = np.concatenate([each.reshape(-1, 3) for each, _ in marked])
    near = np.array([ends.min(axis=0), ends.max(axis=0)])
    is_cut = np.abs(shape.box - near) > _LONG
    box = np.where(is_cut, near + OUTWARDS * _LONG / 3, shape.box + OUTWARDS)
    long, middle, _ = np.eye(3)[np.argsort(box[0] - box[1], kind="stable")]
    axes = np.array([long, middle, np.cross(long, middle)])
    part = before_welding(shape.part)
    clipped = Clipped([(part, PLAN)], axes, np.sort(box @ axes.T, axis=0))
    picture = clipped.picture(np.concatenate([points for _, points in marked]))
    view = View(picture, scale_to_fill(picture, _PICTURE), layer="PICTURE")
    aims: dict[str, list[tuple[bool, Floats]]] = {}
    for (bevel, seam), (stretches, points) in zip(seams, marked, strict=True):
        seen = picture.sees(points)
        mark_stretches(view, stretches[seen], "RUNS")
        mark_stretches(view, stretches[~seen], "HIDDEN_RUNS")
        shown = stretches[seen] if seen.any() else stretches
        extent = _extent(shape, seam, precision.to(WELDED), bool(is_cut.any()))
        aim = not seen.any(), shown[len(shown) // 2].mean(axis=0)
        aims.setdefault(f"{_size(bevel, precision)}, {extent}", []).append(aim)
    for words, each in aims.items():
        targets = [Target(view.at(picture.flat(at)), cost=60 * hidden) for hidden, at in each]
        leader, marks = callout(view, targets, times(len(each)) + words)
        view.add(*marks, pointer(leader, "NOTES"))
    left, top = view.box.left, view.box.bottom - 5
    for sizes in dict.fromkeys(_cross_section(shape, bevel, seam, seams) for bevel, seam in seams):
        sketch = Figure()
        sketch.add(*_sketch(*sizes, precision, 0))
        view.add(*_sketch(*sizes, precision, complex(left - sketch.box.left, top)))
        left += sketch.box.size.real + 6
    welds = ", ".join(dict.fromkeys(bevel.weld for bevel in bevels))
    corner = complex(view.box.left, view.box.top + 2)
    view.add(
        Text(title, corner + 1j * LINE_PITCH, "NOTES", 3),
        Text(f"Heavy edges, ±1, ±5°. For {welds}", corner, "NOTES"),
    )
    return view


def _extent(shape: Shape, seam: Runs, precision: Precision, is_cut: bool) -> str:
    """How long it is and, if it is only a part of its edge or of a long part, where it lies."""
    words, n = f"{precision.figure(float(seam.lengths.sum()))} long", seam.lengths.argmax()
    inside, half = seam.middles[n] + 0.7 * (seam.up[n] - seam.side[n]), seam.lengths[n] / 2
    spans = shape.spans(inside, unit(seam.end[n] - seam.start[n]))
    spare = next((sorted((-a - half, b - half)) for a, b in spans if a < 0 < b), [0, 0])
    if half > seam.lengths.sum() / 4 and spare[1] > 4:
        start = f"starting {precision.figure(spare[0])} " if spare[0] > 2 else ""
        words += f",\n{start}from the corner"
    if is_cut and shape.part.holes and isinstance(shape.part, Profile):  # its ends look alike
        holes = np.array([hole.start for hole in shape.part.holes])
        long = shape.extent.argmax()
        apart = np.abs(holes[:, long] - seam.centroid[long]).min()
        words += f",\n{precision.figure(float(apart))} from the nearest hole"
    return words


def _cross_section(
    shape: Shape, bevel: Bevel, seam: Runs, seams: Sequence[tuple[Bevel, Runs]]
) -> tuple[float, float, float, bool]:
    """Its depth and angle, the thickness behind it, and whether the far side is bevelled too."""
    n = seam.lengths.argmax()
    root, side = seam.start[n] + 0.25 * (seam.end[n] - seam.start[n]), seam.side[n]
    hits = shape.meets(root + 0.7 * seam.up[n] - 0.3 * side, -side)
    thickness = hits[0] + 0.3 if hits else bevel.depth
    far = seam.only(np.array([n]))
    far = far._replace(start=far.start - thickness * side, end=far.end - thickness * side)
    is_double = any(far._replace(side=-far.side).lie_on(other).any() for _, other in seams)
    is_thin = thickness < 2.6 * bevel.depth
    return bevel.depth, bevel.angle, round(thickness, 1) * is_thin, is_double and is_thin


def _sketch(
    depth: float, angle: float, thickness: float, is_double: bool, precision: Precision, at: complex
) -> Iterator[Plain]:
    """Through the edge, with the joint's face on the left. A `thickness` of 0 is a great one."""
    deep = _SKETCH * min(depth / (thickness or 2 * depth), 0.5 if is_double else 1)
    wide, foot = deep * np.tan(np.radians(angle)), -1j * _SKETCH
    end = wide + 7
    lower = [foot + 1j * deep, foot + wide] if is_double else [foot]
    outline = [end + 0j, wide + 0j, -1j * deep, *lower, *([foot + end] if thickness else [])]
    yield Stroke([at + point for point in outline], "OUTLINE")
    yield Stroke([at + point for point in (end + 1j, end + foot - 1j)], "HATCH")
    yield Stroke([at - 5, at + wide - 0.8], "NOTES")
    yield Stroke([at - 5 - 1j * deep, at - 0.8 - 1j * deep], "NOTES")
    yield Stroke([at - 4, at - 4 - 1j * deep], "NOTES")
    yield from (arrowhead(at - 4, 1j, "NOTES"), arrowhead(at - 4 - 1j * deep, -1j, "NOTES"))
    words = precision.figure(depth)
    yield centred(words, at - 6 - width_of(words) / 2 - 0.5j * deep, "NOTES")
    yield Stroke([at - 1j * deep, at + 2j], "HATCH")
    yield Text(f"{angle:g}°", at + 1 + 0.9j, "NOTES")
    if thickness:
        land = thickness - depth * (1 + is_double)
        words = f"root face {precision.millimetres(land)}" if land > 0.3 else "no root face"
        yield Text(words, at + foot - 4 - 5j, "NOTES")
