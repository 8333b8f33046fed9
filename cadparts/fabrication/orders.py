"""What a batch needs from each kind of supplier. The cost charges for these same lines."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from cadparts.catalog.materials import MATERIALS
from cadparts.catalog.stock import plate_name
from cadparts.fabrication.cut_list import BarStock
from cadparts.fabrication.nesting.nests import Nest
from cadparts.fabrication.prices import form_of
from cadparts.machine.model import Model
from cadparts.parts.kinds.part import Made
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.raw_stock import Billet, billet, raw_size, raw_volume, ruling_size


class Supplied(NamedTuple):
    """The state in which a material must come, for the checks to hold."""

    grade: str
    condition: str
    heat_treatment: str


def supplied(material: str, thickness: float, parts: Iterable[object]) -> Supplied:
    """`thickness` is that of the plate, the bar or the tube's wall, which sets its yield."""
    grade, least = MATERIALS[material], ""
    if grade.family == "steel" and thickness <= grade.thickest and not grade.hardened:
        least = f"yield at least {grade.yield_strength(thickness):g} MPa"
        least += f", tensile {grade.tensile_strength:g}" * bool(grade.heat_treatment)
    asked = sorted({part.stock_note or "" for part in parts if isinstance(part, Made)})
    condition = "; ".join(filter(None, (*asked, "" if any(asked) else grade.condition, least)))
    treatment = grade.heat_treatment or "None"
    return Supplied(
        material, condition, treatment + "; the part is hardened later" * bool(grade.hardened)
    )


@dataclass(frozen=True)
class StockLine:
    """`count` pieces of one `size`, in mm, for the parts with these `numbers`.

    `mass` is that of one piece, and `form` is what it is priced as.
    """

    name: str
    supplied: Supplied
    form: str
    size: tuple[float, ...]
    count: int
    mass: float
    numbers: tuple[str, ...]
    is_whole: bool = False  # a sheet or a bar as it is sold, and not a piece of one


def plate_line(model: Model, nest: Nest) -> StockLine:
    """The rest of the sheet is left out only where it is a usable offcut."""
    shop, parts = model.shop, [item.part for item in model.items if item.number in nest.counts]
    length, width = (
        used if whole - used >= shop.least_offcut else whole
        for used, whole in (
            (nest.length_used, nest.sheet.length),
            (nest.width_used, nest.sheet.width),
        )
    )
    return StockLine(
        plate_name(nest.thickness),
        supplied(nest.material, nest.thickness, parts),
        "plate",
        (length, width),
        1,
        _kilograms(length * width * nest.thickness, nest.material),
        tuple(nest.counts),
        (length, width) == (nest.sheet.length, nest.sheet.width),
    )


def section_lines(model: Model, cut_list: Sequence[BarStock]) -> Iterator[StockLine]:
    """Whole bars and cut lengths; then a block for each part that names no bar."""
    for stock in cut_list:
        section = stock.section
        sold = replace(section, wall=section.nominal_wall or section.wall)
        for length, count in Counter(bar.bought for bar in stock.bars).items():
            items = {c.item for bar in stock.bars if bar.bought == length for c in bar.cuts}
            yield StockLine(
                section.name,
                supplied(stock.material, ruling_size(section), (item.part for item in items)),
                form_of(section),
                (length,),
                count,
                _kilograms(Billet(sold, length).volume, stock.material),
                tuple(sorted(item.number for item in items)),
                length == model.shop.bar_length,
            )
    for item in model.items:
        if isinstance(part := item.part, Made) and not (isinstance(part, Plate) or billet(part)):
            yield StockLine(
                part.stock,
                supplied(part.material, min(size := raw_size(part)), [part]),
                "bar",
                size,
                model.shop.batch * item.quantity,
                _kilograms(raw_volume(part), part.material),
                (item.number,),
            )


def _kilograms(volume: float, material: str) -> float:
    return volume * MATERIALS[material].density * 1e-9
