"""The sizes that a part works by, given directly and with their limits."""

import math

import numpy as np

from cadparts.export.drawing.annotation.callouts import toleranced
from cadparts.export.drawing.annotation.close_ups import CloseUp
from cadparts.export.drawing.annotation.details import Crossing, DatumFace, Details, Plane
from cadparts.export.drawing.annotation.dimensions import BOTTOM, LEFT, RIGHT, TOP, Span
from cadparts.export.drawing.annotation.part.markings import Markings
from cadparts.export.drawing.annotation.three_views import ThreeViews
from cadparts.export.drawing.layout import SCALES, ratio
from cadparts.export.drawing.marks import Box, Figure, along
from cadparts.export.drawing.projection.hidden_lines import FROM_LEFT, Projection
from cadparts.fabrication.limits import Limit
from cadparts.fabrication.precision import EXACT
from cadparts.parts.kinds.part import Part
from cadparts.parts.kinds.turned import Turned
from cadparts.parts.shapes.frames import Vector, X, Z

_SECTION_LETTERS = "CDEFGHJ"
_LARGEST_SECTION = 56  # mm on the paper


def size_distances(views: ThreeViews, part: Part, markings: Markings) -> None:
    """Each is on top of its view or on its right; one at a slant is drawn straight across."""
    throats = [each for each in markings.limits("distance") if each.name == "throat"]
    for limit in markings.limits("distance"):
        details = views.front if isinstance(part, Turned) else views.along(limit.seen_along)
        start, end = map(details.projection.flat, (limit.start, limit.end))
        wording = f"{toleranced(limit, details.precision)} {limit.name}"
        if isinstance(part, Turned):
            start, end = map(_in_profile, (limit.start, limit.end))
        alike = [each for each in throats if each.size == limit.size]
        if limit in throats and abs((end - start).imag) < 1e-4:  # small, on a whole fork
            near, far = sorted((start, end), key=lambda p: abs((p - details.datum).real))
            details.governed.append((BOTTOM, near, far))
            if limit is alike[0]:
                middles = [details.projection.flat(np.add(e.start, e.end) / 2) for e in alike]
                span = Span(start, end, TOP, wording + ", each" * (len(alike) > 1), EXACT)
                details.close_ups.append(CloseUp(middles, 1.2 * limit.size, limit.size, [span]))
        elif isinstance(part, Turned) or abs((end - start).imag) < 1e-4:
            details.add_governing(Span(start, end, TOP, wording, EXACT), BOTTOM)
        elif abs((end - start).real) < 1e-4:
            details.add_governing(Span(start, end, RIGHT, wording, EXACT), LEFT)
        elif abs(abs(end - start) - limit.size) < 0.3:
            details.crossings.append(Crossing(start, end, wording, precision=EXACT))
        else:
            details.omitted.append(f"no view shows its {limit.name} of {limit.size:g} squarely")


def _in_profile(point: Vector) -> complex:
    """A point of a turned part, swung round to the top of its front view."""
    return complex(point[2], math.hypot(*point[:2]))


def mark_datum_faces(views: ThreeViews, part: Part, markings: Markings) -> None:
    for datum in (each for each in markings.inspection.datums if each.points):
        edge_on = [each for each in views if abs(each.projection.axes[2] @ datum.outward) < 1e-6]
        details = max(edge_on, key=lambda each: each.is_needed)
        flat = details.projection.flat
        points = [flat(each) for each in datum.points]
        if isinstance(part, Turned):
            points = [p for top in map(_in_profile, datum.points) for p in (top, top.conjugate())]
        details.datum_faces.append(DatumFace(points, flat(datum.outward), datum.letter))


def size_keyways(views: ThreeViews, part: Part, markings: Markings) -> list[Figure]:
    """One in a bore is sized in the end view. One in a shaft gets a section, which equals share."""
    sections: dict[tuple[float, ...], tuple[str, Figure]] = {}
    for pocket in (each for each in part.pockets if each.fit):
        limits = markings.limits("keyway", pocket)
        if not (isinstance(part, Turned) and pocket.low[0] > 0):
            _size_keyway(views.along(Z), limits)
            continue
        sizes, at = tuple(each.size for each in limits), limits[0].start
        if sizes not in sections:
            letter = _SECTION_LETTERS[len(sections) % len(_SECTION_LETTERS)]
            axes = FROM_LEFT @ views.axes
            cut = Projection(views.solids, axes, cut=float(axes[2] @ at))
            details = Details(cut, Box(*cut.box), 0j, precision=views.front.precision)
            details.mark_centre(0j, cut.box.right)
            _size_keyway(details, limits)
            scale = next(s for s in SCALES if cut.box.size.real * s <= _LARGEST_SECTION)
            details.caption = f"{letter}-{letter} {ratio(scale)}"
            sections[sizes] = letter, details.view(scale)
        flat = views.front.projection.flat
        views.front.planes.append(Plane(flat(at), flat(Z), sections[sizes][0]))
    return [figure for _, figure in sections.values()]


def _size_keyway(details: Details, limits: list[Limit]) -> None:
    flat = details.projection.flat
    outward = complex(*np.round([flat(X).real, flat(X).imag]))
    beside = RIGHT if outward.imag else TOP
    for limit, side in zip(limits, (outward, beside), strict=False):
        start, end = flat(limit.start), flat(limit.end)
        span = Span(start, end, side, toleranced(limit, details.precision), EXACT)
        if span not in details.spans and abs(along(end - start, side)) < 1e-4:
            details.spans.append(span)
