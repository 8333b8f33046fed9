"""`build --from` and `diff`: what is kept, what moves on a letter, and what the shop is told."""

import csv
import json
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import ezdxf
import pytest

import cadparts
from cadparts.export.changes.overlay import overlay
from cadparts.export.folder import staged
from cadparts.fabrication.changes import next_revision
from cadparts.jobs.build import write_pack

STAND = Path(__file__).parents[2] / "support" / "post_stand.py"
FRAME, BASE, POST, PAD, OTHER_PAD = "PS-100", "PS-101", "PS-102", "PS-001", "PS-002"


def build(folder, earlier=None, only="plates", **keys):
    built = cadparts.build(STAND, out=folder, from_pack=earlier, only=only, **keys)
    assert built.passed
    return built


def manifest(folder):
    return json.loads((folder / "manifest.json").read_text(encoding="utf-8"))


def letters(folder):
    found = manifest(folder)
    return {each["number"]: each["revision"] for each in (*found["weldments"], *found["parts"])}


def text_of(pdf):
    found = subprocess.run(["pdftotext", "-layout", pdf, "-"], capture_output=True, check=True)
    return " ".join(found.stdout.decode().split())


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    return build(tmp_path_factory.mktemp("first"), only="plates,step,stl").folder


def test_a_taller_post_changes_itself_and_its_weldment_alone(first, tmp_path):
    built = build(tmp_path, first, height=400)
    found = cadparts.diff(first, tmp_path).summary()
    assert found == built.summary()["changes"]
    assert [found[key] for key in ("added", "removed", "changed")] == [[], [], [POST]]
    assert found["same"] == [BASE, PAD]
    assert (found["make"], found["weld"], found["buy"]) == ({POST: 1}, {FRAME: 1}, {})
    assert found["keys"]["height"] == {"old": 300, "new": 400}
    assert letters(tmp_path) == {FRAME: "B", BASE: "A", POST: "B", PAD: "A"}
    assert built.sizes.spec.revision == "B"
    for plate in (first / "plates").iterdir():
        assert (tmp_path / "plates" / plate.name).read_bytes() == plate.read_bytes()


@pytest.mark.parametrize(
    ("keys", "parts", "weldments"),
    [
        ({"hole": 100.1}, [POST], [FRAME]),
        ({"fit": "H7"}, [POST], [FRAME]),
        ({"shop": {"steel": "S275"}}, [BASE, POST, PAD], [FRAME]),
        ({"throat": 4}, [], [FRAME]),
        ({"post_x": 1}, [], [FRAME]),
        ({"title": "Another name"}, [], []),
    ],
    ids=str,
)
def test_what_weighs_the_same_may_still_have_changed(first, tmp_path, keys, parts, weldments):
    found = build(tmp_path, first, **keys).changes.summary()
    assert (found["changed"], found["weldments"]["changed"]) == (parts, weldments)


def test_a_part_that_is_only_drawn_elsewhere_is_the_same(first, tmp_path):
    assert build(tmp_path, first, shift=50).changes.changed == []


def test_a_size_that_still_passes_is_kept_until_it_fails(first, tmp_path):
    """1100 N takes a base of 12; 700 N would take 8, and 1400 N takes 15."""
    lighter, again, rebuilt, heavier = (tmp_path / name for name in "abcd")
    built = build(lighter, first, load=700)
    assert (built.sizes.design.stock.base, built.changes.changed) == (12, [])
    assert any("base=12" in line for line in built.warnings)
    assert cadparts.build(STAND, lighter / "spec.toml", out=rebuilt, only="plates").passed
    assert cadparts.diff(lighter, rebuilt).changed == []
    assert build(again, lighter, height=200).sizes.design.stock.base == 12
    assert build(heavier, again, load=1400).sizes.design.stock.base == 15
    assert manifest(heavier)["kept"] == []
    assert [each.name for each in (heavier / "plates").glob(f"{BASE}*")] == [
        f"{BASE}_revB_S355_t15_x1.dxf"
    ]


def test_a_size_is_not_kept_against_a_pin_or_the_shop_s_stock(first, tmp_path):
    assert build(tmp_path / "a", first, fixed={"base": 20}).sizes.design.stock.base == 20
    assert build(tmp_path / "b", tmp_path / "a", load=700).sizes.design.stock.base == 20
    assert build(tmp_path / "c", first, shop={"stock": "inch"}).sizes.design.stock.base == 12.7


def test_a_kept_size_that_the_user_then_pins_is_not_freed(first, tmp_path):
    build(tmp_path, first, load=700)
    keys = {"from_pack": tmp_path, "out": tmp_path, "load": 1400, "fixed": {"base": 12}}
    assert "fixed.base" in cadparts.build(STAND, **keys).sizes.shortfalls()[0]


def test_another_kerf_changes_no_part_and_gets_a_warning(first, tmp_path):
    changes = build(tmp_path, first, shop={"kerf": 2}).changes
    assert changes.changed == [] and "shop.kerf was 0, and is 2" in changes.warnings[0]


def test_a_revision_that_no_stock_serves_writes_nothing(first, tmp_path):
    built = cadparts.build(STAND, out=tmp_path / "new", from_pack=first, load=9000)
    assert "No stock suffices" in built.sizes.shortfalls()[0]
    assert not (tmp_path / "new").exists()


def test_a_pack_revised_in_its_own_folder_counts_on(tmp_path):
    build(tmp_path)
    for height, letter in ((400, "B"), (400, "B"), (300, "C"), (200, "D")):
        built = build(tmp_path, tmp_path, height=height, revision="B")
        assert (letters(tmp_path)[POST], built.sizes.spec.revision) == (letter, letter)
        assert not built.overwritten
    assert letters(tmp_path)[BASE] == "A"


def test_a_number_that_comes_back_as_another_shape_gets_a_new_letter(first, tmp_path):
    assert build(tmp_path / "a", first, pads=0).changes.removed == [PAD]
    build(tmp_path / "b", tmp_path / "a", pads=1, first_pad=50)
    build(tmp_path / "c", tmp_path / "a", pads=1)
    assert (letters(tmp_path / "b")[PAD], letters(tmp_path / "c")[PAD]) == ("B", "A")


def test_a_part_that_gets_a_number_of_its_own_is_not_made_again(first, tmp_path):
    found = build(tmp_path, first, first_pad=50).changes.summary()
    assert (found["changed"], found["added"], found["make"]) == ([PAD], [OTHER_PAD], {PAD: 1})
    assert found["why"][OTHER_PAD] == f"the old {PAD} serves for 1"


def test_only_the_extra_of_a_greater_quantity_is_made(tmp_path):
    build(tmp_path / "one", pads=1)
    found = build(tmp_path / "two", tmp_path / "one", pads=2).changes.summary()
    assert (found["changed"], found["make"]) == ([], {PAD: 1})


def test_a_plain_build_over_an_earlier_one_says_what_it_has_changed(first, tmp_path):
    assert not build(tmp_path).overwritten
    assert build(tmp_path, height=400).overwritten == [POST, FRAME]
    (warning,) = cadparts.diff(first, tmp_path).warnings
    assert POST in warning and "--from" in warning


def test_a_revision_that_the_spec_names_is_taken(first, tmp_path):
    assert build(tmp_path, first, height=400, revision="2.0").sizes.spec.revision == "2.0"
    assert letters(tmp_path)[POST] == "B"


@pytest.mark.parametrize(
    ("old", "new"),
    [("A", "B"), ("H", "J"), ("N", "P"), ("Z", "AA"), ("AZ", "BA"), ("1.09", "1.10"), ("β", "β")],
)
def test_the_next_revision(old, new):
    assert next_revision(old) == new


@pytest.mark.slow
def test_fingerprints_are_the_same_in_another_process(first, tmp_path):
    command = [
        sys.executable,
        "-m",
        "cadparts",
        "build",
        STAND,
        "--from",
        first,
        "--only",
        "plates",
    ]
    found = subprocess.run(
        [*command, "--out", tmp_path], env=os.environ | {"PYTHONHASHSEED": "7"}, capture_output=True
    )
    assert b"0 changed, 0 added, 0 removed and 3 the same" in found.stdout
    assert set(letters(tmp_path).values()) == {"A"}


def test_the_outlines_are_overlaid_to_one_scale(first, tmp_path):
    build(tmp_path, first, "plates,stl", height=450, first_pad=50)
    changes = cadparts.diff(first, tmp_path)
    drawn = {each.entry.number: overlay(changes, each) for each in changes.parts}
    assert drawn[PAD][1] == "The blank was 40 × 40, and is 50 × 40 overall."
    assert "was 300 × 40, and is 450 × 40" in drawn[POST][1]
    ends = {True: [], False: []}
    for polygon in ElementTree.fromstring(drawn[POST][0]):
        xs = [float(point.split(",")[0]) - 1 for point in polygon.get("points").split()]
        ends["stroke-dasharray" in polygon.attrib] += [max(xs)] * (min(xs) < 0.01)
    (old,), (new,) = ends[True], ends[False]
    assert old / new == pytest.approx(300 / 450, rel=0.01)


@pytest.mark.slow
def test_the_papers_show_each_revision_and_users_text_as_text(first, tmp_path):
    title = '#panic("x") $a_b$ <b>'
    build(tmp_path, first, None, height=400, title=title)
    paper = text_of(tmp_path / "changes.pdf")
    assert title in paper and f"{POST} A to B" in paper and "was 300 × 40" in paper
    assert "changes.pdf" in (tmp_path / "index.html").read_text(encoding="utf-8")
    for number, letter, other in ((POST, "B", "A"), (BASE, "A", "B")):
        sheet = ezdxf.readfile(tmp_path / "drawings" / f"{number}.dxf")
        texts = [e.dxf.text for layout in sheet.layouts for e in layout.query("TEXT")]
        assert letter in texts and other not in texts
    rows = (tmp_path / "bom.csv").read_text(encoding="utf-8-sig").splitlines()
    letters = {row["number"]: row["revision"] for row in csv.DictReader(rows)}
    assert letters == {BASE: "A", POST: "B", PAD: "A"}


@pytest.mark.slow
@pytest.mark.xdist_group("forklift")
def test_another_lift_height_leaves_the_forks_and_the_carriage(forklift_pack, tmp_path):
    old, new = tmp_path / "old", tmp_path / "new"
    with staged(old) as folder:
        write_pack(replace(forklift_pack, outputs=("plates",)), folder)
    changes = cadparts.build("forklift", out=new, from_pack=old, only="plates", lift_height="2 m")
    parts = manifest(new)["parts"]
    carried = [p for p in parts if p["roles"][0].startswith(("carriage", "right_", "left_"))]
    assert len(carried) > 20
    assert {each["number"] for each in carried} <= set(changes.changes.same)
    for name in (each["files"]["dxf"] for each in carried if each["files"]):
        assert (new / name).read_bytes() == (old / name).read_bytes()
    assert "FL-104" in changes.changes.changed
