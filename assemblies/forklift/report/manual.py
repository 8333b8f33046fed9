"""What the forklift's owner is told: how to fit it, work it and prove it."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

from assemblies.forklift.report import hydraulics, upkeep
from assemblies.forklift.report.load_chart import load_charts
from assemblies.forklift.sizing import proof
from assemblies.forklift.sizing.design import OFF_CENTRE, SLING_ANGLE, TRAVEL_LIFT, Forklift
from assemblies.forklift.sizing.fork_loads import PROOF_LOAD
from assemblies.forklift.sizing.layout import STAND_TRAVEL
from assemblies.forklift.sizing.rules import lift, tractor
from cadparts.design import Manual, Rule, in_units, round_up, unrecorded

CARRYING_HEIGHT = 150  # of the forks


def manual(forklift: Forklift, rules: Sequence[Rule[Forklift]]) -> Manual:
    with unrecorded():
        mass = proof.proof_load(forklift)
        return Manual(
            purpose="It lifts and carries pallets behind a tractor, on firm, level ground. It is "
            "not for lifting people, for slung loads, or for pushing or levering.",
            limits=_limits(forklift),
            load_charts=load_charts(forklift, rules),
            fitting=list(_fitting(forklift)),
            use=list(_use(forklift)),
            parking=list(_parking(forklift)),
            faults=_faults(forklift),
            lubrication=list(upkeep.lubrication(forklift)),
            inspection=list(upkeep.inspection(forklift)),
            spares=["*hitch_pin*.clip", "*.chain_anchor.left"],
            proof_steps=list(_before_proof(forklift, mass)),
            proof_ending=list(_after_proof(forklift)),
            proof_checks=list(proof.checks(forklift, mass)),
        )


def _limits(forklift: Forklift) -> dict[str, str]:
    at, spec, say = forklift.layout, forklift.spec, partial(in_units, forklift.spec.shop)
    rear = tractor.axle_loads(forklift, forklift.tilted).rear_axle_mass
    carried = max(forklift.upright.hitch_load, forklift.tilted.hitch_load)
    door, top = (round_up(at.greatest_height(each), 10) for each in (TRAVEL_LIFT, at.stroke))
    return {
        "Rated load": f"{say(spec.capacity, 'kg')}, at {say(spec.load_centre, 'mm')} from the "
        f"shanks and up to {say(OFF_CENTRE, 'mm')} to one side",
        "Lift": f"{say(spec.lift_height, 'mm')} to the top of the blades",
        "Tilt": f"{at.tilt_forward:.3g}° forward, {at.tilt_back:.3g}° back",
        "Forks": f"{say(spec.fork_length, 'mm')} long, and {say(spec.fork_spread_min, 'mm')} to "
        f"{say(spec.fork_spread_max, 'mm')} between centres",
        "Height, at working hitch height": f"{say(math.ceil(at.closed_height), 'mm')} parked. At "
        f"any tilt, allow {say(door, 'mm')} with the forks raised by up to "
        f"{say(2 * TRAVEL_LIFT, 'mm')}, and {say(top, 'mm')} at full lift. A tall load or a raised "
        "hitch needs more",
        "Ground": f"Firm and level. It is checked on a side slope of {spec.side_slope:g}°, but "
        "only standing still",
        "Tractor": f"Category {spec.hitch_category} hitch. At least {say(spec.tractor_mass, 'kg')} "
        f"unladen, with {spec.front_share:.0%} on its front axle, a wheelbase of "
        f"{say(spec.wheelbase, 'mm')} and a rear track of {say(spec.track, 'mm')}. Its centre of "
        f"mass at most {say(spec.cg_height, 'mm')} up, and its lower pins at most "
        f"{say(spec.hitch_overhang, 'mm')} behind the axle",
        "Front ballast": say(forklift.stock.front_ballast, "kg"),
        "The tractor must be rated for": f"{say(math.ceil(rear), 'kg')} on its rear axle and "
        f"tyres, {say(math.ceil(carried), 'kg')} on its lower links, and a pull of "
        f"{say(forklift.tilted.link_pull / 1000, 'kN')} on its top-link bracket",
        "Oil supply": f"{say(spec.flow, 'l/min')}, at no more than {say(spec.pressure, 'bar')}",
        "Port relief of the lift ram": f"{say(lift.port_relief(forklift), 'bar')}, and no more",
        "Design life": f"{spec.cycles:,.0f} lifts of the rated load. Then have an engineer "
        "examine its welds",
    }


def _fitting(forklift: Forklift) -> Iterator[str]:
    at, say = forklift.layout, partial(in_units, forklift.spec.shop)
    ballast = forklift.stock.front_ballast
    yield (
        "Compare your tractor with the Limits. It needs an overhead guard. "
        + (f"Fit {say(ballast, 'kg')} of weights ahead of its front axle. " if ballast else "")
        + "Set its hitch to position control, never to draft control."
    )
    yield (
        "Reverse squarely up to the parked forklift, with nobody between. Put the brake on, and "
        "stop the engine."
    )
    yield (
        f"Pin the lower links with the Ø{say(at.hitch.lower_pin, 'mm')} pins, and fit both linch "
        "pins. Tighten the check chains or stabilisers so that it cannot sway."
    )
    shortest, longest = round(at.tilt_closed), round(at.tilt_closed + at.tilt_stroke)
    lengths = f"{say(shortest, 'mm')} to {say(longest, 'mm')} between pins"
    if at.has_tilt_cylinder:
        yield (
            f"Pin the tilt cylinder in place of the top link. It runs from {lengths}: choose the "
            "tractor's hole that stands the mast upright near the middle of that."
        )
        yield (
            "Wipe the couplers, and plug both into one remote outlet, pressure to the valve's "
            "inlet. The valve is only parked on the mast: never work it there. Unbolt its bracket, "
            "and fix that on the tractor, where you work it from the seat and cannot reach the "
            "mast."
        )
    else:
        yield f"Fit the top link, set the mast upright, and lock its nut. Keep it within {lengths}."
        yield (
            "Wipe the couplers. Plug the ram's hose into a single-acting outlet, and the relief "
            "valve's hose into a free return to the tank. Never work it without that return."
        )
    yield (
        f"Take its weight on the hitch. Raise both legs by {say(STAND_TRAVEL, 'mm')}, and pin "
        f"them. The working height is with the lower pins {say(at.lower_pin_z, 'mm')} above the "
        "ground: set the hitch's stop there."
    )
    yield (
        "With no load, raise the hitch, the forks and the tilt slowly to each end. See that the "
        "mast clears the cab and the tyres, and that no hose is pulled or pinched."
    )
    yield "A new or mended forklift must now pass the proof test at the end of this manual."


def _use(forklift: Forklift) -> Iterator[str]:
    say, tilts = partial(in_units, forklift.spec.shop), forklift.layout.has_tilt_cylinder
    yield "Make the daily inspection. Know the load's mass and centre, and find it on the chart."
    yield (
        "With the forks low and the engine stopped, lift each latch and slide the forks as wide as "
        "the pallet takes, equally from the middle. See that both latches drop into a notch."
    )
    yield "Send everybody away. Reverse in squarely, until the pallet touches both shanks."
    back = "tilt the mast back" if tilts else "see that the load sits firmly"
    yield (
        f"Lift it {say(CARRYING_HEIGHT, 'mm')}, and {back}. Travel like that, at a walk, and turn "
        "gently. If the steering goes light, lower the load at once."
    )
    yield (
        "To stack, stop on the level with the brake on. Look up for wires and beams. Lift with the "
        "ram and not with the hitch, creep in, and lower until the pallet is down."
    )
    if tilts:
        yield "Tilt a raised load forward only when it is over its stack."
    else:
        yield "Change the tilt only with the forks empty and on the ground, and lock the nut again."
    yield (
        "Stop lowering as soon as the forks are free, or the chains go slack. Lower before you "
        "drive."
    )


def _parking(forklift: Forklift) -> Iterator[str]:
    yield "Whenever you leave the seat, put the forks on the ground and stop the engine."
    yield (
        "To unhitch, choose firm, level ground. Pin both legs down, stand the mast upright, and "
        "lower it until the legs and the blades all bear."
    )
    valve = "Bolt the valve's bracket back on the mast. " * forklift.layout.has_tilt_cylinder
    yield (
        "Stop the engine, and work the levers to let off the pressure. Uncouple and cap the hoses. "
        f"{valve}Free the top link, and then the lower links."
    )
    yield (
        f"Hoist it only unladen, by both eyes, with the sling within {SLING_ANGLE}° of upright. "
        "Store it under a roof, with its chains oiled, where no child can climb on it."
    )


def _faults(forklift: Forklift) -> dict[str, str]:
    needed = round(float(hydraulics.figures(forklift)["lift_pressure"][0]))
    say = partial(in_units, forklift.spec.shop)
    return {
        "It will not lift the load": "Weigh the load. Put a gauge on the ram's line: the rated "
        f"load takes about {say(needed, 'bar')}. Never screw in the relief valve to lift more.",
        "The forks sink by themselves": "Lower the load. Look for a leak at the ram's gland and "
        "the hoses. If there is none, the valve's spool or the relief valve is passing.",
        "The forks will not come down": "Keep out from under them. If the chains are slack, they "
        "are caught: lift until both are tight. If not, the hose-burst valve has shut: look for a "
        "burst hose, and only if there is none lift a little, and lower more slowly.",
        "The carriage leans or judders": "Set both chains equally tight. Clean the rails, and look "
        "for a seized roller or a worn pad.",
    }


def _before_proof(forklift: Forklift, mass: float) -> Iterator[str]:
    spec, say = forklift.spec, partial(in_units, forklift.spec.shop)
    share = f"The load is {mass / spec.capacity:.2f} times the rating."
    if mass < proof.wanted(forklift):
        share += (
            f" It should be {proof.OVERLOAD:g} times, but the tractor's ratings or the ram's "
            "pressure do not allow that, so this test proves less."
        )
    forks = (
        f" Each fork must first have passed its own test, with "
        f"{say(PROOF_LOAD * spec.capacity / 2, 'kg')} at {say(spec.load_centre, 'mm')}, off the "
        "forklift. Never put that load on the mast."
    )
    yield share + forks * (spec.forks != "bought")
    laden, ballast = proof.loads(forklift, mass), proof.ballast(forklift, mass)
    rear = tractor.axle_loads(forklift, laden, ballast).rear_axle_mass
    weights = f"with {say(ballast, 'kg')} of front ballast" if ballast else "which needs no ballast"
    yield (
        f"Hitch it to the tractor under Limits, {weights}, on level concrete. Put the brake on and "
        f"chock the wheels. The rear axle will carry {say(math.ceil(rear), 'kg')}, and the lower "
        f"links {say(math.ceil(laden.hitch_load), 'kg')}. If your tractor or its tyres are not "
        "rated for those, do not go on: use one that is. Do not drive with the test load."
    )
    held, relief = proof.ram_pressure(forklift, mass), lift.port_relief(forklift)
    needed = held / lift.EFFICIENCY
    lifts = "may just lift" if needed <= relief else "will not lift"
    yield (
        f"This load takes {say(round(held, 1), 'bar')} to hold, and about "
        f"{say(round(needed), 'bar')} to lift against friction. The port relief, at "
        f"{say(relief, 'bar')}, {lifts} it, and may let it sink. Leave its setting alone. For the "
        "test, with the forks down and the pressure off, fit a ball valve rated for "
        f"{say(spec.pressure, 'bar')} or more in the ram's hose."
    )
    yield (
        f"Stand the mast upright at its working height, with the legs up. Raise the forks "
        f"{say(2 * proof.STROKE, 'mm')} with only the deck on them, shut the ball valve, and stop "
        "the engine. If the tyres sink so far that the load lands, put the rear axle on stands."
    )


def _after_proof(forklift: Forklift) -> Iterator[str]:
    say, spec = partial(in_units, forklift.spec.shop), forklift.spec
    yield (
        "Open the ball valve, lower the forks, and TAKE THE VALVE OUT: left in, it could shut the "
        "ram off from its port relief."
    )
    yield (
        f"Strap the rated load of {say(spec.capacity, 'kg')} to the forks. From the seat, under "
        "the overhead guard and with nobody near, lift it slowly to full height with the mast "
        "upright, and lower it. It must stop and hold wherever the lever is let go."
    )
