"""The quotation for the shop's customer. It shows the price, but no cost and no margin."""

from collections.abc import Iterator
from pathlib import Path

from cadparts.export.pack import Pack
from cadparts.export.papers.paper import Column, fields, listing, notice, title, write_paper
from cadparts.export.picture import picture, png
from cadparts.export.report.document import Block, bullets, subheading
from cadparts.export.wording import not_certified
from cadparts.fabrication.cost import Cost

_TERMS = (
    "The price leaves out tax, delivery and fitting.",
    "The machine is for the duty above and no other. Its manual gives the limits of its use.",
)


def write(pack: Pack, path: Path) -> None:
    shop = pack.model.shop
    blocks = [
        title("Quotation"),
        *_doubts(pack.cost),
        fields(
            3,
            ("From", shop.owner),
            ("To", ""),
            ("Date", pack.date.isoformat()),
            ("Our reference", f"{pack.number}, revision {pack.sizes.spec.revision}"),
            ("Valid until", ""),
            ("Delivery", ""),
        ),
        {"kind": "picture", "file": "machine.png", "height": 70},
        _prices(pack),
        subheading("Terms"),
        bullets([*_TERMS, not_certified(pack.model.machine.proof is not None)]),
        fields(2, ("Signed for the maker", ""), ("Accepted by the customer", "")),
    ]
    pictures = {"machine.png": png(picture(pack, (1000, 750)))}
    write_paper(pack, path, "quotation", blocks, pictures=pictures)


def _doubts(cost: Cost) -> Iterator[Block]:
    """A price that rests on the default prices must not go out as though it were the shop's."""
    if not cost.complete:
        more = f" and {len(cost.missing) - 8} more" if cost.missing[8:] else ""
        yield notice(
            "DRAFT, with no price. Give these under [shop.prices]: "
            f"{', '.join(cost.missing[:8])}{more}."
        )
        return
    assumed = sum(line.amount or 0 for line in cost.lines if line.price.status != "yours")
    if assumed and cost.batch_total:
        yield notice(
            f"DRAFT: {max(assumed / cost.batch_total, 0.01):.0%} of this price rests on old or "
            "assumed rates. Give your own before you send it: bom.xlsx lists them."
        )


def _prices(pack: Pack) -> Block:
    cost, shop = pack.cost, pack.model.shop
    what = [pack.title, pack.notes.duty, f"About {pack.model.mass:.0f} kg, assembled and painted."]
    amounts = ["", ""]
    if cost.complete and cost.total is not None:
        each = round(cost.total / (1 - shop.margin), 2)
        amounts = [f"{each:.2f}", f"{each * shop.batch:.2f}"]
    columns = (
        Column("Qty", right=True),
        Column("What", 1),
        Column(f"Each [{cost.currency}]", width=26, right=True),
        Column(f"Amount [{cost.currency}]", width=30, right=True),
    )
    rows = [
        (str(shop.batch), "\n".join(filter(None, what)), *amounts),
        ("", "Total", "", amounts[1]),
    ]
    return listing(columns, rows)
