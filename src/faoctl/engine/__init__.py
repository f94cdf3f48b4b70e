"""Runs and judges one case. Knows the world only through the protocols in `protocols`."""
