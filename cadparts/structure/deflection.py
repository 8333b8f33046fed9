"""What the gauges of a proof test should read, and how near that test comes to yield."""

from typing import NamedTuple

import numpy as np
from threadpoolctl import threadpool_limits

from cadparts.errors import DesignError
from cadparts.machine.pose import Pose
from cadparts.machine.proof import Gauge, ProofTest, mass_of
from cadparts.machine.study import Spot
from cadparts.parts.shapes.arrays import Floats, cross
from cadparts.structure.judges.reading import Reading
from cadparts.structure.members.member import Member
from cadparts.structure.network.network import moved, rotation
from cadparts.structure.network.solve import Solution
from cadparts.structure.result import Judged, Structure


class Predicted(NamedTuple):
    """`readings` are in mm, from the `seated` load to the `full` one, which are in kg.

    `uses` are the utilisations of the `worst` piece or joint under those two loads, and `safe` is
    the most load at which all pass.
    """

    pose: Pose
    seated: float
    full: float
    readings: list[float]
    worst: Judged
    uses: tuple[float, float]
    safe: float


@threadpool_limits.wrap(1, "blas")
def predicted(structure: Structure, test: ProofTest) -> Predicted:
    solution = structure.solution
    loadings = [state.loading for state in solution.states]
    states = loadings.index(test.seated), loadings.index(test.full)
    pose = solution.states[states[1]].pose
    seated, full = mass_of(test.seated, pose), mass_of(test.full, pose)
    readings = [
        _read(solution, each, states[1])
        - _read(solution, each, states[0])
        + each.by_hand * (full - seated)
        for each in test.gauges
    ]

    def uses(reading: Reading) -> tuple[float, float]:
        return float(reading.use[states[0]]), float(reading.use[states[1]])

    def most(light: float, heavy: float) -> float:
        """Stress is convex in the load, so a straight line between the two is on the safe side."""
        if light > 1:
            return 0.0
        return full if heavy <= 1 else seated + (full - seated) * (1 - light) / (heavy - light)

    every = [
        (each, uses(reading))
        for each in (*structure.pieces, *structure.connections)
        for reading in each.readings
    ]
    worst, used = max(every, key=lambda pair: max(pair[1]))
    return Predicted(pose, seated, full, readings, worst, used, min(most(*u) for _, u in every))


def is_rigid(structure: Structure, spot: Spot) -> bool:
    """Whether the solver lets its piece give at all."""
    return type(structure.solution.matrices.members[spot.piece]) is Member


def _motion(solution: Solution, spot: Spot, state: int) -> tuple[Floats, Floats, Floats]:
    """Where it is, how far it moves and how far it turns, all in the world."""
    if spot.piece not in solution.matrices.members:
        raise DesignError(f"a gauge is on {spot.piece.part.name}, which carries no load")
    pose, point, body = solution.states[state].pose, np.array(spot.point, float), spot.piece.body
    shift, turn = solution.motion_at(spot.piece, point, state)
    return moved(pose, point, body), rotation(pose, body) @ shift, rotation(pose, body) @ turn


def _read(solution: Solution, gauge: Gauge, state: int) -> float:
    point, shift, _ = _motion(solution, gauge.spot, state)
    if gauge.base:
        places, shifts, turns = np.array(
            [_motion(solution, s, state) for s in gauge.base]
        ).swapaxes(0, 1)
        turn = turns.mean(axis=0)
        if len(places) == 2:  # the arm follows the line between its clamps
            line = places[1] - places[0]
            turn = (cross(line, shifts[1] - shifts[0]) + line * (line @ turn)) / (line @ line)
        shift = shift - shifts.mean(axis=0) - cross(turn, point - places.mean(axis=0))
    return float(shift @ gauge.direction)
