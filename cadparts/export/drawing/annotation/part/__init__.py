"""What only the sheet of a single part says."""
