import dataclasses
import math

import pytest
from rigs import still
from shops import in_shop

from cadparts.catalog.stock import TUBES, round_tube
from cadparts.errors import InputError
from cadparts.fabrication import work
from cadparts.fabrication.merges import merges
from cadparts.fabrication.nesting.nests import nest_plates
from cadparts.inputs.shop import Shop
from cadparts.machine.model import Model
from cadparts.parts.kinds.part import Machined
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.profiles import Profile
from cadparts.parts.kinds.raw_stock import raw_thickness, raw_volume
from cadparts.parts.shapes.outlines import rectangle
from cadparts.parts.shapes.solids import ring

STEEL = 7.85e-6  # kg/mm³


def line(cost, group, name):
    return next(each for each in cost.lines if (each.group, each.name) == (group, name))


def test_stock_is_charged_as_used(toy_pack):
    plate = line(toy_pack.cost, "Stock", "PL 10 S355")
    assert plate.amount == pytest.approx(220 * 430 * 10 * STEEL * 2.8)
    assert line(toy_pack.cost, "Stock", "Flat 40x30 S355").each == pytest.approx(1200 * 100 * STEEL)


def test_scrap_is_charged(toy_pack):
    narrow = in_shop(toy_pack, sheet_width=500).cost  # 70 would be left beside the parts
    assert line(narrow, "Stock", "PL 10 S355").each == pytest.approx(220 * 500 * 10 * STEEL)
    whole = in_shop(toy_pack, least_offcut=20000).cost
    assert line(whole, "Stock", "PL 10 S355").each == pytest.approx(2440 * 1220 * 10 * STEEL)
    assert line(whole, "Stock", "Flat 40x30 S355").each == pytest.approx(1200 * 6000 * STEEL)


def test_cutting_time_follows_path_and_thickness():
    plate = Plate("Cap", rectangle(300, 200), 10)  # a metre, at a metre a minute
    assert work.profile_cutting(plate, "laser").minutes == pytest.approx(1 + 0.05 + 0.5)


def test_a_batch_shares_its_setting_up(toy_pack):
    one, five = toy_pack.cost, in_shop(toy_pack, batch=5).cost
    bend = [line(each, "Machining", "Bracket") for each in (one, five)]
    assert [each.count for each in bend] == [1, 5]
    assert [60 * each.each for each in bend] == pytest.approx([15 + 2, 15 / 5 + 2])
    assert five.batch_total == pytest.approx(5 * five.total)
    assert five.total < one.total
    assert "each, in a batch of 5" in str(five)


def test_a_thickness_that_one_small_blank_needs_is_worth_merging():
    def found(side):
        thin, thick = Plate("Tab", rectangle(side, side), 8), Plate("Base", rectangle(900, 900), 10)
        model = Model(still(thin, thick), Shop())
        return merges(model, nest_plates(model))

    # 70 × 70 × 8 of plate, less 50 × 50 × 10 at the base's yield of 0.957; 5 min of the laser and
    # 20 of buying, less the 0.05 min that the thicker plate takes to cut.
    (merge,) = found(50)
    steel = 2.8 * STEEL * (70 * 70 * 8 - 50 * 50 * 10 / (900 / 920) ** 2)
    assert merge.saving == pytest.approx(steel + 80 * 4.95 / 60 + 10 * 20 / 60, rel=1e-3)
    assert (merge.thickness, merge.into, merge.mass) == (8, 10, pytest.approx(5000 * STEEL))
    assert found(900) == []  # 12.7 kg more steel costs 36


def test_a_freely_shaped_part_takes_its_box_within_reason():
    thick, thin = (Machined("Ring", ring(100, bore, 0, 10), "Casting") for bore in (20, 90))
    assert raw_volume(thick) == pytest.approx(100_000)
    assert raw_volume(thin) == pytest.approx(2 * math.pi / 4 * (100**2 - 90**2) * 10)


def test_a_flare_is_filled_flush(toy_pack):
    first = toy_pack.model.weldments[0].weldments[0].welds[0]
    weld = dataclasses.replace(first, kind="flare", size=5, stated_length=1000)
    # Beside a radius of 16, the groove has 16² − π 16² / 4 = 54.94 mm².
    assert work.weld_metal(weld, {}) == pytest.approx(1.2 * 54.94 * 7.85e-3, rel=1e-3)


def test_welding_follows_size_and_length(toy_pack):
    weld = dataclasses.replace(
        toy_pack.model.weldments[0].weldments[0].welds[0], size=5, stated_length=1000
    )
    assert work.weld_metal(weld, {}) == pytest.approx(0.2355)  # 25 mm² and a fifth, over a metre
    assert work.welding([weld], {}).minutes == pytest.approx(0.2355 / 1.5 * 60 / 0.3)


def test_paint_leaves_out_pins_and_the_inside_of_tubes(toy_pack):
    tube = Profile("Tube", TUBES["SHS 80x80x5"].section, 1000)
    assert work.painted_area(tube) == pytest.approx(0.30283 + 2 * 0.001436, rel=1e-4)
    painted = {each.name for each in toy_pack.cost.lines if each.group == "Paint"}
    assert painted == {"Post", "Bracket", "Arm"}


def test_a_missing_price_is_flagged_until_it_is_given(toy_pack):
    lacking, full = toy_pack.cost, in_shop(toy_pack, prices={"grease_per_kg": 10}).cost
    assert lacking.missing == ["grease_each"]
    assert line(lacking, "Bought parts", "Grease").amount is None
    assert "incomplete: 1 price missing" in str(lacking)
    assert full.complete
    assert full.total == pytest.approx(lacking.total + 0.4 * 10)
    assert full.total == pytest.approx(sum(full.groups.values()))


def test_the_shops_prices_come_first(toy_pack):
    prices = {"s355_per_kg": 1, "s355_tube_per_kg": 2, "bolt_each": 0.4, "date": "2026-03"}
    cost = in_shop(toy_pack, prices=prices).cost
    assert line(cost, "Stock", "PL 10 S355").price.amount == 1
    assert line(cost, "Stock", "SHS 80x80x5 S355").price.amount == 2
    bolt = line(cost, "Bought parts", "M10x100 bolt")
    assert (bolt.amount, bolt.price.status, bolt.price.date) == (0.4, "yours", "2026-03")


def test_dollars_never_pass_for_another_currency(toy_pack):
    euros = in_shop(toy_pack, currency="eur").cost
    assert (euros.total, str(euros)) == (None, "not known: no prices in EUR")
    converted = in_shop(toy_pack, currency="PEN", exchange_rate=3.5).cost
    assert converted.total == pytest.approx(3.5 * toy_pack.cost.total)
    assert line(converted, "Stock", "PL 10 S355").price.source.startswith("USD 2.8 at 3.5 PEN")


@pytest.mark.parametrize(
    ("prices", "message"),
    [
        ({"weldng_per_h": 9}, "Did you mean welding_per_h"),
        ({"welding_each": 9}, "nothing is priced by 'welding_each'"),
        ({"bolt_each": 1, "bolt_per_kg": 5}, "not both"),
    ],
)
def test_a_price_that_cannot_apply_is_refused(toy_pack, prices, message):
    with pytest.raises(InputError, match=message):
        _ = in_shop(toy_pack, prices=prices).cost


def test_the_forklift_is_fully_priced_near_the_published_design(forklift_pack):
    assert forklift_pack.cost.complete
    assert 0.5 * 5812 < forklift_pack.cost.total < 1.2 * 5812  # Córdova Carlos 2016, in USD


def test_the_forklift_has_few_thicknesses_of_plate(forklift_pack):
    assert [nest.thickness for nest in forklift_pack.nests] == [1.5, 3, 5, 6, 10, 15, 25]


def test_a_part_sawn_from_tube_is_as_thick_as_the_tubes_wall():
    sawn = Machined("Collar", ring(60, 52, 0, 30), "Tube", sawn_from=(round_tube(60, 4), 33))
    assert raw_thickness(sawn) == 4
    assert raw_thickness(dataclasses.replace(sawn, sawn_from=None)) == pytest.approx(30)
