"""The proof test: its load, and what that asks of the tractor and the ram."""

import math
from collections.abc import Iterator

from assemblies.forklift.sizing.design import Forklift
from assemblies.forklift.sizing.loads import Load, Loads
from assemblies.forklift.sizing.rules import tractor
from cadparts.design import Check, LoadCase, at_least, at_most, round_up, unrecorded

OVERLOAD = 1.25
STROKE = 75  # mm of the ram's
_STEP = 25  # kg


def loads(forklift: Forklift, mass: float) -> Loads:
    laden = forklift.carrying(Load(mass, forklift.spec.load_centre))
    return laden.loads(LoadCase("Proof test", 1), 0, STROKE)


def battens(forklift: Forklift) -> float:
    """From the load's centre to each of the two that it stands on, well short of the thin tips."""
    spec = forklift.spec
    return 5 * math.floor(min(spec.load_centre, spec.fork_length - spec.load_centre) / 10)


def ram_pressure(forklift: Forklift, mass: float) -> float:
    """In bar, to hold it, with no help from the seals."""
    return 10 * loads(forklift, mass).mast.lift_force / (math.pi * forklift.layout.ram.bore**2 / 4)


def ballast(forklift: Forklift, mass: float) -> float:
    """That for work, or more if the test needs it."""
    axles = tractor.axle_loads(forklift, loads(forklift, mass), least_share=tractor.TIPPING_SHARE)
    return max(forklift.stock.front_ballast, round_up(axles.required_ballast, 50))


def checks(forklift: Forklift, mass: float) -> Iterator[Check]:
    spec, laden, method = forklift.spec, loads(forklift, mass), "Static, on level ground."
    axles = tractor.axle_loads(forklift, laden, ballast(forklift, mass))
    front, least = axles.front_axle_mass, tractor.TIPPING_SHARE * spec.tractor_mass
    yield at_least("proof.front_axle", "Left on the front axle", front, least, "kg", method)
    pressure = ram_pressure(forklift, mass)
    yield at_most(
        "proof.ram", "Pressure in the ram, to hold it", pressure, spec.pressure, "bar", method
    )
    for id, title, load, rating in (
        ("proof.rear_axle", "On the rear axle", axles.rear_axle_mass, spec.rear_axle_rating),
        ("proof.hitch", "On the lower links", laden.hitch_load, spec.hitch_capacity),
    ):
        if rating is not None:
            yield at_most(id, title, load, rating, "kg", method)


def wanted(forklift: Forklift) -> float:
    return round_up(OVERLOAD * forklift.spec.capacity, 5)


def proof_load(forklift: Forklift) -> float:
    """As much of the overload as the tractor and the ram may bear, and never less than the rating.

    It rests on the estimated weights, so it is the same before and after the machine is drawn.
    """
    estimated, mass = Forklift(forklift.spec, forklift.stock), wanted(forklift)
    with unrecorded():
        while mass > forklift.spec.capacity and not all(c.passed for c in checks(estimated, mass)):
            mass -= _STEP
    return max(mass, forklift.spec.capacity)
