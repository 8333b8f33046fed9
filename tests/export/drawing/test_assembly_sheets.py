"""The general arrangement, the steps of assembly and the index."""

import re
from dataclasses import replace

import pypdf
import pytest
from drawing_checks import Drawn, lettering_faults
from readers.assembly_sheets import assembly_faults, read_steps
from toy import PIVOT, toy_machine

from cadparts import DesignError, cad, design
from cadparts.checks.fitting.order import assembly_order
from cadparts.export import drawing
from cadparts.export.drawing.assembly.stage_sheets import add_stage_sheets
from cadparts.export.drawing.dxf import write_dxf
from cadparts.export.drawing.sheets.arrangement import general_arrangement
from cadparts.inputs.shop import Shop
from cadparts.machine.model import Model
from cadparts.machine.stance import Stance


def drawn_whole(toy_pack, machine, folder, shop=None):
    """The pack, and its drawing of the whole machine alone."""
    model = Model(machine, shop or Shop())
    pack = replace(toy_pack, model=model, pose=model.read_pose(()), structure=None)
    sheets = add_stage_sheets(general_arrangement(pack)).framed()
    (folder / "drawings").mkdir()
    write_dxf(sheets, folder / "drawings" / f"{pack.number}.dxf")
    return pack, Drawn(folder, pack.number)


def hub():
    """A bush in a boss, on a shaft with a head. A collar, which is drawn first, keeps them on."""
    machine = cad.Machine("Hub", "HB")
    axle, ring, wheel = (machine.body(name) for name in ("axle", "ring", "wheel"))
    steps = cad.Segment(50, 10), cad.Segment(30, 60, fit="g6")
    shaft = axle.add(cad.Turned("Shaft", steps), cad.at(z=-10))
    ring.add(cad.boss("Collar", 30, 50, 12), cad.at(z=41))
    boss = wheel.add(cad.Turned("Boss", (cad.Segment(65, 40),), (cad.Segment(38, 40, "H7"),)))
    lining = cad.Turned("Bush", (cad.Segment(38, 40, "p6"),), (cad.Segment(30, 40, "H7"),))
    cad.turns_in(shaft, boss, wheel.add(lining))
    return machine


def test_a_machine_without_steps_is_fitted_a_body_at_a_time(toy_folder):
    first, second = read_steps(Drawn(toy_folder, "TY-000")).values()
    assert [quantity for _, quantity, _ in first.rows] == ["1", "1", "1", "1", "2"]
    assert "The whole machine: Pin the arm between the lugs." in first.tables
    # M10 8.8: 0.2 x 0.75 x 600 MPa x 58 mm² x 10 mm
    assert "through Bracket, Upright: class 8.8, 52 N·m" in first.sections["A"]
    assert second.sections["A"].startswith("Pivot pin through Lug, Arm.")
    assert {"Ø16 h11 in Ø16.5", "0.5 clear"} <= set(second.tables)


def test_the_reader_finds_a_lost_balloon_a_wrong_count_and_a_lost_section(toy_pack, toy_folder):
    drawn = Drawn(toy_folder, "TY-000")
    assert list(assembly_faults(drawn, toy_pack.model)) == []
    washers = next(t for t in drawn.texts if t.dxf.text == "M10 washer").dxf.insert
    for text in drawn.texts:
        words, layer = text.dxf.text, text.dxf.layer
        if (words, layer) == ("2", "TABLES") and abs(text.dxf.insert.y - washers.y) < 0.01:
            text.dxf.text = "3"
        elif (words, layer) == ("5", "BALLOONS"):
            text.dxf.text = "4"
        elif "Pivot pin" in words:
            text.dxf.text = words.replace("Pivot", "Other")
    balloon, count, section = assembly_faults(drawn, toy_pack.model)
    assert balloon == "step 1: item 5 is not both listed and ballooned"
    assert count.endswith("the lists have 3, and the BOM 2")
    assert section == "no section through Pivot pin and Lug"


def test_declared_steps_make_sub_assemblies_and_give_the_limits_of_fits(toy_pack, tmp_path):
    machine = hub()
    bushed = machine.step("Bush", "Press <it> in, 100%.", "wheel.*", "wheel.seal", bench=True)
    machine.step("Rest", "Let it cool.")
    machine.step("Wheel", "Slide it on.", bushed, machine.bodies[0])
    pack, drawn = drawn_whole(toy_pack, machine, tmp_path)
    assert [*assembly_faults(drawn, pack.model), *lettering_faults(drawn)] == []
    press, slide, left_over = read_steps(drawn).values()
    # ISO 286 at 38: H7 is +25/0 and p6 +42/+26. At 30: H7 is +21/0 and g6 -7/-20.
    assert {"Ø38 H7/p6", "0.001 to 0.042 tight: press", "Let it cool."} <= set(press.tables)
    assert {"Ø30 H7/g6", "0.007 to 0.041 clear"} <= set(slide.tables)
    assert "Ø38 H7/p6" not in slide.tables and slide.rows[0] == ("1", "all", "Step 1")
    assert "Collar" in left_over.tables and pack.undrawn == {"HB-000": []}


def test_connections_and_settings_go_on_the_step_that_fits_hoses_or_wires(
    toy_pack, tmp_path, monkeypatch
):
    lift = design.Service("Lift", "single acting", ["restrictor", "hose burst"])
    circuit = design.Circuit("Hand pump", [lift], {"Relief valve": "120 bar"})
    rung = design.Rung("+12 V", [design.Device("S1", "break", "Stop")], "Run")
    notes = design.Notes(figures=[circuit, design.Wiring("Stops", [rung])])
    monkeypatch.setattr(type(toy_pack), "notes", notes)
    machine = hub()
    machine.bodies[0].supply(cad.Supply("Hose", "Hose, 1 m", "hose", 0.3), 2, cad.ORIGIN)
    machine.step("Axle", "Fit the hoses.", "axle.*")
    machine.step("Wheel", "Slide it on.", "wheel.*")
    _, drawn = drawn_whole(toy_pack, machine, tmp_path)
    assert list(lettering_faults(drawn)) == []
    first, second, last = (" ".join(each.tables) for each in read_steps(drawn).values())
    assert "Port A of its spool > restrictor > hose-burst valve > the cylinder" in first
    assert "Relief valve 120 bar" in first and "manual.pdf" in first
    assert "+12 V S1 Stop (normally closed) Run" in last  # no step fits a cable
    assert "manual.pdf" not in second and "120 bar" not in last


def test_a_step_that_comes_too_late_is_a_warning(toy_pack, tmp_path):
    machine = hub()
    machine.step("Axle", "Fit the collar.", "axle.*", "ring.*")
    machine.step("Wheel", "Slide it on.", "wheel.*")
    pack, drawn = drawn_whole(toy_pack, machine, tmp_path)
    (warning,) = pack.undrawn["HB-000"]
    assert re.search(r"step 2 comes too late for HB-\d+ Boss, HB-\d+ Bush", warning)
    assert any(words.startswith("Earlier steps shut out") for words in drawn.words())


def test_an_undeclared_order_that_would_shut_a_part_out_is_mended():
    order = assembly_order(Model(hub(), Shop()))
    names = [{unit.entry.name for unit in stage.units} for stage in order.stages]
    assert names == [{"Shaft"}, {"Collar", "Boss", "Bush"}]
    assert not (order.too_late or order.unproved)


def test_a_step_refuses_what_cannot_be_fitted():
    machine = hub()
    fixed, loose = machine.step("Axle", "", "axle.*"), machine.step("Bush", "", bench=True)
    with pytest.raises(TypeError, match="takes roles, pieces, weldments, bodies or steps"):
        machine.step("Wheel", "", 3)
    with pytest.raises(DesignError, match="only an earlier bench step"):
        machine.step("Wheel", "", fixed)
    with pytest.raises(DesignError, match="Bush, which is already fitted"):
        machine.step("Wheel", "", loose, loose)


def test_heights_are_from_the_ground_and_not_from_the_lowest_part(toy_pack, tmp_path):
    machine = toy_machine()
    machine.ground = cad.Ground(cad.at(z=-140))
    machine.landmarks = {
        "Pivot": cad.Spot(machine.piece("stand.post.cap"), PIVOT),
        "Tip": cad.Spot(machine.piece("lever.arm"), (300, 0, 470)),
    }
    _, drawn = drawn_whole(toy_pack, machine, tmp_path, Shop(stock="inch"))
    # The pivot is 140 + 470 up, under a lug of R25. Raised, the tip of R15 is 300 sin 60° above it.
    figures = {size.words for size in drawn.sizes}
    assert {'635 (25")', '885 (34 13/16")', '610 (24") P1', '870 (34 1/4") P2'} <= figures
    assert {'300 (11 13/16")', '150 (5 7/8")'} <= figures
    tables = drawn.words("TABLES")
    assert tables[tables.index("Ground clearance") + 1] == '140 (5 1/2")'


def test_a_sloping_ground_is_levelled_and_a_missing_one_is_put_under_the_lowest_part():
    machine = toy_machine()
    machine.ground = cad.Ground(cad.turn(cad.X, 30))
    machine.landmarks = {"Pivot": cad.Spot(machine.piece("stand.post.cap"), PIVOT)}
    model = Model(machine, Shop())
    assert Stance(model, model.pose()).landmarks["Pivot"][2] == pytest.approx(407.03, abs=0.01)
    model = Model(hub(), Shop())
    stance = Stance(model, model.pose())
    assert stance.is_assumed and stance.height == pytest.approx(70)


def test_the_forklift_with_its_stand_stowed_is_as_tall_as_its_door(forklift_pack):
    model, layout = forklift_pack.model, forklift_pack.sizes.design.layout
    parked, stowed = (Stance(model, model.pose(stand=travel)) for travel in (0, 200))
    assert stowed.height == pytest.approx(parked.height) and stowed.corners[0, 2] < 1
    raised = Stance(model, model.pose("raised"))
    assert raised.corners[0, 2] > 50  # nothing stands on the ground
    assert raised.landmarks["Blades' top, at the heel"][2] == pytest.approx(2400, abs=1)
    assert raised.landmarks["Lower hitch balls"][2] == pytest.approx(layout.lower_pin_z)


def test_the_index_gives_the_page_of_every_drawing(toy_pack, toy_folder):
    reader, pages = pypdf.PdfReader(toy_folder / "drawings.pdf"), drawing.pages(toy_pack)
    index = " ".join(reader.pages[0].extract_text().split())
    assert set(pages) == {path.stem for path in (toy_folder / "drawings").iterdir()}
    for number, page in pages.items():
        assert re.search(rf"{number} ?\D+ ?A ?[-\d]+( of \d+)? ?{page} ", index)
        assert re.search(rf"Drawing number\s*{number}", reader.pages[page - 1].extract_text())
    assert "Step 2: Arm" in index
