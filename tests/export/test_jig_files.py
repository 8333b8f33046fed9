"""The folder `jigs/`, read back."""

import csv
from dataclasses import replace

import ezdxf
import ezdxf.path
import pypdf
import pytest
from jigged import clevis
from shapely import Polygon

from cadparts.export import jigs
from cadparts.export.manifest import manifest
from cadparts.inputs.shop import Shop
from cadparts.machine.model import Model
from cadparts.sizing.check import no_faults

MARKUP = '#panic("x") <b>$ Piñón'


def pack_of(toy_pack, machine, **shop):
    model = Model(machine, Shop(**shop))
    return replace(toy_pack, model=model, pose=model.pose(), structure=None, outputs=("jigs",))


def pages(folder):
    read = pypdf.PdfReader(folder / "jigs" / "jigs.pdf").pages
    return [" ".join(page.extract_text().split()) for page in read]


def rings(path):
    entities = ezdxf.readfile(path).modelspace()
    assert {each.dxf.layer for each in entities} == {"CUT"}
    paths = [ezdxf.path.make_path(each) for each in entities]
    assert all(each.is_closed for each in paths)
    return [Polygon([(p.x, p.y) for p in each.flattening(0.002)]) for each in paths]


def test_the_manifest_the_cut_files_and_the_sheet_agree(toy_pack, tmp_path):
    pack = pack_of(toy_pack, clevis(name=MARKUP), owner=MARKUP)
    jigs.write(pack, tmp_path)
    listed = manifest(pack)
    (jig,) = listed["jigs"]
    files = {path.relative_to(tmp_path).as_posix() for path in tmp_path.glob("jigs/*")}
    assert files == {
        "jigs/jigs.pdf",
        "jigs/cutting.csv",
        *(plate["file"] for plate in jig["plates"]),
    }
    assert "jigs/JG-100-J1A_S355_t6_x2.dxf" in files
    for plate in jig["plates"]:
        outline, *holes = rings(tmp_path / plate["file"])
        area = outline.area - sum(hole.area for hole in holes)
        assert area * 6 * 7850e-9 == pytest.approx(plate["mass"], rel=0.002)
    assert not any("-J" in part["number"] for part in listed["parts"])
    index, sheet = pages(tmp_path)
    assert "JG-100-J1" in index
    for words in ("60 mm over all, with 40 between", "Stops 50 apart", "To take it off"):
        assert words in sheet
    assert "put a 0.25 mm shim on stop 2" in sheet
    assert "JG-100 L1" in sheet and "40 to 40.5 Cannot hold it alone: 40.25 ±0.4." in sheet
    assert "JG-100 L2" in sheet and "within 0.5 Holds it, within 0.3." in sheet
    with (tmp_path / "jigs" / "cutting.csv").open(encoding="utf-8-sig") as file:
        rows = [(r["number"], int(r["quantity"]), r["stock"]) for r in csv.DictReader(file)]
    assert rows == [(e["number"], e["quantity"], e["stock"]) for e in jig["plates"] + jig["bars"]]
    assert "not in orders/" in index and all(number in index for number, _, _ in rows)
    assert sheet.count(MARKUP) >= 2
    assert "NOT FOR MANUFACTURE" not in index + sheet


def test_a_plasma_shop_gets_its_kerf_its_version_and_the_truth(toy_pack, tmp_path):
    pack = pack_of(toy_pack, clevis(), process="plasma", kerf=2, dxf_version="R12")
    pack = replace(pack, geometry_checks=[no_faults("planted", "Planted", ["a fault"], "")])
    jigs.write(pack, tmp_path)
    (jig,) = pack.jigs
    (end,) = (plate for plate in jig.plates if plate.part.name == "End plate")
    path = tmp_path / pack.jig_file(jig, end)
    assert ezdxf.readfile(path).acad_release == "R12"
    _, *slots = rings(path)  # the pin's hole is drilled
    tab = jig.setup.of_kind("comb")[0].metal.bounds[0]
    height = (
        jig.setup.of_kind("comb")[0]
        .metal.intersection(Polygon.from_bounds(tab, -99, tab + 1, 999))
        .area
    )
    assert [s.bounds[3] - s.bounds[1] for s in slots] == pytest.approx(
        [height + 1.5 - 2] * 2, abs=0.02
    )
    index, sheet = pages(tmp_path)
    assert "no better than ±3 mm" in sheet
    assert "NOT FOR MANUFACTURE" in index
    assert "NOT FOR MANUFACTURE" in sheet


def test_what_has_no_jig_is_a_warning_and_a_line_on_the_sheet(toy_pack, tmp_path):
    pack = pack_of(toy_pack, clevis(hood=True))
    jigs.write(pack, tmp_path)
    (warning,) = (each for each in pack.warnings if "has no jig" in each)
    assert warning in pages(tmp_path)[0]
    assert warning not in replace(pack, outputs=("step",)).warnings
