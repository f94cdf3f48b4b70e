"""Each kind of form, laid out as sheets of paper."""
