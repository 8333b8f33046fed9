"""What the suspension's owner is told: how to fit it, drive with it and keep it."""

import math
from collections.abc import Iterator
from functools import partial

from assemblies.suspension.sizing.design import Suspension
from assemblies.suspension.sizing.lock import LEAST_GAP
from cadparts.design import Manual, Task, in_units

SAG = 0.1  # of a spring's preload, that it may lose
_OWN = "This design's own"


def manual(design: Suspension) -> Manual:
    return Manual(
        purpose="It centres and damps the rocking of a tractor's front axle. It gives no vertical "
        "ride, does not make the tractor safe on a slope, and is not for use with a front loader.",
        limits=_limits(design),
        fitting=list(_fitting(design)),
        use=[
            "Make the daily inspection. Keep the roll-over frame up, and wear the belt.",
            "Keep everyone away from the front axle while the tractor moves or is jacked.",
            f"Cross no slope steeper than {design.spec.side_slope:g}°. Turn slowly, and never "
            "uphill at speed.",
            "Slow to a walk where you feel the axle meet its stops, and for ditches and kerbs.",
            "After a hard blow, stop. Look at the welds, the chocks and the buffers.",
        ],
        parking=[
            "Park on the level, so that neither spring stays squeezed.",
            "Wash the soil out of the springs and from between the saddle and the frame. Then "
            "grease it, to drive out the water.",
        ],
        faults={
            "The front knocks": "A buffer is split, a bush is worn, or a clamp is loose. Stop "
            "until you know which.",
            "The body goes on rocking": "A damper has failed. Renew both.",
            "It steers to one side": "See whether the axle has moved in its clamps, or a chock is "
            "cracked.",
            "A tyre is scuffed on its inner side": "Set the lock stops again, and look for a "
            "larger tyre than the Limits allow.",
        },
        lubrication=[
            Task(
                "Pivot bushes",
                "Day, or 10 h",
                "Pump in lithium grease NLGI 2 until it shows at the thrust washers.",
                parts=["axle.*.grease_nipple"],
            ),
            Task(
                "Struts' eyes",
                "Week, or 50 h",
                "Pump in the same grease until it shows at both sides of the eye.",
                parts=["*strut*.grease_nipple"],
            ),
            Task(
                "Guide rods",
                "Week, or 50 h",
                "With the axle blocked, brush grease on each rod between the coils. Use a long "
                "brush: never put fingers in a spring.",
                parts=["*.guide_bush"],
            ),
        ],
        inspection=list(_inspection(design)),
        spares=["frame.pivot_pin"],
    )


def _limits(design: Suspension) -> dict[str, str]:
    spec, say = design.spec, partial(in_units, design.spec.shop)
    return {
        "Tractor": f"At most {say(spec.tractor_mass, 'kg')} as it works, with this kit and its "
        f"ballast, and its centre of mass at most {say(spec.cg_height, 'mm')} up",
        "On the front axle": f"At most {say(round(spec.tractor_mass * spec.front_share), 'kg')}",
        "Front tyres": f"At most {say(spec.tyre_diameter, 'mm')} by {say(spec.tyre_width, 'mm')}, "
        f"on a track of {say(spec.track, 'mm')}",
        "Oscillation": f"{spec.oscillation:g}° each way",
        "Steering lock": f"At most {spec.steering_angle:g}°",
        "Side slope": f"At most {spec.side_slope:g}°. Standing still, it tips at "
        f"{design.tipping.upright:.1f}°, or at {design.tipping.rolled:.1f}° once on its stop",
        "Braking": f"At most {spec.braking:g} g",
        "Design life": f"{spec.cycles:,.0f} swings. Then have an engineer examine its welds",
    }


def _fitting(design: Suspension) -> Iterator[str]:
    spec, say = design.spec, partial(in_units, design.spec.shop)
    yield (
        "This is work for a workshop, with a hoist and a spring compressor for "
        f"{say(math.ceil(design.peak_force / 1000), 'kN')}. Follow the order of assembly on the "
        "drawings: these steps are only its outline."
    )
    yield (
        f"Weigh the tractor's axles, and compare them with the Limits. The chassis must be "
        f"{say(spec.chassis_width, 'mm')} wide, and the axle {say(spec.axle_beam, 'mm')} square. "
        "Have an engineer agree to the holes in the chassis."
    )
    yield (
        "Stand the tractor on firm supports, never on a jack. Mark the axle's centre line on the "
        "chassis. Take off the axle, and bolt on the frame with its middle holes on that line."
    )
    yield (
        "Clamp the saddle to the middle of the axle, on clean, unpainted faces. Tighten its bolts "
        "evenly to their torque: only that keeps the axle from sliding."
    )
    yield "Raise the axle into the frame. Fit the pivot pin, with its thrust washers and both caps."
    yield (
        "Fit each strut with its side of the axle hanging and blocked, and its spring in the "
        f"compressor. Level, each pushes with {say(round(design.preload / 1000, 1), 'kN')}, and "
        f"squeezed with up to {say(round(design.peak_force / 1000, 1), 'kN')}. Fit the dampers, "
        "and grease every nipple."
    )
    yield (
        f"Set the lock stops to {spec.steering_angle:g}° or less. Jack each wheel up to its stop, "
        f"at full lock both ways: the tyres must clear everything by {say(LEAST_GAP, 'mm')}, and "
        "no rod, hose or shaft may be strained."
    )
    yield (
        "Drive it at a walk, and try the steering and brakes. After a day, tighten every bolt "
        "again."
    )


def _inspection(design: Suspension) -> Iterator[Task]:
    at, say = design.layout, partial(in_units, design.spec.shop)
    yield Task(
        "All round",
        "Day",
        "Look at both caps of the pivot pin, the struts' split pins, the springs and the tyres.",
        "Anything missing, loose, cracked or rubbing",
    )
    yield Task(
        "Clamp and chassis bolts",
        "Month, or 100 h",
        "Try each with a torque wrench. Look for rust dust or bright metal beside the saddle.",
        "A bolt that turns at its torque twice running. Any sign that the axle has slid",
        "Their preload holds the axle: check clamp.slip",
    )
    yield Task(
        "Buffers",
        "Month, or 100 h",
        "Look between the coils, with the axle blocked. New, each stands "
        f"{say(at.buffer_squeeze, 'mm')} proud of its tube.",
        f"A split, or less than {say(round(0.8 * at.buffer_squeeze, 1), 'mm')} proud",
        f"{_OWN}, for check buffer.energy",
        ["*.buffer"],
    )
    shortest = max(math.ceil(at.free_length - SAG * at.level_deflection), at.least_free_length)
    yield Task(
        "Springs",
        "Year; measure when out",
        f"Look for pits and for coils that have touched. New, each is "
        f"{say(round(at.free_length), 'mm')} long when free.",
        f"A crack or deep pits. Shorter than {say(shortest, 'mm')}. Renew them as a pair",
        f"{_OWN}: before it is loose at full droop, or has lost {SAG:.0%} of its preload",
        ["*.coil_spring"],
    )
    yield Task(
        "Dampers",
        "Year",
        "Unbolt one end, and work each by hand.",
        "Running oil, free travel, or a split eye",
        _OWN,
        ["*_damper.barrel"],
    )
