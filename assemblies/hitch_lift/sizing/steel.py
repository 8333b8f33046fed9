"""The grades and sections of the shop that builds the lift."""

from collections.abc import Iterable
from dataclasses import replace

from cadparts import DesignError
from cadparts.design import Section, Spec, rect_tube, section_for, steel_for, stocked, yield_of

STEEL = "A36"  # unless the shop names its own
# Where a solid mesh finds a peak at a weld. The rules still hold its nominal stress to STEEL.
PEAK_STEEL = "S355"
PIN_STEEL = "AISI 1045"
PIPE_STEEL = "A53-B"
SCREW_STEEL = "Studding 8.8"
A500_WALL = 0.93  # of the nominal, as for the tubes that the shop stocks


def grade(spec: Spec, section: Section | None = None, unless_named: str = STEEL) -> str:
    """Of plate, or of a `section`."""
    return steel_for(spec.shop, section) if spec.shop.steel else unless_named


def strength(spec: Spec, stock: float | Section) -> float:
    """The yield strength of plate of some thickness, or of a tube."""
    if isinstance(stock, Section):
        return yield_of(grade(spec, stock), stock.wall)
    return yield_of(grade(spec), stock)


def sold_wall(tube: Section) -> float:
    return tube.nominal_wall or tube.wall


def nearest(spec: Spec, nominals: Iterable[Section]) -> list[Section]:
    """The shop's section for each of those that it can match. With none, it is refused."""
    found, refusal = [], None
    for nominal in nominals:
        try:
            found.append(section_for(spec.shop, nominal))
        except DesignError as error:
            refusal = refusal or error
    if refusal and not found:
        raise refusal
    return list(dict.fromkeys(found))


def tube_sold_as(spec: Spec, height: float, least_width: float, wall: float) -> Section:
    """The narrowest that will do. A pinned one need not be one that the shop stocks."""
    for each in stocked(spec.shop, "square tube" if height == least_width else "rect tube"):
        if (each.height, sold_wall(each)) == (height, wall) and each.width >= 0.95 * least_width:
            return each
    named = rect_tube(height, least_width, wall)
    if grade(spec, named).startswith("A500"):
        return replace(named, wall=A500_WALL * wall, nominal_wall=wall)
    return named
