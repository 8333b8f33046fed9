"""The finished model: holes made, parts numbered, ready to be posed, weighed and written."""

import math
from collections.abc import Collection, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, partial
from itertools import product
from typing import Any

from cadparts.calculators.joints.weld_limits import gauge_legs
from cadparts.errors import DesignError, InputError, shown, unknown, within
from cadparts.inputs.keys import plain_name
from cadparts.inputs.shop import Shop
from cadparts.inputs.shop_stock import plate_thicknesses
from cadparts.machine import shortages
from cadparts.machine.body import Body, Piece
from cadparts.machine.machine import Machine
from cadparts.machine.numbering import Item, Numbering
from cadparts.machine.paints import BARE_STEEL, Colour
from cadparts.machine.pose import Pose, distinct
from cadparts.machine.rating_plate import RatingPlate
from cadparts.machine.register import Register
from cadparts.parts.kinds.after_welding import finishings
from cadparts.parts.kinds.from_stock import from_stock
from cadparts.parts.kinds.part import Bought, Made, Part
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.raw_stock import billet, outgrows_its_bar
from cadparts.parts.shapes.frames import Frame, transform_point
from cadparts.sizing.weight import Weight, total_weight
from cadparts.units.quantities import figure, read_number

_COLOURS: dict[str, Colour] = {
    "turned": BARE_STEEL,
    "bought": (0.62, 0.63, 0.66),
    "host": (0.82, 0.82, 0.80),
}


@dataclass(frozen=True, eq=False)
class Placed:
    """A piece in a pose: the part as it is then shaped, and its frame in the files' coordinates."""

    piece: Piece
    item: Item
    part: Part
    frame: Frame

    @property
    def label(self) -> str:
        """`<number> <name>`"""
        component = self.part.component if isinstance(self.part, Bought) else ""
        return self.item.label + (f", {component}" if component else "")

    @property
    def colour(self) -> Colour:
        """A body's paint, or bare steel for pins and bought parts."""
        painted = self.piece.weldment is not None and isinstance(self.part, Made)
        paint = self.piece.body.colour
        return paint if painted else _COLOURS.get(self.part.kind, paint)


class Model:
    """`parts` maps each piece to its finished part; equal parts are one object, with one solid.

    Its numbers come from the `register`. Without one, they are those of this model alone.
    """

    def __init__(self, machine: Machine, shop: Shop, register: Register | None = None) -> None:
        self.machine, self.shop = machine, shop
        self.worked_out: dict[
            Hashable, Any
        ] = {}  # what later layers find slowly, and ask for again
        self.pieces = [piece for body in machine.bodies for piece in body.pieces]
        for piece in self.pieces:  # its figures may have been changed where they lie
            piece.frame = piece.frame
        machine.datum = machine.datum
        self._from_stock = cache(partial(from_stock, shop=shop))
        for piece in self.pieces:
            piece.part = self._from_stock(piece.part)
            if isinstance(piece.part, RatingPlate):
                piece.part = piece.part.issued(shop, machine.title, lambda: self.mass)
        for weldment in (each for body in machine.bodies for each in body.weldments):
            weldment.welds[:] = [weld._on_gauge(gauge_legs(shop.stock)) for weld in weldment.welds]
        self.parts = _finished_parts(self.pieces, shop)
        for piece, part in self.parts.items():
            if finishings(part) and not piece.weldment:
                raise DesignError(
                    f"{part.name} is left to be finished after welding, but is in no weldment"
                )
        self.numbering = Numbering(machine, self.parts)
        self.register = register or self.numbering.enter_in(Register())
        self.weldments = self.numbering.weldments(self.register)
        self.items = self.numbering.items(self.register)
        self.item_of = {piece: item for item in self.items for piece in item.pieces}

    def pose(self, name: str = "", **joints: float) -> Pose:
        """A named pose, or home, with some joints moved. A value out of range is refused."""
        machine = self.machine
        if name and name not in machine.poses:
            raise unknown("pose", name, machine.poses)
        values = {each.name: each.home for each in machine.joints.values()}
        for joint_name, value in (machine.poses.get(name, {}) | joints).items():
            if joint_name not in machine.joints:
                raise unknown("joint", joint_name, machine.joints)
            joint = machine.joints[joint_name]
            if not joint.low - 1e-6 <= value <= joint.high + 1e-6:
                ends = f"{figure(joint.low, 6)} to {figure(joint.high, 6)} {joint.unit}"
                raise InputError(f"{joint_name}={figure(value)} is outside its travel, {ends}")
            values[joint_name] = value
        return Pose(values, "" if joints else name)

    def read_pose(self, words: Sequence[str]) -> Pose:
        """From a pose's name, `JOINT=VALUE` words, or both. The first named pose is the default."""
        names = [plain_name(word) for word in words if "=" not in word]
        if len(names) > 1:
            raise InputError(f"give one pose name, not {shown(names)}")
        joints = {}
        for word in words:
            typed, equals, value = word.partition("=")
            if not equals:
                continue
            name = plain_name(typed)
            if name not in self.machine.joints:
                raise unknown("joint", typed, self.machine.joints)
            with within(name):
                joints[name] = read_number(value, self.machine.joints[name].unit)
        pose = self.pose(next(iter(names or self.machine.poses), ""), **joints)
        if not self.machine.allows(pose):
            raise InputError(f"the machine's own stops do not let it reach {pose}")
        return pose

    def named_poses(self) -> list[Pose]:
        return [self.pose(name) for name in self.machine.poses] or [self.pose()]

    @cached_property
    def sweep(self) -> list[Pose]:
        """The poses that the motion check tests.

        The named poses; every combination of each joint's ends and middle; each joint in its
        own fine steps, from every named pose; and each pair of gears through a tooth pitch.
        """
        joints, named = self.machine.joints.values(), self.named_poses()
        coarse = [(j.low, j.values()[len(j.values()) // 2], j.high) for j in joints]
        grid = [Pose(dict(zip(self.machine.joints, v, strict=True))) for v in product(*coarse)]
        fine = [Pose({**p, j.name: value}) for p in named for j in joints for value in j.values()]
        for pair in self.machine.gear_pairs:
            low = self.machine.joints[pair.joint].low
            fine += [Pose({**named[0], pair.joint: low + step}) for step in pair.steps()]
        return [pose for pose in distinct([*named, *grid, *fine]) if self.machine.allows(pose)]

    def shape_of(self, piece: Piece, pose: Pose) -> Part:
        return self._from_stock(piece.redraw(pose)) if piece.redraw else self.parts[piece]

    def place(self, pose: Pose, pieces: Iterable[Piece] | None = None) -> list[Placed]:
        """Every piece, or those given, where the pose puts it."""
        datum = self.machine.datum
        return [
            Placed(p, self.item_of[p], self.shape_of(p, pose), datum @ pose.frame(p.body) @ p.frame)
            for p in (self.pieces if pieces is None else pieces)
        ]

    @property
    def mass(self) -> float:
        return sum(item.mass * item.quantity for item in self.items)

    def unstocked_plates(self) -> list[str]:
        """A line for each thickness of steel that is drawn but is not on the shop's list."""
        stocked, users = plate_thicknesses(self.shop), dict[float, list[str]]()
        for item in self.items:
            if isinstance(part := item.part, Plate) and part.grade.family == "steel":
                users.setdefault(part.thickness, []).append(item.label)
        return [
            f"The shop stocks no {thickness:g} mm plate, for {', '.join(labels)}."
            for thickness, labels in users.items()
            if not any(math.isclose(thickness, each) for each in stocked)
        ]

    def unstocked_sections(self) -> list[str]:
        """A line for each section, and each grade of plate or section, that is not the shop's.

        Mast profiles, shafting and fork steels, bronze and plastics are ordered specially.
        """
        return [
            *shortages.other_sections(self.items, self.shop),
            *shortages.other_grades(self.items, self.shop),
        ]

    def beyond_the_shop(self) -> list[str]:
        """All that the shop does not stock, and the work that it must send out."""
        sent_out = shortages.sent_out(self.items, self.shop)
        return [*self.unstocked_plates(), *self.unstocked_sections(), *sent_out]

    def outgrown_bars(self) -> list[str]:
        """A line for each part that is too large to be cut from the stock that it names."""
        return [
            f"{item.label} does not lie within its {figure(sawn.length)} mm of "
            f"{sawn.section.name}, so it must be forged or bent. To machine it, give it more stock."
            for item in self.items
            if (sawn := billet(item.part)) and outgrows_its_bar(item.part)
        ]

    def weight(self, body: Body, frame: Frame) -> Weight:
        """Of one body, with its centre taken through `frame`."""
        parts = ((self.parts[piece], frame @ piece.frame) for piece in body.pieces)
        drawn = [Weight(part.mass, *transform_point(where, part.centre)) for part, where in parts]
        listed = [
            Weight(s.mass * count, *transform_point(frame, near))
            for s, count, near in body.supplies
        ]
        return total_weight(drawn + listed)

    def weights(self, pose: Pose) -> dict[str, Weight]:
        """Of each body in a pose, in the files' coordinates."""
        datum = self.machine.datum
        return {b.name: self.weight(b, datum @ pose.frame(b)) for b in self.machine.bodies}

    def weighed(self, estimated: Collection[str] = ()) -> dict[str, Weight]:
        """What replaces the sizing's estimates: at home, in the coordinates of the drawing."""
        groups: dict[str, list[Weight]] = {}
        home = self.pose()
        for body in self.machine.bodies:
            weight = self.weight(body, home.frame(body))
            groups.setdefault(body.weighed_as(estimated), []).append(weight)
        return {name: total_weight(weights) for name, weights in groups.items()}


def _finished_parts(pieces: Sequence[Piece], shop: Shop) -> dict[Piece, Part]:
    """Each piece's part with the holes that connections made in it."""
    holed: dict[Hashable, Part] = {}
    shared: dict[Hashable, Part] = {}
    finished = {}
    for piece in pieces:
        recipe = piece.part, frozenset(hole.canonical() for hole in piece.holes)
        if recipe not in holed:
            part = piece.part.with_holes(piece.holes, shop)
            # Bought parts of one number may differ in shape, as two springs at two lengths do.
            holed[recipe] = (
                shared.setdefault(part.identity(), part) if isinstance(part, Made) else part
            )
        finished[piece] = holed[recipe]
    return finished
