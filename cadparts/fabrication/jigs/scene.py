"""A weldment as the welder has it: its rough pieces and its beads, in a jig's frame."""

import math
from collections.abc import Collection, Iterable, Iterator
from functools import cached_property

import numpy as np
from manifold3d import Manifold

from cadparts.fabrication.welds import WeldRuns
from cadparts.machine.body import Piece, Weld, Weldment
from cadparts.machine.model import Model
from cadparts.parts.kinds.after_welding import before_welding
from cadparts.parts.kinds.drilling import drill_bit, hole_frame
from cadparts.parts.shapes.arrays import Floats, unit
from cadparts.parts.shapes.frames import Frame
from cadparts.parts.shapes.mesh import manifold_of

OVERLAP = 0.02  # mm³; less is the noise of faces that touch
BEAD_MARGIN = 2.0  # mm by which a bead may run over its size


def block(low: Iterable[float], high: Iterable[float]) -> Manifold:
    x, y, z = low
    i, j, k = high
    return Manifold.cube((i - x, j - y, k - z)).translate((x, y, z))


def box_of(solid: Manifold) -> Floats:
    return np.reshape(solid.bounding_box(), (2, 3))


class Work:
    """In the drawing's coordinates. `vertices` are of the finished pieces, which have all holes."""

    def __init__(self, model: Model, weldment: Weldment, runs: WeldRuns) -> None:
        self.model, self.weldment, self.pieces = model, weldment, weldment.pieces
        self.runs = {weld: each for weld, each in runs.items() if weld.first.weldment is weldment}
        self.connections = [each for body in model.machine.bodies for each in body.connections]
        self.vertices = {p: _placed(p, model.parts[p].mesh.vertices) for p in self.pieces}
        self._solids: dict[Piece, Manifold] = {}

    def own(self, pieces: Iterable[Piece]) -> list[Piece]:
        return [each for each in dict.fromkeys(pieces) if each.weldment is self.weldment]

    def welded_to(self, pieces: Collection[Piece]) -> list[Piece]:
        pairs = ((weld.first, weld.second) for weld in self.weldment.welds)
        both = (each for pair in pairs for each in (pair, pair[::-1]))
        return self.own(other for one, other in both if one in pieces and other not in pieces)

    def name(self, piece: Piece) -> str:
        return self.model.item_of[piece].label

    @cached_property
    def rough(self) -> dict[Piece, Floats]:
        meshes = {piece: before_welding(self.model.parts[piece]).mesh for piece in self.pieces}
        return {piece: _placed(piece, mesh.vertices) for piece, mesh in meshes.items()}

    def solid(self, piece: Piece) -> Manifold:
        """Rough. A mesh that is not closed is taken as its hull."""
        if piece not in self._solids:
            triangles = before_welding(self.model.parts[piece]).mesh.triangles
            solid = manifold_of(self.rough[piece], triangles)
            self._solids[piece] = (
                Manifold.hull_points(self.rough[piece]) if solid.is_empty() else solid
            )
        return self._solids[piece]

    def holds(self, point: Floats, pieces: Iterable[Piece]) -> bool:
        speck = block(point - 0.05, point + 0.05)
        return any((self.solid(piece) ^ speck).volume() > 0 for piece in pieces)

    @cached_property
    def beads(self) -> tuple[list[Weld], Floats]:
        """For each straight run, its weld and the six corners of a prism that holds its bead."""
        welds, corners = [], [np.zeros((0, 6, 3))]
        for weld, runs in self.runs.items():
            size = {"fillet": weld.size * math.sqrt(2), "plug": 0}.get(weld.kind, weld.size)
            leg, past = size + BEAD_MARGIN, BEAD_MARGIN * unit(runs.end - runs.start)
            ends = runs.start - past, runs.end + past
            toes = 0, leg * runs.side, leg * runs.up
            corners.append(np.stack([end + toe for end in ends for toe in toes], axis=1))
            welds += [weld] * len(runs.start)
        return welds, np.concatenate(corners)

    def bead(self, index: int) -> Manifold:
        """A seam that runs under a third piece is ground flush, so it is not in that one's bore."""
        weld, solid = self.beads[0][index], Manifold.hull_points(self.beads[1][index])
        for piece in self.pieces if weld.kind != "fillet" else ():
            for hole in self.model.parts[piece].holes:
                if hole.fit and piece not in (weld.first, weld.second):
                    bore = drill_bit(hole.diameter / 2, 0, hole.depth).transform(hole_frame(hole))
                    solid -= bore.transform(np.asarray(piece.frame)[:3])
        return solid


def _placed(piece: Piece, points: Floats) -> Floats:
    frame = np.asarray(piece.frame)
    return np.ascontiguousarray(points @ frame[:3, :3].T + frame[:3, 3])


class Scene:
    """The `work` in one frame. Its obstacles are its pieces, and then its beads."""

    def __init__(self, work: Work, frame: Frame) -> None:
        self.work, self.frame = work, frame
        self.vertices = {piece: self.local(points) for piece, points in work.rough.items()}
        corners = self.local(work.beads[1])
        ends = [(each.min(axis=0), each.max(axis=0)) for each in self.vertices.values()]
        beads = np.stack([corners.min(axis=1), corners.max(axis=1)], axis=1)
        self.boxes = np.concatenate([np.array(ends), beads])
        self.index = {piece: index for index, piece in enumerate(work.pieces)}
        self.size = float(np.linalg.norm(np.ptp(self.boxes.reshape(-1, 3), axis=0)))
        self._solids: dict[int, Manifold] = {}

    @classmethod
    def facing(cls, work: Work, origin: Floats, x: Floats, z: Floats) -> "Scene":
        frame = np.eye(4)
        frame[:3] = np.column_stack([x, np.cross(z, x), z, origin])
        return cls(work, frame)

    def local(self, points: Floats) -> Floats:
        return np.asarray((points - self.frame[:3, 3]) @ self.frame[:3, :3])

    def solid(self, index: int) -> Manifold:
        if index not in self._solids:
            pieces, back = self.work.pieces, self.frame[:3, :3].T
            bead = index - len(pieces)
            solid = self.work.solid(pieces[index]) if bead < 0 else self.work.bead(bead)
            self._solids[index] = solid.transform(
                np.column_stack([back, -back @ self.frame[:3, 3]])
            )
        return self._solids[index]

    def name(self, index: int) -> str:
        work = self.work
        if index < len(work.pieces):
            return work.name(work.pieces[index])
        weld = work.beads[0][index - len(work.pieces)]
        return f"the weld of {weld.first.part.name} to {weld.second.part.name}"

    def _near(self, box: Floats) -> Iterator[int]:
        """Highest first."""
        meets = (self.boxes[:, 0] < box[1] - 1e-4) & (self.boxes[:, 1] > box[0] + 1e-4)
        found = np.flatnonzero(meets.all(axis=1))
        return iter(found[np.argsort(-self.boxes[found, 1, 2], kind="stable")].tolist())

    def struck(
        self, solid: Manifold, among: Collection[Piece] | None = None, least: float = OVERLAP
    ) -> str:
        """The name of something that it overlaps, if there is any."""
        wanted = None if among is None else {self.index[piece] for piece in among}
        near = (i for i in self._near(box_of(solid)) if wanted is None or i in wanted)
        return next((self.name(i) for i in near if (solid ^ self.solid(i)).volume() > least), "")

    def extent(self, pieces: Iterable[Piece], low: Floats, high: Floats) -> Floats | None:
        """The box round as much of these pieces as lies in a box."""
        window = block(low, high)
        parts = (window ^ self.solid(self.index[piece]) for piece in pieces)
        boxes = np.array([box_of(each) for each in parts if each.volume() > 1e-6])
        return np.array([boxes[:, 0].min(axis=0), boxes[:, 1].max(axis=0)]) if len(boxes) else None

    def top(
        self, low: Iterable[float], high: Iterable[float], but: Collection[Piece] = ()
    ) -> tuple[float, str]:
        """How high anything reaches in a box, and what does. If it is empty, its floor."""
        box, spared = np.array([list(low), list(high)]), {self.index[piece] for piece in but}
        window, level, name = block(*box), float(box[0, 2]), ""
        for index in self._near(box):
            if min(self.boxes[index, 1, 2], box[1, 2]) <= level + 1e-6:
                break
            inside = Manifold() if index in spared else window ^ self.solid(index)
            if inside.volume() > OVERLAP and (reach := inside.bounding_box()[5]) > level:
                level, name = reach, self.name(index)
        return level, name
