"""What makes a part's sheet fit for the floor: working sizes, allowances, precision, warnings."""

from dataclasses import replace

import cadquery as cq
import pytest
from drawing_checks import Drawn, figure_faults, lettering_faults, part_faults
from rigs import still

from cadparts import cad, design
from cadparts.export.drawing.dxf import write_dxf
from cadparts.export.drawing.sheets.part_sheet import part_drawing
from cadparts.fabrication.limits import limits_of
from cadparts.fabrication.precision import Precision
from cadparts.inputs.shop import Shop
from cadparts.jobs.build import Build
from cadparts.machine.model import Model
from cadparts.parts.generators.shafts import shaft_keyway


@pytest.fixture
def sheet(samples_pack, tmp_path):
    def drawn(subject, name="", **shop):
        model = Model(subject if isinstance(subject, cad.Machine) else still(subject), Shop(**shop))
        item = next(each for each in model.items if name in ("", each.name))
        pack = replace(samples_pack, model=model)
        (tmp_path / "drawings").mkdir(exist_ok=True)
        sheets = part_drawing(pack, item, item.part).framed()
        write_dxf(sheets, tmp_path / "drawings" / f"{item.number}.dxf")
        found = Drawn(tmp_path, item.number)
        assert [
            *lettering_faults(found),
            *figure_faults(found),
            *part_faults(found, item.part),
        ] == []
        found.pack, found.part = pack, item.part
        found.limits = {each.what: (each.low, each.high) for each in limits_of(model, item)}
        found.figures = {each.words for each in found.sizes}
        return found

    return drawn


def test_a_boss_is_drawn_rough_with_its_allowances_and_its_weldment(sheet):
    machine = cad.Machine("Example", "EX")
    arm = machine.body("arm").weldment("Arm")
    later = cad.AfterWelding(ends=True)
    arm.add(
        cad.Turned(
            "Boss", (cad.Segment(60, 50),), (cad.Segment(30, 50, "H7"),), after_welding=later
        )
    )
    drawn = sheet(machine)
    assert {"52", "Ø28 rough, for (Ø30 H7)"} <= drawn.figures
    assert not drawn.has(30) and not drawn.has(50)
    assert {"2 on the diameter", "1 on each", "(50 long)"} <= set(drawn.words())
    text, number = " ".join(drawn.words()), drawn.pack.model.weldments[0].number
    assert f"on the machining sheet of {number}" in text
    assert text.index("Saw 55") < text.index("Face both ends") < text.index(f"Weld into {number}")
    assert drawn.limits == {"Length 52": (51.7, 52.3)}  # ISO 2768-m


def test_a_shaft_runs_true_to_its_bearing_seats_and_shows_its_small_features(sheet):
    shafts, machine = cad.shafts, cad.Machine("Example", "EX")
    steps = [*shafts.circlip_end(30), shafts.bearing_seat(30, 16), cad.Segment(38, 120)]
    steps += [shafts.bearing_seat(30, 16), shafts.seal_land(28, 12), cad.Segment(25, 60, "h7")]
    shaft = shafts.stepped_shaft("Shaft", steps, "42CrMo4")
    machine.body("shaft").add(replace(shaft, pockets=(shaft_keyway(25, 185, 30),)))
    drawn = sheet(machine)
    # IT8 at Ø28 is 33 µm. DIN 6885 gives a key 8 wide a keyway 4 deep; N9 at 8 is 0/-36 µm.
    assert drawn.limits["Run-out of Ø28 h9 at 158 to 170 to A-B"] == (None, 0.04)
    assert drawn.limits["Bearing spacing 120"] == (119.9, 120.1)
    wanted = {"120 ±0.1 bearing spacing", "8 N9 (8.000/7.964)", "21 0/-0.2", "1.6 +0.14/0 wide"}
    assert wanted | {"(142)"} <= drawn.figures
    assert sorted(drawn.words("GEOMETRIC")) == sorted(
        ["0.02", "0.02", "0.03", "0.04", "A", "B", *["A-B"] * 4]
    )
    assert {"K 10:1", "C-C 2:1", "Not to scale"} <= set(drawn.words())
    assert len(drawn.space.query('*[layer=="PICTURE"]')) > 15
    assert "Quenched and tempered" in " ".join(drawn.words())


def test_pins_give_a_link_its_centres_and_themselves_their_span(sheet):
    machine = cad.Machine("Example", "EX")
    link = machine.body("link").add(cad.Plate("Link", cad.slot((0, 0), (300, 0), 60), 10))
    for x in (0, 300):
        cad.pin("Pin", 20, (x, 0, 0), cad.Z, [link], role=f"pin at {x}")
    assert "300 ±0.5 pin centres" in sheet(machine, "Link").figures
    assert sheet(machine, "Link", process="plasma").limits["Pin centres 300"] == (299.7, 300.3)
    assert any(each.endswith("+0.5/0 pin span") for each in sheet(machine, "Pin").figures)


def test_a_hook_has_its_throat_from_where_it_bears(sheet):
    machine = cad.Machine("Example", "EX")
    body = machine.body("hook")
    corners = [(0, 0), (20, 0), (24, 12), (42, 12), (42, 50), (0, 50)]
    hook = body.add(cad.Plate("Hook", cad.polygon(corners), 20))
    lip = body.add(cad.Plate("Lip", cad.rectangle(16, 30, x=33, y=-3), 20))
    cad.rests_on(hook, lip, (33, 12, 0), (0, -1, 0))
    cad.rests_on(hook, lip, (22, 6, 0), (3, -1, 0))
    assert "18 +0.5/0 throat" in sheet(machine, "Hook").figures


def test_many_holes_go_in_a_table(sheet):
    places = [(20 + 31 * n + n * n, 20 + 17 * (n * 5 % 9)) for n in range(9)]
    holes = tuple(cad.Hole((x, y, 4), (x, y, -4), 8, thread="M8") for x, y in places)
    drawn = sheet(cad.Plate("Cover", cad.rectangle(400, 180, x=200, y=90), 8, holes=holes))
    assert sum(each.kind == "ordinate" for each in drawn.sizes) == 2
    assert "H2 52 105 M8" in " ".join(drawn.words("TABLES"))
    next(each for each in drawn.texts if each.dxf.text == "105").dxf.text = "106"
    assert "nothing locates y = 105" in list(part_faults(drawn, drawn.part))


def test_a_saw_cut_is_rounded_and_inch_stock_has_its_inches(sheet):
    bar = cad.Profile("Bar", design.flat(50.8, 12.7), 605.05)
    assert sheet(bar).figures == {"605", "50.8", "12.7"}
    assert sheet(bar, sections="us").figures == {'605 (23 13/16")', '50.8 (2")', '12.7 (1/2")'}


@pytest.mark.parametrize(
    ("step", "size", "figure"),
    [
        (1, 605.5, "606"),
        (0.5, 66.3, "66.5"),
        (0.5, 3.24, "3.2"),
        (0.1, 1.85, "1.85"),
        (1, -40.4, "-40"),
    ],
)
def test_a_small_size_is_never_rounded_away(step, size, figure):
    assert Precision(step).figure(size) == figure


def test_a_free_solid_is_sized_from_its_faces_or_the_build_warns(sheet):
    block = (
        cq.Workplane().box(80, 50, 20).faces(">Z").workplane().center(10, 0).circle(12).extrude(15)
    )
    drawn = sheet(cad.Machined("Block", block, "bar"))
    assert "Ø24" in drawn.figures
    assert not any(drawn.pack.undrawn.values())
    pack = sheet(cad.Machined("Knob", block.edges(">Z").fillet(4), "bar")).pack
    (warning,) = set(Build(pack.sizes, pack).summary()["warnings"]) - set(pack.design_warnings)
    assert "Knob: some of its shape has no figures" in warning
