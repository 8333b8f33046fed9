"""A frame with no rule of its own is built, and then made weaker in one way at a time."""

import re

import pytest
from frames import THROAT_STRENGTH, near

import cadparts

BRACKET = '''"""An arm on a wall plate, with a lug at its tip."""

from cadparts import design


class Spec(design.Spec):
    pass


def size(spec):
    return design.choose(design.Design, spec, [])


def assemble(sizes):
    from cadparts import cad

    machine = cad.Machine("Bracket", "BR")
    frame = machine.body("frame").weldment("Bracket")
    wall = frame.add(cad.Plate("Wall", cad.rectangle(200, 200), 25), cad.at(-12.5, lying=cad.FRONT))
    tube = cad.Profile("Arm", design.rect_tube(80, 80, 5), 1080, material="S355")
    arm = frame.add(tube, cad.at(540, lying=cad.FRONT))
    lying = cad.along(cad.Y, x=cad.Z)
    lug = frame.add(cad.lug("Lug", 100, 50, 30, 12), cad.at(1000, 0, -90, lying))
    cad.drill(lug, (1000, 0, -90), cad.Y, 20)
    frame.weld(arm, wall, 5)
    frame.weld(lug, arm, 4)
    machine.hold(cad.Support(cad.Face(wall, (-25, 0, 0))))
    hung = cad.Force(cad.Pin([lug], (1000, 0, -90)), (0, 0, -5000))
    machine.load(design.LoadCase("Hanging", safety=2), hung)
    return machine
'''
MOMENT = 5000 * 1000 + 9.81 * (12.2 * 540 + 0.55 * 1000)  # with the weight of the arm and the lug


@pytest.fixture
def build(tmp_path):
    def built(old="", new=""):
        assert old in BRACKET
        file = tmp_path / "bracket.py"
        file.write_text(BRACKET.replace(old, new))
        return cadparts.build(file, out=tmp_path / "out", only="plates")

    return built


def _use(built, kind):
    (check,) = [each for each in built.checks if each.id == f"structure.{kind}.frame.bracket"]
    return check.value / check.limit


def _weld_use(leg):
    """Round a square of 80 with corners of radius 10, the modulus of a line is 7710."""
    return 2 * MOMENT / (leg / 2**0.5 * 7710) / THROAT_STRENGTH


def test_as_it_is_drawn_it_passes(build):
    built = build()
    assert built.passed and built.folder and not built.warnings
    assert _use(built, "piece") == near(2 * MOMENT / 32_900 / 355)
    assert _use(built, "weld") == near(_weld_use(8))  # the gauge's, for a throat of 5


@pytest.mark.parametrize(
    ("old", "new", "kind", "expected"),
    [
        ("wall, 5)", "wall, 3)", "weld", _weld_use(5)),
        ('"S355"', '"A36"', "piece", 2 * MOMENT / 32_900 / 250),
        ("80, 80, 5", "80, 80, 4", "piece", 2 * MOMENT / 27_800 / 355),
    ],
    ids=["a thinner weld", "a weaker grade", "a thinner wall"],
)
def test_made_weaker_it_fails_and_nothing_is_written(build, old, new, kind, expected):
    built = build(old, new)
    assert _use(built, kind) == near(expected)
    assert not built.passed and built.folder is None


@pytest.mark.parametrize(
    ("line", "loose"), [("frame.weld(arm, wall, 5)", "Arm"), ("frame.weld(lug, arm, 4)", "Lug")]
)
def test_with_a_weld_left_out_it_fails(build, line, loose):
    built = build(line, "")
    assert not built.passed and built.folder is None
    (solved,) = [each for each in built.checks if each.id == "structure.solved"]
    assert re.match(rf"no path leads to a support from BR-\d+ {loose}", solved.details[0])


def test_with_no_load_it_builds_with_a_warning(build):
    built = build('machine.load(design.LoadCase("Hanging", safety=2), hung)', "")
    assert built.passed and built.folder
    assert any("The structure is unchecked" in warning for warning in built.warnings)
    assert not any(check.id.startswith("structure.") for check in built.checks)
