"""A weld is as long as its joint, in a machine that declares no load too."""

import math
import random

import pytest

from cadparts import cad, design
from cadparts.fabrication import work
from cadparts.fabrication.welds import unlanded_welds, weld_length, weld_runs
from cadparts.inputs.shop import Shop
from cadparts.machine.model import Model

FOOT = cad.Plate("Foot", cad.rectangle(300, 300), 10)
TUBE = cad.Profile("Post", design.round_tube(60, 4), 100)
HOLED = cad.Plate("Foot", cad.without(cad.rectangle(200, 200), cad.circle(60)), 10)
RING = 60 * math.pi


def mitred(lean):
    tube = cad.solids.ring(60, 52, -100, 150).rotate(cad.ORIGIN, cad.Y, lean)
    below = cad.solids.box((-300, -300, -300), (300, 300, 0))
    return cad.Machined("Post", cad.solids.subtracted(tube, below), "tube")


def welded(post, foot=FOOT, rise=55, seed=0, **how):
    """The `post` is turned on its foot, the two lie anywhere, and either may be named first."""
    chance, machine = random.Random(seed), cad.Machine("Stand", "ST")
    stand = machine.body("stand").weldment("Stand")
    place = cad.turn([chance.uniform(-1, 1) for _ in range(3)], chance.uniform(0, 360))
    upon = place @ cad.at(z=rise, lying=cad.turn(cad.Z, chance.uniform(0, 360)))
    pieces = stand.add(post, upon), stand.add(foot, place)
    stand.weld(*pieces[:: 1 if seed % 2 else -1], 3, **how)
    return Model(machine, Shop()), stand.welds[0]


JOINTS = {
    "tube": (TUBE, {}, RING),
    "flat": (cad.Profile("Post", design.flat(100, 10), 100), {}, 220),
    "two sides": (cad.Profile("Post", design.flat(100, 10), 100), {"sides": "both sides"}, 200),
    "triangle": (cad.Plate("Pad", cad.polygon([(0, 0), (80, 0), (0, 60)]), 6), {"rise": 8}, 240),
    "through": (TUBE, {"foot": HOLED, "rise": 0, "sides": "both sides"}, 2 * RING),
    "butt": (TUBE, {"foot": TUBE, "rise": 100, "kind": "bevel"}, RING),
    "own tube": (cad.Machined("Post", cad.solids.ring(60, 52, -50, 50), "tube"), {}, RING),
    # An ellipse of 60 by 60 √2.
    "mitre": (mitred(45), {"rise": 5}, 229.2),
    "stitched": (TUBE, {"length": 100}, 100),
}


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(("post", "how", "length"), JOINTS.values(), ids=JOINTS)
def test_a_weld_follows_the_outline_of_its_joint(post, how, length, seed):
    model, weld = welded(post, seed=seed, **how)
    found = weld_length(weld, weld_runs(model, None)), weld.length
    assert found == pytest.approx((length, length), rel=2e-3)
    assert unlanded_welds(model) == []


def test_a_sharp_mitre_has_no_more_weld_than_its_ellipse():
    """That of 60 by 120 is 290.7 round. No fillet fits into its heel."""
    model, weld = welded(mitred(60), rise=5)
    assert 0.8 * 290.7 < weld_length(weld, weld_runs(model, None)) < 290.7


def test_no_more_is_paid_for_than_the_joint_has_room_for():
    model, weld = welded(TUBE, length=240)
    assert work.welding([weld], weld_runs(model, None)).words.startswith("Lay 0.19 m")


def test_a_fillet_on_a_flush_seam_is_questioned():
    model, weld = welded(TUBE, cad.Plate("Cap", cad.circle(60), 10))
    assert weld_length(weld, weld_runs(model, None)) == pytest.approx(RING, rel=2e-3)
    assert "of Cap to Post has nothing to land on" in unlanded_welds(model)[0]


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(
    "section", [design.round_bar(40), design.round_tube(40, 4), design.rect_tube(40, 40, 4)]
)
def test_a_fillet_beside_a_lying_round_is_as_long_as_the_round_and_is_questioned(section, seed):
    machine = cad.Machine("Stand", "ST")
    stand = machine.body("stand").weldment("Stand")
    lying = cad.turn(cad.Z, 30 * seed) @ cad.at(0, 0, 25, cad.FRONT)
    pieces = stand.add(cad.Profile("Rail", section, 200), lying), stand.add(FOOT)
    stand.weld(*pieces[:: 1 if seed else -1], 3, "both sides")
    model = Model(machine, Shop())
    assert weld_length(stand.welds[0], weld_runs(model, None)) == pytest.approx(400, rel=2e-3)
    assert 'use kind="flare"' in unlanded_welds(model)[0]
