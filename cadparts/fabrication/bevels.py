"""The edges of a part that are bevelled before it is welded in."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from cadparts.fabrication.welds import WeldRuns, alike_welds, seams_of, weld_length
from cadparts.machine.body import Piece, Weld
from cadparts.machine.model import Model
from cadparts.machine.numbering import Item
from cadparts.parts.shapes.arrays import Flags
from cadparts.structure.solids.runs import Runs
from cadparts.structure.solids.solid import Shape

ANGLE = 45.0
_PROBE = 0.7  # mm into the metal, or out of it


@dataclass(frozen=True, eq=False)
class Bevel:
    """It goes `depth` into the joint, at an `angle` to the joint's face, for `length` in all.

    It is ground on `count` of the machine's pieces of that part, for the `weld` of that name, such
    as "TT-100 W3". `seams` are its edges in the part's own frame: the `side` of each is the way
    that the groove opens, and its `up` points from the joint's face into the part's metal. There
    are none if the weld's runs are not known.

    Bevels of one `pattern` go on the same pieces. A part has several patterns if its pieces are
    not all bevelled alike, as when they are handed.
    """

    depth: float
    angle: float
    length: float
    count: int
    weld: str
    seams: tuple[Runs, ...]
    pattern: int = 0


def bevels_of(model: Model, runs: WeldRuns, item: Item) -> list[Bevel]:
    """The length to grind for one machine is the sum of each one's `length` times its `count`."""
    patterns: dict[Hashable, list[Bevel]] = {}
    for welded in model.weldments:
        weldment = welded.weldments[0]
        welds = [w for w in weldment.welds if w.kind == "bevel"]
        own = [p for p in item.pieces if any(p in (w.first, w.second) for w in welds)]
        groups = enumerate(alike_welds(model, weldment), 1) if own else ()
        names = {weld: f"{welded.number} W{n}" for n, same in groups for weld in same}
        for piece in own:
            found = [b for w in welds for b in _on(model, runs, piece, w, names[w])]
            earlier = patterns.get(key := _likeness(Shape(piece, model.parts[piece]), found), found)
            patterns[key] = [replace(b, count=b.count + len(welded.weldments)) for b in earlier]
    ground = enumerate(each for each in patterns.values() if each)
    return [replace(bevel, pattern=number) for number, same in ground for bevel in same]


def bevelled(model: Model, runs: WeldRuns, weld: Weld) -> list[Piece]:
    """Those of a bevel weld's pieces that are ground: the first, wherever it has an edge there."""
    if weld not in runs:
        return [weld.first]
    on_first, _ = _edges(model, weld, runs[weld])
    return [p for p, own in ((weld.first, on_first), (weld.second, ~on_first)) if own.any()]


def _edges(model: Model, weld: Weld, runs: Runs) -> tuple[Flags, Runs]:
    """Which runs lie on edges of the first piece, and all with `up` turned into the one ground."""
    first, second = (Shape(piece, model.parts[piece]) for piece in (weld.first, weld.second))
    inside, step = runs.middles - _PROBE * runs.side, _PROBE * runs.up
    into = np.where(first.holds(inside + 2 * step)[:, None], runs.up, -runs.up)
    beyond = runs.middles + 2 * _PROBE * runs.side
    is_edge = ~first.holds(beyond + 2 * _PROBE * into) | second.holds(beyond - 2 * _PROBE * into)
    for seam in seams_of(runs):  # a seam is ground on one piece, from end to end
        is_edge[seam] = runs.lengths[seam] @ is_edge[seam] > runs.lengths[seam].sum() / 2
    return is_edge, runs._replace(up=np.where(is_edge[:, None], into, -into))


def _on(model: Model, runs: WeldRuns, piece: Piece, weld: Weld, name: str) -> Iterator[Bevel]:
    if piece is weld.first and weld not in runs:
        yield Bevel(weld.size, ANGLE, weld_length(weld, runs), 0, name, ())
    elif piece in (weld.first, weld.second) and weld in runs:
        on_first, turned = _edges(model, weld, runs[weld])
        if (own := on_first == (piece is weld.first)).any():
            frame = np.asarray(piece.frame)
            local = turned.only(own).moved(frame[:3, :3], -frame[:3, 3] @ frame[:3, :3])
            seams = tuple(local.only(each) for each in seams_of(local))
            yield Bevel(weld.size, ANGLE, float(local.lengths.sum()), 0, name, seams)


def _likeness(shape: Shape, bevels: list[Bevel]) -> Hashable:
    """Equal for pieces that are bevelled alike, once one of them is turned over."""
    middle = (shape.solid.low + shape.solid.high) / 2
    seams = [(b.depth, seam) for b in bevels for seam in b.seams]

    def marks(flip: np.ndarray) -> list[tuple[float, ...]]:
        places = ((depth, (seam.centroid - middle) * flip) for depth, seam in seams)
        return sorted((depth, *(np.round(at / 2 + 0.013) + 0.0).tolist()) for depth, at in places)

    turns = [flip for flip in shape.solid.symmetries if flip.prod() > 0]
    unplaced = sorted((b.depth, round(b.length)) for b in bevels if not b.seams)
    return tuple(min(map(marks, turns))), tuple(unplaced)
