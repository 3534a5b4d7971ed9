"""Joining the load model to a submittal: its reactions, its load columns, and its rows of parts and limit states."""
