"""“Size it”, for one member and for many."""
