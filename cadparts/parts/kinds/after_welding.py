"""What is machined on a part only once it is welded in, and the part as the welder gets it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal, TypeVar

from cadparts.errors import DesignError
from cadparts.parts.kinds.features import AfterWelding, Hole
from cadparts.parts.kinds.part import Made
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.turned import Segment, Turned, stations
from cadparts.parts.shapes.frames import Vector, Z, offset
from cadparts.parts.shapes.solids import rod

_Part = TypeVar("_Part")
END_ALLOWANCE = 1.0  # mm left on each end of a turned part that is faced after welding
SKIM = 0.5  # mm; the most that is taken off a face that has no allowance, such as a plate's
_SEAT_ALLOWANCE = 1.0  # on an outside diameter
_LEAST_ROUGHED = 12  # a smaller hole is drilled and reamed in one setting


@dataclass(frozen=True)
class Finishing:
    """One surface that is machined after welding, in its part's frame.

    A "bore", a "seat" (an outside diameter) or a "hole" runs from `start` to `end`. A "face" lies
    at `start`, and looks towards `end`. `rough` is the diameter that the welder finds, or 0 for
    solid metal. `allowance` is what is left on a face; with none, it is only skimmed.
    """

    kind: Literal["bore", "seat", "hole", "face"]
    start: Vector
    end: Vector
    diameter: float = 0
    fit: str = ""
    thread: str = ""
    through: bool = True
    rough: float = 0
    allowance: float = 0

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)


def finishings(part: object) -> list[Finishing]:
    if not isinstance(part, Made) or not (later := part.after_welding):
        return []
    found = list(_steps(part, later)) if isinstance(part, Turned) else []
    if (later.ends or later.seats) and not isinstance(part, Turned):
        raise DesignError(f"{part.name}: only a Turned part has ends and seats to finish")
    for hole in part.holes:
        if _is_left(hole, later):
            sizes = hole.diameter, hole.fit, hole.thread, hole.through, _rough_hole(part, hole)
            found.append(Finishing("bore" if hole.fit else "hole", hole.start, hole.end, *sizes))
    if not found:
        raise DesignError(f"{part.name}: after_welding finds nothing on it to machine")
    return found


def before_welding(part: _Part) -> _Part:
    """With its allowances on. The same object, if nothing is left until afterwards."""
    if not isinstance(part, Made) or not (later := part.after_welding):
        return part
    if "_before_welding" not in vars(part):
        vars(part)["_before_welding"] = _roughed(part, later)
    rough: _Part = vars(part)["_before_welding"]
    return rough


def _roughed(part: Made, later: AfterWelding) -> Made:
    holes = tuple(_rough_holes(part, later))
    if not isinstance(part, Turned):
        return replace(part, holes=holes, after_welding=None)
    near = far = END_ALLOWANCE * later.ends
    outside = [_rough_seat(part, s) if later.seats and s.fit else s for s in part.segments]
    inside = [_rough_bore(part, s) if later.bores and s.fit else s for s in part.bores]
    through = math.isclose(sum(each.length for each in inside), part.length)
    return replace(
        part,
        segments=_lengthened(outside, near, far),
        bores=_lengthened(inside, near, far * through),
        holes=tuple(
            replace(h, start=offset(h.start, Z, near), end=offset(h.end, Z, near)) for h in holes
        ),
        pockets=tuple(
            replace(p, low=offset(p.low, Z, near), high=offset(p.high, Z, near))
            for p in part.pockets
        ),
        bar=part.section,
        after_welding=None,
    )


def _is_left(hole: Hole, later: AfterWelding) -> bool:
    return later.bores if hole.fit else later.holes and not hole.cut


def _rough_holes(part: Made, later: AfterWelding) -> Iterator[Hole]:
    for hole in part.holes:
        if not _is_left(hole, later):
            yield hole
        elif (rough := _rough_hole(part, hole)) and not _window(part, hole):
            yield replace(hole, diameter=rough, fit="")


def _window(part: Made, hole: Hole) -> float:
    """The diameter of the window that a plate's outline already has where the hole comes."""
    if not isinstance(part, Plate) or not (centre := part.on_blank(hole)):
        return 0.0
    boxes = (wire.BoundingBox() for wire in part.outline.innerWires())
    return next((b.xlen for b in boxes if math.dist(centre, (b.center.x, b.center.y)) < 0.01), 0.0)


def _rough_hole(part: Made, hole: Hole) -> float:
    """Half a hole, as in a split bearing, is not roughed: a drill would run off it."""
    assert part.after_welding
    if window := _window(part, hole):
        return window
    if not hole.fit or hole.diameter < _LEAST_ROUGHED:
        return 0.0
    middle = offset(hole.start, hole.direction, hole.depth / 2)
    core = rod(2, middle, offset(middle, hole.direction, 0.1))
    solid = part.form.intersect(core).Volume() / core.Volume()
    return 0.0 if 0.01 < solid < 0.99 else hole.diameter - part.after_welding.allowance


def _rough_bore(part: Turned, step: Segment) -> Segment:
    assert part.after_welding
    bar = part.section
    hollow = bar.height - 2 * bar.wall if bar.shape == "tube" else 0
    rough = max(step.diameter - part.after_welding.allowance, hollow)
    return replace(step, diameter=rough, fit="", name="rough")


def _rough_seat(part: Turned, step: Segment) -> Segment:
    """Where the rest of the bar is left as it comes, a mere skim is not worth a setting."""
    bar, rough = part.section.height, step.diameter + _SEAT_ALLOWANCE
    is_bare = any(each.diameter == bar for each in part.segments)
    if bar < rough + _SEAT_ALLOWANCE * (is_bare and part.section.shape == "tube"):
        rough = bar
    return replace(step, diameter=rough, fit="", name="rough")


def _lengthened(steps: list[Segment], near: float, far: float) -> tuple[Segment, ...]:
    for end, more in ((0, near), (-1, far)) if steps else ():
        steps[end] = replace(steps[end], length=steps[end].length + more)
    return tuple(steps)


def _steps(part: Turned, later: AfterWelding) -> Iterator[Finishing]:
    for z, way in ((0, -1), (part.length, 1)) if later.ends else ():
        yield Finishing("face", (0, 0, z), (0, 0, z + way), allowance=END_ALLOWANCE)
    for z, step in stations(part.bores) if later.bores else ():
        if step.fit:
            rough, ends = _rough_bore(part, step).diameter, ((0, 0, z), (0, 0, z + step.length))
            yield Finishing("bore", *ends, step.diameter, step.fit, rough=rough)
    for z, step in stations(part.segments) if later.seats else ():
        if step.fit:
            rough, ends = _rough_seat(part, step).diameter, ((0, 0, z), (0, 0, z + step.length))
            yield Finishing("seat", *ends, step.diameter, step.fit, rough=rough)
