"""The rails, and the rollers and wear pads that run in them.

Along a roller's axis, distances are from the web that it faces.
"""

import math
from dataclasses import dataclass
from functools import cache

from cadparts.design import MATERIALS, Row, Section, properties, round_volume, steel_mass, yield_of
from cadparts.design.drives import BALL_BEARINGS, BallBearing
from cadparts.design.lifting import RAIL_SETS, RAILS, ROLLERS

PROFILE_STEEL = "S355"  # the least that the makers roll mast profile in, whatever the shop's steel
PROFILE_ROOT = 6  # assumed: the catalogue gives no radius, and a bearing's edge has up to 5
AXIAL_CLEARANCE = 2  # a combined bearing's axial roller stands back, so that the wear pads bear
SHIM = 1.5  # as drawn: the middle of a pack of 0 to 3
PAD_PLAY = 0.5
PAD_WEAR, PAD_SHIMS = 1, 3  # mm: at which a pad is shimmed, and the most shims that it takes
PAD_PRESSURE = 5  # MPa; assumed, for plastic that slides. It is under a third of its yield
SPIGOT = 20  # of a wear pad, and of a turned roller's stub
LEAST_PLAY, CONE_TRAVEL = 0.6, 3  # across the flanges; and along its axis, before a roller wedges
WIDEST_TREAD = 20  # a wider one bends the flange more
RIM = 7  # the least metal round a turned roller's bearing
TYRE = 12  # the metal under its tread, where its face is recessed
LIP = 3  # behind its outer ring
# The most contact pressure on a flange, in yield strengths: in every case, and in the daily one.
# First yield is at about 1.8 and shakedown at 2.3 (from memory).
CONTACT, DAILY_CONTACT = 2.15, 1.75
HERTZ = 0.591  # a steel cylinder on a flat: p = 0.591 √(F E / (L D))


@dataclass(frozen=True)
class Rail:
    """`flat` is the web's width between its root radii."""

    section: Section
    grade: str
    modulus: float
    flat: float

    @property
    def strength(self) -> float:
        return yield_of(self.grade, self.section.flange)

    @property
    def outstand(self) -> float:
        """From the face of the web to the flanges' tips."""
        clear = self.section.width - self.section.wall
        return clear / 2 if self.section.shape == "i" else clear

    @property
    def shear_centre(self) -> float:
        """Behind the face of the web, by thin-wall theory. An I's is in its web."""
        web, flange = self.section.wall, self.section.flange
        if self.section.shape == "i":
            return web / 2
        width, depth = self.section.width - web / 2, self.section.height - flange
        return web / 2 + 3 * width**2 * flange / (6 * width * flange + depth * web)


@dataclass(frozen=True)
class Roller:
    """Its tread is centred at `tread_at`, and its seat's face lies `reach` or more from the web.

    `stub` is the hole in that seat. `on_inner` and `on_outer` are the most force on each rail.
    """

    diameter: float
    tread: float
    tread_at: float
    bearing_at: float
    reach: float
    stub: float
    shoulder: float
    on_inner: float
    on_outer: float
    mass: float
    slope: float = 0.0
    bearing: BallBearing | None = None
    grade: str = ""


@dataclass(frozen=True)
class Guides:
    """A single stage has only its `outer` rails. `rows` are what the catalogue gives."""

    inner: Rail
    outer: Rail
    roller: Roller
    rows: tuple[Row, ...]

    @property
    def pad_diameter(self) -> float:
        """Clear of the root radii."""
        return min(math.floor(min(self.inner.flat, self.outer.flat)) - 4, 64)

    @property
    def pad_rating(self) -> float:
        return PAD_PRESSURE * math.pi * self.pad_diameter**2 / 4


@cache
def profile_guides(rail_set: str) -> Guides:
    listed = RAIL_SETS[rail_set]
    rows, bought = (RAILS[listed.i_rail], RAILS[listed.u_rail]), ROLLERS[listed.bearing]
    inner, outer = (
        Rail(row.section, PROFILE_STEEL, row.section_modulus, row.track - 2 * PROFILE_ROOT)
        for row in rows
    )
    middle = AXIAL_CLEARANCE + bought.axial_roller + bought.ring_width / 2
    roller = Roller(
        diameter=min(bought.diameter, *(row.track - 0.4 for row in rows)),
        tread=bought.ring_width,
        tread_at=middle,
        bearing_at=middle,
        reach=AXIAL_CLEARANCE + bought.hub_height,
        stub=bought.stub_diameter,
        shoulder=bought.hub_diameter,
        on_inner=bought.force_on_i_rail,
        on_outer=bought.force_on_u_rail,
        mass=bought.mass,
    )
    return Guides(inner, outer, roller, (*dict.fromkeys(rows), bought))


def roller_play(slope: float) -> float:
    """Between a turned roller and the flanges. The wear pads must bear before a cone can wedge."""
    return max(LEAST_PLAY, round(2 * slope * CONE_TRAVEL, 1))


def tread_diameter(channel: Section, along: float) -> float:
    """A turned roller is a cone, to the slope of the flanges."""
    between = channel.height - 2 * channel.flange_at(channel.wall + along)
    return round(between - roller_play(channel.slope), 2)


def recess_in(diameter: float, bearing: BallBearing, face: float, lip: float) -> float:
    """The depth to which a large roller is lightened, from its `face` on the web's side."""
    depth = min(lip - LIP - face, WIDEST_TREAD / 2)
    return depth if depth >= 3 and diameter - 2 * TYRE > bearing.outer_diameter + 10 else 0


def contact_force(diameter: float, tread: float, pressure: float) -> float:
    """On a turned roller, for a peak pressure in MPa."""
    return (pressure / HERTZ) ** 2 * tread * diameter / MATERIALS["C45"].elastic_modulus


@cache
def channel_guides(channel: Section, grade: str, designation: str) -> Guides:
    flat = channel.height - 2 * (channel.flange_at(channel.wall) + channel.root_radius)
    rail = Rail(channel, grade, properties(channel).section_modulus_x, flat)
    bearing, start = BALL_BEARINGS[designation], math.ceil(channel.root_radius + 1)
    tread = min(WIDEST_TREAD, math.floor(rail.outstand - start - channel.toe_radius))
    diameter = tread_diameter(channel, start + tread / 2)
    # The flange pushes square to its slope. On that line the bearing is not cocked.
    bearing_at = start + tread / 2 + round(channel.slope * diameter / 2)
    end = max(start + tread, bearing_at + bearing.width / 2)
    is_soft = yield_of("C45", diameter) < rail.strength and diameter < 150
    steel = "42CrMo4" if is_soft else "C45"
    softer = min(rail.strength, yield_of(steel, diameter + 10))
    rating = contact_force(diameter, tread, CONTACT * softer)
    hub = bearing.outer_diameter + 2 * RIM
    volume = round_volume(max(diameter, hub), tread, bearing.outer_diameter - LIP)
    volume += round_volume(hub, end - start - tread + LIP, bearing.outer_diameter)
    if recess := recess_in(diameter, bearing, start, bearing_at - bearing.width / 2):
        volume -= round_volume(diameter - 2 * TYRE - 4, recess, bearing.outer_diameter)
    volume += round_volume(bearing.bore + 8, rail.outstand + 8)
    roller = Roller(
        diameter=diameter,
        tread=tread,
        tread_at=start + tread / 2,
        bearing_at=bearing_at,
        reach=math.ceil(end + SHIM + 8),  # with room for the stub's weld
        stub=SPIGOT,
        shoulder=bearing.bore + 9,
        on_inner=rating,
        on_outer=rating,
        mass=steel_mass(volume) + bearing.mass,
        slope=channel.slope,
        bearing=bearing,
        grade=steel,
    )
    return Guides(rail, rail, roller, (bearing,))
