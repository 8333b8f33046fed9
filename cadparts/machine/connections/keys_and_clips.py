"""Connections on a shaft, which lies along its own z axis: keys and circlips."""

from dataclasses import replace

import numpy as np

from cadparts.catalog.drives import key_for
from cadparts.errors import DesignError
from cadparts.machine.body import Piece
from cadparts.machine.connections.holes import span_through
from cadparts.machine.connections.records import Seated
from cadparts.parts.generators.fasteners import circlip
from cadparts.parts.generators.shafts import hub_keyway, parallel_key, shaft_keyway
from cadparts.parts.kinds.features import Pocket
from cadparts.parts.kinds.part import Made, Part
from cadparts.parts.kinds.toothed import Toothed
from cadparts.parts.kinds.turned import Segment, Turned, stations
from cadparts.parts.shapes.frames import (
    Vector,
    X,
    Z,
    against,
    at,
    inverse,
    tidied,
    transform_direction,
    transform_point,
)
from cadparts.parts.shapes.sizes import above_zero, finite

_LEAST_WALL = 2.0  # mm beside a keyway, as beside a hole. It says nothing of strength.
_SLIVER = 0.5  # mm


def _mill(piece: Piece, pocket: Pocket) -> None:
    if pocket not in piece.part.pockets:
        piece.part = replace(piece.part, pockets=(*piece.part.pockets, pocket))


def _run_out(keyway: Pocket, shaft: Part) -> Pocket:
    """An end that would leave a sliver at a step down, or at the shaft's end, is milled through."""
    if not isinstance(shaft, Turned):
        return keyway
    steps = [(z, z + each.length, each.diameter) for z, each in stations(shaft.segments)]

    def has_metal(z: float) -> bool:
        return any(a <= z <= b and diameter / 2 > keyway.low[0] for a, b, diameter in steps)

    def moved(corner: Vector, way: int) -> Vector:
        x, y, z = corner
        is_sliver = has_metal(z - way * _SLIVER) and not has_metal(z + way * _SLIVER)
        return (x, y, z + way * _LEAST_WALL) if is_sliver else corner

    return replace(keyway, low=moved(keyway.low, -1), high=moved(keyway.high, 1))


def _check_seat(shaft: Turned, diameter: float, start: float, end: float) -> None:
    def beside(steps: tuple[Segment, ...]) -> list[float]:
        near = (s for z, s in stations(steps) if z < end - 1e-3 and z + s.length > start + 1e-3)
        return [each.diameter for each in near]

    if not any(abs(each - diameter) <= 1 for each in beside(shaft.segments)):
        raise DesignError(f"{shaft.name} is not Ø{diameter:g} at its key, z = {start:g}")
    floor = diameter / 2 - key_for(diameter).shaft_depth
    if (bore := max(beside(shaft.bores), default=0)) and floor - bore / 2 < _LEAST_WALL:
        raise DesignError(
            f"the keyway of {shaft.name} comes within {_LEAST_WALL:g} mm of its Ø{bore:g} bore"
        )


def _check_hub(hub: Piece, shaft: Piece, diameter: float, z: float) -> None:
    """Over each corner of its keyway, half way along the key."""
    key, outwards = key_for(diameter), transform_direction(shaft.frame, X)
    for y in (key.width / 2, -key.width / 2):
        _, leaves = span_through(hub, transform_point(shaft.frame, (0, y, z)), outwards)
        if (wall := leaves - diameter / 2 - key.hub_depth) < _LEAST_WALL:
            left = f"leaves a wall of {wall:.1f} mm" if wall > 0 else "cuts right through it"
            raise DesignError(
                f"the keyway in {hub.part.name} {left}; it needs {_LEAST_WALL:g} mm over it"
            )


def add_key(
    shaft: Piece, hub: Piece, diameter: float, start: float, length: float, *, role: str = "key"
) -> Piece:
    """A parallel key between a `shaft` and a `hub`, with both of its keyways. Gives the key.

    Its section suits the shaft's `diameter` there. It lies at the shaft's own +x, from z = `start`
    for `length`, all of which must be within the hub. The hub's keyway runs right through it. The
    hub's own axes must be square to the shaft's. `role` tells it from other keys in that hub.
    The hub counts as located along the shaft.

    >>> machine = cad.Machine("Example", "EX")
    >>> body = machine.body("shaft")
    >>> shaft = body.add(cad.shafts.stepped_shaft("Shaft", [cad.shafts.hub_seat(30, 110)], "C45"))
    >>> hub = body.add(cad.boss("Hub", 30, 60, 50, fit="H7"), cad.at(z=30))
    >>> key = cad.shafts.add_key(shaft, hub, diameter=30, start=35, length=40)
    """
    what = f"the key of {shaft.part.name}"
    above_zero(what, diameter=diameter, length=length)
    finite(what, start=start)
    if isinstance(shaft.part, Turned):
        _check_seat(shaft.part, diameter, start, start + length)
    into_hub = inverse(hub.frame) @ shaft.frame
    if not np.allclose(np.abs(into_hub[:3, :3]).max(axis=0), 1):
        raise DesignError(f"{hub.part.name} is not square to the key of {shaft.part.name}")

    bounds = hub.part.form.BoundingBox()
    corners = (bounds.xmin, bounds.ymin, bounds.zmin), (bounds.xmax, bounds.ymax, bounds.zmax)
    first, last = sorted(transform_point(inverse(into_hub), corner)[2] for corner in corners)
    if start < first - 1e-3 or start + length > last + 1e-3:
        raise DesignError(f"a key {length:g} mm long does not lie within {hub.part.name}")
    if isinstance(hub.part, Made) and not isinstance(hub.part, Toothed):
        _check_hub(hub, shaft, diameter, start + length / 2)
    through = hub_keyway(diameter, round(first, 3) - 1, round(last, 3) + 1)
    ends = [tidied(transform_point(into_hub, corner)) for corner in (through.low, through.high)]
    low, high = np.sort(ends, axis=0).tolist()
    is_at_x = low[0] >= 0 and -low[1] == high[1] > 0  # elsewhere, only its name gives its fit
    _mill(hub, replace(through, low=tuple(low), high=tuple(high), fit=through.fit * is_at_x))
    _mill(shaft, _run_out(shaft_keyway(diameter, start, length), shaft.part))
    key = shaft.body.add(
        parallel_key(diameter, length), shaft.frame @ at(z=start), role=role, of=hub
    )
    axis = transform_direction(shaft.frame, Z)
    both_ways = axis, against(axis)
    shaft.body.connections.append(Seated(shaft, hub, None, both_ways, True, True, key=key))
    return key


def add_circlips(shaft: Piece) -> list[Piece]:
    """A circlip in each `cad.shafts.circlip_groove` of a turned `shaft`. Gives the clips.

    >>> machine = cad.Machine("Example", "EX")
    >>> end = cad.shafts.circlip_end(25)
    >>> axle = cad.shafts.stepped_shaft("Axle", [*end, cad.Segment(25, 50), *end[::-1]], "C45")
    >>> clips = cad.shafts.add_circlips(machine.body("axle").add(axle))
    """
    if not isinstance(shaft.part, Turned):
        raise DesignError(f"{shaft.part.name} is not turned, so it has no grooves for circlips")
    fitted = []
    for start, groove in stations(shaft.part.segments):
        if clip := groove.circlip:
            z = start + (groove.length - clip.thickness) / 2
            fitted.append(shaft.body.add(circlip(clip), shaft.frame @ at(z=z), of=shaft))
    return fitted
