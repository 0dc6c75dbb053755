"""A trace and a style become a sheet of blocks."""
