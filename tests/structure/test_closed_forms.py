"""Bars and frames against the textbook, within 5 %."""

import math

import numpy as np
import pytest
from frames import (
    BOX,
    CASE,
    DENSITY,
    DOWN,
    PIPE,
    SHEAR_MODULUS,
    THROAT,
    THROAT_STRENGTH,
    E,
    add_bar,
    add_wall,
    cantilever,
    figures,
    judged,
    motion,
    named,
    near,
    new_frame,
    of_kind,
    push,
    use,
)

from cadparts import cad, design
from cadparts.catalog.stock import Section

CHANNEL = Section("Channel", "channel", 100, 50, 6, 8.5)


@pytest.mark.parametrize(
    "section",
    [PIPE, BOX, design.rect_tube(100, 50, 4), design.flat(60, 20), design.round_bar(40)],
    ids=lambda section: section.name,
)
def test_cantilever(section):
    machine, arm = cantilever(section, 2000)
    found, own = judged(machine, push(arm, (2000, 0, 0), (0, 0, -500))), figures(section)
    weld = named(found, "Weld")
    assert (weld.force, weld.moment) == near((500, 1000), 1e-6)
    assert named(found, "Arm").stress == near(1e6 / own.modulus)
    assert motion(found, 0)[2] == near(-500 * 2000**3 / (3 * E * own.inertia))
    (reaction,) = found.cases[0].reactions
    assert reaction.force == near((0, 0, 500), 1e-6)
    assert reaction.moment == near((0, -500 * 2.04, 0), 1e-6)


@pytest.mark.parametrize(
    "turn", [cad.PLAN, cad.turn((1, 2, 3), 50, (90, -40, 10))], ids=["square", "askew"]
)
def test_cranked_cantilever(turn):
    """A pipe 1500 long, with a flat on its end that puts the load 400 to one side."""
    machine, frame = new_frame()
    wall = frame.add(cad.Plate("Wall", cad.rectangle(200, 200), 30), cad.at(-15, lying=cad.FRONT))
    arm = add_bar(frame, "Arm", PIPE, cad.ORIGIN, (1500, 0, 0))
    crank = add_bar(frame, "Crank", design.flat(90, 20), (1510, -50, 0), (1510, 400, 0))
    frame.weld(arm, wall, 4)
    frame.weld(arm, crank, 4)
    for piece in frame.pieces:
        piece.frame = turn @ piece.frame
    down = cad.transform_direction(turn, DOWN)
    machine.hold(cad.Support(cad.Face(wall, cad.transform_point(turn, (-30, 0, 0)))))
    tip = cad.Face(crank, cad.transform_point(turn, (1510, 400, 0)))
    found, own = judged(machine, cad.Force(tip, cad.scaled(down, 1000))), figures(PIPE)

    bending, torque = 1000 * 1510, 1000 * 400
    root = named(found, "Weld of Arm to Wall")
    assert (root.force, root.moment) == near((1000, math.hypot(bending, torque) / 1000), 1e-4)
    assert named(found, "Weld of Arm to Crank").moment == near(400, 1e-3)
    assert named(found, "Arm").stress == near(math.hypot(bending, 0.866 * torque) / own.modulus)
    line = math.pi * 30**2  # the modulus of a ring
    stress = math.hypot(bending / line, torque / (2 * line)) / THROAT
    assert root.utilisation == near(2 * stress / THROAT_STRENGTH)
    sag = 1000 * 1510**3 / (3 * E * own.inertia) + torque * 1500 * 400 / (
        SHEAR_MODULUS * own.torsion
    )
    assert motion(found) @ down == near(sag + 1000 * 400**3 / (3 * E * 20 * 90**3 / 12))


def test_a_box_section_in_torsion():
    machine, arm = cantilever(BOX, 1500)
    found = judged(machine, push(arm, (1500, 0, 0), cad.ORIGIN, moment=(3000, 0, 0)))
    within = 75**2 - 7.5**2 * (4 - math.pi)
    assert named(found, "Arm").stress == near(math.sqrt(3) * 3e6 / (2 * within * 5))


def _built_in(section, span):
    machine, frame = new_frame()
    beam = add_bar(frame, "Beam", section, cad.ORIGIN, (span, 0, 0))
    frame.weld(beam, add_wall(machine, frame), 4)
    frame.weld(beam, add_wall(machine, frame, (span, 0, 0), (-1, 0, 0), "Far wall"), 4)
    return machine, beam


def test_built_in_beam_under_a_point_load():
    """At a third of its span: the ends take 4/27 and 2/27 of PL, and 20/27 and 7/27 of P."""
    machine, beam = _built_in(PIPE, 4500)
    found = judged(machine, push(beam, (1500, 0, 0), (0, 0, -2700)))
    first, far = of_kind(found, "weld")
    assert (first.force, far.force) == near((2000, 700))
    assert first.moment == near(400 * 4.5)
    assert far.moment == near(200 * 4.5)
    own = figures(PIPE)
    assert named(found, "Beam").stress == near(400 * 4500 / own.modulus)
    assert motion(found)[2] == near(-2700 * 1500**3 * 3000**3 / (3 * E * own.inertia * 4500**3))


def test_built_in_beam_under_a_spread_load():
    machine, beam = _built_in(BOX, 3000)
    found = judged(machine, cad.Force(cad.Face(beam, (1500, 0, 40)), (0, 0, -12000)))
    for weld in of_kind(found, "weld"):
        assert weld.force == near(6000)
        assert weld.moment == near(12000 * 3 / 12)


def test_built_in_beam_under_its_own_weight():
    machine, _ = _built_in(BOX, 3000)
    weight = figures(BOX).area * 3000 * DENSITY * 9.81
    for weld in of_kind(judged(machine, gravity=DOWN), "weld"):
        assert weld.force == near(weight / 2)
        assert weld.moment == near(weight * 3 / 12)


def test_simply_supported_beam_on_two_holes():
    machine, frame = new_frame()
    beam = add_bar(frame, "Beam", BOX, (-60, 0, 0), (2060, 0, 0))
    for x, along in ((0, (cad.X, cad.Y, cad.Z)), (2000, (cad.Y, cad.Z))):
        cad.drill(beam, (x, 0, 0), cad.Y, 20)
        machine.hold(cad.Support(cad.Pin([beam], (x, 0, 0)), along, about=[cad.X]))
    found = judged(machine, cad.Force(cad.Face(beam, (1000, 0, 40), 10), (0, 0, -8000)))
    assert named(found, "Beam").stress == near(8000 * 2000 / 4 / figures(BOX).modulus)
    assert motion(found)[2] == near(-8000 * 2000**3 / (48 * E * figures(BOX).inertia))
    assert [hole.force for hole in of_kind(found, "hole")] == near([2000] * 4)


def test_portal_with_built_in_feet():
    """Kleinlogel's frame: with k = h / L, a foot takes (3k + 1) / (6k + 1) of Hh / 2."""
    machine, frame = new_frame()
    section, height, span = design.flat(30, 30), 1500, 2000
    beam = add_bar(frame, "Beam", section, (15, 0, height), (span - 15, 0, height))
    for x, name in ((0, "Near"), (span, "Far")):
        post = add_bar(frame, f"{name} post", section, (x, 0, 0), (x, 0, height + 30))
        frame.weld(post, add_wall(machine, frame, (x, 0, 0), cad.Z, f"{name} foot"), 5)
        frame.weld(beam, post, 5)
    found, k = judged(machine, push(beam, (span / 2, 0, height), (600, 0, 0))), height / span
    foot, knee = (600 * 1.5 / 2 * share / (6 * k + 1) for share in (3 * k + 1, 3 * k))
    for name in ("Near", "Far"):
        assert named(found, f"Weld of {name} post").moment == near(foot)
        assert named(found, f"Weld of Beam to {name}").moment == near(knee)
        assert named(found, f"Weld of {name} post").force == near(math.hypot(300, knee))
        assert named(found, f"{name} post").stress == near(1000 * foot / 4500)
    sway = 600 * height**3 / (12 * E * 67500) * (3 * k + 2) / (6 * k + 1)
    assert motion(found)[0] == near(sway)


def test_pinned_truss():
    """A 3-4-5 bracket: a pair of flats as its tie, and a tube as its prop."""
    machine, tip = cad.Machine("Truss", "TR"), (1200, 0, 0)
    body = machine.body("truss")
    prop = add_bar(body, "Prop", design.rect_tube(50, 50, 4), (-40, 0, 0), (1240, 0, 0))
    ties = [
        add_bar(body, name, design.flat(60, 8), (-32, y, 924), (1232, y, -24))
        for name, y in (("Right tie", -29.5), ("Left tie", 29.5))
    ]
    cad.pin("Tip pin", 20, tip, cad.Y, [ties[0], prop, ties[1]])
    for pieces, point in (([prop], cad.ORIGIN), (ties, (0, 0, 900))):
        for piece in pieces:
            cad.drill(piece, point, cad.Y, 20.5)
            machine.hold(cad.Support(cad.Pin([piece], point), about=(cad.X, cad.Z)))
    found = judged(machine, cad.Force(cad.Bore([prop], tip), (0, 0, -12000)))
    expected = np.array([(16000, 0, 0), (-8000, 0, 6000), (-8000, 0, 6000)])
    assert np.array([each.force for each in found.cases[0].reactions]) == near(expected, parts=True)
    assert use(found, "net section of Left tie") == near(2 * 10000 / (8 * (60 - 20.5)) / 355)
    assert named(found, "Prop").stress == near(16000 / (figures(prop.part.section).area - 8 * 20.5))


def test_eccentric_bolt_group():
    """Four bolts on 100 by 80, and a load 300 from their middle: Shigley's elastic method."""
    machine, frame = new_frame()
    wall = add_wall(machine, frame, facing=cad.Y)
    plate = cad.Plate("Bracket", cad.rectangle(440, 140, x=130), 20)
    bracket = frame.body.add(plate, cad.at(y=10, lying=cad.SIDE))
    for x, z in ((50, 40), (50, -40), (-50, 40), (-50, -40)):
        cad.bolt("M12", (x, 0, z), cad.against(cad.Y), [bracket, wall], role=f"bolt at {x} {z}")
    found = judged(machine, push(bracket, (300, 0, 0), (0, 0, -8000)))
    turning = 8000 * 300 / (4 * (50**2 + 40**2))
    most, least = (math.hypot(40 * turning, 50 * turning + way * 2000) for way in (1, -1))
    assert [bolt.force for bolt in of_kind(found, "bolt")] == near([most, most, least, least])
    assert use(found, "shank") == near(2 * math.sqrt(3) * most / 84.3 / 640)


def test_bent_tube():
    """An L of 800 and 600, loaded out of its plane: the first leg bends and twists."""
    machine, frame = new_frame()
    section = design.round_tube(30, 3)
    tube = frame.add(cad.bent_tube("Handle", section, [(0, 0), (800, 0), (800, 600)], "S355"))
    frame.weld(tube, add_wall(machine, frame, facing=cad.Z), 3)
    found, own = judged(machine, push(tube, (0, 600, 800), (200, 0, 0))), figures(section)
    assert named(found, "Weld").moment == near(200)
    assert named(found, "Weld").length == near(30 * math.pi)
    assert named(found, "Handle").stress == near(200 * math.hypot(800, 0.866 * 600) / own.modulus)
    # Castigliano, along the two straights and the bend of radius 90.
    angles = (np.arange(90) + 0.5) * math.pi / 180
    levers = np.array([600 - 90 * (1 - np.cos(angles)), 90 * (1 - np.sin(angles))])
    bent = levers[0] * np.sin(angles) + levers[1] * np.cos(angles)
    twisted = levers[0] * np.cos(angles) - levers[1] * np.sin(angles)
    bend = (bent**2 + 1.3 * twisted**2).sum() * math.pi / 2
    straights = (800**3 - 90**3 + 510**3) / 3 + 1.3 * 600**2 * 710
    assert motion(found)[0] == near(200 * (straights + bend) / (E * own.inertia))


def test_a_channel_twists_unless_it_is_loaded_through_its_shear_centre():
    inertia = (50 * 100**3 - 44 * 83**3) / 12
    behind = 47**2 * 91.5**2 * 8.5 / (4 * inertia)  # of the middle of its web, which is at y = -22
    machine, arm = cantilever(CHANNEL, 2000)
    found = judged(
        machine, push(arm, (2000, -22, 0), (0, 0, -2000), through=(2000, -22 - behind, 0))
    )
    assert motion(found)[2] == near(-2000 * 2000**3 / (3 * E * inertia))
    assert named(found, "Arm").stress == near(4e6 * 50 / inertia)

    machine, arm = cantilever(CHANNEL, 2000)
    found = judged(machine, push(arm, (2000, -22, 0), (0, 0, -2000), through=(2000, 25, 0)))
    twist = 2000 * (47 + behind) * 8.5 / ((2 * 50 * 8.5**3 + 83 * 6**3) / 3)
    assert named(found, "Arm").stress == near(math.hypot(4e6 * 50 / inertia, math.sqrt(3) * twist))


def test_a_load_on_the_edge_of_a_tip_acts_at_the_tip():
    machine, arm = cantilever(BOX)
    found = judged(machine, cad.Force(cad.Face(arm, (1000, 0, 40)), (0, 0, -1000)))
    assert named(found, "Weld").moment == near(1000, 0.001)


def test_a_hole_weakens_a_bar_where_it_is():
    machine, arm = cantilever(design.flat(60, 15), 1000)
    cad.drill(arm, (100, 0, 0), cad.Z, 7)
    found = judged(machine, push(arm, (1000, 0, 0), (0, 0, -1000)))
    assert named(found, "Arm").stress == near(9e5 / (8 * 60**2 / 6))


@pytest.mark.parametrize("gravity", [None, (0, 0.6, -0.8), (0, 0, -3)])
def test_gravity_moves_only_the_weight(gravity):
    machine, arm = cantilever(PIPE, 2000)
    found = judged(machine, push(arm, (2000, 0, 0), (0, 0, -100)), gravity=gravity)
    weight = figures(PIPE).area * 2000 * DENSITY * 9.81 * np.array(gravity or DOWN)
    weld = named(found, "Weld")
    assert weld.force == near(np.linalg.norm(weight - [0, 0, 100]), 0.005)
    assert weld.moment == near(np.linalg.norm(weight - [0, 0, 200]), 0.005)


def test_weight_follows_the_datum():
    """Drawn lying along x, it stands upright in the files."""
    machine, _ = cantilever(PIPE, 2000)
    machine.datum = cad.turn(cad.Y, -90)
    weld = named(judged(machine, gravity=None), "Weld")
    assert (weld.force, weld.moment) == near((figures(PIPE).area * 2000 * DENSITY * 9.81, 0), 0.005)


def test_the_factor_multiplies_the_stress_and_the_safety_divides_the_strength():
    machine, arm = cantilever()
    machine.load(CASE, push(arm, (1000, 0, 0), (0, 0, -1000)), gravity=(0, 0, 0))
    bump = design.LoadCase("Bump", safety=1.25, factor=3)
    found = judged(machine, push(arm, (1000, 0, 0), (0, 0, -600)), case=bump)
    piece, weld = named(found, "Arm"), named(found, "Weld")
    assert (piece.case, weld.case) == ("Bump", "Bump")
    assert (piece.stress, piece.limit) == near((3 * 6e5 / figures(PIPE).modulus, 355 / 1.25), 0.02)
    assert (weld.force, weld.moment) == near((600, 600), 1e-6)
    assert weld.utilisation == near(3.75 * 6e5 / (THROAT * math.pi * 30**2) / THROAT_STRENGTH, 0.02)


def test_without_its_gusset_an_arm_is_worst_at_its_root():
    """With it, the arm is worst where the gusset ends."""
    for reach in (0, 150):
        machine, arm = cantilever(BOX, 1000, 5)
        if reach:
            outline = cad.polygon([(0, -40), (reach, -40), (0, -115)])
            gusset = arm.weldment.add(cad.Plate("Gusset", outline, 8), cad.SIDE)
            for other in (arm, *machine.pieces("Wall")):
                arm.weldment.weld(gusset, other, 4, "both sides")
        found = judged(machine, push(arm, (1000, 0, 0), (0, 0, -5000)))
        assert named(found, "Arm").stress == near(5000 * (1000 - reach) / figures(BOX).modulus)
