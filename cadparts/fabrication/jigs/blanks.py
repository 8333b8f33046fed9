"""A jig's member as a part, which can be checked, cut and priced as any other."""

from collections.abc import Iterator

import cadquery as cq
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeWire

from cadparts.fabrication.jigs.members import Member
from cadparts.fabrication.jigs.rules import Rules
from cadparts.inputs.shop_sections import steel_for
from cadparts.parts.kinds.features import Hole
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.profiles import Profile
from cadparts.parts.kinds.turned import Segment, Turned
from cadparts.parts.shapes.contours import Circle, Contour, Loop


def plate_of(member: Member, rules: Rules) -> Plate:
    """As it is cut, and then drilled."""
    outer, *inner = map(_wire, member.blank)
    half = rules.thickness / 2
    holes = tuple(Hole((c.x, c.y, half), (c.x, c.y, -half), 2 * c.radius) for c in member.drilled)
    face, steel = cq.Face.makeFromWires(outer, inner), steel_for(rules.shop)
    return Plate(member.kind.capitalize(), face, rules.thickness, holes=holes, material=steel)


def bar_of(member: Member, rules: Rules) -> Profile | Turned:
    """A pin is only sawn, if a stock bar fits its holes."""
    (section,), bar, length = member.outline, member.bar, round(member.high - member.low, 3)
    assert isinstance(section, Circle) and bar
    steel = steel_for(rules.shop, bar)
    if 2 * section.radius == bar.height:
        return Profile("Pin", bar, length, material=steel)
    return Turned("Pin", (Segment(2 * section.radius, length),), bar=bar, material=steel)


def _wire(contour: Contour) -> cq.Wire:
    if isinstance(contour, Circle):
        return cq.Wire.makeCircle(contour.radius, (contour.x, contour.y, 0), (0, 0, 1))
    joined = BRepBuilderAPI_MakeWire()
    for edge in _edges(contour):
        joined.Add(edge.wrapped)
    return cq.Wire(joined.Wire())


def _edges(outline: Loop) -> Iterator[cq.Edge]:
    corners = outline.corners
    for (x, y, bulge), (far_x, far_y, _) in zip(corners, [*corners[1:], corners[0]], strict=True):
        start, end = cq.Vector(x, y), cq.Vector(far_x, far_y)
        if bulge:
            middle = (start + end + cq.Vector(far_y - y, x - far_x) * bulge) / 2
            yield cq.Edge.makeThreePointArc(start, middle, end)
        else:
            yield cq.Edge.makeLine(start, end)
