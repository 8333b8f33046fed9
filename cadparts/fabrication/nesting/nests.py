"""The sheets that a batch's blanks are cut from: one grade and thickness to a sheet."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from cadparts.errors import InputError
from cadparts.fabrication.kerf import cut_paths
from cadparts.fabrication.nesting.layout import Layout, Outline, Sheet, consumption, reach, verify
from cadparts.fabrication.nesting.rectangles import pack_rectangles
from cadparts.fabrication.nesting.true_shape import nest_shapes
from cadparts.inputs.shop import Shop
from cadparts.machine.model import Model
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.shapes.contours import Contour, polygon_of
from cadparts.parts.shapes.measure import area_of
from cadparts.units.quantities import round_up

_MOST_BLANKS = 1000  # of one grade and thickness
_MOST_SEARCHED = 120  # with more blanks, only the last sheet is searched by true shape


@dataclass(frozen=True)
class Blank:
    """`paths` are what is nested, so gap and margin hold with a kerf offset too."""

    paths: Sequence[Contour]
    area: float


@dataclass(frozen=True)
class Nest:
    """One sheet. `index` counts the sheets of its grade and thickness from 1."""

    material: str
    thickness: float
    index: int
    sheet: Sheet
    layout: Layout
    blanks: Mapping[str, Blank]  # by part number

    @property
    def counts(self) -> dict[str, int]:
        """How many of each part number lie on it."""
        return dict(sorted(Counter(each.outline.number for each in self.layout).items()))

    @property
    def length_used(self) -> float:
        return min(round_up(reach(self.layout)[0] + self.sheet.margin, 1), self.sheet.length)

    @property
    def width_used(self) -> float:
        return min(round_up(reach(self.layout)[1] + self.sheet.margin, 1), self.sheet.width)

    @property
    def yield_share(self) -> float:
        """The blanks' area over that of the rectangle used."""
        blanks = sum(self.blanks[each.outline.number].area for each in self.layout)
        return blanks / (self.length_used * self.width_used)


def nest_plates(model: Model) -> list[Nest]:
    """In the order of grade and thickness."""
    by_stock: dict[tuple[str, float], list[Outline]] = {}
    blanks: dict[str, Blank] = {}
    for item in model.items:
        if isinstance(part := item.part, Plate):
            blanks[item.number] = Blank(cut_paths(part, model.shop.kerf), area_of(part.blank))
            outline = Outline(item.number, polygon_of(blanks[item.number].paths))
            _refuse_oversize(part.name, outline, _sheet(model.shop, part.thickness))
            stock, count = (part.material, part.thickness), item.quantity * model.shop.batch
            by_stock.setdefault(stock, []).extend([outline] * count)
    nests = []
    for (material, thickness), outlines in sorted(by_stock.items()):
        sheet = _sheet(model.shop, thickness)
        for index, layout in enumerate(lay_out(outlines, sheet), 1):
            nests.append(Nest(material, thickness, index, sheet, layout, blanks))
    return nests


def lay_out(outlines: Sequence[Outline], sheet: Sheet) -> list[Layout]:
    """On the fewest sheets, and then on the least length of the last, that the search finds."""
    if len(outlines) > _MOST_BLANKS:
        raise InputError(
            f"cannot nest {len(outlines)} blanks of one thickness: the limit is {_MOST_BLANKS}. "
            "Lower shop.batch, or leave nests, bom, report and orders out of --only"
        )
    packed = pack_rectangles(outlines, sheet)
    *full, last = packed
    tries = [packed]
    rest = [each.outline for each in last]
    if _could_be_shorter(last, sheet) and (shaped := nest_shapes(rest, sheet)):
        tries.append(full + shaped)
    if full and len(outlines) <= _MOST_SEARCHED and (shaped := nest_shapes(outlines, sheet)):
        tries.append(shaped)
    best = min(tries, key=consumption)
    for layout in best:
        verify(layout, sheet)
    return best


def _could_be_shorter(layout: Layout, sheet: Sheet) -> bool:
    """Not if one part alone needs the whole length that is used."""
    outlines = {each.outline for each in layout}
    needs = (min(turn.length for turn in o.turns(sheet, o.square_angle)) for o in outlines)
    return reach(layout)[0] - sheet.margin > max(needs) + 1


def _sheet(shop: Shop, thickness: float) -> Sheet:
    width, length = sorted((shop.sheet_width, shop.sheet_length))
    return Sheet(length, width, shop.nest_margin, shop.gap_for(thickness))


def _refuse_oversize(name: str, outline: Outline, sheet: Sheet) -> None:
    if outline.turns(sheet, 0):
        return
    least = outline.turned(outline.square_angle)
    width, length = sorted((least.width, least.length))
    needs = [("length", length, sheet.length), ("width", width, sheet.width)]
    cures = [
        f"shop.sheet_{side} to at least {math.ceil(size + 2 * sheet.margin)}"
        for side, size, has in needs
        if size + 2 * sheet.margin > has
    ]
    raise InputError(
        f"{outline.number} {name} is {length:.0f} x {width:.0f} mm, too large for a sheet of "
        f"{sheet.length:g} x {sheet.width:g} with a margin of {sheet.margin:g}. "
        f"Set {' and '.join(cures)}"
    )
