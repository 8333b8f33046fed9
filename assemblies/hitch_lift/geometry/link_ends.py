"""Where the links are pinned: the pairs of ears, the rod eyes, and the top link's turnbuckle."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from assemblies.hitch_lift.geometry.placing import EITHER_WAY, LEFT, RIGHT, flank
from assemblies.hitch_lift.sizing.cases import STONE
from cadparts.cad import (
    ORIGIN,
    Body,
    Frame,
    Part,
    Piece,
    Plate,
    Profile,
    Segment,
    Turned,
    X,
    Y,
    Z,
    against,
    along,
    at,
    boss,
    drill,
    held_by,
    hex_nut,
    rests_on,
    transform_direction,
    transform_point,
    turn,
)
from cadparts.design import Section, unrecorded, von_mises, yield_of
from cadparts.design.joints import THREADS, screw_thread

_SOCKET = 8  # the depth to which a shank enters its eye
_COUNTERSINK = 4
_BARREL_FROM_PIN = 85
_THREADED_END = 35
_SHANK_PAST_END = 25  # so the link can be let out by twice this, with its threads still full
_TOMMY_HOLE = 10


def add_clevis(
    base: Piece, ear: Plate, middle: Frame, gap: float, throat: float, side: int = 0
) -> list[Piece]:
    """Two ears welded to `base`, `gap` apart, on one `side` of the machine or astride its centre.

    `middle` would place one ear `upright`, half way between.
    """
    assert base.weldment is not None
    shift, ears = (gap + ear.thickness) / 2, []
    for way in (RIGHT, LEFT):
        role = f"{flank(way, side)} ear" if side else ""
        ears.append(
            base.weldment.add(ear, middle @ at(z=-way * shift), role=role, side=side or way)
        )
        base.weldment.weld(ears[-1], base, throat, "both sides", towards=EITHER_WAY)
    return ears


class RodEye(NamedTuple):
    """A boss for a pin, with a shank welded into its side."""

    bore: float
    width: float
    material: str = "S355"

    @property
    def diameter(self) -> float:
        return round(self.bore + 27.5)

    @property
    def seat(self) -> float:
        """Where the shank starts, from the pin."""
        return self.diameter / 2 - _SOCKET


def add_rod_eye(
    body: Body,
    name: str,
    frame: Frame,
    eye: RodEye,
    shank: tuple[Part, float],
    *notes: str,
    role: str = "",
) -> tuple[Piece, Piece]:
    """The pin lies along the frame's y axis, and the shank runs along its z.

    `shank` is a part that starts at its own origin, with its diameter. Gives the eye and it.
    """
    (rod, diameter), weldment = shank, body.weldment(name, *notes, role=role)
    stem = weldment.add(rod, frame @ at(z=eye.seat), role="shank")
    ring = boss("Eye", eye.bore, eye.diameter, eye.width, material=eye.material)
    ring = replace(ring, notes=tuple(_socket_notes(eye, diameter)))
    head = weldment.add(ring, frame @ at(y=-eye.width / 2, lying=along(Y, Z)))
    drill(
        head,
        transform_point(frame, ORIGIN),
        transform_direction(frame, against(Z)),
        diameter,
        _SOCKET,
    )
    # A fillet would have too little room at the eye's ends, which lie close beside the shank.
    weldment.weld(head, stem, _COUNTERSINK, kind="bevel", note="countersink the socket")
    bottom = transform_point(frame, (0, 0, eye.seat))
    area = math.pi / 4 * (diameter - 2) ** 2
    rests_on(stem, head, bottom, transform_direction(frame, against(Z)), area=area)
    return head, stem


def _socket_notes(eye: RodEye, shank: float) -> Iterator[str]:
    yield (
        "The socket's bottom is flat: use an end mill, or a drill that is ground flat. A drill's "
        "point could break into the bore."
    )
    if (eye.width - shank) / 2 < _COUNTERSINK:
        yield (
            "The socket's bevel runs out through both ends of the eye. That is meant: fill it with "
            "the weld, and dress the ends flat."
        )


def add_turnbuckle(
    body: Body, frame: Frame, length: float, tube: Section, size: str, eye: RodEye, steel: str
) -> list[Piece]:
    """From the front pin, along the frame's y axis, to the rear one, `length` along its z.

    `steel` is the tube's. Gives the front eye and the rear.
    """
    heads = []
    thread, barrel = THREADS[size], body.weldment("Turnbuckle", "Keep the two threads in line.")
    between = length - 2 * (_BARREL_FROM_PIN + _THREADED_END)
    sleeve = Profile("Turnbuckle tube", tube, between, material=steel)
    middle = barrel.add(sleeve, frame @ at(z=length / 2), role="tube")
    drill(middle, transform_point(middle.frame, ORIGIN), transform_direction(frame, X), _TOMMY_HOLE)
    ends = (
        ("front", "Right", size, frame),
        ("rear", "Left", f"{size}x{thread.pitch:g} LH", frame @ at(z=length) @ turn(Y, 180)),
    )
    for place, hand, marking, pin in ends:
        outside = Segment(tube.height, _THREADED_END)
        inside = Segment(thread.diameter, _THREADED_END, thread=marking)
        nut = Turned(f"{hand}-hand end", (outside,), (inside,), material=eye.material)
        end = barrel.add(nut, pin @ at(z=_BARREL_FROM_PIN), role=f"{place} nut")
        barrel.weld(end, middle, tube.wall, kind="bevel", note="full penetration")
        reach = _BARREL_FROM_PIN + _THREADED_END + _SHANK_PAST_END - eye.seat
        steps = Segment(thread.diameter, 20), Segment(thread.diameter, reach - 20, thread=marking)
        screw = Turned(f"{hand}-hand screw", steps, chamfer=1, material=eye.material)
        head, shank = add_rod_eye(
            body, f"{hand}-hand eye", pin, eye, (screw, thread.diameter), role=f"{place} end"
        )
        engaged = transform_point(pin, (0, 0, _BARREL_FROM_PIN + _THREADED_END / 2))
        rating = thread_rating(thread.diameter, thread.pitch, _THREADED_END, eye.material)
        held_by(shank, end, engaged, rating=rating)
        heads.append(head)
    locked = frame @ at(z=_BARREL_FROM_PIN - thread.nut_height) @ turn(Z, 90)
    body.add(hex_nut(size, locking=False), locked, role="lock nut")
    return heads


def thread_rating(diameter: float, pitch: float, engaged: float, material: str) -> float:
    """The force in N that a thread may carry by accident, with that case's safety on yield."""
    with unrecorded():
        one = screw_thread(diameter=diameter, pitch=pitch, force=1, engaged_length=engaged)
        stress = von_mises(one.bending_stress, one.shear_stress)
    return yield_of(material, diameter) / STONE.safety / stress
