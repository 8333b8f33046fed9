"""Linear and running dimensions, set out round a view so that their figures never meet."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count

import numpy as np
from scipy.optimize import isotonic_regression

from cadparts.export.drawing.marks import (
    Box,
    Circle,
    Measure,
    Plain,
    Stroke,
    Text,
    along,
    arrowhead,
    centred,
    mm,
    plain,
    width_of,
)
from cadparts.export.drawing.projection.view import View
from cadparts.fabrication.precision import EXACT, Precision

RIGHT, TOP, LEFT, BOTTOM = 1 + 0j, 1j, -1 + 0j, -1j
_LAYER = "DIMENSIONS"
_FIRST_TIER, _TIER = 10.0, 7.0
_LABEL_PITCH = 4.0


@dataclass(frozen=True)
class Span:
    """A distance between two points of a projection, shown on one side of the view."""

    start: complex
    end: complex
    side: complex
    wording: str = "<>"
    precision: Precision | None = None  # if not that of its view


@dataclass(frozen=True)
class Station:
    """A point to locate from the datum. `tag` names what it belongs to."""

    point: complex
    is_centre: bool = False
    tag: str = ""
    precision: Precision | None = None  # if not that of its view
    is_reference: bool = False  # another size governs it


def running_along(side: complex) -> complex:
    """The direction that is measured on a side."""
    return 1j if side.real else 1


def add_spans(view: View, spans: Sequence[Span], precision: Precision = EXACT) -> None:
    """Shorter ones nearer the view; those that leave each other room share a tier."""
    taken: dict[tuple[complex, int], list[tuple[float, float]]] = defaultdict(list)
    for span in sorted(spans, key=lambda s: abs(along(s.end - s.start, running_along(s.side)))):
        side, run = span.side, running_along(span.side)
        value = abs(along(span.end - span.start, run))
        wording = (span.precision or precision).worded(span.wording, value)
        words = wording.replace("<>", mm(value))
        ends = sorted(map(view.at, (span.start, span.end)), key=lambda p: along(p, run))
        low, high = (along(end, run) for end in ends)
        width, inside = width_of(words), high - low > 7
        middle = (low + high) / 2 if high - low > width + 2 else high + 4 + width / 2
        reach = (low if inside else low - 4), max(high if inside else high + 4, middle + width / 2)
        written = [mark.box for mark in plain(view.annotations) if isinstance(mark, Text)]
        for tier in count():
            level = side * (view.edge(side) + _FIRST_TIER + tier * _TIER)
            figure = centred(words, level + run * (middle + 2.2j), _LAYER, run=run)
            shared = any(a < reach[1] - 0.01 and reach[0] < b - 0.01 for a, b in taken[side, tier])
            if not shared and not any(figure.box.meets(box) for box in written):
                break
        taken[side, tier].append(reach)
        marks: list[Plain] = [Stroke([level + run * each for each in reach], _LAYER)]
        for end, outward in zip(ends, (-run, run), strict=True):
            foot = level + run * along(end, run)
            marks.append(Stroke([end + 0.8 * side, foot + 1.5 * side], _LAYER))
            marks.append(arrowhead(foot, outward if inside else -outward, _LAYER))
        marks.append(figure)
        label = level + run * middle
        view.add(Measure("linear", value, wording, ends[0], ends[1], run, label, marks))


def add_ordinates(
    view: View,
    datum: complex,
    stations: Sequence[Station],
    side: complex,
    precision: Precision = EXACT,
) -> None:
    """Distances from the datum, which is marked 0, each once. Crowded figures are fanned out.

    Those behind the datum are negative, unless it is the middle of the view.
    """
    run = running_along(side)
    level_with: dict[float, list[Station]] = defaultdict(list)
    figures: dict[float, float] = {}  # of each distance, as finely as any station there has it
    for station in sorted(
        (Station(datum), *stations), key=lambda s: (s.precision or precision).step
    ):
        distance, own = along(station.point - datum, run), station.precision or precision
        figure = figures.setdefault(EXACT.rounded(distance), own.rounded(distance))
        level_with[figure].append(station)
    groups = [level_with[distance] for distance in sorted(level_with)]
    features = [_drawn_from(_level_with_first(group, run), side) for group in groups]
    wanted = np.array([along(view.at(point), run) for point in features])
    steps = _LABEL_PITCH * np.arange(len(wanted))
    # Not past the corner where those of the other side begin.
    spread = np.maximum(isotonic_regression(wanted - steps).x, -view.edge(-run) - 4) + steps
    ahead = -1 if sum(np.sign(list(level_with))) < 0 else 1
    box = view.projection.box
    is_middle = abs(along(box.low + box.high - 2 * datum, run)) < 0.2
    knee = view.edge(side) + 4
    foot = knee + 3 + min(np.abs(spread - wanted).max() / 3, 8)
    for group, feature, straight, fanned in zip(groups, features, wanted, spread, strict=True):
        value = abs(along(feature - datum, run))
        tags = sorted({each.tag for each in group if each.tag}, key=lambda tag: (len(tag), tag))
        sign = "-" if ahead * along(feature - datum, run) < -0.005 and not is_middle else ""
        wording = f"{sign}<> [{','.join(tags)}]" if tags else f"{sign}<>"
        wording = (group[0].precision or precision).worded(wording, value)
        wording = f"({wording})" if any(each.is_reference for each in group) else wording
        words, point = wording.replace("<>", mm(value)), view.at(feature)
        bend, end = side * knee + run * straight, side * foot + run * fanned
        middle = end + side * (1.8 + width_of(words) / 2)
        marks: list[Plain] = [
            Stroke([point, bend, end, end + side], _LAYER),
            centred(words, middle, _LAYER, run=1 if side.real else 1j),
        ]
        if value < 0.005:
            marks.append(Circle(bend - 1.5 * side, 1.0, _LAYER))
        view.add(Measure("ordinate", value, wording, view.at(datum), point, run, end, marks))


def _level_with_first(group: Sequence[Station], run: complex) -> list[Station]:
    """Of stations that round to one figure."""
    return [each for each in group if abs(along(each.point - group[0].point, run)) < 0.005]


def _drawn_from(level: Sequence[Station], side: complex) -> complex:
    """The line runs through all the centres in a row, but leaves an edge where it is nearest."""
    if centres := [station.point for station in level if station.is_centre]:
        return min(centres, key=lambda point: along(point, side))
    return max((station.point for station in level), key=lambda point: along(point, side))


def touching(points: np.ndarray, level: float, side: complex) -> complex:
    """Where an extension line to a side leaves the solid, at that distance along the side."""
    run = running_along(side)
    off = np.abs((points / run).real - level)
    near = points[off < off.min() + 0.01]
    return run * level + side * float((near / side).real.max())


def overall(points: np.ndarray, bounds: Box, side: complex, wording: str = "<>") -> Span:
    """From end to end of exact bounds, which a mesh's points may fall just short of."""
    run = running_along(side)
    start, end = (touching(points, along(end, run), side) for end in (bounds.low, bounds.high))
    return Span(start, end, side, wording)
