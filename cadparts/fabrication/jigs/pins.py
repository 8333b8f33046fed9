"""What keeps holes in line: a pin, with discs on it for bores that are large or unequal."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cadparts.catalog.stock import Section
from cadparts.fabrication.jigs.members import Member, Setup, Touch
from cadparts.fabrication.jigs.needs import Need
from cadparts.fabrication.jigs.rules import CLEAR, PIN_PLAY, UNDERSIZE, Rules, Unfit
from cadparts.fabrication.jigs.scene import Scene
from cadparts.inputs.shop_sections import stocked
from cadparts.machine.body import Piece
from cadparts.parts.shapes.contours import Circle

_STOCK_PLAY = 0.1, 0.6  # mm; the least and the most, for a bar that is used as it comes
_THICKEST_PIN = 45.0
_THROUGH_DISCS = 12.0, 32.0  # the thinnest pin and the thickest
_SHORTEST, _MOST_STEPS = 1.4, 12
_TURNED_OFF = 0.3  # the least that cleans up a bright bar
_PAST = 20.0  # by which a pin stands out at each end
_ALONG_X = np.array([[0.0, 1, 0, 0], [0, 0, 1, 0], [1, 0, 0, 0]])


class Round(NamedTuple):
    """A stretch of a rough piece that is round about the line, inside or outside."""

    piece: Piece
    low: float
    high: float
    diameter: float


class Pin(NamedTuple):
    """It bears in its `bores` itself, or else through discs."""

    diameter: float
    bar: Section
    bores: Sequence[Round]
    discs: bool


def rounds(
    scene: Scene, piece: Piece, inside: bool, centre: Sequence[float] = (0, 0)
) -> list[Round]:
    solid = scene.solid(scene.index[piece]).transform(_ALONG_X)

    def diameter(x: float) -> float:
        for ring in solid.slice(x).to_polygons():
            points = np.asarray(ring) - centre
            radii, angles = np.hypot(*points.T), np.angle(points @ (1, 1j))
            turns = (
                (np.diff(angles, append=angles[0]) + np.pi) % math.tau - np.pi
            ).sum() / math.tau
            if len(ring) > 11 and np.ptp(radii) < 0.15 and round(turns) == (-1 if inside else 1):
                return round(2 * float(radii.max()), 2)
        return 0.0

    points = scene.vertices[piece]
    if inside:  # only the narrowest is wanted
        radii = np.hypot(*(points[:, 1:] - centre).T)
        points = points[radii < radii.min() + 0.1]
    levels = np.unique(points[:, 0].round(3)).tolist()
    steps = sorted(pairwise(levels), key=lambda step: step[0] - step[1])[:_MOST_STEPS]
    found: list[Round] = []
    for low, high in sorted(step for step in steps if step[1] - step[0] > _SHORTEST):
        first, last = (diameter(low + share * (high - low)) for share in (0.13, 0.81))
        if first and abs(first - last) < 0.05:
            if found and abs(found[-1].diameter - first) < 0.05 and found[-1].high == low:
                low = found.pop().low
            found.append(Round(piece, low, high, first))
    return found


def bores_of(scene: Scene, need: Need) -> list[Round]:
    """The narrowest of each piece, as it is before it is machined."""
    found, centre = [], scene.local(need.point)[1:].tolist()
    for piece in need.pieces:
        if not (own := rounds(scene, piece, True, centre)):
            raise Unfit(f"{scene.work.name(piece)} has no round hole there until it is welded")
        least = min(each.diameter for each in own)
        found += [each for each in own if each.diameter < least + 0.05]
    return found


def pin_for(rules: Rules, bores: Sequence[Round], within: float) -> Pin:
    """A stock bar, if that holds the bores in line `within` their limit; or else a turned one."""
    bars = sorted(stocked(rules.shop, "round"), key=lambda bar: bar.height)
    least, most = (pick(each.diameter for each in bores) for pick in (min, max))
    if most > _THICKEST_PIN or most - least > 2 * PIN_PLAY:
        room = min(least - 2 * (rules.web + PIN_PLAY) - 0.1, _THROUGH_DISCS[1])
        if fitting := [bar for bar in bars if _THROUGH_DISCS[0] <= bar.height <= room]:
            return Pin(fitting[-1].height, fitting[-1], bores, True)
    if most - least > 2 * PIN_PLAY:
        raise Unfit("its holes differ too little for discs, and too much for one pin")
    close, loose = (least - play for play in _STOCK_PLAY)
    ready = [bar for bar in bars if loose - 1e-6 <= bar.height <= close + 1e-6]
    thinnest = most + UNDERSIZE - within - 1e-6
    sizes = [math.floor(10 * size + 1e-6) / 10 for size in (least - PIN_PLAY, close)]
    diameter = sizes[0] if sizes[0] >= thinnest else sizes[1]
    larger = [bar for bar in bars if bar.height >= diameter + _TURNED_OFF]
    if ready and (ready[-1].height >= min(thinnest, diameter) or not larger):
        return Pin(ready[-1].height, ready[-1], bores, False)
    if not larger:
        raise Unfit(f"the shop has no round bar for a pin of {diameter:g} mm")
    return Pin(diameter, larger[0], bores, False)


def divided(scene: Scene, pin: Pin) -> list[Pin]:
    """The pin; or one from each end, if something stands on the line between its bores."""
    bores, radius = sorted(pin.bores, key=lambda bore: bore.low), pin.diameter / 2
    blocked: dict[int, str] = {}
    for index, (one, other) in enumerate(pairwise(bores), 1):
        if other.low - one.high > 1:
            rod = Member("pin", 0, one.high, other.low, (Circle(0, 0, radius),))
            blocked |= {index: name} if (name := scene.struck(rod.solid)) else {}
    if len(blocked) > 1:
        raise Unfit(f"{blocked[min(blocked)]} stands in the way of a pin")
    cuts = pairwise([0, *blocked, len(bores)])
    return [pin._replace(bores=bores[start:stop]) for start, stop in cuts]


def add_pin(
    setup: Setup, pin: Pin, spanning: Sequence[float] = (), centre: Sequence[float] = (0, 0)
) -> None:
    """It reaches past its bores, and past the x in `spanning`: all to that side, if only one."""
    rules, (y, z) = setup.rules, centre
    ends = [*spanning, *(x for bore in pin.bores for x in (bore.low, bore.high))]
    length = 10 * math.ceil((max(ends) - min(ends) + 2 * _PAST) / 10 - 1e-6)
    if length > rules.shop.bar_length:
        raise Unfit("its pin would be longer than a bar")
    low = (max(ends) + min(ends) - length) / 2
    if len(spanning) == 1:
        low = min(ends) - CLEAR if spanning[0] == max(ends) else max(ends) + CLEAR - length
    member = Member("pin", 0, low, low + length, (Circle(y, z, pin.diameter / 2),), bar=pin.bar)
    setup.members.append(member)
    for bore in pin.bores:
        bearing = _discs(rules, pin, bore, y, z) if pin.discs else [member]
        setup.members += bearing if pin.discs else []
        play = PIN_PLAY if pin.discs else bore.diameter - pin.diameter
        setup.touches += [Touch(each, (bore.piece,), 2, 1, play / 2) for each in bearing]


def _discs(rules: Rules, pin: Pin, bore: Round, y: float, z: float) -> list[Member]:
    """One in a plate, and one at each end of a long bore."""
    t, length = rules.thickness, bore.high - bore.low
    places = [bore.low, bore.high - t] if length > 5 * t else [bore.low + (length - t) / 2]
    rim, hole = (bore.diameter - PIN_PLAY) / 2, Circle(y, z, (pin.diameter + PIN_PLAY) / 2)
    if rules.proud or 2 * hole.radius < rules.hole:
        finished, rough = ((Circle(y, z, radius),) for radius in (rim, rim + rules.proud))
        return [Member("disc", 0, x, x + t, finished, rough, (hole,)) for x in places]
    return [Member("disc", 0, x, x + t, (Circle(y, z, rim), hole)) for x in places]
