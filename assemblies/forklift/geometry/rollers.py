"""The rollers and wear pads that guide the carriage and the inner mast, and the stops for them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from assemblies.forklift.geometry.turned_rollers import roller_stub, turned_roller
from assemblies.forklift.sizing.layout import WEAR_PLASTIC, Layout
from assemblies.forklift.sizing.layout.guides import (
    AXIAL_CLEARANCE,
    PAD_PLAY,
    PAD_SHIMS,
    PAD_WEAR,
    SHIM,
    SPIGOT,
    Rail,
    roller_play,
)
from cadparts.cad import (
    BOTH_SIDES,
    SIDE,
    Bought,
    Frame,
    Piece,
    Plate,
    Segment,
    Turned,
    Vector,
    Y,
    Z,
    against,
    along,
    at,
    bolt,
    drill,
    held_by,
    rectangle,
    rests_on,
    rolls_on,
    scaled,
    turn,
    turns_in,
)
from cadparts.cad.bearings import ball_bearing
from cadparts.cad.fasteners import shim
from cadparts.cad.lifting import combined_bearing
from cadparts.cad.shafts import add_circlips
from cadparts.design import hypot, round_bar, round_up
from cadparts.design.lifting import RAIL_SETS, ROLLERS

WIDEST_STOP = 200


@dataclass(frozen=True)
class Track:
    """The rails that a carriage runs in, and what it lands on if its chains go slack."""

    rails: list[Piece]
    lower_stops: list[Piece]


@dataclass(frozen=True)
class Guided:
    """One side of what moves: its `seats`, lower then upper, face a rail's web across a gap."""

    seats: Sequence[Piece]
    side: int
    seat_y: float
    web_y: float
    rail: Piece
    rating: float

    def point(self, from_web: float, z: float) -> Vector:
        return 0, self.side * (self.web_y - from_web), z

    def inwards(self, from_web: float, z: float) -> Frame:
        return at(*self.point(from_web, z), along(scaled(Y, -self.side)))

    @property
    def gap(self) -> float:
        return round(self.web_y - self.seat_y, 6)


def roller_heights(layout: Layout) -> dict[str, float]:
    return {"lower": layout.lower_roller_z, "upper": layout.upper_roller_z}


def add_carriage_guides(plate: Piece, side: int, track: Track, layout: Layout) -> Piece:
    """Two rollers, of which it gives the upper. Slack chains let the lower onto its stop."""
    rail, stop = (each[BOTH_SIDES.index(side)] for each in (track.rails, track.lower_stops))
    roller = layout.roller
    rating = roller.on_inner if layout.is_two_stage else roller.on_outer
    guided = Guided([plate] * 2, side, layout.side_plate_outer_y, layout.inner_web_y, rail, rating)
    lower, upper = add_guides(guided, layout)
    rated = roller.bearing or ROLLERS[RAIL_SETS[layout.stock.rail_set].bearing]
    centre, radius = guided.point(layout.landing_at, layout.lower_roller_z), roller.diameter / 2
    rolls_on(lower, stop, centre, radius, [against(Z)], within=12, rating=rated.static_rating)
    return upper


def add_guides(guided: Guided, layout: Layout) -> list[Piece]:
    """Gives the rollers, lower then upper. Each has a wear pad beside it."""
    roller, pieces = layout.roller, []
    add_roller = _add_turned if roller.bearing else _add_combined
    square, inwards = hypot(1, roller.slope), -guided.side * roller.slope
    ways = [(way / square, -inwards / square, 0) for way in BOTH_SIDES]  # square to each flange
    levels = zip(guided.seats, roller_heights(layout).items(), layout.seats.pad_zs, strict=True)
    for seat, (level, z), pad_z in levels:
        pieces.append(add_roller(guided, seat, level, z, layout))
        centre = guided.point(roller.tread_at + roller.slope * roller.diameter / 2, z)
        radius = square * roller.diameter / 2
        rolls_on(pieces[-1], guided.rail, centre, radius, ways, rating=guided.rating)
        _add_wear_pad(guided, seat, level, pad_z, layout)
    return pieces


def _add_combined(guided: Guided, seat: Piece, level: str, z: float, layout: Layout) -> Piece:
    assert seat.weldment is not None
    listed, stub = ROLLERS[RAIL_SETS[layout.stock.rail_set].bearing], layout.roller.stub
    drill(seat, guided.point(0, z), scaled(Y, -guided.side), stub, fit="H8")
    bearing = combined_bearing(listed, layout.roller.diameter + 0.4)
    place = guided.inwards(max(guided.gap - listed.hub_height, AXIAL_CLEARANCE), z)
    piece = seat.weldment.add(bearing, place, role=f"roller, {level}", side=guided.side)
    seat.weldment.weld(piece, seat, stub, kind="plug", note="from behind, with the ring taken off")
    return piece


def _add_turned(guided: Guided, seat: Piece, level: str, z: float, layout: Layout) -> Piece:
    """From the seat outwards: the stub's shoulder, shims, the bearing and a circlip."""
    roller, body, side = layout.roller, seat.body, guided.side
    assert seat.weldment is not None and roller.bearing and isinstance(seat.part, Plate)
    near, far = (roller.bearing_at + way * roller.bearing.width / 2 for way in (-1, 1))
    drill(seat, guided.point(0, z), scaled(Y, -side), SPIGOT + 0.2)
    part = roller_stub(roller, guided.gap - far - SHIM, seat.part.thickness - 1, layout.steel())
    end = guided.gap + seat.part.thickness - 1 - part.length
    stub = seat.weldment.add(part, guided.inwards(end, z), role=f"stub, {level}", side=side)
    seat.weldment.weld(stub, seat, note="round the shoulder")
    add_circlips(stub)
    play = roller_play(roller.slope)
    shims = _shim_pack(roller.bearing.bore, roller.shoulder, f"{play:g} mm across the flanges")
    body.add(shims, guided.inwards(far, z), role="shims", of=stub)
    bearing = ball_bearing(roller.bearing, sealed=True)
    lining = body.add(bearing, guided.inwards(near, z), role="bearing", of=stub)
    part, start = turned_roller(roller, layout.outer.section)
    wheel = body.add(part, guided.inwards(start, z), role="wheel", of=stub)
    rating = roller.bearing.static_rating
    turns_in(stub, wheel, lining, thrust=(Y, against(Y)), alone=True, locked=True, rating=rating)
    return wheel


def _shim_pack(bore: float, outside: float, play: str) -> Bought:
    order = (
        f"Steel shims {bore + 0.4:g} x {outside:g}: two each of 0.5 and 1 mm. Fit those that leave "
        f"a play of {play}"
    )
    ring = shim(bore + 0.4, outside, SHIM)
    return replace(ring, name=f"{bore:g}x{outside:g} shim pack", order=order)


def _add_wear_pad(guided: Guided, seat: Piece, level: str, z: float, layout: Layout) -> None:
    """Its spigot is a push fit in the seat, and the rail that it faces keeps it there."""
    assert isinstance(seat.part, Plate)
    diameter, shoulder = layout.guides.pad_diameter, round(2 * layout.seats.pad_radius)
    length, outwards = guided.gap - PAD_PLAY - SHIM, scaled(Y, guided.side)
    steps = Segment(diameter, length), Segment(SPIGOT, SHIM + min(seat.part.thickness - 1, 14))
    notes = (
        f"Measure its hole in the weldment, and turn the Ø{SPIGOT} spigot to a push fit there, but "
        f"no larger than Ø{SPIGOT + 0.3:g}, for its shims.",
        f"Shim it when it has worn by {PAD_WEAR} mm, and renew it when {PAD_SHIMS} mm of shims "
        "will not do.",
    )
    bar = round_bar(round_up(diameter + 1, 10))
    part = Turned("Wear pad", steps, chamfer=1, bar=bar, material=WEAR_PLASTIC, notes=notes)
    drill(seat, guided.point(0, z), against(outwards), SPIGOT)
    pad = seat.body.add(
        part, guided.inwards(PAD_PLAY, z), role=f"wear pad, {level}", side=guided.side
    )
    shims = _shim_pack(SPIGOT, shoulder, f"{PAD_PLAY:g} mm at the web")
    seat.body.add(shims, guided.inwards(guided.gap - SHIM, z), role="shims", of=pad)
    rating = layout.guides.pad_rating
    held_by(pad, seat, guided.point(guided.gap - SHIM - 2, z), rating=rating)
    rests_on(pad, guided.rail, guided.point(PAD_PLAY, z), outwards, rating=rating)


def add_stop(
    plies: list[Piece], row: Rail, side: int, web_y: float, z: float, role: str, layout: Layout
) -> Piece:
    """A block on the web, clear of its root radii, that reaches under a roller.

    It is bolted beside the flanges, where the web is stiff, through `plies` that end with the rail.
    """
    width, thickness = min(round(row.flat - 2), WIDEST_STOP), layout.stop_plate
    block = Plate(
        "Bolted stop", rectangle(width, layout.stop_height), thickness, material=layout.steel()
    )
    place = at(0, side * (web_y - thickness / 2), z, SIDE)
    if side < 0:  # so that both are tapped from the same face
        place = place @ turn(Y, 180)
    stop = plies[-1].body.add(block, place, role=role, side=side)
    size = "M8" if width < 50 else "M10" if layout.spec.capacity <= 2000 else "M12"
    for way in BOTH_SIDES:
        line = (way * max(round(width / 2 - 16), round(width / 4)), 0, z)
        bolt(size, line, scaled(Y, -side), [*plies, stop], tapped=True)
    return stop
