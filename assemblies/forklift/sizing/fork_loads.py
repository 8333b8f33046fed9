"""The forces and stresses in one fork, and the strength of its steel."""

from assemblies.forklift.sizing.layout import Layout
from assemblies.forklift.sizing.layout.forks import FORK_STEEL
from cadparts.design import MATERIALS, G, mm, smallest, step, yield_of
from cadparts.design.lifting import ForkArm, fork_arm

PROOF_LOAD = 3  # times the rated load


def loaded_fork(at: Layout, mass: float, centre: float) -> ForkArm:
    mounting = at.mounting
    return fork_arm(
        load_mass=mass,
        load_centre=centre,
        width=at.stock.fork_width,
        thickness=at.stock.fork_thickness,
        length=at.spec.fork_length,
        hook_spacing=mounting.height - mounting.lip_height,
        heel_radius=at.heel_radius,
        yield_strength=fork_strength(at),
    )


def give_per_kg(at: Layout, reach: float) -> float:
    """How far a fork of even section drops at the load centre, in mm for each kg on it.

    Half of the load is `reach` to each side of that centre. The shank bends between its hooks.
    """
    width, thickness = at.stock.fork_width, at.stock.fork_thickness
    stiffness = MATERIALS[FORK_STEEL].elastic_modulus * width * thickness**3 / 12
    centre = at.spec.load_centre + thickness / 2
    near, far = centre - reach, centre + reach
    blade = (near**2 * (3 * centre - near) + centre**2 * (3 * far - centre)) / 12
    shank = centre**2 * (at.mounting.height / 3 + at.mounting.drop - thickness / 2)
    return G * (blade + shank) / stiffness


def fork_strength(at: Layout) -> float:
    """The user's own forks are of unknown steel: they get only what their proof load has shown."""
    if at.spec.forks == "cut":
        return at.strength(max(at.hook_leaves))
    forged, stamp = yield_of(FORK_STEEL, at.stock.fork_thickness), stamped(at)
    if stamp is None:
        return forged
    proof = step("n_p", PROOF_LOAD, "", "Proof load of ISO 2330, over the rating")
    proven = smallest(proof * stamp[0] * shank_stress_per_kg(at, stamp[1]), forged)
    return step("S_y", proven, "MPa", "Yield strength that the stamp proves")


def stamped(at: Layout) -> tuple[float, float] | None:
    """The rating and the load centre of one of the user's own forks."""
    rating, centre = at.spec.own_fork_rating, at.spec.own_fork_centre
    if rating is None or centre is None:
        return None
    return step("m_s", rating, "kg", "Stamped rating"), mm("c_s", centre, "Stamped load centre")


def shank_stress_per_kg(at: Layout, centre: float) -> float:
    b = mm("b", at.stock.fork_width, "Width of the section")
    t = mm("t", at.stock.fork_thickness, "Thickness of the section")
    return G * (6 * (centre + t / 2) / (b * t**2) + 1 / (b * t))
