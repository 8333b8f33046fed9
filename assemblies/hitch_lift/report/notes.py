"""What the lift tells its user besides its checks: settings, warnings, cautions and plots."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from assemblies.hitch_lift.report import balance as setting_up
from assemblies.hitch_lift.report import plots
from assemblies.hitch_lift.report.hazards import hazards
from assemblies.hitch_lift.sizing import balance, damper, fuse, runaway, tool
from assemblies.hitch_lift.sizing.cases import (
    BUMP,
    LEANING_ON,
    LIFTING,
    ON_GUARD,
    RUNAWAY,
    SIDE_SLOPE,
    STALL,
    STONE,
    SWAY,
    UNHITCHED,
    WORKING,
)
from assemblies.hitch_lift.sizing.design import (
    HitchLift,
    HydraulicLift,
    SpringLift,
)
from assemblies.hitch_lift.sizing.layout import TRIP_ARM
from assemblies.hitch_lift.sizing.linkages import MAST
from assemblies.hitch_lift.sizing.proof import proof_load
from assemblies.hitch_lift.sizing.rules import hitch, hydraulic, lever, pump, rockshaft, spring
from assemblies.hitch_lift.sizing.steel import PEAK_STEEL, PIN_STEEL, grade
from cadparts.design import (
    MATERIALS,
    Circuit,
    G,
    Notes,
    Plot,
    Row,
    Service,
    Table,
    in_units,
)
from cadparts.design.joints import BOLT_GRADES

LIFT_TIMES = (2, 4)  # s
UNHOOKING = "Hook or unhook the springs, or the implement, only when raised and latched."


def _results(lift: HitchLift, own: Mapping[str, tuple[float, str]]) -> dict[str, tuple[float, str]]:
    angle = lift.layout.working_angle
    working = lift.most(lambda loads: loads.hitch.lift_moment)
    return {
        "mass": (sum(weight.mass for weight in lift.weights.values()), "kg"),
        "clamp_allowance": (hitch.clamp_allowance(lift), "kg"),
        "pivot_height": (-lift.layout.ground_z, "mm"),
        "clearance": (-lift.layout.reach_of_tool.depth(lift.stock.lift_angle), "mm"),
        "working_angle": (angle, "deg"),
        "swing": (lift.layout.linkage.swing, "deg"),
        "draft": (lift.loads(angle).draft, "N"),
        "lift_moment": (lift.loads(angle, working=False).hitch.lift_moment, "N*m"),
        "working_moment": (working.hitch.lift_moment, "N*m"),
        "lift_rod_force": (rockshaft.rod_force(lift), "N"),
        "trip_draft": (lift.fuse.stone(angle, strongest=False).draft, "N"),
        "stone_force": (max(each.soil.draft for each in lift.mishaps()[STONE]), "N"),
        **own,
    }


def hydraulic_results(lift: HydraulicLift) -> dict[str, tuple[float, str]]:
    lifting, holding = hydraulic.lifting_force(lift), hydraulic.holding(lift).thrust
    own = {
        "cylinder_arm": (lift.layout.drive_arm, "mm"),
        "lifting_force": (lifting, "N"),
        "lifting_pressure": (hydraulic.pressure_for(lift, lifting), "bar"),
        "holding_force": (holding, "N"),
        "holding_pressure": (hydraulic.pressure_for(lift, holding), "bar"),
        "lift_time": (hydraulic.lift_cylinder(lift, lifting).extend_time, "s"),
        "pump_flow": (pump.delivery(lift), "l/min"),
        "pump_power": (pump.power(lift), "kW"),
        "pump_torque": (pump.torque(lift), "N*m"),
    }
    return _results(lift, own)


def spring_results(lift: SpringLift) -> dict[str, tuple[float, str]]:
    wound = lift.layout.spring
    own = {
        "hand_force": (lever.force_over_range(lift), "N"),
        "operator_force": (spring.hand_force(lift), "N"),
        "operator_force_dry": (spring.hand_force(lift, tool.DRY_FRICTION), "N"),
        "spring_rate": (wound.rate, "N/mm"),
        "spring_free_length": (wound.free_length, "mm"),
        "spring_initial_tension": (wound.initial_tension, "N"),
        "spring_force": (spring.spring_force(lift), "N"),
        "anchor_distance": (wound.anchor, "mm"),
        "least_setting": (lift.layout.least_radius, "mm"),
        "runaway_speed": (lever.grip_speed(lift), "m/s"),
        "stop_energy": (lever.stop_energy(lift), "J"),
    }
    return _results(lift, own)


def _pumped_time(lift: HydraulicLift) -> float:
    """To lift with the pump that is chosen, which may give more than `flow`."""
    figure = hydraulic_results(lift)
    return float(figure["lift_time"][0] * lift.spec.flow / figure["pump_flow"][0])


def hydraulic_warnings(lift: HydraulicLift) -> Iterator[str]:
    time, (quickest, slowest) = _pumped_time(lift), LIFT_TIMES
    if not quickest <= time <= slowest:
        cure = "Raise flow" if time > slowest else "Lower flow, or fit a flow regulator"
        yield f"The lift takes {time:.1f} s, which is outside {quickest} to {slowest} s. {cure}."


def spring_warnings(lift: SpringLift) -> Iterator[str]:
    yield UNHOOKING
    dry = lever.force_over_range(lift, tool.DRY_FRICTION)
    if dry > lift.spec.operator_force:
        yield f"With dry journals the lever takes up to {dry:.0f} N: keep them greased."


def catalogue(lift: HitchLift, *drive: Row) -> list[Row]:
    at = lift.layout
    rail = grade(lift.spec, at.rail, PEAK_STEEL)
    grades = dict.fromkeys((at.steel, at.grade(at.tube), rail, PIN_STEEL, at.pipe_steel))
    materials = [MATERIALS[name] for name in grades]
    return [*drive, lift.layout.pipe, BOLT_GRADES["8.8"], *materials]


def _circuit(lift: HydraulicLift) -> Circuit:
    say = partial(in_units, lift.spec.shop)
    spec, stock = lift.spec, lift.stock
    figure = {name: float(value) for name, (value, _) in hydraulic_results(lift).items()}
    return Circuit(
        supply=f"Gear pump, {figure['pump_flow']:.1f} l/min at {spec.pump_speed:g} rpm",
        services=[Service("Lift", "single acting", ["port relief", "restrictor"])],
        settings={
            "Pump": f"{stock.pump}, rated for {lift.layout.pump.rating:g} bar. It takes up to "
            f"{figure['pump_power']:.2f} kW and {figure['pump_torque']:.1f} N·m. Mount the tank "
            "above it",
            "Relief valve": f"{say(hydraulic.relief_setting(lift), 'bar')}, and no more. "
            "It limits the lift",
            "Port relief": f"{say(lift.layout.cylinder.rating, 'bar')}, the cylinder's rating. It "
            "lets the tool sink under a shock with the spool centred",
            "Cylinder": f"Ø{stock.bore:g}/{lift.layout.cylinder.rod:g} × {stock.stroke:g}; "
            f"{say(round(figure['lifting_pressure']), 'bar')} to lift, in {_pumped_time(lift):.1f} "
            f"s, and {say(round(figure['holding_pressure']), 'bar')} to hold at work, "
            "when the centred spool cuts it off from the pump and the relief valve",
            "Restrictor": "in the cylinder's port, so that it also slows a fall if a hose bursts. "
            f"Free to lift; set it so that lowering takes {LIFT_TIMES[0]} s or more",
        },
        fittings=["strainer"],
    )


def hydraulic_notes(lift: HydraulicLift, drives: Table) -> Notes:
    return _notes(
        lift,
        "The cylinder or the depth screw holds the whole working load: they never share it.",
        [
            "Set the depth nuts only with the tool raised and propped, and lock them together.",
            "The valve leaks down. Lower the tool, or prop it, before leaving the seat.",
        ],
        {
            STALL.name: "The tool bar is caught behind either lower link, and the cylinder pushes "
            f"at {lift.layout.most_relief:g} bar, the most that the relief valve could be set to. "
            f"Safety {STALL.safety:g}. Against its own end, the cylinder loads nothing else."
        },
        "The tank, hoses and valves, the oil's heat, and the pump's mounting. The cylinder and "
        "the pump are held only to their rated pressures.",
        [plots.cylinder_force(lift), drives, _circuit(lift)],
    )


def spring_notes(lift: SpringLift, drives: Table) -> Notes:
    return _notes(
        lift,
        "The rules give the latch the whole working load, without the springs' help. "
        "A coupler's fork pulls on the middle of its lower link, and pushes it sideways. "
        "Only the forces as drawn and the runaway count the weight of the lever and springs, "
        "which is estimated from their stock. The forces as drawn take a friction of "
        f"{tool.LINED_FRICTION:g} in the couplers' lined bushes, from memory. "
        f"The springs have a shear modulus of {balance.SHEAR_MODULUS} MPa: order them by "
        "their rate, and trim the eye bolts. "
        f"The damper's orifices have a discharge coefficient of {damper.DISCHARGE:g}, from memory, "
        f"and its seals drag by {damper.SEAL_FRICTION} N. The limit of {runaway.MOST_SPEED:g} m/s "
        "on a lever that is let go is this project's own.",
        [
            UNHOOKING + " Park each implement on a stand of that height.",
            "Set the balance from the table whenever the implement is changed. The table allows "
            f"for up to {max(hitch.clamp_allowance(lift), 0):.0f} kg of clamps, but not for soil "
            "that clings. Weigh a seeder as it works: reset it as the hoppers empty.",
            "Stop the tractor, take the load on the lever, and only then squeeze the trigger. If "
            "the latch will not draw, the balance is wrong: never drive it out.",
            setting_up.damper_test(lift),
        ],
        {
            UNHITCHED.name: "The latch holds the springs with no implement on the bar, at every "
            f"third hole of the quadrant. Safety {UNHITCHED.safety:g}.",
            RUNAWAY.name: "The lever is let go: with no implement on the strongest setting, and "
            "with the heaviest on the weakest. The damper gives its greatest force each way, and "
            f"each stop takes the harder blow. Safety {RUNAWAY.safety:g}.",
            LEANING_ON.name: f"Someone leans on either side guard with {ON_GUARD} N. "
            f"Safety {LEANING_ON.safety:g}.",
        },
        "Fatigue and relaxation of the springs, and the blow of one that breaks on its cable and "
        "the hood. A runaway with no springs, or with no oil in the damper. The damper in a frost, "
        "when it is stiffer. The guards' openings against ISO 13857, and the hook of the latch.",
        [setting_up.settings(lift), plots.hand_force(lift), drives],
    )


def _most_overhang(lift: HitchLift) -> float:
    """Of the implement's centre, for a bump to load the shear pin no more than work does."""
    weight = BUMP * G * lift.spec.implement_mass
    return lift.fuse.working / TRIP_ARM * MAST / weight


def _notes(
    lift: HitchLift,
    assumption: str,
    cautions: Sequence[str],
    cases: Mapping[str, str],
    not_checked: str,
    figures: Sequence[Plot | Table | Circuit],
) -> Notes:
    say = partial(in_units, lift.spec.shop)
    spec, own, pin = lift.spec, tool.PUBLISHED, lift.fuse
    angle = lift.layout.working_angle
    weakest, strongest = (pin.stone(angle, strongest=each).draft / 1000 for each in (False, True))
    masses = say(spec.implement_mass, "kg")
    if not spec.hydraulic and spec.lightest < spec.implement_mass:
        masses = f"{say(spec.lightest, 'kg').removesuffix(' kg')} to {masses}"
    return Notes(
        duty=f"{masses} from {say(spec.working_depth, 'mm')} deep to "
        f"{say(spec.transport_clearance, 'mm')} clear, {spec.drive} drive",
        assumptions=[
            f"The implement's centre is {spec.centre_behind:g} mm behind the lower pins and "
            f"{spec.centre_above:g} mm above them, and its point {spec.point_behind:g} mm behind "
            f"and {spec.point_below:g} mm below, square to the mast and along it. The defaults "
            "were fitted to the published results: measure yours.",
            f"The tool frame with its clamps is taken as {own.frame:g} kg, the lower links "
            f"as {own.lower_links:g} kg and the top link as {own.top_link:g} kg.",
            "The side plates are fixed to a rigid tractor all along their front edges, with the "
            f"lower pivots {-lift.layout.ground_z:.0f} mm above level ground. The implement is "
            "clamped close on each side of the mast, and meets the soil on the centre line.",
            f"The shear pin breaks at {fuse.SHEAR_STRENGTH:g} of its tensile strength. That figure "
            "is from memory, and no pin has been broken to test it.",
            f"Friction is {tool.DRY_FRICTION} in the pins. The rules take the tubes as "
            f"{lift.layout.grade(lift.layout.tube)}.",
            assumption,
        ],
        load_cases={
            LIFTING.name: "Lifting at standstill with no soil force, and the operator's hand on "
            f"the controls. Safety {LIFTING.safety:g} on yield.",
            WORKING.name: "Working, and raised. The draft is that of a plough in "
            "clay at that depth, up to the traction limit; a third as much acts downward. The "
            f"safety of {WORKING.safety:g} on yield is for the stones that the shear pin "
            f"holds. It repeats {spec.cycles:,.0f} times, for the fatigue of the welds.",
            STONE.name: "A stone breaks the strongest shear pin: on the tool's point, with a third "
            "as much downward, at the deepest and the shallowest setting; and on its leg, at "
            f"ground level. Safety {STONE.safety:g}.",
            SWAY.name: f"Raised, over a bump of {BUMP:g} g on a side slope of {SIDE_SLOPE:g}°, to "
            f"either side. Safety {SWAY.safety:g}.",
            **cases,
            "Proof test": f"{proof_load(spec).mass:g} kg on the tool bar, with the links level, as "
            "the manual's sheet has it. Static.",
        },
        hazards=hazards(lift),
        cautions=[
            "Proof-test the lift before use. Never work under a raised tool without a prop.",
            "Keep hands and clothing away from the arms and links: they close like shears.",
            "A raised implement unloads the front axle. See that the tractor still steers.",
            f"The shear pin breaks at {weakest:.1f} to {strongest:.1f} kN on the tool's point, and "
            "the mast then swings forward. Lower the tool before fitting another, of "
            f"Ø{pin.diameter:g} hot-rolled A36 bar. With a bolt, a stone would bend the lift.",
            "The shear pin also holds a raised implement from tipping back. It would with the "
            f"centre up to {say(round(_most_overhang(lift)), 'mm')} behind the lower pins, but "
            "keep to the manual's load chart.",
            *cautions,
        ],
        not_checked=[
            "Towing or snatching from the tool bar, which is not a drawbar.",
            "A person who stands or rides on the tool to press it in. It is not made for that.",
            "The tractor's chassis, the side plates' fixing to it, and the tractor's stability.",
            "Room for the implement, which is only a load and is not drawn. Its clamps, and the "
            "bar's walls under them: they must bear on the bar's corners.",
            "Side loads from the soil, and a stone off the centre line. The lower links have no "
            "sway chains, so lift the tool before turning.",
            "The swing of the tool after the shear pin has broken. Fatigue of that pin, and wear.",
            not_checked,
        ],
        figures=[plots.tool_path(lift), plots.lift_moment(lift), *figures],
        credit="After J. Chaur Bernal, Diseño de un sistema para el control de desplazamiento "
        "vertical de las herramientas de un motocultor de alto despeje, UNAM, 1990.",
    )
