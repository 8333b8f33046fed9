"""A part's overall sizes, square as it is drawn; and a length that sets a weldment's limit."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cadparts.fabrication.weldment_limits import Place, weldment_limits
from cadparts.machine.body import Piece
from cadparts.machine.machining import points_of
from cadparts.machine.model import Model
from cadparts.machine.numbering import Item
from cadparts.parts.kinds.bent_tubes import BentTube
from cadparts.parts.kinds.part import Machined, Made, Part
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.profiles import Milled, Profile
from cadparts.parts.shapes.arrays import Floats
from cadparts.parts.shapes.frames import ORIGIN, Z, heading, turn
from cadparts.parts.shapes.least_box import least_box_axes, least_rectangle

SAWING = 1.0  # mm either way
_AS_MADE = np.eye(3)
_TOUCHING = 0.3  # mm


def own_axes(part: Part) -> Floats:
    """Those of its least box, if it was drawn at a slant and its features can be sized in them."""
    if isinstance(part, Plate | Milled):
        own = np.asarray(turn(Z, -least_rectangle(part.outline).shown_at))[:3, :3]
    else:
        own = least_box_axes(part.form) if isinstance(part, Machined) else _AS_MADE

    def squarely_seen(axes: Floats) -> int:
        runs = (heading(d.start, d.end) for d in getattr(part, "dimensions", ()))
        sizes = sum(np.abs(axes @ run).min() < 1e-6 for run in runs)
        return int(sizes + sum(np.abs(axes @ h.direction).max() > 1 - 1e-6 for h in part.holes))

    return _AS_MADE if part.pockets or squarely_seen(own) < squarely_seen(_AS_MADE) else own


def sides(part: Made) -> list[float]:
    """Longest first: two of an outline, or three of any other shape."""
    axes = own_axes(part)
    if not isinstance(part, Plate | Milled):
        return sorted(np.ptp(part.mesh.vertices @ axes.T, axis=0).tolist(), reverse=True)
    angle = math.degrees(math.atan2(axes[1, 0], axes[0, 0]))
    box = part.outline.outerWire().rotate(ORIGIN, Z, angle).BoundingBox()
    return sorted((box.xlen, box.ylen), reverse=True)


class Fitted(NamedTuple):
    """The lengths between which a sawn piece lets its weldment keep the limit that it `sets`."""

    low: float
    high: float
    sets: str


def fitted_length(model: Model, item: Item) -> Fitted | None:
    """None where the saw is good enough."""
    return min(_lengths(model, item), key=lambda each: each.high - each.low, default=None)


def _lengths(model: Model, item: Item) -> Iterator[Fitted]:
    if not isinstance(part := item.part, Profile) or isinstance(part, BentTube):
        return
    for welded in model.weldments:
        weldment = welded.weldments[0]
        pieces = [piece for piece in item.pieces if piece.weldment is weldment]
        for count, limit in enumerate(weldment_limits(model, weldment) if pieces else (), 1):
            if limit.low is None or limit.stage != "welding":
                continue
            under, over = limit.low - limit.size, limit.high - limit.size
            is_tighter = under > 1e-6 - SAWING or over < SAWING - 1e-6
            if is_tighter and any(_sets(model, p, at) for p in pieces for at in limit.places):
                low, high = (round(part.length + each, 1) for each in (under, over))
                yield Fitted(low, high, f"L{count} of {welded.number}")


def _sets(model: Model, piece: Piece, place: Place) -> bool:
    """Whether its ends are what is measured, or else butt against the two pieces that are."""
    assert piece.weldment
    if abs(piece.frame[:3, 2] @ place.way) < 0.9999:
        return False

    def reach(each: Piece) -> tuple[float, float]:
        points = points_of(model, each)
        return float((points @ place.way).min()), float((points @ place.way).max())

    pairs = ({weld.first, weld.second} for weld in piece.weldment.welds)
    joined = {piece, *(each for pair in pairs if piece in pair for each in pair)}
    if not (measured := joined.intersection(place.pieces)):
        return False
    own, ends = reach(piece), sorted(float(at @ place.way) for at in (place.start, place.end))
    others = [reach(each) for each in measured - {piece}]
    butts = (any(abs(other[1 - end] - own[end]) < _TOUCHING for other in others) for end in (0, 1))
    return np.allclose(own, ends, rtol=0, atol=_TOUCHING) or all(butts)
