"""The whole stabiliser: its bodies, and how they move.

It is drawn in the layout's coordinates, with both arms level; their joints then droop them.
"""

import math
from functools import partial

from assemblies.stabiliser.geometry.arm import add_arm
from assemblies.stabiliser.geometry.drive import add_drive
from assemblies.stabiliser.geometry.electrics import add_electrics
from assemblies.stabiliser.geometry.fitting import add_steps
from assemblies.stabiliser.geometry.ground import ground
from assemblies.stabiliser.geometry.guards import add_guard
from assemblies.stabiliser.geometry.hydraulics import add_cylinder, add_power_pack
from assemblies.stabiliser.geometry.load_cases import Fitted, Side, add_load_cases
from assemblies.stabiliser.geometry.pivot import seat_journal
from assemblies.stabiliser.geometry.pump_drive import add_pump_drive
from assemblies.stabiliser.geometry.studies import studies
from assemblies.stabiliser.geometry.subframe import add_side_frame, add_tray, join_side_frames
from assemblies.stabiliser.geometry.tail import add_tail
from assemblies.stabiliser.geometry.tractor import engine, gearbox
from assemblies.stabiliser.sizing.design import Stabiliser
from assemblies.stabiliser.sizing.guard import HAND_GAP
from assemblies.stabiliser.sizing.layout import Layout
from assemblies.stabiliser.sizing.rules.reach import GROUND_GAP
from assemblies.stabiliser.sizing.weights import KIT
from cadparts.cad import (
    ORIGIN,
    Frame,
    Gap,
    Ground,
    Machine,
    Piece,
    Pose,
    Spot,
    Y,
    add_rating_plate,
    against,
    at,
    held_by,
    transform_point,
    turn,
)
from cadparts.cad.paints import BLUE, RED, YELLOW
from cadparts.design import in_units

SIDES = {1: "Left", -1: "Right"}


def stabiliser(design: Stabiliser) -> Machine:
    layout, steepest = design.layout, design.spec.max_slope
    machine = Machine("Two-wheel tractor stabiliser", "ST")
    machine.studies = studies
    machine.check_fitting()
    machine.datum = at(z=-layout.ground_z(0, 0))
    machine.ground = Ground(partial(ground, design), lambda pose: pose["overtravel"] == 0)
    step = min(2, steepest / 10)
    machine.joint("slope", -steepest, steepest, "deg", step, note="rising to the left")
    machine.joint("overtravel", 0, 1, "", step=0.25, note="of the way to the cylinders' stops")
    machine.name_pose("level")
    machine.name_pose("left_uphill", slope=steepest)
    machine.name_pose("right_uphill", slope=-steepest)

    tractor = machine.body("tractor", weighed_with=KIT)
    casing = tractor.add(gearbox(layout))
    kept_clear = [casing, tractor.add(engine(layout))]
    held_by(kept_clear[1], casing)
    pulley = add_pump_drive(
        machine.body("pump drive", tractor, colour=YELLOW), casing, kept_clear[1], design
    )
    subframe = machine.body("subframe", tractor, colour=BLUE)
    frames = {side: add_side_frame(subframe, casing, layout, side, SIDES[side]) for side in SIDES}
    join_side_frames(frames[1], frames[-1], layout)
    _add_rating_plate(frames[1].cross_tube, design)
    tray = add_tray(frames[1], frames[-1], layout)
    pack = add_power_pack(tray, design)
    add_electrics(pack, design)
    caster = add_tail(subframe, [frames[side].cross_tube for side in SIDES], design)
    guards = machine.body("crank guards", subframe, colour=YELLOW)
    hoods = [add_guard(guards, tray, design, side, name) for side, name in SIDES.items()]
    sides, swung = [], []
    for side, name in SIDES.items():
        motion = partial(_drooped, layout, side)
        body = machine.body(f"{name.lower()} arm", subframe, motion, colour=RED)
        arm = add_arm(body, layout, side, name)
        seat_journal(arm.input_housings[0], frames[side].pivot, layout, side)
        wheel = add_drive(body, arm, casing, layout, side)
        cylinder = add_cylinder(machine, frames[side].lugs, arm.crank, design, side, name)
        sides.append(Side(side, wheel, arm.wheel_housings[0], cylinder))
        kept_clear += [piece for piece in body.pieces if piece.weldment]
        swung += [*arm.crank.cheeks, wheel]
    least = round(GROUND_GAP * math.cos(math.radians(steepest)), 1)  # square to the slope
    machine.gaps.append(
        Gap("ground_gap", "Cases and tractor above the ground", least, kept_clear + hoods)
    )
    machine.gaps.append(
        Gap("guard_gap", "Guards from the cranks and tyres", HAND_GAP, hoods, swung)
    )
    add_load_cases(machine, design, Fitted(casing, pack, pulley, caster), sides)
    add_steps(machine, design)
    hub = transform_point(sides[0].housing.frame, ORIGIN)
    machine.landmarks = {
        "Tractor's axle": Spot(casing, ORIGIN),
        "Left wheel's centre": Spot(sides[0].wheel, (hub[0], layout.wheel_y, hub[2])),
    }
    return machine


def _add_rating_plate(tube: Piece, design: Stabiliser) -> None:
    """On top of a cross tube, in front of the operator."""
    spec, section, say = design.spec, design.layout.cross_tube, partial(in_units, design.spec.shop)
    wheels = "cage wheels" if spec.wheels == "cage" else "tyres"
    rating = {
        "For a tractor of": f"{say(spec.tractor_mass, 'kg')}, {say(spec.engine_power, 'kW')}",
        "Side slope, most": f"{spec.max_slope:g}°, on {wheels}",
        "Headland, most": f"{design.headland_slope:g}°",
        "Axle speed, most": say(spec.axle_speed, "rpm"),
        "Relief valve": say(design.stock.relief, "bar"),
    }
    rise = math.radians(design.layout.rail_rise)
    size = 140, min(60, math.floor(section.height - 2 * section.corner_radius))
    middle, down = transform_point(tube.frame, ORIGIN), (-math.sin(rise), 0, -math.cos(rise))
    add_rating_plate(tube, middle, down, rating, size=size, reading=against(Y))


def _drooped(layout: Layout, side: int, pose: Pose) -> Frame:
    """Full overtravel stretches the swing so that the steepest slope reaches the stroke's ends."""
    swing = -side * layout.swing_on(pose["slope"])
    stretch = abs(layout.stroke_ends[swing > 0]) / layout.swing
    return turn(Y, layout.stock.droop + swing * (1 + pose["overtravel"] * (stretch - 1)))
