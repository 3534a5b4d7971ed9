"""Questions that take many evaluations: testing, linting, comparing, sizing and mapping."""
