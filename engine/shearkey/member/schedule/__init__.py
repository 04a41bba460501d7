"""From the bars that an element declares to their marks, cut lengths and tables."""
