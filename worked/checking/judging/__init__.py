"""Judges each claim against the truth, then against the student's own earlier lines."""
