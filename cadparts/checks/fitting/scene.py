"""The pieces where one pose puts them, and what stands in the way when some of them are moved."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import product

import numpy as np
from manifold3d import Manifold
from numpy.typing import NDArray
from scipy.spatial.transform import Rotation

from cadparts.checks import boxes
from cadparts.checks.between.triangles import core, normals
from cadparts.checks.fitting.sliding import Faces, free_travel
from cadparts.checks.meter import LEAST_CLASH
from cadparts.parts.kinds.part import Part
from cadparts.parts.shapes.arrays import Floats
from cadparts.parts.shapes.frames import Frame, inverse
from cadparts.parts.shapes.mesh import manifold_of

Some = frozenset[int]  # pieces, by their places in the model's list
Pairs = set[tuple[int, int]]
STILL = np.zeros(3)
TURNING_STEP = 2.0  # mm, the most that any point moves between two tests of a turn
_EDGE_ON = 1e-3  # the cosine below which a face only slides
_SQUARE = 0.999
_TIGHT = 0.4  # mm: nothing is gained by knowing how much less play there is than this


class Core:
    """A part's mesh, less a thin skin, so that a fit which is drawn line to line can slide."""

    def __init__(self, part: Part) -> None:
        mesh = part.mesh
        self.vertices, self.triangles = np.ascontiguousarray(core(mesh).T), mesh.triangles
        self.normals = normals(mesh.vertices.T[:, mesh.triangles.T]).T
        self.box = np.array([self.vertices.min(axis=0), self.vertices.max(axis=0)])

    @cached_property
    def manifold(self) -> Manifold:
        return manifold_of(self.vertices, self.triangles)

    def shared(self, other: "Core", frame: Frame) -> float:
        """The volume in common with another at this `frame`. The coarser is the quicker to move."""
        if len(other.triangles) > len(self.triangles):
            return other.shared(self, inverse(frame))
        return float((self.manifold ^ other.manifold.transform(frame[:3])).volume())

    def corners(self, frame: Frame, which: NDArray[np.bool_] | slice = slice(None)) -> Floats:
        placed: Floats = (self.vertices @ frame[:3, :3].T + frame[:3, 3])[self.triangles[which]]
        return placed


def listed(pieces: Iterable[int]) -> NDArray[np.int64]:
    return np.array(sorted(pieces), dtype=np.int64)


class Scene:
    """`worms` gives each worm its wheel, which turns as the worm is drawn along its own axis."""

    def __init__(self, cores: Sequence[Core], frames: Floats, worms: dict[int, int]) -> None:
        self.cores, self.frames, self.worms = cores, frames, worms
        self.own_boxes = np.array([each.box for each in cores])
        self._views: dict[bytes, View] = {}

    @cached_property
    def boxes(self) -> Floats:
        return boxes.moved(self.own_boxes, self.frames)

    def along(self, direction: Floats) -> "View":
        key = (direction.round(6) + 0.0).tobytes()
        if key not in self._views:
            self._views[key] = View(self, direction)
        return self._views[key]

    def moved(self, pieces: Some, motion: Frame) -> "Scene":
        frames = self.frames.copy()
        frames[listed(pieces)] = motion @ frames[listed(pieces)]
        return Scene(self.cores, frames, self.worms)

    def struck_in_turning(
        self, pieces: Some, others: Some, turn: Frame, cleared: Pairs
    ) -> int | None:
        """The first of the `others` that is met on the way through a turn, in small steps."""
        moving, still = listed(pieces), listed(others)
        for step in _steps(turn, boxes.around(self.boxes[moving])):
            frames = step @ self.frames[moving]
            upright = boxes.moved(self.own_boxes[moving], frames)
            for i, j in np.argwhere(boxes.apart(upright[:, None], self.boxes[still]) < 0):
                if (moving[i], still[j]) in cleared:
                    continue
                relative = inverse(self.frames[still[j]]) @ frames[i]
                if self.cores[still[j]].shared(self.cores[moving[i]], relative) > LEAST_CLASH:
                    return int(still[j])
        cleared.update(product(pieces, others))
        return None


def _steps(turn: Frame, box: Floats) -> Iterator[Frame]:
    """Any motion is a turn about some line, with a slide along that line."""
    rotation = Rotation.from_matrix(turn[:3, :3]).as_rotvec()
    angle = float(np.linalg.norm(rotation))
    slide = rotation * (rotation @ turn[:3, 3]) / angle**2
    centre = np.linalg.lstsq(np.eye(3) - turn[:3, :3], turn[:3, 3] - slide, rcond=1e-9)[0]
    radius = max(
        np.linalg.norm(np.cross(rotation / angle, np.array([x, y, z]) - centre))
        for x in box[:, 0]
        for y in box[:, 1]
        for z in box[:, 2]
    )
    count = math.ceil((angle * radius + np.linalg.norm(slide)) / TURNING_STEP)
    for share in np.arange(1, count + 1) / count:
        step = np.eye(4)
        step[:3, :3] = Rotation.from_rotvec(share * rotation).as_matrix()
        step[:3, 3] = centre - step[:3, :3] @ centre + share * slide
        yield step


class View:
    """A scene turned so that one direction is +z. It remembers each pair that it has measured."""

    def __init__(self, scene: Scene, direction: Floats) -> None:
        across = np.cross(np.eye(3)[np.abs(direction).argmin()], direction)
        across /= np.linalg.norm(across)
        turn = np.eye(4)
        turn[:3, :3] = across, np.cross(direction, across), direction
        self.scene, self.turn, self.frames = scene, turn[:3, :3], turn @ scene.frames
        self.boxes = boxes.moved(scene.own_boxes, self.frames)
        self._faces: dict[tuple[int, int, float], Faces] = {}
        self._travel: dict[tuple[int, int, bytes], tuple[float, bool]] = {}

    def ahead(self, moving: Some, others: Some, offset: Floats) -> list[tuple[float, int, int]]:
        """Pairs that may meet, each after the least travel that their boxes allow."""
        first, second = listed(moving), listed(others)
        one, other = self.boxes[first, None] + self.turn @ offset, self.boxes[second]
        near = other[:, 1] > one[..., 0, :]
        near[..., :2] &= other[:, 0, :2] < one[..., 1, :2]
        i, j = np.nonzero(near.all(axis=-1))
        bounds = other[j, 0, 2] - one[i, 0, 1, 2]
        return sorted(zip(bounds.tolist(), first[i].tolist(), second[j].tolist(), strict=True))

    def any_hit(self, moving: Some, others: Some, offset: Floats = STILL) -> int | None:
        """One of the `others` that bars the way right out, from an `offset`."""
        pairs = self.ahead(moving, others, offset)
        return next((j for _, i, j in pairs if self.meets(i, j, offset, math.inf)), None)

    def first_hit(self, moving: Some, others: Some, offset: Floats = STILL) -> tuple[float, int]:
        """How far they go, and what stops them. If nothing does, that is infinity and -1."""
        least, struck = math.inf, -1
        for bound, i, j in self.ahead(moving, others, offset):
            if bound >= least or least < _TIGHT:
                break
            least, struck = min((least, struck), (self._measure(i, j, offset, _TIGHT), j))
        return least, struck

    def meets(self, moving: int, still: int, offset: Floats, within: float) -> bool:
        return self._measure(moving, still, offset, within) < within

    def _measure(self, moving: int, still: int, offset: Floats, enough: float) -> float:
        """The free travel, or else some meeting that comes sooner than `enough`."""
        key = moving, still, offset.tobytes()
        free, is_least = self._travel.get(key, (math.inf, False))
        if not (is_least or free < enough):
            free, shift = math.inf, self.turn @ offset
            fronts = self._facing(moving, 1, still).over(self.boxes[still] - shift)
            if len(fronts.listed):
                backs = self._facing(still, -1, moving).over(self.boxes[moving] + shift)
                free = free_travel(fronts, backs, shift, enough)
            self._travel[key] = free, free >= enough
        return free

    def passes(self, faces: Faces, others: Some) -> int | None:
        """As `any_hit`, for some bare `faces` in this view's coordinates."""
        (low, high), still = faces.box, listed(others)
        near = (self.boxes[still, 1] > low).all(axis=1)
        near &= (self.boxes[still, 0, :2] < high[:2]).all(axis=1)
        for j in still[near].tolist():
            if (
                free_travel(faces, self._facing(j, -1, -1).over(faces.box), STILL, math.inf)
                < math.inf
            ):
                return int(j)
        return None

    def _facing(self, piece: int, way: int, other: int) -> Faces:
        """A worm's flanks screw through its wheel, so only its shoulders count against that."""
        frame, core = self.frames[piece], self.scene.cores[piece]
        screws = self.scene.worms.get(piece) == other and abs(frame[2, 2]) > _SQUARE
        key = piece, way, _SQUARE if screws else _EDGE_ON
        if key not in self._faces:
            facing = way * (core.normals @ frame[2, :3]) > key[2]
            self._faces[key] = Faces.of(core.corners(frame, facing))
        return self._faces[key]
