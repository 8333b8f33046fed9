"""Choosing stock. The expected sizes are worked by hand from the rules in tests/hoist.py."""

import hoist
import pytest

from cadparts.errors import DesignError, InputError
from cadparts.sizing.check import at_least, at_most
from cadparts.sizing.choose import Choice, choose
from cadparts.sizing.design import Design
from cadparts.sizing.weight import Weight


def sized(**keys):
    return hoist.size(hoist.Spec(**keys))


def why(sizes, name):
    return sizes.reasons()[name].reason, sizes.reasons()[name].governed_by


def test_the_lightest_passing_stock_is_chosen_and_the_check_that_governed_is_named():
    sizes = sized()  # 10 x 50 would carry 241 MPa; 10 x 80 carries 94.5
    assert dict(sizes.design.stock) == {"rod": 6, "width": 10, "depth": 80}
    assert why(sizes, "depth") == ("check", "jib.bending")
    assert why(sizes, "rod") == ("lightest", "rod.tension")
    assert sizes.checks[0].value == pytest.approx(94.5)
    assert (sizes.passed, sizes.shortfalls(), sizes.warnings) == (True, [], [])


def test_a_later_choice_can_change_an_earlier_one():
    sizes = sized(capacity=800, reach=150)  # 10 x 80 bears the load, but not a 12 mm rod
    assert dict(sizes.design.stock) == {"rod": 12, "width": 20, "depth": 80}
    assert why(sizes, "width") == ("check", "jib.width")


def test_a_pinned_size_is_kept_and_the_others_follow():
    sizes = sized(fixed={"rod": 16})
    assert dict(sizes.design.stock) == {"rod": 16, "width": 20, "depth": 80}
    assert why(sizes, "rod") == ("fixed", "rod.tension")
    assert sizes.warnings == []


def test_one_of_a_pair_can_be_pinned():
    sizes = sized(fixed={"width": 20})
    assert sizes.design.stock.depth == 80
    assert (why(sizes, "width")[0], why(sizes, "depth")[0]) == ("fixed", "lightest")


def test_a_pin_that_fails_is_named_with_its_check():
    sizes = sized(capacity=500, reach=300, fixed={"rod": 6})  # 5000 N on 28.27 mm^2
    assert not sizes.passed
    assert sizes.shortfalls() == [
        "rod = 6 mm fails rod.tension (utilisation 1.77). Change or remove fixed.rod."
    ]


def test_a_pin_off_the_stock_list_is_used_with_a_warning():
    sizes = sized(fixed={"rod": 7})
    assert sizes.design.stock.rod == 7
    assert "(rod = 7) is not on the stock list" in sizes.warnings[0]


def test_a_pin_in_inches_finds_its_listed_size():
    assert sized(fixed={"rod": "3/8 in"}).warnings == []


def test_a_variant_leaves_out_a_size_that_it_lacks_and_refuses_a_pin_on_it():
    rod_alone = [Choice("rod", [6.0], lambda design: [], "")]
    sizes = choose(Design, hoist.Spec(), rod_alone)
    assert list(sizes.results) == ["rod"]
    with pytest.raises(InputError, match=r"fixed\.width: this variant .* It has rod\."):
        choose(Design, hoist.Spec(fixed={"width": 20}), rod_alone)


def test_running_out_gives_the_best_stock_its_check_and_the_advice():
    sizes = sized(capacity=1000, reach=1500)  # 15.216 kN*m on 48 000 mm^3 is 317 MPa
    assert why(sizes, "depth") == ("ran out", "jib.bending")
    assert sizes.shortfalls() == [
        "No stock suffices: the best, width = 20 mm, depth = 120 mm, "
        "fails jib.bending (utilisation 2.11). Reduce reach."
    ]


def test_of_options_with_nothing_to_carry_the_demand_the_nearest_is_shown():
    def rule(design):
        yield at_least("margin", "", design.stock.rod - 30, 1, "", "")

    sizes = choose(hoist.Hoist, hoist.Spec(), [Choice("rod", hoist.RODS, rule, "")])
    assert sizes.design.stock.rod == 20


def test_a_check_that_just_fails_does_not_read_as_one():
    sizes = sized(capacity=283, fixed={"rod": 6})  # 100.09 MPa
    assert "(utilisation 1.01)" in sizes.shortfalls()[0]


def test_a_rule_that_sizes_nothing_can_fail_the_machine():
    sizes = sized(headroom=40)
    assert not sizes.passed
    assert (sizes.governing.id, sizes.governing.utilisation) == ("jib.headroom", 2)


def test_a_pin_that_leaves_no_possible_option_is_bad_input():
    with pytest.raises(InputError, match=r"stand on edge\. Change or remove fixed\.width"):
        sized(fixed={"width": 200})


@pytest.mark.parametrize("options", [[], [(50, 10)]])
def test_no_possible_option_without_pins_is_a_design_error(options):
    with pytest.raises(DesignError, match=r"No stock suffices: width, depth .* Buy more"):
        choose(hoist.Hoist, hoist.Spec(), [Choice("width depth", options, hoist.jib, "Buy more.")])


def test_an_option_that_is_impossible_only_at_first_is_tried_again():
    def needs_a_stout_rod(design):
        if design.stock.rod < 12:
            raise InputError("the rod is too thin")
        return [at_most("any", "Any bar", 0, 1, "", "")]

    choices = [
        Choice("width depth", hoist.BARS, needs_a_stout_rod, ""),
        Choice("rod", hoist.RODS, hoist.rod, ""),
    ]
    assert choose(hoist.Hoist, hoist.Spec(capacity=800), choices).passed


def test_choices_that_chase_each_other_settle_on_sizes_that_pass():
    def width(design):
        yield at_least("width", "", design.stock.width, 2 if design.stock.rod == 1 else 1, "", "")

    def rod(design):
        yield at_most("rod", "", design.stock.width, design.stock.rod, "", "")

    choices = [Choice("width", [1, 2], width, ""), Choice("rod", [1, 2], rod, "")]
    assert choose(hoist.Hoist, hoist.Spec(), choices).passed


def test_as_built_keeps_the_stock_and_checks_it_with_the_models_masses():
    sizes = sized()
    built = sizes.as_built({"jib": Weight(400)})  # as much again as the load: 187.5 MPa
    assert built.design.stock == sizes.design.stock
    assert built.results["jib_mass"] == (400, "kg")
    assert built.checks[0].value == pytest.approx(187.5)
    assert "With the model's own masses" in built.shortfalls()[0]
    assert sizes.passed
