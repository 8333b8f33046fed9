"""How threads, fits and limits are written."""

import math

from cadparts.catalog.fasteners import THREADS
from cadparts.catalog.fits import limits
from cadparts.export.drawing.marks import mm
from cadparts.fabrication.gauging.records import Limit, grade_of
from cadparts.fabrication.precision import EXACT, Precision
from cadparts.units.quantities import INCH


def thread(name: str) -> str:
    """With its pitch, where the catalogue has it."""
    return f"{name}×{THREADS[name].pitch:g}" if name in THREADS.names() else name.replace("x", "×")


def tapping_drill(name: str) -> str:
    """A further line for an inside thread, where the catalogue has its pitch."""
    if name not in THREADS.names():
        return ""
    return f"\ntapping drill Ø{round(THREADS[name].diameter - THREADS[name].pitch, 1):g}"


def seat(size: float, fit: str) -> str:
    """What follows a figure that has an ISO 286 class: ` H7 (50.025/50.000) Ra 1.6`."""
    if not fit:
        return ""
    least, most = limits(size, fit)
    grade = grade_of(fit)
    roughness = " Ra 0.8" if grade <= 6 else " Ra 1.6" if grade <= 9 else ""
    return f" {fit} ({_limit(most)}/{_limit(least)}){roughness}"


def diameter(size: float, fit: str, precision: Precision) -> str:
    """With its fit, and its inches if they are wanted. Its call-out is to add none: `EXACT`."""
    if not fit:
        return "Ø<>" + precision.to(EXACT.step).beside(size)
    inch = f"\n({inch_limits(*limits(size, fit))})" if precision.inch else ""
    return "Ø<>" + seat(size, fit) + inch


def toleranced(limit: Limit, precision: Precision) -> str:
    """`120 ±0.1`, `84 +0.5/0` or `14 N9 (14.000/13.957)`."""
    assert limit.low is not None
    over, under = (round(each - limit.size, 4) + 0.0 for each in (limit.high, limit.low))
    deviations = "/".join(f"{each:+g}" if each else "0" for each in (over, under))
    words = f"±{over:g}" if over == -under else deviations
    if limit.fit:
        words = f"{limit.fit} ({_limit(limit.high)}/{_limit(limit.low)})"
    inch = f" ({inch_limits(limit.low, limit.high)})" if precision.inch else ""
    return f"{mm(limit.size)} {words}{inch}"


def inch_limits(least: float, most: float) -> str:
    """Rounded inwards, so that what passes in inches passes in mm."""
    places = 4 if most - least < 0.15 else 3
    low = math.ceil(round(least / INCH * 10**places, 6)) / 10**places
    high = math.floor(round(most / INCH * 10**places, 6)) / 10**places
    return f'{high:.{places}f}/{low:.{places}f}"'


def _limit(size: float) -> str:
    """To a micrometre, or to half of one for the js classes."""
    return f"{size:.4f}".removesuffix("0")
