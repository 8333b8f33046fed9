"""`nests/maps.pdf`: which blank lies where on each sheet, for whoever picks them off the bed."""

from pathlib import Path

import shapely
from shapely.ops import polylabel

from cadparts.catalog.stock import plate_name
from cadparts.export.pack import Pack, nest_file
from cadparts.export.papers.paper import Column, card, listing, write_paper
from cadparts.export.report.document import Block, paragraph, subheading
from cadparts.fabrication.nesting.nests import Nest

FILE = "nests/maps.pdf"
_FILLS = ("#dbe7f3", "#f6e3c8", "#dcefd9", "#f3dbe2", "#e6e0f2", "#f2f0cf")


def write(pack: Pack, folder: Path) -> None:
    if pack.nests:
        blocks = [_map(pack, nest) for nest in pack.nests]
        write_paper(pack, folder / FILE, "maps of the nests", blocks, landscape=True)


def _map(pack: Pack, nest: Nest) -> Block:
    """The rectangle that is used lies with its longer side across the page."""
    is_turned = nest.width_used > nest.length_used
    length, width = sorted((nest.length_used, nest.width_used), reverse=True)
    marks = {number: count for count, number in enumerate(nest.counts, 1)}
    paths, labels = [], []
    for each in nest.layout:
        # The page's y runs down. Either way the sheet is seen from above, and is not mirrored.
        shape = shapely.transform(
            each.polygon, lambda p: p[:, ::-1] if is_turned else p * (1, -1) + (0, width)
        ).simplify(length / 4000)
        number, middle = each.outline.number, polylabel(shape, length / 500)
        level = shape.intersection(shapely.LineString([(0, middle.y), (length, middle.y)]))
        span = min(shapely.get_parts(level), key=middle.distance)
        place = {"x": span.centroid.x, "y": middle.y, "room": span.length / 2}
        labels.append({**place, "number": number, "mark": str(marks[number])})
        rings = (shape.exterior, *shape.interiors)
        path = "".join("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in r.coords) + "Z" for r in rings)
        paths.append(f'<path d="{path}" fill="{_FILLS[marks[number] % len(_FILLS)]}"/>')
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {length} {width}" stroke="black" '
        f'stroke-width="{length / 1500}" fill-rule="evenodd">'
        f'<rect width="{length}" height="{width}" fill="none"/>{"".join(paths)}</svg>'
    )
    names = {item.number: item.name for item in pack.model.items}
    rows = [
        (str(marks[number]), number, pack.revision_of(number), names[number], str(count))
        for number, count in nest.counts.items()
    ]
    columns = [Column("Mark"), Column("Number"), Column("Rev"), Column("Name", width=70)]
    corner = "top left, with its length running down" if is_turned else "bottom left"
    return card(
        [
            subheading(f"{plate_name(nest.thickness)} {nest.material}: {nest_file(nest)}"),
            paragraph(
                f"{nest.length_used:.0f} × {nest.width_used:.0f} mm of a sheet "
                f"{nest.sheet.length:g} × "
                f"{nest.sheet.width:g}; yield {nest.yield_share:.0%}. The file's origin is at the "
                f"{corner}. A blank too small for its number has its mark."
            ),
            {"kind": "map", "svg": svg, "length": length, "width": width, "labels": labels},
            listing([*columns, Column("Qty", right=True), Column("Picked", tick=True)], rows),
        ]
    )
