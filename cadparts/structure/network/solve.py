"""Every state of the network solved: a force in each spring, and on each point of each piece."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from scipy import sparse

from cadparts.errors import DesignError
from cadparts.machine.body import Body, Piece
from cadparts.machine.pose import Pose
from cadparts.parts.shapes.arrays import Flags, Floats, Indices, cross
from cadparts.structure.members.choice import Members
from cadparts.structure.members.member import rigidly
from cadparts.structure.network.build import Rigging
from cadparts.structure.network.equilibrium import Equilibrium, LetsGo
from cadparts.structure.network.factors import Factors
from cadparts.structure.network.freedom import refuse_if_driven, refuse_if_swinging
from cadparts.structure.network.matrices import SPAN, Matrices
from cadparts.structure.network.network import LEVER, End, Link, Stitches, rotation, wrench
from cadparts.structure.network.ports import Ports, Terms
from cadparts.structure.network.states import State
from cadparts.structure.network.ties import Line
from cadparts.units.quantities import G


@dataclass
class _System:
    """The links that act in one pose, with one set of supports.

    `springs` are the rows of theirs among those of all the links that change.
    """

    states: list[int] = field(default_factory=list)
    springs: list[int] = field(default_factory=list)
    terms: Terms = field(default_factory=lambda: ([], [], []))
    gaps: list[float] = field(default_factory=list)

    def add(self, springs: range, terms: Terms, gap: float) -> None:
        first = len(self.springs)
        self.springs += springs
        self.gaps += [gap] * len(springs)
        rows, ports, values = self.terms
        rows += [first + n for n in terms[0]]
        ports += terms[1]
        values += terms[2]

    def copy(self) -> "_System":
        rows, ports, values = self.terms
        return _System([], [*self.springs], ([*rows], [*ports], [*values]), [*self.gaps])


class Solution:
    """Its arrays end in an axis of states. Forces are static, in each body's own coordinates.

    `point_forces` holds all that acts on the pieces, their weight included.
    """

    def __init__(self, rigging: Rigging, shear: bool = True) -> None:
        self.rigging, self.network, self.states = rigging, rigging.network, rigging.states
        self._ports, self._rows = Ports(), dict[Link, range]()
        self._links: list[Link] = []  # that of each spring that is not in the matrices
        supports = (each.link for listed in rigging.supports.values() for each in listed)
        for link in dict.fromkeys([*self.network.links, *supports]):
            if link.one_way or not link.fixed:
                first = len(self._links)
                self._links += [link] * len(link.stiffness)
                self._rows[link] = range(first, len(self._links))
        self._forces = np.zeros((len(self._links), len(self.states)))
        self._softness = 1 / np.concatenate([link.stiffness for link in self._rows])
        self._one_way = np.array([link.one_way for link in self._links])
        self._posed: dict[tuple[Link, int], tuple[Terms, float] | None] = {}
        self._steady: set[Hashable] = set()  # freedoms that were found harmless in another pose
        systems = self._systems()
        applied = [self._applied(n) for n in range(len(self.states))]
        self.matrices = matrices = Matrices(self.network, Members(shear))
        loads = self._loads(applied)
        patterns = self._ports.matrix(len(matrices.points))
        factors = Factors(matrices.whole, matrices.nodes, patterns @ matrices.moving)
        self._moving = (patterns @ matrices.modes).toarray()
        self._closed: dict[int, tuple[Floats, Flags, Floats]] = {}
        reached = np.unique(patterns.indices)
        pushed = patterns[:, reached].T
        self.load = np.maximum(np.abs(pushed @ loads).sum(axis=0), 1e-9)
        self._opened = np.zeros((2, len(self._links)), bool)  # in the last state, loaded or not
        for system in systems:
            self._solve(system, factors.giving, loads)
        self.freedoms = factors.motions(loads)
        self._springs = matrices.stretching @ self.freedoms
        self._springs *= matrices.stiffness[:, None]
        forces = -matrices.springs.T @ self._springs
        forces[reached] += pushed @ loads
        self.point_forces = forces.reshape(-1, 3, len(self.states))

    def _tension(self, line: Line, state: State) -> float | None:
        """None if it follows from the loads."""
        if line.tie in state.loading.tensions and not state.unloaded:
            return state.loading.tensions[line.tie]
        return line.tie.tension(state.pose) if line.tie.tension else None

    def _terms(self, link: Link, pose: Pose) -> tuple[Terms, float] | None:
        key = link, id(pose)
        if key not in self._posed:
            posed = link.posed(pose)
            self._posed[key] = posed and (self._ports.link_terms(link, posed), posed.gap)
        return self._posed[key]

    def _systems(self) -> list[_System]:
        systems: dict[Hashable, _System] = {}
        always, changing = _System(), [link for link in self.network.links if not link.fixed]
        for link in self._rows:
            if link.fixed and (found := self._terms(link, self.states[0].pose)):
                always.add(self._rows[link], *found)
        for n, state in enumerate(self.states):
            given = [
                line.link for line in self.rigging.lines if self._tension(line, state) is not None
            ]
            supports = [each.link for each in self.rigging.supports[state.loading]]
            key = id(state.pose), *given, *supports
            if key not in systems:
                systems[key] = always.copy()
                for link in (*changing, *dict.fromkeys(supports)):
                    if link not in given and (found := self._terms(link, state.pose)):
                        systems[key].add(self._rows[link], *found)
            systems[key].states.append(n)
        return list(systems.values())

    def _applied(self, n: int) -> list[tuple[list[int], Floats]]:
        """The forces and the given tensions of a state, as amounts of ports."""
        state, amounts = self.states[n], []
        for force, patch in self.rigging.forces[n]:
            turn = np.eye(3) if force.turns else rotation(state.pose, patch.body)
            pull, moment = np.array(force.force) @ turn, 1000 * np.array(force.moment) @ turn
            if force.through is not None:
                moment = moment + cross(force.through - patch.centre, pull)
            _, ports, values = self._ports.terms(End(patch, np.append(pull, moment / LEVER)[None]))
            amounts.append((ports, np.array(values)))
        for line in self.rigging.lines:
            if (tension := self._tension(line, state)) is not None:
                found = self._terms(line.link, state.pose)
                assert found is not None
                self._forces[self._rows[line.link][0], n] = line.sense * tension
                amounts.append((found[0][1], -line.sense * tension * np.array(found[0][2])))
        return amounts

    def gravity(self, state: State) -> Floats:
        """In g, in the world."""
        given = state.loading.gravity
        return (
            -np.asarray(self.network.model.machine.datum)[2, :3]
            if given is None
            else np.array(given, float)
        )

    def _loads(self, applied: list[list[tuple[list[int], Floats]]]) -> Floats:
        weights: dict[Body, list[tuple[Indices, Floats]]] = {}
        for piece, points, masses in self.matrices.masses:
            weights.setdefault(piece.body, []).append(
                (points, (np.eye(3)[:, None] * masses[:, None]).reshape(3, -1))
            )
        for patch, mass in self.rigging.weights:
            weights.setdefault(patch.body, []).append((patch.indices, mass * patch.mean[:3]))
        firsts = {body: self._ports.add(blocks, 3) for body, blocks in weights.items()}
        loads = np.zeros((self._ports.count, len(self.states)))
        for n, state in enumerate(self.states):
            for ports, values in applied[n]:
                np.add.at(loads[:, n], ports, values)
            down = G * self.gravity(state)
            for body, first in firsts.items():
                loads[first : first + 3, n] = down @ rotation(state.pose, body)
        return loads

    def _solve(self, system: _System, giving: Floats, loads: Floats) -> None:
        """Takes the links' forces from `loads`, which then hold all that acts at each port."""
        (rows, ports, values), springs = system.terms, np.array(system.springs)
        terms = sparse.csr_array((values, (rows, ports)), (len(springs), len(giving)))
        stretching, moving = terms @ giving, terms @ self._moving
        own, one_way = terms @ stretching.T, self._one_way[springs]
        own[np.diag_indices_from(own)] += self._softness[springs]
        equilibrium = Equilibrium(own, moving, one_way)
        for n in system.states:
            state, driving = self.states[n], self._moving.T @ loads[:, n]
            refuse_if_driven(self.matrices, equilibrium.unheld, driving, self.load[n], state)
            stretch = stretching @ loads[:, n] - system.gaps
            opened = self._opened[int(state.unloaded), springs]
            try:
                forces = equilibrium.forces(stretch, driving, opened)
            except LetsGo as fault:
                raise DesignError(
                    f"in {state}, {self._links[springs[fault.link]].name} lets go, and nothing "
                    "else holds it: it tips, lifts off or falls slack"
                ) from None
            self._opened[int(state.unloaded), springs] = opened
            closed = ~one_way | (forces > 1e-7 * self.load[n])
            self._closed[n] = moving, closed, own @ forces - stretch
            self._forces[springs, n] = forces

        loads[:, system.states] -= terms.T @ self._forces[springs[:, None], system.states]
        held = (self._links[each] for each in system.springs)
        kind = equilibrium.unheld.shape[1], *(link for link in held if link.grounded)
        if kind not in self._steady:
            refuse_if_swinging(self.matrices, equilibrium.unheld, self.states[system.states[0]])
            self._steady.add(kind)

    def forces(self, link: Link) -> Floats:
        """In each of its springs. A moment comes as a force at `LEVER`."""
        rows = self.matrices.rows
        return self._springs[rows[link]] if link in rows else self._forces[self._rows[link]]

    def stitch_forces(self, stitches: Stitches) -> Floats:
        """What the first piece puts on the second, at each point: (points, 3, states)."""
        forces = self._springs[self.matrices.rows[id(stitches)]]
        return stitches.ways.swapaxes(1, 2) @ forces.reshape(len(stitches.ways), 3, -1)

    def on(self, piece: Piece) -> tuple[Floats, Floats, Floats]:
        """The points of a piece, their seats, and the forces on them."""
        own = self.matrices.points_of[piece]
        return self.matrices.points[own], self.matrices.seats[own], self.point_forces[own]

    def freedoms_of(self, piece: Piece) -> Floats:
        n = self.matrices.number[piece]
        return self.freedoms[self.matrices.starts[n] : self.matrices.starts[n + 1]]

    def motions(self, state: int) -> Floats:
        """How far every point moves under the static load, in mm."""
        elastic = self.matrices.moving @ self.freedoms[:, state]
        return (elastic + self.matrices.modes @ self._free_motions(state)).reshape(-1, 3)

    @cached_property
    def _found_free(self) -> dict[int, Floats]:
        return {}

    def _free_motions(self, state: int) -> Floats:
        if state not in self._found_free:
            moving, closed, stretch = self._closed[state]
            amounts = np.linalg.lstsq(moving[closed], stretch[closed], 1e-8)[0]
            self._found_free[state] = np.asarray(amounts, float)
        return self._found_free[state]

    def motion_at(self, piece: Piece, point: Floats, state: int) -> tuple[Floats, Floats]:
        """The shift of any point of a piece, in mm, and its turn there, in radians."""
        matrices, points = self.matrices, point + np.vstack([np.eye(3), -np.eye(3)])
        freedoms, moves = matrices.members[piece].motion(points, np.tile(point, (6, 1)))
        elastic = np.einsum("nik,nk->ni", moves, self.freedoms_of(piece)[freedoms, state])
        first = 6 * matrices.number[piece]
        whole = (matrices.piece_modes @ self._free_motions(state))[first : first + 6]
        shifts = elastic + rigidly((points - matrices.origin) / SPAN) @ whole
        return shifts.mean(axis=0), cross(points - point, shifts).sum(axis=0) / 4

    @cached_property
    def imbalance(self) -> Floats:
        """In each state: the most that any piece is out of balance, over the load."""
        worst = np.zeros(len(self.states))
        for piece in self.matrices.members:
            points, _, forces = self.on(piece)
            rest = wrench(points, forces, points.mean(axis=0))
            worst = np.maximum(
                worst, np.maximum(np.abs(rest[:3]), np.abs(rest[3:]) / SPAN).max(axis=0)
            )
        return worst / self.load
