"""A size or a form that a weldment must hold, if what it meets is to go on."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from cadparts.machine.body import Piece
from cadparts.parts.shapes.arrays import Floats

Stage = Literal["welding", "machining"]
Distance = Literal["gap", "span", "centres", "distance", "diameter"]
Form = Literal["coaxiality", "run-out", "flatness", "perpendicularity", "parallelism"]


class Place(NamedTuple):
    """Where a limit is measured, with every body at home: from `start` to `end`, along `way`.

    For a diameter, and for the form of a bore or of a row of holes, that is its axis. For the form
    of a face, `start` and `end` lie on it, and `way` is the way that it looks.
    """

    pieces: tuple[Piece, ...]
    start: Floats
    end: Floats
    way: Floats

    @property
    def length(self) -> float:
        return abs(float((self.end - self.start) @ self.way))


@dataclass(frozen=True, eq=False)
class WeldmentLimit:
    """`what` must lie between `low` and `high`, in mm, at each of its `places`.

    A geometric tolerance has no `low`, and may refer to the axis that is named `datum`. One of the
    `stage` "welding" holds once the pieces are tacked, and still when they are welded; one of
    "machining" holds after that. `size` is the nominal one, and `why` is what sets the tolerance.
    A "gap" lies between two faces that look at each other, and a "span" over two that look away.
    """

    what: str
    low: float | None
    high: float
    stage: Stage
    kind: Distance | Form
    places: tuple[Place, ...]
    size: float = 0.0
    why: str = ""
    datum: str = ""


def sized(
    what: str, kind: Distance, place: Place, under: float, over: float, stage: Stage, why: str
) -> WeldmentLimit:
    """Between two deviations. A welder's size is to a tenth, and a machinist's to a hundredth."""
    size = round(place.length + 1e-6, 1 if stage == "welding" else 2)
    low, high = round(size + under, 3), round(size + over, 3)
    return WeldmentLimit(what, low, high, stage, kind, (place,), size, why)


def formed(
    what: str, kind: Form, place: Place, within: float, stage: Stage, why: str, datum: str = ""
) -> WeldmentLimit:
    return WeldmentLimit(what, None, round(within, 2), stage, kind, (place,), 0, why, datum)


def named(pieces: Iterable[Piece]) -> str:
    """`Lug pair`, or `Lug and Side plate`."""
    every = [piece.part.name for piece in dict.fromkeys(pieces)]
    *others, last = dict.fromkeys(every)
    if others:
        return f"{', '.join(others)} and {last}"
    return last + {1: "", 2: " pair"}.get(len(every), " set")
