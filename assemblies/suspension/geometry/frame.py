"""The frame: two rings round the chassis that hold the pivot pin and the upper mounts."""

import math
from dataclasses import replace
from typing import NamedTuple

import cadquery as cq

from assemblies.suspension.geometry.tractor import ENDS
from assemblies.suspension.sizing.layout import (
    BOLT_GRADE,
    CHASSIS_Z,
    LANDING,
    PIN_HEAD,
    RIB_LENGTH,
    Layout,
)
from cadparts.cad import (
    BOTH_SIDES,
    ORIGIN,
    AfterWelding,
    Body,
    Piece,
    Plate,
    Profile,
    Weldment,
    X,
    Y,
    Z,
    against,
    along,
    around,
    at,
    bolt,
    boss,
    drill,
    jaw_plate,
    polygon,
    rectangle,
    scaled,
    without,
)
from cadparts.design.joints import JAW_TIP, jaw_reach, jaw_weld

SNIPE = 12  # off a rib's corner, to pass the base plate's weld
RIB_TOE = 20


class Frame(NamedTuple):
    """Plates and bosses are listed front first. `lugs` has a pair for each side, rear first."""

    weldment: Weldment
    plates: list[Piece]
    bosses: list[Piece]
    lugs: dict[int, list[Piece]]


def add_frame(body: Body, chassis: Piece, layout: Layout) -> Frame:
    stock = layout.stock
    frame = body.weldment(
        "Frame",
        "Weld the lugs to the cross tubes first, with a spacer between each pair.",
        "Keep the base plate's top free of weld, and flat within 0.5: it bears on the chassis.",
        "Drill the dowel's hole last, through the pin cap, with the pivot pin in place.",
    )
    x = layout.frame_x + stock.frame_plate / 2
    ring, plates = _ring(layout), []
    for end, which in ENDS.items():
        part = Plate(
            f"{which.title()} frame plate",
            ring,
            stock.frame_plate,
            material=layout.materials.peak_steel,
        )
        plates.append(frame.add(part, at(end * x, 0, 0, along(X, Y)), role=f"plate, {which}"))

    length = 2 * (layout.frame_x + stock.frame_plate + SNIPE + RIB_LENGTH + LANDING)
    outline = rectangle(length, 2 * layout.window_y, 10)
    floor = Plate("Base plate", outline, stock.base_plate, material=layout.materials.peak_steel)
    base = frame.add(floor, at(z=layout.sill_z + stock.base_plate / 2))
    for x, y in layout.chassis_bolts:
        bolt(stock.chassis_bolt, (x, y, 0), Z, [base, chassis], grade=BOLT_GRADE)

    bosses = []
    for end, plate in zip(BOTH_SIDES, plates, strict=True):
        faces, note = [X, against(X)], "underneath, and up its edges"
        frame.weld(base, plate, stock.frame_weld, "both sides", towards=faces, note=note)
        bosses.append(_add_boss(frame, plate, end, layout))
        _add_ribs(frame, plate, base, end, layout)
    lugs = {side: _add_cross_tube(frame, plates, side, layout) for side in BOTH_SIDES}
    return Frame(frame, plates, bosses, lugs)


def _ring(layout: Layout) -> cq.Face:
    edge = [(y, z, 20.0) for y, z in layout.frame_edge]
    y, lintel = layout.window_y + 0.5, max(layout.strut.height, CHASSIS_Z[1]) + 25
    jamb = [(y, layout.sill_z, 0.0), (y, lintel, 20.0)]
    outline, window = (
        polygon([*left, *((-y, z, radius) for y, z, radius in reversed(left))])
        for left in (edge, jamb)
    )
    return without(outline, window)


def _add_boss(frame: Weldment, plate: Piece, end: int, layout: Layout) -> Piece:
    stock, outside = layout.stock, layout.boss_diameter
    drill(plate, ORIGIN, X, outside + 0.5)
    part = boss(
        "Pin boss",
        stock.pivot_pin,
        outside,
        layout.boss_length,
        fit="H8",
        material=layout.materials.steel,
    )
    part = replace(part, after_welding=AfterWelding(holes=True))
    place = at(end * layout.frame_x, 0, 0, along(scaled(X, end), Z))
    piece = frame.add(part, place, role=f"pin boss, {ENDS[end]}")
    outward, run = [scaled(X, end)], math.pi * outside
    frame.weld(piece, plate, stock.frame_weld, towards=outward, length=run, note="outside")
    return piece


def _add_ribs(frame: Weldment, plate: Piece, base: Piece, end: int, layout: Layout) -> None:
    stock, top, tip = layout.stock, layout.sill_z, SNIPE + RIB_LENGTH
    low = -layout.boss_diameter / 2  # it passes the boss, whose thrust it takes
    corners = [
        (0, low),
        (RIB_TOE, low),
        (tip, top - SNIPE),
        (tip, top),
        (SNIPE, top),
        (0, top - SNIPE),
    ]
    part = Plate("Rib", polygon(corners), stock.frame_plate, material=layout.materials.steel)
    x = end * (layout.frame_x + stock.frame_plate)
    y = layout.boss_diameter / 2 + LANDING + stock.frame_plate / 2
    for side in BOTH_SIDES:
        place = at(x, side * y, 0, along(scaled(Y, -end), scaled(X, end)))
        rib = frame.add(part, place, role=f"rib, {ENDS[end]}", side=side)
        frame.weld(rib, plate, stock.frame_weld, "both sides", length=2 * (top - SNIPE - low))
        frame.weld(rib, base, stock.frame_weld, "both sides", length=2 * RIB_LENGTH)


def _add_cross_tube(frame: Weldment, plates: list[Piece], side: int, layout: Layout) -> list[Piece]:
    """Gives its two lugs."""
    stock, y = layout.stock, side * layout.strut.y
    steel = layout.materials.steel_of(layout.cross_tube)
    part = Profile("Cross tube", layout.cross_tube, 2 * layout.frame_x, material=steel)
    note = "It spaces the frame's plates: saw it long, and file it to its length, +0.5/0."
    tube = frame.add(
        replace(part, notes=(note,)), at(0, y, layout.cross_tube_z, along(X, Y)), side=side
    )
    for plate in plates:
        frame.weld(tube, plate, stock.frame_weld)
    way_in = stock.strut_pin + PIN_HEAD + 6  # the pin is longer than the room beside its lugs
    drill(plates[1], (0, y, layout.strut.height), X, way_in)
    ear, x = _upper_lug(layout), layout.lug_x
    lugs, run = [], jaw_weld(layout.cross_tube)
    for end in (-1, 1):
        place = at(end * x, y, layout.cross_tube_z, along(X, Z))
        lugs.append(frame.add(ear, place, role=f"strut lug, {ENDS[end]}", side=side))
        frame.weld(lugs[-1], tube, stock.frame_weld, "both sides", length=run)
    return lugs


def _upper_lug(layout: Layout) -> Plate:
    """It grips three sides of its tube, whose axis is at the origin. The pin is towards -x."""
    tube, half = layout.cross_tube, layout.cross_tube.height / 2
    root, tip = (-half, half + layout.jaw_root), (jaw_reach(tube) - half, half + JAW_TIP)
    corners = [(x, -y, 0.0) for x, y in (root, tip)] + [(x, y, 0.0) for x, y in (tip, root)]
    outline = around([*corners, (-half - layout.upper_lug_reach, 0, layout.lug_radius)])
    return jaw_plate(
        "Upper strut lug", outline, tube, layout.stock.lug_plate, layout.materials.steel
    )
