"""The simulated line on real protocols, on loopback, with a site file to match. See docs/connect-your-line.md."""

from faoctl.served.serving import PROTOCOLS, serve_line

__all__ = ["PROTOCOLS", "serve_line"]
