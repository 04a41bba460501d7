"""What an element declares for its drawing, and the rules by which it bends its bars."""
