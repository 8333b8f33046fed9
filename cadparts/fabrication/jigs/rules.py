"""The plate that a jig is cut from, and the sizes that the shop's process gives its features."""

import math
from dataclasses import dataclass

from cadparts.inputs.shop import Shop
from cadparts.inputs.shop_stock import plate_thicknesses
from cadparts.machine.model import Model
from cadparts.parts.kinds.plates import Plate

# Common practice, not measured. All in mm.
ACCURACY = {"laser": 0.2, "plasma": 1.5}  # of a cut edge, to each side
DRESSED = 0.25  # of an edge that is filed to a rule or a caliper
SHRINKAGE = 1.0  # by which welding may move each held piece, across the gap
EASE = 1.5  # by which a jig is moved off its stops before it is lifted
CLEAR = 3.0  # from a jig to what it does not locate
PIN_PLAY = 0.2  # on the diameter, where a pin or a disc is made to suit
UNDERSIZE = 0.1  # by which a pin may be under its size
TAPER = 0.1  # of a wedge: it locks by friction
_BEST, _THINNEST, _THICKEST = 6.0, 3.0, 8.0


class Unfit(Exception):
    """Why a jig will not do, in words that follow "because"."""


@dataclass(frozen=True, eq=False)
class Rules:
    shop: Shop
    thickness: float

    @property
    def accuracy(self) -> float:
        return ACCURACY[self.shop.process]

    @property
    def edge(self) -> float:
        """How true a locating edge is, as cut or once it is filed."""
        return min(self.accuracy, DRESSED)

    @property
    def proud(self) -> float:
        """What is left on each locating edge, to be filed off, if the cut is too rough for it."""
        return self.accuracy if self.accuracy > DRESSED else 0.0

    @property
    def web(self) -> float:
        return max(self.shop.web_ratio * self.thickness, self.thickness)

    @property
    def hole(self) -> float:
        return max(self.shop.hole_ratio * self.thickness, self.shop.kerf + 1)

    @property
    def slot(self) -> float:
        """Its width, which is never less than the process can cut."""
        return max(self.thickness + self.accuracy, self.hole)

    @property
    def play(self) -> float:
        """Of a tab across its slot."""
        return self.slot - self.thickness

    @property
    def squares_itself(self) -> bool:
        return self.play <= 2 * DRESSED

    @property
    def relief(self) -> float:
        """The length of the nick that keeps the beam's radius out of an inside corner."""
        return max(4.0 if self.proud else 2.0, 1.2 * self.shop.kerf)

    @property
    def beside_slot(self) -> float:
        """From the middle of a slot to the nearest edge."""
        return math.ceil(self.slot / 2 + 0.3 * self.relief + self.web + 0.2)

    @property
    def least_pitch(self) -> float:
        """Of two plates that are tabbed into a third."""
        return 2 * math.ceil((self.slot + 0.6 * self.relief + self.web + 0.2) / 2)

    @property
    def tooth(self) -> float:
        """Its width, where there is room."""
        return max(20.0, math.ceil(2 * self.web))

    @property
    def wedge_length(self) -> float:
        return 80.0 if self.proud else 60.0

    @property
    def slack(self) -> float:
        """Beside a held piece. The middle of a wedge fills it."""
        return math.ceil(max(self.web + TAPER * self.wedge_length / 2, self.hole + self.proud))

    @property
    def sheet(self) -> tuple[float, float]:
        """The largest blank: its length, then its width."""
        shop = self.shop
        width, length = sorted((shop.sheet_width, shop.sheet_length))
        return length - 2 * shop.nest_margin, width - 2 * shop.nest_margin


def rules_for(model: Model) -> list[Rules]:
    """For a plate that the machine uses, if one suits; then a thinner one, for narrow gaps."""
    stocked = plate_thicknesses(model.shop)
    parts = (item.part for item in model.items)
    used = {p.thickness for p in parts if isinstance(p, Plate) and p.grade.family == "steel"}

    def rank(thickness: float) -> tuple[bool, bool, float]:
        suits = _THINNEST < thickness <= _THICKEST
        return not suits, not (suits and thickness in used), abs(math.log(thickness / _BEST))

    best = min(stocked, key=rank)
    thinner = [each for each in stocked if _THINNEST <= each < 0.85 * best]
    chosen = [best, *sorted(thinner, key=rank)[:1], *thinner[:1]]
    return [Rules(model.shop, each) for each in dict.fromkeys(chosen)]
