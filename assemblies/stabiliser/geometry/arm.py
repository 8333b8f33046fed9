"""A swing arm: the chain case with its journal and crank, and the cover. It is drawn level."""

import cmath
import math
from dataclasses import replace
from typing import NamedTuple, cast

import cadquery as cq

from assemblies.stabiliser.geometry.chain_case import ChainCase, slipper
from assemblies.stabiliser.geometry.pivot import journal
from assemblies.stabiliser.sizing.layout import (
    BAR_STEEL,
    BOSS_DIAMETER,
    BOSS_HEIGHT,
    CLIP_END,
    COLLAR,
    COLLAR_HEIGHT,
    COVER_BOLT,
    COVER_FLANGE,
    END_FLOAT,
    EYE_GAP,
    GASKET,
    SEAL_RELIEF,
    Layout,
)
from cadparts.cad import (
    SIDE,
    AfterWelding,
    Body,
    Frame,
    Piece,
    Plate,
    Segment,
    Supply,
    Turned,
    Vector,
    Weldment,
    X,
    Y,
    Z,
    against,
    along,
    around,
    at,
    bolt,
    drill,
    held_by,
    hex_nut,
    joined,
    scaled,
    tap,
    without,
)
from cadparts.cad.bearings import bearing_housing, housing_bores
from cadparts.cad.drives import Shoe
from cadparts.cad.fasteners import add_plug, dowel, set_screw
from cadparts.design import steel_for
from cadparts.design.drives import LipSeal
from cadparts.design.joints import THREADS

SHOE = Shoe(radius=150, depth=10)
ROOT_ANGLE = 50  # deg round the pivot, to each side of the crank
PLUG, SLIPPER_SCREW, DOWEL = "M14", "M10", 6
OIL = Supply("Gear oil", "Gear oil SAE 90, 1 litre", "oil", 0.9)
_TAPPED = AfterWelding(bores=False, holes=True, on="bench")
_BORE_AFTER = (
    "Machine the arm and its cover apart, each from inside. Set datum A true, then ream the dowel "
    "holes and bore the seats in that one setting. Give both the same centres, within 0.02: the "
    "dowels then bring their bores into line."
)
_LEAK_TEST = (
    "Before machining, chalk the welds outside and brush paraffin on them inside: no stain may "
    "show in 30 minutes. Wash it off before any more welding."
)


class Crank(NamedTuple):
    cheeks: list[Piece]  # the outer one first
    pin: Vector


class Shell(NamedTuple):
    """A case without its cover. Of the wall's halves and the housings, the pivot's comes first."""

    walls: list[Piece]
    pivot_plate: Piece
    housings: list[Piece]


class Arm(NamedTuple):
    """Each shaft's housings are the inner and then the outer. The first of all is the journal."""

    crank: Crank
    input_housings: tuple[Piece, Piece]
    wheel_housings: tuple[Piece, Piece]
    slipper: Piece


def across(x: float, y: float, side: int, outward: int = 1, turned_to: Vector = X) -> Frame:
    """On one side of the machine, with z pointing outward or, for -1, inward."""
    return at(x, side * y, 0, along(scaled(Y, side * outward), turned_to))


def add_arm(body: Body, layout: Layout, side: int, name: str) -> Arm:
    case = ChainCase(layout.arm_length, layout.case_radius, COVER_FLANGE)
    arm = body.weldment(
        f"{name} arm",
        f"Preheat what is of 1045 to 200 °C. The case must be oil-tight. {_LEAK_TEST}",
        '"Seal outside" is one light pass, about 3 wide, along the flush seam. It carries no load.',
        f"Keep the journal's fillet flat, with a leg of {layout.most_journal_leg:g} at most: the "
        "keeper runs close to it.",
        "Weld the cover flange before the inner cheek goes on, which hides part of its fillet.",
        _BORE_AFTER,
        "After facing the flange, deepen each bearing's seat to its limit from that face. That "
        "governs over the depth drawn, and gives the bearings their end float.",
    )
    shell = _add_case(arm, case, layout, side)
    cheeks = _add_cheeks(arm, shell, case, layout, side)
    for x in (0, layout.arm_length):
        ys = layout.wall_end_y, layout.case_y - layout.bearing.width
        face, shoulder = ((x, side * y, 0) for y in ys)
        what = "From the flange's face to a bearing's shoulder"
        arm.keep_apart(what, face, shoulder, END_FLOAT, machined=True)
    shoe = _add_plugs_and_slipper(arm, shell.walls[1], layout, side)
    inner, outer = shell.housings, _add_cover(body, cheeks[0], case, layout, side)
    body.supply(OIL, 1, (layout.arm_length, side * layout.wall_y, 0))
    angle, radius = math.radians(layout.crank_angle), layout.stock.crank_radius
    pin = radius * math.cos(angle), side * layout.cylinder_y, radius * math.sin(angle)
    return Arm(Crank(cheeks, pin), (inner[0], outer[0]), (inner[1], outer[1]), shoe)


def _add_plate(
    arm: Weldment,
    name: str,
    outline: cq.Face,
    thickness: float,
    face_y: float,
    side: int,
    layout: Layout,
    role: str = "",
) -> Piece:
    """With its outer face at `face_y`."""
    plate = Plate(name, outline, thickness, material=layout.plate_steel)
    return arm.add(plate, at(y=side * (face_y - thickness / 2), lying=SIDE), role=role)


def _weld_in(boss: Piece, plate: Piece, throat: float | None, layout: Layout) -> None:
    """Through a hole of its own, with a fillet outside the case."""
    assert plate.weldment is not None
    drill(plate, (boss.frame[0, 3], 0, 0), Y, layout.journal + 0.5)
    plate.weldment.weld(boss, plate, throat, length=math.pi * layout.journal, note="outside")


def _housing(layout: Layout, seal: LipSeal | None = None) -> Turned:
    """Its mouth is flush with the inside of the case. A blind one has room for a circlip."""
    housing = bearing_housing(
        "Sealed housing" if seal else "Blind housing",
        layout.bearing,
        layout.journal,
        seal,
        lead=layout.stock.case_plate,
        relief=SEAL_RELIEF if seal else CLIP_END + 1,
        material=BAR_STEEL,
    )
    return replace(housing, after_welding=AfterWelding())


def _add_case(arm: Weldment, case: ChainCase, layout: Layout, side: int) -> Shell:
    stock, length, inside = layout.stock, layout.arm_length, layout.wall_start_y
    t, joint = stock.case_plate, layout.case_radius
    plate = _add_plate(arm, "Inner plate", case.end_of_side(length, joint), t, inside, side, layout)
    outline = case.end_of_side(0, joint)
    pivot_plate = _add_plate(arm, "Pivot plate", outline, stock.pivot_plate, inside, side, layout)
    arm.weld(plate, pivot_plate, t, "one side", kind="bevel", note="inside faces flush")

    walls, width, split = [], layout.wall_end_y - inside, round(length / 2 - 50)
    for name, end in (("Pivot wall", 0), ("Wheel wall", length)):
        wall, place = case.wall(name, end, split, width, t, layout.plate_steel)
        walls.append(arm.add(wall, at(y=side * layout.wall_y, lying=SIDE) @ place))
    arm.weld(walls[0], walls[1], t, "one side", kind="bevel", length=2 * width, note="two butts")
    round_end = math.pi * layout.case_radius
    for first, second, run in (
        (walls[0], pivot_plate, round_end + 2 * joint),
        (walls[0], plate, 2 * (split - joint)),
        (walls[1], plate, round_end + 2 * (length - split)),
    ):
        arm.weld(
            first, second, layout.seam_weld, "one side", length=run, note="inside; seal outside"
        )
    hollow = _add_journal(arm, layout, side)
    _weld_in(hollow, pivot_plate, stock.arm_weld, layout)
    housing = arm.add(_housing(layout), across(length, inside, side, -1), role="wheel housing")
    _weld_in(housing, plate, layout.seam_weld, layout)
    return Shell(walls, pivot_plate, [hollow, housing])


def _add_journal(arm: Weldment, layout: Layout, side: int) -> Piece:
    """It also houses the input shaft's inner bearing and seal."""
    inside = layout.wall_start_y
    seats = housing_bores(layout.bearing, layout.seal, layout.stock.case_plate, SEAL_RELIEF)
    collar = Segment(layout.journal + 2 * COLLAR_HEIGHT, COLLAR)
    length, collar_at = inside - layout.bush_y - 2, inside - layout.sleeve_end_y - COLLAR
    part = journal(
        layout.journal,
        length,
        collar,
        collar_at,
        seats,
        layout.journal_bore,
        layout.journal_steel,
    )
    if not layout.has_hollow_bar:
        part = replace(part, bar=None)
    return arm.add(
        replace(part, after_welding=AfterWelding(seats=True)), across(0, inside, side, -1)
    )


def cheek_outline(radius: float, angle: float, nose: float, hub: float) -> cq.Face:
    """From the crank pin at `radius` and `angle`, to a circle of radius `hub` round the pivot.

    It runs on in to the pivot, so the case's outline has yet to be cut from it.
    """
    pin = cmath.rect(radius, math.radians(angle))
    first, second = (cmath.rect(hub, math.radians(angle + way * ROOT_ANGLE)) for way in (-1, 1))
    corners = [(0j, 0.0), (first, 0.0), (pin, nose), (second, 0.0)]
    return around([(corner.real, corner.imag, rounded) for corner, rounded in corners])


def _add_cheeks(
    arm: Weldment, shell: Shell, case: ChainCase, layout: Layout, side: int
) -> list[Piece]:
    """The outer cheek lies in the plane of the cover's flange, so they are cut as one."""
    stock, t, (walls, pivot_plate, _) = layout.stock, layout.stock.lug_plate, shell
    cheek = cheek_outline(
        stock.crank_radius, layout.crank_angle, layout.nose_radius, layout.cover_radius + 8
    )
    outline = without(joined(case.outline(COVER_FLANGE), cheek), case.outline())
    outer_y, inner_y = layout.wall_end_y, layout.cylinder_y - EYE_GAP / 2
    flange = _add_plate(
        arm, "Cover flange and cheek", outline, t, outer_y, side, layout, "cheek, outer"
    )
    note = (
        "Try the slot over the welded walls, and grind it to a push fit where it is tight. Where "
        "it leaves a gap, add that to the fillet's leg."
    )
    flange.part = replace(cast(Plate, flange.part), after_welding=AfterWelding(), notes=(note,))
    arm.face(flange, scaled(Y, side))
    inner = _add_plate(
        arm, "Crank cheek", without(cheek, case.outline()), t, inner_y, side, layout, "cheek, inner"
    )
    for wall in walls:
        assert isinstance(wall.part, Plate)
        run = wall.part.outline.BoundingBox().xlen
        arm.weld(flange, wall, layout.seam_weld, "one side", length=run, note="behind the flange")
    run, outboard = 1.8 * layout.case_radius, scaled(Y, side)
    if inner_y - t >= layout.wall_start_y:
        arm.weld(inner, walls[0], stock.arm_weld, "both sides", length=2 * run)
    else:  # it stands partly on the pivot plate's edge
        for under, way, note in (
            (walls[0], outboard, "outboard"),
            (pivot_plate, against(outboard), "inboard"),
        ):
            arm.weld(inner, under, stock.arm_weld, "one side", towards=[way], length=run, note=note)
    return [flange, inner]


def _add_boss(
    arm: Weldment, wall: Piece, job: str, size: str, x: float, up: int, layout: Layout
) -> Piece:
    """On the top or the bottom of the wall, which is tapped with it."""
    y = math.copysign(layout.boss_y, wall.frame[1, 3])
    foot, inward = (x, y, up * layout.case_radius), scaled(Z, -up)
    part = Turned(
        f"{size} boss",
        (Segment(BOSS_DIAMETER, BOSS_HEIGHT),),
        material=steel_for(layout.spec.shop),
        after_welding=_TAPPED,
    )
    wall.part = replace(cast(Plate, wall.part), after_welding=_TAPPED)
    boss = arm.add(part, at(*foot, along(against(inward))), role=f"{job} boss")
    arm.weld(boss, wall, length=math.pi * BOSS_DIAMETER)
    near = 2 * layout.stock.case_plate
    drill(wall, foot, inward, THREADS[size].diameter, thread=size, within=near)
    return boss


def _add_plugs_and_slipper(arm: Weldment, wall: Piece, layout: Layout, side: int) -> Piece:
    body, length, y = arm.body, layout.arm_length, side * layout.boss_y
    for job, x, up in (("filler", length - 80, 1), ("drain", length - 30, -1)):
        add_plug(_add_boss(arm, wall, job, PLUG, x, up, layout), (x, y, 0), scaled(Z, -up), PLUG)

    # Driving forwards, the upper strand is the slack one.
    middle, down, teeth = (length / 2, y, 0), against(Z), layout.stock.teeth
    face = SHOE.centre(layout.chain, (teeth, teeth)) - SHOE.radius
    thickness = math.floor(layout.case_radius - layout.stock.case_plate - 1 - face)
    width = layout.wall_end_y - layout.wall_start_y - 15  # clear of the fillet inside the case
    part = slipper(SHOE.radius, thickness, 80, width)
    place = at(length / 2, side * layout.wall_y, face + thickness, SIDE)
    shoe = body.add(part, place, role="slipper")
    drill(shoe, middle, down, 10.5, 9)
    boss = _add_boss(arm, wall, "slipper", SLIPPER_SCREW, length / 2, 1, layout)
    top = tap(boss, middle, down, SLIPPER_SCREW)
    body.add(hex_nut(SLIPPER_SCREW, locking=False), at(*top), of=shoe)
    tip = length / 2, y, face + thickness - 9
    screw = body.add(set_screw(SLIPPER_SCREW, 50), at(*tip), of=shoe)
    held_by(shoe, screw, tip)
    held_by(screw, boss, boss.frame[:3, 3])
    return shoe


def _add_cover(
    body: Body, flange: Piece, case: ChainCase, layout: Layout, side: int
) -> list[Piece]:
    """Gives its housings, the pivot's first."""
    t, inward = layout.stock.case_plate, scaled(Y, -side)
    weldment = body.weldment(
        "Cover",
        f"Preheat the 1045 housings to 200 °C. The welds must be oil-tight. {_LEAK_TEST}",
        "Flatten it before it is bored.",
        _BORE_AFTER,
    )
    plate = Plate("Cover plate", case.outline(COVER_FLANGE), t, material=layout.plate_steel)
    plate = replace(plate, after_welding=AfterWelding())
    cover = weldment.add(plate, across(0, layout.cover_y - t / 2, side), role="plate")
    housings = []
    for shaft, x, seal in (("input", 0, None), ("wheel", case.centres, layout.seal)):
        place = across(x, layout.cover_y - t, side)
        housings.append(weldment.add(_housing(layout, seal), place, role=f"{shaft} housing"))
        _weld_in(housings[-1], cover, layout.seam_weld, layout)
    gasket = body.add(case.gasket(GASKET), across(0, layout.wall_end_y + GASKET / 2, side))
    for x, z in case.bolts(layout.stock.cover_pitch):
        bolt(COVER_BOLT, (x, 0, z), inward, [cover, gasket, flange], tapped=True, role="cover bolt")
    locator = dowel(DOWEL, 2 * math.floor((t + GASKET + layout.stock.lug_plate) / 2))
    for x, z in case.dowels:
        mouths = [drill(ply, (x, 0, z), inward, DOWEL, fit="H7") for ply in (cover, gasket, flange)]
        body.add(locator, at(*mouths[0], along(inward)))
    return housings
