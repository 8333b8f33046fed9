"""Bolts, nuts, washers and clips. Each stands on z = 0; threads are drawn as plain diameters."""

from functools import cache

import cadquery as cq

from cadparts.catalog.fasteners import BOLT_GRADES, THREADS, Circlip
from cadparts.errors import DesignError
from cadparts.parts.kinds.part import Bought
from cadparts.parts.shapes.from_cadquery import SolidLike, solid_of
from cadparts.parts.shapes.outlines import around, circle, extruded, rectangle, without
from cadparts.parts.shapes.sizes import less_than, sized
from cadparts.parts.shapes.solids import fused, hexagon, revolved, ring, rod, subtracted
from cadparts.sizing.weight import steel_mass


def bought_steel(
    name: str,
    order: str,
    category: str,
    shape: SolidLike,
    *,
    thread: str = "",
    property_class: str = "",
) -> Bought:
    """A small `Bought` part that is solid steel, and so weighs what its `shape` does.

    `category`, `thread` and `property_class` are as for `Bought`.

    >>> shape = cad.solids.ring(outer=40, inner=25, start=0, end=16)
    >>> collar = cad.fasteners.bought_steel("Collar", "Shaft collar DIN 705 A 25", "ring", shape)
    """
    shape = solid_of(shape, f"{name}: shape")
    mass = steel_mass(shape.Volume())
    return Bought(name, order, category, mass, shape, thread=thread, property_class=property_class)


@cache
@sized()
def hex_bolt(size: str, length: float, grade: str = "8.8") -> Bought:
    """A bolt on its own, with the thread `size`. `bolt` chooses and fits one for you.

    Its shank runs along +z for `length`, from the underside of its head.

    A `grade` that the catalogue lacks, such as A2-70, is ordered as given and has no torque.

    >>> bolt = cad.fasteners.hex_bolt("M12", 40, grade="10.9")
    """
    thread = THREADS[size]
    head = hexagon(thread.across_flats, -thread.head_height, 0)
    shape = fused(head, rod(thread.diameter, (0, 0, 0), (0, 0, length)))
    standard = "ISO 4017" if length <= 5 * thread.diameter else "ISO 4014"
    order = f"Hexagon bolt {standard} {size}x{length:g}, class {grade}, zinc plated"
    name, listed = f"{size}x{length:g} bolt", grade if grade in BOLT_GRADES.names() else ""
    return bought_steel(name, order, "bolt", shape, thread=size, property_class=listed)


@cache
def hex_nut(size: str, grade: str = "8.8", locking: bool = True) -> Bought:
    """A nut for the thread `size`, standing on z = 0. `cad.bolt` brings its own.

    It suits a bolt of this `grade`, and is ordered as a lock nut unless `locking` is false.

    >>> nut = cad.hex_nut("M16")
    """
    thread = THREADS[size]
    shape = subtracted(
        hexagon(thread.across_flats, 0, thread.nut_height),
        rod(thread.diameter, (0, 0, 0), (0, 0, thread.nut_height)),
    )
    name, standard = ("lock nut", "ISO 7042") if locking else ("nut", "ISO 4032")
    order = f"Hexagon {name} {standard} {size}, class {grade.split('.')[0]}, zinc plated"
    return bought_steel(f"{size} {name}", order, "nut", shape, thread=size)


@cache
def washer(size: str, grade: str = "8.8") -> Bought:
    """A plain washer for the thread `size`, lying on z = 0. `cad.bolt` brings its own.

    It is a hard one under a bolt whose `grade` is over 8.8.

    >>> washer = cad.washer("M16")
    """
    thread = THREADS[size]
    shape = ring(thread.washer_diameter, thread.diameter + 0.6, 0, thread.washer_thickness)
    hardness = 300 if float(grade) > 8.8 else 200
    order = f"Plain washer ISO 7089 {size}, {hardness} HV, zinc plated"
    return bought_steel(f"{size} washer", order, "washer", shape)


@cache
@sized()
def shim(bore: float, outside: float, thickness: float) -> Bought:
    """A bought flat ring for a pin or an axle, from z = 0 to its `thickness`.

    `bore` and `outside` are its diameters.

    >>> shim = cad.fasteners.shim(bore=30.5, outside=42, thickness=2)
    """
    less_than("shim", ("its bore", bore), ("its outside", outside))
    sizes = f"{bore:g}x{outside:g}x{thickness:g}"
    shape = ring(outside, bore, 0, thickness)
    return bought_steel(f"{sizes} washer", f"Steel washer or shim ring {sizes}", "washer", shape)


@cache
@sized()
def set_screw(size: str, length: float) -> Bought:
    """A headless screw with the thread `size`, along +z from the origin for its `length`.

    >>> screw = cad.fasteners.set_screw("M8", 16)
    """
    shape = rod(THREADS[size].diameter, (0, 0, 0), (0, 0, length))
    order = f"Hexagon socket set screw ISO 4029 {size}x{length:g}, 45H"
    return bought_steel(f"{size}x{length:g} set screw", order, "bolt", shape, thread=size)


@cache
@sized()
def spring_pin(diameter: float, length: float) -> Bought:
    """A slotted pin for a hole of this `diameter`, along +z from the origin for its `length`.

    >>> pin = cad.fasteners.spring_pin(8, 40)
    """
    sizes = f"{diameter:g}x{length:g}"
    shape = ring(diameter, 0.6 * diameter, 0, length)
    return bought_steel(
        f"{sizes} spring pin", f"Slotted spring pin ISO 8752 {sizes}", "clip", shape
    )


@cache
def circlip(clip: Circlip) -> Bought:
    """The `clip` for a shaft, as it sits in its groove. It lies on z = 0, open towards +x.

    `cad.shafts.add_circlips` fits one to each groove of a shaft.

    >>> clip = cad.shafts.circlip(design.drives.circlip_for(30))
    """
    open_ring = without(
        circle(clip.groove_diameter + 2 * clip.radial_width),
        circle(clip.groove_diameter),
        rectangle(clip.shaft, clip.shaft / 8, x=clip.shaft / 2),
    )
    shape = extruded(open_ring, clip.thickness).translate((0, 0, clip.thickness / 2))
    return bought_steel(f"{clip.shaft:g} mm circlip", f"Shaft circlip {clip.name}", "clip", shape)


@cache
@sized()
def linch_pin(diameter: float, pin: float) -> Bought:
    """Along x through the origin, with its ring snapped round a pin that runs along z."""
    reach = pin / 2 + 7
    hoop = ring(2 * reach, 2 * reach - 6, -1.5, 1.5)
    shape = fused(rod(diameter, (-reach - 4, 0, 0), (reach + 4, 0, 0)), hoop)
    order = f"Linch pin DIN 11023, {diameter:g} mm, for a {pin:g} mm pin, zinc plated"
    return bought_steel(f"{diameter:g}x{2 * reach + 8:.0f} linch pin", order, "clip", shape)


@cache
@sized()
def split_pin(diameter: float, pin: float) -> Bought:
    """Along x through the origin, for a pin that runs along z."""
    eye = pin / 2 + 1.2 * diameter
    loop = rod(2 * diameter, (eye, 0, -diameter / 4), (eye, 0, diameter / 4))
    shape = fused(rod(diameter, (-pin / 2 - diameter, 0, 0), (eye - diameter / 2, 0, 0)), loop)
    lengths = (10, 12, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125)
    if pin + 2.5 * diameter > lengths[-1]:
        raise DesignError(f"no split pin is long enough for a Ø{pin:g} pin: use a linch pin")
    sizes = f"{diameter:g}x{next(n for n in lengths if n >= pin + 2.5 * diameter)}"
    return bought_steel(f"{sizes} split pin", f"Split pin ISO 1234 {sizes}, steel", "clip", shape)


NIPPLE_THREAD_LENGTH = 5.5


@cache
def grease_nipple(size: str = "M6") -> Bought:
    """Its thread runs along +z into the part."""
    radius, depth = THREADS[size].diameter / 2, NIPPLE_THREAD_LENGTH
    head = [(radius + 1, 0), (radius + 1, -3), (2, -4), (2, -6), (3.2, -7.5), (2, -10), (0, -10)]
    shape = revolved([(0, depth), (radius, depth), (radius, 0), *head])
    order = f"Grease nipple DIN 71412 A, {size}x1, straight"
    return bought_steel(f"{size} grease nipple", order, "nipple", shape)


@cache
@sized()
def u_bolt(size: str, inside: float, leg: float) -> Bought:
    """A U-bolt with the thread `size`, round a pipe on the z axis. It comes without nuts.

    It is `inside` wide between its legs. It is bowed towards +x, and its legs reach to x = -`leg`.

    >>> clamp = cad.fasteners.u_bolt("M10", inside=61, leg=60)
    """
    less_than("u_bolt", ("half its inside", inside / 2), ("leg", leg))
    wire = THREADS[size].diameter
    middle = (inside + wire) / 2
    bow = around([(0, 0, middle), (-leg, middle, 0), (-leg, -middle, 0)]).outerWire()
    path = cq.Wire.assembleEdges([edge for edge in bow.Edges() if edge.Center().x > 0.01 - leg])
    end = cq.Wire.makeCircle(wire / 2, path.startPoint(), path.tangentAt(0))
    order = f"Round U-bolt {size}, {inside:g} inside, legs {leg:g} from the centre, zinc plated"
    return bought_steel(f"{size} U-bolt", order, "bolt", cq.Solid.sweep(end, [], path), thread=size)


@cache
def screw_plug(size: str) -> Bought:
    """An oil plug with the thread `size`. `cad.fasteners.add_plug` taps its hole as well.

    Its thread runs along +z into the part, from the underside of its sealing ring.

    >>> plug = cad.fasteners.screw_plug("M14")
    """
    diameter = THREADS[size].diameter
    shape = fused(
        hexagon(diameter + 1, -10, -4),
        rod(diameter + 5, (0, 0, -4), (0, 0, 0)),
        rod(diameter, (0, 0, 0), (0, 0, 0.75 * diameter)),
    )
    order = f"Hexagon head screw plug {size}x{THREADS[size].pitch:g}, with a copper sealing ring"
    return bought_steel(f"{size} plug", order, "plug", shape, thread=size)


@cache
@sized()
def dowel(diameter: float, length: float) -> Bought:
    """A ground pin of this `diameter`, along +z from the origin for its `length`.

    >>> dowel = cad.fasteners.dowel(8, 30)
    """
    sizes = f"{diameter:g}x{length:g}"
    shape = rod(diameter, (0, 0, 0), (0, 0, length))
    return bought_steel(f"{sizes} dowel", f"Parallel pin ISO 8734 {sizes}, m6", "clip", shape)


@cache
@sized()
def stud(size: str, length: float) -> Bought:
    shape = rod(THREADS[size].diameter, (0, 0, 0), (0, 0, length))
    sizes, grade = f"{size}x{length:g}", "8.8"
    order = f"Stud bolt DIN 976 B {sizes}, class {grade}, zinc plated"
    return bought_steel(f"{sizes} stud", order, "bolt", shape, thread=size, property_class=grade)
