"""The time to machine a weldment, surface by surface."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from cadparts.catalog.materials import Material
from cadparts.fabrication.machining import cuts, holes
from cadparts.fabrication.work import Work, counted, listed
from cadparts.machine.machining import Surface
from cadparts.parts.kinds.part import Made
from cadparts.parts.shapes.arrays import Floats

_SETTING_UP = {"mill": 45, "lathe": 25, "bench": 5}
_CLOCKING_IN = {"mill": 15, "lathe": 10, "bench": 0}  # for each direction that is worked from
_SKIMMING, _TOUCHING_OFF = 5000, 4  # mm² a minute, and for each face
_HAND_REAMING = 8
_FACING = {"mill": "mill", "lathe": "turn", "bench": "dress"}


def machining(surfaces: Sequence[Surface], mass: float) -> Iterator[tuple[str, Work]]:
    """Of surfaces that are all done on one machine. The first operation bears the setting up."""
    on = surfaces[0].on
    ways = {tuple(np.round(np.abs(_direction(each)), 3)) for each in surfaces}
    setting = len(ways) * (_CLOCKING_IN[on] + cuts.clamped(mass))
    for count, (operation, work) in enumerate(_operations(surfaces, on)):
        if not count:
            work = Work(work.minutes + setting, work.words, _SETTING_UP[on])
        yield operation, work


def _operations(surfaces: Sequence[Surface], on: str) -> Iterator[tuple[str, Work]]:
    faces, seats, bores, others = (
        [each for each in surfaces if each.finishing.kind == kind]
        for kind in ("face", "seat", "bore", "hole")
    )
    if faces:
        verb = "Dress flat, with a grinder and a file," if on == "bench" else "Face"
        work = Work(sum(map(_faced, faces)), f"{verb} {counted(len(faces), 'surface')}")
        yield _FACING[on], work
    if bores:
        minutes = _HAND_REAMING * len(bores) if on == "bench" else sum(map(_sized, bores))
        yield "bore", Work(minutes, f"{'Ream' if on == 'bench' else 'Bore'} {_sizes(bores)}")
    if seats:
        yield "turn", Work(sum(map(_sized, seats)), f"Finish the outside to {_sizes(seats)}")
    if others := _joined(others):
        minutes = sum(
            holes.drilled_hole(_grade(each), each.finishing.diameter, each.finishing.length)
            for each in others
        )
        yield "drill", Work(minutes, f"Drill {counted(len(others), 'hole')}")
        threads = [(f.thread, f.length) for _, f, _ in others if f.thread]
        if tapping := holes.tapping(_grade(others[0]), threads):
            yield "tap", tapping


def _joined(holes: Sequence[Surface]) -> list[Surface]:
    """A hole that runs on from one piece into the next is one hole."""
    found: list[Surface] = []
    for hole in holes:
        for place, earlier in enumerate(found):
            one, other = earlier.finishing, hole.finishing
            ends = list(product((one.start, one.end), (other.start, other.end)))
            start, end = max(ends, key=lambda pair: math.dist(*pair))
            is_in_line = abs(_direction(earlier) @ _direction(hole)) > 0.9999
            off = np.linalg.norm(np.cross(np.subtract(other.start, one.start), _direction(hole)))
            meets = math.dist(start, end) < one.length + other.length + one.diameter
            if is_in_line and off < 0.1 and meets and one.diameter == other.diameter:
                found[place] = earlier._replace(finishing=replace(one, start=start, end=end))
                break
        else:
            found.append(hole)
    return found


def _direction(surface: Surface) -> Floats:
    each = surface.finishing
    return np.array(np.subtract(each.end, each.start) / each.length)


def _grade(surface: Surface) -> Material:
    assert isinstance(surface.piece.part, Made)
    return surface.piece.part.grade


def _faced(surface: Surface) -> float:
    """The cutter passes over the whole box round the piece."""
    points = surface.piece.part.mesh.vertices @ surface.piece.frame[:3, :3].T
    across = np.ptp(points, axis=0)[np.argsort(np.abs(_direction(surface)))[:2]]
    return _TOUCHING_OFF + float(across.prod()) / _SKIMMING


def _sized(surface: Surface) -> float:
    grade, each = _grade(surface), surface.finishing
    if each.rough:
        minutes = cuts.roughed(grade, each.rough, each.diameter, each.length)
    else:
        minutes = holes.drilled_hole(grade, each.diameter, each.length)
    return minutes + holes.sized_hole(grade, each.diameter, each.length, each.fit)


def _sizes(surfaces: Sequence[Surface]) -> str:
    return listed(f"Ø{round(f.diameter, 2):g} {f.fit}" for _, f, _ in surfaces)
