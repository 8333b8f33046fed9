"""How the documents put a verdict, a unit and a check's figures."""

import re
from collections.abc import Sequence

from cadparts.catalog.stock import inches
from cadparts.sizing.check import Check
from cadparts.units.quantities import figure, written

DIAGRAMS = "Settings and diagrams"  # the heading, in the manual
NOT_FOR_MANUFACTURE = "NOT FOR MANUFACTURE"
UTILISATION = "Utilisation is demand over what is allowed: above 1 fails."
_SIGNS = {"at most": "≤", "at least": "≥", "none": "="}
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def verdict(checks: Sequence[Check]) -> str:
    return "PASS" if all(check.passed for check in checks) else f"FAIL: {NOT_FOR_MANUFACTURE}"


def not_certified(has_proof_test: bool) -> str:
    trial = "proof-tested as its manual says" if has_proof_test else "inspected and tried with care"
    return (
        "The machine is not certified. Before it is used, an engineer must review its calculation "
        f"report, and it must be {trial}."
    )


def outcome(passed: bool) -> str:
    return "pass" if passed else "FAIL"


def utilisation(use: float) -> str:
    """To two decimals, at which one that just fails must not read 1.00."""
    return f"{use if use <= 1 else max(use, 1.01):.2f}"


def tally(checks: Sequence[Check]) -> str:
    failed = sum(not check.passed for check in checks)
    if failed:
        return f"{failed} of {len(checks)} checks {'fails' if failed == 1 else 'fail'}."
    return f"All {len(checks)} checks pass."


def printed_unit(unit: str) -> str:
    """`N·m` for `N*m`, `mm⁴` for `mm^4`."""
    raised = re.sub(r"\^(-?\d+)(?![\d.])", lambda power: power[1].translate(_RAISED), unit)
    return raised.replace("*", "·")


def amount(value: object, unit: str) -> str:
    return f"{written(value)} {printed_unit(unit)}".rstrip()


def with_inches(words: str, size: float) -> str:
    """The words for a size in mm, and then the inch plate that it is, if it is one."""
    return f"{words} ({inches(size)})" if inches(size) else words


def value_and_limit(check: Check) -> tuple[str, str]:
    if check.relation == "none":
        return f"{check.value:g} found", "none"
    value, limit = (f"{figure(n)} {printed_unit(check.unit)}" for n in (check.value, check.limit))
    return value.rstrip(), f"{_SIGNS[check.relation]} {limit}".rstrip()
