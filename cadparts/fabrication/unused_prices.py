"""The shop's own prices that price nothing in a machine. It takes no nests to find them."""

from collections.abc import Iterator

from cadparts.catalog.prices import DEFAULT_PRICES
from cadparts.fabrication.cost import price_list
from cadparts.fabrication.prices import Price, PriceList, form_of, stock_keys
from cadparts.fabrication.routes import routes
from cadparts.inputs.shop import price_key
from cadparts.machine.model import Model
from cadparts.parts.kinds.part import Bought, Made, Supply
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.raw_stock import billet

_MOST_NAMED = 6


def unused_prices(model: Model) -> list[str]:
    """A line for those of materials, with the grades that took none, and a line for the rest."""
    if not (given := model.shop.prices.amounts):
        return []
    prices, of_stock = price_list(model), stock_keys()
    stock = dict(_stock(model, prices))
    used = {price.key for price in (*stock.values(), *_goods_and_work(model, prices))}
    unused, lines = [key for key in given if key not in used], []
    if materials := [key for key in unused if key in of_stock]:
        lines.append(f"Prices: no stock is priced by {_some(materials)}.")
        if others := [name for name, price in stock.items() if price.status != "yours"]:
            lines[0] += f" You gave no price for what is used: {_some(others)}."
    if rest := [key for key in unused if key not in of_stock]:
        lines.append(f"Prices: this machine has no use for {_some(rest)}.")
    return lines


def _some(names: list[str]) -> str:
    more = f" and {len(names) - _MOST_NAMED} more" if names[_MOST_NAMED:] else ""
    return ", ".join(names[:_MOST_NAMED]) + more


def _stock(model: Model, prices: PriceList) -> Iterator[tuple[str, Price]]:
    """Each grade and form, heaviest part first."""
    for item in sorted(model.items, key=lambda item: -item.mass * item.quantity):
        if isinstance(part := item.part, Made):
            sawn = billet(part)
            form = "plate" if isinstance(part, Plate) else form_of(sawn.section) if sawn else "bar"
            yield f"{part.material} {form}", prices.stock(part.material, form)


def _goods_and_work(model: Model, prices: PriceList) -> Iterator[Price]:
    yield prices.of("assembly", "per h")
    if model.weldments:
        yield prices.of("electrode", "per kg")
    for item in model.items:
        if isinstance(part := item.part, Bought | Supply):
            yield prices.bought(part.category)
    work = (price_key(row.name, row.basis) for row in DEFAULT_PRICES if row.kind == "work")
    for route in routes(model, {}) if model.shop.prices.amounts.keys() & work else ():
        yield from (prices.of(step.trade, step.basis) for step in route.steps)
