"""An analysis program's table of reactions: a row for each support, load case and step."""
