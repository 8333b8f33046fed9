"""What to saw and what to cut, and the bars and sheets that it takes."""

from collections import Counter

from cadparts.catalog.stock import plate_name
from cadparts.export.pack import nest_file
from cadparts.export.workbook.part_sheets import (
    LENGTH,
    MATERIAL,
    NAME,
    NUMBER,
    QUANTITY,
    WIDTH,
    Quantity,
)
from cadparts.export.workbook.table import MONEY, TENTHS, WHOLE, Book, Column, Formula, Table
from cadparts.fabrication.merges import merges
from cadparts.fabrication.parts_list import length_and_width, material, ordered_as
from cadparts.parts.kinds.part import Made
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.raw_stock import FACING, billet, raw_size

_SECTION, _PLATE = Column("Section", 25), Column("Plate", 20)
_AFTER_CUTTING = {"plate": "", "bent": "bend", "machined": "machine"}


def cut_list(book: Book, quantity: Quantity) -> None:
    table = Table(
        book,
        "Cut list",
        f"{book.for_batch} Lengths to saw. Those of turned parts include {FACING:g} mm for facing.",
        section=_SECTION,
        material=MATERIAL,
        number=NUMBER,
        name=NAME,
        length=LENGTH,
        ends=Column("End angles [deg]", 13),
        quantity=QUANTITY,
        total=Column("Total length\n[mm]", 14, WHOLE),
    )
    cuts = [(cut.item, cut.length) for stock in book.pack.cut_list for cut in stock.cuts]
    freely_shaped = {
        item: raw_size(item.part)[0]
        for item in book.pack.model.items
        if isinstance(item.part, Made) and not (isinstance(item.part, Plate) or billet(item.part))
    }
    for item, length in [*cuts, *freely_shaped.items()]:
        table.add(
            section=ordered_as(item),
            material=material(item),
            number=item.number,
            name=item.name,
            length=length,
            ends="as drawn" if item in freely_shaped else "90 / 90",
            quantity=quantity.in_batch(item.quantity),
            total=Formula("{quantity}*{length}", quantity.batch * item.quantity * length),
        )


def bars(book: Book) -> None:
    shop = book.pack.model.shop
    table = Table(
        book,
        "Bars",
        f"{book.for_batch} Lengths to buy, and what to saw from each. One under "
        f"{shop.bar_length:g} mm is a cut length. The saw takes {shop.saw_kerf:g} mm a cut.",
        section=_SECTION,
        material=MATERIAL,
        count=Column("Bars to buy", 12, WHOLE),
        length=Column("Bar length\n[mm]", 12, WHOLE),
        cuts=Column("Pieces from each bar [mm]", 58),
        used=Column("Used\n[mm]", 9, WHOLE),
        offcut=Column("Offcut\n[mm]", 9, WHOLE),
    )
    for stock in book.pack.cut_list:
        for bar, count in Counter(stock.bars).items():
            cuts = Counter(bar.cuts).items()
            table.add(
                section=stock.section.name,
                material=stock.material,
                count=count,
                length=bar.bought,
                cuts="; ".join(f"{n} × {round(c.length, 1):g} ({c.item.number})" for c, n in cuts),
                used=bar.used,
                offcut=Formula("{length}-{used}", bar.bought - bar.used),
            )
    bought = sum(len(stock.bars) for stock in book.pack.cut_list)
    table.add("total", section="Total", count=table.sum("count", bought))


def plates(book: Book, quantity: Quantity) -> None:
    pack, kerf = book.pack, book.pack.model.shop.kerf
    offset = f"already offset for a kerf of {kerf:g} mm" if kerf else "nominal: offset for kerf"
    table = Table(
        book,
        "Plates",
        f"{book.for_batch} Blanks for the {pack.model.shop.process}. Cut files are in mm at 1:1, "
        f"and are {offset}.",
        plate=_PLATE,
        material=MATERIAL,
        number=NUMBER,
        name=NAME,
        quantity=QUANTITY,
        length=LENGTH,
        width=WIDTH,
        then=Column("After cutting", 11),
        file=Column("Cut file", 42),
    )
    blanks = [(item.part, item) for item in pack.model.items if isinstance(item.part, Plate)]
    for plate, item in sorted(blanks, key=lambda blank: (blank[0].material, blank[0].thickness)):
        length, width = length_and_width(item)
        table.add(
            plate=plate.stock,
            material=plate.material,
            number=item.number,
            name=item.name,
            quantity=quantity.in_batch(item.quantity),
            length=length,
            width=width,
            then=_AFTER_CUTTING[plate.kind],
            file=pack.files(item).get("dxf", ""),
        )


def sheets(book: Book) -> None:
    pack = book.pack
    table = Table(
        book,
        "Sheets",
        "One line for each nest. An offcut of the length and width used will do in place of a "
        "sheet. Yield is the blanks' share of that rectangle.",
        plate=_PLATE,
        material=MATERIAL,
        sheet=Column("Sheet [mm]", 15),
        gap=Column("Gap [mm]", 8, "General"),
        length=Column("Length used [mm]", 12, WHOLE),
        width=Column("Width used [mm]", 12, WHOLE),
        share=Column("Yield", 8, "0%"),
        parts=Column("Blanks", 18),
        file=Column("Nest", 32),
    )
    for nest in pack.nests:
        table.add(
            plate=plate_name(nest.thickness),
            material=nest.material,
            sheet=f"{nest.sheet.length:g} × {nest.sheet.width:g}",
            gap=nest.sheet.gap,
            length=nest.length_used,
            width=nest.width_used,
            share=nest.yield_share,
            parts="\n".join(f"{count} × {number}" for number, count in nest.counts.items()),
            file=nest_file(nest) if "nests" in pack.outputs else "",
        )


def fewer_plates(book: Book) -> None:
    pack = book.pack
    table = Table(
        book,
        "Fewer plates",
        "Each plate here costs more as a stock item than its blanks would in the next one. To "
        "merge it, list your thicknesses without it in shop.plates, and build again. Never just "
        "cut from thicker plate: gaps, bolts and welds follow the thickness, and are checked anew.",
        plate=_PLATE,
        material=MATERIAL,
        into=Column("Merge it into", 20),
        saving=Column(f"Saves about [{pack.cost.currency}]", 14, MONEY),
        mass=Column("Adds to a machine [kg]", 14, TENTHS),
    )
    for each in merges(pack.model, pack.nests):
        named = {"plate": plate_name(each.thickness), "into": plate_name(each.into)}
        table.add(material=each.material, saving=each.saving, mass=each.mass, **named)
