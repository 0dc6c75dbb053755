"""Exact numbers and plane geometry, on SymPy."""
