"""Each check of a jig, with a fault planted in one that passes."""

from dataclasses import replace

import numpy as np
import pytest
from jigged import clevis, tooling

from cadparts.fabrication.jigs import checks
from cadparts.fabrication.jigs.members import Leg, Member, loop
from cadparts.fabrication.jigs.rules import Rules, Unfit
from cadparts.inputs.shop import Shop


@pytest.fixture(scope="module")
def place():
    """Its lugs are at x = ±20 to ±30. Their holes are at z = 0, and the base is at z = -80."""
    return tooling(clevis()).jigs[0].places[0]


def slab(kind, x, y, z):
    outline = loop((x[0], y[0]), (x[1], y[0]), (x[1], y[1]), (x[0], y[1]))
    return Member(kind, 2, *z, (outline,))


def with_more(setup, *members):
    return replace(setup, members=[*setup.members, *members])


def test_a_sweep_is_all_the_space_that_is_passed_through():
    ell = Member("web", 2, 0, 2, (loop((0, 0), (10, 0), (10, 1), (1, 1), (1, 10), (0, 10)),))
    assert ell.swept(Leg(0, 5)).volume() == pytest.approx(2 * (19 + 5 * 10))
    assert ell.swept(Leg(1, -3)).volume() == pytest.approx(2 * (19 + 3 * 10))
    assert ell.swept(Leg(2, -8)).volume() == pytest.approx(19 * 10)


@pytest.mark.parametrize(
    ("x", "z", "struck"),
    [((29, 40), (-20, -14), r"JG-1\d\d Lug"), ((31, 40), (-79, -73), "the weld of Lug to Base")],
)
def test_it_may_overlap_no_piece_and_no_bead(place, x, z, struck):
    with pytest.raises(Unfit, match=f"web would overlap {struck}"):
        checks.check_clear(with_more(place.setup, slab("web", x, (-10, 10), z)), place.scene)


def test_it_must_touch_what_it_locates(place):
    stop = place.setup.touches[0]
    short = replace(stop.member, outline=[each.moved((-0.5, 0)) for each in stop.member.outline])
    with pytest.raises(Unfit, match="comb does not touch"):
        checks.check_touching(
            replace(place.setup, touches=[stop._replace(member=short)]), place.scene
        )


def test_a_wedge_must_bear_on_its_comb(place):
    wedge, comb, side = place.setup.wedged[0]
    drawn = replace(
        wedge, outline=(wedge.outline[0].moved((0, place.setup.drawn[wedge].distance / 2)),)
    )
    with pytest.raises(Unfit, match="does not bear"):
        checks.check_touching(replace(place.setup, wedged=[(drawn, comb, side)]), place.scene)


@pytest.mark.parametrize(("more", "fault"), [(0.3, "overlap"), (-0.6, "is loose in its end plate")])
def test_a_tab_must_suit_its_slot(place, more, fault):
    joint = next(each for each in place.setup.joints if each.tabbed.kind == "comb")
    comb = replace(joint.tabbed, low=joint.tabbed.low - more, high=joint.tabbed.high + more)
    setup = replace(
        place.setup, members=[comb, joint.slotted], joints=[joint._replace(tabbed=comb)]
    )
    with pytest.raises(Unfit, match=fault):
        checks.check_joints(setup)


def test_a_tab_must_be_able_to_enter(place):
    joint = next(each for each in place.setup.joints if each.tabbed.kind == "comb")
    with pytest.raises(Unfit, match="cannot enter"):
        checks.check_joints(replace(place.setup, joints=[joint._replace(sign=-joint.sign)]))


def test_it_must_leave_room_to_tack(place):
    shields = [slab("web", x, (-90, 90), (-65, -59)) for x in ((-90, -31), (-19, 19), (31, 90))]
    with pytest.raises(Unfit, match="no room to tack Lug to Base"):
        checks.check_tacking(with_more(place.setup, *shields), place.scene)


def test_a_frame_that_hooks_under_the_weldment_cannot_come_off(place):
    ring = Member("web", 0, 100, 106, (loop((-120, -99), (120, -99), (120, -90), (-120, -90)),))
    sides = [slab("web", (100, 106), y, (-99, -70)) for y in ((-120, -110), (110, 120))]
    with pytest.raises(
        Unfit, match=r"frame could not be taken off after welding, for JG-1\d\d Base"
    ):
        checks.way_off(with_more(place.setup, ring, *sides), place.scene)


def test_a_spacer_that_fills_the_gap_is_trapped_by_shrinkage(place):
    spacer = slab("comb", (-20, 20), (-30, 30), (15, 21))
    trapped = replace(place.setup, members=[spacer], drawn={}, ease=0)
    checks.check_clear(trapped, place.scene)
    with pytest.raises(Unfit, match="Lug, once that has moved 1 mm"):
        checks.way_off(trapped, place.scene)


def test_a_pin_must_have_a_way_out(place):
    (pin,) = place.setup.of_kind("pin")
    walls = [slab("web", (x, x + 6), (-20, 20), (-20, 20)) for x in (pin.low - 20, pin.high + 14)]
    with pytest.raises(Unfit, match="pin could not be taken off"):
        checks.way_off(with_more(place.setup, *walls), place.scene)


def test_it_comes_off_in_order_and_away_from_the_base(place):
    order = [each.members[0].kind for each in place.removals]
    assert order == ["wedge", "wedge", "pin", "comb"]
    lift = place.scene.frame[:3, :3] @ place.removals[-1].way[-1].shift
    assert lift / np.linalg.norm(lift) == pytest.approx([0, 0, 1])


def test_its_plates_must_fit_the_sheet_and_suit_the_process(place):
    def in_shop(**keys):
        return replace(place.setup, rules=Rules(Shop(**keys), 6))

    with pytest.raises(Unfit, match="larger than a sheet"):
        checks.check_size(in_shop(sheet_width=100, sheet_length=100))
    with pytest.raises(Unfit, match=r"cannot be cut: .* plasma needs 9 mm"):
        checks.check_cutting(in_shop(process="plasma"))
