"""Choosing paper and scale, and finding a place on the sheet for each view and table."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from cadparts.errors import DesignError
from cadparts.export.drawing.marks import Box, Figure, enclosing

SCALES = (10, 5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100, 1 / 200)
_GAP = 3.0
_BETWEEN_VIEWS = 8.0
_INSET_SIZES = (0.2, 0.16, 0.125, 0.09)  # of the paper's width

Group = list[tuple[Figure, complex]]  # figures that keep their places relative to each other


class Paper(NamedTuple):
    name: str
    width: float
    height: float

    @property
    def frame(self) -> Box:
        """ISO 5457: a filing margin on the left."""
        return Box(20, 10, self.width - 10, self.height - 10)


A4, A3 = Paper("A4", 297, 210), Paper("A3", 420, 297)


class Inset(NamedTuple):
    """A small picture. `draw` gives it at a size, at which it fills a box of `shape(size)`."""

    shape: Callable[[float], complex]
    draw: Callable[[float], Figure]


@dataclass
class Sheet:
    """`scale` is paper over model. A picture that is only fitted in is not `to_scale`.

    A trial must also find room, anywhere, for its captioned `extras` and for its `inset`.
    """

    paper: Paper
    scale: float
    figures: Group
    to_scale: bool = True
    extras: Sequence[Figure] = ()
    inset: Inset | None = None


def ratio(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


def first_angle(front: Figure, above: Figure | None = None, left: Figure | None = None) -> Group:
    """The view from above goes below the front view, and the view from the left on its right."""
    group = [(front, 0j)]
    if left:
        group.append((left, front.box.right + _BETWEEN_VIEWS - left.box.left + 0j))
    if above:
        over = [box for box in _boxes(group) if box.left < above.box.right + _GAP]
        floor = min(box.bottom for box in over)
        group.append((above, 1j * (floor - _BETWEEN_VIEWS - above.box.top)))
    return group


def side_by_side(figures: Sequence[Figure]) -> Group:
    group, reached = [], 0.0
    for figure in figures:
        group.append((figure, reached - figure.box.left + 0j))
        reached += figure.box.size.real + _BETWEEN_VIEWS
    return group


def beside(group: Group, other: Group, side: complex) -> Group:
    """With the other group on its right, if `side` is 1, or else below it."""
    near, far = enclosing(_boxes(group)), enclosing(_boxes(other))
    shift = complex(near.left - far.left, near.bottom - _BETWEEN_VIEWS - far.top)
    if side == 1:
        shift = complex(near.right + _BETWEEN_VIEWS - far.left, near.top - far.top)
    return group + [(figure, offset + shift) for figure, offset in other]


def lay_out(
    trials: Iterable[Sheet], tables: Sequence[Figure], corner: complex, patience: int
) -> tuple[Sheet, list[Figure]]:
    """The first trial that fits with all the tables, beside a title block of size `corner`.

    When `patience` trials have had room for their views only, the one that holds most tables is
    taken, and the other tables are handed back.
    """
    crowded = []
    for trial in trials:
        if arranged := _arranged(trial, tables, corner):
            crowded.append(arranged)
            if not arranged[1] or len(crowded) == patience:
                break
    if not crowded:
        raise DesignError("its views fit no sheet")
    return min(crowded, key=lambda each: len(each[1]))


def run_on(tables: Sequence[Figure], corner: complex) -> Iterator[Sheet]:
    """Sheets of tables alone."""
    while tables:
        placed, tables = _place_tables(A3, tables, [_title_box(A3, corner)], _from_top_left)
        if not placed:
            raise DesignError("one of its notes is too long for a sheet")
        yield Sheet(A3, 1, placed, to_scale=False)


def _boxes(group: Group, shift: complex = 0) -> list[Box]:
    return [figure.box.moved(offset + shift) for figure, offset in group]


def _title_box(paper: Paper, corner: complex) -> Box:
    frame = paper.frame
    return Box(frame.right - corner.real, frame.bottom, frame.right, frame.bottom + corner.imag)


def _clear(boxes: Sequence[Box], taken: Sequence[Box]) -> bool:
    grown = [box.grown(_GAP - 0.01) for box in boxes]
    return not any(box.meets(other) for box in grown for other in taken)


def _arranged(
    trial: Sheet, tables: Sequence[Figure], corner: complex
) -> tuple[Sheet, list[Figure]] | None:
    """The sheet, and the tables that it has no room for."""
    room, whole = trial.paper.frame.grown(-_GAP), enclosing(_boxes(trial.figures))
    slack, taken = room.size - whole.size, [_title_box(trial.paper, corner)]
    top_left = complex(room.left - whole.left, room.top - whole.top)
    if min(slack.real, slack.imag) < 0 or not _clear(_boxes(trial.figures, top_left), taken):
        return None
    around = taken + _boxes(trial.figures, top_left)
    if not (found := _with_extras(trial, tables, around)):
        return None
    placed, waiting = found
    taken += _boxes(placed)
    spare = max(min(box.bottom for box in _boxes(trial.figures, top_left)) - room.bottom, 0)
    floor = _boxes([each for each in placed if each[0] in tables]) + taken[:1]
    above = max(spare - (max(box.top for box in floor) - room.bottom), 0)
    shifts = (
        top_left + complex(slack.real * across, -down)
        for down, across in product(
            (max(above / 2, min(spare, 8)), above / 4, 0), (0.5, 0.3, 0.15, 0)
        )
    )
    shift = next(each for each in shifts if _clear(_boxes(trial.figures, each), taken))
    views = [(figure, offset + shift) for figure, offset in trial.figures]
    return Sheet(trial.paper, trial.scale, views + placed, trial.to_scale), waiting


def _with_extras(
    trial: Sheet, tables: Sequence[Figure], around: list[Box]
) -> tuple[Group, list[Figure]] | None:
    """All but the views, placed; and the tables that are left over."""
    paper, ways = trial.paper, []
    for order in (tables, tables[::-1], sorted(tables, key=lambda each: -each.box.size.imag)):
        for extras_first in (False, True) if trial.extras else (False,):
            early = _place_tables(paper, trial.extras if extras_first else (), around, _from_top)
            placed, waiting = _place_tables(paper, order, around + _boxes(early[0]))
            late = _place_tables(
                paper, () if extras_first else trial.extras, around + _boxes(placed), _from_top
            )
            if not (early[1] or late[1]):
                ways.append((placed + early[0] + late[0], waiting))
    for placed, waiting in sorted(ways, key=lambda each: [table in each[1] for table in tables]):
        if not trial.inset:
            return placed, waiting
        for size in (share * paper.width for share in _INSET_SIZES):
            room = Figure(box=Box.around([0, trial.inset.shape(size)]))
            for _, low in _place_tables(paper, [room], around + _boxes(placed), _from_top_right)[0]:
                picture = trial.inset.draw(size)
                return [*placed, (picture, low - picture.box.low)], waiting
    return None


def _from_bottom(place: complex) -> tuple[float, float]:
    return place.imag, place.real


def _from_top(place: complex) -> tuple[float, float]:
    return -place.imag, place.real


def _from_top_left(place: complex) -> tuple[float, float]:
    return place.real, -place.imag


def _from_top_right(place: complex) -> tuple[float, float]:
    return -place.real - place.imag, -place.imag


def _place_tables(
    paper: Paper,
    tables: Sequence[Figure],
    taken: list[Box],
    order: Callable[[complex], tuple[float, float]] = _from_bottom,
) -> tuple[Group, list[Figure]]:
    """Each with its lower left corner at the first clear place, in that `order`."""
    room, placed, waiting = paper.frame.grown(-_GAP), [], []
    for figure in tables:
        size = figure.box.size
        lefts = {room.left, room.right - size.real, taken[0].left - _GAP}
        lefts |= {box.right + 2 * _GAP for box in taken}
        bottoms = {room.bottom, room.top - size.imag}
        bottoms |= {y for box in taken for y in (box.top + _GAP, box.bottom - _GAP - size.imag)}
        places = [complex(x, y) for x in lefts for y in bottoms]
        places.sort(key=order)
        boxes = (Box(p.real, p.imag, p.real + size.real, p.imag + size.imag) for p in places)
        if box := next((b for b in boxes if room.holds(b) and _clear([b], taken)), None):
            placed.append((figure, box.low - figure.box.low))
            taken = [*taken, box]
        else:
            waiting.append(figure)
    return placed, waiting
