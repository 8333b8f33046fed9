"""The plates and pins of all the jigs, as a list that can be sent to a supplier."""

from collections.abc import Iterator

from cadparts.export.jigs.words import cut_size
from cadparts.export.pack import Pack

FILE = "cutting.csv"
HEADER = "number", "name", "quantity", "grade", "stock", "size [mm]", "file"
NOTE = (
    "These plates and pins are not in orders/. To have them cut, send jigs/cutting.csv with the "
    "cut files. Order them once, whatever the batch. A pin is sawn from bar: its jig's sheet says "
    "whether it is then turned."
)


def rows(pack: Pack) -> Iterator[tuple[str, str, int, str, str, str, str]]:
    for jig in pack.jigs:
        for plate in jig.plates:
            part, file = plate.part, pack.jig_file(jig, plate).removeprefix("jigs/")
            size = cut_size(part)
            yield plate.number, part.name, plate.quantity, part.material, part.stock, size, file
        for bar in jig.bars:
            pin = bar.part
            size = f"{pin.length:g} long"
            yield bar.number, pin.name, bar.quantity, pin.material, pin.stock, size, ""
