"""A polyurethane sleeve on each guide tube, which a collar presses on to the lower seat."""

import math
from collections.abc import Callable
from dataclasses import replace

from assemblies.suspension.sizing.design import Suspension
from assemblies.suspension.sizing.layout import COLLAR_LIP, SEAT, SPIGOT
from cadparts.cad import (
    Bought,
    Face,
    Force,
    Part,
    Piece,
    Pose,
    Segment,
    Turned,
    Weldment,
    at,
    scaled,
    transform_direction,
    transform_point,
)
from cadparts.cad.solids import ring
from cadparts.design import round_volume

DENSITY = 1.2e-6  # kg/mm^3


class Buffers:
    """The parts are made once, for both sides. A buffer is drawn without its bulge."""

    def __init__(self, design: Suspension) -> None:
        self.layout = layout = design.layout
        self.bore, self.outside = bore, outside = layout.stock.guide_tube, layout.buffer_diameter
        length, buffer = layout.buffer_length, design.buffer
        order = (
            f"Cast polyurethane sleeve, 90 Shore A, {outside:g} outside, {length:g} long, bored to "
            f"grip a {bore:g} tube. Squeezed by {layout.buffer_squeeze:g} mm, it must push with "
            f"{buffer.force / 1000:.1f} to {buffer.hardest / 1000:.1f} kN"
        )
        mass = DENSITY * round_volume(outside, length, bore)
        self.sleeve = Bought("Buffer", order, "rubber", mass, ring(outside, bore, 0, length))
        self.push = buffer.hardest
        self.squeezed = {length: self.sleeve}
        wall = layout.stock.buffer_wall + COLLAR_LIP  # the collar is as thick as it is wide
        rim, hole = Segment(bore + 2 * wall, wall), Segment(bore, wall)
        notes = ("The bore is nominal. Measure the guide tube, and bore this 0.1 to 0.3 larger.",)
        steel = layout.materials.steel
        self.collar = Turned("Buffer collar", (rim,), (hole,), material=steel, notes=notes)

    def _at(self, length: float) -> Bought:
        if length not in self.squeezed:
            shape = ring(self.outside, self.bore, 0, length)
            self.squeezed[length] = replace(self.sleeve, shape=shape)
        return self.squeezed[length]

    def add(
        self, half: Weldment, tube: Piece, seat: Piece, spring: Callable[[Pose], float]
    ) -> list[Force]:
        """Gives its hardest push on each end. `spring` gives the length between the seats."""
        layout, thickness = self.layout, self.collar.length
        top = layout.guide_tube_length + layout.buffer_squeeze - layout.buffer_length
        collar = half.add(self.collar, tube.frame @ at(z=top - thickness))
        away, note = transform_direction(tube.frame, (0, 0, -1)), "not on the buffer's side"
        half.weld(collar, tube, towards=[away], length=math.pi * self.bore, note=note)

        def redraw(pose: Pose) -> Part:
            return self._at(min(layout.buffer_length, round(spring(pose) - 2 * SPIGOT - top, 6)))

        half.body.add(self.sleeve, tube.frame @ at(z=top), redraw)
        radius = (self.bore + self.outside) / 4
        on_collar = Face(collar, transform_point(collar.frame, (radius, 0, thickness)))
        on_seat = Face(seat, transform_point(seat.frame, (radius, 0, SEAT + SPIGOT)))
        return [
            Force(on_collar, scaled(away, self.push), turns=True),
            Force(on_seat, scaled(away, -self.push), turns=True),
        ]
