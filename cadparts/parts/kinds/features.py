"""What is cut into a part after its stock is sawn or its blank is cut, in the part's own frame."""

import math
from dataclasses import dataclass, field, replace
from typing import Literal

import cadquery as cq

from cadparts.errors import DesignError
from cadparts.parts.kinds.markings import check_fit, check_thread
from cadparts.parts.shapes.frames import FRONT, Vector, at, heading, location, offset, tidied
from cadparts.parts.shapes.from_cadquery import convert, vector_of
from cadparts.parts.shapes.outlines import extruded, slot
from cadparts.parts.shapes.sizes import above_zero, finite
from cadparts.parts.shapes.solids import box, rod

_MAKE_POCKETS = ("mill", "keyway", "saw")
_BORE_ALLOWANCES = {"mill": 2.0, "lathe": 2.0, "bench": 0.3}  # mm on the diameter


@dataclass(frozen=True, order=True)
class Hole:
    """A hole of this `diameter` in a part's own frame. In a machine, let connections make them.

    It runs from its mouth, `start`, to `end`: its exit if it is `through`, or else its flat bottom.
    With a `thread` it is tapped, and drawn at the major diameter; with a `fit` it is bored.

    `cut` marks a hole that the laser or plasma makes along with the blank. A `loose` one only
    passes a bolt, so a rough cut will do for it.

    >>> holes = tuple(cad.Hole((x, 0, 5), (x, 0, -5), diameter=20.5) for x in (0, 100))
    >>> link = cad.Plate("Link", cad.slot((0, 0), (100, 0), 50), 10, holes=holes)
    """

    start: Vector
    end: Vector
    diameter: float
    through: bool = True
    thread: str = ""
    fit: str = ""
    cut: bool = False
    loose: bool = False

    def __post_init__(self) -> None:
        convert(self, vector_of, "Hole", "start", "end")
        finite("Hole", start=self.start, end=self.end)
        above_zero("Hole", diameter=self.diameter, depth=self.depth)
        check_thread("a hole", self.thread, self.diameter, inside=True)
        check_fit("a hole", self.fit, inside=True)

    @property
    def direction(self) -> Vector:
        """The unit direction from its start to its end."""
        return heading(self.start, self.end)

    @property
    def depth(self) -> float:
        """From its start to its end."""
        return math.dist(self.start, self.end)

    @property
    def process(self) -> Literal["cut", "drill", "tap", "bore"]:
        """How it is made."""
        return "cut" if self.cut else "tap" if self.thread else "bore" if self.fit else "drill"

    def canonical(self) -> "Hole":
        """The same hole, written so that equal holes compare equal."""
        ends = [tidied(self.start), tidied(self.end)]
        start, end = sorted(ends) if self.through else ends
        return replace(self, start=start, end=end)

    def tool(self, overruns: tuple[float, float] | None = None) -> cq.Solid:
        """What it removes. It runs past each mouth by a radius, or by the `overruns`."""
        (before, after), direction = overruns or (self.diameter / 2,) * 2, self.direction
        end = offset(self.end, direction, after) if self.through else self.end
        return rod(self.diameter, offset(self.start, direction, -before), end)


@dataclass(frozen=True, order=True)
class Pocket:
    """A milled notch, slot or flat: the box between the corners `low` and `high` is removed.

    With `round_ends` it is a slot along z that an end mill, pointing along x, has cut. `operation`
    says how it is made: "mill", "keyway", or "saw" for a piece that is simply sawn off. `fit` is
    the ISO 286 class of the width of a keyway, which must then lie at +x and run along z.

    >>> flat = cad.Pocket((-20, 8, 45), (20, 20, 70), "flat")
    >>> pin = cad.Turned("Pin", (cad.Segment(30, 70),), pockets=(flat,))
    """

    low: Vector
    high: Vector
    name: str = "notch"
    round_ends: bool = False
    operation: Literal["mill", "keyway", "saw"] = field(default="mill", kw_only=True)
    fit: str = field(default="", kw_only=True, compare=False)

    def __post_init__(self) -> None:
        convert(self, vector_of, "Pocket", "low", "high")
        what = f"Pocket ({self.name})"
        if self.operation not in _MAKE_POCKETS:
            raise DesignError(f"{what}: its operation must be one of {', '.join(_MAKE_POCKETS)}")
        finite(what, low=self.low, high=self.high)
        x, y, z = (abs(high - low) for low, high in zip(self.low, self.high, strict=True))
        above_zero(what, **{"its size in x": x, "its size in y": y, "its size in z": z})
        check_fit(what, self.fit, inside=True)
        if self.fit and not (0 <= self.low[0] < self.high[0] and -self.low[1] == self.high[1] > 0):
            raise DesignError(f"{what}: with a fit, it must lie at +x, evenly about y = 0")
        if self.round_ends and z < y - 1e-6:
            raise DesignError(f"{what}: a slot {y:g} wide with round ends cannot be {z:g} long")

    def tool(self) -> cq.Solid:
        if not self.round_ends:
            return box(self.low, self.high)
        (x1, x2), (y1, y2), (z1, z2) = map(sorted, zip(self.low, self.high, strict=True))
        y, radius = (y1 + y2) / 2, (y2 - y1) / 2
        plan = slot((y, z1 + radius), (y, z2 - radius), 2 * radius)
        return extruded(plan, x2 - x1).moved(location(at(x=(x1 + x2) / 2, lying=FRONT)))


@dataclass(frozen=True)
class AfterWelding:
    """What is machined on a part only once it is welded in. The model is the finished part.

    Its own sheet shows it rough, and its weldment gets a machining sheet. `bores` are its bores and
    holes that have a fit, `seats` its outside diameters that have one, and `holes` those that are
    drilled or tapped. `ends` are both ends of a turned part; for any other face, see
    `Weldment.face`. The work is done `on` a "mill", in a "lathe", or by hand at the "bench".

    >>> later = cad.AfterWelding(ends=True)
    >>> bore = cad.Segment(30, 50, "H7")
    >>> boss = cad.Turned("Boss", (cad.Segment(60, 50),), (bore,), after_welding=later)
    """

    bores: bool = True
    seats: bool = False
    holes: bool = False
    ends: bool = False
    on: Literal["mill", "lathe", "bench"] = "mill"

    def __post_init__(self) -> None:
        if self.on not in _BORE_ALLOWANCES:
            raise DesignError(f"AfterWelding: `on` must be one of {', '.join(_BORE_ALLOWANCES)}")
        if self.on == "bench" and (self.ends or self.seats):
            raise DesignError("AfterWelding: ends and seats need a mill or a lathe")

    @property
    def allowance(self) -> float:
        """What is left in a bore, on its diameter."""
        return _BORE_ALLOWANCES[self.on]


@dataclass(frozen=True)
class Dimension:
    """A size that a `Machined` part declares for its drawing, from its point `start` to `end`."""

    start: Vector
    end: Vector
    prefix: str = ""  # "Ø" or "R"
    fit: str = ""  # an ISO 286 class, such as "H9"

    def __post_init__(self) -> None:
        convert(self, vector_of, "Dimension", "start", "end")
        finite("Dimension", start=self.start, end=self.end)
