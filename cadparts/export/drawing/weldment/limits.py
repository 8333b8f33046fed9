"""A weldment's limits: each given directly on a view, and all of them in a table."""

from collections.abc import Mapping, Sequence

import numpy as np

from cadparts.export.drawing.annotation.callouts import inch_limits
from cadparts.export.drawing.annotation.details import Crossing, Details, Remark
from cadparts.export.drawing.annotation.dimensions import BOTTOM, LEFT, RIGHT, TOP, Span
from cadparts.export.drawing.marks import Figure, along, times
from cadparts.export.drawing.tables import table
from cadparts.export.drawing.weldment.subject import Subject
from cadparts.fabrication.precision import DRILLED, EXACT, Precision
from cadparts.fabrication.weldment_limits import Place, WeldmentLimit
from cadparts.parts.shapes.arrays import Floats

_SQUARE = 1e-4


def shows(axes: Floats, way: Floats) -> bool:
    """Whether a view with these axes has a direction at its full length."""
    return abs(axes[2] @ way) < _SQUARE


def _view_for(subject: Subject, place: Place, views: Sequence[Details]) -> Details | None:
    """One that has any axes at its ends end on, and then that hides least of it."""
    ends = np.array([place.start, place.end])
    crossed = [x.way for x in subject.lines if any(x.holds(end, x.way) for end in ends)]

    def merit(details: Details) -> tuple[int, int, int]:
        end_on = sum(abs(details.projection.flat(way)) < _SQUARE for way in crossed)
        lifted = np.array([ends[0] + 0.5 * place.way, ends[1] - 0.5 * place.way])
        return end_on, int(details.projection.sees(lifted).sum()), -len(details.spans)

    able = [each for each in views if shows(each.projection.axes, place.way)]
    return max(able, key=merit, default=None)


def add_limit(
    subject: Subject, name: str, views: Sequence[Details], sides: Sequence[complex] = (TOP, RIGHT)
) -> bool:
    """A distance, on one of those `sides`, or a welder's limit of form. False if no view can."""
    limit = subject.limits[name]
    place, count = limit.places[0], times(len(limit.places))
    details = _view_for(subject, place, views)
    if not details:
        if limit.low is not None and views:  # askew to them all: the table has its true length
            points = [views[0].projection.flat(each) for each in (place.start, place.end)]
            views[0].remarks += [Remark([each], f"{name}, true length") for each in points]
        elif views:
            views[0].remarks.append(Remark([views[0].projection.flat(place.start)], name))
        return False
    start, end, way = map(details.projection.flat, place[1:])
    if limit.low is None:
        words = "in line" if limit.kind == "coaxiality" else "in one plane"
        details.remarks.append(Remark([start, end], f"{name}: {count}{words} {limit.high:g}"))
        return True
    # Its inches are in the table, where they can be given as limits.
    precision = Precision(DRILLED if limit.stage == "welding" else EXACT.step)
    wording = f"{count}<> {_deviations(limit)} {name}"
    if min(abs(way.real), abs(way.imag)) > _SQUARE:
        words = wording.replace("<>", precision.figure(place.length))
        details.crossings.append(Crossing(start, start + way * along(end - start, way), words))
        return True
    middle = (start + end - details.bounds.low - details.bounds.high) / 2
    open_to = [side for side in sides if abs(along(side, way)) < 0.5]
    side = max(open_to, key=lambda side: round(along(middle, side), 1))
    details.spans.append(Span(start, end, side, wording, precision))
    return True


EVERY_SIDE = TOP, RIGHT, BOTTOM, LEFT


def _deviations(limit: WeldmentLimit) -> str:
    assert limit.low is not None
    over, under = (round(each - limit.size, 4) + 0.0 for each in (limit.high, limit.low))
    if over == -under:
        return f"±{over:g}"
    return "/".join(f"{each:+g}" if each else "0" for each in (over, under))


def limit_table(subject: Subject, title: str, limits: Mapping[str, WeldmentLimit]) -> list[Figure]:
    rows = []
    for name, each in limits.items():
        if each.low is None:
            words = f"within {each.high:g}{subject.precision.to(DRILLED).beside(each.high)}"
        else:
            inches = f" ({inch_limits(each.low, each.high)})" if subject.precision.inch else ""
            words = f"{round(each.low, 4):.10g} to {round(each.high, 4):.10g}{inches}"
        pieces = (piece for place in each.places for piece in place.pieces)
        items = subject.items(pieces).partition(" ")[2]
        rows.append((name, items, times(len(each.places)) + each.what, words, each.why))
    return table(title, ("Limit", "Items", "What", "Must be", "Why"), rows)
