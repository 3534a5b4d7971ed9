"""The functions that Python callers, the command line and the web application all go through."""
