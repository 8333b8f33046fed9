"""The legs that a fillet may have, and the range of stress that a weld can repeat."""

from cadparts.sizing.working import step
from cadparts.units.quantities import INCH

METRIC_LEGS = (3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 15.0, 20.0)
INCH_LEGS = tuple(INCH * sixteenths / 16 for sixteenths in (2, 3, 4, 5, 6, 7, 8, 10, 12))
_LEAST = ((6.4, 3.0), (13.0, 5.0), (19.1, 6.0))  # up to each thickness, that leg
_LEAST_ON_THICK = 8.0
_GREATEST = 2.0
FATIGUE_FACTOR = 1.35  # EN 1993-1-9, table 3.1: a safe life, where failure has high consequence
_FEWEST_CYCLES, _KNEE, _CUT_OFF = 1e4, 5e6, 1e8


def leg_limits(thinner_ply: float) -> tuple[float, float]:
    """The least and the greatest leg of a fillet, in mm, for the thickness of its `thinner_ply`.

    A smaller bead cools so fast that it may crack: the least is that of AISC 360, table J2.4. The
    greatest, twice the ply, is assumed, against burning through. A throat is 0.707 of its leg.

    >>> design.joints.leg_limits(10)
    (5.0, 20.0)
    """
    least = next((leg for most, leg in _LEAST if thinner_ply <= most), _LEAST_ON_THICK)
    return min(least, thinner_ply), _GREATEST * thinner_ply


def gauge_legs(stock: str) -> tuple[float, ...]:
    """Those on a welder's gauge, in a shop whose plate is of this series."""
    return INCH_LEGS if stock == "inch" else METRIC_LEGS


def fatigue_range(category: float, cycles: float, *, shear: bool = False) -> float:
    """The range of stress in MPa that a welded detail of this `category` may repeat for `cycles`.

    It is the curve of EN 1993-1-9 for a constant range, or its flatter one for `shear`, over a
    partial factor of 1.35. A fillet's throat is of category 36, or 80 for shear along it; the metal
    at its toe is of 71, or 56 at the end of an attachment more than 100 long.

    >>> round(design.joints.fatigue_range(36, 250_000), 1)
    53.3
    """
    counted = min(max(cycles, _FEWEST_CYCLES), _CUT_OFF if shear else _KNEE)
    life = step("N", counted, "", "Cycles, within the ends of the curve")
    symbol, kind = ("Δτ", "shear") if shear else ("Δσ", "direct stress")
    detail = step(f"{symbol}_C", category, "MPa", f"Detail category, {kind}")
    factor = step("γ_Mf", FATIGUE_FACTOR, "", "Partial factor for fatigue")
    allowed = detail * (2e6 / life) ** (1 / (5 if shear else 3)) / factor
    return step(f"{symbol}_R", allowed, "MPa", f"Range allowed, {kind}")
