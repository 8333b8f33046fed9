"""Two struts. Each is a spring between two seats, round a rod that slides in a tube."""

import math
from typing import NamedTuple

from assemblies.suspension.geometry.buffers import Buffers
from assemblies.suspension.geometry.frame import Frame
from assemblies.suspension.geometry.saddle import Saddle
from assemblies.suspension.sizing.design import Suspension
from assemblies.suspension.sizing.layout import (
    BUSH_RECESS,
    GUIDE_BORE,
    GUIDE_BUSH,
    GUIDE_BUSH_LENGTH,
    GUIDE_ROD,
    NECK,
    PIN_CLEARANCE,
    SEAT,
    SPIGOT,
    SPRING_BAR,
    SPRING_ENDS,
    STOP_GAP,
    VENT,
    Layout,
)
from assemblies.suspension.sizing.loads import SAFETY
from assemblies.suspension.sizing.materials import BUSH_METAL, PIN_STEEL, STRUT_PIN_STEEL
from cadparts.cad import (
    ORIGIN,
    SIDE,
    AfterWelding,
    CoilSpring,
    Force,
    Hole,
    Machine,
    Milled,
    Part,
    Piece,
    Pose,
    Profile,
    Segment,
    Spot,
    Turned,
    Weldment,
    X,
    Y,
    Z,
    add_strut,
    against,
    around,
    at,
    bush,
    drill,
    pin,
    rests_on,
    scaled,
    tie,
    transform_direction,
    transform_point,
    turn,
    turns_in,
)
from cadparts.cad import Frame as Placement
from cadparts.cad.bearings import HOUSING_FIT, add_bush_nipple
from cadparts.cad.fasteners import bolt_circle
from cadparts.design import round_bar

PLUG_DEPTH = 5  # left behind the rod, in its seat, for the weld


class SpringStrut(NamedTuple):
    spring: Piece
    seats: list[Piece]
    blow: list[Force]  # of its buffer


class Struts:
    """The parts are made once, for both sides."""

    def __init__(self, machine: Machine, frame: Frame, saddle: Saddle, design: Suspension) -> None:
        self.machine, self.frame, self.saddle, self.rate = machine, frame, saddle, design.rate
        self.layout = layout = design.layout
        self.rating = design.peak_force * design.spring.static_safety / SAFETY  # of a spring
        self.spring, self.eye = _spring(layout), _eye(layout)
        diameter = layout.stock.strut_pin
        self.eye_bush = bush("Eye bush", diameter, diameter + 6, layout.eye_width, BUSH_METAL)
        self.guide_bush = bush("Guide bush", GUIDE_ROD, GUIDE_BUSH, GUIDE_BUSH_LENGTH, BUSH_METAL)
        self.lower_seat = _seat("Lower seat", layout, Segment(GUIDE_ROD, SEAT + SPIGOT, fit="H8"))
        self.upper_seat = _seat("Upper seat", layout)
        self.buffers = Buffers(design)
        self.rod, self.tube = _guide_rod(layout), _guide_tube(layout)

    def add(self, side: int) -> SpringStrut:
        layout, lugs = self.layout, (self.saddle.strut_lugs[side], self.frame.lugs[side])
        low, high = ((0, side * layout.strut.y, z) for z in (0, layout.strut.height))
        axle, frame = self.saddle.weldment.body, self.frame.weldment.body
        name = "left strut" if side > 0 else "right strut"
        strut = add_strut(self.machine, name, axle, low, frame, high, scaled(X, -side))
        lower_pin, upper_pin = (
            pin(
                "Strut pin",
                layout.stock.strut_pin,
                centre,
                X,
                pair,
                clip="split pin",
                clearance=PIN_CLEARANCE,
                material=STRUT_PIN_STEEL,
                role="strut pin",
                side=side,
            )
            for centre, pair in zip((low, high), lugs, strict=True)
        )
        note = "Preheat the rod to 200 °C, plug-weld it and grind that flush. Then weld on the eye."
        notes = note, *self._after_welding("rod")
        lower = strut.base.weldment("Strut, lower half", *notes, role="strut")
        lower_seat = self._add_end(lower, lower_pin, strut.at_base, self.lower_seat)
        rod = self._add_rod(lower, lower_seat)
        note = (
            "The tube's mouth is the axle's stop. Set it from the eye by its limit, not by the "
            "running dimension, which is rounded. Keep the collar's near face "
            f"{layout.buffer_length - layout.buffer_squeeze:g} ±0.5 from the mouth."
        )
        notes = note, *self._after_welding("tube")
        upper = strut.tip.weldment("Strut, upper half", *notes, role="strut")
        upper_seat = self._add_end(upper, upper_pin, strut.at_tip @ turn(X, 180), self.upper_seat)
        tube = self._add_tube(upper, upper_seat, rod, lower_seat)
        eye = transform_point(strut.at_tip, ORIGIN)
        mouth = transform_point(tube.frame, (0, 0, self.tube.length))
        upper.keep_apart("From the eye's centre to the tube's mouth", eye, mouth, 0.5)

        def length(pose: Pose) -> float:
            return strut.length(pose) - 2 * layout.spring_from_pin

        def redraw(pose: Pose) -> Part:
            return self.spring.at(length(pose))

        def tension(pose: Pose) -> float:
            return self.rate * (length(pose) - layout.free_length)

        on_seat = strut.at_base @ at(z=layout.spring_from_pin)
        spring = strut.base.add(self.spring.at(layout.spring_length), on_seat, redraw)
        ends = (Spot(s, transform_point(s.frame, (0, 0, SEAT))) for s in (lower_seat, upper_seat))
        tie(f"{name}'s spring", *ends, carries=[spring], tension=tension, rating=self.rating)
        blow = self.buffers.add(upper, tube, lower_seat, length)
        return SpringStrut(spring, [lower_seat, upper_seat], blow)

    def _after_welding(self, guide: str) -> tuple[str, str]:
        """Notes for the half that has this `guide`."""
        return (
            f"Keep the {guide} square to its seat within 0.5 over its length, and the eye's centre "
            "within 0.5 of its axis.",
            "Welding can close the eye's bore. Gauge it when cold, and ream it back to "
            f"Ø{self.eye_bush.segments[0].diameter:g} {HOUSING_FIT} if it has.",
        )

    def _add_end(self, half: Weldment, pin: Piece, on_pin: Placement, seat: Turned) -> Piece:
        """An eye, with its grease nipple outboard, and a seat. Gives the seat."""
        centre, outboard = transform_point(on_pin, ORIGIN), transform_direction(on_pin, X)
        eye = half.add(self.eye, on_pin @ SIDE, role="eye")
        drill(
            eye,
            centre,
            transform_direction(on_pin, Y),
            self.eye_bush.segments[0].diameter,
            fit=HOUSING_FIT,
        )
        pressed = half.body.add(self.eye_bush, on_pin @ SIDE @ at(z=-self.layout.eye_width / 2))
        add_bush_nipple(eye, pressed, centre, against(outboard))
        turns_in(pin, eye, pressed, thrust=[X, against(X)], alone=True)
        seated = half.add(seat, on_pin @ at(z=self.layout.eye_reach))
        half.weld(
            eye, seated, self.layout.stock.eye_weld, length=2 * (NECK + self.layout.eye_width)
        )
        return seated

    def _add_rod(self, half: Weldment, seat: Piece) -> Piece:
        origin = self.rod.length / 2 if isinstance(self.rod, Profile) else 0
        rod = half.add(self.rod, seat.frame @ at(z=PLUG_DEPTH + origin))
        half.weld(rod, seat, GUIDE_ROD, kind="plug", note="from behind the seat")
        return rod

    def _add_tube(self, half: Weldment, seat: Piece, rod: Piece, stop: Piece) -> Piece:
        """It slides on the `rod`, until it lands on the `stop`."""
        outside = self.layout.stock.guide_tube
        tube = half.add(self.tube, seat.frame @ at(z=SEAT + SPIGOT))
        half.weld(tube, seat, length=math.pi * outside)
        mouth = self.tube.length - BUSH_RECESS - GUIDE_BUSH_LENGTH
        turns_in(rod, tube, half.body.add(self.guide_bush, tube.frame @ at(z=mouth)), alone=True)
        rim = bolt_circle(tube.frame @ at(z=self.tube.length), (outside + GUIDE_BUSH) / 2, 4, 45)
        area = math.pi / 4 * (outside**2 - GUIDE_BUSH**2) / len(rim)
        rests_on(tube, stop, rim, against(Z), within=STOP_GAP + 0.5, area=area)
        return tube


def _spring(layout: Layout) -> CoilSpring:
    stock, level = layout.stock, layout.spring_length
    return CoilSpring(
        "Coil spring",
        stock.spring_wire,
        stock.spring_diameter,
        stock.spring_coils,
        layout.free_length,
        {"longest": level + layout.travel, "level": level, "shortest": level - layout.travel},
        SPRING_ENDS,
        SPRING_BAR,
        requirements={
            "Treatment": "harden and temper, shot peen, press solid to remove the set, then paint",
            "Tolerances": "level load ±5 %; inside diameter +3/-1 mm; ends square within 2°",
            "Never shorter than": f"{layout.least_free_length + 3:g} mm when free",
        },
        category="coil spring",
    )


def _eye(layout: Layout) -> Milled:
    """Its neck points along y."""
    reach, radius = layout.eye_reach, layout.eye_diameter / 2
    outline = around([(NECK / 2, reach, 0), (-NECK / 2, reach, 0), (0, 0, radius)])
    bar = layout.materials.bar_for_block(2 * radius + 2, layout.eye_width + 1)
    return Milled(
        "Strut eye",
        outline,
        layout.eye_width,
        bar,
        reach + radius + 4,
        material=layout.materials.steel,
    )


def _seat(name: str, layout: Layout, *bores: Segment) -> Turned:
    """A flange for the spring's end, and a step that centres it."""
    spigot = layout.stock.spring_diameter - layout.stock.spring_wire - 2
    steps = Segment(2 * layout.seat_radius, SEAT), Segment(spigot, SPIGOT)
    return Turned(name, steps, bores, chamfer=1, material=layout.materials.steel)


def _guide_rod(layout: Layout) -> Profile | Turned:
    length = layout.guide_rod_length + SPIGOT + SEAT - PLUG_DEPTH
    if not layout.materials.has_round(GUIDE_ROD):
        shank = (Segment(GUIDE_ROD, length, fit="h9"),)
        return Turned("Guide rod", shank, chamfer=1, material=PIN_STEEL)
    return Profile(
        "Guide rod",
        round_bar(GUIDE_ROD),
        length,
        material=PIN_STEEL,
        notes=("Round the edge of its free end.",),
        stock_note="Bright drawn bar, h9: hot rolled will not fit",
    )


def _guide_tube(layout: Layout) -> Turned:
    """From its seat to its mouth."""
    tube, length = layout.guide_tube, layout.guide_tube_length
    mouth = Segment(GUIDE_BUSH, GUIDE_BUSH_LENGTH + BUSH_RECESS, fit=HOUSING_FIT)
    bores = Segment(GUIDE_BORE, length - mouth.length), mouth
    vent = Hole((-tube.height / 2, 0, 20), (tube.height / 2, 0, 20), VENT)
    outside = (Segment(tube.height, length),)
    return Turned(
        "Guide tube",
        outside,
        bores,
        bar=layout.materials.bar_for_tube(tube),
        holes=(vent,),
        after_welding=AfterWelding(on="bench"),
        material=layout.materials.steel,
    )
