"""Units, expressions, YAML with positions, and errors. Nothing here knows what is being checked."""
