"""Speeds and feeds, and the time of one pass of a tool."""

import math

from cadparts.catalog.materials import Material
from cadparts.fabrication.gauging.records import grade_of

DEPTH_OF_CUT = 2.0  # on the radius, when roughing
ROUGHING, FINISHING = 0.25, 0.12  # mm a turn
_SPEEDS = {"steel": 80, "iron": 60, "bronze": 120, "plastic": 150}  # m/min, with carbide
_TEMPERED, _TEMPERED_SPEED = 750, 55  # MPa of tensile strength, and m/min from there up
_DRILL_SHARE = 1 / 4  # of those speeds, for high-speed steel
_FASTEST = 1000  # turns a minute
_BETWEEN_PASSES = 0.4  # to wind back and set the next cut
_DRILL_FEED = 0.01  # mm a turn, for each mm of diameter
_PILOTED, LARGEST_DRILL = 13, 32
_CHANGING_DRILLS = 0.7
_CLAMPING, _LIFTING = 2, 0.15  # a piece, and each kg of it


def speed(grade: Material) -> float:
    is_tempered = grade.family == "steel" and grade.tensile_strength >= _TEMPERED
    return _TEMPERED_SPEED if is_tempered else _SPEEDS[grade.family]


def hardness(grade: Material) -> float:
    """How much longer it takes to cut than mild steel."""
    return _SPEEDS["steel"] / speed(grade)


def _turns_a_minute(metres_a_minute: float, diameter: float) -> float:
    return min(_FASTEST, 1000 * metres_a_minute / (math.pi * max(diameter, 1)))


def one_pass(grade: Material, diameter: float, length: float, feed: float) -> float:
    return length / (feed * _turns_a_minute(speed(grade), diameter)) + _BETWEEN_PASSES


def passes_between(first: float, last: float) -> int:
    """Roughing passes from one diameter to another."""
    return math.ceil(abs(first - last) / 2 / DEPTH_OF_CUT - 1e-9)


def roughed(grade: Material, first: float, last: float, length: float) -> float:
    return passes_between(first, last) * one_pass(grade, (first + last) / 2, length, ROUGHING)


def drilled(grade: Material, diameter: float, depth: float) -> float:
    """From the solid. A large hole has a pilot, and beyond the largest drill it is bored out."""
    last = min(diameter, LARGEST_DRILL)
    minutes = roughed(grade, last, diameter, depth)
    for drill in (last / 3, last) if last > _PILOTED else (last,):
        turns = _turns_a_minute(_DRILL_SHARE * speed(grade), drill)
        minutes += _CHANGING_DRILLS + depth / (_DRILL_FEED * drill * turns)
    return minutes


def brought_to_size(fit: str) -> float:
    """Trial cuts and measuring, by the grade of the fit: the 6 of g6."""
    grade = grade_of(fit)
    return 8 if grade <= 6 else 6 if grade == 7 else 3 if grade <= 9 else 1


def clamped(mass: float) -> float:
    return _CLAMPING + _LIFTING * mass
