"""The parts lists. Every quantity in the workbook is summed from the indented one."""

from dataclasses import dataclass

from cadparts.export.workbook.table import MASS, TENTHS, WHOLE, Book, Column, Formula, Table
from cadparts.fabrication.parts_list import (
    assemblies,
    length_and_width,
    listed,
    loose_parts,
    material,
    ordered_as,
)
from cadparts.machine.numbering import Item
from cadparts.parts.kinds.operations import operations
from cadparts.parts.kinds.part import Made


@dataclass(frozen=True)
class Quantity:
    """Formulas that find, in the indented list, the quantity of the number that a row is for."""

    found: str
    batch: int

    def in_machine(self, known: int) -> Formula:
        return Formula(self.found, known)

    def in_batch(self, known: int) -> Formula:
        """`known` is the quantity in one machine."""
        return Formula(f"{self.batch}*{self.found}", self.batch * known)


NUMBER, NAME = Column("Number", 11), Column("Name", 30)
MATERIAL, QUANTITY = Column("Material", 13), Column("Quantity", 11, WHOLE)
LENGTH, WIDTH = Column("Length\n[mm]", 9, TENTHS), Column("Width\n[mm]", 9, TENTHS)
_KIND, _STOCK = Column("Kind", 11), Column("Stock, or what to order", 54)
_EACH, _MASS = Column("Mass of one\n[kg]", 13, MASS), Column("Mass\n[kg]", 10, MASS)


def indented(book: Book) -> Quantity:
    pack = book.pack
    table = Table(
        book,
        "Indented BOM",
        "A quantity that you change here carries to the other lists and to their cost. Bars, "
        "sheets and welds stay as they were built.",
        level=Column("Level", 8, WHOLE),
        number=NUMBER,
        name=NAME,
        kind=_KIND,
        material=MATERIAL,
        stock=_STOCK,
        per=Column("Quantity in parent", 11, WHOLE),
        quantity=Column("Quantity in machine", 12, WHOLE),
        each=_EACH,
    )

    def add_part(item: Item, level: int, count: int, in_machine: Formula) -> None:
        table.add(level=level, per=count, quantity=in_machine, each=item.mass, **_described(item))
        table.put("name", item.name, "row", indent=2 * level - 1)

    for each in assemblies(pack.model):
        named = {"number": each.welded.number, "name": each.welded.name, "kind": "weldment"}
        count = Formula("{per}", each.quantity)
        table.add("group", level=1, per=each.quantity, quantity=count, each=each.mass, **named)
        parent = table.cell("quantity")
        for item, per in each.parts.items():
            add_part(item, 2, per, Formula(f"{{per}}*{parent}", per * each.quantity))
    table.add("group", name="Fitted at final assembly")
    for item, per in loose_parts(pack.model).items():
        add_part(item, 1, per, Formula("{per}", per))
    found = f"SUMIF({table.column('number')},{{number}},{table.column('quantity')})"
    return Quantity(found, pack.model.shop.batch)


def flat(book: Book, quantity: Quantity) -> Formula:
    """Gives the machine's mass."""
    model = book.pack.model
    table = Table(
        book,
        "Flat BOM",
        "Each part number once, for one machine. Length and width are those of its blank or sawn "
        "piece.",
        number=NUMBER,
        name=NAME,
        quantity=QUANTITY,
        kind=_KIND,
        material=MATERIAL,
        stock=_STOCK,
        length=LENGTH,
        width=WIDTH,
        each=_EACH,
        mass=_MASS,
        operations=Column("Operations", 30),
        revision=Column("Revision", 10),
        batch=Column("Quantity in batch", 11, WHOLE),
    )
    for item in listed(model):
        length, width = length_and_width(item)
        sizes = {"length": length, "width": width, "each": item.mass, "mass": _mass(item)}
        work = ", ".join(operations(item.part, model.shop))
        table.add(
            quantity=quantity.in_machine(item.quantity),
            batch=quantity.in_batch(item.quantity),
            operations=work,
            revision=book.pack.revision_of(item.number),
            **sizes,
            **_described(item),
        )
    table.allow_filter()
    table.add("total", name="Total", mass=table.sum("mass", model.mass))
    return Formula(table.cell("mass"), model.mass)


def bought(book: Book, quantity: Quantity) -> None:
    table = Table(
        book,
        "Bought",
        f"{book.for_batch} Each line is enough to order by. Confirm a maker's sizes before you cut "
        "what they fit.",
        number=NUMBER,
        name=NAME,
        quantity=QUANTITY,
        order=Column("What to order", 75),
        mass=_EACH,
    )
    for item in listed(book.pack.model):
        if not isinstance(item.part, Made):
            named = {"number": item.number, "name": item.name, "order": ordered_as(item)}
            table.add(quantity=quantity.in_batch(item.quantity), mass=item.mass, **named)


def _mass(item: Item) -> Formula:
    return Formula("{quantity}*{each}", item.quantity * item.mass)


def _described(item: Item) -> dict[str, str]:
    named = {"number": item.number, "name": item.name, "kind": item.kind}
    return named | {"material": material(item), "stock": ordered_as(item)}
