"""A weldment's sheets: to fit its pieces up by, to weld by, and to machine it by afterwards."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from copy import copy
from functools import partial

from cadparts.catalog.materials import QUENCHED_PLATE
from cadparts.errors import DesignError
from cadparts.export.drawing.annotation.details import Details
from cadparts.export.drawing.annotation.dimensions import RIGHT, TOP
from cadparts.export.drawing.annotation.leaders import add_balloon
from cadparts.export.drawing.annotation.three_views import ThreeViews
from cadparts.export.drawing.layout import (
    A3,
    SCALES,
    Group,
    Sheet,
    beside,
    first_angle,
    run_on,
    side_by_side,
)
from cadparts.export.drawing.marks import Figure, mm
from cadparts.export.drawing.projection.hidden_lines import Projection
from cadparts.export.drawing.projection.pictures import fitted, spots
from cadparts.export.drawing.projection.view import View
from cadparts.export.drawing.sheets.title_block import Drawing, Heading
from cadparts.export.drawing.tables import numbered, table
from cadparts.export.drawing.weldment.limits import EVERY_SIDE, add_limit, limit_table, shows
from cadparts.export.drawing.weldment.machining import Machining
from cadparts.export.drawing.weldment.setting import Setting
from cadparts.export.drawing.weldment.setting_out import SettingOut, skews
from cadparts.export.drawing.weldment.subject import Subject
from cadparts.export.drawing.weldment.weld_symbols import WeldGroup, weld_groups, weld_table
from cadparts.export.drawing.weldment.welding import Label, on_pictures, sheets_of, weld_detail
from cadparts.export.pack import Pack
from cadparts.export.triangles import seen_from
from cadparts.fabrication.finish import PAINT
from cadparts.fabrication.parts_list import Assembly, material, ordered_as
from cadparts.fabrication.weldment_limits.on_axes import datum_of
from cadparts.parts.kinds.after_welding import before_welding
from cadparts.parts.kinds.part import Made
from cadparts.parts.kinds.raw_stock import raw_size
from cadparts.parts.shapes.frames import Y

_FEW_WELDS = 2  # kinds of weld whose details go beside the fitting-up views
_MANY_WELDS = 8  # kinds, beyond which each has a detail of its own
_FEW_PIECES = 12  # that two views can show
_MANY_PIECES = 12
# On the paper, in mm:
_CROWDED = 130  # the longest side, below which many pieces cannot be told apart
_VIEWS, _PICTURES, _SMALLEST_VIEW, _LARGEST_ENLARGEMENT = 310 + 175j, 310 + 150j, 120, 130
_CORNERS = {"FROM THE FRONT, ABOVE": (-0.7, 0.7, 1), "FROM THE BACK, BELOW": (0.7, -0.7, -1)}
_TOLERANCES = "Sizes without a limit: ISO 13920-BF. Tack, check the sizes, weld, and check again."
_WELDING = (
    "Symbols: ISO 2553, system A; z is a fillet's leg. A tail gives the weld's row and number "
    "of places. Weld along the heavy lines, which are dashed where hidden, without a break.",
    "Process 111 with E7018, or 135 with ER70S-6, unless stated. Inspect every weld by eye. Mask "
    "bores, threads and running faces before painting.",
)
_DETAILS = "A detail shows only its two items, cut short and not to scale."
_PREPARATIONS = {
    "bevel": "Bevel welds: s is the depth of the 45° bevel, which the item's own drawing shows.",
    "flare": "Flare welds: fill the groove beside the round or the corner, to a throat of s.",
    "plug": "Plug welds: d is the diameter of the hole.",
}
_QUENCHED = (
    f"{QUENCHED_PLATE}: use dry, low-hydrogen filler, with the preheat and the heat input that the "
    "plate's maker gives. Never heat it to bend or straighten it."
)
_OUTSIDE = "OUTSIDE WORK: it needs a mill, which the shop lacks. Send this sheet with it."


def weldment_drawing(pack: Pack, assembly: Assembly) -> Drawing:
    welded, subject = assembly.welded, Subject(pack, assembly)
    drawing = Drawing(
        pack,
        welded.number,
        welded.name,
        "Weldment drawing",
        assembly.quantity,
        assembly.mass,
        PAINT.words,
    )
    _add_fitting_and_welding(drawing, subject)
    if subject.surfaces:
        _add_machining(drawing, Machining(subject))
    return drawing


class _FittingUp:
    """The views of the rough pieces, with their limits, places and balloons."""

    def __init__(self, subject: Subject) -> None:
        self.subject = subject
        self.views = ThreeViews(subject.solids, subject.axes, subject.corners, subject.datum)
        self.views.write_to(subject.precision)
        self.limits = {name: x for name, x in subject.limits.items() if x.stage == "welding"}
        self.shown = max(self._choices(), key=lambda shown: self._scales(shown)[0])
        self.setting_out = SettingOut(subject, self.views, self.shown)
        sides = EVERY_SIDE if self.setting_out.is_tabulated else (TOP, RIGHT)
        self.unplaced = [n for n in self.limits if not add_limit(subject, n, self.shown, sides)]
        self.balloons = _balloons(subject, [each.projection for each in self.shown])
        self._drawn: dict[float, list[View]] = {}

    def _choices(self) -> Iterator[list[Details]]:
        """All three views; or two, if it is simple and they have all its holes and limits."""
        front, left, above = self.views
        yield [front, left, above]
        ways = [limit.places[0].way for limit in self.limits.values()]
        pins = [f.way for x in self.subject.lines for f in x.fittings if f.kind == "pin"]
        slanted = {name for name, _ in skews(self.subject)}
        for kept, gone, name in ((left, above, "plan"), (above, left, "side")):
            axes = [each.projection.axes for each in (front, kept)]
            is_needed = name in slanted or any(abs(gone.projection.flat(p)) < 1e-3 for p in pins)
            is_needed |= not all(any(shows(each, way) for each in axes) for way in ways)
            if len(self.subject.tags) <= _FEW_PIECES and not is_needed:
                yield [front, kept]

    def _scales(self, shown: Sequence[Details]) -> list[float]:
        length, height, depth = self.views.size
        wide = length + depth * (self.views.left in shown)
        return _scales_for(complex(wide, height + depth * (self.views.above in shown)))

    def _at(self, scale: float) -> list[View]:
        if scale not in self._drawn:
            drawn = self._drawn[scale] = [each.view(scale) for each in self.shown]
            for details, view in zip(self.shown, drawn, strict=True):
                self.setting_out.add_arrows(details, view)
            for index, add_label in self.balloons:
                add_label(drawn[index])
        return self._drawn[scale]

    def trials(self, least: float = 0) -> Iterator[Sheet]:
        """From the largest scale down, while its longest side is `least` on the paper."""
        for n, scale in enumerate(self._scales(self.shown)):
            if n and self.views.size.max() * scale < least:
                return
            yield Sheet(A3, scale, self._aligned(scale, self.shown))

    def _aligned(self, scale: float, shown: Sequence[Details]) -> Group:
        drawn = self._at(scale)
        above, left = (
            drawn[self.shown.index(each)] if each in shown else None
            for each in (self.views.above, self.views.left)
        )
        return first_angle(drawn[0], above, left)

    def add_to(self, drawing: Drawing, tables: Sequence[Figure]) -> None:
        """Many pieces that would be small on one sheet have their views spread over two."""
        is_crowded = len(self.subject.tags) >= _MANY_PIECES and len(self.shown) == 3
        longest = self.views.size.max()
        if is_crowded:
            with suppress(DesignError):
                drawing.add(
                    (t for t in self.trials(_CROWDED) if longest * t.scale >= _CROWDED), tables
                )
                return
            scale = next((s for s in SCALES[::-1] if longest * s >= _CROWDED), 1)
            if any(self._spread(drawing, tables, scale, kept) for kept in ([0, 1], [0, 2], [0])):
                return
        drawing.add(self.trials(), tables)

    def _spread(
        self, drawing: Drawing, tables: Sequence[Figure], scale: float, kept: list[int]
    ) -> bool:
        """With the views that are not `kept` on a second sheet, if that fits."""
        first = self._aligned(scale, [self.shown[n] for n in kept])
        rest = []
        for n, caption in ((1, "SIDE VIEW, FROM THE LEFT"), (2, "PLAN")):
            if n not in kept:
                rest.append(view := copy(self._at(scale)[n]))
                view.marks = list(view.marks)
                view.caption(caption)
        try:
            drawing.add([Sheet(A3, scale, first)], tables)
            below = beside([(rest[0], 0j)], [(rest[-1], 0j)], -1j)
            groups = [side_by_side(rest), *[below] * (len(rest) > 1)]
            drawing.add([Sheet(A3, scale, each) for each in groups], [])
        except DesignError:
            drawing.sheets, drawing.waiting = [], []
        return bool(drawing.sheets)

    def notes(self) -> Iterator[str]:
        subject = self.subject
        yield from subject.weldment.notes
        if subject.later:
            yield f"Leave off {subject.items(subject.later)} until the machining is done."
        if subject.weldment.stress_relieved:
            yield "Stress-relieve it once it is welded, before any machining."
        if subject.surfaces:
            items = subject.items(each.piece for each in subject.surfaces)
            yield f"Shown as welded. The machining sheet finishes {items} afterwards."
        yield from self.setting_out.notes
        yield _TOLERANCES


def _scales_for(size: complex) -> list[float]:
    """Those at which views of this size may fit."""
    fitting = (s for s in SCALES if size.real * s < _VIEWS.real and size.imag * s < _VIEWS.imag)
    modest = [s for s in fitting if s <= 1 or abs(size) * s < _LARGEST_ENLARGEMENT]
    return modest or [SCALES[-1]]


def _add_fitting_and_welding(drawing: Drawing, subject: Subject) -> None:
    fitting, groups = _FittingUp(subject), weld_groups(subject)
    drawing.omitted += [f"no view shows limit {name} squarely" for name in fitting.unplaced]
    tables = limit_table(subject, "Limits, when tacked and when welded", fitting.limits)
    tables += [*fitting.setting_out.table(), *_parts_list(subject)]
    welds, notes = weld_table(subject, groups), list(_welding_notes(subject, groups))
    if len(groups) <= _FEW_WELDS and len(subject.tags) < _MANY_PIECES:
        details = [weld_detail(subject, group) for group in groups]
        every = numbered("Notes", [*fitting.notes(), *notes, *[_DETAILS] * bool(groups)])
        with suppress(DesignError):
            drawing.add(fitting.trials(_SMALLEST_VIEW), [*tables, *every, *welds, *details], 3)
        if drawing.sheets and not (drawing.waiting and groups):
            return
        drawing.sheets, drawing.waiting = [], []
    fitting.add_to(drawing, [*tables, *numbered("Notes", fitting.notes())])
    pictures = [
        Projection(subject.solids, seen_from(corner, Y) @ subject.axes, tangent_edges=True)
        for corner in _CORNERS.values()
    ]
    labels, unseen = list[Label](), list(groups)
    if len(groups) <= _MANY_WELDS:
        scale = next(fitted(pictures, _PICTURES, lambda _: [])).scale
        labels, unseen = on_pictures(subject, pictures, groups, 0.7 * scale)
    details = [weld_detail(subject, g, len(unseen) > _MANY_WELDS) for g in unseen]
    apart = details if len(details) > _MANY_WELDS else []
    rest = [*welds, *numbered("Welding notes", [*notes, *[_DETAILS] * bool(details)])]
    rest += [] if apart else details
    # The pictures start at about the size that the tables leave them, since each trial is slow.
    area = sum(each.box.size.real * each.box.size.imag for each in (*rest, *drawing.waiting))
    room = _PICTURES * min(max(1.55 - area / 45_000, 0.7), 1)
    trials = _picture_trials(pictures, labels or _balloons(subject, pictures), room)
    drawing.add(trials, rest, patience=3 if area < 50_000 else 1)
    if apart:
        _run_on(drawing)
        drawing.sheets += sheets_of(apart, drawing.corner())


def _run_on(drawing: Drawing) -> None:
    drawing.sheets += run_on(drawing.waiting, drawing.corner())
    drawing.waiting = []


def _welding_notes(subject: Subject, groups: Sequence[WeldGroup]) -> Iterator[str]:
    yield from _WELDING if groups else ()
    kinds = {weld.kind for weld in subject.weldment.welds}
    yield from (note for kind, note in _PREPARATIONS.items() if kind in kinds)
    parts = (item.part for item in subject.assembly.parts)
    if any(isinstance(part, Made) and part.material == QUENCHED_PLATE for part in parts):
        yield _QUENCHED


def _parts_list(subject: Subject) -> list[Figure]:
    header = "Item", "Qty", "Number", "Name", "Stock", "Cut size", "Material"
    rows = []
    for number, (item, count) in enumerate(subject.assembly.parts.items(), 1):
        sizes = raw_size(before_welding(item.part)) if isinstance(item.part, Made) else ()
        size = " × ".join(map(subject.precision.figure, sizes[:2]))
        stock = ordered_as(item), size, material(item) or "Bought"
        rows.append((str(number), str(count), item.number, item.name, *stock))
    return table("Parts list", header, rows)


def _balloons(subject: Subject, shown: Sequence[Projection]) -> list[Label]:
    """Each item's goes in the view that shows the item best."""
    labels: list[Label] = []
    for tag in sorted(set(subject.tags.values()), key=int):
        every = zip(subject.solids, subject.tags.values(), strict=True)
        solids = [solid for solid, own in every if own == tag]
        found = [spots(projection, solids) for projection in shown]
        best = max(range(len(shown)), key=lambda index: found[index][0])
        labels.append((best, partial(add_balloon, points=found[best][1], item=tag)))
    return labels


def _picture_trials(
    pictures: Sequence[Projection], labels: Sequence[Label], room: complex
) -> Iterator[Sheet]:
    """From opposite corners, so that every side is seen."""

    def draw(scale: float) -> Group:
        drawn = [View(picture, scale, layer="PICTURE") for picture in pictures]
        for index, add_label in labels:
            add_label(drawn[index])
        for view, caption in zip(drawn, _CORNERS, strict=True):
            view.caption(caption)
        return side_by_side(drawn)

    return fitted(pictures, room, draw)


def _add_machining(drawing: Drawing, machining: Machining) -> None:
    subject = machining.subject
    _run_on(drawing)
    first = len(drawing.sheets)
    drawing.omitted += [f"no view shows limit {name} squarely" for name in machining.unplaced]
    tables = [*machining.table(), *numbered("Machining notes", _machining_notes(machining))]
    tables += limit_table(subject, "Limits, when machined", machining.limits)
    tables += numbered("Notes on the whole weldment", subject.weldment.notes)
    for setting in machining.settings:
        # Tables can wait for a further sheet of views, but should not make one of their own.
        is_last = setting is machining.settings[-1]
        drawing.add(_machining_trials(setting), [*setting.holes, *tables], patience=1 + is_last)
        tables = []
    _run_on(drawing)
    heading = Heading(drawing.title, "Machining drawing")
    drawing.headings |= dict.fromkeys(range(first, len(drawing.sheets)), heading)


def _machining_trials(setting: Setting) -> Iterator[Sheet]:
    """A section stands alone if it says it all, or goes below, if it can then be larger."""
    both = _scales_for(setting.size)
    alone = _scales_for(0.95 * setting.side.bounds.size) if setting.needs_only_its_section else []
    yield from (Sheet(A3, scale, setting.section(scale)) for scale in alone if scale > both[0])
    stacked = (s for s in _scales_for(setting.stacked_size) if s > both[0] and setting.cuts)
    yield from (Sheet(A3, scale, setting.group(scale, is_stacked=True)) for scale in stacked)
    yield from (Sheet(A3, scale, setting.group(scale)) for scale in both)


def _machining_notes(machining: Machining) -> Iterator[str]:
    subject = machining.subject
    if machining.is_sent_out:
        yield _OUTSIDE
    for axis, letter in machining.letters.items():
        main = datum_of(axis)
        size, items = f"Ø{mm(main.finishing.diameter)}", subject.items([main.piece])
        rough = ", set true to it as welded" * bool(main.finishing.rough and letter == "A")
        is_shared = len(axis.machined) > 1 and main.on != "bench"
        once = " Finish all that is on it in one setting." * is_shared
        yield f"Datum {letter} is the axis of the {size} in {items}{rough}.{once}"
    yield "Shown finished. Sizes without a limit: ISO 2768-m. Remove burrs and swarf."
