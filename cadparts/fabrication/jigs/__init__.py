"""Welding jigs: what must be held in line, the plates that hold it, and the checks of their fit."""
