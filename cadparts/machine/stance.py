"""How a machine stands in a pose: its size, its clearance and its landmarks, from the ground."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from cadparts.machine.assembling.stages import connections
from cadparts.machine.body import Piece
from cadparts.machine.connections.records import StrutEnd, Tie
from cadparts.machine.model import Model, Placed
from cadparts.machine.pose import Pose
from cadparts.machine.study import Bore, Face, Spot, pieces_of
from cadparts.parts.shapes.arrays import Floats
from cadparts.parts.shapes.frames import Frame, at, inverse

_TOUCHING = 1.0  # mm


class Stance:
    """Everything is turned so that the ground is the plane z = 0, with x still forward.

    Where the machine gives no ground for the pose, it `is_assumed`: as it is elsewhere, or else at
    the files' z = 0, but never above the lowest part that does not dig.
    """

    def __init__(self, model: Model, pose: Pose) -> None:
        self.model, self.pose, ground = model, pose, model.machine.ground
        self.is_assumed = not (ground and ground.applies(pose))
        self.frame = _levelling(model.machine.datum @ ground.surface(pose)) if ground else np.eye(4)
        placed = model.place(pose)
        boxes = {each.piece: _box(each, self.frame) for each in placed}
        lowest = min((box[0, 2] for p, box in boxes.items() if not p.body.digs), default=0)
        rise = -lowest if self.is_assumed and lowest < 0 else 0
        self.frame = at(z=rise) @ self.frame
        self.boxes = {piece: box + np.array([0, 0, rise]) for piece, box in boxes.items()}
        self.placed = [replace(each, frame=self.frame @ each.frame) for each in placed]

    @cached_property
    def corners(self) -> Floats:
        """Of the box round the machine, without its host."""
        own = [box for piece, box in self.boxes.items() if piece.part.kind != "host"]
        return np.array([np.min(own, axis=(0, 1)), np.max(own, axis=(0, 1))])

    @property
    def height(self) -> float:
        return float(self.corners[1, 2])

    @property
    def depth(self) -> float:
        """How far it reaches into the soil."""
        return max(-float(self.corners[0, 2]), 0)

    @cached_property
    def clearance(self) -> tuple[float, Piece] | None:
        """The lowest piece, leaving out the weldments and parts that it stands on or digs with."""
        low = {p: float(box[0, 2]) for p, box in self.boxes.items() if p.part.kind != "host"}
        down = {p.weldment or p for p in low if low[p] < _TOUCHING}
        clear = [p for p in low if (p.weldment or p) not in down and not p.body.digs]
        lowest = min(clear, key=low.__getitem__, default=None)
        return (low[lowest], lowest) if lowest else None

    @cached_property
    def landmarks(self) -> dict[str, Floats]:
        whole = self.frame @ self.model.machine.datum
        return {
            name: (whole @ self.pose.frame(pieces_of(place)[0].body) @ (*place.point, 1))[:3]
            for name, place in landmarks_of(self.model).items()
        }


def landmarks_of(model: Model) -> dict[str, Spot | Bore | Face]:
    """Those that it names; or else the bores by which it is held, and the free ends of struts."""
    machine = model.machine
    if machine.landmarks:
        return machine.landmarks
    held: list[Spot | Bore] = [each.on for each in machine.supports if isinstance(each.on, Bore)]
    ties = (each for each in connections(model) if isinstance(each, Tie))
    ends = (end for tie in ties for end in tie.path if isinstance(end, StrutEnd))
    held += [Spot(end.eye, end.point) for end in ends if end.body is None]
    return {f"Mounting {n}: {pieces_of(each)[0].part.name}": each for n, each in enumerate(held, 1)}


def _levelling(surface: Frame) -> Frame:
    up = surface[:3, 2]
    ahead = np.eye(3)[0 if abs(up[0]) < 0.9 else 2]
    ahead = ahead - up * (ahead @ up)
    ahead /= np.linalg.norm(ahead)
    frame = np.eye(4)
    frame[:3] = np.column_stack([ahead, np.cross(up, ahead), up, up * (surface[:3, 3] @ up)])
    return inverse(frame)


def _box(placed: Placed, levelling: Frame) -> Floats:
    frame = levelling @ placed.frame
    points = frame[:3, :3] @ placed.part.mesh.vertices.T
    box: Floats = np.array([points.min(axis=1), points.max(axis=1)]) + frame[:3, 3]
    return box
