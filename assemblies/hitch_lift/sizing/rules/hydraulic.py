"""The hydraulic drive: cylinder, straps, arms, ears and depth screw."""

import math
from collections.abc import Iterator

from assemblies.hitch_lift.sizing.design import HydraulicLift
from assemblies.hitch_lift.sizing.layout import (
    DEPTH_ARM_TIP_RADIUS,
    DEPTH_STOPS,
    DRIVE_EAR_ROOT,
    EAR_RADIUS,
    EYE_WIDTH,
    SCREW_DIAMETER,
    SCREW_NUT,
    SCREW_PITCH,
    STRAP_WIDTH,
    SWIVEL,
    SWIVEL_BORE,
)
from assemblies.hitch_lift.sizing.linkages import SHAFT
from assemblies.hitch_lift.sizing.loads import HydraulicLoads
from assemblies.hitch_lift.sizing.rules import chassis, hitch, rockshaft
from assemblies.hitch_lift.sizing.rules.shared import (
    clevis_joint,
    eyes,
    pin_in_clevis,
    pin_yield,
    strut_safety,
    tapered_arm,
    weld,
)
from cadparts.design import (
    Check,
    acos,
    at_least,
    at_most,
    bar_bending,
    cos,
    fit,
    mm,
    moment,
    round_up,
    sin,
    step,
    two_lines,
    von_mises,
)
from cadparts.design.hydraulics import Cylinder, cylinder
from cadparts.design.joints import PinJoint, bolt_yield, screw_thread, weld_group

LEAST_ARM = 147  # mm: a shorter arm brings the cylinder up against the cross tube and the hub
BUCKLING_SAFETY = 3.5
AT_HUB = 1.4  # read from the solved model
RELIEF_RESERVE = 1.2  # over the lifting pressure


def holding(lift: HydraulicLift) -> HydraulicLoads:
    return lift.most(lambda loads: loads.thrust)


def lifting_force(lift: HydraulicLift) -> float:
    return lift.most(lambda loads: loads.lifting_thrust(), working=False).lifting_thrust()


def lift_cylinder(lift: HydraulicLift, force: float) -> Cylinder:
    at, stock = lift.layout, lift.stock
    return cylinder(
        bore=stock.bore,
        rod=at.cylinder.rod,
        stroke=stock.stroke,
        pressure=lift.spec.pressure,
        flow=lift.spec.flow,
        buckling_length=at.closed + stock.stroke,
        force=force,
    )


def pressure_for(lift: HydraulicLift, force: float) -> float:
    pump = step("p", lift.spec.pressure, "bar", "Oil pressure")
    return step(
        "p_c", pump * force / lift_cylinder(lift, force).push_force, "bar", "In the cylinder"
    )


def relief_setting(lift: HydraulicLift) -> float:
    forces = RELIEF_RESERVE * lifting_force(lift), holding(lift).thrust
    return min(round_up(pressure_for(lift, max(forces)), 5), lift.layout.most_relief)


def stroke(lift: HydraulicLift) -> Iterator[Check]:
    swing = step("w", lift.layout.linkage.swing, "deg", "Swing of the rockshaft")
    needed = mm("s_min", 2 * mm("r_min", LEAST_ARM, "Shortest arm") * sin(swing / 2), "Its chord")
    method = "The cylinder's own ends are the stops, so its stroke sets the arm."
    yield fit(at_least("cylinder.stroke", "Stroke", lift.stock.stroke, needed, "mm", method))


def bore(lift: HydraulicLift) -> Iterator[Check]:
    needed, held = pressure_for(lift, lifting_force(lift)), holding(lift).thrust
    method = "A, with dry friction at the straps' pins and the journals."
    relief = lift.layout.most_relief
    yield at_most("cylinder.lifting", "Lifting pressure", needed, relief, "bar", method)
    rating, method = lift.layout.cylinder.rating, "B, against the cylinder's rating."
    pressure = pressure_for(lift, held)
    yield at_most("cylinder.holding", "Holding pressure", pressure, rating, "bar", method)
    safety = lift_cylinder(lift, held).buckling_safety
    assert safety is not None
    method = "B. Fully open, pinned at both ends."
    yield at_least("cylinder.buckling", "Cylinder buckling", safety, BUCKLING_SAFETY, "", method)


def _strap_joint(lift: HydraulicLift) -> PinJoint:
    stock, force = lift.stock, rockshaft.rod_force(lift)
    return clevis_joint(lift, force, stock.pin, stock.arm_plate, stock.rod_plate, STRAP_WIDTH / 2)


def _base_joint(lift: HydraulicLift) -> PinJoint:
    stock = lift.stock
    return clevis_joint(
        lift, holding(lift).thrust, stock.pin, EYE_WIDTH, stock.ear_plate, EAR_RADIUS
    )


def pins(lift: HydraulicLift) -> Iterator[Check]:
    yield pin_in_clevis(lift, "pin.cylinder", "Cylinder's and screw's pins", _base_joint(lift))
    yield pin_in_clevis(lift, "pin.lift_rod", "Straps' pins", _strap_joint(lift))
    yield from hitch.pins(lift)


def straps(lift: HydraulicLift) -> Iterator[Check]:
    yield eyes(lift, "link.lift_rod", "Straps", _strap_joint(lift))


def arms(lift: HydraulicLift) -> Iterator[Check]:
    plate = lift.stock.arm_plate
    stress = tapered_arm(lift, holding(lift).thrust, lift.layout.drive_arm, plate)
    yield lift.case.stress(
        "arm.drive", "Cylinder arm", stress, lift.layout.strength(plate), "Cantilever."
    )
    yield from rockshaft.lift_arms(lift)


def _ear_moment(lift: HydraulicLift, thrust: float) -> float:
    at = lift.layout
    reach = mm("l", SHAFT[1] - at.rail.height / 2 - at.base_pin[1], "Base pin below the rail")
    return moment("M_e", thrust * reach / 2, "Moment at one ear's root")


def ears(lift: HydraulicLift) -> Iterator[Check]:
    plate, thrust = lift.stock.ear_plate, holding(lift).thrust
    yield eyes(lift, "ear.cylinder", "Base pin's ears", _base_joint(lift))
    root, t = mm("h", DRIVE_EAR_ROOT, "Width of its root"), mm("t", plate, "Its thickness")
    stress, strength = bar_bending(_ear_moment(lift, thrust), root, t), lift.layout.strength(plate)
    yield lift.case.stress("ear.cylinder_root", "Base ear's root", stress, strength, "Cantilever.")
    half = step("F_1", thrust / 2, "N", "On one of its plates")
    stress = tapered_arm(lift, half, lift.layout.drive_arm, plate, DEPTH_ARM_TIP_RADIUS)
    stress = step("K", AT_HUB, "", "Peak at its hub, which is welded on one face") * stress
    yield lift.case.stress("arm.depth", "Depth arm", stress, strength, "Cantilever.")
    yield from hitch.ears(lift)


def arm_welds(lift: HydraulicLift) -> Iterator[Check]:
    loads = lift.most(lambda loads: loads.torque)
    yield rockshaft.arm_welds(lift, loads.thrust, loads.torque)
    yield from rockshaft.end_welds(lift)


def frame_welds(lift: HydraulicLift) -> Iterator[Check]:
    thrust = holding(lift).thrust
    welds = weld_group(
        welds=two_lines(DRIVE_EAR_ROOT, lift.stock.ear_plate),
        throat=lift.stock.frame_weld,
        force_y=thrust / 2,
        moment_x=_ear_moment(lift, thrust),
    )
    method = "The ear under the rail. The other one has more weld, round the cross tube."
    yield weld(lift, "weld.cylinder_ear", "Base ear to rail", welds, method)
    yield from chassis.welds(lift)
    yield from hitch.frame_welds(lift)
    yield from rockshaft.boss_welds(lift)


def depth_screw(lift: HydraulicLift) -> Iterator[Check]:
    thrust = holding(lift).thrust
    thread = screw_thread(
        diameter=SCREW_DIAMETER,
        pitch=SCREW_PITCH,
        force=thrust,
        engaged_length=SCREW_NUT[1],
        series="unified",
    )
    stress = von_mises(thread.bending_stress, thread.shear_stress)
    method = "One nut takes it all. Its steel is taken as mild."
    yield lift.case.stress(
        "screw.thread", "Depth screw's thread", stress, lift.layout.strength(1), method
    )
    longest = lift.layout.reach(DEPTH_STOPS[1])
    safety = strut_safety(thrust, thread.root_diameter, longest, bolt_yield("8.8"))
    method = "Its core, pinned at both ends, with the nuts at their shallowest."
    yield lift.case.margin("screw.buckling", "Depth screw", safety, method)

    radius = mm("R", SWIVEL / 2, "Radius of the swivel")
    half = step("γ", acos(mm("d", SWIVEL_BORE, "Its bore") / (2 * radius)), "deg", "Half of a side")
    shape = math.pi * half / 60 - sin(half) * cos(half) * (3 + 2 * sin(half) ** 2)
    modulus = step("W", radius**3 * shape / (6 * sin(half)), "mm^3", "Of the two sides of the bore")
    span = mm("l", SWIVEL + lift.stock.ear_plate, "Between the arm's plates")
    stress = step("σ_b", thrust * span / (4 * modulus), "MPa", "Bending stress")
    method = "Simply supported, through its bore."
    yield lift.case.stress("screw.swivel", "Swivel", stress, pin_yield(SWIVEL), method)
