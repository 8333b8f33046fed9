"""Thicknesses of plate that cost more as a stock item than their blanks would in the next one."""

import math
from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from cadparts.catalog.materials import MATERIALS
from cadparts.fabrication import work
from cadparts.fabrication.cost import price_list
from cadparts.fabrication.nesting.nests import Nest
from cadparts.fabrication.orders import plate_line
from cadparts.machine.model import Model
from cadparts.parts.kinds.plates import Plate


class Merge(NamedTuple):
    """Blanks of `thickness`, cut from `into`. `saving` is a batch's, and `mass` a machine's."""

    material: str
    thickness: float
    into: float
    saving: float
    mass: float


def merges(model: Model, nests: Sequence[Nest]) -> list[Merge]:
    """Those that would lower the cost, if the blanks nested as well as those already there."""
    shop, prices, found = model.shop, price_list(model), []
    cutting = prices.of(f"{shop.process} cutting", "per h").amount
    handling = prices.of("assembly", "per h").amount
    stocks = [list(each) for _, each in groupby(nests, lambda n: (n.material, n.thickness))]
    for thin, thick in pairwise(stocks):
        material, first, second = thin[0].material, thin[0].thickness, thick[0].thickness
        steel = prices.stock(material, "plate").amount
        if thick[0].material != material or steel is None or cutting is None or handling is None:
            continue
        per_mm = MATERIALS[material].density * 1e-9 * sum(map(_area_of_blanks, thin))
        taken = per_mm * second * len(thick) / sum(nest.yield_share for nest in thick)
        minutes = sum(
            shop.batch
            * item.quantity
            * (second / first - 1)
            * work.cutting_alone(part, shop.process)
            for item in model.items
            if isinstance(part := item.part, Plate)
            and part.material == material
            and math.isclose(part.thickness, first)
        )
        saving = steel * (sum(plate_line(model, nest).mass for nest in thin) - taken)
        saving += (cutting * (work.SHEET_LOADING - minutes) + handling * work.BUYING) / 60
        if saving > 0:
            found.append(
                Merge(material, first, second, saving, per_mm * (second - first) / shop.batch)
            )
    return sorted(found, key=lambda each: -each.saving)


def _area_of_blanks(nest: Nest) -> float:
    return nest.yield_share * nest.length_used * nest.width_used
