"""LibreCAD draws dimensions anew: by the header, and only plain ones between two points."""

from collections import Counter

import pytest
from drawing_checks import Drawn


@pytest.fixture(scope="module")
def drawings(samples_pack, samples_folder):
    wanted = "Bulkhead", "Rail", "Shaft", "Crank"
    items = *samples_pack.model.items, *samples_pack.model.weldments
    return [Drawn(samples_folder, each.number) for each in items if each.name in wanted]


def test_the_header_sizes_dimensions_as_their_style_does(drawings):
    for drawn in drawings:
        header = drawn.document.header
        assert header["$DIMSCALE"] == pytest.approx(drawn.frames[0][1])
        figures = [header[f"$DIM{key}"] for key in ("TXT", "ASZ", "LFAC", "DEC", "DSEP", "STYLE")]
        assert figures == [2.5, 2.5, 1, 2, ord("."), "CADPARTS"]


def test_every_figure_is_shown_once_and_rightly_without_a_dimensions_own_picture(drawings):
    for drawn in drawings:
        layers, shown = drawn.document.layers, Counter()
        for each in drawn.space.query("DIMENSION"):
            if not layers.get(each.dxf.layer).is_frozen():
                assert each.dimtype == 0
                shown[each.dxf.text.replace("<>", f"{round(each.get_measurement(), 2):g}")] += 1
        for insert in drawn.space.query("INSERT"):
            shown.update(
                text.dxf.text for text in insert.block().query('TEXT[layer=="DIMENSIONS"]')
            )
        assert shown == Counter(drawn.words("DIMENSIONS"))
