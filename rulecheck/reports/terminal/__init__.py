"""Results as text, readable at 80 columns and without colour."""
