"""The welding jigs: a cut file for each plate, and `jigs.pdf`, with a sheet for each jig."""

from collections.abc import Iterable
from importlib.resources import files
from pathlib import Path
from typing import Any

from cadparts.export.csv_file import write_rows
from cadparts.export.cut_file import cut_file
from cadparts.export.jigs import cutting_list, words
from cadparts.export.jigs.outlines import outline_svg
from cadparts.export.jigs.pictures import Captioned, exploded, on_its_weldment
from cadparts.export.pack import Pack
from cadparts.export.picture import png
from cadparts.export.report.document import typeset
from cadparts.export.wording import NOT_FOR_MANUFACTURE
from cadparts.fabrication.jigs.jig import Jig


def write(pack: Pack, folder: Path) -> None:
    shop, pictures = pack.model.shop, dict[str, bytes]()
    (folder / "jigs").mkdir(exist_ok=True)
    for jig in pack.jigs:
        for plate in jig.plates:
            content = cut_file(plate.part, shop.dxf_version, shop.kerf)
            (folder / pack.jig_file(jig, plate)).write_bytes(content)
    listed, warning = list(cutting_list.rows(pack)), "" if pack.passed else NOT_FOR_MANUFACTURE
    if listed:
        rows: list[Iterable[str | float]] = [(*cutting_list.HEADER, "note")]
        rows += [(*row, warning) for row in listed]
        write_rows(folder / "jigs" / cutting_list.FILE, rows, shop.csv_dialect)
    data = {
        "title": pack.marked(f"{pack.title}: welding jigs"),
        "warning": warning,
        "machine": f"{pack.number} {pack.title}",
        "owner": shop.owner,
        "date": pack.date.isoformat(),
        "index": {
            "number": f"{pack.number}-J",
            "revision": pack.sizes.spec.revision,
            "rows": [
                [each.number, each.name, words.used_on(each), each.holds, f"{each.mass:.1f}"]
                for each in pack.jigs
            ],
            "cutting": [list(map(str, row)) for row in listed],
            "ordering": cutting_list.NOTE,
            "unheld": list(map(str, pack.tooling.unheld)),
            "notes": words.general_notes(pack.jigs, shop),
        },
        "jigs": [_sheet(pack, jig, pictures) for jig in pack.jigs],
    }
    template = files(__package__).joinpath("jigs.typ").read_bytes()
    (folder / "jigs" / "jigs.pdf").write_bytes(typeset(template, data, pictures))


def _sheet(pack: Pack, jig: Jig, pictures: dict[str, bytes]) -> dict[str, Any]:
    def kept(content: bytes, ending: str) -> str:
        pictures[name := f"{len(pictures)}.{ending}"] = content
        return name

    def shown(views: Iterable[Captioned]) -> list[dict[str, Any]]:
        return [
            {"file": kept(png(image), "png"), "width": image.width, "caption": caption}
            for caption, image in views
        ]

    others = {place.welded.number: place for place in jig.places[:0:-1]}
    elsewhere = (v for n in jig.serves[1:] for v in on_its_weldment(others[n], first=False))
    views = [*on_its_weldment(jig.places[0]), *exploded(jig)]
    return {
        "number": jig.number,
        "name": jig.name,
        "revision": pack.revision_of(jig.serves[0]),
        "mass": f"{jig.mass:.1f} kg",
        "used_on": words.used_on(jig),
        "holds": [f"{jig.holds}.", *words.accuracy(jig)],
        "unheld": [str(each) for each in pack.tooling.unheld if each.welded.number in jig.serves],
        "limits": words.limits(jig),
        "pictures": shown(views),
        "elsewhere": shown(elsewhere),
        "outlines": [kept(outline_svg(plate), "svg") for plate in jig.plates],
        "parts": words.parts(jig),
        "stock": words.stock(jig),
        "steps": [
            {"title": "To make it", "lines": words.making(jig)},
            {"title": "To use it", "lines": words.using(jig)},
            {"title": "To take it off", "lines": words.taking_off(jig)},
        ],
    }
