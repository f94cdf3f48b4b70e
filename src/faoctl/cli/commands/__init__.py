"""One module per command; `faoctl.cli.main` finds them by name."""
