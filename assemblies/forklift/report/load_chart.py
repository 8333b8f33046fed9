"""The load charts: what may be lifted, how far out and how high, and what limits it."""

from collections.abc import Sequence
from functools import cache, partial

from assemblies.forklift.sizing.design import OFF_CENTRE, Forklift
from assemblies.forklift.sizing.loads import Load
from assemblies.forklift.sizing.rules import tractor
from assemblies.forklift.spec.forks import FORK_OVER_CENTRE
from cadparts.design import Check, LoadChart, Rule, in_units, safe_load

STEP = 10  # kg
_MOST_ROWS = 7
_OF_THE_TRACTOR = tractor.front_axle, tractor.tractor_ratings, tractor.overturning
_KINDS = {
    "fork": "Forks",
    "hook": "Forks",
    "ram": "Hydraulics",
    "tilt": "Hydraulics",
    "tractor": "Tractor",
}


def centres(forklift: Forklift) -> list[float]:
    """From the rated one to where the forks become too short."""
    rated, last = forklift.spec.load_centre, forklift.spec.fork_length / FORK_OVER_CENTRE
    beyond = range(25 * int(rated // 25) + 25, int(last) + 1, 25)
    return [rated, *beyond[:: -1 - len(beyond) // _MOST_ROWS][::-1]]


def strong_enough(
    forklift: Forklift, rules: Sequence[Rule[Forklift]], centre: float
) -> tuple[float, Check | None]:
    """At full lift, and never more than the rated load."""
    return safe_load(
        lambda mass: forklift.carrying(Load(mass, centre)), rules, forklift.spec.capacity, STEP
    )


def on_tractor(
    forklift: Forklift, centre: float, height: float, ballast: float, mass: float
) -> Forklift:
    """For the tractor's rules alone: with the blades no higher than this, and with this ballast."""
    laden = forklift.carrying(Load(mass, centre))
    laden.stock = forklift.stock.model_copy(update={"front_ballast": ballast})
    stroke = forklift.layout.stroke * min(height / forklift.spec.lift_height, 1)
    laden.upright = laden.loads(forklift.upright.case, 0, stroke)
    laden.tilted = laden.loads(forklift.tilted.case, forklift.tilted.tilt, stroke)
    return laden


def _limit(check: Check | None) -> str:
    if check is None:
        return "The rated load"
    return f"{_KINDS.get(check.id.partition('.')[0], 'Structure')}: {check.title}"


def load_charts(forklift: Forklift, rules: Sequence[Rule[Forklift]]) -> list[LoadChart]:
    spec, say = forklift.spec, partial(in_units, forklift.spec.shop)
    own = [rule for rule in rules if rule not in _OF_THE_TRACTOR]
    strength, rows = cache(partial(strong_enough, forklift, own)), centres(forklift)
    heights = [*(round(spec.lift_height * n / 3, -1) for n in (1, 2)), spec.lift_height]

    def most(centre: float, height: float, ballast: float) -> tuple[float, str]:
        mass, weakest = strength(centre)
        laden = partial(on_tractor, forklift, centre, height, ballast)
        mass, tipping = safe_load(laden, _OF_THE_TRACTOR, mass, STEP)
        return mass, _limit(tipping or weakest)

    def chart(title: str, ballast: float, *notes: str) -> LoadChart:
        columns = {
            f"Blades up to {say(height, 'mm')}": [most(each, height, ballast) for each in rows]
            for height in heights
        }
        return LoadChart(title, "Load centre", rows, columns, notes)

    ballast = forklift.stock.front_ballast
    title = f"With {say(ballast, 'kg')} of front ballast" if ballast else "With no front ballast"
    first = chart(
        title,
        ballast,
        "The load centre is from the face of the shanks to the load's centre of mass: half the "
        "length of an even pallet. Between two rows take the lower load. A nearer load may weigh "
        "no more than the first row. Never lift one whose centre is beyond the last row, even on "
        "longer forks: the machine is not checked for it.",
        "The load includes its pallet. Its centre may be no higher above the blades than it is far "
        f"out, and no more than {say(OFF_CENTRE, 'mm')} to one side.",
        "Under each load is what limits it. The forklift's own strength is always taken at full "
        "lift and full tilt, so a lower height gains only where the tractor is the limit.",
        "It holds for the tractor under Limits, on firm, level ground, with the hitch at its "
        "working height. The relief valve does not know how far out a load is.",
    )
    bare = "Only the tractor's limits change. Steering goes light before anything else warns you."
    return [first, *([chart("With no front ballast", 0, bare)] if ballast else [])]
