"""A review over several rounds: decisions, what changed, and repeating a saved audit."""
