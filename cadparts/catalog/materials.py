"""Materials, with yield strength by thickness."""

from dataclasses import dataclass
from functools import cached_property

from cadparts.catalog.table import Row, Table
from cadparts.errors import InputError


@dataclass(frozen=True)
class Material(Row):
    """`yields` lists the yield strength by thickness: read it with `design.yield_of`.

    It is ordered in a `condition` and with a `heat_treatment`. One that is `hardened` "in the part"
    has its strength only once the finished part has been treated.
    """

    family: str
    density: float
    elastic_modulus: float
    tensile_strength: float
    yields: str  # "16:355 40:345": up to and including each thickness, that yield strength
    condition: str = ""
    heat_treatment: str = ""
    hardened: str = ""

    @cached_property
    def _bands(self) -> list[tuple[float, ...]]:
        return [tuple(map(float, band.split(":"))) for band in self.yields.split()]

    @property
    def thickest(self) -> float:
        """The greatest thickness for which a yield strength is listed."""
        return self._bands[-1][0]

    def yield_strength(self, thickness: float) -> float:
        """In MPa, for plate of this thickness or bar of this diameter."""
        for most, strength in self._bands:
            if thickness <= most:
                return strength
        raise InputError(f"no yield strength is listed for {self.name} {thickness:g} mm thick")


MATERIALS = Table("materials", Material, "material")
"""The grades that parts are made of. A part's `material` is one of these names."""
STEEL_DENSITY = 7850  # kg/m^3
QUENCHED_PLATE = "S690QL"
A500 = ("A500-B shaped", "A500-C shaped", "A500-B round", "A500-C round")
STRUCTURAL = ("S355", "S275", "A36", QUENCHED_PLATE, "A53-B", *A500)
"""The grades of plate and sections. The others are bought for the part that needs them."""


class ShopSteel(str):
    """The grade of a part that names none. It reads as S355 until a model gives it the shop's."""

    __slots__ = ()


SHOP_STEEL = ShopSteel("S355")
