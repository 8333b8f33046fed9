"""What one view has to say, before its scale is known. Points are those of its projection."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Literal, NamedTuple

from cadparts.export.drawing.annotation.close_ups import (
    CloseUp,
    add_rings,
    detail_views,
    spans_left,
)
from cadparts.export.drawing.annotation.dimensions import (
    BOTTOM,
    LEFT,
    RIGHT,
    TOP,
    Span,
    Station,
    add_ordinates,
    add_spans,
    running_along,
    touching,
)
from cadparts.export.drawing.annotation.geometric import UNGAUGED, Gauging
from cadparts.export.drawing.annotation.leaders import Target, add_datum, callout, pointer
from cadparts.export.drawing.marks import (
    Box,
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
from cadparts.export.drawing.projection.hidden_lines import Projection
from cadparts.export.drawing.projection.view import Break, View
from cadparts.fabrication.precision import EXACT, Precision

_SHORTEST_ROW = 4
_LAYER = "DIMENSIONS"


class Round(NamedTuple):
    """Equal circles or arcs, as targets in the projection."""

    kind: Literal["diameter", "radius"]
    targets: Sequence[Target]
    wording: str
    gauging: Gauging = UNGAUGED
    precision: Precision | None = None  # if not exact, with its view's inches

    @classmethod
    def circles(
        cls, radius: float, centres: Sequence[complex], wording: str, gauging: Gauging = UNGAUGED
    ) -> "Round":
        return cls("diameter", [Target(centre, radius) for centre in centres], wording, gauging)


class Crossing(NamedTuple):
    """A size drawn straight across the part, with its figure on a leader."""

    start: complex
    end: complex
    wording: str
    gauging: Gauging = UNGAUGED
    precision: Precision | None = None  # if not exact, with its view's inches


class Remark(NamedTuple):
    """Words, frames or both, on a leader to one of some points."""

    points: Sequence[complex]
    words: str
    gauging: Gauging = UNGAUGED


class DatumFace(NamedTuple):
    """A face that is seen edge on: some points of it, and the way that it looks."""

    points: Sequence[complex]
    outward: complex
    letter: str


class Plane(NamedTuple):
    """That of a section: a point on it, the way one looks, and its letter."""

    point: complex
    looking: complex
    letter: str = "A"


class Slope(NamedTuple):
    """A line whose angle is given, for reference, from the nearer of level and upright."""

    start: complex
    end: complex

    @property
    def square(self) -> complex:
        return 1j ** round(cmath.phase(self.end - self.start) / (math.pi / 2))

    @property
    def turn(self) -> float:
        return cmath.phase((self.end - self.start) / self.square)

    @property
    def degrees(self) -> float:
        return round(abs(math.degrees(self.turn)), 1)


class Tag(NamedTuple):
    """The name of a hole, which is written beside it."""

    centre: complex
    radius: float
    words: str


@dataclass
class Details:
    """`bounds` are the solid's own. Stations are measured from `datum`, on the side given.

    `precision` is that of its spans and stations; diameters and radii are exact. What is added to
    `omitted`, such as "the slot is not located", becomes a warning of the build.
    """

    projection: Projection
    bounds: Box
    datum: complex
    stations: dict[complex, list[Station]] = field(default_factory=lambda: defaultdict(list))
    spans: list[Span] = field(default_factory=list)
    rounds: list[Round] = field(default_factory=list)
    crossings: list[Crossing] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    centre_lines: list[tuple[complex, complex]] = field(default_factory=list)
    thin_lines: list[tuple[complex, complex]] = field(default_factory=list)
    cutting_plane: tuple[complex, complex] | None = None  # a point on it, and the way one looks
    caption: str = ""
    precision: Precision = EXACT
    datum_faces: list[DatumFace] = field(default_factory=list)
    tags: list[Tag] = field(default_factory=list)
    table_axes: complex = 0  # the signs of a hole table's X and Y
    planes: list[Plane] = field(default_factory=list)  # of any further sections
    arc_centres: list[Tag] = field(default_factory=list)  # of an outline, yet to be located
    slopes: list[Slope] = field(default_factory=list)
    close_ups: list[CloseUp] = field(default_factory=list)
    governed: list[tuple[complex, complex, complex]] = field(default_factory=list)
    omitted: list[str] = field(default_factory=list)

    @property
    def has_features(self) -> bool:
        return any((*self.stations.values(), self.rounds, self.crossings, self.remarks, self.tags))

    @property
    def is_needed(self) -> bool:
        return bool(self.has_features or self.spans or self.caption or self.datum_faces)

    def locate(self, station: Station, sides: Sequence[complex] = (BOTTOM, LEFT)) -> None:
        """From a datum at one end, the overall size already gives what lies at the other."""
        for side in sides:
            ends = (self.bounds.low, self.bounds.high) if self._starts_at_an_end(side) else ()
            distances = (along(station.point - p, running_along(side)) for p in (self.datum, *ends))
            if station.tag or min(map(abs, distances)) > 0.005:
                self.stations[side].append(station)

    def _starts_at_an_end(self, side: complex) -> bool:
        ends = self.bounds.low, self.bounds.high
        return any(abs(along(self.datum - end, running_along(side))) < 0.005 for end in ends)

    def locate_equal(
        self,
        points: Sequence[complex],
        side: complex,
        is_centre: bool,
        precision: Precision | None = None,
    ) -> None:
        """Equal features. Of an evenly spaced row, the first is located and the pitch is given."""
        run = running_along(side)
        outward = TOP if run == 1 else RIGHT
        level_with: dict[float, list[complex]] = defaultdict(list)
        for point in sorted(points, key=lambda point: along(point, outward)):
            level_with[round(along(point, run), 3)].append(point)
        for row in even_rows(sorted(level_with)):
            for point in level_with[row[0]]:
                self.locate(Station(point, is_centre, precision=precision), [side])
            if len(row) > 1:
                pitch = f"{len(row) - 1}× {mm((row[-1] - row[0]) / (len(row) - 1))} = <>"
                first, last = level_with[row[0]][-1], level_with[row[-1]][-1]
                self.spans.append(Span(first, last, outward, pitch, self.precision.to(EXACT.step)))

    def locate_centres(
        self, centres: Sequence[complex], radius: float, precision: Precision | None = None
    ) -> None:
        for side in (BOTTOM, LEFT):
            self.locate_equal(centres, side, True, precision)
        for centre in centres:
            self.mark_centre(centre, radius)

    def add_governing(self, span: Span, side: complex) -> None:
        """A direct size. The running dimension to its far end, on `side`, becomes a reference."""
        run = running_along(side)
        near, far = sorted(
            (span.start, span.end), key=lambda p: round(abs(along(p - self.datum, run)), 3)
        )
        self.spans.append(span)
        self.governed.append((side, near, far))

    def _stations_on(self, side: complex) -> list[Station]:
        """Without those that a governing size repeats."""
        stations, run = self.stations[side], running_along(side)
        for near, far in (ends for at, *ends in self.governed if at == side):
            there = [each for each in stations if abs(along(each.point - far, run)) < 0.005]
            stations = [each for each in stations if each not in there]
            if abs(along(near - self.datum, run)) > 0.005:
                stations += [replace(each, is_reference=True) for each in there]
        return stations

    def enlarged(self, scale: float) -> list[View]:
        """The detail views that it needs at this scale."""
        return list(detail_views(self.projection, self.close_ups, scale, self.precision))

    def mark_centre(self, centre: complex, reach: float) -> None:
        self.centre_lines += [(centre - reach * way, centre + reach * way) for way in (1, 1j)]

    def view(self, scale: float, breaks: Sequence[Break] = (), layer: str = "OUTLINE") -> View:
        view = View(self.projection, scale, breaks, layer)
        # The centre of an arc may lie off the part, and figures must stand beyond it.
        located = [view.at(each.point) for side in self.stations.values() for each in side]
        view.body = Box.around([view.body.low, view.body.high, *located])
        view.add(*self._centre_marks(view), *self._cutting_marks(view))
        spans = [*self.spans, *spans_left(self.close_ups, scale)]
        view.omitted += self.omitted
        for side in dict.fromkeys([*self.stations, *((BOTTOM, LEFT) if self.table_axes else ())]):
            spans += self._add_stations(view, self._stations_on(side), side)
        view.add(*self._table_arrows(view))
        add_spans(view, spans, self.precision)
        _add_tags(view, self.tags)
        for face in self.datum_faces:
            add_datum(view, *face)
        add_rings(view, self.close_ups)
        for slope in self.slopes:
            _add_angle(view, slope)
        for crossing in self.crossings:
            _add_crossing(view, crossing, crossing.precision or self.precision.to(EXACT.step))
        for each in sorted(self.rounds, key=lambda each: abs(each.targets[0].radius)):
            _add_round(view, each, each.precision or self.precision.to(EXACT.step))
        for points, words, gauging in self.remarks:
            targets = [Target(view.at(point)) for point in _few(points)]
            leader, marks = callout(view, targets, words, gauging=gauging)
            view.add(*marks, pointer(leader, "NOTES"))
        if self.caption:
            view.caption(self.caption)
        return view

    def _add_stations(self, view: View, stations: list[Station], side: complex) -> list[Span]:
        """Running dimensions or, for a single distance from an edge, an ordinary one to add."""
        run = running_along(side)
        level = along(self.datum, run)
        origin = touching(self.projection.points, level, side)
        distances = {round(along(each.point, run), 2) for each in stations}
        is_single = len(distances) == 1 and not (stations[0].tag or self.table_axes)
        if is_single and self._starts_at_an_end(side):
            nearest = max((each.point for each in stations), key=lambda point: along(point, side))
            finest = min((s.precision or self.precision for s in stations), key=lambda p: p.step)
            wording = "(<>)" if any(each.is_reference for each in stations) else "<>"
            return [Span(origin, nearest, side, wording, finest)]
        if stations or self.table_axes:
            add_ordinates(view, origin, stations, side, self.precision)
        return []

    def _table_arrows(self, view: View) -> Iterator[Plain]:
        """Beyond the figures, from in line with each 0."""
        if not self.table_axes:
            return
        datum, box, signs = view.at(self.datum), view.box, self.table_axes
        for name, start, way in (
            ("X", complex(datum.real, box.bottom - 3), signs.real + 0j),
            ("Y", complex(box.left - 3, datum.imag), signs.imag * 1j),
        ):
            yield Stroke([start, start + 9 * way], "NOTES")
            yield arrowhead(start + 9 * way, way, "NOTES")
            yield centred(name, start + 11.5 * way, "NOTES")

    def _centre_marks(self, view: View) -> Iterator[Stroke]:
        for start, end in self.centre_lines:
            past = 2 * (end - start) / abs(end - start)
            yield Stroke([view.at(start) - past, view.at(end) + past], "CENTRE")
        for start, end in self.thin_lines:
            yield Stroke([view.at(start), view.at(end)], "HATCH")

    def _cutting_marks(self, view: View) -> Iterator[Plain]:
        first = [Plane(*self.cutting_plane)] if self.cutting_plane else []
        for point, looking, letter in (*first, *self.planes):
            for side in (looking * 1j, looking * -1j):
                end = looking * along(view.at(point), looking) + side * view.edge(side)
                yield Stroke([end + 0.8 * side, end + 4 * side], "FRAME")
                yield Stroke([end + 2.4 * side, end + 2.4 * side - 4.5 * looking], "NOTES")
                yield arrowhead(end + 2.4 * side, looking, "NOTES")
                yield centred(letter, end + 2.4 * side - 6.5 * looking, "NOTES")


def even_rows(levels: list[float]) -> Iterator[list[float]]:
    """Sorted levels, in evenly spaced rows or else one by one."""
    while levels:
        steps = [after - before for before, after in pairwise(levels)]
        even = next((i for i, step in enumerate(steps) if abs(step - steps[0]) > 0.003), len(steps))
        count = even + 1 if even + 1 >= _SHORTEST_ROW else 1
        yield levels[:count]
        levels = levels[count:]


def _few(points: Sequence[complex]) -> list[complex]:
    """The outermost of many equal features, one of which will be the easiest to point at."""
    corners = (1 + 1.1j, -1 + 1.1j, 1 - 1.1j, -1 - 1.1j)
    return list(dict.fromkeys(max(points, key=lambda p: along(p, each)) for each in corners))


def _add_angle(view: View, slope: Slope) -> None:
    corner = view.at(slope.start)
    radius = min(max(0.8 * abs(view.at(slope.end) - corner), 5), 22)
    first, middle, last = (
        corner + radius * slope.square * cmath.rect(1, slope.turn * n) for n in (0, 0.5, 1)
    )
    arc = Stroke([first, last], "NOTES", [math.tan(slope.turn / 4)])
    view.add(arc, Stroke([corner, first + 1.5 * slope.square], "HATCH"))
    view.add(*callout(view, [Target(middle)], f"({slope.degrees:g}°)")[1])


def _add_tags(view: View, tags: Sequence[Tag]) -> None:
    """Each at a corner of its hole, off the lines if it can be; or else on a leader."""
    if not tags:
        return
    taken = [mark.box for mark in plain(view.annotations) if isinstance(mark, Text)]
    holes = [Box.around([view.at(each.centre)]).grown(each.radius * view.scale) for each in tags]
    crowded = []
    for index, (centre, radius, words) in enumerate(tags):
        reach = complex(width_of(words) / 2 + 0.6, 2.2) + 0.72 * radius * view.scale * (1 + 1j)
        corners = (reach, -reach.conjugate(), reach.conjugate(), -reach)
        others = [*taken, *(box.grown(1) for n, box in enumerate(holes) if n != index)]
        texts = (centred(words, view.at(centre) + corner, "NOTES") for corner in corners)
        clear = [text for text in texts if not any(text.box.meets(box) for box in others)]
        if clear:
            text = min(clear, key=lambda each: view.crosses(each.box))
            taken.append(text.box.grown(0.3))
            view.add(text)
        else:
            crowded.append((Target(view.at(centre), radius * view.scale), words))
    for target, words in crowded:
        leader, marks = callout(view, [target], words)
        view.add(*marks, pointer(leader, "NOTES"))


def _add_crossing(view: View, crossing: Crossing, precision: Precision) -> None:
    start, end = view.at(crossing.start), view.at(crossing.end)
    value, run = abs(crossing.end - crossing.start), (end - start) / abs(end - start)
    targets = [Target(end, 0, run, 0.9), Target(start, 0, -run, 0.9)]
    wording = precision.worded(crossing.wording, value)
    _, marks = callout(view, targets, wording.replace("<>", mm(value)), _LAYER, crossing.gauging)
    outward, past = (run, 0) if abs(end - start) > 6 else (-run, 3.5 * run)
    marks += [Stroke([start - past, end + past], _LAYER)]
    marks += [arrowhead(end, outward, _LAYER), arrowhead(start, -outward, _LAYER)]
    view.add(Measure("linear", value, wording, start, end, run, end, marks))


def _add_round(view: View, each: Round, precision: Precision) -> None:
    by_tip = {target.point + target.radius * target.heading: target for target in each.targets}
    few = (by_tip[tip] for tip in _few(list(by_tip)))
    targets = [t._replace(point=view.at(t.point), radius=t.radius * view.scale) for t in few]
    if each.kind == "radius":  # through the metal, if there is no way in from the air
        targets += [t._replace(radius=-t.radius, heading=-t.heading, cost=25) for t in targets]
    value = abs(each.targets[0].radius) * (2 if each.kind == "diameter" else 1)
    wording = precision.worded(each.wording, value)
    leader, marks = callout(view, targets, wording.replace("<>", mm(value)), _LAYER, each.gauging)
    centre, tip = leader.target.point, leader.tip
    start = 2 * centre - tip if each.kind == "diameter" else centre
    run = (tip - centre) / abs(tip - centre)
    marks.append(pointer(leader, _LAYER))
    view.add(Measure(each.kind, value, wording, start, tip, run, leader.elbow, marks))
