"""The anchor, its plate, and the forces that one load case puts on them."""
