"""The proof test's load, and where it hangs."""

from assemblies.hitch_lift.sizing.layout import BAR_BEHIND
from assemblies.hitch_lift.sizing.tool import Implement
from assemblies.hitch_lift.spec import HitchLiftSpec
from cadparts.design import round_up

OVERLOAD = 1.5


def proof_load(spec: HitchLiftSpec) -> Implement:
    """It hangs from the tool bar itself, unless the implement's centre is further back."""
    centre = max(spec.centre_behind, BAR_BEHIND), 0
    return Implement(round_up(OVERLOAD * spec.implement_mass, 5), centre, centre)
