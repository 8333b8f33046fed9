"""The working gaps of a flat outline: a jaw that takes another piece, and a hook's throat."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from cadparts.fabrication.gauging.records import Limit, distance
from cadparts.machine.body import Piece
from cadparts.machine.connections.records import Resting
from cadparts.machine.model import Model
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.profiles import Milled
from cadparts.parts.shapes.contours import Loop, contour_of
from cadparts.parts.shapes.frames import Vector, Z, inverse, transform_direction, transform_point

_THROAT = 0.5  # mm over size, and none under: a hook must go on
_FILLS = 1.6  # mm; a piece that is so near both walls lies in the jaw
_SHORTEST_WALL = 5


class _Wall(NamedTuple):
    """A straight edge, with the metal on its left."""

    start: complex
    end: complex

    @property
    def outward(self) -> complex:
        return -1j * (self.end - self.start) / abs(self.end - self.start)

    def seen(self, point: complex) -> complex:
        """How far along it a point lies, and how far inside it."""
        return (point - self.start) / (1j * self.outward)


def _walls(part: Plate | Milled) -> list[_Wall]:
    loop = contour_of(part.outline.outerWire())
    if not isinstance(loop, Loop) or len(loop.corners) > 200:
        return []
    rim = [complex(*point) for point in loop.points(0.5)]
    area = sum((a.conjugate() * b).imag for a, b in zip(rim, [*rim[1:], rim[0]], strict=True))
    edges = zip(loop.corners, [*loop.corners[1:], loop.corners[0]], strict=True)
    ends = [(complex(*a[:2]), complex(*b[:2])) for a, b in edges if not a[2]]
    walls = [_Wall(*(each if area > 0 else each[::-1])) for each in ends]
    return [wall for wall in walls if abs(wall.end - wall.start) >= _SHORTEST_WALL]


def _bearing(model: Model, pieces: Sequence[Piece], walls: Sequence[_Wall]) -> list[_Wall]:
    """Those on which a connection rests something."""
    found = []
    for each in (c for body in model.machine.bodies for c in body.connections):
        if not isinstance(each, Resting) or each.kind != "face":
            continue
        for piece, sign in ((each.piece, 1), (each.other, -1)):
            if piece in pieces:
                into = inverse(piece.frame)
                way = sign * complex(*transform_direction(into, each.directions[0])[:2])
                for point in (complex(*transform_point(into, p)[:2]) for p in each.points):
                    found += [
                        wall
                        for wall in walls
                        if abs(wall.outward - way) < 0.1
                        and 0 <= wall.seen(point).real <= abs(wall.end - wall.start)
                        and abs(wall.seen(point).imag) <= each.within
                    ]
    return list(dict.fromkeys(found))


def _holds_a_mate(model: Model, pieces: Sequence[Piece], wall: _Wall, gap: float) -> bool:
    for piece in pieces:
        for weld in piece.weldment.welds if piece.weldment else ():
            if piece in (weld.first, weld.second):
                other = weld.second if piece is weld.first else weld.first
                frame = inverse(piece.frame) @ other.frame
                points = model.parts[other].mesh.vertices @ frame[:2, :3].T + frame[:2, 3]
                out = ((points @ np.array([1, 1j]) - wall.start) / wall.outward).real
                if max(abs(out.min()), abs(out.max() - gap)) < _FILLS:
                    return True
    return False


def gaps(
    model: Model, pieces: Sequence[Piece], part: Plate | Milled, step: float, either_way: float
) -> Iterator[Limit]:
    """A jaw has the tolerance of its process, `either_way`."""
    walls = _walls(part)
    bearing = _bearing(model, pieces, walls)

    def placed(first: complex, second: complex) -> tuple[Vector, Vector]:
        return (first.real, first.imag, 0), (second.real, second.imag, 0)

    for first, second in combinations(bearing, 2):
        before, after = (first, second) if first.end == second.start else (second, first)
        if before.end == after.start and (after.outward / before.outward).imag < -0.5:
            seat = min(first, second, key=lambda w: round(abs((w.outward**2).imag), 6))
            if abs((first.outward**2).imag) + abs((second.outward**2).imag) > 1e-6:
                yield distance("throat", placed(seat.start, seat.end), Z, 0.1, 0, _THROAT)
    given = set()
    for first, second in combinations(walls, 2):
        far, near = first.seen(second.start), first.seen(second.end)
        low, high = max(near.real, 0), min(far.real, abs(first.end - first.start))
        if abs(first.outward + second.outward) > 1e-6 or far.imag > -0.01 or high - low < 1:
            continue
        gap, is_working = -far.imag, first in bearing and second in bearing
        if round(gap, 2) not in given and (is_working or _holds_a_mate(model, pieces, first, gap)):
            given.add(round(gap, 2))
            start = first.start + 1j * first.outward * (low + high) / 2
            ends = placed(start, start + gap * first.outward)
            yield distance("gap" if is_working else "jaw", ends, Z, step, either_way, either_way)
