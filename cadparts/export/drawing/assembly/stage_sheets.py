"""The sheets of each stage of assembly, which follow the general arrangement."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, product
from string import ascii_uppercase

import numpy as np

from cadparts.checks.fitting.order import Order, assembly_order
from cadparts.errors import DesignError
from cadparts.export.drawing.assembly.balloons import Label
from cadparts.export.drawing.assembly.circuits import circuit_tables, circuits_of, pointer_to
from cadparts.export.drawing.assembly.cuts import Cut, cuts_of, further_cuts
from cadparts.export.drawing.assembly.fits import fits_in
from cadparts.export.drawing.assembly.lists import (
    Line,
    fits_table,
    lines_of,
    parts_list,
    tightening,
)
from cadparts.export.drawing.assembly.packing import HEADING, MOST_BALLOONS, Block, packed
from cadparts.export.drawing.assembly.picture import Picture
from cadparts.export.drawing.assembly.section import Section, Slicer
from cadparts.export.drawing.assembly.spindles import Home, about_itself, spindles
from cadparts.export.drawing.layout import A3, Sheet
from cadparts.export.drawing.marks import Box, Figure, Text
from cadparts.export.drawing.sheets.title_block import Drawing, Heading
from cadparts.export.drawing.tables import numbered, wrapped
from cadparts.fabrication.fixings import is_fixing
from cadparts.fabrication.precision import works_in_inches
from cadparts.machine.assembling.stages import Stage
from cadparts.machine.body import Piece

_LETTERS = [each for each in ascii_uppercase if each not in "IOQ"]
# Of the picture's size: a smaller piece needs a section to be made out. A flat one gains less, and
# so does one that a joint's section cuts already.
_SPECK, _FLAT_SPECK = 0.075, 0.025
# In mm, tried in turn: the picture's longer side, and the height that a section may take.
_SIZES = (
    *product((290, 250, 220, 190, 165), (130,)),
    *product((220, 190, 165), (95,)),
    *product((220, 190, 165, 145, 125), (65,)),
    *product((190, 165, 145, 125), (42,)),
)
_TALLEST_PICTURE = 255.0
_SMALL_PLY = 130.0  # mm
_MOST_NAMED = 4
_TORQUES = "Torques are for dry threads and 75 % of the proof load, unless a note says otherwise."
_UNDECLARED = (
    "Fit these parts as the picture and the sections show. Put bushes and bearings in their "
    "housings before what runs in them. Start every bolt before tightening any."
)


def add_stage_sheets(drawing: Drawing) -> Drawing:
    model = drawing.pack.model
    order, home = assembly_order(model), Home(model)
    every, slicer = spindles(home), Slicer(home)
    for stage in order.stages:
        sheets = _StageSheets(drawing, order, stage, slicer)
        sheets.add_sections(cuts_of(home, stage, every))
        sheets.show_the_rest()
        sheets.lay_out()
    return drawing


def _top_middle(box: Box) -> complex:
    return complex((box.left + box.right) / 2, box.top)


@dataclass
class _Drawn:
    letter: str
    section: Section
    words: str
    tags: dict[str, list[complex]]

    def block(self, room: float) -> Block:
        return Block(self.section.size(self.section.scale(room), self.words), len(self.tags))

    def figure(self, room: float) -> Figure:
        return self.section.figure(self.section.scale(room), self.letter, self.words, self.tags)


class _StageSheets:
    def __init__(self, drawing: Drawing, order: Order, stage: Stage, slicer: Slicer) -> None:
        self.drawing, self.order, self.stage, self.slicer = drawing, order, stage, slicer
        self.home, self.inch = slicer.home, works_in_inches(drawing.pack.model.shop)
        self.numbers = {each: n for n, each in enumerate(order.stages, 1)}
        self.lines = lines_of(stage, self.numbers, self.inch)
        self.circuits = circuits_of(drawing.pack.notes, order.stages, stage)
        self.picture = Picture(self.home, stage) if stage.pieces else None
        self.sections: list[_Drawn] = []
        self.labels: list[Label] = []
        self.ballooned: set[str] = set()
        self.covered: set[Piece] = set()  # by a section, in one of its places
        self._letters = map("".join, chain(_LETTERS, product(_LETTERS, repeat=2)))

    def add_sections(self, cuts: Sequence[Cut]) -> None:
        for cut in cuts:
            section, tags = Section(self.slicer, self.stage, cut), {}
            for line in self.lines:
                own = [piece for piece in line.pieces if self._belongs(piece, line, section)]
                if points := [point for piece in own for point in section.points_on(piece)]:
                    tags[line.tag] = points
                    self._cover(line, section, own)
            self.sections.append(_Drawn(next(self._letters), section, self._caption(cut), tags))
            self.ballooned |= set(tags)

    def _belongs(self, piece: Piece, line: Line, section: Section) -> bool:
        """Whether to balloon it in a section. A bolt's large plies are named in its caption."""
        cut = section.cut
        if piece in cut.stack or piece is cut.line.members[0]:
            return True
        if piece not in section.faces or line.is_whole:
            return False
        if cut.line.kind == "bolt":
            return piece in cut.members and self.home.size(piece) < _SMALL_PLY
        whole = Box(*section.faces[piece].bounds)
        return piece in cut.members or section.window.holds(whole)

    def _cover(self, line: Line, section: Section, own: Sequence[Piece]) -> None:
        reach = max(section.cut.line.off(self.home.middle(piece)) for piece in own) + 1
        self.covered.update(own)
        for cut in section.cuts:
            self.covered.update(cut.stack, set(line.pieces).intersection(cut.members))
            self.covered.update(p for p in line.pieces if cut.holds(self.home.middle(p), reach))

    def _caption(self, cut: Cut) -> str:
        named = [piece for piece in cut.members if piece in self.stage.pieces]
        if cut.line.kind == "piece":
            named = sorted(dict.fromkeys([*named, *cut.stack]), key=lambda p: -self.home.size(p))
        first, *others = named
        names = list(dict.fromkeys(piece.part.name for piece in others))[:_MOST_NAMED]
        word = "through" if cut.line.kind in ("bolt", "pin") else "with"
        words = f"{first.part.name} {word} {', '.join(names)}" if names else first.part.name
        elsewhere = {piece.part.name for each in cut.alike for piece in each.members}
        if cut.line.kind == "bolt" and elsewhere - {piece.part.name for piece in cut.members}:
            words += " or the like"
        shanks = (piece.part for piece in cut.stack)
        torques = dict.fromkeys(filter(None, (tightening(each, self.inch) for each in shanks)))
        return ": ".join([words, *torques]) + "."

    def show_the_rest(self) -> None:
        """Each item is ballooned in the picture, unless it is too small there, or hidden."""
        if not (picture := self.picture):
            return
        across, wanted = abs(picture.box.size), []
        for line in self.lines:
            left = [piece for piece in line.pieces if piece not in self.covered]
            if not line.pieces or not (left or line.is_whole or self._is_large(line, 1.5 * across)):
                continue
            is_clear = line.is_whole or self._is_large(line, across)
            if is_clear and (points := picture.points_on(left or line.pieces)):
                self.labels.append(Label(line.tag, points))
                self.ballooned.add(line.tag)
            elif line.is_whole and line.tag not in self.ballooned:
                wanted.append(about_itself(self.home, max(line.pieces, key=self.home.size)))
            elif not line.is_whole:
                wanted += [about_itself(self.home, piece) for piece in left]
        self.add_sections(further_cuts(self.stage, wanted))
        for each in self.sections:
            self.labels.append(Label(each.letter, self._places(picture, each.section), False))

    def _is_large(self, line: Line, across: float) -> bool:
        piece = line.pieces[0]
        sizes = np.ptp(self.home.placed[piece].part.mesh.vertices, axis=0)
        is_ply = any(piece in cut.members[1:] for d in self.sections for cut in d.section.cuts)
        least = across * (_FLAT_SPECK if is_ply or sizes.min() < 0.2 * np.median(sizes) else _SPECK)
        return not is_fixing(self.home.model.item_of[piece]) and self.home.size(piece) > least

    def _places(self, picture: Picture, section: Section) -> list[complex]:
        """Where its arrow may point: at an end of the joint that can be seen, if there is one."""
        ends = np.array(
            [
                cut.line.point + cut.line.axis * end
                for cut in section.cuts
                for end in (cut.low, cut.high)
            ]
        )
        seen = ends[picture.sees(ends + 2 * picture.axes[2])]
        nearest = ends[[(ends @ picture.axes[2]).argmax()]]
        return [picture.front.flat(end) for end in (seen if len(seen) else nearest)]

    def _notes(self) -> Iterator[str]:
        stage, machine = self.stage, self.home.model.machine
        if self.numbers[stage] == 1:
            declared = {each.words for each in machine.steps}
            loose = [words for words in machine.assembly_order if words not in declared]
            yield from (f"The whole machine: {words}" for words in loose)
        yield from filter(None, stage.words if stage.declared else [_UNDECLARED, *stage.words])
        if self.circuits:
            yield pointer_to(self.circuits)
        if stage.onto:
            yield f"Thin lines show some of what stands after step {self.numbers[stage.onto]}."
        elif stage.bench:
            later = next(n for each, n in self.numbers.items() if stage in each.joined)
            yield f"This is done apart from the machine. Set it aside for step {later}."
        if any(line.tightening for line in self.lines):
            yield _TORQUES
        if pieces := self.order.too_late.get(stage):
            self.drawing.omitted.append(
                f"step {self.numbers[stage]} comes too late for {self._named(pieces)}"
            )
            yield f"Earlier steps shut out {self._named(pieces)}. Fit these sooner."
        if pieces := self.order.unproved.get(stage):
            yield f"The build has not proved the way in for {self._named(pieces)}."

    def _named(self, pieces: Sequence[Piece]) -> str:
        items = self.home.model.item_of
        names = (p.weldment.name if p.weldment else items[p].label for p in pieces)
        return ", ".join(list(dict.fromkeys(names))[:_MOST_NAMED])

    def lay_out(self) -> None:
        number = self.numbers[self.stage]
        self.drawing.omitted += [
            f"step {number} has no balloon for {line.number} {line.name}"
            for line in self.lines
            if line.pieces and line.tag not in self.ballooned
        ]
        title = wrapped(f"Step {number}: {self.stage.title}", 210, 3.5)[0]
        heading = Heading(title, "Assembly drawing")
        corner = self.drawing.corner(heading)
        fits = ((d.letter, fit) for d in self.sections for fit in fits_in(d.section, self.stage))
        first = [*numbered("What to do", self._notes()), *parts_list(self.lines)]
        first += fits_table(fits, self.lines)
        blocks = [Block(each.box.size, is_table=True) for each in first]
        views = self._views(blocks, corner)
        figures = [*first, *(each for each, _ in views)]
        blocks += [block for _, block in views]
        last = [each for circuit in self.circuits for each in circuit_tables(circuit)]
        figures += last
        blocks += [Block(each.box.size, is_table=True) for each in last]
        for index, places in enumerate(packed(blocks, corner)):
            group = [
                (figures[i], _top_middle(box) - _top_middle(figures[i].box))
                for i, box in places.items()
            ]
            self.drawing.add_sheet(Sheet(A3, 1, [self._banner(index), *group], False), heading)

    def _banner(self, index: int) -> tuple[Figure, complex]:
        words = f"STEP {self.numbers[self.stage]} OF {len(self.numbers)}: {self.stage.title}"
        listed = len(self.drawing.sheets) + 1 - index
        words = wrapped(words, 250, 5)[0] + (f" (its list is on sheet {listed})" if index else "")
        banner = Figure()
        banner.add(Text(words, 0j, "NOTES", 5))
        return banner, complex(A3.frame.left + 4, A3.frame.top - HEADING)

    def _views(self, tables: Sequence[Block], corner: complex) -> list[tuple[Figure, Block]]:
        """With the room that each takes. They are as large as costs no further sheet.

        The picture is repeated if it has too many balloons for one.
        """
        if not (picture := self.picture):
            return []
        items = [each for each in self.labels if each.is_item]
        shares = [items[n : n + MOST_BALLOONS] for n in range(0, len(items) or 1, MOST_BALLOONS)]
        size = picture.box.size
        tallest = min(1, (_TALLEST_PICTURE - picture.size(0).imag) / size.imag)

        def blocks(scale: float, room: float) -> list[Block]:
            pictures = (Block(picture.size(scale), len(share)) for share in shares)
            return [*pictures, *(each.block(room) for each in self.sections)]

        def cost(trial: tuple[float, float]) -> tuple[bool, float]:
            try:
                pages = packed([*tables, *blocks(*trial)], corner)
            except DesignError:
                return True, math.inf
            return len(tables) not in pages[0], len(pages)

        trials = ((min(tallest, side / max(size.real, size.imag)), room) for side, room in _SIZES)
        scale, room = min(dict.fromkeys(trials), key=cost)
        letters = [each for each in self.labels if not each.is_item]
        shown = [[*shares[0], *letters], *shares[1:]]
        figures = [picture.figure(scale, labels) for labels in shown]
        figures += [each.figure(room) for each in self.sections]
        return [
            (each, block._replace(size=Box.around([0, each.box.size, block.size]).size))
            for each, block in zip(figures, blocks(scale, room), strict=True)
        ]
