"""Datums (ISO 5459) and tolerance frames (ISO 1101). Their symbols are strokes, not letters."""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

from cadparts.export.drawing.marks import Box, Circle, Plain, Stroke, arrowhead, centred, width_of

LAYER = "GEOMETRIC"
ROW = 5.0  # the height of a frame, and the side of a datum's box
DATUM_REACH = 9.5  # from the foot of its triangle to the far side of its box
_ROUND_ZONES = ("coaxiality", "position")
_SLANT = cmath.rect(1, math.radians(55))
# About the middle of the first cell: polylines, and the radii of circles.
_SYMBOLS: dict[str, tuple[Sequence[Sequence[complex]], Sequence[float]]] = {
    "straightness": ([(-1.8, 1.8)], ()),
    "flatness": ([(-2 - 1j, 1 - 1j, 2 + 1j, -1 + 1j, -2 - 1j)], ()),
    "parallelism": ([(-1.7 - 1.6j, -0.1 + 1.6j), (0.1 - 1.6j, 1.7 + 1.6j)], ()),
    "perpendicularity": ([(-1.8 - 1.5j, 1.8 - 1.5j), (-1.5j, 1.7j)], ()),
    "position": ([(-1.9, 1.9), (-1.9j, 1.9j)], (1.2,)),
    "coaxiality": ([], (0.9, 1.7)),
    "symmetry": ([(-1.9, 1.9), (-1.1 + 1j, 1.1 + 1j), (-1.1 - 1j, 1.1 - 1j)], ()),
    "run-out": ([(-2.1 * _SLANT, 2.1 * _SLANT)], ()),
}


class Tolerance(NamedTuple):
    """One frame. `kind` names its symbol, such as "run-out". `datums` are as in ("A-B", "C")."""

    kind: str
    value: float
    datums: Sequence[str] = ()

    @property
    def cells(self) -> list[str]:
        return ["Ø" * (self.kind in _ROUND_ZONES) + f"{self.value:g}", *self.datums]

    @property
    def width(self) -> float:
        return ROW + sum(map(_cell_width, self.cells))


class Gauging(NamedTuple):
    """What a call-out adds to its words: frames, and the letter if its feature is a datum.

    On a diameter's call-out the datum is its axis.
    """

    tolerances: Sequence[Tolerance] = ()
    datum: str = ""


UNGAUGED = Gauging()


def _cell_width(words: str) -> float:
    return max(width_of(words) + 2, ROW)


def frame_marks(tolerance: Tolerance, top_left: complex) -> list[Plain]:
    box = Box.around([top_left, top_left + complex(tolerance.width, -ROW)])
    middle = top_left + ROW * (0.5 - 0.5j)
    lines, radii = _SYMBOLS[tolerance.kind]
    marks: list[Plain] = [Stroke(box.outline, LAYER)]
    marks += [Stroke([middle + point for point in line], LAYER) for line in lines]
    marks += [Circle(middle, radius, LAYER) for radius in radii]
    if tolerance.kind == "run-out":
        marks.append(arrowhead(middle + 2.1 * _SLANT, _SLANT, LAYER))
    wall = top_left + ROW
    for words in tolerance.cells:
        width = _cell_width(words)
        marks.append(Stroke([wall, wall - ROW * 1j], LAYER))
        marks.append(centred(words, wall + complex(width, -ROW) / 2, LAYER))
        wall += width
    return marks


def datum_marks(letter: str, foot: complex, outward: complex, stalk: float = 0) -> list[Plain]:
    """A triangle that stands on `foot`, and its boxed letter, `stalk` further off than usual."""
    middle = foot + outward * (DATUM_REACH - ROW / 2 + stalk)
    rim = middle - outward * ROW / 2 / max(abs(outward.real), abs(outward.imag))
    triangle = [foot + outward * corner for corner in (1.3j, -1.3j, 2.2)]
    return [
        Stroke(triangle, LAYER, filled=True),
        Stroke([foot, rim], LAYER),
        Stroke(Box.around([middle]).grown(ROW / 2).outline, LAYER),
        centred(letter, middle, LAYER),
    ]
