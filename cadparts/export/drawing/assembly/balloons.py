"""Balloons in a ring round a view. The shortest leaders in all never cross."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from scipy.optimize import linear_sum_assignment

from cadparts.export.drawing.annotation.leaders import BALLOON_RADIUS
from cadparts.export.drawing.marks import Circle, Figure, Stroke, arrowhead, centred

STAND_OFF = 8.0  # from a view to its balloons' centres
_PITCH = 2 * BALLOON_RADIUS + 1.4
_SQUARE = 5.0  # what a leader that is level or upright costs, in mm of its length


class Label(NamedTuple):
    """An item's number, or a section's letter, for any one of some `points` on the paper."""

    words: str
    points: Sequence[complex]
    is_item: bool = True


def add_labels(figure: Figure, outline: shapely.Geometry, labels: Sequence[Label]) -> None:
    if not labels:
        return
    stand_off = max(STAND_OFF, (1.3 * _PITCH * len(labels) - outline.length) / (2 * np.pi))
    ring = outline.convex_hull.buffer(stand_off).exterior
    shares = np.linspace(0, 1, max(int(ring.length / _PITCH), len(labels)), endpoint=False)
    places = shapely.get_coordinates(shapely.line_interpolate_point(ring, shares, normalized=True))
    centres = places @ np.array([1, 1j])
    leaders = [centres - np.array(each.points)[:, None] for each in labels]
    costs = [np.abs(each) + _SQUARE * np.abs(np.cos(2 * np.angle(each))) ** 8 for each in leaders]
    for row, column in zip(*linear_sum_assignment([c.min(axis=0) for c in costs]), strict=True):
        words, points, is_item = labels[row]
        tip, centre = points[costs[row][:, column].argmin()], complex(centres[column])
        rim = centre + BALLOON_RADIUS * (tip - centre) / abs(tip - centre)
        if is_item:
            dot = [tip + 0.45 * corner for corner in (1, 1j, -1, -1j)]
            figure.add(Stroke([tip, rim], "BALLOONS"), Stroke(dot, "BALLOONS", filled=True))
            figure.add(Circle(centre, BALLOON_RADIUS, "BALLOONS"))
            figure.add(centred(words, centre, "BALLOONS", 3))
        else:
            figure.add(Stroke([tip, rim], "NOTES"), arrowhead(tip, tip - rim, "NOTES"))
            figure.add(centred(words, centre, "NOTES", 4.5))
