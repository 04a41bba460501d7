"""The Project tab: a line for each member, and what can be done to many at once."""
