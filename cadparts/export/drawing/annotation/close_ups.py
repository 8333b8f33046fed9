"""Detail views: a small feature, ringed in its view and drawn again at a larger scale."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from cadparts.export.drawing.annotation.dimensions import Span, add_spans
from cadparts.export.drawing.annotation.leaders import Target, callout
from cadparts.export.drawing.layout import SCALES, ratio
from cadparts.export.drawing.marks import Circle
from cadparts.export.drawing.projection.cropped import Cropped
from cadparts.export.drawing.projection.hidden_lines import Projection
from cadparts.export.drawing.projection.view import View
from cadparts.fabrication.precision import Precision

_LETTERS = "KLMNPRSTUVWZ"
# On the paper, in mm:
_LEGIBLE, _LARGEST_RADIUS, _LEAST_RING = 4.5, 22, 2.5


class CloseUp(NamedTuple):
    """Equal features at `centres`, each within `radius`. `size` is how narrow they are.

    `spans` size the first. They go in the view itself if that is large enough to need no detail.
    """

    centres: Sequence[complex]
    radius: float
    size: float
    spans: Sequence[Span]
    more: Sequence[Span] = ()  # for the detail only

    @property
    def scale(self) -> float:
        return next((s for s in SCALES if self.radius * s <= _LARGEST_RADIUS), SCALES[-1])

    def is_wanted_at(self, scale: float) -> bool:
        return self.size * scale < _LEGIBLE and self.scale > scale


def lettered(close_ups: Sequence[CloseUp], scale: float) -> list[tuple[str, CloseUp]]:
    return list(
        zip(_LETTERS, (each for each in close_ups if each.is_wanted_at(scale)), strict=False)
    )


def spans_left(close_ups: Sequence[CloseUp], scale: float) -> list[Span]:
    """Of those that get no detail at this scale."""
    drawn = [each for _, each in lettered(close_ups, scale)]
    return [span for each in close_ups if each not in drawn for span in each.spans]


def add_rings(view: View, close_ups: Sequence[CloseUp]) -> None:
    for letter, each in lettered(close_ups, view.scale):
        radius = max(each.radius * view.scale, _LEAST_RING)
        for centre in map(view.at, each.centres[:2]):
            _, marks = callout(view, [Target(centre, radius)], letter)
            view.add(*marks, Circle(centre, radius, "NOTES"))


def detail_views(
    projection: Projection, close_ups: Sequence[CloseUp], scale: float, precision: Precision
) -> Iterator[View]:
    for letter, each in lettered(close_ups, scale):
        centre, count = each.centres[0], len(each.centres)
        view = View(Cropped(projection, centre, each.radius), each.scale)
        view.add(Circle(view.at(centre), each.radius * each.scale, "NOTES"))
        add_spans(view, [*each.spans, *each.more], precision)
        view.caption(f"{letter} {ratio(each.scale)}" + f", {count} PLACES" * (count > 1))
        yield view
