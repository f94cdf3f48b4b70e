"""Puts engine, links and record together to run cases. Prefect wraps this from above; nothing here needs it."""
