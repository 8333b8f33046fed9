"""What can happen with the forklift, and the check, guard or instruction that answers it."""

from collections.abc import Iterator
from functools import partial

from assemblies.forklift.sizing.design import (
    DYNAMIC_FACTOR,
    FASTEST_TILT,
    JOLT,
    OFF_CENTRE,
    SLIDING_SHARE,
    SLING_ANGLE,
    Forklift,
)
from assemblies.forklift.sizing.fork_loads import PROOF_LOAD
from assemblies.forklift.sizing.rules import lift, tractor
from cadparts.design import Hazard, in_units


def hazards(forklift: Forklift) -> list[Hazard]:
    groups = (_of_the_tractor, _of_the_load, _of_the_lift, _of_the_tilt, _to_people)
    return [hazard for group in groups for hazard in group(forklift)]


def _of_the_tractor(forklift: Forklift) -> Iterator[Hazard]:
    say = partial(in_units, forklift.spec.shop)
    spec, ballast = forklift.spec, forklift.stock.front_ballast
    needs = f"Fit {say(ballast, 'kg')} of front ballast" if ballast else "It needs no front ballast"
    yield Hazard(
        "The front wheels lift, or are too light to steer.",
        f"{needs}. That holds for the tractor in the spec: weigh yours.",
        ["tractor.steering", "tractor.tipping"],
    )
    yield Hazard(
        "The tractor overturns sideways.",
        f"It is checked standing still on {spec.side_slope:g}°, with the load raised, and would "
        f"tip at {tractor.tipping_slope(forklift):.0f}°. Turning and braking are not checked: work "
        "on level ground, and travel slowly with the load low.",
        ["tractor.overturning"],
    )
    ratings = {"tractor.rear_axle": spec.rear_axle_rating, "tractor.hitch": spec.hitch_capacity}
    is_rated = None not in ratings.values()
    unrated = "" if is_rated else " Give rear_axle_rating and hitch_capacity to check both."
    yield Hazard(
        "The rear axle, its tyres or the tractor's links are overloaded.",
        f"Compare this report's loads with the tractor's manual and the tyres' ratings.{unrated}",
        [id for id, rating in ratings.items() if rating is not None],
    )
    yield Hazard(
        "A hitch pin breaks or works out, and the mast falls.",
        "Pins and lugs are sized with one lower link taking all of a side force. See that each "
        "linch pin is in before you lift.",
        ["hitch.lower_pin", "hitch.top_pin", "weld.lower_lug", "weld.top_lug"],
    )


def _of_the_load(forklift: Forklift) -> Iterator[Hazard]:
    say = partial(in_units, forklift.spec.shop)
    spec = forklift.spec
    proof = (
        f"Proof-test each fork with {say(PROOF_LOAD * spec.capacity / 2, 'kg')}, off the forklift"
    )
    answers = {
        "made": f"Have the arms quenched and tempered. {proof}.",
        "cut": f"Grind the inside of each heel smooth. {proof}.",
        "bought": "Use forks that are stamped for the load. Never weld or drill them.",
    }
    yield Hazard(
        "A fork bends, or cracks at its heel.",
        f"{answers[spec.forks]} Look at the heels for cracks, and never lever with the tips.",
        ["fork.rating"]
        if spec.forks == "bought"
        else ["fork.proof", "fork.heel", "fork.heel_fatigue"],
    )
    yield Hazard(
        "A fork slides along the carriage, or comes off it.",
        "Its latch drops into a notch, and the end plates stop it. It unhooks only at the middle "
        "of the carriage: never lift with it there, or with its latch up.",
    )
    yield Hazard(
        "The load is picked up off centre, and twists the mast.",
        f"It is designed for {say(OFF_CENTRE, 'mm')} to either side. Set the forks symmetrically.",
        ["carriage.bar", "roller.thrust", "rail.outer_sideways"],
    )
    yield Hazard(
        "The load slides back, or falls on the driver.",
        f"The backrest holds the top {SLIDING_SHARE:.0%} of it. Stack nothing loose above the "
        "backrest, and never lift high with the hitch raised. The driver needs an overhead guard, "
        "which is not part of this design.",
        ["backrest.rail", "backrest.post"],
    )


def _of_the_lift(forklift: Forklift) -> Iterator[Hazard]:
    say = partial(in_units, forklift.spec.shop)
    at = forklift.layout
    relief = "The port relief" if at.has_tilt_cylinder else "The relief valve in the ram's line"
    yield Hazard(
        "The load is too heavy, or the forks are caught as they rise.",
        f"{relief}, set to {say(lift.port_relief(forklift), 'bar')}, limits the ram's push, and "
        "the Stall case takes that push. It does not sense a load that is too far out: keep to the "
        "load chart.",
        ["ram.buckling", "chain.sheave_stalled", "structure.piece.outer_mast"],
    )
    yield Hazard(
        "A hose bursts, and the load drops.",
        "A hose-burst valve at the ram's port closes, and a flow regulator limits the speed of "
        "lowering. A slow leak still lets the load down: never stand under it.",
    )
    yield Hazard(
        "A chain breaks.",
        "Each is sized on its breaking load. One chain alone is not checked: keep both equally "
        "tight, and renew both when one is worn or cracked.",
        ["chain.breaking", "structure.tie.chains"],
    )
    yield Hazard(
        "The chains go slack, and the carriage drops to the bottom.",
        f"Its lower stops take the rated load with a factor of {DYNAMIC_FACTOR}, which is a "
        "landing, not a fall. If the forks hang up, stop, and lift until the chains are tight.",
        ["roller.carriage"],
    )
    yield Hazard(
        "The ram drives the rollers into their top stops, or out of the rails.",
        "The ram's own end comes first, and the bolted stops stand clear of that. Never shorten a "
        "chain beyond the setting that puts the blades just on the ground.",
        ["geometry.stops_clear", *(["geometry.mast_stops_clear"] if at.is_two_stage else [])],
    )
    yield Hazard(
        "A weld cracks after years of lifting.",
        f"Welds are judged for {forklift.spec.cycles:,.0f} lifts of the rated load. Look each year "
        "at those of the carriage's bars, the chain lugs and the mast's spacers.",
        ["structure.fatigue.carriage", "structure.fatigue.outer_mast"],
    )
    if at.has_own_ram or at.spec.own_tilt_bore:
        yield Hazard(
            "Your own cylinder bursts, or an end breaks off it.",
            f"It must be sound, and rated for {say(at.spec.pressure, 'bar')} or more. Its barrel, "
            "ends and seals are not checked.",
            ["cradle.pin", "cradle.strap"] if at.has_own_ram else [],
        )


def _of_the_tilt(forklift: Forklift) -> Iterator[Hazard]:
    if not forklift.layout.has_tilt_cylinder:
        yield Hazard(
            "The top link unscrews or breaks, and the mast falls forward.",
            "Buy it for the load in the bill of materials, keep it within the lengths given there, "
            "and lock its nut. Never adjust it under load.",
        )
        return
    yield Hazard(
        "The mast runs away forward, or cannot be pulled back.",
        "The tilt cylinder pulls back the raised load from full tilt. Its counterbalance valve "
        "holds the mast if a hose bursts.",
        ["tilt.pull", "tilt.rod"],
    )
    yield Hazard(
        "The raised load is tilted hard into the end of the stroke.",
        f"Restrictors hold the tilt to {FASTEST_TILT}° a second. The Tilt stop case takes "
        f"{JOLT} times the load's forces, which is an estimate.",
        ["structure.weld.outer_mast"],
    )


def _to_people(forklift: Forklift) -> Iterator[Hazard]:
    say = partial(in_units, forklift.spec.shop)
    yield Hazard(
        "A hand is sheared in the mast, or drawn into a sheave.",
        "Sheet guards the tractor's side of the mast, between its beams. The sides, the front and "
        "the top are open: work it from the seat only, with nobody near.",
    )
    yield Hazard(
        "Somebody rides on the forks, or works under them.",
        "It is not made to lift people. Prop the carriage and anything else that is raised before "
        "you work under it.",
    )
    yield Hazard(
        "Oil from a pinhole goes through the skin.",
        "Lower the forks and let off the pressure before you touch a hose. Never feel for a leak.",
    )
    yield Hazard(
        "The mast strikes a door's head or an overhead line.",
        f"It is {say(round(forklift.layout.closed_height), 'mm')} high when closed, and the hitch "
        "or the forks take it higher. Look up before you lift or drive through.",
    )
    yield Hazard(
        "It falls over while it is parked or hoisted.",
        "Park it unladen on firm, level ground, with the forks down and both legs pinned. Hoist it "
        f"unladen by both eyes, on a sling within {SLING_ANGLE}° of upright.",
        ["mast.hanging"],
    )
