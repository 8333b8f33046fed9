"""A damper on each side, ahead of the strut: from lugs on the saddle to the front frame plate."""

import math

from assemblies.suspension.frame import Frame
from assemblies.suspension.layout import (
    BOLT_GRADE,
    DAMPER_BOLT,
    DAMPER_SPACER,
    EYE_WIDTH,
    STEEL,
    Layout,
)
from assemblies.suspension.loads import DAMPER_FORCE
from assemblies.suspension.saddle import Saddle
from cadparts.catalog.fasteners import THREADS
from cadparts.machine.body import Piece
from cadparts.machine.connections import bolt
from cadparts.machine.machine import Machine
from cadparts.machine.strut import add_strut
from cadparts.parts.bushes import boss
from cadparts.parts.cylinders import damper
from cadparts.parts.frames import X, against, along, at


def add_damper(
    machine: Machine, frame: Frame, saddle: Saddle, side: int, layout: Layout
) -> list[Piece]:
    """Gives its two halves."""
    x, y, height = layout.damper_x, side * layout.damper.y, layout.damper.height
    low, high, body = (x, y, 0), (x, y, height), frame.weldment.body
    name = "left damper" if side > 0 else "right damper"
    link = add_strut(machine, name, saddle.weldment.body, low, body, high, X)
    lower, upper = link.carry(damper(layout.damper_type, DAMPER_FORCE))

    face, bore, plate = x + EYE_WIDTH / 2, THREADS[DAMPER_BOLT].clearance_hole, frame.plates[0]
    part = boss("Damper spacer", bore, DAMPER_SPACER, layout.frame_x - face, material=STEEL)
    spacer = frame.weldment.add(part, at(face, y, height, along(X)))
    frame.weldment.weld(spacer, plate, layout.stock.frame_weld, length=math.pi * DAMPER_SPACER)
    # Both bolts go in from the front: behind them is the spring.
    bolt(DAMPER_BOLT, high, against(X), [plate, upper], grade=BOLT_GRADE)
    bolt(DAMPER_BOLT, low, against(X), saddle.damper_lugs[side][::-1], grade=BOLT_GRADE)
    return [lower, upper]
