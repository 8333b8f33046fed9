"""The forklift's load chart, and its forces over the travel."""

from collections.abc import Sequence

from assemblies.forklift.report.load_chart import centres, strong_enough
from assemblies.forklift.sizing.design import Forklift
from assemblies.forklift.sizing.loads import Loads
from assemblies.forklift.sizing.rules import tilt
from cadparts.design import LoadCase, Plot, Rule, unrecorded


def load_chart(forklift: Forklift, rules: Sequence[Rule[Forklift]]) -> Plot:
    spec = forklift.spec
    safe = [(centre, strong_enough(forklift, rules, centre)[0]) for centre in centres(forklift)]
    return Plot(
        "Load chart",
        "Load centre (mm)",
        "Load (kg)",
        {"Safe load": [(spec.load_centre / 2, safe[0][1]), *safe]},
        marks={"Rated load": (spec.load_centre, spec.capacity)},
        caption="The most that passes every check at full lift, with this tractor and ballast. "
        "It never exceeds the rated load, and ends where the forks become too short.",
    )


def _over_tilt(forklift: Forklift, stroke: float) -> list[Loads]:
    case = LoadCase("Static", 1)
    back, swing = (
        forklift.layout.tilt_back,
        forklift.layout.tilt_back + forklift.layout.tilt_forward,
    )
    return [forklift.loads(case, swing * n / 12 - back, stroke) for n in range(13)]


def link_force(forklift: Forklift) -> Plot:
    strokes = {"Full lift": 1.0, "Half lift": 0.5, "Lowered": 0.0}
    with unrecorded():
        curves = {
            name: [
                (loads.tilt, loads.link_pull / 1000)
                for loads in _over_tilt(forklift, share * forklift.layout.stroke)
            ]
            for name, share in strokes.items()
        }
        has_cylinder = forklift.layout.has_tilt_cylinder
        limits = {"Cylinder's pull": tilt.pull(forklift) / 1000} if has_cylinder else {}
    caption = "Static, with the rated load. Below zero the link is pushed."
    return Plot("Top link", "Tilt, forward (deg)", "Pull (kN)", curves, limits, caption=caption)


def roller_forces(forklift: Forklift) -> Plot:
    with unrecorded():
        swept = _over_tilt(forklift, forklift.layout.stroke)
        curves = {
            "Carriage roller": [(at.tilt, at.mast.carriage_roller_force / 1000) for at in swept],
        }
        if forklift.layout.is_two_stage:
            curves["Mast roller"] = [(at.tilt, at.mast.mast_roller_force / 1000) for at in swept]
    caption = "Static, with the rated load at full lift."
    return Plot("Rollers", "Tilt, forward (deg)", "Force (kN)", curves, caption=caption)
