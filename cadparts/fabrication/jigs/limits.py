"""The limits of a weldment that a jig serves: how it is set for each, and how well it holds it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from cadparts.fabrication.jigs.members import Setup, Touch
from cadparts.fabrication.jigs.needs import Need
from cadparts.fabrication.jigs.rules import UNDERSIZE
from cadparts.fabrication.jigs.scene import Scene
from cadparts.fabrication.weldment_limits import Place, WeldmentLimit
from cadparts.fabrication.weldment_limits.axes import PARALLEL
from cadparts.machine.body import Piece

_FOIL = 0.05  # mm; shims go in such steps
_ON_LINE = 1.0


class Served(NamedTuple):
    """A limit, under its name on the drawing. As tacked, the jig gives `aim`, to within `error`.

    A limit of form has an `aim` of 0. The `error` is infinite if the jig does not set it at all.
    It is `carried` if the jig spaces only the plates in which its pieces stand.
    """

    name: str
    limit: WeldmentLimit
    aim: float = 0.0
    error: float = math.inf
    carried: bool = False

    @property
    def is_held(self) -> bool:
        if self.carried:
            return False
        low = -math.inf if self.limit.low is None else self.limit.low
        return (
            low - 1e-6 <= self.aim - self.error <= self.aim + self.error <= self.limit.high + 1e-6
        )


class Setting(NamedTuple):
    """Shims, in mm: on each stop and beside each packer, from the left. Under 0 is filed off."""

    stops: Sequence[float]
    packers: Sequence[float]
    served: Sequence[Served]


def tightest(need: Need, limits: Sequence[WeldmentLimit]) -> float:
    """How closely its holes must be in line."""
    return min(
        (
            limit.high
            for limit in limits
            for place in limit.places
            if limit.stage == "welding" and limit.kind == "coaxiality"
            if len({*place.pieces} & {*need.pieces}) > 1 and _is_on(need, place)
        ),
        default=math.inf,
    )


def _is_on(need: Need, place: Place) -> bool:
    off = np.cross(np.array([place.start, place.end]) - need.point, need.axis)
    return bool(np.abs(off).max() < _ON_LINE)


def misalignment(setup: Setup, touches: Sequence[Touch]) -> float:
    """Of the centres that these touches hold: the sum of its errors, at the worst."""
    rules, play = setup.rules, 2 * max(touch.play for touch in touches)
    kinds, pins = {touch.member.kind for touch in touches}, setup.of_kind("pin")
    if "disc" in kinds:
        play += play + (0 if rules.proud else 2 * rules.edge)
    ends = [touch.member.box[:, 0] for touch in touches]
    is_on_one = any(all(p.low <= low and high <= p.high for low, high in ends) for p in pins)
    return play + (0 if is_on_one else 2 * rules.edge) + (UNDERSIZE if pins else 0)


def setting(setup: Setup, scene: Scene, limits: Sequence[WeldmentLimit]) -> Setting:
    """Each spacing is set to the middle of its limit. If they disagree, close ones count most."""
    notched = {piece for notch in setup.notches for piece in notch.pieces}
    own = {*setup.held, *notched}
    met = [
        (f"L{number}", limit, place)
        for number, limit in enumerate(limits, 1)
        for place in limit.places
        if limit.stage == "welding" and len({*place.pieces}) > 1 and own.issuperset(place.pieces)
    ]
    firsts = list(accumulate((1 + len(notch.gaps) for notch in setup.notches), initial=0))
    ranks = dict(_ranks(setup, scene, firsts))
    spaced = _spacings(met, ranks, scene)
    if carried := not spaced:
        for piece in own.difference(ranks):
            if len(under := {ranks[p] for p in scene.work.welded_to([piece]) if p in notched}) == 1:
                ranks[piece] = under.pop()
        spaced = _spacings(met, ranks, scene)
    more = np.zeros(max(firsts[-1] - 1, 0))
    if spaced:
        low, high, size = np.array([(x.low, x.high, x.size) for x in (met[n][1] for n in spaced)]).T
        weights = 1 / np.maximum(high - low, _FOIL)
        rows = np.array([[n in each for n in range(len(more))] for each in spaced.values()])
        rows = rows * weights[:, None]
        best = np.linalg.lstsq(rows, ((low + high) / 2 - size) * weights, rcond=None)[0]
        more = np.round(best / _FOIL) * _FOIL
    edge = setup.rules.edge
    served = [
        Served(name, limit, limit.size + float(more[spaced[n]].sum()), 2 * edge, carried)
        if n in spaced
        else Served(name, limit, 0, _of_form(setup, scene, limit, place))
        for n, (name, limit, place) in enumerate(met)
    ]
    moved = np.cumsum([0, *more])
    stops = moved[firsts[:-1]] - moved[firsts[:-1]].min(initial=0)
    if setup.outside:  # its two stops face each other
        stops = np.array([0, -moved[-1]])
    packers = [each for n, each in enumerate(more.round(2).tolist(), 1) if n not in firsts]
    return Setting(stops.round(2).tolist(), packers, served)


def _spacings(
    met: Sequence[tuple[str, WeldmentLimit, Place]], ranks: Mapping[Piece, int], scene: Scene
) -> dict[int, list[int]]:
    """For those limits that lie across the jig: which of its spacings add up to each."""
    found = {}
    for index, (_, limit, place) in enumerate(met):
        ends = sorted(ranks.get(piece, -1) for piece in place.pieces)
        is_across = abs(place.way @ scene.frame[:3, 0]) > PARALLEL
        if limit.low is not None and is_across and len(ends) == 2 and 0 <= ends[0] < ends[1]:
            found[index] = list(range(*ends))
    return found


def _ranks(setup: Setup, scene: Scene, firsts: Sequence[int]) -> Iterator[tuple[Piece, int]]:
    """From the left. Pieces with neither a tooth nor a packer between them have one rank."""
    for first, notch in zip(firsts, setup.notches, strict=False):
        for piece in notch.pieces:
            along = scene.vertices[piece][:, 0].clip(notch.low, notch.high)
            yield piece, first + sum(low < (along.min() + along.max()) / 2 for low, _ in notch.gaps)


def _of_form(setup: Setup, scene: Scene, limit: WeldmentLimit, place: Place) -> float:
    touches = [each for each in setup.touches if {*each.pieces} & {*place.pieces}]
    if limit.kind == "coaxiality" and any(_is_on(need, place) for need in setup.in_line):
        centre = scene.local(place.start)[1:]
        touches = [
            each
            for each in touches
            if each.play
            and (each.member.box[0, 1:] < centre).all()
            and (centre < each.member.box[1, 1:]).all()
        ]
        if {*place.pieces} <= {piece for each in touches for piece in each.pieces}:
            return misalignment(setup, touches)
    if limit.kind == "flatness" and abs(place.way @ scene.frame[:3, 2]) > PARALLEL:
        seats = (each for each in touches if each.member.kind == "comb" and each.axis == 2)
        if {*place.pieces} <= {piece for each in seats for piece in each.pieces}:
            return 2 * setup.rules.edge
    return math.inf
