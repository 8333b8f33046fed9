"""What the stabiliser tells its user besides its checks: settings, warnings, cautions and plots."""

from collections.abc import Iterator
from functools import partial

from assemblies.stabiliser.report import plots, safety
from assemblies.stabiliser.report.sketch import SKETCH, constants, sketch
from assemblies.stabiliser.sizing import circuit, controller, layout, simulation, weights
from assemblies.stabiliser.sizing.conditions import conditions
from assemblies.stabiliser.sizing.design import (
    JAM,
    JOLT,
    JOLT_ALONG,
    JOLT_DOWN,
    LEANING,
    LEANING_FORCE,
    MISUSE_SAFETY,
    PEAK,
    RELIEF,
    RUNNING,
    SAFETY,
    SIDE_SLOPE,
    TAIL,
    TAIL_SHOCK,
    Stabiliser,
)
from assemblies.stabiliser.sizing.rules import drive, handling, hydraulics, pump_drive
from cadparts.design import MATERIALS, Circuit, Notes, Row, Service, Table, in_units, sin
from cadparts.design.drives import V_BELTS, key_for
from cadparts.design.hydraulics import barrel_for
from cadparts.design.joints import BOLT_GRADES


def results(machine: Stabiliser) -> dict[str, tuple[float, str]]:
    at, droop = machine.layout, machine.stock.droop
    return {
        "mass": (machine.weights[weights.KIT].mass, "kg"),
        "links": (at.links, ""),
        "arm_length": (at.arm_length, "mm"),
        "swing": (at.swing, "deg"),
        "axle_height": (-at.ground_z(0, 0), "mm"),
        "wheel_stagger": (2 * at.arm_length * sin(droop) * sin(at.swing), "mm"),
        "closed_length": (at.closed_length, "mm"),
        "peak_torque": (machine.peak.torque, "N*m"),
        "chain_tension": (drive.chain_drive(machine, machine.peak).chain_tension, "N"),
        "cylinder_force": (machine.cylinder_force, "N"),
        "cylinder_speed": (machine.loop.speed / 1000, "m/s"),
        "flow": (hydraulics.flow(machine), "l/min"),
        "handle_force": (handling.handle_force(machine), "N"),
        "tail_load": (machine.tail_load, "N"),
        "friction_needed": (handling.friction_needed(machine), ""),
    }


def warnings(machine: Stabiliser) -> Iterator[str]:
    at, spec = machine.layout, machine.spec
    if spec.wheels == "tyres" and handling.friction_needed(machine) > spec.ground_friction:
        yield (
            f"Tyres slide on {spec.max_slope:g}°. Lower max_slope; or fit cage wheels and lock the "
            'steering out on the slope, and set wheels = "cage" and steering_lock = true.'
        )
    else:
        yield from conditions(machine)
    yield (
        f"On the steepest slope the wheels stagger by {results(machine)['wheel_stagger'][0]:.0f} "
        "mm fore and aft."
    )
    yield (
        f"Measure the tractor before cutting, and put its sizes in the spec. Each side is drawn "
        f"with {spec.flange_studs} {at.stud.name} studs on a {at.stud_circle:g} mm circle, a "
        f"recess of Ø{spec.flange_bore:g} and a keyed stub Ø{at.stub:g} × {at.stub_length:g}. "
        f"The engine's shaft must be free for {spec.drive_gap:g} mm ahead of the gearbox."
    )
    if machine.needs_clutch:
        yield (
            f"A jammed wheel could see the engine's {machine.engine_torque:.0f} N·m. The drive "
            "is safe only with the slip clutch, set to give way at "
            f"{machine.slip_torque:.0f} N·m at the axle in low gear. That is about "
            f"{machine.clutch_torque:.1f} N·m at the clutch."
        )


def catalogue(machine: Stabiliser) -> list[Row]:
    at, stock = machine.layout, machine.stock
    steels = (
        at.plate_steel,
        at.tube_steel,
        at.sleeve_steel,
        at.journal_steel,
        layout.BAR_STEEL,
        layout.SHAFT_STEEL,
    )
    materials = [MATERIALS[name] for name in dict.fromkeys((*steels, layout.COUPLING_STEEL))]
    bought: list[Row] = [
        at.chain,
        at.bearing,
        at.seal,
        key_for(stock.shaft),
        V_BELTS[pump_drive.BELT],
    ]
    return [*bought, barrel_for(stock.cylinder_bore), BOLT_GRADES["8.8"], *materials]


def _circuit(machine: Stabiliser) -> Circuit:
    say = partial(in_units, machine.spec.shop)
    stock, flow = machine.stock, hydraulics.flow(machine)
    pump = hydraulics.pump_displacement(machine)
    fastest = controller.hunting_rate(
        machine.spec.dead_band, machine.spec.pulse_time, machine.loop.lag
    )
    return Circuit(
        supply=f"Belt-driven gear pump of {pump:g} cm³/rev",
        services=[Service("Levelling", "opposed pair", ["pilot check", "restrictor"], "solenoid")],
        settings={
            "Relief valve": f"{say(stock.relief, 'bar')}, and no more: the frame is sized for it",
            "Flow regulator": f"{flow:.2f} l/min, for {machine.loop.speed:.1f} mm/s at the rods. "
            f"Keep well below {flow * fastest / stock.roll_rate:.2f} l/min, or it will hunt",
            "Restrictors": "meter out; close them until the arms move without judder",
            "Cylinders": f"Ø{stock.cylinder_bore:g}/{stock.cylinder_rod:g} × {stock.stroke:g}. "
            "Feeding the left rod end lowers the left side",
            "Line between the cap ends": "it carries the machine's weight, at up to "
            f"{say(hydraulics.trapped_pressure(machine), 'bar')}",
            "Lines to the rod ends": "the load adds to the relief pressure there, up to "
            f"{say(hydraulics.rod_end_pressure(machine), 'bar')}, which the gauge does not show",
            "Needle valve": "normally shut; it joins the cap ends to the left rod end. On blocks, "
            "open it and feed the left rod end to fill them, or the right to drain them, until the "
            f"two lengths add up to {say(2 * machine.layout.mid_length, 'mm')}",
        },
        supply_valves=["flow regulator"],
        fittings=["strainer", "return filter", "gauge"],
    )


def _load_cases(machine: Stabiliser) -> dict[str, str]:
    spec, limit = machine.spec, "the clutch slips" if machine.needs_clutch else "the engine stalls"
    usual, rare = (f"The safety on yield is {each}." for each in (SAFETY, MISUSE_SAFETY))
    return {
        PEAK.name: "One wheel carries the whole weight W on an edge of its tyre, with 0.8 W of "
        f"traction, forwards or backwards, and 0.5 W sideways. {usual}",
        RUNNING.name: "Each wheel carries W/2 on its tyre's uphill edge, with 0.3 W of traction "
        "and 0.1 W sideways, with and without the tail wheel's load. It comes and goes "
        f"{spec.cycles:.0f} times.",
        RELIEF.name: "The end of a case is blocked, and its cylinder pushes or pulls with the "
        "relief pressure on its rod side's area. While it pushes, that wheel also has its peak "
        f"loads. Both push together, too, and the belts pull on the pump. {usual}",
        SIDE_SLOPE.name: f"The machine leans by {spec.max_slope:g}°, not levelled. The lower wheel "
        f"carries all of its weight, with 0.3 W of traction. {rare}",
        JAM.name: "A wheel is stuck under the peak loads, and is driven either way until "
        f"{limit}, at {machine.jammed.torque:.0f} N·m. {rare}",
        JOLT.name: f"The kit's own weight at {JOLT_DOWN} g, with {JOLT_ALONG} g forwards or "
        f"sideways. {usual}",
        TAIL.name: f"The tail wheel takes {TAIL_SHOCK} times its {machine.tail_load:.0f} N, with "
        f"as much as that load along and across at the ground. {usual}",
        LEANING.name: f"Someone bears down on the power pack with {LEANING_FORCE} N. {rare}",
    }


def notes(machine: Stabiliser) -> Notes:
    say = partial(in_units, machine.spec.shop)
    spec = machine.spec
    return Notes(
        duty=f"A {say(spec.tractor_mass, 'kg')} two-wheel tractor, level within "
        f"{spec.dead_band:g}° on side slopes of up to {spec.max_slope:g}°"
        + ", on cage wheels" * (spec.wheels == "cage")
        + ", with its steering locked" * spec.steering_lock,
        assumptions=[
            "The design torque is that at which a wheel slips or, if less, the engine stalls.",
            "The tractor is an envelope of the spec's sizes, with a rigid gearbox. Tyres are "
            "rigid, and stand on their uphill edges.",
            "The gearbox is held still, and the ground's forces act on the tyres. Its axle stubs "
            "pass only torque to the input shafts.",
            f"The valve opens and shuts {controller.VALVE_DELAY:g} s after its signal, and the "
            "cylinders move at a steady speed between. The pump gives that flow down to "
            f"{hydraulics.THROTTLED:g} of the engine's speed.",
            f"Rolling and the tool together take a pull of {handling.DRAUGHT:g} of the weight. The "
            "grip of tyres and of cage wheels is assumed, not measured.",
            f"After a cut-out the machine runs on for {simulation.STOPPING_TIME:g} s, and the "
            "stopped engine then holds it. The centre of mass stays where it is on level ground.",
            f"The engine shakes the sensor by {simulation.NOISE:g} g. The sensor's resistance, the "
            "sizes of the caster, the pump and the clutch, and the gap that spares a hand are from "
            "memory.",
        ],
        load_cases=_load_cases(machine),
        hazards=safety.hazards(machine),
        cautions=[
            *conditions(machine),
            "The arms move by themselves whenever the engine runs. Take out the key before "
            "reaching near a crank, a cylinder or a wheel.",
            "If the line between the cap ends fails or is opened, the machine drops on to its "
            "stops. Prop it before working on it, and guard that hose.",
            "Try the controller on blocks first: with the sensor or the hoses reversed, it leans "
            "the wrong way. Walk uphill of the machine, never below it.",
        ],
        not_checked=[
            "A trailer or a rider, whose weight and pull come on the arms.",
            "The grip of your soil, and the pull of staggered wheels on the steering. Measure the "
            "grip by dragging the machine sideways on the level, with a spring balance.",
            "The jolt of stopping, and the swing of the body once a wheel has lifted.",
            "The gearbox: its casing, its threads and its axle, which now carry the arms' moments.",
            "Wear of the chains and bushes, and any blow harder than the peak loads.",
            "Room for the handlebars, the controls and the hitch: the tray and the cross tube lie "
            "behind the gearbox, where most tractors have them. The tool is checked only against "
            "the tail wheel.",
            "The engine's mounting, if it must be moved to free its shaft. A tractor that is "
            "driven by a belt needs another place for the clutch and the pump.",
            "The ends of the drive's guards, which rely on the gearbox and the engine to close "
            "them.",
            "How far an arm can reach under or round the cranks' guards, and anyone who sits or "
            "stands on them: they carry only their own weight.",
            "Oil that warms while it is locked in, and a blow on an arm. The relief valve "
            "protects against neither: it lies before the pilot checks.",
            "The gap under the covers' bolt heads. The gap to the ground is that of the cases and "
            "housings, and on a steep slope the heads can come a few millimetres nearer.",
            "The circlips and spacers, which pass the side load from one bearing to the other.",
            "The sketch on a real board, and false cut-outs on rough ground: it is only simulated. "
            "It has one sensor and one relay, and is not a rated safety system.",
        ],
        figures=[
            plots.cylinder_lengths(machine),
            plots.cylinder_forces(machine),
            _circuit(machine),
            plots.step_responses(machine),
            plots.ramp_response(machine),
            plots.turns(machine),
            circuit.power(machine),
            circuit.signals(machine),
            Table(
                "Controller's constants",
                ("Constant", "Value"),
                [(name, str(value)) for name, value in constants(machine.loop).items()],
                f"As in {SKETCH}. Calibrate its ROLL_ZERO and PITCH_ZERO on level ground.",
            ),
        ],
        credit="After E. Pilatuña Quiguiri and R. Porras Tenorio, Diseño y construcción de un "
        "prototipo de un sistema de estabilización de un motocultor, ESPOCH, Riobamba, 2016.",
        attachments={SKETCH: sketch(machine.loop, hydraulics.flow(machine))},
    )
