"""Rule sets: their file model, layering, static checks and the catalogue."""
