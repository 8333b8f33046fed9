"""The whole forklift: its bodies, and how they move.

It is drawn in the layout's coordinates (u, y, z).
"""

import math
from functools import partial

from assemblies.forklift.geometry.backrest import add_backrest
from assemblies.forklift.geometry.carriage import add_carriage
from assemblies.forklift.geometry.crosshead import add_keeper
from assemblies.forklift.geometry.fitting import add_steps
from assemblies.forklift.geometry.forks import add_forks
from assemblies.forklift.geometry.guards import add_guards
from assemblies.forklift.geometry.hitch import add_hitch
from assemblies.forklift.geometry.inner_mast import add_inner_mast
from assemblies.forklift.geometry.lift import add_lift
from assemblies.forklift.geometry.load_cases import Handled, add_load_cases, add_proof_test
from assemblies.forklift.geometry.outer_mast import add_outer_mast
from assemblies.forklift.geometry.rollers import Track
from assemblies.forklift.geometry.stand import add_stand
from assemblies.forklift.geometry.studies import studies
from assemblies.forklift.geometry.valve import add_valve
from assemblies.forklift.sizing import weights
from assemblies.forklift.sizing.design import TRAVEL_LIFT, Forklift
from assemblies.forklift.sizing.layout import STAND_TRAVEL, STOP_CLEARANCE, Layout
from assemblies.forklift.sizing.layout.mast import GROUND_CLEARANCE
from cadparts.cad import (
    Bore,
    Face,
    Frame,
    Gap,
    Ground,
    Machine,
    Piece,
    Pose,
    Spot,
    X,
    Y,
    Z,
    add_rating_plate,
    at,
    slide,
    turn,
)
from cadparts.design import in_units

EYE_LEVEL = 1400


def forklift(design: Forklift) -> Machine:
    layout, spec = design.layout, design.spec
    machine = Machine("Tractor forklift", "FL", studies=studies)
    machine.datum = at(x=layout.pin_u) @ turn(Z, 180)  # x = 0 at the hitch pins, forks to -x
    machine.check_fitting()
    machine.ground = Ground(applies=lambda pose: _stands_clear(layout, pose))

    stroke, back, forward = layout.stroke, -layout.tilt_back, layout.tilt_forward
    machine.joint("lift", 0, stroke, "mm", step=20, note="at the ram; the forks rise twice that")
    machine.joint("tilt", back, forward, "deg", step=2)
    machine.joint(
        "spread", spec.fork_spread_min, spec.fork_spread_max, "mm", 40, home=spec.fork_spread_max
    )
    machine.joint("stand", 0, STAND_TRAVEL, "mm", step=25)
    machine.name_pose("parked")
    machine.name_pose("travel", lift=min(TRAVEL_LIFT, stroke), tilt=back, stand=STAND_TRAVEL)
    machine.name_pose("raised", lift=layout.raised_stroke, stand=STAND_TRAVEL)
    machine.name_pose("dump", lift=stroke, tilt=forward, stand=STAND_TRAVEL)

    def lifted(pose: Pose) -> Frame:
        return slide(Z, pose["lift"])

    lower_pins = (layout.pin_u, 0, layout.lower_pin_z)
    mast = machine.body(weights.OUTER_MAST, None, lambda pose: turn(Y, pose["tilt"], lower_pins))
    name = weights.INNER_MAST if layout.is_two_stage else "ram head"
    inner = machine.body(name, mast, lifted, weighed_with=weights.INNER_MAST)
    carriage = machine.body(weights.CARRIAGE, inner, lifted)

    frame = add_outer_mast(mast, design.eye_u, layout)
    if layout.is_two_stage:
        second = add_inner_mast(inner, frame.rails, layout)
        cap, track, top_stops = second.cap, second.track, [second.cap]
        title = "Inner mast clear of its top stops"
        machine.gaps.append(
            Gap("mast_stops_clear", title, STOP_CLEARANCE, second.upper_rollers, frame.stops)
        )
    else:
        cap, track = add_keeper(inner, layout), Track(frame.rails, [frame.foot] * 2)
        top_stops = frame.stops
    rolling = add_carriage(carriage, track, layout)
    handled = Handled(
        backrest=add_backrest(carriage, rolling.end_plates, layout),
        forks=add_forks(machine, rolling.bars, layout),
        lift=add_lift(machine, frame, cap, rolling.chain_lugs, design),
        hitch=add_hitch(machine, frame, design),
        shoes=add_stand(machine, frame, layout),
        guards=add_guards(machine, frame, layout),
        valve=add_valve(frame, layout) if layout.has_tilt_cylinder else None,
        lifting_eyes=frame.lifting_eyes,
    )
    add_load_cases(machine, handled, design)
    add_proof_test(machine, handled, rolling.end_plates[0], frame.rails[0], design)
    _add_rating_plate(frame.rails[1], design)
    add_steps(machine, layout)
    machine.landmarks = _landmarks(frame.foot, handled, layout)
    title = "Carriage clear of its top stops, however short the chains"
    clear = Gap("stops_clear", title, layout.over_travel, rolling.upper_rollers, top_stops)
    grounded = Gap("base_to_ground", "Foot plate above the ground", GROUND_CLEARANCE, [frame.foot])
    machine.gaps += [clear, grounded]
    return machine


def _add_rating_plate(rail: Piece, design: Forklift) -> None:
    """On the back of the left outer rail, which nothing passes, and below its lifting eye."""
    layout, spec, say = design.layout, design.spec, partial(in_units, design.spec.shop)
    rating = {
        "Rated load": say(spec.capacity, "kg"),
        "At load centre": say(spec.load_centre, "mm"),
        "To height": say(spec.lift_height, "mm"),
        "Oil supply, most": say(spec.pressure, "bar"),
        "Tractor, least": say(spec.tractor_mass, "kg"),
        "Front ballast": say(design.stock.front_ballast, "kg"),
        "Warning": "Never lift people. Read the load chart.",
    }
    width = min(100, 10 * math.floor(layout.outer.section.height / 10) - 20)
    height = 10 * math.ceil(800 / width)
    z = min(EYE_LEVEL, layout.stop_z - 40 - height / 2)
    add_rating_plate(rail, (0, 0, z), Y, rating, size=(width, height), reading=X)


def _landmarks(mast: Piece, parts: Handled, layout: Layout) -> dict[str, Spot | Bore | Face]:
    fork, y, top = parts.forks[0], -layout.spec.fork_spread_max / 2, layout.stock.fork_thickness
    heel = layout.shank_face_u
    return {
        "Lower hitch balls": parts.hitch.balls[0],
        "Top hitch pin": Spot(mast, (layout.pin_u, 0, layout.top_pin_z)),
        "Blades' top, at the heel": Spot(fork, (heel, y, top)),
        "Its line, at the tips": Spot(fork, (heel + layout.spec.fork_length, y, top)),
    }


def _stands_clear(layout: Layout, pose: Pose) -> bool:
    """The driver stows the stand before tilting, and lifts the tips before tilting them down."""
    if pose["tilt"] == 0:
        return True
    reach = layout.shank_face_u + layout.spec.fork_length - layout.pin_u
    dip = reach * math.tan(math.radians(pose["tilt"]))
    return pose["stand"] == STAND_TRAVEL and (dip < 0 or 2 * pose["lift"] >= dip + 20)
