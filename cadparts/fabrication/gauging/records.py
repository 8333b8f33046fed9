"""A toleranced size, a geometric tolerance and a datum, in the frame of the part."""

import math
from collections.abc import Hashable
from dataclasses import dataclass
from typing import Literal

from cadparts.catalog.fits import limits
from cadparts.fabrication.precision import Precision
from cadparts.parts.shapes.frames import ORIGIN, Vector, Z

Geometric = Literal["run-out", "coaxiality", "perpendicularity"]
COARSEST_SEAT = 9  # the tolerance grade beyond which nothing runs true on a surface
_LEAST_ZONE = 0.02  # mm; what a dial gauge in a jobbing shop can tell


@dataclass(frozen=True)
class Limit:
    """`what` must lie from `low` to `high`, in mm. A geometric tolerance has no `low`.

    A "distance" or a "keyway" size runs from `start` to `end`, is seen along `seen_along`, and is
    called `name`. A "fit" or a geometric tolerance belongs to `features`: holes, or steps such as
    ("bores", 0). An "overall" size has only the general tolerance of its process.
    """

    what: str
    low: float | None
    high: float
    kind: Literal["fit", "distance", "keyway", "groove", "overall"] | Geometric = "overall"
    size: float = 0
    name: str = ""
    fit: str = ""
    start: Vector = ORIGIN
    end: Vector = ORIGIN
    seen_along: Vector = Z
    features: tuple[Hashable, ...] = ()
    datums: tuple[str, ...] = ()


@dataclass(frozen=True)
class Datum:
    """The axis of `features`; or else the face that holds `points` and looks `outward`."""

    letter: str
    features: tuple[Hashable, ...] = ()
    points: tuple[Vector, ...] = ()
    outward: Vector = Z


def fitted(what: str, size: float, fit: str, feature: Hashable) -> Limit:
    return Limit(what, *limits(size, fit), "fit", size, fit=fit, features=(feature,))


def distance(
    name: str,
    ends: tuple[Vector, Vector],
    seen_along: Vector,
    step: float,
    under: float,
    over: float,
) -> Limit:
    """Its limits lie `under` and `over` its figure, which is rounded to `step`."""
    size = Precision(step).rounded(math.dist(*ends))
    what, low, high = f"{name.capitalize()} {size:g}", round(size - under, 3), round(size + over, 3)
    return Limit(what, low, high, "distance", size, name, "", *ends, seen_along)


def geometric(
    kind: Geometric, of: str, zone: float, features: tuple[Hashable, ...], datums: tuple[str, ...]
) -> Limit:
    what = f"{kind.capitalize()} of {of} to {' and '.join(datums)}"
    return Limit(what, None, zone, kind, features=features, datums=datums)


def grade_of(fit: str) -> int:
    return int("".join(filter(str.isdigit, fit)))


def zone_for(diameter: float, grade: int) -> float:
    """A seat may be out of true by its own tolerance, up to grade 8, taken up to a hundredth."""
    least, most = limits(min(diameter, 500), f"H{min(grade, 8)}")
    return max(math.ceil(round(100 * (most - least), 6)) / 100, _LEAST_ZONE)
