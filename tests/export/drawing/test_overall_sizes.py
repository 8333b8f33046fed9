"""Every outline has its overall sizes, however it was turned when it was drawn."""

import math
import random
from dataclasses import replace

import cadquery as cq
import pytest
from drawing_checks import Drawn, figure_faults, lettering_faults, part_faults
from rigs import still

from cadparts import cad, design
from cadparts.export.drawing.dxf import write_dxf
from cadparts.export.drawing.sheets.part_sheet import part_drawing
from cadparts.fabrication.parts_list import length_and_width
from cadparts.inputs.shop import Shop
from cadparts.machine.model import Model
from cadparts.parts.kinds.raw_stock import raw_size


def ellipse(a=70, b=40):
    return cq.Face.makeFromWires(cq.Workplane().ellipse(a, b).val())


def slanted(shape, angle, axis=cad.Z):
    return shape.rotate(cad.ORIGIN, axis, angle).translate((17, -300, 0))


OUTLINES = {
    "brace": (lambda: cad.slot((0, 0), (500, 0), 40), (540, 40)),
    "ellipse": (ellipse, (140, 80)),
    "lever": (lambda: cad.around([(0, 0, 35), (200, 0, 20)]), (255, 70)),
    "gusset": (lambda: cad.polygon([(0, 0), (120, 0), (0, 90)]), (120, 90)),
    "chamfered": (
        lambda: cad.polygon([(0, 0), (200, 0), (200, 97), (197, 100), (0, 100)]),
        (200, 100),
    ),
}


@pytest.mark.parametrize("name", OUTLINES)
def test_a_blank_has_one_size_at_any_angle(name):
    (draw, size), chance = OUTLINES[name], random.Random(name)
    for angle in (0, 90, 0.2, *(chance.uniform(0, 360) for _ in range(6))):
        plate = cad.Plate("Blank", slanted(draw(), angle), 8)
        assert raw_size(plate) == pytest.approx(size, abs=0.01), angle


def test_a_solid_has_one_box_at_any_angle():
    chance = random.Random(4)
    block, tube = cad.solids.box((0, 0, 0), (200, 50, 20)), cad.solids.ring(40, 30, 0, 300)
    for shape, size in [(block, (200, 50, 20)), (tube, (300, 40, 40))] * 3:
        axis = tuple(chance.uniform(-1, 1) for _ in range(3))
        part = cad.Machined("Strut", slanted(shape, chance.uniform(0, 360), axis), "bar")
        assert raw_size(part) == pytest.approx(size, abs=0.01)


@pytest.fixture
def sheet(samples_pack, tmp_path):
    def drawn(part):
        model = Model(still(part), Shop())
        (item,) = model.items
        drawing = part_drawing(replace(samples_pack, model=model), item, item.part)
        (tmp_path / "drawings").mkdir(exist_ok=True)
        write_dxf(drawing.framed(), tmp_path / "drawings" / f"{item.number}.dxf")
        found = Drawn(tmp_path, item.number)
        assert [
            *lettering_faults(found),
            *figure_faults(found),
            *part_faults(found, item.part),
        ] == []
        return found, length_and_width(item)

    return drawn


def has_all(drawn, *sizes):
    return all(drawn.has(size, "linear", "ordinate") for size in sizes)


def test_an_ellipse_and_its_window_have_overall_sizes(sheet):
    drawn, _ = sheet(cad.Plate("Hatch", cad.without(ellipse(), ellipse(20, 12)), 8))
    assert has_all(drawn, 140, 80, 8)
    assert "window 40 × 24 overall, cut" in drawn.words()
    assert any("Take the edges that have no figures" in each for each in drawn.words())


def test_a_slanting_brace_is_drawn_along_its_length(sheet):
    holes = tuple(cad.Hole((*at, 4), (*at, -4), 16) for at in ((0, 0), (300, 400)))
    drawn, listed = sheet(cad.Plate("Brace", cad.slot((0, 0), (300, 400), 40), 8, holes=holes))
    assert listed == [540, 40] and has_all(drawn, 540, 40, 8, 500)


def test_so_are_a_bent_blank_a_milled_outline_and_a_solid(sheet):
    blank = cad.rectangle(200, 50).rotate(cad.ORIGIN, cad.Z, math.degrees(math.atan2(4, 3)))
    drawn, listed = sheet(cad.Bent("Clip", blank, 3, (cad.Bend((-20, 15), (20, -15), 90, 3),)))
    assert listed == [200, 50] and has_all(drawn, 200, 50, 100)
    assert has_all(sheet(cad.Milled("Key", blank, 30, design.flat(50, 30), 203))[0], 200, 50, 30)
    block = slanted(cad.solids.box((0, 0, 0), (200, 50, 20)), 40, (1, 2, 3))
    assert has_all(sheet(cad.Machined("Block", block, "bar"))[0], 200, 50, 20)


def test_a_gusset_stays_square_to_its_legs_and_says_what_it_fits_in(sheet):
    outline = cad.polygon([(20, 0), (100, 0), (0, 100), (0, 20)])
    drawn, listed = sheet(cad.Plate("Gusset", outline, 8))
    assert listed == [141.4, 56.6] and has_all(drawn, 100)  # 100 √2 and 80 / √2
    assert "it fits within 141.4 × 56.6" in " ".join(drawn.words())


def test_a_declared_diagonal_is_true_and_hides_no_overall_size(sheet):
    diagonals = (cad.Dimension((0, 0, 0), end) for end in ((120, 40, 30), (120, 40, 0)))
    shape = cad.solids.box((0, 0, 0), (120, 40, 30))
    drawn, _ = sheet(cad.Machined("Block", shape, "bar", tuple(diagonals)))
    assert has_all(drawn, 120, 40, 30) and "130 true length" in drawn.words()


def test_a_bar_of_many_flats_has_no_diameter(sheet):
    shape = cq.Workplane("YZ").polygon(16, 60).extrude(150)
    assert not any("Ø" in each.words for each in sheet(cad.Machined("Bar", shape, "bar"))[0].sizes)
