"""What the call-outs of a part's features add to their sizes: frames, datums and finished sizes."""

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, field

from cadparts.export.drawing.annotation.geometric import UNGAUGED, Gauging, Tolerance
from cadparts.fabrication.limits import Inspection, Limit


@dataclass
class Markings:
    """A feature is a hole, or a step such as ("bores", 0).

    `words` are a further line for a feature's call-out.
    """

    inspection: Inspection = field(default_factory=lambda: Inspection([], []))
    words: dict[Hashable, str] = field(default_factory=lambda: defaultdict(str))

    def limits(self, kind: str, feature: Hashable = None) -> list[Limit]:
        of_kind = (each for each in self.inspection.limits if each.kind == kind)
        return [each for each in of_kind if feature is None or feature in each.features]

    def gauging(self, feature: Hashable) -> Gauging:
        limits, datums = self.inspection
        held = (each for each in limits if each.low is None and feature in each.features)
        frames = tuple(Tolerance(each.kind, each.high, each.datums) for each in held)
        letter = next((each.letter for each in datums if feature in each.features), "")
        return Gauging(frames, letter) if frames or letter else UNGAUGED

    def leads(self, feature: Hashable) -> bool:
        """Whether it is the first of the steps that are gauged as one surface."""
        limits, datums = self.inspection
        groups = [e.features for e in limits if e.low is None] + [e.features for e in datums]
        return not any(feature in group[1:] for group in groups)
