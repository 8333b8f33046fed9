"""What is sawn from each bar and tube for a batch, and the lengths to buy for it."""

import math
from dataclasses import dataclass

from cadparts.catalog.stock import Section
from cadparts.errors import InputError
from cadparts.inputs.shop import Shop
from cadparts.machine.model import Model
from cadparts.machine.numbering import Item
from cadparts.parts.kinds.part import Made
from cadparts.parts.kinds.raw_stock import billet
from cadparts.units.quantities import round_up

_TO_HOLD = 25  # mm left on a cut length, for the vice or the chuck
_SOLD_BY, _SHORTEST = 50, 100  # mm


@dataclass(frozen=True)
class Cut:
    """One piece, sawn square at both ends."""

    item: Item
    length: float


@dataclass(frozen=True)
class Bar:
    """`used` includes what the saw takes. `bought` is a whole bar's length, or a cut length."""

    cuts: tuple[Cut, ...]
    used: float
    bought: float


@dataclass(frozen=True)
class BarStock:
    """The bars to buy of one grade and section."""

    material: str
    section: Section
    bars: tuple[Bar, ...]

    @property
    def cuts(self) -> list[Cut]:
        """One for each part number, longest first."""
        cuts = dict.fromkeys(cut for bar in self.bars for cut in bar.cuts)
        return sorted(cuts, key=lambda cut: (-cut.length, cut.item.number))


def cut_list(model: Model) -> list[BarStock]:
    by_stock: dict[tuple[str, Section], list[Cut]] = {}
    for item in model.items:
        if isinstance(item.part, Made) and (sawn := billet(item.part)):
            cuts = [Cut(item, sawn.length)] * (item.quantity * model.shop.batch)
            by_stock.setdefault((item.part.material, sawn.section), []).extend(cuts)
    stocks = [BarStock(*stock, fill_bars(cuts, model.shop)) for stock, cuts in by_stock.items()]
    return sorted(stocks, key=lambda s: (s.section.shape, s.section.height, s.section.width))


def fill_bars(cuts: list[Cut], shop: Shop) -> tuple[Bar, ...]:
    """Longest piece first, each from the first bar that still has it."""
    bars: list[list[Cut]] = []

    def sawn(bar: list[Cut]) -> float:
        return sum(cut.length + shop.saw_kerf for cut in bar)

    for cut in sorted(cuts, key=lambda cut: -cut.length):
        if cut.length > shop.bar_length:
            raise InputError(
                f"{cut.item.label} is {cut.length:.0f} mm long, and bars are "
                f"{shop.bar_length:g}. Set shop.bar_length to at least {math.ceil(cut.length)}"
            )
        # A piece that ends where its bar does needs no cut there.
        roomy = (bar for bar in bars if sawn(bar) + cut.length <= shop.bar_length + 1e-6)
        if (bar := next(roomy, None)) is None:
            bars.append(bar := [])
        bar.append(cut)
    used = [min(sawn(bar), shop.bar_length) for bar in bars]
    return tuple(Bar(tuple(b), u, _to_buy(u, shop)) for b, u in zip(bars, used, strict=True))


def _to_buy(used: float, shop: Shop) -> float:
    """A whole bar, if what the merchant kept of it would be scrap."""
    length = max(round_up(used + _TO_HOLD, _SOLD_BY), _SHORTEST)
    return length if shop.bar_length - length >= shop.least_offcut else shop.bar_length
