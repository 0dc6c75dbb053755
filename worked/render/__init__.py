"""A sheet in each output format."""
