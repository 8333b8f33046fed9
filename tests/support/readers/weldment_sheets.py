"""What a weldment's drawing lacks, judged from its DXF and the model alone."""

import math
import re
from collections import defaultdict
from fractions import Fraction
from itertools import combinations, pairwise, permutations

import numpy as np
import shapely

from cadparts.fabrication.welds import alike_welds
from cadparts.machine.connections.records import Pinned, Resting, Seated
from cadparts.machine.machining import machined_surfaces
from cadparts.parts.kinds.part import Made
from cadparts.parts.kinds.raw_stock import raw_thickness

GAUGE = [3, 4, 5, 6, 8, 10, 12, 15, 20, *(25.4 * n / 16 for n in range(2, 13))]
MOST_ORDINATES = 30
_NUMBER = r"-?\d+(?:\.\d+)?"


def weldment_faults(drawn, pack, weldment):
    items = sorted({pack.model.item_of[p] for p in weldment.pieces}, key=pack.model.items.index)
    tags = {p: str(items.index(pack.model.item_of[p]) + 1) for p in weldment.pieces}
    if set(drawn.words("BALLOONS")) != set(tags.values()):
        yield "the balloons do not match the parts list"
    yield from (
        f"{each.number} is not listed" for each in items if each.number not in drawn.words()
    )
    if sum(each.kind == "ordinate" for each in drawn.sizes) > MOST_ORDINATES:
        yield "it has too many ordinates"
    for size in drawn.sizes:
        if re.match(r"-?\d\d+\.\d\d.*\[", size.words):
            yield f"{size.words!r} is finer than a welder can work"
    yield from _unlocated(drawn, pack.model, weldment, tags)
    yield from _unsized(drawn, pack.model, weldment)
    yield from _unmachined(drawn, pack.model, weldment)
    yield from _wrong_symbols(drawn, pack, weldment)


def _points(model, piece):
    frame = np.asarray(piece.frame)
    return model.parts[piece].mesh.vertices @ frame[:3, :3].T + frame[:3, 3]


def _connections(model, kind):
    return [c for body in model.machine.bodies for c in body.connections if isinstance(c, kind)]


def _cells(drawn):
    each = (text.dxf for text in drawn.texts if text.dxf.layer == "TABLES")
    return [(round(t.insert.x, 3), round(t.insert.y, 3), t.text) for t in each]


def _claims(drawn):
    """For each row of ordinates or column of positions: by item, the distances that it gives."""
    found = defaultdict(lambda: defaultdict(list))
    for each in drawn.space.query("DIMENSION"):
        if each.dimtype == 6:
            axis = 0 if each.dxf.dimtype & 64 else 1
            origin, words = each.dxf.defpoint[axis], each.dxf.text
            for tag in re.findall(r"\d+", words.partition("[")[2]):
                found[axis, round(origin, 1)][tag].append(each.dxf.defpoint2[axis] - origin)
    cells = _cells(drawn)
    for left, level, _ in (cell for cell in cells if cell[2] == "Of"):
        row = sorted((x, words) for x, y, words in cells if y == level)
        at = row.index((left, "Of"))
        (first, _), *_, (xs, _), (ys, _), (zs, _) = row[at - 2 : at + 4]
        filled = {y for x, y, _ in cells if x == xs}
        starts = sorted((y, w) for x, y, w in cells if x == first and y < level and y in filled)
        for (below, _), (top, tag) in pairwise([(-math.inf, ""), *starts]):
            for name, column in zip("XYZ", (xs, ys, zs), strict=True):
                words = " ".join(w for x, y, w in cells if x == column and below < y <= top)
                values = [float(each) for each in re.findall(_NUMBER, words)]
                found[name][tag] += values + [-each for each in values if "±" in words]
    return list(found.values())


def _wanted(model, weldment, way):
    """What must be located along a direction: a name, its pieces, and the levels that would do."""
    for piece in weldment.pieces:
        part, frame, levels = model.parts[piece], piece.frame, _points(model, piece) @ way
        own = [(0, 0, z) for z in (part.mesh.vertices[:, 2].min(), part.mesh.vertices[:, 2].max())]
        own += [hole.start for hole in part.holes]
        wires = part.outline.innerWires() if hasattr(part, "outline") else []
        own += [wire.Center().toTuple() for wire in wires]
        centres = (np.array(own) @ frame[:3, :3].T + frame[:3, 3]) @ way
        ends = levels.min(), levels.max()
        yield piece.part.name, [piece], np.array([*ends, sum(ends) / 2, *centres])
    lines = [(c.shank, c.plies, c.point, c.direction) for c in _connections(model, Pinned)]
    for each in _connections(model, Seated):
        frame = (each.lining or each.shaft).frame
        lines.append((each.shaft, [each.housing, each.shaft], frame[:3, 3], frame[:3, 2]))
    for shaft, pieces, point, direction in lines:
        own = [piece for piece in pieces if piece.weldment is weldment]
        if own and abs(way @ direction) < 1e-6:
            yield f"the axis of {shaft.part.name}", own, np.array([way @ point])


def _missed(wanted, claims, tags, model):
    """With the datum wherever it suits most."""
    tried = []
    for sign in (1, -1):
        origins, slack = [], []
        for _, pieces, levels in wanted:
            given = np.array([value for piece in pieces for value in claims.get(tags[piece], ())])
            origins.append((sign * levels[:, None] - given).ravel())
            is_rough = any(getattr(model.parts[p], "after_welding", None) for p in pieces)
            slack.append(1.55 if is_rough else 0.55)
        datums = np.unique(np.concatenate([[0], *origins[:3]]).round(2))
        met = [
            (np.abs(datums[:, None] - each) < within).any(axis=1)
            for each, within in zip(origins, slack, strict=True)
        ]
        best = np.sum(met, axis=0).argmax()
        tried.append([name for (name, *_), each in zip(wanted, met, strict=True) if not each[best]])
    return min(tried, key=len)


def _unlocated(drawn, model, weldment, tags):
    """In whichever three directions the drawing measures."""
    rows, best = [*_claims(drawn), {}, {}, {}], None
    rows = rows[: max(len(rows) - 3, 3)]
    turns = [np.eye(3), *(np.asarray(piece.frame)[:3, :3].T for piece in weldment.pieces)]
    for turn in {frozenset(map(tuple, np.abs(t).round(5))): t for t in turns}.values():
        wanted = [list(_wanted(model, weldment, way)) for way in turn]
        missed = [[_missed(each, row, tags, model) for row in rows] for each in wanted]
        for order in permutations(range(len(rows)), 3):
            names = [name for axis, row in enumerate(order) for name in missed[axis][row]]
            best = names if best is None or len(names) < len(best) else best
        if not best:
            break
    yield from (f"{name} is not located three ways" for name in dict.fromkeys(best))


def _toleranced(drawn):
    return [s.value for s in drawn.sizes if re.search(r"(±[\d.]+|[\d.]/[-+]?[\d.]+) L\d", s.words)]


def _unsized(drawn, model, weldment):
    """Gaps on a pin, the spacing of bearings, and the faces that hold another body between them."""
    given = _toleranced(drawn)

    def is_given(sizes, within=0.06):
        return any(abs(size - each) < within for size in sizes for each in given)

    lines = [(c.shank, c.plies, c.direction) for c in _connections(model, Pinned)]
    housings = defaultdict(dict)
    for each in _connections(model, Seated):
        housings[each.shaft][each.housing] = (each.lining or each.shaft).frame[:3, 2]
    lines += [(shaft, list(own), next(iter(own.values()))) for shaft, own in housings.items()]
    for shaft, pieces, way in lines:
        levels = (_points(model, piece) @ way for piece in pieces if piece.weldment is weldment)
        for (_, near), (far, _) in pairwise(sorted((each.min(), each.max()) for each in levels)):
            if far - near > 1 and not is_given([far - near]):
                yield f"the gap of {far - near:.1f} on {shaft.part.name} has no limit"

    pressed = defaultdict(list)
    for each in _connections(model, Resting):
        for own, mate, sign in ((each.piece, each.other, 1), (each.other, each.piece, -1)):
            if own.weldment is weldment and mate.weldment is not weldment and not each.reach:
                way = sign * np.array(each.directions[0])
                pressed[mate.body].append((own, np.array(each.points[0]), way))
    for body, faces in pressed.items():
        pairs = [(a, b) for a, b in combinations(faces, 2) if a[2] @ b[2] < -0.9999]
        for way in {tuple(np.abs(a[2]).round(3)) for a, _ in pairs}:
            same = [(a, b) for a, b in pairs if tuple(np.abs(a[2]).round(3)) == way]
            sizes = [abs((a[1] - b[1]) @ a[2]) for a, b in same]
            ends = ([_points(model, face[0]) @ a[2] for face in (a, b)] for a, b in same)
            gaps = [max(one.min() - other.max(), other.min() - one.max()) for one, other in ends]
            is_held = is_given(sizes, within=6) or is_given(gaps)
            if all(a[0] is not b[0] for a, b in same) and not is_held:
                yield f"the faces that {body.name} bears on, {min(sizes):.0f} apart, have no limit"


def _unmachined(drawn, model, weldment):
    surfaces, tables = machined_surfaces(model, weldment), " ".join(drawn.words("TABLES"))
    lines = {}
    for piece, made, _ in surfaces:
        size, name = f"Ø{round(made.diameter, 2):g}", piece.part.name
        way = np.subtract(made.end, made.start) / made.length
        if made.kind == "face":
            if not any(re.search(r"(Ra 3.2|dress) S\d", each) for each in drawn.words("NOTES")):
                yield f"the face of {name} is not called out"
            continue
        if made.rough and f"Ø{round(made.rough, 2):g}" not in tables:
            yield f"the rough size of {name}'s {size} is not given"
        is_main = made.fit and made.diameter >= 12
        called = (s for s in drawn.sizes if abs(s.value - made.diameter) < 0.01)
        if is_main and not any(made.fit in each.words for each in called):
            yield f"{name}'s {size} {made.fit} is not called out"
        foot = made.start - way * (way @ made.start)
        lines[(*foot.round(2) + 0.0, *np.abs(way).round(4))] = foot, way, is_main
    cells, rows = _cells(drawn), []
    for left, level, words in cells:
        if re.fullmatch(r"H\d+", words):
            row = [w for _, w in sorted((x, w) for x, y, w in cells if y == level and x > left)]
            rows.append([float(re.match(_NUMBER, each)[0]) for each in row[:2]])
    if len(rows) < sum(not is_main for *_, is_main in lines.values()):
        yield "a hole that is made after welding is not in a table"
    listed = [math.dist(*pair) for pair in combinations([(0, 0), *rows], 2)]
    for (one, way, is_main), (other, along, is_also) in combinations(lines.values(), 2):
        if abs(way @ along) > 0.9999 and is_main == is_also:
            apart, sizes = math.dist(one, other), _toleranced(drawn) * bool(is_main) + listed
            if not any(abs(apart - each) < 0.2 for each in sizes):
                yield f"two holes that are made after welding, {apart:.1f} apart, are not located"


def symbols(drawn):
    """By its name, each weld symbol as a welder reads it."""
    marks = [each for each in drawn.space if each.dxf.layer == "WELDS"]
    starts = [n - 1 for n, each in enumerate(marks) if each.dxftype() == "SOLID"]
    found = {}
    for start, stop in pairwise([*starts, len(marks)]):
        leader, _, _, *rest = marks[start:stop]
        tail, *words = (each.dxf.text for each in rest if each.dxftype() == "TEXT")
        shape = next(e.get_points("xy") for e in rest if e.dxftype() == "LWPOLYLINE")
        kind = {4: "plug", 7: "flare"}.get(len(shape)) or (
            "fillet"
            if abs(shape[0][1] - shape[2][1]) < 1e-3 < shape[1][1] - shape[0][1]
            else "bevel"
        )
        name, count = re.fullmatch(r"(W\d+)(?:, (\d+)×)?", tail).groups()
        sizes = [each for each in words if "seams" not in each]
        found[name] = {
            "kind": kind,
            "size": sizes[0],
            "places": int(count or 1),
            "both sides": len(sizes) == 2,
            "all round": any(each.dxftype() == "CIRCLE" for each in rest),
            "tip": leader.get_points("xy")[0],
        }
    return found


def _size(words):
    if words.endswith('"'):
        return 25.4 * float(sum(map(Fraction, words[:-1].split())))
    return float(words)


def _loose_ends(runs):
    ends = np.vstack([runs.start, runs.end])
    apart, own = np.linalg.norm(ends[:, None] - ends, axis=2), np.tile(np.arange(len(ends) // 2), 2)
    apart[own[:, None] == own] = np.inf
    return int((apart.min(axis=1) > np.minimum(2.4, 0.9 * np.tile(runs.lengths, 2))).sum())


def _backed(runs, thickness):
    """The share of a weld that has more of it facing the other way, within a thickness behind."""
    behind = ((runs.middles[:, None] - runs.middles) * runs.side[:, None]).sum(axis=2)
    is_opposite = (runs.side @ runs.side.T < -0.7) & (behind > 0) & (behind < thickness + 1.5)
    return runs.lengths @ is_opposite.any(axis=1) / runs.lengths.sum()


def _wrong_symbols(drawn, pack, weldment):
    read = symbols(drawn)
    heavy = [e for e in drawn.space if e.dxf.layer == "RUNS"]
    lines = shapely.MultiLineString(
        [
            e.get_points("xy")
            if e.dxftype() == "LWPOLYLINE"
            else [e.dxf.start.vec2, e.dxf.end.vec2]
            for e in heavy
        ]
    )
    for number, welds in enumerate(alike_welds(pack.model, weldment), 1):
        name, weld = f"W{number}", welds[0]
        if not (symbol := read.get(name)):
            yield f"{name} has no symbol"
            continue
        letter = {"fillet": "z", "bevel": "s", "flare": "s", "plug": "d"}[weld.kind]
        size, said = weld.size * (math.sqrt(2) if letter == "z" else 1), _size(symbol["size"][1:])
        if (symbol["kind"], symbol["size"][0]) != (weld.kind, letter) or abs(said - size) > 0.1:
            yield f"{name} is drawn as a {symbol['kind']} of {symbol['size']}"
        if letter == "z" and not any(abs(said - leg) < 0.01 for leg in GAUGE):
            yield f"{name}'s {symbol['size']} is on no gauge"
        if symbol["places"] != len(welds):
            yield f"{name} is in {len(welds)} places, not {symbol['places']}"
        if weld.kind != "plug" and all(each in pack.weld_runs for each in welds):
            if not lines.distance(shapely.Point(symbol["tip"])) < 0.01:
                yield f"{name}'s arrow is not on a weld that can be seen"
            yield from (f"{name} {fault}" for fault in _wrong_sides(symbol, welds, pack))


def _wrong_sides(symbol, welds, pack):
    weld, every = welds[0], [pack.weld_runs[each] for each in welds]
    loose = [_loose_ends(runs) for runs in every]
    if symbol["all round"] == any(loose):
        yield "does not go all round" if any(loose) else "goes all round, but has no circle"
    parts = (pack.model.parts[piece] for piece in (weld.first, weld.second))
    plies = [raw_thickness(part) for part in parts if isinstance(part, Made)]
    if weld.kind == "flare" or not plies:
        return
    # One joint is as wide as a plate is thick or, if it is a lap, less wide than it is long.
    widths = (max(*plies, runs.lengths.sum() / 2) for runs in every)
    if symbol["both sides"] and min(map(_backed, every, widths)) < 0.5:
        yield "is drawn on both sides of a joint that is welded on one"
    is_double = weld.sides == "both sides" and min(loose) == 4
    if is_double and not symbol["both sides"] and all(_backed(r, min(plies)) > 0.95 for r in every):
        yield "is welded on both sides, but drawn on one"
