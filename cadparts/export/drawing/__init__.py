"""Drawings of each made part, each weldment and the machine: a DXF each, and one PDF of all."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from pathlib import Path

from cadparts.export.drawing.assembly.stage_sheets import add_stage_sheets
from cadparts.export.drawing.dxf import write_dxf
from cadparts.export.drawing.layout import Sheet
from cadparts.export.drawing.pdf import write_pdf
from cadparts.export.drawing.sheets.arrangement import general_arrangement
from cadparts.export.drawing.sheets.index import index_of
from cadparts.export.drawing.sheets.part_sheet import part_drawing
from cadparts.export.drawing.sheets.title_block import Drawing
from cadparts.export.drawing.sheets.weldment_sheet import weldment_drawing
from cadparts.export.pack import Pack
from cadparts.fabrication.parts_list import assemblies
from cadparts.parts.kinds.part import Part


def write(pack: Pack, folder: Path) -> None:
    (folder / "drawings").mkdir(exist_ok=True)
    drawings, bookmarked = list(_drawings(pack)), []
    for drawing in drawings:
        sheets = drawing.framed()
        write_dxf(sheets, folder / "drawings" / f"{drawing.number}.dxf")
        for index, sheet in enumerate(sheets):
            which = f", sheet {index + 1}" if len(sheets) > 1 else ""
            bookmarked.append((f"{drawing.number} {drawing.heading(index).title}{which}", sheet))
    front = _indexed(pack, drawings)
    named = [("Index" + f", sheet {n}" * (n > 1), sheet) for n, sheet in enumerate(front, 1)]
    write_pdf(pack.marked(f"{pack.title}: drawings"), named + bookmarked, folder / "drawings.pdf")


def pages(pack: Pack) -> dict[str, int]:
    """By its number, the page of drawings.pdf on which each drawing starts, counting from 1.

    Ask once they are written: until then, all of them must be drawn to find out.
    """
    if not pack.drawing_pages:
        drawings = list(_drawings(pack))
        for drawing in drawings:
            drawing.framed()
        _indexed(pack, drawings)
    return pack.drawing_pages


def _indexed(pack: Pack, drawings: Sequence[Drawing]) -> list[Sheet]:
    front = index_of(pack, drawings)
    starts = accumulate((len(each.sheets) for each in drawings), initial=len(front) + 1)
    pack.drawing_pages.update(zip((each.number for each in drawings), starts, strict=False))
    return front


def _drawings(pack: Pack) -> Iterator[Drawing]:
    """The machine, then each weldment followed by its parts, then the loose parts."""
    yield add_stage_sheets(general_arrangement(pack))
    waiting = {
        item: item.part
        for item in pack.model.items
        if isinstance(item.part, Part) and "drawing" in pack.files(item)
    }
    for assembly in assemblies(pack.model):
        yield weldment_drawing(pack, assembly)
        for item in assembly.parts:
            if item in waiting:
                yield part_drawing(pack, item, waiting.pop(item))
    for item, part in waiting.items():
        yield part_drawing(pack, item, part)
