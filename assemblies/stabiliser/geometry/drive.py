"""The drive in one arm: from the gearbox's stub, through the chain, to the wheel."""

from dataclasses import replace
from typing import NamedTuple

from assemblies.stabiliser.geometry import tractor
from assemblies.stabiliser.geometry.arm import SHOE, Arm, across
from assemblies.stabiliser.sizing.layout import (
    BAR_STEEL,
    CLIP_END,
    COUPLING_STEEL,
    HUB_FLANGE,
    HUB_KEY_LENGTH,
    HUB_LENGTH,
    INPUT_SEAT,
    SEAL_RELIEF,
    SHAFT_STEEL,
    SPROCKET_YIELD,
    WHEEL_DISC,
    Layout,
)
from assemblies.stabiliser.sizing.rules.drive import CHAIN_PROOF
from cadparts.cad import (
    SIDE,
    Body,
    Frame,
    Piece,
    Segment,
    Spot,
    Turned,
    X,
    Y,
    Z,
    against,
    at,
    bolt,
    held_by,
    hex_nut,
    scaled,
    tie,
    transform_direction,
    turn,
    turns_in,
    washer,
)
from cadparts.cad.bearings import ball_bearing, lip_seal
from cadparts.cad.drives import chain_loop, sprocket
from cadparts.cad.fasteners import bolt_circle
from cadparts.cad.shafts import (
    add_circlips,
    add_key,
    bearing_seat,
    circlip_end,
    hub_seat,
    seal_land,
    spacer,
    stepped_shaft,
    threaded,
)
from cadparts.design.joints import THREADS

SPROCKET_STEEL = f"1045 hardened and tempered to a yield strength of {SPROCKET_YIELD} MPa or more"
TEMPERED = "Buy the bar tempered to a yield strength of 900 MPa and a tensile strength of 1080."


class Shaft(NamedTuple):
    shaft: Piece
    sprocket: Piece


def add_drive(body: Body, arm: Arm, gearbox: Piece, layout: Layout, side: int) -> Piece:
    """Gives the wheel."""
    driver = _add_input_shaft(arm.input_housings, gearbox, layout, side)
    driven, wheel = _add_wheel_shaft(arm.wheel_housings, layout, side)
    y, length, teeth = side * layout.chain_y, layout.arm_length, (layout.stock.teeth,) * 2
    loop = chain_loop(layout.chain, layout.links, teeth, length, SHOE)
    chain = body.add(loop, at(y=y, lying=SIDE))
    radius, rating = layout.pitch_diameter / 2, CHAIN_PROOF * layout.chain.breaking_load
    lower = Spot(driver, (0, y, -radius)), Spot(driven, (length, y, -radius))
    tie("Chain, lower strand", *lower, only="pulls", rating=rating)
    # In reverse it is the upper strand that pulls, and it presses on the slipper.
    face = length / 2, y, SHOE.centre(layout.chain, teeth) - SHOE.radius
    held_by(chain, arm.slipper, face)
    pressed = Spot(chain, (length / 2, y, radius - SHOE.depth))
    upper = Spot(driver, (0, y, radius)), pressed, Spot(driven, (length, y, radius))
    tie("Chain, upper strand", *upper, only="pulls", rating=rating)
    return wheel


def _add_shaft(
    housings: tuple[Piece, Piece],
    name: str,
    place: Frame,
    outward: int,
    beyond: list[Segment],
    layout: Layout,
) -> Shaft:
    """From its circlip: a bearing, the sprocket between spacers, a bearing, then `beyond`.

    It points `outward` or, for -1, inward.
    """
    d, width, between = layout.bearing.bore, layout.bearing.width, layout.cover_y - layout.case_y
    body, seat = housings[0].body, bearing_seat(d, width)
    steps = [*circlip_end(d, CLIP_END), seat, hub_seat(d, between), seat, *beyond]
    shaft = body.add(stepped_shaft(name, steps, SHAFT_STEEL, (TEMPERED,)), place)
    add_circlips(shaft)
    first, ends = CLIP_END + width, ("inner", "outer")[::outward]
    axis, rating = transform_direction(place, Z), layout.bearing.static_rating
    seats = zip(ends, housings[::outward], (CLIP_END, first + between), (1, -1), strict=True)
    for end, housing, z, way in seats:
        part = ball_bearing(layout.bearing)
        bearing = body.add(part, place @ at(z=z), role=f"bearing, {end}", of=shaft)
        turns_in(shaft, housing, bearing, thrust=[scaled(axis, way)], rating=rating)
    body.add(lip_seal(layout.seal), place @ at(z=first + between + width + SEAL_RELIEF), of=shaft)
    part = sprocket(layout.chain, layout.stock.teeth, d, layout.key_length, SPROCKET_STEEL)
    middle = first + between / 2
    hub = body.add(part, place @ at(z=middle), of=shaft)
    add_key(shaft, hub, d, middle - layout.key_length / 2, layout.key_length)
    ring = spacer("Spacer", d, d + 10, (between - layout.key_length) / 2, BAR_STEEL)
    note = (
        "The length is nominal. Leave half of them 1 longer: each of those is faced to suit its "
        "shaft and sprocket on assembly, so that the circlip just enters."
    )
    ring = replace(ring, notes=(note,))
    for end, z in zip(ends, (first, middle + layout.key_length / 2), strict=True):
        held_by(body.add(ring, place @ at(z=z), role=f"spacer, {end}", of=shaft), shaft)
    return Shaft(shaft, hub)


def _add_input_shaft(
    housings: tuple[Piece, Piece], gearbox: Piece, layout: Layout, side: int
) -> Piece:
    """It points inboard, and meets the gearbox's stub in a coupling inside the journal.

    Gives its sprocket.
    """
    body, d, length = housings[0].body, layout.bearing.bore, INPUT_SEAT + layout.stub_length
    end_y = layout.outer_bearing_y + CLIP_END
    shoulder_y = layout.coupling_end_y
    land = seal_land(layout.seal.shaft, layout.case_y - layout.bearing.width - shoulder_y)
    place = across(0, end_y, side, -1, against(X))
    beyond = [land, hub_seat(d, INPUT_SEAT)]
    shaft, driver = _add_shaft(housings, "Input shaft", place, -1, beyond, layout)
    outside, bores = (Segment(layout.coupling_diameter, length),), [Segment(d, length, "H7")]
    if is_stepped := layout.stub != d:
        bores = [Segment(d, INPUT_SEAT, "H7"), Segment(layout.stub, length - INPUT_SEAT, "H7")]
    part = Turned("Coupling", outside, tuple(bores), chamfer=1, material=COUPLING_STEEL)
    shoulder = end_y - shoulder_y
    coupling = body.add(part, place @ at(z=shoulder))
    add_key(shaft, coupling, d, shoulder + INPUT_SEAT - layout.key_length, layout.key_length)
    tip = place @ at(z=end_y - layout.gearbox_y - layout.stub_length)
    # Each keyway runs right through, so unlike ones must lie on opposite sides.
    stub = body.add(tractor.axle_stub(layout), tip @ turn(Z, 180 * is_stepped))
    add_key(stub, coupling, layout.stub, 0, layout.stub_length - 5, role="stub key")
    held_by(stub, gearbox, along=(), about=[Y])
    return driver


def _add_wheel_shaft(
    housings: tuple[Piece, Piece], layout: Layout, side: int
) -> tuple[Piece, Piece]:
    """Its nut clamps the hub against the seal's shoulder. Gives its sprocket and the wheel."""
    body = housings[0].body
    d, flange_y = layout.bearing.bore, layout.wheel_y - WHEEL_DISC / 2 - HUB_FLANGE
    hub_y = max(layout.outer_housing_y + 3, flange_y - 40)
    nut = [each for each in THREADS if each.diameter <= d - 9][-1]
    end_y = layout.case_y - layout.bearing.width - CLIP_END
    place = across(layout.arm_length, end_y, side)
    beyond = [
        seal_land(layout.seal.shaft, hub_y - layout.outer_bearing_y),
        hub_seat(d, HUB_LENGTH - 1),
        threaded(nut.name, round(1 + nut.washer_thickness + nut.nut_height + 2 * nut.pitch)),
    ]
    shaft, driven = _add_shaft(housings, "Wheel shaft", place, 1, beyond, layout)

    barrel, behind = layout.hub_barrel, flange_y - hub_y
    spigot = Segment(
        layout.hub_spigot, HUB_LENGTH - behind - HUB_FLANGE, name="spigot for the wheel"
    )
    outside = Segment(barrel, behind), Segment(layout.hub_diameter, HUB_FLANGE), spigot
    bore = Segment(d, HUB_LENGTH, "H7")
    part = Turned("Hub", outside, (bore,), chamfer=1, material=COUPLING_STEEL)
    start = hub_y - end_y
    hub = body.add(part, place @ at(z=start))
    add_key(shaft, hub, d, start + (HUB_LENGTH - HUB_KEY_LENGTH) / 2, HUB_KEY_LENGTH)
    body.add(washer(nut.name), hub.frame @ at(z=HUB_LENGTH), of=hub)
    body.add(hex_nut(nut.name), hub.frame @ at(z=HUB_LENGTH + nut.washer_thickness), of=hub)
    wheel = body.add(
        tractor.wheel(layout, layout.hub_spigot + 0.5), place @ at(z=layout.wheel_y - end_y)
    )
    for point in bolt_circle(
        wheel.frame, layout.spec.wheel_bolt_circle, layout.spec.wheel_bolts, first=45
    ):
        bolt(layout.spec.wheel_thread, point, scaled(Y, -side), [wheel, hub], tapped=True)
    return driven, wheel
