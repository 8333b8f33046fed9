"""A connection is declared once: it makes its holes, picks its length and brings its fasteners.

Each takes a line, as any point on it and a direction, and the plies in the order in which the
line meets them.
"""

import math
from collections.abc import Sequence
from typing import Literal, get_args

from cadparts.catalog.fasteners import THREADS, bolt_length
from cadparts.catalog.materials import SHOP_STEEL
from cadparts.catalog.stock import Section
from cadparts.errors import DesignError, unknown
from cadparts.machine.body import Body, Piece
from cadparts.machine.connections.holes import (
    FAR,
    RUN_OUT,
    drill,
    has_hole,
    line_through,
    on_line,
    round_bore,
    span_through,
    tap,
)
from cadparts.machine.connections.records import Bolted, Pinned
from cadparts.machine.roles import own_role
from cadparts.parts.generators import fasteners
from cadparts.parts.generators.pins import headed_pin, pin_head
from cadparts.parts.kinds.part import Bought
from cadparts.parts.kinds.profiles import Profile
from cadparts.parts.kinds.stock_checks import check_stock
from cadparts.parts.shapes.frames import (
    ORIGIN,
    Vector,
    X,
    against,
    transform_direction,
    transform_point,
)
from cadparts.parts.shapes.from_cadquery import FrameLike, VectorLike, frame_of
from cadparts.parts.shapes.sizes import sized

Clip = Literal["linch pin", "split pin"]

_ENGAGEMENT = 1.5  # of the diameter, in a tapped hole


def _grip(
    plies: Sequence[Piece], point: Vector, direction: Vector, rim: float = 0.0, within: float = FAR
) -> tuple[float, float]:
    """The span of all the plies together; one may lie inside another, as a rod in a sleeve."""
    spans = [
        span_through(p, round_bore(p, point, direction, rim) or point, direction, within)
        for p in plies
    ]
    return min(enters for enters, _ in spans), max(leaves for _, leaves in spans)


def add_crush_sleeve(
    tube: Piece,
    point: VectorLike,
    direction: VectorLike,
    sleeve: Section,
    *,
    role: str = "",
    material: str = SHOP_STEEL,
) -> Piece:
    """A sleeve welded through a hollow `tube`, so that a bolt on its line can be preloaded.

    The line runs through `point` along `direction`. `sleeve` is a round tube, which is sawn flush
    with both walls and welded to each. The tube must be in a weldment. Gives the sleeve.
    `role` tells it from others in the same tube, and `material` is its grade.

    >>> machine = cad.Machine("Example", "EX")
    >>> frame = machine.body("frame").weldment("Frame")
    >>> beam = frame.add(cad.Profile("Beam", design.rect_tube(80, 80, 4), 140), cad.FRONT)
    >>> sleeve = cad.fasteners.add_crush_sleeve(beam, cad.ORIGIN, cad.Z, design.round_tube(25, 4))
    """
    point, direction = line_through([tube], point, direction)
    check_stock(f"a crush sleeve in {tube.part.name}", "sleeve", sleeve, "tube")
    if tube.weldment is None:
        raise DesignError(f"a crush sleeve is welded in, so {tube.part.name} must be in a weldment")
    enters, leaves = span_through(tube, point, direction)
    drill(tube, point, direction, sleeve.height + 0.5)
    notes = ("Its welds melt its ends back to the bore. Drill that clear after welding.",)
    length, is_thin = round(leaves - enters, 3), sleeve.wall <= 3
    part = Profile("Crush sleeve", sleeve, length, material=material, notes=notes * is_thin)
    middle = on_line(point, direction, (enters + leaves) / 2)
    piece = tube.weldment.add(part, middle, role=role, of=tube)
    ends, depth = 2 * math.pi * sleeve.height, min(sleeve.wall, 3)
    tube.weldment.weld(
        piece, tube, depth, kind="bevel", length=ends, note="both ends, ground flush"
    )
    return piece


def bolt(
    size: str,
    point: VectorLike,
    direction: VectorLike,
    plies: Sequence[Piece],
    *,
    tapped: bool = False,
    grade: str = "8.8",
    friction: bool = False,
    within: float = FAR,
    body: Body | None = None,
    role: str = "",
    side: int = 0,
) -> Piece:
    """A bolt with washers and a lock nut or, if `tapped`, screwed into the last ply. Gives it.

    It has the thread `size` and the class `grade`, and points from its head along `direction`, on
    the line through `point`. List the `plies` in the order in which it meets them. It makes their
    holes, and takes the shortest stock length that will do. `within` is as for `cad.drill`.
    A joint that must not slip, as under a load that reverses, holds by `friction`.

    A ply that the line passes through freely, such as a sleeve or an eye, needs listing only if the
    head or the nut bears on it. The fasteners move with the first ply, unless given a `body`.
    `role` and `side` are as for `Body.add`. Without a role, the bolt's follows from its first and
    last plies: `lid.bolt_to_case`.

    >>> machine = cad.Machine("Example", "EX")
    >>> body, outline = machine.body("frame"), cad.rectangle(110, 50)
    >>> lid = body.add(cad.Plate("Lid", outline, 8), cad.at(z=4))
    >>> base = body.add(cad.Plate("Base", outline, 20), cad.at(z=-10))
    >>> through = cad.bolt("M12", (-28, 0, 0), cad.against(cad.Z), [lid, base])
    >>> screw = cad.bolt("M12", (28, 0, 0), cad.against(cad.Z), [lid, base], tapped=True)
    >>> through.part.name
    'M12x50 bolt'
    """
    point, direction = line_through(plies, point, direction)
    thread, body = THREADS[size], body or plies[0].body
    rim = 0.45 * thread.washer_diameter
    for ply in plies[:-1] if tapped else plies:
        if not (has_hole(ply, point, direction, within) or round_bore(ply, point, direction, rim)):
            drill(ply, point, direction, thread.clearance_hole, within=within, loose=True)
    start, end = _grip(plies, point, direction, rim, within)
    washer_at, washer = start - thread.washer_thickness, fasteners.washer(size, grade)
    fittings = [body.add(washer, on_line(point, direction, washer_at), role="head washer")]
    if tapped:
        enters, leaves = span_through(plies[-1], point, direction, within)
        engaged = min(_ENGAGEMENT * thread.diameter, leaves - enters)
        length = bolt_length(enters + engaged - washer_at)
        depth = math.ceil(washer_at + length - enters + RUN_OUT)
        thin = leaves - enters <= max(3 * thread.diameter, depth + RUN_OUT)
        reach = math.inf if thin else depth
        drill(plies[-1], point, direction, thread.diameter, reach, thread=size, within=within)
    else:
        nut_at = end + thread.washer_thickness
        length = bolt_length(nut_at + thread.nut_height + 2 * thread.pitch - washer_at)
        fittings += [
            body.add(washer, on_line(point, direction, end), role="nut washer"),
            body.add(fasteners.hex_nut(size, grade), on_line(point, direction, nut_at), role="nut"),
        ]
    shank = body.add(
        fasteners.hex_bolt(size, length, grade),
        on_line(point, direction, washer_at),
        role=role or f"bolt to {own_role(plies[-1])}",
        side=side,
        of=None if role else plies[0],
    )
    body.connections.append(
        Bolted(shank, tuple(plies), point, direction, size, grade, tapped, friction)
    )
    return _with(shank, fittings)


def _with(shank: Piece, fittings: Sequence[Piece]) -> Piece:
    """The roles of washers, nuts and clips lie under that of their bolt or pin."""
    for each in fittings:
        each.of = shank
    return shank


def _keeper(diameter: float, clip: Clip) -> tuple[float, float, Bought, Bought]:
    """For a pin: its washer's thickness, its clip's wire, and those two parts."""
    if clip not in get_args(Clip):
        raise unknown("clip", clip, get_args(Clip))
    washer = 2 if diameter < 20 else 3
    ring = fasteners.shim(diameter + 0.5, round(1.5 * diameter + 6), washer)
    if clip == "linch pin":
        wire = 4.5 if diameter < 16 else 6 if diameter < 22 else 8 if diameter < 28 else 11
        return washer, wire, ring, fasteners.linch_pin(wire, diameter)
    wire = 3.2 if diameter < 16 else 4 if diameter < 22 else 5 if diameter < 30 else 6.3
    return washer, wire, ring, fasteners.split_pin(wire, diameter)


@sized()
def retained_length(diameter: float, clip: Clip = "linch pin") -> float:
    """How far a stub of this `diameter` must stand out past its seat, to take a washer and `clip`.

    `cad.fasteners.add_retainer` fits them.
    """
    washer, wire, _, _ = _keeper(diameter, clip)
    return math.ceil(washer + 1.5 * wire + 5)


@sized()
def add_retainer(
    stub: Piece, diameter: float, seat: VectorLike, direction: VectorLike, clip: Clip = "linch pin"
) -> None:
    """A washer and a `clip` on a `stub` of this `diameter`, which is fixed at its other end.

    The washer lies at the point `seat` on the stub's axis, and `direction` points to the free end.
    It drills the clip's hole.

    >>> machine = cad.Machine("Example", "EX")
    >>> length = 25 + cad.fasteners.retained_length(22)
    >>> stub = machine.body("frame").add(cad.Turned("Stub", (cad.Segment(22, length),)))
    >>> cad.fasteners.add_retainer(stub, 22, seat=(0, 0, 25), direction=cad.Z)
    """
    seat, direction = line_through([stub], seat, direction)
    washer, wire, ring, keeper = _keeper(diameter, clip)
    across = on_line(seat, direction, math.ceil(washer + wire / 2 + 0.5))
    drill(stub, transform_point(across, ORIGIN), transform_direction(across, X), wire + 0.5)
    stub.body.add(ring, on_line(seat, direction, 0), role="washer", of=stub)
    stub.body.add(keeper, across, role="clip", of=stub)


def add_stud(
    size: str, point: VectorLike, direction: VectorLike, flange: Piece, casing: Piece
) -> None:
    """A stud tapped into a `casing`, with a washer and a lock nut that hold a `flange` on it.

    It has the thread `size`, and lies on the line through `point`. `direction` is from the flange
    into the casing, which it enters by at least 1.5 diameters.

    >>> machine = cad.Machine("Example", "EX")
    >>> body, outline = machine.body("case"), cad.rectangle(60, 50)
    >>> cover = body.add(cad.Plate("Cover", outline, 8), cad.at(z=4))
    >>> case = body.add(cad.Plate("Case", outline, 30), cad.at(z=-15))
    >>> cad.fasteners.add_stud("M10", cad.ORIGIN, cad.against(cad.Z), cover, case)
    """
    point, direction = line_through([flange, casing], point, direction)
    thread, body, outward = THREADS[size], flange.body, against(direction)
    face = drill(flange, point, direction, thread.clearance_hole, loose=True)
    proud = thread.washer_thickness + thread.nut_height + 2 * thread.pitch
    reach = span_through(casing, face, direction)[0] + proud
    length = bolt_length(reach + _ENGAGEMENT * thread.diameter)
    tap(casing, point, direction, size, math.ceil(length - reach + RUN_OUT))
    stud = body.add(fasteners.stud(size, length), on_line(face, direction, -proud), of=flange)
    body.add(fasteners.washer(size), on_line(face, outward, 0), of=stud)
    nut_at = on_line(face, outward, thread.washer_thickness)
    body.add(fasteners.hex_nut(size, "8.8"), nut_at, role="nut", of=stud)
    body.connections.append(Bolted(stud, (flange, casing), point, direction, size, "8.8", True))


@sized(or_zero=["clearance"], signed=["side"])
def pin(
    name: str,
    diameter: float,
    point: VectorLike,
    direction: VectorLike,
    plies: Sequence[Piece],
    *,
    clip: Clip = "linch pin",
    clearance: float = 0.5,
    material: str = "C45",
    body: Body | None = None,
    role: str = "",
    side: int = 0,
) -> Piece:
    """A turned, headed pin, with a washer and a `clip` behind the last ply. Gives the pin.

    It has this `diameter`, and points from its head along `direction`, on the line through `point`.
    It is as long as its `plies` need, and makes a hole in each that is `clearance` larger.

    A bought eye that has its bore already needs no listing. The pin moves with the first ply,
    unless given a `body`. `role` and `side` are as for `Body.add`. Without a role, its own is its
    name, under that of the first ply.

    >>> machine = cad.Machine("Example", "EX")
    >>> body, lug = machine.body("frame"), cad.lug("Lug", 80, 70, 32, 12)
    >>> lugs = [body.add(lug, cad.at(y=25 * s, lying=cad.SIDE), side=s) for s in cad.BOTH_SIDES]
    >>> pin = cad.pin("Hitch pin", 22, cad.ORIGIN, cad.against(cad.Y), lugs)
    """
    point, direction = line_through(plies, point, direction)
    body = body or plies[0].body
    for ply in plies:
        drill(ply, point, direction, diameter + clearance)
    enters, leaves = _grip(plies, point, direction)
    washer, wire, ring, keeper = _keeper(diameter, clip)
    clip_at = math.ceil(leaves - enters + washer + wire / 2 + 0.5)
    made = headed_pin(name, diameter, clip_at + math.ceil(wire + 4), clip_at, wire, material)
    fittings = [
        body.add(ring, on_line(point, direction, leaves), role="washer"),
        body.add(keeper, on_line(point, direction, enters + clip_at), role="clip"),
    ]
    head_at = on_line(point, direction, enters - pin_head(diameter))
    shank = body.add(made, head_at, role=role, side=side, of=None if role else plies[0])
    body.connections.append(Pinned(shank, tuple(plies), point, direction, diameter))
    return _with(shank, fittings)


@sized(signed=["first"])
def bolt_circle(frame: FrameLike, diameter: float, count: int, first: float = 0.0) -> list[Vector]:
    """`count` points, spaced equally on a circle of this `diameter` in the x-y plane of a `frame`.

    They run anticlockwise about its z axis, from `first` degrees past its x axis.

    >>> points = cad.fasteners.bolt_circle(cad.at(z=10), diameter=100, count=4)
    >>> [(round(x), round(y), round(z)) for x, y, z in points]
    [(50, 0, 10), (0, 50, 10), (-50, 0, 10), (0, -50, 10)]
    """
    frame = frame_of(frame, "bolt_circle: frame")
    angles = (math.radians(first + 360 * n / count) for n in range(int(count)))
    radius = diameter / 2
    return [transform_point(frame, (radius * math.cos(a), radius * math.sin(a), 0)) for a in angles]
