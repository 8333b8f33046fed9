"""A fork's hooks, to the pattern of ISO 2328, and where they bear on the carriage's lips.

Outlines are side views: x runs from the back of the shank towards the tip, and y upwards.
"""

import math
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from assemblies.forklift.geometry.fork_bars import notch_positions
from assemblies.forklift.sizing.layout import Layout
from assemblies.forklift.sizing.layout.forks import (
    HOOK_PLAY,
    LOWER_HOOK_HEIGHT,
    LOWER_HOOK_PLAY,
    SHANK_PLAY,
)
from cadparts.cad import BOTH_SIDES, Corner, Piece, X, Z, against, rests_on, scaled

_LEAST_LAND = 0.7  # of the best: a leaf that lies more over a notch is not counted on
_MOST_PLAY = 3  # of any face, on a lip that is a little under its size


class Span(NamedTuple):
    """A piece, and how far across the fork it reaches from the fork's middle."""

    piece: Piece
    start: float
    end: float
    is_solid: bool = False


def upper_hook(layout: Layout, top: float) -> list[Corner]:
    """From its top corner, round its nose, to the shank."""
    return [(-layout.hook_depth, top), *_nose(layout, layout.bar_top_z, -1)]


def lower_hook(layout: Layout) -> list[Corner]:
    """From the shank, round its nose, to its bottom corner."""
    seat = layout.mounting.drop - LOWER_HOOK_PLAY
    return [*reversed(_nose(layout, seat, 1)), (-layout.hook_depth, seat - LOWER_HOOK_HEIGHT)]


def throat_note(layout: Layout) -> str:
    """For a leaf that may lie over a notch, and so bears on nothing that would set its limits."""
    return (
        f"File the throat to match the leaves beside it: no less than {_throat(layout):g} from "
        "the shank, at the hook's seat."
    )


def _throat(layout: Layout) -> float:
    return SHANK_PLAY + layout.mounting.lip_thickness + HOOK_PLAY


def _nose(layout: Layout, seat: float, way: int) -> list[Corner]:
    """It reaches behind the lip, parallel to its flank."""
    mounting = layout.mounting
    reach, slope = mounting.lip_height - 1, math.tan(math.radians(mounting.lip_angle))
    throat, end = -_throat(layout), seat + way * reach
    return [(-layout.hook_depth, end), (throat - reach * slope, end), (throat, seat), (0, seat)]


def across(leaves: Sequence[float]) -> list[tuple[float, float]]:
    """Where each of a stack of `leaves` starts and ends, from the stack's middle."""
    ends = accumulate(leaves)
    half = sum(leaves) / 2
    return [(end - leaf - half, end - half) for leaf, end in zip(leaves, ends, strict=True)]


def halves(piece: Piece, width: float) -> list[Span]:
    return [Span(piece, -width / 2, 0, True), Span(piece, 0, width / 2, True)]


def hang(
    hooks: Sequence[Sequence[Span]],
    shank: Sequence[Span],
    bars: Sequence[Piece],
    y: float,
    layout: Layout,
) -> None:
    """On each bar, upper then lower: its hook's seat and nose, and the shank's back."""
    mounting, back = layout.mounting, layout.shank_back_u
    angle, depth = math.radians(mounting.lip_angle), mounting.lip_height / 2
    seat_u = back - SHANK_PLAY - mounting.lip_thickness / 2
    nose_u = back - SHANK_PLAY - mounting.lip_thickness - HOOK_PLAY - depth * math.tan(angle)
    seats = (layout.bar_top_z, 1), (mounting.drop - LOWER_HOOK_PLAY, -1)
    for hook, bar, (z, up) in zip(hooks, bars, seats, strict=True):
        on_flank = (math.cos(angle), 0, -up * math.sin(angle))
        below_lip = z - up * (mounting.lip_height + 5)
        for spans, u, height, direction in (
            (hook, seat_u, z, scaled(Z, -up)),
            (hook, nose_u, z - up * depth, on_flank),
            (shank, back, below_lip, against(X)),
        ):
            is_notched = up > 0 and spans is hook
            lands = [_land(span, layout) if is_notched else span[1:3] for span in spans]
            least = _LEAST_LAND * max(end - start for start, end in lands) if is_notched else 0
            for span, (start, end) in zip(spans, lands, strict=True):
                if end - start >= least:
                    point = (u, y + _bearing(start, end, span.is_solid), height)
                    area = (mounting.lip_height - 1) * (end - start)
                    rests_on(span.piece, bar, point, direction, within=_MOST_PLAY, area=area)


def _bearing(start: float, end: float, is_solid: bool) -> float:
    """A leaf bears evenly. Half of a solid piece bears near the edge on which it would rock."""
    middle = (start + end) / 2
    return middle if not is_solid else end - 3 if middle > 0 else start + 3


def _land(span: Span, layout: Layout) -> tuple[float, float]:
    """The widest stretch of the upper lip that lies under this span of a latched fork."""
    first, second, *_ = notch_positions(layout.spec.fork_spread_min, layout.spec.fork_spread_max)
    pitch, half = second - first, layout.mounting.notch_width / 2
    lands = [
        sorted((way * (n * pitch + half), way * ((n + 1) * pitch - half)))
        for n in reversed(range(math.ceil(layout.stock.fork_width / 2 / pitch)))
        for way in BOTH_SIDES
    ]
    under = [(max(start, span.start), min(end, span.end)) for start, end in lands]
    return max(under, key=lambda each: round(each[1] - each[0], 3))
