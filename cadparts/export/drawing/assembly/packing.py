"""A stage's figures on as few sheets as will hold them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

from cadparts.errors import DesignError
from cadparts.export.drawing.layout import A3
from cadparts.export.drawing.marks import Box

MOST_BALLOONS = 22
HEADING = 9.0  # mm kept clear across the top
_GAP = 5.0
_ROOM = A3.frame.grown(-3)._replace(top=A3.frame.top - 3 - HEADING)


class Block(NamedTuple):
    """Tables keep to the right, and views to the left."""

    size: complex
    balloons: int = 0
    is_table: bool = False


@dataclass
class _Page:
    taken: list[Box]
    balloons: int = 0
    places: dict[int, Box] = field(default_factory=dict)

    def place(self, block: Block) -> Box | None:
        if self.balloons and self.balloons + block.balloons > MOST_BALLOONS:
            return None
        width, height = block.size.real, block.size.imag
        lefts = {_ROOM.left, _ROOM.right - width}
        lefts |= {x for box in self.taken for x in (box.right + _GAP, box.left - _GAP - width)}
        tops = {_ROOM.top, *(box.bottom - _GAP for box in self.taken)}
        fitting = (
            Box(left, top - height, left + width, top)
            for left, top in product(lefts, tops)
            if _ROOM.left - 1e-6 <= left <= _ROOM.right - width + 1e-6
            and _ROOM.bottom + height <= top <= _ROOM.top
        )
        order: Callable[[Box], tuple[float, float]] = (
            (lambda box: (-round(box.right), -box.top))
            if block.is_table
            else (lambda box: (-box.top, box.left))
        )
        for box in sorted(fitting, key=order):
            if not any(map(box.grown(_GAP - 0.01).meets, self.taken)):
                return box
        return None


def packed(blocks: Sequence[Block], corner: complex) -> list[dict[int, Box]]:
    """For each sheet, the box of each block that is on it. `corner` is the title block's size."""
    frame, pages = A3.frame, list[_Page]()
    title = Box(frame.right - corner.real, frame.bottom, frame.right, frame.bottom + corner.imag)
    for index, block in enumerate(blocks):
        for page in (*pages, _Page([title])):
            if box := page.place(block):
                break
        else:
            raise DesignError("one of its views or notes is too large for a sheet")
        pages += [] if page.places else [page]
        page.taken.append(box)
        page.places[index], page.balloons = box, page.balloons + block.balloons
    return [page.places for page in pages]
