"""The route of each part and weldment through the shop: its steps in order, with their times.

Cost, drawings, route cards and orders all read these steps.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby

from cadparts.catalog.prices import Basis
from cadparts.fabrication import work
from cadparts.fabrication.bevels import bevelled
from cadparts.fabrication.finish import finish
from cadparts.fabrication.gauging.overall import fitted_length
from cadparts.fabrication.machining import holes, lathe, mill
from cadparts.fabrication.machining.weldments import machining
from cadparts.fabrication.parts_list import Assembly, assemblies
from cadparts.fabrication.precision import SAWN, Precision
from cadparts.fabrication.welds import WeldRuns
from cadparts.fabrication.work import Work
from cadparts.inputs.shop import Shop
from cadparts.machine.machining import fitted_after_machining, machined_surfaces
from cadparts.machine.model import Model
from cadparts.machine.numbering import Item
from cadparts.parts.kinds.after_welding import before_welding
from cadparts.parts.kinds.bent import Bent
from cadparts.parts.kinds.bent_tubes import BentTube
from cadparts.parts.kinds.operations import Operation, steps_of, teeth_of
from cadparts.parts.kinds.part import Made
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.raw_stock import billet, raw_volume
from cadparts.parts.kinds.turned import Turned

OUTSIDE_MACHINING = "outside machining"
STRESS_RELIEF = "Stress-relieve at 550 to 600 °C for an hour, and cool in the furnace"
_FILING = 5  # minutes, to bring a sawn length within a weldment's limit
_AS_DRAWN = Work(15, "As the drawing's notes say", 15)  # what is declared, but has no feature


@dataclass(frozen=True)
class Step:
    """`count` pieces of the batch take it, at the price of its `trade`.

    `each` is what one takes: minutes or, by its `basis`, kg or m². `set_up` is minutes, once.
    """

    operation: str
    words: str
    trade: str
    each: float
    set_up: float = 0
    basis: Basis = "per h"
    outside: bool = False
    count: int = 1

    @property
    def minutes(self) -> float:
        """For the batch."""
        return self.set_up + self.count * self.each if self.basis == "per h" else 0

    @property
    def listed_as(self) -> str:
        """Its word in a list of operations, where machining that is sent out is `outside`."""
        return "outside" if self.trade == OUTSIDE_MACHINING else self.operation


@dataclass(frozen=True)
class Route:
    """Of a part or a weldment, of which the batch needs `count`."""

    subject: Item | Assembly
    number: str
    name: str
    count: int
    steps: list[Step]


def routes(model: Model, runs: WeldRuns) -> list[Route]:
    """Each weldment after its parts, and then the loose parts."""
    batch, found = model.shop.batch, {}

    def add(item: Item) -> None:
        if isinstance(item.part, Made) and item.number not in found:
            steps = route_of(model, item)
            found[item.number] = Route(item, item.number, item.name, batch * item.quantity, steps)

    for each in assemblies(model):
        for item in each.parts:
            add(item)
        named, steps = (each.welded.number, each.welded.name), weldment_route(model, each, runs)
        found[each.welded.number] = Route(each, *named, batch * each.quantity, steps)
    for item in model.items:
        add(item)
    return list(found.values())


def route_of(model: Model, item: Item) -> list[Step]:
    """As far as the welder, for a part that is welded in. What is bought has none."""
    if not isinstance(part := item.part, Made):
        return []
    batch = model.shop.batch
    steps = [replace(each, count=batch * item.quantity) for each in making(part, model.shop)]
    if close := fitted_length(model, item):
        words = f"Saw a little long, and file to between {close.low:g} and {close.high:g}"
        steps[0] = replace(steps[0], words=words, each=steps[0].each + _FILING)
    loose = sum(not piece.weldment for piece in item.pieces)
    if loose and finish(item).painted:
        words = "Prime and paint" + (" those not welded in" if loose < item.quantity else "")
        steps.append(replace(_painting(work.painted_area(part), words), count=batch * loose))
    return steps


def making(finished: Made, shop: Shop) -> Iterator[Step]:
    """A step for each of its operations."""
    part, done = before_welding(finished), Counter[tuple[Operation, bool]]()
    if isinstance(part, Plate):
        job = work.profile_cutting(part, shop.process)
        yield _timed(shop.process, job, f"{shop.process} cutting")
    kilograms = raw_volume(part) * part.grade.density * 1e-9
    for step in steps_of(finished):
        operation, is_milling = step
        if operation == "forge":
            yield Step(
                operation, "Forge or hot-bend to shape", "forging", kilograms, 0, "per kg", True
            )
        elif operation == "heat-treat":
            yield _heating(
                part.heat_treatment or "Heat-treat as the drawing's notes say", part.mass
            )
        elif operation == "saw":
            yield _timed(operation, _sawing(part, is_first=not done), "sawing")
        else:
            job = (None if done[step] else _work(part, operation, is_milling)) or _AS_DRAWN
            if operation == "outside" or (is_milling and not shop.mill):
                yield _timed(operation, job, OUTSIDE_MACHINING)
            else:
                yield _timed(operation, job, "bending" if operation == "bend" else "machining")
        done[step] += 1


def _sawing(part: Made, is_first: bool) -> Work:
    """From its bar; or else a piece off it."""
    if is_first and (sawn := billet(part)):
        return work.sawing(
            sawn.volume / sawn.length, f"Saw {Precision(SAWN).figure(sawn.length)} long"
        )
    box, names = part.form.BoundingBox(), (p.name for p in part.pockets if p.operation == "saw")
    _, across, longest = sorted((box.xlen, box.ylen, box.zlen))
    return work.sawing(across * longest, f"Saw as drawn: {work.listed(names)}".rstrip(": "))


def _work(part: Made, operation: Operation, is_milling: bool) -> Work | None:
    turned = part if isinstance(part, Turned) else None
    match operation:
        case "bend" if isinstance(part, Bent | BentTube):
            return work.bending(
                len(part.bends) if isinstance(part, Bent) else len(part.corners) - 2
            )
        case "turn" if turned:
            return lathe.turning(turned)
        case "mill":
            return mill.milling(part)
        case "drill":
            return work.together(
                lathe.drilling_bores(turned) if turned else None, holes.drilling(part)
            )
        case "tap":
            threads = [(s.thread, s.length) for s in (turned.bores if turned else ()) if s.thread]
            threads += [(hole.thread, hole.depth) for hole in part.holes if hole.thread]
            return holes.tapping(part.grade, threads)
        case "bore":
            return work.together(
                lathe.boring_to_size(turned) if turned else None, holes.sizing_holes(part)
            )
        case "keyway":
            cut = [
                p for p in part.pockets if (p.operation, p.round_ends) == (operation, is_milling)
            ]
            return mill.keyways(part, cut) if cut else None
        case "gear" if turned and teeth_of(turned):
            return mill.tooth_cutting(turned)
        case "outside" if turned and any(each.hobbed for each in teeth_of(turned)):
            words = "Hob the teeth to the drawing's table. Send its mate with it, to be run in"
            return mill.tooth_cutting(turned)._replace(words=words)
    return None


def weldment_route(model: Model, assembly: Assembly, runs: WeldRuns) -> list[Step]:
    count = model.shop.batch * assembly.quantity
    return [replace(each, count=count) for each in _welding(model, assembly, runs)]


def _welding(model: Model, assembly: Assembly, runs: WeldRuns) -> Iterator[Step]:
    weldment, welders = assembly.welded.weldments[0], partial(_timed, trade="welding")
    if bevels := [weld for weld in weldment.welds if weld.kind == "bevel"]:
        numbers = dict.fromkeys(
            model.item_of[p].number for weld in bevels for p in bevelled(model, runs, weld)
        )
        yield welders("bevel", work.bevelling(bevels, runs, ", ".join(numbers)))
    late = fitted_after_machining(model, weldment)
    last = [weld for weld in weldment.welds if weld.first in late or weld.second in late]
    held_back = work.listed(model.item_of[piece].number for piece in late)
    tacking = work.fitting_up(sum(assembly.parts.values()) - len(late))
    if late:
        words = f"{tacking.words}. Leave off {held_back} until the machining is done"
        tacking = tacking._replace(words=words)
    yield welders("tack", tacking)
    yield welders("weld", work.welding([w for w in weldment.welds if w not in last], runs))
    if weldment.stress_relieved:
        yield _heating(STRESS_RELIEF, assembly.mass)
    surfaces = machined_surfaces(model, weldment)
    for on, alike in groupby(sorted(surfaces, key=lambda s: s.on, reverse=True), lambda s: s.on):
        trade = OUTSIDE_MACHINING if on == "mill" and not model.shop.mill else "machining"
        for operation, job in machining(list(alike), assembly.mass):
            yield _timed(operation, job, trade)
    if late:
        yield welders(
            "tack", work.fitting_up(len(late))._replace(words=f"Fit and tack {held_back}")
        )
        yield welders("weld", work.welding(last, runs))
    painted = [(i.part, n) for i, n in assembly.parts.items() if finish(i).painted]
    if area := sum(n * work.painted_area(part) for part, n in painted if isinstance(part, Made)):
        yield _painting(area, "Mask bores, threads and running faces; prime and paint")


def _timed(operation: str, job: Work, trade: str) -> Step:
    is_sent_out = trade == OUTSIDE_MACHINING
    return Step(operation, job.words, trade, job.minutes, job.set_up, outside=is_sent_out)


def _heating(words: str, mass: float) -> Step:
    return Step("heat-treat", words, "heat treatment", mass, basis="per kg", outside=True)


def _painting(area: float, words: str) -> Step:
    return Step("paint", words, "paint", area, basis="per m2")
