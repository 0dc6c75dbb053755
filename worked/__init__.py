"""Worked solutions in statics."""
