"""The pivot: a pin that stands still in the frame, and the bushes on which the saddle rocks."""

import math

from assemblies.suspension.geometry.frame import Frame
from assemblies.suspension.geometry.saddle import Saddle
from assemblies.suspension.geometry.tractor import ENDS
from assemblies.suspension.sizing.layout import (
    BOSS_WALL,
    THRUST_WASHER,
    Layout,
)
from assemblies.suspension.sizing.materials import BUSH_METAL, PIN_STEEL
from cadparts.cad import (
    BOTH_SIDES,
    Piece,
    Plate,
    Segment,
    Turned,
    Vector,
    X,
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
    rests_on,
    scaled,
    turns_in,
)
from cadparts.cad.bearings import add_bush_nipple, thrust_washer
from cadparts.cad.fasteners import spring_pin
from cadparts.design import round_up
from cadparts.design.joints import THREADS

DOWEL, DOWEL_HOLD = 8, 12  # its diameter, and the least of it in the boss
DOWEL_SHEAR = 42_760 / 2  # N, at which it breaks: half the double shear of ISO 8752


def add_pivot(frame: Frame, saddle: Saddle, layout: Layout) -> Piece:
    """Gives the pin."""
    diameter, reach = layout.stock.pivot_pin, layout.frame_x + layout.boss_length
    shank = Segment(diameter, 2 * reach, fit="f7")
    note = (
        "The length is nominal. Measure over the bosses of the welded frame, and face the pin 0.1 "
        "to 0.3 longer, so that its caps cannot draw them together."
    )
    part = Turned("Pivot pin", (shank,), chamfer=1, material=PIN_STEEL, notes=(note,))
    pin = frame.weldment.body.add(part, at(-reach, 0, 0, along(X)))

    sleeve = bush("Pivot bush", diameter, layout.bush_diameter, layout.bush_length, BUSH_METAL)
    thickness, axle = THRUST_WASHER, saddle.weldment.body
    washer = thrust_washer("Thrust washer", diameter, layout.boss_diameter, thickness, BUSH_METAL)
    for end, boss in zip(BOTH_SIDES, frame.bosses, strict=True):
        face, inwards = end * (layout.frame_x - thickness), along(scaled(X, -end))
        middle = face + end * thickness / 2
        ring = axle.add(washer, at(middle, 0, 0, inwards), role=f"thrust washer, {ENDS[end]}")
        pressed = axle.add(sleeve, at(face, 0, 0, inwards), role=f"pivot bush, {ENDS[end]}")
        add_bush_nipple(saddle.tube, pressed, (face - end * sleeve.length / 2, 0, 0), against(Y))
        turns_in(pin, saddle.tube, pressed)
        turns_in(pin, boss, alone=True)
        _bear_on_washer(saddle.tube, ring, boss, end, layout)
        _add_cap(pin, boss, end, layout)
    return pin


def _round_pin(x: float, radius: float) -> list[Vector]:
    return [(x, way * radius, 0) for way in BOTH_SIDES]


def _bear_on_washer(tube: Piece, washer: Piece, boss: Piece, end: int, layout: Layout) -> None:
    outside, bore, outward = layout.boss_diameter, layout.bush_diameter, scaled(X, end)
    radius, area = (outside + bore) / 4, math.pi * (outside**2 - bore**2) / 8
    for piece, other, x in (
        (tube, washer, layout.frame_x - THRUST_WASHER),
        (washer, boss, layout.frame_x),
    ):
        rests_on(piece, other, _round_pin(end * x, radius), outward, area=area)
    held_by(washer, tube, along=(Y, Z), about=(X, Y))  # the pin centres it


def _add_cap(pin: Piece, boss: Piece, end: int, layout: Layout) -> None:
    """Bolted to the pin and dowelled to the boss, so that the pin neither slides nor turns."""
    diameter, thickness, inwards = layout.stock.pivot_pin, layout.plate(6), scaled(X, -end)
    part = Plate(
        "Pin cap", circle(layout.boss_diameter), thickness, material=layout.materials.steel
    )
    outside = layout.frame_x + layout.boss_length + thickness
    place = at(end * (outside - thickness / 2), 0, 0, along(inwards, Z))
    cap = pin.body.add(part, place, role=f"pin cap, {ENDS[end]}")
    size = "M12" if diameter >= 50 else "M10"
    y = THREADS[size].washer_diameter / 2 + 1
    for side in BOTH_SIDES:
        bolt(size, (0, side * y, 0), inwards, [cap, pin], tapped=True)
    below = (0, 0, -(diameter + BOSS_WALL) / 2)
    mouth, length = drill(cap, below, inwards, DOWEL), round_up(thickness + DOWEL_HOLD, 5)
    drill(boss, below, inwards, DOWEL, length - thickness + 5)
    pin.body.add(spring_pin(DOWEL, length), at(*mouth, along(inwards)), of=cap)
    face = end * (layout.frame_x + layout.boss_length)
    area = math.pi * (diameter + BOSS_WALL) * BOSS_WALL / 2
    rests_on(cap, boss, _round_pin(face, -below[2]), inwards, area=area)
    held_by(cap, boss, (face, 0, below[2]), along=[Y], about=(), rating=DOWEL_SHEAR)
