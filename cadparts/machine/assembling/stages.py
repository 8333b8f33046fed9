"""The stages of assembly: every weldment, loose part and supply, each in exactly one.

They are the machine's own steps. What those leave out follows, a body at a time.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property

import numpy as np

from cadparts.machine.assembling.steps import Step
from cadparts.machine.body import Body, Piece
from cadparts.machine.connections.records import (
    Bolted,
    Connection,
    Pinned,
    Resting,
    Seated,
    StrutEnd,
    Tie,
)
from cadparts.machine.model import Model
from cadparts.machine.numbering import Item, WeldedItem
from cadparts.parts.kinds.part import Bought

_MOST_ITEMS = 8  # in a stage that was not declared, besides their fixings
_ON_THE_LINE = 1.0  # mm


@dataclass(frozen=True, eq=False)
class Unit:
    """One of a line of the parts list: a weldment, a loose part, or all halves of a bought one."""

    entry: Item | WeldedItem
    pieces: Sequence[Piece]

    @property
    def is_host(self) -> bool:
        return self.pieces[0].part.kind == "host"


@dataclass(eq=False)
class Stage:
    """Its `units` and the sub-assemblies that are `joined` go `onto` the last stage's work.

    A sub-assembly, made on the `bench`, goes onto nothing.
    """

    title: str
    words: list[str] = field(default_factory=list)
    bench: bool = False
    declared: bool = False
    units: list[Unit] = field(default_factory=list)
    supplies: list[tuple[Item, int]] = field(default_factory=list)
    joined: list["Stage"] = field(default_factory=list)
    onto: "Stage | None" = None

    @property
    def earlier(self) -> list["Stage"]:
        return [*self.joined, *([self.onto] if self.onto else [])]

    @cached_property
    def pieces(self) -> frozenset[Piece]:
        """All that stands together at its end."""
        own = frozenset(piece for unit in self.units for piece in unit.pieces)
        return own.union(*(each.pieces for each in self.earlier))

    def absorb(self, before: "Stage") -> None:
        """Do the work of the stage `before` it as well."""
        self.title = f"{before.title}, {self.title[:1].lower()}{self.title[1:]}"
        self.units, self.supplies = before.units + self.units, before.supplies + self.supplies
        self.joined, self.onto = before.joined + self.joined, before.onto


def connections(model: Model) -> list[Connection]:
    return [each for body in model.machine.bodies for each in body.connections]


def eyes_on(model: Model, joint: Bolted | Pinned) -> list[Piece]:
    """The ends of cylinders and dampers that hang on a bolt or a pin, though it lists none."""
    ties = (each for each in connections(model) if isinstance(each, Tie))
    ends = [end for tie in ties for end in tie.path if isinstance(end, StrutEnd)]
    if not ends:
        return []
    off = np.array([end.point for end in ends]) - joint.shank.frame[:3, 3]
    axis, heights = joint.shank.frame[:3, 2], model.parts[joint.shank].mesh.vertices[:, 2]
    along, across = off @ axis, np.linalg.norm(np.cross(off, axis), axis=1)
    on_it = (across < _ON_THE_LINE) & (heights.min() < along) & (along < heights.max())
    return [ends[index].eye for index in np.flatnonzero(on_it)]


def stages_of(model: Model) -> list[Stage]:
    steps, units = model.machine.steps, list(_units(model))
    stages = [Stage(each.title, [each.words], each.bench, declared=True) for each in steps]
    for each, stage in zip(steps, stages, strict=True):
        stage.joined = [stages[steps.index(one)] for one in each.fits if isinstance(one, Step)]
    roles, needs = model.numbering.roles, _needs(model)
    given: dict[Unit, Stage] = {}
    for unit in units:
        welded = unit.pieces[0].weldment
        ids = [roles.weldments[welded]] if welded else [roles.pieces[p] for p in unit.pieces]
        claims = [each.claim(ids, unit.pieces) for each in steps]
        # A body's bolts and pins wait for what they join.
        if max(claims, default=0) > (0.5 if unit.pieces[0] in needs else 0):
            given[unit] = stages[claims.index(max(claims))]
    left = [u for u in units if u not in given and not u.is_host and u.pieces[0] not in needs]
    for title, some in _by_body(model, left):
        stages.append(Stage(title))
        given |= dict.fromkeys(some, stages[-1])
    if not stages or stages[-1].bench:
        stages.append(Stage("Final assembly"))
    _link(stages)
    _add_hosts(stages, given, units)
    _add_followers(stages, given, units, needs)
    for unit in units:
        given[unit].units.append(unit)
    _add_supplies(model, stages)
    return _without_idle(stages)


def _units(model: Model) -> Iterator[Unit]:
    for welded in model.weldments:
        yield from (Unit(welded, each.pieces) for each in welded.weldments)
    for item in model.items:
        halves: dict[str, list[Piece]] = defaultdict(list)
        for piece in item.pieces:
            if not piece.weldment:
                halves[piece.part.component if isinstance(piece.part, Bought) else ""].append(piece)
        count = min(map(len, halves.values()), default=0)
        for n in range(count):
            yield Unit(item, [piece for same in halves.values() for piece in same[n::count]])


def _needs(model: Model) -> dict[Piece, list[Piece]]:
    """For each bolt, pin, key and fitting: what must stand together before it can go in."""
    needs = {p: [p.of] for p in model.pieces if p.of and not p.weldment}
    carried: dict[Piece, list[Piece]] = defaultdict(list)
    for each in connections(model):
        if isinstance(each, Bolted | Pinned) and not each.shank.weldment:
            needs[each.shank] = [*each.plies, *eyes_on(model, each)]
        elif isinstance(each, Seated):
            carried[each.shaft].append(each.housing)
            if each.key:
                needs[each.key] = [each.shaft, each.housing]
        elif isinstance(each, Resting) and each.piece in needs and not each.piece.of:
            carried[each.piece].append(each.other)
    for piece, needed in needs.items():
        needed += carried.get(piece, [])
        is_keeper = isinstance(piece.part, Bought) and piece.part.category in ("clip", "washer")
        if is_keeper and piece.of and piece.of.weldment:  # on a stub, behind what turns on that
            needed += carried.get(piece.of, [])
    return needs


def _by_body(model: Model, units: Sequence[Unit]) -> Iterator[tuple[str, list[Unit]]]:
    """Weldments first, and the rest as they were drawn. Bodies of the same parts go together."""
    place = {piece: n for n, piece in enumerate(model.pieces)}
    ordered = sorted(units, key=lambda u: (not u.pieces[0].weldment, place[u.pieces[0]]))
    alike: dict[frozenset[object], list[Body]] = defaultdict(list)
    for body in model.machine.bodies:
        if entries := frozenset(u.entry for u in ordered if u.pieces[0].body is body):
            alike[entries].append(body)
    for bodies in alike.values():
        own = [unit for unit in ordered if unit.pieces[0].body in bodies]
        kinds = list(dict.fromkeys(unit.entry for unit in own))
        for first in range(0, len(kinds), _MOST_ITEMS):
            some = kinds[first : first + _MOST_ITEMS]
            name = ", ".join(body.name for body in bodies[:2])
            title = some[0].name if first or len(some) == 1 else name[:1].upper() + name[1:]
            yield title, [unit for unit in own if unit.entry in some]


def _link(stages: Sequence[Stage]) -> None:
    """The last takes in any sub-assembly that no other has."""
    last = None
    for stage in stages:
        if not stage.bench:
            stage.onto, last = last, stage
    taken = {each for stage in stages for each in stage.joined}
    stages[-1].joined += [stage for stage in stages if stage.bench and stage not in taken]


def _add_hosts(stages: Sequence[Stage], given: dict[Unit, Stage], units: Sequence[Unit]) -> None:
    """One that no step names is there once anything of its body, or of what carries that, is."""
    for host in (unit for unit in units if unit.is_host and unit not in given):
        body: Body | None = host.pieces[0].body
        found: list[Stage] = []
        while body and not found:
            found = [s for unit, s in given.items() if unit.pieces[0].body is body and not s.bench]
            body = body.parent
        given[host] = min(found or (s for s in stages if not s.bench), key=stages.index)


def _add_followers(
    stages: Sequence[Stage],
    given: dict[Unit, Stage],
    units: Sequence[Unit],
    needs: dict[Piece, list[Piece]],
) -> None:
    unit_of = {piece: unit for unit in units for piece in unit.pieces}

    @cache
    def holds(stage: Stage) -> frozenset[Stage]:
        return frozenset([stage]).union(*map(holds, stage.earlier))

    def settle(unit: Unit, asking: frozenset[Unit]) -> Stage:
        if unit not in given:
            asking |= {unit}
            others = (unit_of[piece] for piece in needs[unit.pieces[0]])
            wanted = {settle(each, asking) for each in others if each not in asking}
            given[unit] = next(stage for stage in stages if wanted <= holds(stage))
        return given[unit]

    for unit in units:
        settle(unit, frozenset())


def _add_supplies(model: Model, stages: Sequence[Stage]) -> None:
    """One that no step names goes in with the last of its body."""
    items = {role: item for item in model.items if item.kind == "supply" for role in item.roles}
    for body, ids in model.numbering.roles.supplies.items():
        own = [s for s in stages if any(unit.pieces[0].body is body for unit in s.units)]
        for (_, quantity, _), id in zip(body.supplies, ids, strict=True):
            claims = [each.claim([id]) for each in model.machine.steps]
            stage = stages[claims.index(max(claims))] if any(claims) else (own or stages)[-1]
            stage.supplies.append((items[id], quantity))


def _without_idle(stages: Sequence[Stage]) -> list[Stage]:
    """The words of a step that fits nothing go with the one before it, or else with the first."""
    kept: list[Stage] = []
    early: list[str] = []
    for stage in stages:
        stage.joined = [each for each in stage.joined if each in kept]
        while stage.onto and stage.onto not in kept:
            stage.onto = stage.onto.onto
        if stage.units or stage.supplies or stage.joined:
            stage.words, early = early + stage.words, []
            kept.append(stage)
        else:
            (kept[-1].words if kept else early).extend(stage.words)
    return kept
