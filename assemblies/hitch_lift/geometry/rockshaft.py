"""The rockshaft, and the two bolted supports in whose split bearings it turns."""

import math
from dataclasses import replace
from typing import NamedTuple

import cadquery as cq

from assemblies.hitch_lift.geometry.chassis import Chassis
from assemblies.hitch_lift.geometry.link_plates import arm
from assemblies.hitch_lift.geometry.placing import EITHER_WAY, HANDS, outwards, point, upright
from assemblies.hitch_lift.sizing.cases import SWAY, WORKING
from assemblies.hitch_lift.sizing.layout import (
    ARM_TIP_RADIUS,
    CAP_BOLT,
    HORN,
    SUPPORT_BOLTS,
    SUPPORT_HEIGHT,
    Layout,
)
from assemblies.hitch_lift.sizing.linkages import SHAFT, elevation
from cadparts.cad import (
    AfterWelding,
    Frame,
    Hole,
    Machine,
    Piece,
    Plate,
    Pocket,
    Pose,
    Profile,
    Segment,
    Turned,
    Vector,
    Weldment,
    X,
    Y,
    Z,
    against,
    along,
    at,
    bolt,
    drill,
    held_by,
    polygon,
    rectangle,
    rests_on,
    turn,
    without,
)
from cadparts.cad.bearings import HOUSING_FIT, add_bush_nipple
from cadparts.design import Point, yield_of

SLIDING_FIT = 0.5  # of a plate on the shaft or the boss, before it is welded
BOLT_EDGE = 25
BRONZE = "Bearing bronze"
_BEDDING = "File or mill the end that has the bore flat and square, until boss and cap bed on blue."


class Rockshaft(NamedTuple):
    """By side, it gathers its `end_arms`, and the `collars` of its bushes, each with its boss."""

    weldment: Weldment
    pipe: Piece
    end_arms: dict[int, Piece]
    collars: dict[int, tuple[Piece, Piece]]


def add_rockshaft(machine: Machine, chassis: Chassis, layout: Layout) -> Rockshaft:
    def motion(pose: Pose) -> Frame:
        return turn(Y, layout.linkage.rod(pose["lift"]).turn, point(SHAFT))

    weldment = machine.body("rockshaft", chassis.weldment.body, motion).weldment(
        "Rockshaft",
        "Set the end arms in line within 0.5°. Weld them in short runs, and mask the journals.",
        "The bushes' collars are faced at assembly, to leave end float between the end arms.",
    )
    pipe, end = layout.pipe, layout.link_outer_y - layout.support_outer_y + layout.bush_length + 1
    length, journal = 2 * layout.link_outer_y, Segment(layout.journal, end, "h9", name="journal")
    shaft = Turned(
        "Rockshaft pipe",
        (journal, Segment(pipe.outer_diameter, length - 2 * end, name="as bought"), journal),
        (Segment(pipe.inner_diameter, length, name="as bought"),),
        bar=pipe.section,
        material=layout.pipe_steel,
        after_welding=AfterWelding(bores=False, seats=True, on="lathe"),
    )
    where = at(*point(SHAFT, -length / 2), along(Y))
    return Rockshaft(weldment, weldment.add(shaft, where, role="pipe"), {}, {})


def plain_arm(name: str, reach: float, layout: Layout) -> Plate:
    return arm(name, layout.hub_radius, reach, ARM_TIP_RADIUS, layout.stock.arm_plate, layout.steel)


def add_end_arm(
    shaft: Rockshaft, plate: Plate, pointing: float, side: int, layout: Layout
) -> Piece:
    """Its inner face runs on a bush's collar, so it is welded from outside only."""
    piece = shaft.weldment.add(plate, upright(SHAFT, side * layout.link_y, pointing), side=side)
    shaft.end_arms[side] = piece
    drill(piece, point(SHAFT), Y, layout.journal + SLIDING_FIT)
    run, depth = math.pi * layout.journal, layout.stock.arm_weld
    outer, note = [outwards(side)], "outer face, ground flush"
    shaft.weldment.weld(
        piece, shaft.pipe, depth, kind="bevel", towards=outer, length=run, note=note
    )
    return piece


def add_inner_arm(
    shaft: Rockshaft,
    plate: Plate,
    tip: Point,
    y: float,
    layout: Layout,
    face: int = 0,
    *,
    role: str = "",
    side: int = 0,
) -> Piece:
    """Welded on both faces, or only on the `face` towards that side."""
    piece = shaft.weldment.add(
        plate, upright(SHAFT, y, elevation(SHAFT, tip)), role=role, side=side
    )
    drill(piece, point(SHAFT), Y, round(layout.pipe.outer_diameter + 2 * SLIDING_FIT))
    run = math.pi * layout.pipe.outer_diameter * (1 if face else 2)
    note = "the face away from the other" if face else "both faces"
    faces, throat = [outwards(face)] if face else EITHER_WAY, layout.stock.arm_weld
    shaft.weldment.weld(piece, shaft.pipe, throat, towards=faces, length=run, note=note)
    return piece


def note_phase(shaft: Rockshaft, arms: str, tip: Point, layout: Layout) -> None:
    """The angle that the welder must set, from the end arms' pins to the inner arms' `tip`."""
    angle = (elevation(SHAFT, tip) - elevation(SHAFT, layout.linkage.rod(0).arm)) % 360
    sense = "anticlockwise" if angle < 180 else "clockwise"
    shaft.weldment.notes += (
        f"Seen from the machine's right, the {arms} lie {min(angle, 360 - angle):.1f}° ±0.5° "
        f"{sense} of the end arms' pins.",
    )


def support_outline(layout: Layout) -> cq.Face:
    """About the shaft, and before it is notched for its block."""
    x, z = SUPPORT_BOLTS[-1][0] + BOLT_EDGE, SUPPORT_HEIGHT / 2
    horn = layout.block_height / 2 + HORN
    upper = [(0, horn, 5), (layout.block_depth + 25, horn, 10), (x, z, 10)]
    return polygon([*upper, *((x, -z, radius) for x, z, radius in reversed(upper))])


def add_support(
    chassis: Chassis, shaft: Rockshaft, name: str, outline: cq.Face, side: int, layout: Layout
) -> Piece:
    """A plate with half of a bearing, which is open to the rear. Gives the plate."""
    body, stock, height = chassis.weldment.body, layout.stock, layout.block_height
    note = (
        "Set the boss flush with the outer face. To bore it, bed its cap and bolt that on: bore "
        "the two together, and mark them as a pair. Centre the bore on their joint, "
        f"{SUPPORT_BOLTS[0][0] - SHAFT[0]:g} ±0.3 behind the plate's nearer pair of holes, and "
        "midway between those."
    )
    support = body.weldment(f"{HANDS[side]} {name.lower()}", note, role=name, side=side)
    reach = layout.block_depth + 2  # the side plate leaves no room for a fillet in front
    notched = without(outline, rectangle(400, height + SLIDING_FIT, x=reach - 200))
    blank = Plate(f"{name} plate", notched, stock.support_plate, material=layout.steel)
    middle = layout.support_outer_y - stock.support_plate / 2
    plate = support.add(blank, upright(SHAFT, side * middle), role="plate")
    block = _half_bearing("Boss", layout.block_depth, layout)
    block = replace(block, notes=(_BEDDING,), after_welding=AfterWelding(on="lathe"))
    housing = support.add(block, _facing(X, block, side * layout.bearing_y))
    run = 2 * layout.block_depth
    throat, note = layout.throat(stock.support_plate), "inner face, above and below"
    support.weld(housing, plate, throat, towards=[outwards(-side)], length=run, note=note)
    _add_cap(housing, shaft, side, layout)
    for x, z in SUPPORT_BOLTS:
        plies, where = [plate, chassis.side_plates[side]], point((x, SHAFT[1] + z))
        bolt(stock.support_bolt, where, outwards(-side), plies, role="support bolt", side=side)
    return plate


def _half_bearing(name: str, depth: float, layout: Layout) -> Profile:
    """Its bore lies along x, and is centred on its first end."""
    half, end = layout.bush_length / 2, -depth / 2
    bore = Hole((-half, 0, end), (half, 0, end), layout.bush_seat, fit=HOUSING_FIT)
    notes = (
        _BEDDING,
        "Never bore it alone. Bolt it to its welded support: the roughing and boring in its "
        "operations are the same cuts as the support's, made once.",
    )
    return Profile(name, layout.block, depth, holes=(bore,), notes=notes, material=layout.steel)


def _facing(way: Vector, half: Profile, y: float) -> Frame:
    return at(*point(SHAFT, y), along(way, Y)) @ at(z=half.length / 2)


def _half_bush(layout: Layout) -> Turned:
    """Its collar takes the shaft's end thrust, and keeps it in its place."""
    collar, radius = layout.link_inner_y - layout.support_outer_y, layout.collar / 2 + 1
    length = layout.bush_length + collar
    return Turned(
        "Bush",
        (Segment(layout.bush_seat, layout.bush_length, "p6"), Segment(layout.collar, collar)),
        (Segment(layout.journal, length, "F8"),),
        pockets=(Pocket((-radius, -radius, -1), (0, radius, length + 1), "half", operation="saw"),),
        material=BRONZE,
        notes=(
            "Half of a bush. Turn it whole, from a billet of its own. Saw beside the centre line, "
            "and file the cut faces down to it. The other side is then short of a half: scrap it.",
            "Each bearing takes two halves, which its cap nips: one with a grease hole in the cap, "
            "and one without in the boss. The collars may need facing at assembly, for end float.",
        ),
    )


def _add_cap(housing: Piece, shaft: Rockshaft, side: int, layout: Layout) -> None:
    """The model passes all of the bearing's force through the cap and its bolts."""
    body, y, half = housing.body, side * layout.bearing_y, _half_bush(layout)
    blank = _half_bearing("Bearing cap", layout.cap_depth, layout)
    cap = body.add(blank, _facing(against(X), blank, y), side=side)
    inner = point(SHAFT, side * (layout.support_outer_y - layout.bush_length))
    front = body.add(half, at(*inner, along(outwards(side), X)), role="boss bush", side=side)
    rear = body.add(half, at(*inner, along(outwards(side), against(X))), side=side)
    add_bush_nipple(cap, rear, point(SHAFT, y), X)
    bears = layout.journal * layout.bush_length * yield_of(BRONZE, 1) / WORKING.safety
    held_by(shaft.pipe, cap, point(SHAFT, y), along=[X, Z], about=(), rating=bears)
    held_by(rear, cap, rating=bears)
    for way in (1, -1):
        where = point((SHAFT[0], SHAFT[1] + way * layout.cap_bolt_z), y)
        bolt(CAP_BOLT, where, X, [cap, housing], tapped=True, role="cap bolt", side=side)
    shaft.collars[side] = front, housing


def add_end_thrust(shaft: Rockshaft, layout: Layout) -> None:
    """An end arm presses on its boss through the collar: at one edge, since the shaft bends."""
    area = math.pi / 4 * (layout.collar**2 - layout.bush_seat**2) / 4  # a quarter of its face
    rating = area * yield_of(BRONZE, 1) / SWAY.safety
    edge = SHAFT[0] + (layout.collar + layout.bush_seat) / 4, SHAFT[1]
    for side, (collar, housing) in shaft.collars.items():
        held_by(collar, housing, point(edge, side * layout.support_outer_y), rating=rating)
        against_arm = point(edge, side * layout.link_inner_y)
        rests_on(collar, shaft.end_arms[side], against_arm, outwards(side), area=area)
