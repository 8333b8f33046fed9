"""Where everything lies, with the mast upright and the blades on the ground.

u runs from the rails' centre plane towards the fork tips, y across, and z up from the ground.
From the centre outwards come the ram, a sheave, a side plate, an inner rail and an outer rail.

Each file settles what the next needs: cylinders, mast, forks, carriage. Last come the heights.
"""

import math

from assemblies.forklift.sizing.layout.carriage import BACKREST_HEIGHT, CarriageLayout
from assemblies.forklift.sizing.layout.cylinders import TRACTOR_PIN_DROP
from assemblies.forklift.sizing.layout.mast import SEAT_RISE
from assemblies.forklift.spec import ForkliftSpec, ForkliftStock
from cadparts.design import Section, round_bar, round_up, round_volume, steel_mass
from cadparts.design.hydraulics import cylinder_mass
from cadparts.design.joints import JAW_ROOT, THREADS

WEAR_PLASTIC = "UHMW-PE"
SEAT_BEVEL = 8  # the depth of a flush weld, which has no landing for a fillet
LOWER_TIE_HEIGHT = 90
SPACER_HORN, HORN_TIP = 80, 5  # how far the link's spacers run out along the rails, and to what
ANCHOR_TAKE_UP = 20  # how far an anchor can be drawn in before its fork meets the plate
STOP_CLEARANCE = 10  # of a roller, at the end of the stroke with the shortest chains
KEEPER_GAP = 3  # from the chains to the plate over them, so that they cannot jump their sheaves
ROD_SOCKET = 35
RAM_DEAD_LENGTH = 170  # of a barrel, beyond its stroke: base, piston, stop tube and gland
COLLAR_HEIGHT, COLLAR_LEDGE = 20, 12
CRADLE_WIDTH = 70
EYE_RISE, EYE_RADIUS = 30, 27  # of a lifting eye: its hole above the rails, and its metal
PIN_CLEARANCE = 0.5
STAND_TRAVEL = 200
SHORTEST_GUARD = 90  # with metal enough below its notch for the lift hose
SIGHT_SLOT = 8  # too narrow for a finger
LONGEST_SPAN, SPAN_IN_DEPTHS = 620, 4.9  # of an outer rail, between what keeps it from twisting


def jaw_height(beam: Section) -> float:
    return beam.height + 2 * JAW_ROOT


class Layout(CarriageLayout):
    def __init__(self, spec: ForkliftSpec, stock: ForkliftStock) -> None:
        super().__init__(spec, stock)
        self.anchor_pin_rise = math.ceil(self.chain.plate_height + 16 + ANCHOR_TAKE_UP)
        # The most that the chains can be shortened: both anchors, and the rounding of the pitches.
        self.over_travel = math.ceil(2 * ANCHOR_TAKE_UP + self.chain.pitch)
        self._under_axle = math.ceil(self.sheave.bore / 2 + 12 + ROD_SOCKET)
        self._over_anchor = self.anchor_pin_rise + self.chain.plate_height + self.sheave_radius + 10
        self._head = math.ceil(self.sheave_radius + KEEPER_GAP)
        self._roller_top_z = self.upper_roller_z + self.stroke + self.roller.diameter / 2
        over_link = jaw_height(self.link_beam) / 2 + self.spacer_horn + 20
        over_link = max(over_link, self.link_beam.height / 2 + SHORTEST_GUARD)
        self._lowest_top_beam_z = self.top_pin_z + over_link + jaw_height(self.top_beam) / 2
        self._over_beam = SEAT_RISE + stock.anchor_plate
        if self.is_two_stage:
            self._two_stages()
        else:
            self._one_stage()
        self.crosshead_top_z = self.sheave_z + self._head
        self.crosshead_foot_z = self.sheave_z - self._under_axle
        self.rod_end_z = self.crosshead_foot_z + ROD_SOCKET
        self.barrel_top_z = self.crosshead_foot_z - 20
        if spec.own_ram_closed:
            self.barrel_foot_z = self.rod_end_z - spec.own_ram_closed  # its pin
        elif self.is_two_stage:
            self.barrel_foot_z = self.barrel_top_z - self.stroke - RAM_DEAD_LENGTH
        else:
            self.barrel_foot_z = self.rail_foot_z + 5  # its spigot stands in the foot plate

    @property
    def _lowest_sheave_z(self) -> float:
        """For the ram to clear the foot plate."""
        if self.spec.own_ram_closed and self.spec.own_ram_pin:
            pin_z = self.rail_foot_z + 2 * self.spec.own_ram_pin + 25
            return pin_z + self.spec.own_ram_closed + self._under_axle - ROD_SOCKET
        return self.rail_foot_z + 5 + self.stroke + RAM_DEAD_LENGTH + 20 + self._under_axle

    def _two_stages(self) -> None:
        """The shelf is as high as the chains allow, which shortens the rod that may buckle."""
        under_sheave = max(self._over_anchor, self._under_axle + 20 + COLLAR_HEIGHT + 40)
        over_beam = self._head + under_sheave + self._over_beam + self.top_beam.height / 2
        self.lower_tie_z = self.inner_foot_z + 10 + LOWER_TIE_HEIGHT / 2
        over_tie = self.lower_tie_z + LOWER_TIE_HEIGHT / 2 + self.stroke + 75  # the anchors' studs
        self.rail_top_z = round_up(
            max(
                self._roller_top_z + self.over_travel + STOP_CLEARANCE,  # the cap is the stop
                self._lowest_top_beam_z + over_beam,
                over_tie + self.stock.anchor_plate + under_sheave + self._head,
                self._lowest_sheave_z + self._head,
            ),
            5,
        )
        self.stop_z: float = self.rail_top_z - 15 - self.stop_height  # its underside
        self.sheave_z: float = self.rail_top_z - self._head
        self.shelf_top_z: float = math.floor(self.sheave_z - under_sheave)
        self.top_beam_z = self.shelf_top_z - self._over_beam - self.top_beam.height / 2

    def _one_stage(self) -> None:
        """The shelf is on the hitch beam, and the sheaves stay just above the raised carriage."""
        self.stop_z = self._roller_top_z + self.stroke + self.over_travel + STOP_CLEARANCE
        under_top = jaw_height(self.top_beam) / 2 + 40  # the lifting eyes' roots
        tallest = max(self.stop_z + self.stop_height + 5, self._lowest_top_beam_z + under_top)
        self.rail_top_z = round_up(tallest, 5)
        self.top_beam_z = math.floor(self.rail_top_z - under_top)
        self.shelf_top_z = self.lower_pin_z + self.hitch_beam.height / 2 + self._over_beam
        raised_lug = max(self.chain_lug_z + self.stroke + self.over_travel, self.shelf_top_z + 60)
        self.sheave_z = round_up(max(raised_lug + self._over_anchor, self._lowest_sheave_z), 5)

    @property
    def sleeve(self) -> Section:
        """A drilled bar on the back of the beam, for each of the shelf's bolts and its washer."""
        return self.section(round_bar(round_up(THREADS[self.stock.shelf_bolt].washer_diameter, 5)))

    @property
    def spacer_horn(self) -> float:
        """A rolled channel is bent less than a profile, and a long weld would wring its flange."""
        if self.spec.rails == "profile":
            return SPACER_HORN
        room = self.outer.section.height - jaw_height(self.link_beam) / 2 - 1
        return max(min(math.floor(room), SPACER_HORN), 0)

    @property
    def shelf_bolt_ys(self) -> tuple[float, float]:
        """They are evenly spaced, with room between their sleeves to weld them."""
        pitch = round_up(self.sleeve.height + 22, 2)
        return pitch / 2, 1.5 * pitch

    @property
    def shelf_bolt_u(self) -> float:
        """Behind the beam, so that their pull runs along its rear wall and bends no face."""
        return self.beam_face_u - self.shelf_beam.height - self.sleeve.height / 2

    @property
    def shelf_bolt_edge(self) -> float:
        """From a bolt to the edge of the shelf."""
        return math.ceil(1.25 * THREADS[self.stock.shelf_bolt].clearance_hole)

    @property
    def shelf_pivot_u(self) -> float:
        """The ram levers the shelf on its seats: two strips on end, on the beam's front wall."""
        return self.beam_face_u + self.stock.shelf_seat / 2

    @property
    def stop_plate(self) -> float:
        """A stop reaches under a roller's bearing, or as near to that as the tread does.

        Where the roller's path has room, it is cut from the hooks' plate, which is bought anyway.
        """
        roller = self.roller
        least = self.plate(min(roller.bearing_at + 4, roller.tread_at + roller.tread / 2))
        return (
            self.plate(25)
            if 16 < least < self.plate(25) <= roller.tread_at + roller.tread
            else least
        )

    @property
    def landing_at(self) -> float:
        """Where a roller meets its lower stop, from the web. A cone lands on its edge."""
        roller = self.roller
        edge = roller.tread_at + roller.tread / 2 - 0.5 if roller.slope else roller.tread_at
        return min(edge, self.stop_plate - 0.5) if self.is_two_stage else edge

    @property
    def bays(self) -> int:
        """Into which light ties divide the outer rails, between the link beam and the top beam."""
        longest = min(LONGEST_SPAN, SPAN_IN_DEPTHS * self.outer.section.height)
        return math.ceil((self.top_beam_z - self.top_pin_z) / longest)

    @property
    def tie_zs(self) -> list[float]:
        span = (self.top_beam_z - self.top_pin_z) / self.bays
        return [round(self.top_pin_z + n * span) for n in range(1, self.bays)]

    @property
    def tie_tube(self) -> Section:
        return self.tube(self.stock.tie_size, self.stock.tie_size, self.stock.tie_wall)

    @property
    def beam_cap(self) -> float:
        """And the guards' tabs. The least fillet on an inch gauge would overhang 1/8 in sheet."""
        return self.plate(3 if self.spec.shop.stock == "metric" else 4)

    @property
    def tie_spacer(self) -> float:
        return self.plate(0.6 * max(self.stock.spacer_plate, self.stock.top_spacer))

    @property
    def guard_sheet(self) -> float:
        """It is thicker where it must be bolted to a beam that is much bent."""
        is_light = self.spec.capacity <= 1750 and (self.is_two_stage or self.bays == 2)
        return self.plate(2.5 if self.bays == 1 else 1.5 if is_light else 2)

    @property
    def cap_waist(self) -> float:
        return min(self.inner.section.height, self.stock.cap_waist)

    @property
    def foot_waist(self) -> float:
        """A single stage's foot plate steadies the ram, or the straps of its cradle."""
        if self.has_own_ram and not self.is_two_stage:
            return 130
        return 45 if self.is_two_stage and self.spec.rails == "profile" else 55

    @property
    def shoe_toe(self) -> float:
        """From a leg's axis. It reaches nearly under the mast, which would else rock forward."""
        return max(80, math.floor(self.hitch_beam.height - 20))

    @property
    def handling(self) -> float:
        """A plate that bears the machine's own weight grows as the root of that over its yield."""
        return math.sqrt((self.spec.capacity + 900) * 355 / self.strength(12))

    @property
    def has_sight_slots(self) -> bool:
        """A slot in a guard may not be widened to suit thick sheet."""
        return self.spec.shop.hole_ratio * self.guard_sheet <= SIGHT_SLOT

    def _tops(self, stroke: float) -> list[tuple[float, float]]:
        """(u, z) of the top front edges of the lifting eyes, the ram's head and the backrest.

        Each u errs forward. Bolt heads stand 10 over the crosshead's plate.
        """
        plate = self.stock.cap_plate if self.is_two_stage else self.plate(6)
        return [
            (self.bar_back_u, self.rail_top_z + EYE_RISE + EYE_RADIUS),
            (self.bar_back_u, self.crosshead_top_z + plate + 10 + stroke),
            (self.backrest_u + self.post_tip / 2, self.backrest_top_z + 2 * stroke),
        ]

    @property
    def closed_height(self) -> float:
        """Upright, with the forks on the ground."""
        return max(z for _, z in self._tops(0))

    def greatest_height(self, stroke: float) -> float:
        """An upper bound at any tilt: a top's front edge, as it swings over the lower pins."""
        pins = self.pin_u, self.lower_pin_z
        return self.lower_pin_z + max(math.dist(top, pins) for top in self._tops(stroke))

    @property
    def backrest_top_z(self) -> float:
        return self.bar_top_z + BACKREST_HEIGHT

    @property
    def raised_stroke(self) -> float:
        """The ram's extension that puts the top of the blades at the lift height."""
        return min((self.spec.lift_height - self.stock.fork_thickness) / 2, self.stroke)

    @property
    def chain_path(self) -> float:
        """Pin to pin, with both anchors in the middle of their adjustment."""
        runs = 2 * (self.sheave_z - self.anchor_pin_rise) - self.shelf_top_z - self.chain_lug_z
        return runs + math.pi * self.chain_radius

    @property
    def chain_pitches(self) -> int:
        """Odd, so that both ends have the same links; the anchor studs take up the rest."""
        return 2 * round((self.chain_path / self.chain.pitch - 1) / 2) + 1

    @property
    def ram_rod_length(self) -> float:
        """From the piston to the top of the socket."""
        in_barrel = min(self.stroke + RAM_DEAD_LENGTH - 60, self.barrel_length - 20)
        return self.rod_end_z - self.barrel_top_z + in_barrel

    @property
    def barrel_length(self) -> float:
        """An eye on the base of the user's own ram is taken to be 1.5 pins long."""
        return self.barrel_top_z - self.barrel_foot_z - 1.5 * (self.spec.own_ram_pin or 0)

    @property
    def ram_mass(self) -> tuple[float, float]:
        barrel, rod = cylinder_mass(self.ram, self.barrel_length, self.ram_rod, self.ram_rod_length)
        outside = self.ram.outer_diameter
        collar = steel_mass(round_volume(outside + 2 * COLLAR_LEDGE, COLLAR_HEIGHT, outside))
        return barrel + collar + 0.9, rod  # with its valve and its pipe

    @property
    def tractor_pin(self) -> tuple[float, float]:
        """(u, z) of the tractor's top pin, which stays put as the mast tilts."""
        return self.pin_u - self.spec.top_link_reach, self.top_pin_z - TRACTOR_PIN_DROP
