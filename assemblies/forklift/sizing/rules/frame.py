"""The outer mast's frame: its three cross beams, its ties and the foot plate."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from assemblies.forklift.sizing.design import Forklift
from assemblies.forklift.sizing.layout import Layout
from assemblies.forklift.sizing.layout.basis import landing, throat_on
from assemblies.forklift.sizing.loads import Force, Loads
from assemblies.forklift.sizing.rules.fillets import least_leg, welds_in
from assemblies.forklift.sizing.rules.rails import outer_span, racking, roller_torque
from assemblies.forklift.sizing.side_loads import SideLoads
from cadparts.design import (
    Check,
    G,
    Section,
    at_least,
    fit,
    hypot,
    mm,
    moment,
    step,
    tube_stress,
    two_lines,
)
from cadparts.design.joints import WeldGroup, jaw_reach, stress_at_jaw

JAW_FILLETS = "Fillets round three sides of the tube, on both faces."
# Fitted to lie above what the model finds across the verified ranges.
BEAM_RACKING, TIE_TWIST = 0.75, 0.6


class Borne(NamedTuple):
    """What one half of a beam brings to its spacer, and the beam's own greatest moments, in N·m."""

    force: Force
    torque: float
    about_x: float
    about_y: float


def _borne(at: Layout, beam: Section, *forces: tuple[Force, float, float]) -> Borne:
    """Each force has the u and the y at which it acts. One outboard of the spacer bends it back."""
    axis = at.beam_u(beam)
    across, along = (sum(force[n] for force, _, _ in forces) for n in (0, 1))
    torque = sum(force.z * mm("e", u - axis, "From the beam's axis") for force, u, _ in forces)
    arms = [(force, mm("a", at.spacer_y - y, "From the spacer")) for force, _, y in forces]
    about_x = max(
        abs(sum(force.z * arm for force, arm in arms if arm < 0)),
        abs(sum(force.z * abs(arm) * (1 if arm > 0 else -1) for force, arm in arms)),
    )
    about_y = sum(force.u * arm for force, arm in arms if force.u)
    return Borne(
        Force(across, along),
        moment("M_t", abs(torque), "Torque"),
        moment("M_x", about_x, "Moment from the forces along the mast"),
        about_y and moment("M_y", abs(about_y), "Moment from the forces across it"),
    )


def _from_shelf(at: Layout, loads: Loads) -> list[tuple[Force, float, float]]:
    """The shelf spreads both over its bolts."""
    push = step("F_r", -loads.mast.lift_force / 2, "N", "Half of the ram's push")
    y = at.shelf_width / 4
    return [(Force(0, push), 0, y), (Force(0, loads.mast.chain_tension), -at.chain_radius, y)]


def on_hitch_beam(loads: Loads) -> Borne:
    at = loads.layout
    shelf = [] if at.is_two_stage else _from_shelf(at, loads)
    return _borne(at, at.hitch_beam, (loads.lower_pin, at.pin_u, at.lower_ball_y), *shelf)


def on_link_beam(loads: Loads) -> Borne:
    at = loads.layout
    half = Force(
        step("F_u", loads.top_pin.u / 2, "N", "On one top lug, across the mast"),
        step("F_z", loads.top_pin.z / 2, "N", "On one top lug, along the mast"),
    )
    return _borne(at, at.link_beam, (half, at.pin_u, at.top_lug_y))


def on_anchor_beam(loads: Loads) -> Borne:
    return _borne(loads.layout, loads.layout.top_beam, *_from_shelf(loads.layout, loads))


def loaded_beams(at: Layout) -> list[tuple[str, Section, Callable[[Loads], Borne]]]:
    """Those that the central load bends."""
    beams: list[tuple[str, Section, Callable[[Loads], Borne]]] = [
        ("hitch", at.hitch_beam, on_hitch_beam),
        ("link", at.link_beam, on_link_beam),
    ]
    return [*beams, ("anchor", at.top_beam, on_anchor_beam)] if at.is_two_stage else beams


def _bent(name: str, beam: Section, borne: Borne, loads: Loads) -> Iterator[Check]:
    at = loads.layout
    stress = tube_stress(beam, borne.about_x, borne.about_y, borne.torque)
    method = f"{beam.name}, simply supported on the rails, bent in two planes and twisted."
    title, strength = f"{name.capitalize()} beam", at.strength(beam)
    yield loads.case.stress(f"frame.{name}_beam", title, stress, strength, method)
    stress = tube_stress(beam, borne.about_x, borne.about_y, 0)
    if name == "anchor":  # its jaws are at its ends, where it is not bent
        stress = 0
    stress = stress_at_jaw(beam, stress, hypot(*borne.force), borne.torque)
    method = "Local stress in the wall, with factors from finite elements."
    yield loads.case.stress(f"frame.{name}_jaws", f"{title} at its jaws", stress, strength, method)


def hitch_beam(forklift: Forklift) -> Iterator[Check]:
    at = forklift.layout
    if at.is_two_stage:
        yield _guard_room("hitch", at.hitch_beam, at)
    yield from forklift.each_at_hitch(
        lambda loads: _bent("hitch", at.hitch_beam, on_hitch_beam(loads), loads)
    )


def link_beam(forklift: Forklift) -> Iterator[Check]:
    beam = forklift.layout.link_beam
    yield _guard_room("link", beam, forklift.layout)
    yield from forklift.each_at_hitch(lambda loads: _bent("link", beam, on_link_beam(loads), loads))


def top_beam(forklift: Forklift) -> Iterator[Check]:
    at, loads = forklift.layout, forklift.upright
    yield _guard_room("top", at.top_beam, at)
    if at.is_two_stage:
        yield from _bent("anchor", at.top_beam, on_anchor_beam(loads), loads)
        return

    def racked(side: SideLoads) -> Check:
        stress = tube_stress(at.top_beam, racking(side, outer_span(at), BEAM_RACKING), 0, 0)
        method, strength = "The corners of the frame that the pads rack.", at.strength(at.top_beam)
        return side.case.stress("frame.top_beam", "Top beam, racked", stress, strength, method)

    yield forklift.to_one_side(racked)


def ties(forklift: Forklift) -> Iterator[Check]:
    at = forklift.layout

    def twisted(loads: Loads) -> Check:
        share = step("K", TIE_TWIST, "", "Share that a tie takes, fitted to the model")
        stress, strength = (
            tube_stress(at.tie_tube, share * roller_torque(loads), 0, 0),
            at.strength(at.tie_tube),
        )
        method = (
            f"{at.tie_tube.name}, bent as it holds the rails from twisting under their rollers."
        )
        return loads.case.stress("frame.tie", "Tie of the outer mast", stress, strength, method)

    yield forklift.in_worse_case(twisted)


def _guard_room(name: str, beam: Section, at: Layout) -> Check:
    flat = mm("b", beam.height - beam.corner_radius, "Beam's face to the back of its flat")
    needed = mm(
        "b_min", at.tie_tube.height + 2 * at.beam_cap + at.guard_sheet + 2, "Guard and tabs"
    )
    method = "The guard passes behind the ties, and its tabs stand on the beam."
    return fit(
        at_least(f"frame.{name}_guard", f"Guard on the {name} beam", flat, needed, "mm", method)
    )


def at_worst_beam(
    forklift: Forklift,
    id: str,
    title: str,
    method: str,
    welds: Callable[[Section, Borne], WeldGroup],
) -> Check:
    found = (
        (loads.case, name, welds(beam, borne(loads)).safety_factor)
        for loads in forklift.at_hitch
        for name, beam, borne in loaded_beams(forklift.layout)
    )
    case, name, safety = min(found, key=lambda each: each[2] / (each[0].factor * each[0].safety))
    return case.margin(id, title, safety, f"At the {name} beam. {method}")


def jaw_welds(at: Layout, beam: Section, throat: float, force: Force, torque: float) -> WeldGroup:
    """Round three sides of a beam, on both faces. The `torque` is about the beam's axis."""
    side, reach = beam.height, jaw_reach(beam)
    off_axis = mm("u_w", side / 2 - reach**2 / (2 * reach + side), "Their centroid, off the axis")
    return welds_in(at)(
        welds=2 * ((0, 0), (0, side), (0, 0), (reach, 0), (0, side), (reach, side)),
        throat=throat_on(beam, throat),
        force_x=abs(force.u),
        force_y=abs(force.z),
        moment_z=-moment("M_w", 1000 * torque + abs(force.z) * off_axis, "Moment on the welds"),
    )


def beam_welds(forklift: Forklift) -> Iterator[Check]:
    at, stock = forklift.layout, forklift.stock
    walls = max(beam.wall for beam in (at.hitch_beam, at.link_beam, at.top_beam))
    yield least_leg("weld.beam_leg", "Spacer to beam", stock.beam_weld, at.thickest_spacer, walls)

    def welds(beam: Section, borne: Borne) -> WeldGroup:
        return jaw_welds(at, beam, stock.beam_weld, borne.force, borne.torque)

    yield at_worst_beam(forklift, "weld.beam", "Spacer to beam", JAW_FILLETS, welds)
    room = at.beam_length / 2 - at.spacer_face_y
    method = "A fillet counts only where it has its leg plus 2 mm to land on."
    needed = mm("l_min", landing(stock.beam_weld), "Leg of the fillet, plus 2")
    room = mm("l", room, "Beam past the spacer")
    yield fit(at_least("weld.beam_landing", "Landing beside a spacer", room, needed, "mm", method))


def foot_welds(forklift: Forklift) -> Iterator[Check]:
    """A single stage's carriage lands on the foot plate. Otherwise only an inner mast may."""
    at, rail, loads = forklift.layout, forklift.layout.outer.section, forklift.upright
    yield least_leg(
        "weld.foot", "Rail to foot plate", at.stock.foot_weld, at.foot_plate, rail.flange
    )
    landed = loads.load.mass + loads.carriage.mass + (loads.inner.mass if at.is_two_stage else 0)
    outside = (*two_lines(rail.width, rail.height), (0, 0), (rail.height, 0))
    pull = step("F_z", G * landed / 2, "N", "Half of what would land on the foot plate")
    welds = welds_in(at)(welds=outside, throat=at.stock.foot_weld, force_z=pull)
    method = "The foot plate is the last stop, and hangs on these welds."
    yield loads.case.margin("weld.rail", "Rail to foot plate", welds.safety_factor, method)
