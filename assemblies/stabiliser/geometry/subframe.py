"""The subframe. It is two side frames, for one piece could not pass over both axle stubs."""

import math
from dataclasses import replace
from typing import NamedTuple

import cadquery as cq

from assemblies.stabiliser.geometry.pivot import Pivot, keeper_half, locating_ring
from assemblies.stabiliser.geometry.tray import lipped_tray, tapered_angle
from assemblies.stabiliser.sizing.layout import (
    BAR_STEEL,
    BUSH_WALL,
    COLLAR,
    COLLAR_HEIGHT,
    EYE_GAP,
    FLARE,
    KEEPER,
    KEEPER_BOLT,
    LUG_REACH,
    LUG_ROOT,
    RAIL_FOOT_RIM,
    SPIGOT,
    SPLICE_BOLT,
    SPLICE_BOLT_RISE,
    Layout,
)
from assemblies.stabiliser.sizing.sections import hollow_bar
from cadparts.cad import (
    AfterWelding,
    Body,
    Frame,
    Hole,
    Piece,
    Plate,
    Profile,
    Segment,
    Turned,
    Vector,
    Weldment,
    Y,
    Z,
    against,
    along,
    at,
    bolt,
    bush,
    circle,
    drill,
    held_by,
    lug,
    rectangle,
    scaled,
    transform_point,
    tube_cap,
    turn,
    without,
)
from cadparts.cad.bearings import HOUSING_FIT, add_grease_nipple
from cadparts.cad.fasteners import add_stud, bolt_circle


class SideFrame(NamedTuple):
    pivot: Pivot
    lugs: list[Piece]  # the outer one first
    cross_tube: Piece
    splice: Piece
    bracket: Piece


def _up_the_rail(layout: Layout) -> Vector:
    rise = math.radians(layout.rail_rise)
    return -math.cos(rise), 0, math.sin(rise)


def _on_rail(layout: Layout, distance: float, y: float, facing: int) -> Frame:
    """This far from the axle: x along the rail, and z across the machine."""
    x, _, z = scaled(way := _up_the_rail(layout), distance)
    return at(x, y, z, along(scaled(Y, facing), way))


def add_side_frame(body: Body, gearbox: Piece, layout: Layout, side: int, name: str) -> SideFrame:
    frame = body.weldment(
        f"{name} side frame",
        "Weld the rail to the sleeve before the end flange goes on. The rail's top and bottom meet "
        "the sleeve too flatly for a plain fillet: bevel them, and fill the bevels.",
        "Turn the end flange so that three of its holes lie above the rail and three below, with "
        "the middle ones square to the rail.",
        role="subframe",
        side=side,
    )
    rail = _add_rail(frame, layout, side)
    pivot = _add_sleeve(frame, gearbox, layout, side)
    _weld_rail(frame, rail, pivot.sleeve, layout)
    lugs, tube, splice = _add_cross_tube(frame, rail, layout, side)
    return SideFrame(pivot, lugs, tube, splice, _add_bracket(frame, rail, layout, side, name))


def _add_rail(frame: Weldment, layout: Layout, side: int) -> Piece:
    """Coped to the sleeve; the cope's tips are left blunt."""
    end, half = layout.anchor_distance + LUG_REACH - layout.plate(10), layout.rail.width / 2
    length = math.floor(end - math.sqrt(layout.sleeve**2 - layout.rail.height**2) / 2 - 1)
    axle = length / 2 - end
    cope = Hole((-half, 0, axle), (half, 0, axle), layout.sleeve)
    note = (
        "The hole is a cope, whose centre lies beyond the sawn end. Bore it on a mill; or scribe "
        "its arc on both walls, and cut and grind it to fit the sleeve within 1."
    )
    rail = Profile(
        "Rail", layout.rail, length, holes=(cope,), notes=(note,), material=layout.tube_steel
    )
    x, _, z = scaled(way := _up_the_rail(layout), -axle)
    return frame.add(rail, at(x, side * layout.rail_y, z, along(way, Y)))


def _weld_rail(frame: Weldment, rail: Piece, sleeve: Piece, layout: Layout) -> None:
    throat, (x, _, z) = layout.stock.frame_weld, _up_the_rail(layout)
    sides, length = (Y, against(Y)), 2.3 * layout.rail.height
    frame.weld(rail, sleeve, throat, "both sides", towards=sides, length=length, note="its sides")
    frame.weld(
        rail,
        sleeve,
        min(throat, layout.rail.wall),
        "both sides",
        kind="bevel",
        towards=[(z, 0, -x), (-z, 0, x)],
        length=2 * layout.rail.width,
        note="top and bottom",
    )


def _add_sleeve(frame: Weldment, gearbox: Piece, layout: Layout, side: int) -> Pivot:
    stock, length = layout.stock, layout.sleeve_end_y - layout.gearbox_y
    seat = Segment(layout.journal + 2 * BUSH_WALL, stock.bush_length, HOUSING_FIT, name="bush seat")
    between = Segment(layout.journal + 4, length - 2 * seat.length - SPIGOT)
    series, deeper = layout.spec.shop.sections, replace(seat, length=seat.length + SPIGOT)
    bar = hollow_bar(layout.sleeve, between.diameter, series)
    outside, bores = (Segment(layout.sleeve, length),), (deeper, between, seat)
    up_and_ahead = math.sqrt(0.5), 0, math.sqrt(0.5)
    place = at(y=side * layout.gearbox_y, lying=along(scaled(Y, side), up_and_ahead))
    part = Turned(
        "Sleeve",
        outside,
        bores,
        bar=bar,
        material=layout.sleeve_steel,
        after_welding=AfterWelding(),
    )
    sleeve = frame.add(part, place)
    held_by(
        frame.body.add(locating_ring(layout, seat.diameter), place @ at(z=-SPIGOT), of=sleeve),
        sleeve,
    )
    part = bush("Pivot bush", layout.journal, seat.diameter, seat.length)
    part = replace(part, bar=hollow_bar(seat.diameter, layout.journal, series))
    inner, outer = (
        frame.body.add(part, place @ at(z=z), role=f"bush, {end}", of=sleeve)
        for end, z in (("inner", SPIGOT), ("outer", length - seat.length))
    )
    middle = transform_point(place, (0, 0, (length + SPIGOT) / 2))
    add_grease_nipple(sleeve, middle, against(up_and_ahead))
    drill(sleeve, middle, against(up_and_ahead), 3, (layout.sleeve - between.diameter) / 2 + 2)

    def add_flange(name: str, diameter: float, thickness: float, place: Frame) -> Piece:
        ring = without(circle(diameter), circle(layout.sleeve + 0.5))
        plate = Plate(name, ring, thickness, material=layout.plate_steel)
        flange = frame.add(plate, place)
        round_it = math.pi * layout.sleeve
        frame.weld(flange, sleeve, stock.frame_weld, length=round_it, note="on the rail's side")
        return flange

    y = layout.gearbox_y + stock.flange_plate / 2
    first = layout.spec.flange_angle
    angle = math.radians(180 - layout.rail_rise if first is None else first)
    place = at(y=side * y, lying=along(scaled(Y, side), (math.cos(angle), 0, math.sin(angle))))
    flange = add_flange("Gearbox flange", layout.flange_diameter, stock.flange_plate, place)
    frame.face(flange, scaled(Y, -side))
    for point in bolt_circle(flange.frame, layout.stud_circle, layout.spec.flange_studs):
        add_stud(stock.stud, point, scaled(Y, -side), flange, gearbox)
    y = layout.sleeve_end_y - layout.plate(10) / 2
    flange = add_flange(
        "End flange", layout.keeper_diameter, layout.plate(10), _on_rail(layout, 0, side * y, side)
    )
    frame.face(flange, scaled(Y, side))
    return Pivot(sleeve, inner, outer, _add_keeper(flange, layout, side))


def _add_keeper(flange: Piece, layout: Layout, side: int) -> list[Piece]:
    """Its bolts go in from inboard, so none of them may lie behind the rail."""
    collar = Segment(layout.journal + 2 * COLLAR_HEIGHT, COLLAR)
    part = keeper_half(
        layout.keeper_diameter, KEEPER, layout.journal, collar, BAR_STEEL, layout.spec.shop.sections
    )
    note = (
        f"Chamfer the small bore {layout.keeper_chamfer:g} × 45° on the side away from the recess, "
        "to clear the journal's fillet."
    )
    part, halves = replace(part, notes=(*part.notes, note)), []
    for which, angle in zip(("upper", "lower")[::side], (0, 180), strict=True):
        place = _on_rail(layout, 0, side * layout.sleeve_end_y, side) @ turn(Z, angle)
        half = flange.body.add(part, place, role=f"keeper, {which}", of=flange)
        for point in bolt_circle(place, layout.keeper_circle, 12, first=60)[:3]:
            bolt(KEEPER_BOLT, point, scaled(Y, side), [flange, half], tapped=True)
        halves.append(half)
    return halves


def _add_cross_tube(
    frame: Weldment, rail: Piece, layout: Layout, side: int
) -> tuple[list[Piece], Piece, Piece]:
    stock, section, throat = layout.stock, layout.cross_tube, layout.stock.frame_weld

    def add(part: Plate | Profile, y: float) -> Piece:
        return frame.add(part, _on_rail(layout, layout.cross_distance, side * y, side))

    start = layout.plate(2) / 2 + stock.splice_plate
    length = math.ceil(layout.cylinder_y + EYE_GAP / 2 + stock.lug_plate + 12 - start)
    tube = add(
        Profile("Cross tube", section, length, material=layout.tube_steel), start + length / 2
    )
    _add_rail_foot(frame, rail, tube, layout, side)
    cap = tube_cap("Tube cap", section, layout.plate(4), layout.plate_steel)
    frame.weld(add(cap, start + length + cap.thickness / 2), tube)
    plate = Plate(
        "Splice plate", _splice_outline(layout), stock.splice_plate, material=layout.plate_steel
    )
    splice = add(plate, start - plate.thickness / 2)
    frame.weld(tube, splice, throat)
    plate = lug(
        "Anchor lug", LUG_ROOT, LUG_REACH, layout.nose_radius, stock.lug_plate, layout.plate_steel
    )
    lugs = []
    for which, way in (("outer", 1), ("inner", -1)):
        y = layout.cylinder_y + way * (EYE_GAP + plate.thickness) / 2
        place = _on_rail(layout, layout.anchor_distance, side * y, side)
        lugs.append(frame.add(plate, place, role=f"anchor lug, {which}"))
        frame.weld(lugs[-1], tube, throat, "both sides")
    return lugs, tube, splice


def _add_rail_foot(frame: Weldment, rail: Piece, tube: Piece, layout: Layout, side: int) -> None:
    """The tube's face gives, so a rail's pull goes to its corners. This spreads it along them."""
    t, way = layout.plate(10), _up_the_rail(layout)
    outline = rectangle(layout.rail_foot_width, layout.rail.height + 2 * RAIL_FOOT_RIM, 8)
    x, _, z = scaled(way, layout.anchor_distance + LUG_REACH - t / 2)
    plate = Plate("Rail foot", outline, t, material=layout.plate_steel)
    foot = frame.add(plate, at(x, side * layout.rail_y, z, along(way, Y)))
    frame.weld(rail, foot, layout.stock.frame_weld)
    frame.weld(foot, tube, sides="both sides", towards=[Y, against(Y)], note="its sides")
    flare, length = round(FLARE * layout.cross_tube.wall, 1), 2 * layout.rail_foot_width
    frame.weld(foot, tube, flare, "both sides", kind="flare", length=length, note="top and bottom")


def _splice_outline(layout: Layout) -> cq.Face:
    return rectangle(layout.splice_length, layout.splice_height, 8)


def _add_bracket(frame: Weldment, rail: Piece, layout: Layout, side: int, name: str) -> Piece:
    """Its leg laps the rail's inner face, as far down as the rail's middle."""
    rear, top, length, t = layout.tray_rear, layout.tray_z, layout.tray_length, layout.plate(4)
    first, last = (
        round(top + x * layout.anchor_height / layout.mid_length) for x in (rear, rear + length)
    )
    part = tapered_angle(
        f"{name} tray bracket", length, layout.tray_seat, (first, last), t, side, layout.plate_steel
    )
    bracket = frame.add(
        part, at(rear, side * (layout.rail_inner_y - t), top - t / 2), role="bracket"
    )
    foot = -math.sin(math.radians(layout.rail_rise)), 0, -math.cos(math.radians(layout.rail_rise))
    frame.weld(bracket, rail, sides="one side", towards=[foot], note="along its foot")
    return bracket


def join_side_frames(left: SideFrame, right: SideFrame, layout: Layout) -> None:
    """At the splice, over a shim."""
    body, middle = left.splice.body, _on_rail(layout, layout.cross_distance, 0, 1)
    note = "Change or add shims until both flanges lie flat on the gearbox."
    part = Plate(
        "Splice shim",
        _splice_outline(layout),
        layout.plate(2),
        notes=(note,),
        material=layout.plate_steel,
    )
    plies = [right.splice, body.add(part, middle), left.splice]
    for x in (layout.splice_bolt_reach, -layout.splice_bolt_reach):
        for y in (SPLICE_BOLT_RISE, -SPLICE_BOLT_RISE):
            bolt(SPLICE_BOLT, transform_point(middle, (x, y, 0)), Y, plies, role="splice bolt")


def add_tray(left: SideFrame, right: SideFrame, layout: Layout) -> Piece:
    top, length, t = layout.tray_z, layout.tray_length, layout.plate(4)
    edge, x = layout.tray_edge, layout.tray_rear + length / 2
    part = lipped_tray(length, 2 * edge, layout.tray_lip, t, layout.plate_steel)
    tray = left.bracket.body.add(part, at(x, 0, top + t / 2))
    for side, bracket in ((1, left.bracket), (-1, right.bracket)):
        for offset in (90, -90):
            point = x + offset, side * (edge - 14), top
            bolt("M8", point, against(Z), [tray, bracket], side=side)
    return tray
