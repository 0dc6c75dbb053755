"""Reads a student's lines into claims. It knows the problem's names, and none of its values."""
