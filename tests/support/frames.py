"""Small frames as a user would draw them, and the hand formulas that they are checked against."""

import math
from typing import NamedTuple

import numpy as np
import pytest

from cadparts import cad, design
from cadparts.inputs.shop import Shop
from cadparts.machine.model import Model
from cadparts.structure.judge import judge_structure

E, SHEAR_MODULUS, DENSITY = 210_000, 210_000 / 2.6, 7.85e-6
THROAT = 6 / math.sqrt(2)  # of a fillet that is given 4: its leg goes up to the gauge's 6
THROAT_STRENGTH = 470 / (0.9 * math.sqrt(3))  # of S355: EN 1993-1-8, 4.5.3.3
CASE = design.LoadCase("Working", safety=2)
WEIGHTLESS = (0, 0, 0)
DOWN = (0, 0, -1)
PIPE, BOX = design.round_tube(60, 5), design.rect_tube(80, 80, 5)


class Figures(NamedTuple):
    """Of a section. `inertia` and `modulus` are for bending in the plane of its height."""

    area: float
    inertia: float
    modulus: float
    torsion: float


def _rounded(width, height, radius):
    """The area and second moment of a rectangle, less four corners."""
    corner, inset = (1 - math.pi / 4) * radius**2, 0.2234 * radius
    own = 0.00755 * radius**4
    inertia = width * height**3 / 12 - 4 * (own + corner * (height / 2 - inset) ** 2)
    return np.array([width * height - 4 * corner, inertia])


def figures(section):
    """By the formulas of EN 10219-2 for a tube, and Roark's for a flat."""
    h, b, t = section.height, section.width, section.wall
    if section.shape == "rect-tube":
        area, inertia = _rounded(b, h, 2 * t) - _rounded(b - 2 * t, h - 2 * t, t)
        rim = 2 * (b + h - 2 * t) - 3 * t * (4 - math.pi)
        within = (b - t) * (h - t) - (1.5 * t) ** 2 * (4 - math.pi)
        torsion = 4 * within**2 * t / rim + rim * t**3 / 3
    elif section.shape == "rect":
        thin, wide = sorted((b, h))
        area, inertia = b * h, b * h**3 / 12
        torsion = wide * thin**3 * (1 / 3 - 0.21 * thin / wide * (1 - (thin / wide) ** 4 / 12))
    else:
        bore = h - 2 * t if t else 0
        area, inertia = math.pi * (h**2 - bore**2) / 4, math.pi * (h**4 - bore**4) / 64
        torsion = 2 * inertia
    return Figures(area, inertia, 2 * inertia / h, torsion)


def near(expected, within=0.05, parts=False):
    """Each figure within its own share; or, if they are `parts` of vectors, of the greatest."""
    return pytest.approx(
        expected, rel=within, abs=np.abs(expected).max() * (within if parts else 1e-6)
    )


def new_frame():
    machine = cad.Machine("Frame", "FR")
    return machine, machine.body("frame").weldment("Frame")


def add_bar(owner, name, section, start, end, x=None, material="S355"):
    """From point to point. Its height is upright, unless its width lies along `x`."""
    way = np.subtract(end, start)
    if x is None:
        x = tuple(np.cross(cad.Z, way)) if way[:2].any() else cad.Y
    part = cad.Profile(name, section, round(math.dist(start, end), 6), material=material)
    return owner.add(part, cad.at(tuple(np.add(start, end) / 2), lying=cad.along(tuple(way), x)))


def add_wall(machine, frame, face=cad.ORIGIN, facing=cad.X, name="Wall", size=(240, 240, 40)):
    """A plate that is held all over its back."""
    middle, back = (tuple(face - size[2] * share * np.array(facing)) for share in (0.5, 1))
    plate = cad.Plate(name, cad.rectangle(*size[:2]), size[2])
    wall = frame.add(plate, cad.at(middle, lying=cad.along(facing)))
    machine.hold(cad.Support(cad.Face(wall, back)))
    return wall


def cantilever(section=PIPE, reach=1000, throat=4, material="S355", **weld):
    """An arm along x, from a wall at the origin. Gives the machine and the arm."""
    machine, frame = new_frame()
    arm = add_bar(frame, "Arm", section, cad.ORIGIN, (reach, 0, 0), material=material)
    frame.weld(arm, add_wall(machine, frame), throat, **weld)
    return machine, arm


def push(piece, point, force, **more):
    return cad.Force(cad.Spot(piece, point), force, **more)


def judged(machine, *forces, case=CASE, shop=None, shear=True, joints=1.0, **load):
    """Under these forces, if there are any, and without weight unless `gravity` is given.

    Whatever is judged must balance, and each reading's working must give its utilisation.
    """
    if forces or load:
        machine.load(case, *forces, **{"gravity": WEIGHTLESS} | load)
    structure = judge_structure(Model(machine, shop or Shop()), shear=shear, joints=joints)
    assert max(each.imbalance for each in structure.cases) < 1e-6
    for each in (*structure.pieces, *structure.connections):
        for found in each.readings:
            check = found.check("any")
            assert math.isclose(
                check.value / check.limit, found.utilisation, rel_tol=1e-3, abs_tol=1e-4
            ), found.title
    return structure


def named(structure, name):
    """The one piece of this name, or else the one connection whose name starts so."""
    (found,) = [each for each in structure.pieces if each.name == name] or [
        each for each in structure.connections if each.name.startswith(name)
    ]
    return found


def of_kind(structure, kind):
    return [each for each in structure.connections if each.kind == kind]


def use(structure, title):
    """The worst utilisation among the readings whose title ends so."""
    every = (*structure.pieces, *structure.connections)
    return max(r.utilisation for each in every for r in each.readings if r.title.endswith(title))


def failed(structure):
    """The kinds of check that fail."""
    return {check.id.split(".")[1] for check in structure.checks if not check.passed}


def faults(structure):
    return [line for each in structure.connections for f in each.faults.values() for line in f]


def motion(structure, force=0, state=0):
    """How far the place of one of the forces moves, in mm."""
    _, patch = structure.solution.rigging.forces[state][force]
    return patch.mean[:3] @ structure.solution.motions(state)[patch.indices].ravel()
