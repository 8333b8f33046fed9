"""The lines of the four orders, each with its grade, its condition and its heat treatment."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cadparts.export.pack import Pack, nest_file
from cadparts.fabrication.orders import StockLine, Supplied, plate_line, section_lines, supplied
from cadparts.fabrication.parts_list import Assembly
from cadparts.fabrication.precision import Precision, works_in_inches
from cadparts.fabrication.routes import Route
from cadparts.machine.machining import points_of
from cadparts.parts.kinds.part import Bought, Made, Supply
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.raw_stock import raw_size

_AS_DESCRIBED = "As described"


class OrderLine(NamedTuple):
    """`numbers` are those of the parts that it is, or is for. `mass` is of the whole line."""

    kind: str
    quantity: int
    what: str
    size: str
    supplied: Supplied
    numbers: tuple[str, ...]
    revision: str
    mass: float
    file: str = ""


def cutting(pack: Pack) -> Iterator[OrderLine]:
    """The plate, a line for each nest; then the blanks that are cut from it."""
    shop = pack.model.shop
    for nest in pack.nests:
        line = plate_line(pack.model, nest)
        file = nest_file(nest) if "nests" in pack.outputs else ""
        yield _stock(pack, "sheet" if line.is_whole else "part sheet", line)._replace(file=file)
    plates = [(item, item.part) for item in pack.model.items if isinstance(item.part, Plate)]
    for item, part in sorted(plates, key=lambda each: (each[1].material, each[1].thickness)):
        count, area = shop.batch * item.quantity, part.blank.Area()
        yield OrderLine(
            "blank",
            count,
            f"{item.name}, {part.stock}",
            _size(pack, raw_size(part)),
            supplied(part.material, part.thickness, [part]),
            (item.number,),
            pack.revision_of(item.number),
            count * area * part.thickness * part.grade.density * 1e-9,
            pack.files(item).get("dxf", ""),
        )


def steel(pack: Pack) -> Iterator[OrderLine]:
    for line in section_lines(pack.model, pack.cut_list):
        kind = "block" if len(line.size) > 1 else "bar" if line.is_whole else "cut length"
        yield _stock(pack, kind, line)


def bought(pack: Pack) -> Iterator[OrderLine]:
    """By category, so that one dealer's lines lie together."""
    parts = [(i, i.part) for i in pack.model.items if isinstance(i.part, Bought | Supply)]
    for item, part in sorted(parts, key=lambda each: each[1].category):
        data = part.data if isinstance(part, Bought) else {}
        grade = data.get("Material", _AS_DESCRIBED)
        if isinstance(part, Bought) and part.property_class:
            grade = f"Class {part.property_class}"
        condition = "New; made to the drawing's table" if data else "New"
        count = pack.model.shop.batch * item.quantity
        yield OrderLine(
            part.category,
            count,
            f"{item.name}: {part.order}",
            "",
            Supplied(grade, condition, data.get("Treatment", "By its maker")),
            (item.number,),
            pack.revision_of(item.number),
            count * item.mass,
            pack.files(item).get("drawing", ""),
        )


def outside(pack: Pack) -> Iterator[OrderLine]:
    """A line for each step of a route that the shop cannot do."""
    for route in pack.routes:
        for place, step in enumerate(route.steps):
            if step.outside:
                before = route.steps[place - 1].operation if place else ""
                state = f"Sent after {before}" if before else "Made from stock"
                treatment = step.words if step.operation == "heat-treat" else "None"
                work = "heat-treat" if step.operation == "heat-treat" else step.words
                yield OrderLine(
                    step.operation,
                    step.count,
                    f"{route.name}, operation {10 * (place + 1)}: {work}",
                    _size(pack, _overall(pack, route)),
                    Supplied(_grades(route), state + _as_bought(route), treatment),
                    (route.number,),
                    pack.revision_of(route.number),
                    step.count * route.subject.mass,
                    f"drawings/{route.number}.dxf" if "drawings" in pack.outputs else "",
                )


def _stock(pack: Pack, kind: str, line: StockLine) -> OrderLine:
    what, mass = (line.name, _size(pack, line.size)), line.count * line.mass
    return OrderLine(kind, line.count, *what, line.supplied, line.numbers, "", mass)


def _size(pack: Pack, sides: tuple[float, ...]) -> str:
    precision = Precision(1.0)
    size = " × ".join(map(precision.millimetres, sides)) + " mm"
    if works_in_inches(pack.model.shop):
        size += f" ({' × '.join(map(precision.inches, sides))})"
    return size


def _overall(pack: Pack, route: Route) -> tuple[float, ...]:
    """The box round it, longest side first."""
    subject, model = route.subject, pack.model
    if isinstance(subject, Assembly):
        pieces = subject.welded.weldments[0].pieces
        points = [points_of(model, piece) for piece in pieces]
    else:
        points = [model.parts[subject.pieces[0]].mesh.vertices]
    return tuple(sorted(np.ptp(np.concatenate(points), axis=0).tolist(), reverse=True))


def _grades(route: Route) -> str:
    items = route.subject.parts if isinstance(route.subject, Assembly) else [route.subject]
    return ", ".join(dict.fromkeys(i.part.material for i in items if isinstance(i.part, Made)))


def _as_bought(route: Route) -> str:
    """The heat treatment that its stock has had already."""
    part = None if isinstance(route.subject, Assembly) else route.subject.part
    if isinstance(part, Made) and part.grade.heat_treatment:
        return f"; the stock is {part.grade.heat_treatment.lower()}"
    return ""
