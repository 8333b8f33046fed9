"""`orders/`: a PDF and a CSV for each kind of supplier, and the quotation. No order has a price."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path

from cadparts.export.csv_file import write_rows
from cadparts.export.pack import Pack
from cadparts.export.papers import order_lines, quotation
from cadparts.export.papers.order_lines import OrderLine
from cadparts.export.papers.paper import Column, batch_of, fields, listing, title, write_paper
from cadparts.export.report.document import Block, bullets, paragraph, subheading
from cadparts.export.wording import NOT_FOR_MANUFACTURE
from cadparts.fabrication.gauging.bores import CUT_TOLERANCE

_HEADER = (
    "line",
    "kind",
    "quantity",
    "description",
    "size",
    "grade",
    "condition",
    "heat treatment",
    "number",
    "revision",
    "mass [kg]",
    "file",
    "note",
)
_NO_SUBSTITUTES = "Offer no other grade or size without asking: the machine is checked in these."


def write(pack: Pack, folder: Path) -> None:
    orders = {
        "cutting": ("Order for plate and cutting", order_lines.cutting, _cutting_terms(pack)),
        "steel": ("Order for bar, tube and sections", order_lines.steel, _STEEL_TERMS),
        "bought": ("Order for bought parts", order_lines.bought, _BOUGHT_TERMS),
        "outside": ("Order for outside work", order_lines.outside, _OUTSIDE_TERMS),
    }
    for name, (heading, find, terms) in orders.items():
        lines, path = list(find(pack)), folder / "orders" / f"{name}.pdf"
        blocks = [title(heading), _parties(pack, name)]
        blocks += [*_tables(lines), bullets(terms)] if lines else [paragraph("Nothing to order.")]
        write_paper(pack, path, heading.lower(), blocks, landscape=True)
        rows = [_HEADER, *_rows(pack, lines)]
        write_rows(path.with_suffix(".csv"), rows, pack.model.shop.csv_dialect, decimals=3)
    quotation.write(pack, folder / "orders" / "quotation.pdf")


def _cutting_terms(pack: Pack) -> list[str]:
    shop = pack.model.shop
    offset = (
        f"already offset for a kerf of {shop.kerf:g} mm"
        if shop.kerf
        else "nominal: offset for kerf"
    )
    return [
        "The blanks are cut from the plate that is listed above them: it is not ordered twice. "
        "A blank's size is that of the least rectangle round it.",
        f"Cut by {shop.process}, within ±{CUT_TOLERANCE[shop.process]:g} mm. The files are in mm "
        "at "
        "1:1, "
        f"and are {offset}.",
        "Mark each blank with its number. Cut no hole that is not in its file: those are drilled.",
        f"Send the mill certificates. {_NO_SUBSTITUTES}",
    ]


_STEEL_TERMS = (
    "A cut length is the least that will do: it allows for the saw cuts, and for holding the last "
    "piece.",
    "Mark each length with its grade, and send the mill certificates.",
    _NO_SUBSTITUTES,
)
_BOUGHT_TERMS = (
    "Confirm the sizes and the rating of each item before sending it: other parts are cut to fit "
    "it.",
    "Where a line has a file, make the part to the table on that drawing.",
)
_OUTSIDE_TERMS = (
    "Work to the drawing of each line, at the revision given.",
    "Send a record of each heat treatment, with the hardness found. Weld nothing, and straighten "
    "nothing hot.",
)


def _parties(pack: Pack, name: str) -> Block:
    return fields(
        6,
        ("From", pack.model.shop.owner),
        ("To", ""),
        ("Our reference", f"{pack.number} {name}, revision {pack.sizes.spec.revision}"),
        ("For", batch_of(pack)),
        ("Date", pack.date.isoformat()),
        ("Wanted by", ""),
    )


def _tables(lines: Sequence[OrderLine]) -> Iterator[Block]:
    """Blanks have a table of their own, under their plate."""
    has_blanks = any(line.kind == "blank" for line in lines)
    for is_blank, group in groupby(enumerate(lines, 1), lambda each: each[1].kind == "blank"):
        if has_blanks:
            yield subheading("Blanks to cut" if is_blank else "Plate")
        yield _table(list(group))


def _table(lines: Sequence[tuple[int, OrderLine]]) -> Block:
    is_wordy = not any(line.size for _, line in lines)  # as bought parts are
    words, state = (7, 1.2) if is_wordy else (3.4, 3)
    columns = (
        Column("Line", right=True),
        Column("Qty", right=True),
        Column("Kind", width=19),
        Column("What", words),
        Column("Grade", 1.3),
        Column("Condition", state),
        Column("Heat treatment", 1.7),
        Column("Number", 1.8),
        Column("kg", right=True),
        Column("Price", width=17),
    )
    rows = [
        (
            str(count),
            str(line.quantity),
            line.kind,
            "\n".join(filter(None, (", ".join(filter(None, (line.what, line.size))), line.file))),
            *line.supplied,
            ", ".join(line.numbers) + (f" rev {line.revision}" if line.revision else ""),
            f"{line.mass:.2f}",
        )
        for count, line in lines
    ]
    return listing(columns, rows)


def _rows(pack: Pack, lines: Sequence[OrderLine]) -> Iterator[list[str | float]]:
    note = "" if pack.passed else NOT_FOR_MANUFACTURE
    for count, line in enumerate(lines, 1):
        row: list[str | float] = [count, line.kind, line.quantity, line.what, line.size]
        row += [*line.supplied, " ".join(line.numbers), line.revision, line.mass, line.file, note]
        yield row
