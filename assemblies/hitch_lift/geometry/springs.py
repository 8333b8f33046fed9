"""The balance springs: their slotted arms, the screws that set their pins, and their anchors."""

import math
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from assemblies.hitch_lift.geometry.chassis import Chassis
from assemblies.hitch_lift.geometry.link_ends import thread_rating
from assemblies.hitch_lift.geometry.placing import HANDS, LEFT, RIGHT, flank, outwards, point
from assemblies.hitch_lift.geometry.rockshaft import (
    SLIDING_FIT,
    Rockshaft,
    add_inner_arm,
    note_phase,
)
from assemblies.hitch_lift.sizing import balance
from assemblies.hitch_lift.sizing.balance import SPRING_ARM
from assemblies.hitch_lift.sizing.cases import UNHITCHED
from assemblies.hitch_lift.sizing.layout import (
    EYE_BOLT,
    PRONG,
    SLIDER,
    SLIDER_GAP,
    SLIDER_SCREW,
    SPRING_PIN,
    SpringLayout,
)
from assemblies.hitch_lift.sizing.linkages import SHAFT
from assemblies.hitch_lift.sizing.steel import PIN_STEEL, SCREW_STEEL
from cadparts.cad import (
    BOTH_SIDES,
    Body,
    Frame,
    Machine,
    Part,
    Piece,
    Plate,
    Pose,
    Segment,
    Spot,
    Supply,
    Tie,
    Turned,
    Vector,
    X,
    Y,
    Z,
    add_strut,
    against,
    along,
    at,
    drill,
    heading,
    held_by,
    hex_nut,
    polygon,
    rectangle,
    rolls_on,
    slide,
    slot,
    tap,
    tie,
    transform_point,
    washer,
    without,
)
from cadparts.cad.fasteners import add_retainer, retained_length
from cadparts.cad.springs import HookedSpring, eye_bolt, eye_section
from cadparts.design import Point, round_bar
from cadparts.design.joints import THREADS

RESTING = 0.2  # a hook is drawn this clear of its pin and its eye
HOOK_ROOM = 6  # to each side of a hook's middle, between a shoulder and a washer
EYE_BOLT_RATING = 6870  # N: 700 kg, the working load of an M16 to DIN 580; from memory
ADJUSTMENT = 20  # of an eye bolt, to slacken its spring
ARM_END = SPRING_ARM + 32
BRIDGE = 50  # its length, across the end of the cheeks


class Arm(NamedTuple):
    """`axis` has its origin on the shaft's and its z along the arm; its x is the machine's y."""

    cheeks: list[Piece]
    screw: Piece
    axis: Frame


def add_springs(
    machine: Machine, chassis: Chassis, shaft: Rockshaft, layout: SpringLayout
) -> dict[int, list[Tie]]:
    """A pair on each arm, or on the right one alone. Gives their lines of force, by side."""
    outward = heading(point(SHAFT), point(layout.spring_pin(0)))
    note = "The springs' pins from the rockshaft"
    least = min(layout.least_radius, SPRING_ARM - 1)
    machine.joint("balance", least, SPRING_ARM, "mm", step=40, home=SPRING_ARM, note=note)

    def wound_in(pose: Pose) -> Frame:
        return slide(outward, pose["balance"] - SPRING_ARM)

    sliders, pins = machine.body("sliders", shaft.weldment.body, wound_in), {}
    for side in (RIGHT, LEFT)[: layout.stock.springs // 2]:
        pins[side] = _add_pin(sliders, _add_arm(shaft, outward, side, layout), side, layout)
    shaft.weldment.notes += ("Line up each spring arm on a rod through its bridges and the pipe.",)
    note_phase(shaft, "spring arms", layout.spring_pin(0), layout)
    return _add_coils(machine, chassis, sliders, pins, layout)


def _cheek(layout: SpringLayout) -> Plate:
    hub, least, way = layout.hub_radius, layout.least_radius, SLIDER + SLIDING_FIT
    upper = [
        (-hub, BRIDGE / 2, 0),
        (25 - hub, hub, 10),
        (25, hub, 10),
        (ARM_END, way / 2 + PRONG, 5),
    ]
    outline = polygon([*upper, *((x, -y, radius) for x, y, radius in reversed(upper))])
    scale = (
        f"Stamp a scale beside the slot, with a mark every 5 from {5 * math.ceil(least / 5)} to "
        f"{SPRING_ARM} from the middle of the large hole."
    )
    slotted = without(outline, slot((min(least, SPRING_ARM - 1), 0), (SPRING_ARM, 0), way))
    return Plate("Spring arm", slotted, layout.cheek, material=layout.steel, notes=(scale,))


def _add_arm(shaft: Rockshaft, outward: Vector, side: int, layout: SpringLayout) -> Arm:
    """Two cheeks, bridged at both ends. The screw passes through bridges and shaft."""
    y, tip, blank = side * layout.drive_y, layout.spring_pin(0), _cheek(layout)
    cheeks = []
    for way in BOTH_SIDES:
        beside, role = y + way * (SLIDER_GAP + layout.cheek) / 2, f"{flank(way, side)} spring arm"
        cheeks.append(add_inner_arm(shaft, blank, tip, beside, layout, way, role=role, side=side))
    axis, thread = at(*point(SHAFT, y), along(outward, Y)), THREADS[SLIDER_SCREW]
    outline, plate = rectangle(SLIDER_GAP + 2 * layout.cheek, BRIDGE), layout.bridge
    blank = Plate("Arm bridge", outline, plate, material=layout.steel)
    bridges = {}
    for end, z in (("near", -layout.hub_radius - plate / 2), ("far", ARM_END + plate / 2)):
        bridges[end] = shaft.weldment.add(blank, axis @ at(z=z), role=f"{end} bridge", side=side)
        for way, cheek in zip(BOTH_SIDES, cheeks, strict=True):
            flush = [outwards(way)]
            shaft.weldment.weld(bridges[end], cheek, 4, kind="bevel", towards=flush, note="flush")
    for each in (*bridges.values(), shaft.pipe):
        drill(each, point(SHAFT, y), outward, thread.clearance_hole)

    body, faces = shaft.weldment.body, (-layout.hub_radius - plate, ARM_END + plate)
    stack = thread.washer_thickness + 2 * thread.nut_height + 3
    bar = replace(
        round_bar(thread.diameter),
        name=f"Threaded rod {SLIDER_SCREW}, class 8.8 or B7",
        threaded=True,
    )
    length = math.ceil(faces[1] - faces[0] + 2 * stack)
    steps = (Segment(thread.diameter, length, thread=SLIDER_SCREW, name="as bought"),)
    rod = Turned("Adjusting screw", steps, chamfer=1, bar=bar, material=SCREW_STEEL)
    screw, nut = (
        body.add(rod, axis @ at(z=faces[0] - stack), side=side),
        hex_nut(SLIDER_SCREW, locking=False),
    )
    rating = thread_rating(thread.diameter, thread.pitch, thread.nut_height, layout.steel)
    for (end, bridge), face, out in zip(bridges.items(), faces, (against(Z), Z), strict=True):
        seat = axis @ at(z=face, lying=along(out))
        body.add(washer(SLIDER_SCREW), seat, role=f"{end} washer", of=screw)
        for place, role in enumerate(("nut", "lock nut")):
            rise = thread.washer_thickness + place * thread.nut_height
            body.add(nut, seat @ at(z=rise), role=f"{end} {role}", of=screw)
        held_by(screw, bridge, transform_point(seat, (0, 0, 0)), about=[outward], rating=rating)
    return Arm(cheeks, screw, axis)


def _add_pin(sliders: Body, arm: Arm, side: int, layout: SpringLayout) -> Piece:
    """It slides in both slots, and is the screw's nut."""
    tip, y, thread = layout.spring_pin(0), side * layout.drive_y, THREADS[SLIDER_SCREW]
    outward, across = (tuple(arm.axis[:3, n]) for n in (2, 1))
    shoulder, seat = layout.spring_offset - HOOK_ROOM, layout.spring_offset + HOOK_ROOM
    end = Segment(SPRING_PIN, seat - shoulder + retained_length(SPRING_PIN, "split pin"))
    steps = end, Segment(SLIDER, 2 * shoulder, "h11"), end
    bar = Turned("Spring pin", steps, chamfer=1, material=PIN_STEEL)
    pin = sliders.add(bar, at(*point(tip, y - bar.length / 2), along(Y, outward)), side=side)
    tap(pin, point(tip, y), outward, SLIDER_SCREW)
    for way in BOTH_SIDES:
        add_retainer(pin, SPRING_PIN, point(tip, y + way * seat), outwards(way), "split pin")
    rating = thread_rating(thread.diameter, thread.pitch, thread.diameter, PIN_STEEL)
    held_by(pin, arm.screw, point(tip, y), along=[outward, Y], about=[across, Y], rating=rating)
    # A round pin on a flat: a fifth of its diameter is taken to bear.
    bears = SLIDER / 5 * layout.cheek * layout.strength(layout.cheek) / UNHITCHED.safety
    for way, cheek in zip(BOTH_SIDES, arm.cheeks, strict=True):
        middle = point(tip, y + way * (SLIDER_GAP + layout.cheek) / 2)
        rolls_on(pin, cheek, middle, SLIDER / 2, (across, against(across)), rating=bears)
    return pin


def _add_coils(
    machine: Machine,
    chassis: Chassis,
    sliders: Body,
    pins: dict[int, Piece],
    layout: SpringLayout,
) -> dict[int, list[Tie]]:
    """The hooks reach past the centres of pin and eye, so the eye is set back by as much."""
    wound, stock, fixed = layout.spring, layout.stock, chassis.weldment.body
    past_eye, past_pin = eye_section(EYE_BOLT) / 2 + RESTING, SPRING_PIN / 2 + RESTING
    eye, hook = (wound.anchor - past_eye - past_pin, SHAFT[1]), layout.spring_pin(0)
    strut = add_strut(machine, "springs", fixed, point(eye), sliders, point(hook), Y)
    longest = math.dist(eye, hook) + past_eye + past_pin
    spring = HookedSpring(
        "Balance spring",
        wound.wire,
        wound.mean_diameter,
        stock.spring_coils,
        wound.initial_tension,
        longest,
        balance.WIRE,
        balance.SHEAR_MODULUS,
    )

    def stretched(pose: Pose) -> Part:
        return spring.coils(strut.length(pose) + past_eye + past_pin)

    def tension(pose: Pose) -> float:
        length = strut.length(pose) + past_eye + past_pin
        return wound.initial_tension + wound.rate * (length - wound.free_length)

    yields = balance.SPRING_SAFETY * wound.safe_force
    places = ("outer", layout.spring_offset), ("inner", -layout.spring_offset)
    ties: dict[int, list[Tie]] = {side: [] for side in pins}
    for side, (place, offset) in product(pins, places):
        y = side * (layout.drive_y + offset)
        at_eye = strut.at_base @ at(y=y, z=-past_eye)
        at_pin, coils = strut.at_tip @ at(y=y, z=past_pin), spring.coils(longest)
        drawn = [
            strut.base.add(coils, at_eye, stretched, role=f"{place} coils", side=side),
            strut.base.add(spring.first_hook, at_eye, role=f"{place} hook", side=side),
            strut.tip.add(spring.last_hook, at_pin, role=f"{place} hook", side=side),
        ]
        anchor = _add_anchor(chassis, eye, y, f"{place} anchor", side, layout)
        ends = Spot(anchor, point(eye, y)), Spot(pins[side], point(hook, y))
        name = f"{HANDS[side]} {place} spring"
        ties[side].append(tie(name, *ends, carries=drawn, tension=tension, rating=yields))
    order = (
        f"Galvanised wire rope Ø4, {longest + 400:.0f} long, with four grips. It lies slack inside "
        "a spring, from its pin to its eye bolt"
    )
    fixed.supply(Supply("Retaining cable", order, "hand control", 0.12), stock.springs, point(eye))
    return ties


def _add_anchor(
    chassis: Chassis, eye: Point, y: float, role: str, side: int, layout: SpringLayout
) -> Piece:
    """An eye bolt through the cross tube, with two nuts locked together in front of it."""
    body, thread, face = (
        chassis.weldment.body,
        THREADS[EYE_BOLT],
        layout.cross_tube_x + layout.tube.height / 2,
    )
    drill(chassis.cross_tube, point(eye, y), X, thread.clearance_hole)
    nuts = [face + thread.washer_thickness + n * thread.nut_height for n in (0, 1, 2)]
    bolt = eye_bolt(EYE_BOLT, math.ceil(nuts[-1] + ADJUSTMENT - eye[0]))
    nut = hex_nut(EYE_BOLT, locking=False)
    on_axis = at(0, y, eye[1], along(X, against(Z)))
    anchor = body.add(bolt, on_axis @ at(z=eye[0]), role=role, side=side)
    body.add(washer(EYE_BOLT), on_axis @ at(z=face), of=anchor)
    body.add(nut, on_axis @ at(z=nuts[0]), role="nut", of=anchor)
    body.add(nut, on_axis @ at(z=nuts[1]), role="lock nut", of=anchor)
    tube, front, back = (
        chassis.cross_tube,
        (face, y, eye[1]),
        (face - layout.tube.height, y, eye[1]),
    )
    held_by(anchor, tube, front, about=[X], rating=EYE_BOLT_RATING)
    held_by(anchor, tube, back, along=[Y, Z], about=(), rating=EYE_BOLT_RATING)
    return anchor
