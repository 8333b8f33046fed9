"""A jig is issued only if it passes all of these, on solids. Each raises `Unfit`."""

from collections.abc import Iterator, Sequence
from itertools import combinations, product
from typing import NamedTuple

import numpy as np
from manifold3d import Manifold

from cadparts.checks.cutting import cutting_faults
from cadparts.errors import DesignError, InputError
from cadparts.fabrication.jigs.blanks import plate_of
from cadparts.fabrication.jigs.members import FRAME_KINDS, Leg, Member, Setup
from cadparts.fabrication.jigs.rules import CLEAR, SHRINKAGE, Unfit
from cadparts.fabrication.jigs.scene import OVERLAP, Scene, box_of
from cadparts.fabrication.kerf import cut_paths
from cadparts.parts.shapes.arrays import Floats, unit

NOZZLE = 16.0  # mm; the diameter of a torch
LEAST_OPEN = 1 / 3  # of each weld on a held piece
_TORCH = np.array([12.0, 24, 36, 50, 65, 80])  # points on its axis, from the root
_TACK_PITCH = 20.0
_MOST_TACKS = 24  # places that are tried on one weld
_NUDGE = 0.25  # mm; a member touches what it would overlap if it were moved so far

Way = Sequence[Leg]


class Removal(NamedTuple):
    """Members that move as one. The last leg of their way takes them clear."""

    members: Sequence[Member]
    way: Way


def checked(setup: Setup, scene: Scene) -> list[Removal]:
    """How it comes off, in order."""
    check_size(setup)
    check_clear(setup, scene)
    removals = way_off(setup, scene)
    check_touching(setup, scene)
    check_tacking(setup, scene)
    if not setup.borrowed:
        check_joints(setup)
        check_cutting(setup)
    return removals


def _overlap(one: Manifold, other: Manifold) -> bool:
    first, second = box_of(one), box_of(other)
    meet = (first[0] < second[1] - 1e-4).all() and (second[0] < first[1] - 1e-4).all()
    return bool(meet) and (one ^ other).volume() > OVERLAP


def _moved(solid: Manifold, shift: Floats) -> Manifold:
    x, y, z = shift.tolist()
    return solid.translate((x, y, z))


def check_size(setup: Setup) -> None:
    for member in setup.members:
        width, length = sorted(np.ptp(member.corners, axis=0))
        if member.kind != "pin" and (length > setup.rules.sheet[0] or width > setup.rules.sheet[1]):
            raise Unfit(f"its {member.kind}, {length:.0f} × {width:.0f}, is larger than a sheet")
        if not member.metal.is_valid:
            raise Unfit(f"its {member.kind} has no room for its slots")


def check_cutting(setup: Setup) -> None:
    """By the rules for the machine's own plates."""
    shop = setup.rules.shop
    for member in {each.shape: each for each in setup.members if each.kind != "pin"}.values():
        try:
            plate = plate_of(member, setup.rules)
            fault = next(cutting_faults(plate, shop), "")
            if shop.kerf and not fault:
                cut_paths(plate, shop.kerf)
        except (DesignError, InputError, ValueError):
            fault = "the kerf would close one of its slots" if shop.kerf else "it has no outline"
        if fault:
            raise Unfit(f"its {member.kind} cannot be cut: {fault}")


def check_clear(setup: Setup, scene: Scene) -> None:
    for member in setup.members:
        if struck := scene.struck(member.solid):
            raise Unfit(f"its {member.kind} would overlap {struck}")


def check_touching(setup: Setup, scene: Scene) -> None:
    """A stop or a wedge that was not shaped for its piece must bear on it well."""
    for member, pieces, axis, sign, play in setup.touches:
        nudged = _moved(member.solid, Leg(axis, sign * (play + _NUDGE)).shift)
        least = _NUDGE * setup.rules.thickness**2 if setup.borrowed and not axis else OVERLAP
        if not scene.struck(nudged, pieces, least):
            raise Unfit(f"its {member.kind} does not touch {scene.work.name(pieces[0])}")
    for wedge, comb, side in setup.wedged:
        if not _overlap(_moved(wedge.solid, Leg(0, side * _NUDGE).shift), comb.solid):
            raise Unfit("a wedge does not bear on its comb")


def check_joints(setup: Setup) -> None:
    """No two members overlap. Each tab goes in, up to its shoulder, and its slot then holds it."""
    for one, other in combinations(setup.members, 2):
        if _overlap(one.solid, other.solid):
            raise Unfit(f"its {one.kind} and its {other.kind} overlap")
    rules = setup.rules
    for tabbed, slotted, axis, sign in setup.joints:
        what = f"the tab of its {tabbed.kind}"
        if _overlap(tabbed.swept(Leg(axis, -2 * sign * rules.thickness)), slotted.solid):
            raise Unfit(f"{what} cannot enter its {slotted.kind}")
        play = {tabbed.axis: rules.play / 2, axis: 0.0}
        moves = [Leg(axis, sign * _NUDGE)]
        for across, way in product((each for each in range(3) if each != axis), (-1, 1)):
            moves.append(Leg(across, way * (play.get(across, rules.accuracy / 2) + _NUDGE)))
        if not all(_overlap(_moved(tabbed.solid, leg.shift), slotted.solid) for leg in moves):
            raise Unfit(f"{what} is loose in its {slotted.kind}")


def check_tacking(setup: Setup, scene: Scene) -> None:
    """A torch comes at a weld square to its run, or leaning by 45° along it."""
    held = setup.held
    for weld, runs in scene.work.runs.items():
        if weld.first not in held and weld.second not in held:
            continue
        ends = np.cumsum(runs.lengths)
        count = int(np.clip(ends[-1] / _TACK_PITCH, 3, _MOST_TACKS))
        places = (np.arange(count) + 0.5) * ends[-1] / count
        run = np.searchsorted(ends, places)
        way = unit(runs.end - runs.start)[run]
        roots = runs.end[run] - (ends[run] - places)[:, None] * way
        out = unit(runs.side + runs.up)[run]
        aims = unit(out[:, None] + np.array([0, 1, -1])[:, None] * way[:, None])
        points = scene.local(roots[:, None, None] + _TORCH[:, None] * aims[:, :, None])
        flat, barred = points.reshape(-1, 3), np.zeros(points.size // 3, bool)
        for member in setup.members:
            low, high = member.box + np.array([[-0.5], [0.5]]) * NOZZLE
            near = np.flatnonzero(((flat > low) & (flat < high)).all(axis=1) & ~barred)
            barred[near] = member.distances(flat[near]) < NOZZLE / 2
        open_aims = barred.reshape(points.shape[:3]).sum(axis=2) == 0
        if (open_aims.sum(axis=1) > 0).mean() < LEAST_OPEN:
            names = f"{weld.first.part.name} to {weld.second.part.name}"
            raise Unfit(f"it leaves no room to tack {names}")


def way_off(setup: Setup, scene: Scene) -> list[Removal]:
    """Wedges and packers, then pins, then the frame whole, and last any discs."""
    left, removals, far = list(setup.members), [], 2 * scene.size + 1000

    def take(members: Sequence[Member], ways: Iterator[Way], shrunk: bool = False) -> None:
        for member in members:
            left.remove(member)
        first = ""
        for way in ways:
            if not (struck := _obstacle(setup, scene, members, way, left, shrunk)):
                removals.append(Removal(members, way))
                return
            first = first or struck
        what = "frame" if shrunk else members[0].kind
        raise Unfit(f"its {what} could not be taken off after welding, for {first}")

    def endwise(member: Member, low: float, high: float) -> Iterator[Way]:
        """Right away along x; or else only out of that stretch, and then aside."""
        legs = Leg(0, high + CLEAR - member.low), Leg(0, low - CLEAR - member.high)
        yield from ([Leg(0, sign * far)] for sign in (1, -1))
        for leg, axis, sign in product(legs, (2, 1), (1, -1)):
            yield [leg, Leg(axis, sign * far)]

    for member, leg in setup.drawn.items():
        take([member], iter([[leg]]))
    for pin in setup.of_kind("pin"):
        take([pin], endwise(pin, pin.low + 4 * CLEAR, pin.high - 4 * CLEAR))
    if frame := setup.of_kind(*FRAME_KINDS):
        eased = [Leg(0, -setup.ease)] if setup.ease else []
        tops = [scene.vertices[piece][:, 2].max() for piece in setup.held]
        lift = Leg(2, max(tops) + CLEAR - min(each.box[0, 2] for each in frame))
        aside = ([*eased, lift, Leg(axis, s * far)] for axis, s in product((1, 0), (1, -1)))
        take(frame, iter([[*eased, Leg(2, far)], *aside]), shrunk=True)
    discs = setup.of_kind("disc")
    for disc in sorted(discs, key=lambda each: -abs(each.low - np.mean([d.low for d in discs]))):
        (piece,) = next(touch.pieces for touch in setup.touches if touch.member is disc)
        along = scene.vertices[piece][:, 0]
        take([disc], endwise(disc, along.min(), along.max()))
    return removals


def _obstacle(
    setup: Setup,
    scene: Scene,
    members: Sequence[Member],
    way: Way,
    others: Sequence[Member],
    shrunk: bool,
) -> str:
    """If `shrunk`, each held piece has moved along x: towards the middle, or either way."""
    middle = np.mean([scene.vertices[piece][:, 0].mean() for piece in setup.held])
    start = np.zeros(3)
    for leg in way:
        for member in members:
            passed = _moved(member.swept(leg), start)
            if struck := scene.struck(passed):
                return struck
            if other := next((each for each in others if _overlap(passed, each.solid)), None):
                return f"its own {other.kind}"
            for piece in setup.held if shrunk and leg.axis else ():
                inward = 1 if scene.vertices[piece][:, 0].mean() < middle else -1
                for sign in (inward,) if setup.outside else (1, -1):
                    if scene.struck(_moved(passed, Leg(0, -sign * SHRINKAGE).shift), [piece]):
                        return f"{scene.work.name(piece)}, once that has moved {SHRINKAGE:g} mm"
        start = start + leg.shift
    return ""
