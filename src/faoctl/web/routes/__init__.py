"""One module for each part of the pages, each with a `router`."""
