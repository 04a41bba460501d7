"""The design basis: its dialog, the office's templates, and what a change of it did."""
