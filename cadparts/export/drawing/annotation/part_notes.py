"""What a part's sheet says in words: how it is made, to what tolerance, and where it goes."""

from collections.abc import Iterator

from cadparts.export.drawing.annotation.part.allowances import weldments_of
from cadparts.export.pack import Pack
from cadparts.fabrication.gauging.bores import CUT_TOLERANCE
from cadparts.fabrication.gauging.overall import SAWING, fitted_length
from cadparts.fabrication.limits import FORGING, Inspection
from cadparts.fabrication.orders import supplied
from cadparts.fabrication.routes import route_of
from cadparts.machine.numbering import Item
from cadparts.parts.kinds.bent import Bent
from cadparts.parts.kinds.operations import needs_a_mill
from cadparts.parts.kinds.part import Bought, Made, Part
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.profiles import Profile
from cadparts.parts.kinds.raw_stock import outgrows_its_bar, raw_thickness

_MACHINED = "Machined sizes: ISO 2768-m"


def operations(pack: Pack, item: Item) -> Iterator[str]:
    """Its route, and then where it goes."""
    for step in route_of(pack.model, item):
        yield step.words.rstrip(".") + (" (outside)." if step.outside else ".")
    if used_in := weldments_of(pack.model, item):
        later = ", and finish it there" if getattr(item.part, "after_welding", None) else ""
        yield f"Weld into {', '.join(each.label for each in used_in)}{later}."


def notes(pack: Pack, item: Item, part: Part, in_figures: bool) -> Iterator[str]:
    """`in_figures` is whether the dimensions give the whole outline."""
    if getattr(item.part, "after_welding", None):
        yield "Drawn ROUGH, as the welder gets it. Do not machine it to the sizes in brackets."
    yield from part.notes
    if isinstance(part, Bought):
        yield f"Order as: {part.order}."
        yield "The views show its envelope as fitted. Where they differ, the data govern."
        return
    if isinstance(part, Made):
        stock = supplied(part.material, raw_thickness(part), [part])
        treated = f". {part.grade.heat_treatment}" if part.grade.heat_treatment else ""
        yield f"Stock: {part.material}. {stock.condition.rstrip('.')}{treated}."
    if outgrows_its_bar(part):
        yield "It does not lie within its stock: forge or bend that to shape first."
    yield from _process(pack, item, part)
    if not pack.model.shop.mill and needs_a_mill(part):
        yield "It needs a mill, which the shop lacks: have that work done outside."
    if not in_figures:
        yield "Take the edges that have no figures from the part's cut file or STEP file."
    yield "Remove burrs and sharp edges."


def gauging_notes(inspection: Inspection, is_inch: bool) -> Iterator[str]:
    names = [each.name for each in inspection.limits if each.kind == "distance"]
    if names:
        yield "A size with its own limits governs over the running dimensions."
    if "throat" in names:
        yield "File or grind the throat to its limits after cutting."
    if inspection.datums:
        yield "Frames and datums: ISO 1101 and 5459."
    if is_inch:
        yield "Millimetres govern; inches are beside them."


def _process(pack: Pack, item: Item, part: Part) -> Iterator[str]:
    worked = bool(part.pockets) or any(not hole.cut for hole in part.holes)
    if isinstance(part, Plate):
        process, name = pack.model.shop.process, pack.files(item).get("dxf")
        source = f" from {name}" if name else ""
        yield f"{process.title()} cut{source}. Cut sizes ±{CUT_TOLERANCE[process]:g}."
        if process == "plasma" and any(hole.cut for hole in part.holes):
            yield "Plasma leaves holes tapered: open them out until what goes in them fits."
        elif any(hole.cut and not hole.loose for hole in part.holes):
            yield "No cut hole may be under its size: ream out any that is."
        if worked:
            yield f"{_MACHINED}."
        if isinstance(part, Bent):
            yield "Each bend line is the middle of its bend. Formed sizes ±1, angles ±1°."
    elif isinstance(part, Profile):
        length = f"±{SAWING:g}"
        if close := fitted_length(pack.model, item):
            length = f"{close.low:g} to {close.high:g}, since it sets {close.sets}"
            length += ": saw it long, and file it"
        yield f"Ends square. Length {length}; the section is as it comes."
        if worked:
            yield f"{_MACHINED}."
    elif "forge" in getattr(part, "operations_after", ()):
        yield f"Forged sizes ±{FORGING:g}." + f" {_MACHINED}." * worked
    else:
        yield f"{_MACHINED}, Ra 6.3 unless stated."
