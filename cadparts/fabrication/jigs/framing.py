"""A jig's frame: combs between two end plates, squared by a web or by gussets, all with tabs."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cadparts.fabrication.jigs.combs import (
    NICK,
    REACH,
    Comb,
    locating_edges,
    packers,
    skyline,
    wedge,
)
from cadparts.fabrication.jigs.members import Joint, Leg, Member, Setup, Touch, loop
from cadparts.fabrication.jigs.rules import CLEAR, PIN_PLAY, Rules, Unfit
from cadparts.fabrication.jigs.scene import Scene
from cadparts.parts.shapes.contours import Circle, Contour, Loop, Point

_SLENDERNESS = 18  # a frame's length, over the height of its back
_TALLEST = 90.0  # back
_WIDEST_WEB = 120.0
_LARGEST_GUSSET = 160.0
_TAB, _TAB_PITCH = 24.0, 300.0

Span = tuple[float, float]


class Ear(NamedTuple):
    """Where an end plate reaches down to the line: a hole for a pin, or a cradle for a stub."""

    diameter: float
    cradle: bool = False

    def radius(self, rules: Rules) -> float:
        return math.ceil((self.diameter + PIN_PLAY) / 2 + max(rules.web + 0.5, 8))


class _Back(NamedTuple):
    """The band above the weldment, in which the plates are joined."""

    bottom: float
    top: float
    tab: Span  # of a comb, into an end plate

    @property
    def middle(self) -> float:
        return (self.bottom + self.top) / 2


class _Brace(NamedTuple):
    """With the tabs that it has in each comb, and in the end plate at each `end`."""

    member: Member
    in_combs: dict[Comb, list[Span]]
    in_ends: dict[int, Span]


def natural_ends(combs: Sequence[Comb]) -> list[float]:
    return [min(c.teeth[0].left for c in combs), max(c.teeth[-1].right for c in combs)]


def build_frame(
    setup: Setup,
    scene: Scene,
    combs: Sequence[Comb],
    ends: Sequence[float],
    fence: Comb | None = None,
    ears: Sequence[Ear | None] = (None, None),
) -> None:
    """`ends` are the x of the end plates' inner faces."""
    rules, t = setup.rules, setup.rules.thickness
    across = sorted([*combs, *([fence] if fence else [])], key=lambda each: each.y)
    sides = across[0].y - rules.beside_slot, across[-1].y + rules.beside_slot
    back = _back(scene, rules, across, ends, sides, ears)
    braces = _braces(rules, combs, ends, back)
    plates = {}
    for comb in across:
        spans = [span for brace in braces for span in brace.in_combs.get(comb, ())]
        slots = [_slot(rules, span, back.middle, upright=False) for span in spans]
        finished, rough = (
            (_comb_outline(comb, rules, ends, back, proud), *slots) for proud in (0, rules.proud)
        )
        edges = locating_edges(comb, rules)
        plates[comb] = Member(
            "fence" if comb is fence else "comb",
            *(1, comb.y - t / 2, comb.y + t / 2, finished, rough),
            edges=edges,
        )
    setup.members += [*plates.values(), *(brace.member for brace in braces)]
    for member, in_combs, _ in braces:
        for comb in in_combs:
            sign = 1 if comb.y > member.box[:, 1].mean() else -1
            setup.joints.append(Joint(member, plates[comb], 1, sign))
    for end, x, ear in zip((-1, 1), ends, ears, strict=True):
        braced = [brace for brace in braces if end in brace.in_ends]
        slots = [_slot(rules, back.tab, comb.y, upright=True) for comb in across]
        slots += [_slot(rules, b.in_ends[end], back.middle, upright=False) for b in braced]
        plate = _end_plate(rules, sorted((x, x + end * t)), sides, back, slots, ear)
        setup.members.append(plate)
        tabbed = [*plates.values(), *(brace.member for brace in braced)]
        setup.joints += [Joint(each, plate, 0, end) for each in tabbed]
    for comb in combs:
        for grip in comb.grips:
            setup.touches.append(Touch(plates[comb], grip.notch.pieces, 0, -grip.side))
            if comb.seated:
                setup.touches.append(Touch(plates[comb], grip.notch.pieces, 2, -1))
    setup.notches = [grip.notch for grip in combs[0].grips]
    if fence:
        sign = 1 if fence is across[0] else -1
        setup.touches += [Touch(plates[fence], each.pieces, 1, sign) for each in setup.notches]
    _add_wedges(setup, combs, plates)


def _back(
    scene: Scene,
    rules: Rules,
    combs: Sequence[Comb],
    ends: Sequence[float],
    sides: Span,
    ears: Sequence[Ear | None],
) -> _Back:
    levels = [grip.top for comb in combs for grip in comb.grips]
    levels += [ear.diameter / 2 for ear in ears if ear]
    levels += [tooth.tip + rules.thickness for comb in combs for tooth in comb.teeth]
    floor, out = max(levels), rules.thickness + 2 * CLEAR
    low, high = (ends[0] - out, sides[0], floor), (ends[1] + out, sides[1], floor + REACH)
    level, name = scene.top(low, high)
    bottom = level + CLEAR + 1
    if (
        bottom - min((tooth.tip for comb in combs for tooth in comb.teeth), default=floor)
        > 1.5 * REACH
    ):
        raise Unfit(f"{name or 'its shape'} keeps the combs too far off")
    if level > floor + REACH - 0.01:
        raise Unfit(f"{name} stands where the jig's back would lie")
    shoulder = math.ceil(max(rules.web + rules.accuracy, rules.relief + 2))
    longest = max(ends[1] - ends[0], (sides[1] - sides[0]) / 2)
    least = max(2 * shoulder + max(14, 2.5 * rules.relief, rules.hole), 2 * rules.beside_slot)
    top = bottom + math.ceil(max(least, min(longest / _SLENDERNESS, _TALLEST)))
    return _Back(bottom, top, (bottom + shoulder, top - shoulder))


def _braces(
    rules: Rules, combs: Sequence[Comb], ends: Sequence[float], back: _Back
) -> list[_Brace]:
    """A web between two combs that are close; otherwise gussets, in two opposite corners."""
    t, (left, right) = rules.thickness, ends
    low, high = back.middle - t / 2, back.middle + t / 2
    pitch = min(combs[1].y - combs[0].y, combs[-1].y - combs[-2].y)
    size = math.floor(min(_LARGEST_GUSSET, 0.6 * (pitch - t), 0.6 * (right - left)))
    least = _TAB + 2 * (rules.beside_slot + rules.relief)
    if len(combs) == 2 and (pitch <= _WIDEST_WEB or size < least):
        near, far = combs[0].y + t / 2, combs[1].y - t / 2
        inset = rules.beside_slot + rules.relief + _TAB / 2
        count = math.ceil((right - left) / _TAB_PITCH) + 1
        if right - left < 2 * inset + _TAB + 2 * rules.beside_slot:
            middles = [(left + right) / 2]
        else:
            middles = np.linspace(left + inset, right - inset, count).tolist()
        spans = [(x - _TAB / 2, x + _TAB / 2) for x in middles]
        outline = loop(
            *_tabbed(rules, (left, near), (right, near), spans),
            *_tabbed(rules, (right, far), (left, far), spans),
        )
        return [_Brace(Member("web", 2, low, high, (outline,)), dict.fromkeys(combs, spans), {})]
    if size < least:
        raise Unfit("it has no room for a gusset")
    braces = []
    for end, x, comb in ((-1, left, combs[0]), (1, right, combs[-1])):
        y, nose = comb.y - end * t / 2, math.ceil(1.5 * rules.web)
        start = size - _TAB - rules.relief - rules.beside_slot / 2
        in_comb, in_end = (_span(v - end * start, v - end * (start + _TAB)) for v in (x, y))
        outline = loop(
            *_tabbed(rules, (x, y), (x - end * size, y), [in_comb]),
            (x - end * size, y - end * nose),
            (x - end * nose, y - end * size),
            *_tabbed(rules, (x, y - end * size), (x, y), [in_end]),
        )
        gusset = Member("gusset", 2, low, high, (outline,))
        braces.append(_Brace(gusset, {comb: [in_comb]}, {end: in_end}))
    return braces


def _span(one: float, other: float) -> Span:
    return min(one, other), max(one, other)


def _tabbed(
    rules: Rules, start: Point, end: Point, tabs: Sequence[Span]
) -> list[tuple[float, ...]]:
    """A straight edge of an anticlockwise outline, with tabs. Each shoulder is relieved."""
    axis = int(abs(end[1] - start[1]) > abs(end[0] - start[0]))
    way = 1 if end[axis] > start[axis] else -1
    line = start[1 - axis]
    tip = line + (way if axis else -way) * rules.thickness

    def at(along: float, out: float, bulge: float = 0) -> tuple[float, ...]:
        return (out, along, bulge) if axis else (along, out, bulge)

    corners: list[tuple[float, ...]] = [start]
    for span in tabs[::way]:
        first, last = span[::way]
        corners += [at(first - way * rules.relief, line, -NICK), at(first, line), at(first, tip)]
        corners += [at(last, tip), at(last, line, -NICK), at(last + way * rules.relief, line)]
    return [*corners, end]


def _slot(rules: Rules, tab: Span, middle: float, upright: bool) -> Loop:
    """Relieved at each corner, in its long sides."""
    start, end = tab[0] - rules.accuracy / 2, tab[1] + rules.accuracy / 2
    near, far, k = middle - rules.slot / 2, middle + rules.slot / 2, rules.relief
    corners = [(start, near, NICK), (start + k, near, 0), (end - k, near, NICK), (end, near, 0)]
    corners += [(end, far, NICK), (end - k, far, 0), (start + k, far, NICK), (start, far, 0)]
    return loop(*(((q, p, -bulge) for p, q, bulge in corners) if upright else corners))


def _comb_outline(
    comb: Comb, rules: Rules, ends: Sequence[float], back: _Back, proud: float
) -> Loop:
    left, right = ends
    lower: list[tuple[float, ...]] = [(left, back.bottom), (right, back.bottom)]
    if comb.teeth:
        lower = skyline(comb, rules, ends, back.bottom, proud)
    return loop(
        *lower,
        *_tabbed(rules, (right, lower[-1][1]), (right, back.top), [back.tab]),
        *_tabbed(rules, (left, back.top), (left, lower[0][1]), [back.tab]),
    )


def _end_plate(
    rules: Rules,
    faces: Sequence[float],
    sides: Span,
    back: _Back,
    slots: Sequence[Contour],
    ear: Ear | None,
) -> Member:
    low, high = faces
    radius = ear.radius(rules) if ear else 0
    near, far = (min(sides[0], -radius), max(sides[1], radius)) if ear else sides
    upper = (far, back.bottom), (far, back.top), (near, back.top), (near, back.bottom)
    if not ear:
        return Member("stringer", 0, low, high, (loop(*upper), *slots))
    half = (ear.diameter + PIN_PLAY) / 2
    if ear.cradle:
        finished, rough = (
            loop(
                *upper,
                (-radius, -half),
                (-r, -half),
                (-r, 0, -1),
                (r, 0),
                (r, -half),
                (radius, -half),
            )
            for r in (half, half - rules.proud)
        )
        edges = tuple(((y, -half), (y, 0.0)) for y in (-half, half))
        return Member("end plate", 0, low, high, (finished, *slots), (rough, *slots), (), edges)
    outline, hole = loop(*upper, (-radius, 0, 1), (radius, 0)), Circle(0, 0, half)
    if rules.proud or 2 * half < rules.hole:
        return Member("end plate", 0, low, high, (outline, *slots), drilled=(hole,))
    return Member("end plate", 0, low, high, (outline, *slots, hole))


def _add_wedges(setup: Setup, combs: Sequence[Comb], plates: dict[Comb, Member]) -> None:
    """In every comb; but of two that are close, one serves both."""
    rules = setup.rules
    if not combs[0].grips:
        return
    pitch = combs[1].y - combs[0].y
    roomy = pitch > 2 * rules.wedge_length + 4 * rules.thickness
    chosen = []
    for comb in combs:
        outward = -1 if comb is combs[0] else 1
        heads = [h for h in ((-outward, outward) if roomy else (outward,)) if h in comb.heads]
        chosen += [(comb, head) for head in heads[:1]]
    if not chosen or (pitch > _WIDEST_WEB and len(chosen) < len(combs)):
        raise Unfit("there is no room to drive its wedges")
    close = pitch < rules.wedge_length + 2 * rules.thickness
    for comb, head in chosen[:1] if close else chosen:
        out = Leg(1, head * (rules.wedge_length / 2 + rules.thickness + 1))
        for grip in comb.grips:
            driven, packed = wedge(rules, grip, comb.y, head), packers(rules, grip, comb.y)
            setup.members += [driven, *packed]
            setup.drawn |= dict.fromkeys([driven, *packed], out)
            setup.touches.append(Touch(driven, grip.notch.pieces, 0, grip.side))
            setup.touches += [
                Touch(p, grip.notch.pieces, 0, way) for p in packed for way in (-1, 1)
            ]
            setup.wedged.append((driven, plates[comb], -grip.side))
