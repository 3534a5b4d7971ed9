"""The same designs under several rule sets, and rule sets against each other."""
