"""`bom.xlsx`: what to order, cut and pay, with live quantities and totals."""

import datetime
import io
from pathlib import Path

import xlsxwriter

from cadparts.export.pack import Pack
from cadparts.export.workbook import cost_sheets, part_sheets, stock_sheets
from cadparts.export.workbook.table import Book

_SHEETS = (
    "Summary",
    "Indented BOM",
    "Flat BOM",
    "Cut list",
    "Bars",
    "Plates",
    "Sheets",
    "Bought",
    "Cost",
    "Prices",
    "Fewer plates",
)


def write_workbook(pack: Pack, folder: Path) -> None:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        created = datetime.datetime.combine(pack.date, datetime.time())
        workbook.set_properties({"title": pack.title, "created": created})
        book = Book(workbook, pack, _SHEETS)
        quantity = part_sheets.indented(book)
        mass = part_sheets.flat(book, quantity)
        part_sheets.bought(book, quantity)
        stock_sheets.cut_list(book, quantity)
        stock_sheets.bars(book)
        stock_sheets.plates(book, quantity)
        stock_sheets.sheets(book)
        stock_sheets.fewer_plates(book)
        cost_sheets.summary(book, mass, cost_sheets.lines(book, quantity))
    (folder / "bom.xlsx").write_bytes(content.getvalue())
