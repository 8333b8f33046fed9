"""The limits of holes and keyways: fits, working centres and squareness."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, product

import numpy as np

from cadparts.catalog.fits import limits
from cadparts.fabrication.gauging.records import (
    COARSEST_SEAT,
    Datum,
    Limit,
    distance,
    fitted,
    geometric,
    grade_of,
    zone_for,
)
from cadparts.fabrication.precision import DRILLED, MACHINED
from cadparts.machine.body import Piece
from cadparts.machine.connections.records import Pinned, Seated, StrutEnd, Tie
from cadparts.machine.model import Model
from cadparts.parts.kinds.bent import Bent
from cadparts.parts.kinds.features import Hole, Pocket
from cadparts.parts.kinds.part import Part
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.turned import Turned, stations
from cadparts.parts.shapes.contours import Circle, contours_of
from cadparts.parts.shapes.frames import (
    ORIGIN,
    Vector,
    Z,
    inverse,
    offset,
    transform_direction,
    transform_point,
)

CUT_TOLERANCE = {"laser": 0.5, "plasma": 1.5}
_BORED_CENTRES, _DRILLED_CENTRES = 0.1, 0.3  # mm either way, for each metre or part of one
_LEAST_SEAT = 12  # a smaller fitted hole is for a dowel
_SQUARE = 1 - 1e-6


def round_windows(part: Part) -> list[Hole]:
    """Those of a flat plate's outline, as holes that are cut."""
    if not isinstance(part, Plate) or isinstance(part, Bent):
        return []
    z, half = round(part.outline.Center().z, 9), part.thickness / 2
    circles = (each for each in contours_of(part.outline)[1:] if isinstance(each, Circle))
    return [
        Hole((c.x, c.y, z - half), (c.x, c.y, z + half), round(2 * c.radius, 4), cut=True)
        for c in circles
    ]


def _named(hole: Hole) -> str:
    return f"Ø{hole.diameter:g} {hole.fit}"


def hole_fits(part: Part) -> Iterator[Limit]:
    fits = [hole for hole in part.holes if hole.fit]
    for words in dict.fromkeys(map(_named, fits)):
        first, *others = alike = [hole for hole in fits if _named(hole) == words]
        what = f"Bore {words}" + (f", {len(alike)} places" if others else "")
        yield replace(fitted(what, first.diameter, first.fit, first), features=tuple(alike))


def _off_axis(hole: Hole, point: Vector) -> float:
    return float(np.linalg.norm(np.cross(np.subtract(point, hole.start), hole.direction)))


def _parallel(first: Vector, second: Vector) -> bool:
    return bool(abs(np.dot(first, second)) > _SQUARE)


def _axes_through(model: Model, piece: Piece) -> Iterator[tuple[Vector, Vector | None]]:
    """A point on each pin or shaft that works in the piece, and its direction if that is known."""
    for each in (c for body in model.machine.bodies for c in body.connections):
        if isinstance(each, Pinned) and piece in each.plies:
            yield each.point, each.direction
        elif isinstance(each, Seated) and piece is each.housing:
            frame = (each.lining or each.shaft).frame
            yield transform_point(frame, ORIGIN), transform_direction(frame, Z)
        elif isinstance(each, Tie):
            ends = (end for end in each.path if isinstance(end, StrutEnd))
            yield from ((end.point, None) for end in ends if end.body is piece.body)
    for weld in piece.weldment.welds if piece.weldment else ():
        if piece in (weld.first, weld.second):  # an arm's hub, or a lug's boss
            other = weld.second if piece is weld.first else weld.first
            if isinstance(other.part, Turned) and any(
                s.fit for s in (*other.part.segments, *other.part.bores)
            ):
                yield transform_point(other.frame, ORIGIN), transform_direction(other.frame, Z)


def working_holes(model: Model, pieces: Sequence[Piece], part: Part) -> list[Hole]:
    """Those with a fit, and those in which a connection puts a pin or a shaft: one to an axis."""
    axes: list[tuple[Vector, Vector | None]] = []
    holes = [hole for hole in (*part.holes, *round_windows(part)) if not hole.thread]
    for piece in pieces if len(holes) > 1 else ():
        into = inverse(piece.frame)
        for point, way in _axes_through(model, piece):
            axes.append((transform_point(into, point), way and transform_direction(into, way)))
    found: list[Hole] = []
    for hole in sorted(holes, key=lambda each: (not each.fit, -each.diameter)):
        on_one = (
            _off_axis(hole, at) < 0.05 and _parallel(hole.direction, way or hole.direction)
            for at, way in axes
        )
        if (hole.fit or any(on_one)) and not any(_are_coaxial(hole, other) for other in found):
            found.append(hole)
    return found


def _are_coaxial(first: Hole, second: Hole) -> bool:
    return _parallel(first.direction, second.direction) and _off_axis(first, second.start) < 0.01


def centres(holes: Sequence[Hole], process: str) -> Iterator[Limit]:
    """Each is tied to the nearest of those before it, so that no distance is given twice."""
    tied, waiting = list(holes[:1]), list(holes[1:])
    while waiting:
        pairs = [(a, b) for a, b in product(tied, waiting) if _parallel(a.direction, b.direction)]
        if not pairs:
            tied.append(waiting.pop(0))
            continue
        first, second = min(pairs, key=lambda pair: round(_off_axis(pair[0], pair[1].start), 3))
        waiting.remove(second)
        tied.append(second)
        depth = float(np.dot(np.subtract(first.start, second.start), first.direction))
        ends = first.start, offset(second.start, first.direction, depth)
        is_bored, metres = bool(first.fit and second.fit), math.ceil(math.dist(*ends) / 1000)
        either_way = (_BORED_CENTRES if is_bored else _DRILLED_CENTRES) * metres
        if first.cut or second.cut:
            either_way = max(either_way, CUT_TOLERANCE[process])
        name, step = ("bore centres", MACHINED) if is_bored else ("pin centres", DRILLED)
        found = distance(name, ends, first.direction, step, either_way, either_way)
        yield replace(found, features=(first, second))


def in_line(part: Part) -> Iterator[Limit | Datum]:
    """A plate's bores are square to its face. In any other part, two on one axis are coaxial."""
    seats = [h for h in part.holes if h.fit and grade_of(h.fit) <= COARSEST_SEAT]
    seats = [hole for hole in seats if hole.diameter >= _LEAST_SEAT]
    if isinstance(part, Plate) and not isinstance(part, Bent):
        if square := [hole for hole in seats if _parallel(hole.direction, Z)]:
            first = square[0]
            blind = [hole.direction[2] for hole in square if not hole.through]
            way = -math.copysign(1, blind[0]) if blind else 1.0
            box, z = part.outline.BoundingBox(), part.outline.Center().z + way * part.thickness / 2
            shares = (0.1, 0.25, 0.75, 0.9)
            points = tuple((box.xmin + s * box.xlen, box.ymin + s * box.ylen, z) for s in shares)
            yield Datum("A", (), points, (0, 0, way))
        for words in dict.fromkeys(map(_named, square)):
            first, *_ = alike = tuple(hole for hole in square if _named(hole) == words)
            yield geometric(
                "perpendicularity", f"bore {words}", zone_for(first.diameter, 8), alike, ("A",)
            )
        return
    pairs = (pair for pair in combinations(seats, 2) if _are_coaxial(*pair))
    letters: dict[Hole, str] = {}
    for first, second in pairs:
        if any(_are_coaxial(first, other) and other != first for other in letters):
            continue
        if first not in letters:
            letters[first] = chr(ord("A") + len(letters))
            yield Datum(letters[first], (first,))
        zone = zone_for(second.diameter, 8)
        yield geometric("coaxiality", f"bore {_named(second)}", zone, (second,), (letters[first],))


def keyway_limits(part: Part, pocket: Pocket) -> Iterator[Limit]:
    """Of one at +x: its width, and its floor from the far side of the shaft or of the bore.

    Its depth may be over size by what DIN 6885 allows, from memory.
    """
    (inner, *_, near), (outer, half, far) = pocket.low, pocket.high
    z, width, in_shaft = (near + far) / 2, 2 * half, inner > 0
    if isinstance(part, Turned):
        steps = stations(part.segments if in_shaft else part.bores)
        radius = [step.diameter / 2 for start, step in steps if start <= z][-1]
    else:
        radius = max(
            (h.diameter / 2 for h in part.holes if _off_axis(h, (0, 0, z)) < 0.01), default=0
        )
    floor, over = inner if in_shaft else outer, 0.1 if width <= 6 else 0.2 if width <= 32 else 0.3
    ends = (floor, -half, z), (floor, half, z)
    what = f"Keyway at {round(z):g}: width {width:g} {pocket.fit}"
    yield Limit(
        what, *limits(width, pocket.fit), "keyway", width, "", pocket.fit, *ends, Z, (pocket,)
    )
    if radius:
        name = f"keyway at {round(z):g}: floor to far side"
        ends, allowed = ((-radius, 0, z), (floor, 0, z)), (over, 0) if in_shaft else (0, over)
        found = distance(name, ends, Z, 0.01, *allowed)
        yield replace(found, kind="keyway", name="", features=(pocket,))
