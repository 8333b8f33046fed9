"""A solid, or several, in first-angle projection: from the front, from above and from the left."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely

from cadparts.export.drawing.annotation.details import Details
from cadparts.export.drawing.annotation.dimensions import RIGHT, TOP, overall
from cadparts.export.drawing.layout import Group, first_angle
from cadparts.export.drawing.marks import Box
from cadparts.export.drawing.projection.hidden_lines import (
    FROM_ABOVE,
    FROM_LEFT,
    FRONT,
    Projection,
    facets_of,
)
from cadparts.export.drawing.projection.measures import Solids, bores, extent, turned_to
from cadparts.export.drawing.projection.view import Break
from cadparts.export.triangles import moved
from cadparts.fabrication.precision import Precision
from cadparts.parts.kinds.part import Part
from cadparts.parts.shapes.arrays import Floats
from cadparts.parts.shapes.frames import Vector
from cadparts.parts.shapes.mesh import CHORD_ERROR

_KEPT = (60, 45, 32, 22)  # mm of paper left unbroken on each side of a feature
_BROKEN_LENGTH = 160
_MOST_TRIANGLES = 20_000  # beyond this, as on a spring, hidden lines only confuse


def _datum(part: Part, axes: Floats, corners: Floats) -> Floats:
    """Flat outer faces, or else its largest hole, its middle if it is symmetric, or an end."""
    facets = facets_of(part)
    levels = facets.vertices[facets.triangles] @ axes.T
    steps = [np.unique(each.round(1)) for each in (levels.reshape(-1, 3) - corners.mean(axis=0)).T]
    is_even = [len(each) > 24 or np.allclose(each, -each[::-1], atol=0.15) for each in steps]
    datum: Floats = np.where(is_even, corners.mean(axis=0), corners[0])
    for hole in bores(part)[:1]:
        datum = np.where(np.abs(axes @ hole.direction) < 1e-6, axes @ hole.start, datum)
    ends = corners[::-1]
    if part.holes:  # measure from the end that all the holes are near
        first = np.min([axes @ hole.start for hole in part.holes], axis=0)
        ends = np.where(first - corners[0] > 0.7 * np.ptp(corners, axis=0), corners, ends)
    for end in ends:
        datum = np.where((np.abs(levels - end) < 1e-4).all(axis=1).any(axis=0), end, datum)
    return datum


class ThreeViews:
    """`axes` are those of the front view. `corners` and `datum` are measured along them."""

    def __init__(
        self, solids: Solids, axes: Floats, corners: Floats, datum: Floats, hidden: bool = True
    ) -> None:
        self.solids, self.axes, self.corners, self.datum = solids, axes, corners, datum
        self.hidden = hidden and sum(len(each.areas) for each, _ in solids) < _MOST_TRIANGLES
        self.front, self.left, self.above = map(self._details, (FRONT, FROM_LEFT, FROM_ABOVE))
        self.section: Details | None = None

    @classmethod
    def of_part(cls, part: Part, axes: Floats, datum: Floats | None = None) -> "ThreeViews":
        corners = extent(part, turned_to(axes))
        if datum is None:
            datum = _datum(part, axes, corners)
        return cls([(facets_of(part), np.eye(4))], axes, corners, datum)

    def __iter__(self) -> Iterator[Details]:
        return iter((self.front, self.left, self.above))

    @property
    def size(self) -> Floats:
        size: Floats = self.corners[1] - self.corners[0]
        return size

    def write_to(self, precision: Precision) -> None:
        """How finely its figures are written, and whether in inches too."""
        for details in self:
            details.precision = precision

    def _details(self, turn: Floats) -> Details:
        projection = Projection(self.solids, turn @ self.axes, self.hidden)
        low, high, datum = (complex(*(turn @ each)[:2]) for each in (*self.corners, self.datum))
        return Details(projection, Box.around([low, high]), datum)

    def along(self, direction: Vector | Floats) -> Details:
        """The view that looks most nearly along a direction."""
        return max(self, key=lambda each: round(abs(each.projection.axes[2] @ direction), 6))

    def showing(self, direction: Vector | Floats) -> list[Details]:
        """The views, starting with those in which a direction is seen at its full length."""
        return sorted(self, key=lambda each: round(abs(each.projection.axes[2] @ direction), 6))

    def cut(self, details: Details, through: Vector | Floats) -> None:
        """Turn a view into a section."""
        axes = details.projection.axes
        details.projection = Projection(self.solids, axes, cut=float(axes[2] @ through))

    def add_section(self, through: Vector, axis: Vector) -> None:
        """A-A, along a bore. It takes the place of a view that has nothing else to show."""
        end_on = self.along(axis)
        others = [each for each in (self.left, self.above, self.front) if each is not end_on]
        section = next((each for each in others if not each.has_features), None)
        if section is None:
            section = self.section = self._details(others[0].projection.axes @ self.axes.T)
        section.precision = end_on.precision
        self.cut(section, through)
        section.caption = "A-A"
        looking = -end_on.projection.flat(section.projection.axes[2])
        end_on.cutting_plane = end_on.projection.flat(through), looking

    def add_overall(
        self,
        which: Sequence[int] = (0, 1, 2),
        wordings: Sequence[str] = ("<>",) * 3,
        precisions: Sequence[Precision | None] = (None,) * 3,
    ) -> None:
        """Of length, height and depth: 0, 1 and 2. What is round from the left has a diameter."""
        places = (self.front, TOP), (self.front, RIGHT), (self.left, TOP)
        middle, reach = (self.left.bounds.low + self.left.bounds.high) / 2, self.size[1] / 2
        rim = shapely.get_coordinates(self.left.projection.hull) @ np.array([1, 1j])
        is_round = len(rim) > 12 and np.abs(np.abs(rim - middle) - reach).max() < 0.01
        chords = np.abs((rim[1:] + rim[:-1]) / 2 - middle)  # those of a polygon lie further in
        is_round = is_round and reach - chords.min() < 2 * CHORD_ERROR
        if is_round:
            self.left.mark_centre(middle, reach)
        for index in which:
            (details, side), wording = places[index], wordings[index]
            words = wording.replace("<>", "Ø<>") if is_round and index else wording
            if not (is_round and index == 2):
                span = overall(details.projection.points, details.bounds, side, words)
                details.spans.append(replace(span, precision=precisions[index]))

    def breaks(self, scale: float) -> list[Break]:
        """The stretches of its length in which nothing changes: no more of them than must go."""
        across = [moved(each.vertices, frame) @ self.axes[0] for each, frame in self.solids]
        across.append(np.array([each.start.real for each in self.front.crossings]))
        levels = np.unique(np.concatenate(across).round(2)).tolist()
        for kept in np.divide(_KEPT, scale):
            breaks = [(a + kept, b - kept) for a, b in pairwise(levels) if b - a > 2.7 * kept]
            if (self.size[0] - sum(b - a for a, b in breaks)) * scale < _BROKEN_LENGTH:
                break
        return breaks

    def group(self, scale: float) -> Group:
        """A view that has nothing to say is left out."""
        others = (each.view(scale) if each.is_needed else None for each in (self.above, self.left))
        return first_angle(self.front.view(scale), *others)
