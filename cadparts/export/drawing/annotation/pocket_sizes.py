"""The sizes of notches, flats and keyways."""

from collections import defaultdict
from collections.abc import Hashable

import numpy as np

from cadparts.export.drawing.annotation.details import Details, Remark
from cadparts.export.drawing.annotation.dimensions import BOTTOM, LEFT
from cadparts.export.drawing.annotation.three_views import ThreeViews
from cadparts.export.drawing.marks import times
from cadparts.export.drawing.projection.hidden_lines import facets_of
from cadparts.fabrication.precision import MACHINED
from cadparts.parts.kinds.features import Pocket
from cadparts.parts.kinds.part import Part
from cadparts.parts.kinds.turned import Turned, stations
from cadparts.parts.shapes.arrays import Floats


def size_pockets(views: ThreeViews, part: Part) -> None:
    """Equal pockets share a call-out, in the view that looks through them or into them."""
    equal: dict[Hashable, list[Pocket]] = defaultdict(list)
    walls = {pocket: _walls(part, pocket) for pocket in part.pockets}
    for pocket in part.pockets:
        sizes = tuple(np.abs(np.subtract(pocket.high, pocket.low)).round(3))
        equal[pocket.name, pocket.round_ends, sizes, walls[pocket].tobytes()].append(pocket)
    for same in equal.values():
        present, boxes = walls[same[0]], np.array([_clipped(views, pocket) for pocket in same])
        counts = present.sum(axis=0)
        details = min(views, key=lambda each: np.abs(each.projection.axes[2]) @ counts)
        figure, names = details.precision.to(MACHINED).figure, ["wide", "long"]
        if same[0].fit:  # its width and depth have limits, and are given apart
            details = views.front if same[0].low[0] > 0 else details
            counts[:2], names = 0, ["long"]
        widths = sorted(np.ptp(boxes[0], axis=0)[counts == 2])
        words = [f"{figure(each)} {word}" for each, word in zip(widths, names, strict=False)]
        words += ["round ends"] if same[0].round_ends and present[:, 2].any() else []
        words += (
            [("right through", "open at one end")[counts[2]]]
            if same[0].fit and counts[2] < 2
            else []
        )
        for axis in np.flatnonzero(counts).tolist():
            levels = boxes[0, present[:, axis], axis]
            is_radial = isinstance(part, Turned) and axis < 2
            if is_radial and len(levels) == 2 and abs(levels.sum()) < 1e-6:
                continue  # it straddles the axis
            if (
                isinstance(part, Turned)
                and is_radial
                and counts[1 - axis] == 2
                and _opens_outwards(levels, boxes[0, :, axis])
            ):
                words.append(
                    f"{figure(_radius_at(part, boxes[0, :, 2].mean()) - abs(levels[0]))} deep"
                )
            else:
                _locate_walls(views, details, boxes, present[:, axis], axis)
        middles = [details.projection.flat(_on_a_wall(box, present, details)) for box in boxes]
        details.remarks.append(
            Remark(middles, ", ".join([times(len(same)) + same[0].name, *words]))
        )


def _opens_outwards(walls: Floats, ends: Floats) -> bool:
    return bool(len(walls) == 1 and abs(walls[0]) < np.abs(ends).max())


def _locate_walls(
    views: ThreeViews, details: Details, boxes: Floats, present: np.ndarray, axis: int
) -> None:
    """In one direction, the wall of each pocket that is nearer the datum."""
    way, datum = np.eye(3)[axis], (views.datum @ views.axes)[axis]
    apart = np.abs(boxes[:, :, axis] - datum).sum(axis=0)
    points = boxes.mean(axis=1)
    points[:, axis] = boxes[:, np.where(present, apart, np.inf).argmin(), axis]
    shown = details if details is not views.along(way) else views.showing(way)[0]
    side = BOTTOM if abs(shown.projection.axes[0] @ way) > 0.5 else LEFT
    flat = [shown.projection.flat(point) for point in points]
    shown.locate_equal(flat, side, False, shown.precision.to(MACHINED))


def _clipped(views: ThreeViews, pocket: Pocket) -> Floats:
    low, high = np.sort(views.corners @ views.axes, axis=0)
    return np.clip(np.sort([pocket.low, pocket.high], axis=0), low, high)


def _walls(part: Part, pocket: Pocket) -> np.ndarray:
    """Which of a pocket's three low and three high faces are metal, not open air."""
    facets, box = facets_of(part), np.sort([pocket.low, pocket.high], axis=0)
    corners = facets.vertices[facets.triangles]
    near = ((corners.max(axis=1) > box[0] + 1e-4) & (corners.min(axis=1) < box[1] - 1e-4)).sum(
        axis=1
    )
    found = [
        ((np.abs(corners - level) < 1e-4).all(axis=1) & (facets.normals * inward > 0.9))[near == 2]
        for level, inward in zip(box, (1, -1), strict=True)
    ]
    present = np.array([each.any(axis=0) for each in found])
    if pocket.round_ends:  # an end is not flat, so look for metal at its tip
        vertices, radius = facets.vertices, np.ptp(box[:, 1]) / 2
        beside = ((vertices >= box[0] - 1e-4) & (vertices <= box[1] + 1e-4)).all(axis=1)
        present[:, 2] = [(np.abs(vertices[beside, 2] - z) < radius / 20).any() for z in box[:, 2]]
    return present


def _on_a_wall(box: Floats, present: np.ndarray, details: Details) -> Floats:
    point: Floats = box.mean(axis=0)
    edge_on = np.argwhere(present & (np.abs(details.projection.axes[2]) < 0.5))
    for end, axis in sorted(edge_on, key=lambda wall: present[:, wall[1]].sum())[:1]:
        point[axis] = box[end, axis]
    return point


def _radius_at(part: Turned, z: float) -> float:
    return [each.diameter for start, each in stations(part.segments) if start <= z][-1] / 2
