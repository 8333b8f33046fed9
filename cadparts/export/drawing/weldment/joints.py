"""What a weld's symbol must say, from the runs that it really has."""

from collections.abc import Iterator
from itertools import permutations, product
from typing import NamedTuple

import numpy as np
import shapely

from cadparts.fabrication.welds import seams_of
from cadparts.machine.body import Weld
from cadparts.machine.model import Model
from cadparts.parts.shapes.arrays import Floats
from cadparts.structure.solids.runs import Runs
from cadparts.structure.solids.solid import Shape

_STUB = 6  # mm: a shorter seam is only the turn of a corner
_BRIDGED = 1.2  # half of the widest break in a weld that still goes all round
_MOST_TRIED = 6


class Joint(NamedTuple):
    """The symbol stands for `seams` separate seams, or pairs of them if it is on `both_sides`.

    Those are the two sides of one joint, as of a plate that stands on another. The opposite walls
    of a tube, or the two flanges of a beam, are two joints, each welded on one side.
    """

    all_round: bool
    both_sides: bool
    seams: int = 1


def joint_of(model: Model, weld: Weld, runs: Runs | None) -> Joint:
    if weld.kind == "plug":
        return Joint(False, False)
    if runs is None:
        return Joint(weld.sides == "all round" and not weld.towards, weld.sides == "both sides")
    seams = [runs.only(each) for each in seams_of(runs)]
    seams = [each for each in seams if each.lengths.sum() >= _STUB] or seams
    shapes = [Shape(piece, model.parts[piece]) for piece in (weld.first, weld.second)]
    is_double = len(seams) % 2 == 0 and all(
        any(_backs_on_to(weld, shapes, seam, other) for other in seams if other is not seam)
        for seam in seams
    )
    return Joint(all(map(_is_closed, seams)), is_double, len(seams) // (1 + is_double))


def _is_closed(seam: Runs) -> bool:
    ends = np.stack([seam.start, seam.end], axis=1) - seam.centroid
    plane = np.linalg.svd(ends.reshape(-1, 3), full_matrices=False)[2][:2]
    band = shapely.multilinestrings(ends @ plane.T).buffer(_BRIDGED, quad_segs=2)
    return any(each.interiors for each in shapely.get_parts(band))


def _backs_on_to(weld: Weld, shapes: list[Shape], seam: Runs, other: Runs) -> bool:
    """Whether the other seam lies straight behind this one, through the thickness of one piece."""
    if weld.kind == "flare":
        return bool(seam.facing @ other.facing < -0.5)
    tried = np.argsort(-seam.lengths, kind="stable")[:_MOST_TRIED]
    backed = []
    for n in tried:
        for share in (0.15, 0.5, 0.85):
            root, side = seam.start[n] + share * (seam.end[n] - seam.start[n]), seam.side[n]
            thick = [
                t for t in _thicknesses(shapes, root, side, seam.up[n]) if t < seam.lengths.sum()
            ]
            backed.append(any(_lies_on(root - each * side, -side, other) for each in thick))
    return bool(np.repeat(seam.lengths[tried], 3) @ backed > 1.5 * seam.lengths[tried].sum())


def _thicknesses(shapes: list[Shape], root: Floats, side: Floats, up: Floats) -> Iterator[float]:
    """Of either piece, behind a root, if the other still lies against it half way through."""
    for (own, other), into in product(permutations(shapes), (up, -up)):
        start = root - 0.3 * side + into
        hits = own.meets(start, -side) if own.holds(start[None])[0] else []
        if hits and other.holds((root - hits[0] / 2 * side - 1.5 * into)[None])[0]:
            yield hits[0] + 0.3


def _lies_on(point: Floats, side: Floats, seam: Runs) -> bool:
    probe = seam._replace(start=point[None], end=point[None], side=side[None])
    return bool(probe.lie_on(seam)[0])
