"""The forklift's lubrication, and its inspection with the limits of wear."""

import math
from collections.abc import Iterator
from functools import partial

from assemblies.forklift.sizing.design import Forklift
from assemblies.forklift.sizing.layout.guides import PAD_PLAY, PAD_SHIMS, PAD_WEAR, roller_play
from cadparts.design import Task, in_units

FORK_WEAR, FORK_BOW, TIPS_APART, HEEL_OPENS = 0.1, 0.005, 0.03, 3  # shares, and degrees
CHAIN_WATCH, CHAIN_SCRAP, PLATE_WEAR = 0.02, 0.03, 0.05
PITCHES = 12  # that are measured
ROLLER_WEAR = 1  # mm of play, more than when it is new
MOST_SINKING = 100  # mm in ten minutes
_ISO_5057 = "ISO 5057, as fork and truck makers quote it"
_FORKS = {"made": "right_fork", "cut": "right_fork.cut_fork", "bought": "right_fork.fork.arm"}
_OWN = "This design's own"


def lubrication(forklift: Forklift) -> Iterator[Task]:
    yield Task(
        "Sheaves",
        "Month, or 50 h",
        "With the forks down, pump lithium grease NLGI 2 into the nipple at each end of the axle.",
        parts=["*.sheave_axle.grease_nipple.*"],
    )
    yield Task(
        "Leaf chains",
        "Month, or 50 h",
        "Brush off the dirt. With the forks on the ground and the chains slack, brush engine oil "
        "into the edges of the plates. Never grease or steam-clean them.",
        parts=["chains.leaf_chain.*"],
    )
    yield Task(
        "Hitch pins and link ends",
        "Hitching",
        "Wipe the pins, and oil them and the balls of the top link.",
        parts=["*_hitch_pin", "*_hitch_pin.left", "*_hitch_pin.right"],
    )
    rollers = (
        "The rollers' bearings are sealed."
        if forklift.layout.roller.bearing
        else "Grease the combined bearings only as their maker says."
    )
    yield Task(
        "Rails, fork bars and latches",
        "Month, or 50 h",
        "Scrape the rails clean, and leave them dry: grease holds grit. Oil the top of the upper "
        f"fork bar, and the latches. {rollers}",
    )


def inspection(forklift: Forklift) -> Iterator[Task]:
    yield Task(
        "All round",
        "Day",
        "Look at the linch pins, latches, guards, chains, hoses and tyres. Lift and lower it "
        "empty.",
        "Anything missing, loose, cracked or leaking. One chain slacker than the other",
    )
    yield from _forks(forklift)
    yield from _chains(forklift)
    yield from _guides(forklift)
    say = partial(in_units, forklift.spec.shop)
    yield Task(
        "Hoses",
        "Month",
        "Look, with the pressure off. Never feel for a leak.",
        "Wire showing, a bulge or a weep. Six years old",
        "DIN 20066, from memory",
        ["*.hydraulic_hose"],
    )
    yield Task(
        "Ram and valves",
        "Year",
        "Hold the rated load just off the ground for ten minutes, with the engine stopped. Put a "
        "gauge on the ram's line, and read the relief valve at the top of an empty lift.",
        f"It sinks {say(MOST_SINKING, 'mm')}. The relief valve is over its setting",
        "ISO 3691-1, from memory",
    )


def _forks(forklift: Forklift) -> Iterator[Task]:
    spec, say = forklift.spec, partial(in_units, forklift.spec.shop)
    new = forklift.stock.fork_thickness
    least = math.ceil(10 * (1 - FORK_WEAR) * new - 1e-6) / 10
    thin = f"Under {say(least, 'mm')}; new, it is {say(new, 'mm')}"
    if spec.own_fork_thickness:
        thin = (
            f"Under {1 - FORK_WEAR:.0%} of the shank's thickness, and in any case "
            f"{say(least, 'mm')}"
        )
    yield Task(
        "Forks: wear",
        "Year",
        "Measure each blade's thickness just ahead of its heel.",
        f"{thin}. Renew them as a pair",
        _ISO_5057,
        [_FORKS[spec.forks]],
    )
    yield Task(
        "Forks: shape",
        "Year, and after a blow",
        "Lay a straightedge on each blade and a square in its heel. Compare the tips' heights.",
        f"A bow of {say(FORK_BOW * spec.fork_length, 'mm')}. A heel opened by {HEEL_OPENS}°. Tips "
        f"that differ by {say(TIPS_APART * spec.fork_length, 'mm')}",
        _ISO_5057,
    )
    yield Task(
        "Forks: cracks",
        "Year",
        "Clean the inside of each heel and the hooks, and test them with dye penetrant.",
        "Any crack. A hook that has spread, or a latch that does not hold",
        _ISO_5057,
    )


def _chains(forklift: Forklift) -> Iterator[Task]:
    chain, say = forklift.layout.chain, partial(in_units, forklift.spec.shop)
    new, watch, scrap = (
        say(math.floor(10 * PITCHES * chain.pitch * (1 + share) + 1e-6) / 10, "mm")
        for share in (0, CHAIN_WATCH, CHAIN_SCRAP)
    )
    yield Task(
        "Chains: stretch",
        "3 months",
        f"With the empty forks just off the ground, measure {PITCHES} pitches in several places "
        f"that run over the sheave. New, they are {new}.",
        f"At {watch}, order a pair. At {scrap}, stop. Renew both, with their anchors' pins",
        f"{CHAIN_WATCH:.0%} and {CHAIN_SCRAP:.0%}: FB Chain's guide to leaf chain wear",
        ["chains.leaf_chain.*"],
    )
    yield Task(
        "Chains: damage",
        "3 months",
        "Look at every link and anchor, and measure the height of the plates.",
        "A crack, a turned pin, a stiff or pitted link. Plates under "
        + say(math.ceil(10 * (1 - PLATE_WEAR) * chain.plate_height) / 10, "mm"),
        f"{PLATE_WEAR:.0%}: a chain gauge maker's checklist",
    )


def _guides(forklift: Forklift) -> Iterator[Task]:
    roller, say = forklift.layout.roller, partial(in_units, forklift.spec.shop)
    grown = f"Play that has grown by {say(ROLLER_WEAR, 'mm')} since it was new"
    if roller.bearing:
        play = roller_play(roller.slope)
        grown = f"Play of {say(play + ROLLER_WEAR, 'mm')}: shim it back to {say(play, 'mm')}"
    yield Task(
        "Rollers and rails",
        "Year",
        "Prop the carriage. Try feeler gauges between each roller and the flange that it does not "
        "touch, where the rail is most worn.",
        f"{grown}. A flat, a rough bearing, or a flange that has spread",
        _OWN,
        ["*.stub.*.wheel"] if roller.bearing else ["*.roller.*"],
    )
    yield Task(
        "Wear pads",
        "Year",
        "Try feeler gauges between each pad and its rail, with the other side's pad just as free.",
        f"Play of {say(PAD_PLAY + PAD_WEAR, 'mm')}: shim it back to {say(PAD_PLAY, 'mm')}. Renew "
        f"it when {say(PAD_SHIMS, 'mm')} of shims will not do",
        "Its drawing",
        ["*.wear_pad.*.left", "*.wear_pad.*.right"],
    )
