"""A worksheet as one titled table, set up for the screen and for A4."""

import textwrap
from collections.abc import Sequence
from typing import Any, NamedTuple

import xlsxwriter
from xlsxwriter.utility import quote_sheetname, xl_col_to_name

from cadparts.export.pack import Pack
from cadparts.export.wording import NOT_FOR_MANUFACTURE

TEXT, WHOLE, TENTHS, MASS, MONEY = "@", "0", "0.0", "0.000", "#,##0.00"

_HEADER_ROW = 4  # as the spreadsheet counts
_LINE = 12  # points
_INK, _RED = "#1F3A5F", "#B3261E"
_PLAIN = {"font_name": "Arial", "font_size": 9, "valign": "vcenter"}
_LOOKS: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 13, "font_color": _INK},
    "subtitle": {},
    "failed": {"bold": True, "font_color": "#FFFFFF", "bg_color": _RED},
    "note": {"font_color": "#555555", "text_wrap": True, "valign": "top"},
    "header": {"bold": True, "font_color": "#FFFFFF", "bg_color": _INK, "text_wrap": True},
    "row": {"bottom": 1, "bottom_color": "#D5D9DE"},
    "group": {"bold": True, "bg_color": "#E8EDF3"},
    "total": {"bold": True, "top": 1, "bg_color": "#E8EDF3"},
    "input": {
        "font_color": "#0B4FC4",
        "bg_color": "#FFF9E0",
        "border": 1,
        "border_color": "#D5D9DE",
    },
}


class Column(NamedTuple):
    """`width` is in characters."""

    title: str
    width: float
    number_format: str = TEXT


class Formula(NamedTuple):
    """`{key}` stands for that column's cell in the same row.

    The `result` is stored with it, since viewers and LibreOffice show that without recalculating.
    """

    text: str
    result: float | str


Cell = str | float | Formula


class Book:
    """The workbook of a pack. Its sheets are named in advance, to be filled in any order."""

    def __init__(self, workbook: xlsxwriter.Workbook, pack: Pack, sheets: Sequence[str]) -> None:
        self.workbook, self.pack = workbook, pack
        self.sheets = {name: workbook.add_worksheet(name) for name in sheets}

    @property
    def for_batch(self) -> str:
        batch = self.pack.model.shop.batch
        return f"For a batch of {batch} machines." if batch > 1 else "For one machine."

    def style(self, look: str, **more: Any) -> Any:
        return self.workbook.add_format(_PLAIN | _LOOKS[look] | more)


class Table:
    """Text is always written as text, so nothing that a user names can run as a formula."""

    def __init__(self, book: Book, name: str, note: str, /, **columns: Column) -> None:
        self.book, self.sheet, self.columns = book, book.sheets[name], columns
        self._letters = {key: xl_col_to_name(index) for index, key in enumerate(columns)}
        self._prefix = f"{quote_sheetname(name)}!"
        self._row = self._last_listed = _HEADER_ROW
        self._write_head(name, note)
        self._set_up_page()

    def add(self, look: str = "row", /, **cells: Cell) -> None:
        """The next row. A total stays out of the ranges that `column` gives."""
        self._row += 1
        if look != "total":
            self._last_listed = self._row
        for key in self.columns:
            self.put(key, cells.get(key, ""), look)
        texts = ((cell, self.columns[key]) for key, cell in cells.items() if isinstance(cell, str))
        lines = max((_lines(text, column.width) for text, column in texts), default=1)
        self.sheet.set_row(self._row - 1, _LINE * lines + 4)

    def put(self, key: str, cell: Cell, look: str, **more: Any) -> None:
        """Write one cell of the latest row, perhaps over again."""
        column, here = self.columns[key], f"{self._letters[key]}{self._row}"
        shown = column.number_format
        if shown == TEXT and isinstance(cell, Formula):
            shown = "General"  # Excel shows the source of a formula that is edited in a text cell
        style = self.book.style(look, **({"num_format": shown} | _alignment(column) | more))
        if isinstance(cell, Formula):
            row = {key: f"{letter}{self._row}" for key, letter in self._letters.items()}
            self.sheet.write_formula(here, f"={cell.text.format(**row)}", style, cell.result)
        elif cell == "":
            self.sheet.write_blank(here, None, style)
        elif isinstance(cell, str) and cell.startswith("<r>") and cell.endswith("</r>"):
            # As a plain string, XlsxWriter would copy it into the file as XML.
            self.sheet.write_rich_string(here, cell[:1], cell[1:2], cell[2:], style)
        elif isinstance(cell, str):
            self.sheet.write_string(here, cell, style)
        else:
            self.sheet.write_number(here, cell, style)

    def cell(self, key: str) -> str:
        """The address of a cell in the latest row."""
        return f"{self._prefix}${self._letters[key]}${self._row}"

    def column(self, key: str) -> str:
        """The range of a column so far. It starts at the header, so it is never empty."""
        letter = self._letters[key]
        return f"{self._prefix}${letter}${_HEADER_ROW}:${letter}${self._last_listed}"

    def sum(self, key: str, result: float) -> Formula:
        return Formula(f"SUM({self.column(key)})", result)

    def allow_filter(self) -> None:
        self.sheet.autofilter(_HEADER_ROW - 1, 0, self._last_listed - 1, len(self.columns) - 1)

    def flag(self, key: str, words: str) -> None:
        """Show in red the cells of a column for as long as they start with these words."""
        letter = self._letters[key]
        red = self.book.workbook.add_format({"font_color": _RED, "bg_color": "#FBE3E1", "bold": 1})
        rule = {"type": "text", "criteria": "begins with", "value": words, "format": red}
        self.sheet.conditional_format(f"{letter}{_HEADER_ROW}:{letter}{self._row}", rule)

    @property
    def _width(self) -> float:
        return sum(column.width for column in self.columns.values())

    def _write_head(self, name: str, note: str) -> None:
        pack, sheet = self.book.pack, self.sheet
        subject = f"{pack.number} {pack.title}, {pack.date.isoformat()}"
        failed = f"{NOT_FOR_MANUFACTURE}: this design fails its checks. {subject}"
        second = (subject, "subtitle") if pack.passed else (failed, "failed")
        for row, (text, look) in enumerate([(name, "title"), second, (note, "note")]):
            style = self.book.style(look, text_wrap=True)
            sheet.merge_range(row, 0, row, len(self.columns) - 1, "", style)
            sheet.write_string(row, 0, text, style)
            sheet.set_row(row, _LINE * _lines(text, self._width) + (4 if row else 10))
        sheet.set_row(_HEADER_ROW - 1, 27)
        for index, column in enumerate(self.columns.values()):
            sheet.set_column(index, index, column.width)
            style = self.book.style("header", **_alignment(column))
            sheet.write_string(_HEADER_ROW - 1, index, column.title, style)

    def _set_up_page(self) -> None:
        sheet = self.sheet
        sheet.freeze_panes(_HEADER_ROW, 0)
        sheet.hide_gridlines(2)
        sheet.ignore_errors({"number_stored_as_text": "A1:Z10000"})
        sheet.set_paper(9)  # A4
        if self._width > 100:
            sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(0, _HEADER_ROW - 1)
        sheet.set_margins(left=0.5, right=0.5, top=0.5, bottom=0.7)
        sheet.set_footer('&L&"Arial"&8&F: &A&R&"Arial"&8Page &P of &N')


def _lines(text: str, width: float) -> int:
    """How many a text wraps to. Not every spreadsheet fits a row's height by itself."""
    letters = int(1.1 * width)  # widths count the digits of a larger font
    return sum(len(textwrap.wrap(line, letters)) or 1 for line in text.split("\n"))


def _alignment(column: Column) -> dict[str, Any]:
    if column.number_format == TEXT:
        return {"align": "left", "indent": 1, "text_wrap": True}
    return {"align": "right"}
