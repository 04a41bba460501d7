"""Geometry, statics and strength of materials. Nothing here knows a code or an element."""
