"""The index, at the front of the PDF: each drawing, and each step of assembly, with its page."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from cadparts.export.drawing.layout import Sheet
from cadparts.export.drawing.marks import Figure
from cadparts.export.drawing.sheets.title_block import Drawing
from cadparts.export.drawing.tables import table
from cadparts.export.pack import Pack

_HEADER = "Number", "Title", "Type", "Rev.", "Sheets", "Page"


def index_of(pack: Pack, drawings: Sequence[Drawing]) -> list[Sheet]:
    """The `drawings` follow it in this order, and have been framed."""
    own = 0
    while True:
        number = f"{pack.model.machine.prefix}-INDEX"
        index = Drawing(pack, number, "Index of drawings", "Index", 1, pack.model.mass, "", "", "")
        index.waiting = _table(drawings, own + 1)
        sheets = index.framed()
        if len(sheets) <= own:
            return sheets
        own += max(len(sheets) - own, 1)


def _table(drawings: Sequence[Drawing], page: int) -> list[Figure]:
    rows: list[tuple[str, ...]] = []
    for drawing in drawings:
        rows += _rows(drawing, page)
        page += len(drawing.sheets)
    return table("Index of drawings", _HEADER, rows)


def _rows(drawing: Drawing, page: int) -> Iterator[tuple[str, ...]]:
    """Sheets with a title of their own have a row of their own."""
    total = len(drawing.sheets)
    for heading, same in groupby(range(total), drawing.heading):
        first, *others = same
        which = f"{first + 1}" + (f"-{others[-1] + 1}" if others else "") + f" of {total}"
        sheets = str(total) if len(others) + 1 == total else which
        kind = heading.document_type.removesuffix(" drawing")
        yield drawing.number, heading.title, kind, drawing.revision, sheets, str(page + first)
