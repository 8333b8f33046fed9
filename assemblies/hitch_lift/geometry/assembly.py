"""The whole hitch lift: its bodies, how they move, and the order in which they go together.

It is drawn in the layout's coordinates, with the lower links level.
"""

import math
from functools import partial

from assemblies.hitch_lift.geometry.chassis import add_chassis
from assemblies.hitch_lift.geometry.hitch import add_hitch
from assemblies.hitch_lift.geometry.hydraulic_drive import add_circuit, add_hydraulic_drive
from assemblies.hitch_lift.geometry.load_cases import load_hydraulic, load_spring
from assemblies.hitch_lift.geometry.placing import moved
from assemblies.hitch_lift.geometry.rockshaft import add_end_thrust, add_rockshaft
from assemblies.hitch_lift.geometry.spring_drive import add_spring_drive
from assemblies.hitch_lift.geometry.studies import studies
from assemblies.hitch_lift.sizing import weights
from assemblies.hitch_lift.sizing.balance import SPRING_ARM
from assemblies.hitch_lift.sizing.design import HitchLift, HydraulicLift
from assemblies.hitch_lift.sizing.layout import DEPTH_STOPS
from assemblies.hitch_lift.sizing.rules import pump
from cadparts.cad import (
    ORIGIN,
    Frame,
    Ground,
    Machine,
    Pose,
    Y,
    Z,
    add_rating_plate,
    against,
    at,
    transform_point,
)
from cadparts.cad.paints import DARK_GREY
from cadparts.design import in_units

LATCH_STEP = (
    "Press the cranks' pins in from inboard. "
    "Thread the cable through the latch and its spring, and put them into the lever from inboard."
)
HITCH_STEPS = (
    "Fix the chassis to the tractor, and bolt on the supports. Lay the half bushes round the "
    "rockshaft, bring it in from behind, and bolt on the caps. It must turn freely. Grease it.",
    "Fit the lower links to their pivots, and pin on the tool frame. Hinge the trip arm in the "
    "mast, fit the shear pin and bend its ends over.",
    "Set the top link to 460 between pins, lock it, and pin it in.",
)
HYDRAULIC_STEPS = (
    "Pin the straps to the arms and the lower links, with the pins' heads inboard.",
    "Fit the swivel and its circlips. Run both nuts on to the depth screw, pass it through the "
    "swivel from the flat side, and pin its eye.",
    "Pin in the cylinder, ports up. Fit the valve, pump, tank and hoses, set both relief valves as "
    "the report says, and proof-test the lift.",
)
SPRING_STEPS = (
    "Fit the buffers and the trigger. Set its cable so that the latch stops 1 short of the "
    "quadrant's inner face.",
    "Pin in the damper, ports up, with a restrictor in each port. Clamp its reservoir above it, "
    "fill it, and work the lever until no more air comes. Test it as the report says.",
    "Press a bush into each coupler, and hang it on its crank, dry, with a washer on each side. "
    "Pin the forks to the lower links, with the pins' heads inboard.",
    "Slide each spring pin into its slots, and run the adjusting screw through it. Lock each pair "
    "of nuts together, so that the screw turns stiffly and has no end float.",
    f"Raise the lever, latch it, and wind the pins out to {SPRING_ARM}. Hook on the springs with "
    "their cables inside, and tighten the eye bolts by turns until each is 10 longer than free.",
    "Fit the guards. Hang the implement and set the balance from the report's table before "
    "unlatching. Trim the eye bolts until the lever is about as hard to lower as to lift. Every "
    "spring must stay taut when raised, and within its data sheet's length when lowered.",
)


def hitch_lift(design: HitchLift) -> Machine:
    layout, linkage = design.layout, design.layout.linkage
    machine = Machine(f"Hitch lift, {design.spec.drive} drive", "HL")
    machine.studies = studies
    machine.check_fitting()
    machine.datum = at(z=-layout.ground_z)
    machine.ground = Ground(lambda pose: at(z=layout.ground_z))
    machine.joint("lift", linkage.lowest, linkage.highest, "deg", step=2)

    def lifting(pose: Pose) -> Frame:
        return moved(linkage.rod(0)[:2], linkage.rod(pose["lift"])[:2])

    chassis = add_chassis(machine.body(weights.LIFT), layout)
    shaft = add_rockshaft(machine, chassis, layout)
    links = add_hitch(machine, chassis, design.fuse, layout)
    rods = machine.body("lift rods", chassis.weldment.body, lifting, colour=DARK_GREY)
    if isinstance(design, HydraulicLift):
        cylinder = add_hydraulic_drive(machine, chassis, shaft, links, rods, design.layout)
        add_circuit(chassis, design.layout, float(pump.torque(design)))
        machine.assembly_order = (*HITCH_STEPS, *HYDRAULIC_STEPS)
        machine.joint("depth_stop", *DEPTH_STOPS, "deg", step=5)
        machine.allows = lambda pose: pose["lift"] >= pose["depth_stop"] - 1e-6
        machine.name_pose("lowered", lift=linkage.lowest, depth_stop=linkage.lowest)
        load_hydraulic(machine, design, cylinder)
    else:
        drive = add_spring_drive(machine, chassis, shaft, links, rods, design.layout)
        machine.assembly_order = (LATCH_STEP, *HITCH_STEPS, *SPRING_STEPS)
        machine.name_pose("lowered")
        load_spring(machine, design, drive)
    add_end_thrust(shaft, layout)
    _add_rating_plate(machine, design)
    stops = {"depth_stop": layout.working_angle} if design.spec.hydraulic else {}
    machine.name_pose("working", lift=layout.working_angle, **stops)
    machine.name_pose("transport", lift=linkage.highest)
    return machine


def _add_rating_plate(machine: Machine, design: HitchLift) -> None:
    """On top of the top tube, where it is read from the seat."""
    spec, section, say = design.spec, design.layout.tube, partial(in_units, design.spec.shop)
    rating = {
        "Implement, most": say(spec.implement_mass, "kg"),
        "Its centre behind pins": say(spec.centre_behind, "mm"),
        "Tractor's pull, most": say(spec.traction_limit, "N"),
        "Shear pin": f"Ø{say(design.fuse.diameter, 'mm')} A36, never a bolt",
    }
    if isinstance(design, HydraulicLift):
        rating["Oil pressure, most"] = say(design.layout.most_relief, "bar")
    else:
        rating["Warning"] = "Unhitch only when raised and latched."
    tube = machine.piece("chassis.top_tube")
    size = 200, min(50, math.floor(section.height - 2 * section.corner_radius))
    middle = transform_point(tube.frame, ORIGIN)
    add_rating_plate(tube, middle, against(Z), rating, size=size, reading=Y)
