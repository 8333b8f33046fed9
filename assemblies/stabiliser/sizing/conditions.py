"""The conditions under which the machine may be used."""

from assemblies.stabiliser.sizing.design import Stabiliser


def conditions(machine: Stabiliser) -> list[str]:
    """What the checks of sliding and tipping rest on. The report and a plate repeat them."""
    spec = machine.spec
    wheels = "steel cage wheels, never on tyres" if spec.wheels == "cage" else "tyres"
    lines = [
        f"Work along the contour, on slopes of up to {spec.max_slope:g}°, on {wheels}. The ground "
        f"must be dry and firm, and give a grip of {spec.ground_friction:g}.",
        f"Turn only on headlands of {machine.headland_slope:g}° or less, and take "
        f"{machine.stock.turn_time:g} s or more. Elsewhere, pin the caster straight and back out.",
        f"Use low gear only: {spec.axle_speed:g} rpm at the axle, with steering {spec.steering}."
        if spec.steering != "none"
        else "Do not use it until the tractor has steering brakes or clutches.",
    ]
    if spec.steering_lock:
        lines.append(
            "Lock the steering and pin the caster before leaving the headland. Unlocked, the "
            f"engine stops once the arms level more than {machine.headland_slope:g}°."
        )
    return lines
