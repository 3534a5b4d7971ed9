"""Sizing, suggestions, maps and the choice of a type."""
