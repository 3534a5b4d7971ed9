"""Phrases that several parts of a report share."""
