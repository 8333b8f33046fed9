"""The time to mark out, drill, tap and bore the holes that are not cut with a blank."""

from collections.abc import Sequence

from cadparts.catalog.materials import Material
from cadparts.fabrication.machining import cuts
from cadparts.fabrication.work import Work, listed
from cadparts.parts.kinds.part import Made

_SETTING_UP = 10
_MARKING_OUT = 1.5  # and deburring, for each hole
_TAPPING, _TAPPING_RATE = 2.5, 10  # for each hole, and mm of it a minute
_LARGEST_REAMED, _REAMING = 25, 4
_BORING_HEAD, _PICKING_UP = 20, 5  # to set the head up, and to centre it on each hole


def drilling(part: Made) -> Work | None:
    """It is clamped anew for each direction in which holes go."""
    if not (holes := [hole for hole in part.holes if not hole.cut]):
        return None
    directions = {tuple(round(abs(each), 3) for each in hole.direction) for hole in holes}
    minutes = len(directions) * cuts.clamped(part.mass)
    minutes += sum(drilled_hole(part.grade, hole.diameter, hole.depth) for hole in holes)
    sizes = listed(drill_for(hole.diameter, hole.fit, hole.thread) for hole in holes)
    is_large = any(hole.diameter > cuts.LARGEST_DRILL for hole in holes)
    verb = "drill, hole-saw or rough-bore" if is_large else "drill"
    return Work(minutes, f"Mark out and {verb} {sizes}", _SETTING_UP)


def drilled_hole(grade: Material, diameter: float, depth: float) -> float:
    return _MARKING_OUT + cuts.drilled(grade, diameter, depth)


def drill_for(diameter: float, fit: str, thread: str) -> str:
    size = f"Ø{round(diameter, 2):g}"
    return f"to tap {thread}" if thread else f"under {size}" if fit else size


def tapping(grade: Material, threads: Sequence[tuple[str, float]]) -> Work | None:
    """Of each thread, its name and its depth."""
    if not threads:
        return None
    minutes = sum(_TAPPING + cuts.hardness(grade) * depth / _TAPPING_RATE for _, depth in threads)
    return Work(minutes, f"Tap {listed(name for name, _ in threads)}")


def sizing_holes(part: Made) -> Work | None:
    if not (holes := [hole for hole in part.holes if hole.process == "bore"]):
        return None
    minutes = sum(sized_hole(part.grade, hole.diameter, hole.depth, hole.fit) for hole in holes)
    is_bored = any(hole.diameter > _LARGEST_REAMED for hole in holes)
    sizes = listed(f"Ø{round(hole.diameter, 2):g} {hole.fit}" for hole in holes)
    return Work(minutes, f"{'Bore' if is_bored else 'Ream'} {sizes}", _BORING_HEAD * is_bored)


def sized_hole(grade: Material, diameter: float, depth: float, fit: str) -> float:
    """Reamed if it is small; else bored in two light passes."""
    if diameter <= _LARGEST_REAMED:
        return _REAMING
    light = cuts.one_pass(grade, diameter, depth, cuts.FINISHING)
    return _PICKING_UP + 2 * light + cuts.brought_to_size(fit)
