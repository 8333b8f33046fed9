"""Where the drawn machine fails, the size that is advised is the one that sets the piece."""

import re
from typing import Annotated

import pytest

from cadparts import cad, design
from cadparts.design import Key
from cadparts.jobs.registry import MachineType
from cadparts.jobs.structure import judged
from cadparts.machine.model import Model


class Stock(design.Stock):
    """Named so that no word tells which is which."""

    first: Annotated[float, Key("mm", "The wall plate")]
    second: Annotated[float, Key("mm", "The arm")]
    third: Annotated[float, Key("mm", "The weld")]


class Spec(design.Spec):
    chosen = Stock
    reach: Annotated[float, Key("mm", "Of the arm")] = 400
    pull: Annotated[float, Key("N", "At its end, along it")] = 1000


def size(spec):
    def anything(name):
        return lambda _: [design.at_most(name, "A rule that misses the load", 0, 1, "", "")]

    options = {"first": (30, 40), "second": (6, 8, 10, 12), "third": (4, 5, 6)}
    choices = [design.Choice(name, sizes, anything(name), "") for name, sizes in options.items()]
    return design.choose(design.Design, spec, choices)


def assemble(sizes):
    stock, spec, machine = sizes.design.stock, sizes.spec, cad.Machine("Hanger", "HG")
    hanger = machine.body("hanger").weldment("Hanger")
    base = cad.Plate("Base", cad.rectangle(120, 120), stock.first)
    base = hanger.add(base, cad.at(z=-stock.first / 2))
    arm = cad.Profile("Arm", design.flat(50, stock.second), spec.reach)
    arm = hanger.add(arm, cad.at(z=spec.reach / 2))
    hanger.weld(arm, base, stock.third)
    machine.hold(cad.Support(cad.Face(base, (0, 0, -stock.first), 60)))
    pulled = cad.Force(cad.Face(arm, (0, 0, spec.reach)), (0, 0, spec.pull))
    machine.load(design.LoadCase("Pull", safety=2), pulled)
    return machine


HANGER = MachineType("hanger", "", Spec, size, assemble)


def failures(**keys):
    sizes = size(Spec(**keys))
    structure = judged(HANGER, Model(assemble(sizes), sizes.spec.shop), sizes, [], lambda _: None)
    return [check for check in structure.checks if not check.passed]


def advice(failed):
    return max(failed, key=lambda check: check.utilisation).details[-1]


@pytest.mark.parametrize(
    ("pull", "pins", "named"),
    [
        (60e3, {"third": 5}, ["second"]),  # 200 MPa in the arm, against 355 / 2
        (80e3, {"second": 10}, ["third"]),  # 157 MPa on 120 mm of leg 6, against 151
    ],
)
def test_the_size_that_is_advised_sets_the_piece_and_passes(pull, pins, named):
    text = advice(failures(pull=pull, fixed=pins))
    advised = dict(re.findall(r"fixed\.(\w+)=(\d+)", text))
    assert text.startswith("The structure passes with") and list(advised) == named
    assert not failures(pull=pull, fixed=pins | advised)


def test_a_load_that_no_listed_size_carries_gets_no_false_promise():
    assert advice(failures(pull=400e3)).endswith("lower the duty, or change the drawing.")
