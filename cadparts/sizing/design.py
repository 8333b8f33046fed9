"""A machine with one trial set of sizes."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Generic, TypeVar

from cadparts.catalog.table import Row
from cadparts.inputs.spec import Spec, Stock
from cadparts.sizing.manual import Manual
from cadparts.sizing.notes import Notes
from cadparts.sizing.weight import Weight

Figure = tuple[float | str, str]
"""A result for `Design.results`: its value, and its unit or `""`."""
SpecT = TypeVar("SpecT", bound=Spec)
StockT = TypeVar("StockT", bound=Stock)


class Design(Generic[SpecT, StockT]):
    """Base of a machine's layout and loads: a `spec`, with one trial set of sizes in `stock`.

    Subclass it, read `self.spec` and `self.stock`, and override the methods that you need. One is
    made for each size tried, so work lazily, with `functools.cached_property`. A build passes
    `weighed`, the model's own masses. `design.choose` has an example.
    """

    def __init__(
        self, spec: SpecT, stock: StockT, weighed: Mapping[str, Weight] | None = None
    ) -> None:
        self.spec, self.stock, self._weighed = spec, stock, weighed

    @cached_property
    def weights(self) -> Mapping[str, Weight]:
        """What loads the checks: the estimates while sizing, the model's figures in a build."""
        return self.estimates() if self._weighed is None else self._weighed

    def estimates(self) -> Mapping[str, Weight]:
        """Weights from main stock lengths plus an allowance, 0 to 15 % above the model's.

        Each is keyed by the name of a body, and covers it and those that it carries, or else by a
        `weighed_with` name. Centres are those of the home position, as the model is drawn.
        """
        return {}

    def results(self) -> Mapping[str, Figure]:
        """Figures worth reporting besides the chosen sizes, each as (value, unit)."""
        return {}

    def warnings(self) -> Iterable[str]:
        """Sentences for the user about a design that may still pass."""
        return ()

    def catalogue(self) -> Iterable[Row]:
        """The catalogue rows that the checks rest on; the report lists those not verified."""
        return ()

    def notes(self) -> Notes:
        """The report's words and figures: assumptions, cautions, and what is not checked."""
        return Notes()

    def manual(self) -> Manual:
        """What the owner's manual cannot find in the model: fitting, use, limits and upkeep."""
        return Manual()
