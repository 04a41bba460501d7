"""The member from the casting bed to failure, at one station or at all of them."""
