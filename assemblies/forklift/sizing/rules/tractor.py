"""The tractor under the forklift, and the forklift under a hoist."""

from collections.abc import Iterator

from assemblies.forklift.sizing import weights
from assemblies.forklift.sizing.design import OFF_CENTRE, Forklift
from assemblies.forklift.sizing.layout import EYE_RISE
from assemblies.forklift.sizing.loads import Loads
from cadparts.design import Check, at_least, at_most, atan2, fit, mm, step, tan
from cadparts.design.vehicles import TractorStability, tractor_stability

STEERING_SHARE = 0.2  # of the unladen tractor, left on its front axle in LC1
TIPPING_SHARE = 0.1  # the same in LC2
MOST_BALLAST = 0.3  # of the unladen tractor
OVERTURNING_SAFETY = 1.5  # assumed: the moment that holds it down, over that which tips it
MOST_HANG = 5  # deg from upright


def axle_loads(
    forklift: Forklift,
    loads: Loads,
    ballast: float | None = None,
    least_share: float = STEERING_SHARE,
) -> TractorStability:
    spec = forklift.spec
    return tractor_stability(
        tractor_mass=spec.tractor_mass,
        wheelbase=spec.wheelbase,
        front_share=spec.front_share,
        hitch_overhang=spec.hitch_overhang,
        implement_mass=loads.machine_mass,
        implement_arm=loads.machine_arm,
        load_mass=loads.load.mass,
        load_arm=loads.load_arm,
        front_ballast=forklift.stock.front_ballast if ballast is None else ballast,
        min_front_share=least_share,
        mast_height=forklift.layout.hitch.mast_height,
    )


def front_axle(forklift: Forklift) -> Iterator[Check]:
    tractor = step("m_T", forklift.spec.tractor_mass, "kg", "Unladen tractor")
    for id, title, loads, share in (
        ("tractor.steering", "Front axle, to steer", forklift.upright, STEERING_SHARE),
        ("tractor.tipping", "Front axle, tilted at full lift", forklift.tilted, TIPPING_SHARE),
    ):
        least = step("m_min", share * tractor, "kg", "Least on the front axle")
        method = f"{loads.case.name}, static, on level ground."
        yield at_least(id, title, axle_loads(forklift, loads).front_axle_mass, least, "kg", method)
    most = step("m_max", MOST_BALLAST * tractor, "kg", "Most ballast")
    ballast = step("m_B", forklift.stock.front_ballast, "kg", "Front ballast")
    method = "More than this calls for a heavier tractor."
    yield at_most("tractor.ballast", "Front ballast", ballast, most, "kg", method)


def tractor_ratings(forklift: Forklift) -> Iterator[Check]:
    spec, loads = forklift.spec, forklift.tilted
    if spec.rear_axle_rating is not None:
        rear = axle_loads(forklift, loads).rear_axle_mass
        method = "LC2, static, on level ground."
        yield at_most("tractor.rear_axle", "Rear axle", rear, spec.rear_axle_rating, "kg", method)
    if spec.hitch_capacity is not None:
        carried = max(forklift.upright.hitch_load, loads.hitch_load)
        method = "Static, at the lower pins, with the downward pull of the top link."
        yield at_most("tractor.hitch", "Hitch capacity", carried, spec.hitch_capacity, "kg", method)


def _roll(forklift: Forklift) -> tuple[float, float, float]:
    """In kg·mm: what holds the tractor down, what the load's offset tips, and all masses' heights.

    The front axle swings on its pivot, so the rear axle alone resists.
    """
    spec, loads = forklift.spec, forklift.upright
    rear = axle_loads(forklift, loads).rear_axle_mass
    holding = step("M_h", rear * mm("b", spec.track, "Track") / 2, "kg*mm", "Holds it down")
    offset = loads.load.mass * mm("e_y", OFF_CENTRE, "Load off centre")
    tractor = step("m_T", spec.tractor_mass + forklift.stock.front_ballast, "kg", "With ballast")
    high = tractor * mm("z_T", spec.cg_height, "Height of the tractor's centre of mass")
    high += sum(
        each.mass * each.z for each in (loads.load, loads.carriage, loads.inner, loads.outer)
    )
    return holding, offset, step("S", high, "kg*mm", "Every mass times its height")


def tipping_slope(forklift: Forklift) -> float:
    """At which the upper rear wheel lifts, if nothing gives and nothing moves."""
    holding, offset, high = _roll(forklift)
    return atan2(holding - offset, high)


def overturning(forklift: Forklift) -> Iterator[Check]:
    holding, offset, high = _roll(forklift)
    tipping = offset + high * tan(step("α", forklift.spec.side_slope, "deg", "Side slope"))
    safety = step("n", holding / tipping, "", "Safety against overturning")
    method = "Side slope, standing still, with the load raised and on the low side. Rigid tyres."
    title = "Overturning sideways"
    yield at_least("tractor.overturning", title, safety, OVERTURNING_SAFETY, "", method)


def hanging(forklift: Forklift) -> Iterator[Check]:
    centre = weights.hoisted(forklift.weights)
    aside = mm("e", abs(centre.x - forklift.eye_u), "Centre of mass from the lifting eyes")
    below = mm("h", forklift.layout.rail_top_z + EYE_RISE - centre.z, "And below them")
    angle = step("θ", atan2(aside, below), "deg", "Lean, as it hangs")
    method = "With the forks on and lowered, and the top link off."
    yield fit(at_most("mast.hanging", "Lean on the lifting eyes", angle, MOST_HANG, "deg", method))
