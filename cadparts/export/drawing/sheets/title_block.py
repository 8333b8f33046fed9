"""A drawing and its sheets' frames: the ISO 7200 title block, with the projection symbol."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from cadparts.errors import DesignError
from cadparts.export.drawing.layout import Sheet, lay_out, ratio, run_on
from cadparts.export.drawing.marks import (
    LINE_PITCH,
    TEXT_HEIGHT,
    Box,
    Circle,
    Figure,
    Plain,
    Stroke,
    centred,
)
from cadparts.export.drawing.tables import WIDTH, lettered, wrapped
from cadparts.export.pack import Pack
from cadparts.export.wording import NOT_FOR_MANUFACTURE
from cadparts.units.quantities import figure

_PROMINENT = 3.5  # a text height


class _Cell(NamedTuple):
    label: str
    value: str
    width: float
    text_height: float = TEXT_HEIGHT
    projection_symbol: bool = False


class Heading(NamedTuple):
    title: str
    document_type: str


@dataclass
class Drawing:
    """All the sheets that bear one number. `quantity` is for one machine, whatever the batch."""

    pack: Pack
    number: str
    title: str
    document_type: str
    quantity: int
    mass: float
    finish: str
    material: str = "See parts list"
    stock: str = "See parts list"
    sheets: list[Sheet] = field(default_factory=list)
    waiting: list[Figure] = field(default_factory=list)
    omitted: list[str] = field(default_factory=list)  # beyond what its figures have omitted
    headings: dict[int, Heading] = field(default_factory=dict)  # of sheets that have their own

    def add(self, trials: Iterable[Sheet], tables: Sequence[Figure], patience: int = 1) -> None:
        """A sheet with the first of these sets of views that fits. Tables may wait for the next."""
        corner = self.corner()
        try:
            sheet, self.waiting = lay_out(trials, [*tables, *self.waiting], corner, patience)
        except DesignError as error:
            raise DesignError(f"cannot draw {self.number} {self.title}: {error}") from None
        self.sheets.append(sheet)

    def add_sheet(self, sheet: Sheet, heading: Heading) -> None:
        """One that is laid out already, round its `corner`. Its views give their own scales."""
        self._run_on()
        self.headings[len(self.sheets)] = heading
        self.sheets.append(sheet)

    def _run_on(self) -> None:
        self.sheets += run_on(self.waiting, self.corner())
        self.waiting = []

    def heading(self, index: int) -> Heading:
        return self.headings.get(index, Heading(self.title, self.document_type))

    def corner(self, heading: Heading | None = None) -> complex:
        """The size of the title block."""
        return self._title_block(heading or Heading(self.title, self.document_type)).box.size

    @property
    def revision(self) -> str:
        letters = self.pack.revisions.letters if self.pack.revisions else {}
        own: str = letters.get(self.number, self.pack.sizes.spec.revision)
        return own

    def framed(self) -> list[Sheet]:
        """The finished sheets. What they lack becomes a warning of the pack."""
        lacking = [words for s in self.sheets for each, _ in s.figures for words in each.omitted]
        self.pack.undrawn[self.number] = [
            f"Drawing {self.number} {self.title}: {words}."
            for words in dict.fromkeys([*self.omitted, *lacking])
        ]
        self._run_on()
        sheets = []
        for index, sheet in enumerate(self.sheets):
            unscaled = "As shown" if index in self.headings else "None"
            scale = ratio(sheet.scale) if sheet.to_scale else unscaled
            which = f"{index + 1}/{len(self.sheets)}"
            block = self._title_block(self.heading(index), scale, which, sheet.paper.name)
            border, frame = Figure(), sheet.paper.frame
            border.add(Stroke(frame.outline, "FRAME"))
            corner = complex(frame.right - WIDTH, frame.bottom - block.box.bottom)
            figures = [*sheet.figures, (border, 0j), (block, corner)]
            sheets.append(Sheet(sheet.paper, sheet.scale, figures, sheet.to_scale))
        return sheets

    def _rows(self, heading: Heading, scale: str, sheet: str, paper: str) -> list[list[_Cell]]:
        pack, spec, revision = self.pack, self.pack.sizes.spec, self.revision
        machine = pack.title + ("" if revision == spec.revision else f", revision {spec.revision}")
        return [
            [
                _Cell("Material", self.material, 32),
                _Cell("Stock", self.stock, 52),
                _Cell("Finish", self.finish, 52),
                _Cell("Qty/machine", str(self.quantity), 22),
                _Cell("Mass each", f"{figure(self.mass, 3)} kg", 22),
            ],
            [
                _Cell("Owner", spec.shop.owner, 52),
                _Cell("Machine", machine, 86),
                _Cell("Document type", heading.document_type, 42),
            ],
            [
                _Cell("Created by", "cadparts", 22),
                _Cell("Approved by", "", 30),
                _Cell("Date of issue", pack.date.isoformat(), 28),
                _Cell("Units", "mm", 14),
                _Cell("Scale", scale, 16),
                _Cell("Size", paper, 12),
                _Cell("Sheet", sheet, 16),
                _Cell("Projection", "First angle", 42, projection_symbol=True),
            ],
            [
                _Cell("Title", heading.title, 110, _PROMINENT),
                _Cell("Drawing number", self.number, 46, _PROMINENT),
                _Cell("Revision", revision, 24),
            ],
        ]

    def _title_block(
        self, heading: Heading, scale: str = "", sheet: str = "", paper: str = ""
    ) -> Figure:
        block, top = Figure(), 0.0
        if not self.pack.passed:
            block.add(Stroke(Box(0, 0, WIDTH, 11).outline, "WARNING"))
            block.add(centred(NOT_FOR_MANUFACTURE, WIDTH / 2 + 5.5j, "WARNING", 6))
        for row in self._rows(heading, scale, sheet, paper):
            left, depth, walls = 0.0, 0.0, []
            for label, value, width, height, projection_symbol in row:
                lines = wrapped(value, width, height)
                block.add(*lettered([label], complex(left, top + 0.3)))
                block.add(*lettered(lines, complex(left, top - 3.9), height))
                if projection_symbol:
                    block.add(*_first_angle_symbol(complex(left + 23.5, top - 4.4)))
                depth = max(depth, 4.6 + len(lines) * LINE_PITCH * height / TEXT_HEIGHT)
                walls.append(left := left + width)
            bottom = top - depth
            block.add(*(Stroke([x + 1j * top, x + 1j * bottom], "TABLES") for x in walls[:-1]))
            block.add(Stroke([1j * bottom, WIDTH + 1j * bottom], "TABLES"))
            top = bottom
        block.add(Stroke(Box(0, top, WIDTH, 0).outline, "FRAME"))
        return block


def _first_angle_symbol(left: complex) -> list[Plain]:
    """A cone with its small end to the left, and on its right the view from that end."""
    cone, centre = (1.5j, 6.5 + 3j, 6.5 - 3j, -1.5j, 1.5j), left + 12.5
    return [
        Stroke([left + corner for corner in cone], "PICTURE"),
        Circle(centre, 3, "PICTURE"),
        Circle(centre, 1.5, "PICTURE"),
        Stroke([left - 1, centre + 4], "CENTRE"),
        Stroke([centre - 3.8j, centre + 3.8j], "CENTRE"),
    ]
