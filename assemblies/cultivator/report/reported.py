"""The sized cultivator, with what it tells its user."""

from assemblies.cultivator.report import manual, notes
from assemblies.cultivator.sizing.design import Cultivator


class ReportedCultivator(Cultivator):
    results, warnings = notes.results, notes.warnings
    catalogue, notes = notes.catalogue, notes.notes
    manual = manual.manual
