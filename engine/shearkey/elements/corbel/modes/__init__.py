"""The ways in which a corbel fails, and what a code must say about them."""
