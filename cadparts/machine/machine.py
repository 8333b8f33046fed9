"""What `assemble` returns: bodies, joints, named poses, and what the machine must keep clear of."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import TYPE_CHECKING, Any, cast

from cadparts.errors import DesignError, shown
from cadparts.machine.assembling.steps import Fitted, Step, step
from cadparts.machine.body import Body, Piece, Weldment
from cadparts.machine.connections.records import Tie
from cadparts.machine.loading import Forces, Loading, supports_of
from cadparts.machine.paints import IN_TURN, Colour
from cadparts.machine.pose import Joint, Pose
from cadparts.machine.proof import PROOF, Gauge, ProofTest, seating
from cadparts.machine.roles import Roles
from cadparts.machine.study import Bore, Face, Spot, Study, Support
from cadparts.machine.way_out import WayOut, way_out
from cadparts.parts.shapes.frames import PLAN, Frame
from cadparts.parts.shapes.from_cadquery import (
    FrameLike,
    VectorLike,
    described,
    frame_of,
    giving_frames,
    vector_of,
)
from cadparts.sizing.load_case import LoadCase

if TYPE_CHECKING:
    from cadparts.machine.strut import Strut

_STEPS_IN_A_PITCH = 16


@dataclass(frozen=True)
class Ground:
    """The x-y plane of `surface`, in the poses where it `applies`. Nothing may go below it.

    The surface is a frame in the drawing's coordinates, or a function that gives one for a pose.
    """

    surface: Callable[[Pose], Frame] = lambda pose: PLAN
    applies: Callable[[Pose], bool] = lambda pose: True

    def __post_init__(self) -> None:
        given: Any = self.surface
        fixed = None if callable(given) else frame_of(given, "Ground: surface")
        surface = giving_frames(given, "Ground: surface") if fixed is None else lambda pose: fixed
        object.__setattr__(self, "surface", surface)


@dataclass(frozen=True)
class Gap:
    """A check that `pieces` keep `least` mm from `others`, or else the ground, in every pose."""

    id: str
    title: str
    least: float
    pieces: Sequence[Piece]
    others: Sequence[Piece] | None = None


@dataclass(frozen=True)
class GearPair:
    """Two gears, `first` and `second`, which are swept finely through one tooth `pitch` of `joint`.

    In every pose the gap between their nearest flanks must lie within `flank_gap`.
    """

    id: str
    title: str
    first: Piece
    second: Piece
    joint: str
    pitch: float
    flank_gap: tuple[float, float]

    def steps(self) -> list[float]:
        """From the low end of the joint."""
        return [self.pitch * n / _STEPS_IN_A_PITCH for n in range(_STEPS_IN_A_PITCH + 1)]


@dataclass(eq=False)
class Machine:
    """A machine as its author describes it: what `assemble` gives.

    `prefix` starts its part numbers. Everything is drawn at home, in whatever coordinates suit;
    `datum` takes those to the files' coordinates: x forward, y left, z up from the ground.
    `joints`, `bodies`, `poses`, `supports` and `loadings` are filled by its methods. Set the rest
    here, or later as attributes.

    `ground`, `gaps` and `gear_pairs` add to the geometry checks. `allows` rules out combinations of
    joint values that the machine's own stops prevent. `assembly_order` has a sentence for each
    step of assembly; `step` adds one, with its own sheet. `landmarks` names the places, each a
    `cad.Spot` or a `cad.Pin`, whose height and reach the general arrangement gives in every pose.
    `studies(machine, design)` declares what `--fea` analyses; that design has the model's masses.

    >>> machine = cad.Machine("Jib", "JB")
    >>> machine.joint("swing", 0, 60, "deg", step=5)
    >>> machine.name_pose("raised", swing=35)
    >>> base = machine.body("base")
    >>> arm = machine.body("arm", base, lambda pose: cad.turn(cad.Y, -pose["swing"]))
    >>> lug, upright = cad.lug("Lug", 110, 80, 35, 10), cad.along(cad.Y, x=cad.against(cad.Z))
    >>> lugs = [base.add(lug, cad.at(y=30 * s, lying=upright), side=s) for s in cad.BOTH_SIDES]
    >>> tube = cad.Profile("Arm", design.rect_tube(50, 48, 4), 300)
    >>> plies = [lugs[1], arm.add(tube, cad.at(115, lying=cad.along(cad.X, x=cad.Y))), lugs[0]]
    >>> pivot = cad.pin("Pivot pin", 20, cad.ORIGIN, cad.Y, plies)
    """

    title: str
    prefix: str
    datum: Frame = field(default_factory=PLAN.copy)
    ground: Ground | None = None
    allows: Callable[[Pose], bool] = lambda pose: True
    joints: dict[str, Joint] = field(default_factory=dict)
    bodies: list[Body] = field(default_factory=list)
    poses: dict[str, dict[str, float]] = field(default_factory=dict)
    gaps: list[Gap] = field(default_factory=list)
    gear_pairs: list[GearPair] = field(default_factory=list)
    assembly_order: Sequence[str] = ()
    studies: "Callable[[Machine, Any], Iterable[Study]]" = lambda machine, design: ()
    supports: list[Support] = field(default_factory=list)
    loadings: list[Loading] = field(default_factory=list)
    landmarks: dict[str, Spot | Bore | Face] = field(default_factory=dict, kw_only=True)
    steps: list[Step] = field(default_factory=list, init=False)
    checks_fitting: bool = field(default=False, init=False)
    ways_out: list[WayOut] = field(default_factory=list, init=False)
    proof: ProofTest | None = field(default=None, init=False)

    def __setattr__(self, name: str, value: Any) -> None:
        if name == "datum":
            value = frame_of(value, f"{self.title}: datum")
        super().__setattr__(name, value)

    def joint(
        self,
        name: str,
        low: float,
        high: float,
        unit: str,
        step: float,
        home: float = 0.0,
        note: str = "",
    ) -> None:
        """Declare one way in which it moves, from `low` to `high` in `unit`, such as "deg" or "mm".

        `home` is its value as the machine is drawn. The motion check tests it in steps of at most
        `step`, and proves the clearance between them. `note` says what the value measures, where
        the name could mislead.
        """
        self.joints[name] = Joint(name, low, high, unit, step, home, note)

    def body(
        self,
        name: str,
        parent: Body | None = None,
        motion: Callable[[Pose], FrameLike] | None = None,
        *,
        colour: Colour | None = None,
        weighed_with: str | None = None,
        digs: bool = False,
        part_of: Body | None = None,
    ) -> Body:
        """A new rigid body, which is carried by its `parent`, or else by the fixed world.

        `motion(pose)` gives how far it has moved from home, relative to its parent: see `cad.turn`
        and `cad.slide`. Without a `colour` from `cad.paints` it gets the next in turn.
        `weighed_with` names the sizing estimate that covers it. One that `digs` may go below the
        ground. Its pieces take their roles under the body that it is `part_of`, so a piece keeps
        its number when it is given a motion of its own.
        """
        colour = colour or IN_TURN[len(self.bodies) % len(IN_TURN)]
        moves = cast("Callable[[Pose], Frame] | None", motion)  # Body sees to that
        self.bodies.append(Body(name, parent, moves, colour, weighed_with, digs, part_of=part_of))
        return self.bodies[-1]

    def name_pose(self, name: str, **joints: float) -> None:
        """Name a pose by the values of its `joints`; the others stay at home.

        The first that is named is the one that files show.
        """
        self.poses[name] = joints

    def hold(self, *supports: Support) -> None:
        """Say where the tractor or the ground holds it. Those `supports` act in every load case.

        Each follows its piece from pose to pose, and keeps its directions in the world.
        """
        self.supports += supports_of(supports, "hold()")

    def load(
        self,
        case: LoadCase,
        *forces: Forces,
        poses: Sequence[str | Mapping[str, float]] | None = None,
        between: bool = True,
        gravity: VectorLike | None = None,
        cycles: float | None = None,
        supports: Sequence[Support] | None = None,
        tensions: "Mapping[Tie | Strut, float] | None" = None,
    ) -> None:
        """Have every piece and connection judged in a `case`, under `forces` and their own weight.

        Each of `forces` is a `cad.Force`, or a function that gives some for a pose. The case's
        factor applies to all of it. Call it again with the same case for another way of loading,
        such as the other side.

        It is solved at home and in every named pose, or else in `poses`: names, "home", or values
        of joints. Unless `between` is false, so are steps from each of them to the next.

        `gravity` is in g, and moves only the weight of the pieces. With `cycles` the case repeats,
        between any two of its loadings and poses, and the welds are judged for fatigue.
        `supports` take the place of those given to `hold`. `tensions` sets the force of ties and
        struts, in N, as a relief valve does: negative pushes.

        >>> machine = cad.Machine("Example", "EX")
        >>> frame = machine.body("frame").weldment("Frame")
        >>> wall = frame.add(cad.Plate("Wall", cad.rectangle(160, 160), 15), cad.at(z=-7.5))
        >>> post = frame.add(cad.Profile("Post", design.rect_tube(80, 80, 5), 400), cad.at(z=200))
        >>> frame.weld(post, wall)
        >>> machine.hold(cad.Support(cad.Face(wall, (0, 0, -15))))
        >>> pull = cad.Force(cad.Face(post, (38, 0, 400)), (5000, 0, 0))
        >>> machine.load(design.LoadCase("Pulling", safety=2), pull, cycles=20000)
        """
        listed = [poses] if isinstance(poses, str | Mapping) else poses
        down = None if gravity is None else vector_of(gravity, "load: gravity")
        held = None if supports is None else supports_of(supports, "load(supports=)")
        set_to = {}
        for each, newtons in (tensions or {}).items():
            if not isinstance(tie := getattr(each, "tie", each), Tie):
                raise TypeError(
                    f"tensions takes what add_strut or cad.tie gives, not {described(each)}"
                )
            set_to[tie] = newtons
        self.loadings.append(Loading(case, forces, listed, between, down, cycles, held, set_to))

    def proof_test(
        self,
        where: str,
        *forces: Forces,
        gauges: Sequence[Gauge],
        pose: str | Mapping[str, float] = "home",
        tensions: "Mapping[Tie | Strut, float] | None" = None,
    ) -> None:
        """Give the manual a proof-test sheet. `forces` are the weight of the whole test load.

        `where` says in words where that goes, and `pose` and `tensions` are as for `load`. The test
        is judged as a load case with a safety of 1.2, so a load that would bend the machine fails
        the build. The sheet has what each of the `gauges` should read.

        >>> machine = cad.Machine("Example", "EX")
        >>> jib = machine.body("jib").add(cad.Profile("Jib", design.flat(60, 40), 800), cad.FRONT)
        >>> machine.hold(cad.Support(cad.Face(jib, (-400, 0, 0))))
        >>> tip, down = cad.Spot(jib, (400, 0, 0)), cad.against(cad.Z)
        >>> dial = cad.Gauge("Under the tip, from the wall", tip, down)
        >>> load = cad.Force(tip, cad.scaled(down, 150 * design.G))
        >>> machine.proof_test("Hung from the tip.", load, gauges=[dial])
        """
        listed = isinstance(gauges, Sequence) and all(isinstance(each, Gauge) for each in gauges)
        if not (isinstance(where, str) and forces and listed and gauges):
            raise TypeError("proof_test takes a sentence, then forces, and a list of cad.Gauge")
        if self.proof:
            raise DesignError(f"{self.title} has a proof test already")
        self.load(PROOF, *forces, poses=[pose], tensions=tensions)
        full = self.loadings[-1]
        self.loadings.append(seating(full))
        self.proof = ProofTest(where, tuple(gauges), self.loadings[-1], full)

    def check_fitting(self) -> None:
        """Have the build prove that every piece which is not welded can be put in and taken out.

        It takes the machine apart to find the paths, and looks for room for a spanner on each head
        and nut. The checks are `geometry.fitting` and `geometry.spanners`.
        """
        self.checks_fitting = True

    def way_out(
        self,
        leaving: Piece | Weldment | Body | Sequence[Piece | Weldment | Body],
        *legs: VectorLike | FrameLike,
        pose: str | Mapping[str, float] = "home",
    ) -> None:
        """Give `check_fitting` a path that it does not find alone, and turn that check on.

        What is `leaving` moves as one along the `legs`, from where it is in the `pose`: a name, or
        values of joints. A leg is a vector to slide by, or a `cad.turn`, in the coordinates of the
        drawing. The legs are checked like any other path, and the rest of the way is then found.
        """
        self.ways_out.append(way_out(leaving, legs, pose))
        self.check_fitting()

    def step(self, title: str, words: str, *fits: Fitted, bench: bool = False) -> Step:
        """Add a step of assembly. It gets a sheet with its `title`, its `words` and what it `fits`.

        Give pieces, weldments, bodies, or the ids of roles, in which `*` stands for anything. The
        step that names a thing most closely has it; an id that this spec lacks is passed over.
        Bolts, pins and their fittings need no naming: they go in once all that they join is there.
        What no step names is fitted last, a body at a time.

        A step adds to the machine so far, unless it is done on the `bench`. That makes a
        sub-assembly: give what this returns to the later step that fits it.

        >>> machine = cad.Machine("Example", "EX")
        >>> body = machine.body("arm")
        >>> shaft = body.add(cad.Turned("Shaft", (cad.Segment(30, 100),)), cad.at(z=-30))
        >>> boss = body.add(cad.boss("Boss", 38, 65, 40))
        >>> bush = body.add(cad.bush("Bush", 30, 38, 40))
        >>> bushed = machine.step("Bush", "Press it in, and ream it.", boss, bush, bench=True)
        >>> _ = machine.step("Shaft", "Grease it, and slide the boss on.", "arm.shaft", bushed)
        """
        self.steps.append(step(title, words, fits, bench, self.steps))
        self.assembly_order = (*self.assembly_order, words)
        return self.steps[-1]

    def roles(self) -> Roles:
        """The id of each piece and weldment so far: `roles().pieces[piece]`."""
        return Roles(self.bodies, self.datum)

    def piece(self, role: str) -> Piece:
        """The one that fills a `role`, by its id: `outer_mast.u_rail.left`."""
        pieces = {id: piece for piece, id in self.roles().pieces.items()}
        if role not in pieces:
            likely = ", ".join(get_close_matches(str(role), pieces, n=3, cutoff=0)) or "none"
            raise DesignError(f"{self.title} has no role {shown(role)}. The nearest: {likely}")
        return pieces[role]

    def pieces(self, name: str) -> list[Piece]:
        """Those of the part with this name, from the greatest y to the least.

        A name may hold sizes and be shared, so `piece` is the surer way to find one.
        """
        found = [piece for body in self.bodies for piece in body.pieces if piece.part.name == name]
        if not found:
            raise DesignError(f"{self.title} has no part named {name}")
        return sorted(found, key=lambda piece: -piece.frame[1, 3])
