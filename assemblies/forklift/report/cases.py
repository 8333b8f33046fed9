"""The forklift's load cases, in words."""

from assemblies.forklift.sizing.design import (
    ACCIDENT_SAFETY,
    DYNAMIC_FACTOR,
    EXCEPTIONAL,
    HAND_PUSH,
    JOLT,
    OFF_CENTRE,
    SLIDING_SHARE,
    SLING_ANGLE,
    Forklift,
)
from assemblies.forklift.sizing.proof import proof_load
from assemblies.forklift.sizing.rules.lift import stall_force


def load_cases(forklift: Forklift) -> dict[str, str]:
    at, spec = forklift.layout, forklift.spec
    static = f"Static, with a safety of {EXCEPTIONAL * spec.safety_factor:g}."
    rare = f"It is rare, so it has a safety of {ACCIDENT_SAFETY}."
    jolt = (
        "The raised load is tilted into either end of the cylinder's stroke, which multiplies its "
        f"forces by {JOLT}. {rare}"
    )
    return {
        "LC1": "Rated load at any lift with the mast upright, and tilted back to travel. It takes "
        f"a dynamic factor of {DYNAMIC_FACTOR} and a safety of {spec.safety_factor:g} on yield, "
        f"and repeats {spec.cycles:,.0f} times.",
        "LC2": f"Rated load at full lift and {at.tilt_forward:g}° forward tilt. {static}",
        **({"Tilt stop": jolt} if at.has_tilt_cylinder else {}),
        "Hitch raised": "Rated load, low and at full lift, with the mast tilted right back and the "
        f"hitch raised: {at.tilt_back + spec.hitch_tilt:g}° in all. {static}",
        "Off centre": f"Rated load {OFF_CENTRE} mm to either side, at any lift and at both ends of "
        f"the forks' spread. {static}",
        "Side slope": f"The same, with the load on the low side of a {spec.side_slope:g}° slope. "
        f"{rare}",
        "Stall": "The forks are caught at the load centre, and the ram pushes "
        f"{stall_force(forklift) / 1000:.1f} kN at its port relief. {rare}",
        "Slack chains": "The carriage lands on its lowest stops with the rated load, with a "
        f"dynamic factor of {DYNAMIC_FACTOR}. {rare}",
        **({} if at.is_two_stage else {"One chain slack": f"By hand, for the ram alone. {rare}"}),
        "Leaning": f"With the hitch raised, the top {SLIDING_SHARE:.0%} of the load slides against "
        f"the backrest, and a hand pushes with {HAND_PUSH} N on each guard or valve. {rare}",
        "Parked": "Unladen and off the tractor, on its legs and blades, with the margins of LC1.",
        "Hoisted": f"Unladen, on a sling from both lifting eyes whose legs lean by {SLING_ANGLE}°, "
        "with the margins of LC1.",
        "Proof test": f"{proof_load(forklift):g} kg at the load centre, just off the ground, as "
        "the manual's sheet has it. Static.",
    }
