"""The pages and the JSON API of `faoctl serve`. See docs/web.md."""
