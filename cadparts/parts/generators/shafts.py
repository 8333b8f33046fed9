"""Stepped shafts with their grooves, threads and keyways; keys and spacers.

A shaft is listed from one end, step by step:

    stepped_shaft("Axle", [*circlip_end(35), bearing_seat(35, 96), seal_land(40, 12),
                           hub_seat(35, 69), threaded("M24", 32)], "AISI 4340")
"""

from collections.abc import Iterable
from functools import cache

from cadparts.catalog.drives import key_for
from cadparts.catalog.fasteners import THREADS, circlip_for
from cadparts.parts.generators.fasteners import bought_steel
from cadparts.parts.kinds.features import Pocket
from cadparts.parts.kinds.part import Bought
from cadparts.parts.kinds.turned import Segment, Turned
from cadparts.parts.shapes.sizes import less_than, sized
from cadparts.parts.shapes.solids import box

_PAST = 10  # a keyway's cutter starts this far out, to clear any shoulder beside it


@sized()
def bearing_seat(diameter: float, length: float) -> Segment:
    """A step of this `diameter` and `length` for an inner ring that turns with the shaft: k6.

    >>> steps = [cad.shafts.bearing_seat(30, 16), cad.Segment(38, 40)]
    >>> shaft = cad.shafts.stepped_shaft("Shaft", steps, "C45")
    """
    return Segment(diameter, length, "k6", name="bearing seat")


@sized()
def seal_land(diameter: float, length: float) -> Segment:
    """A step of this `diameter` and `length` for a lip seal to run on: h9, and polished.

    >>> steps = [cad.shafts.bearing_seat(30, 16), cad.shafts.seal_land(35, 12), cad.Segment(42, 30)]
    >>> shaft = cad.shafts.stepped_shaft("Shaft", steps, "C45")
    """
    return Segment(diameter, length, "h9", name="seal land, polished")


@sized()
def hub_seat(diameter: float, length: float) -> Segment:
    """A step of this `diameter` and `length` for a keyed hub: h6.

    >>> steps = [cad.shafts.hub_seat(25, 50), cad.Segment(32, 30)]
    >>> shaft = cad.shafts.stepped_shaft("Shaft", steps, "C45")
    """
    return Segment(diameter, length, "h6")


@sized()
def threaded(size: str, length: float) -> Segment:
    """A step of this `length` with the thread `size`, which is drawn at its major diameter.

    >>> steps = [cad.shafts.threaded("M20", 28), cad.shafts.hub_seat(30, 50)]
    >>> shaft = cad.shafts.stepped_shaft("Shaft", steps, "C45")
    """
    return Segment(THREADS[size].diameter, length, thread=size, name="thread")


@sized()
def circlip_groove(diameter: float) -> Segment:
    """The step that is a circlip's groove, in a shaft of this `diameter`.

    `cad.shafts.add_circlips` fits its clip.

    >>> steps = [cad.Segment(20, 15), cad.shafts.circlip_groove(20), cad.Segment(20, 15)]
    >>> shaft = cad.shafts.stepped_shaft("Shaft", steps, "C45")
    """
    clip = circlip_for(diameter)
    return Segment(
        clip.groove_diameter, clip.groove_width, "h12", name="circlip groove", circlip=clip
    )


@sized()
def circlip_end(diameter: float, length: float = 6) -> tuple[Segment, Segment]:
    """Two steps, `length` in all: the end of a shaft of this `diameter`, and then its groove.

    The end is f7, so that a bearing slides over it. Reverse the two at the shaft's far end.

    >>> steps = [*cad.shafts.circlip_end(30), cad.shafts.bearing_seat(30, 16), cad.Segment(38, 20)]
    >>> shaft = cad.shafts.stepped_shaft("Shaft", steps, "C45")
    """
    groove = circlip_groove(diameter)
    less_than("circlip_end", ("its groove", groove.length), ("its length", length))
    return Segment(diameter, length - groove.length, "f7"), groove


def stepped_shaft(
    name: str, steps: Iterable[Segment], material: str, notes: tuple[str, ...] = ()
) -> Turned:
    """A shaft from its `steps`, in order along +z from the origin, with a chamfer of 1 at each end.

    `cad.shafts.add_key` mills its keyways.

    >>> shafts = cad.shafts
    >>> steps = [*shafts.circlip_end(35), shafts.bearing_seat(35, 60), shafts.seal_land(40, 12)]
    >>> steps += [shafts.hub_seat(35, 50), shafts.threaded("M24", 32)]
    >>> axle = shafts.stepped_shaft("Axle", steps, "AISI 4340")
    """
    corners = "Inside corners at shoulders R0.8 to R1, free of tool marks."
    return Turned(name, tuple(steps), chamfer=1, material=material, notes=(corners, *notes))


@sized()
def spacer(name: str, shaft: float, outside: float, length: float, material: str = "C45") -> Turned:
    """A ring of this `outside` diameter and `length`, along +z from one face.

    Its bore is 0.5 larger than the diameter of the `shaft` that it slides on.

    >>> spacer = cad.shafts.spacer("Spacer", shaft=30, outside=40, length=18)
    """
    less_than(name, ("its bore", shaft + 0.5), ("its outside", outside))
    bore = (Segment(shaft + 0.5, length),)
    return Turned(name, (Segment(outside, length),), bore, material=material)


def shaft_keyway(diameter: float, start: float, length: float) -> Pocket:
    """At +x, for a key from z = `start`. The end mill runs half its width past each end."""
    key = key_for(diameter)
    half, radius = key.width / 2, diameter / 2
    low = radius - key.shaft_depth, -half, start - half
    high = radius + _PAST, half, start + length + half
    return Pocket(low, high, "keyway N9", round_ends=True, operation="keyway", fit="N9")


def hub_keyway(diameter: float, start: float, end: float) -> Pocket:
    """At +x in a bore on the z axis, between two heights."""
    key = key_for(diameter)
    high = diameter / 2 + key.hub_depth, key.width / 2, end
    return Pocket((0, -key.width / 2, start), high, "keyway JS9", operation="keyway", fit="JS9")


@cache
def parallel_key(diameter: float, length: float) -> Bought:
    """Square-ended, so that all of it bears. It lies in its keyway at +x, from z = 0."""
    key = key_for(diameter)
    floor, half = diameter / 2 - key.shaft_depth, key.width / 2
    shape = box((floor, -half, 0), (floor + key.height, half, length))
    sizes = f"{key.width:g}x{key.height:g}x{length:g}"
    return bought_steel(f"{sizes} key", f"Parallel key DIN 6885 B {sizes}, C45+C", "key", shape)
