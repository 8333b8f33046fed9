"""What the jigs cost to make, once. It is no part of a machine's cost."""

from collections.abc import Sequence
from dataclasses import replace

from cadparts.fabrication import work
from cadparts.fabrication.cost import Cost, Line, price_list, step_line
from cadparts.fabrication.jigs.jig import Jig
from cadparts.fabrication.routes import making
from cadparts.machine.model import Model

_YIELD = 0.6  # of the stock that is bought for them; assumed, as they are not nested


def cost_of_jigs(model: Model, jigs: Sequence[Jig]) -> Cost:
    prices, lines = price_list(model), list[Line]()
    for jig in jigs:
        for form, parts in (("plate", jig.plates), ("bar", jig.bars)):
            for each in parts:
                named, steel = (each.number, each.part.name), prices.stock(each.part.material, form)
                lines.append(Line("Stock", *named, form, each.quantity, each.mass / _YIELD, steel))
                for step in making(each.part, model.shop):
                    lines.append(step_line(named, replace(step, count=each.quantity), prices))
        job = work.fitting_up(sum(each.quantity for each in jig.plates))
        rate = prices.of("welding", "per h")
        lines.append(Line("Welding", jig.number, jig.name, job.words, 1, job.minutes / 60, rate))
    return Cost(prices.currency, lines)
