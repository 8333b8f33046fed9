"""Which sections a stage needs: one for each kind of joint that it makes, or adds to."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from cadparts.export.drawing.assembly.spindles import Home, Spindle, category
from cadparts.export.drawing.marks import Box
from cadparts.export.triangles import seen_from
from cadparts.machine.assembling.stages import Stage
from cadparts.machine.body import Piece
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.shapes.arrays import Floats

_LONG = 170.0  # mm: of a longer piece on an axis, only the seats are shown
_LARGE = 75.0  # mm of radius: a larger piece is broken off
_APART = 50.0  # mm between seats that share a section
_ROUND_A_GEAR = 55.0  # mm, which takes in its case
_BEYOND = 40.0  # mm past the end of a shaft, as far as its fittings may lie
_PREFERRED = np.array([-0.5, 0.6, 0.7])  # from behind, from the left, from above


@dataclass(eq=False)
class Cut:
    """A stretch of one axis. `stack` is what the stage threads on to it there."""

    spindles: list[Spindle]
    stack: list[Piece]
    low: float
    high: float
    alike: list["Cut"] = field(default_factory=list)  # its other places

    @property
    def line(self) -> Spindle:
        """That which says most of it."""
        ranks = "gear", "pin", "seat", "bolt", "piece"
        return min(self.spindles, key=lambda each: ranks.index(each.kind))

    @property
    def members(self) -> list[Piece]:
        ordered = [self.line, *self.spindles]
        return list(dict.fromkeys(piece for each in ordered for piece in each.members))

    @property
    def middle(self) -> Floats:
        return self.line.point + self.line.axis * (self.low + self.high) / 2

    @property
    def radius(self) -> float:
        line = self.line
        on_it = [*self.stack, *filter(line.threads, self.members), line.members[0]]
        radii = [line.reach(piece).outer for piece in on_it]
        if line.kind == "gear":
            return line.reach(line.members[0]).outer + _ROUND_A_GEAR
        small = max((each for each in radii if each < _LARGE), default=_LARGE)
        whole = max((each for each in radii if each < 1.5 * _LARGE), default=small)
        return max(small + min(0.3 * small + 6, 18), whole + 4)

    def holds(self, point: Floats, radius: float) -> bool:
        along = point @ self.line.axis
        return bool(self.low - 3 < along < self.high + 3) and self.line.off(point) < radius

    def axes(self) -> Floats:
        """Of its view. The plane takes in a mating gear, a key, a roller's track or a clip."""
        line, home = self.line, self.line.home
        wanted = [each.across for each in (line, *self.spindles) if each.across is not None]
        wanted += [home.own(p, 0) for p in self.stack if category(p.part) in ("key", "clip")]
        normals = (np.cross(line.axis, each) for each in (*wanted, *np.eye(3)[::-1]))
        normal = next(each for each in normals if np.linalg.norm(each) > 0.3)
        normal = normal / np.linalg.norm(normal) * (1 if normal @ _PREFERRED > 0 else -1)
        if abs(line.axis[2]) > 0.75:
            return seen_from(normal, line.axis)
        up = np.cross(normal, line.axis)
        return seen_from(normal, up if up @ (0.01, 0.001, 1) > 0 else -up)

    def window(self, axes: Floats) -> Box:
        """What it shows, in the view."""
        line, margin = self.line, 6.0 if self.line.kind in ("bolt", "pin") else 14.0
        side = np.cross(axes[2], line.axis) * self.radius
        ends = self.low - margin, self.high + margin
        corners = [line.point + line.axis * end + way * side for end in ends for way in (1, -1)]
        if line.kind == "gear":
            points = line.home.points(line.members[1]) @ axes.T
            near = points[np.abs(points[:, 2] - line.point @ axes[2]) < _ROUND_A_GEAR / 2]
            room = _ROUND_A_GEAR / 2
            bounds = (near.min(axis=0) - room, near.max(axis=0) + room) if len(near) else ()
            corners += [each @ axes for each in bounds]
        return Box.around(complex(*(axes @ corner)[:2]) for corner in corners)


def cuts_of(home: Home, stage: Stage, every: Sequence[Spindle]) -> list[Cut]:
    loose = [p for unit in stage.units if not unit.is_host for p in unit.pieces if not p.weldment]
    origins = np.array([home.own(piece, 3) for piece in loose]).reshape(-1, 3)
    found: list[Cut] = []
    for spindle in every:
        if stage.pieces.isdisjoint(spindle.members):
            continue
        is_made = stage.pieces.issuperset(spindle.members) and not any(
            each.pieces.issuperset(spindle.members) for each in stage.earlier
        )
        if is_made:
            found.append(Cut([spindle], [], *spindle.seat))
        elif spindle.kind == "bolt" or (spindle.kind == "gear" and spindle.members[0] not in loose):
            continue
        away = origins - spindle.point
        near = (away**2).sum(axis=1) - (away @ spindle.axis) ** 2 < 1
        threaded = (loose[i] for i in np.flatnonzero(near) if spindle.threads(loose[i]))
        found += _stacked(spindle, threaded)
    return _kinds(_merged(found), stage)


def _stacked(spindle: Spindle, threaded: Iterable[Piece]) -> Iterator[Cut]:
    low, high, _, _ = spindle.reach(spindle.members[0])
    beyond = 0 if spindle.kind in ("bolt", "pin") else _BEYOND
    for piece in threaded:
        start, stop, _, outer = spindle.reach(piece)
        if isinstance(piece.part, Plate) and outer > _LARGE and piece not in spindle.members:
            continue
        is_short = stop - start < _LONG or (piece is spindle.members[0] and not beyond)
        if is_short and start < high + beyond and low - beyond < stop:
            yield Cut([spindle], [piece], start, stop)


def further_cuts(stage: Stage, wanted: Iterable[Spindle]) -> list[Cut]:
    """Through single pieces that neither a joint's section nor the picture shows."""
    loose = [p for unit in stage.units if not unit.is_host for p in unit.pieces if not p.weldment]
    found = []
    for spindle in wanted:
        piece = spindle.members[0]
        found.append(Cut([spindle], [piece], *spindle.seat))
        threaded = (p for p in loose if p is not piece and spindle.threads(p))
        found += _stacked(spindle, threaded)
    return _kinds(_merged(found), stage)


def _merged(cuts: Sequence[Cut]) -> Iterator[Cut]:
    lines: list[list[Cut]] = []
    for cut in cuts:
        own = cut.spindles[0]
        same = (each for each in lines if each[0].spindles[0].is_along(own.point, own.axis))
        if line := next(same, None):
            line.append(cut)
        else:
            lines.append([cut])
    for line in lines:
        whole, *others = sorted(line, key=lambda cut: cut.low - _gap(cut))
        for cut in others:
            if cut.low - _gap(cut) < whole.high + _gap(whole):
                whole.spindles = list(dict.fromkeys(whole.spindles + cut.spindles))
                whole.stack = list(dict.fromkeys(whole.stack + cut.stack))
                whole.low, whole.high = min(whole.low, cut.low), max(whole.high, cut.high)
            else:
                yield _trimmed(whole)
                whole = cut
        yield _trimmed(whole)


def _gap(cut: Cut) -> float:
    return 1 if cut.line.kind in ("bolt", "pin", "piece") else _APART / 2


def _trimmed(cut: Cut) -> Cut:
    """Without the joints that lie elsewhere on its shaft."""
    here = [each for each in cut.spindles if each.seat[0] < cut.high and cut.low < each.seat[1]]
    nearest = min(cut.spindles, key=lambda each: abs(sum(each.seat) - cut.low - cut.high))
    cut.spindles = here or [
        replace(nearest, kind="piece", members=nearest.members[:1], across=None)
    ]
    return cut


def _kinds(cuts: Iterable[Cut], stage: Stage) -> list[Cut]:
    """One of each, with the others as its `alike`. Bolts come last."""
    kinds: dict[Hashable, list[Cut]] = defaultdict(list)
    for cut in cuts:
        kinds[_likeness(cut, stage)].append(cut)
    found = []
    for same in kinds.values():
        first, *others = sorted(same, key=lambda cut: -round(cut.middle @ _PREFERRED))
        first.alike = others
        found.append(first)
    return sorted(found, key=lambda cut: cut.line.kind == "bolt")


def _likeness(cut: Cut, stage: Stage) -> Hashable:
    """Bolts are alike if they have the same fittings and grip, whatever their plies are called."""
    line = cut.line
    items = frozenset(line.home.model.item_of[piece] for piece in cut.stack)
    present = [piece for piece in cut.members if piece in stage.pieces]
    if line.kind != "bolt":
        return line.kind, items, frozenset(piece.part.name for piece in (*present, *cut.stack))
    head = line.home.own(line.members[0], 3)
    along = (float((line.home.own(piece, 3) - head) @ line.axis) for piece in cut.stack)
    grip = frozenset(round(abs(each)) for each in along)
    return items, grip, tuple(bool(category(p.part)) for p in present)
