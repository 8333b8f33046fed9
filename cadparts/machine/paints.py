"""The colours of bodies, as red, green and blue from 0 to 1."""

Colour = tuple[float, float, float]

BLUE: Colour = (0.16, 0.36, 0.62)
GREEN: Colour = (0.20, 0.55, 0.32)
RED: Colour = (0.80, 0.22, 0.16)
YELLOW: Colour = (0.93, 0.66, 0.12)
PURPLE: Colour = (0.48, 0.32, 0.62)
TEAL: Colour = (0.12, 0.56, 0.60)
ORANGE: Colour = (0.90, 0.48, 0.12)
GREY: Colour = (0.45, 0.48, 0.52)
DARK_GREY: Colour = (0.30, 0.31, 0.34)
BLACK: Colour = (0.22, 0.23, 0.25)
BARE_STEEL: Colour = (0.72, 0.73, 0.75)

IN_TURN = (BLUE, GREEN, RED, YELLOW, PURPLE, TEAL)  # for bodies that are given none
