"""Workbooks, each sheet as a grid of what a person sees in it."""
