"""Where a weld is found to lie, and what it then carries."""

import math

import pytest
from frames import (
    BOX,
    PIPE,
    THROAT,
    THROAT_STRENGTH,
    add_bar,
    add_wall,
    cantilever,
    failed,
    faults,
    judged,
    named,
    near,
    new_frame,
    of_kind,
    push,
)

from cadparts import cad, design
from cadparts.errors import DesignError
from cadparts.inputs.shop import Shop

FLAT = design.flat(100, 12)


def _pulled(machine, arm, force=20000):
    return named(judged(machine, push(arm, (200, 0, 0), (force, 0, 0))), "Weld")


@pytest.mark.parametrize(
    ("section", "how", "length"),
    [
        (PIPE, {}, 188.5),
        (BOX, {}, 4 * 60 + 2 * math.pi * 10),
        (design.round_bar(25), {}, 78.5),
        (FLAT, {}, 224),
        (FLAT, {"sides": "both sides"}, 200),
        (FLAT, {"towards": [cad.Z, (0, 0, -1)]}, 24),
        (BOX, {"sides": "both sides"}, 120 + math.pi * 10),
    ],
)
def test_runs_on_a_wall(section, how, length):
    weld = _pulled(*cantilever(section, 200, 4, **how))
    assert weld.length == near(length, 0.01)
    assert weld.utilisation == near(2 * 20000 / (THROAT * length) / THROAT_STRENGTH, 0.01)


def test_no_more_than_the_stated_length_counts():
    weld = _pulled(*cantilever(FLAT, 200, 4, sides="both sides", length=120))
    assert weld.utilisation == near(2 * 20000 / (THROAT * 120) / THROAT_STRENGTH, 0.01)


def _on_a_small_wall(size, throat=4, **weld):
    machine, frame = new_frame()
    arm = add_bar(frame, "Arm", FLAT, cad.ORIGIN, (200, 0, 0))
    frame.weld(arm, add_wall(machine, frame, size=(*size, 30)), throat, **weld)
    return machine, arm


def test_what_runs_off_an_edge_does_not_count():
    """The wall is 60 high. Its own two edges cross the end of the arm, and are welded too."""
    assert _pulled(*_on_a_small_wall((200, 60))).length == near(2 * 60 + 2 * 12, 0.06)


def test_a_narrow_landing_thins_the_throat():
    """Its legs are 3 and 5.66."""
    weld = _pulled(*_on_a_small_wall((18, 200), sides="both sides"))
    throat = 3 * 5.66 / math.hypot(3, 5.66)
    assert weld.utilisation == near(2 * 20000 / (200 * throat) / THROAT_STRENGTH)


def test_a_fillet_on_a_flush_seam_has_nothing_to_land_on():
    with pytest.raises(
        DesignError, match=r"from .*Arm.*The weld of Arm to Wall has nothing to land on"
    ):
        _pulled(*_on_a_small_wall((12, 100)))


def test_a_second_weld_that_does_not_land_fails():
    machine, arm = _on_a_small_wall((12, 200), towards=[cad.Z, (0, 0, -1)])
    arm.weldment.weld(arm, machine.pieces("Wall")[0], 4, towards=[cad.Y])
    found = judged(machine, push(arm, (200, 0, 0), (1000, 0, 0)))
    assert failed(found) == {"legs"}
    assert "nothing to land on" in faults(found)[0]


def test_a_bevel_runs_along_a_flush_seam():
    machine, arm = _on_a_small_wall((12, 100), 5, kind="bevel", sides="both sides")
    weld = _pulled(machine, arm)
    assert weld.length == near(200, 0.01)
    assert weld.utilisation == near(2 * 20000 / (5 * 200) / THROAT_STRENGTH, 0.01)


def test_a_butt_weld_from_one_side_bends():
    machine, arm = cantilever(FLAT, 200, 12, sides="one side", kind="bevel")
    weld = named(judged(machine, push(arm, (200, 0, 0), (0, 1000, 0))), "Weld")
    assert weld.utilisation == near(2 * 2e5 / (100 * 12**2 / 6) / THROAT_STRENGTH, 0.01)


def test_a_bevel_round_a_bar_gets_shorter_as_it_goes_in():
    weld = _pulled(*cantilever(design.round_bar(30), 200, 10, kind="bevel"))
    assert weld.utilisation == near(2 * 20000 / (math.pi * (15**2 - 5**2)) / THROAT_STRENGTH)


@pytest.mark.parametrize("kind", ["fillet", "bevel"])
def test_a_bar_in_a_blind_socket_is_welded_only_at_its_mouth(kind):
    machine, frame = new_frame()
    arm = add_bar(frame, "Arm", design.round_bar(25), (-8, 0, 0), (200, 0, 0))
    wall = add_wall(machine, frame, size=(200, 200, 30))
    cad.drill(wall, cad.ORIGIN, (-1, 0, 0), 25, 8)
    frame.weld(arm, wall, 4, kind=kind)
    assert _pulled(machine, arm).length == near(25 * math.pi, 0.01)


def test_a_weld_that_is_declared_twice_counts_once():
    machine, arm = cantilever(PIPE, 200, 4)
    arm.weldment.weld(machine.pieces("Wall")[0], arm, 4)
    found = judged(machine, push(arm, (200, 0, 0), (20000, 0, 0)))
    first, _ = of_kind(found, "weld")
    assert first.utilisation == near(2 * 20000 / (THROAT * 188.5) / THROAT_STRENGTH, 0.01)
    assert failed(found) == {"legs"}


def test_one_side_twice_is_both_sides():
    machine, arm = cantilever(FLAT, 200, 4, sides="one side")
    arm.weldment.weld(arm, machine.pieces("Wall")[0], 4, "one side")
    welds = of_kind(judged(machine, push(arm, (200, 0, 0), (0, 1200, 0))), "weld")
    assert [each.force for each in welds] == near([1200 * 200 / 12] * 2)


@pytest.mark.parametrize(
    ("neighbour", "y", "length"),
    [
        (FLAT, 12, 124),  # face to face
        (design.flat(48, 12), 12, 224 - 48),
        (design.flat(10, 60), 36, 224),  # a rib, which the weld runs on under
        (FLAT, 30, 224),
    ],
)
def test_no_fillet_lies_where_a_third_piece_does(neighbour, y, length):
    machine, arm = cantilever(FLAT, 200, 4)
    other = add_bar(arm.weldment, "Other", neighbour, (0, y, 0), (200, y, 0))
    arm.weldment.weld(other, machine.pieces("Wall")[0], 4)
    found = judged(machine, push(arm, (200, 0, 0), (1000, 0, 0)))
    assert named(found, "Weld of Arm").length == near(length, 0.025)


def test_one_straight_fillet_is_a_hinge():
    machine, arm = cantilever(FLAT, 200, 4, sides="one side")
    with pytest.raises(
        DesignError, match=r"Arm.* is a mechanism in Working.*turn about \(0, 0, 1\)"
    ):
        judged(machine, push(arm, (200, 0, 0), (0, 1000, 0)))


def test_two_fillets_in_bending_shear_and_torsion():
    """Shigley, tables 9-1 and 9-2: lines of 100, 12 apart."""
    machine, arm = cantilever(FLAT, 200, 4, sides="both sides")
    weld = named(judged(machine, push(arm, (200, 0, 0), (0, 0, -9000), moment=(500, 0, 0))), "Weld")
    polar = 100 * (3 * 12**2 + 100**2) / 6
    per_mm = math.hypot(9000 * 200 / (100**2 / 3), 5e5 * 50 / polar, 45 + 5e5 * 6 / polar)
    assert weld.utilisation == near(2 * per_mm / THROAT / THROAT_STRENGTH, 0.01)


def _chord(machine, frame, section=BOX):
    """Along y, behind x = 0."""
    x = -section.width / 2
    chord = add_bar(frame, "Chord", section, (x, -150, 0), (x, 150, 0))
    machine.hold(*(cad.Support(cad.Spot(chord, (x, y, 0))) for y in (-150, 150)))
    return chord


def test_a_branch_as_wide_as_its_chord_lands_only_across_it():
    """Two of its sides stand over the chord's corners."""
    machine, frame = new_frame()
    arm = add_bar(frame, "Arm", BOX, cad.ORIGIN, (200, 0, 0))
    frame.weld(arm, _chord(machine, frame), 4)
    assert 120 <= _pulled(machine, arm).length <= 2 * 70


def test_flares_beside_a_round_bar():
    machine, frame = new_frame()
    bar = add_bar(frame, "Bar", design.round_bar(30), (-100, 0, 15), (200, 0, 15))
    wall = add_wall(machine, frame, (-50, 0, 0), cad.Z, size=(100, 100, 30))
    frame.weld(bar, wall, 4, "both sides", kind="flare")
    weld = named(judged(machine, push(bar, (-50, 0, 15), (0, 0, 20000))), "Weld")
    assert weld.length == near(200)
    assert weld.utilisation == near(2 * 20000 / (4 * 200) / THROAT_STRENGTH, 0.1)


@pytest.mark.parametrize(("sides", "rings"), [("all round", 1), ("both sides", 2)])
def test_a_bar_through_a_hole(sides, rings):
    machine, frame = new_frame()
    plate = frame.add(cad.Plate("Plate", cad.rectangle(120, 120), 20), cad.FRONT)
    cad.drill(plate, cad.ORIGIN, cad.X, 40.5)
    arm = add_bar(frame, "Arm", design.round_bar(40), (-30, 0, 0), (200, 0, 0))
    frame.weld(arm, plate, 4, sides)
    machine.hold(cad.Support(cad.Face(plate, (10, 50, 0))))
    weld = _pulled(machine, arm)
    assert weld.length == near(rings * math.pi * 40, 0.02)
    assert weld.utilisation == near(2 * 20000 / (THROAT * rings * math.pi * 40) / THROAT_STRENGTH)


def _lapped(throat, thickness=10, **weld):
    machine, frame = new_frame()
    strap = frame.add(
        cad.Plate("Strap", cad.rectangle(280, 60, x=60), thickness), cad.at(z=thickness / 2)
    )
    frame.weld(
        strap, add_wall(machine, frame, (-60, 0, 0), cad.Z, size=(160, 160, 30)), throat, **weld
    )
    return machine, strap


def test_a_plug_shears_on_its_disc():
    machine, strap = _lapped(20, kind="plug")
    assert _pulled(machine, strap).utilisation == near(
        2 * 20000 / (math.pi * 100) / THROAT_STRENGTH, 0.02
    )


def test_a_lap_on_three_sides_is_loaded_about_its_centroid():
    """Shigley's channel of 100 by 60: its centroid lies b² / (2b + d) from the back."""
    machine, strap = _lapped(4, towards=[cad.Y, (0, -1, 0), (-1, 0, 0)])
    weld = named(judged(machine, push(strap, (200, 0, 0), (0, 5000, 0))), "Weld")
    centroid = 100**2 / 260
    polar = (8 * 100**3 + 6 * 100 * 60**2 + 60**3) / 12 - 100**4 / 260
    moment = 5000 * (280 - centroid)
    assert (weld.length, weld.moment) == near((260, moment / 1000), 0.02)
    per_mm = math.hypot(5000 / 260 + moment * (100 - centroid) / polar, moment * 30 / polar)
    assert weld.utilisation == near(2 * per_mm / THROAT / THROAT_STRENGTH)


def test_the_rim_of_a_hole_is_no_part_of_a_weld_along_the_edges():
    machine, strap = _lapped(4, towards=[cad.Y, (0, -1, 0)])
    cad.drill(strap, (-30, 0, 0), cad.Z, 20)
    weld = named(judged(machine, push(strap, (200, 0, 0), (100, 0, 0))), "Weld")
    assert weld.length == near(200, 0.02)


@pytest.mark.parametrize(
    ("throat", "thickness", "fault"),
    [
        (2, 10, "has a leg of 3.0 (throat 2.12), but plies of 10 need at least 5"),
        (5, 3, "has a leg of 7.1 (throat 5), but a ply of 3 takes at most 6"),
        (6, 6, "has a leg of 10.0 (throat 7.07), but runs along an edge that is only 6 high"),
    ],
)
def test_a_leg_must_suit_its_plies(throat, thickness, fault):
    machine, strap = _lapped(throat, thickness)
    found = judged(machine, push(strap, (200, 0, 0), (100, 0, 0)))
    assert (failed(found), faults(found)) == ({"legs"}, [fault])


@pytest.mark.parametrize(
    ("throat", "thickness", "stock", "leg"),
    [
        (3, 10, "metric", 5),
        (5, 10, "metric", 8),
        (4.243, 10, "metric", 6),
        (4, 12.7, "inch", 25.4 / 4),
        (6, 9, "metric", 8.485),  # the gauge's 10 would not fit on the strap's edge
    ],
)
def test_a_stated_fillet_is_judged_with_the_gauges_next_leg(throat, thickness, stock, leg):
    machine, strap = _lapped(throat, thickness)
    found = judged(machine, push(strap, (200, 0, 0), (100, 0, 0)), shop=Shop(stock=stock))
    (weld,) = strap.weldment.welds
    assert named(found, "Weld").size == weld.size == pytest.approx(leg / math.sqrt(2), abs=1e-3)
    assert not failed(found)


@pytest.mark.parametrize(
    ("stock", "force", "leg"),
    [
        ("metric", 100, 3),
        ("metric", 1400, 5),
        ("metric", 1600, 6),
        ("metric", 1850, 8),
        ("inch", 100, 25.4 / 8),
        ("inch", 1400, 25.4 * 3 / 16),
        ("inch", 1600, 25.4 / 4),
    ],
)
def test_a_weld_without_a_size_gets_the_least_leg_that_passes(stock, force, leg):
    """At 1000 from a ring of Ø60, each mm of leg carries 301 N."""
    machine, frame = new_frame()
    arm = add_bar(frame, "Arm", PIPE, cad.ORIGIN, (1000, 0, 0))
    frame.weld(arm, add_wall(machine, frame, size=(200, 200, 25 if stock == "metric" else 25.4)))
    found = judged(machine, push(arm, (1000, 0, 0), (0, 0, -force)), shop=Shop(stock=stock))
    assert named(found, "Weld").size == frame.welds[0].size == pytest.approx(leg / math.sqrt(2))
    assert named(found, "Weld").utilisation == near(force / (301.4 * leg), 0.01)


def test_a_weld_that_no_leg_can_save_fails_with_the_greatest():
    machine, arm = cantilever(throat=None)
    found = judged(machine, push(arm, (1000, 0, 0), (0, 0, -4000)))
    assert named(found, "Weld").size == pytest.approx(10 / math.sqrt(2))
    assert "weld" in failed(found)
