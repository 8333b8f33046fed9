"""On a part's sheet: the edges that are bevelled for welding, and the section of each bevel."""

from collections.abc import Iterator, Sequence
from itertools import compress, count, groupby, product
from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import connected_components

from cadparts.export.drawing.annotation.details import Remark
from cadparts.export.drawing.annotation.leaders import Target, callout, pointer
from cadparts.export.drawing.annotation.three_views import ThreeViews
from cadparts.export.drawing.marks import (
    LINE_PITCH,
    Figure,
    Plain,
    Stroke,
    Text,
    arrowhead,
    centred,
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
from cadparts.export.drawing.tables import numbered, table
from cadparts.export.pack import Pack
from cadparts.fabrication.bevels import Bevel, bevels_of
from cadparts.fabrication.precision import DRILLED, WELDED, Precision, works_in_inches
from cadparts.machine.body import Piece
from cadparts.machine.numbering import Item
from cadparts.parts.kinds.after_welding import before_welding
from cadparts.parts.kinds.part import Made
from cadparts.parts.kinds.raw_stock import raw_thickness
from cadparts.parts.shapes.arrays import Floats
from cadparts.parts.shapes.frames import PLAN
from cadparts.structure.solids.runs import Runs
from cadparts.structure.solids.solid import Shape

_PICTURE, _BUSY_PICTURE = 44 + 32j, 66 + 50j
_FEW_EDGES, _MOST_PICTURES = 2, 3
# In mm of the part: what a picture shows round its bevels, and a size that it does not cut short.
_AROUND, _WHOLE = 35, 170
_ONE_LEADER, _ONE_PICTURE = 30, 110  # mm between edges that share it
_SKETCH = 16.0  # mm of paper across the thickness
_THIN = 2.6  # of a bevel's depth: the far face of thicker metal is not drawn
_LETTERS = "abcdefghjkmnpqrstuvwxyz"
_HEADER = "Bevel", "Size", "Length", "From left", "From bottom", "From near side", "For weld"


class _Edge(NamedTuple):
    """`box` lies along the axes of the main view."""

    letter: str
    bevel: Bevel
    seam: Runs
    box: Floats


class _Cut(NamedTuple):
    """Through a bevel. The `thickness` lies along its depth, and the `wall` across. 0 is great."""

    depth: float
    angle: float
    thickness: float
    wall: float
    is_double: bool
    tapers: bool


def bevel_details(pack: Pack, item: Item, views: ThreeViews) -> list[Figure]:
    """For each way in which its pieces are bevelled. Their letters go on the main view too."""
    every = bevels_of(pack.model, pack.weld_runs, item)
    if not every:
        return []
    piece, precision = item.pieces[0], Precision(DRILLED, works_in_inches(pack.model.shop))
    shape = Shape(Piece(piece.part, PLAN, piece.body), pack.model.parts[piece])
    whole = _box(before_welding(shape.part).mesh.vertices, views.axes)
    letters = ("".join(each) for n in count(1) for each in product(_LETTERS, repeat=n))
    figures: list[Figure] = []
    cuts: dict[_Cut, list[_Edge]] = {}
    for _, same in groupby(every, lambda each: each.pattern):
        bevels = list(same)
        share = f", on {bevels[0].count} of {item.quantity}" * (bevels[0].count < item.quantity)
        seams = [
            (bevel, seam, _box(np.vstack([seam.start, seam.end]), views.axes))
            for bevel in bevels
            for seam in bevel.seams
        ]
        seams.sort(key=lambda each: (each[2].mean(axis=0) * (1, 1, -1)).round().tolist())
        edges = [_Edge(next(letters), *each) for each in seams]
        title = f"Bevels{share}, ±1 and ±5°, placed as in the {views.front.caption or 'main'} view"
        figures += table(title, _HEADER, (_row(each, whole, precision) for each in edges))
        groups = _together(edges, _ONE_PICTURE, 3)
        for group in _together(edges, _ONE_LEADER, 2):
            points = [views.front.projection.flat(_middle(each.seam)) for each in group]
            views.front.remarks.append(Remark(points, _named(group)))
        for group in groups if len(groups) <= _MOST_PICTURES else [edges]:
            figures.append(_picture(shape, views.axes, whole, group, share))
        for edge in edges:
            cuts.setdefault(_cut(shape, edge, edges), []).append(edge)
        words = (
            f"{_size(each, precision)}, {each.length:.0f} long, where {each.weld} shows."
            for each in bevels
            if not each.seams
        )
        figures += numbered(f"Bevels{share}", words)
    for cut, alike in cuts.items():
        figures.append(sketch := Figure())
        sketch.add(*_sketch(cut, precision))
        title = f"Through {', '.join(each.letter for each in alike)}"
        sketch.add(Text(title, complex(sketch.box.left, sketch.box.top + 2), "NOTES", 3))
    return figures


def _box(points: Floats, axes: Floats) -> Floats:
    along = points @ axes.T
    return np.array([along.min(axis=0), along.max(axis=0)])


def _middle(seam: Runs) -> Floats:
    return np.asarray(seam.middles[seam.lengths.argmax()])


def _named(edges: Sequence[_Edge]) -> str:
    return f"Bevel{'s' * (len(edges) > 1)} {', '.join(each.letter for each in edges)}"


def _size(bevel: Bevel, precision: Precision) -> str:
    return f"{precision.figure(bevel.depth)} × {bevel.angle:g}°"


def _row(edge: _Edge, whole: Floats, precision: Precision) -> list[str]:
    """Where the edge lies before it is ground, from the part's extremes."""
    rough, places = precision.to(WELDED), edge.box - whole[0]
    places[:, 2] = whole[1, 2] - edge.box[::-1, 2]
    spans = (
        " to ".join(map(rough.figure, [low, high] if high - low > 1 else [low]))
        for low, high in places.round().clip(0).T.tolist()
    )
    runs = np.sort(np.ptp(places.round(), axis=0))  # if it is straight, its ends give its length
    length = rough.figure(round(float(runs[2] if runs[1] <= 1 else edge.seam.lengths.sum())))
    return [edge.letter, _size(edge.bevel, precision), length, *spans, edge.bevel.weld]


def _together(edges: Sequence[_Edge], gap: float, axes: int) -> list[list[_Edge]]:
    """Those with less than that `gap` between them, along each of the first so many `axes`."""
    if not edges:
        return []
    low, high = np.array([each.box[:, :axes] for each in edges]).transpose(1, 0, 2)
    gaps = np.maximum(low[:, None] - high, low - high[:, None]).max(axis=2)
    number, labels = connected_components(gaps < gap)
    return [list(compress(edges, labels == each)) for each in range(number)]


def _picture(
    shape: Shape, axes: Floats, whole: Floats, edges: Sequence[_Edge], share: str
) -> Figure:
    """The same way up as the main view."""
    marked = [stretches_of(each.seam) for each in edges]
    near = _box(np.concatenate([each.box for each in edges]), np.eye(3))
    is_cut = (np.abs(whole - near) > 1.5 * _AROUND) & (np.ptp(whole, axis=0) > _WHOLE)
    box = np.where(is_cut, near + OUTWARDS * _AROUND, whole + OUTWARDS)
    clipped = Clipped([(before_welding(shape.part), PLAN)], axes, box)
    picture = clipped.picture(np.concatenate([points for _, points in marked]))
    room = _BUSY_PICTURE if len(edges) > _FEW_EDGES else _PICTURE
    view, aims = View(picture, scale_to_fill(picture, room), layer="PICTURE"), []
    for stretches, points in marked:
        seen = picture.sees(points)
        mark_stretches(view, stretches[seen], "RUNS")
        mark_stretches(view, stretches[~seen], "HIDDEN_RUNS")
        shown = stretches[seen] if seen.any() else stretches
        aims.append(shown[(len(shown) - 1) // 2 : len(shown) // 2 + 1].mean(axis=1))
    for edge, points in zip(edges, aims, strict=True):
        targets = [Target(view.at(picture.flat(each))) for each in points]
        leader, marks = callout(view, targets, edge.letter)
        view.add(*marks, pointer(leader, "NOTES"))
    side = "from behind" if picture.axes[2] @ axes[2] < 0 else "from the near side"
    corner = complex(view.box.left, view.box.top + 2)
    view.add(
        Text(f"{_named(edges)}{share}", corner + 1j * LINE_PITCH, "NOTES", 3),
        Text(f"Heavy edges, {side}{'; cut short' * bool(is_cut.any())}", corner, "NOTES"),
    )
    return view


def _cut(shape: Shape, edge: _Edge, edges: Sequence[_Edge]) -> _Cut:
    """At the middle of its longest run."""
    seam, depth, n = edge.seam, edge.bevel.depth, edge.seam.lengths.argmax()

    def metal(share: float, way: Floats, beside: Floats) -> float:
        root = seam.start[n] + share * (seam.end[n] - seam.start[n])
        hits = shape.meets(root + 0.7 * beside + 0.3 * way, way)
        return hits[0] + 0.3 if hits else depth

    side, up = seam.side[n], seam.up[n]
    before, thickness, after = (metal(share, -side, up) for share in (0.25, 0.5, 0.75))
    wall = metal(0.5, up, -side)
    far = seam.only(np.array([n]))
    far = far._replace(start=far.start - thickness * side, end=far.end - thickness * side)
    is_double = any(far._replace(side=-far.side).lie_on(each.seam).any() for each in edges)
    # Only through the stock's own thickness is what a probe finds the same all along the edge.
    part = shape.part
    is_stock = isinstance(part, Made) and abs(thickness - raw_thickness(part)) < 0.1
    is_thin = is_stock and thickness < _THIN * depth
    return _Cut(
        depth,
        edge.bevel.angle,
        round(thickness, 1) * is_thin,
        round(wall, 1) * (wall < _THIN * depth and not is_thin),
        is_double and is_thin,
        is_thin and abs(before - after) > 0.5,
    )


def _sketch(cut: _Cut, precision: Precision) -> Iterator[Plain]:
    """With the joint's face on the left. A thin line is where the metal runs on."""
    depth, angle, thickness, wall, is_double, tapers = cut
    deep = _SKETCH * min(depth / (thickness or 2 * depth), 0.5 if is_double else 1)
    slope, foot = np.tan(np.radians(angle)), -1j * _SKETCH
    wide = deep * slope
    if wall:
        end = deep * wall / depth
        top = [end + 0j, wide + 0j] if end > wide + 0.01 else [end - 1j * (deep - end / slope)]
        yield Stroke([foot + end, *top, -1j * deep, foot], "OUTLINE")
        yield Stroke([foot - 1, foot + end + 1], "HATCH")
    else:
        end = wide + 7
        lower = [foot + 1j * deep, foot + wide] if is_double else [foot]
        lower += [foot + end] if thickness else []
        yield Stroke([end + 0j, wide + 0j, -1j * deep, *lower], "OUTLINE")
        yield Stroke([end + 1j, end + foot - 1j], "HATCH")
    yield Stroke([-5 + 0j, wide - 0.8 + 0j], "NOTES")
    yield Stroke([-5 - 1j * deep, -0.8 - 1j * deep], "NOTES")
    yield Stroke([-4 + 0j, -4 - 1j * deep], "NOTES")
    yield from (arrowhead(-4 + 0j, 1j, "NOTES"), arrowhead(-4 - 1j * deep, -1j, "NOTES"))
    words = precision.figure(depth)
    yield centred(words, -6 - width_of(words) / 2 - 0.5j * deep, "NOTES")
    yield Stroke([-1j * deep, 2j], "HATCH")
    yield Text(f"{angle:g}°", 1 + 0.9j, "NOTES")
    if wall:
        left = wall - depth * slope
        words = "one face shown" if left > 0.3 else "takes the whole wall"
        yield Text(words, foot - 4 - 5j, "NOTES")
    elif thickness:
        land = thickness - depth * (1 + is_double)
        words = f"root face {precision.millimetres(land)}" if land > 0.3 else "no root face"
        yield Text(words + " at mid-length" * tapers, foot - 4 - 5j, "NOTES")
