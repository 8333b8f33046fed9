"""A DXF for each nested sheet: the cut paths, and the sheet's edge on a layer of its own.

A cutting program must find no lettering in them, so their labelled maps are a PDF beside them.
"""

from pathlib import Path

from cadparts.export.dxf_file import CUT, add_contours, dxf_bytes, new_document
from cadparts.export.pack import Pack, nest_file
from cadparts.export.papers import nest_maps
from cadparts.fabrication.nesting.nests import Nest
from cadparts.inputs.shop import Shop
from cadparts.parts.shapes.contours import Loop

SHEET = "SHEET"
_GREY = 8


def write(pack: Pack, folder: Path) -> None:
    for nest in pack.nests:
        path = folder / nest_file(nest)
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(_drawn(nest, pack.model.shop))
    nest_maps.write(pack, folder)


def _drawn(nest: Nest, shop: Shop) -> bytes:
    document, length, width = new_document(shop.dxf_version), nest.sheet.length, nest.sheet.width
    document.layers.add(SHEET, color=_GREY)
    space = document.modelspace()
    edge = Loop(((0, 0, 0), (length, 0, 0), (length, width, 0), (0, width, 0)))
    add_contours(space, [edge], SHEET)
    for each in nest.layout:
        # Holes first: a program that cuts in file order must not free the blank before them.
        paths = reversed(nest.blanks[each.outline.number].paths)
        add_contours(space, (path.moved((each.x, each.y), each.angle) for path in paths), CUT)
    space.reset_extents((0, 0, 0), (length, width, 0))
    document.set_modelspace_vport(1.1 * length, (length / 2, width / 2))
    return dxf_bytes(document)
