"""Each figure is a ratio of two timings taken in one run, so that it says little about the machine."""
