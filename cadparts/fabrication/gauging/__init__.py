"""What must be gauged on a part, by the kind of feature. `limits` gathers it."""
