"""A projection put on paper at a scale, perhaps with its plain stretches broken out."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely

from cadparts.export.drawing.marks import Box, Circle, Figure, Mark, Stroke, along, centred
from cadparts.export.drawing.projection.hidden_lines import Projection

Break = tuple[float, float]  # from and to, across the view, in the model's mm

_BREAK_WIDTH = 3.0
_HATCH_PITCH = 2.0
_SPECK = 0.1  # a line too short to print


class View(Figure):
    """`body` is the box round the solid itself, without its dimensions."""

    def __init__(
        self,
        projection: Projection,
        scale: float,
        breaks: Sequence[Break] = (),
        layer: str = "OUTLINE",
    ) -> None:
        super().__init__()
        self.projection, self.scale, self.breaks = projection, scale, breaks
        self.body = Box.around([self.at(projection.box.low), self.at(projection.box.high)])
        corners = shapely.get_coordinates(projection.hull) @ np.array([1, 1j])
        self.hull = shapely.Polygon([(p.real, p.imag) for p in map(self.at, corners.tolist())])
        for marks, pen in ((projection.hidden, "HIDDEN"), (projection.visible, layer)):
            for mark in marks:
                if abs(mark.box.size) * scale > _SPECK:
                    self.marks += self._scaled(mark, pen)
        if projection.cut is not None:
            self.marks += self._hatching()
        self.box = self.body
        self.add(*self._break_lines())
        self._drawn = len(self.marks)

    @property
    def annotations(self) -> list[Mark]:
        return self.marks[self._drawn :]

    def at(self, point: complex) -> complex:
        """Where a point of the projection lies on the paper."""
        lost = 0.0
        for start, stop in self.breaks:
            passed = min(max((point.real - start) / (stop - start), 0), 1)
            lost += passed * ((stop - start) * self.scale - _BREAK_WIDTH)
        return point * self.scale - lost

    def is_open(self, box: Box) -> bool:
        """Whether a box on the paper is clear of the solid, though it lies within its hull."""
        return bool(self.are_open(np.array([box]))[0])

    def are_open(self, boxes: np.ndarray) -> np.ndarray:
        if self.breaks or not len(boxes):
            return np.zeros(len(boxes), bool)
        return self.projection.are_open(boxes / self.scale)

    def crosses(self, box: Box) -> bool:
        """Whether a line of the solid runs through a box on the paper. Not known across breaks."""
        true_size = Box.around([box.low / self.scale, box.high / self.scale])
        return not self.breaks and self.projection.crosses(true_size)

    def edge(self, side: complex) -> float:
        """How far the solid reaches towards a side: 1 is the right, 1j the top."""
        return max(along(self.body.low, side), along(self.body.high, side))

    def caption(self, words: str) -> None:
        middle = (self.body.left + self.body.right) / 2
        self.add(centred(words, complex(middle, self.box.top + 5), "NOTES", 3.5))

    def _scaled(self, mark: Stroke | Circle, layer: str) -> Iterator[Stroke | Circle]:
        if isinstance(mark, Circle):
            yield Circle(self.at(mark.centre), mark.radius * self.scale, layer)
        elif not self.breaks:
            yield Stroke([point * self.scale for point in mark.points], layer, mark.bulges)
        else:
            bulges = mark.bulges or [0.0] * (len(mark.points) - 1)
            for span, bulge in zip(pairwise(mark.points), bulges, strict=True):
                for piece in self._unbroken(*span):
                    yield replace(mark, points=piece, bulges=[bulge] if bulge else ())

    def _unbroken(self, start: complex, end: complex) -> list[list[complex]]:
        """What the breaks leave of a line."""
        low, high = sorted((start.real, end.real))
        cuts = [x for each in self.breaks for x in each if low < x < high]
        shares = sorted((x - start.real) / (end.real - start.real) for x in cuts)
        points = [self.at(start + share * (end - start)) for share in (0, *shares, 1)]
        return [points[index : index + 2] for index in range(0, len(points), 2)]

    def _break_lines(self) -> Iterator[Stroke]:
        """Each only as tall as the solid is there, so that it stays clear of the labels."""
        for level in (x for each in self.breaks for x in each):
            low, high = self.projection.heights_at(level)
            bottom, top = low * self.scale - 1.5, high * self.scale + 1.5
            middle = (bottom + top) / 2 * 1j
            zigzag = [bottom * 1j, middle - 1j, middle - 1 - 0.5j, middle + 1 + 0.5j, middle + 1j]
            yield Stroke([self.at(level).real + point for point in (*zigzag, top * 1j)], "NOTES")

    def _hatching(self) -> Iterator[Stroke]:
        def on_paper(points: np.ndarray) -> np.ndarray:
            return np.array([(p.real, p.imag) for p in (self.at(complex(*xy)) for xy in points)])

        left, bottom, right, top = self.body.grown(1)
        faces = shapely.transform(self.projection.cut_faces, on_paper).buffer(0)
        for start, stop in self.breaks:
            faces -= shapely.box(self.at(start).real, bottom, self.at(stop).real, top)
        starts = np.arange(left - (top - bottom), right, _HATCH_PITCH * math.sqrt(2))
        lines = shapely.MultiLineString([[(x, bottom), (x + top - bottom, top)] for x in starts])
        for line in shapely.get_parts(lines.intersection(faces)):
            if line.length > 0.05:
                yield Stroke([complex(*xy) for xy in line.coords], "HATCH")
