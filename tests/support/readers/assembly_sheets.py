"""Reads the assembly sheets back from the machine's DXF, and lists their faults."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field

import shapely

from cadparts.machine.connections.records import Pinned, Resting, Seated

MOST_BALLOONS = 22


@dataclass
class ReadStep:
    """`rows` are (item, quantity, number). `sections` has each caption, by its letter."""

    rows: list = field(default_factory=list)
    balloons: list = field(default_factory=list)  # those of each sheet
    sections: dict = field(default_factory=dict)
    unhatched: list = field(default_factory=list)
    letters: set = field(default_factory=set)  # in its picture
    tables: list = field(default_factory=list)


def _middle(text):
    return text.dxf.insert.x + len(text.dxf.text) * 0.677 * text.dxf.height / 2


def _caption(heading, texts):
    """The lines that are centred below it."""
    words, y = [], heading.dxf.insert.y
    under = (t for t in texts if t.dxf.insert.y < y and abs(_middle(t) - _middle(heading)) < 0.2)
    for text in sorted(under, key=lambda t: -t.dxf.insert.y):
        if y - text.dxf.insert.y > 6:
            break
        words.append(text.dxf.text)
        y = text.dxf.insert.y
    return " ".join(words), y


def _rows(texts):
    """Of the parts list: the first three cells on each line below its header."""
    for header in (text for text in texts if text.dxf.text == "Item"):
        x, y, _ = header.dxf.insert
        for first in texts:
            left, level, _ = first.dxf.insert
            if abs(left - x) < 0.01 and level < y and re.fullmatch(r"\d+|-", first.dxf.text):
                line = (t for t in texts if abs(t.dxf.insert.y - level) < 0.01)
                cells = sorted((t.dxf.insert.x, t.dxf.text) for t in line if t.dxf.insert.x >= left)
                yield tuple(words for _, words in cells[:3])


def read_steps(drawn):
    steps = defaultdict(ReadStep)
    hatches = drawn.space.query('LINE[layer=="HATCH"]')
    slanted = [h for h in hatches if abs(h.dxf.start.x - h.dxf.end.x) > 0.01]
    hatching = shapely.STRtree(shapely.points([h.dxf.start.vec2 for h in slanted] or [(0, 0)]))
    for frame, _ in drawn.frames:
        on = defaultdict(list)
        for text in drawn.texts:
            if frame.bounds[0] < text.dxf.insert.x < frame.bounds[2]:
                on[text.dxf.layer].append(text)
        banners = (re.match(r"STEP (\d+) OF", text.dxf.text) for text in on["NOTES"])
        if banner := next(filter(None, banners), None):
            step = steps[int(banner[1])]
            step.rows += _rows(on["TABLES"])
            step.tables += [text.dxf.text for text in on["TABLES"]]
            step.balloons.append([text.dxf.text for text in on["BALLOONS"]])
            step.letters |= {t.dxf.text for t in on["NOTES"] if len(t.dxf.text) < 3}
            for text in on["NOTES"]:
                if heading := re.fullmatch(r"SECTION (\w+) \([\d:]+\)", text.dxf.text):
                    step.sections[heading[1]], y = _caption(text, on["NOTES"])
                    below = shapely.box(_middle(text) - 70, y - 90, _middle(text) + 70, y)
                    step.unhatched += [] if len(hatching.query(below)) else [heading[1]]
    return dict(steps)


def assembly_faults(drawn, model):
    steps = read_steps(drawn)
    if list(steps) != list(range(1, len(steps) + 1)):
        yield f"the steps run {list(steps)}"
    for number, step in steps.items():
        items = {item for item, _, _ in step.rows} - {"-"}
        for item in sorted(items ^ {each for sheet in step.balloons for each in sheet}):
            yield f"step {number}: item {item} is not both listed and ballooned"
        if max(map(len, step.balloons)) > MOST_BALLOONS:
            yield f"step {number} has too many balloons on a sheet"
        yield from (f"step {number}: section {each} is not hatched" for each in step.unhatched)
        for letter in sorted(set(step.sections) - step.letters):
            yield f"step {number}: the picture does not place section {letter}"
    yield from _miscounts(steps, model)
    yield from _uncut(steps, model)


def _miscounts(steps, model):
    listed = Counter()
    for _, quantity, number in (row for step in steps.values() for row in step.rows):
        listed[number] += 1 if quantity == "all" else int(quantity)
    for welded in model.weldments:
        count = listed.pop(welded.number, 0)
        if count != len(welded.weldments):
            yield f"{welded.number} is listed {count} times"
        for piece in welded.weldments[0].pieces:
            item = model.item_of[piece]
            listed[item.number] += count * item.quantity / len(item.pieces)
    for item in model.items:
        count = listed.pop(item.number, 0)
        if count != (0 if item.kind == "host" else item.quantity):
            yield f"{item.number}: the lists have {count:g}, and the BOM {item.quantity}"
    for number, count in listed.items():
        if count != 1 or not re.fullmatch(r"Step \d+", number):
            yield f"{number} is listed {count} times"


def _uncut(steps, model):
    """Each is named, along with what it runs in or on, by one step's sections and their fits."""
    said = [" ".join([*step.sections.values(), *_fits(step)]) for step in steps.values()]
    for record in (each for body in model.machine.bodies for each in body.connections):
        if isinstance(record, Pinned):
            pieces = record.shank, record.plies[0]
        elif isinstance(record, Seated):
            pieces = record.lining or record.shaft, record.housing
        elif isinstance(record, Resting) and record.kind == "roller":
            pieces = record.piece, record.other
        else:
            continue
        names = [piece.part.name for piece in pieces]
        if not any(all(name in words for name in names) for words in said):
            yield f"no section through {names[0]} and {names[1]}"


def _fits(step):
    title = "Fits, on the diameter"
    return step.tables[step.tables.index(title) :] if title in step.tables else []
