"""Turned parts that then have teeth cut in some of their steps: gears, worms and splines."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise

import cadquery as cq

from cadparts.errors import DesignError
from cadparts.parts.kinds.turned import Segment, Turned, stations
from cadparts.parts.shapes.solids import sewn, subtracted

_SEAM = 1e-3  # mm


@dataclass(frozen=True)
class Teeth(Segment):
    """A step that is turned to `diameter` and then cut. `solid` runs along +z from the origin.

    Teeth that must be `hobbed` go to a gear cutter.
    """

    solid: Callable[[], cq.Shape] = field(kw_only=True, compare=False)
    hobbed: bool = field(default=False, kw_only=True)


@dataclass(frozen=True, eq=False)
class Toothed(Turned):
    """A turned part with teeth cut in some of its steps. Its `data` should say how they are cut.

    Those steps come from `cad.shafts.shaft_splines`, `cad.shafts.hub_splines` and
    `cad.drives.worm_thread`. The solid is stacked from its steps, since the kernel cannot be
    trusted to cut a helix. It has no chamfer, and its bores, if any, go right through.

    >>> spline = design.drives.SPLINES["6x21x25"]
    >>> steps = cad.Segment(32, 20), cad.Segment(20, 10), cad.shafts.shaft_splines(spline, 45)
    >>> shaft = cad.Toothed("Shaft", steps, data=cad.shafts.spline_data(spline, on_shaft=True))
    """

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.bores and not sum(each.length for each in self.bores) > self.length - 1e-6:
            raise DesignError(f"{self.name}: the bores of a Toothed part must go right through")

    def _shape(self) -> cq.Shape:
        return subtracted(_stacked(self.segments), *([_stacked(self.bores)] if self.bores else []))


def _stacked(segments: tuple[Segment, ...]) -> cq.Shape:
    """Sewn from the slices' faces, less what they cover of each other: a fuse takes ten seconds."""
    slices = [sorted(each.Faces(), key=_height) for each in _slices(segments)]
    outside = [slices[0][0], slices[-1][-1], *(face for faces in slices for face in faces[1:-1])]
    for (*_, top), (foot, *_) in pairwise(slices):
        outside += [*top.cut(foot).Faces(), *foot.cut(top).Faces()]
    return sewn(outside, _SEAM)


def _height(face: cq.Face) -> float:
    """It sorts a slice's two ends to the first and last places."""
    heights = [vertex.Z for vertex in face.Vertices()]
    return min(heights) + max(heights)


def _slices(segments: tuple[Segment, ...]) -> Iterator[cq.Shape]:
    for toothed, group in groupby(stations(segments), lambda each: isinstance(each[1], Teeth)):
        run = list(group)
        if not toothed:
            plain = Turned("", tuple(replace(segment, fit="") for _, segment in run))
            yield plain.form.translate((0, 0, run[0][0]))
        yield from (s.solid().translate((0, 0, z)) for z, s in run if isinstance(s, Teeth))
