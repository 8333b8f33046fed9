"""A jig as it is issued: its number, what it holds, and what it is made of."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Generic, NamedTuple, TypeVar

from cadparts.catalog.materials import MATERIALS
from cadparts.fabrication.jigs.blanks import bar_of, plate_of
from cadparts.fabrication.jigs.checks import Removal
from cadparts.fabrication.jigs.limits import Setting, setting
from cadparts.fabrication.jigs.members import Member, Setup
from cadparts.fabrication.jigs.scene import Scene
from cadparts.fabrication.weldment_limits import weldment_limits
from cadparts.inputs.shop_sections import steel_for
from cadparts.machine.body import Piece
from cadparts.machine.model import Model
from cadparts.machine.numbering import WeldedItem
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.profiles import Profile
from cadparts.parts.kinds.turned import Turned
from cadparts.units.quantities import in_a_row

_Part = TypeVar("_Part")
_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"


@dataclass(frozen=True, eq=False)
class JigPart(Generic[_Part]):
    """Equal `members` of a jig. `mass` is that of one, in kg."""

    number: str
    letter: str
    part: _Part
    members: Sequence[Member]
    mass: float

    @property
    def quantity(self) -> int:
        return len(self.members)


class Place(NamedTuple):
    """A jig on a weldment, checked there, with the way in which it comes off."""

    welded: WeldedItem
    setup: Setup
    scene: Scene
    removals: Sequence[Removal]

    @property
    def setting(self) -> Setting:
        limits = weldment_limits(self.scene.work.model, self.welded.weldments[0])
        return setting(self.setup, self.scene, limits)

    @property
    def holds(self) -> str:
        setup, model = self.setup, self.scene.work.model
        notched = [piece for notch in setup.notches for piece in notch.pieces]
        said = []
        if notched:
            square = " and square" if setup.of_kind("fence") else ""
            said.append(f"{named(model, notched)} parallel{square}, {_spacing(setup)}")
        if setup.stretch[1] > 1:
            said.append("stretch {} of {}".format(*setup.stretch))
        for need in setup.in_line[:1]:
            whose = "their holes" if set(need.pieces) == set(notched) else ""
            pieces = named(model, need.pieces)
            whose = whose or (f"the holes of {pieces}" if need.kind == "holes" else pieces)
            said.append(f"{whose} in line")
        return "; ".join(said)


@dataclass(eq=False)
class Jig:
    """One is made, and is moved to each of its `places` in turn."""

    number: str
    places: list[Place] = field(default_factory=list)

    @property
    def setup(self) -> Setup:
        return self.places[0].setup

    @property
    def name(self) -> str:
        kinds = {"rails": "Rail", "rollers": "Spacing", "holes": "Pin", "stubs": "Stub"}
        return f"{kinds[self.setup.need.kind]} jig"

    @property
    def serves(self) -> list[str]:
        """The numbers of its weldments."""
        return list(dict.fromkeys(place.welded.number for place in self.places))

    @property
    def holds(self) -> str:
        return ". Also ".join(dict.fromkeys(place.holds for place in self.places))

    @cached_property
    def _alike(self) -> dict[str, list[Member]]:
        alike: dict[Hashable, list[Member]] = {}
        for member in sorted(self.setup.members, key=lambda each: each.kind == "pin"):
            alike.setdefault(member.shape, []).append(member)
        count = len(_LETTERS)
        return {_LETTERS[n % count] * (n // count + 1): m for n, m in enumerate(alike.values())}

    def _mass(self, member: Member) -> float:
        density = MATERIALS[steel_for(self.setup.rules.shop)].density
        return float(member.metal.area * (member.high - member.low) * density * 1e-9)

    @cached_property
    def plates(self) -> list[JigPart[Plate]]:
        rules = self.setup.rules
        return [
            JigPart(f"{self.number}{letter}", letter, plate_of(m[0], rules), m, self._mass(m[0]))
            for letter, m in self._alike.items()
            if m[0].kind != "pin"
        ]

    @cached_property
    def bars(self) -> list[JigPart[Profile | Turned]]:
        rules = self.setup.rules
        return [
            JigPart(f"{self.number}{letter}", letter, bar_of(m[0], rules), m, self._mass(m[0]))
            for letter, m in self._alike.items()
            if m[0].kind == "pin"
        ]

    @property
    def mass(self) -> float:
        """In kg."""
        return sum(map(self._mass, self.setup.members))

    def letter_of(self, member: Member) -> str:
        return next(letter for letter, members in self._alike.items() if member in members)


class Unheld(NamedTuple):
    """What should be held, and why no jig that was tried passes."""

    welded: WeldedItem
    what: str
    reason: str

    def __str__(self) -> str:
        return (
            f"{self.welded.label} has no jig for {self.what}, because {self.reason}. "
            "Set that by measurement."
        )


class Tooling(NamedTuple):
    jigs: list[Jig]
    unheld: list[Unheld]


def named(model: Model, pieces: Sequence[Piece]) -> str:
    """`2 × FL-102 U rail`"""
    labels = sorted(model.item_of[piece].label for piece in pieces)
    counts = {label: labels.count(label) for label in labels}
    return in_a_row([f"{n} × {label}" if n > 1 else label for label, n in counts.items()])


def tenths(size: float) -> str:
    return f"{round(size + 1e-6, 1) + 0.0:g}"


def _spacing(setup: Setup) -> str:
    notches = setup.notches
    gaps = [*((a.high, b.low) for a, b in pairwise(notches)), *(g for n in notches for g in n.gaps)]
    sizes = [tenths(high - low) for low, high in sorted(gaps)]
    whole = f"{tenths(notches[-1].high - notches[0].low)} mm over all"
    return f"{whole}, with {in_a_row(sizes)} between" if sizes else whole
