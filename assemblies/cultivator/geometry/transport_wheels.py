"""The transport wheels: a frame that swings down outside the hood, its hangers, and its latch."""

import math
from dataclasses import dataclass, replace

from assemblies.cultivator.geometry.fittings import (
    PLUNGER_PITCH,
    add_sleeve,
    plunger,
    transport_wheel,
)
from assemblies.cultivator.geometry.frame import Chassis
from assemblies.cultivator.sizing.design import TRANSPORT, Cultivator
from assemblies.cultivator.sizing.drop_frame import (
    BORE,
    HANGER_BOLTS_X,
    HUB,
    LAP,
    LATCH_GAP,
    LATCH_LEAN,
    LATCH_PIN,
    LATCH_RADIUS,
    LATCH_RIM,
    LEG_START,
    PIVOT_PLAY,
    PIVOT_X,
    STOWED,
    STUB,
    STUB_PROUD,
)
from assemblies.cultivator.sizing.layout import FRAME_BOLT, HANDLE_SLEEVE, RAIL_Y, Layout
from assemblies.cultivator.sizing.rules.transport import latch_force, wheel_rating
from cadparts.cad import (
    BOTH_SIDES,
    SIDE,
    Body,
    Frame,
    Machine,
    Piece,
    Plate,
    Pose,
    Profile,
    Segment,
    Supply,
    Turned,
    Weldment,
    X,
    Y,
    Z,
    against,
    along,
    around,
    at,
    bolt,
    circle,
    drill,
    held_by,
    rests_on,
    rolls_on,
    scaled,
    slide,
    slot,
    turn,
    turns_in,
    without,
)
from cadparts.cad.fasteners import shim
from cadparts.cad.paints import BLUE
from cadparts.cad.shafts import add_circlips, circlip_end
from cadparts.design import G, round_up

JOINT = "transport_wheels"
_CLEARANCE = 0.5  # of a hole whose tube or bar is welded in
_RING, _PAST_LEG, _PAST_BOLT = 12, 8, 18  # metal round the cross tube, beside a leg, beyond a bolt
_BEHIND_SLOT = 44
_BOSS, _BOSS_LENGTH, _BOSS_THREAD = 30, 20, 20
_BOTH_FACES = [Y, against(Y)]


@dataclass(frozen=True)
class TransportWheels:
    """`wheels` are left, then right."""

    body: Body
    wheels: list[Piece]


def add_transport_wheels(machine: Machine, frame: Chassis, design: Cultivator) -> TransportWheels:
    layout, drop = design.layout, design.layout.drop
    pivot = (PIVOT_X, 0, drop.pivot_z)
    body = machine.body(
        "drop frame", frame.body, lambda pose: turn(Y, pose[JOINT], pivot), colour=BLUE
    )
    weldment = body.weldment(
        "Drop frame",
        "Thread the quadrant, the collar and the cheeks on the cross tube, and tack them on the "
        "machine, with both wheels on a flat floor and the latch in its hole.",
    )
    length = 2 * math.ceil(drop.leg_y + drop.leg.width / 2 + drop.cheek + 3)
    across = Profile("Drop tube", drop.tube, length, material=layout.rack.steel(drop.tube))
    tube = weldment.add(across, at(*pivot, SIDE), role="cross tube")
    wheels = [_add_leg(weldment, tube, side, layout, wheel_rating(design)) for side in BOTH_SIDES]
    hangers = [_add_hanger(frame, tube, side, layout) for side in BOTH_SIDES]

    bore = circle(drop.tube.height + _CLEARANCE)
    ring = without(circle(drop.tube.height + 2 * _RING), bore)
    collar = Plate("Drop collar", ring, drop.cheek, material=layout.rack.steel())
    y = drop.quadrant_y + (drop.cheek - layout.stock.latch_plate) / 2
    fitted = weldment.add(collar, at(PIVOT_X, -y, drop.pivot_z, SIDE), role="collar")
    weldment.weld(fitted, tube, towards=[against(Y)], note="outer face")
    quadrant = _add_quadrant(weldment, tube, layout)
    x, z = drop.along_leg(drop.tube.height / 2 + _RING / 2, 180 + drop.swing / 2)
    for side, stop, hanger in zip(BOTH_SIDES, (quadrant, fitted), hangers, strict=True):
        face = (x, side * (drop.quadrant_y - layout.stock.latch_plate / 2), z)
        rests_on(stop, hanger, face, scaled(Y, -side), within=LATCH_GAP + 0.5, area=_RING**2)
    _add_latch(machine, quadrant, hangers[0], design)
    return TransportWheels(body, wheels)


def _add_leg(weldment: Weldment, tube: Piece, side: int, layout: Layout, rating: float) -> Piece:
    """Gives its wheel. It lies between two cheeks: its own thin wall could not hold the tube."""
    drop, rack, body = layout.drop, layout.rack, weldment.body
    down = (math.sin(math.radians(STOWED)), 0, -math.cos(math.radians(STOWED)))

    def place(distance: float, y: float, lying: Frame) -> Frame:
        x, z = drop.along_leg(distance)
        return at(x, side * y, z, lying)

    start = math.ceil(drop.tube.height / 2 + LEG_START)
    length = round(drop.length + STUB + 4 - start)
    bar = Profile("Drop leg", drop.leg, length, material=rack.steel(drop.leg))
    where = place(start + length / 2, drop.leg_y, along(down, Y))
    leg = weldment.add(bar, where, role="leg", side=side)

    half = max(drop.leg.height / 2 + _PAST_LEG, drop.tube.height / 2 + _RING)
    outline = around([(0, 0, half), (start + LAP, -half, 0), (start + LAP, half, 0)])
    outline = without(outline, circle(drop.tube.height + _CLEARANCE))
    blank = Plate("Leg cheek", outline, drop.cheek, material=rack.steel())
    edges = [(down[2], 0, -down[0]), (-down[2], 0, down[0])]
    for which, sense in (("inner", -1), ("outer", 1)):
        y = drop.leg_y + sense * (drop.leg.width + drop.cheek) / 2
        cheek = weldment.add(blank, place(0, y, along(Y, down)), role=f"cheek, {which}", of=leg)
        weldment.weld(cheek, tube, towards=[scaled(Y, -side)], note="face towards the middle")
        throat, note = min(drop.leg.wall, 3), "beside both corners of the leg"
        weldment.weld(
            leg, cheek, throat, "both sides", kind="flare", towards=edges, length=2 * LAP, note=note
        )

    seat, washer = drop.leg.width + 2 * STUB_PROUD, shim(BORE + 0.5, 36, 2)
    steps = Segment(STUB, seat), Segment(BORE, HUB + 2, "h9"), *circlip_end(BORE)[::-1]
    outwards = along(scaled(Y, side), down)
    root = place(drop.length, drop.leg_y - seat / 2, outwards)
    x, z = drop.along_leg(drop.length)
    drill(leg, (x, 0, z), Y, STUB + _CLEARANCE)
    axle = Turned("Stub axle", steps, chamfer=1, material=rack.strong)
    stub = weldment.add(axle, root, role="stub axle", side=side)
    weldment.weld(stub, leg, towards=_BOTH_FACES, length=2 * math.pi * STUB, note="both faces")
    body.add(washer, root @ at(z=seat + HUB), role="washer", of=stub)
    add_circlips(stub)
    wheel = body.add(
        transport_wheel(drop.wheel, drop.wheel_mass, rating),
        root @ at(z=seat + HUB / 2),
        role="wheel",
        side=side,
    )
    turns_in(stub, wheel, thrust=_BOTH_FACES, alone=True, rating=G * rating)
    return wheel


def _add_hanger(frame: Chassis, tube: Piece, side: int, layout: Layout) -> Piece:
    """It drops over the cross tube, and the rail closes its slot. The left one has the latch."""
    drop, plate, (rear, front) = layout.drop, layout.stock.latch_plate, HANGER_BOLTS_X
    radius, foot = drop.tube.height / 2 + PIVOT_PLAY, layout.rail_z - _PAST_BOLT
    top = (*drop.latch, _BOSS / 2 + 10) if side > 0 else (PIVOT_X, drop.pivot_z, radius + 24)
    rear_edge, front_edge = rear - _PAST_BOLT, front + _PAST_BOLT
    corners = [(rear_edge, foot), (front_edge, foot), (front_edge, layout.rail_top_z)]
    if side > 0:  # the latch's force bends the metal behind the slot
        rear_edge = math.floor(PIVOT_X - radius - _BEHIND_SLOT)
        corners = [(rear_edge, drop.pivot_z + radius + 10), (rear_edge, foot), *corners[1:]]
    outline = around([*((x, z, 0) for x, z in corners), top])
    outline = without(outline, slot((PIVOT_X, drop.pivot_z), (PIVOT_X, foot - 30), 2 * radius))
    blank = Plate("Hanger", outline, plate, material=layout.rack.steel())
    holder = frame.body.weldment("Latch hanger") if side > 0 else frame.body
    where, rail = at(y=side * drop.hanger_y, lying=SIDE), frame.rails[side < 0]
    hanger = holder.add(blank, where, role="plate" if side > 0 else "hanger")
    for x in HANGER_BOLTS_X:
        add_sleeve(rail, (x, 0, layout.rail_z), Y, HANDLE_SLEEVE, "hanger sleeve", layout.rack)
        bolt(FRAME_BOLT, (x, 0, layout.rail_z), scaled(Y, -side), [hanger, rail])
    radius -= PIVOT_PLAY
    bears = float(radius * plate * layout.rack.strength(plate) / TRANSPORT.safety)  # on half of it
    centre = (PIVOT_X, side * drop.hanger_y, drop.pivot_z)
    rolls_on(tube, hanger, centre, radius, (Z, X, against(X)), rating=bears)
    rolls_on(tube, rail, (PIVOT_X, side * RAIL_Y, drop.pivot_z), radius, [against(Z)], rating=bears)
    return hanger


def _holes(layout: Layout, steps: int = 1) -> list[tuple[float, float]]:
    """From the quadrant's hole for the stowed frame to that for the lowered one."""
    drop = layout.drop
    angles = (180 + LATCH_LEAN + drop.swing * n / steps for n in range(steps + 1))
    return [drop.along_leg(LATCH_RADIUS, angle) for angle in angles]


def _add_quadrant(weldment: Weldment, tube: Piece, layout: Layout) -> Piece:
    drop, plate = layout.drop, layout.stock.latch_plate
    rim = [(x - PIVOT_X, z - drop.pivot_z, LATCH_RIM) for x, z in _holes(layout, 4)]
    ring = _RING if plate <= 8 else 1.5 * plate + _CLEARANCE  # the least web that plasma cuts
    outline = around([(0, 0, drop.tube.height / 2 + ring), *rim])
    outline = without(outline, circle(drop.tube.height + _CLEARANCE))
    blank = Plate("Quadrant", outline, plate, material=layout.rack.steel())
    quadrant = weldment.add(blank, at(PIVOT_X, drop.quadrant_y, drop.pivot_z, SIDE))
    weldment.weld(quadrant, tube, towards=[Y], note="outer face")
    for x, z in _holes(layout):
        drill(quadrant, (x, 0, z), Y, LATCH_PIN + _CLEARANCE)
    return quadrant


def _add_latch(machine: Machine, quadrant: Piece, hanger: Piece, design: Cultivator) -> None:
    """Between its two holes the plunger rides on the quadrant's face."""
    layout, drop, plate = design.layout, design.layout.drop, design.stock.latch_plate
    (x, z), weldment = drop.latch, hanger.weldment
    assert weldment is not None
    inwards = at(x, layout.rail_face, z, along(against(Y)))
    thread = Segment(_BOSS_THREAD, _BOSS_LENGTH, thread=f"M{_BOSS_THREAD}x{PLUNGER_PITCH:g}")
    note = f"A fine thread: its tapping drill is Ø{_BOSS_THREAD - PLUNGER_PITCH:g}."
    nut = Turned("Latch boss", (Segment(_BOSS, _BOSS_LENGTH),), (thread,), notes=(note,))
    boss = weldment.add(replace(nut, material=layout.rack.steel()), inwards, role="boss")
    weldment.weld(boss, hanger)
    weldment.notes += (
        "To centre the boss, screw in the plunger and pass its pin through the plate's hole. Tack "
        "it where the pin slides freely, and take the plunger out to weld.",
    )
    drill(hanger, (x, 0, z), Y, LATCH_PIN + _CLEARANCE)

    stroke = plate + 1.5
    shear = round_up(TRANSPORT.factor * TRANSPORT.safety * float(latch_force(design)), 1000)
    reach = drop.quadrant_y + plate / 2 + 1 - layout.rail_face
    housing, pin = plunger(LATCH_PIN, _BOSS_THREAD, _BOSS_LENGTH, reach, stroke, shear)
    hanger.body.add(housing, inwards, role="latch")

    def withdrawn(pose: Pose) -> Frame:
        in_a_hole = min(pose[JOINT], drop.swing - pose[JOINT]) < 0.05
        return slide(Y, 0 if in_a_hole else -stroke)

    bolt_of = machine.body("latch", hanger.body, withdrawn).add(pin, inwards, role="pin")
    bears = float(LATCH_PIN * plate * layout.rack.strength(plate) / TRANSPORT.safety)
    # The pin bears in the hanger's hole, and its housing keeps it square by the boss's far end.
    held_by(bolt_of, hanger, (x, drop.hanger_y, z), about=[], rating=bears)
    tail = (x, layout.rail_face - _BOSS_LENGTH + 2, z)
    held_by(bolt_of, boss, tail, along=[X, Z], about=[Y], rating=bears)
    round_it = Z, against(Z), X, against(X)
    rolls_on(bolt_of, quadrant, (x, drop.quadrant_y, z), LATCH_PIN / 2, round_it, rating=bears)
    order = "Release cable with sheath, 1600 long, and a sprung thumb lever for the right grip"
    hanger.body.supply(Supply("Latch cable", order, "hand control", 0.2), 1, (x - 400, 0, z + 150))
