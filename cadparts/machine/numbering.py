"""The parts list: equal parts are one item, and so are equal weldments. Each takes its number
from one of its roles.
"""

import math
import statistics
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike

from cadparts.errors import DesignError
from cadparts.inputs.numbers_file import Series
from cadparts.machine.body import Piece, Weld, Weldment
from cadparts.machine.machine import Machine
from cadparts.machine.register import Claim, Register, list_order
from cadparts.machine.roles import family
from cadparts.parts.kinds.part import Bought, Kind, Made, Part, Supply
from cadparts.parts.shapes.frames import inverse
from cadparts.parts.shapes.likeness import rounded, stated

Same = TypeVar("Same")


@dataclass(eq=False)
class Item:
    """One line of the parts list. `mass` is of one. The number belongs to the first of `roles`."""

    number: str
    part: Part | Supply
    pieces: list[Piece] = field(default_factory=list)
    quantity: int = 0
    mass: float = 0.0
    roles: list[str] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.part.name

    @property
    def label(self) -> str:
        return f"{self.number} {self.name}"

    @property
    def kind(self) -> Kind:
        return self.part.kind


@dataclass(eq=False)
class WeldedItem:
    """One weldment drawing, and the equal weldments that are made to it."""

    number: str
    weldments: list[Weldment]
    roles: list[str]

    @property
    def name(self) -> str:
        return self.weldments[0].name

    @property
    def label(self) -> str:
        return f"{self.number} {self.name}"


def _component(part: Part) -> str:
    return part.component if isinstance(part, Bought) else ""


def _identities(parts: Mapping[Piece, Part]) -> dict[Piece, Hashable]:
    """The components of a bought item go together in the order in which they were added."""
    found = {piece: part.identity() for piece, part in parts.items()}
    items: dict[Hashable, dict[str, list[Piece]]] = {}
    for piece, part in parts.items():
        if component := _component(part):
            items.setdefault(found[piece], {}).setdefault(component, []).append(piece)
    for identity, components in items.items():
        if len(set(map(len, components.values()))) == 1:
            for whole in zip(*components.values(), strict=True):
                asked = tuple((frozenset(parts[p].notes), stated(parts[p].data)) for p in whole)
                found |= dict.fromkeys(whole, (identity, asked))
    return found


def weldment_identity(weldment: Weldment, identities: Mapping[Piece, Hashable]) -> Hashable:
    """Its pieces and its welds, as they lie about its first piece."""
    pieces = weldment.pieces
    datum = inverse(pieces[0].frame)

    def turned(directions: ArrayLike) -> Hashable:
        return tuple(rounded(each, 6) for each in np.ravel(directions).tolist())

    def place(piece: Piece) -> Hashable:
        frame = datum @ piece.frame
        return identities[piece], turned(frame[:3, :3]), stated(frame[:3, 3].tolist())

    places = {piece: place(piece) for piece in pieces}

    def laid(weld: Weld) -> Hashable:
        joined = places.get(weld.first), places.get(weld.second)
        # The first piece is the one that is bevelled, and it decides which side is the one side.
        either_way = weld.kind == "fillet" and weld.sides != "one side"
        towards = frozenset(turned(datum[:3, :3] @ each) for each in weld.towards)
        size = "gauged" if weld.gauged else rounded(weld.size)
        extent = weld.sides, towards, stated(weld.stated_length), weld.note
        return frozenset(joined) if either_way else joined, weld.kind, size, extent

    held, welds = Counter(places.values()), Counter(map(laid, weldment.welds))
    made_of = frozenset(held.items()), frozenset(welds.items())
    faces = (*weldment.faced, *weldment.dressed)
    faced = frozenset((places[p], turned(datum[:3, :3] @ way)) for p, way in faces)
    finished = (faced, weldment.stress_relieved) if faced or weldment.stress_relieved else ()
    kept = [(k.what, rounded(math.dist(k.start, k.end)), k.under, k.over) for k in weldment.kept]
    later: tuple[Hashable, ...] = (*finished, *sorted(kept))
    return weldment.name, frozenset(weldment.notes), made_of, *later


class Numbering:
    """A machine's equal parts and equal weldments, with the roles that each fills."""

    def __init__(self, machine: Machine, parts: Mapping[Piece, Part]) -> None:
        self._prefix, self._parts, self.roles = machine.prefix, parts, machine.roles()
        self._identities = _identities(parts)
        equal: dict[Hashable, list[Weldment]] = {}
        for weldment in self.roles.weldments:
            equal.setdefault(weldment_identity(weldment, self._identities), []).append(weldment)
        self._weldments = [
            (same, [Claim("weldment", self.roles.weldments[each]) for each in same])
            for same in equal.values()
        ]
        self._items: dict[Hashable, tuple[Item, list[Claim]]] = {}
        self._gather_pieces()
        self._gather_supplies(machine)

    def enter_in(self, register: Register) -> Register:
        """Give a short number to each role that has none."""
        register.enter([claims for _, claims in self._weldments])
        register.enter([claims for _, claims in self._items.values()])
        return register

    def doubts(self, register: Register) -> list[str]:
        """Where roles that only their order tells apart are not those of the register.

        One may then have taken another's number, unless they are all equal and only their count
        has changed.
        """
        entered: dict[tuple[Series, str], dict[str, object]] = {}
        for number, series, role, shared in register.entries:
            entered.setdefault((series, family(role)), {})[role] = shared or number
        here: dict[tuple[Series, str], dict[str, object]] = {}
        for group, (_, claims) in enumerate([*self._weldments, *self._items.values()]):
            for series, role, _ in claims:
                here.setdefault((series, family(role)), {})[role] = group

        def shifted(now: dict[str, object], then: dict[str, object]) -> bool:
            gone, come = then.keys() - now.keys(), now.keys() - then.keys()
            unlike = any(len(set(each.values())) > 1 for each in (now, then))
            return bool((gone or come) if unlike else (gone and come))

        unsure = {key[1] for key, now in here.items() if shifted(now, entered.get(key, now))}
        return [
            f"Only their order tells apart the roles of {id}, and they differ from spec to spec: "
            "their part numbers may have changed places. Give each a name or a `role` of its own."
            for id in sorted(unsure)
            if not any(id.startswith(f"{whole}.") for whole in unsure)
        ]

    def weldments(self, register: Register) -> list[WeldedItem]:
        numbered = self._numbered(self._weldments, register)
        return [WeldedItem(number, same, roles) for number, same, roles in numbered]

    def items(self, register: Register) -> list[Item]:
        """As they are listed: welded parts, other made parts, bought parts, the host."""
        numbered = self._numbered(self._items.values(), register)
        return [replace(item, number=number, roles=roles) for number, item, roles in numbered]

    def _numbered(
        self, groups: Iterable[tuple[Same, list[Claim]]], register: Register
    ) -> list[tuple[str, Same, list[str]]]:
        found: dict[str, tuple[Same, list[str]]] = {}
        for same, claims in groups:
            ranked = register.ranked(claims)
            number, roles = register.number(ranked[0]), [claim.role for claim in ranked]
            if number in found:
                raise DesignError(
                    f"the roles {found[number][1][0]} and {roles[0]} happen to give the same "
                    "number: enter them with `cadparts numbers`"
                )
            found[number] = same, roles
        return [(f"{self._prefix}-{n}", *found[n]) for n in sorted(found, key=list_order)]

    def _item(self, identity: Hashable, part: Part | Supply, claim: Claim) -> Item:
        item, claims = self._items.setdefault(identity, (Item("", part), []))
        claims.append(claim)
        return item

    def _gather_pieces(self) -> None:
        """In the order in which they are numbered: by weldment, and bought parts by category."""
        block = {w: n for n, (same, _) in enumerate(self._weldments) for w in same}

        def order(piece: Piece) -> tuple[int, str]:
            if isinstance(piece.part, Made):
                return block[piece.weldment] if piece.weldment else len(block), ""
            return len(block) + 1, piece.part.category if isinstance(piece.part, Bought) else ""

        for piece in sorted(self._parts, key=order):
            part, within = self._parts[piece], piece.weldment
            series: Series = "made" if isinstance(part, Made) else "bought"
            claim = Claim(
                "host" if part.kind == "host" else series,
                self.roles.pieces[piece],
                self.roles.weldments[within] if within else "",
            )
            self._item(self._identities[piece], part, claim).pieces.append(piece)
        for each, _ in self._items.values():
            parts = [self._parts[piece] for piece in each.pieces]
            each.quantity = len(parts) // len(set(map(_component, parts)))
            each.mass = statistics.mean(part.mass for part in parts) * (len(parts) / each.quantity)

    def _gather_supplies(self, machine: Machine) -> None:
        for body in machine.bodies:
            listed = zip(body.supplies, self.roles.supplies[body], strict=True)
            for (supply, quantity, _), role in listed:
                item = self._item(supply, supply, Claim("bought", role))
                item.quantity, item.mass = item.quantity + quantity, supply.mass
