"""Labels on leader lines, each put in the nearest clear space round its view."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from cadparts.export.drawing.annotation.geometric import (
    DATUM_REACH,
    ROW,
    UNGAUGED,
    Gauging,
    datum_marks,
    frame_marks,
)
from cadparts.export.drawing.marks import (
    LINE_PITCH,
    Box,
    Circle,
    Plain,
    Stroke,
    Text,
    arrowhead,
    centred,
    plain,
    width_of,
)
from cadparts.export.drawing.projection.view import View

BALLOON_RADIUS = 3.6

_HEADINGS = np.exp(
    1j * np.radians([a + b for a in (0, 90, 180, 270) for b in (15, 30, 45, 60, 75)])
)
_LENGTHS = np.array([7, 10, 14, 18, 23, 28, 34, 41, 49, 58, 70, 85, 105, 130, 170, 230, 400])
# What a fault is worth, in mm of leader.
_LINE_CROSSED, _LEADER_CROSSED, _TEXT_CROSSED, _NOT_CLEAR = 3, 25, 400, 1e5
_WITHIN = 12  # standing between the solid's members, not outside them all
_MARGIN = 1.5
_ROUNDS = (60, 200, 500, 1100)  # how many ways have been tried, after each round


class Target(NamedTuple):
    """A point on the paper. With a `radius`, the leader ends on that circle round it.

    It leaves from inside the circle if that is negative, and within `spread` rad of `heading`.
    """

    point: complex
    radius: float = 0.0
    heading: complex = 1
    spread: float = math.pi
    cost: float = 0.0  # of choosing it, in mm of leader


class Leader(NamedTuple):
    target: Target
    tip: complex
    elbow: complex

    @property
    def onward(self) -> int:
        """Whether the label lies to the right of the elbow, 1, or to its left, -1."""
        return 1 if self.elbow.real > self.tip.real else -1


def find_leader(view: View, targets: Sequence[Target], label: Box) -> Leader:
    """To one of the targets, for a label that fills this box when it lies right of the elbow."""
    ways = [
        (index, heading)
        for index, target in enumerate(targets)
        for heading in _HEADINGS[
            np.abs(np.angle(_HEADINGS / target.heading)) <= target.spread
        ].tolist()
        or [target.heading]
    ]
    index, heading = (np.repeat(each, len(_LENGTHS)) for each in zip(*ways, strict=True))
    length = np.tile(_LENGTHS, len(ways))
    centre = np.array([target.point for target in targets])[index]
    radius = np.array([target.radius for target in targets])[index]
    tips = centre + radius * heading
    elbows = tips + length * heading
    left = elbows.real + np.where(heading.real > 0, label.left, -label.right)
    sides = left, elbows.imag + label.bottom, left + label.size.real, elbows.imag + label.top
    growth = np.maximum((np.array(view.box) - np.column_stack(sides)) * [1, 1, -1, -1], 0)
    cost = np.array([target.cost for target in targets], float)[index]
    cost += length + 0.6 * growth.sum(axis=1) + 4 * np.abs((heading**2).real)

    obstacles, penalties = _obstacles(view)
    hull = view.hull.buffer(_MARGIN, quad_segs=1)
    shapely.prepare(hull)
    labels, ends = np.column_stack(sides), np.column_stack([tips + heading, elbows])
    order, best, least = np.argsort(cost, kind="stable"), 0, math.inf
    # Faults only add to a cost, so the dearer ways need not be tried once one is good enough.
    for some in np.split(order, _ROUNDS):
        if not len(some := some[cost[some] < least]):
            break
        boxes, total = shapely.box(*labels[some].T), cost[some]
        total[obstacles.query(boxes, "intersects")[0]] += _NOT_CLEAR
        lines = shapely.linestrings(np.stack([ends[some].real, ends[some].imag], axis=-1))
        line, crossed = obstacles.query(lines, "intersects")
        np.add.at(total, line, penalties[crossed])
        within = shapely.intersects(hull, boxes)
        total += _WITHIN * within
        doubtful = np.flatnonzero(
            within & (total < min(least, total[~within].min(initial=_NOT_CLEAR)))
        )
        is_open = ~within
        is_open[doubtful] = view.are_open(
            labels[some[doubtful]] + _MARGIN * np.array([-1, -1, 1, 1])
        )
        total[~is_open] = math.inf
        if total.min() < least:
            best, least = some[total.argmin()], total.min()
    if least >= _NOT_CLEAR:
        view.omitted.append("a label found no clear place, and lies over other marks")
    return Leader(targets[index[best]], complex(tips[best]), complex(elbows[best]))


def _obstacles(view: View) -> tuple[shapely.STRtree, np.ndarray]:
    lines: list[tuple[tuple[float, float], ...]] = []
    boxes, penalties = [], []
    for mark in plain(view.annotations):
        if not isinstance(mark, Stroke):
            boxes.append(mark.box.grown(0.6 if isinstance(mark, Text) else 0))
        elif not mark.filled:
            points = [(point.real, point.imag) for point in mark.points]
            slope = mark.points[1] - mark.points[0]
            is_leader = min(abs(slope.real), abs(slope.imag)) > 0.01
            lines += pairwise(points)
            penalties += [_LEADER_CROSSED if is_leader else _LINE_CROSSED] * (len(points) - 1)
    shapes = (
        shapely.linestrings(np.reshape(lines, (-1, 2, 2))),
        shapely.box(*np.reshape(boxes, (-1, 4)).T),
    )
    weights = np.array(penalties + [_TEXT_CROSSED] * len(boxes))
    return shapely.STRtree(np.concatenate(shapes)), weights


def callout(
    view: View,
    targets: Sequence[Target],
    words: str,
    layer: str = "NOTES",
    gauging: Gauging = UNGAUGED,
) -> tuple[Leader, list[Plain]]:
    """A leader with its first line of words on the shoulder, and any others and frames below."""
    lines, (tolerances, datum) = words.split("\n"), gauging
    width = max([max(map(width_of, lines)), *(each.width for each in tolerances)]) + 2
    under = (len(lines) - 1) * LINE_PITCH + 0.6 * (len(lines) > 1)
    depth = max(under + ROW * len(tolerances), DATUM_REACH * bool(datum))
    whole = width + (ROW + 1) * bool(datum)
    leader = find_leader(view, targets, Box(-0.5, -depth - 0.6, whole + 0.5, 4.6 if words else 1))
    shoulder = leader.elbow + leader.onward * width
    corner = complex(min(leader.elbow.real, shoulder.real) + 1, shoulder.imag)
    marks: list[Plain] = [
        Stroke([leader.tip, leader.elbow, leader.elbow + leader.onward * whole], layer)
    ]
    for row, line in enumerate(lines if words else ()):
        marks.append(Text(line, corner + 1j * (1 - row * LINE_PITCH - 0.4 * bool(row)), layer))
    for row, each in enumerate(tolerances):
        marks += frame_marks(each, corner - 1j * (under + row * ROW))
    if datum:
        marks += datum_marks(datum, shoulder + leader.onward * (ROW / 2 + 0.5), -1j)
    return leader, marks


def add_datum(view: View, points: Sequence[complex], outward: complex, letter: str) -> None:
    """On a face that is seen edge on, at one of these points of the projection."""
    obstacles, penalties = _obstacles(view)
    ways = [(view.at(point), stalk) for point in points for stalk in range(0, 120, 4)]

    def cost(way: tuple[complex, int]) -> float:
        foot, stalk = way
        middle = foot + outward * (DATUM_REACH - ROW / 2 + stalk)
        box = Box.around([middle]).grown(ROW / 2 + 0.4)
        line = shapely.linestrings([(p.real, p.imag) for p in (foot + outward, middle)])
        on_solid = view.hull.intersects(shapely.box(*box)) and not view.is_open(box)
        blocked = on_solid or len(obstacles.query(shapely.box(*box), "intersects")) > 0
        return float(
            stalk + penalties[obstacles.query(line, "intersects")].sum() + _NOT_CLEAR * blocked
        )

    foot, stalk = best = min(ways, key=cost)
    if cost(best) >= _NOT_CLEAR:
        view.omitted.append(f"datum {letter} found no clear place, and lies over other marks")
    view.add(*datum_marks(letter, foot, outward, stalk))


def pointer(leader: Leader, layer: str) -> Stroke:
    return arrowhead(leader.tip, leader.tip - leader.elbow, layer)


def add_balloon(view: View, points: Sequence[complex], item: str) -> None:
    """An item's number in a circle, with a dot on one of these points of the projection."""
    room = BALLOON_RADIUS + 0.4
    targets = [Target(view.at(point)) for point in points]
    _, tip, centre = find_leader(view, targets, Box(-room, -room, room, room))
    rim = centre + BALLOON_RADIUS * (tip - centre) / abs(tip - centre)
    dot = [tip + 0.55 * corner for corner in (1, 1j, -1, -1j)]
    view.add(
        Stroke([tip, rim], "BALLOONS"),
        Stroke(dot, "BALLOONS", filled=True),
        Circle(centre, BALLOON_RADIUS, "BALLOONS"),
        centred(item, centre, "BALLOONS", 3),
    )
