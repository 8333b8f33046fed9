"""What the report says of the forks."""

from collections.abc import Iterator
from functools import partial

from assemblies.forklift.sizing.design import Forklift
from assemblies.forklift.sizing.fork_loads import PROOF_LOAD
from assemblies.forklift.sizing.fork_order import order_line
from assemblies.forklift.sizing.layout.forks import FORK_STEEL, HEEL_RADIUS
from assemblies.forklift.spec.forks import FORK_OVER_CENTRE
from cadparts.design import MATERIALS, Row, in_units

_US_OPENING = 89  # mm, of a pallet on stringers of 3.5 in


def warnings(forklift: Forklift) -> Iterator[str]:
    spec, depth = forklift.spec, forklift.stock.fork_thickness
    if spec.fork_length < FORK_OVER_CENTRE * spec.load_centre:
        yield f"fork_length is under {FORK_OVER_CENTRE} times load_centre: the load may rock."
    if depth > _US_OPENING - 20:
        yield (
            f"The blades are {depth:g} mm deep, and a North American pallet's opening is only "
            f"{_US_OPENING} mm. Measure your pallets."
        )


def catalogue(forklift: Forklift) -> list[Row]:
    at = forklift.layout
    return [at.mounting, MATERIALS[at.steel() if at.spec.forks == "cut" else FORK_STEEL]]


def assumptions(forklift: Forklift) -> list[str]:
    at = forklift.layout
    if at.spec.forks != "bought":
        return []
    return [
        f"The forks' heels have an inside radius of at least {HEEL_RADIUS} mm. Their hooks reach "
        f"no more than {at.hook_depth:g} mm behind the shank, and {at.hook_top_z - at.bar_top_z:g} "
        "mm above the upper lip. Measure yours before you weld the carriage."
    ]


def cautions(forklift: Forklift) -> list[str]:
    say = partial(in_units, forklift.spec.shop)
    spec = forklift.spec
    test = f"{say(PROOF_LOAD * spec.capacity / 2, 'kg')} at {say(spec.load_centre, 'mm')}"
    if spec.own_fork_rating:
        return [
            "Your own forks are judged by their stamp. Have their heels and hooks tested for "
            "cracks. Do not use a fork that is bent, welded, drilled or worn by a tenth."
        ]
    if spec.forks == "bought":
        return [f"Order two forks: {order_line(forklift.layout)}. Do not weld or drill them."]
    if spec.forks == "cut":
        return [
            f"Grind the inside of each heel smooth, and proof-test each fork with {test}, off the "
            "forklift. Cut forks are soft: never lever with their tips, and scrap one that is bent."
        ]
    return [
        "Have the fork arms quenched and tempered after bending, and proof-test each with "
        f"{test}, off the forklift. As bent, they are far weaker than checked."
    ]


def not_checked(forklift: Forklift) -> list[str]:
    if forklift.spec.forks == "bought":
        return ["The forks' hooks, their welds and their latches, which their maker rates."]
    return ["Wear of the forks' blades and hooks."]
