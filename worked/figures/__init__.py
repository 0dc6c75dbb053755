"""Sketches laid out as scenes of lines, arrows and labels."""
