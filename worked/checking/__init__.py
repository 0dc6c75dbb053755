"""Reads a student's lines, judges them and names the mistake."""
