"""What a model asks for that the shop lacks: sections, grades of steel, and a mill."""

from collections.abc import Iterator, Sequence

from cadparts.catalog.materials import SHOP_STEEL, STRUCTURAL, ShopSteel
from cadparts.catalog.sections import is_mast_profile
from cadparts.catalog.stock import PIPES, Section
from cadparts.inputs.shop import Shop
from cadparts.inputs.shop_sections import is_listed, is_stocked, steel_for
from cadparts.machine.numbering import Item
from cadparts.parts.kinds.operations import needs_a_mill
from cadparts.parts.kinds.part import Made
from cadparts.parts.kinds.raw_stock import billet
from cadparts.parts.kinds.turned import Turned


def _structural(items: Sequence[Item]) -> Iterator[tuple[str, Made, Section | None]]:
    """Each part that should come from the shop's own rack, with its label and its section."""
    for item in items:
        if isinstance(part := item.part, Made) and part.material in STRUCTURAL:
            section = sawn.section if (sawn := billet(part)) else None
            if not (section and is_mast_profile(section)):
                yield item.label, part, section


def _any_dealer_has(part: Made, section: Section, shop: Shop) -> bool:
    """Scheduled pipe is the same in both series, and hollow bar to turn comes in whole mm."""
    if section.shape != "tube" or is_listed(shop, "round tube"):
        return False
    is_hollow_bar = isinstance(part, Turned) and float(section.height).is_integer()
    return (is_hollow_bar and shop.sections == "metric") or any(
        section.name == pipe.section.name for pipe in PIPES
    )


def other_sections(items: Sequence[Item], shop: Shop) -> list[str]:
    users: dict[str, list[str]] = {}
    for label, part, section in _structural(items):
        if section and not (is_stocked(shop, section) or _any_dealer_has(part, section, shop)):
            users.setdefault(section.name, []).append(label)
    return [f"The shop stocks no {name}, for {', '.join(each)}." for name, each in users.items()]


def other_grades(items: Sequence[Item], shop: Shop) -> list[str]:
    users: dict[str, list[str]] = {}
    for label, part, section in _structural(items) if shop.steel else ():
        if part.material not in (shop.steel, steel_for(shop, section)):
            users.setdefault(part.material, []).append(label)
    return [
        f"The shop's steel is {shop.steel}, but these are drawn and checked in {material}, and "
        f"must be made of it: {', '.join(labels)}."
        for material, labels in users.items()
    ]


def weakened(items: Sequence[Item]) -> list[str]:
    """For a machine with no load case, whose own sums may still count on S355."""
    labels = [
        label
        for label, part, _ in _structural(items)
        if isinstance(part.material, ShopSteel) and part.material != SHOP_STEEL
    ]
    if not labels:
        return []
    return [
        "These name no grade and take the shop's, which is weaker than S355; the machine's own "
        f"checks hold only if they use design.steel_for: {', '.join(labels)}."
    ]


def sent_out(items: Sequence[Item], shop: Shop) -> list[str]:
    def is_milled(item: Item) -> bool:
        faced = (each for p in item.pieces if p.weldment for each, _ in p.weldment.faced)
        return needs_a_mill(item.part) or not set(faced).isdisjoint(item.pieces)

    labels = [] if shop.mill else [item.label for item in items if is_milled(item)]
    if not labels:
        return []
    return [f"The shop has no mill, so work on these goes outside: {', '.join(labels)}."]
