"""A comb's teeth: a stop on one side of each piece, and room for a wedge on the other."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cadparts.fabrication.jigs.members import Member, Notch, loop
from cadparts.fabrication.jigs.needs import Station
from cadparts.fabrication.jigs.rules import CLEAR, TAPER, Rules, Unfit
from cadparts.fabrication.jigs.scene import Scene
from cadparts.machine.body import Piece
from cadparts.parts.shapes.contours import Point

REACH = 120.0  # mm; the longest tooth
NICK = math.tan(math.radians(30))  # the bulge of a corner's relief: a third of a circle
_DEPTHS = 25.0, 50.0  # of a stop, on the lowest piece and on the tallest
_SINK = 5.0
_SKIN = 0.03
_FAR = 1e5
_PACKER = 40.0  # long


class Grip(NamedTuple):
    """A notch, with its stop on the `side` -1 or 1. Heights are those of its piece."""

    notch: Notch
    side: int
    top: float
    stop_top: float  # where the face that meets the stop begins
    wedge_top: float
    depth: float

    @property
    def stop(self) -> float:
        return self.notch.low if self.side < 0 else self.notch.high

    @property
    def wedged(self) -> float:
        return self.notch.high if self.side < 0 else self.notch.low

    def opening(self, slack: float) -> list[float]:
        return sorted((self.stop, self.wedged - self.side * slack))


class Tooth(NamedTuple):
    left: float
    right: float
    tip: float


@dataclass(frozen=True, eq=False)
class Comb:
    """At one `y`. `heads` are the sides from which its wedges can be driven.

    Its pieces are `seated` in the bottoms of its notches, unless a pin sets their height.
    """

    y: float
    teeth: Sequence[Tooth]
    grips: Sequence[Grip] = ()
    heads: Sequence[int] = ()
    seated: bool = False


class Holding(NamedTuple):
    """What a jig's combs all hold. `pin` is the radius of what passes along x beneath them."""

    stations: Sequence[Station]
    outside: bool = False
    seated: bool = False
    pin: float = 0.0
    solid: bool = False  # other pieces fill the gaps, so all are gripped as one


def comb_at(scene: Scene, rules: Rules, holding: Holding, y: float) -> Comb:
    groups = _grouped(rules, holding)
    sides = [-1] * (len(groups) - 1) + [1 if holding.outside else -1]
    grips = [_grip(scene, rules, *each, y) for each in zip(groups, sides, strict=True)]
    if holding.solid:
        grips = [_filled(scene, grip, y) for grip in grips]
    sunk = [] if holding.seated else [[_sunk(rules, grip, holding.pin) for grip in grips]]
    for held in (*sunk, grips):
        heads = [head for head in (-1, 1) if not _in_wedges_way(scene, rules, held, y, head)]
        if heads:
            break
    return Comb(y, _teeth(scene, rules, held, y, holding.pin), held, heads, holding.seated)


def _grouped(rules: Rules, holding: Holding) -> list[list[Station]]:
    """Those with no room between them for a tooth and a wedge share a notch."""
    least = rules.slack * (2 if holding.outside else 1) + rules.web
    groups = [[holding.stations[0]]]
    for last, station in pairwise(holding.stations):
        if holding.solid or station.low - last.high < least:
            groups[-1].append(station)
        else:
            groups.append([station])
    return groups


def _grip(scene: Scene, rules: Rules, group: Sequence[Station], side: int, y: float) -> Grip:
    near, far = y - rules.thickness / 2, y + rules.thickness / 2

    def extent(pieces: Sequence[Piece], left: float, right: float, floor: float) -> np.ndarray:
        box = scene.extent(pieces, np.array([left, near, floor]), np.array([right, far, _FAR]))
        if box is None:
            raise Unfit(f"{scene.work.name(pieces[0])} is too small for two combs")
        return box

    spans, tops, depth = [], [], _DEPTHS[0]
    for pieces, low, high in group:
        (_, _, bottom), (_, _, top) = extent(pieces, low - CLEAR, high + CLEAR, -_FAR)
        depth = float(np.clip(0.4 * (top - bottom), *_DEPTHS))
        spans.append(extent(pieces, low - REACH / 4, high + REACH / 4, top - depth)[:, 0].tolist())
        tops.append(top)
    low, high = spans[0][0], spans[-1][1]
    faces = (
        extent(group[0].pieces, low, low + _SKIN, tops[0] - depth)[1, 2],
        extent(group[-1].pieces, high - _SKIN, high, tops[-1] - depth)[1, 2],
    )
    gaps = tuple((one[1], other[0]) for one, other in pairwise(spans))
    notch = Notch(tuple(piece for each in group for piece in each.pieces), low, high, gaps)
    stop_top, wedge_top = faces[::-side]
    return Grip(notch, side, float(max(tops)), float(stop_top), float(wedge_top) - 0.5, depth)


def _sunk(rules: Rules, grip: Grip, pin: float) -> Grip:
    """A wedge bears better away from a lug's curved edge, if the pin leaves room for it."""
    top = grip.wedge_top - _SINK
    is_clear = top - rules.thickness > pin + 1 or top < -pin - 1
    return grip._replace(wedge_top=top, depth=grip.depth - _SINK) if is_clear else grip


def _filled(scene: Scene, grip: Grip, y: float) -> Grip:
    """A wedge would close a gap that nothing fills."""
    for left, right in grip.notch.gaps:
        for x in (left + 0.5, (left + right) / 2, right - 0.5):
            low, high = (
                (x - 0.1, y - 1, grip.wedge_top - grip.depth),
                (x + 0.1, y + 1, grip.top + 1),
            )
            window = np.array(low), np.array(high)
            if scene.extent(scene.work.welded_to(grip.notch.pieces), *window) is None:
                raise Unfit("nothing fills the gap between its pieces")
    return grip._replace(notch=grip.notch._replace(gaps=()))


def _teeth(scene: Scene, rules: Rules, grips: Sequence[Grip], y: float, pin: float) -> list[Tooth]:
    half, width = rules.thickness / 2, rules.tooth
    over_pin = (pin + 1) ** 2 - max(abs(y) - half, 0) ** 2
    floor = math.sqrt(over_pin) if pin and over_pin > 0 else -math.inf

    def tooth(left: float, right: float, *beside: Grip) -> Tooth:
        tops = [top for grip in beside for top in (grip.stop_top, grip.wedge_top)]
        wanted = max(min(tops) - beside[0].depth, floor)
        stops = [grip.stop for grip in beside]
        start, end = (x + way * CLEAR * (x not in stops) for x, way in ((left, -1), (right, 1)))
        low, high = (start, y - half - 1, wanted - CLEAR), (end, y + half + 1, max(tops) + REACH)
        level, name = scene.top(low, high)
        if level + CLEAR > min(tops) - rules.thickness:
            raise Unfit(f"{name or 'its pin'} leaves no room for a comb's tooth")
        return Tooth(left, right, level + CLEAR)

    openings = [grip.opening(rules.slack) for grip in grips]
    teeth = [tooth(openings[0][0] - width, openings[0][0], grips[0])]
    for index, ((_, left), (right, _)) in enumerate(pairwise(openings)):
        one, other = grips[index : index + 2]
        if right - left < rules.web - 1e-6:
            raise Unfit("its pieces are too close for a tooth between them")
        if right - left < 2 * width + max(2 * rules.hole, width):
            teeth.append(tooth(left, right, one, other))
        else:
            teeth += [tooth(left, left + width, one), tooth(right - width, right, other)]
    return [*teeth, tooth(openings[-1][1], openings[-1][1] + width, grips[-1])]


def _in_wedges_way(scene: Scene, rules: Rules, grips: Sequence[Grip], y: float, head: int) -> bool:
    """Of driving them in, or drawing them out."""
    length, t = rules.wedge_length, rules.thickness
    near, far = sorted((y - head * length / 2, y + head * (length + 2 * t)))
    for grip in grips:
        widest = rules.slack + TAPER * length / 2
        left, right = sorted((grip.wedged, grip.wedged - grip.side * widest))
        if scene.top((left, near, grip.wedge_top - t - 1), (right, far, grip.wedge_top + 1))[1]:
            return True
    return False


def fence_at(scene: Scene, rules: Rules, stations: Sequence[Station], end: int) -> Comb:
    """A comb across the ends of all the pieces, which are level. `end` is -1 or 1, along y."""
    ends = [max((end * scene.vertices[p][:, 1]).max() for p in each.pieces) for each in stations]
    if np.ptp(ends) > 0.01:
        raise Unfit("the ends of its pieces are not level")
    face, teeth = end * float(max(ends)), list[Tooth]()
    for pieces, low, high in stations:
        patch = scene.extent(
            pieces, np.array([low, face - _SKIN, -_FAR]), np.array([high, face + _SKIN, _FAR])
        )
        if patch is None:
            raise Unfit("the ends of its pieces are not flat")
        middle, half = patch[:, 0].mean(), max(np.ptp(patch[:, 0]), rules.tooth) / 2
        left, tip = float(middle - half), float(patch[1, 2]) - _DEPTHS[0]
        if teeth and left - teeth[-1].right < 2 * rules.hole:
            last = teeth.pop()
            left, tip = last.left, min(tip, last.tip)
        teeth.append(Tooth(left, float(middle + half), tip))
    return Comb(face + end * rules.thickness / 2, teeth)


def skyline(
    comb: Comb, rules: Rules, ends: Sequence[float], back: float, proud: float
) -> list[tuple[float, ...]]:
    """The corners of its toothed edge, from end to end. The teeth spring from the level `back`."""
    stops = {grip.stop: grip for grip in comb.grips}
    seats = {g.opening(rules.slack)[0]: g.top - proud for g in comb.grips if comb.seated}
    corners: list[tuple[float, ...]] = []
    floor, nick = back, rules.relief if comb.seated and not rules.proud else 0.0
    for index, (left, right, tip) in enumerate(comb.teeth):
        onward = seats.get(right, back)
        start = left - proud * (left in stops)
        finish = right + proud * (right in stops)
        if not index and left - ends[0] < rules.tooth:
            corners.append((ends[0], tip))
        else:
            corners += [] if index else [(ends[0], back)]
            relieved = [(start, floor, -NICK), (start, floor - nick)]
            corners += [*(relieved if left in stops else [(start, floor)]), (start, tip)]
        if index == len(comb.teeth) - 1 and ends[1] - right < rules.tooth:
            return [*corners, (ends[1], tip)]
        relieved = [(finish, onward - nick, -NICK), (finish, onward)]
        corners += [(finish, tip), *(relieved if right in stops else [(finish, onward)])]
        floor = onward
    return [*corners, (ends[1], back)]


def locating_edges(comb: Comb, rules: Rules) -> tuple[tuple[Point, Point], ...]:
    edges = []
    for grip in comb.grips:
        tip = next(each.tip for each in comb.teeth if grip.stop in each[:2])
        edges.append(((grip.stop, tip), (grip.stop, grip.top)))
        if comb.seated:
            left, right = grip.opening(rules.slack)
            edges.append(((left, grip.top), (right, grip.top)))
    return tuple(edges)


def wedge(rules: Rules, grip: Grip, y: float, head: int) -> Member:
    """Driven home: its straight edge on the piece, and its sloping one on the tooth."""
    half, bears = rules.wedge_length / 2, y + head * rules.thickness / 2
    tip, heel = (
        (grip.wedged - grip.side * (rules.slack + way * TAPER * half), bears + way * head * half)
        for way in (-1, 1)
    )
    outline = loop((grip.wedged, tip[1]), tip, heel, (grip.wedged, heel[1]))
    return Member("wedge", 2, grip.wedge_top - rules.thickness, grip.wedge_top, (outline,))


def packers(rules: Rules, grip: Grip, y: float) -> list[Member]:
    """One for each narrow gap, to carry the wedge's thrust across it."""
    found, (near, far) = [], (y - _PACKER / 2, y + _PACKER / 2)
    top = min(grip.wedge_top, grip.stop_top - 0.5)
    for left, right in grip.notch.gaps:
        if right - left < rules.web:
            raise Unfit(f"the gap of {right - left:.1f} mm is too narrow for a packer to be cut")
        finished, rough = (
            loop((left - p, near), (right + p, near), (right + p, far), (left - p, far))
            for p in (0, rules.proud)
        )
        edges = tuple(((x, near), (x, far)) for x in (left, right))
        found.append(
            Member("packer", 2, top - rules.thickness, top, (finished,), (rough,), (), edges)
        )
    return found
