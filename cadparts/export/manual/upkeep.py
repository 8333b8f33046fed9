"""Lubrication, inspection, torques and spares: as stated, and as the model shows them."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from cadparts.export.manual.book import Book, sheet
from cadparts.export.manual.pictures import KEY, mark_on
from cadparts.export.picture import png
from cadparts.export.report.document import Block, heading, paragraph, titled
from cadparts.fabrication.fixings import torque
from cadparts.machine.body import Piece
from cadparts.machine.numbering import Item, WeldedItem
from cadparts.parts.kinds.part import Bought, Made, Supply
from cadparts.sizing.manual import Task
from cadparts.structure.result import JudgedConnection

_WEARING = frozenset(
    [
        "ball bearing",
        "belt",
        "combined bearing",
        "coil spring",
        "damper",
        "extension spring",
        "flange bearing",
        "fork",
        "friction lining",
        "gasket",
        "hose",
        "leaf chain",
        "nipple",
        "plain bearing",
        "roller chain",
        "rubber",
        "seal",
        "sheave",
        "spring",
        "sprocket",
        "taper bearing",
    ]
)
_LININGS = ("bronze", "plastic")
_PIN_WEAR = 0.03  # of its diameter, at the most
_BUSH_PLAY = 0.01  # of its bore
_LEAST_PLAY = 0.4  # mm
_MOST_WELDS = 5
_INTERVALS = (
    "Intervals are this design's own advice, for occasional farm work. Shorten them in daily work, "
    "in dust or in fertiliser. Where the maker of a bought part says otherwise, follow the maker."
)


def _category(item: Item) -> str:
    return item.part.category if isinstance(item.part, Bought | Supply) else ""


def _numbers(items: Iterable[Item | WeldedItem]) -> str:
    return ", ".join(dict.fromkeys(item.number for item in items))


def _what(book: Book, task: Task) -> str:
    return f"{task.what}\n{_numbers(book.named(task.parts))}".strip()


def _lubricated(book: Book) -> list[tuple[Task, list[Piece]]]:
    """Each stated task with its pieces; then the nipples that none of them names."""
    model = book.pack.model
    found = [(task, book.pieces(task.parts)) for task in book.stated.lubrication]
    named, others = {piece for _, pieces in found for piece in pieces}, dict[str, list[Piece]]()
    for item in (item for item in model.items if _category(item) == "nipple"):
        for piece in (piece for piece in item.pieces if piece not in named):
            what = f"Nipple in {model.item_of[piece.of].label}" if piece.of else item.label
            others.setdefault(what, []).append(piece)
    unstated = Task("", "Not stated", "Grease, until clean grease comes out.")
    return [*found, *((replace(unstated, what=what), each) for what, each in others.items())]


def lubrication(book: Book) -> Iterator[Block]:
    pack, tasks = book.pack, _lubricated(book)
    yield heading("Lubrication")
    if not tasks:
        yield paragraph("The model has no grease nipple, and the design names nothing to oil.")
    rows = [
        (str(n), _what(book, task), str(len(pieces) or ""), task.every, task.how)
        for n, (task, pieces) in enumerate(tasks, 1)
    ]
    columns = ("No.", 0.5), ("What", 2.6), ("Places", 0.8), ("Every", 1.5), ("How", 6)
    if rows:
        yield paragraph(f"Stop the engine, and lower or prop what could move. {_INTERVALS}")
        yield sheet(columns, rows)
    labels = {piece: str(n) for n, (_, pieces) in enumerate(tasks, 1) for piece in pieces}
    labels |= {piece: "P" for item in book.plates for piece in item.pieces}
    if marks := [mark_on(labels[p.piece], p) for p in pack.placed if p.piece in labels]:
        views, shown = [], book.scene.pointed_out(marks)
        for n, (caption, image) in enumerate(shown):
            book.pictures[f"places-{n}.png"] = png(image)
            views.append((caption, f"places-{n}.png"))
        key = "P is the rating plate. " * bool(book.plates) + KEY
        across = len(views) if all(image.width < 1.3 * image.height for _, image in shown) else 1
        yield {"kind": "views", "views": views, "across": across, "key": key}
    oils = [item for item in pack.model.items if _category(item) in ("oil", "grease")]
    yield from titled("Oil and grease to fill it", _to_order(oils))


def inspection(book: Book) -> Iterator[Block]:
    yield heading("Inspection and wear limits")
    yield paragraph(
        "Stop work at any crack, bend, leak or loose bolt, and when a limit is reached. Never "
        "weld, heat or straighten a loaded part without an engineer's word."
    )
    rows = [
        (_what(book, task), task.every, task.how, task.limit, task.source)
        for task in book.stated.inspection
    ]
    columns = ("What", 2), ("Every", 1.1), ("How", 3.6), ("Mend or renew at", 3.4), ("Source", 2)
    if rows:
        yield sheet(columns, rows)
    joints = book.pack.structure.connections if book.pack.structure else ()
    yield from _pins(book, [each for each in joints if each.kind == "pin"])
    yield from _bushes(book, [each for each in joints if each.kind == "bearing"])
    yield from _welds(book, [each for each in joints if each.weld])


def _pin_items(book: Book, joints: Iterable[JudgedConnection]) -> dict[Item, tuple[float, float]]:
    """The diameter of each, and the most that any pin of that number is used."""
    model, found = book.pack.model, dict[Item, tuple[float, float]]()
    by_role = {role: piece for piece, role in model.numbering.roles.pieces.items()}
    for each in joints:
        if each.kind == "pin" and each.id in by_role and each.size and each.utilisation:
            item = model.item_of[by_role[each.id]]
            found[item] = max(found.get(item, (0, 0)), (each.size, each.utilisation))
    return found


def least_diameter(diameter: float, utilisation: float) -> float:
    """To which a pin may wear, in tenths of a mm. No stress in it grows faster than 1/d³."""
    return math.ceil(10 * diameter * max(utilisation ** (1 / 3), 1 - _PIN_WEAR) - 1e-6) / 10


def _pins(book: Book, joints: Iterable[JudgedConnection]) -> list[Block]:
    rows = []
    for item, (size, use) in _pin_items(book, joints).items():
        least = least_diameter(size, use)
        limit = book.say(least, "mm") if least < size else "Any wear that can be measured"
        rows.append((item.label, str(item.quantity), book.say(size, "mm"), limit))
    return titled(
        "Pins",
        paragraph(
            "Each year, with the load off it, measure each where it is most worn. The limit is "
            f"where it would fail its strength check, or {_PIN_WEAR:.0%} of wear if that is less."
        ),
        sheet((("Pin", 4), ("Fitted", 1), ("Diameter, new", 3), ("Renew under", 3)), rows),
    )


def _bushes(book: Book, joints: Iterable[JudgedConnection]) -> list[Block]:
    model, bores = book.pack.model, dict[Item, float]()
    for each in joints:
        if (
            len(each.pieces) == 3
            and each.size
            and _is_lining(item := model.item_of[each.pieces[2]])
        ):
            bores[item] = each.size
    rows = [
        (
            item.label,
            book.say(bore, "mm"),
            book.say(round(max(_BUSH_PLAY * bore, _LEAST_PLAY), 1), "mm"),
        )
        for item, bore in bores.items()
    ]
    return titled(
        "Bushes",
        paragraph(
            "Each year, with the load off it, lever the shaft across each against a dial gauge. "
            f"The limit of {_BUSH_PLAY:.0%} of the bore, and at least {_LEAST_PLAY:g} mm, is a "
            "rule of thumb, from memory."
        ),
        sheet((("Bush", 5), ("Bore", 3), ("Renew at a play of", 3)), rows),
    )


def _welds(book: Book, joints: Iterable[JudgedConnection]) -> list[Block]:
    model, uses = book.pack.model, dict[tuple[str, str], float]()
    owners = {w: item.label for item in model.weldments for w in item.weldments}
    for each in joints:
        assert each.weld and each.weld.first.weldment
        ends = (model.item_of[piece].label for piece in (each.weld.first, each.weld.second))
        key = owners[each.weld.first.weldment], " to ".join(ends)
        if reading := each.worst("fatigue") or each.worst():
            uses[key] = max(uses.get(key, 0), reading.utilisation)
    return titled(
        "Welds",
        paragraph(
            "Each year, and after a blow or an overload, clean the welds and look along their "
            "edges and ends for cracks, split paint or a line of rust. Start with these, which "
            "work hardest. No crack is allowed."
        ),
        sheet((("In", 2), ("Weld of", 4)), sorted(uses, key=lambda key: -uses[key])[:_MOST_WELDS]),
    )


def torques(book: Book) -> Iterator[Block]:
    sizes: dict[tuple[float, str, str], list[Item]] = {}
    for item in book.pack.model.items:
        if isinstance(part := item.part, Bought) and (tight := torque(part)):
            sizes.setdefault((tight, part.thread, part.property_class), []).append(item)
    rows = [
        (thread, grade, book.say(round(tight), "N*m"), _numbers(items))
        for (tight, thread, grade), items in sorted(sizes.items(), key=lambda pair: pair[0])
    ]
    if rows:
        yield heading("Bolt torques")
        yield paragraph(
            "For clean, dry threads. Try each bolt after the first day's work, and then each year, "
            "or "
            "as often as the table of inspections says. "
            "Renew one only with the same class."
        )
        yield sheet((("Thread", 1), ("Class", 1), ("Torque", 2.4), ("Part numbers", 7)), rows)


def _is_lining(item: Item) -> bool:
    return isinstance(item.part, Made) and item.part.grade.family in _LININGS


def _to_order(items: Iterable[Item | WeldedItem]) -> Block:
    def count(item: Item | WeldedItem) -> int:
        return item.quantity if isinstance(item, Item) else len(item.weldments)

    def order(item: Item | WeldedItem) -> str:
        if isinstance(item, WeldedItem):
            return f"Have it made to drawing {item.number}."
        if isinstance(part := item.part, Made):
            return f"Have it made to drawing {item.number}, of {part.material}."
        assert isinstance(part, Bought | Supply)
        has_sheet = isinstance(part, Bought) and part.data
        return part.order + (f" (send drawing {item.number})" if has_sheet else "")

    rows = [(item.number, item.name, str(count(item)), order(item)) for item in items]
    return sheet((("Number", 1.2), ("Part", 2.4), ("Fitted", 0.8), ("To order", 7.5)), rows)


def spares(book: Book) -> Iterator[Block]:
    pack, stated = book.pack, book.stated
    named = book.named([*stated.spares, *(role for t in stated.inspection for role in t.parts)])
    listed = {*named, *book.plates}
    listed |= {*_pin_items(book, pack.structure.connections if pack.structure else ())}
    items: list[Item | WeldedItem] = [each for each in pack.model.weldments if each in listed]
    items += [
        item
        for item in pack.model.items
        if item.kind != "host"
        and (item in listed or _category(item) in _WEARING or _is_lining(item))
    ]
    yield heading("Spares and wear parts")
    yield paragraph(
        "A part number says which piece it is, not its size. Order from this list, or from the "
        "bill of materials and the drawings that came with it: never from another machine's."
    )
    yield _to_order(items) if items else paragraph("The model has no usual wear part.")
