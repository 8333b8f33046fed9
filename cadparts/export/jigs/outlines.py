"""A jig's plate, drawn small, with its locating edges heavy and each stop's place."""

import numpy as np
import shapely

from cadparts.fabrication.jigs.jig import JigPart, tenths
from cadparts.parts.kinds.plates import Plate

_LONGEST, _TALLEST, _LARGEST_SCALE = 108.0, 30.0, 0.5  # on the paper
_TEXT = 3.5  # mm; the size of the font
_ADVANCE = 0.602 * _TEXT
_MARGIN = 7.0


def outline_svg(plate: JigPart[Plate]) -> bytes:
    """A plate that stands on the jig's back is drawn so. Stops are from its left shoulder."""
    member = plate.members[0]
    low, high = np.reshape(member.metal.bounds, (2, 2))
    lying = member.axis == 2 and high[1] - low[1] > high[0] - low[0]
    order = [1, 0] if lying else [0, 1]
    size = (high - low)[order]
    scale = min(_LONGEST / size[0], _TALLEST / size[1], _LARGEST_SCALE)
    stops = [min(edge) for edge in member.edges if member.axis == 1 and edge[0][0] == edge[1][0]]
    shoulder = low[0] + plate.part.thickness
    labels: list[tuple[float, float, int, str]] = []
    ends = [size[0] * scale]
    for x, z in [*stops[::-1], (shoulder, high[1])] if stops else ():
        words, at = tenths(x - shoulder), (x - low[0]) * scale
        ends.append(at + 1 + len(words) * _ADVANCE)
        row = max((row + 1 for other, _, row, _ in labels if other < ends[-1]), default=0)
        labels.append((at, (z - low[1]) * scale, row, words))
    head = max((row + 1 for _, _, row, _ in labels), default=0) * (_TEXT + 0.5) + 1

    def path(points: np.ndarray) -> str:
        placed = (points - low)[:, order] * scale + (_MARGIN, head)
        return "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in placed)

    rings = (shapely.get_coordinates(ring) for ring in shapely.get_rings(member.metal))
    marks = [
        f'<path d="{"Z".join(map(path, rings))}Z" fill="#fbe3c4" fill-rule="evenodd" '
        'stroke="#000" stroke-width="0.18"/>',
        f'<path d="{"".join(path(np.array(edge)) for edge in member.edges)}" stroke="#b00" '
        'stroke-width="0.8"/>',
    ]
    for at, foot, row, words in labels:
        x, y = at + _MARGIN, head - 1 - row * (_TEXT + 0.5)
        line = f"M{x:.2f} {head + foot:.2f}V{y - 2.5:.2f}"
        marks.append(f'<path d="{line}" stroke="#000" stroke-width="0.13"/>')
        marks.append(f'<text x="{x + 0.6:.2f}" y="{y:.2f}">{words}</text>')
    width = max(ends) + _MARGIN + 3
    height = head + max(size[1] * scale, _TEXT) + 1
    marks.append(f'<text x="0" y="{height - 1:.2f}" font-weight="bold">{plate.letter}</text>')
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.2f}mm" height="{height:.2f}mm" '
        f'viewBox="0 0 {width:.2f} {height:.2f}" font-family="DejaVu Sans Mono" '
        f'font-size="{_TEXT}">{"".join(marks)}</svg>'
    ).encode()
