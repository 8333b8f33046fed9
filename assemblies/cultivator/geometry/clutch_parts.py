"""The clutch's own parts: the cup in the loose pulley, the lined cone, and the release ring.

The cone widens along +z, and engages when it is pushed towards -z.
"""

import math
from dataclasses import dataclass

from assemblies.cultivator.sizing.layout import PIN_STEEL
from cadparts.cad import AfterWelding, Bought, Segment, Toothed, Turned
from cadparts.cad.bearings import housing_bores
from cadparts.cad.shafts import bearing_seat, hub_splines, spline_data
from cadparts.design.drives import BallBearing, Spline

RING_LEAD, RING_WALL = 2, 6
_RING_LIP = 3
_LINING_DENSITY = 1900e-9  # kg/mm^3


@dataclass(frozen=True)
class Cone:
    """The diameters are those of the rubbing face, over the lining; `angle` is the half angle."""

    small: float
    large: float
    angle: float
    lining: float

    @property
    def length(self) -> float:
        return round((self.large - self.small) / 2 / math.tan(math.radians(self.angle)), 1)

    @property
    def face(self) -> Segment:
        """The cup's bore, and the outside of the lining."""
        return Segment(self.small, self.length, taper_to=self.large)

    @property
    def under_lining(self) -> Segment:
        less = 2 * round(self.lining / math.cos(math.radians(self.angle)), 1)
        return Segment(self.small - less, self.length, taper_to=self.large - less)

    def thrust(self, pressure: float) -> float:
        """The force in N along its axis that gives this greatest pressure, with uniform wear."""
        return math.pi / 2 * pressure * self.small * (self.large - self.small)

    @property
    def data(self) -> dict[str, str]:
        return {"Clutch face": f"Ø{self.small:g} to Ø{self.large:g}, {self.angle:g}° to the axis"}


def sliding_cone(
    cone: Cone, spline: Spline, pocket: Segment, bearing: BallBearing, bearing_at: float, end: float
) -> Toothed:
    """From its small end. `pocket` takes the return spring, and `bearing` the fork's thrust."""
    shoulder = Segment(bearing.bore + 9, bearing_at - cone.length)
    note = f"Bond on the {cone.lining:g} mm lining, then skim it to the clutch face's sizes."
    return Toothed(
        "Clutch cone",
        (cone.under_lining, shoulder, bearing_seat(bearing.bore, end - bearing_at)),
        (pocket, hub_splines(spline, end - pocket.length)),
        material=PIN_STEEL,
        data=cone.data | spline_data(spline, on_shaft=False),
        notes=(note,),
    )


def lining(cone: Cone, rating: str) -> Bought:
    shape = Turned("", (cone.face,), (cone.under_lining,)).form
    order = (
        f"Friction lining, asbestos-free, {cone.lining:g} thick, {rating}; with adhesive, for a "
        f"cone of Ø{cone.small:g} to Ø{cone.large:g}, {cone.length:g} long"
    )
    return Bought(
        "Clutch lining", order, "friction lining", shape.Volume() * _LINING_DENSITY, shape
    )


def release_ring(bearing: BallBearing, steel: str) -> Turned:
    """From its mouth, `RING_LEAD` before the bearing. Its lip pushes on the outer ring."""
    bores = housing_bores(bearing, None, RING_LEAD, _RING_LIP)
    length = sum(each.length for each in bores)
    return Turned(
        "Release ring",
        (Segment(bearing.outer_diameter + 2 * RING_WALL, length),),
        bores,
        material=steel,
        after_welding=AfterWelding(on="lathe"),
    )
