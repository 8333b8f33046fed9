"""The fits in a section: each round surface that a stage puts into a bore."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from cadparts.catalog.fits import limits
from cadparts.export.drawing.assembly.section import Section
from cadparts.export.drawing.assembly.spindles import Spindle, category
from cadparts.export.drawing.marks import mm
from cadparts.export.triangles import moved
from cadparts.machine.assembling.stages import Stage
from cadparts.machine.body import Piece
from cadparts.parts.kinds.part import Bought
from cadparts.parts.kinds.profiles import Profile
from cadparts.parts.kinds.turned import Turned, stations

_LOOSEST = 1.6  # mm on the diameter, beyond which one does not guide the other
_SAME = 0.011


class Fit(NamedTuple):
    inner: Piece
    outer: Piece
    size: str
    play: str


class _Surface(NamedTuple):
    piece: Piece
    low: float
    high: float
    diameter: float
    fit: str
    is_bore: bool


def fits_in(section: Section, stage: Stage) -> Iterator[Fit]:
    cut = section.cut
    surfaces = [each for piece in section.faces for each in _surfaces(cut.line, piece)]
    bores, shafts = ([s for s in surfaces if s.is_bore is which] for which in (True, False))
    for shaft, bore in product(shafts, bores):
        pair, play = {shaft.piece, bore.piece}, bore.diameter - shaft.diameter
        shared = min(shaft.high, bore.high, cut.high) - max(shaft.low, bore.low, cut.low)
        is_one = (shaft.piece.weldment or shaft.piece) is (bore.piece.weldment or bore.piece)
        if is_one or shared < 1.5 or not -_SAME < play < _LOOSEST:
            continue
        if any(earlier.pieces >= pair for earlier in stage.earlier):
            continue
        is_bought = any(isinstance(piece.part, Bought) for piece in pair)
        if (shaft.fit or bore.fit) if play < _SAME else not is_bought:
            yield Fit(shaft.piece, bore.piece, _size(shaft, bore), _play(shaft, bore))


def _size(shaft: _Surface, bore: _Surface) -> str:
    if bore.diameter - shaft.diameter < _SAME:
        return f"Ø{mm(bore.diameter)} " + "/".join(filter(None, (bore.fit, shaft.fit)))
    return " in ".join(f"Ø{mm(each.diameter)} {each.fit}".strip() for each in (shaft, bore))


def _play(shaft: _Surface, bore: _Surface) -> str:
    """On the diameter. Where only one has a class, the limits of that one."""
    nominal = bore.diameter - shaft.diameter
    if not (shaft.fit and bore.fit):
        if nominal > _SAME:
            return f"{mm(nominal)} clear"
        name, known = ("shaft", shaft) if shaft.fit else ("bore", bore)
        return "{} {:.3f} to {:.3f}".format(name, *limits(known.diameter, known.fit))
    (thin, thick), (small, large) = (limits(each.diameter, each.fit) for each in (shaft, bore))
    least, most = small - thick, large - thin
    if least > -1e-6:
        return f"{abs(least):.3f} to {most:.3f} clear"
    if most < 1e-6:
        return f"{abs(most):.3f} to {-least:.3f} tight: press"
    return f"{-least:.3f} tight to {most:.3f} clear"


def _surfaces(line: Spindle, piece: Piece) -> Iterator[_Surface]:
    part, frame = line.home.placed[piece].part, line.home.placed[piece].frame
    is_bored = False
    for hole in part.holes:
        start, end = moved(np.array([hole.start, hole.end]), frame)
        if not hole.thread and line.is_along(start, frame[:3, :3] @ hole.direction):
            low, high = sorted((start @ line.axis, end @ line.axis))
            is_bored = True
            yield _Surface(piece, low, high, hole.diameter, hole.fit, True)
    if not line.threads(piece):
        return
    if isinstance(part, Turned):
        origin, way = float(frame[:3, 3] @ line.axis), float(frame[:3, 2] @ line.axis)
        for steps, is_bore in ((part.segments, False), (part.bores, True)):
            for z, step in stations(steps):
                if step.diameter and not step.thread and step.taper_to is None:
                    low, high = sorted((origin + way * z, origin + way * (z + step.length)))
                    yield _Surface(piece, low, high, step.diameter, step.fit, is_bore)
    elif isinstance(part, Profile) or category(part) not in ("", "bolt", "nut", "washer", "clip"):
        if isinstance(part, Profile) and part.section.shape not in ("round", "tube"):
            return
        low, high, inner, outer = line.reach(piece)
        yield _Surface(piece, low, high, round(2 * outer, 2), "", False)
        if not is_bored and (not isinstance(part, Profile) or part.section.shape == "tube"):
            yield _Surface(piece, low, high, round(2 * inner, 2), "", True)
