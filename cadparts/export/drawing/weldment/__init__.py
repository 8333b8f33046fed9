"""What goes on a weldment's sheets: setting out, limits, welds, and machining afterwards."""
