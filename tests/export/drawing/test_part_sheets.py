import pytest
from drawing_checks import Drawn, faults, figure_faults, lettering_faults, part_faults
from shops import in_shop

from cadparts.export.drawing.annotation.part_notes import notes


@pytest.fixture
def read(samples_pack, samples_folder):
    def sheet_of(name):
        item = next(each for each in samples_pack.model.items if each.name == name)
        return Drawn(samples_folder, item.number), item.part

    return sheet_of


def figures(drawn, *kinds):
    return sorted(size.words for size in drawn.sizes if not kinds or size.kind in kinds)


def test_awkward_parts_are_drawn_without_fault(samples_pack, samples_folder):
    assert faults(samples_pack, samples_folder) == []


def test_cad_measures_true_sizes_at_one_to_five(read):
    drawn, _ = read("Bulkhead")
    assert "1:5" in drawn.words("TABLES")
    assert drawn.frames[0][1] == pytest.approx(5)
    linear = [each for each in drawn.space.query("DIMENSION") if each.dimtype == 0]
    assert sorted(each.get_measurement() for each in linear) == pytest.approx([10, 375, 500, 900])
    assert figures(drawn, "diameter") == ["6× Ø14 cut", "Ø20 cut", "Ø33 cut"]
    assert figures(drawn, "radius") == ["8× R8", "R40"]
    assert "5× 75 = 375" in figures(drawn)
    assert all(drawn.has(corner, "ordinate") for corner in (700, 300, 500, 540, 600, 220, 280))
    assert "slot 30 × 146.6 overall, cut" in drawn.words()  # 30 + hypot(100, 60)
    radii = [each.dxf.radius for each in drawn.space.query('CIRCLE[layer=="OUTLINE"]')]
    assert sorted(radii) == pytest.approx([7] * 6 + [10, 16.5], abs=1e-3)
    assert not drawn.document.audit().has_errors


def test_a_long_rail_is_broken_and_keeps_its_true_sizes(read):
    drawn, _ = read("Rail")
    assert "1:2" in drawn.words("TABLES")
    assert drawn.has(3000, "linear")
    assert sorted(s.value for s in drawn.sizes if s.kind == "ordinate") == pytest.approx(
        [0, 50, 1300, 2900]
    )


def test_views_are_in_first_angle(read):
    """An L, 60 long and 30 deep, with its tall leg on the left and a hole 7 from the front."""
    drawn, _ = read("Step")
    corners = [
        point for each in drawn.space.query('LWPOLYLINE[layer=="OUTLINE"]') for point in each
    ]
    corners += [
        p for e in drawn.space.query('LINE[layer=="OUTLINE"]') for p in (e.dxf.start, e.dxf.end)
    ]
    left, top = min(p[0] for p in corners), max(p[1] for p in corners)
    at = {(round(p[0] - left, 2), round(p[1] - top, 2)) for p in corners}
    assert {(0, 0), (20, 0), (20, -30), (60, -30), (60, -40), (0, -40)} <= at

    # The view from above lies below, with the front of the part at its bottom.
    (hole,) = drawn.space.query('CIRCLE[layer=="OUTLINE"]')
    x, y = hole.dxf.center.x - left, hole.dxf.center.y - top
    assert (x, y - min(y for _, y in at)) == pytest.approx((50, 7), abs=0.01)
    assert y < -40

    # The view from the left lies on the right: the tall leg hides the step, and the front is right.
    right = max(x for x, _ in at)
    hidden = drawn.space.query('LINE LWPOLYLINE[layer=="HIDDEN"]')
    ends = [p for e in hidden for p in (e if e.dxftype() != "LINE" else (e.dxf.start, e.dxf.end))]
    beside = {(round(right - p[0] + left), round(p[1] - top)) for p in ends if p[0] - left > 60}
    assert beside == {(0, -30), (30, -30), (4, -30), (4, -40), (10, -30), (10, -40)}


def test_a_shaft_has_limits_threads_and_its_keyway(read):
    drawn, _ = read("Shaft")
    # IT6 at Ø25 is 13 µm, which goes up to the least run-out that is asked for.
    assert {"M20×2.5", "Ø25 h6 (25.000/24.987) Ra 0.8 0.02 A-B A"} <= set(figures(drawn))
    assert {"keyway, 8 wide, 40 long, round ends, 4 deep", "1×45°, both ends"} <= set(drawn.words())
    assert drawn.has(30, "ordinate")
    assert read("Hub")[0].has(15.8, "ordinate")


@pytest.mark.parametrize("name", ["Housing", "Hub", "Pulley"])
def test_bores_are_sectioned(read, name):
    drawn, _ = read(name)
    assert len(drawn.space.query('LINE[layer=="HATCH"]')) > 10
    assert any(" H7 (" in words for words in figures(drawn))


def test_holes_on_a_circle_give_it(read):
    assert "6× Ø9 drill through (equally spaced on Ø110)" in figures(read("Housing")[0])


def test_a_bent_part_has_its_blank_its_form_and_its_bends(read):
    drawn, _ = read("Guard")
    # 40 less a setback of 4, plus half the allowance of pi/2 x (2 + 0.4 x 2).
    assert "38.2 [B1]" in figures(drawn)
    assert {"FLAT BLANK", "FORMED", "B2", "90°", "45°", "R2", "4.4"} <= set(drawn.words())


def test_a_bent_tube_is_located_along_its_centre_line(read):
    drawn, _ = read("Hoop")
    assert figures(drawn, "ordinate") == ["0", "0", "300", "300", "600"]
    assert drawn.has(900, "linear")
    assert "45.0° up" in drawn.words()


def test_a_part_bought_to_data_has_a_sheet(read):
    assert {"Purchase drawing", "Free length", "150 mm"} <= set(read("Spring")[0].words())


def test_teeth_are_left_to_the_cut_file(read):
    drawn, _ = read("Ratchet")
    assert any("from the part's cut file" in words for words in drawn.words())
    assert len(drawn.sizes) < 10


def test_the_checks_notice_a_spoilt_sheet(read):
    drawn, _ = read("Bulkhead")
    first, second, third = drawn.space.query("TEXT")[:3]
    second.dxf.insert, third.dxf.insert = first.dxf.insert, (-500, 0)
    next(size for size in drawn.sizes if size.words == "500").words = "510"
    assert [fault.split("' ")[1][:8] for fault in lettering_faults(drawn)] == [
        "overlaps",
        "is off t",
    ]
    assert set(figure_faults(drawn)) == {"'510' measures 500.000"}


@pytest.mark.parametrize(
    ("name", "omitted", "fault"),
    [
        ("Bulkhead", "900", "nothing locates x = 900"),
        ("Bulkhead", "830", "nothing locates x = 830"),
        ("Bulkhead", "Ø33 cut", "nothing sizes the radius of 16.50"),
        ("Bulkhead", "R40", "nothing sizes the radius of 40.00"),
        ("Bulkhead", "700", "nothing locates x = 700"),
        ("Rail", "1300", "nothing locates z = 200"),
        ("Shaft", "1.6 wide", "nothing locates z = 218"),
        ("Housing", "Ø80", "nothing sizes the radius of 40.00"),
        ("Step", "60", "nothing locates x = 0"),
    ],
)
def test_a_size_that_is_left_off_is_found_from_the_solid(read, name, omitted, fault):
    drawn, part = read(name)
    drawn.sizes.remove(next(size for size in drawn.sizes if size.words == omitted))
    drawn.texts[:] = [text for text in drawn.texts if text.dxf.text != omitted]
    assert fault in list(part_faults(drawn, part))


@pytest.mark.parametrize(("process", "rough"), [("plasma", True), ("laser", False)])
def test_only_a_plasma_cut_hole_is_to_be_opened_out(toy_pack, process, rough):
    pack = in_shop(toy_pack, process=process)
    for item in (each for each in pack.model.items if each.kind == "plate"):
        words = " ".join(notes(pack, item, item.part, in_figures=True))
        assert ("open them out" in words) == (rough and item.name in ("Lug", "Arm"))
