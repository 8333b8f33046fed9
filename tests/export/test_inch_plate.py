"""A shop that buys plate by the inch finds it named so."""

import dataclasses

import pypdf
import pytest
from drawing_checks import Drawn, faults
from sized_toy import TOY

from cadparts.catalog.stock import inches
from cadparts.export import drawing
from cadparts.export.pack import nest_file
from cadparts.export.report import content
from cadparts.inputs.shop import Shop
from cadparts.machine.machine import Machine
from cadparts.machine.model import Model
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.shapes.outlines import rectangle


@pytest.fixture(scope="module")
def pad(toy_pack):
    machine = Machine("Pad", "PD")
    machine.body("pad").add(Plate("Pad", rectangle(127, 50.8), 9.525))
    model = Model(machine, Shop(stock="inch"))
    sizes = TOY.size(TOY.spec(fixed={"pin": "1 1/4 in"}))
    return dataclasses.replace(toy_pack, sizes=sizes, model=model, pose=model.pose())


def test_sizes_are_put_in_inches_only_if_they_are_exact():
    sizes = 9.525, 25.4, 31.75, 11.1125, 9.5, 25, 0
    assert list(map(inches, sizes)) == ["3/8 in", "1 in", "1 1/4 in", "7/16 in", "", "", ""]


def test_cut_files_and_nests_are_named_in_both_units(pad):
    assert pad.files(pad.model.items[0])["dxf"] == "plates/PD-001_S355_t9.525_3-8in_x1.dxf"
    assert nest_file(pad.nests[0]) == "nests/S355_t9.525_3-8in_1.dxf"


def test_a_drawing_gives_inches_beside_millimetres(pad, tmp_path):
    drawing.write(pad, tmp_path)
    words = {size.words for size in Drawn(tmp_path, "PD-001").sizes}
    assert words == {'127 (5")', '50.8 (2")', "9.53 (3/8 in)"}
    assert faults(pad, tmp_path) == []


def test_the_report_gives_a_chosen_size_in_inches(pad, tmp_path):
    content.write(pad, tmp_path)
    basis = pypdf.PdfReader(tmp_path / "report.pdf").pages[1].extract_text()
    assert "31.75 mm (1 1/4 in)" in basis
