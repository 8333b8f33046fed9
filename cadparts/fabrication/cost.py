"""What a batch of machines costs to make: lines of count × quantity × price.

A line is a line of an order, or a step of a route. The workbook only multiplies and adds them.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, get_args

from cadparts.fabrication import work
from cadparts.fabrication.cut_list import BarStock
from cadparts.fabrication.nesting.nests import Nest
from cadparts.fabrication.orders import StockLine, plate_line, section_lines
from cadparts.fabrication.parts_list import Assembly, assemblies, loose_parts
from cadparts.fabrication.prices import Price, PriceList
from cadparts.fabrication.routes import Route, Step
from cadparts.fabrication.welds import WeldRuns
from cadparts.machine.model import Model
from cadparts.parts.kinds.part import Bought, Supply

Group = Literal[
    "Stock", "Bought parts", "Cutting", "Machining", "Welding", "Outside work", "Paint", "Assembly"
]
GROUPS: tuple[Group, ...] = get_args(Group)

_GROUP_OF: dict[str, Group] = {
    "laser cutting": "Cutting",
    "plasma cutting": "Cutting",
    "sawing": "Cutting",
    "bending": "Machining",
    "machining": "Machining",
    "welding": "Welding",
    "paint": "Paint",
}
_ELECTRODE_YIELD = 0.65  # weld metal over electrode bought; assumed


@dataclass(frozen=True)
class Line:
    """`each` is in the unit that the price is for. `number` is a part's or a weldment's, or ""."""

    group: Group
    number: str
    name: str
    basis: str
    count: int
    each: float
    price: Price

    @property
    def amount(self) -> float | None:
        return None if self.price.amount is None else self.count * self.each * self.price.amount


@dataclass(frozen=True)
class Cost:
    """The lines are for a `batch`. Sums leave out the unpriced, and are None if all are."""

    currency: str
    lines: Sequence[Line]
    batch: int = 1

    @property
    def batch_total(self) -> float | None:
        return _sum(self.lines)

    @property
    def total(self) -> float | None:
        """Of one machine."""
        return None if self.batch_total is None else self.batch_total / self.batch

    @property
    def groups(self) -> dict[Group, float | None]:
        """The subtotal of each group that has a line, for the batch."""
        lines = {group: [line for line in self.lines if line.group == group] for group in GROUPS}
        return {group: _sum(each) for group, each in lines.items() if each}

    @property
    def prices(self) -> list[Price]:
        return list(dict.fromkeys(line.price for line in self.lines))

    @property
    def missing(self) -> list[str]:
        """The keys under `[shop.prices]` that would complete it."""
        return [price.key for price in self.prices if price.amount is None]

    @property
    def complete(self) -> bool:
        return not self.missing

    def __str__(self) -> str:
        """The total as a document should give it."""
        if self.total is None:
            return f"not known: no prices in {self.currency}"
        total, lacking = f"{self.total:.0f} {self.currency}", len(self.missing)
        total += f" each, in a batch of {self.batch}" if self.batch > 1 else ""
        lack = f"{lacking} price{'s' * (lacking > 1)} missing"
        return f"at least {total} (incomplete: {lack})" if lacking else total


def _sum(lines: Sequence[Line]) -> float | None:
    amounts = [line.amount for line in lines if line.amount is not None]
    return sum(amounts) if amounts else None


def price_list(model: Model) -> PriceList:
    parts = (item.part for item in model.items)
    return PriceList(model.shop, [p.category for p in parts if isinstance(p, Bought | Supply)])


def estimate(
    model: Model,
    nests: Sequence[Nest],
    cut_list: Sequence[BarStock],
    routes: Sequence[Route],
    runs: WeldRuns,
) -> Cost:
    prices, shop = price_list(model), model.shop
    stock = [*(plate_line(model, nest) for nest in nests), *section_lines(model, cut_list)]
    lines = [*_stock(stock, prices), *_bought(model, prices), _assembly(model, prices)]
    if nests:
        cutting = prices.of(f"{shop.process} cutting", "per h")
        lines.append(
            Line("Cutting", "", "Sheets", "loading", len(nests), work.SHEET_LOADING / 60, cutting)
        )
    for route in routes:
        lines += _making(route, runs, prices)
    lines.sort(key=lambda line: GROUPS.index(line.group))
    return Cost(prices.currency, lines, shop.batch)


def _stock(stock: Sequence[StockLine], prices: PriceList) -> Iterator[Line]:
    for each in stock:
        grade, size = each.supplied.grade, " × ".join(f"{side:.0f}" for side in each.size)
        price, name = prices.stock(grade, each.form), f"{each.name} {grade}"
        yield Line("Stock", "", name, f"{size} mm", each.count, each.mass, price)
    if kinds := len({(each.name, each.supplied.grade) for each in stock}):
        rate, basis = prices.of("assembly", "per h"), "ordering, taking in and racking"
        yield Line("Stock", "", "Stock items", basis, kinds, work.BUYING / 60, rate)


def _bought(model: Model, prices: PriceList) -> Iterator[Line]:
    for item in model.items:
        if isinstance(part := item.part, Bought | Supply):
            price, count = prices.bought(part.category), model.shop.batch * item.quantity
            each = item.mass if price.basis == "per kg" else 1
            yield Line("Bought parts", item.number, item.name, part.category, count, each, price)


def step_line(subject: tuple[str, str], step: Step, prices: PriceList) -> Line:
    """`subject` is the number and the name of what it is done to."""
    group: Group = "Outside work" if step.outside else _GROUP_OF[step.trade]
    each = step.minutes / 60 / step.count if step.basis == "per h" else step.each
    return Line(group, *subject, step.words, step.count, each, prices.of(step.trade, step.basis))


def _making(route: Route, runs: WeldRuns, prices: PriceList) -> Iterator[Line]:
    subject = route.number, route.name
    yield from (step_line(subject, step, prices) for step in route.steps)
    if isinstance(route.subject, Assembly):
        welds = route.subject.welded.weldments[0].welds
        metal = sum(work.weld_metal(weld, runs) for weld in welds)
        basis, price = f"{metal:.2f} kg of weld metal", prices.of("electrode", "per kg")
        yield Line("Welding", *subject, basis, route.count, metal / _ELECTRODE_YIELD, price)


def _assembly(model: Model, prices: PriceList) -> Line:
    pieces = sum(loose_parts(model).values()) + sum(each.quantity for each in assemblies(model))
    job, rate = work.fitting(pieces, model.mass), prices.of("assembly", "per h")
    return Line(
        "Assembly", "", "Final assembly", job.words, model.shop.batch, job.minutes / 60, rate
    )
