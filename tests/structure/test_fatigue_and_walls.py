"""Welds under a load that repeats, and the walls of the tubes that they lie on."""

import math

import pytest
from frames import (
    BOX,
    CASE,
    DOWN,
    PIPE,
    THROAT,
    add_bar,
    add_wall,
    cantilever,
    failed,
    figures,
    judged,
    named,
    near,
    new_frame,
    push,
    use,
)

from cadparts import cad, design

RING = math.pi * 30**2  # the modulus of a weld round the pipe, for a throat of 1


def test_the_throat_of_a_fillet_tires():
    """At two million cycles the range is the category itself. The safety does not count."""
    machine, arm = cantilever()
    found = judged(
        machine,
        push(arm, (1000, 0, 0), (0, 0, -200)),
        cycles=2e6,
        case=design.LoadCase("Work", 1.5, 2),
    )
    assert use(found, "fatigue of the throat") == near(4e5 / (THROAT * RING) / (36 / 1.35), 0.02)
    assert use(found, "fatigue of Arm at the toe") == near(
        4e5 / figures(PIPE).modulus / (40 / 1.35), 0.02
    )
    assert failed(found) == {"fatigue"}


def test_the_toe_tires_beside_a_butt_weld():
    machine, arm = cantilever(throat=5, kind="bevel")
    found = judged(machine, push(arm, (1000, 0, 0), (0, 0, -1300)), cycles=250_000)
    stress = 1.3e6 / figures(PIPE).modulus
    assert use(found, "fatigue of Arm at the toe") == near(stress / (2 * 50 / 1.35))
    assert use(found, "fatigue of the throat") == near(stress / (2 * 71 / 1.35))
    assert failed(found) == {"fatigue"}


def test_shear_along_a_weld_has_its_own_curve():
    machine, arm = cantilever()
    found = judged(machine, push(arm, (1000, 0, 0), cad.ORIGIN, moment=(1500, 0, 0)), cycles=2e6)
    assert use(found, "fatigue of the throat") == near(1.5e6 / (2 * THROAT * RING) / (80 / 1.35))


def test_weight_that_stays_is_no_part_of_the_range():
    machine, arm = cantilever(reach=3000)
    found = judged(machine, push(arm, (3000, 0, 0), (0, 0, -50)), cycles=2e6, gravity=DOWN)
    assert use(found, "fatigue of the throat") == near(1.5e5 / (THROAT * RING) / (36 / 1.35), 0.02)


def test_a_load_that_reverses_from_pose_to_pose_has_twice_the_range():
    machine, arm = cantilever()
    machine.joint("roll", 0, 180, "deg", step=10)
    arm.body.motion = lambda pose: cad.turn(cad.X, pose["roll"])
    found = judged(
        machine, push(arm, (1000, 0, 0), (0, 0, -200)), cycles=2e6, poses=["home", {"roll": 180}]
    )
    assert use(found, "fatigue of the throat") == near(4e5 / (THROAT * RING) / (36 / 1.35), 0.02)


def test_two_loadings_of_one_case_swing_from_one_to_the_other():
    machine, arm = cantilever()
    for way in (1, -1):
        machine.load(CASE, push(arm, (1000, 0, 0), (0, 200 * way, 0)), cycles=2e6)
    assert use(judged(machine), "fatigue of the throat") == near(
        4e5 / (THROAT * RING) / (36 / 1.35), 0.02
    )


@pytest.mark.parametrize(("length", "category"), [(40, 71), (150, 56)])
def test_an_idle_attachment_tires_the_beam_that_it_is_on(length, category):
    machine, arm = cantilever(BOX, 1000, 5, kind="bevel")
    tab = arm.weldment.add(
        cad.Plate("Tab", cad.rectangle(length, 40), 6), cad.at(500, 0, 60, cad.SIDE)
    )
    arm.weldment.weld(tab, arm, 3, "both sides")
    found = judged(machine, push(arm, (1000, 0, 0), cad.ORIGIN, moment=(0, 1500, 0)), cycles=2e6)
    toe = next(r for r in named(found, "Weld of Tab").readings if "Arm at the toe" in r.title)
    assert toe.utilisation == near(1.5e6 / figures(BOX).modulus / (category / 1.35))


def test_a_plate_tires_at_its_toe():
    machine, frame = new_frame()
    plate = frame.add(cad.Plate("Plate", cad.rectangle(400, 100, x=200), 10))
    frame.weld(plate, add_wall(machine, frame), 7, "both sides")
    found = judged(machine, cad.Force(cad.Face(plate, (400, 0, 0)), (0, 0, -300)), cycles=2e6)
    assert use(found, "fatigue of Plate at the toe") == near(72 / (71 / 1.35), 0.1)
    assert failed(found) == {"fatigue"}


def test_a_gauged_weld_grows_for_fatigue():
    """It needs a throat of 4e5 / (2827 × 26.7) = 5.3, which a leg of 8 has."""
    machine, arm = cantilever(throat=None)
    found = judged(machine, push(arm, (1000, 0, 0), (0, 0, -400)), cycles=2e6)
    assert named(found, "Weld").size == pytest.approx(8 / math.sqrt(2))


def _tee(branch, wall=3, chord=None):
    """A branch along x, on the face of a chord of 100 that runs along y."""
    machine, frame = new_frame()
    chord = add_bar(
        frame, "Chord", chord or design.rect_tube(100, 100, wall), (-50, -120, 0), (-50, 120, 0)
    )
    machine.hold(*(cad.Support(cad.Spot(chord, (-50, y, 0))) for y in (-120, 120)))
    arm = add_bar(frame, "Arm", branch, cad.ORIGIN, (200, 0, 0))
    frame.weld(arm, chord, 3)
    return machine, arm


# EN 1993-1-8, tables 7.11 and 7.14, for a branch of 50 with a leg of 4.2: β = η = 0.542.
@pytest.mark.parametrize(
    ("force", "moment", "collapse"),
    [
        ((12000, 0, 0), cad.ORIGIN, 355 * 9 * (2 * 0.542 + 4 * 0.677) / 0.458),
        (cad.ORIGIN, (0, 0, 400), 355 * 9 * 0.0542 * (1 / 1.084 + 2 / 0.677 + 0.542 / 0.458)),
        (
            cad.ORIGIN,
            (0, 400, 0),
            355 * 9e-3 * (54.2 * 1.542 / 0.916 + math.sqrt(200 * 54.2 * 1.542 / 0.458)),
        ),
    ],
    ids=["pulled", "rocked along", "rocked across"],
)
def test_the_face_of_a_tube_folds_under_a_narrow_branch(force, moment, collapse):
    machine, arm = _tee(design.rect_tube(50, 50, 5))
    found = judged(machine, push(arm, (200, 0, 0), force, moment=moment))
    assert use(found, "wall of Chord") == near(2 * max(*force, *moment) / (2 / 3 * collapse))
    assert failed(found) == {"wall"}


def test_a_lug_along_a_round_tube():
    """EN 1993-1-8, table 7.3: 5 f t² (1 + η / 4) at collapse. We take up to a fifth less."""
    machine, arm = _tee(design.flat(8, 100), chord=design.round_tube(100, 3))
    found = judged(machine, push(arm, (200, 0, 0), (10000, 0, 0)))
    collapse = 5 * 355 * 9 * (1 + 1.042 / 4)
    assert 1 <= use(found, "wall of Chord") / (2 * 10000 / (2 / 3 * collapse)) <= 1.25
    assert failed(found) == {"wall"}


def _first_yield(side):
    """The force on a square of this side that first yields the face of 100 by 3."""
    return 2 / 3 * 355 * 9 * (2 * side / 100 + 4 * math.sqrt(1 - side / 100)) / (1 - side / 100)


def test_a_round_branch_has_a_quarter_of_pi_of_the_strength_of_a_square_one():
    machine, arm = _tee(design.round_tube(50, 5))
    found = judged(machine, push(arm, (200, 0, 0), (12000, 0, 0)))
    assert use(found, "wall of Chord") == near(2 * 12000 / (math.pi / 4 * _first_yield(54.2)))


def test_the_face_of_a_tube_tires_under_a_branch():
    machine, arm = _tee(design.rect_tube(50, 50, 5))
    found = judged(machine, push(arm, (200, 0, 0), (4000, 0, 0)), cycles=2e6)
    stress = 355 * 4000 / _first_yield(54.2)
    assert use(found, "fatigue of the wall of Chord") == near(stress / (71 / 1.35))
    assert failed(found) == {"fatigue"}


def test_a_force_on_the_face_of_a_tube_dents_it():
    machine, arm = cantilever(design.rect_tube(100, 100, 3), 300, 3)
    found = judged(machine, cad.Force(cad.Face(arm, (200, 0, 50), 15), (0, 0, -8000)))
    assert use(found, "wall of Arm") == near(2 * 8000 / _first_yield(30))
    assert failed(found) == {"wall"}


def test_a_bolt_with_no_sleeve_pulls_its_washer_into_a_tube():
    machine, arm = cantilever(design.rect_tube(100, 100, 3), 300, 3)
    hanger = arm.body.add(cad.Plate("Hanger", cad.rectangle(60, 60), 20), cad.at(200, 0, -60))
    cad.bolt("M16", (200, 0, 0), DOWN, [arm, hanger])
    found = judged(machine, cad.Force(cad.Face(hanger, (225, 0, -70)), (0, 0, -8000)))
    assert use(found, "wall of Arm") == near(2 * 8000 / _first_yield(30))
    assert failed(found) == {"wall"}


def _bent_pipe(corners):
    """It starts on a wall at the origin, along x, and is bent in the x-z plane."""
    machine, frame = new_frame()
    tube = cad.bent_tube("Arm", design.round_tube(100, 3), corners, "S355")
    arm = frame.add(tube, cad.at(lying=cad.along(cad.X, cad.Y)))
    frame.weld(arm, add_wall(machine, frame), 3)
    return machine, arm


def test_a_lug_along_a_bent_tube_loads_its_wall_as_on_a_straight_one():
    """The lug stands on the leg beyond the bend. Its wall is that of the test above."""
    machine, arm = _bent_pipe([(0, 0), (400, 0), (400, 600)])
    lug = add_bar(arm.weldment, "Lug", design.flat(8, 100), (450, 0, 450), (650, 0, 450), x=cad.Y)
    arm.weldment.weld(lug, arm, 3)
    found = judged(machine, push(lug, (650, 0, 450), (3000, 0, 0)))
    collapse = 5 * 355 * 9 * (1 + 1.042 / 4)
    assert 1 <= use(found, "wall of Arm") / (2 * 3000 / (2 / 3 * collapse)) <= 1.3


def test_the_end_of_a_bent_tube_tires_as_that_of_a_straight_one():
    machine, arm = _bent_pipe([(0, 0), (400, 0), (400, 600)])
    found = judged(machine, push(arm, (400, 0, 600), (1000, 0, 0)), cycles=2e6)
    stress = 6e5 / figures(design.round_tube(100, 3)).modulus
    assert use(found, "fatigue of Arm at the toe") == near(stress / (40 / 1.35))


def test_the_coped_end_of_a_tube_tires_as_a_sawn_one():
    machine, frame = new_frame()
    chord = add_bar(frame, "Chord", design.round_tube(100, 10), (0, -120, 0), (0, 120, 0))
    machine.hold(*(cad.Support(cad.Spot(chord, (0, y, 0))) for y in (-120, 120)))
    arm = add_bar(frame, "Arm", PIPE, (-5, 0, 0), (500, 0, 0))
    cad.drill(arm, cad.ORIGIN, cad.Y, 100)
    frame.weld(arm, chord, 4)
    found = judged(machine, push(arm, (500, 0, 0), (9000, 0, 0)), cycles=2e6)
    (toe,) = (r for r in named(found, "Weld").readings if "Arm at the toe" in r.title)
    assert "category 40" in toe.method
    assert toe.utilisation >= 0.99 * 9000 / figures(PIPE).area / (40 / 1.35)
