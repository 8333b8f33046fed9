"""Small things: hinges, wheels, hand controls and the like; and the rails' sleeves."""

import math
from dataclasses import replace
from functools import cache

from assemblies.cultivator.sizing import drop_frame
from assemblies.cultivator.sizing.rack import Rack
from cadparts.cad import Bought, Piece, Vector, along, at, boss, drill, offset, span_through
from cadparts.cad.fasteners import GRIP_LENGTH, add_crush_sleeve, bought_steel
from cadparts.cad.solids import box, fused, hexagon, revolved_evenly, ring, rod
from cadparts.design import Section, stocked

HINGE_LENGTH, HINGE_LEAF, HINGE_OFFSET = 60, 30, 4
_LEAF = 2  # its thickness
NIPPLE_THREAD = "M6"
PLUNGER_PITCH = 1.5  # index plungers have fine threads


def add_sleeve(
    rail: Piece, point: Vector, direction: Vector, tube: Section, role: str, rack: Rack
) -> None:
    """A crush sleeve. A shop that has no such small `tube` drills it from a round."""
    if any(each.name == tube.name for each in stocked(rack.spec.shop, "round tube")):
        add_crush_sleeve(rail, point, direction, tube, material=rack.steel(tube), role=role)
        return
    assert rail.weldment is not None
    enters, leaves = span_through(rail, point, direction)
    drill(rail, point, direction, tube.height + 0.5)
    bore, length = tube.height - 2 * tube.wall, round(leaves - enters, 3)
    part = boss("Crush sleeve", bore, tube.height, length, material=rack.steel())
    where = at(*offset(point, direction, enters), along(direction))
    sleeve, ends = rail.weldment.add(part, where, role=role, of=rail), math.tau * tube.height
    note = "both ends, ground flush"
    rail.weldment.weld(sleeve, rail, min(tube.wall, 3), kind="bevel", length=ends, note=note)


@cache
def grease_nipple() -> Bought:
    """It stands on z = 0."""
    shape = fused(rod(6, (0, 0, -4), (0, 0, 10)), hexagon(7, 0, 3))
    return bought_steel(
        "Grease nipple", f"Grease nipple {NIPPLE_THREAD}, straight", "nipple", shape
    )


def plunger(
    pin: float, thread: float, screwed: float, reach: float, stroke: float, shear: float
) -> tuple[Bought, Bought]:
    """Its housing, which runs along +z from the origin, and its pin, which stands `reach` out."""
    order = (
        f"Spring index plunger M{thread:g}x{PLUNGER_PITCH:g}, for a release cable, with no rest "
        f"position: hardened Ø{pin:g} pin standing {reach:.0f} out, {math.ceil(stroke)} of stroke, "
        f"rated for {shear / 1000:g} kN in shear"
    )
    end = screwed + 20
    shapes = {
        "housing": fused(ring(thread, pin, 0, screwed + 1), ring(thread + 4, pin, screwed, end)),
        "pin": rod(pin, (0, 0, -reach), (0, 0, end + 5)),
    }
    housing, bolt = (
        replace(bought_steel("Latch plunger", order, "hand control", shape), component=component)
        for component, shape in shapes.items()
    )
    return housing, bolt


@cache
def transport_wheel(diameter: float, mass: float, load: float) -> Bought:
    d = drop_frame
    order = (
        f"Wheel Ø{diameter:g}x{d.TYRE}, puncture-proof tyre, roller bearing of Ø{d.BORE} in a hub "
        f"{d.HUB} long, rated for at least {load:g} kg"
    )
    shape = wheel(diameter, d.TYRE, d.HUB, d.BORE, mass, load).shape
    return Bought("Transport wheel", order, "wheel", mass, shape)


@cache
def hinge_leaves() -> tuple[Bought, Bought]:
    """About y, opened flat on the plane x = `HINGE_OFFSET`: the leaf at +z, and that at -z."""
    half, face = HINGE_LENGTH / 2, HINGE_OFFSET
    order = f"Steel butt hinge, {HINGE_LENGTH} long, {2 * HINGE_LEAF} open, undrilled"

    def leaf(component: str, sense: int, knuckles: list[tuple[float, float]]) -> Bought:
        flat = box((face - _LEAF, -half, sense * (face + 1)), (face, half, sense * HINGE_LEAF))
        tongues = [box((face - _LEAF, a, 0), (face, b, sense * (face + 2))) for a, b in knuckles]
        barrels = [rod(2 * face - 1, (0, a, 0), (0, b, 0)) for a, b in knuckles]
        item = bought_steel("Hinge", order, "hinge", fused(flat, *tongues, *barrels))
        return replace(item, component=component)

    middle, ends = half / 3 - 0.25, half / 3 + 0.25
    return (
        leaf("fixed leaf", 1, [(-middle, middle)]),
        leaf("moving leaf", -1, [(-half, -ends), (ends, half)]),
    )


def wheel(
    diameter: float, width: float, hub: float, axle: float, mass: float, load: float
) -> Bought:
    """Centred on the origin, about z. `hub` is the length of its axle sleeve, and `load` in kg."""
    rim, side = diameter / 2, width / 2
    half = [(axle / 2 + 0.1, hub / 2), (axle, hub / 2), (axle, side), (axle + 12, side)]
    half += [(axle + 16, 5), (0.7 * rim, 5), (0.72 * rim, side), (rim - 8, side), (rim, side - 8)]
    shape = revolved_evenly(half)
    order = (
        f"Wheel Ø{diameter:g}x{width:g}, solid rubber tyre, sealed ball bearings, "
        f"sleeve {hub:g} long for an M{axle:g} axle, rated for at least {load:g} kg"
    )
    return Bought("Wheel", order, "wheel", mass, shape)


def hand_lever(tube: float, ratio: float, travel: float) -> Bought:
    """Clamped round a tube on the z axis. Its blade lies on the +x side, towards -z."""
    clear = tube / 2 + 22
    shape = fused(
        ring(tube + 10, tube, 0, 20),
        box((tube / 2 + 2, -8, 0), (clear + 8, 8, 20)),
        box((clear, -8, -GRIP_LENGTH - 10), (clear + 8, 8, 1)),
    )
    order = (
        f"Hold-to-run clutch lever for Ø{tube:g} tube, {ratio:g}:1, pulling at least {travel:g} mm "
        "of cable. It must have a sprung catch that bars closing it, and no latch to hold it closed"
    )
    return Bought("Clutch lever", order, "hand control", 0.25, shape)


def stop_switch(tube: float) -> Bought:
    """Clamped round a tube on the z axis, with its button towards +x."""
    shape = fused(
        ring(tube + 10, tube, 0, 20), box((tube / 2 + 2, -12, 0), (tube / 2 + 22, 12, 20))
    )
    order = (
        f"Engine stop switch for Ø{tube:g} tube, with a wrist lanyard and 2 m of lead. It earths "
        "the ignition when its button is pressed, and for as long as the lanyard is out"
    )
    return Bought("Stop switch", order, "hand control", 0.1, shape)
