"""The depot: stabling, shunting and washing, and the runs into and out of service."""
