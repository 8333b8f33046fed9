"""What is held, to what size, and by which plates. Sizes are worked by hand from `jigged.py`."""

from collections import Counter

import numpy as np
import pytest
from jigged import bosses, clevis, tooling, track

from cadparts import cad
from cadparts.fabrication.jigs.jig import Tooling


def kinds(jig):
    return Counter(member.kind for member in jig.setup.members)


def stops(jig):
    comb = jig.setup.of_kind("comb")[0]
    return np.diff([start[0] for start, end in comb.edges if start[0] == end[0]]).tolist()


def test_lugs_on_a_pin_get_two_combs_and_a_pin():
    (jig,), unheld = tooling(clevis())
    assert (jig.number, jig.serves, unheld) == ("JG-100-J1", ["JG-100"], [])
    assert jig.holds.endswith("Lug parallel, 60 mm over all, with 40 between; their holes in line")
    assert kinds(jig) == {"comb": 2, "end plate": 2, "web": 1, "wedge": 2, "pin": 1}
    assert stops(jig) == pytest.approx([50])  # like faces: a gap and a lug
    (pin,) = jig.setup.of_kind("pin")  # a stock Ø20, 0.1 under, would let Ø20.5 holes be 0.6 out
    assert 2 * pin.outline[0].radius == pytest.approx(20.3)
    assert {plate.part.thickness for plate in jig.plates} == {6}  # the base's
    weighed = sum(each.part.mass * each.quantity for each in [*jig.plates, *jig.bars])
    assert jig.mass == pytest.approx(weighed, rel=0.005)


def test_two_pins_of_one_hinge_share_a_bar_or_else_have_one_from_each_end():
    (jig,), _ = tooling(clevis(-150, 150))
    assert stops(jig) == pytest.approx([50, 250, 50])
    assert kinds(jig)["pin"] == 1
    (jig,), unheld = tooling(clevis(-150, 150, wall=True))
    assert (kinds(jig)["pin"], unheld) == (2, [])


def served(jig):
    return {each.limit.what: each for each in jig.places[0].setting.served}


def test_shims_bring_each_gap_to_the_middle_of_its_limit():
    """Each gap must be 40 +0.5/0, and the span over the inner lugs 260 ±1."""
    (jig,), _ = tooling(clevis(-150, 150))
    assert jig.places[0].setting.stops == [0, 0.25, 0.25, 0.5]
    gap, span = (served(jig)[what] for what in ("Lug pair: gap", "Lug: pin span"))
    assert (gap.aim, gap.error, gap.is_held) == (40.25, 0.4, False)
    assert (span.aim, span.is_held) == (260, True)
    holes = served(jig)["Lug pair: holes in line"]
    assert (holes.error, holes.is_held) == (pytest.approx(0.2 + 0.1), True)


def test_bosses_are_spaced_by_the_plates_that_carry_them():
    machine = bosses(60)
    machine.bodies[0].weldments[0].keep_apart("Gap", (0, -138, 125), (0, 138, 125), (0, 0.5))
    (jig,), _ = tooling(machine)
    gap = served(jig)["Gap"]
    assert gap.aim == 276.25 and not gap.is_held


def test_a_packed_gap_is_shimmed_at_its_packer():
    (jig,), _ = tooling(clevis(gap=12))
    assert jig.places[0].setting[:2] == ([0], [0.25])


@pytest.mark.parametrize(("under", "over", "shim"), [(-1, 0, 0.5), (0, 1, -0.5)])
def test_stops_that_face_each_other_are_shimmed_in_or_filed_back(under, over, shim):
    machine = track()
    frame = machine.bodies[0].weldments[0]
    frame.keep_apart("Gauge", (0, -140, 0), (0, 140, 0), (under, over))
    (jig,), _ = tooling(machine)
    assert jig.places[0].setting.stops == [0, shim]
    assert (served(jig)["Gauge"].aim, served(jig)["Gauge"].is_held) == (280 - shim, True)


def test_equal_jigs_are_made_once():
    machine = clevis()
    machine.bodies.append(other := clevis(100, name="Ear").bodies[0])
    other.name, other.weldments[0].name = "other", "Other"
    (jig,), _ = tooling(machine)
    assert jig.serves == ["JG-100", "JG-200"]


def test_a_gap_too_narrow_for_a_tooth_is_packed():
    (jig,), _ = tooling(clevis(gap=12))
    (packer,) = jig.setup.of_kind("packer")
    assert np.ptp(packer.box[:, 0]) == pytest.approx(12)


def test_bores_are_held_at_their_rough_size():
    (jig,), _ = tooling(bosses(60))
    discs = jig.setup.of_kind("disc")
    assert [2 * disc.outline[0].radius for disc in discs] == pytest.approx([60 - 2 - 0.2] * 2)


def test_rails_are_held_from_outside_and_against_a_fence():
    (jig,), _ = tooling(track())
    assert jig.holds.endswith("Rail parallel and square, 320 mm over all, with 280 between")
    assert stops(jig) == pytest.approx([320])
    assert kinds(jig) == {"comb": 2, "fence": 1, "stringer": 2, "gusset": 2, "wedge": 4}


def test_rails_longer_than_a_sheet_are_held_in_stretches():
    jigs, unheld = tooling(track(1300), sheet_length=700, sheet_width=500)
    assert (sum(len(jig.places) for jig in jigs), unheld) == (2, [])
    assert max(p.part.blank.BoundingBox().xlen for jig in jigs for p in jig.plates) <= 680


def test_plasma_leaves_the_stops_proud_and_the_holes_to_be_drilled():
    (jig,), _ = tooling(clevis(), process="plasma")
    comb = jig.setup.of_kind("comb")[0]
    (stop, _), _ = comb.edges[0]
    assert np.abs(comb.corners[:, 0] - (stop + 1.5)).min() < 1e-6
    (end,) = (plate.part for plate in jig.plates if plate.part.name == "End plate")
    assert [(hole.diameter, hole.process) for hole in end.holes] == [(pytest.approx(20.5), "drill")]
    assert jig.setup.rules.slot == 9  # 1.5 t


def test_what_cannot_be_held_is_named_with_the_reason():
    jigs, (unheld,) = tooling(clevis(hood=True))
    assert jigs == []
    assert "JG-100 Bracket has no jig for the gap and the holes of 2 × " in str(unheld)
    assert "Hood" in unheld.reason or "Wall" in unheld.reason


def test_a_lone_lug_needs_no_jig():
    machine = cad.Machine("Plain", "PL")
    frame = machine.body("frame").weldment("Frame")
    lug = frame.add(cad.Plate("Lug", cad.rectangle(60, 60), 10))
    cad.pin("Pin", 20, cad.ORIGIN, cad.Z, [lug])
    assert tooling(machine) == Tooling([], [])


def test_the_mast_and_the_hitch_are_held_to_the_designs_sizes(forklift_pack):
    assert forklift_pack.tooling.unheld == []
    served = Counter(number for jig in forklift_pack.jigs for number in jig.serves)
    assert served == {"FL-100": 3, "FL-300": 1, "FL-400": 1}
    (lower,) = (jig for jig in forklift_pack.jigs if len(jig.setup.notches) == 4)
    middles = [(notch.low + notch.high) / 2 for notch in lower.setup.notches]
    assert np.mean(middles[2:]) - np.mean(middles[:2]) == pytest.approx(870)  # category 2
    for each in (s for jig in forklift_pack.jigs for s in jig.places[0].setting.served):
        if each.limit.low is None:
            assert each.is_held
        elif np.isfinite(each.error):
            assert each.aim == pytest.approx((each.limit.low + each.limit.high) / 2, abs=0.05)


@pytest.mark.slow
def test_every_machine_has_all_its_jigs(
    suspension_pack, stabiliser_pack, cultivator_pack, hydraulic, spring
):
    for pack in (suspension_pack, stabiliser_pack, cultivator_pack, hydraulic, spring):
        assert pack.jigs
        assert pack.tooling.unheld == []
