"""The ways in which a jig might stand on its weldment, best first. None is checked yet."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import product

import numpy as np

from cadparts.fabrication.jigs.combs import Comb, Holding, comb_at, fence_at
from cadparts.fabrication.jigs.framing import Ear, build_frame, natural_ends
from cadparts.fabrication.jigs.members import Setup, Touch
from cadparts.fabrication.jigs.needs import Need, Station, envelope, stations
from cadparts.fabrication.jigs.pins import Pin, Round, add_pin, bores_of, divided, pin_for, rounds
from cadparts.fabrication.jigs.rules import CLEAR, EASE, PIN_PLAY, Rules, Unfit
from cadparts.fabrication.jigs.scene import Scene, Work
from cadparts.machine.body import Piece
from cadparts.parts.shapes.arrays import Floats, across, unit

Trial = Callable[[], tuple[Setup, Scene]]
"""It lays a jig out, or raises `Unfit`."""

_COMB_PITCH = 800.0  # mm; the most, along a rail
_OVERHANG = 1.25  # a rail may be this much longer than its jig
_TIED_SPAN = 150.0  # pieces that are further apart are drawn in by their cross members
_OFF_THE_LINE = 30.0, 20.0  # where combs are tried, to each side of a pin
_END_SHIFTS = 0, 10, 25, 50
_STEPS = 12


def stretches(work: Work, rules: Rules, need: Need) -> int:
    """How many jigs it takes, end to end, if none is longer than a sheet."""
    lengthwise, _ = envelope(work, need.pieces, need.axis)
    length = min(np.ptp(work.vertices[piece] @ lengthwise) for piece in need.pieces)
    return math.ceil(length / (_OVERHANG * rules.sheet[0]))


def ladders(work: Work, rules: Rules, need: Need, part: int = 0, parts: int = 1) -> Iterator[Trial]:
    """Combs along the pieces, which lie in their notches; best with a fence for their ends."""
    lengthwise, aspect = envelope(work, need.pieces, need.axis)
    ups = [np.cross(need.axis, lengthwise), *([lengthwise] if aspect < 3 and parts == 1 else [])]
    held = stations(work, need)

    def overhang(up: Floats) -> float:
        tops = {piece: (points @ up).max() for piece, points in work.vertices.items()}
        return round(max(tops.values()) - max(tops[piece] for piece in need.pieces))

    ways = [way for up in ups for way in sorted((up, -up), key=overhang)]
    scenes = [cache(partial(Scene.facing, work, need.point, need.axis, way)) for way in ways]
    outside = len(held) == 2 and held[1].low - held[0].high > _TIED_SPAN
    holding = Holding(held, outside and need.kind in ("rails", "rollers"), seated=True)

    @cache
    def comb(scene: Scene, y: float) -> Comb | Unfit:
        try:
            return comb_at(scene, rules, holding, y)
        except Unfit as fault:
            return fault

    def trial(facing: Callable[[], Scene], end: int) -> tuple[Setup, Scene]:
        scene = facing()
        reach = [np.vstack([scene.vertices[p] for p in each.pieces])[:, 1] for each in held]
        low, high = max(each.min() for each in reach), min(each.max() for each in reach)
        index = part if scene.frame[:3, 1] @ lengthwise > 0 else parts - 1 - part
        low, high = (low + (high - low) * (index + n) / parts for n in (0, 1))
        if end and index != (0 if end < 0 else parts - 1):
            raise Unfit("it does not reach the ends of its pieces")
        fence = fence_at(scene, rules, held, end) if end else None
        spare = max(high - low + 2 * rules.beside_slot + rules.thickness - rules.sheet[0], 0)
        low, high = low + spare * (1 + end) / 2, high - spare * (1 - end) / 2
        combs = _spread(rules, partial(comb, scene), low, high, end)
        setup = Setup(need, rules, scene.frame, outside=holding.outside, stretch=(part + 1, parts))
        setup.ease = 0 if holding.outside else EASE
        build_frame(setup, scene, combs, natural_ends([*combs, *filter(None, [fence])]), fence)
        return setup, scene

    yield from (partial(trial, scene, end) for scene, end in product(scenes, (-1, 1)))
    yield from (partial(trial, scene, 0) for scene in scenes)


def _spread(
    rules: Rules, comb: Callable[[float], Comb | Unfit], low: float, high: float, fenced: int
) -> list[Comb]:
    """Evenly, but each at the nearest place that is clear of cross members and welds."""
    inset = float(np.clip(0.1 * (high - low), rules.thickness, 100))
    first, last = (max(inset, rules.least_pitch * (fenced == end)) for end in (-1, 1))
    first, last = math.ceil(low + first), math.floor(high - last)
    count = max(math.ceil((last - first) / _COMB_PITCH) + 1, 2)
    pitch = (last - first) / (count - 1)
    found: list[Comb] = []
    for place in np.linspace(first, last, count).tolist():
        start = found[-1].y + max(rules.least_pitch, 0.25 * pitch) if found else first
        steps = sorted(range(-_STEPS, _STEPS + 1), key=abs)
        places = dict.fromkeys(round(place + 0.7 * pitch * step / _STEPS) for step in steps)
        fault = "its pieces are too short for two combs"
        for each in (comb(y) for y in places if start <= y <= last):
            if isinstance(each, Unfit):
                fault = str(each)
            elif each.heads or pitch < 2 * rules.wedge_length:
                found.append(each)
                break
        else:
            raise Unfit(fault)
    return found


def pin_jigs(work: Work, rules: Rules, need: Need) -> Iterator[Trial]:
    """Two combs astride the line, between end plates that carry a pin or cradle the stubs."""
    ways = _approaches(work, need)
    scenes = [cache(partial(Scene.facing, work, need.point, need.axis, way)) for way in ways]
    pin = pin_for(rules, bores_of(scenes[0](), need), need.within) if need.kind == "holes" else None
    pins = divided(scenes[0](), pin) if pin else []
    steps = [] if pin else [r for p in need.pieces for r in rounds(scenes[0](), p, inside=False)]
    pitch = rules.least_pitch
    pairs = [(-y, y) for y in _OFF_THE_LINE if 2 * y > pitch]
    pairs += [(-pitch / 2, pitch / 2), (0, pitch), (-pitch, 0)]

    def trial(
        holding: Holding, facing: Callable[[], Scene], ys: Sequence[float]
    ) -> tuple[Setup, Scene]:
        scene = facing()
        setup = Setup(need, rules, scene.frame, ease=EASE, in_line=[need])
        if holding.stations:
            combs = [comb_at(scene, rules, holding, y) for y in ys]
        else:
            combs = [Comb(y, ()) for y in ys]
        if pin:
            _bear(setup, scene, combs, pins)
        else:
            _cradle(setup, scene, combs, steps)
        return setup, scene

    for holding in _holdings(work, need, pin):
        yield from (partial(trial, holding, *each) for each in product(scenes, pairs))


def borrowed(work: Work, need: Need, setup: Setup, scene: Scene) -> Iterator[Trial]:
    """A jig that stands elsewhere, in its `scene`, on pieces that are spaced as these are."""
    theirs, ours = stations(scene.work, setup.need), stations(work, need)
    if setup.in_line != [setup.need] or need.kind != setup.need.kind:
        return
    if set(setup.held) != set(setup.need.pieces) or len(setup.held) != len(theirs):
        return
    if not len(theirs) == len(ours) == len(need.pieces):
        return
    faces = [np.array([each[1:] for each in held]) for held in (theirs, ours)]
    along = float(scene.local(setup.need.point + faces[0][0, 0] * setup.need.axis)[0])
    if np.abs(faces[0] - faces[0][0, 0] - faces[1] + faces[1][0, 0]).max() > 1e-6:
        return
    twin = {one.pieces[0]: other.pieces[0] for one, other in zip(theirs, ours, strict=True)}
    origin = need.point + (faces[1][0, 0] - along) * need.axis

    def trial(way: Floats) -> tuple[Setup, Scene]:
        here = Scene.facing(work, origin, need.axis, way)
        moved = replace(setup, need=need, frame=here.frame, in_line=[need], borrowed=True)
        moved.touches = [
            t._replace(pieces=(*map(twin.__getitem__, t.pieces),)) for t in setup.touches
        ]
        moved.notches = [
            n._replace(pieces=(*map(twin.__getitem__, n.pieces),)) for n in setup.notches
        ]
        return moved, here

    yield from (partial(trial, way) for way in _approaches(work, need))


def lone_pin(work: Work, rules: Rules, need: Need) -> Iterator[Trial]:
    def trial() -> tuple[Setup, Scene]:
        scene = Scene.facing(work, need.point, need.axis, across(need.axis)[0])
        setup = Setup(need, rules, scene.frame, in_line=[need])
        add_pin(setup, pin_for(rules, bores_of(scene, need), need.within))
        return setup, scene

    yield trial


def _holdings(work: Work, need: Need, pin: Pin | None) -> Iterator[Holding]:
    """The pieces themselves; or the plates that they stand in; or all as one block."""
    radius = pin.diameter / 2 if pin else 0
    own = stations(work, need)
    if pin:
        yield Holding(own, pin=radius)
    carriers = [_carrier(work, need, each) for each in own]
    if None not in carriers:
        carried = stations(work, need, list(dict.fromkeys(filter(None, carriers))))
        if len(carried) == len(own):
            yield Holding(carried, pin=radius)
    yield Holding(own, pin=radius, solid=True) if pin else Holding(())


def _carrier(work: Work, need: Need, station: Station) -> Piece | None:
    """The narrowest piece that this boss or stub is welded to, where it lies along the line."""
    spans = [stations(work, need, [piece])[0] for piece in work.welded_to(station.pieces)]
    near = [s for s in spans if s.low < station.high + 1 and s.high > station.low - 1]
    return min(near, key=lambda s: s.high - s.low).pieces[0] if near else None


def _approaches(work: Work, need: Need) -> list[Floats]:
    """Directions across the line, beginning with those that lead away from the welds."""
    runs = [r for w, r in work.runs.items() if w.first in need.pieces or w.second in need.pieces]
    away = sum((need.point - each.centroid for each in runs), np.zeros(3)) / max(len(runs), 1)
    if np.linalg.norm(np.cross(away, need.axis)) < 1:
        away = need.point - np.vstack(list(work.vertices.values())).mean(axis=0)
    away = unit(away - need.axis * (away @ need.axis))
    own = [
        each for each in np.asarray(need.pieces[0].frame)[:3, :3].T if abs(each @ need.axis) < 1e-6
    ]
    first = own[0] if own else across(need.axis)[0]
    square = [sign * way for way in (first, np.cross(need.axis, first)) for sign in (1, -1)]
    square.sort(key=lambda way: -round(float(way @ away), 3))
    slanted = [away] if 0.1 < square[0] @ away < 0.97 else []
    return [square[0], *slanted, *square[1:]]


def _bear(setup: Setup, scene: Scene, combs: Sequence[Comb], pins: Sequence[Pin]) -> None:
    """Each end plate stands as near as it can, beyond the teeth and the bores."""
    rules, ear = setup.rules, Ear(pins[0].diameter)
    radius, t = ear.radius(rules) + CLEAR, rules.thickness
    ends = natural_ends(combs)
    ends[0] = min(ends[0], min(bore.low for bore in pins[0].bores) - 2 * CLEAR)
    ends[1] = max(ends[1], max(bore.high for bore in pins[-1].bores) + 2 * CLEAR)

    def blocked(x: float, end: int) -> str:
        left, right = sorted((x - end * CLEAR, x + end * (t + CLEAR)))
        return scene.top((left, -radius, -radius), (right, radius, radius))[1]

    for index, end in enumerate((-1, 1)):
        places = (ends[index] + end * shift for shift in _END_SHIFTS)
        ends[index] = next((x for x in places if not blocked(x, end)), ends[index])
    build_frame(setup, scene, combs, ends, ears=(ear, ear))
    outer = ends[0] - t, ends[1] + t
    for index, pin in enumerate(pins):
        add_pin(setup, pin, outer if len(pins) == 1 else [outer[index]])


def _cradle(setup: Setup, scene: Scene, combs: Sequence[Comb], steps: Sequence[Round]) -> None:
    """Each end plate lies across the middle of a stub's longest plain step, beyond the teeth."""
    t, held = setup.rules.thickness, stations(scene.work, setup.need)
    if len(held) > 2:
        raise Unfit("a jig has cradles for only two stubs")
    inner = natural_ends(combs) if combs[0].teeth else [math.inf, -math.inf]
    ends, cradled = [], []
    for end, station, limit in zip((-1, 1), held, inner, strict=True):
        free = []
        for step in (each for each in steps if each.piece in station.pieces):
            near, far = sorted((end * step.low, end * step.high))
            near, far = max(near + CLEAR, end * limit), far - CLEAR
            free.append((far - near, end * max((near + far - t) / 2, near), step))
        if all(length < t for length, _, _ in free):
            raise Unfit(f"{scene.work.name(station.pieces[0])} has no plain length for a cradle")
        _, x, step = max(free, key=lambda each: each[0])
        ends.append(x)
        cradled.append(step)
    build_frame(setup, scene, combs, ends, ears=[Ear(each.diameter, True) for each in cradled])
    for plate, step in zip(setup.of_kind("end plate"), cradled, strict=True):
        ways = (1, 1), (1, -1), (2, -1)
        setup.touches += [Touch(plate, (step.piece,), *way, PIN_PLAY / 2) for way in ways]
