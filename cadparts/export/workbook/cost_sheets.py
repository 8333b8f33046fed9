"""The cost lines, the prices that they look up, and the summary that adds them."""

from cadparts.export.workbook.part_sheets import NAME, NUMBER, Quantity
from cadparts.export.workbook.table import MONEY, TENTHS, WHOLE, Book, Column, Formula, Table
from cadparts.fabrication.jigs.cost import cost_of_jigs
from cadparts.fabrication.prices import Price

NO_PRICE = "no price"
_INCOMPLETE = "INCOMPLETE: lines without a price: "
_COMPLETE = "Every line has a price."
_UNITS = {"each": "piece", "per kg": "kg", "per h": "h", "per m2": "m²"}


def _or_flag(amount: float | None) -> float | str:
    return NO_PRICE if amount is None else amount


def _prices(book: Book) -> dict[Price, Formula]:
    """Gives the formula that looks up each price."""
    cost = book.pack.cost
    table = Table(
        book,
        "Prices",
        "Type your own prices into the yellow cells. To keep them for the next build, put them "
        "under [shop.prices] in the spec, by their keys.",
        name=Column("Item", 20),
        price=Column(f"Price [{cost.currency}]", 13, MONEY),
        unit=Column("Per", 8),
        status=Column("Status", 12),
        date=Column("Date", 12),
        source=Column("Source", 58),
        key=Column("Key", 26),
    )
    found = {}
    for price in cost.prices:
        table.add(
            name=price.name[:1].upper() + price.name[1:],
            unit=_UNITS[price.basis],
            date=price.date,
            source=price.source,
            key=price.key,
        )
        table.put("price", "" if price.amount is None else price.amount, "input")
        kept = "FALSE" if price.amount is None else f"{{price}}={price.amount:.15g}"
        status = f'IF(ISNUMBER({{price}}),IF({kept},"{price.status}","edited"),"missing")'
        table.put("status", Formula(status, price.status), "row")
        cell = table.cell("price")
        found[price] = Formula(f'IF(ISNUMBER({cell}),{cell},"{NO_PRICE}")', _or_flag(price.amount))
    table.flag("status", "missing")
    return found


def lines(book: Book, quantity: Quantity) -> Table:
    cost, prices = book.pack.cost, _prices(book)
    table = Table(
        book,
        "Cost",
        f"{book.for_batch} Each line is count × quantity for one × price. Times are those of the "
        "route cards, with their share of setting up.",
        group=Column("Group", 14),
        number=NUMBER,
        name=NAME,
        basis=Column("Follows from", 48),
        count=Column("Count", 9, WHOLE),
        each=Column("Quantity for one", 11, "0.000"),
        unit=Column("Unit", 8),
        price=Column(f"Price [{cost.currency}]", 13, MONEY),
        amount=Column(f"Amount [{cost.currency}]", 16, MONEY),
    )
    amount = f'IF(ISNUMBER({{price}}),{{count}}*{{each}}*{{price}},"{NO_PRICE}")'
    made = {item.number: item.quantity for item in book.pack.model.items}
    made |= {each.number: len(each.weldments) for each in book.pack.model.weldments}
    for line in cost.lines:
        is_for_all = line.count == cost.batch * made.get(line.number, 0)
        table.add(
            group=line.group,
            number=line.number,
            name=line.name,
            basis=line.basis,
            count=quantity.in_batch(made[line.number]) if is_for_all else line.count,
            each=line.each,
            unit=_UNITS[line.price.basis],
            price=prices[line.price],
            amount=Formula(amount, _or_flag(line.amount)),
        )
    table.flag("amount", NO_PRICE)
    table.allow_filter()
    return table


def summary(book: Book, mass: Formula, costed: Table) -> None:
    cost, groups, amounts = book.pack.cost, costed.column("group"), costed.column("amount")
    least_offcut = book.pack.model.shop.least_offcut
    table = Table(
        book,
        "Summary",
        f"{book.for_batch} An estimate, without tax, freight or jigs. Unless they are yours, the "
        "prices are old or assumed: see Prices. Stock is charged as it is ordered, with scrap but "
        f"less offcuts of {least_offcut:g} mm or more.",
        group=Column("Cost", 30),
        amount=Column(f"Amount [{cost.currency}]", 20, MONEY),
        remark=Column("", 44),
    )
    for group, subtotal in cost.groups.items():
        unpriced = f'COUNTIFS({groups},{{group}},{amounts},"{NO_PRICE}")'
        priced = f"SUMIF({groups},{{group}},{amounts})"
        formula = f'IF({unpriced}=COUNTIF({groups},{{group}}),"{NO_PRICE}",{priced})'
        lacking = sum(line.amount is None for line in cost.lines if line.group == group)
        remark = _remark(unpriced, lacking, "")
        table.add(group=group, amount=Formula(formula, _or_flag(subtotal)), remark=remark)
    total = f'IF(COUNT({amounts})=0,"{NO_PRICE}",SUM({amounts}))'
    lacking = sum(line.amount is None for line in cost.lines)
    remark = _remark(f'COUNTIF({amounts},"{NO_PRICE}")', lacking, _COMPLETE)
    table.add(
        "total", group="Total", amount=Formula(total, _or_flag(cost.batch_total)), remark=remark
    )
    whole = table.cell("amount")
    table.flag("amount", NO_PRICE)
    table.flag("remark", _INCOMPLETE.strip())
    table.add("subtitle")
    table.add(group="Mass of the machine [kg]")
    table.put("amount", mass, "row", num_format=TENTHS)
    margin = book.pack.model.shop.margin
    for name, share in (
        ("Cost of one machine", 1 / cost.batch),
        (f"Its price, at a margin of {100 * margin:g} %", 1 / cost.batch / (1 - margin)),
    ):
        formula = f'IF(ISNUMBER({whole}),{whole}*{share:.15g},"{NO_PRICE}")'
        known = None if cost.batch_total is None else share * cost.batch_total
        table.add(group=name, amount=Formula(formula, _or_flag(known)))
    if "jigs" in book.pack.outputs and book.pack.jigs:
        jigs = cost_of_jigs(book.pack.model, book.pack.jigs)
        amount = _or_flag(jigs.total if jigs.complete else None)
        table.add(group="Jigs, once", amount=amount, remark="Not in the cost or the price above.")
    all_lines = Formula(total, _or_flag(cost.batch_total))
    costed.add("total", group="Total", basis=remark, amount=all_lines)
    costed.flag("basis", _INCOMPLETE.strip())


def _remark(unpriced: str, lacking: int, otherwise: str) -> Formula:
    formula = f'IF({unpriced}>0,"{_INCOMPLETE}"&{unpriced},"{otherwise}")'
    return Formula(formula, f"{_INCOMPLETE}{lacking}" if lacking else otherwise)
