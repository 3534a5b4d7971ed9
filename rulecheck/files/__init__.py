"""Files as bytes, text and YAML, and where the bundled data is. Nothing here knows what a file means."""
