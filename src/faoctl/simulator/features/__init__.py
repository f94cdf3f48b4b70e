"""One module per subsystem or function. Each is imported automatically and registers what it adds to the line."""
