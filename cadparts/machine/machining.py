"""All that is machined on a weldment once it is welded, where it lies with every body at home."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from cadparts.machine.body import Piece, Weldment
from cadparts.machine.model import Model
from cadparts.parts.kinds.after_welding import Finishing, finishings
from cadparts.parts.kinds.part import Made
from cadparts.parts.shapes.arrays import Floats
from cadparts.parts.shapes.frames import Vector, heading, offset, transform_point

_CLOSE = 0.6  # mm between a surface and a piece that fits it


class Surface(NamedTuple):
    """`on` is the machine that finishes it, as in `AfterWelding`."""

    piece: Piece
    finishing: Finishing
    on: str


def machined_surfaces(model: Model, weldment: Weldment) -> list[Surface]:
    """Faces first, since the rest is measured from them."""
    found = [
        Surface(piece, _face(model, piece, towards), on)
        for faces, on in ((weldment.faced, "mill"), (weldment.dressed, "bench"))
        for piece, towards in faces
    ]
    for piece in weldment.pieces:
        part = model.parts[piece]
        for each in finishings(part):
            assert isinstance(part, Made) and part.after_welding
            start, end = (transform_point(piece.frame, p) for p in (each.start, each.end))
            found.append(Surface(piece, replace(each, start=start, end=end), part.after_welding.on))
    return sorted(found, key=lambda each: each.finishing.kind != "face")


def fitted_after_machining(model: Model, weldment: Weldment) -> list[Piece]:
    """The pieces that are welded on a seat, or into a hole, which is made after welding.

    With them go any that are joined to the rest only through them.
    """
    surfaces = machined_surfaces(model, weldment)
    round_ones = [each for each in surfaces if each.finishing.kind != "face"]
    fitted = {p for p in weldment.pieces if any(_lies_on(model, p, each) for each in round_ones)}
    joined = {each.piece for each in surfaces}
    if not fitted - joined:
        return []
    pairs = [{weld.first, weld.second} - fitted for weld in weldment.welds]
    while more := {piece for pair in pairs if pair & joined for piece in pair} - joined:
        joined |= more
    return [piece for piece in weldment.pieces if piece not in joined]


def _lies_on(model: Model, piece: Piece, surface: Surface) -> bool:
    assert piece.weldment
    pair = {piece, surface.piece}
    if not any({weld.first, weld.second} == pair for weld in piece.weldment.welds):
        return False
    made = surface.finishing
    axis = np.array(heading(made.start, made.end))
    points = points_of(model, piece) - made.start
    levels = points @ axis
    off = np.linalg.norm(points - np.outer(levels, axis), axis=1) - made.diameter / 2
    if min(levels.max(), made.length) - max(levels.min(), 0) < 1:
        return False
    return bool(abs(off.min()) < _CLOSE if made.kind == "seat" else off.max() < _CLOSE)


def points_of(model: Model, piece: Piece) -> Floats:
    """The corners of its finished part's mesh, with every body at home."""
    points: Floats = model.parts[piece].mesh.vertices @ piece.frame[:3, :3].T + piece.frame[:3, 3]
    return points


def _face(model: Model, piece: Piece, towards: Vector) -> Finishing:
    """Its `start` is the middle of the box round the face."""
    points = points_of(model, piece)
    heights = points @ np.array(towards)
    top = points[heights > heights.max() - 0.01]
    middle = (top.min(axis=0) + top.max(axis=0)) / 2
    x, y, z = map(float, middle + (heights.max() - middle @ np.array(towards)) * np.array(towards))
    return Finishing("face", (x, y, z), offset((x, y, z), towards, 1))
