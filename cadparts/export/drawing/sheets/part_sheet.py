"""The sheet of one part: the views that its kind needs, and the notes for making it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from cadparts.catalog.stock import Section
from cadparts.export.drawing.annotation.bevel_details import bevel_details
from cadparts.export.drawing.annotation.details import Details, Remark
from cadparts.export.drawing.annotation.dimensions import BOTTOM, LEFT, Station
from cadparts.export.drawing.annotation.hole_sizes import add_hole_axes, size_holes
from cadparts.export.drawing.annotation.machined_sizes import size_declared, size_steps
from cadparts.export.drawing.annotation.outline_sizes import locate_arc_centres, size_outline
from cadparts.export.drawing.annotation.part.allowances import allowance_table, rough_words
from cadparts.export.drawing.annotation.part.markings import Markings
from cadparts.export.drawing.annotation.part.solid_sizes import size_faces
from cadparts.export.drawing.annotation.part.working_sizes import (
    mark_datum_faces,
    size_distances,
    size_keyways,
)
from cadparts.export.drawing.annotation.part_notes import gauging_notes, notes, operations
from cadparts.export.drawing.annotation.pocket_sizes import size_pockets
from cadparts.export.drawing.annotation.three_views import ThreeViews
from cadparts.export.drawing.layout import (
    A3,
    A4,
    SCALES,
    Group,
    Inset,
    Sheet,
    beside,
    first_angle,
    ratio,
)
from cadparts.export.drawing.marks import Figure, centred, mm, width_of
from cadparts.export.drawing.projection.hidden_lines import Projection
from cadparts.export.drawing.projection.orientation import front_axes, is_bored
from cadparts.export.drawing.projection.view import Break, View
from cadparts.export.drawing.sheets.title_block import Drawing
from cadparts.export.drawing.tables import numbered, table
from cadparts.export.pack import Pack
from cadparts.export.triangles import seen_from
from cadparts.export.wording import with_inches
from cadparts.fabrication.finish import finish
from cadparts.fabrication.gauging.bores import round_windows
from cadparts.fabrication.limits import inspection_of
from cadparts.fabrication.precision import DRILLED, EXACT, FORMED, Precision, precision_of
from cadparts.machine.numbering import Item
from cadparts.parts.kinds.after_welding import before_welding
from cadparts.parts.kinds.bent import Bent, k_factor
from cadparts.parts.kinds.bent_tubes import BentTube
from cadparts.parts.kinds.features import Hole
from cadparts.parts.kinds.part import Bought, Machined, Made, Part
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.profiles import Milled, Profile
from cadparts.parts.kinds.turned import Turned, stations
from cadparts.parts.shapes.arrays import Floats
from cadparts.parts.shapes.contours import Circle, contour_of
from cadparts.parts.shapes.frames import Y, Z
from cadparts.parts.shapes.least_box import least_box, least_rectangle

_SLENDER, _SLENDER_OTHERS = 5, 10  # length over depth, from which a view may be broken
_FEW_STATIONS = 5
_FORMED = "FORMED", "FORMED, FROM THE LEFT", "FORMED, FROM ABOVE"
_NARROW = 80  # mm: the room beside an A4 sheet's title block
# On the paper, in mm:
_LARGEST_ENLARGEMENT, _LONGEST_WHOLE = (200, 125, 125), 190
_SMALLEST_END, _DEEPEST_END, _CAPTION = 25, 70, 6
_SMALLEST_VIEW, _SMALLEST_BUSY_VIEW, _SMALLEST_FEATURE = 70, 140, 3


@dataclass
class _Subject:
    """What is drawn: a bent part has two sets of views. `sections` have scales of their own."""

    views: list[ThreeViews]
    in_figures: bool  # whether they give all of its outline
    tables: list[Figure]
    sections: Sequence[Figure] = ()


def part_drawing(pack: Pack, item: Item, finished: Part) -> Drawing:
    model, part = pack.model, before_welding(finished)
    markings, precision = Markings(inspection_of(model, item)), precision_of(part, model.shop)
    markings.words.update([*_walls_drilled(part), *rough_words(finished)])
    subject = (
        _blank_and_formed(part, precision)
        if isinstance(part, Bent)
        else _subject(part, precision, markings)
    )
    document = "Part drawing" if isinstance(part, Made) else "Purchase drawing"
    drawing = Drawing(
        pack, item.number, item.name, document, item.quantity, item.mass, finish(item).words
    )
    drawing.material, drawing.stock = (
        (part.material, part.stock) if isinstance(part, Made) else ("See data", "Bought")
    )
    if not (subject.in_figures or isinstance(part, Plate)):  # a plate is cut from its file
        drawing.omitted.append("some of its shape has no figures, and is only in its STEP file")
    said = [
        *notes(pack, item, part, subject.in_figures),
        *_least_size(subject.views[0], part),
        *gauging_notes(markings.inspection, precision.inch),
    ]
    tables = [
        *subject.tables,
        *bevel_details(pack, item, subject.views[-1]),
        *table("Data", (), part.data.items()),
        *(_bend_table(part) if isinstance(part, Bent) else []),
        *allowance_table(model, item, finished),
        *numbered("Operations", operations(pack, item), _NARROW),
        *numbered("Notes", said),
    ]
    drawing.add(_trials(subject, part), tables, patience=8)
    return drawing


def _least_size(views: ThreeViews, part: Part) -> Iterator[str]:
    """Where the views' overall sizes are not those of the least stock."""
    if isinstance(part, Plate | Milled):
        length, width, *_ = least_rectangle(part.outline)
        sizes, shown = [length, width], views.size[np.abs(views.axes[:, 2]) < 0.5]
    elif isinstance(part, Machined):
        sizes, shown = list(least_box(part.form)), views.size
    else:
        return
    if math.prod(sizes) < 0.99 * shown.prod():
        within = " × ".join(map(views.front.precision.figure, sizes))
        yield f"Laid at a slant to these views, it fits within {within}."


def _subject(part: Part, precision: Precision, markings: Markings) -> _Subject:
    views, in_figures = ThreeViews.of_part(part, front_axes(part), _own_datum(part)), True
    views.write_to(precision)
    overall, through = [0, 1, 2], int(np.abs(views.axes[:, 2]).argmax())
    wordings = ["<>" if isinstance(part, Made) else "(<>)"] * 3
    precisions = [precision] * 3
    if isinstance(part, Plate | Milled):
        process = "cut" if isinstance(part, Plate) else "through"
        in_figures = size_outline(views.along(Z), part.outline, process, isinstance(part, Milled))
        if isinstance(contour_of(part.outline.outerWire()), Circle):  # it has its diameter already
            overall = [through]
        precisions[through] = precision.to(EXACT.step)
    elif isinstance(part, BentTube):
        _size_centre_line(views.front, part)
        precisions[2] = precision.to(EXACT.step)
    elif isinstance(part, Profile):
        _name_section(views, part)
        precisions[1:] = [precision.to(EXACT.step)] * 2
    elif isinstance(part, Turned):
        overall = [0]
        size_steps(views.front, part, markings)
    elif isinstance(part, Machined):
        runs = [np.abs(views.axes @ np.subtract(d.end, d.start)) for d in part.dimensions]
        whole = np.diag(views.size)
        overall = [i for i in overall if all(np.abs(run - whole[i]).max() > 1e-3 for run in runs)]
        in_figures = not size_faces(views, part) or bool(part.dimensions)
    if isinstance(part, Plate):
        wordings[through], precisions[through] = with_inches("<>", part.thickness), EXACT
    tables = size_holes(views, [*part.holes, *round_windows(part)], markings)
    tables += locate_arc_centres(views.along(Z))
    size_pockets(views, part)
    size_declared(views, part.dimensions if isinstance(part, Machined) else ())
    size_distances(views, part, markings)
    sections = size_keyways(views, part, markings)
    _cut_open(views, part)
    add_hole_axes(views, part.holes)
    views.add_overall(overall, wordings, precisions)
    mark_datum_faces(views, part, markings)
    return _Subject([views], in_figures, tables, sections)


def _walls_drilled(part: Part) -> Iterator[tuple[Hole, str]]:
    """In a hollow part, neither "through" nor a depth says where a hole ends."""
    is_tube = isinstance(part, Profile) and part.section.shape in ("tube", "rect-tube")
    for hole in part.holes:
        bore = 0.0
        if isinstance(part, Turned):
            around = (s for z, s in stations(part.bores) if z <= hole.start[2] <= z + s.length)
            bore = next((each.diameter / 2 for each in around), 0)
        is_across = abs(hole.direction[2]) < 1e-6 and not isinstance(part, BentTube)
        if hole.through and is_across and (is_tube or bore):
            start, end = (np.dot(each, hole.direction) for each in (hole.start, hole.end))
            yield hole, "both walls" if start < -0.01 and end > 0.01 else "one wall"
        elif (not hole.through and is_across and math.hypot(*hole.end[:2]) < bore) or (
            not hole.through and any(_ends_in(hole, other) for other in part.holes if other.fit)
        ):
            yield hole, "into the bore"


def _ends_in(hole: Hole, bore: Hole) -> bool:
    off = np.linalg.norm(np.cross(np.subtract(hole.end, bore.start), bore.direction))
    return bool(abs(np.dot(hole.direction, bore.direction)) < 0.01 and off < bore.diameter / 2)


def _own_datum(part: Part) -> Floats | None:
    """A bent tube is measured from its start, and a turned or bought part from its own origin."""
    if isinstance(part, BentTube):
        return np.array([*part.corners[0], 0])
    return np.zeros(3) if isinstance(part, Turned | Bought) else None


def _cut_open(views: ThreeViews, part: Part) -> None:
    """Bores are shown in section."""
    bores = [hole for hole in part.holes if hole.fit or not hole.through]
    bores = [hole for hole in bores if max(map(abs, hole.direction)) > 1 - 1e-6]
    if isinstance(part, Turned):
        if is_bored(part):
            views.cut(views.front, (0, 0, 0))
    elif isinstance(part, Machined) and (hollow := _declared_bores(part)):
        views.cut(views.front, hollow[0])
    elif bores and not isinstance(part, Profile):
        bore = max(bores, key=lambda hole: (bool(hole.fit), hole.diameter))
        views.add_section(bore.start, bore.direction)


def _declared_bores(part: Machined) -> list[Floats]:
    """The middles of those of its diameters that have air there."""
    middles = (np.add(d.start, d.end) / 2 for d in part.dimensions if d.prefix == "Ø")
    return [at for at in middles if not any(s.isInside(tuple(at)) for s in part.solid.Solids())]


def _name_section(views: ThreeViews, part: Profile) -> None:
    section, end = part.section, views.left
    if section.shape in ("round", "tube"):
        views.front.centre_lines.append((-part.length / 2 + 0j, part.length / 2 + 0j))
    if section.wall:
        points = end.projection.points
        corner = complex(points[(points.real - points.imag).argmax()])
        end.remarks.append(Remark([corner], _thicknesses(section)))


def _thicknesses(section: Section) -> str:
    if section.shape == "angle":
        return f"legs {mm(section.wall)} thick"
    if section.flange:
        taper = f", tapered {100 * section.slope:.3g} %" if section.slope else ""
        return f"web {mm(section.wall)}, flanges {mm(section.flange)}{taper}"
    if section.nominal_wall:
        return f"wall {mm(section.nominal_wall)} nominal, drawn {mm(section.wall)}"
    return f"wall {mm(section.wall)}"


def _size_centre_line(details: Details, part: BentTube) -> None:
    """By its ends and the points at which its straights meet; its data give the bends."""
    corners = [complex(*corner) for corner in part.corners]
    details.centre_lines += pairwise(corners)
    for corner in corners:
        details.locate(Station(corner, is_centre=True))


def _blank_and_formed(part: Bent, precision: Precision) -> _Subject:
    half = part.thickness / 2
    # A hole that stops in the metal has a side to it, which only the formed part shows.
    places = {h: part.on_blank(h) if h.depth > 1.999 * half else None for h in part.holes}
    top, under = (round(part.outline.Center().z, 9) + each for each in (half, -half))
    holes = [replace(h, start=(*at, top), end=(*at, under)) for h, at in places.items() if at]
    flat = Plate(part.name, part.outline, part.thickness, holes=tuple(holes))
    blank = ThreeViews.of_part(flat, front_axes(flat))
    blank.write_to(precision)
    front = blank.front
    in_figures = size_outline(front, part.outline, "cut", round_windows=False)
    tables = size_holes(blank, [*holes, *round_windows(flat)])
    for number, bend in enumerate(part.bends, 1):
        start, end = (front.projection.flat((*each, 0)) for each in (bend.start, bend.end))
        front.centre_lines.append((start, end))
        run = end - start
        sides = [side for side in (BOTTOM, LEFT) if abs((run / side).imag) < 1e-4]
        for point in (start, end):
            front.locate(Station(point, tag=f"B{number}"), sides or (BOTTOM, LEFT))
    tables += locate_arc_centres(front)
    blank.add_overall((0, 1))
    front.caption = "FLAT BLANK"

    line = np.append(np.subtract(part.bends[0].start, part.bends[0].end), 0)
    formed = ThreeViews.of_part(part, seen_from(-line / np.linalg.norm(line), Z))
    formed.write_to(precision.to(FORMED))
    tables += size_holes(formed, [hole for hole, at in places.items() if not at])
    size_pockets(formed, part)
    formed.add_overall()
    formed.front.caption = "FORMED"
    return _Subject([blank, formed], in_figures, tables)


def _bend_table(part: Bent) -> list[Figure]:
    header = "Bend", "Direction", "Angle", "Inside radius", "K", "Allowance"
    rows = [
        (
            f"B{number}",
            "up" if bend.angle > 0 else "down",
            f"{mm(round(abs(bend.angle), 1))}°",
            f"R{mm(bend.radius)}",
            f"{k_factor(bend.radius, part.thickness):g}",
            Precision(DRILLED).figure(bend.allowance(part.thickness)),
        )
        for number, bend in enumerate(part.bends, 1)
    ]
    return table("Bends (up is towards the reader)", header, rows)


def _trials(subject: _Subject, part: Part) -> Iterator[Sheet]:
    """From the largest scale down. A3 is used where the next scale would be too small to read."""
    main, inset = subject.views[0], _isometric(subject.views[-1])
    length, height, depth = main.size
    slender = _SLENDER if isinstance(part, Profile | Milled | Turned) else _SLENDER_OTHERS
    is_straight = not isinstance(part, Bent | BentTube)
    is_slender = is_straight and length > slender * max(height, depth)
    pockets = (np.abs(np.subtract(each.high, each.low)).min() for each in part.pockets)
    notches = (each.size for each in main.front.close_ups if not each.spans)
    finest = min([length, *(hole.diameter for hole in part.holes), *pockets, *notches])
    is_busy = sum(map(len, main.front.stations.values())) > _FEW_STATIONS and not is_slender
    spared: list[Sheet] = []  # if it comes to A3 after all, the larger scale is tried first
    for scale, smaller in pairwise(SCALES):
        if scale > 1 and (main.size * scale > _LARGEST_ENLARGEMENT).any():
            continue
        cramped = max(length, height) * smaller < (
            _SMALLEST_BUSY_VIEW if is_busy else _SMALLEST_VIEW
        )
        is_fine = finest * smaller < _SMALLEST_FEATURE
        is_small = (cramped and (scale <= 1 or is_busy)) or is_fine
        breaks = main.breaks(scale) if is_slender and length * scale > _LONGEST_WHOLE else []
        if breaks and max(height, depth) * scale > _DEEPEST_END:
            continue
        room = A3.frame.size - (20 + 60j)
        drawn = length - sum(stop - start for start, stop in breaks)
        if drawn * scale < room.real and height * scale < room.imag:
            end_scale = 0.0
            if is_slender and main.left.has_features and max(height, depth) * scale < _SMALLEST_END:
                end_scale = next(s for s in SCALES if max(height, depth) * s <= _DEEPEST_END)
            details = [view for each in main for view in each.enlarged(scale)]
            ways = list(_groupings(subject, scale, breaks, end_scale))
            on_a4, on_a3 = (
                [
                    Sheet(
                        paper,
                        scale,
                        group,
                        extras=[*apart, *subject.sections, *details],
                        inset=inset,
                    )
                    for group, apart in ways
                ]
                for paper in (A4, A3)
            )
            yield from on_a4
            if is_small:
                yield from (*spared, *on_a3)
            spared = [] if is_small else on_a3


def _groupings(
    subject: _Subject, scale: float, breaks: Sequence[Break], end_scale: float
) -> Iterator[tuple[Group, list[Figure]]]:
    """The views in projection, and any that stand apart. `end_scale` is for an end view."""
    main, *others = subject.views
    front = main.front.view(scale, breaks)
    above = main.above.view(scale, breaks) if main.above.is_needed else None
    apart: list[Figure] = [main.section.view(scale)] if main.section else []
    if others:
        group, formed = first_angle(front), others[0].group(scale)
        yield from ((beside(group, formed, side), apart) for side in (1, -1j))
        smaller = SCALES[SCALES.index(scale) + 1]
        formed_apart = [
            replace(each, caption="").view(smaller) for each in others[0] if each.is_needed
        ]
        names = (name for name, each in zip(_FORMED, others[0], strict=True) if each.is_needed)
        for view, name in zip(formed_apart, names, strict=True):
            view.caption(f"{name} {ratio(smaller)}")
        yield group, [*formed_apart]
        return
    if not main.left.is_needed:
        yield first_angle(front, above), apart
        return
    if end_scale <= scale:
        yield first_angle(front, above, main.left.view(scale)), apart
    if end_scale > scale or main.size[0] > _SLENDER * main.size[1]:
        end = main.left.view(max(end_scale, scale))
        end.caption(f"FROM THE LEFT {ratio(end.scale)}")
        yield first_angle(front, above), [end, *apart]


def _isometric(views: ThreeViews) -> Inset:
    seen = Projection(views.solids, seen_from((-1, 1, 1), Y) @ views.axes, tangent_edges=True)
    size = seen.box.size
    longest, words = max(size.real, size.imag), "Not to scale"

    def shape(across: float) -> complex:
        width, height = size.real * across / longest, size.imag * across / longest
        return complex(max(width, width_of(words)), height + _CAPTION)

    def draw(across: float) -> Figure:
        view = View(seen, across / longest, layer="PICTURE")
        view.add(
            centred(
                words,
                complex((view.box.left + view.box.right) / 2, view.box.bottom - _CAPTION + 2),
                "NOTES",
            )
        )
        return view

    return Inset(shape, draw)
