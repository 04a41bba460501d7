"""The ways in which the member fails, and the survey that finds where each governs."""
