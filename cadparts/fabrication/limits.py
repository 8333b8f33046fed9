"""The toleranced sizes and geometric tolerances of a part, for its drawing and its inspection card.

They hold as it leaves its own route, when what is finished after welding is still rough.
The tolerances are common practice, and not results of a check.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from cadparts.fabrication.gauging import bores, jaws, turning
from cadparts.fabrication.gauging.bores import CUT_TOLERANCE
from cadparts.fabrication.gauging.overall import SAWING, fitted_length, sides
from cadparts.fabrication.gauging.records import Datum, Limit, fitted
from cadparts.fabrication.precision import precision_of
from cadparts.machine.model import Model
from cadparts.machine.numbering import Item
from cadparts.parts.kinds.after_welding import before_welding
from cadparts.parts.kinds.bent import Bent
from cadparts.parts.kinds.bent_tubes import BentTube
from cadparts.parts.kinds.part import Bought, Machined, Made, Part
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.profiles import Milled, Profile
from cadparts.parts.kinds.turned import Turned

__all__ = ["Datum", "Inspection", "Limit", "inspection_of", "limits_of"]

FORGING = 2.0  # mm either way
_MEDIUM = {6: 0.1, 30: 0.2, 120: 0.3, 400: 0.5, 1000: 0.8, 2000: 1.2, math.inf: 2.0}  # ISO 2768-m


class Inspection(NamedTuple):
    limits: list[Limit]
    datums: list[Datum]


def limits_of(model: Model, item: Item) -> list[Limit]:
    """Overall sizes, then fits, working distances and geometric tolerances."""
    return inspection_of(model, item).limits


def inspection_of(model: Model, item: Item) -> Inspection:
    part = before_welding(item.part)
    is_drawn = isinstance(part, Made) or (isinstance(part, Bought) and bool(part.data))
    found = list(_found(model, item, part)) if is_drawn and isinstance(part, Part) else []
    every = [each for each in found if isinstance(each, Limit)]
    once = {(e.start, e.end) if e.kind == "distance" else e: e for e in every}
    return Inspection(
        sorted(once.values(), key=lambda each: each.low is None),
        [each for each in found if isinstance(each, Datum)],
    )


def _found(model: Model, item: Item, part: Part) -> Iterator[Limit | Datum]:
    shop, pieces = model.shop, item.pieces
    if isinstance(part, Made):
        yield from _overall(model, item, part)
    yield from bores.hole_fits(part)
    for pocket in (each for each in part.pockets if each.fit):
        yield from bores.keyway_limits(part, pocket)
    if isinstance(part, Turned):
        yield from turning.step_limits(part)
        yield from turning.retained_lengths(model, pieces, part)
        yield from turning.running_true(model, pieces, part)
    elif isinstance(part, Made) and not isinstance(part, Bent | BentTube):
        yield from bores.centres(bores.working_holes(model, pieces, part), shop.process)
        yield from bores.in_line(part)
    if isinstance(part, Plate | Milled) and not isinstance(part, Bent):
        either_way = CUT_TOLERANCE[shop.process] if isinstance(part, Plate) else _MEDIUM[120]
        yield from jaws.gaps(model, pieces, part, precision_of(part, shop).step, either_way)
    for each in part.dimensions if isinstance(part, Machined) else ():
        if each.fit:
            size = math.dist(each.start, each.end)
            yield fitted(f"{each.prefix or 'Width '}{size:g} {each.fit}", size, each.fit, each)


def _overall(model: Model, item: Item, part: Made) -> Iterator[Limit]:
    shop, either_way = model.shop, FORGING if "forge" in part.operations_after else 0
    if close := fitted_length(model, item):
        yield Limit(f"Length, which sets {close.sets}", close.low, close.high)
        return
    if isinstance(part, Plate):
        sizes = dict(zip(("Blank length", "Blank width"), sides(part), strict=True))
        either_way = CUT_TOLERANCE[shop.process]
    elif isinstance(part, Profile):
        sizes, either_way = {"Sawn length": part.length}, SAWING
    elif isinstance(part, Turned):
        sizes = {"Length": part.length}
    else:
        sizes = dict(zip(("Length", "Width", "Thickness"), sides(part), strict=False))
    for name, exact in sizes.items():
        size = precision_of(part, shop).rounded(exact)
        off = either_way or next(value for most, value in _MEDIUM.items() if size <= most)
        yield Limit(f"{name} {size:g}", round(size - off, 2), round(size + off, 2), size=size)
