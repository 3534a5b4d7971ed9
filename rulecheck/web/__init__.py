"""The browser application: a thin door onto the public functions and the reports."""
