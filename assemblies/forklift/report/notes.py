"""What the forklift tells its user besides its checks: results, warnings and cautions."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

from assemblies.forklift.report import forks, hydraulics, plots
from assemblies.forklift.report.cases import load_cases
from assemblies.forklift.report.hazards import hazards
from assemblies.forklift.sizing.design import FASTEST_TILT, JOLT, SLING_ANGLE, TRAVEL_LIFT, Forklift
from assemblies.forklift.sizing.layout import SIGHT_SLOT, WEAR_PLASTIC
from assemblies.forklift.sizing.layout.basis import PIN_STEEL
from assemblies.forklift.sizing.layout.guides import CONTACT, PAD_PRESSURE
from assemblies.forklift.sizing.rules import lift, tilt, tractor
from assemblies.forklift.spec import MOST_CAPACITY
from cadparts.design import MATERIALS, Figure, Notes, Row, Rule, in_units
from cadparts.design.joints import BOLT_GRADES

VALVE_PRESSURE = 206  # bar


def results(forklift: Forklift) -> dict[str, Figure]:
    at, upright, tilted = forklift.layout, forklift.upright, forklift.tilted
    return {
        "mass": (upright.machine_mass, "kg"),
        "closed_height": (at.closed_height, "mm"),
        "chain_pitches": (at.chain_pitches, ""),
        "tilt_stroke": (at.tilt_stroke, "mm"),
        "tilt_closed_length": (at.tilt_closed, "mm"),
        "lift_force": (upright.mast.lift_force, "N"),
        "roller_force": (upright.mast.carriage_roller_force, "N"),
        "top_link_force": (tilted.link_pull, "N"),
        **hydraulics.figures(forklift),
        "rear_axle_load": (tractor.axle_loads(forklift, tilted).rear_axle_mass, "kg"),
        "tipping_slope": (tractor.tipping_slope(forklift), "deg"),
    }


def warnings(forklift: Forklift) -> Iterator[str]:
    at, spec, loads = forklift.layout, forklift.spec, forklift.tilted
    is_rated = spec.hitch_capacity is not None and spec.rear_axle_rating is not None
    if spec.capacity > MOST_CAPACITY.get(spec.hitch_category, math.inf) and not is_rated:
        yield (
            f"hitch_category = {spec.hitch_category} is rated for a capacity of only "
            f"{MOST_CAPACITY[spec.hitch_category]} kg on the usual tractor. See that yours can "
            "carry more: give hitch_capacity and rear_axle_rating."
        )
    yield from forks.warnings(forklift)
    if spec.rear_axle_rating is None:
        rear = tractor.axle_loads(forklift, loads).rear_axle_mass
        yield f"The rear axle carries up to {rear:.0f} kg. Give rear_axle_rating to check it."
    if spec.hitch_capacity is None:
        carried = max(forklift.upright.hitch_load, loads.hitch_load)
        yield f"The lower links carry {carried:.0f} kg. Give hitch_capacity to check it."
    moving = at.greatest_height(TRAVEL_LIFT)
    if spec.closed_height_max and moving > spec.closed_height_max:
        yield (
            f"With the forks {2 * TRAVEL_LIFT} mm up and the mast tilted back, it may stand "
            f"{moving:.0f} mm high, which is over closed_height_max. Leave room for that in a door."
        )
    if spec.own_tilt_bore:
        yield (
            f"Your cylinder tilts the mast {at.tilt_forward:.1f} deg forward and "
            f"{at.tilt_back:.1f} deg back. It is designed for those."
        )
    if not at.has_sight_slots:
        yield (
            f"The guards block the driver's view: their {SIGHT_SLOT} mm sight slots cannot be cut "
            "in the shop's thinnest plate. Add a thinner sheet to shop.plates."
        )
    if spec.pressure > VALVE_PRESSURE and at.has_tilt_cylinder:
        yield f"The listed valve is rated for {VALVE_PRESSURE} bar: buy one for your pressure."


def catalogue(forklift: Forklift) -> list[Row]:
    at = forklift.layout
    grades = (at.steel(), at.steel(at.link_beam), at.outer.grade, PIN_STEEL, "C45", WEAR_PLASTIC)
    barrels: list[Row] = [] if at.has_own_ram else [at.ram]
    if at.has_tilt_cylinder and not at.spec.own_tilt_bore:
        barrels.append(at.tilt_cylinder)
    rows = [*at.guides.rows, at.chain, at.sheave, *barrels, at.hitch, BOLT_GRADES["8.8"]]
    every = (*rows, *forks.catalogue(forklift), *(MATERIALS[name] for name in grades))
    return list({id(row): row for row in every}.values())


def _assumptions(forklift: Forklift) -> Iterator[str]:
    at, spec = forklift.layout, forklift.spec
    yield (
        "The two forks are set symmetrically, and share the load by the lever rule. Its centre is "
        "as far above the blades as it is out from the shanks."
    )
    yield from forks.assumptions(forklift)
    yield (
        f"The tractor stands on firm ground. It weighs {spec.tractor_mass:g} kg on a "
        f"{spec.wheelbase:g} mm wheelbase and a {spec.track:g} mm track, with its centre "
        f"{spec.cg_height:g} mm up, {spec.front_share:.0%} on its front axle, and "
        f"{forklift.stock.front_ballast:g} kg of ballast 700 mm ahead of that. Weigh and measure "
        "yours."
    )
    yield (
        f"The lower pins are 400 mm above the ground. The tractor's top pin is "
        f"{spec.top_link_reach:g} mm ahead of them, and 100 mm lower than the mast's top pin. One "
        "lower link takes all of a side force."
    )
    yield (
        "The ram's own end is the top stop. The stops in the rails stand clear however far the "
        "anchors are drawn in, so the ram cannot stall on them."
    )
    if at.has_tilt_cylinder:
        yield (
            f"Tilting into the end of the stroke at {FASTEST_TILT}° a second adds {JOLT - 1:.0%}. "
            f"The tilt cylinder's lines lose {tilt.LINE_LOSS} bar, and leave {tilt.BACK_PRESSURE} "
            "bar behind its piston. These are estimates, not measurements."
        )
    yield (
        f"The wear pads may bear {PAD_PRESSURE} MPa. In the sizing rules their friction is "
        f"{lift.PAD_FRICTION}, and the rollers' 0.02. The model has no friction."
    )
    if at.roller.bearing:
        yield (
            f"A roller may press on a flange with {CONTACT} times its yield strength, which is "
            "just under shakedown (from memory). The flange's local stress is from a fit, not a "
            "test."
        )
    yield "Welds follow the simplified method of Eurocode 3, with filler that matches the steel."


def _cautions(forklift: Forklift) -> Iterator[str]:
    at = forklift.layout
    yield "Proof-test the machine before use, with nobody under or near the load."
    yield "The driver needs an overhead guard. Work the valve from the seat only."
    yield from forks.cautions(forklift)
    if not at.roller.bearing:
        yield "Order the rails in the maker's niobium grade: the roller check relies on it."
    if at.has_own_ram or at.spec.own_tilt_bore:
        yield (
            "Your own cylinder must be sound and rated for the pressure in the BOM. Its "
            "barrel, ends and seals are not checked, and its rod is taken to be of C45."
        )
    if not at.has_tilt_cylinder:
        yield (
            "Fit the relief valve between the tractor and the ram: without it the tractor can "
            "overload the machine. Never adjust the top link under load."
        )
    yield (
        "Travel with the load low and the mast tilted back. Raising the hitch tilts it further: "
        "never lift high or drive fast like that, or the load may fall on the driver."
    )
    yield (
        "Work on level ground, and never lift people. The side slope is checked standing still: a "
        "turn, a bump or a soft tyre will overturn the tractor on less."
    )
    yield (
        "Keep both chains equally tight, and never shorten one beyond the setting that puts the "
        "blades just on the ground."
    )
    yield (f"Hoist it unladen and by both eyes, on a sling within {SLING_ANGLE}° of upright.")


def notes(forklift: Forklift, rules: Sequence[Rule[Forklift]]) -> Notes:
    say = partial(in_units, forklift.spec.shop)
    spec = forklift.spec
    return Notes(
        duty=f"{say(spec.capacity, 'kg')} at {say(spec.load_centre, 'mm')} load centre, "
        f"to {say(spec.lift_height, 'mm')}",
        assumptions=list(_assumptions(forklift)),
        load_cases=load_cases(forklift),
        cautions=list(_cautions(forklift)),
        hazards=hazards(forklift),
        not_checked=[
            "A load slung from a fork's tip, and lifting people. It is made for neither.",
            "Braking and turning; a side slope together with tilt or a raised hitch.",
            "A chain that breaks. Lifting on one chain is checked only for a single stage's ram.",
            "Wear of chains, rollers, wear pads and rails.",
            *forks.not_checked(forklift),
            "Tyre ratings, and the strength of the tractor's links and top-link bracket.",
            "Pushing, pulling or levering with the forks.",
            "Fork extensions, or a jib or bucket on the forks. They move the load further out.",
        ],
        figures=[
            plots.load_chart(forklift, rules),
            plots.link_force(forklift),
            plots.roller_forces(forklift),
            hydraulics.circuit(forklift),
        ],
        credit="After J. A. Córdova Carlos, Diseño de una horquilla estibadora acoplable a un "
        "tractor agrícola, con capacidad para cargar 1500 kg, Pontificia Universidad Católica del "
        "Perú, 2016.",
    )
