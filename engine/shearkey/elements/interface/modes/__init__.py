"""The ways in which a joint fails. A code says what it resists; `checks` compares."""
