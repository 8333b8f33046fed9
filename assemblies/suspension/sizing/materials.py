"""The grades and sections of the shop, which the rules and the drawing both read."""

from dataclasses import replace

from cadparts.design import Section, Spec, rect_tube, round_bar, steel_for, stocked, yield_of

PIN_STEEL = "AISI 1045"
STRUT_PIN_STEEL = "42CrMo4"
BUSH_METAL = "Bearing bronze"

_A500_WALL = 0.93  # of the nominal
_CLEANING_UP = 1  # turned off a round bar


def sold_as(tube: Section) -> tuple[float, float]:
    """A square tube's side and nominal wall."""
    return tube.height, tube.nominal_wall or tube.wall


class Materials:
    """`steel` is that of whatever is welded, and `peak_steel` that of the frame plates, the base
    plate and the saddle's lugs, where a solid mesh finds a peak at a weld.
    """

    def __init__(self, spec: Spec) -> None:
        self.shop = spec.shop
        self.steel: str = self.shop.steel or "A36"
        self.peak_steel: str = self.shop.steel or "S355"

    def strength(self, thickness: float) -> float:
        return yield_of(self.steel, thickness)

    def peak_strength(self, thickness: float) -> float:
        return yield_of(self.peak_steel, thickness)

    def steel_of(self, section: Section) -> str:
        return steel_for(self.shop, section) if self.shop.steel else self.steel

    def square_tube(self, side: float, wall: float) -> Section:
        """By the sizes that it is sold by. A pinned one need not be one that the shop stocks."""
        for each in stocked(self.shop, "square tube"):
            if sold_as(each) == (side, wall):
                return each
        tube = rect_tube(side, side, wall)
        if self.steel_of(tube).startswith("A500"):
            return replace(tube, wall=_A500_WALL * wall, nominal_wall=wall)
        return tube

    def _round(self, diameter: float) -> Section:
        bars = (each for each in stocked(self.shop, "round") if each.height >= diameter)
        return next(bars, round_bar(diameter))

    def bar_for_tube(self, tube: Section) -> Section:
        """What a thick tube is turned from: hollow bar, which is metric, or else a solid round."""
        unlisted = self.shop.model_copy(update={"section_list": None})
        is_listed = stocked(self.shop, "round tube") != stocked(unlisted, "round tube")
        if self.shop.sections == "metric" and not is_listed and float(tube.height).is_integer():
            return tube
        return self._round(tube.height + _CLEANING_UP)

    def turned_strength(self, tube: Section) -> float:
        bar = self.bar_for_tube(tube)
        return self.strength(bar.wall or bar.height)

    def bar_for_block(self, width: float, thickness: float) -> Section:
        """The lightest flat that holds it, or else a round."""
        for each in stocked(self.shop, "flat"):
            if each.height >= max(width, thickness) and each.width >= min(width, thickness):
                return each
        return self._round(round((width**2 + thickness**2) ** 0.5 + 0.5))

    def has_round(self, diameter: float) -> bool:
        return any(each.height == diameter for each in stocked(self.shop, "round"))
