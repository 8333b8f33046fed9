"""The turned parts of an arm's pivot: its journal, and the keeper that holds it in the sleeve."""

import math
from typing import NamedTuple

from assemblies.stabiliser.sizing.layout import BAR_STEEL, COLLAR, COLLAR_HEIGHT, SPIGOT, Layout
from assemblies.stabiliser.sizing.sections import hollow_bar
from cadparts.cad import (
    Piece,
    Pocket,
    Segment,
    Turned,
    Y,
    rests_on,
    scaled,
    transform_point,
    turns_in,
)

_SAW_CUT = 2
_END_FLOAT = 0.3


class Pivot(NamedTuple):
    """What holds a journal."""

    sleeve: Piece
    inner_bush: Piece
    outer_bush: Piece
    keeper_halves: list[Piece]


def seat_journal(journal: Piece, pivot: Pivot, layout: Layout, side: int) -> None:
    """Pushed in, its collar bears on the sleeve's end; pulled out, on the keeper's halves."""
    turns_in(journal, pivot.sleeve, pivot.inner_bush)
    turns_in(journal, pivot.sleeve, pivot.outer_bush, thrust=[scaled(Y, side)])
    lip = 0, (layout.journal + COLLAR_HEIGHT + 1) / 2, COLLAR + _END_FLOAT
    area = math.pi * lip[1] * (COLLAR_HEIGHT - 1)
    for half in pivot.keeper_halves:
        rests_on(half, journal, transform_point(half.frame, lip), scaled(Y, -side), area=area)


def journal(
    diameter: float,
    length: float,
    collar: Segment,
    collar_at: float,
    seats: tuple[Segment, ...],
    bore: float,
    material: str,
) -> Turned:
    """Welded in at z = 0, and running in bushes beyond its collar. `bore` follows the `seats`."""
    running = Segment(diameter, length - collar_at - collar.length, "f7", name="runs in the bushes")
    through = Segment(bore, length - sum(each.length for each in seats))
    return Turned(
        "Journal",
        (Segment(diameter, collar_at), collar, running),
        (*seats, through),
        chamfer=1,
        bar=hollow_bar(collar.diameter, min(each.diameter for each in (*seats, through))),
        material=material,
    )


def locating_ring(layout: Layout, seat: float) -> Turned:
    """It centres the sleeve on the gearbox, so that the rigid coupling is not strained.

    It runs along +z from the gearbox's recess into the bush's `seat`.
    """
    outside = (
        Segment(layout.spec.flange_bore, SPIGOT, "h7", name="spigot in the gearbox"),
        Segment(seat, SPIGOT, "h7", name="spigot in the sleeve"),
    )
    bore = Segment(layout.stub + 4, SPIGOT + 1.5), Segment(layout.journal_bore, SPIGOT - 1.5)
    note = "Turn both spigots in one setting."
    return Turned("Locating ring", outside, bore, material=BAR_STEEL, notes=(note,))


def keeper_half(
    outside: float, length: float, journal: float, collar: Segment, material: str, series: str
) -> Turned:
    """The +y half of a ring that holds the journal's collar against the sleeve's end, at z = 0."""
    recess = Segment(collar.diameter + 1, collar.length + _END_FLOAT, name="recess for the collar")
    bores = recess, Segment(journal + 2, length - recess.length)
    other_half = Pocket(
        (-outside, -outside, -1), (outside, _SAW_CUT / 2, length + 1), "sawn face", operation="saw"
    )
    return Turned(
        "Keeper half",
        (Segment(outside, length),),
        bores,
        bar=hollow_bar(outside, journal + 2, series),
        pockets=(other_half,),
        material=material,
        notes=(
            "Turn and tap one ring, then saw it across: it gives two halves. The order allows a "
            "blank for each half, so only half of those are needed.",
        ),
    )
