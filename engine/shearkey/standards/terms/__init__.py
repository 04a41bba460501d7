"""What the standards say alike, by subject: titles of lines, and the records that they exchange."""
