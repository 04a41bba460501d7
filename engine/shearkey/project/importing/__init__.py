"""From a table of forces, an analysis program's or one's own, to members and their load cases."""
