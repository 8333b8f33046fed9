"""The table of the machine's hazards."""

from functools import partial

from assemblies.stabiliser.sizing.controller import BACK_OUT_TIME, LEAN_LIMIT
from assemblies.stabiliser.sizing.design import Stabiliser
from assemblies.stabiliser.sizing.guard import HAND_GAP
from assemblies.stabiliser.sizing.rules import handling
from assemblies.stabiliser.sizing.simulation import STOPPING_TIME
from cadparts.design import Hazard, in_units


def hazards(machine: Stabiliser) -> list[Hazard]:
    say = partial(in_units, machine.spec.shop)
    spec = machine.spec
    lock = " The slope switch stops it unless the steering is locked." * spec.steering_lock
    limiter = (
        "The slip clutch gives way, and still holds the wheels. Stop at once: it heats quickly."
    )
    runs_on = (
        "Nothing detects a broken wire to the ignition, or a stuck contact."
        if spec.engine_stop == "ignition"
        else "It burns what fuel lies beyond the valve, and nothing detects a stuck contact."
    )
    return [
        Hazard(
            "It slides down the slope.",
            f"It needs a grip of {handling.friction_needed(machine):.2f}. Keep off wet or loose "
            "ground, and walk uphill of it.",
            ["slope.slide"],
        ),
        Hazard(
            "A wheel drops into a hole, or climbs a stone.",
            f"It has a margin to tipping, and cuts out at {LEAN_LIMIT}° of lean.",
            ["slope.tip"],
        ),
        Hazard(
            "It is turned on the slope, and the levelling cannot reverse in time.",
            f"At {machine.loop.pitch_limit:g}° of pitch or {LEAN_LIMIT}° of lean the valve shuts "
            f"and the engine stops, in gear.{lock} To back out, chock the wheels, declutch, hold "
            f"that button and restart: each press gives {BACK_OUT_TIME} s.",
            ["turn.cut_out", "turn.cornering"],
        ),
        Hazard(
            "It leans in a turn on the headland.",
            f"Steer with the wheels, and take {machine.stock.turn_time:g} s or more.",
            ["turn.lean", "turn.completes", "turn.steering"],
        ),
        Hazard(
            "The handles drop, rear up, or swing downhill.",
            "The tail wheel carries what would be "
            f"{say(round(abs(handling.weight_on_handles(machine))), 'N')} at the grips. Pin it "
            "straight on the slope.",
            ["handle.force", "tail.down", "tail.tube", "tail.welds"],
        ),
        Hazard(
            "The operator slips, or is run over while backing.",
            "Letting go of the hold-to-run lever stops the engine, and so does the emergency "
            "stop. Both act on the run relay, not through the program.",
        ),
        Hazard(
            "It rolls away with the engine stopped.",
            "Leave it in gear, along the contour. Never declutch while it points up or down hill.",
        ),
        Hazard(
            "The engine's shaking is read as a tilt.",
            "A capacitor on each of the sensor's outputs filters it before it is sampled.",
            ["control.false_tilt", "control.shake"],
        ),
        Hazard(
            "A sensor's wire breaks, the program hangs, or the battery fails.",
            "The run relay drops, by the program, its 250 ms watchdog or the loss of power. "
            "Nothing restarts until the reset button is pressed.",
        ),
        Hazard(
            "The relay drops, but the engine runs on.",
            f"{runs_on} Each day, see that letting go of the lever stops it within "
            f"{STOPPING_TIME:g} s. Keep the engine's own stop in working order.",
        ),
        Hazard(
            "The valve or a driver sticks, or the hoses are crossed.",
            f"The machine leans until it cuts out, at {LEAN_LIMIT}°. That stops the pump too. "
            "Try the cut-out each day.",
        ),
        Hazard(
            "A wheel jams.",
            limiter if machine.needs_clutch else "The engine stalls before the drive is harmed.",
            ["chain.jam", "shaft.jam", "key.sprocket", "host.stub"],
        ),
        Hazard(
            "An arm is blocked.",
            "The relief valve opens before the frame yields.",
            ["frame.rail", "arm.crank", "pin.strength"],
        ),
        Hazard(
            "A hand is drawn into a chain, the clutch or the pump's belts.",
            "The chains run in closed cases. Two bolted guards close round the clutch and belts.",
        ),
        Hazard(
            "A hand is crushed between a crank and its cylinder.",
            f"A bolted guard covers each from above and outboard, {say(HAND_GAP, 'mm')} clear of "
            "the crank and the tyre. It is open below, inboard and at its ends: take out the key "
            "before reaching in.",
            ["guard.length", "geometry.guard_gap"],
        ),
        Hazard(
            "A foot is crushed under an arm or a wheel.",
            "These are not guarded. They move only while the hold-to-run lever is held, or is on "
            "its starting catch: keep others 2 m away.",
        ),
        Hazard(
            "A hose bursts.",
            "Pilot checks and hoses are ordered for the greatest pressure, and the hoses are "
            "sleeved. If the line between the cap ends fails the machine drops on to its stops: "
            "prop it before working on it.",
        ),
    ]
