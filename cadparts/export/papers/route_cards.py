"""`routes.pdf`: a card for each made part and weldment, with its steps and its limits to tick."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from cadparts.export.pack import Pack
from cadparts.export.papers.inspections import Inspection, of_part, of_weldment
from cadparts.export.papers.paper import Column, batch_of, card, fields, listing, title, write_paper
from cadparts.export.report.document import Block, bullets, paragraph, subheading
from cadparts.fabrication.parts_list import Assembly, assemblies, loose_parts
from cadparts.fabrication.routes import Route, Step
from cadparts.machine.numbering import Item
from cadparts.parts.kinds.part import Made

_STEPS = (
    Column("Op", width=8, right=True),
    Column("Operation", width=19),
    Column("What to do", 1),
    Column("Set-up\n[min]", width=13, right=True),
    Column("Each\n[min]", width=12, right=True),
    Column("By, date", width=26),
)
_INSPECTIONS = (
    Column("Inspect", 3),
    Column("Must be", 2),
    Column("Found", width=27),
    Column("OK", width=11, tick=True),
)


def write(pack: Pack, folder: Path) -> None:
    blocks = [*_front(pack), *(_card(pack, route) for route in pack.routes)]
    write_paper(pack, folder / "routes.pdf", "route and inspection cards", blocks)


def _front(pack: Pack) -> Iterator[Block]:
    minutes = defaultdict[str, float](float)
    for step in (step for route in pack.routes for step in route.steps if step.minutes):
        minutes[step.operation + " (outside)" * step.outside] += step.minutes
    yield title("Route and inspection cards")
    yield paragraph(
        f"For {batch_of(pack)}. Each weldment's card follows those of its parts, and the loose "
        "parts "
        "come last. Keep a card with its parts. Sizes are in mm, and the drawing governs. Inspect "
        "the first piece fully before making the rest. Times are estimates for manual machines."
    )
    rows = [
        (name, f"{each / 60:.1f}")
        for name, each in sorted(minutes.items(), key=lambda each: -each[1])
    ]
    rows.append(("Total, without paint and final assembly", f"{sum(minutes.values()) / 60:.1f}"))
    yield listing((Column("Work", width=70), Column("Hours", right=True)), rows)


def _card(pack: Pack, route: Route) -> Block:
    subject = route.subject
    heading = subheading(f"{route.number} {route.name}")
    issued = ("Make", f"{route.count} off"), ("Revision", pack.revision_of(route.number))
    if isinstance(subject, Assembly):
        jigs = ", ".join(jig.number for jig in pack.jigs if route.number in jig.serves)
        facts = fields(
            4, *issued, ("Mass of one", f"{subject.mass:.1f} kg"), ("Jigs", jigs or "None")
        )
        gathered = ", ".join(
            f"{n * route.count} × {item.number}" for item, n in subject.parts.items()
        )
        before = [paragraph(f"Gather: {gathered}.")]
        notes, inspections = subject.welded.weldments[0].notes, of_weldment(pack, subject)
    else:
        part = subject.part
        assert isinstance(part, Made)
        stock = "From", f"{part.stock}, {part.material}"
        facts, before = fields(4, *issued, stock, ("Goes to", _goes_to(pack, subject))), []
        notes, inspections = part.notes, of_part(pack, subject, part)
    steps = listing(_STEPS, (_row(place, step) for place, step in enumerate(route.steps, 1)))
    after = [bullets(notes)] if notes else []
    return card([heading, facts, *before, steps, *after, _inspections(list(inspections))])


def _row(place: int, step: Step) -> list[str]:
    words = f"OUTSIDE. {step.words}" if step.outside else step.words
    times = [f"{step.set_up:g}" * bool(step.set_up), f"{step.each:.1f}"] if step.minutes else []
    return [str(10 * place), step.operation, words, *times]


def _goes_to(pack: Pack, item: Item) -> str:
    users = [each.welded.number for each in assemblies(pack.model) if item in each.parts]
    return ", ".join([*users, *["final assembly"] * (item in loose_parts(pack.model))])


def _inspections(inspections: list[Inspection]) -> Block:
    return listing(_INSPECTIONS, inspections)
