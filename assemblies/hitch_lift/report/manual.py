"""What the lift's owner is told: how to fit it, work it, keep it and prove it."""

import math
from collections.abc import Iterator
from functools import partial

from assemblies.hitch_lift.report import balance
from assemblies.hitch_lift.report.load_chart import load_chart
from assemblies.hitch_lift.report.notes import LIFT_TIMES, UNHOOKING
from assemblies.hitch_lift.sizing import fuse
from assemblies.hitch_lift.sizing.cases import SIDE_SLOPE
from assemblies.hitch_lift.sizing.design import HitchLift, HydraulicLift, SpringLift
from assemblies.hitch_lift.sizing.linkages import LOWER_LINK, TOP_LINK
from assemblies.hitch_lift.sizing.proof import OVERLOAD, proof_load
from assemblies.hitch_lift.sizing.rules import hitch, hydraulic
from assemblies.hitch_lift.sizing.rules.hydraulic import relief_setting
from assemblies.hitch_lift.sizing.tool import PUBLISHED
from cadparts.design import Check, G, Manual, Task, at_most, in_units, round_up, unrecorded

BUSH_PLAY = 0.01  # of its bore
SPRING_SET = 0.02  # of its free length
_OWN = "This design's own"


def manual(lift: HitchLift) -> Manual:
    with unrecorded():
        return Manual(
            purpose="It raises and lowers a plough or a seeder behind a small tractor, and holds "
            "it at its depth. It is not a crane, a drawbar or a seat.",
            limits=_limits(lift),
            load_charts=[load_chart(lift)],
            fitting=list(_fitting(lift)),
            use=list(_use(lift)),
            parking=list(_parking(lift)),
            faults=_faults(lift),
            tables=[balance.settings(lift)] if isinstance(lift, SpringLift) else [],
            lubrication=list(_lubrication(lift)),
            inspection=list(_inspection(lift)),
            proof_steps=list(_before_proof(lift)),
            proof_ending=list(_after_proof(lift)),
            proof_checks=list(_proof_checks(lift)),
        )


def _limits(lift: HitchLift) -> dict[str, str]:
    spec, say = lift.spec, partial(in_units, lift.spec.shop)
    clamps = math.floor(max(hitch.clamp_allowance(lift), 0))
    drive = (
        {"Relief valve": f"{say(relief_setting(lift), 'bar')}, and no more"}
        if isinstance(lift, HydraulicLift)
        else {
            "Lightest implement": say(spec.lightest, "kg"),
            "Force at the "
            "lever": f"Up to {say(spec.operator_force, 'N')}, if it is set and greased",
        }
    )
    return {
        "Heaviest implement": f"{say(spec.implement_mass, 'kg')}, with its centre "
        f"{say(spec.centre_behind, 'mm')} behind the lower pins, and {say(clamps, 'kg')} of clamps",
        **drive,
        "Tool's point": f"{say(spec.point_behind, 'mm')} behind the lower pins and "
        f"{say(spec.point_below, 'mm')} below them",
        "Travel of that point": f"From {say(spec.working_depth, 'mm')} deep to "
        f"{say(spec.transport_clearance, 'mm')} clear",
        "Ploughing": f"{say(spec.working_width, 'mm')} wide, at {say(spec.forward_speed, 'km/h')}",
        "Tractor's pull": f"At most {say(spec.traction_limit, 'N')}",
        "Side slope": f"The lift bears {SIDE_SLOPE}°. Your tractor may overturn on less",
        "Design life": f"{spec.cycles:,.0f} furrows. Then have an engineer examine its welds",
    }


def _fitting(lift: HitchLift) -> Iterator[str]:
    say, at = partial(in_units, lift.spec.shop), lift.layout
    yield (
        "Have both side plates fixed to the tractor's chassis all along their front edges, with "
        f"the lower pivots {say(round(-at.ground_z), 'mm')} above the ground. That joint is not "
        "designed here: an engineer must design it for the reactions in the report."
    )
    yield (
        f"Put it together as the drawings say. Set the top link to {say(TOP_LINK, 'mm')} between "
        "pins, and lock it. See that every pin has its clip, and that the shear pin is in."
    )
    if isinstance(lift, HydraulicLift):
        yield (
            "Fill the tank. With a gauge in the line, set the relief valve to "
            f"{say(relief_setting(lift), 'bar')} and the port relief to "
            f"{say(lift.layout.cylinder.rating, 'bar')}. Work it up and down until it moves "
            "smoothly."
        )
    yield "A new or mended lift must now pass the proof test at the end of this manual."
    if isinstance(lift, SpringLift):
        yield f"Back up to the implement on its stand. {UNHOOKING}"
    yield (
        "Stop the engine. Clamp the implement to the tool bar, close on each side of the mast, "
        "with the clamps bearing on the bar's corners and the point on the centre line."
    )
    yield (
        "Set the balance for its mass from the table, before you touch the trigger."
        if isinstance(lift, SpringLift)
        else f"Set the restrictor so that it takes {LIFT_TIMES[0]} s or more to come down."
    )
    yield "Raise it, and try the steering. Add weights at the front if that is light."


def _use(lift: HitchLift) -> Iterator[str]:
    yield "Make the daily inspection. Let nobody stand at the hitch, or ride on the implement."
    if isinstance(lift, HydraulicLift):
        yield (
            "To set the depth, raise and prop the implement and stop the engine. Move the two nuts "
            "on the depth screw, and lock them together."
        )
        yield "Lower it until the nuts bear, as you move off. At the row's end, raise it right up."
    else:
        yield (
            "Stop the tractor. Take the load on the lever, squeeze the trigger, and move the lever "
            "to the hole for your depth. Keep your head and knees out of its arc."
        )
        yield (
            "Let go of the trigger, and feel that the latch is home before you let go of the lever."
        )
    yield (
        "Always lift the tool clear before you turn or reverse. Carry it fully raised, and slowly."
    )
    yield (
        "If a stone breaks the shear pin, stop. Lower the tool, put the brake on and stop the "
        "engine. Drive out the pieces, and swing the mast back until the holes meet. Fit a new pin "
        "from the spares, and bend its ends over."
    )


def _parking(lift: HitchLift) -> Iterator[str]:
    yield "Lower or prop the implement whenever you leave the tractor."
    if isinstance(lift, SpringLift):
        yield (
            "To take it off, raise and latch the lever, and put a stand under it. Leave the latch "
            "in until another is hung and balanced: with no load, the springs throw the lever."
        )
    else:
        yield "To take it off, lower it on to firm ground, and prop it so that it cannot topple."
    yield "For the winter, wash off the soil, grease it, and oil the bare rods and threads."


def _faults(lift: HitchLift) -> dict[str, str]:
    pin = {
        "Shear pins break in ordinary work": "Plough less deep or more slowly, and see that the "
        "implement is on the chart and that the pin is of the right bar. Never fit a stronger one."
    }
    if isinstance(lift, HydraulicLift):
        return pin | {
            "It will not lift": "Look at the oil level and the pump's drive, and weigh the "
            "implement. Never screw in the relief valve to lift more.",
            "It sinks with the valve "
            "centred": "A little is usual. If it is quick, look for a leak, "
            "or for dirt in the port relief.",
        }
    return pin | {
        "The latch will not draw": "The balance is wrong, or you have not taken the load. Raise "
        "the tool with a jack if you must. Never drive the latch out.",
        "The lever is heavy both ways": "Grease the rockshaft. In a frost the damper is stiff.",
        "The lever is heavy one way": "Weigh the implement again, and set the balance.",
    }


def _lubrication(lift: HitchLift) -> Iterator[Task]:
    yield Task(
        "Rockshaft's bushes",
        "Day of work",
        "Pump in lithium grease NLGI 2 until it shows at both ends of the bush.",
        parts=["*.grease_nipple"],
    )
    if isinstance(lift, HydraulicLift):
        yield Task("Pins and threads", "Week", "Oil each pin, the depth screw and the top link.")
        yield Task(
            "Hydraulic oil",
            "Day; change it each year",
            "Look at the level with the tool down. Wash the strainer when you change the oil.",
            parts=["*.hydraulic_oil"],
        )
        return
    yield Task(
        "Latch and balance screws",
        "Week",
        "Oil them, and each pin of the links. Leave the couplers' lined bushes dry.",
        parts=["latch.pin", "*.adjusting_screw.left", "*.adjusting_screw.right"],
    )
    yield Task("Damper", "Day", "Look at the level in its reservoir.", parts=["*.damper_oil"])


def _inspection(lift: HitchLift) -> Iterator[Task]:
    say = partial(in_units, lift.spec.shop)
    yield Task(
        "All round",
        "Day",
        "Look at the clips, the implement's clamps, the guards and the fixing to the tractor.",
        "Anything missing, loose, cracked or leaking",
    )
    yield Task(
        "Shear pin",
        "Day; draw it each month",
        f"It must be of Ø{say(lift.fuse.diameter, 'mm')} hot-rolled bar, and fill its holes.",
        "Any step or nick. Holes that have gone oval",
        "It only just holds at work, by the report's check fuse.holds",
        ["tool_frame.shear_pin"],
    )
    yield Task(
        "Rockshaft's bushes",
        "Year",
        "With the implement off, lever each end of the shaft against a dial gauge.",
        f"A play of {say(round(BUSH_PLAY * lift.layout.journal, 1), 'mm')}",
        f"{BUSH_PLAY:.0%} of the bore, from memory",
        ["chassis.*bush.left", "chassis.*bush.right"],
    )
    if isinstance(lift, HydraulicLift):
        yield Task(
            "Hoses",
            "Month",
            "Look, with the tool down. Never feel for a leak.",
            "Wire showing, a bulge or a weep. Six years old",
            "DIN 20066, from memory",
            ["*.hydraulic_hose"],
        )
        yield Task(
            "Depth screw", "Year", "Run the nuts along it.", "A bend, or sharp threads", _OWN
        )
        return
    free = lift.layout.spring.free_length
    yield Task(
        "Springs",
        "Month; measure each year",
        "Look at the hooks and the cables inside. Unhook the springs as the Hazards say, and "
        f"measure inside their hooks. New, they are {say(round(free), 'mm')}.",
        "A nick, rust pits or an opened hook. Longer than "
        f"{say(round(free * (1 + SPRING_SET)), 'mm')}",
        _OWN,
        ["springs.*"],
    )
    yield Task(
        "Latch",
        "Month",
        "With the tool raised and propped, look at its head and at the quadrant's holes.",
        "A rounded head that no longer hooks, or a latch that does not snap home",
        _OWN,
        ["latch.pin"],
    )
    yield Task(
        "Damper and buffers",
        "Day",
        "With a balanced implement on, move the lever briskly: it must resist, both ways.",
        "Any free travel. A split buffer",
        "They stop a lever that is let go, by the report's check lever.runaway",
    )


def _tipping_moment(lift: HitchLift) -> float:
    """Of the proof load and the hitch, about the lower pivots, in N·m."""
    load = proof_load(lift.spec)
    hitch_own = PUBLISHED.at_lower_pins * LOWER_LINK
    return G * (load.mass * (LOWER_LINK + load.centre[0]) + hitch_own) / 1000


def _proof_checks(lift: HitchLift) -> Iterator[Check]:
    pin = lift.fuse
    force = abs(fuse.trip_moment(0, proof_load(lift.spec).weight)) / pin.tail
    holds = fuse.breaking_forces(pin.diameter)[0] / fuse.HOLDS
    yield at_most("proof.shear_pin", "On the shear pin", round(force), round(holds), "N", "Static.")


def _before_proof(lift: HitchLift) -> Iterator[str]:
    say, load = partial(in_units, lift.spec.shop), proof_load(lift.spec)
    turning = _tipping_moment(lift)
    yield (
        f"The load is {OVERLOAD:g} times the heaviest implement. It tries the lifting parts. It is "
        "far less than a stone's blow, which no test here tries."
    )
    yield (
        "Your tractor's strength and stability are not known, so do not rely on them. On level "
        "concrete, put a firm stand under each side plate, below its pivot. The load will try to "
        f"tip the tractor back over those with {say(round_up(turning, 10), 'N*m')}, which its "
        f"fixing must bear. Chain its front down, at least {say(1, 'm')} ahead of them, to an "
        f"anchor that holds {say(round_up(2 * turning / G, 50), 'kg')}."
    )
    if isinstance(lift, HydraulicLift):
        laden = lift.carrying(load.mass, load.centre[0])
        needed = hydraulic.pressure_for(laden, hydraulic.lifting_force(laden))
        relief = relief_setting(lift)
        lifts = "would lift this load" if needed <= relief else "will not lift this load fully"
        yield (
            f"The relief valve, at {say(relief, 'bar')}, {lifts}: it takes "
            f"{say(round(needed), 'bar')}. Do not lift it. Set the depth nuts so that they hold "
            "the lower links level, and lower the bare bar on to them. Stop the engine, and tie "
            "the valve at lower, so that no oil carries the load."
        )
    else:
        yield (
            "Test it before the springs are hooked on, or unhook them as the Hazards say. With a "
            "jack under the bar, latch the lever in the lowest hole, where the links are level. "
            "Take the jack away. Nobody may touch the trigger, or stand in the lever's arc "
            "until the load is off."
        )


def _after_proof(lift: HitchLift) -> Iterator[str]:
    heaviest = in_units(lift.spec.shop, lift.spec.implement_mass, "kg")
    if isinstance(lift, HydraulicLift):
        yield (
            f"Untie the valve. With the front still chained down, lift an implement of up to "
            f"{heaviest} right up, and lower it. It must stop wherever the lever is let go."
        )
    else:
        yield (
            "Jack up the bar, latch the lever at the top, and hook on the springs. With the front "
            f"still chained down, hang and balance an implement of up to {heaviest}. Work it "
            "through every hole. Only this tries the springs and their anchors."
        )
