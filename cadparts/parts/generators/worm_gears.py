"""A worm and its wheel, as steps of `Toothed` parts, with the data that a gear cutter needs.

Half way along each, a thread of the worm and a gap of the wheel point along +x.
"""

import cmath
import math
from collections.abc import Sequence
from functools import cache

import cadquery as cq

from cadparts.calculators.drives.worm_set import BACKLASH, PRESSURE_ANGLE, WormSet
from cadparts.catalog.stock import bar_to_turn
from cadparts.errors import DesignError
from cadparts.parts.kinds.toothed import Teeth, Toothed
from cadparts.parts.kinds.turned import Segment
from cadparts.parts.shapes.sizes import above_zero, less_than, sized, whole

_FEWEST_TEETH = 8
_POINTS = 7  # on a flank
_PHI = math.radians(PRESSURE_ANGLE)

Flank = Sequence[tuple[float, float]]  # radius and half the tooth's angle, from root to tip


def _section(flank: Flank, teeth: int, first: float) -> cq.Wire:
    """Square to the axis, with a tooth centred on the angle `first`."""

    def point(radius: float, angle: float) -> cq.Vector:
        place = cmath.rect(radius, angle)
        return cq.Vector(place.real, place.imag)

    edges, pitch = [], math.tau / teeth
    (root, at_root), (tip, _) = flank[0], flank[-1]
    for middle in (first + n * pitch for n in range(teeth)):
        rising = [point(radius, middle - half) for radius, half in flank]
        falling = [point(radius, middle + half) for radius, half in reversed(flank)]
        floor = point(root, middle + pitch / 2), point(root, middle + pitch - at_root)
        edges += [
            cq.Edge.makeSpline(rising),
            cq.Edge.makeThreePointArc(rising[-1], point(tip, middle), falling[0]),
            cq.Edge.makeSpline(falling),
            cq.Edge.makeThreePointArc(falling[-1], *floor),
        ]
    return cq.Wire.assembleEdges(edges)


def _twisted(flank: Flank, teeth: int, middle: float, length: float, twist: float) -> cq.Solid:
    """Half way along, a tooth lies at the angle `middle`. A positive twist is right-handed."""
    section = _section(flank, teeth, middle - twist / 2)
    along = cq.Vector(0, 0, length)
    return cq.Solid.extrudeLinearWithRotation(section, [], cq.Vector(), along, math.degrees(twist))


def _radii(least: float, most: float) -> list[float]:
    return [least + (most - least) * n / (_POINTS - 1) for n in range(_POINTS)]


def _check(gears: WormSet) -> None:
    what = "a WormSet"
    above_zero(
        what, module=gears.module, worm_diameter=gears.worm_diameter, face_width=gears.face_width
    )
    whole(what, starts=gears.starts)
    whole(what, _FEWEST_TEETH, teeth=gears.teeth)
    if gears.hand not in ("left", "right"):
        raise DesignError(f"{what}: hand is left or right, not {gears.hand!r}")
    threads = gears.worm_diameter - gears.root(gears.worm_diameter)
    less_than(what, ("what its threads take", threads), ("worm_diameter", gears.worm_diameter))
    less_than(
        what,
        ("face_width", gears.face_width),
        ("the worm over its threads", gears.tip(gears.worm_diameter)),
    )


def _sense(gears: WormSet) -> int:
    return 1 if gears.hand == "right" else -1


@cache
def _thread(gears: WormSet) -> cq.Solid:
    diameter, per_mm = gears.worm_diameter, math.tau / gears.lead
    flank = [
        (r, per_mm * (gears.thread_thickness / 2 - (r - diameter / 2) * math.tan(_PHI)))
        for r in _radii(gears.root(diameter) / 2, gears.tip(diameter) / 2)
    ]
    length = gears.thread_length
    return _twisted(flank, gears.starts, 0, length, _sense(gears) * per_mm * length)


@cache
def _rim(gears: WormSet) -> cq.Solid:
    diameter, half_pitch = gears.wheel_diameter, math.pi / gears.teeth
    base = diameter / 2 * math.cos(_PHI)

    def involute(radius: float) -> float:
        pressure = math.acos(min(base / radius, 1))  # below the base circle a flank is radial
        return math.tan(pressure) - pressure

    flank = [
        (r, half_pitch / 2 + involute(diameter / 2) - involute(r))
        for r in _radii(gears.root(diameter) / 2, gears.tip(diameter) / 2)
    ]
    twist = gears.face_width * math.tan(math.radians(gears.lead_angle)) / (diameter / 2)
    return _twisted(flank, gears.teeth, half_pitch, gears.face_width, _sense(gears) * twist)


def worm_thread(gears: WormSet) -> Teeth:
    """The worm of these `gears`, as a step of a `Toothed` shaft. It is `thread_length` long.

    Half way along it, a thread points along +x. Its flanks are straight in the axial section.

    >>> gears = design.drives.WormSet(4, 2, 32, worm_diameter=40, face_width=29, hand="right")
    >>> neck = cad.Segment(gears.neck, 25)
    >>> steps = neck, cad.drives.worm_thread(gears), neck
    >>> worm = cad.Toothed("Worm shaft", steps, data=cad.drives.worm_data(gears))
    """
    _check(gears)
    tip = gears.tip(gears.worm_diameter)
    return Teeth(tip, gears.thread_length, name="worm", solid=lambda: _thread(gears))


def _mesh_data(gears: WormSet) -> dict[str, str]:
    return {
        "Axial module": f"{gears.module:g} mm",
        "Starts and teeth": f"{gears.starts} and {gears.teeth}, ratio {gears.ratio:g}",
        "Axial pressure angle": f"{PRESSURE_ANGLE}°, straight flanks (ZA)",
        "Lead angle": f"{gears.lead_angle:.2f}°, {gears.hand} hand",
        "Centre distance": f"{gears.centres:g} ±0.05, shafts at 90°",
        "Backlash": f"{BACKLASH * gears.module:.2f} at the wheel's pitch circle",
    }


def _diameters(gears: WormSet, pitch: float) -> str:
    return f"Ø{pitch:g} pitch, Ø{gears.tip(pitch):g} tip, Ø{gears.root(pitch):g} root"


def worm_data(gears: WormSet) -> dict[str, str]:
    """The `data` for the drawing of the worm of these `gears`: what a gear cutter needs."""
    return _mesh_data(gears) | {
        "Worm diameters": _diameters(gears, gears.worm_diameter),
        "Axial pitch and lead": f"{gears.axial_pitch:.3f} and {gears.lead:.3f}",
        "Axial thread thickness": f"{gears.thread_thickness:.3f} at the pitch line",
    }


@sized()
def worm_wheel(gears: WormSet, bore: float, hub: float, length: float, material: str) -> Toothed:
    """The wheel of these `gears`, in one piece with a hub of the diameter `hub` and an H7 `bore`.

    The hub runs along +z from the origin for `length`. The teeth are half way along it, where a gap
    points along +x. It is drawn as a helical gear, which touches the worm where a throated wheel's
    middle would.

    >>> gears = design.drives.WormSet(4, 2, 32, worm_diameter=40, face_width=29, hand="right")
    >>> wheel = cad.drives.worm_wheel(gears, bore=35, hub=60, length=50, material="CuSn12")
    """
    _check(gears)
    less_than(
        "Worm wheel",
        ("its bore", bore),
        ("the root of its teeth", gears.root(gears.wheel_diameter)),
    )
    less_than(
        "Worm wheel", ("its hub", hub), ("the root of its teeth", gears.root(gears.wheel_diameter))
    )
    less_than("Worm wheel", ("its face", gears.face_width), ("its length", length + 1e-3))
    tip, boss = gears.tip(gears.wheel_diameter), Segment(hub, (length - gears.face_width) / 2)
    name = f"throat, in a Ø{gears.wheel_blank:g} blank"
    teeth = Teeth(tip, gears.face_width, name=name, solid=lambda: _rim(gears), hobbed=True)
    throat = gears.centres - tip / 2
    data = _mesh_data(gears) | {
        "Wheel diameters": _diameters(gears, gears.wheel_diameter),
        "Tooth thickness": f"{gears.axial_pitch / 2:.3f} on the pitch circle",
        "Throat": f"R{throat:g} down to Ø{tip:g}, in a blank of Ø{gears.wheel_blank:g}",
        "Hob": f"as the worm: Ø{gears.worm_diameter:g} pitch, lead {gears.lead:.3f}",
    }
    note = (
        "The teeth are drawn, and modelled, as those of a helical gear. Do not cut them so: the "
        f"rating needs a throated wheel, hobbed to match the worm from a Ø{gears.wheel_blank:g} "
        "blank. Have worm and wheel cut and run in as a pair."
    )
    return Toothed(
        "Worm wheel",
        (boss, teeth, boss) if boss.length > 1e-3 else (teeth,),
        (Segment(bore, length, fit="H7"),),
        bar=bar_to_turn(gears.wheel_blank),
        material=material,
        data=data,
        notes=(note,),
    )
