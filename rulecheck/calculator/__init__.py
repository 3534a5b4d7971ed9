"""A rule set compiled into a workbook of live formulas."""
