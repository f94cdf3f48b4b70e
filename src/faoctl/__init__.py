"""Commissioning tests for driverless (FAO) metro lines."""
