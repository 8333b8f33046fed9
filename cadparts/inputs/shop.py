"""The shop that builds the machine: its stock, its cutting process and its limits."""

import re
from typing import Annotated, Any, Literal, get_args

import pydantic

from cadparts.catalog.prices import Basis
from cadparts.errors import InputError, shown
from cadparts.inputs.currencies import code_of
from cadparts.inputs.key_set import Keys
from cadparts.inputs.keys import Input, Key, by_plain_name, plain_name, read_inputs
from cadparts.inputs.known_prices import far_prices
from cadparts.inputs.section_names import listed_sections
from cadparts.units.names import unaccented

_LEAST_FEATURE = {"laser": 1.0, "plasma": 1.5}
_LEAST_GAP = {"laser": 5.0, "plasma": 10.0}
_THICKEST_INCHES = 3
_ENDINGS = tuple(plain_name(f"_{basis}") for basis in get_args(Basis))
_AMOUNT = Key("", "A price in the shop's currency", limits=(0, 1e12))


def price_key(name: str, basis: str) -> str:
    """`s355_per_kg`, `combined_bearing_each`: a price's key under `[shop.prices]`."""
    return plain_name(f"{name} {basis}")


def is_price_key(name: str) -> bool:
    return name.endswith(_ENDINGS) and name not in _ENDINGS and name.isprintable()


class Prices(Keys):
    """The `[shop.prices]` table. It takes any price, since a machine may buy anything."""

    model_config = pydantic.ConfigDict(extra="allow")

    date: Annotated[str, Key("", "When your prices were quoted")] = ""
    source: Annotated[
        str,
        Key(
            "",
            "Who quoted your prices. List them in this table, each with what it is for: "
            "s355_per_kg = 1.4, welding_per_h = 25, paint_per_m2 = 6, sheave_each = 55",
        ),
    ] = ""
    remarks: Annotated[
        tuple[str, ...] | None, Key("", "Warnings about your prices; a price file fills them in")
    ] = None

    def __init__(self, /, **given: Any) -> None:
        inputs = dict(self.inputs())
        for name in map(plain_name, given):
            if is_price_key(name):
                inputs[name] = Input(name, _AMOUNT, float)
            elif name not in inputs:
                raise InputError(
                    f"unknown key {shown(name)}: a price's key ends in {', '.join(_ENDINGS)}, "
                    "as in welding_per_h"
                )
        pydantic.BaseModel.__init__(self, **read_inputs(inputs, given))

    @property
    def amounts(self) -> dict[str, float]:
        return dict(self.model_extra or {})


class Shop(Keys):
    """The `[shop]` table of a spec, which a design reads as `spec.shop`."""

    owner: Annotated[str, Key("", "Who owns the drawings, for their title blocks")] = ""
    stock: Annotated[Literal["metric", "inch"], Key("", "Series of plate thicknesses")] = "metric"
    plates: Annotated[
        tuple[float, ...] | None,
        Key("mm", "The shop's own plate thicknesses, in place of the series", limits=(0.3, 300)),
    ] = None
    steel: Annotated[
        Literal["S355", "S275", "A36"] | None,
        Key("", "Grade of plate, flat bar and rolled sections; with A36, tube is A500 grade B"),
    ] = None
    sections: Annotated[
        Literal["metric", "us"], Key("", "Series of tube, channel, angle, flat and round bar")
    ] = "metric"
    section_list: Annotated[
        tuple[str, ...] | None,
        Key("", "The shop's own sections, such as UPN 160: each kind named replaces its series"),
    ] = None
    mill: Annotated[bool, Key("", "Whether the shop has a milling machine")] = True
    process: Annotated[Literal["laser", "plasma"], Key("", "How plate is cut")] = "laser"
    least_hole: Annotated[
        float | None,
        Key("", "Least cut hole over plate thickness: laser 1, plasma 1.5", limits=(0.1, 5)),
    ] = None
    least_web: Annotated[
        float | None,
        Key("", "Least web at a cut hole over thickness: laser 1, plasma 1.5", limits=(0.1, 5)),
    ] = None
    sheet_width: Annotated[float, Key("mm", "Width of a stock sheet", limits=(100, 5000))] = 1220
    sheet_length: Annotated[float, Key("mm", "Length of a sheet", limits=(100, 20000))] = 2440
    nest_gap: Annotated[
        float | None,
        Key("mm", "Between nested parts: else thickness, at least 5 (plasma 10)", limits=(1, 100)),
    ] = None
    nest_margin: Annotated[float, Key("mm", "From a part to a sheet's edge", limits=(1, 200))] = 10
    kerf: Annotated[
        float,
        Key("mm", "Width of cut to offset the cut files for; 0 leaves them nominal", limits=(0, 6)),
    ] = 0
    dxf_version: Annotated[Literal["R2000", "R12"], Key("", "Of cut files and nests")] = "R2000"
    bar_length: Annotated[
        float, Key("mm", "Length in which bar and tube are sold", limits=(300, 20000))
    ] = 6000
    saw_kerf: Annotated[float, Key("mm", "Lost at each saw cut", limits=(0, 20))] = 3
    least_offcut: Annotated[
        float,
        Key("mm", "A smaller offcut of sheet or bar is scrap, and is charged", limits=(0, 20000)),
    ] = 300
    batch: Annotated[
        int,
        Key(
            "",
            "How many machines the nests, cut lists, orders and quotation are for",
            limits=(1, 100),
        ),
    ] = 1
    margin: Annotated[
        float, Key("", "The share of the quoted price that is over the cost", limits=(0, 0.9))
    ] = 0.25
    csv_dialect: Annotated[
        Literal["comma", "semicolon"],
        Key("", "Of the CSV files; semicolon goes with a decimal comma"),
    ] = "comma"
    currency: Annotated[str, Key("", "Three-letter code of the currency for costs")] = "USD"
    exchange_rate: Annotated[
        float | None,
        Key("", "Your currency per US dollar, to convert the default prices", limits=(1e-3, 1e7)),
    ] = None
    price_file: Annotated[
        str | None, Key("", "A CSV or xlsx price list, with columns item, unit and price")
    ] = None
    prices: Prices = pydantic.Field(default_factory=Prices)  # the `[shop.prices]` table

    def __init__(self, /, **given: Any) -> None:
        """A list of thicknesses under `stock` is taken for `plates`."""
        keys = by_plain_name(given, type(self).model_fields)
        if re.search(r"\d", shown(keys.get("stock"))):
            if keys.get("plates") is not None:
                raise InputError("stock and plates both list thicknesses: keep one")
            keys["plates"] = keys.pop("stock")
        if isinstance(typed := keys.get("currency"), str):
            code = code_of(unaccented(typed[:50]))
            keys["currency"] = typed if code in ("", typed.upper()) else code
        if keys.get("section_list") is not None:
            keys["section_list"] = listed_sections(keys["section_list"])
        super().__init__(**keys)

    def validate_together(self) -> None:
        """Raise `InputError` where its values contradict each other."""
        if self.price_file:
            raise InputError("price_file is read with a spec: give prices here")
        if not re.fullmatch("[A-Za-z]{3}", self.currency):
            raise InputError(f"currency must be a code such as EUR, not {shown(self.currency)}")
        if self.currency.upper() == "USD" and self.exchange_rate not in (None, 1):
            raise InputError("exchange_rate needs a currency other than USD")
        if self.plates and self._has_inch_plates(self.plates):
            inches = ", ".join(f"{each:g}" for each in self.plates)
            raise InputError(f'plates are in mm unless they say so: write "{inches} in"')
        if 2 * self.nest_margin >= min(self.sheet_width, self.sheet_length):
            raise InputError("nest_margin leaves nothing of the sheet")
        if self.kerf >= min(self.gap_for(0), self.nest_margin):
            raise InputError("kerf must be less than nest_gap and nest_margin")

    def _has_inch_plates(self, plates: tuple[float, ...]) -> bool:
        """No sheet is rolled to an odd number of eighths of a millimetre."""
        eighths = any((16 * each).is_integer() and (4 * each) % 1 for each in plates)
        return max(plates) <= _THICKEST_INCHES and (self.stock == "inch" or eighths)

    @property
    def hole_ratio(self) -> float:
        """The least hole that can be cut, over the plate's thickness."""
        return self.least_hole or _LEAST_FEATURE[self.process]

    @property
    def web_ratio(self) -> float:
        """The least metal beside a cut hole, over the plate's thickness."""
        return self.least_web or _LEAST_FEATURE[self.process]

    def gap_for(self, thickness: float) -> float:
        """Between the cut paths of parts that are nested on plate of this `thickness`."""
        return self.nest_gap or max(thickness, _LEAST_GAP[self.process])


def shop_warnings(shop: Shop) -> list[str]:
    """On values that are possible but unlikely, and the price list's remarks."""
    far = far_prices(shop.prices.amounts, shop.currency.upper(), shop.exchange_rate)
    lines = [f"Prices: {line}" for line in (*far, *(shop.prices.remarks or ()))]
    return [*lines, hint] if (hint := thin_plates(shop)) else lines


def thin_plates(shop: Shop) -> str:
    """A sentence if its plates read like inches: all thin, and in quarters."""
    plates = shop.plates or ()
    if not plates or max(plates) > 2 or any((4 * each) % 1 for each in plates):
        return ""
    numbers = ", ".join(f"{each:g}" for each in plates)
    return f'shop.plates are {numbers} mm. If they are inches, write "{numbers} in".'
