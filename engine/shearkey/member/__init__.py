"""What an element declares, and how a member is assessed."""
