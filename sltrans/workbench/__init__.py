"""Tools for rule writers."""
