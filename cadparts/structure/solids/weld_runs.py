"""Where a weld can lie: along the edges of one piece that meet a face of the other."""

import math
from collections.abc import Callable, Hashable, Sequence

import numpy as np

from cadparts.machine.body import Weld
from cadparts.parts.kinds.bent_tubes import BentTube
from cadparts.parts.kinds.part import Bought, Machined
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.profiles import Milled, Profile
from cadparts.parts.kinds.turned import Turned
from cadparts.parts.shapes.arrays import Flags, Floats, Indices, across, cross, unit
from cadparts.structure.solids.congruence import meeting
from cadparts.structure.solids.free_runs import uncovered, unwelded
from cadparts.structure.solids.places import TOUCHING
from cadparts.structure.solids.runs import Runs
from cadparts.structure.solids.solid import Shape
from cadparts.structure.solids.weld_sides import said_to_be_welded

_PITCH = 3.0  # mm between the points at which an edge is tried
_ROOMS = np.array([1.4, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 15, 20])  # the legs that are tried, mm
_FALL = 0.25  # how fast a round landing may fall away from the weld
_HALF_WAY = 0.7072  # the cosine of a little under 45°
_MOST_POINTS = 60  # on one edge


_NONE = Runs._make([*np.zeros((4, 0, 3)), *np.zeros((2, 0)), np.zeros(0, bool), np.zeros(0, int)])


def runs_of(
    weld: Weld,
    first: Shape,
    second: Shape,
    known: dict[Hashable, Runs] | None = None,
    others: Sequence[Shape] = (),
    welded: Sequence[Runs] = (),
) -> Runs:
    """Those that the weld is said to have. There may be none.

    `known` keeps what each joint offers, for any that are like it. `others` are the weldment's
    other pieces, and `welded` the runs of the earlier welds between these two.
    """
    known, (joint, origin, axes) = {} if known is None else known, meeting(first, second)
    key = joint, weld.kind, weld.gauged, weld.size, weld.asked
    if key not in known:
        known[key] = _offered(weld, first, second).moved(axes, -origin @ axes)
    runs = known[key].moved(axes.T, origin)
    if weld.kind == "plug":
        return _plug(weld, runs)
    if weld.towards:
        runs = runs.only((runs.side @ np.array(weld.towards).T).max(axis=1) > 0.5)
    if weld.towards and weld.kind == "fillet":  # a part of each hole's rim faces that way too
        runs = runs.only(~(_in_a_hole(first, runs) | _in_a_hole(second, runs)))
    runs = unwelded(uncovered(runs, others) if weld.kind == "fillet" else runs, welded)
    return runs.only(said_to_be_welded(weld, runs, first.axes)) if len(runs.start) else runs


def _offered(weld: Weld, first: Shape, second: Shape) -> Runs:
    ones, others = _along_edges(weld, first, second), _along_edges(weld, second, first)
    if weld.kind != "fillet" and len(ones.start) and len(others.start):
        others = others.only(~others.lie_on(ones))  # a flush seam is on the edges of both
    others = others._replace(group=others.group + len(first.solid.triangles))
    runs = Runs._make(map(np.concatenate, zip(ones, others, strict=True)))
    if weld.kind == "plug":
        return runs
    return runs.only(~(_within(first, runs) | _within(second, runs)))


def _along_edges(weld: Weld, owner: Shape, other: Shape) -> Runs:
    """On the edges of `owner`."""
    solid, edges = owner.solid, owner.solid.edges
    is_flare = weld.kind == "flare"
    near = np.flatnonzero(edges.sharp != is_flare)
    start, end = owner.placed(edges.start[near]), owner.placed(edges.end[near])
    # A flare's edges stand off the other piece, but reach no further along it.
    margins = 1.5 + (60 * (np.abs(unit(end - start) @ other.axes) < 0.5) if is_flare else 0)
    enter, leave = _in_box(other.local(start), other.local(end), other, margins)
    start, run = start + enter[:, None] * (end - start), (leave - enter)[:, None] * (end - start)
    near, start, run = near[leave > enter], start[leave > enter], run[leave > enter]
    if not len(near):
        return _NONE
    down, out = (solid.normals[each[near]] @ owner.axes.T for each in (edges.face, edges.beside))
    way = unit(run)
    if is_flare:
        down, side, gap = _flares(start + run / 2, way, down, out, other)
        start, rising = start + gap[:, None] * down, -down
    else:
        side, rising = cross(way, down), cross(way, out)

    counts = np.clip(np.ceil(np.linalg.norm(run, axis=1) / _PITCH), 1, _MOST_POINTS).astype(int)
    counts[(rising * down).sum(axis=1) > -0.45] = 0  # the free face leans too far, or is no edge
    edge = np.repeat(np.arange(len(near)), counts)
    order = np.arange(len(edge)) - np.repeat(np.cumsum(counts) - counts, counts)
    step = run[edge] / counts[edge, None]
    points = start[edge] + (order[:, None] + 0.5) * step

    under = points - 0.3 * side[edge]
    kept = np.flatnonzero(other.holds_any(under + depth * down[edge] for depth in (0.3, TOUCHING)))
    pairs = solid.faces[edges.face[near]] * len(solid.faces) + solid.faces[edges.beside[near]]
    chain = np.where(counts < 5, pairs, -1 - np.arange(len(near)))[edge]  # a curve's are one
    for link in np.unique(chain[kept]):
        own = kept[chain[kept] == link]
        sample, each = own[len(own) // 2], edge[own[len(own) // 2]]
        met = other.facing(under[sample] - 0.25 * down[each], down[each], 2)
        if met and met[1] @ down[each] > -0.85:  # askew to the other's face, as a chamfer is
            kept = kept[chain[kept] != link]
    if not len(kept):
        return _NONE
    points, step, edge, order = points[kept], step[kept], edge[kept], order[kept]
    down, out, side, rising = down[edge], out[edge], side[edge], rising[edge]

    def lands(rows: Indices, leg: float) -> Flags:
        toe = points[rows] + (leg - 0.1) * side[rows]
        depths = TOUCHING, 0.3, TOUCHING + _FALL * leg
        is_over = other.holds_any(toe + depth * down[rows] for depth in depths)
        return is_over & ~_on_corner(other, toe, down[rows])

    def rises(rows: Indices, leg: float) -> Flags:
        on_face = (leg - 0.1) * rising[rows] - (0.3 + 0.2 * leg) * out[rows]
        upright = -(leg - 0.1) * down[rows] - 0.3 * side[rows]
        return owner.holds_any(points[rows] + each for each in (upright, on_face))

    landing = height = np.full(len(points), np.inf)
    through = np.zeros(len(points), bool)
    if weld.kind == "fillet":
        most = _ROOMS[-1] if weld.gauged else max(weld.size * math.sqrt(2), _ROOMS[0])
        asked = (weld.asked or 0) * math.sqrt(2)
        landing, height = (_room(test, len(points), most, asked) for test in (lands, rises))
    elif weld.kind == "bevel":
        root = points - (weld.size + 0.6) * side
        through = ~(owner.holds(root - 0.3 * down) & other.holds(root + TOUCHING * down))

    changes = (np.diff(edge) != 0) | (np.diff(order) != 1) | (np.diff(through) != 0)
    changes |= (landing[1:] != landing[:-1]) | (height[1:] != height[:-1])
    firsts = np.flatnonzero(np.concatenate([[True], changes]))[: len(points)]
    lasts = np.append(firsts[1:], len(points))[: len(firsts)] - 1
    ends = points[firsts] - step[firsts] / 2, points[lasts] + step[lasts] / 2
    group = solid.faces[edges.beside[near]][edge]
    if is_flare:
        group = (side @ owner.axes @ [4, 2, 1] > 0).astype(int)
    runs = Runs._make([*ends, *(a[firsts] for a in (side, -down, landing, height, through, group))])
    if weld.kind in ("fillet", "bevel"):  # not at the bottom of a socket, or under a sharp mitre
        runs = runs.only(~other.holds(runs.middles + 1.5 * runs.side + 0.3 * runs.up))
    return runs.only(np.minimum(runs.landing, runs.height) > 0)


def _on_corner(shape: Shape, points: Floats, down: Floats) -> Flags:
    """Which of the points over a tube's sides lie beyond its flats."""
    part = shape.part
    if type(part) is not Profile or part.section.shape != "rect-tube":
        return np.zeros(len(points), bool)
    flats = np.array([part.section.width, part.section.height]) / 2 - part.section.corner_radius
    is_beyond = (np.abs(shape.local(points)[:, :2]) > flats + 0.5).all(axis=1)
    return is_beyond & (np.abs(down @ shape.axes[:, 2]) < 0.5)


def _in_box(
    start: Floats, end: Floats, shape: Shape, margin: Floats | float
) -> tuple[Floats, Floats]:
    """The shares of each line at which it enters and leaves the box round a piece."""
    run = end - start
    run[np.abs(run) < 1e-9] = 1e-9
    one, other = (shape.solid.low - margin - start) / run, (shape.solid.high + margin - start) / run
    enter, leave = np.minimum(one, other).max(axis=1), np.maximum(one, other).min(axis=1)
    return np.maximum(enter, 0), np.minimum(leave, 1)


def _flares(
    middles: Floats, ways: Floats, normals: Floats, beside: Floats, other: Shape
) -> tuple[Floats, Floats, Floats]:
    """For the edges that lie at 45° round a curve from a face of `other`: the direction to that
    face, the way out of the groove, and the gap. The rest get no direction.
    """
    down, side, gap = np.zeros_like(middles), np.zeros_like(middles), np.zeros(len(middles))
    local = other.local(middles)
    squares = np.hstack([other.axes, -other.axes])
    for n in np.flatnonzero(
        ((normals @ squares > _HALF_WAY) & (beside @ squares <= _HALF_WAY)).any(axis=1)
    ):
        way, this, onward = ways[n], normals[n], beside[n]
        nearest, triangle = other.solid.nearest(local[n])
        towards = -other.axes @ other.solid.normals[triangle]
        if abs(towards @ way) < 0.05 and this @ towards > _HALF_WAY >= onward @ towards:
            down[n], gap[n] = towards, (other.placed(nearest) - middles[n]) @ towards
            side[n] = unit(onward - towards * (onward @ towards))
    return down, side, gap


def _room(fits: Callable[[Indices, float], Flags], count: int, most: float, asked: float) -> Floats:
    """At each point, the greatest leg up to `most` that fits. That `asked` for is tried too."""
    room, every = np.zeros(count), np.arange(count)
    legs = sorted({*_ROOMS[most > _ROOMS], asked or most, most})
    whole = fits(every, most) & fits(every, most / 3)
    room[whole], rows = most, every[~whole]
    for leg in legs[:-1]:
        if len(rows):
            rows = rows[fits(rows, leg)]
            room[rows] = leg
    return room


def _within(shape: Shape, runs: Runs) -> Flags:
    """Which runs lie inside a tube or a bore, where no torch can reach."""
    part, beads = shape.part, runs.middles + 0.7 * runs.side + 0.7 * runs.up
    x, y, z = shape.local(beads).T
    if isinstance(part, BentTube):
        rays = zip(beads, runs.side, strict=True)
        return np.array([bool(shape.meets(*ray, part.section.height)) for ray in rays], bool)
    if isinstance(part, Turned) and part.bores:
        ends = np.cumsum([each.length for each in part.bores])
        radii = np.array([*(each.diameter / 2 for each in part.bores), 0])
        return (z > 0) & (np.hypot(x, y) < radii[np.searchsorted(ends, z)])
    if isinstance(part, Machined | Milled | Bought):
        each = zip(beads, runs.side, cross(runs.side, runs.up), strict=True)
        walled = np.array([_is_walled_in(shape, *run) for run in each], bool)
        return walled & ~walled.all()  # a joint that lies wholly in a recess is meant to
    if not (isinstance(part, Profile) and part.section.shape in ("tube", "rect-tube")):
        return np.zeros(len(beads), bool)
    wide, high = (
        size / 2 - part.section.wall for size in (part.section.width, part.section.height)
    )
    inside = (
        np.hypot(x, y) < high if part.section.shape == "tube" else (abs(x) < wide) & (abs(y) < high)
    )
    return inside & (np.abs(z) < part.length / 2)


def _in_a_hole(shape: Shape, runs: Runs) -> Flags:
    beads = shape.local(runs.middles + 0.7 * runs.side + 0.7 * runs.up)
    found = np.zeros(len(beads), bool)
    for hole in shape.part.holes if isinstance(shape.part, Plate) else ():
        depth = (beads - hole.start) @ np.array(hole.direction)
        aside = np.linalg.norm(cross(beads - hole.start, np.array(hole.direction)), axis=1)
        found |= (depth > 0) & (depth < hole.depth) & (aside < hole.diameter / 2)
    return found


def _is_walled_in(shape: Shape, bead: Floats, side: Floats, way: Floats) -> bool:
    return all(shape.meets(bead, unit(side + lean * way)) for lean in (0, 1, -1, 20, -20))


def _plug(weld: Weld, runs: Runs) -> Runs:
    """The rim of a disc: in the middle of a stub's hole, or where two plates lap."""
    radius, middle = weld.size / 2, None
    axis = np.asarray(weld.first.frame)[:3, 2]
    if len(runs.start) and runs.is_ring:
        middle, axis = runs.centroid, runs.side[runs.lengths.argmax()]
    elif len(runs.start):
        axis = runs.up[runs.lengths.argmax()]
        inward = ((runs.middles - runs.centroid) * runs.side).sum(axis=1) < 0
        middle = runs.only(inward).centroid if inward.any() else middle
    middle = np.array(weld.joint()[0]) if middle is None else middle
    angles = np.linspace(0, 2 * np.pi, 25)
    rim = middle + radius * np.column_stack([np.cos(angles), np.sin(angles)]) @ across(axis)
    side, room = unit((rim[:-1] + rim[1:]) / 2 - middle), np.full(24, np.inf)
    up, nothing = np.tile(axis, (24, 1)), np.zeros(24, int)
    return Runs(rim[:-1], rim[1:], side, up, room, room, nothing > 0, nothing)
