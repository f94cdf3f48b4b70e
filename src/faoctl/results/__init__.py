"""Every rule from a check to a checklist. Pure: nothing here reads a file, a database or a clock."""
