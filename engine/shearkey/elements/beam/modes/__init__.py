"""The ways in which a beam fails in shear, at a section and along a span."""
