"""The operations that make a part, in order: from its kind, its holes, its pockets and its fits."""

import math
from collections.abc import Iterator
from itertools import permutations
from typing import Literal, cast, get_args

from cadparts.calculators.strength.section import properties
from cadparts.errors import InputError, unknown, within
from cadparts.inputs.shop import Shop
from cadparts.parts.kinds.after_welding import before_welding
from cadparts.parts.kinds.bent import Bent
from cadparts.parts.kinds.bent_tubes import BentTube
from cadparts.parts.kinds.part import Machined, Made
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.profiles import Milled
from cadparts.parts.kinds.raw_stock import billet, outgrows_its_bar
from cadparts.parts.kinds.toothed import Teeth
from cadparts.parts.kinds.turned import Turned
from cadparts.parts.shapes.measure import volume_of

Operation = Literal[
    "laser",
    "plasma",
    "saw",
    "bend",
    "drill",
    "tap",
    "turn",
    "mill",
    "bore",
    "keyway",
    "gear",
    "forge",
    "heat-treat",
    "outside",
]
_Step = tuple[Operation, bool]  # and whether it takes a milling machine
_AT_A_HOLE: tuple[Operation, ...] = ("drill", "tap", "bore")
_SAME = 0.01  # mm


def operations(part: object, shop: Shop) -> tuple[Operation, ...]:
    """None for what is bought. Work for a mill is `outside` if the `shop` has none."""
    if not isinstance(part, Made):
        return ()
    done: list[Operation] = [shop.process] if isinstance(part, Plate) else []
    for operation, is_milling in steps_of(part):
        done.append("outside" if is_milling and not shop.mill else operation)
    return tuple(dict.fromkeys(done))


def needs_a_mill(part: object) -> bool:
    """Teeth and a shaft's keyway need one. A keyway in a bore is broached, or cut in the lathe."""
    if not isinstance(part, Made):
        return False
    is_left_for_one = part.after_welding is not None and part.after_welding.on == "mill"
    return is_left_for_one or any(is_milling for _, is_milling in steps_of(part))


def is_sawn_to_size(part: Made) -> bool:
    """Whether a `Milled` or `Machined` part is only a length of its bar, holes apart."""
    if not isinstance(part, Milled | Machined) or not (sawn := billet(part)):
        return False
    box, bar = part.form.BoundingBox(), sawn.section
    whole = volume_of(part._shape() if part.pockets else part.form)
    return any(
        math.dist((height, width), (bar.height, bar.width)) < _SAME
        and length < sawn.length + _SAME
        and math.isclose(whole, properties(bar).area * length, rel_tol=1e-4)
        for height, width, length in permutations((box.xlen, box.ylen, box.zlen))
    )


def check_declared(part: Made) -> None:
    with within(part.name):
        if not isinstance(part.operations_after, tuple | list):
            raise InputError('operations_after takes a tuple, such as ("heat-treat",)')
        for each in part.operations_after:
            if each not in get_args(Operation):
                raise unknown("operation", each, get_args(Operation))


def is_milled_to_shape(part: Made) -> bool:
    is_forged = "forge" in part.operations_after
    return isinstance(part, Milled | Machined) and not (is_forged or is_sawn_to_size(part))


def teeth_of(part: Made) -> list[Teeth]:
    steps = (*part.segments, *part.bores) if isinstance(part, Turned) else ()
    return [each for each in steps if isinstance(each, Teeth)]


def steps_of(finished: Made) -> Iterator[_Step]:
    """All that follows the cutting of a blank, up to the welding."""
    part = before_welding(finished)
    if billet(part):
        yield "saw", False
    if "forge" in part.operations_after or outgrows_its_bar(part):
        yield "forge", False
    if isinstance(part, BentTube):
        yield "bend", False
    elif isinstance(part, Turned):
        yield "turn", False
    if is_milled_to_shape(part) or any(each.operation == "mill" for each in part.pockets):
        yield "mill", True
    at_holes = set(_at_holes(part))
    yield from ((each, False) for each in _AT_A_HOLE if each in at_holes)
    yield from dict.fromkeys(
        (p.operation, p.round_ends and p.operation == "keyway")
        for p in part.pockets
        if p.operation != "mill"
    )
    if teeth := teeth_of(part):
        yield ("outside", False) if any(each.hobbed for each in teeth) else ("gear", True)
    if isinstance(part, Bent):
        yield "bend", False
    for declared in part.operations_after:
        if declared != "forge":
            yield cast(Operation, declared), declared in ("mill", "gear")
    if part.heat_treatment and "heat-treat" not in part.operations_after:
        yield "heat-treat", False


def _at_holes(part: Made) -> Iterator[Operation]:
    for hole in part.holes:
        if hole.process != "cut":
            yield from ("drill", hole.process)
    if isinstance(part, Turned):
        for bore in (each for each in part.bores if each.diameter or each.taper_to):
            if part.section.shape != "tube":
                yield "drill"
            if bore.thread or bore.fit:
                yield "tap" if bore.thread else "bore"
    if isinstance(part, Machined) and any(
        each.prefix == "Ø" and each.fit.isupper() for each in part.dimensions
    ):
        yield "bore"
