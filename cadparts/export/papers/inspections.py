"""What an inspector ticks on a card: the same limits that the drawing gives."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from cadparts.export.pack import Pack
from cadparts.fabrication.parts_list import Assembly
from cadparts.fabrication.precision import precision_of
from cadparts.fabrication.welds import alike_welds, size_mark, weld_length
from cadparts.fabrication.work import CUT_WITHIN, listed
from cadparts.machine.numbering import Item
from cadparts.parts.kinds.after_welding import before_welding
from cadparts.parts.kinds.bent import Bent
from cadparts.parts.kinds.bent_tubes import BentTube
from cadparts.parts.kinds.part import Made
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.profiles import Profile
from cadparts.parts.kinds.raw_stock import raw_size
from cadparts.parts.kinds.turned import Turned

_SAWN_WITHIN = 1.0
_MEDIUM = {6: 0.1, 30: 0.2, 120: 0.3, 400: 0.5, 1000: 0.8, 2000: 1.2}  # ISO 2768-m, up to each size


class Inspection(NamedTuple):
    what: str
    must_be: str


def of_part(pack: Pack, item: Item, finished: Made) -> Iterator[Inspection]:
    part, shop = before_welding(finished), pack.model.shop
    size = precision_of(part, shop).figure
    yield Inspection("Stock, by its mark or certificate", f"{part.stock}, {part.material}")
    if isinstance(part, Plate):
        sides = " × ".join(map(size, raw_size(part)))
        yield Inspection(
            "Blank: least rectangle round it", f"{sides}, ±{CUT_WITHIN[shop.process]:g}"
        )
    elif isinstance(part, Profile):
        what = (
            "Length, before bending" if isinstance(part, BentTube) else "Length, with square ends"
        )
        yield Inspection(what, f"{size(part.length)} ±{_SAWN_WITHIN:g}")
    elif isinstance(part, Turned):
        within = next((each for most, each in _MEDIUM.items() if part.length <= most), 2.0)
        yield Inspection("Length", f"{size(part.length)} ±{within:g}")
    if isinstance(part, Bent):
        angles = listed(f"{round(abs(bend.angle), 1):g}°" for bend in part.bends)
        yield Inspection("Bends, through an angle of", f"{angles}, ±1°")
    if plain := [hole for hole in part.holes if not (hole.fit or hole.thread)]:
        yield Inspection("Holes", listed(f"Ø{round(hole.diameter, 2):g}" for hole in plain))
    steps = (*part.segments, *part.bores) if isinstance(part, Turned) else ()
    for thread, count in Counter(
        each.thread for each in (*steps, *part.holes) if each.thread
    ).items():
        yield Inspection(
            f"Thread {listed([thread] * count)}", "Takes its gauge, or its mate by hand"
        )
    if part.heat_treatment:
        yield Inspection("The heat treater's record", part.heat_treatment)
    yield Inspection("Every other size; no burr, crack or notch", "As drawn")


def of_weldment(pack: Pack, assembly: Assembly) -> Iterator[Inspection]:
    weldment, runs = assembly.welded.weldments[0], pack.weld_runs
    yield Inspection("Tacked: every piece in its place, and square", "As drawn, to ISO 13920-BF")
    for count, welds in enumerate(alike_welds(pack.model, weldment), 1):
        first, lengths = welds[0], sum(weld_length(weld, runs) for weld in welds)
        names = (pack.model.item_of[piece].number for piece in (first.first, first.second))
        places = f"{len(welds)} places, " * (len(welds) > 1)
        yield Inspection(
            f"W{count}: {first.kind}, {' to '.join(names)}",
            f"At least {size_mark(first)}; {places}{lengths:.0f} long in all",
        )
    yield Inspection("Every weld, by eye", "No crack, pore, undercut or open crater")
    if weldment.stress_relieved:
        yield Inspection("The heat treater's record", "Stress-relieved before machining")
