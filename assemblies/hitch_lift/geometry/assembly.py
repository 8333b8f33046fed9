"""The whole hitch lift: its bodies, and how they move.

It is drawn in the layout's coordinates, with the lower links level.
"""

import math
from functools import partial

from assemblies.hitch_lift.geometry.chassis import add_chassis
from assemblies.hitch_lift.geometry.fitting import add_hydraulic_steps, add_spring_steps
from assemblies.hitch_lift.geometry.hitch import add_hitch
from assemblies.hitch_lift.geometry.hydraulic_drive import add_circuit, add_hydraulic_drive
from assemblies.hitch_lift.geometry.load_cases import load_hydraulic, load_spring
from assemblies.hitch_lift.geometry.placing import moved, point
from assemblies.hitch_lift.geometry.rockshaft import add_end_thrust, add_rockshaft
from assemblies.hitch_lift.geometry.spring_drive import add_spring_drive
from assemblies.hitch_lift.geometry.studies import studies
from assemblies.hitch_lift.sizing import weights
from assemblies.hitch_lift.sizing.design import HitchLift, HydraulicLift
from assemblies.hitch_lift.sizing.layout import DEPTH_STOPS
from assemblies.hitch_lift.sizing.linkages import TOP_PIVOT, hitch_at
from assemblies.hitch_lift.sizing.rules import hydraulic, pump
from cadparts.cad import (
    ORIGIN,
    Frame,
    Ground,
    Machine,
    Pose,
    Spot,
    Y,
    Z,
    add_rating_plate,
    against,
    at,
    transform_point,
)
from cadparts.cad.paints import DARK_GREY
from cadparts.design import in_units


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
        add_hydraulic_steps(machine)
        machine.joint("depth_stop", *DEPTH_STOPS, "deg", step=5)
        machine.allows = lambda pose: pose["lift"] >= pose["depth_stop"] - 1e-6
        machine.name_pose("lowered", lift=linkage.lowest, depth_stop=linkage.lowest)
        load_hydraulic(machine, design, cylinder)
    else:
        drive = add_spring_drive(machine, chassis, shaft, links, rods, design.layout)
        add_spring_steps(machine)
        machine.name_pose("lowered")
        load_spring(machine, design, drive)
    add_end_thrust(shaft, layout)
    _add_rating_plate(machine, design)
    stops = {"depth_stop": layout.working_angle} if design.spec.hydraulic else {}
    machine.name_pose("working", lift=layout.working_angle, **stops)
    machine.name_pose("transport", lift=linkage.highest)
    home, fixed, tool = hitch_at(0), chassis.pivots[1], machine.piece("tool_frame.bar")
    machine.landmarks = {
        "Lower links' pivots": Spot(fixed, point((0, 0), layout.link_y)),
        "Top link's pivot": Spot(fixed, point(TOP_PIVOT)),
        "Lower hitch pins": Spot(tool, point(home.lower_pin, layout.link_y)),
        "Top hitch pin": Spot(tool, point(home.top_pin)),
    }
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
        rating["Relief valve"] = say(hydraulic.relief_setting(design), "bar")
        rating["Port relief"] = say(design.layout.cylinder.rating, "bar")
    else:
        rating["Warning"] = "Unhitch only when raised and latched."
    tube = machine.piece("chassis.top_tube")
    size = 200, min(50, math.floor(section.height - 2 * section.corner_radius))
    middle = transform_point(tube.frame, ORIGIN)
    add_rating_plate(tube, middle, against(Z), rating, size=size, reading=Y)
