"""A roller for rolled channel, and its stub. Both run along +z, away from the channel's web."""

from assemblies.forklift.sizing.layout.guides import (
    LIP,
    RIM,
    SHIM,
    SPIGOT,
    TYRE,
    Roller,
    recess_in,
    roller_play,
    tread_diameter,
)
from cadparts.cad import Segment, Turned
from cadparts.cad.shafts import circlip_end
from cadparts.design import Section


def turned_roller(roller: Roller, channel: Section) -> tuple[Turned, float]:
    """Gives it, and how far from the web it starts.

    The flanges push it towards their tips, so the lip behind its bearing is on the web's side.
    """
    bearing = roller.bearing
    assert bearing is not None
    near, far = roller.tread_at - roller.tread / 2, roller.tread_at + roller.tread / 2
    lip, end = roller.bearing_at - bearing.width / 2, roller.bearing_at + bearing.width / 2
    start, hub = min(near, lip - LIP), bearing.outer_diameter + 2 * RIM
    small, large = tread_diameter(channel, near), tread_diameter(channel, far)
    tread = Segment(small, roller.tread, name="tread", taper_to=large)
    outside = [Segment(hub, near - start), tread, Segment(hub, end - far)]
    recess = recess_in(roller.diameter, bearing, near, lip)
    bores = (
        *([Segment(round(small) - 2 * TYRE, recess)] if recess else []),
        Segment(bearing.outer_diameter - 8, lip - start - recess),
        Segment(bearing.outer_diameter, max(end, far) - lip, "K7"),
    )
    play = roller_play(roller.slope)
    notes = (
        f"Measure the {channel.name} as delivered, and turn the tread to its slope, with "
        f"{play:g} mm of play at its tightest. Ease the tread's edges to R1.",
        "Press the bearing in by its outer ring, with retaining compound.",
    )
    steps = tuple(each for each in outside if each.length > 0)
    return Turned("Roller wheel", steps, bores, material=roller.grade, notes=notes), start


def roller_stub(roller: Roller, shoulder: float, spigot: float, steel: str) -> Turned:
    """From its free end. `shoulder` and `spigot` are lengths."""
    bearing = roller.bearing
    assert bearing is not None
    steps = (
        *circlip_end(bearing.bore),
        Segment(bearing.bore, bearing.width + 2 * SHIM, "g6", name="bearing seat"),
        Segment(roller.shoulder, round(shoulder, 6)),
        Segment(SPIGOT, spigot),
    )
    notes = (
        f"Measure its hole in the plate, and turn the Ø{SPIGOT} spigot to a push fit there.",
        "Put any shim that is not behind the bearing between it and the circlip.",
    )
    return Turned("Roller stub", steps, material=steel, notes=notes)
