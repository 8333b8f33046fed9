"""The order in which the cultivator goes together."""

from assemblies.cultivator.sizing.design import Cultivator
from assemblies.cultivator.sizing.rules.clutch import spring_setting
from cadparts.cad import Machine


def add_steps(machine: Machine, design: Cultivator) -> None:
    _add_gearbox_and_rotor(machine)
    _add_drive(machine, design)
    _add_running_gear(machine)


def _add_gearbox_and_rotor(machine: Machine) -> None:
    step = machine.step
    wheel = step(
        "Gearbox: rotor shaft",
        "Press the wheel on its key, the spacers and the bearing cones on to the rotor shaft, and "
        "pass it into the gearbox from the side. Bolt on both side covers, with their cups and "
        "O-rings. Leave their seals until the worm is in and the covers are shimmed.",
        *("gearbox", "gearbox.side_cover*", "gearbox.wheel_bearing*", "rotor.shaft"),
        *("rotor.worm_wheel*", "rotor.wheel_spacer*"),
        bench=True,
    )
    gearbox = step(
        "Gearbox: worm",
        "Screw the worm in from the front. Fit its front bearing and the nose, then its rear "
        "bearing and cover. Shim all four covers to 0.03-0.08 mm end play, with the blued contact "
        "in the middle of the teeth. The shims are not drawn: they go between each cover's flange "
        "and the case. Press in the seals, lips towards the oil, but the outer one "
        "in each side cover with its lip outwards. Put sealant on the cover screws, and fit the "
        "plugs.",
        *(wheel, "worm.shaft", "gearbox.nose*", "gearbox.worm_bearing*", "gearbox.rear_cover*"),
        *("gearbox.side_cover*_seal*", "gearbox.*_plug", "gearbox.*_cover_shims"),
        bench=True,
    )
    step(
        "Drop frame",
        "Lay the drop frame on the rails, and bolt its hangers over it: later, no spanner reaches "
        "their nuts. Fit the latch.",
        *("frame", "drop_frame", "frame.hanger", "frame.latch*"),
    )
    step(
        "Hood and gearbox",
        "Screw the hood to the rails. With the gearbox tilted tail down, pass the worm shaft "
        "through the bulkhead. Swing the gearbox up, bolt it under the rails, and bolt the flange "
        "bearing where the shaft turns freely.",
        *(gearbox, "hood.wrapper", "frame.flange_bearing"),
    )
    sleeves = step(
        "Blades",
        "Bolt the blades to the discs on the bench, heads inwards: beside the gearbox there is no "
        "room to put a bolt in. Fit the grease nipples.",
        *("rotor.disc_sleeve*", "rotor.*.blade*"),
        bench=True,
    )
    step(
        "Rotor",
        "Grease the shaft, and slide the sleeves on, L on the left. Fit the washers and circlips. "
        "See that each sleeve spins freely, and then fit its shear pin. The shear pin bar is not "
        "fitted: it makes the test pins and the spares.",
        *(sleeves, "rotor.*", "rotor.disc_sleeve*.washer*"),
    )


def _add_drive(machine: Machine, design: Cultivator) -> None:
    step = machine.step
    step(
        "Clutch",
        "Fit the sleeve, loose pulley, circlip, collar, return spring, cone with its release "
        "ring, and end washer. Hang the belts on the pulley.",
        *("loose_pulley.*", "worm.*", "cone.*", "release_ring*", "engine.v_belt*"),
    )
    step(
        "Clutch fork",
        "Put the bushes in the fork, lower it on to the trunnions, and pin it. Fit the pull rod "
        "with its spring. The rod slides, and clamps nothing: do not tighten it.",
        *("clutch_fork*", "pull_rod.*", "frame.fork_pivot*"),
    )
    step(
        "Engine",
        "Fit the guard's back plate, then the engine with its shaft through that plate, then its "
        "pulley and the belts. Shim the engine until the belts are tight and the pulleys in line.",
        *("belt_guard.back_plate", "engine.*"),
    )
    step(
        "Handlebar and belt guard",
        "Fit the handlebar, its grips, lever and switch, and the cable, threaded through the belt "
        f"cover. With the lever closed the clutch spring must be {spring_setting(design):g} mm "
        "long: set that before closing the belt guard.",
        *("frame.handlebar", "frame.grip*", "frame.clutch_*", "frame.stop_switch"),
        *("belt_guard.cover", "belt_guard.pan"),
    )


def _add_running_gear(machine: Machine) -> None:
    step = machine.step
    step(
        "Skirts and flap",
        "Fit the skirts, hatches and flap. Bond on the rating plate.",
        *("hood.skirt*", "hood.hatch*", "hood.hinge*", "flap.*", "*.rating_plate"),
    )
    step(
        "Stake and depth wheel",
        "Bolt the depth wheel into its leg. Slide the leg and the stake into their sockets, and "
        "pin them.",
        *("depth_wheel*", "drag_stake*"),
    )
    step(
        "Transport wheels",
        "Fit the transport wheels, and the latch's cable. Lead the stop switch to the engine's "
        "stop wire and to earth. Fill with oil to the level plug. On the transport wheels, see "
        "that the rotor stops when the lever is let go, and the engine when the lanyard is pulled.",
        *("drop_frame.*", "frame.latch_cable", "gearbox.gear_oil"),
    )
