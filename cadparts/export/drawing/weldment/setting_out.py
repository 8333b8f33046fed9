"""Where each piece of a weldment goes: by running dimensions or, if those would crowd, a table."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from cadparts.catalog.stock import inches
from cadparts.export.drawing.annotation.details import Details
from cadparts.export.drawing.annotation.dimensions import (
    BOTTOM,
    LEFT,
    RIGHT,
    TOP,
    Station,
    overall,
    running_along,
)
from cadparts.export.drawing.annotation.three_views import ThreeViews
from cadparts.export.drawing.marks import Figure, Stroke, along, arrowhead, centred
from cadparts.export.drawing.projection.hidden_lines import facets_of
from cadparts.export.drawing.projection.measures import bores
from cadparts.export.drawing.projection.view import View
from cadparts.export.drawing.tables import table
from cadparts.export.drawing.weldment.subject import FLAT, SQUARE, Subject, is_round, mark_centre
from cadparts.export.triangles import moved
from cadparts.machine.body import Piece
from cadparts.parts.kinds.part import Part
from cadparts.parts.shapes.arrays import Floats
from cadparts.parts.shapes.frames import Vector, X, Z
from cadparts.units.quantities import INCH

_MOST_FIGURES, _MOST_IN_A_ROW = 20, 9
_RUNNING = (
    "Running dimensions start at 0. Each runs to a face of the items in its brackets, or to the "
    "centre (c) of a round item or its hole."
)
_TABULATED = (
    "The table of positions gives where each item starts and ends, from the 0 along X, Y and Z, or "
    "its centre (c). ± is one on each side of the 0."
)


class _Row(NamedTuple):
    """In each direction, from the datum: two ends, or a centre, or nothing along a hole."""

    tag: str
    name: str
    levels: tuple[tuple[float, ...], ...]
    mirrored: tuple[bool, ...] = (False,) * 3


class SettingOut:
    """It puts the overall sizes and the datums on the `shown` views, with any running figures."""

    def __init__(self, subject: Subject, views: ThreeViews, shown: Sequence[Details]) -> None:
        self.subject, self.shown = subject, shown
        deep = (views.left, BOTTOM) if views.left in shown else (views.above, LEFT)
        self._places = (views.front, BOTTOM), (views.front, LEFT), deep
        found = [list(self._references(axis)) for axis in range(3)]
        counts = [len({round(at[n], 1) for at, _, _ in each}) for n, each in enumerate(found)]
        self.is_tabulated = sum(counts) > _MOST_FIGURES or max(counts) > _MOST_IN_A_ROW
        self._ahead = np.where(subject.datum > subject.corners.mean(axis=0) + FLAT, -1, 1)
        for axis, (details, side) in enumerate(self._places):
            points = [(subject.datum, False, "XYZ"[axis])] if self.is_tabulated else found[axis]
            for point, is_centre, tag in points:
                flat = details.projection.flat(point @ subject.axes)
                details.locate(Station(flat, is_centre, tag), [side])
            opposite = TOP if side == BOTTOM else RIGHT
            details.spans.append(overall(details.projection.points, details.bounds, opposite))
        self._add_centre_lines()

    @property
    def notes(self) -> list[str]:
        angles = dict.fromkeys(note for _, note in skews(self.subject))
        return [*angles, _TABULATED if self.is_tabulated else _RUNNING]

    def _add_centre_lines(self) -> None:
        subject, middle = self.subject, self.subject.corners.mean(axis=0)
        for axis, (details, _) in enumerate(self._places):
            if abs(subject.datum[axis] - middle[axis]) < FLAT:
                ends = np.where(np.arange(3) == axis, middle, subject.corners) @ subject.axes
                first, last = map(details.projection.flat, ends)
                details.centre_lines.append((first, last))
        for details in self.shown:
            for line in subject.lines:
                seats, flat = line.seats, details.projection.flat
                if abs(flat(line.way)) < 1e-3:
                    mark_centre(details, flat(line.point), line.diameter / 2)
                else:
                    row = sorted((e for s in seats for e in s[1:3]), key=lambda e: e @ line.way)
                    details.centre_lines.append((flat(row[0]), flat(row[-1])))

    def _holes(self, piece: Piece) -> Iterator[tuple[Floats, Floats, float]]:
        """Those that take a pin or a shaft: the centre, the direction and the diameter of each."""
        axes, (part, frame) = self.subject.axes, self.subject.rough[piece]
        for line in self.subject.lines:
            seats = [seat for seat in line.seats if seat.piece is piece]
            is_its_own = is_round(part) and line.holds(frame[:3, 3], frame[:3, 2])
            if seats and not is_its_own:
                yield axes @ seats[0].middle, axes @ line.way, seats[0].diameter

    def _references(self, axis: int) -> Iterator[tuple[Floats, bool, str]]:
        """Each piece by its flat face nearer the datum, or by its centre; and by its holes."""
        subject = self.subject
        for piece, tag in subject.tags.items():
            part, frame, box = subject.rough[piece][0], subject.frames[piece], subject.boxes[piece]
            found = _references(part, frame, box, axis, subject.datum[axis])
            found += [(at, True) for at, way, _ in self._holes(piece) if abs(way[axis]) < SQUARE]
            yield from ((at, is_centre, tag + "c" * is_centre) for at, is_centre in found)

    def add_arrows(self, details: Details, view: View) -> None:
        """They show which way the table's X, Y and Z run."""
        for axis, (own, side) in enumerate(self._places if self.is_tabulated else ()):
            if own is details:
                way = details.projection.flat(self._ahead[axis] * self.subject.axes[axis])
                run = running_along(side)
                reach = 3 + max(along(view.box.low, side), along(view.box.high, side))
                start = run * (view.at(details.datum) / run).real + side * reach
                tip = start + 9 * way
                view.add(Stroke([start, tip], "NOTES"), arrowhead(tip, way, "NOTES"))
                view.add(centred("XYZ"[axis], tip + 2.5 * way, "NOTES", 3))

    def table(self) -> list[Figure]:
        rows = Counter(self._rows() if self.is_tabulated else ())
        for axis in range(3):
            rows = _paired(rows, axis)
        listed, precision = (
            sorted(rows.items(), key=lambda e: int(e[0].tag)),
            self.subject.precision,
        )

        def cells(figure: Callable[[float], str]) -> Iterator[Sequence[str]]:
            for row, count in listed:
                levels = map(_cell, row.levels, row.mirrored, [figure] * 3)
                yield row.tag, str(count), row.name, *levels

        found = table("Positions", ("Item", "Qty", "Of", *"XYZ"), cells(precision.millimetres))
        if precision.inch:
            found += table("Positions in inches", ("Item", "Qty", "Name", *"XYZ"), cells(_inches))
        return found

    def _rows(self) -> Iterator[_Row]:
        subject = self.subject

        def measured(points: Floats) -> list[tuple[float, ...]]:
            levels = np.sort((points - subject.datum) * self._ahead, axis=0).T
            return [
                tuple(round(2 * round(x, 2) + math.copysign(0.01, x)) / 2 for x in own)
                for own in levels
            ]

        for piece, tag in subject.tags.items():
            part, frame, box = subject.rough[piece][0], subject.frames[piece], subject.boxes[piece]
            ends, centre = measured(box), measured(box.mean(axis=0)[None])
            is_across = (np.abs(frame[:3, 2]) < 1e-6) & is_round(part)
            levels = tuple((centre if is_across[n] else ends)[n] for n in range(3))
            yield _Row(tag, part.name, levels)
            for at, way, _ in self._holes(piece):
                each = zip(measured(at[None]), np.abs(way) > SQUARE, strict=True)
                yield _Row(tag, "its hole", tuple(() if runs else own for own, runs in each))


def _inches(size: float) -> str:
    """To the nearest thirty-second."""
    steps = round(32 * size / INCH)
    return "-" * (steps < 0) + inches(abs(steps) * INCH / 32).removesuffix(" in") or "0"


def _cell(levels: tuple[float, ...], is_mirrored: bool, figure: Callable[[float], str]) -> str:
    if len(levels) == 2 and levels[0] == -levels[1]:
        levels = (0.0,)
    words = ["±" * is_mirrored + figure(each) for each in levels]
    return f"c {words[0]}" if len(words) == 1 else " to ".join(words) or "-"


def skews(subject: Subject) -> Iterator[tuple[str, str]]:
    """The angle of each piece that is not square to the views: the view's name, and a note."""
    for piece, tag in subject.tags.items():
        for name, rows in (("front", [0, 1, 2]), ("side", [2, 1, 0]), ("plan", [0, 2, 1])):
            seen = subject.frames[piece][rows, :3]
            what, direction = _telling_line(subject.rough[piece][0], seen)
            (x, y, _), angle = seen @ direction, _off_square(seen, direction)
            if math.hypot(x, y) > 0.01 and angle:
                yield name, f"Item {tag}{what} is {angle:g}° off square in the {name} view."


def _paired(rows: Counter[_Row], axis: int) -> Counter[_Row]:
    """With one row for two that mirror each other across the datum."""
    paired = Counter[_Row]()
    for row, count in rows.items():
        own = row.levels[axis]
        image = tuple(0.0 - each for each in reversed(own))
        twin = row._replace(levels=(*row.levels[:axis], image, *row.levels[axis + 1 :]))
        if twin == row or rows[twin] != count or min(own) < 0 < max(own):
            paired[row] += count
        else:
            mirrored = (*row.mirrored[:axis], True, *row.mirrored[axis + 1 :])
            paired[(row if own > image else twin)._replace(mirrored=mirrored)] += count
    return paired


def _off_square(seen: Floats, direction: Vector) -> float:
    """In degrees, from the nearer of the view's two axes."""
    x, y, _ = seen @ direction
    return round(abs((math.degrees(math.atan2(y, x)) + 45) % 90 - 45), 1)


def _telling_line(part: Part, seen: Floats) -> tuple[str, Vector]:
    """What shows how a piece is turned in a view, and the direction of that in the piece."""
    if not is_round(part):
        return "", X if abs(seen[2, 2]) > SQUARE else Z
    off_centre = [
        (x, y, 0.0) for x, y, _ in (h.start for h in part.holes) if math.hypot(x, y) > 0.01
    ]
    if off_centre and abs(seen[2, 2]) > SQUARE:
        return "'s hole", min(off_centre, key=lambda each: _off_square(seen, each))
    return "", Z


def _references(
    part: Part, frame: Floats, box: Floats, axis: int, datum: float
) -> list[tuple[Floats, bool]]:
    """The points by which a piece is located in one direction, and which are centres."""
    facets, turn = facets_of(part), frame[:3, :3]
    points = moved(facets.vertices, frame)
    corners = points[facets.triangles]
    nearer, further = sorted(box[:, axis], key=lambda level: round(abs(level - datum), 2))
    for level in (nearer, further):
        on_face = (np.abs(corners[..., axis] - level) < FLAT).all(axis=1)
        if on_face.any():
            face = corners[on_face].reshape(-1, 3)
            return [(face[face[:, 0 if axis == 1 else 1].argmin()], False)]
    if is_round(part):
        faces = facets.vertices[:, 2].min(), facets.vertices[:, 2].max()
        return [(moved(np.array([0, 0, z]), frame), True) for z in faces]
    if part.kind == "bought":
        return [(box.mean(axis=0), True)]
    holes = [hole for hole in bores(part) if abs(turn[axis] @ hole.direction) < 1e-6]
    outermost = points[np.abs(points[:, axis] - nearer).argmin()].copy()
    outermost[axis] = nearer
    return [(moved(np.array(hole.start), frame), True) for hole in holes[:2]] or [
        (outermost, False)
    ]
