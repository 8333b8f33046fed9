"""A fork that is bent from bar and heat-treated. Each hook is three leaves, cut from plate."""

from collections.abc import Sequence

import cadquery as cq

from assemblies.forklift.geometry.fork_hooks import Span, across, halves, hang, throat_note
from assemblies.forklift.geometry.forks.forged import AddFork, forged_arm, hook_outlines
from assemblies.forklift.geometry.forks.latch import LATCH_NOTE, add_latch
from assemblies.forklift.sizing.fork_loads import PROOF_LOAD
from assemblies.forklift.sizing.layout import Layout
from cadparts.cad import (
    BOTH_SIDES,
    SIDE,
    Body,
    Machine,
    Piece,
    Plate,
    Vector,
    Weldment,
    X,
    Y,
    Z,
    against,
    at,
    scaled,
)

SEAM = 5  # the depth of the bevel between two leaves


def made_forks(machine: Machine, bars: Sequence[Piece], layout: Layout) -> AddFork:
    arm, (upper, lower) = forged_arm(layout), hook_outlines(layout)
    hooks = (
        (_leaves("Upper hook", upper, layout), Z),
        (_leaves("Lower hook", lower, layout), against(Z)),
    )

    def add(body: Body, latch: str, y: float) -> Piece:
        fork = body.weldment(
            "Fork",
            "Preheat the shank to 200 °C, use low-hydrogen filler, and let it cool slowly. Follow "
            "the fork maker's procedure if it differs.",
            "Dress the hooks to slide. No weld where a hook bears on its lip, nor inside the heel.",
            LATCH_NOTE,
            f"Proof-test each finished fork with {PROOF_LOAD * layout.spec.capacity / 2:g} kg at "
            f"{layout.spec.load_centre:g} from its shank, off the forklift. It must take no set.",
        )
        shank = fork.add(arm, at(layout.shank_back_u, y, 0, SIDE))
        spans = [_add_hook(fork, shank, *leaves, away, y, layout) for leaves, away in hooks]
        hang(spans, halves(shank, layout.stock.fork_width), bars, y, layout)
        add_latch(machine, latch, fork, spans[0][1].piece, bars[0], y, layout)
        return shank

    return add


def _leaves(name: str, outline: cq.Face, layout: Layout) -> tuple[Plate, Plate]:
    """The middle leaf, and the cheek that lies on each side of it."""
    cheek, middle, _ = layout.hook_leaves
    return (
        Plate(name, outline, middle, material=layout.steel(), notes=(throat_note(layout),)),
        Plate(f"{name} cheek", outline, cheek, material=layout.steel()),
    )


def _add_hook(
    fork: Weldment, shank: Piece, leaf: Plate, cheek: Plate, away: Vector, y: float, layout: Layout
) -> list[Span]:
    """`away` is the way from its lip."""
    u, bevel, edge = layout.shank_back_u, layout.hook_bevel, "top" if away == Z else "bottom"
    pieces = [middle := fork.add(leaf, at(u, y, 0, SIDE))]
    if away != Z:  # the latch's hole would take most of such a weld from the upper hook
        fork.weld(middle, shank, bevel, "one side", kind="bevel", towards=[away], note=edge)
    for side in BOTH_SIDES:
        place = at(u, y + side * (leaf.thickness + cheek.thickness) / 2, 0, SIDE)
        outer = fork.add(cheek, place, side=side)
        ways, note = (scaled(Y, side), away), f"outside and {edge}"
        fork.weld(outer, shank, bevel, "one side", kind="bevel", towards=ways, note=note)
        ways, note = (against(X), away), f"back and {edge}"
        fork.weld(outer, middle, SEAM, "one side", kind="bevel", towards=ways, note=note)
        pieces.insert(0 if side < 0 else len(pieces), outer)
    return [Span(p, *ends) for p, ends in zip(pieces, across(layout.hook_leaves), strict=True)]
