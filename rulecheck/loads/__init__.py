"""Load cases, their kinds, and the combinations that turn them into the inputs that the checks read."""
