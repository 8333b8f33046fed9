"""The plate that says who made a machine, and what it is rated for."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

from cadparts.inputs.shop import Shop
from cadparts.machine.body import Piece
from cadparts.machine.connections.holes import line_through, span_through
from cadparts.parts.kinds.part import Bought
from cadparts.parts.shapes.frames import along, at, offset, scaled
from cadparts.parts.shapes.from_cadquery import VectorLike
from cadparts.parts.shapes.sizes import above_zero
from cadparts.parts.shapes.solids import box
from cadparts.sizing.manual import in_units

BLANK = "__________"
_THICKNESS = 1.0
_DENSITY = 2.7e-6  # kg/mm³
_NOTES = (
    "Engrave each line of the data, in letters at least 2.5 high. Stamp the blanks once built.",
    "Bond it on after painting, where the manual shows. Drill nothing for it, and do not paint it.",
)


class _Wording(Mapping[str, str]):
    """It is not worked out until it is read: weighing a machine takes every solid of it."""

    def __init__(self, lines: Callable[[], dict[str, str]]) -> None:
        self._give = lines

    @cached_property
    def _lines(self) -> dict[str, str]:
        return self._give()

    def __getitem__(self, label: str) -> str:
        return self._lines[label]

    def __iter__(self) -> Iterator[str]:
        return iter(self._lines)

    def __len__(self) -> int:
        return len(self._lines)


@dataclass(frozen=True, eq=False)
class RatingPlate(Bought):
    """Its `data` are its wording: the `rating`, and what the model adds to that."""

    rating: Mapping[str, str] = field(default_factory=dict, kw_only=True)

    def issued(self, shop: Shop, type: str, mass: Callable[[], float]) -> Self:
        def lines() -> dict[str, str]:
            who = {"Maker": shop.owner or BLANK, "Type": type, "Serial no.": BLANK, "Year": BLANK}
            weighed = mass()
            own = in_units(shop, round(weighed, 0 if weighed >= 20 else 1), "kg")
            return {**who, "Own mass": own, **self.rating}

        return replace(self, data=_Wording(lines))

    def identity(self) -> Hashable:
        return self.kind, self.name, self.order, tuple(self.rating.items())


def add_rating_plate(
    piece: Piece,
    point: VectorLike,
    direction: VectorLike,
    rating: Mapping[str, str],
    *,
    size: tuple[float, float] = (100, 70),
    reading: VectorLike | None = None,
) -> Piece:
    """An engraved plate, bonded where a line through `point` along `direction` enters a `piece`.

    Choose a flat face that can be read and is not struck. `size` is its width and height, and its
    lines run along `reading`. `rating` has a figure for each label. The build adds the maker, who
    is `shop.owner`, the type, blanks for the serial number and the year, and the model's mass. That
    wording goes on the plate's drawing and in the manual.

    >>> machine = cad.Machine("Jib", "JB")
    >>> post = machine.body("post").add(cad.Profile("Post", design.rect_tube(150, 150, 5), 200))
    >>> plate = cad.add_rating_plate(post, cad.ORIGIN, cad.X, {"Rated load": "250 kg"})
    """
    point, direction = line_through([piece], point, direction)
    is_text = isinstance(rating, Mapping) and all(
        isinstance(words, str) for line in rating.items() for words in line
    )
    if not is_text:
        raise TypeError('a rating is text by its label, such as {"Rated load": "250 kg"}')
    width, height = size
    above_zero("Rating plate", width=width, height=height)
    order = (
        f"Aluminium plate {width:g}x{height:g}x{_THICKNESS:g}, engraved as its drawing says, with "
        "structural adhesive"
    )
    shape = box((-width / 2, -height / 2, 0), (width / 2, height / 2, _THICKNESS))
    mass = width * height * _THICKNESS * _DENSITY
    part = RatingPlate(
        "Rating plate", order, "sign", mass, shape, notes=_NOTES, data=rating, rating=dict(rating)
    )
    face = offset(point, direction, span_through(piece, point, direction)[0])
    return piece.body.add(part, at(*face, along(scaled(direction, -1), reading)))
