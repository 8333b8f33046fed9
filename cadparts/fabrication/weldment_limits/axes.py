"""The lines on which a weldment carries pins, shafts and rollers, and those that it is bored on."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from typing import Literal, NamedTuple

import numpy as np

from cadparts.catalog.fasteners import THREADS
from cadparts.machine.body import Piece, Weldment
from cadparts.machine.connections.records import Bolted, Connection, Pinned, Resting, Seated
from cadparts.machine.machining import Surface
from cadparts.machine.model import Model
from cadparts.parts.kinds.after_welding import finishings
from cadparts.parts.kinds.turned import Turned
from cadparts.parts.shapes.arrays import Floats, unit
from cadparts.structure.solids.solid import Shape

PARALLEL = 1 - 1e-6
LEAST_BORE = 12  # a smaller hole only takes a dowel, a screw or a locking pin
_ON_LINE = 0.05
_WIDEST_CLEVIS = 200
_USUAL_CLEARANCE = 0.5  # as `cad.pin` leaves


class Seat(NamedTuple):
    """The stretch of a line that one piece holds. `diameter` is 0 where it has no hole there."""

    piece: Piece
    start: Floats
    end: Floats
    diameter: float

    @property
    def middle(self) -> Floats:
        return (self.start + self.end) / 2


class Fitting(NamedTuple):
    """One pin, shaft or roller, with the weldment's seats for it in their order along `way`.

    On a "stub" the weldment has the shaft, and the `mate` turns on that. Nothing is drawn in the
    holes of a "pin" without a mate.
    """

    kind: Literal["pin", "bearing", "stub", "roller"]
    mate: Piece | None
    seats: Sequence[Seat]
    way: Floats
    diameter: float
    clearance: float = 0.0


@dataclass(eq=False)
class Axis:
    """All that lies on one line: what is fitted there, and the bores and seats cut afterwards."""

    point: Floats
    way: Floats
    fittings: list[Fitting] = field(default_factory=list)
    machined: list[Surface] = field(default_factory=list)

    def holds(self, point: Floats, way: Floats) -> bool:
        return on_line(point, way, self.point, self.way)

    @property
    def seats(self) -> list[Seat]:
        found = [seat for each in self.fittings for seat in each.seats]
        found += [seat_of(each) for each in self.machined]
        return _in_order(found, self.way)

    @property
    def pieces(self) -> tuple[Piece, ...]:
        return tuple(dict.fromkeys(seat.piece for seat in self.seats))

    @property
    def diameter(self) -> float:
        cut = (each.finishing.diameter for each in self.machined)
        return max([*cut, *(each.diameter for each in self.fittings)])


def seat_of(surface: Surface) -> Seat:
    made = surface.finishing
    return Seat(surface.piece, np.array(made.start), np.array(made.end), made.diameter)


def on_line(point: Floats, way: Floats, through: Floats, along: Floats) -> bool:
    aside = point - through - along * ((point - through) @ along)
    return bool(abs(way @ along) > PARALLEL and np.abs(aside).max() < _ON_LINE)


def connections_of(model: Model) -> list[Connection]:
    return [each for body in model.machine.bodies for each in body.connections]


def axes_of(model: Model, weldment: Weldment, surfaces: Sequence[Surface]) -> list[Axis]:
    """Those that are machined come first, and among them the one with the largest fit."""
    axes: list[Axis] = []

    def through(point: Floats, way: Floats) -> Axis:
        if not any(each.holds(point, way) for each in axes):
            axes.append(Axis(point, way))
        return next(each for each in axes if each.holds(point, way))

    for surface in surfaces:
        if surface.finishing.fit and (seat := seat_of(surface)).diameter >= LEAST_BORE:
            through(seat.start, unit(seat.end - seat.start)).machined.append(surface)
    fittings = [*_pins(model, weldment), *_shafts(model, weldment)]
    for fitting in [*fittings, *_empty_pairs(model, weldment, fittings)]:
        through(fitting.seats[0].start, fitting.way).fittings.append(fitting)
    return sorted(axes, key=lambda axis: (not axis.machined, -axis.diameter, -len(axis.machined)))


def holes_of(model: Model, piece: Piece) -> Iterator[Seat]:
    shape = Shape(piece, model.parts[piece])
    for hole in shape.part.holes:
        start, end = shape.placed(np.array([hole.start, hole.end]))
        yield Seat(piece, start, end, hole.diameter)


def seat_on(model: Model, piece: Piece, point: Floats, way: Floats) -> Seat:
    """The piece's hole on a line, or else all of the line that lies beside the piece."""
    holes = [
        each
        for each in holes_of(model, piece)
        if on_line(each.start, unit(each.end - each.start), point, way)
    ]
    shape = Shape(piece, model.parts[piece])
    points = (
        np.array([each[1:3] for each in holes]) if holes else shape.placed(shape.solid.vertices)
    )
    levels = (points - point) @ way
    diameter = min((each.diameter for each in holes), default=0)
    return Seat(piece, point + levels.min() * way, point + levels.max() * way, diameter)


def _in_order(seats: Sequence[Seat], way: Floats) -> list[Seat]:
    return sorted(seats, key=lambda seat: round(float(seat.middle @ way), 3))


def _pins(model: Model, weldment: Weldment) -> Iterator[Fitting]:
    """A bolt counts as a pin where it crosses a gap between two of the weldment's pieces."""
    for each in connections_of(model):
        if not isinstance(each, Pinned | Bolted):
            continue
        own = [ply for ply in each.plies if ply.weldment is weldment]
        if len(own) < (1 if isinstance(each, Pinned) else 2):
            continue
        point, way = np.array(each.point), unit(np.array(each.direction, float))
        seats = _in_order([seat_on(model, ply, point, way) for ply in own], way)
        if isinstance(each, Pinned) or (seats[-1].start - seats[0].end) @ way > 1:
            size = each.diameter if isinstance(each, Pinned) else THREADS[each.size].diameter
            spare = [seat.diameter - size for seat in seats if seat.diameter > size]
            yield Fitting("pin", each.shank, seats, way, size, min(spare, default=0.1))


def _shafts(model: Model, weldment: Weldment) -> Iterator[Fitting]:
    housed: dict[Piece, list[Seat]] = {}
    for each in connections_of(model):
        if isinstance(each, Seated) and weldment in (each.housing.weldment, each.shaft.weldment):
            frame = np.asarray((each.lining or each.shaft).frame)
            point, way = frame[:3, 3], frame[:3, 2]
            if each.shaft.weldment is weldment:
                seat = seat_on(model, each.shaft, point, way)
                yield Fitting("stub", each.housing, [seat], way, _girth(model, each.shaft))
            else:
                seats = housed.setdefault(each.shaft, [])
                way = (
                    unit(seats[0].end - seats[0].start) if seats else way
                )  # linings may face apart
                seats.append(seat_on(model, each.housing, point, way))
        elif isinstance(each, Resting) and each.reach and each.piece.weldment is weldment:
            way, centre = np.asarray(each.piece.frame)[:3, 2], np.array(each.points[0])
            if on_line(centre, way, np.asarray(each.piece.frame)[:3, 3], way):
                seat = seat_on(model, each.piece, centre, way)
                yield Fitting("roller", each.other, [seat], way, 2 * each.reach)
    for shaft, seats in housed.items():
        way, once = unit(seats[0].end - seats[0].start), {s.piece: s for s in seats}
        yield Fitting("bearing", shaft, _in_order([*once.values()], way), way, _girth(model, shaft))


def _girth(model: Model, shaft: Piece) -> float:
    if isinstance(part := model.parts[shaft], Turned):
        return max(part.segments, key=lambda step: step.length).diameter
    return float(np.ptp(part.mesh.vertices[:, :2], axis=0).min())


def _empty_pairs(model: Model, weldment: Weldment, taken: Sequence[Fitting]) -> Iterator[Fitting]:
    """Equal holes in line in twin lugs, for a pin that is no part of the machine."""
    lines = [(each.seats[0].start, each.way) for each in taken]
    lines += [
        (np.array(each.point), np.array(each.direction))
        for each in connections_of(model)
        if isinstance(each, Bolted) and any(ply.weldment is weldment for ply in each.plies)
    ]
    twins: dict[object, list[Seat]] = {}
    for piece in weldment.pieces:
        for seat, hole in zip(holes_of(model, piece), model.parts[piece].holes, strict=True):
            is_left = hole.fit and finishings(model.parts[piece])
            if hole.diameter >= LEAST_BORE and hole.through and not (hole.thread or is_left):
                twins.setdefault((model.item_of[piece], hole.diameter), []).append(seat)
    shapes = [Shape(piece, model.parts[piece]) for piece in weldment.pieces]
    for one, other in (pair for same in twins.values() for pair in combinations(same, 2)):
        way, apart = unit(one.end - one.start), np.linalg.norm(one.middle - other.middle)
        if one.piece is other.piece or apart > _WIDEST_CLEVIS:
            continue
        if not on_line(other.start, unit(other.end - other.start), one.start, way):
            continue
        is_filled = any(_lies_in(shape, one) for shape in shapes if shape.piece is not one.piece)
        if not is_filled and not any(on_line(one.start, way, *line) for line in lines):
            seats = [seat_on(model, each.piece, one.start, way) for each in (one, other)]
            yield Fitting("pin", None, _in_order(seats, way), way, one.diameter, _USUAL_CLEARANCE)


def _lies_in(shape: Shape, hole: Seat) -> bool:
    return bool(((shape.box[0] < hole.middle) & (hole.middle < shape.box[1])).all())
