"""The index, at the front of the PDF: each drawing, and each step of assembly, with its page."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from cadparts.export.drawing.layout import A3, Sheet
from cadparts.export.drawing.marks import Figure
from cadparts.export.drawing.sheets.title_block import Drawing
from cadparts.export.drawing.tables import table
from cadparts.export.pack import Pack

_HEADER = "Number", "Title", "Type", "Rev.", "Sheets", "Page"
_MARGINS, _LAST_ROW = 6, 13  # mm; the second is for a column's title as well


def index_of(pack: Pack, drawings: Sequence[Drawing]) -> list[Sheet]:
    """The `drawings` follow it in this order, and have been framed."""
    own = 0
    while True:
        number = f"{pack.model.machine.prefix}-INDEX"
        index = Drawing(pack, number, "Index of drawings", "Index", 1, pack.model.mass, "", "", "")
        index.waiting = _table(drawings, own + 1, index.corner())
        sheets = index.framed()
        if len(sheets) <= own:
            return sheets
        own += max(len(sheets) - own, 1)


def _table(drawings: Sequence[Drawing], page: int, corner: complex) -> list[Figure]:
    """In two columns, of which the second stops above the title block, of size `corner`."""
    rows: list[tuple[str, ...]] = []
    for drawing in drawings:
        rows += _rows(drawing, page)
        page += len(drawing.sheets)
    title, room = "Index of drawings", A3.frame.size.imag - _MARGINS
    heights = room - _LAST_ROW, room - _LAST_ROW - corner.imag
    pieces = table(title, _HEADER, rows, heights=heights)
    fits = all(each.box.size.imag < room for each in pieces)
    return pieces if fits else table(title, _HEADER, rows)


def _rows(drawing: Drawing, page: int) -> Iterator[tuple[str, ...]]:
    """Sheets with a title of their own have a row of their own."""
    total = len(drawing.sheets)
    for heading, same in groupby(range(total), drawing.heading):
        first, *others = same
        which = f"{first + 1}" + (f"-{others[-1] + 1}" if others else "") + f" of {total}"
        sheets = str(total) if len(others) + 1 == total else which
        kind = heading.document_type.removesuffix(" drawing")
        yield drawing.number, heading.title, kind, drawing.revision, sheets, str(page + first)
