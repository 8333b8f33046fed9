"""What lies within a box of some solids, and the corner from which that is best seen."""

from collections.abc import Sequence
from itertools import product

import numpy as np
from manifold3d import Manifold

from cadparts.export.drawing.marks import Stroke
from cadparts.export.drawing.projection.hidden_lines import Facets, Projection, facets_of
from cadparts.export.drawing.projection.measures import turned_to
from cadparts.export.drawing.projection.view import View
from cadparts.export.triangles import moved, seen_from
from cadparts.parts.kinds.part import Part
from cadparts.parts.shapes.arrays import Floats, unit
from cadparts.parts.shapes.frames import Frame, Y
from cadparts.parts.shapes.mesh import Mesh
from cadparts.structure.solids.runs import Runs
from cadparts.structure.solids.solid import FAR, solid_of

# From the front and above first. No two of a direction's figures are equal, so no edges coincide.
_CORNERS = unit(np.array([(x, y, z) for y, z, x in product((0.62, -0.62), (1, -1), (-0.8, 0.8))]))
OUTWARDS = np.array([[-1.0], [1.0]])  # added to a box, it grows that by 1 all round
_LIFT = 0.8  # mm off a weld's root, at which it is looked for
_PITCH = 10  # mm of a run that is seen or hidden as one
_MOST_TRIED = 16


class Clipped:
    """Placed parts, cut off at a `box`: a low and a high corner, measured along `axes`."""

    def __init__(self, parts: Sequence[tuple[Part, Frame]], axes: Floats, box: Floats) -> None:
        self.axes, self.solids = axes, list[tuple[Facets, Frame]]()
        self.kept: list[int] = []  # which of the parts each of the solids is
        self._left: list[Manifold] = []
        cube = Manifold.cube(tuple(box[1] - box[0])).translate(tuple(box[0]))
        for number, (part, frame) in enumerate(parts):
            into = np.asarray(turned_to(axes) @ frame)
            points = moved(part.mesh.vertices, into)
            low, high = points.min(axis=0), points.max(axis=0)
            if (low > box[1]).any() or (high < box[0]).any():
                continue
            left = solid_of(part).manifold.transform(into[:3])
            if (low >= box[0]).all() and (high <= box[1]).all():
                self.solids.append((facets_of(part), frame))
            elif not (left := left ^ cube).is_empty():
                mesh = left.to_mesh64()
                cut = Mesh(np.array(mesh.vert_properties), np.array(mesh.tri_verts, np.int64))
                self.solids.append((Facets(cut), turned_to(axes.T)))
            else:
                continue
            self.kept.append(number)
            self._left.append(left)

    def picture(self, points: Floats) -> Projection:
        """From the corner that shows most of these points."""
        tried = points[:: len(points) // _MOST_TRIED + 1] @ self.axes.T

        def hidden(corner: Floats) -> int:
            rays = [((p + 0.1 * corner).tolist(), (p + FAR * corner).tolist()) for p in tried]
            return sum(any(each.ray_cast(*ray) for each in self._left) for ray in rays)

        axes = seen_from(min(_CORNERS, key=hidden), Y) @ self.axes
        return Projection(self.solids, axes, tangent_edges=True)


def stretches_of(runs: Runs, pitch: float = _PITCH) -> tuple[Floats, Floats]:
    """The two ends of each short stretch of some runs, and a point just off its middle."""
    counts = np.ceil(runs.lengths / pitch).astype(int).clip(1)
    points = [np.linspace(*each) for each in zip(runs.start, runs.end, counts + 1, strict=True)]
    ends = np.concatenate([np.stack([each[:-1], each[1:]], axis=1) for each in points])
    return ends, ends.mean(axis=1) + _LIFT * np.repeat(runs.side + runs.up, counts, axis=0)


def mark_stretches(view: View, stretches: Floats, layer: str) -> None:
    lines: list[list[complex]] = []
    for one, other in ([view.at(view.projection.flat(end)) for end in each] for each in stretches):
        if lines and abs(lines[-1][-1] - one) < 1e-6:
            lines[-1].append(other)
        else:
            lines.append([one, other])
    view.add(*(Stroke(_straightened(line), layer) for line in lines))


def _straightened(line: list[complex]) -> list[complex]:
    turns = zip(line, line[1:], line[2:], strict=False)
    bends = [b for a, b, c in turns if abs(((b - a) * (c - b).conjugate()).imag) > 1e-6]
    return [line[0], *bends, line[-1]]


def scale_to_fill(projection: Projection, room: complex) -> float:
    size = projection.box.size
    return min(room.real / size.real, room.imag / size.imag)
