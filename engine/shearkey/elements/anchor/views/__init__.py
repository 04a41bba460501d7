"""The sketch, the charts and the tables."""
