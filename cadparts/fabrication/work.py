"""How long cutting, bending, welding and fitting take. Every rate is assumed, for a small shop.

Times are in minutes, lengths in mm.
"""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from cadparts.fabrication.welds import WeldRuns, weld_length
from cadparts.machine.body import Weld
from cadparts.parts.kinds.part import Made
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.profiles import Profile, section_outline
from cadparts.parts.shapes.measure import area_of
from cadparts.sizing.weight import steel_mass

SHEET_LOADING = 5
BUYING = 20  # to order, take in and rack one stock item: a grade in a thickness or a section
_CUTTING = {"laser": 10_000, "plasma": 20_000}  # mm² of cut face a minute
_PIERCING = 0.005  # for each mm of thickness
_PICKING = 0.5  # a blank from the bed
_SAWING = 1000  # mm² a minute
_SETTING_UP = 15  # a press or a bender, once for each part number
_CLAMPING = 2
_BENDING = 2
_GRINDING = 1500  # mm³ of bevel a minute
_AT_A_BEVEL = 2  # to mark it out and clamp it
_DEPOSITION = 1.5 / 60  # kg a minute of arc
_ARC_SHARE = 0.3  # of the welder's time
_REINFORCEMENT = 1.2  # weld metal over the nominal section
# A weld's section, over its size squared. A plug is half as deep as it is wide. A flare is filled
# flush: a square less its quarter circle, whose radius is taken as 16/5 of the throat.
_SECTIONS = {"fillet": 1, "bevel": 1 / 2, "plug": 1 / 8, "flare": (1 - math.pi / 4) * (16 / 5) ** 2}
_FITTING_UP = 5  # a piece into a weldment
_FITTING = 2  # a piece on to the machine
_LIFTING = 0.3  # for each kg of it


class Work(NamedTuple):
    """The time for one piece, what is done in it, and the time to set up for a batch."""

    minutes: float
    words: str
    set_up: float = 0


def together(*jobs: Work | None) -> Work | None:
    if not (done := [job for job in jobs if job]):
        return None
    minutes, words, set_ups = zip(*done, strict=True)
    return Work(sum(minutes), ". ".join(words), sum(set_ups))


def counted(count: int, one: str, several: str = "") -> str:
    """`3 steps`, or nothing for none."""
    return f"{count} {one if count == 1 else several or f'{one}s'}" if count else ""


def listed(names: Iterable[str], count: bool = True) -> str:
    """`2× M8, M10`"""
    tally = Counter(names).items()
    return ", ".join(f"{n}× {name}" if count and n > 1 else name for name, n in tally)


def profile_cutting(plate: Plate, process: str) -> Work:
    path = sum(wire.Length() for wire in plate.blank.Wires())
    return Work(cutting_alone(plate, process) + _PICKING, f"Cut and deburr: {path:.0f} mm of path")


def cutting_alone(plate: Plate, process: str) -> float:
    """The minutes that grow with its thickness."""
    contours = plate.blank.Wires()
    path = sum(wire.Length() for wire in contours)
    return plate.thickness * (path / _CUTTING[process] + len(contours) * _PIERCING)


def sawing(area: float, words: str) -> Work:
    return Work(_CLAMPING + area / _SAWING, words)


def bending(bends: int) -> Work:
    return Work(bends * _BENDING, f"Make {counted(bends, 'bend') or 'no bend'}", _SETTING_UP)


def weld_metal(weld: Weld, runs: WeldRuns) -> float:
    """In kg."""
    section = _SECTIONS[weld.kind] * weld.size**2
    return steel_mass(_REINFORCEMENT * section * weld_length(weld, runs))


def bevelling(welds: Sequence[Weld], runs: WeldRuns, parts: str) -> Work:
    volume = sum(_SECTIONS["bevel"] * weld.size**2 * weld_length(weld, runs) for weld in welds)
    minutes = len(welds) * _AT_A_BEVEL + volume / _GRINDING
    return Work(minutes, f"Grind the bevels on {parts}, as their drawings show")


def fitting_up(pieces: int) -> Work:
    return Work(pieces * _FITTING_UP, f"Set out and tack {counted(pieces, 'piece')}")


def welding(welds: Sequence[Weld], runs: WeldRuns) -> Work:
    arc = sum(weld_metal(weld, runs) for weld in welds) / _DEPOSITION
    metres = sum(weld_length(weld, runs) for weld in welds) / 1000
    return Work(arc / _ARC_SHARE, f"Lay {metres:.2f} m of weld, and clean it")


def fitting(pieces: int, mass: float) -> Work:
    return Work(pieces * _FITTING + mass * _LIFTING, f"{pieces} pieces, {mass:.0f} kg")


def painted_area(part: Made) -> float:
    """In m². The inside of a tube gets no paint."""
    area = area_of(part.solid)
    if isinstance(part, Profile):
        area -= part.length * sum(w.Length() for w in section_outline(part.section).innerWires())
    return area * 1e-6
