"""A proof test: a load case of its own, and the places at which it is measured."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from cadparts.errors import DesignError
from cadparts.machine.loading import Loading
from cadparts.machine.pose import Pose
from cadparts.machine.study import Force, Spot
from cadparts.parts.shapes.frames import Vector, scaled
from cadparts.parts.shapes.from_cadquery import convert, direction_of
from cadparts.sizing.load_case import LoadCase
from cadparts.units.quantities import G

PROOF = LoadCase("Proof test", safety=1.2)
SEATING = 0.2  # of the load: it takes up the play, and the gauges are zeroed under it


@dataclass(frozen=True)
class Gauge:
    """A dial gauge for `Machine.proof_test`. It reads how far a `spot` moves along `direction`.

    `where` says in words where it bears, and what it is fixed to: a stiff arm that is clamped at
    one or two spots, its `base`. So whatever moves the machine as a whole, such as tyres, is not
    read. With no base it stands on what holds the machine. `by_hand` adds the give of a piece that
    the solver takes as rigid, such as a bought one, in mm for each kg of the load.
    """

    where: str
    spot: Spot
    direction: Vector
    base: Sequence[Spot] = ()
    by_hand: float = 0.0

    def __post_init__(self) -> None:
        convert(self, direction_of, "Gauge", "direction")
        listed = isinstance(self.base, Sequence) and len(self.base) <= 2
        if not (listed and all(isinstance(each, Spot) for each in (self.spot, *self.base))):
            raise TypeError("a Gauge takes a cad.Spot, and a list of up to two more as its base")
        if len(self.base) == 2 and math.dist(*(each.point for each in self.base)) < 1:
            raise DesignError("the two spots of a Gauge's base must lie apart")


@dataclass(frozen=True)
class ProofTest:
    """It is solved under its `seated` load and its `full` one."""

    where: str
    gauges: Sequence[Gauge]
    seated: Loading
    full: Loading


def mass_of(loading: Loading, pose: Pose) -> float:
    """That its forces stand for, in kg."""
    every = (each.force for each in loading.forces_in(pose))
    return math.hypot(*map(sum, zip(*every, strict=True))) / G


def seating(full: Loading) -> Loading:
    def forces(pose: Pose) -> list[Force]:
        return [
            replace(each, force=scaled(each.force, SEATING), moment=scaled(each.moment, SEATING))
            for each in full.forces_in(pose)
        ]

    return replace(full, forces=[forces])
