"""Reading designs, from files or from Python, into columns."""
