"""Where the forklift is held, and what it must bear: its duty, and its foreseeable misuse."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

from assemblies.forklift.geometry.forks import on_blade
from assemblies.forklift.geometry.hitch import Hitch
from assemblies.forklift.geometry.lift import Lift
from assemblies.forklift.geometry.stand import SHOE_HEEL
from assemblies.forklift.sizing import proof
from assemblies.forklift.sizing.design import (
    ACCIDENT_SAFETY,
    HAND_PUSH,
    OFF_CENTRE,
    SLACK_CHAINS,
    SLIDING_SHARE,
    SLING_ANGLE,
    STALL,
    Forklift,
)
from assemblies.forklift.sizing.fork_loads import give_per_kg
from assemblies.forklift.sizing.layout import EYE_RISE, STAND_TRAVEL
from assemblies.forklift.sizing.rules.lift import stall_force
from cadparts.cad import (
    BOTH_SIDES,
    ORIGIN,
    Bore,
    Face,
    Force,
    Gauge,
    Machine,
    Piece,
    Plate,
    Pose,
    Spot,
    Support,
    Vector,
    X,
    Y,
    Z,
    against,
    scaled,
    transform_point,
)
from cadparts.design import G, LoadCase, in_units


@dataclass(frozen=True)
class Handled:
    """The pieces that the load, the tractor, the ground or a hand meet. Pairs are right, left."""

    backrest: Piece
    forks: list[Piece]
    lift: Lift
    hitch: Hitch
    shoes: list[Piece]
    guards: list[Piece]
    valve: Piece | None
    lifting_eyes: list[Piece]


def add_load_cases(machine: Machine, parts: Handled, forklift: Forklift) -> None:
    machine.hold(*_on_tractor(parts.hitch, 1))
    _add_duty(machine, parts, forklift)
    for side in BOTH_SIDES:
        _add_to_one_side(machine, parts, forklift, side)
    _add_hitch_raised(machine, parts, forklift)
    _add_accidents(machine, parts, forklift)
    _add_parked(machine, parts, forklift)
    _add_hoisted(machine, parts, forklift)


def _on_tractor(hitch: Hitch, side: int) -> list[Support]:
    """The lower link on this `side` takes all of a side force, as a taut check chain makes it."""
    return [
        Support(ball, (X, Y, Z) if each == side else (X, Z), ())
        for each, ball in zip(BOTH_SIDES, hitch.balls, strict=True)
    ]


def _at_work(lift: float, **joints: float) -> dict[str, float]:
    return {"lift": lift, "stand": STAND_TRAVEL, **joints}


def _on_blades(
    parts: Handled, forklift: Forklift, out: float, z: float
) -> Iterator[tuple[int, Spot, float]]:
    """The spots on both blades this far `out` from their shanks, each with its side and share."""
    at = forklift.layout
    for side, arm in zip(BOTH_SIDES, parts.forks, strict=True):
        spots = on_blade(arm, (at.shank_face_u + out, side * at.spec.fork_spread_max / 2, z))
        yield from ((side, spot, 1 / len(spots)) for spot in spots)


def _payload(
    parts: Handled, forklift: Forklift, offset: float, slope: float, pose: Pose
) -> Iterator[Force]:
    """The rated load, `offset` towards +y, on ground that falls that way by `slope` degrees.

    The forks share it by the lever rule, so its height shifts it further to the lower one.
    """
    blade = forklift.stock.fork_thickness
    shift = offset + forklift.load.centre * math.tan(math.radians(slope))
    uneven = max(-0.5, min(shift / pose["spread"], 0.5))
    for side, spot, share in _on_blades(parts, forklift, forklift.load.centre, blade):
        weight = scaled(_down(slope), share * forklift.load.mass * G * (0.5 + side * uneven))
        u, y, _ = spot.point
        through = (u, y, blade if slope else blade + forklift.load.centre)
        yield Force(spot, weight, through)


def _down(slope: float) -> Vector:
    return 0, math.sin(math.radians(slope)), -math.cos(math.radians(slope))


def _add_duty(machine: Machine, parts: Handled, forklift: Forklift) -> None:
    spec, stroke = forklift.spec, forklift.layout.stroke
    rated, narrow = partial(_payload, parts, forklift, 0, 0), spec.fork_spread_min
    lifts = [_at_work(stroke * n / 4) for n in range(5)]
    poses: list[str | dict[str, float]] = ["travel", *lifts, _at_work(stroke, spread=narrow)]
    machine.load(forklift.upright.case, rated, poses=poses, between=False, cycles=spec.cycles)
    tipped: list[str | dict[str, float]] = [
        "dump",
        _at_work(stroke, tilt=forklift.layout.tilt_forward, spread=narrow),
        _at_work(stroke * 3 / 4, tilt=forklift.layout.tilt_forward),
    ]
    machine.load(forklift.tilted.case, rated, poses=tipped, between=False)
    if forklift.layout.has_tilt_cylinder:
        both_ends = [*tipped, _at_work(stroke, tilt=-forklift.layout.tilt_back)]
        machine.load(forklift.jolted.case, rated, poses=both_ends, between=False)


def _add_hitch_raised(machine: Machine, parts: Handled, forklift: Forklift) -> None:
    """The whole machine tips back with the linkage, so its gravity is tipped instead."""
    at, spec = forklift.layout, forklift.spec
    further = math.radians(spec.hitch_tilt)
    down = (-math.sin(further), 0, -math.cos(further))
    through = at.stock.fork_thickness + forklift.load.centre
    rated = [
        Force(spot, scaled(down, share * forklift.load.mass * G / 2), (*spot.point[:2], through))
        for _, spot, share in _on_blades(
            parts, forklift, forklift.load.centre, at.stock.fork_thickness
        )
    ]
    poses: list[str | dict[str, float]] = ["travel", _at_work(at.stroke, tilt=-at.tilt_back)]
    machine.load(forklift.hitch_raised.case, *rated, poses=poses, between=False, gravity=down)
    sliding = (
        SLIDING_SHARE * forklift.load.mass * G * math.sin(math.radians(at.tilt_back) + further)
    )
    hands = [Force(_palm_on(guard), scaled(X, HAND_PUSH), turns=True) for guard in parts.guards]
    if parts.valve:
        hands.append(Force(_middle(parts.valve), scaled(against(Z), HAND_PUSH)))
    top = _middle(parts.backrest)
    machine.load(
        LoadCase("Leaning", ACCIDENT_SAFETY),
        *(replace(each, force=_less_sliding(each.force, at.tilt_back)) for each in rated),
        Force(top, scaled(against(X), sliding), turns=True),
        *hands,
        poses=["travel"],
        gravity=down,
    )


def _less_sliding(weight: Vector, tilt_back: float) -> Vector:
    """What stays on the forks, once the backrest holds the top of the load."""
    along = (math.cos(math.radians(tilt_back)), 0, math.sin(math.radians(tilt_back)))
    held = SLIDING_SHARE * sum(a * b for a, b in zip(weight, along, strict=True))
    return weight[0] - held * along[0], 0, weight[2] - held * along[2]


def _add_to_one_side(machine: Machine, parts: Handled, forklift: Forklift, side: int) -> None:
    spec, stroke = forklift.spec, forklift.layout.stroke
    poses = [_at_work(0), _at_work(stroke / 2), _at_work(stroke)]
    poses.append(_at_work(stroke, spread=spec.fork_spread_min))
    for case, slope in ((forklift.off_centre.case, 0), (forklift.on_slope.case, spec.side_slope)):
        machine.load(
            case,
            partial(_payload, parts, forklift, side * OFF_CENTRE, side * slope),
            poses=poses,
            between=False,
            gravity=_down(side * slope),
            supports=_on_tractor(parts.hitch, side),
        )


def _add_accidents(machine: Machine, parts: Handled, forklift: Forklift) -> None:
    stock = forklift.stock
    rated = partial(_payload, parts, forklift, 0, 0)
    caught = _on_blades(parts, forklift, forklift.load.centre, stock.fork_thickness)
    machine.load(
        STALL,
        poses=[_at_work(forklift.layout.stroke)],
        supports=[*machine.supports, *(Support(spot, (Z,), ()) for _, spot, _ in caught)],
        tensions={parts.lift.ram: -stall_force(forklift)},
    )
    machine.load(
        SLACK_CHAINS,
        rated,
        poses=[_at_work(0)],
        tensions=dict.fromkeys(parts.lift.chains, 0),
    )


def add_proof_test(
    machine: Machine, parts: Handled, end_plate: Piece, rail: Piece, forklift: Forklift
) -> None:
    """The gauges are on the +y side. Neither reads the ram's oil, the chains or the tractor."""
    at, spec, blade = forklift.layout, forklift.spec, forklift.stock.fork_thickness
    say, weight = partial(in_units, spec.shop), proof.proof_load(forklift) * G
    reach = proof.battens(forklift)
    forces = [
        Force(spot, (0, 0, -share * weight / 4))
        for way in BOTH_SIDES
        for _, spot, share in _on_blades(parts, forklift, spec.load_centre + way * reach, blade)
    ]
    _, under_load, _ = next(_on_blades(parts, forklift, spec.load_centre, blade / 2))
    u, y = at.tube_back_u + at.bar_tube.width / 2, _middle(end_plate).point[1]
    ends = [Spot(end_plate, (u, y, z)) for z in (at.lower_tube_z, at.upper_tube_z)]
    beside = Spot(rail, (0, at.outer_back_y, at.upper_tube_z + 2 * proof.STROKE))
    gauges = [
        Gauge(
            f"Drop of the right blade, {say(spec.load_centre, 'mm')} from the face of its shank. "
            "The gauge is on a square of angle iron, whose upright is clamped to the carriage's "
            "right end plate at both fork bars.",
            under_load,
            against(Z),
            ends,
            by_hand=give_per_kg(at, reach) / 2 if spec.forks == "bought" else 0,
        ),
        Gauge(
            "Movement away from the mast of that end plate, level with the middle of the upper "
            "bar's tube. The gauge is on the back of the right outer rail, at the same height.",
            ends[1],
            X,
            [beside],
        ),
    ]
    where = (
        f"Evenly on both forks, set {say(spec.fork_spread_max, 'mm')} apart, with its centre "
        f"{say(spec.load_centre, 'mm')} from the face of the shanks. Stack it low and evenly on a "
        "stiff deck, which lies on two battens across the blades, one to each side of that centre "
        f"and {say(reach, 'mm')} from it. On a plain pallet the load would shift to the "
        "heels as the blades bend, and prove less."
    )
    machine.proof_test(where, *forces, gauges=gauges, pose=_at_work(proof.STROKE))


def _middle(piece: Piece) -> Spot:
    return Spot(piece, transform_point(piece.frame, ORIGIN))


def _palm_on(guard: Piece) -> Face:
    assert isinstance(guard.part, Plate)
    u, y, z = _middle(guard).point
    return Face(guard, (u - guard.part.thickness / 2, y, z), 50)


def _add_parked(machine: Machine, parts: Handled, forklift: Forklift) -> None:
    """Off the tractor, on its two legs and the flat of its blades."""
    shoes = [_middle(shoe) for shoe in parts.shoes]
    half = (SHOE_HEEL + forklift.layout.shoe_toe) / 2
    soles = [
        Spot(shoe.piece, (shoe.point[0] + way * (half - 5), shoe.point[1], 0))
        for shoe in shoes
        for way in BOTH_SIDES
    ]
    flat = max(forklift.spec.load_centre, 0.4 * forklift.spec.fork_length)
    blades = [spot for out in (30, flat) for _, spot, _ in _on_blades(parts, forklift, out, 0)]
    machine.load(
        LoadCase("Parked", forklift.spec.safety_factor, forklift.upright.case.factor),
        poses=["parked"],
        supports=[
            *(Support(spot, (Z,), (), pushes=True) for spot in (*soles, *blades)),
            Support(shoes[0], (X, Y), ()),
            Support(shoes[1], (X,), ()),
        ],
        tensions={parts.hitch.link: 0},
    )


def _add_hoisted(machine: Machine, parts: Handled, forklift: Forklift) -> None:
    """On a sling whose two legs lean in by SLING_ANGLE, and a tag line that keeps it upright."""
    at, lean = forklift.layout, math.radians(SLING_ANGLE)
    holes = [
        Bore([eye], (forklift.eye_u, _middle(eye).point[1], at.rail_top_z + EYE_RISE))
        for eye in parts.lifting_eyes
    ]
    legs = [
        Support(hole, (X, (0, -side * math.sin(lean), math.cos(lean))), ())
        for side, hole in zip(BOTH_SIDES, holes, strict=True)
    ]
    machine.load(
        LoadCase("Hoisted", forklift.spec.safety_factor, forklift.upright.case.factor),
        poses=[_at_work(0)],
        supports=[*legs, Support(parts.hitch.balls[0], (X, Y), ())],
        tensions={parts.hitch.link: 0},
    )
