"""What each chapter of the manual is written from."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cached_property

from cadparts.export.manual.pictures import Scene
from cadparts.export.pack import Pack
from cadparts.export.report.document import Block
from cadparts.machine.body import Piece
from cadparts.machine.numbering import Item, WeldedItem
from cadparts.machine.rating_plate import RatingPlate
from cadparts.sizing.manual import Manual, in_units


@dataclass(frozen=True)
class Book:
    """The chapters add to its `pictures`, by file name."""

    pack: Pack
    stated: Manual
    pictures: dict[str, bytes] = field(default_factory=dict)

    def say(self, value: float, unit: str) -> str:
        return in_units(self.pack.model.shop, value, unit)

    @cached_property
    def plates(self) -> list[Item]:
        return [item for item in self.pack.model.items if isinstance(item.part, RatingPlate)]

    @cached_property
    def scene(self) -> Scene:
        return Scene(self.pack.placed)

    def named(self, roles: Sequence[str]) -> list[Item | WeldedItem]:
        """What fills any of these roles, in which `*` stands for any text."""
        every: list[Item | WeldedItem] = [*self.pack.model.weldments, *self.pack.model.items]
        return [each for each in every if _matches(each.roles, roles)]

    def pieces(self, roles: Sequence[str]) -> list[Piece]:
        every = self.pack.model.numbering.roles.pieces
        return [piece for piece, role in every.items() if _matches([role], roles)]


def _matches(ids: Sequence[str], roles: Sequence[str]) -> bool:
    return any(fnmatchcase(id, role) for id in ids for role in roles)


def steps(lines: Iterable[str]) -> Block:
    return {"kind": "steps", "lines": list(lines)}


def warning(text: str) -> Block:
    return {"kind": "warning", "text": text}


def sheet(
    columns: Sequence[tuple[str, float]], rows: Iterable[Sequence[str]], *, to_fill: bool = False
) -> Block:
    """A table whose `columns` each have a heading and a share of the width."""
    return {
        "kind": "sheet",
        "header": [title for title, _ in columns],
        "shares": [share for _, share in columns],
        "rows": [[str(cell) for cell in row] for row in rows],
        "to-fill": to_fill,
    }
