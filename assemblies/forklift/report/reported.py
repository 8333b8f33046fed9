"""The sized forklift, with what it tells its user."""

from assemblies.forklift.report import manual, notes
from assemblies.forklift.sizing.choices import choices, verified
from assemblies.forklift.sizing.design import Forklift
from cadparts.design import Manual, Notes, Rule


class ReportedForklift(Forklift):
    results, warnings, catalogue = notes.results, notes.warnings, notes.catalogue

    def notes(self) -> Notes:
        return notes.notes(self, self._rules())

    def manual(self) -> Manual:
        return manual.manual(self, self._rules())

    def _rules(self) -> list[Rule[Forklift]]:
        return [*(choice.rule for choice in choices(self.spec)), *verified(self.spec)]
