"""The sketch, charts and tables of a beam."""
