"""The forklift's circuit, with its speeds, its pressures and the settings of its valves."""

from functools import partial

from assemblies.forklift.sizing.design import FASTEST_TILT, Forklift
from assemblies.forklift.sizing.layout.cylinders import HOLDING_MARGIN
from assemblies.forklift.sizing.rules import lift, tilt
from cadparts.design import Circuit, Figure, Service, in_units, round_up

FASTEST_LIFT = 36  # m/min


def figures(forklift: Forklift) -> dict[str, Figure]:
    at, spec, upright = forklift.layout, forklift.spec, forklift.upright
    ram = lift.lift_ram(forklift, upright)
    unregulated = 2 * 60 * ram.extend_speed
    lift_speed = min(unregulated, FASTEST_LIFT)
    lifting: dict[str, Figure] = {
        "lift_pressure": (spec.pressure * upright.mast.lift_force / ram.push_force, "bar"),
        "lift_speed": (lift_speed / 60, "m/s"),
        "lift_flow": (spec.flow * lift_speed / unregulated, "l/min"),
    }
    if not at.has_tilt_cylinder:
        return lifting
    link = tilt.tilt_link(forklift)
    tilt_time = max(link.retract_time, (at.tilt_forward + at.tilt_back) / FASTEST_TILT)
    return lifting | {
        "tilt_pressure": (tilt.pressure_needed(forklift), "bar"),
        "tilt_time": (tilt_time, "s"),
        "tilt_flow": (spec.flow * link.retract_time / tilt_time, "l/min"),
    }


def circuit(forklift: Forklift) -> Circuit:
    say = partial(in_units, forklift.spec.shop)
    at, spec = forklift.layout, forklift.spec
    figure = {name: float(value) for name, (value, _) in figures(forklift).items()}
    port_relief = lift.port_relief(forklift)
    services = [Service("Lift", "single acting", ["port relief", "flow regulator", "hose burst"])]
    settings = {
        "Port relief": f"{say(port_relief, 'bar')}, and no more: it is what limits an overload",
        "Lift ram": f"Ø{at.ram.bore:g}/{at.ram_rod:g} × {at.stroke:g}; "
        f"the rated load takes {say(round(figure['lift_pressure']), 'bar')}",
        "Flow regulators": f"{figure['lift_flow']:.0f} l/min, "
        f"for {60 * figure['lift_speed']:.0f} m/min at the forks (at most {FASTEST_LIFT})",
        "Hose-burst valve": f"closes at {1.5 * figure['lift_flow']:.0f} l/min",
    }
    duty = f"{spec.flow:g} l/min at {spec.pressure:g} bar"
    if not at.has_tilt_cylinder:
        return Circuit(f"Tractor's own pump and spool, {duty}", services, settings)
    relief = min(round_up(max(port_relief, figure["tilt_pressure"]), 5), spec.pressure)
    holding = round_up(HOLDING_MARGIN * tilt.pressure_held(forklift), 5)
    return Circuit(
        supply=f"Tractor's remote outlet, {duty}",
        fittings=["quick couplers"],
        supply_valves=["flow regulator"],
        services=[*services, Service("Tilt", "double acting", ["restrictor", "counterbalance"])],
        settings={
            "Relief valve": f"{say(relief, 'bar')}",
            **settings,
            "Tilt cylinder": f"Ø{at.tilt_cylinder.bore:g}/{at.tilt_rod:g} × {at.tilt_stroke:.0f}; "
            f"LC2 takes {say(round(figure['tilt_pressure']), 'bar')}, with the losses in its lines",
            "Tilt restrictors": f"{figure['tilt_flow']:.0f} l/min, "
            f"for {figure['tilt_time']:.1f} s from stop to stop, and no quicker: "
            "they limit the jolt at its ends",
            "Counterbalance valve": f"{say(holding, 'bar')}",
        },
    )
