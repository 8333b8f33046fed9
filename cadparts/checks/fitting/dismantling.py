"""Taking a machine apart. What has left can only make room, so the order of trying is no matter."""

import math
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import cache, partial
from itertools import islice

import numpy as np

from cadparts.checks.fitting.kit import Fastening, Kit
from cadparts.checks.fitting.scene import Scene, Some
from cadparts.checks.fitting.spanners import Room
from cadparts.checks.fitting.ways import Ways, carried_along, distinct_ways
from cadparts.machine.pose import distinct
from cadparts.machine.way_out import WayOut
from cadparts.parts.kinds.part import Host
from cadparts.parts.shapes.arrays import Floats
from cadparts.parts.shapes.frames import inverse

MOST_LEGS = 3
_SNUG = 3.0  # mm: what a piece would push within this goes with it, as a bush does with its boss
_MOST_AXES = 8


def _joined(wholes: Sequence[Some], groups: Sequence[Some]) -> list[Some]:
    """The whole that each piece is in, once each of the `groups` is made one."""
    joined = list(wholes)
    for group in groups:
        whole = frozenset[int]().union(*{joined[i] for i in group})
        for i in whole:
            joined[i] = whole
    return joined


class Dismantling:
    """`run` leaves what is `stuck` together, and the hexagons that are `unreached`, with why."""

    def __init__(self, kit: Kit) -> None:
        self.kit, model = kit, kit.model
        self.poses = distinct([model.pose(), *model.named_poses()])
        self.scene: Callable[[int], Scene] = cache(
            lambda pose: kit.scene(self.poses[pose]) if pose else kit.home
        )
        self.tight = list(kit.fastenings)
        self.stuck: list[Some] = []
        self.unreached: dict[int, list[int]] = {}
        self.declared = {way: self._declared(way) for way in model.machine.ways_out}
        self.refused: dict[WayOut, tuple[int, int] | None] = {}
        self._units: list[Some] = []
        self._bound: list[Some] = []
        self._rooms: dict[tuple[int, int], Room] = {}
        self._failed: dict[Hashable, set[int]] = {}
        self._bench: list[Some] = []
        self._here: Some = frozenset()

    def _declared(self, way: WayOut) -> tuple[Some, Scene]:
        pose = way.posed(self.kit.model)
        return frozenset(self.kit.index[piece] for piece in way.pieces), self.kit.scene(pose)

    def run(self, only: Some | None = None, kept: Sequence[Some] = (), hasty: bool = False) -> None:
        """Whatever leaves as a group is taken apart in its turn, on the bench.

        It may be given `only` some of the pieces, and groups of them that are `kept` whole.
        A `hasty` run tries only the cheapest ways.
        """
        here = frozenset(range(len(self.kit.pieces))) if only is None else only
        self._units = _joined([unit & here for unit in self.kit.unit_of], kept)
        fastenings = (each._replace(binds=each.binds & here) for each in self.kit.fastenings)
        self.tight = [
            each
            for each in fastenings
            if here >= {each.shank, *each.hexagons} and not any(each.binds <= k for k in kept)
        ]
        self.stuck, self.unreached, self._rooms, self._bench = [], {}, {}, [here]
        self._bind()
        while self._bench:
            self._here = self._bench.pop()
            while not self._is_apart():
                if not (
                    any(stage() for stage in islice(self._stages(), 4 if hasty else None))
                    or self._force()
                ):
                    self.stuck.append(self._here)
                    break

    def _is_apart(self) -> bool:
        here, kit = self._here, self.kit
        return here <= self._units[min(here)] or all(isinstance(kit.parts[i], Host) for i in here)

    def _stages(self) -> Iterator[Callable[[], bool]]:
        """The cheapest first. After any that frees something, they start again."""
        yield partial(self._straight_out, 0)
        yield partial(self._singly, 0, 2)
        yield self._as_declared
        yield partial(self._in_groups, 0, 1)
        elsewhere = [pose for pose in range(1, len(self.poses)) if self._differs(pose)]
        for pose in elsewhere:
            yield partial(self._straight_out, pose)
        for pose in elsewhere:
            yield partial(self._singly, pose, 2)
            yield partial(self._in_groups, pose, 1)
        for pose in (0, *elsewhere):
            yield partial(self._in_groups, pose, 2)
        yield partial(self._singly, 0, MOST_LEGS)

    def _differs(self, pose: int) -> bool:
        """Whether it moves any of what is here against the rest."""
        bodies = {self.kit.pieces[i].body for i in self._here}
        frames = np.array([self.poses[pose].frame(body) for body in bodies])
        homes = np.array([self.poses[0].frame(body) for body in bodies])
        moved = frames @ inverse(homes)
        return not np.allclose(moved, moved[0], atol=1e-6)

    def _straight_out(self, pose: int) -> bool:
        undone = self._undo(pose)
        return self._singly(pose, 1) or undone

    def _bind(self) -> None:
        """Each piece with all that is welded or still screwed to it."""
        self._bound = _joined(self._units, [each.binds for each in self.tight])

    def _wholes(self) -> list[Some]:
        return sorted(
            {self._bound[i] for i in self._here}, key=lambda each: (len(each), -min(each))
        )

    def _leave(self, group: Some) -> None:
        self._here -= group
        self._bench.append(group)

    def _in_vain(self, attempt: Hashable) -> bool:
        return attempt in self._failed and self._failed[attempt] <= self._here

    def _obstacles(self, fastening: Fastening, hexagon: int, pose: int) -> list[int]:
        if (hexagon, pose) not in self._rooms:
            shape, scene = self.kit.hexagons[hexagon], self.scene(pose)
            self._rooms[hexagon, pose] = Room(scene, hexagon, shape, fastening.shank, self._here)
        return self._rooms[hexagon, pose].obstacles(self._here)

    def _undo(self, pose: int) -> bool:
        before = len(self.tight)
        for each in [f for f in self.tight if f.shank in self._here]:
            if not self._in_vain((each, pose)):
                found = (self._obstacles(each, hexagon, pose) for hexagon in each.hexagons)
                if obstacles := next(filter(None, found), None):
                    self._failed[each, pose] = set(obstacles)
                else:
                    self.tight.remove(each)
        if undone := len(self.tight) < before:
            self._bind()
        return undone

    def _force(self) -> bool:
        """Note what no spanner reaches, and go on as if one did, to find what else is wrong."""
        left = [each for each in self.tight if each.shank in self._here]
        for each in left:
            self.tight.remove(each)
            for hexagon in each.hexagons:
                if obstacles := self._obstacles(each, hexagon, 0):
                    self.unreached[hexagon] = obstacles
        self._bind()
        return bool(left)

    def ways(self, group: Some, scene: Scene) -> list[Floats]:
        """Its pieces' own axes and its body's. A weldment's largest pieces give theirs."""
        sizes = np.ptp(scene.own_boxes, axis=1).sum(axis=1)
        first, *others = sorted(group, key=lambda i: (-sizes[i], i))
        body = scene.frames[first] @ inverse(self.kit.pieces[first].frame)
        axes = [*scene.frames[first, :3, [2, 0, 1]], *body[:3, :3].T, *scene.frames[others, :3, 2]]
        return distinct_ways(axes)[: 2 * _MOST_AXES]

    def _frees(self, group: Some, pose: int, legs: int) -> bool:
        if len(group) == len(self._here) or self._in_vain((group, pose, legs)):
            return False
        others = self._here - group
        if len(group) == 1:
            others -= {self.kit.seats.get(min(group))}
        scene = self.scene(pose)
        search = Ways(scene, group, others, self.ways(group, scene))
        is_limp = all(self.kit.unit_of[i] & self.kit.limp for i in group)
        if (is_limp and legs == 1 and search.reach_it()) or search.lead_out(legs):
            self._leave(group)
            return True
        self._failed[group, pose, legs] = search.struck
        return False

    def _singly(self, pose: int, legs: int) -> bool:
        """A long search stops at the first that it frees, as a short one may then free more."""
        freed = (self._frees(whole, pose, legs) for whole in self._wholes())
        return any(list(freed) if legs < MOST_LEGS else freed)

    def _in_groups(self, pose: int, legs: int) -> bool:
        for seed in self._wholes():
            for way in self.ways(seed, self.scene(pose)):
                view, reach = self.scene(pose).along(way), math.inf if legs == 1 else _SNUG
                group = carried_along(view, seed, self._here, self._bound, reach)
                if legs == 1 and len(group) < len(self._here):
                    self._leave(group)
                    return True
                if legs > 1 and group != seed and self._frees(group, pose, legs):
                    return True
        return False

    def _as_declared(self) -> bool:
        for way, (pieces, scene) in self.declared.items():
            group = frozenset[int]().union(*(self._bound[i] for i in pieces & self._here))
            if not 0 < len(group) < len(self._here) or self._in_vain((way, group)):
                continue
            search = Ways(scene, group, self._here - group, self.ways(group, scene))
            # Turns are slow to test, and the order of assembly asks of them again.
            cleared = self.kit.model.worked_out.setdefault(("cleared", way), {})
            self.refused[way] = search.follow(way.legs, cleared)
            if not self.refused[way] and (search.lead_out(1) or search.lead_out(2)):
                del self.refused[way]
                self._leave(group)
                return True
            self._failed[way, group] = search.struck
        return False
