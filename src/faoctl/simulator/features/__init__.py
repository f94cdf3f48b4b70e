"""The line's behaviour, by subsystem. Each module is imported automatically and registers what it adds."""
