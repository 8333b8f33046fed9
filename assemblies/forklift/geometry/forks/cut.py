"""A fork that needs no forge: a stack of side profiles, with the hooks in their outline.

Every second leaf stands back at the head of the shank and under the taper. The fillets that join
the leaves lie in those steps, where the moment is small, and none is near the heel.
"""

import math
from collections.abc import Sequence
from functools import cache
from itertools import pairwise

import cadquery as cq

from assemblies.forklift.geometry.fork_hooks import (
    Span,
    across,
    hang,
    lower_hook,
    throat_note,
    upper_hook,
)
from assemblies.forklift.geometry.forks.forged import AddFork
from assemblies.forklift.geometry.forks.latch import LATCH_NOTE, add_latch
from assemblies.forklift.sizing.fork_loads import PROOF_LOAD
from assemblies.forklift.sizing.layout import Layout
from assemblies.forklift.sizing.layout.forks import HEAD_SEAM, LEAF_STEP, TIP
from cadparts.cad import SIDE, Body, Corner, Machine, Piece, Plate, Z, against, at, polygon

LEAVES = MIDDLE, STEPPED, FULL = "Middle leaf", "Stepped leaf", "Full leaf"
_UP_AND_FORWARD = [(math.sqrt(0.5), 0, math.sqrt(0.5))]
_HEEL_NOTE = "Grind the inside of the heel smooth, along its curve. No weld, pierce or stamp there."


def cut_forks(machine: Machine, bars: Sequence[Piece], layout: Layout) -> AddFork:
    leaves, proof = layout.hook_leaves, PROOF_LOAD * layout.spec.capacity / 2

    @cache
    def leaf(name: str, thickness: float) -> Plate:
        outline = _outline(layout, name == STEPPED)
        notes = _HEEL_NOTE, throat_note(layout)
        return Plate(name, outline, thickness, material=layout.steel(), notes=notes)

    def add(body: Body, latch: str, y: float) -> Piece:
        fork = body.weldment(
            "Cut fork",
            "Clamp the leaves with their blades' tops, their backs and their hooks flush.",
            "Weld only in the steps, and nowhere near the heel. Dress the hooks to slide.",
            LATCH_NOTE,
            f"Proof-test each fork with {proof:g} kg at {layout.spec.load_centre:g} from its "
            "shank, off the forklift. It must take no set.",
        )
        spans = []
        for n, (start, end) in enumerate(across(leaves), -(len(leaves) // 2)):
            name = MIDDLE if n == 0 else STEPPED if n % 2 else FULL
            place = at(layout.shank_back_u, y + (start + end) / 2, 0, SIDE)
            role, side = "outer stepped leaf" if abs(n) == 3 else "", (n > 0) - (n < 0)
            part = leaf(name, leaves[n + len(leaves) // 2])
            spans.append(Span(fork.add(part, place, role=role, side=side), start, end))
        for pair in pairwise(span.piece for span in spans):
            stepped, full = pair if pair[0].part.name == STEPPED else pair[::-1]
            fork.weld(stepped, full, None, "one side", towards=[against(Z)], note="under the taper")
            fork.weld(stepped, full, None, "one side", towards=_UP_AND_FORWARD, note="at the head")
        hang([spans, spans], [*spans], bars, y, layout)
        middle = spans[len(spans) // 2].piece
        add_latch(machine, latch, fork, middle, bars[0], y, layout)
        return middle

    return add


def _outline(layout: Layout, is_stepped: bool) -> cq.Face:
    depth, top = layout.stock.fork_thickness, layout.hook_top_z - is_stepped * LEAF_STEP
    hook = lower_hook(layout)
    foot = hook[-1][1] - layout.hook_depth  # where a line at 45° from the hook meets the back
    outside: list[Corner] = [(0, foot), (0, 0, 15)] if foot > 20 else [(foot, 0)]
    inside = (depth, depth, layout.heel_radius)
    blade, shank = _taper(layout, is_stepped), _shank(layout, is_stepped, top)
    return polygon([*upper_hook(layout, top), *hook, *outside, *blade, inside, *shank])


def _taper(layout: Layout, is_stepped: bool) -> list[Corner]:
    """From the end of the flat underside to the tip."""
    depth = layout.stock.fork_thickness
    start, run = depth + layout.taper_from, layout.spec.fork_length - layout.taper_from

    def under(share: float, step: float = 0) -> tuple[float, float]:
        return start + share * run, share * (depth - TIP) + step

    if not is_stepped:
        return [under(0), under(1), (start + run, depth)]
    end = under(1 - (LEAF_STEP + 2) / (depth - TIP), LEAF_STEP)
    step = under(0.1), under(0.1 + 0.4 * LEAF_STEP / run, LEAF_STEP)  # too steep to be welded
    return [under(0), *step, end, (end[0] + TIP + 2, depth)]


def _shank(layout: Layout, is_stepped: bool, top: float) -> list[Corner]:
    """Its front, upwards from the heel."""
    depth, neck = layout.stock.fork_thickness, layout.neck
    low, high = layout.shank_taper_z, layout.bar_top_z

    def front(z: float, step: float = 0) -> tuple[float, float]:
        return depth - (depth - neck) * (z - low) / (high - low) - step, z

    if not is_stepped:
        return [front(low), front(high), (neck, top)]
    step = [front(high - HEAD_SEAM), front(high - HEAD_SEAM + 3 * LEAF_STEP, LEAF_STEP)]
    return [front(low), *step, front(high, LEAF_STEP), (neck - LEAF_STEP, top)]
