"""Schedules as engineers keep them: delimited text and workbooks."""
