"""How finely a size is written: no finer than its process can hold, and in inches as well."""

import math
from dataclasses import dataclass, replace
from fractions import Fraction

from cadparts.catalog.stock import inches
from cadparts.inputs.shop import Shop
from cadparts.parts.kinds.part import Made
from cadparts.parts.kinds.plates import Plate
from cadparts.parts.kinds.profiles import Profile
from cadparts.units.quantities import INCH

_STEPS = (1.0, 0.5, 0.1, 0.05, 0.01)
_LEAST_STEPS = 20  # a size of fewer is written to the next finer step


@dataclass(frozen=True)
class Precision:
    """Sizes are rounded to `step` mm. With `inch`, each has its inches beside it."""

    step: float = 0.01
    inch: bool = False

    def to(self, step: float) -> "Precision":
        return replace(self, step=step)

    def _step_at(self, size: float) -> float:
        fitting = (s for s in _STEPS if s <= self.step and abs(size) >= _LEAST_STEPS * s)
        return next(fitting, _STEPS[-1])

    def rounded(self, size: float) -> float:
        step = self._step_at(size)
        return round(math.copysign(math.floor(abs(size) / step + 0.5001) * step, size), 2) + 0.0

    def millimetres(self, size: float) -> str:
        return f"{self.rounded(size):.2f}".rstrip("0").rstrip(".")

    def inches(self, size: float) -> str:
        """As a tape reads for rough work, and in decimals for the rest."""
        step, sign = self._step_at(size), "-" if size < 0 else ""
        if exact := inches(round(abs(size), 6)):
            return f'{sign}{exact.removesuffix(" in")}"'
        if step < 0.5:
            return f'{size / INCH:.3f}"'
        parts = 16 if step == 1 else 32
        whole, part = divmod(Fraction(round(abs(size) / INCH * parts), parts), 1)
        return sign + " ".join(str(each) for each in (whole, part) if each) + '"'

    def beside(self, size: float) -> str:
        """What follows a figure in mm."""
        return f" ({self.inches(size)})" if self.inch and self.rounded(size) else ""

    def figure(self, size: float) -> str:
        """`605`, or `605 (23 13/16")`."""
        return self.millimetres(size) + self.beside(size)

    def worded(self, wording: str, size: float) -> str:
        """A dimension's words. `<>` stays only if it would read the same to a hundredth."""
        is_same = self.rounded(size) == EXACT.rounded(size)
        return wording.replace("<>", "<>" + self.beside(size) if is_same else self.figure(size))


EXACT = Precision()
# Steps, in mm:
WELDED, SAWN, FORMED, DRILLED, MACHINED = 1.0, 0.5, 0.5, 0.1, 0.05
_CUT = {"laser": 0.1, "plasma": 0.5}


def works_in_inches(shop: Shop) -> bool:
    return shop.stock == "inch" or shop.sections == "us"


def precision_of(part: object, shop: Shop) -> Precision:
    """Of a part's outline or its length. Holes and fits are finer."""
    if isinstance(part, Plate):
        return Precision(_CUT[shop.process], shop.stock == "inch")
    if not isinstance(part, Made):
        return Precision(DRILLED)
    is_rough = isinstance(part, Profile) or "forge" in part.operations_after
    return Precision(SAWN if is_rough else MACHINED, shop.sections == "us")
