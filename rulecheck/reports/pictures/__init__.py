"""Drawings and maps, as SVG."""
