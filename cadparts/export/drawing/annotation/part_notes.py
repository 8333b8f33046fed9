"""What a part's sheet says in words: how it is made, to what tolerance, and where it goes."""

from collections.abc import Iterator

from cadparts.export.drawing.marks import mm
from cadparts.export.pack import Pack
from cadparts.machine.numbering import Item
from cadparts.parts.kinds.bent import Bent
from cadparts.parts.kinds.operations import needs_a_mill
from cadparts.parts.kinds.part import Bought, Made, Part
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.profiles import Milled, Profile
from cadparts.parts.kinds.raw_stock import outgrows_its_bar
from cadparts.parts.kinds.turned import Turned

_CUT_TOLERANCE = {"laser": 0.5, "plasma": 1.5}
_MACHINED = "Machined sizes: ISO 2768-m"


def notes(pack: Pack, item: Item, part: Part, in_figures: bool) -> Iterator[str]:
    """`in_figures` is whether the dimensions give the whole outline."""
    yield from part.notes
    if isinstance(part, Made):
        yield from (f"{each}." for each in (part.stock_note, part.heat_treatment) if each)
    if isinstance(part, Bought):
        yield f"Order as: {part.order}."
        yield "The views show its envelope as fitted. Where they differ, the data govern."
        return
    if outgrows_its_bar(part):
        yield "It does not lie within its stock: forge or bend that to shape first."
    yield from _process(pack, item, part)
    if not pack.model.shop.mill and needs_a_mill(part):
        yield "It needs a mill, which the shop lacks: have that work done outside."
    if not in_figures:
        yield "Take the edges that have no figures from the part's cut file or STEP file."
    yield "Remove burrs and sharp edges."
    weldments = {piece.weldment for piece in item.pieces}
    used_in = [w for w in pack.model.weldments if weldments.intersection(w.weldments)]
    if used_in:
        yield f"Welded into {', '.join(each.label for each in used_in)}."
    welds = (weld for each in used_in for weld in each.weldments[0].welds)
    if any(weld.kind == "bevel" and weld.first in item.pieces for weld in welds):
        yield "Bevel its edges for welding as the weldment's drawing says."


def _process(pack: Pack, item: Item, part: Part) -> Iterator[str]:
    worked = bool(part.pockets) or any(not hole.cut for hole in part.holes)
    if isinstance(part, Plate):
        process, name = pack.model.shop.process, pack.files(item).get("dxf")
        source = f" from {name}" if name else ""
        yield f"{process.title()} cut{source}. Cut sizes ±{_CUT_TOLERANCE[process]:g}."
        if process == "plasma" and any(hole.cut for hole in part.holes):
            yield "Plasma leaves holes tapered: open them out until what goes in them fits."
        if worked:
            work = "Drill, tap, bore or mill" if part.pockets else "Drill, tap or bore"
            yield f"{work} after cutting. {_MACHINED}."
        if isinstance(part, Bent):
            yield "Each bend line is the middle of its bend. Formed sizes ±1, angles ±1°."
    elif isinstance(part, Profile):
        yield "Saw both ends square. Length ±1; the section is as rolled."
        if worked:
            yield f"{_MACHINED}."
    elif isinstance(part, Milled):
        yield f"Make from {part.stock}, {mm(part.bar_length)} long. {_MACHINED}."
    else:
        yield f"{'Turn. ' if isinstance(part, Turned) else ''}{_MACHINED}, Ra 6.3 unless stated."
