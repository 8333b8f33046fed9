"""The axis of every bolt, pin, bearing, key, roller and gear, from the machine's connections.

Everything is at home, in the files' coordinates.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Literal, NamedTuple

import numpy as np

from cadparts.export.triangles import moved
from cadparts.machine.assembling.stages import connections, eyes_on
from cadparts.machine.body import Piece
from cadparts.machine.connections.records import Bolted, Connection, Held, Pinned, Resting, Seated
from cadparts.machine.model import Model, Placed
from cadparts.parts.kinds.part import Bought, Part
from cadparts.parts.kinds.profiles import Profile
from cadparts.parts.kinds.turned import Turned
from cadparts.parts.shapes.arrays import Floats

Kind = Literal["bolt", "pin", "seat", "gear", "piece"]

_OFF_THE_AXIS = 0.6  # mm
_PARALLEL = 0.9999


class Home:
    """Where each piece lies."""

    def __init__(self, model: Model) -> None:
        self.model, self.pose = model, model.pose()
        self.placed: dict[Piece, Placed] = {each.piece: each for each in model.place(self.pose)}
        self.points = cache(self._points)
        self.box = cache(self._box)

    def _points(self, piece: Piece) -> Floats:
        return moved(self.placed[piece].part.mesh.vertices, self.placed[piece].frame)

    def _box(self, piece: Piece) -> Floats:
        return np.array([self.points(piece).min(axis=0), self.points(piece).max(axis=0)])

    def middle(self, piece: Piece) -> Floats:
        middle: Floats = self.box(piece).mean(axis=0)
        return middle

    def size(self, piece: Piece) -> float:
        return float(np.ptp(self.box(piece), axis=0).max())

    def own(self, piece: Piece, column: int) -> Floats:
        """Its own x, y or z axis, or its origin."""
        return self.placed[piece].frame[:3, column]

    def carried(self, piece: Piece, vector: Sequence[float], is_point: bool = False) -> Floats:
        """A direction or a point of the drawing, which goes with a piece."""
        frame = self.model.machine.datum @ self.pose.frame(piece.body)
        return (frame @ (*vector, is_point))[:3]


class Reach(NamedTuple):
    """Of a piece: along an axis, and out from it."""

    low: float
    high: float
    inner: float
    outer: float


@dataclass(eq=False)
class Spindle:
    """`members` meet on an axis; the first is what lies in the others, and `seat` is where.

    `across` is the direction that its section should show besides the axis.
    """

    home: Home
    kind: Kind
    point: Floats
    axis: Floats
    members: Sequence[Piece]
    across: Floats | None = None
    seat: tuple[float, float] = (0, 0)

    def __post_init__(self) -> None:
        """Those on one line come to have the same point and axis."""
        self.axis = self.axis * np.sign(self.axis[np.abs(self.axis).round(3).argmax()])
        self.point = self.point - self.axis * (self.point @ self.axis)

    def reach(self, piece: Piece) -> Reach:
        points = self.home.points(piece) - self.point
        along = points @ self.axis
        out = np.sqrt(np.maximum((points**2).sum(axis=1) - along**2, 0))
        return Reach(along.min(), along.max(), out.min(), out.max())

    def off(self, point: Floats) -> float:
        """How far a point is from the axis."""
        away = point - self.point
        return math.sqrt(max(float(away @ away - (away @ self.axis) ** 2), 0))

    def is_along(self, point: Floats, direction: Floats) -> bool:
        return abs(float(direction @ self.axis)) > _PARALLEL and self.off(point) < _OFF_THE_AXIS

    def threads(self, piece: Piece) -> bool:
        """Whether a piece's own axis is this one."""
        return self.is_along(self.home.own(piece, 3), self.home.own(piece, 2))


def category(part: Part) -> str:
    return part.category if isinstance(part, Bought) else ""


def is_rolling(part: Part) -> bool:
    return "bearing" in category(part) and "plain" not in category(part)


def about_itself(home: Home, piece: Piece, kind: Kind = "piece", *others: Piece) -> Spindle:
    """On its own z axis or, if that misses it, through its middle."""
    spindle = Spindle(home, kind, home.own(piece, 3), home.own(piece, 2), (piece, *others))
    if spindle.off(home.middle(piece)) > home.size(piece) / 2:
        spindle = Spindle(home, kind, home.middle(piece), spindle.axis, spindle.members)
    spindle.seat = spindle.reach(piece)[:2]
    return spindle


def spindles(home: Home) -> list[Spindle]:
    """A bought bearing has one even if no connection names it."""
    model = home.model
    found = [each for record in connections(model) for each in _of(home, record)]
    for pair in model.machine.gear_pairs:
        for gear, other in ((pair.first, pair.second), (pair.second, pair.first)):
            found.append(spindle := about_itself(home, gear, "gear", other))
            spindle.across = _towards(spindle, about_itself(home, other))
            low, high, _, _ = spindle.reach(other)
            spindle.seat = max(low, spindle.seat[0]), min(high, spindle.seat[1])
    named = {piece for each in found for piece in each.members}
    bearings = (p for p in model.pieces if "bearing" in category(p.part) and p not in named)
    return found + [about_itself(home, piece, "seat") for piece in bearings]


def _towards(spindle: Spindle, other: Spindle) -> Floats:
    """Along the shortest line between two axes."""
    square = np.cross(spindle.axis, other.axis)
    return square if np.linalg.norm(square) > 0.1 else other.point - spindle.point


def _of(home: Home, record: Connection) -> Iterator[Spindle]:
    if isinstance(record, Bolted | Pinned):
        kind: Kind = "bolt" if isinstance(record, Bolted) else "pin"
        plies = *record.plies, *eyes_on(home.model, record)
        yield about_itself(home, record.shank, kind, *plies)
    elif isinstance(record, Seated):
        yield _seated(home, record)
    elif isinstance(record, Resting) and record.kind == "roller":
        pressing = home.carried(record.other, record.directions[0])
        axis = home.own(record.piece, 2)
        if abs(axis @ pressing) > 0.7:
            axis = home.own(record.piece, 1)
        centre = home.carried(record.piece, record.points[0], is_point=True)
        yield _at(home, centre, axis, (record.piece, record.other), pressing)
    elif isinstance(record, Held) and _moves(record):
        piece, point = record.piece, home.middle(record.piece)
        if record.point is not None:
            point = home.carried(piece, record.point, is_point=True)
        if len(record.about) == 2:  # a hinge
            axis = home.carried(record.holder, np.cross(record.about[0], record.about[1]).tolist())
            yield _at(home, point, axis / np.linalg.norm(axis), (piece, record.holder))
        elif _is_round(piece.part):
            on_axis = about_itself(home, piece)
            point = on_axis.point + on_axis.axis * (point @ on_axis.axis)
            yield _at(home, point, on_axis.axis, (piece, record.holder))


def _moves(held: Held) -> bool:
    """Whether it joins two bodies, or only keeps a piece on its axis."""
    return held.piece.body is not held.holder.body or (len(held.along) == 2 and not held.about)


def _is_round(part: Part) -> bool:
    is_bar = isinstance(part, Profile) and part.section.shape in ("round", "tube")
    return is_bar or isinstance(part, Turned)


def _at(
    home: Home, point: Floats, axis: Floats, members: Sequence[Piece], across: Floats | None = None
) -> Spindle:
    """A short piece is shown whole, and a long one round the point."""
    spindle = Spindle(home, "seat", point, axis, members, across)
    (low, high, _, radius), middle = spindle.reach(members[0]), float(point @ spindle.axis)
    half = min(max(radius, 20), 40)
    spindle.seat = (low, high) if high - low < 130 else (middle - half, middle + half)
    return spindle


def _seated(home: Home, record: Seated) -> Spindle:
    between = record.lining or record.key
    on = between or record.shaft
    members = record.shaft, record.housing, *([between] if between else [])
    across = home.own(record.key, 0) if record.key else None
    spindle = Spindle(home, "seat", home.own(on, 3), home.own(on, 2), members, across)
    lows, highs, _, _ = zip(*map(spindle.reach, members), strict=True)
    spindle.seat = min(max(lows), min(highs)), max(max(lows), min(highs))
    return spindle
