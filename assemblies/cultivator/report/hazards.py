"""What can happen to the operator or the machine, and what answers it."""

from functools import partial

from assemblies.cultivator.sizing.design import WHEELING_SLOPE, Cultivator
from assemblies.cultivator.sizing.rules import fuse, transport
from cadparts.design import Hazard, in_units, sin


def hazards(cultivator: Cultivator) -> list[Hazard]:
    return [*_in_work(cultivator), *_between_rows(cultivator), *_in_the_shed()]


def _in_work(cultivator: Cultivator) -> list[Hazard]:
    say = partial(in_units, cultivator.spec.shop)
    return [
        Hazard(
            f"A rock stops the rotor dead. The worm and cone hold {cultivator.spin_energy:.0f} J, "
            f"which would give {say(round(cultivator.dead_stop_torque), 'N*m')} or more; the "
            f"wheel's teeth yield at {fuse.harms_teeth(cultivator):.0f}.",
            f"That side's shear pin breaks at {say(round(cultivator.shear_pin.torque), 'N*m')}. "
            "The other side still drives, and slews the machine: let go of the lever. Look at the "
            "blades, which the pin does not spare the blow of their own discs.",
            ["fuse.protects", "fuse.first", "fuse.both", "frame.rails_both"],
        ),
        Hazard(
            "Pins break too often, and somebody fits a bolt.",
            "The pin holds all that the engine can give. It still tires, in about "
            f"{fuse.life(cultivator):.0f} h at this duty, so carry spares. Never fit a bolt or a "
            "hard pin: the gears then break in its place.",
            ["fuse.holds", "fuse.stall", "fuse.fatigue", "fuse.untested"],
        ),
        Hazard(
            "A sleeve rusts fast to the shaft, and its pin no longer protects.",
            "Grease both nipples every week. Each month, take out the pins and spin the sleeves.",
        ),
        Hazard(
            "The operator falls or lets go, and the machine runs on.",
            "The rotor is driven only while the lever is held, and a spring frees the clutch. If "
            "the cable or the cone sticks, the lanyard stops the engine: wear it on the wrist. "
            "Try both before each use, and never tie the lever down.",
            ["clutch.release", "dead_man.release", "dead_man.travel", "clutch.hand"],
        ),
        Hazard(
            "The lever is knocked, and the rotor starts.",
            "Its catch must be pushed aside first. Start the engine from the side, with nobody "
            "at the grips and your feet clear of the hood.",
        ),
        Hazard(
            "On hard ground the rotor climbs out, and drags the machine forward.",
            "Set the stake first, and let go of the lever if it runs.",
            ["stake.bending", "frame.rails_jam"],
        ),
        Hazard(
            "Stones or a broken blade are thrown; a foot or a hand meets the blades or belts.",
            "The hood, skirts, hatches, flap and belt guard, which need a spanner to take off. "
            "Wear boots and eye protection, and keep others 15 m away. Never walk it backwards "
            "with the rotor turning.",
            ["blade.jam", "blade.fatigue", "bolts.shear"],
        ),
    ]


def _between_rows(cultivator: Cultivator) -> list[Hazard]:
    say = partial(in_units, cultivator.spec.shop)
    return [
        Hazard(
            f"Lifting the rotor with only the depth wheel down takes {cultivator.turning_lift:.0f} "
            "N, which can hurt a back.",
            f"Use the transport wheels: {say(round(transport.wheeling_force(cultivator)), 'N')} on "
            f"a firm track, after {say(round(transport.pick_up_force(cultivator)), 'N')} to pick "
            "it up. On loose soil the push alone is "
            f"{say(round(transport.push(cultivator, transport.ON_SOIL)), 'N')}. Push it: pulling "
            "adds to the lift. Load it by a ramp, with help.",
            ["use.wheeling", "use.pick_up", "use.rocking", "use.lift"],
        ),
        Hazard(
            "It rolls away, or runs back on the operator.",
            "It has no brake. Lower the grips, and it stands on its blades. Each degree of slope "
            f"adds {say(round(cultivator.weight * sin(1)), 'N')} to the push, so get help on more "
            f"than 2°. Do not cross a slope of more than {WHEELING_SLOPE}°. Wheel it with the "
            "engine stopped.",
            ["use.settles"],
        ),
        Hazard(
            "The transport wheels fold under it, or fall on a foot.",
            "A sprung latch holds them up or down: see that it is home. Hold a wheel when you "
            "free them from above. To free them from below, hold both grips: the nose then drops.",
            ["transport.latch", "transport.tube", "transport.leg"],
        ),
    ]


def _in_the_shed() -> list[Hazard]:
    return [
        Hazard(
            "The rotor turns while it is cleared, or while a pin is changed.",
            "Stop the engine, take the lanyard with you, and wait for the rotor: clear of the soil "
            "it runs on for some seconds. Wear gloves, as a sleeve with no pin turns freely.",
        ),
        Hazard(
            "Burns, fire, fumes and noise.",
            "The silencer and the gearbox stay hot. Fill the tank when cold, run it only outdoors, "
            "and wear ear protection.",
            ["gears.oil"],
        ),
    ]
