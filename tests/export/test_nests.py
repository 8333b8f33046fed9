import dataclasses
from collections import Counter

import ezdxf
import ezdxf.path
import pytest
from shapely import Polygon
from shops import in_shop

from cadparts.export import cut_file, nests
from cadparts.export.dxf_file import add_contours
from cadparts.export.manifest import manifest
from cadparts.parts.shapes.contours import Loop


def read(path, layer):
    entities = ezdxf.readfile(path).modelspace().query(f'*[layer=="{layer}"]')
    return [Polygon([p.vec2 for p in ezdxf.path.make_path(e).flattening(0.005)]) for e in entities]


def contents(folder):
    return {path.name: path.read_bytes() for path in (folder / "nests").iterdir()}


def test_a_nest_holds_its_sheet_and_blanks(toy_pack, tmp_path):
    nests.write(toy_pack, tmp_path)
    entry = next(nest for nest in manifest(toy_pack)["nests"] if nest["thickness"] == 10)
    assert entry["file"] == "nests/S355_t10_1.dxf"
    assert entry["parts"] == {"TY-101": 1, "TY-103": 1}
    (sheet,) = read(tmp_path / entry["file"], "SHEET")
    assert sheet.bounds == (0, 0, 2440, 1220)
    slot, foot, cap = read(tmp_path / entry["file"], "CUT")
    assert [slot.area, foot.area, cap.area] == pytest.approx([1114.2, 59806.9, 10000], rel=1e-3)
    assert foot.contains(slot)
    assert foot.distance(cap) >= 9.999
    assert sheet.exterior.distance(foot) == pytest.approx(10)


def test_nests_repeat_byte_for_byte(toy_pack, tmp_path_factory):
    folders = [tmp_path_factory.mktemp("pack") for _ in range(2)]
    for folder in folders:
        nests.write(in_shop(toy_pack), folder)
    assert len(contents(folders[0])) == 4 + 1  # and their maps
    assert contents(folders[0]) == contents(folders[1])


def test_kerf_and_r12_apply_to_nests_and_single_files(toy_pack, tmp_path):
    pack = in_shop(toy_pack, kerf=2, dxf_version="R12")
    nests.write(pack, tmp_path)
    cut_file.write(pack, tmp_path)
    for name in ("nests/S355_t10_1.dxf", "plates/TY-103_S355_t10_x1.dxf"):
        assert ezdxf.readfile(tmp_path / name).acad_release == "R12"
        cap = read(tmp_path / name, "CUT")[-1]
        assert cap.area == pytest.approx(100**2 + 400 + 3.14, abs=0.1)
    assert cap.bounds == pytest.approx((0, 0, 102, 102))


def test_a_pack_of_solids_alone_is_neither_nested_nor_costed(toy_pack):
    pack = dataclasses.replace(toy_pack, outputs=("step",))
    assert (manifest(pack)["cost"], manifest(pack)["nests"]) == (None, [])
    assert "nests" not in vars(pack)


def test_the_manifest_gives_only_a_complete_cost(toy_pack):
    lacking, full = manifest(toy_pack), in_shop(toy_pack, prices={"grease_each": 4})
    assert (lacking["cost"], lacking["missing_prices"]) == (None, ["grease_each"])
    assert (manifest(full)["cost"], manifest(full)["currency"]) == (full.cost.total, "USD")


def test_every_blank_of_the_forklift_is_nested_and_reads_back_sound(forklift_pack, tmp_path):
    nests.write(forklift_pack, tmp_path)
    index, nested = manifest(forklift_pack), Counter()
    for nest in index["nests"]:
        contours = read(tmp_path / nest["file"], "CUT")
        assert all(contour.is_valid for contour in contours)
        outlines = [c for c in contours if not any(o.contains_properly(c) for o in contours)]
        assert len(outlines) == sum(nest["parts"].values())
        nested.update(nest["parts"])
    assert nested == {p["number"]: p["quantity"] for p in index["parts"] if "thickness" in p}


def test_a_path_closes_with_a_line_so_that_rounding_cannot_cross_it():
    layout = cut_file.new_document().modelspace()
    add_contours(layout, [Loop(((0, 0, 0), (50, 0, 0), (50, 20, 0), (0, 20, 1)))], "CUT")
    assert layout[0].get_points("xyb") == [(0, 20, 1), (0, 0, 0), (50, 0, 0), (50, 20, 0)]
