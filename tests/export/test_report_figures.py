"""Plots and hydraulic circuits, read back from their SVG."""

import math
import typing
from xml.etree import ElementTree

import pytest

from cadparts.export.report.circuit import drawn
from cadparts.export.report.plot import axis, plotted
from cadparts.sizing.notes import Circuit, Fitting, LineValve, Plot, Service


def elements(chart, tag):
    return ElementTree.fromstring(chart["svg"]).findall(f".//{{*}}{tag}")


def words(chart):
    return " ".join(each.text for each in elements(chart, "text"))


def curves(chart):
    heavy = (e for e in elements(chart, "polyline") if e.get("stroke-width") == "0.5")
    return [[tuple(map(float, p.split(","))) for p in e.get("points").split()] for e in heavy]


@pytest.mark.parametrize(
    ("values", "labels"),
    [
        ([3, 97], "0 20 40 60 80 100"),
        ([-12, 12], "−15 −10 −5 0 5 10 15"),
        ([0.1, 0.3], "0.10 0.15 0.20 0.25 0.30"),
        ([50, 50], "44 46 48 50 52 54 56"),
        ([], "−1.0 −0.5 0.0 0.5 1.0"),
    ],
)
def test_ticks_are_round_and_cover_the_values(values, labels):
    assert [label for _, label in axis(values, 6).ticks()] == labels.split()


def test_a_limit_and_a_mark_far_from_the_curve_are_on_the_axes_and_in_the_legend():
    plot = Plot("", "x <mm>", "y", {"c": [(0, 1), (1, 2)]}, {"limit": 57}, {"mark": (9, -18)})
    chart = plotted(plot)
    assert {"60", "−20", "9", "<mm>"} <= set(words(chart).split())
    assert [name for _, name in chart["legend"]] == ["limit", "c", "mark"]


def test_a_curve_breaks_where_it_has_no_value():
    points = [(0, 0), (1, 1), (2, math.nan), (3, 1), (4, 0)]
    assert [len(run) for run in curves(plotted(Plot("", "x", "y", {"c": points})))] == [2, 2]


def test_a_true_shape_has_one_scale():
    plot = Plot("", "x", "y", {"c": [(0, 0), (400, 100)]}, true_shape=True)
    [[(x0, y0), (x1, y1)]] = curves(plotted(plot))
    assert (x1 - x0) / (y0 - y1) == pytest.approx(4, rel=1e-3)


@pytest.mark.parametrize("cylinder", ["single acting", "double acting", "opposed pair"])
def test_a_circuit_names_all_that_it_holds(cylinder):
    valves, fittings = typing.get_args(LineValve), typing.get_args(Fitting)
    services = [Service("Lift", cylinder, valves), Service("Tilt", "double acting", (), "solenoid")]
    chart, _, settings = drawn(Circuit("gear pump", services, {"Relief": "90 bar"}, (), fittings))
    named = words(chart).replace("-", " ")
    for name in (*valves, *set(fittings) - {"gauge"}, "Lift", "Tilt", "gear pump", "relief"):
        assert name in named
    assert settings["rows"] == [["Relief", "90 bar"]]
