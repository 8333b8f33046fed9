"""Where everything lies, with the axle level.

The origin is on the pivot, over the middle of the axle: x forward, y left, z up. From the centre
outwards come the chassis, a damper, a strut and a tyre.
"""

import math
from functools import cached_property
from typing import NamedTuple

from assemblies.suspension.sizing.materials import Materials
from assemblies.suspension.spec import SuspensionSpec, SuspensionStock
from cadparts.design import (
    Point,
    Section,
    cos,
    hypot,
    plate_for,
    round_tube,
    round_up,
    sin,
)
from cadparts.design.joints import THREADS
from cadparts.design.springs import DAMPERS, Damper, Ends

BOLT_GRADE = "8.8"
SPRING_BAR = "hot-wound"
SPRING_ENDS: Ends = "squared-ground"

CHASSIS_X = (-600, 500)
CHASSIS_Z = (150, 400)
CHASSIS_FLOOR = 40
BOSS_WALL = 20  # also the pivot tube's, with its bush
THRUST_WASHER = 2  # bronze sheet, whatever steel plate the shop keeps
BOLT_INSET = 50  # of the end chassis bolts, from the frame plates
RIB_LENGTH = 80
KNEE_Z = 40  # where a frame plate reaches its full width
FOOT = 100  # half the width of its bottom edge
LANDING = 20  # beside a weld
SADDLE_GAP = 8  # to each frame plate
CHOCK_LENGTH, CHOCK_WIDTH = 80, 40  # along the axle, and out from its side

PIN_HEAD = 12  # by which a strut pin's head is thicker than its shank, near enough
EYE_PLAY = 1  # on each side, between its lugs
PIN_CLEARANCE = 0.5
NECK = 50  # width of a strut's eye at its seat
SEAT = 12
SPIGOT = 15  # height of the step that centres a spring
GUIDE_ROD, GUIDE_BORE = 30, 35
GUIDE_BUSH, GUIDE_BUSH_LENGTH = 36, 40
BUSH_RECESS = 2  # so that the tube takes the stop, not its bush
VENT = 5  # across the guide tube
STOP_GAP = 2  # left at full oscillation
BUFFER_SQUEEZE, BUFFER_STRAIN = 15, 0.25  # of a buffer, as the guide tube lands
COLLAR_LIP = 3  # beyond the buffer that it presses
LEAST_DEFLECTION = 10  # of a spring, which is never slack

DAMPER_BOLT, DAMPER_BOLT_GRADE = "M16", "10.9"
DAMPER_LUG_RADIUS = 25
DAMPER_LUG_GAP = Damper.eye_width + 0.5  # the bolt closes it, to grip the eye's sleeve
DAMPER_SPACER, SPACER_NOSE = 80, 50  # diameters: in the frame plate, and beside the damper
SPACER_PROUD = 14  # outside the frame plate, for its weld
CLAMP_WIDTH = 70
INNER_CLAMP_Y = 100


def lug_root(radius: float) -> float:
    """The width of a lug on the saddle."""
    return 2 * radius + 30


class Link(NamedTuple):
    """A strut or damper on the left: pinned to the axle at (y, 0), and to the frame at (y, height).

    A positive roll lifts the left wheel. The link on the right sees the opposite roll.
    """

    y: float
    height: float

    def length(self, roll: float) -> float:
        return hypot(self.y - self.y * cos(roll), self.height - self.y * sin(roll))

    def lever(self, roll: float) -> float:
        """From the pivot to its line: also how fast it shortens, per radian of roll."""
        return self.y * (self.height * cos(roll) - self.y * sin(roll)) / self.length(roll)


class Layout:
    def __init__(self, spec: SuspensionSpec, stock: SuspensionStock) -> None:
        self.spec, self.stock = spec, stock
        self.materials = Materials(spec)
        self.damper_type = DAMPERS[stock.damper]
        self._struts_and_dampers()
        self._pivot()

    def plate(self, nominal: float) -> float:
        return plate_for(self.spec.shop, nominal)

    def _beside_chassis(self, radius: float) -> float:
        """Where a pin on the axle must be for something this thick to swing past the chassis."""
        return round_up(
            (self.spec.chassis_width / 2 + 10 + radius) / cos(self.spec.oscillation), 10
        )

    def _struts_and_dampers(self) -> None:
        stock, damper = self.stock, self.damper_type
        beside_window = round_up(self.window_y + DAMPER_SPACER / 2 + SPACER_PROUD, 10)
        self.damper = Link(
            max(self._beside_chassis(math.ceil(Damper.body_diameter / 2)), beside_window),
            damper.closed_length + damper.stroke / 2,
        )
        self.lug_radius = max(35, stock.strut_pin)
        self.eye_reach = self.lug_radius + 13  # pin to seat: room for the weld to pass the lugs
        self.spring_from_pin = self.eye_reach + SEAT
        self.seat_radius = (stock.spring_diameter + stock.spring_wire) / 2 + 5
        y = max(250, self._beside_chassis(self.seat_radius))
        self.travel = y * sin(self.spec.oscillation) + 1
        self.level_deflection = self.travel + LEAST_DEFLECTION
        solid = stock.spring_wire * (stock.spring_coils + 2)
        never_solid = solid + self.travel + 0.1 * (self.level_deflection + self.travel)
        guided = 3 * self.travel + 70 + 2 * SPIGOT
        over_damper = self.damper.height - 2 * self.spring_from_pin
        self.spring_length = round_up(max(never_solid, guided, over_damper), 5)
        self.free_length = self.spring_length + self.level_deflection
        self.strut = Link(y, self.spring_length + 2 * self.spring_from_pin)

    def _pivot(self) -> None:
        spec, pin = self.spec, self.stock.pivot_pin
        self.boss_diameter = pin + 2 * BOSS_WALL
        self.boss_length = max(40, round_up(self.stock.frame_plate + 12, 5))  # room for its weld
        self.bush_diameter, self.bush_length = pin + 10, round(1.2 * pin, 6)
        self.saddle_z = -self.boss_diameter / 2  # its top
        self.axle_z = self.saddle_z - self.stock.saddle_plate - spec.axle_beam / 2
        self.pivot_height = spec.tyre_diameter / 2 - self.axle_z

    def spring_at(self, roll: float) -> float:
        """The left spring's length."""
        return self.strut.length(roll) - 2 * self.spring_from_pin

    @property
    def least_free_length(self) -> float:
        """Of a spring that is still held between its seats when the other strut is on its stop."""
        return math.ceil(self.spring_length + self.travel + STOP_GAP + 1)

    # The guide, inside the spring. Its tube lands on the lower seat: that is the stop.

    @property
    def guide_tube(self) -> Section:
        return round_tube(self.stock.guide_tube, (self.stock.guide_tube - GUIDE_BORE) / 2)

    @property
    def guide_tube_length(self) -> float:
        return round(self.spring_at(self.spec.oscillation) - 2 * SPIGOT - STOP_GAP, 1)

    @property
    def guide_rod_length(self) -> float:
        """Above its seat."""
        return math.floor(self.guide_tube_length - 3)

    # The buffer: a sleeve on the guide tube, under a collar. It meets the seat before the tube.

    @property
    def buffer_squeeze(self) -> float:
        """It is free when the axle is level."""
        return min(BUFFER_SQUEEZE, math.floor(self.travel))

    @property
    def buffer_length(self) -> float:
        return self.buffer_squeeze / BUFFER_STRAIN

    @property
    def buffer_diameter(self) -> float:
        return self.stock.guide_tube + 2 * self.stock.buffer_wall

    @property
    def eye_diameter(self) -> float:
        return self.stock.strut_pin + 30

    # Fore and aft

    @property
    def eye_width(self) -> float:
        """Enough for its bronze bush to bear what its pin can."""
        return round_up(1.4 * self.stock.strut_pin, 5)

    @property
    def lug_gap(self) -> float:
        return self.eye_width + 2 * EYE_PLAY

    @property
    def lug_x(self) -> float:
        """The middle of a strut's lug."""
        return (self.lug_gap + self.stock.lug_plate) / 2

    @cached_property
    def damper_lug_plate(self) -> float:
        return self.plate(10)

    @property
    def _damper_from_frame(self) -> float:
        bolt = THREADS[DAMPER_BOLT]
        head = DAMPER_LUG_GAP / 2 + self.damper_lug_plate + bolt.washer_thickness + bolt.head_height
        return max(Damper.body_diameter / 2 + 10, head + 4)

    @cached_property
    def frame_x(self) -> float:
        """The frame plates' inner faces."""
        damper_x = self.seat_radius + 10 + Damper.body_diameter / 2
        saddle_x = max(self.clamp_plate_x, self.spec.axle_beam / 2 + CHOCK_WIDTH + 15)
        needed = max(damper_x + self._damper_from_frame, saddle_x + SADDLE_GAP)
        return max(150, round_up(needed, 5))

    @property
    def damper_x(self) -> float:
        return self.frame_x - self._damper_from_frame

    @property
    def spacer_length(self) -> float:
        """From a damper's upper eye, through the front frame plate."""
        nose = self._damper_from_frame - Damper.eye_width / 2
        return nose + self.stock.frame_plate + SPACER_PROUD

    @property
    def saddle_x(self) -> float:
        """Half the saddle plate's length."""
        return self.frame_x - SADDLE_GAP

    # The frame

    @cached_property
    def cross_tube(self) -> Section:
        return self.materials.square_tube(self.stock.cross_tube, self.stock.cross_tube_wall)

    @property
    def cross_tube_z(self) -> float:
        return self.strut.height + self.upper_lug_reach + self.cross_tube.height / 2

    @property
    def upper_lug_root(self) -> float:
        """The flat of the cross tube."""
        return self.cross_tube.width - 2 * self.cross_tube.corner_radius

    @property
    def jaw_root(self) -> float:
        """How far an upper lug stands out beside its tube, leaving a web that can be cut."""
        least_web = self.spec.shop.web_ratio * self.stock.lug_plate
        return round_up(max(self.cross_tube.width / 3, 1.45 * least_web), 5)

    @property
    def upper_lug_reach(self) -> float:
        return self.lug_radius + 10

    @property
    def window_y(self) -> float:
        return self.spec.chassis_width / 2 + 5

    @property
    def sill_z(self) -> float:
        """The bottom of a frame plate's window, on which the base plate lies."""
        return CHASSIS_Z[0] - self.stock.base_plate

    @property
    def frame_y(self) -> float:
        return self.strut.y + self.cross_tube.width / 2 + 15

    @property
    def waist_y(self) -> float:
        """A frame plate's edge, where a steered tyre passes it."""
        return self.frame_y - self.stock.frame_relief

    @property
    def frame_edge(self) -> list[Point]:
        """The corners of a frame plate's left half, upwards, as (y, z)."""
        full, relief, half = self.frame_y, self.stock.frame_relief, self.cross_tube.height / 2
        low, high = CHASSIS_Z[0], self.strut.height
        ramp = min(max(relief, LANDING), (high - low - 2 * LANDING) / 2)
        waist = [(full, low), (self.waist_y, low + ramp), (self.waist_y, high - ramp), (full, high)]
        top = full, self.cross_tube_z + half + LANDING
        return [(FOOT, self.frame_foot_z), (full, KNEE_Z), *(waist if relief else ()), top]

    @property
    def frame_foot_z(self) -> float:
        return -self.boss_diameter / 2 - 20

    @property
    def chassis_bolts(self) -> list[tuple[float, float]]:
        x, y = self.frame_x - BOLT_INSET, self.spec.chassis_width / 2 - 40
        return [(end * x, side * y) for end in (-1, 0, 1) for side in (-1, 1)]

    @property
    def kingpin_y(self) -> float:
        return self.spec.track / 2 - self.spec.kingpin_offset

    # The saddle

    @property
    def pivot_tube(self) -> Section:
        """Between its bushes."""
        return round_tube(self.boss_diameter, BOSS_WALL - 2)

    @property
    def flare(self) -> float:
        """Between the faces of the two welds along the pivot tube, which fill it to 45° round."""
        return math.ceil(self.boss_diameter * sin(45))

    @property
    def flare_height(self) -> float:
        """Of the face of each of those welds, from the saddle plate up to the tube."""
        return (self.boss_diameter - math.sqrt(self.boss_diameter**2 - self.flare**2)) / 2

    @cached_property
    def chock_plate(self) -> float:
        return self.plate(20)

    @property
    def chock_y(self) -> float:
        """The middle of a chock: just inside the outer clamp bolts, with room for its weld."""
        return self.clamp_ys[1] - self.clamp_bolt_reach - 12 - CHOCK_LENGTH / 2

    @property
    def clamp_bolt_reach(self) -> float:
        """From the side of the axle beam."""
        return THREADS[self.stock.clamp_bolt].washer_diameter / 2

    @property
    def clamp_x(self) -> float:
        return self.spec.axle_beam / 2 + self.clamp_bolt_reach

    @property
    def clamp_plate_x(self) -> float:
        """Half a clamp plate's length. The saddle plate is no shorter."""
        return self.clamp_x + self.clamp_bolt_reach + 10

    @property
    def clamp_ys(self) -> tuple[float, float]:
        """The inner bolts stay clear of the pivot tube, and the outer of the damper lugs."""
        room = self.clamp_bolt_reach + 15
        inner = max(INNER_CLAMP_Y, self.boss_diameter / 2 + room)
        return inner, max(self.strut.y + 20, self.damper.y + lug_root(DAMPER_LUG_RADIUS) / 2 + room)

    @property
    def clamp_bolts(self) -> list[tuple[float, float]]:
        signs = (-1, 1)
        return [(i * self.clamp_x, j * y) for y in self.clamp_ys for j in signs for i in signs]

    @property
    def saddle_y(self) -> float:
        lugs = self.strut.y + lug_root(self.lug_radius) / 2 + 15
        return max(lugs, self.clamp_ys[1] + CLAMP_WIDTH / 2 + 10)
