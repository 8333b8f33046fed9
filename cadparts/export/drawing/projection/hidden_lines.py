"""Hidden lines, from the parts' meshes. Exact removal on the solids is too slow for a machine."""

from collections.abc import Sequence
from functools import cached_property
from weakref import WeakKeyDictionary

import manifold3d
import numpy as np
import shapely

from cadparts.export.drawing.marks import Box, Circle, Stroke
from cadparts.export.drawing.projection.linework import covered, strokes, tidied
from cadparts.export.triangles import moved
from cadparts.parts.kinds.part import Part
from cadparts.parts.shapes.arrays import Flags, Floats, Indices
from cadparts.parts.shapes.frames import Frame, Vector
from cadparts.parts.shapes.mesh import CHORD_ERROR, Mesh

# The rows of a view's axes point to the right, upwards and at the viewer.
FRONT = np.eye(3)
FROM_ABOVE = np.array([[1.0, 0, 0], [0, 0, -1], [0, 1, 0]])
FROM_LEFT = np.array([[0.0, 0, 1], [0, 1, 0], [-1, 0, 0]])

_SHARP = 0.5  # rad; more than the facets of a curved face differ by
_BEHIND = 2.5 * CHORD_ERROR  # so that the facets of touching faces do not hide each other
_BATCH = 2000  # lines tested at once, which bounds the memory


class Facets:
    """A closed mesh, with the two triangles at each edge and whether the edge is a real one."""

    def __init__(self, mesh: Mesh) -> None:
        self.vertices, self.triangles = mesh
        first, second, third = self.vertices[self.triangles].transpose(1, 0, 2)
        normals = np.cross(second - first, third - first)
        self.areas = np.linalg.norm(normals, axis=1) / 2
        self.normals = normals / np.maximum(2 * self.areas, 1e-30)[:, None]
        ends = np.sort(self.triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2), axis=1)
        order = np.lexsort(ends.T)
        paired = np.flatnonzero((ends[order[1:]] == ends[order[:-1]]).all(axis=1))
        self.edges = ends[order[paired]]
        self.sides = np.column_stack([order[paired], order[paired + 1]]) // 3
        angle = np.arccos(np.clip(self.normals[self.sides].prod(axis=1).sum(axis=1), -1, 1))
        length = np.linalg.norm(np.diff(self.vertices[self.edges], axis=1)[:, 0], axis=1)
        narrower, wider = np.sort(2 * self.areas[self.sides], axis=1).T / np.maximum(length, 1e-9)
        # A shallow edge is real if a curve through such wide facets would break the chord error.
        creased = (angle > _SHARP) | (narrower * angle / 8 > 2 * CHORD_ERROR)
        self.creased = creased & (narrower > 1e-7)
        self.tangent = (wider * angle / 8 > CHORD_ERROR) & (wider > 4 * narrower) & (length > wider)

    def behind(self, normal: Floats, level: float) -> "Facets":
        """What is left when all that lies beyond a plane is cut away."""
        whole = manifold3d.Mesh64(np.array(self.vertices), self.triangles.astype(np.uint64))
        x, y, z = -normal
        left = manifold3d.Manifold(whole).trim_by_plane((x, y, z), -level).to_mesh64()
        return Facets(Mesh(np.array(left.vert_properties), np.array(left.tri_verts, np.int64)))


_FACETS: WeakKeyDictionary[Part, Facets] = WeakKeyDictionary()


def facets_of(part: Part) -> Facets:
    if part not in _FACETS:
        _FACETS[part] = Facets(part.mesh)
    return _FACETS[part]


class Projection:
    """Solids seen from one direction, at full size. `cut` is the depth of a section's plane."""

    def __init__(
        self,
        solids: Sequence[tuple[Facets, Frame]],
        axes: Floats,
        hidden_lines: bool = False,
        cut: float | None = None,
        tangent_edges: bool = False,
    ) -> None:
        self.axes, self.hidden_lines, self.cut = axes, hidden_lines, cut
        lines, faces = [], []
        for facets, frame in solids:
            towards = axes[2] @ frame[:3, :3]
            if cut is not None:
                facets = facets.behind(towards, cut - axes[2] @ frame[:3, 3])
            points = moved(facets.vertices, frame) @ axes.T
            facing = facets.normals @ towards > 1e-5
            outline = facing[facets.sides[:, 0]] != facing[facets.sides[:, 1]]
            drawn = facets.creased | outline | (facets.tangent & tangent_edges)
            lines.append(points[facets.edges[drawn]])
            faces.append(points[facets.triangles[facing & (facets.areas > 1e-7)]])
        self._lines, self._faces = np.concatenate(lines), np.concatenate(faces)
        self.points = self._lines[..., 0].ravel() + 1j * self._lines[..., 1].ravel()
        x, y = self.points.real, self.points.imag
        self._deepest = self._lines[..., 2].min()
        self.box = Box(x.min(), y.min(), x.max(), y.max())

    def flat(self, point: Vector | Floats) -> complex:
        x, y, _ = self.axes @ point
        return complex(x, y)

    @cached_property
    def hull(self) -> shapely.Geometry:
        return shapely.linestrings(self._lines[..., :2].reshape(-1, 2)).convex_hull

    @cached_property
    def cut_faces(self) -> shapely.Geometry:
        on_plane = (np.abs(self._faces[..., 2] - (self.cut or 0)) < 1e-5).all(axis=1)
        return shapely.union_all(shapely.polygons(self._faces[on_plane, :, :2])).simplify(1e-3)

    @cached_property
    def _drawn(self) -> tuple[Floats, Floats]:
        """The visible and the hidden pieces of the lines."""
        lines = self._lines[np.abs(np.diff(self._lines[..., :2], axis=1)).max(axis=(1, 2)) > 1e-3]
        index, starts, stops = self._shadows(lines)
        # Line n is laid on one number line from 2n to 2n + 1.
        whole = 2.0 * np.arange(len(lines))
        shaded = np.column_stack([starts, stops]) + 2 * index[:, None]
        seen, _ = covered(np.column_stack([whole, whole + 1]), shaded)
        seen = seen[seen[:, 1] - seen[:, 0] > 1e-7]
        owner = (seen[:, 0] // 2).astype(int)
        first, last = lines[owner, :1, :2], lines[owner, 1:, :2]
        visible = first + (seen - whole[owner, None])[..., None] * (last - first)
        return tidied(visible, lines[..., :2] if self.hidden_lines else visible[:0])

    @cached_property
    def visible(self) -> list[Stroke | Circle]:
        return strokes(self._drawn[0], "OUTLINE")

    @cached_property
    def hidden(self) -> list[Stroke | Circle]:
        return strokes(self._drawn[1], "HIDDEN")

    def sees(self, points: Floats) -> Flags:
        """Which of some points of the model are not hidden."""
        placed = points @ self.axes.T
        seen = np.ones(len(points), bool)
        seen[self._shadows(np.stack([placed, placed], axis=1))[0]] = False
        return seen

    def clearance(self, points: Floats) -> Floats:
        """How far from the nearest line each point appears."""
        flat = shapely.points((points @ self.axes.T)[:, :2])
        return np.asarray(self._drawn_tree.query_nearest(flat, None, True, False, False)[1])

    def are_open(self, boxes: Floats) -> Flags:
        """Which of some boxes have nothing of the solids in them."""
        middles = (boxes[:, :2] + boxes[:, 2:]) / 2
        behind_all = np.column_stack([middles, np.full(len(boxes), self._deepest - 1)])
        is_open = self.sees(behind_all @ self.axes)
        left = np.flatnonzero(is_open)
        is_open[left[self._drawn_tree.query(shapely.box(*boxes[left].T), "intersects")[0]]] = False
        return is_open

    def heights_at(self, x: float) -> tuple[float, float]:
        """How low and how high the solids reach on an upright line; or anywhere, if it is clear."""
        (x1, x2), (y1, y2) = self._lines[..., 0].T, self._lines[..., 1].T
        met = (x1 - x) * (x2 - x) < 0
        heights = y1[met] + (y2 - y1)[met] * (x - x1[met]) / (x2 - x1)[met]
        return (heights.min(), heights.max()) if met.any() else (self.box.bottom, self.box.top)

    def crosses(self, box: Box) -> bool:
        return len(self._drawn_tree.query(shapely.box(*box), "intersects")) > 0

    @cached_property
    def _drawn_tree(self) -> shapely.STRtree:
        return shapely.STRtree(shapely.linestrings(np.concatenate(self._drawn)))

    @cached_property
    def _screens(self) -> tuple[shapely.STRtree, Floats]:
        """Four planes (a, b, c, d) for each triangle: it hides what is on their positive sides."""
        faces = self._faces
        sides = np.roll(faces, -1, axis=1) - faces
        inward = np.stack([-sides[..., 1], sides[..., 0], 0 * sides[..., 0]], axis=-1)
        inward /= np.maximum(np.linalg.norm(inward, axis=-1, keepdims=True), 1e-30)
        back = np.cross(sides[:, 1], sides[:, 0])
        back /= np.maximum(np.abs(back[:, 2:]), 1e-30)
        normals = np.concatenate([inward, back[:, None]], axis=1)
        levels = (normals * faces[:, [0, 1, 2, 0]]).sum(axis=-1) + np.array([-1e-5] * 3 + [_BEHIND])
        low, high = faces[..., :2].min(axis=1) - 1e-5, faces[..., :2].max(axis=1) + 1e-5
        tree = shapely.STRtree(shapely.linestrings(np.stack([low, high], axis=1)))
        planes = np.concatenate([normals, -levels[..., None]], axis=-1)
        return tree, np.ascontiguousarray(planes.transpose(1, 2, 0))

    def _shadows(self, lines: Floats) -> tuple[Indices, Floats, Floats]:
        """Each stretch that a triangle hides: its line, and the fractions at which it ends."""
        tree, planes = self._screens
        found = []
        for done in range(0, len(lines), _BATCH):
            batch = lines[done : done + _BATCH]
            line, face = tree.query(shapely.linestrings(batch[..., :2]))
            start, stop = np.zeros(len(line)), np.ones(len(line))
            for plane in planes[::-1]:  # depth first, which rules out most
                a, b, c, d = plane.take(face, axis=1)
                first, last = (
                    a * x[line] + b * y[line] + c * z[line] + d
                    for x, y, z in batch.transpose(1, 2, 0)
                )
                crossing = first / np.where(first == last, 1, first - last)
                start = np.where(first < 0, np.maximum(start, crossing), start)
                stop = np.where(last < 0, np.minimum(stop, crossing), stop)
                left = np.flatnonzero(((first > 0) | (last > 0)) & (start < stop))
                line, face, start, stop = line[left], face[left], start[left], stop[left]
            found.append((line + done, start, stop))
        index, starts, stops = (np.concatenate(each) for each in zip(*found, strict=True))
        return index, starts, stops
