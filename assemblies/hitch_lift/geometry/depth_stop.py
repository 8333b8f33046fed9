"""The depth screw slides through a swivel on its arm, until two locked nuts stop the descent."""

from dataclasses import replace

from assemblies.hitch_lift.geometry.link_ends import RodEye, add_rod_eye, thread_rating
from assemblies.hitch_lift.geometry.link_plates import arm
from assemblies.hitch_lift.geometry.placing import EITHER_WAY, flank, outwards, point
from assemblies.hitch_lift.geometry.rockshaft import Rockshaft, add_inner_arm
from assemblies.hitch_lift.sizing.layout import (
    DEPTH_ARM_TIP_RADIUS,
    EYE_WIDTH,
    PIN_CLEARANCE,
    SCREW_DIAMETER,
    SCREW_NUT,
    SCREW_PITCH,
    SWIVEL,
    SWIVEL_BORE,
    SWIVEL_FLAT,
    HydraulicLayout,
)
from assemblies.hitch_lift.sizing.steel import PIN_STEEL, SCREW_STEEL
from cadparts.cad import (
    BOTH_SIDES,
    Bought,
    Frame,
    Machine,
    Piece,
    Pocket,
    Pose,
    Segment,
    Turned,
    Y,
    Z,
    add_strut,
    against,
    along,
    at,
    drill,
    heading,
    held_by,
    rests_on,
    slide,
    transform_point,
    turns_in,
)
from cadparts.cad.fasteners import bought_steel
from cadparts.cad.shafts import add_circlips, circlip_end
from cadparts.cad.solids import hexagon, rod, subtracted
from cadparts.design import round_bar

THREAD = '1"-8 UNC'
NUT_SEAT = 230  # mm^2 of the swivel's flat, on each side of its bore, that the nut's face covers


def add_depth_stop(
    machine: Machine, base_pin: Piece, shaft: Rockshaft, side: int, layout: HydraulicLayout
) -> None:
    y, tip, plate = side * layout.drive_y, layout.arm_tip(0), layout.stock.ear_plate
    cheek = arm(
        "Depth arm", layout.hub_radius, layout.drive_arm, DEPTH_ARM_TIP_RADIUS, plate, layout.steel
    )
    cheeks = {}
    for way in BOTH_SIDES:
        beside = y + way * (SWIVEL + plate) / 2
        role = f"{flank(way, side)} depth arm"
        cheeks[way] = piece = add_inner_arm(shaft, cheek, tip, beside, layout, way, role=role)
        drill(piece, point(tip), Y, SWIVEL + PIN_CLEARANCE)

    base, end = point(layout.base_pin, y), point(tip, y)
    strut = add_strut(machine, "depth screw", base_pin.body, base, piece.body, end, Y)
    eye, axis = RodEye(layout.hole, EYE_WIDTH, layout.steel), heading(base, end)
    screw = _screw(layout.screw_length - eye.seat), SCREW_DIAMETER
    preheat = "Preheat the screw's end to 250 °C. It is only ever pushed."
    head, shank = add_rod_eye(strut.base, "Depth screw", strut.at_base, eye, screw, preheat)
    turns_in(base_pin, head, thrust=EITHER_WAY, alone=True)

    part = _swivel(plate)
    across = at(y=-part.length / 2, lying=along(Y, against(Z)))
    swivel = strut.tip.add(part, strut.at_tip @ across)
    drill(swivel, end, axis, SWIVEL_BORE)
    add_circlips(swivel)
    for way, each in cheeks.items():
        turns_in(swivel, each, thrust=[outwards(way)])
    turns_in(shank, swivel, alone=True)

    def wound_to(pose: Pose) -> Frame:
        return slide(axis, layout.reach(pose["depth_stop"]) - layout.reach(0))

    nuts, nut = machine.body("depth nuts", strut.base, wound_to), _nut()
    stop, _ = (
        nuts.add(nut, strut.at_tip @ at(z=-SWIVEL_FLAT - place * SCREW_NUT[1]), role=role)
        for place, role in enumerate(("stop", "lock"), 1)
    )
    held_by(
        stop, shank, rating=thread_rating(SCREW_DIAMETER, SCREW_PITCH, SCREW_NUT[1], layout.steel)
    )
    rim = (SCREW_NUT[0] + SWIVEL_BORE) / 4
    seats = [transform_point(strut.at_tip, (0, way * rim, -SWIVEL_FLAT)) for way in BOTH_SIDES]
    rests_on(stop, swivel, seats, axis, area=NUT_SEAT)


def _screw(length: float) -> Turned:
    bar = replace(
        round_bar(SCREW_DIAMETER), name=f"Threaded rod {THREAD}, class 8.8 or B7", threaded=True
    )
    thread = Segment(SCREW_DIAMETER, length, thread=THREAD, name="as bought")
    return Turned("Depth screw rod", (thread,), chamfer=1, bar=bar, material=SCREW_STEEL)


def _swivel(plate: float) -> Turned:
    """A round bar through both plates of the arm, with a flat for the nuts."""
    end, groove = circlip_end(SWIVEL)
    body = Segment(SWIVEL, SWIVEL + 2 * plate + 1, "h11")
    end = replace(end, fit=body.fit)
    middle, half = end.length + groove.length + body.length / 2, SWIVEL / 2
    flat = Pocket((SWIVEL_FLAT, -half, middle - half + 1), (half, half, middle + half - 1), "flat")
    steps = (end, groove, body, groove, end)
    return Turned("Swivel", steps, chamfer=1, pockets=(flat,), material=PIN_STEEL)


def _nut() -> Bought:
    flats, height = SCREW_NUT
    shape = subtracted(hexagon(flats, 0, height), rod(SCREW_DIAMETER, (0, 0, 0), (0, 0, height)))
    return bought_steel("Depth nut", f"Hexagon nut {THREAD}, grade 5, zinc plated", "nut", shape)
