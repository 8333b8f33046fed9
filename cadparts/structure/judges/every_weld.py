"""All the welds of a machine judged, and a leg chosen for each that was given no size."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from cadparts.calculators.joints.weld_limits import gauge_legs, leg_limits
from cadparts.machine.body import Piece
from cadparts.machine.roles import own_role
from cadparts.parts.kinds.part import Made
from cadparts.structure.judges.pieces import Stressed
from cadparts.structure.judges.reading import Margins, Reading
from cadparts.structure.judges.tube_walls import under_weld
from cadparts.structure.judges.weld_group import groups_of
from cadparts.structure.judges.welds import (
    Cycles,
    leg_faults,
    lost,
    root_fatigue,
    static,
    toe_fatigue,
)
from cadparts.structure.network.network import wrench
from cadparts.structure.network.solve import Solution
from cadparts.structure.network.welds import Welded
from cadparts.structure.result import JudgedConnection


def _with_room(welded: Welded) -> float:
    """The throat of its gauge's leg, unless its edge is high enough only for the one asked for."""
    size, asked = welded.weld.size, welded.weld.asked
    is_cramped = asked and any(leg_faults(welded, size)) and not any(leg_faults(welded, asked))
    return asked if asked and is_cramped else size


class WeldJudge:
    def __init__(
        self, solution: Solution, margins: Margins, stressed: Mapping[Piece, Stressed]
    ) -> None:
        self.solution, self.margins, self.stressed = solution, margins, stressed
        self.model, self.cycles = solution.network.model, Cycles(solution.states)
        self.forces = {
            w: solution.stitch_forces(w.stitches) for w in solution.rigging.welds if w.stitches
        }
        self._tried: dict[tuple[Welded, float], list[Reading]] = {}

    def judged(self) -> Iterator[JudgedConnection]:
        """A weld that sized itself is given that size in its weldment."""
        sizes = {welded: _with_room(welded) for welded in self.solution.rigging.welds}
        for alike in self._alike():
            sizes |= dict.fromkeys(alike, self._gauged(alike))
        for welded, size in sizes.items():
            welds = welded.weldment.welds
            index = next(n for n, each in enumerate(welds) if each is welded.weld)
            welds[index] = replace(welded.weld, size=size)
            yield self._connection(welded, index)

    def _alike(self) -> list[list[Welded]]:
        """Gauged welds that the shop makes alike: those between the same two parts of a drawing."""
        drawing = {each: item.number for item in self.model.weldments for each in item.weldments}
        groups: dict[object, list[Welded]] = {}
        for welded in self.solution.rigging.welds:
            if (weld := welded.weld).gauged:
                parts = frozenset(self.model.item_of[p].number for p in (weld.first, weld.second))
                groups.setdefault((drawing[welded.weldment], parts, weld.sides), []).append(welded)
        return list(groups.values())

    def _gauged(self, alike: Sequence[Welded]) -> float:
        """If no leg passes, it has the greatest that is allowed, and fails."""
        legs = gauge_legs(self.model.shop.stock)
        least, greatest = leg_limits(alike[0].weld.thinner_ply)
        sizes = [leg / math.sqrt(2) for leg in legs if max(leg, round(leg)) >= least]
        landed = [each for each in alike if each.stitches]
        allowed = [
            size for size in sizes if not any(any(leg_faults(each, size)) for each in landed)
        ]
        for size in allowed:
            if all(r.utilisation <= 1 for each in landed for r in self._on_throat(each, size)):
                return size
        return allowed[-1] if allowed else min(sizes[0], greatest / math.sqrt(2))

    def _name(self, welded: Welded) -> str:
        return f"Weld of {welded.weld.first.part.name} to {welded.weld.second.part.name}"

    def _on_throat(self, welded: Welded, size: float) -> list[Reading]:
        if (welded, size) not in self._tried:
            groups, name = groups_of(welded, self.forces[welded], size), self._name(welded)
            found = [static(welded.weld, groups, self.margins, name)]
            if self.cycles.lives:
                found.append(root_fatigue(welded, groups, self.cycles, self.margins, name))
            self._tried[welded, size] = found
        return self._tried[welded, size]

    def _connection(self, welded: Welded, index: int) -> JudgedConnection:
        weld, name, roles = (
            welded.weldment.welds[index],
            self._name(welded),
            self.model.numbering.roles,
        )
        pieces, readings, state, acting = (weld.first, weld.second), [], 0, np.zeros(6)
        if welded.stitches:
            readings = list(self._on_throat(welded, weld.size))
            for stressed in (self.stressed[p] for p in pieces if isinstance(p.part, Made)):
                faces = list(under_weld(welded, self.forces[welded], weld.size, stressed))
                readings += [face.static(self.margins, name) for face in faces]
                if self.cycles.lives:
                    readings += [face.repeated(self.cycles, self.margins, name) for face in faces]
                    readings += toe_fatigue(welded, stressed, self.cycles, self.margins, name)
            state = readings[0].state
            acting = wrench(welded.points, self.forces[welded][..., [state]], welded.runs.centroid)[
                :, 0
            ]
        return JudgedConnection(
            f"{roles.pieces[weld.first]}.weld_to_{own_role(weld.second)}",
            "weld",
            name,
            roles.weldments[welded.weldment],
            pieces,
            readings,
            self.solution.states[state].loading.case.name,
            float(np.linalg.norm(acting[:3])),
            float(np.linalg.norm(acting[3:])) / 1000,
            weld.size,
            weld,
            float(welded.runs.lengths.sum()),
            faults={"legs": list(leg_faults(welded, weld.size))},
            hints=partial(lost, welded, weld.size),
        )
