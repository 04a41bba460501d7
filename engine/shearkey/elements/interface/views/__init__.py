"""The sketch, the charts and the tables of a joint."""
