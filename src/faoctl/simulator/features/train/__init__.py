"""A train: its motion, brakes, supplies and equipment, its cabs, and waking and sleeping."""
