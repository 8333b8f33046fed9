"""Deep-groove ball bearings, taper roller bearings and lip seals."""

from dataclasses import dataclass

from cadparts.catalog.table import Row, Table


@dataclass(frozen=True)
class Bearing(Row):
    """A taper roller bearing's `width` is over cup and cone together."""

    bore: float
    outer_diameter: float
    width: float
    dynamic_rating: float
    mass: float


@dataclass(frozen=True)
class BallBearing(Bearing):
    static_rating: float


@dataclass(frozen=True)
class LipSeal(Row):
    shaft: float
    outer_diameter: float
    width: float


@dataclass(frozen=True)
class FlangeUnit(Row):
    """A ball bearing in a square cast housing. It is rated as the plain bearing `insert`."""

    insert: str
    side: float
    bolt: str
    bolt_spacing: float
    flange: float
    length: float
    mass: float


FLANGE_UNITS = Table("flange_units", FlangeUnit, "flange bearing")
BALL_BEARINGS = Table("ball_bearings", BallBearing, "ball bearing")
TAPER_BEARINGS = Table("taper_bearings", Bearing, "taper roller bearing")
LIP_SEALS = Table("lip_seals", LipSeal, "lip seal")


def seal_for(shaft_diameter: float) -> LipSeal:
    return LIP_SEALS.having("shaft", shaft_diameter)
