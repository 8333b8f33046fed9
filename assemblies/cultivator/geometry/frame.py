"""The frame: two rails, a bulkhead with two arms ahead of it, and a socket at each end."""

import math
from dataclasses import dataclass

from assemblies.cultivator.sizing.layout import (
    ARM_HEIGHT,
    ARM_Y,
    CABLE_Y,
    FORK_LEG,
    HANDLE_BOLTS_X,
    POST_SOCKET_LENGTH,
    RAIL_Y,
    SOCKET_END,
    SOCKET_PLAY,
    STOP_TOP,
    STOP_WIDTH,
    Layout,
)
from cadparts.cad import (
    BOTH_SIDES,
    FRONT,
    SIDE,
    Body,
    Piece,
    Plate,
    Profile,
    Weldment,
    X,
    Y,
    Z,
    against,
    at,
    circle,
    polygon,
    rectangle,
    scaled,
    tap,
    tube_cap,
    without,
)

_LANDING = 8  # beside a fillet
_PAD_LENGTH, _NUT_ROOM = 95, 14  # a pad stops short of the handlebar's nut
_FORE_AND_AFT = X, against(X)


@dataclass(frozen=True)
class Chassis:
    """The pieces that the rest of the machine is fixed to. Pairs are left, then right."""

    body: Body
    rails: list[Piece]
    bulkhead: Piece
    arms: list[Piece]
    post_socket: Piece
    cable_stop: Piece
    cheeks: list[Piece]
    socket_bars: list[Piece]  # front, then rear


def add_frame(body: Body, layout: Layout) -> Chassis:
    frame = body.weldment(
        "Frame",
        "Weld with the rails clamped to a flat table. Their undersides take the gearbox, and must "
        "be flat within 0.5 and square to the bulkhead: the limit for tracks is for their tops. "
        "Grind the welds under the rails flush.",
        "The welds close the ends of the crush sleeves a little: drill those clear afterwards.",
        "Keep the arms' pivot holes in line with a rod while welding.",
        "Hold the socket's cheeks and bars round a piece of the stake, with 1 mm packing.",
    )
    throat, hood, plate = layout.stock.frame_weld, layout.hood_radius, layout.stock.frame_plate
    rear_x = layout.rear_tube_x - layout.tube.width / 2 - _LANDING - 2
    rail = Profile("Rail", layout.tube, hood - rear_x, material=layout.rack.steel(layout.tube))
    rails = [
        frame.add(rail, at((hood + rear_x) / 2, side * RAIL_Y, layout.rail_z, FRONT), side=side)
        for side in BOTH_SIDES
    ]

    cap = tube_cap("Rail cap", layout.tube, layout.plate(4), layout.rack.steel())
    for side, each in zip(BOTH_SIDES, rails, strict=True):
        where = at(rear_x - cap.thickness / 2, side * RAIL_Y, layout.rail_z, FRONT)
        frame.weld(frame.add(cap, where, role="cap", of=each), each, note="seal weld")

    wall = _bulkhead(layout)
    bulkhead = frame.add(wall, at(hood + plate / 2, 0, layout.worm_z, FRONT))
    for each in rails:
        frame.weld(each, bulkhead, throat, towards=[Z, Y, against(Y)], note="top and both sides")
        under, note = [against(Z)], "underneath, right through, ground flush"
        frame.weld(
            each, bulkhead, layout.tube.wall, "one side", kind="bevel", towards=under, note=note
        )
    front = _add_front(frame, bulkhead, layout)
    return Chassis(body, rails, bulkhead, *front, *_add_stake_socket(frame, rails, layout))


def _bulkhead(layout: Layout) -> Plate:
    """About the worm's axis. The hood lies behind its window and its cut corners."""
    plate, rails = layout.stock.frame_plate, layout.hood_radius - layout.worm_z
    wide, high = round(ARM_Y + plate + _LANDING), rails + layout.tube.height + _LANDING
    half = [(60, -60, 5), (wide, FORK_LEG - ARM_HEIGHT / 2 - 12, 5), (wide, high, 5)]
    outline = polygon(half + [(-y, z, radius) for y, z, radius in reversed(half)])
    low, top = 65, rails - 20
    window = rectangle(150, top - low, 20, y=(low + top) / 2)
    outline = without(outline, circle(40), *([window] if top - low > 45 else []))
    return Plate("Bulkhead", outline, plate, material=layout.rack.steel())


def _add_front(
    frame: Weldment, bulkhead: Piece, layout: Layout
) -> tuple[list[Piece], Piece, Piece]:
    """The arms rise to the rails, so that the wheel's moment does not bend the bulkhead."""
    throat, plate, z = layout.stock.frame_weld, layout.stock.frame_plate, layout.front_tube_z
    length = round(layout.front_tube_x + layout.front_tube.width / 2 + _LANDING - layout.bulkhead_x)
    half, top = ARM_HEIGHT / 2, layout.rail_top_z - z
    low, knee = layout.fork_z - half - z, round(layout.fork_x + 20 - layout.bulkhead_x)
    under = (0, low), (knee, low), (length, -half, 8)
    outline = polygon([*under, (length, half, 8), (90, half), (20, top), (0, top)])
    outline = without(outline, circle(50, 45, 5))
    arm = Plate("Front arm", outline, plate, material=layout.rack.steel())
    arms = [
        frame.add(arm, at(layout.bulkhead_x, side * (ARM_Y + plate / 2), z, SIDE), side=side)
        for side in BOTH_SIDES
    ]
    across = Profile(
        "Front cross tube",
        layout.front_tube,
        2 * ARM_Y,
        material=layout.rack.steel(layout.front_tube),
    )
    tube = frame.add(across, at(layout.front_tube_x, 0, z, SIDE))
    for side, each in zip(BOTH_SIDES, arms, strict=True):
        outside, note = [scaled(Y, side)], "outside, clear of the belt guard"
        frame.weld(each, bulkhead, throat, "one side", towards=outside, note=note)
        frame.weld(tube, each, throat)

    upright = Profile(
        "Post socket",
        layout.post_socket,
        POST_SOCKET_LENGTH,
        material=layout.rack.steel(layout.post_socket),
    )
    socket = frame.add(
        upright, at(layout.post_x, 0, z - layout.front_tube.width / 2 + POST_SOCKET_LENGTH / 2)
    )
    groove = layout.front_tube.width - 8
    grooves, note = [Y, against(Y), Z], "in the grooves at both sides and on top"
    frame.weld(socket, tube, throat, kind="flare", towards=grooves, length=3 * groove, note=note)

    height = layout.cable_z + 15 - z - layout.front_tube.width / 2
    root, end = STOP_WIDTH / 2, STOP_TOP / 2
    outline = polygon([(-root, 0), (root, 0), (end, height), (-end, height)])
    blank = Plate("Cable stop", outline, plate, material=layout.rack.steel())
    stop = frame.add(
        blank, at(layout.front_tube_x, CABLE_Y, z + layout.front_tube.width / 2, FRONT)
    )
    frame.weld(stop, tube, throat, "both sides", towards=_FORE_AND_AFT, note="front and rear")
    tap(stop, (0, CABLE_Y, layout.cable_z), X, "M8")
    return arms, socket, stop


def _add_rear_tube(frame: Weldment, rails: list[Piece], layout: Layout) -> Piece:
    """It ends on pads, which take its load to the rails' corners: their thin sides would crack."""
    throat, plate, z = layout.stock.frame_weld, layout.stock.frame_plate, layout.rail_z
    inside = RAIL_Y - layout.tube.width / 2
    across = Profile(
        "Rear cross tube",
        layout.tube,
        2 * (inside - plate),
        material=layout.rack.steel(layout.tube),
    )
    tube = frame.add(across, at(layout.rear_tube_x, 0, z, SIDE))
    behind, to_nut = (
        layout.tube.width / 2 + _LANDING,
        min(HANDLE_BOLTS_X) - _NUT_ROOM - layout.rear_tube_x,
    )
    span = min(_PAD_LENGTH, math.floor(behind + max(to_nut, behind)))
    outline = rectangle(span, layout.tube.height + 2 * _LANDING, x=span / 2 - behind)
    blank = Plate("Rail pad", outline, plate, material=layout.rack.steel())
    for side, rail in zip(BOTH_SIDES, rails, strict=True):
        where = at(layout.rear_tube_x, side * (inside - plate / 2), z, SIDE)
        pad = frame.add(blank, where, role="pad", of=rail)
        frame.weld(tube, pad, throat)
        note, length = "above and below, beside the rail's corners; seal the ends", 2 * span
        grooves = [Z, against(Z)]
        frame.weld(
            rail, pad, throat, "both sides", kind="flare", towards=grooves, length=length, note=note
        )
    return tube


def _add_stake_socket(
    frame: Weldment, rails: list[Piece], layout: Layout
) -> tuple[list[Piece], list[Piece]]:
    """Two cheeks are threaded on the cross tube, with a bar before and behind the stake."""
    throat, plate, z = layout.stock.frame_weld, layout.stock.frame_plate, layout.rail_z
    tube = _add_rear_tube(frame, rails, layout)

    reach = layout.stake.height / 2 + SOCKET_PLAY + layout.socket_bar / 2
    strip = rectangle(layout.socket_width, layout.stake_socket)
    bar = Plate("Socket bar", strip, layout.socket_bar, material=layout.rack.steel())
    bars = [
        frame.add(bar, at(layout.stake_x + x, 0, z, FRONT), role=f"socket bar, {end}")
        for end, x in (("front", reach), ("rear", -reach))
    ]
    rear = layout.stake_x - reach - layout.socket_bar / 2 - _LANDING - layout.rear_tube_x
    half, nose = layout.stake_socket / 2, layout.tube.height / 2 + 18
    outline = polygon(
        [(rear, -half), (-20, -half), (38, -nose, 10), (38, nose, 10), (-20, half), (rear, half)]
    )
    window = rectangle(layout.tube.width + 1, layout.tube.height + 1, layout.tube.corner_radius)
    cheek = Plate("Socket cheek", without(outline, window), plate, material=layout.rack.strong)
    y = (layout.socket_width + plate) / 2
    cheeks = [
        frame.add(cheek, at(layout.rear_tube_x, side * y, z, SIDE), side=side)
        for side in BOTH_SIDES
    ]
    for side, each in zip(BOTH_SIDES, cheeks, strict=True):
        frame.weld(each, tube, throat, towards=[scaled(Y, side)], note="outer face")
        lengths = 2 * SOCKET_END, layout.stake_socket  # the cross tube hides the front bar's middle
        for between, away, length in zip(bars, _FORE_AND_AFT, lengths, strict=True):
            note = "away from the stake"
            frame.weld(between, each, throat, "one side", towards=[away], length=length, note=note)
    return cheeks, bars
