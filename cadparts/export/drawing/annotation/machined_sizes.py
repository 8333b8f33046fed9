"""The sizes of a turned part's steps, and those that a freely modelled part declares."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from cadparts.export.drawing.annotation.callouts import (
    diameter,
    seat,
    tapping_drill,
    thread,
    toleranced,
)
from cadparts.export.drawing.annotation.close_ups import CloseUp
from cadparts.export.drawing.annotation.details import Crossing, Details, Remark, Round, Slope
from cadparts.export.drawing.annotation.dimensions import BOTTOM, RIGHT, TOP, Span, Station
from cadparts.export.drawing.annotation.geometric import UNGAUGED, Gauging
from cadparts.export.drawing.annotation.leaders import Target
from cadparts.export.drawing.annotation.part.markings import Markings
from cadparts.export.drawing.annotation.three_views import ThreeViews
from cadparts.export.drawing.marks import along, mm, times
from cadparts.fabrication.gauging.turning import is_groove
from cadparts.fabrication.precision import EXACT
from cadparts.parts.kinds.features import Dimension
from cadparts.parts.kinds.turned import Segment, Turned, stations

_THREAD_ROOT = 0.85  # of the major diameter, as it is drawn
_SHARES = {"segments": 0.6, "bores": 0.3}  # how far along a step its diameter is given


def size_steps(details: Details, part: Turned, markings: Markings) -> None:
    """In a view with the axis level and z = 0 on the left."""
    details.centre_lines.append((0j, part.length + 0j))
    for side, steps in (("segments", part.segments), ("bores", part.bores)):
        grooves = [n for n in range(len(steps)) if is_groove(steps, n, side == "bores")]
        _locate_shoulders(details, steps, grooves, part.length)
        _size_diameters(details, side, steps, grooves, markings)
        _size_grooves(details, side, steps, grooves, markings)
        _give_tapers(details, steps)
    for start, each in stations(part.segments):
        if each.thread:
            roots = (start + way * _THREAD_ROOT * each.diameter / 2 for way in (1j, -1j))
            details.thin_lines += [(root, root + each.length) for root in roots]
    if part.chamfer:
        first, last, half = part.segments[0], part.segments[-1], part.chamfer / 2
        corners = [
            complex(z, side * (each.diameter / 2 - half))
            for z, each in ((half, first), (part.length - half, last))
            for side in (1, -1)
        ]
        details.remarks.append(Remark(corners, f"{mm(part.chamfer)}×45°, both ends"))


def _far_diameter(step: Segment) -> float:
    return step.diameter if step.taper_to is None else step.taper_to


def _locate_shoulders(
    details: Details, steps: Sequence[Segment], grooves: Sequence[int], length: float
) -> None:
    """A groove has a width of its own, and is located by its wall that is nearer an end."""
    placed = stations(tuple(steps))
    skipped = {n + (2 * placed[n][0] + steps[n].length < length) for n in grooves}
    for index, (start, each) in enumerate(placed, 1):
        onward = steps[index].diameter if index < len(steps) else 0
        if index not in skipped:
            corner = complex(start + each.length, -max(_far_diameter(each), onward) / 2)
            details.locate(Station(corner), [BOTTOM])


def _size_diameters(
    details: Details,
    side: str,
    steps: Sequence[Segment],
    grooves: Sequence[int],
    markings: Markings,
) -> None:
    """Where a diameter always comes with the same words, one call-out serves for all."""

    def call(index: int) -> tuple[str, Gauging]:
        each, precision = steps[index], details.precision
        size = diameter(each.diameter, each.fit, precision)
        if each.thread:
            size = thread(each.thread) + tapping_drill(each.thread) * (side == "bores")
        named = each.name and each.name + f", {precision.figure(each.length)} long" * (
            index not in grooves
        )
        lines = size, markings.words[side, index] or named
        return "\n".join(filter(None, lines)), markings.gauging((side, index))

    plain = [n for n, each in enumerate(steps) if each.taper_to is None]
    given = {steps[n].diameter for n in plain}
    for index, (start, each) in enumerate(stations(tuple(steps))):
        wording, gauging = call(index)
        alike = [n for n in plain if steps[n].diameter == each.diameter]
        ends = [(start + _SHARES[side] * each.length, each.diameter)]
        if each.taper_to is not None:
            ends = [(start, each.diameter), (start + each.length, each.taper_to)]
            ends = [(z, size) for z, size in ends if size not in given or each.fit or each.name]
        elif all(call(other) == (wording, gauging) for other in alike):
            wording = times(len(alike)) + wording
            ends = ends if index == max(alike, key=lambda n: steps[n].length) else []
        elif not markings.leads((side, index)):
            gauging = UNGAUGED
        for z, size in (end for end in ends if end[1]):
            words = wording
            if each.taper_to is not None:
                usual, own = (
                    diameter(d, each.fit, details.precision) for d in (each.diameter, size)
                )
                words = wording.replace(usual, own)
            details.crossings.append(
                Crossing(z - size * 0.5j, z + size * 0.5j, words, gauging, EXACT)
            )


def _size_grooves(
    details: Details,
    side: str,
    steps: Sequence[Segment],
    grooves: Sequence[int],
    markings: Markings,
) -> None:
    equal: dict[tuple[float, float, float], list[int]] = defaultdict(list)
    for n in grooves:
        lips = (steps[n - 1].diameter, steps[n + 1].diameter)
        equal[
            steps[n].length, steps[n].diameter / 2, (min if side == "segments" else max)(lips) / 2
        ].append(n)
    starts = [start for start, _ in stations(tuple(steps))]
    for (width, floor, lip), same in equal.items():
        z, limits = starts[same[0]], markings.limits("groove", (side, same[0]))
        wording = toleranced(limits[0], details.precision) if limits else "<>"
        exact = EXACT if limits else details.precision.to(EXACT.step)
        across = Span(
            complex(z, lip),
            complex(z + width, lip),
            TOP,
            wording + " wide" + ", each" * (len(same) > 1),
            exact,
        )
        depth = Span(complex(z + width, floor), complex(z + width, lip), RIGHT, "(<>)", EXACT)
        centres = [complex(starts[n] + width / 2, (floor + lip) / 2) for n in same]
        radius = 0.9 * max(width, abs(lip - floor)) + 0.5
        details.close_ups.append(CloseUp(centres, radius, width, [across], [depth]))


def _give_tapers(details: Details, steps: Sequence[Segment]) -> None:
    """The angle that a top slide is set to, once for each."""
    for start, each in stations(tuple(steps)):
        ends = (
            complex(start, each.diameter / 2),
            complex(start + each.length, _far_diameter(each) / 2),
        )
        slope = Slope(*sorted(ends, key=lambda end: end.imag))
        if slope.degrees and all(other.degrees != slope.degrees for other in details.slopes):
            details.slopes.append(slope)


def size_declared(views: ThreeViews, dimensions: Sequence[Dimension]) -> None:
    """A radius runs from its centre. Each goes in the first view that shows its true length."""
    for each in dimensions:
        run = np.subtract(each.end, each.start)
        details = views.showing(run / np.linalg.norm(run))[0]
        start, end = map(details.projection.flat, (each.start, each.end))
        size, level = abs(end - start), abs((end - start).imag) < 1e-4
        true = float(np.linalg.norm(run))
        wording = f"{each.prefix}<>{seat(true, each.fit)}"
        exact = EXACT if each.fit else details.precision.to(EXACT.step)
        if each.fit and details.precision.inch:
            wording += details.precision.to(EXACT.step).beside(true)
        if true - size > 1e-3:  # no view shows it squarely
            details.thin_lines.append((start, end))
            words = f"{wording.replace('<>', mm(true))} true length"
            details.remarks.append(Remark([(start + end) / 2], words))
        elif each.prefix == "R":
            details.rounds.append(
                Round("radius", [Target(start, size, (end - start) / size, 0)], wording)
            )
        elif each.prefix or not (level or abs((end - start).real) < 1e-4):
            details.crossings.append(Crossing(start, end, wording, precision=exact))
        else:
            side, bounds = TOP if level else RIGHT, details.bounds
            is_nearer = along(start + end - bounds.low - bounds.high, side) < 0
            side = -side if is_nearer and not details.stations[-side] else side
            details.spans.append(Span(start, end, side, wording, exact))
