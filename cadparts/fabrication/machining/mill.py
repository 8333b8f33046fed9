"""The time to mill a shape, and to cut keyways and teeth."""

import math
from collections.abc import Sequence

from cadparts.fabrication.machining import cuts
from cadparts.fabrication.work import Work, counted, listed
from cadparts.parts.kinds.features import Pocket
from cadparts.parts.kinds.operations import is_milled_to_shape
from cadparts.parts.kinds.part import Made
from cadparts.parts.kinds.raw_stock import raw_volume
from cadparts.parts.kinds.turned import Turned
from cadparts.parts.shapes.measure import volume_of

_SETTING_UP = 25
_REMOVAL = 15_000  # mm³ a minute, in mild steel
_TOUCHING_OFF = 4  # for each pocket, and each side of a shape
_SIDES = 2  # that a shape is clamped on
_KEYWAY_SET_UP, _KEYWAY = 20, 8  # the second is to centre on the part, and to gauge the width
_KEYWAY_CUT, _KEYWAY_FEED = 1.5, 40  # mm deep for each pass, and mm a minute
_BROACHING = 12
_DIVIDING_HEAD, _TRIAL_TOOTH = 60, 15
_TOOTH_REMOVAL = 600  # mm³ a minute, with the indexing


def milling(part: Made) -> Work:
    pockets = [each for each in part.pockets if each.operation == "mill"]
    whole, is_shaped = volume_of(part._shape()), is_milled_to_shape(part)
    removed = max(raw_volume(part) - whole, 0) if is_shaped else 0
    removed += whole - volume_of(part.form) if pockets else 0
    settings = _SIDES if is_shaped else 1
    minutes = settings * cuts.clamped(part.mass) + cuts.hardness(part.grade) * removed / _REMOVAL
    minutes += _TOUCHING_OFF * (len(pockets) + _SIDES * is_shaped)
    what = filter(None, ["to shape" * is_shaped, listed(each.name for each in pockets)])
    return Work(minutes, f"Mill {', '.join(what)}: {removed / 1000:.1f} cm³", _SETTING_UP)


def keyways(part: Made, pockets: Sequence[Pocket]) -> Work:
    """One with round ends is in a shaft, and is milled. One in a bore is broached."""
    minutes, widths = cuts.clamped(part.mass), []
    for each in pockets:
        depth, width, length = (abs(b - a) for a, b in zip(each.low, each.high, strict=True))
        passes = math.ceil(min(depth, width) / _KEYWAY_CUT)
        milled = _KEYWAY + passes * cuts.hardness(part.grade) * length / _KEYWAY_FEED
        minutes += milled if each.round_ends else _BROACHING
        widths.append(f"{width:g} wide")
    verb = "Mill" if pockets[0].round_ends else "Broach or slot"
    words = f"{verb} {counted(len(pockets), 'keyway')}, {listed(widths, count=False)}"
    return Work(minutes, words, _KEYWAY_SET_UP)


def tooth_cutting(part: Turned) -> Work:
    blank = Turned(part.name, part.segments, part.bores, pockets=part.pockets, holes=part.holes)
    removed = abs(blank.volume - part.volume)
    minutes = cuts.clamped(part.mass) + _TRIAL_TOOTH
    minutes += cuts.hardness(part.grade) * removed / _TOOTH_REMOVAL
    return Work(
        minutes, f"Cut the teeth to the drawing's table: {removed / 1000:.1f} cm³", _DIVIDING_HEAD
    )
