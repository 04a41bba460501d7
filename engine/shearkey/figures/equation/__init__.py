"""Formulas and lines of working, from the recorded expression to typeset boxes."""
