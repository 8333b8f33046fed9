"""A shop's own file, and price lists as suppliers send them."""

import openpyxl
import pytest
from sized_toy import Spec

from cadparts.errors import InputError
from cadparts.price_file import read_prices
from cadparts.spec_file import read_spec
from cadparts.spec_text import spec_text

CLEAN = {"s355_per_kg": 1.45, "welding_per_h": 25, "combined_bearing_each": 1031.5}


def saved(tmp_path, text, name="prices.csv", encoding="utf-8"):
    (tmp_path / name).write_bytes(text.encode(encoding))
    return tmp_path / name


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        "item,unit,price\nS355,kg,1.45\nWelding,h,25\nCombined bearing,each,1031.5\n",
        'Key,Price\ns355_per_kg,"1,45"\nWELDING_PER_H,25\ncombined-bearing-each,"1,031.50"',
        "Tarifa de Aceros Piñón;;\r\n;;\r\nARTÍCULO;Unidad;Precio (€)\r\nS355;t;1 450,00\r\n\r\n"
        "Mano de obra;;\r\n welding ;hora;25,00 €\r\nCombined\xa0Bearing;ud.;1.031,50\r\n",
        "Price list, March\nUnit price\tItem\tPer\n1.45\tS355\tEUR/kg\n25\twelding\thour\n"
        "1031.5\tcombined bearing\tpc\n\tsheave\teach\n",
    ],
)
def test_every_form_gives_the_clean_prices(tmp_path, text, encoding):
    assert read_prices(saved(tmp_path, text, encoding=encoding), "EUR") == pytest.approx(CLEAN)


def test_the_header_may_give_the_unit(tmp_path):
    file = saved(tmp_path, "Material;Price per lb\nA36;0,50\n")
    assert read_prices(file, "USD") == pytest.approx({"a36_per_kg": 1.1023}, rel=1e-4)


def test_a_workbook_with_a_cover_sheet(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Our terms"])
    sheet = book.create_sheet("Steel")
    rows = [["Offer 118"], [], [None, "ITEM", "Per", "Price"], [None, "S355", "kg", 1.45]]
    for row in [*rows, [None, "welding", "h", "25"], [None, "Combined bearing", "each", 1031.5]]:
        sheet.append(row)
    book.save(tmp_path / "offer.xlsx")
    assert read_prices(tmp_path / "offer.xlsx", "USD") == CLEAN


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("S355,kg,1.45\n", "no header row"),
        ("item,unit,price\n", "no prices"),
        ("item,unit,price\nS355,kg,1,45\n", "row 2: it has more cells"),
        ("item;unit;price\nsheave;each;1,200\n", "ambiguous"),
        ("item;unit;price\nS355;kg;1,45\nsheave;each;1.200\n", "row 3: 1.200 is ambiguous"),
        ("item,unit,price\nS355,sheet,210\n", "priced by"),
        ("item,unit,price\nS355,100 kg,145\n", "priced by"),
        ("item,unit,price\nS355,kg,on request\n", "not a number"),
        ("item,unit,price\nS355,kg,-1\n", "negative"),
        ("item,unit,price\nS355,kg,1.4\ns355,kg,1.6\n", "twice"),
        ("item,unit,price (EUR)\nS355,kg,1.4\n", "in EUR, but shop.currency is USD"),
        ("item,unit,list price,net price\nS355,kg,2,1.4\n", "keep one column"),
    ],
)
def test_what_is_unclear_is_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read_prices(saved(tmp_path, text), "USD")


def test_a_damaged_workbook_is_refused(tmp_path):
    with pytest.raises(InputError, match="cannot be read as a workbook"):
        read_prices(saved(tmp_path, "item,price", "prices.xlsx"), "USD")


@pytest.mark.parametrize("heading", ["", "[Shop]\n"])
def test_a_shop_file_overrides_the_spec_and_settings_override_both(tmp_path, heading):
    spec = saved(tmp_path, '[shop]\nowner = "Us"\nstock = "metric"\nkerf = 1', "spec.toml")
    shop = saved(tmp_path, f'{heading}stock = "inch"\nprocess = "plasma"\nkerf = 2', "shop.toml")
    read = read_spec(Spec, spec, ["shop.kerf=3"], shop=shop).shop
    assert (read.owner, read.stock, read.kerf, read.hole_ratio) == ("Us", "inch", 3, 1.5)
    assert read_spec(Spec, None, values={"shop": shop}).shop.stock == "inch"


def test_a_stored_spec_takes_the_limits_of_a_new_process(tmp_path):
    stored = saved(tmp_path, spec_text(Spec()), "spec.toml")
    assert read_spec(Spec, stored, ["shop.process=plasma"]).shop.web_ratio == 1.5


def test_a_price_file_lies_beside_its_shop_file_and_is_copied_into_the_stored_spec(tmp_path):
    prices = saved(tmp_path, "item,unit,price\nS355,kg,1.45\nwelding,h,25\n")
    text = 'price_file = "prices.csv"\n[prices]\nwelding_per_h = 30'
    spec = read_spec(Spec, None, shop=saved(tmp_path, text, "shop.toml"))
    assert spec.shop.prices.amounts == {"s355_per_kg": 1.45, "welding_per_h": 30}
    prices.unlink()
    assert read_spec(Spec, saved(tmp_path, spec_text(spec), "spec.toml")) == spec


def test_a_machines_key_in_a_shop_file_is_refused(tmp_path):
    with pytest.raises(InputError, match="load"):
        read_spec(Spec, None, shop=saved(tmp_path, 'load = 5\n[shop]\nstock = "inch"', "shop.toml"))
