"""What a weldment must have in line, as its connections and its fitted bores tell."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np
import shapely

from cadparts.fabrication.jigs.scene import Work
from cadparts.machine.body import Piece
from cadparts.machine.connections.records import Bolted, Pinned, Resting, Seated
from cadparts.machine.study import Bore, Force
from cadparts.parts.kinds.turned import Turned
from cadparts.parts.shapes.arrays import Floats, across, unit

_ON_LINE = 0.05  # mm
_LEAST_GAP = 1.0
_MOST_BOLTED = 2  # lines of bolts that are held, through the same pieces

NeedKind = Literal["rails", "rollers", "holes", "stubs"]


@dataclass(frozen=True, eq=False)
class Need:
    """Pieces that stand apart along an `axis`.

    They are "rails" that rollers run on, or what carries "rollers"; or they have "holes", or are
    "stubs", on the line through `point`. `sets` are those of them that share each pin.
    """

    kind: NeedKind
    pieces: tuple[Piece, ...]
    point: Floats
    axis: Floats
    sets: tuple[tuple[Piece, ...], ...] = ()
    shafts: tuple[Piece, ...] = ()  # the pins, bolts or shafts that pass through them
    source: Literal["pin", "bolt", "fit"] = "pin"
    within: float = math.inf  # the closest of the weldment's limits on holes in this line


class Station(NamedTuple):
    """Pieces with no gap between them, and how far they reach along an axis."""

    pieces: tuple[Piece, ...]
    low: float
    high: float


def needs_of(work: Work) -> list[Need]:
    """Rails first, since the rest is built on them; then pins and bores, and then bolts."""
    found = list(_tracks(work))
    spaced = {piece for need in found if need.kind == "rollers" for piece in need.pieces}
    lined: list[set[Piece]] = []
    for need in sorted(_merged(work, _lines(work)), key=lambda each: each.source == "bolt"):
        if need.kind == "holes":
            need = replace(need, pieces=tuple(p for p in need.pieces if _is_open(work, need, p)))
        if len(stations(work, need)) < 2:
            continue
        if need.kind == "stubs" and _are_socketed(work, need, spaced):
            continue
        if need.source != "bolt" or lined.count(set(need.pieces)) < _MOST_BOLTED:
            found.append(need)
        lined.append(set(need.pieces))
    return found


def stations(work: Work, need: Need, pieces: Sequence[Piece] | None = None) -> list[Station]:
    """In order along its axis, from its point. A piece with a hole counts only round that."""
    spans = []
    for piece in need.pieces if pieces is None else pieces:
        along, radii = _about(work, need, piece)
        if need.kind == "holes" and piece in need.pieces:
            near = along[radii < 1.02 * radii.min() + 0.1]
            along = near if np.ptp(near) > _LEAST_GAP else along
        spans.append(Station((piece,), float(along.min()), float(along.max())))
    merged: list[Station] = []
    for each in sorted(spans, key=lambda span: span.low):
        if merged and each.low < merged[-1].high + _LEAST_GAP:
            last = merged.pop()
            each = Station(last.pieces + each.pieces, last.low, max(last.high, each.high))
        merged.append(each)
    return merged


def envelope(work: Work, pieces: Iterable[Piece], axis: Floats) -> tuple[Floats, float]:
    """Seen along the axis: the direction in which they are longest, and length over width."""
    plane = across(axis)
    points = np.vstack([work.vertices[piece] for piece in pieces]) @ plane.T
    hull = shapely.get_coordinates(shapely.convex_hull(shapely.multipoints(points)))
    own = (next(iter(pieces)).frame[:3, :3].T @ plane.T).round(9)
    sides = unit(np.vstack([own[np.hypot(*own.T) > 0.99], np.diff(hull, axis=0)]))
    sizes = np.array([np.ptp(hull @ each.T, axis=0) for each in (sides, sides[:, ::-1] * (-1, 1))])
    areas = sizes.prod(axis=0)
    best = int(np.argmax(areas < 1.15 * areas.min()))  # the piece's own axes, if they nearly do
    x, y = sides[best]
    longest = (x, y) if sizes[0, best] >= sizes[1, best] else (-y, x)
    return _forward(longest @ plane), float(sizes[:, best].max() / sizes[:, best].min())


def _forward(direction: Floats) -> Floats:
    direction = unit(np.array(direction, float))
    return np.asarray(direction * np.sign(direction[np.abs(direction).round(6).argmax()]))


def _about(work: Work, need: Need, piece: Piece) -> tuple[Floats, Floats]:
    """How far along the line each of its vertices lies, and how far from it."""
    points = work.vertices[piece] - need.point
    along = points @ need.axis
    return along, np.linalg.norm(points - along[:, None] * need.axis, axis=1)


def _tracks(work: Work) -> Iterator[Need]:
    runs = [c for c in work.connections if isinstance(c, Resting) and c.kind == "roller"]
    rails: list[Piece] = []
    for body in dict.fromkeys(each.piece.body for each in runs):
        tracks = [c.other for c in runs if c.piece.body is body and c.other not in rails]
        for need in _side_by_side(work, "rails", work.own(tracks)):
            rails += need.pieces
            yield need
    rollers = [each.piece for each in runs]
    seats = (each for each in work.connections if isinstance(each, Seated))
    stubs = work.own([*rollers, *(c.shaft for c in seats if {c.housing, c.lining} & {*rollers})])
    carriers = work.welded_to(stubs) if len(stubs) > 1 else []
    free = [p for p in carriers if p not in rails and set(rails).isdisjoint(work.welded_to([p]))]
    yield from _side_by_side(work, "rollers", free)


def _side_by_side(work: Work, kind: NeedKind, pieces: Sequence[Piece]) -> Iterator[Need]:
    left = list(pieces)
    while len(left) > 1:
        first = left.pop(0)
        ways = [_forward(each) for each in np.asarray(first.frame)[:3, :3].T]
        _, axis, beside = max((_beside(work, first, left, w) for w in ways), key=lambda e: e[0])
        if beside:
            left = [piece for piece in left if piece not in beside]
            yield Need(kind, (first, *beside), work.vertices[first].mean(axis=0), axis)


def _beside(
    work: Work, first: Piece, others: Sequence[Piece], axis: Floats
) -> tuple[tuple[float, int], Floats, list[Piece]]:
    """Those that lie across a gap from the first, for half its length; and how well they match."""

    def shared(piece: Piece, way: Floats) -> tuple[float, float]:
        one, other = work.vertices[first] @ way, work.vertices[piece] @ way
        length = min(one.max(), other.max()) - max(one.min(), other.min())
        return length, length / min(np.ptp(one), np.ptp(other))

    lengthwise, _ = envelope(work, [first], axis)
    apart = [piece for piece in others if shared(piece, axis)[0] < -_LEAST_GAP]
    found = [piece for piece in apart if shared(piece, lengthwise)[1] > 0.5]
    facing = sum(shared(piece, np.cross(axis, lengthwise))[1] > 0.5 for piece in found)
    if not facing and np.ptp(work.vertices[first] @ axis) > np.ptp(
        work.vertices[first] @ lengthwise
    ):
        found = []  # they lie end to end
    return (facing, len(found)), axis, found


def _lines(work: Work) -> Iterator[Need]:
    def line(kind: NeedKind, pieces: Iterable[Piece], point: object, axis: object) -> Need:
        own = tuple(work.own(pieces))
        return Need(kind, own, np.array(point, float), _forward(np.array(axis)), (own,))

    for each in work.connections:
        if isinstance(each, Pinned | Bolted) and work.own(each.plies):
            need = line("holes", each.plies, each.point, each.direction)
            source: Literal["pin", "bolt"] = "bolt" if isinstance(each, Bolted) else "pin"
            if source == "pin" or len(need.pieces) > 1:
                yield replace(need, shafts=(each.shank,), source=source)
        elif isinstance(each, Seated) and work.own([each.housing, each.shaft]):
            _, _, axis, point = np.asarray((each.lining or each.shaft).frame)[:3].T
            yield replace(line("holes", [each.housing], point, axis), shafts=(each.shaft,))
            yield line("stubs", [each.shaft], point, axis)
    machine = work.model.machine
    forces = (f for each in machine.loadings for f in each.forces if isinstance(f, Force))
    for feature in (*(each.on for each in machine.supports), *(each.on for each in forces)):
        if isinstance(feature, Bore) and len(work.own(feature.pieces)) > 1:  # its pin is not drawn
            axis = np.asarray(feature.pieces[0].frame)[:3, 2]
            need = line("holes", feature.pieces, feature.point, axis)
            if all(_is_round(work, need, piece) for piece in need.pieces):
                yield need
    for piece in work.pieces:
        part, frame = work.model.parts[piece], np.asarray(piece.frame)[:3]
        fitted = [(hole.start, hole.direction) for hole in part.holes if hole.fit]
        if isinstance(part, Turned) and any(step.fit for step in part.bores):
            fitted.append(((0, 0, 0), (0, 0, 1)))
        for start, direction in fitted:
            need = line("holes", [piece], frame @ (*start, 1), frame[:, :3] @ direction)
            yield replace(need, source="fit")


def _merged(work: Work, lines: Iterable[Need]) -> list[Need]:
    merged: list[Need] = []
    for need in (each for each in lines if each.pieces):
        same = [known for known in merged if _work_together(work, known, need)]
        for known in reversed(same):
            merged.remove(known)
            sources = {known.source, need.source}
            need = replace(
                known,
                pieces=tuple(dict.fromkeys(known.pieces + need.pieces)),
                sets=tuple(dict.fromkeys(known.sets + need.sets)),
                shafts=known.shafts + need.shafts,
                source="fit" if "fit" in sources else "pin" if "pin" in sources else "bolt",
            )
        merged.append(need)
    return merged


def _work_together(work: Work, one: Need, other: Need) -> bool:
    """Not all that lies on one line does: two bolts do not, nor pins that only lock two legs."""
    if one.kind != other.kind or abs(one.axis @ other.axis) < 1 - 1e-9:
        return False
    if np.linalg.norm(np.cross(other.point - one.point, one.axis)) > _ON_LINE:
        return False
    if one.kind == "stubs" or {*one.pieces, *one.shafts} & {*other.pieces, *other.shafts}:
        return True
    if "bolt" in (one.source, other.source):
        return False
    if one.source == other.source == "fit":
        return True
    pieces = one.pieces[0], other.pieces[0]
    radii = [_about(work, one, piece)[1].min() for piece in pieces]
    are_lugs = all(abs(np.asarray(each.frame)[:3, 2] @ one.axis) > 0.999 for each in pieces)
    return are_lugs and bool(abs(radii[0] - radii[1]) < _ON_LINE)


def _is_round(work: Work, need: Need, piece: Piece) -> bool:
    """Whether the vertices that are nearest to the line make a circle about it."""
    _, radii = _about(work, need, piece)
    return bool((radii < radii.min() + 0.01).sum() >= 12)


def _is_open(work: Work, need: Need, piece: Piece) -> bool:
    """A hole with something welded into it is placed by that, and takes no pin."""
    if len(need.pieces) < 2:
        return True
    ((_, low, high),) = stations(work, need, [piece])
    radius = max(_about(work, need, piece)[1].min() - 1, 0)
    point = need.point + need.axis * (low + high) / 2 + radius * across(need.axis)[0]
    return not work.holds(point, [each for each in work.welded_to([piece]) if each is not piece])


def _are_socketed(work: Work, need: Need, spaced: set[Piece]) -> bool:
    """Stubs are in line as their holes are, if those are in one piece, or in pieces in one jig."""
    carriers = work.welded_to(need.pieces)
    as_one = len(carriers) == 1 or spaced.issuperset(carriers)
    return as_one and all(_is_round(work, need, each) for each in carriers)
