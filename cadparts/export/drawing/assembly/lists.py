"""A stage's parts list, with an item number for each line, and its table of fits."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from cadparts.export.drawing.assembly.fits import Fit
from cadparts.export.drawing.marks import Figure
from cadparts.export.drawing.tables import table
from cadparts.fabrication.fixings import is_fixing, torque
from cadparts.machine.assembling.stages import Stage, Unit
from cadparts.machine.body import Piece
from cadparts.machine.numbering import Item, WeldedItem
from cadparts.parts.kinds.part import Bought

_POUND_FOOT = 1.35582  # N·m


class Line(NamedTuple):
    """`pieces` are empty for a supply, which is not drawn."""

    tag: str
    quantity: str
    number: str
    name: str
    pieces: list[Piece]
    tightening: str = ""
    is_whole: bool = False  # a weldment or a sub-assembly


def tightening(part: object, inch: bool) -> str:
    """`class 8.8, 52 N·m`"""
    if not isinstance(part, Bought) or not (moment := torque(part)):
        return ""
    beside = f" ({moment / _POUND_FOOT:.0f} lbf·ft)" if inch else ""
    return f"class {part.property_class}, {moment:.0f} N·m{beside}"


def lines_of(stage: Stage, numbers: Mapping[Stage, int], inch: bool) -> list[Line]:
    """Sub-assemblies, weldments, parts, fixings and supplies."""
    lines: list[Line] = []
    for each in stage.joined:
        pieces = [p for p in _in_order(each) if p.part.kind != "host"]
        step = f"Step {numbers[each]}"
        lines.append(Line(str(len(lines) + 1), "all", step, each.title, pieces, is_whole=True))
    alike: dict[Item | WeldedItem, list[Unit]] = {}
    for unit in stage.units:
        if not unit.is_host:
            alike.setdefault(unit.entry, []).append(unit)
    for entry in sorted(alike, key=lambda entry: isinstance(entry, Item) and is_fixing(entry)):
        pieces = [piece for unit in alike[entry] for piece in unit.pieces]
        start = str(len(lines) + 1), str(len(alike[entry])), entry.number
        if isinstance(entry, Item):
            lines.append(Line(*start, entry.name, pieces, tightening(entry.part, inch)))
        else:
            lines.append(Line(*start, f"{entry.name}, welded", pieces, is_whole=True))
    supplies = Counter[Item]()
    for item, count in stage.supplies:
        supplies[item] += count
    return lines + [Line("-", str(n), item.number, item.name, []) for item, n in supplies.items()]


def _in_order(stage: Stage) -> list[Piece]:
    earlier = [piece for each in stage.earlier for piece in _in_order(each)]
    return earlier + [piece for unit in stage.units for piece in unit.pieces]


def parts_list(lines: Iterable[Line]) -> list[Figure]:
    rows = [(*line[:4], line.tightening) for line in lines]
    width = 5 if any(row[4] for row in rows) else 4
    header = "Item", "Qty", "Number", "Name", "Grade and torque"
    return table("Parts list", header[:width], [row[:width] for row in rows])


def fits_table(fits: Iterable[tuple[str, Fit]], lines: Iterable[Line]) -> list[Figure]:
    """Each fit comes with the letter of its section."""
    tags = {piece: f" ({line.tag})" for line in lines if not line.is_whole for piece in line.pieces}
    rows = dict.fromkeys(
        (letter, *(p.part.name + tags.get(p, "") for p in fit[:2]), fit.size, fit.play)
        for letter, fit in fits
    )
    return table("Fits, on the diameter", ("At", "Part", "Goes in", "Size", "Limits"), rows)
