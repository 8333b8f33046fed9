"""The lips of the fork bars, to the pattern of ISO 2328.

A lip is drawn from the front, with its tip at y = 0 and the rest of it below. Its back is at -z.
"""

import math
from collections.abc import Iterable

from assemblies.forklift.sizing.layout import Layout
from assemblies.forklift.sizing.layout.carriage import LIP_CHAMFER, NOTCH_PITCH
from cadparts.cad import Corner, Plate, Pocket, polygon

_FLARE = math.tan(math.radians(6))  # of a notch's sides, which leads in the torch and the latch
_GAUGE = 5  # the depth at which a notch has its width
_STEP = 4


def notch_positions(spread_min: float, spread_max: float) -> list[float]:
    """From the middle of the bar, on one side, where a fork's latch can drop in."""
    travel = (spread_max - spread_min) / 2
    spaces = max(1, round(travel / NOTCH_PITCH))
    return [spread_min / 2 + travel * n / spaces for n in range(spaces + 1)]


def lip(name: str, layout: Layout, height: float, notches: Iterable[float], width: float) -> Plate:
    """`notches` are the middles of the gaps in its tip, which have this `width`."""
    half, depth = layout.bar_length / 2, layout.mounting.lip_height
    mouth, floor = width / 2 + _GAUGE * _FLARE, width / 2 - (depth - _GAUGE) * _FLARE
    corners: list[Corner] = [(half, 0), (half, -height), (-half, -height), (-half, 0)]
    for x in sorted(notches):
        corners += [(x - mouth, 0), (x - floor, -depth), (x + floor, -depth), (x + mouth, 0)]
    pockets, note = _flank(layout)
    return Plate(
        name,
        polygon(corners),
        layout.lip_plate,
        material=layout.steel(),
        pockets=pockets,
        notes=(note, "Try a fork on it."),
    )


def _flank(layout: Layout) -> tuple[tuple[Pocket, ...], str]:
    """A slope that is ground is drawn as two steps, which a hook just clears."""
    mounting, half, back = layout.mounting, layout.bar_length / 2, -layout.lip_plate / 2
    grind = f"Grind the back of the notched edge to {mounting.lip_angle:g}° from the face"
    if layout.is_lip_square:
        back_is = "Either face may be the back: mark it, and turn it to the mast."
        return (), f"{grind}, for {LIP_CHAMFER} mm down, so that a hook bears on a flat. {back_is}"
    slope, spare = (
        math.tan(math.radians(mounting.lip_angle)),
        layout.lip_plate - mounting.lip_thickness,
    )
    end = min(round(spare / slope), mounting.lip_height)
    steps = tuple(
        Pocket((-half, -low, back), (half, -high, back + cut), "flank", operation="saw")
        for high, low in ((0, _STEP), (_STEP, end))
        if (cut := round(spare - high * slope, 1)) > 0 and low > high
    )
    tip = f"leaving {mounting.lip_thickness:g} mm at the tip"
    return steps, f"{grind}, {tip}. The steps in the drawing stand for that slope: cut none."
