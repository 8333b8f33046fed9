"""The sizes of a flat outline: its edges, corners, arcs, slots and windows."""

import cmath
import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import cadquery as cq

from cadparts.export.drawing.annotation.close_ups import CloseUp
from cadparts.export.drawing.annotation.details import Details, Remark, Round, Slope, Tag, even_rows
from cadparts.export.drawing.annotation.dimensions import BOTTOM, LEFT, RIGHT, TOP, Span, Station
from cadparts.export.drawing.annotation.hole_table import Listed, hole_table
from cadparts.export.drawing.annotation.leaders import Target
from cadparts.export.drawing.marks import Box, Figure, along, tidy, times
from cadparts.parts.shapes.contours import Circle, Loop, contour_of, contours_of

_MOST_CORNERS = 48  # of one loop; a toothed or free-form edge is made from its file
_LEAST_SLOPE, _SMALL_NOTCH = 0.08, 0.06  # of the view's diagonal
_MOST_SLOPES, _MOST_DETAILS = 3, 2
_SPLAY = 0.3  # rad between the sides of a notch
_MOST_FIGURES, _FEW_CENTRES = 18, 3  # in a view, beyond which the centres of its arcs are tabled


class _Edge(NamedTuple):
    start: complex
    end: complex
    swept: float  # rad, anticlockwise; 0 for a line

    @property
    def centre(self) -> complex:
        return self.start + (self.end - self.start) * complex(0.5, 0.5 / math.tan(self.swept / 2))

    @property
    def middle(self) -> complex:
        return self.start + (self.end - self.start) * complex(1, -self.bulge) / 2

    @property
    def bulge(self) -> float:
        return math.tan(self.swept / 4)

    @property
    def radius(self) -> float:
        return abs(self.start - self.centre)

    def heading(self, share: float) -> complex:
        """Its direction, that far along it."""
        chord = self.end - self.start
        return chord / abs(chord) * cmath.exp(1j * self.swept * (share - 0.5))

    @property
    def square_to(self) -> complex | None:
        """For a level or an upright line, the side on which one figure locates it."""
        run = self.end - self.start
        if self.swept:
            return None
        return LEFT if abs(run.imag) < 1e-4 else BOTTOM if abs(run.real) < 1e-4 else None


def size_outline(
    details: Details, outline: cq.Face, process: str, round_windows: bool = True
) -> bool:
    """In a view along z. False if part of it is too intricate to be given in figures.

    Without `round_windows`, those are sized with the holes. `locate_arc_centres` follows.
    """

    def flat(x: float, y: float) -> complex:
        return details.projection.flat((x, y, 0))

    circles: dict[tuple[float, bool], list[complex]] = defaultdict(list)
    loops: dict[tuple[Hashable, bool], list[list[_Edge]]] = defaultdict(list)
    free_form = [contour_of(wire) for wire in outline.Wires() if _is_free_form(wire)]
    intricate = set()
    for index, contour in enumerate(contours_of(outline)):
        if isinstance(contour, Circle):
            if round_windows or not index:
                circles[round(contour.radius, 4), index > 0].append(flat(contour.x, contour.y))
        else:
            edges = _edges(contour, flat, math.copysign(1, details.projection.axes[2, 2]))
            low = _box(edges).low
            corners = [p - low for edge in edges for p in (edge.start, edge.middle)]
            shape = frozenset(map(tidy, corners))
            loops[shape, index > 0].append(edges)
            if _figures_needed(edges) > _MOST_CORNERS or contour in free_form:
                intricate.add((shape, index > 0))
    for (radius, is_hole), centres in circles.items():
        wording = f"{times(len(centres))}Ø<>" + (f" {process}" if is_hole else "")
        details.rounds.append(
            Round.circles(radius, centres, wording)._replace(precision=details.precision)
        )
        details.locate_centres(centres, radius)

    arcs: list[Target] = []
    for key, equal in loops.items():
        is_window = key[1]
        if key in intricate:
            if is_window:
                _size_intricate_windows(details, equal, process)
        elif is_window and _is_slot(equal[0]):
            _size_slots(details, equal, process)
        else:
            arcs += [arc for edges in equal for arc in _arcs(edges, is_window)]
            _size_loops(details, equal)
            _give_slopes(details, equal[0])
            if not is_window:
                _enlarge_notches(details, equal[0])
    _size_arcs(details, arcs)
    return not intricate


def locate_arc_centres(details: Details) -> list[Figure]:
    """After all else in a view: by running dimensions or, if it is crowded, in a table."""
    centres = list({tidy(each.centre): each for each in details.arc_centres}.values())
    figures = {
        (side, round(along(s.point, side * 1j), 2))
        for side, on in details.stations.items()
        for s in on
    }
    wanted = [
        {(side, round(along(each.centre, side * 1j), 2)) for side in (BOTTOM, LEFT)}
        for each in centres
    ]
    new = [each for each, needs in zip(centres, wanted, strict=True) if needs - figures]
    tabled = new if len(figures.union(*wanted)) > _MOST_FIGURES and len(new) > _FEW_CENTRES else []
    for each in (each for each in centres if each not in tabled):
        details.locate(Station(each.centre, is_centre=True))
    rows = [
        Listed(each.centre, 0, f"R{details.precision.millimetres(each.radius)}") for each in tabled
    ]
    return hole_table(details, rows, details.precision, name="Centre") if rows else []


def _is_free_form(wire: cq.Wire) -> bool:
    return any(edge.geomType() not in ("LINE", "CIRCLE") for edge in wire.Edges())


def _size_intricate_windows(
    details: Details, equal: Sequence[Sequence[_Edge]], process: str
) -> None:
    """By their overall sizes, and by where each reaches furthest to the left and down."""
    loops = (Loop(tuple((e.start.real, e.start.imag, e.bulge) for e in edges)) for edges in equal)
    rims = [[complex(*point) for point in loop.points()] for loop in loops]
    for side, way in ((BOTTOM, 1), (LEFT, 1j)):
        ends = [min(rim, key=lambda point: along(point, way)) for rim in rims]
        details.locate_equal(ends, side, is_centre=False)
    size = Box.around(rims[0]).size
    sizes = " × ".join(map(details.precision.figure, (size.real, size.imag)))
    words = f"{times(len(rims))}window {sizes} overall, {process}"
    details.remarks.append(Remark([rim[len(rim) // 8] for rim in rims], words))


def _edges(loop: Loop, flat: Callable[[float, float], complex], hand: float) -> list[_Edge]:
    """With arcs of one circle joined up again."""
    edges: list[_Edge] = []
    for (x, y, bulge), onward in zip(
        loop.corners, [*loop.corners[1:], loop.corners[0]], strict=True
    ):
        edge = _Edge(flat(x, y), flat(*onward[:2]), 4 * math.atan(bulge) * hand)
        joins = edges and edges[-1].swept and edge.swept and abs(edges[-1].start - edge.end) > 1e-4
        if joins and abs(edges[-1].centre - edge.centre) < 1e-4:
            earlier = edges.pop()
            edge = _Edge(earlier.start, edge.end, earlier.swept + edge.swept)
        edges.append(edge)
    return edges


def _box(edges: Sequence[_Edge]) -> Box:
    return Box.around(edge.start for edge in edges)


def _is_slot(edges: Sequence[_Edge]) -> bool:
    ends = [edge for edge in edges if abs(abs(edge.swept) - math.pi) < 1e-4]
    return len(ends) == 2 and len(edges) == 4 and sum(not edge.swept for edge in edges) == 2


def _size_slots(details: Details, slots: Sequence[Sequence[_Edge]], process: str) -> None:
    """Each is located by one end centre; a slanting one also by the other."""
    ends = [
        sorted((edge.centre for edge in slot if edge.swept), key=lambda c: c.real + 1.01 * c.imag)
        for slot in slots
    ]
    radius = next(edge.radius for edge in slots[0] if edge.swept)
    details.locate_centres([first for first, _ in ends], radius)
    first, second = min(ends, key=lambda pair: pair[0].real + pair[0].imag)
    if min(abs((second - first).real), abs((second - first).imag)) > 1e-4:
        details.locate_centres([second], radius)
    width, length = map(details.precision.figure, (2 * radius, abs(second - first) + 2 * radius))
    words = f"{times(len(slots))}slot {width} × {length} overall, {process}"
    sides = [e.middle for slot in slots for e in slot if not e.swept]
    details.remarks.append(Remark(sides, words))


def _size_loops(details: Details, equal: Sequence[Sequence[_Edge]]) -> None:
    """One of equal windows in full, and the others by one corner each."""
    edges = min(equal, key=lambda each: _box(each).left + _box(each).bottom)
    rows: dict[tuple[complex, Hashable], list[complex]] = defaultdict(list)

    def locate(point: complex, edge: _Edge, sides: Sequence[complex] = (BOTTOM, LEFT)) -> None:
        """Like points of equal edges, such as a rack's notches, may be given by their pitch."""
        for side in sides:
            rows[side, (round(along(point, side), 3), tidy(edge.heading(0)))].append(point)

    for before, edge, after in _in_threes(edges):
        if edge.square_to:
            nearer = max((edge.start, edge.end), key=lambda end: along(end, edge.square_to or 0))
            locate(nearer, edge, [edge.square_to])
        is_fillet = _smooth(before, edge) and _smooth(edge, after) and abs(edge.swept) < 3.14
        near = details.bounds.grown(abs(details.bounds.size) / 4)
        if edge.swept and not near.holds(Box.around([edge.centre])):
            for end in (edge.start, edge.end):
                details.locate(Station(end))
        elif edge.swept and not (is_fillet and before.square_to and after.square_to):
            details.arc_centres.append(Tag(edge.centre, edge.radius, ""))
            details.mark_centre(edge.centre, min(edge.radius / 4, 3))
        slopes = any(not each.swept and not each.square_to for each in (edge, after))
        if slopes and not _smooth(edge, after):
            locate(edge.end, edge)
    earlier = len(details.spans)
    for (side, _), points in rows.items():
        details.locate_equal(points, side, is_centre=False)
    details.spans[earlier:] = _one_pitch_each(details.spans[earlier:])
    if len(equal) > 1:
        for side in (BOTTOM, LEFT):
            details.locate_equal([_box(each).low for each in equal], side, is_centre=False)
        middles = [each[0].middle for each in equal]
        details.remarks.append(Remark(middles, f"{len(equal)} equal windows"))


def _one_pitch_each(pitches: Sequence[Span]) -> list[Span]:
    """The corners of a row of notches all repeat alike, so one of them carries the pitch."""
    kept: list[Span] = []
    for span in pitches:
        run = span.end - span.start
        alike = [k for k in kept if k.wording == span.wording and abs(k.end - k.start - run) < 0.01]
        if not any(abs(each.start - span.start) < abs(run) / 3 for each in alike):
            kept.append(span)
    if len(kept) == len(pitches):
        return kept
    return [replace(each, wording=f"{each.wording}, all alike") for each in kept]


def _in_threes(edges: Sequence[_Edge]) -> Iterator[tuple[_Edge, _Edge, _Edge]]:
    return zip([edges[-1], *edges], edges, [*edges[1:], edges[0]], strict=False)


def _figures_needed(edges: Sequence[_Edge]) -> int:
    """Equal straight edges that lie in an even row count as one."""
    equal: dict[tuple[complex, float], list[float]] = defaultdict(list)
    for edge in (each for each in edges if not each.swept):
        equal[tidy(edge.end - edge.start), round(edge.start.imag, 3)].append(edge.start.real)
    rows = sum(len(list(even_rows(sorted(levels)))) for levels in equal.values())
    return rows + sum(bool(edge.swept) for edge in edges)


def _give_slopes(details: Details, edges: Sequence[_Edge]) -> None:
    """Of the longest edges that were drawn to a round angle: any other is known by its ends."""
    least = _LEAST_SLOPE * abs(details.bounds.size)
    for edge in sorted(edges, key=lambda each: -round(abs(each.end - each.start), 3)):
        slope = Slope(edge.start, edge.end)
        if edge.swept or edge.square_to or abs(edge.end - edge.start) < least:
            continue
        is_round = abs(math.remainder(math.degrees(slope.turn), 0.5)) < 0.01
        given = [other.degrees for other in details.slopes]
        if is_round and slope.degrees not in (0, *given) and len(given) < _MOST_SLOPES:
            details.slopes.append(slope)


def _enlarge_notches(details: Details, edges: Sequence[_Edge]) -> None:
    """Notches and tabs whose sides are about parallel. Running dimensions give them already."""
    equal: dict[tuple[float, float], list[tuple[_Edge, _Edge]]] = defaultdict(list)
    for before, edge, after in _in_threes(edges):
        is_straight = not (before.swept or after.swept)
        if is_straight and edge.square_to and abs(before.heading(1) + after.heading(0)) < _SPLAY:
            side = min(before, after, key=lambda each: abs(each.end - each.start))
            width, depth = (round(abs(each.end - each.start), 3) for each in (edge, side))
            if max(width, depth) < _SMALL_NOTCH * abs(details.bounds.size):
                equal[width, depth].append((edge, side))
    for (width, depth), same in sorted(equal.items(), key=lambda each: each[0])[:_MOST_DETAILS]:
        centres = [
            e.middle + (s.middle - (s.start if s.start == e.end else s.end)) for e, s in same
        ]
        spans = [
            Span(e.start, e.end, TOP if abs(e.heading(0).real) > 0.7 else RIGHT, "(<>)")
            for e in same[0]
        ]
        radius = 0.9 * max(width, depth) + 0.5
        earlier = (abs(at - centres[0]) for each in details.close_ups for at in each.centres)
        if min(earlier, default=math.inf) > radius:  # not the land between two notches
            details.close_ups.append(CloseUp(centres, radius, min(width, depth), (), spans))


def _smooth(edge: _Edge, following: _Edge) -> bool:
    return abs(edge.heading(1) - following.heading(0)) < 1e-4


def _arcs(edges: Sequence[_Edge], is_window: bool) -> Iterator[Target]:
    """Each to be pointed at from the open air."""
    points = [p for edge in edges for p in (edge.start, edge.middle)]
    area = sum((a.conjugate() * b).imag for a, b in pairwise([*points, points[0]]))
    for arc in (edge for edge in edges if edge.swept):
        radius = arc.radius if (arc.swept * area > 0) != is_window else -arc.radius
        yield Target(arc.centre, radius, (arc.middle - arc.centre) / radius, abs(arc.swept) * 0.4)


def _size_arcs(details: Details, arcs: Sequence[Target]) -> None:
    equal: dict[float, dict[complex, Target]] = defaultdict(dict)
    for arc in arcs:
        equal[round(abs(arc.radius), 3)][tidy(arc.point)] = arc
    for same in equal.values():
        wording = f"{times(len(same))}R<>"
        details.rounds.append(
            Round("radius", list(same.values()), wording, precision=details.precision)
        )
