"""Welds on the drawing and in the cost, as they were judged."""

import math
from dataclasses import replace

import numpy as np
import pytest
from drawing_checks import Drawn, faults

from cadparts.export import drawing
from cadparts.fabrication.welds import size_mark, weld_length, weld_names

AROUND = 4 * 60 + 2 * math.pi * 10  # an 80 tube with corners of 10
FACE = 60 + 2 * 10 * math.pi / 3  # with 60° of each of its corners


def welds_of(pack):
    return pack.model.weldments[0].weldments[0].welds


@pytest.fixture(scope="module")
def folder(post, tmp_path_factory):
    made = tmp_path_factory.mktemp("post")
    drawing.write(post, made)
    return made


def test_it_is_drawn_without_fault(post, folder):
    assert faults(post, folder) == []


def test_a_gauged_weld_is_given_by_its_leg_alone(folder):
    cells = Drawn(folder, "LP-100").words("TABLES")
    assert {"z3", "z5", "z6", "s3", "flare, both sides"} <= set(cells)


def test_an_inch_shop_gets_a_fraction(overloaded):
    lug = welds_of(overloaded)[-1]
    assert lug.gauged and size_mark(lug).endswith('"')
    legs = {4.7625: 'z3/16"', 6.35: 'z1/4"', 6: "z6", 7.07: "z7.1"}
    assert {leg: size_mark(replace(lug, size=leg / math.sqrt(2))) for leg in legs} == legs


def test_lengths_are_those_of_the_real_runs(post, folder):
    lengths = [weld_length(weld, post.weld_runs) for weld in welds_of(post)]
    assert lengths == pytest.approx([AROUND, 2 * FACE, 200, 160, 160], rel=0.03)
    assert f"{lengths[0]:.0f}" in Drawn(folder, "LP-100").words("TABLES")
    welding = next(line for line in post.cost.lines if "m of weld" in line.basis)
    assert welding.basis.startswith(f"Lay {sum(lengths) / 1000:.2f} m")


@pytest.mark.parametrize("is_judged", [True, False])
def test_only_what_is_welded_is_marked(post, is_judged):
    pack = post if is_judged else replace(post, structure=None)
    points = pack.weld_runs[next(each for each in welds_of(pack) if each.towards)].middles
    assert np.abs(points[:, 0]).min() > 35 and points[:, 2] == pytest.approx(390)


def test_part_of_a_joint_is_marked_and_not_called_all_round(folder):
    drawn = Drawn(folder, "LP-100")
    assert "fillet, 2 seams, as marked" in drawn.words("TABLES")
    assert len(drawn.space.query('CIRCLE[layer=="WELDS"]')) == 1  # the foot's
    # Neither picture shows the back of the tube under the cap.
    assert all(len(drawn.space.query(f'*[layer=="{each}"]')) for each in ("RUNS", "HIDDEN_RUNS"))


def test_the_report_names_a_weld_as_its_drawing_does(post, folder):
    names = [str(weld_names(post.model)[weld]) for weld in welds_of(post)]
    assert names == [f"LP-100 W{number}" for number in (1, 2, 3, 4, 4)]
    assert {"W1", "W2", "W3", "W4, 2×"} <= set(Drawn(folder, "LP-100").words("WELDS"))
