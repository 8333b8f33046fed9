"""Plate, bar and tube as a steel merchant sells them."""

from dataclasses import KW_ONLY, dataclass
from fractions import Fraction
from typing import Literal

from cadparts.catalog.table import Row, Table
from cadparts.units.quantities import INCH

Shape = Literal["rect", "rect-tube", "round", "tube", "i", "channel", "angle"]
CLEANING_UP = 1.0  # mm that a bar must have over the diameter that is turned from it


@dataclass(frozen=True)
class Section:
    """A cross-section, with its `width` along x and its `height` along y.

    Most come from `design.flat`, `design.round_bar`, `design.rect_tube`, `design.round_tube` or a
    row's `section`. `name` is how the stock is ordered.

    A round `shape` has its diameter as both width and height. `wall` is a tube's wall or a rail's
    web, `flange` the thickness of a rail's flanges, and `corner_radius` is outside a rectangular
    tube. A channel's back is at -x. An angle's heel is at -x, -y, and both legs are `wall` thick.

    A rolled channel's flanges taper by `slope`, a ratio such as 0.08. They are `flange` thick at
    `flange_gauge` from its back or, without one, at half its width. A channel or an angle has a
    `root_radius` in its corners and a `toe_radius` inside its tips.

    Where a tube is drawn and checked with a thinner `wall` than its name gives, as A500 is,
    `nominal_wall` is the one in its name. A round that is `threaded` is bought as studding.
    """

    name: str
    shape: Shape
    height: float
    width: float
    wall: float = 0.0
    flange: float = 0.0
    corner_radius: float = 0.0
    _: KW_ONLY
    slope: float = 0.0
    root_radius: float = 0.0
    toe_radius: float = 0.0
    flange_gauge: float = 0.0
    nominal_wall: float = 0.0
    threaded: bool = False

    def flange_at(self, x: float) -> float:
        """The thickness of a flange at `x` from a channel's back, leaving out its radii.

        >>> design.Section("UPN 100", "channel", 100, 50, 6, 8.5, slope=0.08).flange_at(50)
        6.5
        """
        return self.flange + self.slope * ((self.flange_gauge or self.width / 2) - x)


def flat(width: float, thickness: float) -> Section:
    """Flat bar. Its `width` is the section's height, along y, and its `thickness` lies along x."""
    return Section(f"Flat {width:g}x{thickness:g}", "rect", width, thickness)


def round_bar(diameter: float) -> Section:
    """Solid round bar of this `diameter`."""
    return Section(f"Round {diameter:g}", "round", diameter, diameter)


def rect_tube(height: float, width: float, wall: float) -> Section:
    """Cold-formed hollow section, with its `height` along y and its `width` along x.

    Its outer corner radius is that of EN 10219-2: twice a `wall` of up to 6 mm, 2.5 times one of up
    to 10 mm, and three times a thicker one.

    >>> design.rect_tube(120, 80, 6).name
    'RHS 120x80x6'
    """
    name = f"{'SHS' if height == width else 'RHS'} {height:g}x{width:g}x{wall:g}"
    walls = 2 if wall <= 6 else 2.5 if wall <= 10 else 3
    return Section(name, "rect-tube", height, width, wall, corner_radius=walls * wall)


def round_tube(diameter: float, wall: float) -> Section:
    """Round tube, by its outside `diameter` and its `wall`."""
    return Section(f"Tube {diameter:g}x{wall:g}", "tube", diameter, diameter, wall)


@dataclass(frozen=True)
class PlateStock(Row):
    series: str
    thickness: float


@dataclass(frozen=True)
class Round(Row):
    diameter: float


@dataclass(frozen=True)
class Tube(Row):
    """A square or rectangular hollow section."""

    height: float
    width: float
    wall: float

    @property
    def section(self) -> Section:
        """Its cross-section, for `cad.Profile` and `design.properties`."""
        return rect_tube(self.height, self.width, self.wall)


@dataclass(frozen=True)
class Pipe(Row):
    """A pipe, by its nominal size and its schedule."""

    outer_diameter: float
    inner_diameter: float

    @property
    def section(self) -> Section:
        """Its cross-section, for `cad.Profile` and `design.properties`."""
        outer, wall = self.outer_diameter, (self.outer_diameter - self.inner_diameter) / 2
        return Section(f"Pipe {self.name}", "tube", outer, outer, wall)


PIPES = Table("pipes", Pipe, "pipe")
"""Thick-walled steel pipe."""
PLATES = Table("plates", PlateStock, "plate")
ROUNDS = Table("rounds", Round, "round bar")
TUBES = Table("tubes", Tube, "tube")
"""Cold-formed stock tube."""


def inches(size: float) -> str:
    """`1 1/4 in` for 31.75 mm; nothing for a size that is not a whole number of sixty-fourths."""
    steps = round(64 * size / INCH)
    if steps <= 0 or abs(steps * INCH / 64 - size) > 1e-6:
        return ""
    whole, part = divmod(Fraction(steps, 64), 1)
    return " ".join(str(each) for each in (whole, part, "in") if each)


def plate_name(thickness: float) -> str:
    """As it is ordered: `PL 12`, or `PL 1/2 in (12.7)`."""
    named = inches(thickness)
    return f"PL {named} ({thickness:g})" if named else f"PL {thickness:g}"


def bar_to_turn(diameter: float) -> Section:
    """The smallest round bar that cleans up at `diameter`."""
    sizes = (bar.diameter for bar in ROUNDS if bar.diameter >= diameter + CLEANING_UP)
    return round_bar(next(sizes, diameter + 5))
