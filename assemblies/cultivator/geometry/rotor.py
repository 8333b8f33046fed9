"""The rotor: the worm wheel on its shaft, and on each side a sleeve of discs with four blades each.

A sleeve is free on the shaft. Only its shear pin drives it.
"""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

from assemblies.cultivator.geometry.fittings import NIPPLE_THREAD, grease_nipple
from assemblies.cultivator.geometry.gearbox.assembly import Gearbox
from assemblies.cultivator.geometry.shear_pin import add_shear_pin, add_spare_bar
from assemblies.cultivator.sizing.design import SAFETY, Cultivator
from assemblies.cultivator.sizing.layout import (
    BLADE_START,
    BLADE_STEEL,
    BLADES,
    BRONZE,
    DISC_RADIUS,
    LAND,
    PIN_STEEL,
    VALLEY,
    WAIST_WALL,
    Layout,
)
from assemblies.cultivator.sizing.rack import HOLLOW_BAR
from assemblies.cultivator.sizing.rules.rotor import wheel_key
from cadparts.cad import (
    BOTH_SIDES,
    AfterWelding,
    Body,
    Machine,
    Part,
    Piece,
    Plate,
    Segment,
    Turned,
    X,
    Y,
    Z,
    against,
    along,
    at,
    bolt,
    circle,
    drill,
    held_by,
    polygon,
    rhombic_blade,
    scaled,
    transform_point,
    turn,
    turns_in,
    without,
)
from cadparts.cad.drives import worm_wheel
from cadparts.cad.fasteners import shim
from cadparts.cad.paints import RED
from cadparts.cad.shafts import (
    add_circlips,
    add_key,
    bearing_seat,
    circlip_end,
    circlip_groove,
    seal_land,
    spacer,
    stepped_shaft,
)
from cadparts.design import round_tube

_ON_AXIS = along(Y, Z)  # with the keyway, the shear pins and a gap in the wheel's teeth on top
_WASHER, _END = 2, 5  # beyond a sleeve; the shaft's end, with its circlip's groove
_HUB_CLEARANCE = 0.5  # a disc slides over its sleeve, to be welded on
_ARM_END = 52  # its width
_LAND_PRESSURE = 20  # MPa, for greased steel that must stay free to turn; from memory
_worm_wheel = lru_cache(maxsize=4)(worm_wheel)  # slow to draw, and the same for most specs


@dataclass(frozen=True)
class Rotor:
    """`outer_discs` are left, then right."""

    shaft: Piece
    wheel: Piece
    blades: list[Piece]
    outer_discs: list[Piece]


def add_rotor(machine: Machine, frame: Body, gearbox: Gearbox, design: Cultivator) -> Rotor:
    layout, box, bore = design.layout, design.layout.box, design.stock.rotor_shaft
    body = machine.body("rotor", frame, lambda pose: turn(Y, pose["rotor"]), colour=RED, digs=True)
    end = layout.sleeve_end_y + _WASHER + _END
    length = min(float(wheel_key(design).standard_length), box.hub_length)
    shaft = body.add(_shaft(layout, length), at(y=-end, lying=_ON_AXIS), role="shaft")
    add_circlips(shaft)

    bronze = _worm_wheel(layout.gears, box.wheel_seat, box.wheel_hub, box.hub_length, BRONZE)
    wheel = body.add(bronze, at(y=-box.hub_length / 2, lying=_ON_AXIS))
    add_key(shaft, wheel, box.wheel_seat, end - length / 2, length)

    gap = box.inside - box.hub_length / 2
    ring = spacer("Wheel spacer", box.wheel_bearing.bore, box.wheel_seat + 8, gap, PIN_STEEL)
    blade, blades, outer_discs = _blade(layout), [], []
    for side in BOTH_SIDES:
        housing, rating = gearbox.rotor_housings[side], box.wheel_bearing.dynamic_rating
        turns_in(shaft, housing.seat, housing.bearing, thrust=[scaled(Y, -side)], rating=rating)
        outwards = along(scaled(Y, side), Z)
        held_by(body.add(ring, outwards @ at(z=box.hub_length / 2), side=side), shaft)
        sleeve = _add_sleeve(shaft, side, layout)
        for number in range(len(layout.discs)):
            disc = _add_disc(sleeve, number, side, layout)
            blades += _add_blades(disc, blade, _disc_role(number, layout), side, layout)
        outer_discs.append(disc)
        add_shear_pin(shaft, sleeve, side, design)
        washer = shim(bore + 0.5, bore + 15, _WASHER)
        body.add(washer, outwards @ at(z=layout.sleeve_end_y), role="washer", of=sleeve)
    add_spare_bar(body, design)
    return Rotor(shaft, wheel, blades, outer_discs)


def _shaft(layout: Layout, key_length: float) -> Part:
    box, journal, bore = layout.box, layout.box.wheel_bearing.bore, layout.stock.rotor_shaft
    seals = box.inside + box.seals_from - 1
    half = [
        bearing_seat(journal, seals - box.hub_length / 2),
        seal_land(journal, layout.shoulder_y - seals),
        Segment(bore, layout.sleeve_end_y + _WASHER - layout.shoulder_y, "f7"),
        *circlip_end(bore, _END)[::-1],
    ]
    middle = Segment(box.wheel_seat, box.hub_length, "k6", name="wheel seat")
    shaft = stepped_shaft("Rotor shaft", [*reversed(half), middle, *half], layout.stock.rotor_steel)
    if key_length < box.hub_length:
        return shaft
    note = "The keyway may be milled straight through its seat: the spacers keep the key in."
    return replace(shaft, notes=(*shaft.notes, note))


def _blade(layout: Layout) -> Part:
    hardening = "Harden and temper to 40-44 HRC, for a yield of at least 1000 MPa"
    note = "Drill and grind it before it is hardened. Do not weld it."
    length, shank = layout.spec.rotor_radius - BLADE_START, DISC_RADIUS - BLADE_START
    blade = rhombic_blade("Blade", layout.blade, length, shank, BLADE_STEEL, (note,))
    return replace(blade, heat_treatment=hardening)


def _sleeve(layout: Layout) -> Turned:
    """From its inner end: a hub under each disc, and a waist between. It bears at its two ends."""
    bore, hub, length = layout.stock.rotor_shaft, layout.hub_length, layout.sleeve_end_y
    steps = []
    for inner, outer in pairwise(layout.discs):
        steps += [
            Segment(layout.hub_diameter, hub),
            Segment(bore + 2 * WAIST_WALL, outer - inner - hub),
        ]
    steps.append(Segment(layout.hub_diameter, length - layout.outer_disc_y + hub / 2))
    land = Segment(bore, LAND, "H9")
    bores = land, Segment(bore + 1, length - layout.shoulder_y - 2 * LAND, name="for grease"), land
    hollow = layout.sleeve_steel == HOLLOW_BAR  # thinner than a round, so stronger
    bar = round_tube(layout.hub_diameter + 5, 20) if hollow else None
    sleeve = Turned("Sleeve", tuple(steps), bores, bar=bar, material=layout.sleeve_steel)
    return replace(sleeve, after_welding=AfterWelding(holes=True, on="bench"))


def _add_sleeve(shaft: Piece, side: int, layout: Layout) -> Piece:
    body, letter, bore = shaft.body, "L" if side > 0 else "R", layout.stock.rotor_shaft
    angles = " and ".join(f"{layout.phase(n, side):g}°" for n in range(len(layout.discs)))
    proud = layout.sleeve_end_y - layout.outer_disc_y - layout.stock.disc_plate / 2
    weldment = body.weldment(
        f"Disc sleeve {letter}",
        f"Stamp {letter} on the outer end. Seen from there, an arm of each disc lies {angles} "
        f"{'anticlockwise' if side > 0 else 'clockwise'} of the pin's hole, from the inner disc "
        "outwards. Each disc lies in the middle of its hub, but the outer one "
        f"{proud:.1f} from the end.",
        "The discs must run true within 1. The finished sleeve must spin freely on the shaft, or "
        "the shear pin protects nothing.",
        "Drill the shear pin's hole with the sleeve on its shaft, against the shoulder, so that it "
        "lines up with the shaft's.",
        role="disc sleeve",
        side=side,
    )
    where = along(scaled(Y, side), Z) @ at(z=layout.shoulder_y)
    sleeve = weldment.add(_sleeve(layout), where, role="sleeve")
    for y in (layout.shoulder_y + LAND / 2, layout.sleeve_end_y - LAND / 2):
        rating = _LAND_PRESSURE * bore * LAND
        held_by(sleeve, shaft, (0, side * y, 0), along=[X, Z], about=[], rating=rating)
    groove = math.pi * bore * (bore - circlip_groove(bore).diameter) / 2
    rating = float(groove * layout.sleeve_strength / SAFETY)  # the shaft's steel is the stronger
    held_by(sleeve, shaft, (0, side * layout.pin_y, 0), along=[Y], about=[], rating=rating)

    waist = (0, side * sum(layout.discs[-2:]) / 2, bore / 2 + WAIST_WALL / 2)
    size = float(NIPPLE_THREAD[1:])
    mouth = drill(sleeve, waist, against(Z), size, thread=NIPPLE_THREAD, within=WAIST_WALL)
    body.add(grease_nipple(), at(*mouth), role="nipple", of=sleeve)
    return sleeve


def _disc_role(number: int, layout: Layout) -> str:
    ends = {0: "inner disc", len(layout.discs) - 1: "outer disc"}
    return ends.get(number, f"middle disc {number}")


def _disc(layout: Layout) -> Plate:
    """An arm for each blade."""
    corners, valley, hollow = [], math.pi / BLADES, layout.hub_diameter / 2 + VALLEY
    for arm in range(BLADES):
        for x, y, radius in (
            (DISC_RADIUS, -_ARM_END / 2, 10),
            (DISC_RADIUS, _ARM_END / 2, 10),
            (hollow * math.cos(valley), hollow * math.sin(valley), 30),
        ):
            turned = complex(x, y) * 1j**arm
            corners.append((turned.real, turned.imag, radius))
    outline = without(polygon(corners), circle(layout.hub_diameter + _HUB_CLEARANCE))
    return Plate("Disc", outline, layout.stock.disc_plate, material=layout.rack.strong)


def _add_disc(sleeve: Piece, number: int, side: int, layout: Layout) -> Piece:
    weldment, throat = sleeve.weldment, layout.stock.rotor_weld
    assert weldment is not None
    where = turn(Y, layout.phase(number, side)) @ at(y=side * layout.discs[number], lying=_ON_AXIS)
    disc = weldment.add(_disc(layout), where, role=_disc_role(number, layout))
    faces, length = [Y, against(Y)], math.tau * layout.hub_diameter
    weldment.weld(
        disc, sleeve, throat, "both sides", towards=faces, length=length, note="all round"
    )
    return disc


def _add_blades(disc: Piece, blade: Part, role: str, side: int, layout: Layout) -> list[Piece]:
    """On alternate faces. Every bolt has its head towards the gearbox, where room is least."""
    body, stock, blades = disc.body, layout.stock, []
    role = f"{role}, {'left' if side > 0 else 'right'}, plate, blade"
    for number in range(BLADES):
        face = (-1) ** number * (stock.disc_plate + stock.blade_thickness) / 2
        radial = disc.frame @ turn(Z, 360 * number / BLADES)
        piece = body.add(blade, radial @ at(x=BLADE_START, z=face), role=role)
        blades.append(piece)
        for radius in layout.blade_bolts_at:
            point = transform_point(radial, (radius, 0, 0))
            shank = bolt(stock.blade_bolt, point, scaled(Y, side), [piece, disc])
            shank.role = "bolt to plate"  # whichever disc it is
    return blades
