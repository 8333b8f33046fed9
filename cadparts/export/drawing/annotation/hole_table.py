"""Many holes: a tag beside each, and a table of their places."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from cadparts.export.drawing.annotation.details import Details, Tag
from cadparts.export.drawing.marks import Figure, tidy, width_of
from cadparts.export.drawing.tables import WIDTH, table
from cadparts.fabrication.precision import Precision

_COLUMNS = "X", "Y", "Size"
_SHORT = 6  # rows, beyond which the table is folded into columns


class Listed(NamedTuple):
    """A hole in a view's projection. `size` is a word or two, such as `Ø11` or `M8`."""

    centre: complex
    radius: float
    size: str


def hole_table(
    details: Details,
    holes: Sequence[Listed],
    precision: Precision,
    first: int = 1,
    name: str = "Hole",
) -> list[Figure]:
    """They are tagged H1, H2 and so on, by `name`, and measured from the view's datum."""
    offsets = [hole.centre - details.datum for hole in holes]
    ahead = complex(
        -1 if max(each.real for each in offsets) < 0.005 else 1,
        -1 if max(each.imag for each in offsets) < 0.005 else 1,
    )
    ahead = details.table_axes = details.table_axes or ahead
    header = name, *_COLUMNS
    rows: list[tuple[str, ...]] = []
    order = sorted(holes, key=lambda h: (h.radius, h.size, tidy(h.centre).real, h.centre.imag))
    for number, hole in enumerate(order, first):
        at = hole.centre - details.datum
        x, y = map(precision.figure, (at.real * ahead.real, at.imag * ahead.imag))
        rows.append((f"{name[0]}{number}", x, y, hole.size))
        details.tags.append(Tag(hole.centre, hole.radius, f"{name[0]}{number}"))
        if hole.radius:
            details.mark_centre(hole.centre, hole.radius)
    width = sum(max(map(width_of, column)) + 2.5 for column in zip(header, *rows, strict=True))
    across = max(min(int(WIDTH / width), math.ceil(len(rows) / _SHORT)), 1)
    down = math.ceil(len(rows) / across)
    rows += [("",) * len(header)] * (across * down - len(rows))
    folded = [[cell for row in rows[n::down] for cell in row] for n in range(down)]
    return table(f"{name}s, from the 0 along X and Y", header * across, folded)
