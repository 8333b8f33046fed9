"""Rigid bodies, the pieces placed in them, and the welds that join pieces into weldments."""

import math
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, cast, get_args

import numpy as np

from cadparts.calculators.joints.weld_limits import leg_limits
from cadparts.errors import DesignError, shown
from cadparts.machine.connections.records import Connection
from cadparts.machine.paints import Colour
from cadparts.machine.weld_joint import Footprint, Lying, footprint, shared_box
from cadparts.parts.kinds.features import Hole
from cadparts.parts.kinds.part import Made, Part, Supply
from cadparts.parts.kinds.raw_stock import raw_thickness
from cadparts.parts.shapes.frames import PLAN, Frame, Vector, transform_point
from cadparts.parts.shapes.from_cadquery import (
    PLACEMENTS,
    FrameLike,
    VectorLike,
    described,
    direction_of,
    frame_of,
    giving_frames,
    vector_of,
)

if TYPE_CHECKING:
    from cadparts.machine.pose import Pose

WeldKind = Literal["fillet", "bevel", "flare", "plug"]
Sides = Literal["all round", "both sides", "one side"]
_LEAST_LAID = 2.0  # mm: a smaller leg is a mistake, which is left for its check to find


def _check_role(name: str, role: object, side: object) -> None:
    if not isinstance(role, str):
        raise TypeError(f"{name}: a role is words, such as 'rib, front', not {shown(role)}")
    if side not in (1, -1, 0):
        raise TypeError(f"{name}: side is 1 for +y, -1 for -y or 0 for neither, not {shown(side)}")


def _placing(name: str, frame: object) -> Frame:
    try:
        return frame_of(frame, name).copy()  # the caller may go on to change its own
    except TypeError:
        raise TypeError(f"place {name} with {PLACEMENTS}, not {described(frame)}") from None


def _giving_parts(name: str, redraw: "Callable[[Pose], object]") -> "Callable[[Pose], Part]":
    if not callable(redraw):
        raise TypeError(f"{name}: redraw takes a function of the pose, not {described(redraw)}")

    def checked(pose: "Pose") -> Part:
        if not isinstance(part := redraw(pose), Part):
            raise TypeError(f"{name}: redraw must give a part, not {described(part)}")
        return part

    return checked


@dataclass(eq=False)
class Piece:
    """One `part` in a `body`, and perhaps in a `weldment`. `add` gives it, and connections take it.

    `frame` is where it lies with every body at home. `redraw` gives the part's shape in a pose, for
    what changes length (chains, springs). Have it return the same object for the same length,
    through `functools.cache`. `role`, `side` and `of` are as they were given to `add`.
    """

    part: Part
    frame: Frame
    body: "Body"
    weldment: "Weldment | None" = None
    redraw: "Callable[[Pose], Part] | None" = None
    holes: list[Hole] = field(default_factory=list)  # made by connections, in the part's frame
    role: str = field(default="", kw_only=True)
    side: int = field(default=0, kw_only=True)
    of: "Piece | None" = field(default=None, kw_only=True, repr=False)

    def __setattr__(self, name: str, value: Any) -> None:
        if name == "part" and not isinstance(value, Part):
            raise TypeError(f"add() takes a part, such as a Plate, not {described(value)}")
        if name == "frame":
            value = _placing(self.part.name, value)
        elif name == "redraw" and value is not None:
            value = _giving_parts(self.part.name, value)
        super().__setattr__(name, value)

    def __post_init__(self) -> None:
        _check_role(self.part.name, self.role, self.side)
        if not isinstance(self.of, Piece | None):
            raise TypeError(f"{self.part.name}: `of` takes a piece, which add() gives")


@dataclass(frozen=True)
class Weld:
    """`size` is the throat of a fillet or a flare, a bevel's depth, or a plug's diameter.

    A `gauged` fillet was given no size. It has the least leg on a welder's gauge that passes. Any
    other is rounded up to that gauge in the model, which keeps the throat that was `asked` for.
    """

    first: Piece
    second: Piece
    size: float
    kind: WeldKind
    sides: Sides
    stated_length: float | None = None
    note: str = ""
    towards: tuple[Vector, ...] = ()
    gauged: bool = False
    asked: float | None = field(default=None, kw_only=True, compare=False, repr=False)

    def __post_init__(self) -> None:
        if not (isinstance(self.first, Piece) and isinstance(self.second, Piece)):
            raise TypeError("a weld joins two pieces, which add() gives, and not their parts")
        weld = f"the weld of {self.first.part.name} to {self.second.part.name}"
        for given, words in ((self.kind, WeldKind), (self.sides, Sides)):
            if given not in get_args(words):
                raise DesignError(f"{weld} is {shown(given)}: say one of {get_args(words)}")
        if not all(each is None or 0 < each < math.inf for each in (self.size, self.stated_length)):
            raise DesignError(f"{weld} needs a size and a length above zero")

    @property
    def thinner_ply(self) -> float:
        """The thickness of its plate, bar or wall. That of a bought part is not known."""
        parts = (piece.part for piece in (self.first, self.second))
        return min((raw_thickness(part) for part in parts if isinstance(part, Made)), default=6.0)

    def _on_gauge(self, legs: Sequence[float]) -> "Weld":
        """With the next of these legs, if it is a fillet and its thinner ply can take that."""
        if self.kind != "fillet":
            return self
        leg, greatest = self.size * math.sqrt(2), leg_limits(self.thinner_ply)[1] + 1e-6
        # As the least leg for a ply, 3/16 in counts as 5 mm.
        larger = [z for z in legs if max(z, round(z) * self.gauged) > leg - 0.01 and z <= greatest]
        if leg < _LEAST_LAID or not larger or larger[0] / math.sqrt(2) == self.size:
            return self
        asked = None if self.gauged else self.size
        return replace(self, size=larger[0] / math.sqrt(2), asked=asked)

    @property
    def _pieces(self) -> list[Lying]:
        return [(piece.part.mesh, piece.frame) for piece in (self.first, self.second)]

    def joint(self) -> tuple[Vector, list[float]]:
        """The middle of the region where the two pieces meet, and its sizes, longest first."""
        low, high = shared_box(*self._pieces)
        sizes = sorted(np.maximum(high - low, 0).tolist(), reverse=True)
        return transform_point(self.first.frame, tuple((low + high) / 2)), sizes

    def footprint(self) -> Footprint | None:
        """What the two pieces share, seen through the joint. A saddle has none."""
        return footprint(*self._pieces)

    @property
    def length(self) -> float:
        """Of all its runs together: as stated, or else from the outline of the joint."""
        if self.stated_length is not None:
            return self.stated_length
        if self.kind == "plug":
            return float(np.pi * self.size)
        longest, across, _ = self.joint()[1]
        shared = self.footprint() or Footprint(2 * (longest + across), longest, False)
        run = shared.round_it if shared.passes or self.sides == "all round" else shared.longest
        return 2 * run if self.sides == "both sides" else run


class Kept(NamedTuple):
    """What `Weldment.keep_apart` was told. `under` and `over` are deviations, with their signs."""

    what: str
    start: Vector
    end: Vector
    under: float
    over: float
    machined: bool


@dataclass(eq=False)
class Weldment:
    """Pieces of one `body` that are welded together and get one drawing. `Body.weldment` makes it.

    `notes` go on that drawing, with a symbol for each of its `welds`. `role` and `side` are as for
    `Body.add`. One that is `stress_relieved` goes to the furnace before any of its parts is
    finished, as their `after_welding` says. `face` fills `faced` and `dressed`, and `keep_apart`
    fills `kept`.

    >>> machine = cad.Machine("Example", "EX")
    >>> stand = machine.body("stand").weldment("Stand", "Weld it on a flat table.")
    >>> foot = stand.add(cad.Plate("Foot", cad.rectangle(160, 160, 15), 10), cad.at(z=-5))
    >>> post = stand.add(cad.Profile("Post", design.rect_tube(80, 80, 5), 120), cad.at(z=60))
    >>> stand.weld(post, foot, 4)
    """

    name: str
    body: "Body"
    notes: tuple[str, ...] = ()
    welds: list[Weld] = field(default_factory=list)
    role: str = field(default="", kw_only=True)
    side: int = field(default=0, kw_only=True)
    stress_relieved: bool = field(default=False, kw_only=True)
    faced: list[tuple[Piece, Vector]] = field(default_factory=list, kw_only=True, repr=False)
    dressed: tuple[tuple[Piece, Vector], ...] = field(default=(), kw_only=True, repr=False)
    kept: tuple[Kept, ...] = field(default=(), kw_only=True, repr=False)

    def __post_init__(self) -> None:
        _check_role(self.name, self.role, self.side)

    @property
    def pieces(self) -> list[Piece]:
        """Those that have been added to it, in order."""
        return [piece for piece in self.body.pieces if piece.weldment is self]

    def add(
        self,
        part: Part,
        frame: FrameLike = PLAN,
        *,
        role: str = "",
        side: int = 0,
        of: Piece | None = None,
    ) -> Piece:
        """Weld in a `part`, placed by `frame`. `role`, `side` and `of` are as for `Body.add`."""
        piece = self.body.add(part, frame, role=role, side=side, of=of)
        piece.weldment = self
        return piece

    def weld(
        self,
        first: Piece,
        second: Piece,
        size: float | None = None,
        sides: Sides = "all round",
        *,
        kind: WeldKind = "fillet",
        towards: Sequence[VectorLike] = (),
        length: float | None = None,
        note: str = "",
    ) -> None:
        """Join two of its pieces, `first` and `second`, which must touch, on these `sides`.

        By its `kind`, `size` is a fillet's throat (not its leg), a bevel's depth, a plug's
        diameter, or the throat in the flare beside a round or a tube's corner. A fillet without
        one gets the least leg on a welder's gauge that passes every load case. One with a size is
        rounded up to that gauge, and is then judged, costed and drawn so: a throat of 4 becomes a
        leg of 6 mm, or of 1/4 in.

        Its runs are found where the two solids meet. To weld only some of them, give the directions
        that they face, `towards`, and say the same in the `note`, which goes on the drawing.
        `length` is that of all its runs, where the size of the joint would mislead; no more than
        that is counted on. The weld's metal is not modelled.
        """
        facing = tuple(direction_of(each, "each of a weld's towards") for each in towards)
        weld = Weld(first, second, 1 if size is None else size, kind, sides, length, note, facing)
        if size is None:
            if kind != "fillet":
                names = f"{first.part.name} to {second.part.name}"
                raise DesignError(f"the {kind} weld of {names} needs a size, as it is no fillet")
            leg, _ = leg_limits(weld.thinner_ply)
            weld = replace(weld, size=leg / math.sqrt(2), gauged=True)
        self.welds.append(weld)

    def face(self, piece: Piece, towards: VectorLike, *, by_hand: bool = False) -> None:
        """After welding, mill flat the face of one of its pieces that lies furthest `towards`.

        The `piece` has no allowance for it: the face is only skimmed, by 0.5 mm at the most. Small
        faces can be dressed `by_hand`, which needs no mill.
        """
        if not isinstance(piece, Piece) or piece.weldment is not self:
            raise DesignError(f"{self.name} can face only its own pieces, which add() gives")
        face = piece, direction_of(towards, "the direction of a face")
        if by_hand:
            self.dressed += (face,)
        else:
            self.faced.append(face)

    def keep_apart(
        self,
        what: str,
        start: VectorLike,
        end: VectorLike,
        within: float | tuple[float, float],
        *,
        machined: bool = False,
    ) -> None:
        """Limit the distance from the point `start` to the point `end`, on its drawing and card.

        It is held `within` so many mm either way, or between two deviations such as `(-1, 0)`.
        `what` names it. It holds after welding, or once the weldment is `machined`. Pins, bearings,
        bolts and resting faces set limits of their own: this adds one, or takes the place of one.

        >>> frame = cad.Machine("Example", "EX").body("frame").weldment("Frame")
        >>> frame.keep_apart("Between the rails", (0, -300, 0), (0, 300, 0), (0, 1))
        """
        under, over = within if isinstance(within, tuple | list) else (-within, within)
        ends = vector_of(start, f"{what}: start"), vector_of(end, f"{what}: end")
        if not -math.inf < under < over < math.inf:
            raise DesignError(f"{what}: within must be above zero, or a lower and a higher figure")
        if not 0 < math.dist(*ends) < math.inf:
            raise DesignError(f"{what}: its start and its end must be two points")
        self.kept += (Kept(what, *ends, under, over, machined),)


@dataclass(eq=False)
class Body:
    """Pieces that move as one. `Machine.body` makes it.

    `motion` says how far it is from home, relative to its `parent`, and `colour` is its paint.
    `weighed_with` names the sizing estimate that covers it. A body that `digs` works in the soil,
    so the ground is no obstacle to it. Its roles begin with the name of the body that it is
    `part_of`, if any. Its methods fill `pieces`, `weldments` and `supplies`; bolts, pins and
    bearings fill `connections`.
    """

    name: str
    parent: "Body | None"
    motion: "Callable[[Pose], Frame] | None"
    colour: Colour
    weighed_with: str | None
    digs: bool = False
    pieces: list[Piece] = field(default_factory=list)
    weldments: list[Weldment] = field(default_factory=list)
    supplies: list[tuple[Supply, int, Vector]] = field(default_factory=list)
    connections: list[Connection] = field(default_factory=list, repr=False)
    part_of: "Body | None" = field(default=None, kw_only=True, repr=False)

    def __setattr__(self, name: str, value: Any) -> None:
        if name == "motion" and value is not None:
            value = giving_frames(value, f"the motion of {self.name}")
        super().__setattr__(name, value)

    def add(
        self,
        part: Part,
        frame: FrameLike = PLAN,
        redraw: "Callable[[Pose], Part] | None" = None,
        *,
        role: str = "",
        side: int = 0,
        of: Piece | None = None,
    ) -> Piece:
        """A piece that is not welded on: the `part`, placed by `frame` with every body at home.

        `redraw(pose)` gives the part anew in each pose, if it changes shape: see `Piece`.

        Its role, which owns its part number, is the part's name without any sizes. Give `role`
        where that does not tell it from its neighbours: `"rib, front"`. `side` is 1 on the
        drawing's +y side and -1 on the other, and adds `left` or `right`. A piece that is `of`
        another, as a cap is of its tube, has its role under that one's.
        """
        place = cast(Frame, frame)  # Piece sees to that
        self.pieces.append(Piece(part, place, self, redraw=redraw, role=role, side=side, of=of))
        return self.pieces[-1]

    def weighed_as(self, estimated: Collection[str]) -> str:
        """Unless told otherwise, a body without an estimate of its own goes with its parent."""
        if self.weighed_with or self.name in estimated or not self.parent:
            return self.weighed_with or self.name
        return self.parent.weighed_as(estimated)

    def weldment(
        self, name: str, *notes: str, role: str = "", side: int = 0, stress_relieved: bool = False
    ) -> Weldment:
        """A new, empty weldment. `notes` go on its drawing; `role` and `side` are as for `add`.

        Its id leaves its role out if the body's name says it already, as `left fork` does `Fork`.
        See `Weldment` for `stress_relieved`.
        """
        made = Weldment(name, self, notes, role=role, side=side, stress_relieved=stress_relieved)
        self.weldments.append(made)
        return self.weldments[-1]

    def supply(self, supply: Supply, quantity: int, near: VectorLike, *, role: str = "") -> None:
        """List a `quantity` of a `supply`, which is not drawn. Its weight acts at `near`.

        `role` is as for `add`.
        """
        _check_role(supply.name, role, 0)
        listed = replace(supply, role=role) if role else supply
        point = vector_of(near, f"{supply.name}: near")
        if not all(map(math.isfinite, point)):
            raise DesignError(f"{supply.name}: near holds a number that is not finite")
        self.supplies.append((listed, quantity, point))
