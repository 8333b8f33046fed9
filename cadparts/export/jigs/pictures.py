"""A jig on its weldment, with arrows for the way off; and taken apart, with its letters."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
from manifold3d import Manifold
from PIL import Image, ImageDraw, ImageFont

from cadparts.export.picture import painted
from cadparts.export.raster import front_triangles
from cadparts.export.triangles import normals, seen_from
from cadparts.fabrication.jigs.jig import Jig, Place
from cadparts.fabrication.jigs.members import FRAME_KINDS, Member
from cadparts.fabrication.jigs.scene import block
from cadparts.machine.paints import Colour
from cadparts.parts.shapes.arrays import Floats, Indices, unit

_HEIGHT, _WIDE, _NARROW = 600, 620, 300  # pixels
_ELSEWHERE = 380, 330
_WORK, _HELD = (0.86, 0.86, 0.86), (0.56, 0.60, 0.64)
_FRAME, _PIN, _WEDGE = (1.0, 0.66, 0.22), (0.25, 0.50, 0.95), (0.25, 0.72, 0.35)
_RED, _BLUE, _INK, _PAPER = (200, 0, 0), (0, 60, 200), (0, 0, 0), (255, 255, 255)
_AROUND = 70.0  # mm of the weldment that a close view shows, round the jig
_BALLOON = 15

Captioned = tuple[str, Image.Image]


class _Solid(NamedTuple):
    corners: Floats
    colour: Colour


def _solid(solid: Manifold, colour: Colour, shift: Floats | float = 0.0) -> _Solid:
    mesh = solid.to_mesh64()
    corners = np.asarray(mesh.vert_properties)[np.asarray(mesh.tri_verts, np.int64), :3]
    return _Solid(corners + shift, colour)


def _colour(member: Member) -> Colour:
    loose = _PIN if member.kind in ("pin", "disc") else _WEDGE
    return _FRAME if member.kind in FRAME_KINDS else loose


def _member(member: Member, shift: Floats | float = 0.0) -> _Solid:
    return _solid(member.solid, _colour(member), shift)


def _joined(solids: Sequence[_Solid], axes: Floats) -> tuple[Floats, Indices]:
    owners = np.repeat(np.arange(len(solids)), [len(each.corners) for each in solids])
    return np.concatenate([each.corners for each in solids]) @ axes.T, owners


def _picture(
    solids: Sequence[_Solid], axes: Floats, width: int, border: int = 0, height: int = _HEIGHT
) -> tuple[Image.Image, Callable[[Floats], Floats]]:
    """And what takes a point to its pixel. Only the part that the solids fill is painted."""
    corners, owners = _joined(solids, axes)
    spans, room = np.ptp(corners, axis=(0, 1))[:2], np.array([width, height]) - 2 * border
    across, down = np.maximum(spans * (room / spans).min(), 8).astype(int).tolist()
    colours = np.array([each.colour for each in solids])[owners]
    drawn, pixel = painted(corners, colours, owners, (across, down), contrast=0.45)
    image, corner = (
        Image.new("RGB", (width, height), _PAPER),
        ((width - across) // 2, (height - down) // 2),
    )
    image.paste(drawn, corner)
    return image, lambda point: pixel(axes @ point) + corner


def _glimpse(solids: Sequence[_Solid], axes: Floats, size: int) -> tuple[Indices, Floats, float]:
    """Which solid is in front at each point of a coarse grid; with its origin and its pitch."""
    corners, owners = _joined(solids, axes)
    facing = normals(corners)[:, 2] > 1e-6
    low, pitch = corners.min(axis=(0, 1)), float(np.ptp(corners, axis=(0, 1))[:2].max()) / size
    front = front_triangles((corners[facing] - low) / pitch, size + 1, size + 1)
    return np.where(front < 0, -1, owners[facing][front]), low, pitch


def _clearest(solids: Sequence[_Solid], wanted: Sequence[int], ways: Sequence[Floats]) -> Floats:
    def shown(axes: Floats) -> float:
        front, _, pitch = _glimpse(solids, axes, 70)
        counts = np.bincount(front.ravel() + 1, minlength=len(solids) + 1)[1:]
        return float(np.sqrt(counts[list(wanted)]).sum() * pitch)

    return max(ways, key=shown)


def _is_small(place: Place) -> bool:
    """Beside its weldment, of which only the part round it is then shown."""
    members = np.concatenate([each.box for each in place.setup.members])
    return bool(np.linalg.norm(np.ptp(members, axis=0)) < 0.55 * place.scene.size)


def _within(solids: Iterable[tuple[Manifold, Colour]], low: Floats, high: Floats) -> list[_Solid]:
    window = block(low, high)
    cut = ((solid ^ window, colour) for solid, colour in solids)
    return [_solid(*each) for each in cut if not each[0].is_empty()]


def _notch(place: Place, pieces: Sequence[tuple[Manifold, Colour]]) -> Image.Image:
    """One wedge, with its piece and the teeth on each side, from the wedge's head."""
    setup = place.setup
    wedge, comb, side = setup.wedged[0]
    notch, reach = setup.notches[0], setup.rules.tooth + 4 * setup.rules.thickness
    low, high = wedge.box + np.array([[-1], [1]]) * (reach, 4, 0)
    low[0], high[0] = min(low[0], notch.low - reach), max(high[0], notch.high + reach)
    low[2], high[2] = comb.box[0, 2] - _AROUND / 2, comb.box[1, 2] + 1
    solids = [(each.solid, _colour(each)) for each in setup.members if each is not wedge]
    shown = [_member(wedge), *_within([*solids, *pieces], low, high)]
    head, up = np.sign(setup.drawn[wedge].distance), -1 if setup.of_kind("stringer") else 1
    return _picture(shown, seen_from((0.35 * side, head, -0.3), (0, 0, up)), _NARROW, 8)[0]


def on_its_weldment(place: Place, first: bool = True) -> Iterator[Captioned]:
    """A jig that pieces are laid in is shown on the table, and any other from its own side.

    Only its `first` place is shown large, and with a second view.
    """
    setup, scene = place.setup, place.scene
    close = _is_small(place)
    held, members = setup.held, [_member(each) for each in setup.members]
    pieces = [(scene.solid(n), _HELD if p in held else _WORK) for p, n in scene.index.items()]
    whole = [*members, *(_solid(*each) for each in pieces)]
    boxes = np.concatenate([each.box for each in setup.members])
    low, high = boxes.min(axis=0), boxes.max(axis=0)
    shown = [*members, *_within(pieces, low - _AROUND, high + _AROUND)] if close else whole
    if setup.of_kind("stringer"):
        x, y = (1, 0.6) if high[1] - low[1] > high[0] - low[0] else (0.5, 1)
        eyes, up = [(x * i, y * j, -0.8) for i, j in product((1, -1), repeat=2)], (0, 0, -1)
    else:
        eyes = [(0.4 * i, j, z) for z, i, j in product((0.35, -0.25), (1, -1), (1, -1))]
        up = 0, 0, 1
    axes = _clearest(shown, range(len(members)), [seen_from(eye, up) for eye in eyes])
    if first and close:
        upright = scene.frame[:3, :3].T @ np.asarray(scene.work.model.machine.datum)[2, :3]
        ways = [
            seen_from(scene.frame[:3, :3].T @ (i, 0.8 * j, 0.5), upright)
            for i, j in product((1, -1), repeat=2)
        ]
        far = _clearest(whole, range(len(members)), ways)
        yield f"Where it goes on {place.welded.number}", _picture(whole, far, _NARROW)[0]
    elif first and setup.wedged:
        yield "A notch, with its wedge", _notch(place, pieces)
    width, height = (_WIDE, _HEIGHT) if first else _ELSEWHERE
    image, pixel = _picture(shown, axes, width, 40, height)
    for moved, way in place.removals:
        ends = np.concatenate([each.box for each in moved])
        start = (ends.min(axis=0) + ends.max(axis=0)) / 2
        if moved[0].kind == "pin":
            start[0] = ends[int(way[0].distance > 0), 0]
            _arrow(image, pixel, start, unit(way[0].shift), _BLUE)
        elif moved[0].kind in FRAME_KINDS:
            if setup.of_kind("stringer"):  # on its back, from the side that is nearest the eye
                side = int(np.abs(axes[2, :2]).argmax())
                start[side] = (ends.max(axis=0) if axes[2, side] > 0 else ends.min(axis=0))[side]
            start[2] = ends[:, 2].max()
            _arrow(image, pixel, start, np.array([0.0, 0, 1]), _RED)
    where = f"{place.welded.number}{', cut away' * close}"
    yield f"On {where}. What it holds is dark" if first else f"Also on {where}", image


def _arrow(
    image: Image.Image,
    pixel: Callable[[Floats], Floats],
    start: Floats,
    way: Floats,
    colour: tuple[int, int, int],
) -> None:
    tail = complex(*pixel(start))
    run = complex(*pixel(start + way)) - tail
    shape = 4 + 4j, 32 + 4j, 32 + 12j, 56, 32 - 12j, 32 - 4j, 4 - 4j
    points = (tail + corner * run / abs(run) for corner in shape)
    ImageDraw.Draw(image).polygon([(p.real, p.imag) for p in points], colour, _PAPER)


def exploded(jig: Jig) -> Iterator[Captioned]:
    """On its back, as it is put together."""
    setup = jig.setup
    boxes = np.concatenate([each.box for each in setup.members])
    sizes, middle = np.ptp(boxes, axis=0), (boxes.min(axis=0) + boxes.max(axis=0)) / 2
    step = max(0.09 * sizes.max(), min(0.55 * sizes[2], 50))
    shifts = {each: np.zeros(3) for each in setup.members}
    for tabbed, slotted, axis, sign in setup.joints:
        if tabbed.kind == "gusset" and axis:
            shifts[tabbed][axis] = -sign * step / 2
        else:
            shifts[slotted][axis] = sign * step
    for member in setup.members if setup.joints else ():
        if member.kind not in FRAME_KINDS:
            shifts[member][2] = -step * (0.9 if member.kind in ("wedge", "packer") else 1.4)
    solids = [_member(member, shift - middle) for member, shift in shifts.items()]
    axes = seen_from((1, 0.5, -0.9) if sizes[1] > sizes[0] else (0.5, 1, -0.8), (0, 0, -1))
    image, pixel = _picture(solids, axes, _WIDE, border=20)
    front, low, pitch = _glimpse(solids, axes, 200)
    inner = front.copy()
    for axis, way in product((0, 1), (1, -1)):
        inner[np.roll(front, way, axis) != front] = -1
    labelled: dict[tuple[str, int], list[int]] = {}  # every comb, and one of each other part
    for n, member in enumerate(shifts):
        labelled.setdefault((jig.letter_of(member), n * (member.kind == "comb")), []).append(n)
    for (letter, _), own in labelled.items():
        for grid in (inner, front):
            counts = [(grid == n).sum() for n in own]
            if max(counts):
                spots = np.argwhere(grid == own[int(np.argmax(counts))])[:, ::-1]
                spot = spots[np.linalg.norm(spots - spots.mean(axis=0), axis=1).argmin()]
                _balloon(image, pixel(axes.T @ (low + np.append(spot, 0) * pitch)), letter)
                break
    yield "How it goes together, on its back", image


def _balloon(image: Image.Image, point: Floats, letter: str) -> None:
    """In the nearest blank place."""
    inked, r = np.asarray(image.convert("L")) < 250, _BALLOON + 3
    tip = complex(*point)

    def cost(centre: complex) -> float:
        x, y = round(centre.real), round(centre.imag)
        if not (r <= x < image.width - r and r <= y < image.height - r):
            return np.inf
        return float(inked[y - r : y + r, x - r : x + r].sum() + abs(centre - tip))

    turns = np.exp(1j * np.radians(np.arange(15, 360, 30)))
    centre = min((tip + far * turn for far in (34, 50, 70, 95, 130) for turn in turns), key=cost)
    pen, at = ImageDraw.Draw(image), (centre.real, centre.imag)
    pen.line([(tip.real, tip.imag), at], _INK, 2)
    pen.circle((tip.real, tip.imag), 3, _INK)
    pen.circle(at, _BALLOON, _PAPER, _INK, 2)
    pen.text(at, letter, _INK, ImageFont.load_default(21), "mm")
