"""A fork's latch: a sprung plunger in its upper hook, which drops into the carriage's notches."""

from dataclasses import replace
from functools import partial
from typing import cast

from assemblies.forklift.geometry.fork_bars import notch_positions
from assemblies.forklift.sizing.layout import Layout
from assemblies.forklift.sizing.layout.forks import SHANK_PLAY
from cadparts.cad import (
    BOTH_SIDES,
    AfterWelding,
    CoilSpring,
    Machine,
    Part,
    Piece,
    Plate,
    Pose,
    Segment,
    Turned,
    Weldment,
    Y,
    Z,
    against,
    along,
    at,
    drill,
    held_by,
    rests_on,
    scaled,
    slide,
)
from cadparts.cad.fasteners import latch_pin, pull_ring
from cadparts.design import round_bar

LATCH_DIAMETER, LATCH_STEM, LATCH_NOSE = 14, 8, 18
LATCH_BITE = 10  # into a notch
LATCH_LIFT = 15
LATCH_NOTE = "Drill the latch's hole from the top."
SPRING_ROOM = 30  # with the latch down
LATCH_SPRING = CoilSpring(
    "Latch spring",
    wire=1.1,
    mean_diameter=11.9,
    active_coils=6,
    free_length=40,
    lengths={"latch down": SPRING_ROOM, "latch up": SPRING_ROOM - LATCH_LIFT},
    ends="squared",
    material="A228",
    requirements={"Finish": "zinc plated"},
    peened=False,
)


def latch_foot(layout: Layout) -> tuple[float, float]:
    """(u, z) of the plunger's end, when it is down. It stands back a little, to leave a wall."""
    u = layout.shank_back_u - SHANK_PLAY - layout.mounting.lip_thickness / 2 - 0.5
    return u, layout.bar_top_z - LATCH_BITE


def add_plunger(
    machine: Machine, name: str, plunger: Part, hook: Piece, bar: Piece, y: float, layout: Layout
) -> Piece:
    u, foot = latch_foot(layout)
    latch = machine.body(name, hook.body, lambda pose: slide(Z, _lift(layout, pose)))
    bolt = latch.add(plunger, at(u, y, foot, along(Z, Y)))
    held_by(bolt, hook, (u, y, layout.bar_top_z + 4))
    play = (layout.mounting.notch_width - LATCH_DIAMETER) / 2
    for way in BOTH_SIDES:
        flank = (u, y + way * LATCH_DIAMETER / 2, foot + LATCH_BITE / 2)
        rests_on(bolt, bar, flank, scaled(Y, way), within=play + 0.5)
    return bolt


def add_latch(
    machine: Machine, name: str, fork: Weldment, hook: Piece, bar: Piece, y: float, layout: Layout
) -> None:
    """The shop's own: a turned plunger, with a spring and a ring.

    No drill can come at the hook from below, so its hole goes through and a guide closes the top.
    """
    (u, foot), ring_z, lift = latch_foot(layout), layout.hook_top_z + 3, partial(_lift, layout)
    ceiling = foot + LATCH_NOSE + SPRING_ROOM
    mouth = (u, y, layout.bar_top_z)
    within = ring_z - layout.bar_top_z  # which spares a cut fork's lower hook
    drill(hook, mouth, against(Z), LATCH_DIAMETER + 0.5, within=within)
    later = AfterWelding(bores=False, holes=True, on="bench")
    hook.part = replace(cast(Plate, hook.part), after_welding=later)
    length = layout.hook_top_z - ceiling
    outside, bore = Segment(LATCH_DIAMETER + 0.5, length), Segment(LATCH_STEM + 0.5, length)
    steel = layout.steel(round_bar(LATCH_DIAMETER + 0.5))
    notes = ("Turn its outside to a push fit in the hook's hole, once that is drilled.",)
    part = Turned("Latch guide", (outside,), (bore,), material=steel, notes=notes)
    guide = fork.add(part, at(u, y, ceiling))
    fork.weld(guide, hook, 2, kind="bevel", towards=[Z], note="round the top")
    nose = Segment(LATCH_DIAMETER, LATCH_NOSE)
    stem = Segment(LATCH_STEM, ring_z - foot - LATCH_NOSE)
    plunger = latch_pin("Fork latch", nose, stem)
    latch = add_plunger(machine, name, plunger, hook, bar, y, layout).body
    latch.add(pull_ring(), at(u, y, ring_z, along(Z, Y)))
    latch.add(
        LATCH_SPRING.at(SPRING_ROOM),
        at(u, y, foot + LATCH_NOSE),
        redraw=lambda pose: LATCH_SPRING.at(SPRING_ROOM - lift(pose)),
    )


def _lift(layout: Layout, pose: Pose) -> float:
    """It is held up while the fork is between notches."""
    notches = notch_positions(layout.spec.fork_spread_min, layout.spec.fork_spread_max)
    return 0 if any(abs(pose["spread"] / 2 - each) < 0.5 for each in notches) else LATCH_LIFT
