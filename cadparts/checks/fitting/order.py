"""Whether the stages of assembly can be done in their order: each is undone in turn."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import connected_components

from cadparts.checks import boxes
from cadparts.checks.fitting.dismantling import Dismantling
from cadparts.checks.fitting.kit import Kit
from cadparts.checks.fitting.scene import Some
from cadparts.checks.meter import CONTACT, ClearanceMeter
from cadparts.machine.assembling.stages import Stage, stages_of
from cadparts.machine.body import Piece
from cadparts.machine.model import Model
from cadparts.parts.kinds.part import Bought


class Order(NamedTuple):
    """`too_late` has, for a stage, the pieces that earlier work shuts out.

    For those that are `unproved`, no way in was found, but the order may not be at fault: they
    are shut out in any, or the stage squeezes a spring, which the search cannot do.
    """

    stages: list[Stage]
    too_late: dict[Stage, list[Piece]]
    unproved: dict[Stage, list[Piece]]


def assembly_order(model: Model) -> Order:
    """Stages that the machine did not declare are run together until they can be done."""
    order = Order(stages_of(model), {}, {})
    if len(order.stages) < 2:
        return order
    kit = Kit(model, ClearanceMeter())
    undoing = Dismantling(kit)
    for stage in order.stages[::-1]:
        while stage in order.stages and stage.earlier:
            whole, kept = _whole_and_kept(kit, stage)
            is_sprung = any(_is_squeezed(kit, kit.index[p]) for u in stage.units for p in u.pieces)
            undoing.run(whole, kept, hasty=is_sprung)
            stuck = frozenset[int]().union(*undoing.stuck)
            shut_out = stuck.difference(*kept) | set(undoing.unreached)
            if not (stuck or shut_out):
                break
            base = stage.onto.pieces if stage.onto else frozenset()
            pieces = [kit.pieces[i] for i in sorted(shut_out or stuck)]
            pieces = [piece for piece in pieces if piece not in base] or pieces
            if not is_sprung:
                undoing.run(whole)
            if undoing.stuck or undoing.unreached:
                order.unproved[stage] = pieces
                break
            if stage.declared or not stage.onto or stage.onto.declared:
                order.too_late[stage] = pieces
                break
            order.stages.remove(stage.onto)
            stage.absorb(stage.onto)
    return order


def _is_squeezed(kit: Kit, index: int) -> bool:
    piece = kit.pieces[index]
    is_spring = isinstance(piece.part, Bought) and "spring" in piece.part.category
    return is_spring and piece.redraw is not None and index not in kit.limp


def _whole_and_kept(kit: Kit, stage: Stage) -> tuple[Some, list[Some]]:
    """What earlier stages have put together is kept, but for belts and chains, which give way.

    One on the bench may have made several things, such as a left and a right.
    """
    kept: list[Some] = []
    for each in stage.earlier:
        if pieces := sorted({kit.index[piece] for piece in each.pieces} - kit.limp):
            kept += _separate(kit, pieces) if each.bench else [frozenset(pieces)]
    return frozenset(kit.index[p] for unit in stage.units for p in unit.pieces).union(*kept), kept


def _separate(kit: Kit, pieces: Sequence[int]) -> Iterator[Some]:
    own = kit.home.boxes[list(pieces)]
    count, labels = connected_components(boxes.apart(own[:, None], own) < 2 * CONTACT)
    for label in range(count):
        yield frozenset(pieces[i] for i in np.flatnonzero(labels == label).tolist())
