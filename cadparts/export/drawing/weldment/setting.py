"""The pair of views that shows what is machined along one direction."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

import numpy as np

from cadparts.export.drawing.annotation.callouts import seat
from cadparts.export.drawing.annotation.details import Crossing, Details, Plane, Remark, Round, Tag
from cadparts.export.drawing.annotation.dimensions import BOTTOM, LEFT, Span, Station
from cadparts.export.drawing.annotation.geometric import Gauging
from cadparts.export.drawing.annotation.hole_table import Listed, hole_table
from cadparts.export.drawing.annotation.leaders import add_balloon
from cadparts.export.drawing.layout import Group, beside, first_angle
from cadparts.export.drawing.marks import Box, Figure, mm, tidy, times
from cadparts.export.drawing.projection.clipped import Clipped
from cadparts.export.drawing.projection.hidden_lines import FROM_ABOVE, FROM_LEFT, Projection
from cadparts.export.drawing.projection.measures import Solids
from cadparts.export.drawing.projection.pictures import spots
from cadparts.export.drawing.weldment.limits import shows
from cadparts.export.drawing.weldment.subject import mark_centre
from cadparts.export.triangles import moved, seen_from
from cadparts.fabrication.precision import DRILLED, MACHINED
from cadparts.fabrication.weldment_limits.axes import Axis
from cadparts.fabrication.weldment_limits.on_axes import datum_of
from cadparts.machine.body import Piece
from cadparts.machine.machining import Surface
from cadparts.parts.shapes.arrays import Floats, cross, unit
from cadparts.structure.solids.solid import Shape

if TYPE_CHECKING:
    from cadparts.export.drawing.weldment.machining import Machining

_AROUND = 25  # mm of the weldment that is shown round what is machined
FACE_FINISH = "Ra 3.2"


def way_of(surface: Surface) -> Floats:
    return unit(np.subtract(surface.finishing.end, surface.finishing.start))


def ends_of(surface: Surface) -> Floats:
    return np.array([surface.finishing.start, surface.finishing.end], float)


def _spots(projection: Projection, solids: Solids) -> tuple[float, list[complex]]:
    """On what a section leaves of them, which may be nothing."""
    if (cut := projection.cut) is not None:
        way = projection.axes[2]
        halves = ((f.behind(way @ at[:3, :3], cut - way @ at[:3, 3]), at) for f, at in solids)
        solids = [each for each in halves if len(each[0].triangles)]
    return spots(projection, solids) if solids else (-2, [])


@dataclass(eq=False)
class Setting:
    """The surfaces that lie along one direction: seen `end` on, and from the `side`, in section."""

    machining: Machining
    surfaces: Sequence[Surface]
    faces: list[list[Surface]] = field(default_factory=list)
    holes: list[Figure] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.subject = self.machining.subject
        self.cuts = [each for each in self.surfaces if each.finishing.kind != "face"]
        self.lines = [a for a in self.machining.letters if a.machined[0] in self.surfaces]
        self.axes = self._end_on()
        self.through = ends_of(datum_of(self.lines[0]) if self.lines else self.surfaces[0])[0]
        # The section passes through as many of the main lines as it can.
        points = [a.point for a in self.lines] or [ends_of(each)[0] for each in self.surfaces]
        upright, level, _ = (np.abs((points - self.through) @ self.axes.T) < 0.01).sum(axis=0)
        self._is_below = level > upright
        self.both_axes = self.axes, (FROM_ABOVE if self._is_below else FROM_LEFT) @ self.axes

    @property
    def pieces(self) -> list[Piece]:
        every = (*self.cuts, *(face for plane in self.faces for face in plane))
        return list(dict.fromkeys(each.piece for each in every))

    def _shape(self, piece: Piece) -> Shape:
        return Shape(piece, self.subject.model.parts[piece])

    def _end_on(self) -> Floats:
        """From the side on which the tool goes in, with the first two axes level."""
        way = way_of(self.surfaces[0])
        ups = [each for each in self.subject.axes[[1, 2, 0]] if abs(each @ way) < 0.8]

        def blocked(towards: Floats) -> int:
            rim = seen_from(towards, ups[0])[0]
            starts = [
                (s, ends_of(s).mean(axis=0) + 0.45 * s.finishing.diameter * rim) for s in self.cuts
            ]
            return sum(bool(self._shape(s.piece).meets(at, towards)) for s, at in starts)

        towards = min((way, -way), key=blocked) if self.cuts else way
        if len(self.lines) > 1:
            return seen_from(
                towards, unit(cross(towards, self.lines[1].point - self.lines[0].point))
            )
        points = np.concatenate([self._points(each.piece) for each in self.surfaces])
        return seen_from(towards, min(ups, key=lambda up: round(np.ptp(points @ up) / 30)))

    def _points(self, piece: Piece) -> Floats:
        return moved(self.subject.model.parts[piece].mesh.vertices, piece.frame)

    def _on_face(self, face: Surface) -> Floats:
        points = self._points(face.piece)
        on_it: Floats = points[(points - ends_of(face)[0]) @ way_of(face) > -0.01]
        return on_it

    def draw(self, letter: str, first_hole: int) -> int:
        """Gives the number of rows in its table of holes."""
        subject, datum = self.subject, self._datum()
        pieces = [piece for piece in subject.tags if piece not in subject.later]
        parts = [(subject.model.parts[piece], piece.frame) for piece in pieces]
        box, is_whole = self._shown(datum, pieces)
        clipped = Clipped(parts, self.axes, box)
        solids = clipped.solids
        axes, precision = self.both_axes[1], subject.precision.to(MACHINED)
        cut = float(axes[2] @ self.through) if self.cuts else None
        projections = Projection(solids, self.axes, True), Projection(solids, axes, cut=cut)
        self.end, self.side = (Details(each, each.box, each.flat(datum)) for each in projections)
        self.end.precision = self.side.precision = precision
        slant = round(math.degrees(math.acos(min(np.abs(subject.axes @ self.axes[2]).max(), 1))), 1)
        said = ["PART VIEW"] * (not is_whole) + [f"LOOKING {slant:g}° OFF SQUARE"] * bool(slant)
        self.end.caption = ", ".join(said)
        if self.cuts:
            flat = self.end.projection.flat
            self.end.planes.append(Plane(flat(self.through), -flat(axes[2]), letter))
            self.side.caption = f"{letter}-{letter}"
        shown = {pieces[n]: solid for n, solid in zip(clipped.kept, solids, strict=True)}
        self._balloons = []
        for tag in sorted({subject.tags[piece] for piece in self.pieces}, key=int):
            own = [shown[piece] for piece in self.pieces if subject.tags[piece] == tag]
            self._balloons.append(([_spots(each, own) for each in projections], tag))
        for line in self.lines:
            self._size_line(line)
        for line in (x for x in self.machining.letters if shows(self.axes, x.way)):
            ends = sorted(
                (e for s in line.machined for e in ends_of(s)), key=lambda e: e @ line.way
            )
            first, last = map(self.end.projection.flat, (ends[0], ends[-1]))
            if self.end.bounds.grown(0.1).holds(Box.around([first, last])):  # an axis across these
                self.end.centre_lines.append((first, last))
        for plane in self.faces:
            self._size_plane(plane)
        return self._list_holes(first_hole)

    def _datum(self) -> Floats:
        """The first axis or, without one, the nearer edges of the piece that has the first hole."""
        if self.lines or not self.cuts:
            return self.through
        own = max((each.piece for each in self.cuts), key=lambda piece: piece.part.mass)
        points, at = self._points(own) @ self.axes.T, self.axes @ self.through
        low, high = points.min(axis=0), points.max(axis=0)
        corner: Floats = np.where(at - low <= high - at + 1e-6, low, high) @ self.axes
        return corner

    def _shown(self, datum: Floats, pieces: Sequence[Piece]) -> tuple[Floats, bool]:
        """The box that is drawn, and whether that is all of the weldment."""
        whole = np.concatenate([self._points(piece) for piece in pieces]) @ self.axes.T
        near = [datum[None], *(self._on_face(face) for plane in self.faces for face in plane)]
        near += [self._points(each.piece) for line in self.lines for each in line.machined]
        near += [ends_of(each) for each in self.cuts]
        points = np.concatenate(near) @ self.axes.T
        box = np.array([points.min(axis=0) - _AROUND, points.max(axis=0) + _AROUND])
        every = np.array([whole.min(axis=0) - 1, whole.max(axis=0) + 1])
        box = np.where(np.abs(box - every) < 0.15 * np.ptp(box, axis=0), every, box.clip(*every))
        return box, bool((box == every).all())

    def _is_cut_open(self, point: Floats) -> bool:
        return bool(abs((point - self.through) @ self.both_axes[1][2]) < 0.01)

    def _size_line(self, line: Axis) -> None:
        machining, flat, letter = (
            self.machining,
            self.side.projection.flat,
            self.machining.letters[line],
        )
        centre = self.end.projection.flat(line.point)
        mark_centre(self.end, centre, line.diameter / 2)
        ends = sorted((e for s in line.machined for e in ends_of(s)), key=lambda e: e @ line.way)
        if self._is_cut_open(line.point):
            self.side.centre_lines.append((flat(ends[0]), flat(ends[-1])))
        aside = unit(cross(line.way, self.both_axes[1][2]))
        for surface in line.machined:
            made, middle = surface.finishing, ends_of(surface).mean(axis=0)
            frames = machining.gauging(surface.piece, middle, line.way, is_face=False)
            gauging = Gauging(frames, letter * (surface is datum_of(line)))
            words = f"Ø<>{seat(made.diameter, made.fit)} S{machining.steps[surface]}"
            if not self._is_cut_open(line.point):
                words += f"\n{self.end.precision.figure(made.length)} long"
                self.end.rounds.append(Round.circles(made.diameter / 2, [centre], words, gauging))
                continue
            at = middle + (made.kind == "seat") * 0.2 * (made.end - middle)
            rim = made.diameter / 2 * aside
            self.side.crossings.append(Crossing(flat(at - rim), flat(at + rim), words, gauging))
            self._size_depths(surface, rim)
        if not (main := datum_of(line)).finishing.rough:  # nothing else says where it comes
            points = [self.end.projection.flat(each) for each in self._points(main.piece)]
            for side, run in ((BOTTOM, 1), (LEFT, 1j)):
                for pick in (min, max):
                    self.end.locate(Station(pick(points, key=lambda p: (p / run).real)), [side])

    def _size_depths(self, surface: Surface, rim: Floats) -> None:
        """Each shoulder, from the end of its piece that the surface is nearer to."""
        flat, way, ends = self.side.projection.flat, way_of(surface), ends_of(surface)
        levels = (self._points(surface.piece) - ends[0]) @ way
        low, high, length = levels.min(), levels.max(), surface.finishing.length
        mouth = ends[0] + way * (low if -low <= high - length else high)
        side = LEFT if self._is_below else BOTTOM
        rim = rim if (flat(rim) / side).real > 0 else -rim
        for level, end in zip((0, length), ends, strict=True):
            span = Span(tidy(flat(mouth + rim)), tidy(flat(end + rim)), side)
            along = 1j if self._is_below else 1
            is_given = any(abs(((span.end - s.end) / along).real) < 0.01 for s in self.side.spans)
            if low + 0.01 < level < high - 0.01 and not is_given:
                self.side.spans.append(span)

    def _size_plane(self, plane: Sequence[Surface]) -> None:
        face, way = plane[0], way_of(plane[0])
        details = next(d for d in (self.side, self.end) if shows(d.projection.axes, way))
        along = cross(way, details.projection.axes[2])
        points = np.concatenate([self._on_face(each) for each in plane])
        first, last = points[(points @ along).argmin()], points[(points @ along).argmax()]
        aims = [details.projection.flat(p + step * along) for p, step in ((first, 2), (last, -2))]
        frames = self.machining.gauging(face.piece, ends_of(face)[0], way, is_face=True)
        step, finish = (
            f"S{self.machining.steps[face]}",
            "dress" if face.on == "bench" else FACE_FINISH,
        )
        details.remarks.append(Remark(aims, f"{times(len(plane))}{finish} {step}", Gauging(frames)))
        if len(plane) > 1 and details is self.side and not shows(self.axes, way):
            for each in plane:
                radius = float(np.median(np.ptp(self._on_face(each), axis=0))) / 2
                self.end.tags.append(Tag(self.end.projection.flat(ends_of(each)[0]), radius, step))

    def _list_holes(self, first: int) -> int:
        """Those in line share a row. A main axis that the section misses is listed as well."""
        shown = [s for line in self.lines if self._is_cut_open(line.point) for s in line.machined]
        rows: dict[tuple[complex, float, str], list[Surface]] = {}
        for each in (each for each in self.cuts if each not in shown):
            made, centre = each.finishing, tidy(self.end.projection.flat(ends_of(each)[0]))
            size = made.thread or f"Ø{mm(made.diameter)} {made.fit}".strip()
            rows.setdefault((centre, made.diameter, size), []).append(each)
        listed = []
        for (centre, diameter, size), same in rows.items():
            steps = dict.fromkeys(f"S{self.machining.steps[each]}" for each in same)
            tags = Counter(self.subject.tags[each.piece] for each in same)
            items = " and ".join(f"{times(count)}item {tag}" for tag, count in tags.items())
            listed.append(Listed(centre, diameter / 2, f"{size} in {items}, {' '.join(steps)}"))
            for each in same if self._is_cut_open(ends_of(same[0])[0]) else ():
                start, end = map(self.side.projection.flat, ends_of(each))
                self.side.centre_lines.append((start, end))
        if listed:
            is_fine = any(each.finishing.fit for same in rows.values() for each in same)
            precision = self.subject.precision.to(MACHINED if is_fine else DRILLED)
            self.holes = hole_table(self.end, listed, precision, first)
        return len(listed)

    @property
    def size(self) -> complex:
        """Of its two views together, at full size."""
        end, side = self.end.bounds.size, self.side.bounds.size
        return end + (1j * side.imag if self._is_below else side.real)

    @property
    def needs_only_its_section(self) -> bool:
        end = self.end
        return len(self.lines) == 1 and not (end.has_features or end.spans or self.holes)

    def section(self, scale: float) -> Group:
        letter = self.machining.letters[self.lines[0]]
        view = replace(self.side, caption=f"SECTION ON AXIS {letter}").view(scale)
        for points, tag in ((found[1][1], tag) for found, tag in self._balloons):
            if points:
                add_balloon(view, points, tag)
        return [(view, 0j)]

    @property
    def stacked_size(self) -> complex:
        end, side = self.end.bounds.size, self.side.bounds.size
        return complex(max(end.real, side.real), end.imag + side.imag)

    def group(self, scale: float, is_stacked: bool = False) -> Group:
        end, side = self.end.view(scale), self.side.view(scale)
        for found, tag in self._balloons:
            best = int(found[1][0] > found[0][0])
            add_balloon((end, side)[best], found[best][1], tag)
        if is_stacked:
            return beside([(end, 0j)], [(side, 0j)], -1j)
        return first_angle(end, above=side) if self._is_below else first_angle(end, left=side)
