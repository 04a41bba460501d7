"""The provisions of the design codes: a package for each standard, a module for each subject."""
