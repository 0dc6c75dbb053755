"""Assignments, a variant for each student, and building their files."""
