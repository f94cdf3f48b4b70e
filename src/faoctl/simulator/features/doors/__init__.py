"""Train doors and platform doors, and their faults."""
