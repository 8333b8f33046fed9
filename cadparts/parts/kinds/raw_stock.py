"""The piece of stock that a made part starts as."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from cadparts.catalog.stock import Section
from cadparts.parts.kinds.after_welding import before_welding
from cadparts.parts.kinds.part import Machined, Made
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.profiles import Milled, Profile, section_outline
from cadparts.parts.kinds.turned import Turned
from cadparts.parts.shapes.least_box import least_box, least_rectangle
from cadparts.parts.shapes.measure import area_of, volume_of

FACING = 3.0  # mm sawn over length, for facing both ends in the lathe


@dataclass(frozen=True)
class Billet:
    """A length sawn square from a bar or tube."""

    section: Section
    length: float

    @property
    def volume(self) -> float:
        return section_outline(self.section).Area() * self.length


def billet(part: object) -> Billet | None:
    """None for what is not sawn from a bar."""
    if isinstance(part, Profile):
        return Billet(part.section, part.length)
    if isinstance(part, Milled):
        return Billet(part.bar, part.bar_length)
    if isinstance(part, Turned):
        return Billet(part.section, before_welding(part).length + FACING)
    if isinstance(part, Machined) and part.sawn_from:
        return Billet(*part.sawn_from)
    return None


def outgrows_its_bar(part: object) -> bool:
    """Whether it cannot be cut from its billet, but only forged or bent, as a fork is meant to."""
    if type(part) not in (Milled, Machined) or not (sawn := billet(part)):
        return False
    assert isinstance(part, Made)
    room = sorted((sawn.section.width, sawn.section.height, sawn.length))

    def fits(sizes: Iterable[float]) -> bool:
        return all(size <= most + 0.01 for size, most in zip(sorted(sizes), room, strict=True))

    drawn = part.form.BoundingBox()
    return not (fits((drawn.xlen, drawn.ylen, drawn.zlen)) or fits(least_box(part.form)))


def raw_size(part: Made) -> tuple[float, ...]:
    """A billet's length, or the least rectangle round a blank, or else the least box round it."""
    if sawn := billet(part):
        return (sawn.length,)
    return least_rectangle(part.outline)[:2] if isinstance(part, Plate) else least_box(part.form)


def raw_volume(part: Made) -> float:
    """Of its billet or blank. Any other part takes its box, but at most twice its own volume."""
    if sawn := billet(part):
        return sawn.volume
    if isinstance(part, Plate):
        return area_of(part.outline) * part.thickness
    return min(math.prod(raw_size(part)), 2 * volume_of(part.form))


def ruling_size(section: Section) -> float:
    return max(section.wall, section.flange) or min(section.height, section.width)


def raw_thickness(part: Made) -> float:
    """Of its plate, its bar or its tube's wall: that sets the yield strength."""
    if sawn := billet(part):
        return ruling_size(sawn.section)
    return part.thickness if isinstance(part, Plate) else min(raw_size(part))
