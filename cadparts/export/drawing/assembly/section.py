"""A section through a joint. Each piece is sliced on its own, so no line is hidden."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache

import numpy as np
import shapely
from manifold3d import CrossSection, Manifold

from cadparts.export.drawing.assembly.balloons import Label, add_labels
from cadparts.export.drawing.assembly.cuts import Cut
from cadparts.export.drawing.assembly.spindles import Home, category, is_rolling
from cadparts.export.drawing.layout import ratio
from cadparts.export.drawing.marks import LINE_PITCH, Box, Figure, Stroke, centred
from cadparts.export.drawing.tables import wrapped
from cadparts.machine.assembling.stages import Stage
from cadparts.machine.body import Piece
from cadparts.parts.kinds.part import Part
from cadparts.parts.kinds.turned import Turned
from cadparts.parts.shapes.arrays import Floats
from cadparts.parts.shapes.mesh import manifold_of

_SCALES = (2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100)
_MIDDLING, _WIDEST, _TALLEST = (200, 150), (330, 150), (170, 205)  # on the paper: across, and up
_CAPTION_WIDTH, _ROUND_IT = 62.0, 24.0  # the least of a caption, and what its balloons add
_TOLD_APART = 0.9  # mm on the paper, of the thinnest washer, clip or shim
_BEHIND = 0.013  # mm: so that the plane lies in no face
_FINE = 3000  # triangles, beyond which a piece's outline behind the plane is left out
_SEEN_FROM = ("behind", "the front"), ("the right", "the left"), ("below", "above")


class Slicer:
    def __init__(self, home: Home) -> None:
        self.home, self.pieces = home, list(home.placed)
        self.boxes = np.array([home.box(piece) for piece in self.pieces])
        self._manifold = cache(self._closed)

    def _closed(self, part: Part) -> Manifold:
        return manifold_of(*part.mesh)

    def crossed(self, axes: Floats, depth: float, window: Box) -> list[Piece]:
        """The pieces that may reach the plane within the window."""
        middles, halves = self.boxes.mean(axis=1) @ axes.T, np.ptp(self.boxes, axis=1) / 2
        halves = halves @ np.abs(axes).T
        low, high = (*window[:2], depth), (*window[2:], depth)
        near = ((middles - halves <= high) & (middles + halves >= low)).all(axis=1)
        return [self.pieces[i] for i in np.flatnonzero(near)]

    def seen(self, piece: Piece, axes: Floats) -> Manifold:
        placed = self.home.placed[piece]
        return self._manifold(placed.part).transform(axes @ placed.frame[:3])


class Section:
    """`faces` are what the plane cuts, and `behind` the outlines of the joint's own pieces."""

    def __init__(self, slicer: Slicer, stage: Stage, cut: Cut) -> None:
        self.home, self.cut, self.axes = slicer.home, cut, cut.axes()
        self.window, depth = cut.window(self.axes), float(cut.line.point @ self.axes[2]) - _BEHIND
        self.cuts = [cut, *cut.alike]
        self.faces: dict[Piece, shapely.Geometry] = {}
        self.behind: dict[Piece, shapely.Geometry] = {}
        frame = self.window.grown(1)
        crossed = [p for p in slicer.crossed(self.axes, depth, self.window) if p in stage.pieces]
        for piece in dict.fromkeys([*crossed, *cut.stack]):
            solid = slicer.seen(piece, self.axes)
            if not (face := _region(solid.slice(depth), frame)).is_empty:
                self.faces[piece] = face
            is_own = piece in cut.stack or (cut.line.threads(piece) and not face.is_empty)
            if is_own and solid.num_tri() < _FINE:
                self.behind[piece] = _region(solid.project(), frame)
        self.behind = {piece: each for piece, each in self.behind.items() if not each.is_empty}
        shown = [*self.faces.values(), *self.behind.values()]
        if shown:
            filled = Box(*shapely.total_bounds(shown).tolist()).grown(1.5)
            self.window = Box(*(shapely.box(*filled) & shapely.box(*self.window)).bounds)

    def _within(self, room: tuple[float, float]) -> float:
        most = min(room[0] / self.window.size.real, room[1] / self.window.size.imag)
        return next((scale for scale in _SCALES if scale <= most), _SCALES[-1])

    def scale(self, room: float) -> float:
        """To be about that high; or larger, until its thinnest piece can be made out."""
        reaches = map(self.cut.line.reach, self.cut.stack)
        thinnest = min((each.high - each.low for each in reaches), default=10)
        clear = min((s for s in _SCALES if s * thinnest >= _TOLD_APART), default=_SCALES[0])
        largest = max(self._within(_WIDEST), self._within(_TALLEST))
        clear = min(clear, max(self._within(_MIDDLING), self._within(_TALLEST)))
        return min(max(self._within((1.5 * room, room)), clear, 1 / 2), largest)

    def size(self, scale: float, words: str) -> complex:
        """About that of its figure."""
        size = self.window.size * scale + _ROUND_IT * (1 + 1j)
        width = max(size.real, _CAPTION_WIDTH)
        return complex(width, size.imag + 8 + LINE_PITCH * len(wrapped(self._words(words), width)))

    def _words(self, words: str) -> str:
        towards = self.axes[2]
        way = int(np.abs(towards).argmax())
        places = f" {len(self.cut.alike) + 1} places." if self.cut.alike else ""
        return f"{words}{places} From {_SEEN_FROM[way][int(towards[way] > 0)]}."

    def points_on(self, piece: Piece) -> list[complex]:
        """For its balloon, in the view."""
        is_plain = self.cut.line.kind == "piece" or category(piece.part) in ("clip", "nut")
        region = self.faces.get(piece) or (self.behind.get(piece) if is_plain else None)
        if region is None:
            return []
        inside = shapely.get_parts(region & shapely.box(*self.window.grown(-0.5)))
        parts = sorted((each for each in inside if each.area > 1e-3), key=lambda each: -each.area)
        spots = (_well_inside(each) for each in parts[:4] if each.area > 0.2 * parts[0].area)
        return [complex(each.x, each.y) for each in spots]

    def figure(
        self, scale: float, letter: str, words: str, tags: Mapping[str, Sequence[complex]]
    ) -> Figure:
        figure = Figure()
        paper = Box.around([self.window.low * scale, self.window.high * scale])
        frame = shapely.box(*paper)
        faces = {p: shapely.transform(g, lambda xy: xy * scale) for p, g in self.faces.items()}
        cover = shapely.union_all([each.buffer(0.05, quad_segs=1) for each in faces.values()])
        for piece in sorted(self.behind, key=lambda piece: self.cut.line.reach(piece).outer):
            outline = shapely.transform(self.behind[piece], lambda xy: xy * scale)
            figure.marks += _strokes((outline.boundary & frame) - cover, "PICTURE")
            cover |= outline.buffer(0.05, quad_segs=1)
        styles = _styles(faces)
        for piece, face in faces.items():
            is_host = piece.part.kind == "host"
            figure.marks += _strokes(face.boundary & frame, "NOTES" if is_host else "OUTLINE")
            figure.marks += _strokes(frame.boundary & face, "HATCH")
            figure.marks += self._filling(piece, face & frame, styles[_as_one(piece)])
        line = self.cut.line
        middle, run = (complex(*(self.axes @ each)[:2]) for each in (self.cut.middle, line.axis))
        ends = [middle * scale + way * run * abs(paper.size) for way in (1, -1)]
        axis = shapely.LineString([(end.real, end.imag) for end in ends])
        figure.marks += _strokes(axis & shapely.box(*paper.grown(2)), "CENTRE")
        figure.box = paper.grown(2)
        labels = [Label(tag, [point * scale for point in points]) for tag, points in tags.items()]
        add_labels(figure, frame, labels)
        self._caption(figure, paper, f"SECTION {letter} ({ratio(scale)})", self._words(words))
        return figure

    def _caption(self, figure: Figure, paper: Box, heading: str, words: str) -> None:
        middle, top = (paper.left + paper.right) / 2, figure.box.top
        lines = wrapped(words, max(paper.size.real + _ROUND_IT, _CAPTION_WIDTH))
        for row, line in enumerate(lines[::-1]):
            figure.add(centred(line, complex(middle, top + 3 + row * LINE_PITCH), "NOTES"))
        above = complex(middle, top + 4 + len(lines) * LINE_PITCH)
        figure.add(centred(heading, above, "NOTES", 3.5))

    def _filling(self, piece: Piece, face: shapely.Geometry, style: int) -> Iterator[Stroke]:
        """ISO 128-50, 8826 and 9222: a shank is not hatched; a bearing or a seal has a cross."""
        part, kind = piece.part, category(piece.part)
        is_solid = isinstance(part, Turned) and not any(bore.diameter for bore in part.bores)
        lies_in_plane = abs(self.home.own(piece, 2) @ self.axes[2]) < 0.1
        if kind == "key" or ((is_solid or kind == "bolt") and lies_in_plane):
            return
        for each in shapely.get_parts(face):
            if each.area < 0.01:
                continue
            box, thickness = Box(*each.bounds), 2 * each.area / each.length
            is_ring = each.area > 0.6 * box.size.real * box.size.imag and thickness > 1
            if is_ring and (is_rolling(part) or kind == "seal") and not piece.weldment:
                middle, half = (box.low + box.high) / 2, 0.3 * box.size
                arms = (half, half.conjugate()) if kind == "seal" else (half.real, half.imag * 1j)
                yield from (Stroke([middle - arm, middle + arm], "OUTLINE") for arm in arms)
            else:
                pitch = 5 if part.kind == "host" else min(max(thickness / 2.5, 0.4), 2.2)
                yield from _hatched(each, pitch * (1, 1.5)[style // 2], (1, -1)[style % 2])


def _region(cut: CrossSection, window: Box) -> shapely.MultiPolygon:
    """What lies in a window. An outline runs anticlockwise, and a hole's the other way."""
    frame = CrossSection.square((window.size.real, window.size.imag)).translate(window[:2])
    areas = []
    for whole in (cut ^ frame).simplify(0.01).decompose():
        rings = sorted(whole.to_polygons(), key=lambda ring: not shapely.LinearRing(ring).is_ccw)
        areas += [shapely.Polygon(rings[0], rings[1:]).buffer(0)] if rings else []
    parts = shapely.get_parts(shapely.union_all(areas))
    return shapely.MultiPolygon([each for each in parts if each.area > 1e-4])


def _well_inside(region: shapely.Geometry) -> shapely.Point:
    core = region.buffer(-0.8 * region.area / region.length, quad_segs=1)
    return (region if core.is_empty else core).representative_point()


def _strokes(lines: shapely.Geometry, layer: str) -> list[Stroke]:
    parts = (each for each in shapely.get_parts(lines) if each.length > 0.05)
    return [Stroke([complex(*xy) for xy in each.coords], layer) for each in parts]


def _as_one(piece: Piece) -> object:
    return piece.weldment if piece.weldment and piece.part.kind != "bought" else piece


def _styles(faces: Mapping[Piece, shapely.Geometry]) -> dict[object, int]:
    """Neighbours are hatched unlike each other, but a weldment is hatched as one."""
    styles: dict[object, int] = {}
    for piece, face in faces.items():
        near = (_as_one(p) for p, other in faces.items() if shapely.dwithin(face, other, 0.4))
        taken = [styles[each] for each in near if each in styles]
        slopes = [each % 2 for each in taken]
        best = min(range(4), key=lambda style: (taken.count(style), slopes.count(style % 2)))
        styles.setdefault(_as_one(piece), best)
    return styles


def _hatched(region: shapely.Geometry, pitch: float, slope: int) -> list[Stroke]:
    left, bottom, right, top = region.bounds
    height, step = top - bottom, pitch * np.sqrt(2)
    starts = np.arange(left - height + step / 2, right, step)
    first, last = (bottom, top)[::slope]
    lines = [[(x, first), (x + height, last)] for x in starts]
    return _strokes(shapely.MultiLineString(lines) & region, "HATCH")
