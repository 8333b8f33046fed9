"""What a sheet is made of. A point is a complex number, in mm on the paper, with y upwards."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

TEXT_HEIGHT = 2.5  # of capitals; the least that ISO 3098 allows
LINE_PITCH = 4.2
# All lettering is one monospaced font, narrowed, so that its width is known without measuring.
FONT = "DejaVu Sans Mono"
NARROWING = 0.82
EM_PER_HEIGHT = 1 / 0.729
ADVANCE = 0.602 * EM_PER_HEIGHT * NARROWING


class Pen(NamedTuple):
    width: float
    dashes: tuple[float, ...] = ()


PENS = {
    "FRAME": Pen(0.5),
    "OUTLINE": Pen(0.35),
    "PICTURE": Pen(0.25),
    "HIDDEN": Pen(0.18, (2, 0.8)),
    "CENTRE": Pen(0.13, (6, 0.8, 0.6, 0.8)),
    "HATCH": Pen(0.13),
    "DIMENSIONS": Pen(0.13),
    "NOTES": Pen(0.18),
    "GEOMETRIC": Pen(0.18),
    "BALLOONS": Pen(0.18),
    "WELDS": Pen(0.25),
    "RUNS": Pen(0.9),
    "HIDDEN_RUNS": Pen(0.5, (1, 0.9)),
    "TABLES": Pen(0.18),
    "WARNING": Pen(0.7),
}


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[complex]) -> "Box":
        listed = list(points)
        xs, ys = [point.real for point in listed], [point.imag for point in listed]
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def low(self) -> complex:
        return complex(self.left, self.bottom)

    @property
    def high(self) -> complex:
        return complex(self.right, self.top)

    @property
    def size(self) -> complex:
        return self.high - self.low

    @property
    def outline(self) -> list[complex]:
        corners = complex(self.right, self.bottom), self.high, complex(self.left, self.top)
        return [self.low, *corners, self.low]

    def moved(self, by: complex) -> "Box":
        x, y = by.real, by.imag
        return Box(self.left + x, self.bottom + y, self.right + x, self.top + y)

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def meets(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.bottom < other.top and other.bottom < self.top

    def holds(self, other: "Box") -> bool:
        across = self.left - 1e-6 <= other.left and other.right <= self.right + 1e-6
        return across and self.bottom - 1e-6 <= other.bottom and other.top <= self.top + 1e-6


def enclosing(boxes: Iterable[Box]) -> Box:
    lefts, bottoms, rights, tops = zip(*boxes, strict=True)
    return Box(min(lefts), min(bottoms), max(rights), max(tops))


@dataclass(frozen=True)
class Stroke:
    """A polyline. A span with a bulge is an arc: the tangent of a quarter of its angle."""

    points: Sequence[complex]
    layer: str
    bulges: Sequence[float] = ()
    filled: bool = False

    @property
    def box(self) -> Box:
        return Box.around(self.points)


@dataclass(frozen=True)
class Circle:
    centre: complex
    radius: float
    layer: str

    @property
    def box(self) -> Box:
        return Box.around([self.centre]).grown(self.radius)


@dataclass(frozen=True)
class Text:
    """One line, from the start of its baseline. `run` is 1 to read across, or 1j to read up."""

    words: str
    start: complex
    layer: str
    height: float = TEXT_HEIGHT
    run: complex = 1

    @cached_property
    def box(self) -> Box:
        """With room for accents and descenders."""
        corners = -0.3j * self.height, width_of(self.words, self.height) + 1.2j * self.height
        return Box.around(self.start + corner * self.run for corner in corners)


Plain = Stroke | Circle | Text


@dataclass(frozen=True)
class Measure:
    """A dimension: the model's `value` between two points, and the marks that show it.

    `<>` stands for the value in `wording`. `run` is the direction measured, and `label` a point
    on the dimension line or at the end of the leader.
    """

    kind: Literal["linear", "ordinate", "diameter", "radius"]
    value: float
    wording: str
    start: complex
    end: complex
    run: complex
    label: complex
    marks: Sequence[Plain]

    @property
    def box(self) -> Box:
        return enclosing(mark.box for mark in self.marks)


Mark = Plain | Measure


@dataclass(eq=False)
class Figure:
    """Marks that are placed on the sheet together: a view, or a table.

    `omitted` says what it should show and could not. If it reaches a sheet, the build warns of it.
    """

    marks: list[Mark] = field(default_factory=list)
    box: Box = field(default=Box(0, 0, 0, 0))
    omitted: list[str] = field(default_factory=list)

    def add(self, *marks: Mark) -> None:
        if marks:
            earlier = [self.box] if self.marks else []
            self.box = enclosing(earlier + [mark.box for mark in marks])
            self.marks += marks


def plain(marks: Iterable[Mark]) -> Iterator[Plain]:
    for mark in marks:
        yield from mark.marks if isinstance(mark, Measure) else [mark]


def width_of(words: str, height: float = TEXT_HEIGHT) -> float:
    return len(words) * ADVANCE * height


def centred(
    words: str, middle: complex, layer: str, height: float = TEXT_HEIGHT, run: complex = 1
) -> Text:
    start = middle - complex(width_of(words, height), height) / 2 * run
    return Text(words, start, layer, height, run)


def arrowhead(tip: complex, pointing: complex, layer: str) -> Stroke:
    back = -pointing / abs(pointing)
    return Stroke([tip, tip + back * (2.5 + 0.4j), tip + back * (2.5 - 0.4j)], layer, filled=True)


def mm(value: float) -> str:
    """A size as it is printed: to a hundredth, with no trailing zeros."""
    return f"{round(value + 1e-6, 2) + 0.0:.2f}".rstrip("0").rstrip(".")


def times(count: int) -> str:
    return f"{count}× " if count > 1 else ""


def along(point: complex, direction: complex) -> float:
    """The component of a point in a unit direction."""
    return (point * direction.conjugate()).real


def tidy(point: complex) -> complex:
    """So that equal points compare equal."""
    return complex(round(point.real + 1e-6, 3), round(point.imag + 1e-6, 3))
