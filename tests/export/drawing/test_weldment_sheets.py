"""A weldment's sheets, read back; and what is taken off them must be missed."""

import re

import pytest
from drawing_checks import Drawn, figure_faults, lettering_faults
from readers.weldment_sheets import symbols, weldment_faults
from tiny.bored_stand import RUNGS, bored_stand, pack_of

from cadparts.export.drawing.dxf import write_dxf
from cadparts.export.drawing.sheets.part_sheet import part_drawing
from cadparts.export.drawing.sheets.weldment_sheet import weldment_drawing
from cadparts.fabrication.parts_list import assemblies

STAND, RACK = "BS-100", "BS-200"


def written(drawing, folder):
    (folder / "drawings").mkdir(exist_ok=True)
    write_dxf(drawing.framed(), folder / "drawings" / f"{drawing.number}.dxf")
    return Drawn(folder, drawing.number)


@pytest.fixture(scope="module")
def pack(samples_pack):
    return pack_of(bored_stand(), samples_pack.sizes)


@pytest.fixture(scope="module")
def sheets(pack, tmp_path_factory):
    folder = tmp_path_factory.mktemp("stand")
    drawings = (weldment_drawing(pack, each) for each in assemblies(pack.model))
    return {each.number: written(each, folder) for each in drawings}


def faults(pack, drawn):
    welded = next(each for each in pack.model.weldments if each.number == drawn.number)
    return list(weldment_faults(drawn, pack, welded.weldments[0]))


class Without(Drawn):
    """A drawing with some of its marks rubbed out."""

    def __init__(self, drawn, is_gone):
        self.number, self.document = drawn.number, drawn.document
        self.space = drawn.space.query("*").filter(lambda each: not is_gone(each))


def saying(pattern):
    return lambda each: each.dxf.is_supported("text") and re.search(pattern, each.dxf.text)


def test_they_are_drawn_without_fault(pack, sheets):
    for drawn in sheets.values():
        assert [*faults(pack, drawn), *lettering_faults(drawn), *figure_faults(drawn)] == []
    assert pack.undrawn == {STAND: [], RACK: []}


def test_the_welder_gets_rough_parts_and_the_sizes_that_matter(sheets):
    words = {size.words for size in sheets[STAND].sizes}
    assert {"100 ±1 L1", "32 +0.5/-1 L3", "151.3 ±1 L5"} <= words
    radii = [round(each.dxf.radius, 2) for each in sheets[STAND].space.query("CIRCLE")]
    assert 14 in radii  # of Ø30, with 2 left in it


def test_the_machinist_gets_the_steps_in_order_with_fits_and_holes(sheets):
    drawn = sheets[STAND]
    cells = drawn.words("TABLES")
    steps = [cells[cells.index(f"S{n}") + 1] for n in (1, 2, 3, 4)]
    assert steps == ["Stress-relieve", "Face", "Bore", "Drill and tap"]
    assert {"Ø28", "4× M8×1.25 through", "Machining drawing", "Mill"} <= set(cells)
    assert sum("Ø30 H7 (30.021/30.000)" in size.words for size in drawn.sizes) == 2
    assert {"A", "Ø0.05", "0.1"} <= set(drawn.words("GEOMETRIC"))
    assert len(drawn.space.query('*[layer=="HATCH"]')) > 20


def test_an_inch_shop_without_a_mill_gets_inches_and_sends_it_out(samples_pack, tmp_path):
    pack = pack_of(bored_stand(), samples_pack.sizes, stock="inch", mill=False)
    drawn = written(weldment_drawing(pack, assemblies(pack.model)[0]), tmp_path)
    assert "Outside work" in drawn.words("TABLES") and "Mill" not in drawn.words("TABLES")
    assert '300 (11 13/16")' in {size.words for size in drawn.sizes}
    assert '31 to 32.5 (1.279/1.221")' in " ".join(drawn.words("TABLES"))
    assert symbols(drawn)["W2"]["size"] == 'z1/4"' and faults(pack, drawn) == []


def test_many_pieces_get_a_table_in_place_of_ordinates(sheets):
    assert {f"{x - 3} to {x + 3}" for x in RUNGS} <= set(sheets[RACK].words("TABLES"))
    assert sum(size.kind == "ordinate" for size in sheets[RACK].sizes) == 3  # the datums


def test_both_sides_means_both_sides_of_one_joint(sheets):
    def read(number):
        found = symbols(sheets[number]).values()
        return {(e["kind"], e["size"], e["places"], e["both sides"], e["all round"]) for e in found}

    assert read(STAND) == {("bevel", "s8", 2, True, False), ("fillet", "z6", 2, True, False)}
    # The post's opposite walls are two joints, though its weld was called "both sides".
    assert read(RACK) == {("fillet", "z3", 10, False, True), ("fillet", "z5", 1, False, False)}
    assert "2 seams" in sheets[RACK].words("WELDS")


@pytest.mark.parametrize(
    ("number", "pattern", "fault"),
    [
        (STAND, r" L3$", "the gap of 32.0 on Pin has no limit"),
        (STAND, r" L1$", "the gap of 100.0 on Shaft has no limit"),
        (STAND, r"\[3c\]", "the axis of Pin is not located three ways"),
        (STAND, r"\[[\d,c]*2", "Cheek is not located three ways"),
        (STAND, r"H7 .* S3", "Cheek's Ø30 H7 is not called out"),
        (STAND, r"^Ø28$", "the rough size of Cheek's Ø30 is not given"),
        (STAND, r"^H2$", "a hole that is made after welding is not in a table"),
        (STAND, r"^Ra 3.2 S2", "the face of Base is not called out"),
        (RACK, r"^242 to 248$", "Rung is not located three ways"),
    ],
)
def test_what_is_left_off_is_missed(pack, sheets, number, pattern, fault):
    assert fault in faults(pack, Without(sheets[number], saying(pattern)))


def test_a_symbol_that_belies_its_joint_is_caught(pack, sheets):
    def without(number, is_gone):
        return faults(pack, Without(sheets[number], is_gone))

    circle = without(RACK, lambda e: (e.dxftype(), e.dxf.layer) == ("CIRCLE", "WELDS"))
    assert circle == ["W1 goes all round, but has no circle"]
    lower = min(
        filter(saying("^z6$"), sheets[STAND].space.query('TEXT[layer=="WELDS"]')),
        key=lambda e: e.dxf.insert.y,
    )
    assert without(STAND, lambda e: e is lower) == ["W2 is welded on both sides, but drawn on one"]
    assert "W1's arrow is not on a weld that can be seen" in without(
        STAND, lambda e: e.dxf.layer == "RUNS"
    )


def test_a_part_shows_its_bevels(pack, tmp_path):
    item = next(each for each in pack.model.items if each.name == "Cheek")
    drawn = written(part_drawing(pack, item, item.part), tmp_path)
    assert {"Bevels a, b", "a", "b", "Through a, b", "root face 4"} <= set(drawn.words("NOTES"))
    cells = drawn.words("TABLES")
    near, far = (cells[cells.index(letter) :][1:6] for letter in "ab")
    assert near[:2] == far[:2] == ["8 × 45°", "100"] and near[2:4] == far[2:4]
    assert (near[4], far[4]) == ("0", "20")  # the two faces of the plate
    assert list(lettering_faults(drawn)) == []
