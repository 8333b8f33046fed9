"""The release ring, the fork that pushes it, and the spring through which the cable pulls."""

import math

from assemblies.cultivator.geometry import clutch_parts as clutches
from assemblies.cultivator.geometry.frame import Chassis
from assemblies.cultivator.geometry.worm_shaft import on_worm_axis
from assemblies.cultivator.sizing.design import RETURN_SPRING, SPRING_WIRE, Cultivator
from assemblies.cultivator.sizing.layout import (
    ARM_Y,
    CABLE_Y,
    FORK_ARM,
    FORK_LEG,
    FORK_LEG_Y,
    FORK_WIDTH,
    PIN_STEEL,
    SPRING_COIL,
    SPRING_TURNS,
    Layout,
)
from assemblies.cultivator.sizing.rules.clutch import CABLE_DRAG, spring_setting
from cadparts.cad import (
    BOTH_SIDES,
    FRONT,
    SIDE,
    AfterWelding,
    Body,
    Bought,
    CoilSpring,
    Frame,
    Machine,
    Piece,
    Plate,
    Pocket,
    Pose,
    Segment,
    Supply,
    Turned,
    X,
    Y,
    against,
    along,
    around,
    at,
    drill,
    pin,
    rectangle,
    rolls_on,
    scaled,
    slide,
    turn,
    turns_in,
)
from cadparts.cad.bearings import ball_bearing
from cadparts.cad.fasteners import bought_steel
from cadparts.cad.paints import YELLOW
from cadparts.cad.solids import fused, hexagon, ring, rod
from cadparts.design import round_up

_TRUNNION, _TRUNNION_SUNK = 10, 4
_SEAT = 30  # square, for the spring
_BUSH = 15  # its length
_BUSH_PRESSURE = 60  # MPa, for a dry bush that rocks; from memory
_REAMING = (
    "The tube's own bore is at or near the seats' size: the reamer only trues what welding has "
    "closed. If a seat does not clean up, bond its bush in with retaining compound."
)


def add_clutch_fork(machine: Machine, frame: Chassis, cone: Piece, design: Cultivator) -> Piece:
    """Gives the seat of the spring, where the cable pulls."""
    layout = design.layout
    pivot = (layout.fork_x, 0, layout.fork_z)

    def swung(pose: Pose) -> Frame:
        return turn(Y, -math.degrees(math.atan(pose["clutch"] / FORK_LEG)), pivot)

    sliding = machine.body("release ring", frame.body, lambda pose: slide(X, pose["clutch"]))
    trunnions = _add_release_ring(sliding, cone, layout)
    fork = machine.body("clutch fork", frame.body, swung, colour=YELLOW)
    spindle = pin(
        "Fork pivot",
        layout.fork_rod,
        pivot,
        Y,
        frame.arms[::-1],
        clip="split pin",
        material=PIN_STEEL,
        role="fork pivot",
    )
    seat = _add_fork(fork, spindle, trunnions, layout)
    _add_spring(machine, seat, design)
    order = (
        "Clutch cable Ø2 in a lined sheath, 2200 long, M8 adjuster, and an M6 coupling at its end. "
        f"Fitted and slack, it must slide under {CABLE_DRAG} N"
    )
    frame.body.supply(
        Supply("Clutch cable", order, "hand control", 0.25), 1, (0, 0, layout.cable_z)
    )
    return seat


def _add_release_ring(body: Body, cone: Piece, layout: Layout) -> list[Piece]:
    """Gives its trunnions."""
    bearing, weldment = layout.release_bearing, body.weldment("Release ring")
    seat = on_worm_axis(layout, layout.fork_x - bearing.width / 2)
    ball = body.add(ball_bearing(bearing, sealed=True), seat)
    mouth = seat @ at(z=-clutches.RING_LEAD)
    housing = weldment.add(
        clutches.release_ring(bearing, layout.rack.strong), mouth, role="housing"
    )
    turns_in(cone, housing, ball, thrust=[X, against(X)], alone=True, rating=bearing.static_rating)
    root = bearing.outer_diameter / 2 + clutches.RING_WALL - _TRUNNION_SUNK
    length = math.ceil(FORK_LEG_Y + layout.stock.frame_plate + 2 - root)
    trunnion = Turned(
        "Trunnion", (Segment(_TRUNNION, length, "h9"),), chamfer=0.5, material=layout.rack.strong
    )
    trunnions = []
    for side in BOTH_SIDES:
        centre = (layout.fork_x, 0, layout.worm_z)
        drill(housing, centre, scaled(Y, -side), _TRUNNION, _TRUNNION_SUNK)
        where = at(layout.fork_x, side * root, layout.worm_z, along(scaled(Y, side)))
        trunnions.append(weldment.add(trunnion, where, side=side))
        # A fillet would run off the ring's edge, and out to the fork's leg.
        note = "countersink the socket, and dress flush"
        weldment.weld(housing, trunnions[-1], 3, kind="bevel", note=note)
    return trunnions


def _add_fork(body: Body, spindle: Piece, trunnions: list[Piece], layout: Layout) -> Piece:
    """Gives the spring's seat. The legs' slots are open, to drop over the trunnions."""
    fork = body.weldment(
        "Clutch fork", "Keep both slots in line with a Ø10 rod while welding.", _REAMING
    )
    plate, half = layout.stock.frame_plate, FORK_WIDTH / 2
    pivot, eye = at(layout.fork_x, 0, layout.fork_z, SIDE), (0, 0, layout.fork_tube.height / 2 + 5)
    length = 2 * ARM_Y - 1
    tube = fork.add(_fork_tube(length, layout), pivot @ at(z=-length / 2), role="tube")
    for side, z in zip(BOTH_SIDES, (-length / 2, length / 2 - _BUSH), strict=True):
        bush = body.add(_wrapped_bush(layout), pivot @ at(z=z), role="bush", side=side)
        turns_in(
            spindle,
            tube,
            bush,
            thrust=[scaled(Y, side)],
            rating=_BUSH_PRESSURE * layout.fork_rod * _BUSH,
        )

    def add(part: Plate, y: float, role: str, side: int = 0) -> Piece:
        piece = fork.add(part, at(layout.fork_x, y, layout.fork_z, SIDE), role=role, side=side)
        drill(piece, (layout.fork_x, 0, layout.fork_z), Y, layout.fork_tube.height + 0.5)
        faces, rings = [Y, against(Y)], math.tau * layout.fork_tube.height
        fork.weld(piece, tube, towards=faces, length=rings, note="both faces")
        return piece

    tip, gape = -FORK_LEG - 8, (_TRUNNION + 0.5) / 2
    slot = Pocket((-gape, tip - 1, -plate), (gape, 7 - FORK_LEG, plate), "slot")
    outline = around([(-half, tip, 0), (half, tip, 0), eye])
    leg = Plate("Fork leg", outline, plate, material=layout.rack.steel(), pockets=(slot,))
    for side, trunnion in zip(BOTH_SIDES, trunnions, strict=True):
        y = side * (FORK_LEG_Y + plate / 2)
        centre = (layout.fork_x, y, layout.worm_z)
        rolls_on(trunnion, add(leg, y, "leg", side), centre, _TRUNNION / 2, [X, against(X)])
    top = FORK_ARM - _SEAT / 2 - 3
    outline = around([eye, (half, top, 0), (-half, top, 0)])
    arm = add(Plate("Fork arm", outline, plate, material=layout.rack.steel()), CABLE_Y, "arm")

    pad = Plate(
        "Spring seat", rectangle(_SEAT, _SEAT + 3, y=-1.5), plate, material=layout.rack.steel()
    )
    seat = fork.add(pad, at(layout.fork_x, CABLE_Y, layout.cable_z, FRONT))
    fork.weld(seat, arm, note="all round the arm's end")
    drill(seat, (0, CABLE_Y, layout.cable_z), X, 7)
    return seat


def _fork_tube(length: float, layout: Layout) -> Turned:
    """Welding pulls its ends out of round, so they are reamed for the bushes afterwards."""
    tube, seat = layout.fork_tube, Segment(_bush_seat(layout), _BUSH, "H7")
    between = Segment(tube.height - 2 * tube.wall, length - 2 * _BUSH, name="as bought")
    return Turned(
        "Fork tube",
        (Segment(tube.height, length, name="as bought"),),
        (seat, between, seat),
        bar=tube,
        material=layout.rack.steel(tube),
        notes=(_REAMING,),
        after_welding=AfterWelding(on="bench"),
    )


def _bush_seat(layout: Layout) -> float:
    return max(layout.fork_tube.height - 2 * layout.fork_tube.wall, layout.fork_rod + 2)


def _wrapped_bush(layout: Layout) -> Bought:
    bore = _bush_seat(layout)
    order = f"Wrapped dry bush ISO 3547, {layout.fork_rod}x{bore:.0f}x{_BUSH}"
    return bought_steel("Fork bush", order, "ring", ring(bore, layout.fork_rod, 0, _BUSH))


def _add_spring(machine: Machine, seat: Piece, design: Cultivator) -> None:
    """Until the cone is home, the spring has only the return spring to overcome."""
    layout, engaged = design.layout, spring_setting(design)
    give = RETURN_SPRING.force * FORK_LEG / FORK_ARM / float(design.clutch_spring.rate)
    released = round(layout.spring_length - give, 1)
    spring = CoilSpring(
        "Clutch spring",
        layout.stock.spring_wire,
        SPRING_COIL,
        SPRING_TURNS,
        layout.spring_length,
        {"engaged": engaged},
        material=SPRING_WIRE,
    )

    def length(pose: Pose) -> float:
        return released if pose["clutch"] else engaged

    face = layout.fork_x - layout.stock.frame_plate / 2
    rearwards = at(face, CABLE_Y, layout.cable_z, along(scaled(X, -1)))
    seat.body.add(
        spring.at(engaged), rearwards, lambda pose: spring.at(length(pose)), role="spring"
    )
    pulled = machine.body("pull rod", seat.body, lambda pose: slide(X, engaged - length(pose)))
    reach = round_up(released + layout.stock.frame_plate + 6, 5)
    shape = fused(
        rod(6, (0, 0, -reach), (0, 0, 1)), rod(26, (0, 0, 0), (0, 0, 2)), hexagon(10, 2, 6)
    )
    order = f"Hexagon bolt M6x{reach}, class 8.8, with a Ø26 spring cap, to take the cable's end"
    pull_rod = bought_steel("Pull rod", order, "bolt", shape, thread="M6")  # no class, so no torque
    pulled.add(pull_rod, rearwards @ at(z=engaged), role="bolt")
