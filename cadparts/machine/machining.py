"""All that is machined on a weldment once it is welded, where it lies with every body at home."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from cadparts.machine.body import Piece, Weldment
from cadparts.machine.model import Model
from cadparts.parts.kinds.after_welding import Finishing, finishings
from cadparts.parts.kinds.part import Made
from cadparts.parts.shapes.frames import Vector, offset, transform_point


class Surface(NamedTuple):
    """`on` is the machine that finishes it, as in `AfterWelding`."""

    piece: Piece
    finishing: Finishing
    on: str


def machined_surfaces(model: Model, weldment: Weldment) -> list[Surface]:
    """Faces first, since the rest is measured from them."""
    found = [
        Surface(piece, _face(model, piece, towards), "mill") for piece, towards in weldment.faced
    ]
    for piece in weldment.pieces:
        part = model.parts[piece]
        for each in finishings(part):
            assert isinstance(part, Made) and part.after_welding
            start, end = (transform_point(piece.frame, p) for p in (each.start, each.end))
            found.append(Surface(piece, replace(each, start=start, end=end), part.after_welding.on))
    return sorted(found, key=lambda each: each.finishing.kind != "face")


def _face(model: Model, piece: Piece, towards: Vector) -> Finishing:
    """Its `start` is the middle of the box round the face."""
    points = model.parts[piece].mesh.vertices @ piece.frame[:3, :3].T + piece.frame[:3, 3]
    heights = points @ np.array(towards)
    top = points[heights > heights.max() - 0.01]
    middle = (top.min(axis=0) + top.max(axis=0)) / 2
    x, y, z = map(float, middle + (heights.max() - middle @ np.array(towards)) * np.array(towards))
    return Finishing("face", (x, y, z), offset((x, y, z), towards, 1))
