"""Where the tractor holds the lift, and what the tool, the soil and the operator do to it."""

from collections.abc import Callable

import numpy as np

from assemblies.hitch_lift.geometry.placing import LEFT, RIGHT, point
from assemblies.hitch_lift.geometry.spring_drive import Drive
from assemblies.hitch_lift.geometry.stops import ENDS, buffer_face
from assemblies.hitch_lift.sizing.cases import (
    BUMP,
    LEANING_ON,
    LIFTING,
    ON_GUARD,
    RUNAWAY,
    SIDE_SLOPE,
    STALL,
    STALL_ANGLES,
    STONE,
    SWAY,
    UNHITCHED,
    WORKING,
    Mishap,
)
from assemblies.hitch_lift.sizing.design import HitchLift, HydraulicLift, SpringLift
from assemblies.hitch_lift.sizing.layout import BAR_BEHIND, LATCH_RADIUS, SIDE_PLATE_X
from assemblies.hitch_lift.sizing.linkages import SHAFT, hitch_at, polar
from assemblies.hitch_lift.sizing.loads import HydraulicLoads
from assemblies.hitch_lift.sizing.proof import proof_load
from assemblies.hitch_lift.sizing.runaway import BUFFER, Run
from assemblies.hitch_lift.sizing.tool import NO_SOIL, PUBLISHED, Soil
from cadparts.cad import (
    BOTH_SIDES,
    Face,
    Force,
    Gauge,
    Machine,
    Pose,
    Spot,
    Strut,
    Support,
    Tie,
    Vector,
    Y,
    Z,
    offset,
    scaled,
    transform_point,
)
from cadparts.design import G, Point, cos, in_units, sin, unrecorded

Forces = Callable[[Pose], list[Force]]

DOWN: Vector = (0, 0, -1)
LEANING = BUMP * sin(SIDE_SLOPE), -BUMP * cos(SIDE_SLOPE)  # g, sideways and up
CLAMP = 100  # the implement grips the bar this far to each side of the middle
CAUGHT = 40  # and a root holds it over this far to each side of a lower link
PALM = 50
LEANT_ON = {"chassis.lever_guard": polar(SHAFT, 200, 45), "chassis.crank_guard": SHAFT}
ON_VALVE = 200  # N: a hand on its lever


class Tool:
    """The forces on the tool bar. All of the clamps' allowance hangs at the lower pins."""

    def __init__(self, machine: Machine, lift: HitchLift) -> None:
        self.lift, self.bar, self.half = (
            lift,
            machine.piece("tool_frame.bar"),
            lift.stock.bar_size / 2,
        )
        self.walls = {
            (behind, up): Face(self.bar, self.on_bar(behind, up), CLAMP)
            for behind, up in ((1, 0), (0, 1), (-1, 0), (0, -1))
        }
        clamps = max(PUBLISHED.at_lower_pins - lift.lightest_hitch.at_lower_pins, 0)
        self.mass = lift.spec.implement_mass + clamps
        share, (behind, up) = lift.spec.implement_mass / self.mass, lift.layout.implement.centre
        self.centre = share * behind, share * up

    def on_bar(self, behind: int, up: int, y: float = 0, angle: float = 0) -> Vector:
        """The middle of the wall that lies that way from the bar's axis."""
        return point(hitch_at(angle).point((BAR_BEHIND + behind * self.half, up * self.half)), y)

    def clamped(self, force: Vector, on_tool: Point, angle: float) -> list[Force]:
        """A clamp bears on the bar's corners, so each wall takes its share in its own plane."""
        centre = np.array(self.on_bar(0, 0, angle=angle))
        turning = np.cross(point(hitch_at(angle).point(on_tool)) - centre, force)
        shares = []
        for way, wall in self.walls.items():
            out = (self.on_bar(*way, angle=angle) - centre) / self.half
            around = np.cross(Y, out)
            share = around * (around @ force / 2 + turning[1] / (4 * self.half))
            share[1] = force[1] / 4
            shares.append(Force(wall, tuple(share), moment=tuple(out * (out @ turning) / 2000)))
        return shares

    def weight(self, gravity: Vector = DOWN) -> Forces:
        force = scaled(gravity, G * self.mass)
        return lambda pose: self.clamped(force, self.centre, pose["lift"])

    def soil(self, soil: Soil) -> Forces:
        return lambda pose: self.clamped((-soil.draft, 0, -soil.down), soil.point, pose["lift"])

    def ploughing(self, pose: Pose) -> list[Force]:
        with unrecorded():
            return self.soil(self.lift.loads(pose["lift"]).soil)(pose)


def _hold(machine: Machine, lift: HitchLift) -> None:
    layout = lift.layout
    for side in BOTH_SIDES:
        plate = machine.piece(f"chassis.side_plate.{'right' if side == RIGHT else 'left'}")
        edge = point((SIDE_PLATE_X[1], 100), side * (layout.side_inner_y + layout.side_outer_y) / 2)
        machine.hold(Support(Face(plate, edge)))


def _sway(machine: Machine, tool: Tool, raised: dict[str, float]) -> None:
    for side in BOTH_SIDES:
        gravity = 0, side * LEANING[0], LEANING[1]
        machine.load(SWAY, tool.weight(gravity), poses=[raised], gravity=gravity)


def _proof_test(
    machine: Machine, tool: Tool, pose: dict[str, float], idle: dict[Tie | Strut, float]
) -> None:
    """With the links level, and held by steel alone: the drive is `idle`."""
    layout, load = tool.lift.layout, proof_load(tool.lift.spec)
    shop, gauges = tool.lift.spec.shop, []
    for side, name in ((LEFT, "left"), (RIGHT, "right")):
        plate = machine.piece(f"chassis.side_plate.{name}")
        y = side * (layout.side_inner_y + layout.side_outer_y) / 2
        edge = [Spot(plate, point((SIDE_PLATE_X[1] - 20, z), y)) for z in (20, SHAFT[1] + 150)]
        where = (
            f"Drop of the tool bar, on its top, behind the {name} lower link. The gauge is on a "
            f"stiff arm, clamped to the {name} side plate near the top and the foot of its front "
            "edge."
        )
        on_top = Spot(tool.bar, tool.on_bar(0, 1, side * layout.link_y))
        gauges.append(Gauge(where, on_top, DOWN, edge))
    hung = f"two slings, {in_units(shop, CLAMP, 'mm')} to each side of the middle"
    where = f"On a tray that hangs from the tool bar by {hung}."
    if load.centre[0] > BAR_BEHIND:
        where = (
            "On a stiff tray that is clamped to the tool bar close on each side of the mast, with "
            f"its centre {in_units(shop, load.centre[0], 'mm')} behind the lower pins."
        )
    forces = tool.clamped(scaled(DOWN, G * load.mass), load.centre, 0)
    machine.proof_test(where, *forces, gauges=gauges, pose=pose, tensions=idle)


def load_hydraulic(machine: Machine, lift: HydraulicLift, cylinder: Tie) -> None:
    layout, tool, cycles = lift.layout, Tool(machine, lift), lift.spec.cycles
    lowest, highest, weight = layout.linkage.lowest, layout.linkage.highest, tool.weight()
    _hold(machine, lift)

    def on_oil(*angles: float) -> list[dict[str, float]]:
        return [{"lift": angle, "depth_stop": lowest} for angle in angles]

    def on_screw(*angles: float) -> list[dict[str, float]]:
        return [{"lift": angle, "depth_stop": angle} for angle in angles]

    valve = machine.piece("chassis.valve")
    hand = Force(Spot(valve, transform_point(valve.frame, (0, 0, 160))), (-ON_VALVE, 0, 0))
    machine.load(LIFTING, weight, hand, poses=on_oil(0, highest))

    work = weight, tool.ploughing
    slack: dict[Tie | Strut, float] = {cylinder: 0.0}
    poses = on_oil(-5, 0, 5, 10, 20, highest)
    machine.load(WORKING, *work, poses=poses, between=False, cycles=cycles)
    poses = on_screw(lowest, 0, 5, 10, 20)
    machine.load(WORKING, *work, poses=poses, between=False, cycles=cycles, tensions=slack)

    for stone in lift.mishaps()[STONE]:
        blow = tool.soil(stone.soil)
        machine.load(STONE, weight, blow, poses=on_screw(stone.angle), tensions=slack)
        machine.load(STONE, weight, tool.soil(_relieved(lift, stone)), poses=on_oil(stone.angle))

    poses = on_oil(*STALL_ANGLES)
    pushing: dict[Tie | Strut, float] = {cylinder: -layout.relief_force}
    for side in BOTH_SIDES:
        caught = Support(Face(tool.bar, tool.on_bar(1, 0, side * layout.link_y), CAUGHT), [Z], ())
        held = [*machine.supports, caught]
        machine.load(STALL, weight, poses=poses, between=False, supports=held, tensions=pushing)
    _sway(machine, tool, on_oil(highest)[0])
    _proof_test(machine, tool, on_screw(0)[0], slack)


def _relieved(lift: HydraulicLift, stone: Mishap) -> Soil:
    """As much of a stone's blow as the cylinder holds, before its port relief opens."""
    layout, blow = lift.layout, stone.soil
    with unrecorded():
        idle, struck = (
            HydraulicLoads(layout, stone.angle, mishap=stone._replace(soil=soil)).thrust
            for soil in (NO_SOIL, blow)
        )
    share = (layout.thrust_at(layout.cylinder.rating) - idle) / (struck - idle)
    share = min(max(share, 0), 1)
    return Soil(share * blow.draft, share * blow.down, blow.point)


def load_spring(machine: Machine, lift: SpringLift, drive: Drive) -> None:
    layout, tool, spec = lift.layout, Tool(machine, lift), lift.spec
    holes, weight = layout.settings, tool.weight()
    _hold(machine, lift)

    def latched(*angles: float) -> list[dict[str, float]]:
        return [{"lift": angle} for angle in dict.fromkeys(angles)]

    by_hand, cable = _by_hand(machine, lift)
    for way in (1, -1):
        pushes = by_hand(way), cable
        machine.load(LIFTING, weight, *pushes, poses=latched(0, holes[-1]), between=False)

    poses = latched(*layout.in_soil, *holes[::-4])
    machine.load(WORKING, weight, tool.ploughing, poses=poses, between=False, cycles=spec.cycles)
    for stone in lift.mishaps()[STONE]:
        machine.load(STONE, weight, tool.soil(stone.soil), poses=latched(stone.angle))
    machine.load(UNHITCHED, poses=latched(*holes[:-1:3], holes[-1]), between=False)
    _sway(machine, tool, {"lift": holes[-1]})
    _let_go(machine, lift, drive, weight)
    for role, where in LEANT_ON.items():
        guard = machine.piece(role)
        side, y = np.sign(guard.frame[1, 3]), abs(guard.frame[1, 3]) + layout.guard_plate / 2
        lean = Force(Face(guard, point(where, side * y), PALM), scaled(Y, -side * ON_GUARD))
        machine.load(LEANING_ON, weight, lean, poses=latched(0))
    springs = (spring for pair in drive.springs.values() for spring in pair)
    _proof_test(machine, tool, latched(0)[0], dict.fromkeys(springs, 0.0))


def _let_go(machine: Machine, lift: SpringLift, drive: Drive, weight: Forces) -> None:
    """The latch, in the nearest hole, stands for the inertia of what moves."""
    layout, (rising, falling) = lift.layout, lift.runaways
    holes = layout.settings

    def nearest(run: Run) -> float:
        return min(holes, key=lambda angle: abs(layout.to_go(angle) - run.force_at))

    pushed: dict[Tie | Strut, float] = {drive.damper: -rising.force}
    machine.load(RUNAWAY, poses=[{"lift": nearest(rising)}], tensions=pushed)
    unhooked: dict[Tie | Strut, float] = dict.fromkeys(drive.springs.get(LEFT, ()), 0.0)
    weakest = {"lift": nearest(falling), "balance": layout.least_radius}
    machine.load(
        RUNAWAY, weight, poses=[weakest], tensions=unhooked | {drive.damper: falling.force}
    )
    force = max(rising.on_stop, falling.on_stop)
    for end, way in ENDS.items():
        face, bracket = (
            buffer_face(way, layout),
            machine.piece(f"chassis.quadrant.right.{end}_stop"),
        )
        seat = Face(bracket, transform_point(face, (0, 20, BUFFER[1])), BUFFER[0] / 2)
        blow = Force(seat, scaled(tuple(face[:3, 2]), force), transform_point(face, (0, 0, 0)))
        machine.load(RUNAWAY, weight, blow, poses=[{"lift": holes[0 if way < 0 else -1]}])


def _by_hand(machine: Machine, lift: SpringLift) -> tuple[Callable[[int], Force], Force]:
    """The operator's force across the lever, either way, and the cable's pull on the latch."""
    layout, force = lift.layout, lift.spec.operator_force
    pointing, y = layout.lever_elevation(0), RIGHT * layout.link_y
    grip = point(polar(SHAFT, lift.spec.lever_length, pointing), y)
    across = point(polar((0, 0), 1, pointing + 90))
    hand = Spot(
        machine.piece("rockshaft.lever_tube"), offset(grip, across, layout.lever.height / 2)
    )
    stem = point(polar(SHAFT, LATCH_RADIUS, pointing), RIGHT * layout.link_outer_y)
    cable = Force(Spot(machine.piece("latch.pin"), stem), scaled(Y, RIGHT * force))
    return lambda way: Force(hand, scaled(across, way * force), turns=True), cable
