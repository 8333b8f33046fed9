"""The wheel in front, which sets the depth, and the stake behind, which sets the speed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from assemblies.cultivator.geometry.fittings import wheel
from assemblies.cultivator.geometry.frame import Chassis
from assemblies.cultivator.sizing.design import SAFETY
from assemblies.cultivator.sizing.layout import (
    PIN,
    PIN_PITCH,
    POST_SOCKET_LENGTH,
    SETTING_PIN_STEEL,
    SOCKET_PLAY,
    STAKE_PLUNGE,
    SWEEP_TAIL,
    WHEEL_AXLE,
    WHEEL_DIAMETER,
    WHEEL_FORK,
    WHEEL_HUB,
    WHEEL_LEAD,
    WHEEL_RATING,
    WHEEL_TRAVEL,
    Layout,
)
from assemblies.cultivator.sizing.rack import STRONG
from cadparts.cad import (
    BOTH_SIDES,
    SIDE,
    Bend,
    Bent,
    Frame,
    Machine,
    Piece,
    Plate,
    Pose,
    Profile,
    Vector,
    X,
    Y,
    Z,
    against,
    along,
    around,
    at,
    bend_allowance,
    bolt,
    drill,
    joined,
    pin,
    polygon,
    rectangle,
    rests_on,
    rolls_on,
    scaled,
    slide,
    span_through,
    turns_in,
)
from cadparts.cad.paints import BLUE
from cadparts.design import G, yield_of
from cadparts.design.joints import THREADS

SWEEP_WIDTH = 150
_OVER_TYRE = 10
_ROUND_A_PIN = Z, against(Z), X, against(X)
_BEARS_WITHIN = 5  # mm from each end of a socket


@dataclass(frozen=True)
class Stake:
    shank: Piece
    sweep: Piece


def add_wheel(machine: Machine, frame: Chassis, layout: Layout) -> Piece:
    """Gives the wheel."""
    body = machine.body(
        "depth wheel", frame.body, lambda pose: slide(Z, pose["depth_wheel"]), colour=BLUE
    )
    leg, plate = body.weldment("Wheel leg", role="leg"), layout.stock.frame_plate
    axle = (layout.wheel_x, 0, WHEEL_DIAMETER / 2 - layout.axis_height)
    crown = axle[2] + WHEEL_DIAMETER / 2 + _OVER_TYRE + plate
    fork = leg.add(
        _fork(plate, layout.rack.steel()), at(layout.post_x, 0, crown - plate / 2), role="fork"
    )

    section, socket = layout.post, layout.post_socket
    steel = layout.rack.steel(section, STRONG)
    socket_top, (lowest, highest) = layout.post_top_z, WHEEL_TRAVEL
    tube = Profile("Wheel post", section, round(socket_top - lowest - crown), material=steel)
    post = leg.add(tube, at(layout.post_x, 0, crown + tube.length / 2), role="post")
    leg.weld(post, fork, layout.stock.frame_weld)

    diameter = THREADS[WHEEL_AXLE].diameter
    tyre = body.add(
        wheel(WHEEL_DIAMETER, 50, WHEEL_HUB, diameter, 1.5, WHEEL_RATING), at(*axle, SIDE)
    )
    spindle = bolt(WHEEL_AXLE, axle, Y, [fork], role="axle")
    turns_in(spindle, tyre, thrust=[Y, against(Y)], alone=True, rating=G * WHEEL_RATING)
    settings = range(lowest, highest + 1, PIN_PITCH)
    point, walls = (layout.post_x, 0, layout.post_pin_z), (section.width - section.wall) / 2
    plies = dict.fromkeys((walls, -walls), _hole_bears(steel, section.wall))
    _pin_at(machine, "depth_wheel", settings, point, post, [frame.post_socket], plies)
    ends = socket_top - _BEARS_WITHIN, socket_top - POST_SOCKET_LENGTH + _BEARS_WITHIN
    inside, flat = socket.width / 2 - socket.wall, section.width / 2 - section.corner_radius
    for x, y in ((1, 0), (-1, 0), (0, 1), (0, -1)):
        points = [
            (layout.post_x + x * inside + y * aside, y * inside + x * aside, z)
            for z in ends
            for aside in (flat, -flat)
        ]
        rests_on(
            frame.post_socket,
            post,
            points,
            (-x, -y, 0),
            within=inside - section.width / 2 + 0.5,
            area=flat * 2 * _BEARS_WITHIN,
        )
    return tyre


def _fork(plate: float, steel: str) -> Bent:
    """A crown with two legs folded down, which reach forward to the axle."""
    half, allowance = WHEEL_FORK / 2, bend_allowance(90, plate, plate)
    line = WHEEL_HUB / 2 - plate + allowance / 2
    knee = line + allowance / 2 + 2 * plate
    axle = knee + WHEEL_DIAMETER / 2 + _OVER_TYRE - 3 * plate
    left = around([(-half, knee, 0), (half, knee, 0), (WHEEL_LEAD, axle, half)])
    right = around([(half, -knee, 0), (-half, -knee, 0), (WHEEL_LEAD, -axle, half)])
    bends = (
        Bend((-half, line), (half, line), -90, plate),
        Bend((half, -line), (-half, -line), -90, plate),
    )
    outline = joined(rectangle(WHEEL_FORK, 2 * knee), left, right)
    note = "On the flat blank, the axle's holes lie at the centres of the two round ends."
    return Bent("Wheel fork", outline, plate, bends, material=steel, notes=(note,))


def add_stake(machine: Machine, frame: Chassis, layout: Layout) -> Stake:
    """Its sweep cuts the strip that the gearbox leaves."""
    depth, tip = layout.spec.working_depth, -layout.spec.rotor_radius
    body = machine.body(
        "drag stake",
        frame.body,
        lambda pose: slide(Z, pose["drag_stake"] + depth),
        colour=BLUE,
        digs=True,
    )
    stake = body.weldment("Drag stake")
    half, back = SWEEP_WIDTH / 2, 20 - layout.stake.height - SWEEP_TAIL
    outline = [(25, 0), (back, half), (back - 20, half), (back + 15, 0)]
    outline += [(x, -y) for x, y in outline[2:0:-1]]
    notes = (
        "Grind the two long edges that meet at its point to 30°, both from one face: the top.",
    )
    blade = Plate(
        "Sweep", polygon(outline), layout.plate(4), material=layout.rack.strong, notes=notes
    )
    sweep = stake.add(blade, at(layout.stake_front_x, 0, tip + blade.thickness / 2))

    foot, top = tip + blade.thickness, layout.rail_z + layout.stake_socket / 2 + STAKE_PLUNGE
    bar = Profile("Stake", layout.stake, round(top - foot), material=layout.rack.strong)
    shank = stake.add(bar, at(layout.stake_x, 0, foot + bar.length / 2, along(Z, Y)), role="shank")
    stake.weld(shank, sweep)

    working = range(-STAKE_PLUNGE, int(depth) - PIN_PITCH + 1, PIN_PITCH)
    point = (layout.stake_x, 0, layout.rail_z)
    plies = {0.0: _hole_bears(layout.rack.strong, layout.stake.width)}
    _pin_at(
        machine,
        "drag_stake",
        [*working, depth + layout.stake_up],
        point,
        shank,
        frame.cheeks[::-1],
        plies,
    )
    _bear_in_socket(shank, frame, layout)
    return Stake(shank, sweep)


def _bear_in_socket(shank: Piece, frame: Chassis, layout: Layout) -> None:
    """At its top and its mouth: fore and aft on the bars, and sideways on the cheeks."""
    reach, bar = layout.stake_socket / 2 - _BEARS_WITHIN, layout.stake
    ends, x, depth = (
        (layout.rail_z + reach, layout.rail_z - reach),
        layout.stake_x,
        2 * _BEARS_WITHIN,
    )
    for sense, end, cheek in zip(BOTH_SIDES, frame.socket_bars, frame.cheeks, strict=True):
        face, quarter = x + sense * (bar.height / 2 + SOCKET_PLAY), bar.width / 4
        points = [(face, aside, z) for z in ends for aside in (quarter, -quarter)]
        rests_on(end, shank, points, scaled(X, -sense), area=bar.width / 2 * depth)
        y, edge = sense * layout.socket_width / 2, bar.height / 2 - _BEARS_WITHIN
        points = [(x + aside, y, z) for z in ends for aside in (edge, -edge)]
        rests_on(cheek, shank, points, scaled(Y, -sense), area=depth**2)


def _hole_bears(steel: str, thickness: float) -> float:
    """In N, on its projected area."""
    return float(PIN * thickness * yield_of(steel, thickness) / SAFETY)


def _pin_at(
    machine: Machine,
    joint: str,
    rises: Sequence[float],
    point: Vector,
    slider: Piece,
    socket: list[Piece],
    plies: Mapping[float, float],
) -> None:
    """A hole in the slider for each rise above its home, and the pin that holds it in its socket.

    Between holes the pin is drawn pulled back, with its end resting in the socket's wall.
    `plies` has the y of each wall of the slider, with the force that its hole can bear.
    """
    x, y, z = point
    for rise in rises:
        drill(slider, (x, y, z - rise), Y, PIN + 0.5)
    home, wall = machine.joints[joint].home, span_through(socket[0], point, Y)[0]

    def withdrawn(pose: Pose) -> Frame:
        in_a_hole = any(abs(pose[joint] - home - rise) < 0.1 for rise in rises)
        return slide(Y, 0 if in_a_hole else wall + 2 - end)

    hand = machine.body(f"{slider.body.name} pin", socket[0].body, withdrawn)
    piece = pin(
        f"{slider.part.name} pin",
        PIN,
        point,
        Y,
        socket,
        material=SETTING_PIN_STEEL,
        body=hand,
        role="shank",
    )
    end = span_through(piece, point, Y)[1]
    # It passes through another hole in each pose, so the slider is not one of its plies.
    for across, rating in plies.items():
        rolls_on(piece, slider, (x, across, z), PIN / 2, _ROUND_A_PIN, rating=rating)
