"""Stations and tunnels: their plant, fire systems, cameras and passenger information."""
