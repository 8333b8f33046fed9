"""Guards on the tractor's side, over the gaps between the beams that the moving parts sweep."""

import math

import cadquery as cq

from assemblies.forklift.geometry.outer_mast import ACROSS, OuterMast
from assemblies.forklift.sizing.layout import SIGHT_SLOT, Layout
from assemblies.forklift.sizing.layout.basis import landing
from cadparts.cad import (
    BOTH_SIDES,
    FRONT,
    Machine,
    Piece,
    Plate,
    Vector,
    X,
    Y,
    along,
    at,
    bolt,
    rectangle,
    rests_on,
    scaled,
    slot,
    turn,
    without,
)
from cadparts.cad.shafts import spacer
from cadparts.design.joints import JAW_ROOT

EDGE_GAP = 3
TAB = 36
KEEPER_PLAY = 1
SPACER = 16  # its diameter
SLOT_PITCH = 40
HOSE_NOTCH = 42

Edge = tuple[Piece, float]  # a beam, and the height of its face that a guard meets


def add_guards(machine: Machine, frame: OuterMast, layout: Layout) -> list[Piece]:
    """In a single stage, nothing passes close to the beams below the top link."""
    half, top = layout.link_beam.height / 2, layout.top_beam_z - layout.top_beam.height / 2
    edges = (frame.link_beam, layout.top_pin_z + half), (frame.top_beam, top)
    guards = [_add_guard("Upper guard", *edges, frame, layout)]
    if layout.has_tilt_cylinder:  # its top leans back, and it is lifted over the valve's ledge
        foot = (_sheet_u(layout), 0, layout.top_pin_z + half + EDGE_GAP)
        machine.way_out(guards[0], turn(Y, -_lean(top - foot[2], layout), foot))
    if layout.is_two_stage:
        low = layout.lower_pin_z + layout.hitch_beam.height / 2
        edges = (frame.hitch_beam, low), (frame.link_beam, layout.top_pin_z - half)
        guards.insert(0, _add_guard("Lower guard", *edges, frame, layout))
    return guards


def _add_guard(name: str, below: Edge, above: Edge, frame: OuterMast, layout: Layout) -> Piece:
    """A sheet between two beams and their spacers.

    Beams bend, so it slides between tabs and keepers. It hangs behind the highest tie that it
    passes or, if there is none, is bolted to the beam that is not the link's.
    """
    mast, (low, high) = frame.weldment, (below[1], above[1])
    ties = [(tie, z) for tie, z in zip(frame.ties, layout.tie_zs, strict=True) if low < z < high]
    edges = ("lower tab", below, 1), ("upper tab", above, -1)
    sliding = [up for _, (beam, _), up in edges if ties or beam is frame.link_beam]
    sheet = _sheet(name, high - low - 2 * EDGE_GAP, below[0] is frame.link_beam, sliding, layout)
    tab = Plate("Guard tab", rectangle(TAB, TAB), layout.beam_cap, material=layout.steel())
    u = _sheet_u(layout)
    guard, outer_y = mast.body.add(sheet, at(u, 0, (low + high) / 2, FRONT)), _outer_y(layout)

    def add_tab(role: str, beam: Piece, y: float, z: float) -> Piece:
        """In front of the sheet."""
        middle = u + (sheet.thickness + tab.thickness) / 2
        piece = mast.add(tab, at(middle, y, z, FRONT), role=role, side=1 if y > 0 else -1, of=guard)
        mast.weld(piece, beam, sides="one side", towards=(X, *ACROSS), note="three sides")
        return piece

    for role, (beam, z), up in edges:
        z += up * TAB / 2
        for side in BOTH_SIDES:
            if up in sliding:
                y = side * outer_y
                _keep(guard, add_tab(role, beam, y, z), (u, y, z), layout)
            else:
                beside = layout.shelf_width / 2 if beam is frame.top_beam else 0
                y = side * round(beside + TAB / 2 + 10)  # and close together
                bolt("M8", (0, y, z), X, [guard, add_tab(role, beam, y, z)])
    for n, (tie, z) in enumerate(ties):
        lug = Plate("Guard lug", rectangle(TAB, 2 * TAB), tab.thickness, material=layout.steel())
        for side in BOTH_SIDES:
            y, middle = side * round(outer_y / 2), u + (sheet.thickness + tab.thickness) / 2
            place = at(middle, y, z + TAB - layout.tie_tube.height / 2 + 4, FRONT)
            piece = mast.add(lug, place, role="guard lug", side=side, of=tie)
            mast.weld(piece, tie, sides="both sides", towards=ACROSS, note="upright edges")
            point = (0, y, z + 2 * TAB - layout.tie_tube.height / 2 - 12)
            if n == len(ties) - 1:
                bolt("M8", point, X, [guard, piece])
            else:
                rests_on(guard, piece, (u + sheet.thickness / 2, *point[1:]), X)
    return guard


def _keep(guard: Piece, tab: Piece, middle: Vector, layout: Layout) -> None:
    """A keeper behind the sheet, bolted to its tab through a spacer: it comes off to free it."""
    (u, y, z), body, sheet, thickness = middle, guard.body, layout.guard_sheet, layout.beam_cap
    back, outline = u - sheet / 2 - KEEPER_PLAY, rectangle(TAB, TAB - 2 * EDGE_GAP)
    plate = Plate("Guard keeper", outline, thickness, material=layout.steel())
    keeper = body.add(plate, at(back - thickness / 2, y, z, FRONT), role="keeper", of=tab)
    ring = spacer("Guard spacer", 8.5, SPACER, sheet + KEEPER_PLAY, layout.steel())
    between = body.add(ring, at(back, y, z, along(X)), role="spacer", of=tab)
    bolt("M8", middle, X, [keeper, between, tab])
    for piece, way in ((tab, 1), (keeper, -1)):
        lands = [(u + way * sheet / 2, y + side * (TAB / 2 - 3), z) for side in BOTH_SIDES]
        rests_on(guard, piece, lands, scaled(X, way))


def _sheet_u(layout: Layout) -> float:
    return layout.beam_face_u - layout.tie_tube.height - layout.beam_cap - layout.guard_sheet / 2


def _lean(height: float, layout: Layout) -> float:
    """In degrees, at which a guard of this `height` is clear of the top beam."""
    behind = _sheet_u(layout) - (layout.beam_face_u - layout.top_beam.height)
    return math.degrees(math.atan2(behind + 20, height))


def _outer_y(layout: Layout) -> float:
    return round(_width(layout) / 2 - TAB / 2 - 5)


def _width(layout: Layout) -> float:
    stock = layout.stock
    return round(2 * (layout.spacer_face_y - layout.thickest_spacer - landing(stock.beam_weld)))


def _sheet(name: str, height: float, is_upper: bool, sliding: list[int], layout: Layout) -> Plate:
    """It is notched for the top lugs, the lift hose, and the spacers at its `sliding` edges.

    Those are 1 for its lower edge and -1 for its upper.
    """
    stock, width, link_edge = layout.stock, _width(layout), -height / 2 if is_upper else height / 2
    over_lug = math.ceil(stock.lug_plate + 2 * landing(stock.lug_weld))
    notches = [
        rectangle(over_lug, 2 * JAW_ROOT, x=side * layout.top_lug_y, y=link_edge)
        for side in BOTH_SIDES
    ]
    notches += [
        rectangle(
            SPACER + 2 * EDGE_GAP, TAB + SPACER, x=side * _outer_y(layout), y=-up * height / 2
        )
        for up in sliding
        for side in BOTH_SIDES
    ]
    if is_upper and layout.is_two_stage:
        notches.append(rectangle(40, 2 * HOSE_NOTCH, y=height / 2))
    outline = without(rectangle(width, height, 10), *notches)
    if layout.has_sight_slots and is_upper:
        middle = (layout.top_beam_z - layout.top_beam.height / 2) - EDGE_GAP - height / 2
        lugs = [z - middle + 30 for z in layout.tie_zs]
        outline = _with_sight_slots(outline, width / 2 - 40, height / 2 - 55, lugs)
    return Plate(name, outline, layout.guard_sheet, material=layout.steel())


def _with_sight_slots(panel: cq.Face, across: float, up: float, lugs: list[float]) -> cq.Face:
    """Rows of slots in two columns, to each side of the middle, that keep clear of the `lugs`."""
    rows = int((2 * up - SIGHT_SLOT) // SLOT_PITCH) + 1
    heights = [(row - (rows - 1) / 2) * SLOT_PITCH for row in range(rows)]
    clear = [each for each in heights if all(abs(each - lug) > 50 for lug in lugs)]
    columns = (-across, -50), (50, across)
    return without(panel, *(slot((a, h), (b, h), SIGHT_SLOT) for h in clear for a, b in columns))
