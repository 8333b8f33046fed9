"""Where everything lies, from the gearbox's axle: x forward, y to the left and z up.

Outwards along the axle come the gearbox, a sleeve with its rail, the keeper, the chain case and the
tyre. Places across are those of the left side. An arm's droop is its angle below the horizontal.
"""

import math
from functools import cached_property

from assemblies.stabiliser.sizing import sections
from assemblies.stabiliser.spec import StabiliserSpec, StabiliserStock
from cadparts import InputError
from cadparts.design import Section, plate_for, round_up, steel_for, yield_of
from cadparts.design.drives import BALL_BEARINGS, ROLLER_CHAINS, pitch_diameter, seal_for
from cadparts.design.joints import THREADS
from cadparts.design.vehicles import swing_for

BAR_STEEL = "AISI 1045"
SHAFT_STEEL = "AISI 4340"
COUPLING_STEEL = "42CrMo4"  # and that of the hubs, whose keyways would crush in BAR_STEEL
SPROCKET_YIELD = 450  # MPa: what the order asks of its hub

GEARBOX_END = 150  # ahead of the axle, and behind it
WHEEL_DISC = 6
GASKET = 1
COVER_FLANGE = 22  # beyond the wall; its bolts are then 1.2 holes from the edge
COVER_BOLT = "M8"
BOSS_DIAMETER, BOSS_HEIGHT = 22, 8  # of a plug's boss; the plug's head stands 10 higher
HUB_LENGTH, HUB_KEY_LENGTH = 80, 56  # with room for the round ends of the widest keyway
HUB_FLANGE = 12
SOCKET = 2.5  # its diameter, in those of its bolt
CLIP_END = 5  # of a shaft, beyond its bearing
SEAL_RELIEF = 2  # between a bearing and its seal
BLIND_END = 11  # of a housing, beyond its bearing
INPUT_SEAT = 55  # of the input shaft, in its coupling
SPIGOT = 5  # the length of the locating ring in the gearbox, and of that in the sleeve
END_FLOAT = 0.3, 0.8  # of a shaft's bearings, between the shoulders of its two housings
KEEPER_GAP = 9  # to the pivot plate, where the journal's fillet lies
BUSH_WALL = 5
COLLAR, KEEPER = 8, 16  # along the axle
COLLAR_HEIGHT = 12
KEEPER_BOLT = "M8"
EYE_WIDTH, EYE_GAP, PIN_CLEARANCE = 30, 32, 0.5
DEAD_LENGTH = 170  # of a cylinder: closed length less stroke
COPE_SPARE = 0.14  # of a sleeve's diameter, beyond its rail's height
RAIL_FOOT_RIM = 12  # of the plate between a rail and the cross tube
FLARE = 0.6  # throat over wall, beside a tube's corner: 5/16 of its radius (AISC 360, table J2.2)
LUG_ROOT, LUG_REACH = 84, 45
EDGE = 1.2  # hole diameters from a bolt to the edge of its plate, at least
BRACKET_FLEX = 620  # the cylinder's length at mid-stroke, below which the tray is raised
CONTROLLER_X = -80  # from the middle of the power pack
SPLICE_BOLT = "M12"
SPLICE_BOLT_RISE = 32  # above and below the cross tube's axis


class Layout:
    def __init__(self, spec: StabiliserSpec, stock: StabiliserStock) -> None:
        self.spec, self.stock = spec, stock
        self.chain, self.bearing = ROLLER_CHAINS[stock.chain], BALL_BEARINGS[stock.bearing]
        self.seal = seal_for(self.bearing.bore + 5)  # it runs on the shaft's shoulder
        self.stud = THREADS[stock.stud]
        self.plate_steel = spec.shop.steel or "A36"
        # Without hollow bar, a shop orders it for the sleeves, and bores the journals from solid.
        self.has_hollow_bar = sections.has_hollow_bar(spec)
        self.sleeve_steel = "S355" if self.has_hollow_bar else "E470"
        # No strength is listed for S275 as thick as that.
        self.journal_steel = BAR_STEEL if spec.shop.steel == "S275" else steel_for(spec.shop)
        self.rail = sections.tube(spec, stock.rail_height, stock.rail_width, stock.rail_wall)
        self.rail_foot_width = max(120, stock.rail_width + 60)
        self.cross_size = size = sections.cross_tubes(spec)[0].height
        self.cross_tube = sections.tube(spec, size, size, stock.cross_wall)
        self.tube_steel = steel_for(spec.shop, self.rail)
        self.splice_bolt_reach = size / 2 + 20  # fore and aft of the cross tube's axis
        self.splice_length, self.splice_height = size + 84, size + 20
        self.wheel_radius = spec.tyre_diameter / 2
        self.links = int(round_up(2 * stock.least_arm / self.chain.pitch + stock.teeth, 2))
        self.arm_length = (self.links - stock.teeth) * self.chain.pitch / 2
        self.closed_length = stock.stroke + DEAD_LENGTH
        self.mid_length = self.closed_length + stock.stroke / 2
        self._round_the_axle()
        self._across()

    def _round_the_axle(self) -> None:
        pitch = self.chain.pitch
        self.pitch_diameter = pitch_diameter(pitch, self.stock.teeth)
        inside = (self.pitch_diameter + pitch) / 2 + 6  # clear of the chain
        self.case_radius = round_up(inside + self.stock.case_plate, 1)
        self.cover_radius = self.case_radius + COVER_FLANGE
        self.stub = self.spec.stub_diameter or self.bearing.bore
        self.coupling_diameter = max(self.bearing.bore, self.stub) + 20
        self.hub_barrel = self.bearing.bore + 25
        self.socket = math.ceil(SOCKET * THREADS[self.spec.wheel_thread].diameter)
        widest = min(self.hub_barrel, self.spec.wheel_bolt_circle - self.socket)
        self.hub_spigot = self.spec.wheel_bore - 0.5 if self.spec.wheel_bore else widest
        self.hub_diameter = self.spec.wheel_bolt_circle + 30
        self.journal_bore = self.coupling_diameter + 4
        widest = max(self.bearing.outer_diameter, self.journal_bore)
        self.journal = max(80, round_up(widest + 16, 5))  # and the housings
        round_rail = round_up(self.rail.height / (1 - COPE_SPARE), 5)  # a tall rail needs more
        self.sleeve = min(max(self.journal + 30, round_rail), self.journal + 45)
        self.least_stud_circle = self.sleeve + self.stud.washer_diameter + 16
        self.stud_circle = self.spec.flange_circle or self.least_stud_circle
        cut_ring = self.sleeve + 3.1 * self.stock.flange_plate  # wide enough for plasma
        round_studs = max(self.stud.washer_diameter + 6, 2 * EDGE * self.stud.clearance_hole)
        self.flange_diameter = round_up(max(self.stud_circle + round_studs, cut_ring), 5)
        self.keeper_circle, self.keeper_diameter = self.sleeve + 32, self.sleeve + 54

    def _across(self) -> None:
        spec, stock, plate = self.spec, self.stock, self.stock.case_plate
        self.gearbox_y, self.wheel_y = spec.gearbox_width / 2, spec.track / 2
        self.bush_y = self.gearbox_y + SPIGOT  # where the inner bush starts
        self.tyre_edge_y = self.wheel_y + spec.tyre_width / 2  # its outer one
        self.cover_y = self.wheel_y - spec.tyre_width / 2 - 15  # its outer face
        # Over its connecting link a chain is about 1.5 pitches wide.
        self.key_length = max(45, self.bearing.bore - 5)  # and a sprocket's
        inside = max(50, self.key_length, round_up(1.5 * self.chain.pitch + 6, 5))
        self.stub_length = spec.stub_length or self.key_length + 5
        self.coupling_end_y = self.gearbox_y + 2 + INPUT_SEAT + self.stub_length
        self.case_y = self.cover_y - 2 * plate - inside  # its inboard face
        self.wall_start_y, self.wall_end_y = self.case_y + plate, self.cover_y - plate - GASKET
        self.wall_y = (self.wall_start_y + self.wall_end_y) / 2
        clear_of_flange = self.wall_end_y - stock.lug_plate - BOSS_DIAMETER / 2 - 1.5
        self.boss_y = min(self.wall_y, clear_of_flange)
        self.chain_y = (self.case_y + self.cover_y) / 2
        self.cylinder_y = self.wall_end_y - stock.lug_plate - EYE_GAP / 2
        self.inner_housing_y = self.case_y - self.bearing.width - BLIND_END
        self.outer_bearing_y = self.cover_y + self.bearing.width  # its outer face
        self.outer_housing_y = self.outer_bearing_y + SEAL_RELIEF + self.seal.width
        self.pivot_plate_y = self.wall_start_y - stock.pivot_plate  # its inboard face
        self.sleeve_end_y = self.pivot_plate_y - KEEPER - KEEPER_GAP
        # The nearer a rail is to its cylinder, the less it carries. Two fillets need the 18.
        self.rail_inner_y = math.floor(self.sleeve_end_y - self.plate(10) - 18 - self.rail.width)
        self.rail_y = self.rail_inner_y + self.rail.width / 2

    def plate(self, nominal: float) -> float:
        return plate_for(self.spec.shop, nominal)

    def strength(self, stock: float | Section) -> float:
        """The yield strength of the plate of some thickness, or of a tube."""
        if isinstance(stock, Section):
            return yield_of(self.tube_steel, stock.wall)
        return yield_of(self.plate_steel, stock)

    @property
    def seam_weld(self) -> float | None:
        """The throat of the case's seams and housings, which size themselves unless pinned."""
        return self.stock.arm_weld if "arm_weld" in self.spec.fixed else None

    @property
    def most_journal_leg(self) -> float:
        """Of the fillet round a journal, as it may be laid."""
        return round_up(self.stock.arm_weld * math.sqrt(2), 2) + 2

    @property
    def keeper_chamfer(self) -> float:
        """It leaves 1 to that fillet, as the keeper's bore is 1 clear of the journal."""
        return max(1, self.most_journal_leg - KEEPER_GAP)

    @property
    def crank_angle(self) -> float:
        """From the arm: the crank stands upright on level ground."""
        return 90 + self.stock.droop

    @property
    def nose_radius(self) -> float:
        """Of a cheek or a lug, round its pin."""
        return round_up(1.25 * self.stock.pin, 1)

    def swing_on(self, slope: float) -> float:
        return swing_for(slope, self.arm_length, self.spec.track, self.stock.droop)

    @cached_property
    def swing(self) -> float:
        return self.swing_on(self.spec.max_slope)

    @cached_property
    def anchor_height(self) -> float:
        """Level with the crank pin at both ends of its swing, which makes the strokes equal."""
        return self.stock.crank_radius * math.cos(math.radians(self.swing))

    @cached_property
    def anchor_distance(self) -> float:
        """From the axle, along the rail."""
        return math.hypot(self.mid_length, self.anchor_height)

    @cached_property
    def rail_rise(self) -> float:
        """In degrees; the rail points at the anchor."""
        return math.degrees(math.atan2(self.anchor_height, self.mid_length))

    def on_rail(self, along: float, above: float = 0) -> tuple[float, float]:
        """The x and z of a point that lies so far up the rail from the axle, and above its line."""
        rise = math.radians(self.rail_rise)
        return (
            above * math.sin(rise) - along * math.cos(rise),
            above * math.cos(rise) + along * math.sin(rise),
        )

    @property
    def cross_distance(self) -> float:
        """Of the cross tube's axis, up the rail."""
        return self.anchor_distance + LUG_REACH + self.cross_size / 2

    @property
    def tray_rear(self) -> float:
        """Its x, ahead of the splice."""
        return 45 - self.mid_length

    @property
    def tray_length(self) -> float:
        """Thicker sheet bends wider."""
        return round_up(254 + 4 * self.plate(4), 5)

    @property
    def tray_seat(self) -> float:
        """The width of a bracket's seat."""
        return round_up(29 + 4 * self.plate(4), 5)

    @property
    def tray_edge(self) -> float:
        return self.rail_inner_y - self.plate(4) + self.tray_seat

    @property
    def tray_lip(self) -> float:
        """Its outside height, with room for the guards' bolts."""
        return round_up(19 + 4.5 * self.plate(4), 5)

    @property
    def tray_z(self) -> float:
        """Of its underside, above the gearbox and the rails.

        Short rails sway steeply under the tail's loads, so their brackets are deeper, to flex.
        """
        flexing = max(0, BRACKET_FLEX - self.mid_length) / 5
        over_rail = max(60, self.rail.height / 2 + 5) + flexing
        return max(self.spec.gearbox_top + 20, round(self.anchor_height + over_rail))

    @property
    def sensor_x(self) -> float:
        return self.tray_rear + self.tray_length / 2 + CONTROLLER_X

    def wheel_centre(self, swing: float) -> tuple[float, float]:
        """Its x and z, with the arm swung down so far."""
        droop = math.radians(self.stock.droop + swing)
        return self.arm_length * math.cos(droop), -self.arm_length * math.sin(droop)

    def swing_at_length(self, length: float) -> float:
        """How far an arm is swung down when its cylinder is this long."""
        crank, anchor = self.stock.crank_radius, self.anchor_distance
        cosine = (crank**2 + anchor**2 - length**2) / (2 * crank * anchor)
        if abs(cosine) >= 1:
            raise InputError("the cylinder's stroke would take the crank past its dead centre")
        return math.degrees(math.acos(cosine)) + self.rail_rise - 90

    @cached_property
    def stroke_ends(self) -> tuple[float, float]:
        """The swings with a cylinder closed, which is negative, and right out."""
        lengths = self.closed_length, self.closed_length + self.stock.stroke
        return self.swing_at_length(lengths[0]), self.swing_at_length(lengths[1])

    def ground_z(self, slope: float, y: float) -> float:
        """Positive slopes rise to the left. Both tyres stand on their uphill edges."""
        uphill_droop = self.stock.droop - self.swing_on(abs(slope))
        contact = -self.arm_length * math.sin(math.radians(uphill_droop)) - self.wheel_radius
        edge = math.copysign(self.tyre_edge_y, slope)
        return contact + (y - edge) * math.tan(math.radians(slope))

    @property
    def roll_gain(self) -> float:
        """Radians of roll for each mm that the cylinders move, near level."""
        reach = self.arm_length * math.cos(math.radians(self.stock.droop))
        return 2 * reach / (self.spec.track * self.stock.crank_radius)
