"""Hook-on fork arms to the pattern of ISO 2328.

Outlines are side views: x runs from the back of the shank towards the tip.
"""

import math
from dataclasses import dataclass, field

import cadquery as cq

from cadparts.catalog.stock import flat
from cadparts.errors import DesignError
from cadparts.parts.kinds.profiles import Milled
from cadparts.parts.shapes.frames import X, along, at, location
from cadparts.parts.shapes.outlines import extruded, polygon, rectangle
from cadparts.parts.shapes.sizes import less_than, sized
from cadparts.parts.shapes.solids import single

_TIP_THICKNESS = 10
_TIP_RADIUS = 25
_TEMPERING = "Quench and temper AFTER bending, to a yield of at least 750 MPa"


@dataclass(frozen=True, eq=False)
class ForkArm(Milled):
    """Its tip's corners are rounded in plan."""

    operations_after: tuple[str, ...] = field(default=("forge", "heat-treat"), kw_only=True)
    heat_treatment: str | None = field(default=_TEMPERING, kw_only=True)

    def _shape(self) -> cq.Shape:
        side = self.outline.BoundingBox()
        radius = min(_TIP_RADIUS, self.length / 2 - 1)
        plan = rectangle(2 * side.xmax, self.length, radius)
        limit = extruded(plan, 4 * side.ymax).moved(location(at(lying=along((0, 1, 0), X))))
        return single(super()._shape().intersect(limit).clean())


@sized(or_zero=["taper_from", "heel_radius"])
def fork_arm(
    width: float,
    thickness: float,
    length: float,
    height: float,
    *,
    taper_from: float,
    heel_radius: float = 25,
    material: str = "Fork steel",
) -> ForkArm:
    """A lift-truck fork, without its hooks, forged from a bar of this `width` and `thickness`.

    The origin is under the blade and in line with the back of the shank, half way across. The blade
    runs along +x and the shank up +y to `height`. `length` is from the shank's face to the tip. The
    underside tapers to a tip 10 thick, starting at `taper_from` from that face. `heel_radius` is
    inside the bend.

    >>> fork = cad.fork_arm(width=100, thickness=35, length=1000, height=604, taper_from=500)
    """
    if thickness < _TIP_THICKNESS:
        raise DesignError(f"its thickness, {thickness:g}, is less than its tip's {_TIP_THICKNESS}")
    less_than("fork_arm", ("taper_from", taper_from), ("its length", length))
    less_than("fork_arm", ("its heel", thickness + heel_radius), ("its height", height))
    less_than("fork_arm", ("the least for a tip", 2), ("its width", width))
    tip = thickness + length
    side = polygon(
        [
            (0, 0, heel_radius + thickness),
            (thickness + taper_from, 0),
            (tip, thickness - _TIP_THICKNESS),
            (tip, thickness),
            (thickness, thickness, heel_radius),
            (thickness, height),
            (0, height),
        ]
    )
    developed = length + height - (2 - math.pi / 2) * (heel_radius + thickness / 2)
    notes = (
        "Buy this section to ISO 2330, or have it heat-treated and proof-test it at 3 times one "
        "fork's share of the rated load. As bent, it is not safe.",
        "No weld, notch or stamp at the heel.",
        f"Tip corners R{_TIP_RADIUS} in plan.",
    )
    bar = flat(width, thickness)
    return ForkArm(
        "Fork arm", side, width, bar, math.ceil(developed), material=material, notes=notes
    )
