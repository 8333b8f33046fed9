"""A jig as it stands on its weldment.

In a jig's frame, x runs across the gaps that it holds, and z from the weldment to the jig's back.
Every member is an outline that is drawn out along x, y or z.
"""

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from typing import Literal, NamedTuple, get_args

import numpy as np
import shapely
from manifold3d import CrossSection, Manifold

from cadparts.catalog.stock import Section
from cadparts.fabrication.jigs.needs import Need
from cadparts.fabrication.jigs.rules import Rules
from cadparts.machine.body import Piece
from cadparts.parts.shapes.arrays import Floats
from cadparts.parts.shapes.contours import Circle, Contour, Loop, Point, polygon_of
from cadparts.parts.shapes.frames import Frame

FrameKind = Literal["comb", "fence", "end plate", "stringer", "web", "gusset"]
Kind = FrameKind | Literal["wedge", "packer", "disc", "pin"]
FRAME_KINDS: tuple[FrameKind, ...] = get_args(FrameKind)  # these are tacked together
_FLATNESS = 0.02


class Leg(NamedTuple):
    """A straight move along one of the jig's axes."""

    axis: int
    distance: float

    @property
    def shift(self) -> Floats:
        return np.asarray(np.eye(3)[self.axis] * self.distance)


@dataclass(frozen=True, eq=False)
class Member:
    """Its `outline`, in the other two axes in their order, runs along `axis` from `low` to `high`.

    `rough` is what is cut, if that is not the outline. `edges` are those that locate a piece.
    """

    kind: Kind
    axis: int
    low: float
    high: float
    outline: tuple[Contour, ...]
    rough: tuple[Contour, ...] = ()
    drilled: tuple[Circle, ...] = ()
    edges: tuple[tuple[Point, Point], ...] = ()
    bar: Section | None = None

    @property
    def blank(self) -> tuple[Contour, ...]:
        return self.rough or self.outline

    @property
    def plane(self) -> list[int]:
        return [axis for axis in range(3) if axis != self.axis]

    @cached_property
    def metal(self) -> shapely.Polygon:
        flat = polygon_of([*self.outline, *self.drilled], _FLATNESS)
        return shapely.orient_polygons(flat)

    @cached_property
    def _rings(self) -> list[Floats]:
        return [shapely.get_coordinates(ring)[:-1] for ring in shapely.get_rings(self.metal)]

    @cached_property
    def box(self) -> Floats:
        box = np.zeros((2, 3))
        box[:, self.plane] = np.reshape(self.metal.bounds, (2, 2))
        box[:, self.axis] = self.low, self.high
        return box

    @cached_property
    def solid(self) -> Manifold:
        return self._drawn_out(self._rings, self.low, self.high)

    def swept(self, leg: Leg) -> Manifold:
        """All the space that it passes through. Nothing is sampled."""
        if leg.axis == self.axis:
            low, high = self.low + min(leg.distance, 0), self.high + max(leg.distance, 0)
            return self._drawn_out(self._rings, low, high)
        step, rings = leg.shift[self.plane], list(self._rings)
        for start in self._rings:
            end = np.roll(start, -1, axis=0)
            leads = (end - start) @ (-step[1], step[0]) > 1e-6
            rings += list(np.stack([start, start + step, end + step, end], axis=1)[leads])
        return self._drawn_out(rings, self.low, self.high)

    def _drawn_out(self, rings: Sequence[Floats], low: float, high: float) -> Manifold:
        place = np.zeros((3, 4))
        place[[*self.plane, self.axis], [0, 1, 2]] = 1
        place[self.axis, 3] = low
        section = CrossSection([np.ascontiguousarray(each) for each in rings])
        return section.extrude(high - low).transform(place)

    def distances(self, points: Floats) -> Floats:
        along = points[:, self.axis]
        beyond = np.maximum(np.maximum(self.low - along, along - self.high), 0)
        beside = shapely.distance(self.metal, shapely.points(points[:, self.plane]))
        return np.asarray(np.hypot(beyond, beside))

    @cached_property
    def corners(self) -> Floats:
        """Of its blank, and the extremes of its circles: enough to tell one from another."""
        found: list[Point] = []
        for each in (*self.blank, *self.drilled):
            if isinstance(each, Loop):
                found += [corner[:2] for corner in each.corners]
            else:
                ways = (1, 0), (0, 1), (-1, 0), (0, -1)
                found += [(each.x + i * each.radius, each.y + j * each.radius) for i, j in ways]
        return np.array(found)

    @cached_property
    def shape(self) -> Hashable:
        """Equal for members that are cut alike, whichever way they lie."""
        flips = (rounded(self.corners * signs) for signs in product((1, -1), repeat=2))
        return self.kind, round(self.high - self.low, 2), min(flips)


def rounded(points: Floats) -> tuple[tuple[float, ...], ...]:
    """From the corner of their box, and in order."""
    return tuple(sorted(map(tuple, (points - points.min(axis=0) + 1e-4).round(2).tolist())))


def loop(*corners: Sequence[float]) -> Loop:
    """Through (x, y) or (x, y, bulge). Of two corners at one place, the later stands."""
    full = [(float(c[0]), float(c[1]), float(c[2]) if len(c) > 2 else 0.0) for c in corners]
    pairs = zip(full, [*full[1:], full[0]], strict=True)
    return Loop(tuple(this for this, onward in pairs if math.dist(this[:2], onward[:2]) > 1e-5))


class Touch(NamedTuple):
    """A member that must bear on one of these pieces, if it is moved by `play` and a little."""

    member: Member
    pieces: tuple[Piece, ...]
    axis: int
    sign: int
    play: float = 0.0


class Joint(NamedTuple):
    """The tabs of one member go into the slots of another, along an axis."""

    tabbed: Member
    slotted: Member
    axis: int
    sign: int


class Notch(NamedTuple):
    """What one notch of a comb holds: from its face at `low` to that at `high`."""

    pieces: tuple[Piece, ...]
    low: float
    high: float
    gaps: tuple[tuple[float, float], ...]  # between its pieces, too narrow for a tooth


@dataclass(eq=False)
class Setup:
    """One jig in one place. `frame` takes it to the drawing, with every body at home.

    Its stops are all on one side, so that it can be eased off them, unless they are `outside` two
    pieces that shrink away from them. `drawn` gives the way out for each wedge and packer.
    """

    need: Need
    rules: Rules
    frame: Frame
    members: list[Member] = field(default_factory=list)
    joints: list[Joint] = field(default_factory=list)
    touches: list[Touch] = field(default_factory=list)
    drawn: dict[Member, Leg] = field(default_factory=dict)
    wedged: list[tuple[Member, Member, int]] = field(default_factory=list)  # wedge, comb, its side
    notches: Sequence[Notch] = ()
    outside: bool = False
    ease: float = 0.0
    stretch: tuple[int, int] = (1, 1)  # which, of how many along its pieces
    borrowed: bool = False  # it was laid out, and its own parts checked, for another place
    in_line: list[Need] = field(default_factory=list)  # what its pins or cradles hold

    def of_kind(self, *kinds: str) -> list[Member]:
        return [each for each in self.members if each.kind in kinds]

    @property
    def held(self) -> list[Piece]:
        return list(dict.fromkeys(piece for touch in self.touches for piece in touch.pieces))

    @property
    def likeness(self) -> Hashable:
        """Equal for jigs of which one serves for the other."""
        points = []
        for member in self.of_kind(*FRAME_KINDS):
            placed = np.full((len(member.corners), 3), (member.low + member.high) / 2)
            placed[:, member.plane] = member.corners
            points.append(placed)
        turns = (1, 1, 1), (-1, -1, 1)
        whole = min(rounded(np.vstack(points) * turn) for turn in turns) if points else ()
        shapes = [each.shape for each in self.members]
        return whole, frozenset((shape, shapes.count(shape)) for shape in shapes)
