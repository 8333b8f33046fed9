"""The limits that pins, shafts and rollers set, and those of bores that are cut after welding."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from string import ascii_uppercase

import numpy as np

from cadparts.catalog.fits import limits
from cadparts.fabrication.weldment_limits.axes import (
    LEAST_BORE,
    PARALLEL,
    Axis,
    Fitting,
    Seat,
    seat_of,
)
from cadparts.fabrication.weldment_limits.limit import Place, WeldmentLimit, formed, named, sized
from cadparts.machine.body import Piece
from cadparts.machine.machining import Surface
from cadparts.parts.shapes.arrays import Floats, across, cross, unit
from cadparts.structure.solids.solid import Shape

# All in mm, and common practice.
_END_ROOM = 0.5  # that `cad.pin` leaves between its washer and its clip
_SET = 1.0  # what a welder holds with a rod and a tape, up to a metre
_BARE_BEARINGS = 0.2
_TRUE = {"mill": 0.05, "lathe": 0.05, "bench": 0.1}
_BORED_CENTRES = 0.1
_LOOSEST_SEAT = 9  # the grade of ISO 286, beyond which a bore only clears something


def of_fittings(axes: Sequence[Axis], others: Sequence[Shape]) -> Iterator[WeldmentLimit]:
    """`others` are the machine's pieces that are not in the weldment."""
    for axis in axes:
        for fitting in axis.fittings:
            yield from _gaps(fitting, others)
            yield from _in_line(axis, fitting)
        yield from _across_fittings(axis)
        yield from _rough_in_line(axis)
    yield from _centres(axes)


def datum_letters(axes: Sequence[Axis]) -> dict[Axis, str]:
    """Of those that are machined. I, O and Q are not used, nor the letters of the directions."""
    letters = [each for each in ascii_uppercase if each not in "IOQXYZ"]
    machined = (axis for axis in axes if axis.machined)
    return {a: letters[n % 20] * (1 + n // 20) for n, a in enumerate(machined)}


def is_a_seat(surface: Surface) -> bool:
    return int("".join(filter(str.isdigit, surface.finishing.fit))) <= _LOOSEST_SEAT


def datum_of(axis: Axis) -> Surface:
    """The surface from which the rest of a machined axis is set: its largest, closest bore."""
    return min(
        axis.machined,
        key=lambda s: (not is_a_seat(s), s.finishing.kind != "bore", -s.finishing.diameter),
    )


def _along(seats: Sequence[Seat], way: Floats) -> Place:
    ends = sorted((end for seat in seats for end in seat[1:3]), key=lambda end: float(end @ way))
    return Place(tuple(dict.fromkeys(seat.piece for seat in seats)), ends[0], ends[-1], way)


def _gaps(fitting: Fitting, others: Sequence[Shape]) -> Iterator[WeldmentLimit]:
    for one, other in pairwise(fitting.seats):
        place = Place((one.piece, other.piece), one.end, other.start, fitting.way)
        if (other.start - one.end) @ fitting.way < 1:
            continue
        pair, is_pin = named(place.pieces), fitting.kind == "pin"
        what = f"{pair}: {'gap' if is_pin else 'bearing spacing'}"
        play = _play(place, max(one.diameter, fitting.diameter), fitting, others)
        if play is None and not is_pin:
            yield sized(what, "gap", place, -_SET, _SET, "welding", "What lies between is loose")
        elif play is None:
            why = "No less, for what it takes; no more, for the pin"
            yield sized(what, "gap", place, 0, _END_ROOM, "welding", why)
        else:
            under, why = min(math.floor(5 * play + 0.2) / 10, _SET), with_play(play)
            yield sized(what, "gap", place, -under, _END_ROOM, "welding", why)


def with_play(play: float) -> str:
    return f"Its mate has {round(play, 1):g} of play" if play > 0.05 else "Its mate has no play"


def _play(gap: Place, bore: float, fitting: Fitting, others: Sequence[Shape]) -> float | None:
    """What the parts on the pin leave of a gap. None, if they do not fill half of it."""
    low, high = np.minimum(gap.start, gap.end) - bore, np.maximum(gap.start, gap.end) + bore
    near = [
        shape
        for shape in others
        if shape.piece is not fitting.mate and ((shape.box[0] < high) & (low < shape.box[1])).all()
    ]
    filled = 0.0
    for aside in (*across(gap.way), *-across(gap.way)):
        for reach in (bore / 2 + 1.5, 0.75 * bore):
            spans = [s for each in near for s in each.spans(gap.start + reach * aside, gap.way)]
            inside = [(a, b) for a, b in spans if a > -0.1 and b < gap.length + 0.1]
            filled = max(filled, float(np.ptp(inside or [(0, 0)])))
    return max(gap.length - filled, 0) if filled > gap.length / 2 else None


def _in_line(axis: Axis, fitting: Fitting) -> Iterator[WeldmentLimit]:
    place = _along(fitting.seats, fitting.way)
    if len(place.pieces) > 1 and not axis.machined:
        what = f"{named(place.pieces)}: holes in line"
        if fitting.kind == "pin":
            why = f"A Ø{round(fitting.diameter, 1):g} pin must pass by hand"
            yield formed(what, "coaxiality", place, fitting.clearance, "welding", why)
        else:
            why = "The shaft must turn by hand"
            yield formed(what, "coaxiality", place, _BARE_BEARINGS, "welding", why)


def _across_fittings(axis: Axis) -> Iterator[WeldmentLimit]:
    """Two pins, stubs or rollers on one line, as on the two sides of a machine."""
    each = sorted(axis.fittings, key=lambda fitting: float(fitting.seats[0].middle @ axis.way))
    if len(each) < 2 or axis.machined:
        return
    if any(fitting.kind == "pin" and len(fitting.seats) < 2 for fitting in each):
        return  # each only locks what slides in its own socket
    first, last = (_along(fitting.seats, axis.way) for fitting in (each[0], each[-1]))
    if not set(first.pieces).isdisjoint(last.pieces) or (last.start - first.end) @ axis.way < 1:
        return
    whole = _along(axis.seats, axis.way)
    name = named([first.pieces[0], last.pieces[0]]).removesuffix(" pair")
    why = "Both sides must work on one line"
    yield formed(f"{name}: the two sides in line", "coaxiality", whole, _SET, "welding", why)
    why = "It sets the width of what goes on"
    if each[0].kind == "stub":
        yield sized(f"{name}: over the ends", "span", whole, -_SET, _SET, "welding", why)
    elif each[0].kind == "pin":
        # The eyes bear on the far faces of the two inner plies.
        seats = [s for s in axis.seats if s.piece in (*first.pieces, *last.pieces)]
        inner = seats[len(each[0].seats) - 1], seats[-len(each[-1].seats)]
        place = _along(inner, axis.way)
        name = named(place.pieces).removesuffix(" pair")
        yield sized(f"{name}: pin span", "span", place, -_SET, _SET, "welding", why)


def _allowance(axis: Axis) -> float:
    """The least in its bores, on a diameter."""
    bores = (s.finishing for s in axis.machined if s.finishing.kind == "bore")
    left = (each.diameter - each.rough for each in bores)
    return min(left, default=math.inf)


def _rough_in_line(axis: Axis) -> Iterator[WeldmentLimit]:
    rough = [seat_of(each) for each in axis.machined if each.finishing.rough]
    if len({seat.piece for seat in rough}) > 1 and _allowance(axis):
        place = _along(rough, axis.way)
        what, why = f"{named(place.pieces)}: rough bores in line", "So that they clean up"
        yield formed(what, "coaxiality", place, min(_allowance(axis) / 2, _SET), "welding", why)


def _between(one: Axis, other: Axis) -> Place:
    """The shortest way from one line to the other."""
    start, normal = one.seats[0].middle, cross(one.way, other.way)
    apart = other.point - start
    if abs(one.way @ other.way) > PARALLEL:
        run = apart - one.way * (apart @ one.way)
    else:
        start = start + one.way * (cross(apart, other.way) @ normal) / (normal @ normal)
        run = unit(normal) * (apart @ unit(normal))
    return Place((_holder(one), _holder(other)), start, start + run, unit(run))


def _holder(axis: Axis) -> Piece:
    return datum_of(axis).piece if axis.machined else axis.pieces[0]


def _centres(axes: Sequence[Axis]) -> Iterator[WeldmentLimit]:
    """Each main axis is tied to its nearest parallel neighbour, so that no chain closes."""
    largest = max((axis.diameter for axis in axes), default=0)
    main = [a for a in axes if a.diameter >= max(LEAST_BORE, min(largest / 2, 20))]
    tied = {axis: {axis} for axis in main}
    pairs = [pair for pair in combinations(main, 2) if abs(pair[0].way @ pair[1].way) > PARALLEL]
    for one, other in sorted(pairs, key=lambda pair: round(_between(*pair).length, 2)):
        if other in tied[one]:
            continue
        tied |= dict.fromkeys(joined := tied[one] | tied[other], joined)
        if set(one.pieces) & set(other.pieces):  # that piece's own drawing gives it
            continue
        place, spare = _between(one, other), min(_allowance(one), _allowance(other))
        what = f"{named(place.pieces)}: centres"
        if one.machined and other.machined:
            within, why = min(spare / 4, _SET) or _SET / 2, "So that the bores clean up"
        else:
            within, why = _SET * math.ceil(place.length / 1000), "It sets where the loads act"
        yield sized(what, "centres", place, -within, within, "welding", why)


def of_bores(axes: Sequence[Axis], surfaces: Sequence[Surface]) -> Iterator[WeldmentLimit]:
    for surface in surfaces:
        if (made := surface.finishing).fit:
            seat, size = seat_of(surface), round(made.diameter, 3)
            place = _along([seat], unit(seat.end - seat.start))
            what = f"{surface.piece.part.name}: {made.kind} Ø{size:g} {made.fit}"
            ends = limits(made.diameter, made.fit)
            yield WeldmentLimit(what, *ends, "machining", "diameter", (place,), size, "ISO 286")
    letters = datum_letters(axes)
    for axis, letter in letters.items():
        for each in axis.machined:
            if each is not datum_of(axis) and is_a_seat(each):
                made, place = each.finishing, _along([seat_of(each)], axis.way)
                what = f"{each.piece.part.name}: Ø{round(made.diameter, 2):g}"
                within, why = _TRUE[each.on], "These seats work together"
                if made.kind == "seat":
                    what = f"{what}, run-out to {letter}"
                    yield formed(what, "run-out", place, within, "machining", why, letter)
                else:
                    what = f"{what}, coaxial with {letter}"
                    yield formed(what, "coaxiality", place, within, "machining", why, letter)
        if letter != "A":
            yield from _to_the_first(next(iter(letters)), axis, letter)


def _to_the_first(first: Axis, axis: Axis, letter: str) -> Iterator[WeldmentLimit]:
    why, between = "Their shafts work together", _between(first, axis)
    if between.length > _BORED_CENTRES:
        what = f"Centres of A and {letter}"
        yield sized(what, "centres", between, -_BORED_CENTRES, _BORED_CENTRES, "machining", why)
    place, within = _along([seat_of(datum_of(axis))], axis.way), _TRUE[datum_of(axis).on]
    if (cosine := abs(first.way @ axis.way)) > PARALLEL:
        what = f"Axis {letter}, parallel to A"
        yield formed(what, "parallelism", place, within, "machining", why, "A")
    elif cosine < 1e-3:
        what = f"Axis {letter}, square to A"
        yield formed(what, "perpendicularity", place, within, "machining", why, "A")
