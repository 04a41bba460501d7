"""The sketch, charts and tables."""
