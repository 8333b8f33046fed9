"""The limits of a turned part: its fits, the seats that must run true, and its working lengths."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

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
from cadparts.fabrication.precision import MACHINED
from cadparts.machine.body import Piece
from cadparts.machine.connections.records import Pinned, Seated
from cadparts.machine.model import Model
from cadparts.parts.kinds.toothed import Teeth
from cadparts.parts.kinds.turned import Segment, Turned, stations
from cadparts.parts.shapes.frames import Vector, X, inverse, transform_point

# In mm: either way between bearings; and over size only, where a clip must still go on.
_BEARING_SPACING, _BETWEEN_CLIPS, _PIN_SPAN = 0.1, 0.2, 0.5
_TEETH_GRADE = 8
_SHORT = 0.25  # of its diameter: such a seat gives no direction, so a face must


class Seat(NamedTuple):
    """Steps of one size and fit with only grooves between them, the longest first."""

    side: str  # "segments" or "bores"
    indices: tuple[int, ...]
    start: float
    end: float
    step: Segment

    @property
    def features(self) -> tuple[Hashable, ...]:
        return tuple((self.side, index) for index in self.indices)

    @property
    def grade(self) -> int:
        return grade_of(self.step.fit) if self.step.fit else _TEETH_GRADE

    @property
    def words(self) -> str:
        return _named(self.step, self.side, self.start, self.end)


def is_groove(steps: Sequence[Segment], index: int, inside: bool) -> bool:
    """A narrow, square step that is cut deeper than those on both sides of it."""
    step, sign = steps[index], -1 if inside else 1
    if not 0 < index < len(steps) - 1 or step.taper_to is not None or not step.diameter:
        return False
    before, after = steps[index - 1], steps[index + 1]
    if before.taper_to is not None or after.taper_to is not None:
        return False
    is_deeper = all(sign * (each.diameter - step.diameter) > 0 for each in (before, after))
    return is_deeper and (step.circlip is not None or step.length <= min(6, step.diameter / 2))


def _named(step: Segment, side: str, start: float, end: float) -> str:
    size = f"{'bore ' * (side == 'bores')}Ø{step.diameter:g} {step.fit}".rstrip()
    return f"{size} at {round(start, 1):g} to {round(end, 1):g}"


def _sides(part: Turned) -> dict[str, tuple[Segment, ...]]:
    return {"segments": part.segments, "bores": part.bores}


def step_limits(part: Turned) -> Iterator[Limit]:
    """A circlip's groove is H13 wide, as DIN 471 and 472 have it."""
    for side, steps in _sides(part).items():
        for index, (z, step) in enumerate(stations(steps)):
            if step.fit:
                what = _named(step, side, z, z + step.length)
                yield fitted(what[0].upper() + what[1:], step.diameter, step.fit, (side, index))
            if step.circlip:
                what = f"Width {step.length:g} of the groove at {round(z, 1):g}"
                width = limits(step.length, "H13")
                yield Limit(what, *width, "groove", step.length, features=((side, index),))


def _seats(part: Turned) -> list[Seat]:
    found: list[Seat] = []
    for side, steps in _sides(part).items():
        grooves = {n for n in range(len(steps)) if is_groove(steps, n, side == "bores")}
        for index, (z, step) in enumerate(stations(steps)):
            is_toothed = isinstance(step, Teeth) and side == "segments"
            if index in grooves or not (step.fit or is_toothed):
                continue
            seat, last = (
                Seat(side, (index,), z, z + step.length, step),
                found[-1] if found else None,
            )
            if (
                last
                and index - 1 in grooves
                and (last.side, max(last.indices)) == (side, index - 2)
                and (last.step.diameter, last.step.fit) == (step.diameter, step.fit)
            ):
                indices = sorted((*last.indices, index), key=lambda n: -steps[n].length)
                found[-1] = last._replace(indices=tuple(indices), end=seat.end)
            else:
                found.append(seat)
    return [each for each in found if each.grade <= COARSEST_SEAT and not _is_stub(part, each)]


def _is_stub(part: Turned, seat: Seat) -> bool:
    """The end of a shaft beyond a circlip carries nothing."""
    steps, (index, *others) = _sides(part)[seat.side], seat.indices
    if others or len(steps) < 2 or index not in (0, len(steps) - 1):
        return False
    clip = steps[1 if index == 0 else -2].circlip
    return clip is not None and seat.step.length < seat.step.diameter / 2


def _under_bearings(model: Model, pieces: Sequence[Piece], seats: Sequence[Seat]) -> list[Seat]:
    """Those on which the connections put a bearing or a bush."""
    places = []
    for each in (c for body in model.machine.bodies for c in body.connections):
        if isinstance(each, Seated) and each.lining:
            for side, piece in (("segments", each.shaft), ("bores", each.housing)):
                if piece in pieces:
                    frame = inverse(piece.frame) @ each.lining.frame
                    *_, z = transform_point(frame, model.parts[each.lining].centre)
                    places += [(side, z)] if abs(frame[2, 2]) > 0.999 else []
    return [s for s in seats if any(s.side == at and s.start <= z <= s.end for at, z in places)]


def _datum_seats(seats: Sequence[Seat], borne: Sequence[Seat]) -> list[Seat]:
    """Two that are far enough apart to make an axis between them, or else the finest."""
    exact = [each for each in seats if each.step.fit and not isinstance(each.step, Teeth)]
    finest = [each for each in exact if each.grade == min(other.grade for other in exact)]
    pairs = [each for each in borne if sum(o.step.fit == each.step.fit for o in borne) > 1]
    for among in (pairs, borne, finest):
        for side in ("segments", "bores"):
            alike = [each for each in among if each.side == side]
            if len(alike) > 1 and alike[-1].end - alike[0].start > alike[0].step.diameter / 2:
                return [alike[0], alike[-1]]
    return sorted(finest, key=lambda each: each.start - each.end)[:1]


def _shoulders(part: Turned, seat: Seat) -> Iterator[tuple[float, float, int]]:
    """Those that something on the seat can be pushed against: z, a radius, and the way it looks."""
    steps, sign = _sides(part)[seat.side], -1 if seat.side == "bores" else 1
    for index, z, way in (
        (min(seat.indices) - 1, seat.start, 1),
        (max(seat.indices) + 1, seat.end, -1),
    ):
        if 0 <= index < len(steps):
            other = steps[index]
            diameter = other.taper_to if way > 0 and other.taper_to is not None else other.diameter
            if sign * (diameter - seat.step.diameter) > 0:
                yield z, diameter / 2, way


def _abutment(part: Turned, seat: Seat) -> Vector | None:
    """Its highest shoulder; or else the wall of a groove beside it, on which the circlip bears."""
    radius, steps = seat.step.diameter / 2, _sides(part)[seat.side]
    for z, *_ in sorted(_shoulders(part, seat), key=lambda each: -abs(each[1] - radius)):
        return 0, radius, z
    for index, z, way in (
        (min(seat.indices) - 1, seat.start, -1),
        (max(seat.indices) + 1, seat.end, 1),
    ):
        if 0 <= index < len(steps) and steps[index].circlip:
            return 0, radius, z + way * steps[index].length
    return None


def _face_beside(part: Turned, seat: Seat, letter: str) -> Datum:
    """The shoulder of a spigot, or else the nearer end."""
    inner = seat.step.diameter / 2
    z, outer, way = next(_shoulders(part, seat), (0, 0, 0))
    if seat.side == "bores" or not way:
        is_first = seat.start + seat.end < part.length
        z, way, end = (0, -1, 0) if is_first else (part.length, 1, -1)
        is_open = part.bores and (is_first or sum(s.length for s in part.bores) > z - 1e-6)
        inner, outer = (
            part.bores[end].diameter / 2 if is_open else 0,
            part.segments[end].diameter / 2,
        )
    radii = [inner + share * (outer - inner) for share in (0.5, 0.75)]
    return Datum(letter, (), tuple((0, r, z) for r in radii), (0, 0, way))


def running_true(model: Model, pieces: Sequence[Piece], part: Turned) -> Iterator[Limit | Datum]:
    """Seats that work together each get a run-out, to the axis of those that carry the part."""
    seats = _seats(part)
    chosen = _datum_seats(seats, _under_bearings(model, pieces, seats))
    across = [h for h in part.holes if h.fit and abs(h.direction[2]) < 1e-6]
    if not chosen or len(seats) + len(across) < 2:
        return
    yield from (Datum(letter, seat.features) for letter, seat in zip("AB", chosen, strict=False))
    axis: tuple[str, ...] = ("A-B",) if chosen[1:] else ("A",)
    first = chosen[0]
    if not chosen[1:] and first.end - first.start < _SHORT * first.step.diameter:
        yield _face_beside(part, first, "B")
        axis = "B", "A"
    for seat in (each for each in seats if chosen[1:] or each is not first):
        zone = zone_for(seat.step.diameter, seat.grade)
        yield geometric("run-out", seat.words, zone, seat.features, axis)
    for hole in across:
        named, zone = f"bore Ø{hole.diameter:g} {hole.fit}", zone_for(hole.depth, 8)
        yield geometric("perpendicularity", named, zone, (hole,), axis[-1:])
    ends = [at for seat in chosen if (at := _abutment(part, seat))]
    if len(ends) == 2 and ends[0][2] != ends[1][2]:
        yield _along("bearing spacing", ends[0], ends[1], _BEARING_SPACING, _BEARING_SPACING)


def _along(name: str, first: Vector, second: Vector, under: float, over: float) -> Limit:
    """A distance along the axis, between points that may lie at different radii."""
    axial = distance(name, ((0, 0, first[2]), (0, 0, second[2])), X, MACHINED, under, over)
    return replace(axial, start=first, end=second)


def retained_lengths(model: Model, pieces: Sequence[Piece], part: Turned) -> Iterator[Limit]:
    """What a pin or a shaft must span, between the things that keep it in."""
    steps = stations(part.segments)
    if len(grooves := [(z, step) for z, step in steps if step.circlip]) > 1:
        (z, first), (far, last) = grooves[0], grooves[-1]
        ends = (0, first.diameter / 2, z), (0, last.diameter / 2, far + last.length)
        yield _along("span over circlips", *ends, 0, _BETWEEN_CLIPS)
    connections = (each for body in model.machine.bodies for each in body.connections)
    pins = (
        each.shank if isinstance(each, Pinned) else each.shaft
        for each in connections
        if isinstance(each, Pinned | Seated)
    )
    crossing = [h.start[2] for h in part.holes if h.through and abs(h.direction[2]) < 1e-6]
    if grooves or len(crossing) != 1 or not any(pin in pieces for pin in pins):
        return
    (z,) = crossing
    heads = [
        (0.0, min(step.diameter, before.diameter) / 2, level)
        for (_, before), (level, step) in pairwise(steps)
        if (before.diameter - step.diameter) * (z - level) > 0
        and max(before.diameter, step.diameter) == part.widest
    ]
    if heads and abs(z - heads[0][2]) > part.length / 3:
        yield _along("pin span", heads[0], (0, 0, z), 0, _PIN_SPAN)
