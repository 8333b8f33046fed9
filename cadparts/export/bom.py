"""The bill of materials: `bom.csv`, with a row for each part number, and the workbook."""

from collections.abc import Iterator
from pathlib import Path

from cadparts.export.csv_file import write_rows
from cadparts.export.pack import Pack
from cadparts.export.wording import NOT_FOR_MANUFACTURE
from cadparts.export.workbook import write_workbook
from cadparts.fabrication.parts_list import (
    assemblies,
    length_and_width,
    listed,
    loose_parts,
    material,
    ordered_as,
)
from cadparts.parts.kinds.operations import operations

_HEADER = (
    "number",
    "name",
    "quantity",
    "kind",
    "material",
    "stock or order",
    "length [mm]",
    "width [mm]",
    "mass each [kg]",
    "mass [kg]",
    "used in",
    "note",
    "operations",
    "revision",
    "batch quantity",
)


def write(pack: Pack, folder: Path) -> None:
    write_csv(pack, folder)
    write_workbook(pack, folder)


def write_csv(pack: Pack, folder: Path) -> None:
    write_rows(folder / "bom.csv", [_HEADER, *_rows(pack)], pack.model.shop.csv_dialect)


def _rows(pack: Pack) -> Iterator[list[str | float]]:
    users = {each.welded.number: each.parts for each in assemblies(pack.model)}
    users[pack.number] = loose_parts(pack.model)
    for item in listed(pack.model):
        row: list[str | float] = [item.number, item.name, item.quantity, item.kind]
        row += [material(item), ordered_as(item), *length_and_width(item)]
        row += [item.mass, item.mass * item.quantity]
        row += [" ".join(number for number, parts in users.items() if item in parts)]
        row += ["" if pack.passed else NOT_FOR_MANUFACTURE]
        yield [
            *row,
            " ".join(operations(item.part, pack.model.shop)),
            pack.revision_of(item.number),
            item.quantity * pack.model.shop.batch,
        ]
