"""manual.pdf, read back; the rating plate; and the proof test against a hand calculation."""

from dataclasses import replace
from pathlib import Path

import pypdf
import pytest
from loaded_post import MARKUP

from cadparts import cad, design
from cadparts.export.manual.content import write
from cadparts.export.manual.pictures import Scene, mark_on
from cadparts.export.manual.upkeep import least_diameter
from cadparts.jobs.build import check_and_pack
from cadparts.jobs.registry import find_machine
from cadparts.structure.deflection import predicted

JIB = find_machine(str(Path(__file__).with_name("proved_jib.py")))
OWNER = "@Peña & <b>Hijos</b>"


def jib(**keys):
    return check_and_pack(JIB, JIB.size(JIB.spec(**keys)))


def text_of(pack, folder):
    write(pack, folder)
    pages = pypdf.PdfReader(folder / "manual.pdf").pages
    return [" ".join(page.extract_text().split()) for page in pages]


@pytest.fixture(scope="module")
def pack():
    return jib(shop={"owner": OWNER, "stock": "inch"})


@pytest.fixture(scope="module")
def text(pack, tmp_path_factory):
    return " ".join(text_of(pack, tmp_path_factory.mktemp("manual")))


def test_the_gauges_read_what_a_cantilever_gives(pack):
    # From 50 to 250 kg is 1962 N. SHS 100x100x5 has I = 271 cm4 in the tables, so PL3/EI is
    # 11.64 mm. The tip drops a third of that. The middle drops 5/48, and so stands 1/16 above the
    # chord. The tip is 1/24 below the middle's tangent, and 0.2 more is given by hand.
    found = predicted(pack.structure, pack.model.machine.proof)
    assert (found.seated, found.full, found.safe) == pytest.approx((50, 250, 250))
    assert found.readings == pytest.approx([3.88, 0.727, 0.485 + 0.2], rel=0.04)


def test_the_sheet_has_the_load_the_prediction_its_band_and_blanks(pack, text):
    tip = predicted(pack.structure, pack.model.machine.proof).readings[0]
    for figure in (tip, 0.7 * tip - 0.1, 1.4 * tip + 0.1, 0.1 * tip):
        assert f"{round(figure, 2):g} mm" in text
    for words in ("250 kg (551 lb)", "Hung from the tip.", "Signature", "no tyres", "by hand"):
        assert words in text


def test_a_proof_load_that_would_bend_it_fails_and_the_sheet_gives_what_is_safe(tmp_path):
    # 355/1.2 MPa on 54.2 cm3 is 16 030 N m, less 159 for its own weight: 1079 kg at 1.5 m.
    heavy = jib(test_load=1500, wall=2000)
    safe = predicted(heavy.structure, heavy.model.machine.proof).safe
    assert not heavy.passed and safe == pytest.approx(1079, rel=0.04)
    pages = text_of(heavy, tmp_path)
    assert all("NOT FOR MANUFACTURE" in page for page in pages)
    text = " ".join(pages)
    assert f"No more than {int(safe)} kg passes" in text
    assert "Signature" not in text and "133 kg" not in text


def test_a_host_that_cannot_bear_the_test_stops_it(pack, tmp_path):
    weak = replace(pack, sizes=JIB.size(JIB.spec(wall=200)))
    text = " ".join(text_of(weak, tmp_path))
    assert "Do not do this test" in text and "On the wall" in text and "Signature" not in text


def test_the_plate_has_the_maker_the_mass_and_the_rating(pack, text):
    (plate,) = (item for item in pack.model.items if item.name == "Rating plate")
    wording = dict(plate.part.data)
    assert (wording["Maker"], wording["Type"]) == (OWNER, "Wall jib")
    assert wording["Own mass"].startswith("22 kg")  # 14.4 kg/m
    assert set(wording["Serial no."] + wording["Year"]) == {"_"}
    assert all(f"{label} {words}" in text for label, words in wording.items())
    assert "drawing" in pack.files(plate)


def test_a_plate_with_other_words_is_another_revision(pack):
    (number,) = (item.number for item in pack.model.items if item.name == "Rating plate")
    other = jib(shop={"stock": "inch"}).fingerprints
    assert [each for each, code in pack.fingerprints.items() if other[each] != code] == [number]


def test_what_is_stated_stays_text_and_what_is_not_is_said(text):
    assert text.count(MARKUP) == 3
    assert "1500 mm (59.06 in)" in text and "133 kg (293 lb)" in text
    assert "does not state its hazards, how to fit it and when to lubricate it" in text
    assert "It names *.hook, but no part has such a role" in text
    assert "Nipple in WJ-001 Jib" in text and "DIN 71412" in text
    assert "PASS" not in text and "No certification" in text


def test_a_machine_that_states_nothing_gets_an_honest_manual(toy_pack, tmp_path):
    text = " ".join(text_of(toy_pack, tmp_path))
    for words in ("how to use it", "no rating plate", "no proof test", "structure is unchecked"):
        assert words in text
    assert "M10 8.8 52 N·m" in text  # 0.2 x 0.75 x 600 MPa x 58 mm2 x 10 mm
    assert "Lithium grease NLGI 2" in text and " lb" not in text


def test_a_place_is_hidden_only_from_behind_what_it_is_on(pack):
    (plate,) = (each for each in pack.placed if each.part.name == "Rating plate")
    scene, mark = Scene(pack.placed), mark_on("P", plate)
    assert scene.hiding(mark, (0.1, -1, 0.2)) == set()
    assert [piece.part.name for piece in scene.hiding(mark, (0.1, 1, 0.2))] == ["Jib"]


def test_a_pin_may_wear_until_its_check_would_fail():
    assert least_diameter(30, 0.5) == 29.1
    assert least_diameter(30, 0.97) == 29.7  # 0.97 x (30/29.7)3 = 0.9997


def test_the_safe_load_passes_every_rule_and_names_the_one_that_limits_it():
    def rule(id, most):
        return lambda mass: [design.at_most(id, id, mass, most, "kg", "")]

    rules = [rule("loose", 480), rule("tight", 333), rule("idle", 900)]
    assert design.safe_load(float, rules, 300, 10) == (300, None)
    mass, check = design.safe_load(float, rules, 505, 10)
    assert (mass, check.id) == (330, "tight")
    assert design.safe_load(float, [rule("none", 4)], 500, 10)[0] == 0


@pytest.mark.parametrize(
    "misuse",
    [
        lambda: design.Manual(use="One string."),
        lambda: design.Manual(inspection=["Not a task."]),
        lambda: design.Task("Pin", "Day", "Look.", parts="*.pin"),
        lambda: design.LoadChart("Hook", "Reach", [1, 2], {"Level": [(5, "")]}),
        lambda: cad.Gauge("Tip", (0, 0, 0), cad.Z),
        lambda: cad.Machine("Jib", "JB").proof_test("On the tip.", gauges=[]),
    ],
)
def test_a_misused_record_is_refused(misuse):
    with pytest.raises(TypeError):
        misuse()
