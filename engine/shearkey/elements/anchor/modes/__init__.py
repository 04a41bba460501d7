"""The ways in which an anchorage fails, and what a code must say about each."""
