"""Which way round a part is drawn."""

import numpy as np

from cadparts.export.drawing.projection.hidden_lines import FRONT
from cadparts.export.drawing.projection.measures import extent, turned_to
from cadparts.export.triangles import seen_from
from cadparts.fabrication.gauging.overall import own_axes
from cadparts.parts.kinds.bent_tubes import BentTube
from cadparts.parts.kinds.features import Dimension
from cadparts.parts.kinds.part import Machined, Part
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.profiles import Milled, Profile
from cadparts.parts.kinds.turned import Turned, stations
from cadparts.parts.shapes.arrays import Floats
from cadparts.parts.shapes.frames import X, Y, Z, against


def front_axes(part: Part) -> Floats:
    """Turned over, if that lets fewer blind holes start from the far side of their views."""
    axes = _broadside(part)
    if isinstance(part, Turned | BentTube):
        return axes
    turns = [axes * np.c_[signs] for signs in ([1, 1, 1], [-1, 1, -1], [1, -1, -1], [-1, -1, 1])]
    blind = np.reshape([hole.direction for hole in part.holes if not hole.through], (-1, 3))
    return min(turns, key=lambda each: int((blind @ each.T * [-1, 1, 1] > 0.5).sum()))


def _broadside(part: Part) -> Floats:
    """The broadest face towards the viewer, and the length or the lathe's axis level."""
    if isinstance(part, Turned):
        return _lathe_axes(part)
    if isinstance(part, BentTube):
        return seen_from(against(X), Y)  # in the plane of its bends, with its start on the left
    own = own_axes(part)
    return _broadest(part, own) @ own


def _broadest(part: Part, own: Floats) -> Floats:
    """In its `own` axes."""
    size = np.ptp(extent(part, turned_to(own)), axis=0)
    is_long = isinstance(part, Milled) and size[2] > 2 * size[:2].max()
    if isinstance(part, Profile) or is_long:
        return seen_from(X, Y) if size[1] >= size[0] - 1e-6 else seen_from(Y, against(X))
    if isinstance(part, Plate | Milled):
        return seen_from(Z, against(X)) if size[1] > 1.5 * size[0] else FRONT
    thin, middle, long = np.eye(3)[np.argsort(size, kind="stable")]
    if isinstance(part, Machined) and (across := _first_diameter(part)):
        up = np.eye(3)[np.abs(own @ np.subtract(across.end, across.start)).argmax()]
        others = [each for each in (thin, middle, long) if not each @ up]
        return seen_from(min(others, key=lambda each: abs(size @ (each - up))), up)
    is_disc = abs(size @ (long - middle)) < 0.01 * size.max()
    return seen_from(middle, long) if is_disc else seen_from(thin, middle)


def _first_diameter(part: Machined) -> Dimension | None:
    return next((each for each in part.dimensions if each.prefix == "Ø"), None)


def is_bored(part: Turned) -> bool:
    on_axis = (hole for hole in part.holes if abs(hole.direction[2]) > 0.99)
    return any(each.diameter for _, each in stations(part.bores)) or any(on_axis)


def _lathe_axes(part: Turned) -> Floats:
    """A keyway or cross hole faces the viewer or, in a section, lies on top."""
    outwards = [np.add(pocket.low, pocket.high)[:2] for pocket in part.pockets]
    outwards += [-np.array(hole.direction[:2]) for hole in part.holes]
    outwards += [np.array(hole.start[:2]) for hole in part.holes]
    first = next((each for each in outwards if np.abs(each).max() > 1e-6), np.array([1.0, 0]))
    axis = np.abs(first).argmax()
    side = np.eye(3)[axis] * np.sign(first[axis])
    is_split = any(pocket.operation == "saw" for pocket in part.pockets[:1])
    if is_bored(part) and not is_split:
        return seen_from(np.cross(Z, side), side)
    return seen_from(side, np.cross(side, Z))
