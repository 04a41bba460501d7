"""The geometry of a corbel and the forces in it."""
