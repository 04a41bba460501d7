"""A member's dimensioned drawing, as PDF and DXF, and the schedule for a spreadsheet."""
