"""The call-outs and places of a part's holes."""

import cmath
import math
from collections import defaultdict
from collections.abc import Sequence

from cadparts.export.drawing.annotation.callouts import diameter, tapping_drill, thread
from cadparts.export.drawing.annotation.details import Details, Round, even_rows
from cadparts.export.drawing.annotation.geometric import Gauging
from cadparts.export.drawing.annotation.hole_table import Listed, hole_table
from cadparts.export.drawing.annotation.leaders import Target
from cadparts.export.drawing.annotation.part.markings import Markings
from cadparts.export.drawing.annotation.three_views import ThreeViews
from cadparts.export.drawing.marks import Box, Figure, along, mm, tidy, times
from cadparts.fabrication.precision import DRILLED, EXACT, MACHINED, Precision
from cadparts.parts.kinds.features import Hole

_SQUARE = 1 - 1e-6
_LARGEST_DRILL, _LEAST_COPE = 50, 5
_FEW, _FEW_LEVELS = 5, 8  # holes in a view, and figures to place them, beyond which they are tabled


def size_holes(
    views: ThreeViews, holes: Sequence[Hole], markings: Markings | None = None
) -> list[Figure]:
    """Each is called out in the view that looks along it, and located there or in a table."""
    markings, tables, listed = markings or Markings(), [], 0
    direct = {hole for each in markings.limits("distance") for hole in each.features}
    for details in views:
        seen = [hole for hole in holes if views.along(hole.direction) is details]
        equal: dict[tuple[float, str, Gauging], list[Hole]] = defaultdict(list)
        for hole in seen:
            wording = _hole_wording(hole, details) + _line(markings.words[hole])
            equal[hole.diameter, wording, markings.gauging(hole)].append(hole)
        plain = [hole for hole in seen if hole not in direct and not hole.fit]
        tabled = plain if _are_many(details, plain) else []
        for (_, wording, gauging), same in equal.items():
            _call_out(details, same, wording, gauging)
            centres = [details.projection.flat(hole.start) for hole in same if hole not in tabled]
            details.locate_centres(centres, same[0].diameter / 2, _precision(details, same))
        if tabled:
            rows = {
                (tidy(details.projection.flat(h.start)), h.diameter): h for h in tabled
            }.values()
            entries = [
                Listed(details.projection.flat(h.start), h.diameter / 2, _size(h)) for h in rows
            ]
            tables += hole_table(details, entries, _precision(details, tabled), listed + 1)
            listed += len(entries)
    return tables


def _line(words: str) -> str:
    return f"\n{words}" if words else ""


def _precision(details: Details, holes: Sequence[Hole]) -> Precision:
    """A hole that is cut with the outline is placed no better than that."""
    if all(hole.cut for hole in holes):
        return details.precision
    return details.precision.to(MACHINED if any(hole.fit for hole in holes) else DRILLED)


def _are_many(details: Details, holes: Sequence[Hole]) -> bool:
    """Whether they would take too many running dimensions, even with rows given by their pitch."""
    centres = [tidy(details.projection.flat(hole.start)) for hole in holes]
    levels = (sorted({along(centre, way) for centre in centres}) for way in (1, 1j))
    return (
        len(set(centres)) > _FEW
        and sum(len(list(even_rows(each))) for each in levels) > _FEW_LEVELS
    )


def _call_out(details: Details, same: Sequence[Hole], wording: str, gauging: Gauging) -> None:
    near, far = (
        [details.projection.flat(h.start) for h in same if _is_far(h, details) == wanted]
        for wanted in (False, True)
    )
    calls = [(near, len(near), ""), (far, len(far), "\nfrom the far side")]
    if set(map(tidy, near)) == set(map(tidy, far)):
        calls = [(near, len(same), "\nhalf from each side" if near[1:] else "\none from each side")]
    for centres, count, side in (each for each in calls if each[0]):
        words = times(count) + wording + side + _pitch_circle(centres, details.datum)
        targets = [_on_metal(details, centre, same[0].diameter / 2) for centre in centres]
        called = Round("diameter", targets, words, gauging)
        details.rounds.append(
            called._replace(precision=Precision(DRILLED) if same[0].cut else EXACT)
        )


def _on_metal(details: Details, centre: complex, radius: float) -> Target:
    """A cope or half a bore is pointed at from its open side."""
    if details.bounds.grown(-radius / 4).holds(Box.around([centre])) or radius < _LEAST_COPE:
        return Target(centre, radius)
    away = centre - (details.bounds.low + details.bounds.high) / 2
    return (
        Target(centre, -radius, away / abs(away), 0.55) if abs(away) > 1 else Target(centre, radius)
    )


def _size(hole: Hole) -> str:
    """Enough to tell which call-out is its own."""
    size = hole.thread.replace("x", "×") or f"Ø{mm(round(hole.diameter, 1 if hole.cut else 2))}"
    return size + ("" if hole.through else f", {Precision(DRILLED).figure(hole.depth)} deep")


def _is_far(hole: Hole, details: Details) -> bool:
    return bool(not hole.through and details.projection.axes[2] @ hole.direction > 0)


def add_hole_axes(views: ThreeViews, holes: Sequence[Hole]) -> None:
    """Where they are seen from the side; in a section, only of the holes that it cuts."""
    for details in (*views, *([views.section] if views.section else [])):
        seen = details.projection
        shown = (
            hole
            for hole in holes
            if seen.cut is None or abs(seen.axes[2] @ hole.start - seen.cut) < hole.diameter / 2
        )
        ends = dict.fromkeys((tidy(seen.flat(h.start)), tidy(seen.flat(h.end))) for h in shown)
        details.centre_lines += [(start, end) for start, end in ends if abs(end - start) > 0.01]


def _hole_wording(hole: Hole, details: Details) -> str:
    facing = float(details.projection.axes[2] @ hole.direction)
    size = (
        thread(hole.thread) if hole.thread else diameter(hole.diameter, hole.fit, details.precision)
    )
    reach = (
        " through" if hole.through else f" {details.precision.to(DRILLED).figure(hole.depth)} deep"
    )
    is_large = hole.process == "drill" and hole.diameter > _LARGEST_DRILL
    lines = [size, hole.process + ("" if hole.cut else reach) + ", and open out" * is_large]
    if not hole.fit:
        lines = [" ".join(lines)]
    lines[-1] += tapping_drill(hole.thread)
    if abs(facing) < _SQUARE:
        lines.append(f"axis at {mm(math.degrees(math.acos(abs(facing))))}° to the line of sight")
    return "\n".join(lines)


def _pitch_circle(centres: Sequence[complex], datum: complex) -> str:
    """For holes equally spaced round a circle. Four are just a square, unless round the datum."""
    middle = sum(centres) / len(centres)
    step, first = cmath.rect(1, math.tau / len(centres)), centres[0] - middle
    turned = (middle + (centre - middle) * step for centre in centres)
    if len(centres) < 3 or abs(first) < 0.01 or (len(centres) == 4 and abs(middle - datum) > 0.01):
        return ""
    even = all(min(abs(each - centre) for centre in centres) < 0.01 for each in turned)
    return f"\n(equally spaced on Ø{mm(2 * abs(first))})" if even else ""
