"""Packs as they are found later: early ones, damaged ones, and those of other machines."""

import json
import shutil
from pathlib import Path

import pytest

import cadparts
from cadparts import InputError
from cadparts.cli import main

TESTS = Path(__file__).parents[2]
STAND = TESTS / "support" / "post_stand.py"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return cadparts.build(STAND, out=tmp_path_factory.mktemp("pack"), only="plates,step,stl").folder


@pytest.fixture
def pack(built, tmp_path):
    return shutil.copytree(built, tmp_path / "pack")


def rewrite(pack, change):
    path = pack / "manifest.json"
    manifest = json.loads(path.read_text(encoding="utf-8"))
    change(manifest)
    path.write_text(json.dumps(manifest), encoding="utf-8")


def counted_the_other_way(manifest):
    """As format 1 was first written: no roles, letters or fingerprints, and numbers by counting."""
    del manifest["kerf"], manifest["kept"], manifest["withdrawn"]
    for each in (*manifest["parts"], *manifest["weldments"]):
        del each["roles"], each["revision"], each["fingerprint"]
    base, post, _ = manifest["parts"]
    base["number"], post["number"] = post["number"], base["number"]


def test_an_early_pack_is_compared_by_name_and_solid(pack, tmp_path):
    rewrite(pack, counted_the_other_way)
    new = cadparts.build(STAND, out=tmp_path / "new", from_pack=pack, only="step", hole=101)
    for changes in (new.changes, cadparts.diff(pack, new.folder)):
        assert (changes.changed, changes.same) == (["PS-102"], ["PS-101", "PS-001"])
        assert changes.summary()["renumbered"] == {"PS-101": "PS-102", "PS-102": "PS-101"}
        assert "fits and notes were not" in changes.warnings[0]
    # The old PS-101 was the post, so the base cannot be PS-101 at the same revision.
    assert [new.pack.revision_of(n) for n in ("PS-101", "PS-102", "PS-001")] == ["B", "B", "A"]


def test_what_cannot_be_compared_is_never_called_the_same(pack, tmp_path):
    rewrite(pack, counted_the_other_way)
    new = cadparts.build(STAND, out=tmp_path / "new", only="plates").folder
    found = cadparts.diff(pack, new).summary()
    assert found["same"] == found["weldments"]["same"] == []
    assert "STEP" in found["why"]["PS-101"]


def test_the_released_manifest_is_read(tmp_path):
    shutil.copy(TESTS / "stored" / "manifest.json", tmp_path)
    (tmp_path / "plates").mkdir()
    for name in json.loads((tmp_path / "manifest.json").read_bytes())["files"]:
        (tmp_path / name).touch()
    assert "BS-B07" in cadparts.diff(tmp_path, tmp_path / "manifest.json").same


def edited(**keys):
    return lambda pack: rewrite(pack, lambda manifest: manifest.update(keys))


def first_part(**keys):
    return lambda pack: rewrite(pack, lambda manifest: manifest["parts"][0].update(keys))


def holding(text):
    return lambda pack: (pack / "manifest.json").write_text(text)


@pytest.mark.parametrize(
    ("damage", "named"),
    [
        (shutil.rmtree, "does not exist"),
        (lambda pack: (pack / "manifest.json").unlink(), "has no manifest.json"),
        (lambda pack: (pack / "spec.toml").unlink(), "not whole: it lacks spec.toml"),
        (lambda pack: shutil.rmtree(pack / "parts"), "lacks parts/.* and 3 more"),
        (holding('{"format": 1, "machi'), "cut short"),
        (holding('{"manifest_version": 3}'), "not written by cadparts"),
        (holding("[]"), "not written by cadparts"),
        (edited(format=2), "needs a later cadparts"),
        (edited(machine="forklift"), "forklift"),
        (edited(number="XX-000"), "XX-000"),
        (edited(parts=None), "damaged at 'parts'"),
        (edited(parts=[]), "damaged at 'parts'"),
        (edited(files=["../elsewhere"]), "outside the pack"),
        (first_part(revision="../B"), "parts.0.revision"),
        (first_part(quantity=-1), "parts.0.quantity"),
        (first_part(mass=float("nan")), "parts.0.mass"),
        (first_part(number="PS-102"), "PS-102 twice"),
    ],
)
def test_a_missing_partial_or_foreign_pack_is_refused(built, pack, tmp_path, damage, named):
    damage(pack)
    with pytest.raises(InputError, match=named):
        cadparts.diff(pack, built)
    with pytest.raises(InputError, match=named):
        cadparts.build(STAND, out=tmp_path / "new", from_pack=pack, only="plates")
    assert not (tmp_path / "new").exists()


@pytest.mark.parametrize("name", ["plates/PS-001_S355_t6_x2.dxf", "parts/PS-102.stl"])
def test_a_damaged_file_is_named(pack, tmp_path, name):
    new = cadparts.build(
        STAND, out=tmp_path / "new", only="plates,stl", height=99, first_pad=50, hole=50
    )
    (pack / name).write_text("overwritten")
    with pytest.raises(InputError, match=f"{Path(name).name} is damaged"):
        cadparts.diff(pack, new.folder, report=tmp_path / "changes.pdf")


def test_the_folder_above_a_pack_and_an_archive_get_a_hint(pack, tmp_path):
    with pytest.raises(InputError, match=r"Did you mean .*pack\?"):
        cadparts.diff(tmp_path, pack)
    with pytest.raises(InputError, match="unpack it first"):
        cadparts.diff(shutil.make_archive(tmp_path / "sent", "zip", pack), pack)


def test_the_command(built, tmp_path, capfd):
    def run(*arguments):
        with pytest.raises(SystemExit) as ended:
            main(["diff", *map(str, arguments)])
        return ended.value.code, capfd.readouterr()

    new = cadparts.build(STAND, out=tmp_path, from_pack=built, only="plates", height=400).folder
    status, printed = run(built, new)
    assert status == 0 and "A to B" in printed.out and "not yet welded into PS-100" in printed.out
    assert json.loads(run(built, new, "--json")[1].out)["changed"] == ["PS-102"]
    status, printed = run(built, tmp_path / "nowhere")
    assert status == 2 and "does not exist" in printed.err
