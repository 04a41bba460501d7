"""A beam's sections and stirrups, and the forces along its span."""
