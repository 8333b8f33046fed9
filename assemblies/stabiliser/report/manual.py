"""What the stabiliser's owner is told: how to fit it, work it and keep it."""

import math
from collections.abc import Iterator
from functools import partial

from assemblies.stabiliser.report.sketch import SKETCH
from assemblies.stabiliser.sizing.controller import BACK_OUT_TIME, LEAN_LIMIT
from assemblies.stabiliser.sizing.design import Stabiliser
from assemblies.stabiliser.sizing.simulation import STOPPING_TIME
from cadparts.design import Manual, Task, in_units

CHAIN_STRETCH = 0.015
PITCHES = 10  # that are measured
_OWN = "This design's own"


def manual(machine: Stabiliser) -> Manual:
    return Manual(
        purpose="It keeps a two-wheel tractor upright as it works along the contour of a slope. It "
        "does not stop it sliding, and it is not for a trailer or a rider.",
        limits=_limits(machine),
        fitting=list(_fitting(machine)),
        use=list(_use(machine)),
        parking=[
            "Park on the level, in gear. If you must stop on the slope, leave it along the "
            "contour.",
            "Stop the engine, turn off the main switch, and take out the key.",
            "For the winter, stand it on blocks, grease the cylinders' bare rods, and keep the "
            "battery charged.",
        ],
        faults=_faults(machine),
        lubrication=list(_lubrication()),
        inspection=list(_inspection(machine)),
        spares=["subframe.fuse", "subframe.run_relay", "subframe.battery", "*.warning_plate"],
    )


def _limits(machine: Stabiliser) -> dict[str, str]:
    spec, say = machine.spec, partial(in_units, machine.spec.shop)
    wheels = "steel cage wheels" if spec.wheels == "cage" else "tyres"
    clutch = (
        f"Gives way at {say(round(machine.slip_torque), 'N*m')} at the axle, in low gear, which is "
        f"about {say(round(machine.clutch_torque, 1), 'N*m')} at the clutch"
    )
    return {
        "Tractor": f"{say(spec.tractor_mass, 'kg')} without this kit, and at most "
        f"{say(spec.engine_power, 'kW')}",
        "Wheels": f"{wheels.capitalize()} of {say(spec.tyre_diameter, 'mm')}, on a track of "
        f"{say(spec.track, 'mm')}",
        "Side slope": f"At most {spec.max_slope:g}°, along the contour, on dry, firm ground with a "
        f"grip of {spec.ground_friction:g}",
        "Headland": f"At most {machine.headland_slope:g}°. Take {machine.stock.turn_time:g} s or "
        "more to turn",
        "Speed": f"Low gear only: {spec.axle_speed:g} rpm at the axle",
        "It stops the engine "
        "at": f"{LEAN_LIMIT}° of lean, or {machine.loop.pitch_limit:g}° of pitch",
        "Relief valve": f"{say(machine.stock.relief, 'bar')}, and no more",
        **({"Slip clutch": clutch} if machine.needs_clutch else {}),
        "Design life": f"{spec.cycles:,.0f} passes along a row. Then have an engineer examine it",
    }


def _fitting(machine: Stabiliser) -> Iterator[str]:
    at, say = machine.layout, partial(in_units, machine.spec.shop)
    yield (
        "This is work for a workshop. Follow the order of assembly on the drawings: these steps "
        "are only its outline. Stand the tractor on firm blocks, and take off its wheels."
    )
    yield (
        f"Bolt a side frame to each axle flange, on its {machine.spec.flange_studs} {at.stud.name} "
        "studs. Shim the splice until both lie flat. Fit the tail wheel, the arms and the wheels."
    )
    yield "Fill both chain cases and the tank. Fit the cylinders, the pump and every guard."
    yield (
        "Bleed the line between the cylinders' cap ends, and fill it until their two lengths add "
        f"up to {say(2 * at.mid_length, 'mm')}. Set the valves as under Settings."
    )
    if machine.needs_clutch:
        yield (
            "Set the slip clutch to the torque that the Limits give at the clutch, with a lever "
            "and a spring balance on its own hub. Never set it from a wheel: a differential would "
            "halve the reading."
        )
    yield f"Wire it as the diagrams show. Load {SKETCH}, and calibrate it on level ground."
    yield (
        "Still on blocks, tip the sensor to each side: the lower side's wheel must go down. Try "
        "both tilt cut-outs, the emergency stop and the hold-to-run lever."
    )
    yield "Fix the warning plate where you see it from the handles. Try it first on a gentle slope."


def _use(machine: Stabiliser) -> Iterator[str]:
    spec = machine.spec
    yield (
        "Walk the field first. Measure its slope, and look for holes, stones and wet patches. To "
        "find the grip, drag the machine sideways on the level with a spring balance: the pull "
        f"must be at least {spec.ground_friction:g} of its whole weight."
    )
    yield "Make the daily inspection on the level. Send everybody away, above all from below you."
    yield (
        "Start it on the level, in neutral and declutched: never in drive. Set the hold-to-run "
        "lever on its starting catch, turn on the main switch, press reset, and start the engine. "
        "The arms may now move by themselves."
    )
    yield (
        "Take the handles, squeeze the lever, and see that its catch falls off: until then, "
        "letting go stops nothing. Never tie the lever or its catch. Choose low gear, and let in "
        "the clutch slowly."
    )
    lock = ", and lock the steering" if spec.steering_lock else ""
    yield f"Pin the caster straight{lock}. Work along the contour, and walk on the uphill side."
    yield (
        f"Turn only on a headland of {machine.headland_slope:g}° or less, with the caster free. "
        "Elsewhere, back out. Never declutch while it points up or down the hill."
    )
    yield "If it slides or tips, let go and step uphill. Never try to hold it."


def _faults(machine: Stabiliser) -> dict[str, str]:
    return {
        "The engine stops on the slope": "It has cut out. Leave it in gear, chock both wheels, "
        "and find out why. Only once it is chocked, declutch, set the lever's catch, hold the "
        f"back-out button and restart: each press gives {BACK_OUT_TIME} s. Never start it in "
        "drive.",
        "It leans the wrong way": "Stop. The hoses, the valve's wires or the sensor are reversed.",
        "It rocks from side to side": "The flow is too great. Set the regulator as under Settings.",
        "It does not level": "Look at the oil, the pump's belts, the fuses and the battery.",
        "It sits lower each day": "The line between the cap ends is losing oil. Prop the machine, "
        "mend the leak, and fill that line again.",
        "A wheel jams": "Let go of the lever at once, and take out the key before you clear it.",
    }


def _lubrication() -> Iterator[Task]:
    yield Task(
        "Arms' pivots",
        "Day, or 10 h",
        "Pump in lithium grease NLGI 2 until it shows at the keeper.",
        parts=["*.sleeve.grease_nipple"],
    )
    yield Task(
        "Cylinders' eyes, and the caster",
        "Week, or 50 h",
        "The same grease, in the nipple at each end of both cylinders, and in the caster's swivel.",
        parts=["*cylinder_pin", "*.tail_caster"],
    )
    yield Task(
        "Chain cases",
        "Month; change each year",
        "Look for leaks. Drain each, and refill it with its share of the gear oil below.",
        parts=["*.filler_boss.plug"],
    )
    yield Task(
        "Hydraulic oil",
        "Day; change each year",
        "Look at the level. Change the return filter and wash the strainer with the oil.",
        parts=["subframe.power_pack"],
    )


def _inspection(machine: Stabiliser) -> Iterator[Task]:
    at, say = machine.layout, partial(in_units, machine.spec.shop)
    yield Task(
        "Stops and cut-outs",
        "Day",
        "On the level, let go of the lever; press the emergency stop; and try the tilt cut-out.",
        f"The engine runs on for more than {STOPPING_TIME:g} s",
        "The time that check turn.cut_out allows",
    )
    yield Task(
        "All round",
        "Day",
        "Look at the guards, wires, wheel nuts, flange nuts, the caster's pin and the treads.",
        "Anything missing, loose, cracked or leaking. Worn lugs, which lose grip",
    )
    yield Task(
        "Hoses",
        "Week",
        "Prop the machine, and look: above all at the one between the cap ends, which carries it.",
        "Wire showing, a bulge or a weep. Six years old",
        "DIN 20066, from memory",
        ["subframe.hose"],
    )
    new, worn = (
        say(math.floor(10 * PITCHES * at.chain.pitch * (1 + share) + 1e-6) / 10, "mm")
        for share in (0, CHAIN_STRETCH)
    )
    yield Task(
        "Chains",
        "Month; measure each year",
        "Screw in each slipper until its wheel has little backlash, and lock it. With the cover "
        f"off, measure {PITCHES} taut pitches. New, they are {new}.",
        f"{worn}, or a slipper at the end of its screw. Hooked teeth",
        f"{CHAIN_STRETCH:.1%} on fixed centres, from memory",
        ["*.roller_chain"],
    )
    yield Task(
        "Wheel bearings and seals",
        "Year",
        "On blocks, rock and spin each wheel.",
        "Rock that you can feel, a rumble, or oil on the hub",
        _OWN,
    )
    clutch = " Try the slip clutch's setting." if machine.needs_clutch else ""
    yield Task(
        "Pump's drive",
        "Month",
        f"With the key out, take off the guard and look at the belts.{clutch}",
        "Cracks, glaze, or a belt that bottoms in its groove",
        _OWN,
        ["*.v_belt"],
    )
