"""How long machining takes, cut by cut. Every rate is assumed, for manual machine tools.

Times are in minutes, lengths in mm.
"""
