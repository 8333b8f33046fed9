"""The whole cultivator: its bodies, and how they move."""

import math

from assemblies.cultivator.geometry.belt_guard import add_belt_guard
from assemblies.cultivator.geometry.clutch_fork import add_clutch_fork
from assemblies.cultivator.geometry.depth_control import add_stake, add_wheel
from assemblies.cultivator.geometry.drive_forces import Drive
from assemblies.cultivator.geometry.engine import add_engine
from assemblies.cultivator.geometry.frame import add_frame
from assemblies.cultivator.geometry.gearbox.assembly import add_gearbox
from assemblies.cultivator.geometry.handlebar import add_handlebar
from assemblies.cultivator.geometry.hood import FLAP_OPENS, add_hood
from assemblies.cultivator.geometry.load_cases import LoadCases
from assemblies.cultivator.geometry.rotor import add_rotor
from assemblies.cultivator.geometry.steps import add_steps
from assemblies.cultivator.geometry.studies import studies
from assemblies.cultivator.geometry.transport_wheels import JOINT, add_transport_wheels
from assemblies.cultivator.geometry.worm_shaft import add_worm_shaft
from assemblies.cultivator.sizing import weights
from assemblies.cultivator.sizing.design import Cultivator
from assemblies.cultivator.sizing.layout import (
    BLADE_CLEARANCE,
    CLUTCH_TRAVEL,
    STAKE_PLUNGE,
    WHEEL_TRAVEL,
    Layout,
)
from assemblies.cultivator.sizing.rules.drive import GROUND_CLEARANCE
from cadparts.cad import ORIGIN, Body, Gap, GearPair, Ground, Machine, Spot, Y, at, turn
from cadparts.cad.paints import GREEN

FLANK_GAP = (0.05, 0.2)
_TAIL_DOWN = 25  # deg


def cultivator(design: Cultivator) -> Machine:
    layout, depth = design.layout, design.spec.working_depth
    machine = Machine("Rotary cultivator", "CU")
    machine.studies = studies
    machine.check_fitting()
    machine.datum = at(z=layout.axis_height)
    # A wheel that is set further down lifts the machine, and the ground is no longer where it was.
    surface = at(z=-layout.axis_height)
    machine.ground = Ground(
        lambda pose: surface, lambda pose: pose["depth_wheel"] >= 0 and not pose[JOINT]
    )

    tooth_pitch = 360 / layout.gears.teeth
    machine.joint("rotor", 0, 360, "deg", step=tooth_pitch)
    machine.joint("clutch", 0, CLUTCH_TRAVEL, "mm", step=CLUTCH_TRAVEL / 2)
    machine.joint("depth_wheel", *WHEEL_TRAVEL, "mm", step=15)
    machine.joint("drag_stake", -depth - STAKE_PLUNGE, layout.stake_up, "mm", step=15, home=-depth)
    machine.joint("flap", 0, FLAP_OPENS, "deg", step=5)
    machine.joint(JOINT, 0, layout.drop.swing, "deg", step=15)
    machine.name_pose("working")
    machine.name_pose(
        "transport",
        clutch=CLUTCH_TRAVEL,
        drag_stake=layout.stake_up,
        depth_wheel=WHEEL_TRAVEL[0],
        transport_wheels=layout.drop.swing,
    )

    body = machine.body("frame", colour=GREEN, weighed_with=weights.MACHINE)
    frame = add_frame(body, layout)
    gearbox = add_gearbox(machine, frame, layout)
    hood = add_hood(machine, frame, layout)
    rotor = add_rotor(machine, body, gearbox, design)
    shaft = add_worm_shaft(machine, frame, gearbox, hood.wrapper, layout)
    spring_seat = add_clutch_fork(machine, frame, shaft.cone, design)
    engine_pulley = add_engine(machine, frame, hood.wrapper, design)
    belt_guard = add_belt_guard(machine, frame, design)
    hands = add_handlebar(frame, layout)
    wheel = add_wheel(machine, frame, layout)
    stake = add_stake(machine, frame, layout)
    transport = add_transport_wheels(machine, frame, design)

    drive = Drive(design, engine_pulley, shaft, rotor.wheel, spring_seat, frame.cable_stop)
    cases = LoadCases(
        machine,
        design,
        drive,
        frame,
        gearbox,
        rotor,
        wheel,
        stake,
        hands,
        hood,
        belt_guard,
        transport,
    )
    cases.declare()

    _declare_way_out(machine, [gearbox.case.lid.body, shaft.worm.body, rotor.shaft.body], layout)
    # The worm screws out, once it is turned so that the end of its thread passes the next tooth.
    machine.way_out(shaft.worm, (layout.box.reach, 0, 0), pose={"rotor": tooth_pitch / 2})
    machine.gear_pairs.append(
        GearPair("worm", "Worm and wheel", shaft.worm, rotor.wheel, "rotor", tooth_pitch, FLANK_GAP)
    )
    machine.gaps += [
        Gap(f"blades_to_{name}", f"Blades to the {name}", BLADE_CLEARANCE, rotor.blades, pieces)
        for name, pieces in (
            ("hood", hood.pieces),
            ("gearbox", gearbox.pieces),
            ("stake", stake.shank.body.pieces),
        )
    ]
    machine.gaps.append(
        Gap("gearbox_to_ground", "Gearbox to ground", GROUND_CLEARANCE, gearbox.pieces)
    )
    add_steps(machine, design)
    machine.landmarks = {"Rotor's axis": Spot(rotor.shaft, ORIGIN), "Hands on the grips": hands[0]}
    return machine


def _declare_way_out(machine: Machine, gearbox: list[Body], layout: Layout) -> None:
    """The gearbox drops out of the hood's window, and backs tail down out of the bulkhead."""
    hole, tilt = (layout.hood_radius, 0, layout.worm_z), math.radians(_TAIL_DOWN)
    far = layout.cone_end_x - layout.hood_radius + 20
    back = (-far * math.cos(tilt), 0, -far * math.sin(tilt))
    machine.way_out(gearbox, (0, 0, -3.5), (-15, 0, 0), turn(Y, -_TAIL_DOWN, hole), back)
