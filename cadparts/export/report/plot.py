"""A machine's plots. The legend lies below the axes, so it covers nothing."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import cycle, groupby

from cadparts.export.report.document import Block
from cadparts.export.report.sketch import Point, Sketch
from cadparts.sizing.notes import Plot

LEFT, BOTTOM, _WIDTH, _HEIGHT = 20.0, 12.0, 140.0, 68.0  # of the axes, mm
_PAGE = (174, 220)  # the most that a figure may take, mm
_COLOURS = ("#1f5fa8", "#d9730d", "#1d7a3e", "#7b3fa0", "#0f8b94", "#6b4b2a", "#555555")
_DASHES = ("none", "3 1", "0.6 0.8", "3 1 0.6 1")  # so that a grey print can be read
_LIMIT_DASHES = ("2 1.2", "5 1.2", "0.5 1", "4 1 0.5 1")
_MARKS = ((12, "black"), (4, "white"), (3, "black"), (12, "white"), (4, "black"), (3, "white"))


@dataclass(frozen=True)
class Axis:
    """From `first` to `last` times `step`."""

    first: int
    last: int
    step: float

    @property
    def span(self) -> float:
        return (self.last - self.first) * self.step

    def share(self, value: float) -> float:
        return (value - self.first * self.step) / self.span

    def ticks(self) -> list[tuple[float, str]]:
        places = max(0, -math.floor(math.log10(self.step) + 1e-9))
        values = (n * self.step for n in range(self.first, self.last + 1))
        return [(value, f"{value:.{places}f}".replace("-", "−")) for value in values]


def axis(values: Sequence[float], divisions: int) -> Axis:
    """Steps of 1, 2 or 5 times a power of ten, with at most about `divisions` of them."""
    low, high = min(values, default=0), max(values, default=0)
    if high - low <= 1e-9 * max(abs(low), abs(high), 1e-3):
        low, high = low - (abs(low) / 10 or 1), high + (abs(high) / 10 or 1)
    least = (high - low) / divisions
    power = 10.0 ** math.floor(math.log10(least))
    step = next(n * power for n in (1, 2, 5, 10) if n * power >= least * (1 - 1e-9))
    return Axis(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9), step)


def _finite(point: Point) -> bool:
    return all(map(math.isfinite, point))


def _axes(plot: Plot) -> tuple[Axis, Axis]:
    curves = (point for curve in plot.curves.values() for point in curve)
    points = list(filter(_finite, (*curves, *plot.marks.values())))
    heights = [y for _, y in points] + list(plot.limits.values())
    if heights and not plot.true_shape:
        low, high = min(heights), max(heights)
        heights.append(high + 0.03 * (high - low))  # keeps a limit off the frame
        if 0 < low < high / 2:
            heights.append(0)
    return axis([x for x, _ in points], 10), axis(heights, 7)


def _mark(sketch: Sketch, where: Point, corners: int, fill: str) -> None:
    angles = (math.tau * n / corners for n in range(corners))
    sketch.shape(
        ((where[0] + 1.2 * math.sin(a), where[1] + 1.2 * math.cos(a)) for a in angles), fill
    )


def plotted(plot: Plot) -> Block:
    across, up = _axes(plot)
    width, height = _WIDTH, _HEIGHT
    if plot.true_shape:
        scale = min(_WIDTH / across.span, 1.5 * _HEIGHT / up.span)
        width, height = scale * across.span, scale * up.span
    sketch = Sketch(LEFT + max(width, _WIDTH / 2) + 8, BOTTOM + max(height, _HEIGHT / 2) + 3)
    draw_axes(sketch, plot, across, up, width, height)

    def placed(point: Point) -> Point:
        return LEFT + width * across.share(point[0]), BOTTOM + height * up.share(point[1])

    legend = []

    def sample(name: str) -> Sketch:
        legend.append((Sketch(9, 2.8), name))
        return legend[-1][0]

    for (name, level), dash in zip(plot.limits.items(), cycle(_LIMIT_DASHES)):
        draw = partial(Sketch.line, dash=dash, colour="#b3261e", weight=0.35)
        y = placed((0, level))[1]
        draw(sketch, (LEFT, y), (LEFT + width, y))
        draw(sample(name), (0, 1.1), (9, 1.1))
    for (name, curve), colour, dash in zip(plot.curves.items(), cycle(_COLOURS), cycle(_DASHES)):
        draw = partial(Sketch.line, dash=dash, colour=colour, weight=0.5)
        for finite, run in groupby(curve, _finite):
            if finite:
                draw(sketch, *map(placed, run))
        draw(sample(name), (0, 1.1), (9, 1.1))
    for (name, point), style in zip(plot.marks.items(), cycle(_MARKS)):
        _mark(sketch, placed(point), *style)
        _mark(sample(name), (7, 1.4), *style)
    return chart(plot.title, sketch, plot.caption, legend)


def draw_axes(
    sketch: Sketch, plot: Plot, across: Axis, up: Axis, width: float, height: float
) -> None:
    with sketch.at(LEFT, BOTTOM):
        sketch.shape([(0, 0), (width, 0), (width, height), (0, height)], fill="none")
        for place, (value, label) in enumerate(across.ticks()):
            x = width * across.share(value)
            sketch.line((x, -1), (x, height), colour="#bbb" if value else "#555", weight=0.15)
            if place % math.ceil(10 * (across.last - across.first) / width) == 0:
                sketch.text(x, -3.2, label, "middle")
        for place, (value, label) in enumerate(up.ticks()):
            y = height * up.share(value)
            sketch.line((-1, y), (width, y), colour="#bbb" if value else "#555", weight=0.15)
            if place % math.ceil(4 * (up.last - up.first) / height) == 0:
                sketch.text(-1.8, y, label, "end")
        sketch.text(max(width, _WIDTH / 2) / 2, -8.5, plot.x_label, "middle")
        widest = max(len(label) for _, label in up.ticks())
        sketch.text(max(-6 - 1.5 * widest, 2 - LEFT), height / 2, plot.y_label, "middle", turn=90)


def chart(
    title: str, sketch: Sketch, caption: str, legend: Sequence[tuple[Sketch, str]] = ()
) -> Block:
    """A figure that stays on one page with its title, legend and caption."""
    return {
        "kind": "chart",
        "title": title,
        "svg": sketch.svg(),
        "width": sketch.width * min(1, _PAGE[0] / sketch.width, _PAGE[1] / sketch.height),
        "legend": [(sample.svg(), name) for sample, name in legend],
        "caption": caption,
    }
