"""A shear pin, which joins one side's sleeve to the rotor's shaft."""

from assemblies.cultivator.sizing.design import SAFETY, Cultivator
from assemblies.cultivator.sizing.fuse import NECK_LENGTH, SCATTER
from assemblies.cultivator.sizing.layout import HUB_WALL
from cadparts.cad import (
    Body,
    Bought,
    Hole,
    Piece,
    Segment,
    Supply,
    Turned,
    X,
    Z,
    against,
    along,
    at,
    drill,
    held_by,
)
from cadparts.cad.fasteners import bought_steel
from cadparts.cad.solids import fused, rod
from cadparts.design import round_up

_HEAD, _PAST_SLEEVE = 3, 8
_WIRE = 2.5
_CLEARANCE = 0.1
_TESTED, _SPARES = 3, 10
_WASTE = 6  # of the bar, for the saw and for facing each pin


def add_shear_pin(shaft: Piece, sleeve: Piece, side: int, design: Cultivator) -> Piece:
    """The pin is meant to break, so it is the holes that the model judges; the rules judge it."""
    layout, body = design.layout, shaft.body
    y, radius = side * layout.pin_y, layout.stock.rotor_shaft / 2
    for each in (shaft, sleeve):
        drill(each, (0, y, 0), Z, layout.pin_body + _CLEARANCE)
    head = at(0, y, layout.hub_diameter / 2 + _HEAD, along(against(Z), X))
    pin = body.add(_pin(design), head, role="shear pin", side=side)
    body.add(_split_pin(layout.pin_body), head @ at(z=_clip_at(design)), role="clip", of=pin)
    held_by(pin, shaft)
    bears = float(layout.pin_body * HUB_WALL * layout.sleeve_strength / SAFETY)
    for z in (radius, -radius):
        held_by(sleeve, shaft, (0, y, z), along=[X], about=[], rating=bears)
    return pin


def add_spare_bar(body: Body, design: Cultivator) -> None:
    """It is no part of the machine, so it has no weight there."""
    pin = _pin(design)
    length = round_up((_TESTED + _SPARES) * (pin.length + _WASTE), 50)
    order = (
        f"{length:g} mm more of the hot-rolled {pin.material} round that the steel order has for "
        f"the shear pins, off the same bar: for {_TESTED} pins to break and {_SPARES} spares"
    )
    body.supply(Supply("Shear pin bar", order, "spare bar", 0), 1, (0, 0, 0))


def _clip_at(design: Cultivator) -> float:
    return _HEAD + design.layout.hub_diameter + _WIRE + 0.5


def _pin(design: Cultivator) -> Turned:
    """Its two necks lie where the shaft meets the sleeve."""
    body, fuse, half = design.layout.pin_body, design.shear_pin, NECK_LENGTH / 2
    neck = Segment(fuse.neck, NECK_LENGTH, "h9", name="neck")
    steps = (
        Segment(body + 3, _HEAD),
        Segment(body, HUB_WALL - half, "h11"),
        neck,
        Segment(body, fuse.shaft - NECK_LENGTH, "h11"),
        neck,
        Segment(body, HUB_WALL - half + _PAST_SLEEVE, "h11"),
    )
    z = _clip_at(design)
    notes = (
        f"THE FUSE OF THE DRIVE. It must break at {fuse.torque:.0f} N·m ±{SCATTER:.0%}. Never fit "
        "a bolt or a hard pin in its place.",
        "Break three from each bar in offcuts of the shaft and sleeve, with a 1 m lever and a "
        "spring balance. If they miss, scale the neck by the square root of wanted over found.",
        "Hot-rolled bar, not bright drawn. Round the necks' corners R0.5.",
        f"Besides the two that are fitted, make {_TESTED} to break and {_SPARES} spares. Their bar "
        "is on the order for bought parts. All must come off one bar.",
    )
    hole = Hole((-body / 2, 0, z), (body / 2, 0, z), _WIRE + 0.2)
    return Turned("Shear pin", steps, chamfer=0.5, holes=(hole,), material=fuse.steel, notes=notes)


def _split_pin(pin: float) -> Bought:
    """Along x through the origin."""
    eye = pin / 2 + 1.2 * _WIRE
    loop = rod(2 * _WIRE, (eye, 0, -_WIRE / 4), (eye, 0, _WIRE / 4))
    shape = fused(rod(_WIRE, (-pin / 2 - _WIRE, 0, 0), (eye - _WIRE / 2, 0, 0)), loop)
    sizes = f"{_WIRE:g}x20"
    return bought_steel(f"{sizes} split pin", f"Split pin ISO 1234 {sizes}, steel", "clip", shape)
