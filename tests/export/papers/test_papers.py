"""Orders, cards, BOM and cost, read back from their files, must tell one story."""

import csv
import dataclasses
import json
import re
from collections import Counter

import openpyxl
import pypdf
import pytest
from shops import in_shop
from sized_toy import TOY

from cadparts import cad
from cadparts.catalog.prices import DEFAULT_PRICES
from cadparts.design import at_most
from cadparts.export import bom, cut_file, manifest, nests
from cadparts.export.papers import order_lines, orders, route_cards
from cadparts.fabrication.jigs.cost import cost_of_jigs
from cadparts.inputs.shop import Shop, price_key
from cadparts.machine.model import Model

GREASE = {"grease_each": 4}
KINDS = ("cutting", "steel", "bought", "outside")


def written(pack, folder, writers=(bom, cut_file, nests, orders, route_cards, manifest)):
    for writer in writers:
        writer.write(pack, folder)
    return folder


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def pages(path):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(path).pages]


def words(path):
    return " ".join(pages(path))


@pytest.fixture(
    scope="module",
    params=[
        ("toy_pack", 1),
        ("toy_pack", 5),
        pytest.param(("suspension_pack", 5), marks=pytest.mark.slow),
    ],
    ids=str,
)
def job(request, tmp_path_factory):
    machine, batch = request.param
    prices = GREASE if machine == "toy_pack" else {}
    pack = in_shop(request.getfixturevalue(machine), batch=batch, mill=False, prices=prices)
    return batch, written(pack, tmp_path_factory.mktemp("job"))


def costs(folder, *groups):
    """Of each line: its number, name, what it follows from, count, and quantity for one."""
    sheet = openpyxl.load_workbook(folder / "bom.xlsx", data_only=True)["Cost"]
    return [row[1:6] for row in sheet.iter_rows(values_only=True) if row[0] in groups]


def test_every_part_of_the_bom_is_ordered_for_the_whole_batch(job):
    batch, folder = job
    listed = rows(folder / "bom.csv")
    needed = {row["number"]: batch * int(row["quantity"]) for row in listed}
    assert needed == {row["number"]: int(row["batch quantity"]) for row in listed}
    cutting, steel, bought, _ = (rows(folder / "orders" / f"{kind}.csv") for kind in KINDS)
    blanks = [row for row in cutting if row["kind"] == "blank"]
    ordered = {row["number"]: int(row["quantity"]) for row in (*blanks, *bought)}
    sawn = {number for row in steel for number in row["number"].split()}
    assert ordered == {number: count for number, count in needed.items() if number not in sawn}
    assert all(row["file"].endswith(f"_x{row['quantity']}.dxf") for row in blanks)
    assert all((folder / row["file"]).exists() for row in cutting)
    nested = Counter()
    for nest in json.loads((folder / "manifest.json").read_text("utf-8"))["nests"]:
        nested.update(nest["parts"])
    assert nested == {row["number"]: int(row["quantity"]) for row in blanks}
    have, need = Counter(), Counter()
    for row in steel:
        have[row["description"], row["grade"]] += int(row["quantity"]) * float(
            row["size"].split()[0]
        )
    for row in (row for row in listed if row["number"] in sawn):
        need[row["stock or order"], row["material"]] += needed[row["number"]] * (
            float(row["length [mm]"]) + 3
        )
    assert have.keys() == need.keys() and all(have[each] >= need[each] for each in need)
    for row in (*cutting, *steel, *bought):
        assert row["grade"] and row["condition"] and row["heat treatment"]


def test_the_cost_charges_for_each_line_of_the_orders(job):
    _, folder = job
    cutting, steel, bought, outside = (rows(folder / "orders" / f"{kind}.csv") for kind in KINDS)
    stock = [row for row in (*cutting, *steel) if row["kind"] != "blank"]
    *charged, _handling = costs(folder, "Stock")
    assert [
        (name, count, pytest.approx(count * each, abs=1e-3)) for _, name, _, count, each in charged
    ] == [
        (f"{row['description']} {row['grade']}", int(row["quantity"]), float(row["mass [kg]"]))
        for row in stock
    ]
    for group, lines in (("Bought parts", bought), ("Outside work", outside)):
        charged = Counter((number, count) for number, _, _, count, _ in costs(folder, group))
        assert lines and charged == Counter((row["number"], int(row["quantity"])) for row in lines)


def test_each_card_has_the_boms_operations_and_the_costs_hours(job):
    batch, folder = job
    found = json.loads((folder / "manifest.json").read_text("utf-8"))
    made = [each for each in (*found["parts"], *found["weldments"]) if each["operations"]]
    text = " ".join(page.partition("cards")[2] for page in pages(folder / "routes.pdf"))
    labels = "|".join(re.escape(f"{each['number']} {each['name']}") for each in made)
    cards = {m[1]: m for m in re.finditer(rf"({labels}) ?Make ?(\d+) off(.*?)Inspect", text)}
    hours = Counter()
    for number, _, basis, count, each in costs(
        folder, "Cutting", "Machining", "Welding", "Outside work"
    ):
        hours[number] += count * each * ("weld metal" not in basis)
    assert len(cards) == len(made)
    for each in made:
        _, count, card = cards[f"{each['number']} {each['name']}"].groups()
        assert int(count) == batch * each["quantity"]
        steps = re.findall(r"(?<![\d.])\d+0 ?([a-z][a-z-]+) ?(OUTSIDE\. )?[A-Z]", card)
        named = dict.fromkeys("outside" if sent else name for name, sent in steps)
        assert [n for n in named if n != "paint"] == [n for n in each["operations"] if n != "paint"]
    total = float(re.search(r"final assembly ?([\d.]+)", text)[1])
    assert total == pytest.approx(sum(hours[each["number"]] for each in made), abs=0.051)


def test_the_quotation_is_the_cost_with_its_margin_and_shows_neither(job):
    batch, folder = job
    found = json.loads((folder / "manifest.json").read_text("utf-8"))
    assert (found["batch"], found["batch_cost"]) == (batch, pytest.approx(batch * found["cost"]))
    text, each = words(folder / "orders" / "quotation.pdf"), round(found["cost"] / 0.75, 2)
    assert f"{each:.2f}" in text and f"{batch * each:.2f}" in text
    assert f"{found['cost']:.2f}" not in text and "margin" not in text
    assert "old or assumed rates" in text


def test_each_nest_has_a_map_with_a_label_on_every_blank(job):
    _, folder = job
    text = words(folder / "nests" / "maps.pdf")
    for nest in json.loads((folder / "manifest.json").read_text("utf-8"))["nests"]:
        assert nest["file"] in text and all(number in text for number in nest["parts"])


def test_a_quotation_is_a_draft_until_every_price_is_the_shops(toy_pack, tmp_path):
    def quoted(prices):
        orders.quotation.write(in_shop(toy_pack, prices=prices, margin="40 %"), tmp_path / "q.pdf")
        return words(tmp_path / "q.pdf")

    lacking = quoted({})
    assert "with no price" in lacking and "grease_each" in lacking
    assert not re.search(r"\d\.\d\d\b", lacking.partition("Amount")[2])
    own = {price_key(row.name, row.basis): row.dollars for row in DEFAULT_PRICES} | GREASE
    text = quoted(own)
    assert "DRAFT" not in text and f"{in_shop(toy_pack, prices=own).cost.total / 0.6:.2f}" in text


def test_an_order_carries_what_the_checks_rely_on(forklift_pack):
    lines = {line.what: line for line in order_lines.steel(forklift_pack)}
    assert "18MnNb6" in lines["Mast profile 3018 (I)"].supplied.condition
    pins = lines["Round 40"]
    assert (pins.kind, pins.size) == ("cut length", "250 mm")  # two of 109, with 3 for each cut
    assert pins.supplied == (
        "42CrMo4",
        "Bar; yield at least 750 MPa, tensile 800",
        "Quenched and tempered",
    )
    _, tempering = order_lines.outside(forklift_pack)
    assert "750 MPa" in tempering.supplied.heat_treatment


def test_users_text_stays_text_and_a_failure_is_on_every_page(toy_pack, tmp_path):
    typed = '=1+1 #panic("x") $a$ *b* <c> @d, "Piñón"; \\'
    machine = cad.Machine("Odd", "OD")
    machine.body("body").add(
        cad.Plate(typed, cad.rectangle(80, 80), 5, notes=(typed,), heat_treatment=typed)
    )
    model = Model(machine, Shop(owner=typed))
    failed = at_most("sag", "Sag", 2, 1, "mm", "A toy.")
    pack = dataclasses.replace(
        toy_pack,
        model=model,
        pose=model.pose(),
        sizes=TOY.size(TOY.spec(title=typed)),
        geometry_checks=[failed],
    )
    written(pack, tmp_path, (nests, orders, route_cards))
    papers = list(tmp_path.rglob("*.pdf"))
    assert len(papers) == 7
    for page in (page for path in papers for page in pages(path)):
        assert typed in page and "NOT FOR MANUFACTURE" in page
    assert words(tmp_path / "routes.pdf").count(typed) >= 5
    (line,) = rows(tmp_path / "orders" / "outside.csv")
    assert (line["heat treatment"], line["note"]) == (f"'{typed}", "NOT FOR MANUFACTURE")
    assert rows(tmp_path / "orders" / "cutting.csv")[1]["description"] == f"'{typed}, PL 5"


def test_a_card_has_the_limits_of_its_fits_and_names_its_jig(toy_pack, tmp_path):
    route_cards.write(toy_pack, tmp_path)
    text = words(tmp_path / "routes.pdf")
    assert "Sawn length 400 399 to 401" in text
    assert re.search(r"Jigs ?TY-100-J1", text) and "L1. Cold, as welded" in text
    machine = cad.Machine("Pin", "PN")
    machine.body("pin").add(cad.Turned("Pin", (cad.Segment(50, 80, "g6"),)))
    model = Model(machine, Shop(sections="us"))
    route_cards.write(dataclasses.replace(toy_pack, model=model, pose=model.pose()), tmp_path)
    assert '49.975 to 49.991 (1.9675 to 1.9681")' in words(tmp_path / "routes.pdf")  # ISO 286


def test_jigs_are_costed_apart_from_the_machine(toy_pack):
    prices = {"s355_per_kg": 1} | dict.fromkeys(
        (f"{trade}_per_h" for trade in ("laser_cutting", "sawing", "machining", "welding")), 0
    )
    pack = in_shop(toy_pack, prices=prices)
    steel = sum(jig.mass for jig in pack.jigs) / 0.6
    assert steel and cost_of_jigs(pack.model, pack.jigs).total == pytest.approx(steel)
    assert not any("-J" in line.number for line in pack.cost.lines)
