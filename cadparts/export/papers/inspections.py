"""What an inspector ticks on a card: the same limits that the drawing gives."""

from collections.abc import Iterator
from typing import NamedTuple

from cadparts.export.pack import Pack
from cadparts.fabrication.limits import limits_of
from cadparts.fabrication.parts_list import Assembly
from cadparts.fabrication.precision import precision_of, works_in_inches
from cadparts.fabrication.weldment_limits import weldment_limits
from cadparts.fabrication.welds import alike_welds, size_mark, weld_length
from cadparts.fabrication.work import listed
from cadparts.machine.numbering import Item
from cadparts.parts.kinds.after_welding import before_welding
from cadparts.parts.kinds.bent import Bent
from cadparts.parts.kinds.part import Made
from cadparts.parts.kinds.turned import Turned
from cadparts.units.quantities import INCH


class Inspection(NamedTuple):
    what: str
    must_be: str


_NOTES = Inspection("Each note on this card", "Done, with any test that it asks for")


def _range(low: float | None, high: float, inch: bool) -> str:
    def written(unit: float, decimals: int) -> str:
        ends = [f"{end / unit:.{decimals}f}" for end in (low, high) if end is not None]
        while all(end.endswith("0") and "." in end for end in ends):
            ends = [end[:-1].removesuffix(".") for end in ends]
        return " to ".join(ends)

    words = "Within " * (low is None) + written(1, 3)
    return f'{words} ({written(INCH, 4 if high - (low or 0) < 0.5 else 3)}")' if inch else words


def of_part(pack: Pack, item: Item, finished: Made) -> Iterator[Inspection]:
    part, shop = before_welding(finished), pack.model.shop
    yield Inspection(
        "Stock, by its mark or certificate",
        ". ".join(filter(None, (f"{part.stock}, {part.material}", part.stock_note))),
    )
    for limit in limits_of(pack.model, item):
        yield Inspection(limit.what, _range(limit.low, limit.high, precision_of(part, shop).inch))
    if isinstance(part, Bent):
        angles = listed(f"{round(abs(bend.angle), 1):g}°" for bend in part.bends)
        yield Inspection("Bends, through an angle of", f"{angles}, ±1°")
    if plain := [hole for hole in part.holes if not (hole.fit or hole.thread)]:
        yield Inspection("Holes", listed(f"Ø{round(hole.diameter, 2):g}" for hole in plain))
    steps = (*part.segments, *part.bores) if isinstance(part, Turned) else ()
    if threads := [s.thread for s in steps if s.thread] + [
        h.thread for h in part.holes if h.thread
    ]:
        yield Inspection(f"Threads: {listed(threads)}", "Take their gauges, or their mates by hand")
    if part.heat_treatment:
        yield Inspection("The heat treater's record", part.heat_treatment)
    if finished.notes:
        yield _NOTES
    if finished.data:
        yield Inspection("Each figure in the drawing's table", "As given there")
    yield Inspection("Every other size; no burr, crack or notch", "As drawn")


def of_weldment(pack: Pack, assembly: Assembly) -> Iterator[Inspection]:
    weldment, runs = assembly.welded.weldments[0], pack.weld_runs
    yield Inspection("Tacked: every piece in its place, and square", "As drawn, to ISO 13920-BF")
    for count, welds in enumerate(alike_welds(pack.model, weldment), 1):
        first, lengths = welds[0], sum(weld_length(weld, runs) for weld in welds)
        names = (pack.model.item_of[piece].number for piece in (first.first, first.second))
        size = size_mark(first) + " mm" * (not size_mark(first).endswith('"'))
        places = f"{len(welds)} places, " * (len(welds) > 1)
        yield Inspection(
            f"W{count}: {first.kind}, {' to '.join(names)}",
            f"At least {size}; {places}{lengths:.0f} mm long in all",
        )
    yield Inspection("Every weld, by eye", "No crack, pore, undercut or open crater")
    if weldment.stress_relieved:
        yield Inspection("The heat treater's record", "Stress-relieved before machining")
    for count, limit in enumerate(weldment_limits(pack.model, weldment), 1):
        places = f", in {len(limit.places)} places" * (len(limit.places) > 1)
        when = "Cold, as welded" if limit.stage == "welding" else "Machined"
        must_be = _range(limit.low, limit.high, works_in_inches(pack.model.shop))
        yield Inspection(f"L{count}. {when}: {limit.what}{places}", must_be)
    if weldment.notes:
        yield _NOTES
