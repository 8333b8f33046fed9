"""Ways out for some pieces from among the others: found in straight legs, or as declared."""

import math
from collections.abc import Iterable, Sequence

import numpy as np

from cadparts.checks.fitting.scene import STILL, Pairs, Scene, Some, View, listed
from cadparts.checks.fitting.sliding import Faces
from cadparts.parts.shapes.arrays import Floats
from cadparts.parts.shapes.frames import Frame

_PLAY = 0.5  # mm that a leg stops short of what it would strike, or goes past what it clears
_STATIONS = 3  # on a leg, besides its far end, from which the next leg is tried
_REACHED_AT = 12  # places on a chain or a belt
_GAP = 10.0  # mm square, through which a chain or a belt is drawn out
_PARALLEL = 0.9999


def distinct_ways(axes: Iterable[Floats]) -> list[Floats]:
    """Both ways along each different axis, in order."""
    kept: list[Floats] = []
    for axis in axes:
        if not kept or np.abs(np.array(kept) @ axis).max() < _PARALLEL:
            kept += [-axis, axis]
    return kept


class Ways:
    """One search, which keeps all that it has `struck`: while those stay, it would fail again."""

    def __init__(self, scene: Scene, moving: Some, others: Some, ways: Sequence[Floats]) -> None:
        self.scene, self.moving, self.others, self.ways = scene, moving, others, ways
        self.struck: set[int] = set()

    def lead_out(self, legs: int, offset: Floats = STILL, came: Floats | None = None) -> bool:
        """Whether so many straight legs do, of which the last goes on without end."""
        for way in self.ways:
            if came is not None and abs(way @ came) > _PARALLEL:
                continue
            view = self.scene.along(way)
            if legs == 1:
                if (struck := view.any_hit(self.moving, self.others, offset)) is None:
                    return True
                self.struck.add(struck)
                continue
            free, struck = view.first_hit(self.moving, self.others, offset)
            if free == math.inf:
                return True
            self.struck.add(struck)
            stations = self._stations(view, offset, free - _PLAY)
            if any(self.lead_out(legs - 1, offset + far * way, way) for far in stations):
                return True
        return False

    def _stations(self, view: View, offset: Floats, furthest: float) -> list[float]:
        """As far as it can go, and where it has just passed the things that were round it."""
        if furthest < _PLAY:
            return []
        tail = view.boxes[listed(self.moving), 0, 2].min() + (view.turn @ offset)[2]
        beside = {j for _, _, j in view.ahead(self.moving, self.others, offset)}
        passed = {math.ceil(view.boxes[j, 1, 2] - tail + _PLAY) for j in beside}
        clear = sorted(far for far in passed if far < furthest - _PLAY)
        return [furthest, *clear[-_STATIONS:], furthest / 2]

    def follow(self, legs: Sequence[Frame], cleared: dict[int, Pairs]) -> tuple[int, int] | None:
        """Move along declared legs. Gives the number of the leg that fails, and what it strikes.

        `cleared` keeps, for each leg that turns, the pairs that are known to pass each other.
        """
        for number, leg in enumerate(legs, 1):
            struck: int | None
            if np.allclose(leg[:3, :3], np.eye(3), atol=1e-7):
                length = float(np.linalg.norm(leg[:3, 3]))
                free, struck = self.scene.along(leg[:3, 3] / length).first_hit(
                    self.moving, self.others
                )
                struck = struck if free < length else None
            else:
                struck = self.scene.struck_in_turning(
                    self.moving, self.others, leg, cleared.setdefault(number, set())
                )
                self.ways = distinct_ways([*self.ways, *(leg[:3, :3] @ way for way in self.ways)])
            if struck is not None:
                self.struck.add(struck)
                return number, struck
            self.scene = self.scene.moved(self.moving, leg)
        return None

    def reach_it(self) -> bool:
        """Whether some place on what is limp has a straight way out, through a small gap."""
        square = _GAP / 2 * np.array([[(-1, -1, 0), (1, -1, 0), (1, 1, 0)]])
        square = np.concatenate([square, -square])
        for piece in sorted(self.moving):
            core = self.scene.cores[piece]
            some = slice(None, None, len(core.triangles) // _REACHED_AT + 1)
            for way in self.ways:
                view = self.scene.along(way)
                for place in core.corners(view.frames[piece], some).mean(axis=1):
                    if (struck := view.passes(Faces.of(square + place), self.others)) is None:
                        return True
                    self.struck.add(struck)
        return False


def carried_along(view: View, seed: Some, among: Some, whole: Sequence[Some], reach: float) -> Some:
    """The `seed` with all that it would push within `reach`, and all that those would push."""
    group, fresh = set(seed), seed
    while fresh and len(group) < len(among):
        pushed: set[int] = set()
        for bound, i, j in view.ahead(fresh, among - group, STILL):
            if bound < reach and j not in pushed and view.meets(i, j, STILL, reach):
                pushed |= whole[j]
        group |= pushed
        fresh = frozenset(pushed)
    return frozenset(group)
