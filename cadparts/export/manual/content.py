"""What the owner's manual says, in order."""

from collections.abc import Iterator
from pathlib import Path

from cadparts.export import wording
from cadparts.export.manual import upkeep
from cadparts.export.manual.book import Book, sheet, steps, warning
from cadparts.export.manual.load_chart import load_charts
from cadparts.export.manual.proof_sheet import proof_sheet
from cadparts.export.pack import Pack
from cadparts.export.picture import THREE_QUARTER, png
from cadparts.export.report import wiring
from cadparts.export.report.circuit import drawn
from cadparts.export.report.document import (
    Block,
    bullets,
    heading,
    paragraph,
    pdf,
    subheading,
    table,
    titled,
)
from cadparts.export.wording import DIAGRAMS
from cadparts.machine.rating_plate import RatingPlate
from cadparts.sizing.manual import Manual
from cadparts.sizing.notes import Circuit
from cadparts.sizing.wiring import Wiring
from cadparts.units.quantities import in_a_row

_NOTICE = (
    "Read this before you fit or use the machine, and keep it with the machine. It is written from "
    "the design, and holds only for one that is built to these drawings. No certification or "
    "conformity with any standard is claimed. A competent engineer must review the calculation "
    "report, and the finished machine must be tested, before it is used."
)
_RECORDS = 8  # blank lines


def write(pack: Pack, folder: Path) -> None:
    stated = pack.sizes.design.manual()
    if not isinstance(stated, Manual):
        raise TypeError("manual() must return a design.Manual")
    book = Book(pack, stated)
    chapters = (
        _cover,
        _gaps,
        _safety,
        _limits,
        _plate,
        _working,
        _settings,
        upkeep.lubrication,
        upkeep.inspection,
        upkeep.torques,
        upkeep.spares,
        _log,
        proof_sheet,
    )
    blocks = [block for chapter in chapters for block in chapter(book)]
    revision = f"Revision {pack.sizes.spec.revision} · {pack.date.isoformat()}"
    footer = f"Owner's manual {pack.number} · {revision}"
    (folder / "manual.pdf").write_bytes(pdf(pack.title, footer, pack.checks, blocks, book.pictures))


def _cover(book: Book) -> Iterator[Block]:
    pack = book.pack
    book.pictures["machine.png"] = png(book.scene.picture(THREE_QUARTER, 760))
    yield {
        "kind": "front",
        "subtitle": f"Owner's manual {pack.number}",
        "lines": [line for line in (pack.notes.duty, book.stated.purpose) if line],
        "picture": "machine.png",
        "notice": _NOTICE,
    }


def _gaps(book: Book) -> Iterator[Block]:
    pack, stated = book.pack, book.stated
    if not pack.passed:
        yield warning(
            f"{wording.NOT_FOR_MANUFACTURE}. {wording.tally(pack.checks)} Do not build or use it: "
            "no rating in this manual holds."
        )
    topics = {
        "its hazards": pack.notes.hazards,
        "its limits": stated.limits,
        "how to fit it": stated.fitting,
        "how to use it": stated.use,
        "when to lubricate it": stated.lubrication,
        "what to inspect": stated.inspection,
    }
    lines = []
    if unstated := [topic for topic, given in topics.items() if not given]:
        lines.append(f"The design does not state {in_a_row(unstated)}.")
    if not book.plates:
        lines.append("The model has no rating plate.")
    if lines or stated.load_charts or pack.model.machine.proof:
        lifting = {"load chart": stated.load_charts, "proof test": pack.model.machine.proof}
        lines += [
            f"It has no {name}, which it needs if it lifts."
            for name, given in lifting.items()
            if not given
        ]
    if not pack.structure:
        lines.append("Its structure is unchecked, so no pin or weld has a limit here.")
    tasks = (*stated.lubrication, *stated.inspection)
    roles = dict.fromkeys((*stated.spares, *(role for task in tasks for role in task.parts)))
    if lost := [role for role in roles if not book.named([role])]:
        lines.append(f"It names {in_a_row(lost)}, but no part has such a role.")
    if lines:
        yield heading("What this manual lacks")
        yield paragraph("Have the designer or the maker supply these before it goes to work.")
        yield bullets(lines)


def _safety(book: Book) -> Iterator[Block]:
    notes = book.pack.notes
    if notes.cautions or notes.hazards:
        yield heading("Safety")
    if notes.cautions:
        yield bullets(notes.cautions)
    yield from titled(
        "Hazards",
        paragraph("This is the designer's list. Think also of your own work, ground and helpers."),
        sheet(
            (("What can happen", 2), ("What prevents it, and what you must do", 4)),
            [(each.what, each.answer) for each in notes.hazards],
        ),
    )


def _limits(book: Book) -> Iterator[Block]:
    pack = book.pack
    mass = book.say(round(pack.model.mass, 0 if pack.model.mass >= 20 else 1), "kg")
    yield heading("Limits")
    yield sheet((("", 2), ("", 4)), {"Own mass": mass, **book.stated.limits}.items())
    yield from titled("Not checked, or not allowed for", bullets(pack.notes.not_checked))
    if book.stated.load_charts and pack.passed:
        yield heading("Load chart", new_page=True)
        yield from load_charts(book)


def _plate(book: Book) -> Iterator[Block]:
    if book.plates:
        yield heading("Rating plate")
    for item in book.plates:
        assert isinstance(item.part, RatingPlate)
        yield paragraph(
            f"It is part {item.number}, at P in the picture under Lubrication. Copy its serial "
            "number and year here. Renew it if it cannot be read."
        )
        yield {"kind": "plate", "lines": list(item.part.data.items())}


def _working(book: Book) -> Iterator[Block]:
    stated = book.stated
    for title, lines in (("Fitting", stated.fitting), ("Use", stated.use)):
        if lines:
            yield heading(title)
            yield steps(lines)
    yield from titled("Parking and storing", steps(stated.parking))
    columns = ("If", 2), ("Then", 4)
    yield from titled("When something is wrong", sheet(columns, stated.faults.items()))


def _settings(book: Book) -> Iterator[Block]:
    blocks: list[Block] = []
    for each in book.stated.tables:
        blocks += [subheading(each.title), table(each.header, each.rows), paragraph(each.caption)]
    for figure in book.pack.notes.figures:
        if isinstance(figure, Circuit):
            blocks += drawn(figure)
        elif isinstance(figure, Wiring):
            blocks.append(wiring.drawn(figure))
    if blocks:
        yield heading(DIAGRAMS)
        yield from blocks


def _log(book: Book) -> Iterator[Block]:
    columns = ("Date", 1), ("Measured, found or renewed", 5), ("By", 1.5)
    yield heading("Record of inspections and repairs")
    yield sheet(columns, [("", "", "")] * _RECORDS, to_fill=True)
