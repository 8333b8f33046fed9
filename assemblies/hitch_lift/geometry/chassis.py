"""The chassis stub: two side plates with the lower pivots, two rails, and two tubes across."""

import math
from dataclasses import dataclass

from assemblies.hitch_lift.geometry.link_ends import add_clevis
from assemblies.hitch_lift.geometry.placing import outwards, point, upright
from assemblies.hitch_lift.sizing.layout import (
    EAR_RADIUS,
    EYE_WIDTH,
    PIVOT_BOSS,
    PIVOT_LUG_RADIUS,
    PLAY,
    RAIL_START_X,
    SIDE_PLATE_X,
    SIDE_PLATE_Z,
    TOP_EAR_REACH,
    Layout,
)
from assemblies.hitch_lift.sizing.linkages import SHAFT, TOP_PIVOT
from assemblies.hitch_lift.sizing.steel import PEAK_STEEL, PIN_STEEL, grade
from cadparts.cad import (
    BOTH_SIDES,
    FRONT,
    ORIGIN,
    Body,
    Piece,
    Plate,
    Profile,
    Segment,
    Turned,
    Weldment,
    X,
    Y,
    Z,
    against,
    along,
    around,
    at,
    drill,
    lug,
    tube_cap,
)
from cadparts.cad.fasteners import add_retainer, retained_length

SPIGOT = 30


@dataclass(frozen=True)
class Chassis:
    """The pieces that the rest of the machine is fixed to. Pairs are keyed by side."""

    weldment: Weldment
    side_plates: dict[int, Piece]
    rails: dict[int, Piece]
    pivots: dict[int, Piece]
    cross_tube: Piece
    top_ears: list[Piece]


def add_chassis(body: Body, layout: Layout) -> Chassis:
    stock, throat = layout.stock, layout.stock.frame_weld
    frame = body.weldment(
        "Chassis",
        "Keep each pair of ears in line with a pin while welding.",
        "Weld the cross tube to the rails before anything else goes on it.",
        "Preheat the pivots to 200 °C, and let them cool slowly.",
        f"Fix the side plates to the tractor all along their front edges, with the pivots "
        f"{-layout.ground_z:.0f} above the ground. That joint is not designed here.",
    )
    top = TOP_EAR_REACH + layout.tube.height / 2, TOP_PIVOT[1]
    left, right = ((top[0], side * layout.side_inner_y, top[1]) for side in BOTH_SIDES)
    frame.keep_apart("Between the side plates", left, right, 0.5)
    plate, middle = _side_plate(layout), layout.side_inner_y + stock.side_plate / 2
    plates = {
        side: frame.add(plate, upright((0, 0), side * middle), side=side) for side in BOTH_SIDES
    }
    rails = {side: _add_rail(frame, plates[side], side, layout) for side in BOTH_SIDES}

    steel = layout.grade(layout.tube)
    tube = Profile("Top tube", layout.tube, 2 * layout.side_inner_y, material=steel)
    top_tube = frame.add(tube, upright(top, 0))
    tube = Profile("Cross tube", layout.tube, 2 * layout.rail_inner_y, material=steel)
    cross_tube = frame.add(tube, upright((layout.cross_tube_x, SHAFT[1]), 0))
    for side in BOTH_SIDES:
        frame.weld(top_tube, plates[side], throat)
        frame.weld(cross_tube, rails[side], throat)
    pivots = {side: _add_pivot(frame, plates[side], side, layout) for side in BOTH_SIDES}

    ear = lug(
        "Top ear", layout.tube.height, TOP_EAR_REACH, EAR_RADIUS, stock.ear_plate, layout.steel
    )
    ears = add_clevis(top_tube, ear, upright(TOP_PIVOT, 0), EYE_WIDTH + 2 * PLAY, throat)
    return Chassis(frame, plates, rails, pivots, cross_tube, ears)


def _side_plate(layout: Layout) -> Plate:
    (back, front), (foot, top), corner, hollow = SIDE_PLATE_X, SIDE_PLATE_Z, 10, 25
    outline = around(
        [
            (0, 0, PIVOT_LUG_RADIUS),
            (front - corner, foot + corner, corner),
            (front - corner, top - corner, corner),
            (back + corner, top - corner, corner),
            (back - hollow, PIVOT_LUG_RADIUS + hollow, -hollow),
        ]
    )
    return Plate("Side plate", outline, layout.stock.side_plate, material=layout.steel)


def _add_rail(frame: Weldment, side_plate: Piece, side: int, layout: Layout) -> Piece:
    start, end, y = RAIL_START_X, layout.rail_end_x, side * layout.rail_y
    steel = grade(layout.spec, layout.rail, PEAK_STEEL)
    tube = Profile("Rail", layout.rail, end - start, material=steel)
    rail = frame.add(tube, at((start + end) / 2, y, SHAFT[1], FRONT), side=side)
    ends, note = (X, against(X)), "rail's end, and plate's front edge"
    throat = min(layout.stock.frame_weld, 0.7 * layout.rail.wall)  # one leg is the rail's wall
    frame.weld(rail, side_plate, round(throat, 1), "both sides", towards=ends, note=note)
    grooves, note = (Z, against(Z)), "above and below, filled flush"
    frame.weld(
        rail, side_plate, layout.rail_flare, "both sides", kind="flare", towards=grooves, note=note
    )
    cap = tube_cap("Rail cap", layout.rail, layout.light_plate, layout.steel)
    closed = frame.add(cap, at(end + cap.thickness / 2, y, SHAFT[1], FRONT), role="cap", of=rail)
    frame.weld(closed, rail, note="seal weld")
    return rail


def _add_pivot(frame: Weldment, side_plate: Piece, side: int, layout: Layout) -> Piece:
    """A spigot in the side plate, a boss out to the lower link, and a stub that carries it."""
    stock, shoulder, seat = layout.stock, layout.link_inner_y - PLAY, layout.link_outer_y + PLAY
    steps = (
        Segment(SPIGOT, stock.side_plate),
        Segment(PIVOT_BOSS, shoulder - layout.side_outer_y),
        Segment(stock.pin, seat - shoulder + retained_length(stock.pin), fit="h11"),
    )
    notes = ("R1 at the stub's root, free of tool marks.",)
    turned = Turned("Lower pivot", steps, chamfer=1, material=PIN_STEEL, notes=notes)
    drill(side_plate, ORIGIN, Y, SPIGOT + 0.5)
    where = at(y=side * layout.side_inner_y, lying=along(outwards(side)))
    pivot = frame.add(turned, where, side=side)
    frame.weld(
        pivot,
        side_plate,
        layout.throat(stock.side_plate),
        length=math.pi * PIVOT_BOSS,
        note="round the boss",
    )
    add_retainer(pivot, stock.pin, point((0, 0), side * seat), outwards(side))
    return pivot
