"""The whole suspension on its tractor: its bodies, and how they move.

It is drawn in the layout's coordinates, with the chassis held still.
"""

from functools import partial

from assemblies.suspension.geometry.dampers import add_damper
from assemblies.suspension.geometry.fitting import add_steps
from assemblies.suspension.geometry.frame import add_frame
from assemblies.suspension.geometry.load_cases import LoadCases
from assemblies.suspension.geometry.pivot import add_pivot
from assemblies.suspension.geometry.saddle import add_saddle
from assemblies.suspension.geometry.struts import Struts
from assemblies.suspension.geometry.studies import studies
from assemblies.suspension.geometry.tractor import add_axle, add_chassis
from assemblies.suspension.sizing.design import Suspension
from assemblies.suspension.sizing.lock import LEAST_GAP
from assemblies.suspension.sizing.rules.bolts import grip
from assemblies.suspension.sizing.weights import KIT
from cadparts.cad import (
    BOTH_SIDES,
    ORIGIN,
    Gap,
    Ground,
    Machine,
    Piece,
    Spot,
    X,
    Y,
    add_rating_plate,
    against,
    at,
    turn,
)
from cadparts.design import in_units

STEPS, LOCK_STEPS = 25, 4  # each way


def suspension(design: Suspension) -> Machine:
    layout, angle = design.layout, design.spec.oscillation
    machine = Machine("Front axle suspension", "SU")
    machine.studies = studies
    machine.datum = at(z=layout.pivot_height)
    machine.joint("oscillation", -angle, angle, "deg", step=angle / STEPS)
    lock, note = design.spec.steering_angle, "Positive turns left"
    machine.joint("steering", -lock, lock, "deg", step=lock / LOCK_STEPS, note=note)
    machine.name_pose("level")
    machine.name_pose("left_up", oscillation=angle)
    machine.name_pose("right_up", oscillation=-angle)
    machine.name_pose("full_lock", oscillation=angle, steering=lock)

    body = machine.body("frame", weighed_with=KIT)
    axle = machine.body("axle", None, lambda pose: turn(X, pose["oscillation"]), weighed_with=KIT)
    machine.ground = Ground(lambda pose: pose.frame(axle) @ at(z=-layout.pivot_height))

    chassis, running = add_chassis(body, layout), add_axle(machine, axle, layout)
    frame = add_frame(body, chassis, layout)
    saddle = add_saddle(running.beam, layout, grip(design))
    pin = add_pivot(frame, saddle, layout)
    struts = Struts(machine, frame, saddle, design)
    sprung = {side: struts.add(side) for side in BOTH_SIDES}
    springs = [each.spring for each in sprung.values()]
    links, halves = zip(
        *(add_damper(machine, frame, saddle, side, layout) for side in BOTH_SIDES), strict=True
    )
    blows = {side: each.blow for side, each in sprung.items()}
    LoadCases(machine, design, chassis, running).add(links, blows, pin, saddle.tube)

    dampers, tyres = [half for pair in halves for half in pair], list(running.wheels.values())
    seats = [seat for each in sprung.values() for seat in each.seats]
    kit = [*springs, *seats, *dampers, *frame.weldment.pieces, *saddle.weldment.pieces]
    machine.gaps += [
        Gap("spring_to_chassis", "Springs clear the chassis", LEAST_GAP, springs, [chassis]),
        Gap("damper_to_chassis", "Dampers clear the chassis", LEAST_GAP, dampers, [chassis]),
        Gap("tyre_to_kit", "Tyres clear the kit", LEAST_GAP, tyres, kit),
        Gap("tyre_to_chassis", "Tyres clear the chassis", LEAST_GAP, tyres, [chassis]),
    ]
    _add_rating_plate(frame.plates[0], design)
    machine.check_fitting()
    add_steps(machine, layout)
    machine.landmarks = {
        "Pivot": Spot(chassis, ORIGIN),
        "Left wheel's centre": Spot(running.wheels[1], (0, design.spec.track / 2, layout.axle_z)),
    }
    return machine


def _add_rating_plate(front_plate: Piece, design: Suspension) -> None:
    """Above the window, out of the way of the tyres and of what they throw."""
    spec, say = design.spec, partial(in_units, design.spec.shop)
    rating = {
        "Tractor, most": say(spec.tractor_mass, "kg"),
        "Front axle, most": say(round(spec.tractor_mass * spec.front_share), "kg"),
        "Oscillation": f"±{spec.oscillation:g}°",
        "Steering lock, most": f"{spec.steering_angle:g}°",
        "Side slope, most": f"{spec.side_slope:g}°",
        "Warning": "Loaded springs. Read the manual before drawing a pin.",
    }
    above = 0, 0, design.layout.cross_tube_z
    add_rating_plate(front_plate, above, against(X), rating, size=(120, 70), reading=Y)
