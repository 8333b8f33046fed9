"""Tables and numbered notes. Long words wrap; a long table comes in several pieces."""

import textwrap
from collections.abc import Iterable, Sequence
from itertools import accumulate

from cadparts.export.drawing.marks import (
    LINE_PITCH,
    TEXT_HEIGHT,
    Box,
    Figure,
    Stroke,
    Text,
    width_of,
)

WIDTH = 180.0  # that of the title block
_TALLEST = 200.0
_PADDING = 1.2


def wrapped(words: str, width: float, height: float = TEXT_HEIGHT) -> list[str]:
    """In lines that fit a cell of that width."""
    printable = "".join(letter if letter.isprintable() else " " for letter in words)
    room = int((width - 2 * _PADDING) / width_of("x", height) + 1e-6)
    return textwrap.wrap(printable, max(room, 1), break_on_hyphens=False) or [""]


def lettered(lines: Sequence[str], top_left: complex, height: float = TEXT_HEIGHT) -> list[Text]:
    pitch = LINE_PITCH * height / TEXT_HEIGHT
    first = top_left + complex(_PADDING, -_PADDING - height)
    rows = enumerate(lines)
    return [Text(line, first - 1j * pitch * row, "TABLES", height) for row, line in rows if line]


def table(
    title: str,
    header: Sequence[str],
    rows: Iterable[Sequence[str]],
    ruled: bool = True,
    width: float = WIDTH,
    heights: Sequence[float] = (_TALLEST,),
) -> list[Figure]:
    """Columns are as wide as their words, until the widest have to wrap. No rows, no table.

    Its pieces take the `heights` in turn: each ends with the row that passes its height.
    """
    listed = list(rows)
    if not listed:
        return []
    columns = zip(*([header] if header else []), *listed, strict=True)
    widths = [min(max(map(width_of, column)) + 2 * _PADDING, width) for column in columns]
    while sum(widths) > width:
        widths[widths.index(max(widths))] -= 0.5
    edges = list(accumulate(widths, initial=0.0))

    def add_row(figure: Figure, cells: Sequence[str], top: float) -> float:
        lines = [wrapped(cell, room) for cell, room in zip(cells, widths, strict=True)]
        bottom = top - max(map(len, lines)) * LINE_PITCH - (0.9 if ruled else 0.3)
        for left, each in zip(edges, lines, strict=False):
            figure.add(*lettered(each, complex(left, top)))
        if ruled:
            figure.add(Stroke([bottom * 1j, edges[-1] + bottom * 1j], "TABLES"))
        return bottom

    pieces: list[Figure] = []
    while listed:
        figure = Figure()
        figure.add(Text(title + (", continued" if pieces else ""), 1.5j, "TABLES", 3))
        bottom = add_row(figure, header, 0) if header else 0
        while listed and bottom > -heights[len(pieces) % len(heights)]:
            bottom = add_row(figure, listed.pop(0), bottom)
        if ruled:
            figure.add(Stroke(Box(0, bottom, edges[-1], 0).outline, "TABLES"))
            figure.add(*(Stroke([x + 0j, complex(x, bottom)], "TABLES") for x in edges[1:-1]))
        pieces.append(figure)
    return pieces


def numbered(title: str, notes: Iterable[str], width: float = WIDTH) -> list[Figure]:
    rows = [(f"{number}.", note) for number, note in enumerate(notes, 1)]
    return table(title, (), rows, ruled=False, width=width)
