"""The handlebar: two bent tubes on feet that bolt to the rails, with a brace and the controls.

Each tube passes through two lugs. Welded along one side only, its thin wall would bend and crack.
"""

import math

from assemblies.cultivator.geometry.fittings import add_sleeve, hand_lever, stop_switch
from assemblies.cultivator.geometry.frame import Chassis
from assemblies.cultivator.sizing.layout import (
    CABLE_PULL,
    FRAME_BOLT,
    GRIP_HEIGHT,
    GRIP_Y,
    HAND_FROM_END,
    HAND_LEVER,
    HANDLE_BOLTS_X,
    HANDLE_LUGS_X,
    HANDLE_SLEEVE,
    Layout,
)
from cadparts.cad import (
    BOTH_SIDES,
    SIDE,
    Piece,
    Plate,
    Profile,
    Spot,
    Vector,
    X,
    Y,
    Z,
    against,
    along,
    at,
    bent_tube,
    bolt,
    circle,
    offset,
    polygon,
    rectangle,
    scaled,
    without,
)
from cadparts.cad.fasteners import GRIP_LENGTH, grip
from cadparts.design import flat, round_up

BRACE = flat(25, 10)
_FIRST_BEND, _LAST_BEND = 225, 220  # from the two ends of a tube
_PAST_LUG = 12  # of the tube's end, and of the foot's
_LUG_TIP, _LUG_CLEARANCE = 12, 0.5
_BRACE_AT = 0.65  # of the way up


def add_handlebar(frame: Chassis, layout: Layout) -> list[Spot]:
    """Gives the places where the hands act, left and then right."""
    bar = frame.body.weldment("Handlebar", "Bolt the feet to the frame, or to a jig, to weld it.")
    plate, throat, radius = (
        layout.stock.frame_plate,
        layout.stock.frame_weld,
        layout.handle.height / 2,
    )
    middle_x, rail_face = sum(HANDLE_BOLTS_X) / 2, layout.rail_face
    front, rear = HANDLE_LUGS_X
    rim = layout.handle_rim
    x, y, z = front + plate / 2 + _PAST_LUG, rail_face + plate + rim, layout.rail_top_z + rim
    outwards, up = GRIP_Y - y, GRIP_HEIGHT - layout.axis_height - z
    reach, rise = x - layout.grip_x, math.hypot(outwards, up)
    bar.notes += (
        f"Each tube stands {_PAST_LUG} ahead of its front lug. Turn the two in their lugs until "
        f"the grips' ends are {2 * GRIP_Y} ±5 between centres, and {up:.0f} ±5 above the centres "
        "of the lugs' holes. Then tack on the brace.",
    )
    corners = (0, 0), (_FIRST_BEND, 0), (reach - _LAST_BEND, rise), (reach, rise)
    tube = bent_tube("Handle tube", layout.handle, corners, layout.rack.steel(layout.handle))
    height = layout.tube.height + 2 * rim + 5
    outline = rectangle(math.ceil(front - rear + plate + 2 * _PAST_LUG), height, 5, y=height / 2)
    foot, lug = (
        Plate("Handle foot", outline, plate, material=layout.rack.steel()),
        _lug(layout, rim),
    )

    strap = layout.rack.section(BRACE)
    run = reach - _LAST_BEND - _FIRST_BEND
    centre = (x - _FIRST_BEND - _BRACE_AT * run, 0, z + _BRACE_AT * up)
    over = scaled((up, 0, run), 1 / math.hypot(run, up))
    length = round_up(2 * (y + _BRACE_AT * outwards + radius + 5), 10)
    where = at(*offset(centre, over, radius + strap.width / 2), along(Y, over))
    brace = bar.add(
        Profile("Handle brace", strap, length, material=layout.rack.steel()), where, role="brace"
    )

    hands = []
    for side, rail in zip(BOTH_SIDES, frame.rails, strict=True):
        lying = along(against(X), (0, -up, side * outwards))
        handle = bar.add(tube, at(x, side * y, z, lying), role="tube", side=side)
        where = at(middle_x, side * (rail_face + plate / 2), layout.hood_radius + 2, SIDE)
        piece = bar.add(foot, where, role="foot", side=side)
        for which, lug_x, inwards in (("front", front, against(X)), ("rear", rear, X)):
            where = at(lug_x, side * y, z, along(scaled(X, side), scaled(Y, side)))
            ring = bar.add(lug, where, role=f"lug, {which}", side=side)
            _weld_lug(ring, handle, piece, throat, inwards)
        runs, note = 2 * strap.height, "each side of the tube"
        bar.weld(handle, brace, throat, "both sides", kind="flare", length=runs, note=note)
        for bolt_x in HANDLE_BOLTS_X:
            add_sleeve(
                rail, (bolt_x, 0, layout.rail_z), Y, HANDLE_SLEEVE, "handlebar sleeve", layout.rack
            )
            bolt(FRAME_BOLT, (bolt_x, 0, layout.rail_z), scaled(Y, -side), [piece, rail])

        end = at(layout.grip_x, side * GRIP_Y, z + up, along(X, Z))
        frame.body.add(grip(2 * radius), end, side=side)
        lever = hand_lever(2 * radius, HAND_LEVER, CABLE_PULL)
        frame.body.add(lever if side > 0 else stop_switch(2 * radius), end @ at(z=GRIP_LENGTH + 10))
        hands.append(Spot(handle, (layout.grip_x + HAND_FROM_END, side * GRIP_Y, z + up)))
    return hands


def _lug(layout: Layout, rim: float) -> Plate:
    """In (outwards, up) from the tube's axis. It runs down past the bolts, to stiffen the foot."""
    low = 10 - rim - layout.tube.height
    tip, knee, top = (_LUG_TIP - rim, low), (rim, -rim / 2, rim / 2), (rim, rim, rim - 5)
    blank = polygon([(-rim, low), tip, knee, top, (-rim, rim)])
    outline = without(blank, circle(layout.handle.height + _LUG_CLEARANCE))
    return Plate("Handle lug", outline, layout.stock.frame_plate, material=layout.rack.steel())


def _weld_lug(lug: Piece, tube: Piece, foot: Piece, throat: float, inwards: Vector) -> None:
    assert lug.weldment is not None
    lug.weldment.weld(lug, foot, throat, "both sides", towards=[X, against(X)])
    lug.weldment.weld(lug, tube, towards=[inwards], note="on the face towards the other lug")
