"""The sized suspension, with what it tells its user."""

from assemblies.suspension.report import manual, notes
from assemblies.suspension.sizing.design import Suspension


class ReportedSuspension(Suspension):
    results, warnings = notes.results, notes.warnings
    catalogue, notes = notes.catalogue, notes.notes
    manual = manual.manual
