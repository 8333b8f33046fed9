"""The sized stabiliser, with what it tells its user."""

from assemblies.stabiliser.report import manual, notes
from assemblies.stabiliser.sizing.design import Stabiliser


class ReportedStabiliser(Stabiliser):
    results, warnings = notes.results, notes.warnings
    catalogue, notes = notes.catalogue, notes.notes
    manual = manual.manual
