"""The part of a projection that lies within a circle."""

import numpy as np
import shapely

from cadparts.export.drawing.marks import Box
from cadparts.export.drawing.projection.hidden_lines import Projection
from cadparts.parts.shapes.arrays import Floats


class Cropped(Projection):
    def __init__(self, whole: Projection, centre: complex, radius: float) -> None:
        self.axes, self.hidden_lines, self.cut = whole.axes, whole.hidden_lines, whole.cut
        self._lines, self._faces, self._deepest = whole._lines, whole._faces, whole._deepest
        self.points, self.box = whole.points, Box.around([centre]).grown(radius)
        self.hull = shapely.Point(centre.real, centre.imag).buffer(radius)
        visible, hidden = (_within(lines, centre, radius) for lines in whole._drawn)
        self._drawn = visible, hidden
        if whole.cut is not None:
            self.cut_faces = whole.cut_faces & self.hull


def _within(lines: Floats, centre: complex, radius: float) -> Floats:
    start, end = (lines @ np.array([1, 1j])).T
    run = end - start
    seen = (centre - start) / run  # in lengths of each line: along it, and off it
    half = np.sqrt(np.maximum((radius / np.abs(run)) ** 2 - seen.imag**2, 0))
    shares = np.clip(np.column_stack([seen.real - half, seen.real + half]), 0, 1)
    ends = (start[:, None] + shares * run[:, None])[shares[:, 1] > shares[:, 0] + 1e-9]
    return np.stack([ends.real, ends.imag], axis=-1)
