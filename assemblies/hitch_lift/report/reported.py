"""The sized lift with either drive, and what it tells its user."""

from collections.abc import Iterator
from typing import Any

from assemblies.hitch_lift.report import manual, notes
from assemblies.hitch_lift.sizing import balance
from assemblies.hitch_lift.sizing.alternatives import compared
from assemblies.hitch_lift.sizing.choices import size_hydraulic, size_spring
from assemblies.hitch_lift.sizing.design import HydraulicLift, SpringLift
from assemblies.hitch_lift.spec import HitchLiftSpec
from cadparts.design import (
    Notes,
    Row,
    Sizes,
)
from cadparts.design.springs import SPRING_WIRES


def size(spec: HitchLiftSpec) -> Sizes[Any]:
    return size_hydraulic(_Hydraulic, spec) if spec.hydraulic else size_spring(_Spring, spec)


def _unpinned(spec: HitchLiftSpec, drive: str) -> HitchLiftSpec:
    """The same duty with the other drive, to compare them."""
    return spec.model_copy(update={"drive": drive, "fixed": {}})


class _Hydraulic(HydraulicLift):
    manual = manual.manual

    def results(self) -> dict[str, tuple[float, str]]:
        return notes.hydraulic_results(self)

    def warnings(self) -> Iterator[str]:
        return notes.hydraulic_warnings(self)

    def catalogue(self) -> list[Row]:
        return notes.catalogue(self, self.layout.cylinder, self.layout.pump)

    def notes(self) -> Notes:
        return notes.hydraulic_notes(
            self, compared(self, size_spring(_Spring, _unpinned(self.spec, "spring")).design)
        )


class _Spring(SpringLift):
    manual = manual.manual

    def results(self) -> dict[str, tuple[float, str]]:
        return notes.spring_results(self)

    def warnings(self) -> Iterator[str]:
        return notes.spring_warnings(self)

    def catalogue(self) -> list[Row]:
        return notes.catalogue(self, SPRING_WIRES[balance.WIRE])

    def notes(self) -> Notes:
        return notes.spring_notes(
            self,
            compared(size_hydraulic(_Hydraulic, _unpinned(self.spec, "hydraulic")).design, self),
        )
