"""What a column's heading means: an input, the id, a claimed figure, or nothing that we use."""
