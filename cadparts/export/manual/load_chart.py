"""A load chart, as a table to work from and a curve to look at."""

from collections.abc import Iterator, Sequence

from cadparts.export.manual.book import Book, sheet
from cadparts.export.report.document import Block, bullets, subheading
from cadparts.export.report.plot import plotted
from cadparts.sizing.manual import LoadChart
from cadparts.sizing.notes import Plot


def load_charts(book: Book) -> Iterator[Block]:
    charts = book.stated.load_charts
    for chart in charts:
        yield subheading(chart.title)
        columns = [(chart.distance, 1.8), *((name, 2.0) for name in chart.columns)]
        rows = [
            (book.say(distance, "mm"), *(_cell(book, *load) for load in loads))
            for distance, *loads in zip(chart.distances, *chart.columns.values(), strict=True)
        ]
        yield sheet(columns, rows) | {"kind": "loads"}
        yield bullets(chart.notes)
    if any(len(chart.distances) > 1 for chart in charts):
        yield plotted(_plot(charts[0], charts[1:]))


def _cell(book: Book, mass: float, limit: str) -> str:
    """Its first line is the load."""
    return f"{book.say(mass, 'kg') if mass else 'No load'}\n{limit}"


def _plot(first: LoadChart, others: Sequence[LoadChart]) -> Plot:
    """Of the charts that measure the same distance. Equal columns are one curve."""
    curves = {}
    for chart in (first, *(each for each in others if each.distance == first.distance)):
        alike: dict[tuple[float, ...], list[str]] = {}
        for name, column in chart.columns.items():
            alike.setdefault(tuple(mass for mass, _ in column), []).append(name)
        for masses, names in alike.items():
            name = chart.title if len(alike) == 1 else f"{chart.title}: {'; '.join(names)}"
            curves[name] = [*zip(chart.distances, masses, strict=True), (chart.distances[-1], 0)]
    caption = "Work from the table: nothing between its rows has been checked."
    return Plot(
        "Load against distance", f"{first.distance} (mm)", "Load (kg)", curves, caption=caption
    )
