"""What can happen to a tractor with the kit on, and what answers it."""

from functools import partial

from assemblies.suspension.sizing.design import Suspension
from cadparts.design import Hazard, in_units


def hazards(design: Suspension) -> list[Hazard]:
    say = partial(in_units, design.spec.shop)
    spec, tipping = design.spec, design.tipping
    return [
        Hazard(
            "The tractor overturns on a side slope.",
            f"Drive across no more than {spec.side_slope:g}°, and turn slowly. It tips at "
            f"{tipping.upright:.1f}° at rest. Keep the roll-over frame, and wear the belt.",
            ["tipping.upright"],
        ),
        Hazard(
            "A bump throws the body on to its stop, and it goes on over.",
            f"The stop holds it on up to {tipping.rolled:.1f}°, but only if it arrives slowly. "
            "Less oscillation raises that angle.",
            ["tipping.rolled"],
        ),
        Hazard(
            "Hard braking bends the pivot pin, or lifts the rear wheels.",
            f"The kit is sized for {spec.braking:g} g, straight ahead and at full lock.",
            ["pivot.braking", "braking.rear"],
        ),
        Hazard(
            "A wheel strikes a kerb, and slews the axle.",
            "Chocks keep the axle square. Afterwards, see that they are tight and uncracked.",
            ["pivot.accident", "weld.chock", "chassis.shear"],
        ),
        Hazard(
            "The axle slams on to its stop.",
            f"A buffer stops its swing at up to {spec.stop_speed:g} m/s, and the steel stop behind "
            "it carries the tractor. Drive at a walk where the axle meets its stops. Renew a "
            "buffer that is split or no longer stands proud of its tube.",
            ["buffer.energy", "strut.stop", "strut.pin", "frame.knee_peak"],
        ),
        Hazard(
            "A steered tyre rubs on the kit, and bursts or jams the steering.",
            f"Set the axle's lock stops to {spec.steering_angle:g}° or less. Fit no larger tyres, "
            "chains or mudguards without checking again.",
            ["steering.frame", "steering.struts", "geometry.tyre_to_kit"],
        ),
        Hazard(
            "The axle slides in its clamps, or the frame works loose.",
            "Tighten the bolts to their torque. Check it after the first day, and at each service.",
            ["clamp.slip", "clamp.separation", "chassis.separation"],
        ),
        Hazard(
            "The pivot pin walks out, and the axle comes away.",
            "A bolted cap holds each end, and both are needed. Check their bolts at each greasing.",
        ),
        Hazard(
            "A spring breaks.",
            "The guide keeps its pieces in place, and the pivot still carries the tractor.",
            ["spring.fatigue", "strut.overlap"],
        ),
        Hazard(
            f"A strut flies apart as a pin is drawn: its spring pushes with up to "
            f"{say(round(design.peak_force / 1000, 1), 'kN')}.",
            "No guard prevents this. Block the axle with that side hanging, where the spring is "
            "nearly free, and hold the spring in a compressor until the pin turns by hand.",
        ),
        Hazard(
            "A hand is crushed in a spring, or between the saddle and the frame.",
            "They are unguarded. Keep everyone clear while the tractor moves or is jacked, and "
            "block the axle before working on it.",
        ),
        Hazard(
            "The frame or the axle falls while it is fitted.",
            "Sling each from a hoist, and stand the tractor on firm supports, never on a jack.",
        ),
    ]
